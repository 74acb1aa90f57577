package dev.hamlet.building.draft;

import dev.hamlet.geom.Pos;

/** What stands against a house, in that house's coordinates. */
public interface Adjoining {
    /** For a house that stands free. */
    Adjoining NOTHING = new Adjoining() {
        @Override
        public boolean hides(Pos pos) {
            return false;
        }

        @Override
        public boolean hasRoofAt(Pos pos) {
            return false;
        }

        @Override
        public boolean hasRoomAt(Pos pos) {
            return false;
        }
    };

    /** Whether a window that opened on this block would look into a neighbour. */
    boolean hides(Pos pos);

    boolean hasRoofAt(Pos pos);

    /** Whether a block lies within a neighbour, its walls included. */
    boolean hasRoomAt(Pos pos);
}
