package dev.hamlet.cli;

import dev.hamlet.anvil.Compression;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.style.Style;
import dev.hamlet.style.Styles;
import java.util.List;

/** Loads on a second core what every village needs, while the first reads the options and opens the world. */
final class Preloader {
    private static final List<String> COMMANDS = List.of("generate", "plan", "build", "populate");

    private Preloader() {}

    static void before(String[] args) {
        if (args.length > 1
                && COMMANDS.contains(args[0])
                && Runtime.getRuntime().availableProcessors() > 1) {
            Thread loader = new Thread(Preloader::load, "head start");
            loader.setDaemon(true);
            // Whatever fails here fails again where it is needed, and is reported there.
            loader.setUncaughtExceptionHandler((thread, failure) -> {});
            loader.start();
        }
    }

    private static void load() {
        byte[] unusedBytes = Compression.ZLIB.pack(new byte[1]);
        Style unusedStyle = Styles.builtIn(Styles.NAMES.get(0));
        Catalogue unusedKinds = Catalogue.builtIn();
    }
}
