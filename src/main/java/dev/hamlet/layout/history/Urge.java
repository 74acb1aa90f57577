package dev.hamlet.layout.history;

/**
 * System 1 of the settler paper's brain: what a grown settler feels like doing. Hunger, shelter and children have the
 * paper's weights; a trade of one's own and care for the whole place are added. Of equal weights the earlier wins.
 */
enum Urge {
    HUNGER,
    CARE,
    TRADE,
    SHELTER,
    CHILDREN,
    REST;

    private static final double STARVING = 0.7;
    private static final double WELL_FED = 0.5;

    /**
     * What a settler feels.
     *
     * @param food in store, from 1
     * @param isHoused whether the house is their own
     * @param isFertile whether they are of an age, and have the room, for one more child
     * @param means what they can pay, as a share of what their chosen trade costs to set up; 0 if they have none in mind
     * @param isNeeded whether the place lacks something that its troubles or its growth call for
     */
    record State(double food, boolean isHoused, boolean isFertile, int children, double means, boolean isNeeded) {}

    static Urge strongest(State state) {
        Urge strongest = HUNGER;
        for (Urge urge : values()) {
            strongest = urge.weight(state) > strongest.weight(state) ? urge : strongest;
        }
        return strongest;
    }

    double weight(State state) {
        double hunger = 1 / state.food();
        return switch (this) {
            case HUNGER -> hunger >= STARVING ? 1 : hunger;
            case CARE -> state.isNeeded() && state.isHoused() ? 0.97 : 0;
            case TRADE -> state.means() >= 1 ? 0.95 : 0;
            case SHELTER -> !state.isHoused() && hunger <= STARVING ? 1 - hunger / 3 : 0;
            case CHILDREN -> state.isFertile() && hunger <= WELL_FED ? 2.0 / (state.children() + 1) : 0;
            case REST -> 0.45;
        };
    }
}
