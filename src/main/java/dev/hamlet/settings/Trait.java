package dev.hamlet.settings;

/** What the ways in must know of a key. */
public enum Trait {
    /** It is also a flag of the commands that plan a village. */
    FLAG,
    /** It decides what is surveyed, so jobs that agree in these share a survey. */
    SITE,
    /** It has done all its work once the plan is made. */
    PLANNING,
    /** It may name a file, whose content is part of a job's input hash. */
    INPUT_FILE,
    /** It is text that names a file, if it is not empty. */
    PATH,
    /** It came after the first release, whose jobs files may have its name over a column of remarks. */
    ADDED_LATER,
    /** It is given before the others, which may use the names that it brings. */
    READ_FIRST
}
