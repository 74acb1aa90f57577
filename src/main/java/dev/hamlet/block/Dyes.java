package dev.hamlet.block;

import dev.hamlet.text.TextFiles;
import java.util.List;

/** The game's sixteen colours. */
public final class Dyes {
    public static final List<String> BY_NUMBER = TextFiles.words(
            "white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black");

    private Dyes() {}
}
