package dev.hamlet.catalogue;

/** What the land can offer that a whole settlement stands there for. */
public enum Calling {
    /** Sheltered water that floats a ship. */
    HARBOUR("sheltered open water that floats a ship, with a low shore beside it"),
    /** A height that can be walled and climbed. */
    STRONGHOLD("a height with room for a castle, and a way up to it"),
    /** A hill that can be dug into. */
    LODE("a dry, solid hillside to dig into, with room for houses below it");

    private final String land;

    Calling(String land) {
        this.land = land;
    }

    /** What it takes, in words. */
    public String land() {
        return land;
    }
}
