package dev.hamlet.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.Works;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.TextFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One HTML page that holds all it needs, and its pictures again as files. */
public final class Report {
    public static final String PAGE = "index.html";

    private static final String MARK = "<meta name=\"generator\" content=\"Hamlet\">";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int PICTURE_WIDTH = 2400;

    private final Map<String, byte[]> pictures = new LinkedHashMap<>();
    private final String page;

    /**
     * What the page says of the run, beside what was built.
     *
     * @param command repeats the run
     */
    public record Run(
            long seed, Pos arrival, int villagers, String contentHash, List<String> warnings, String command) {}

    /** Draws everything, so the world may be closed or changed afterwards. */
    public Report(Works works, Run run) {
        List<BufferedImage> views = Isometric.framing(works, PICTURE_WIDTH)
                .drawAlike(List.of(works.edit().world(), works.edit()));
        pictures.put("before", Picture.png(views.get(0)));
        pictures.put("after", Picture.png(views.get(1)));
        MapLayers map = new MapLayers(works);
        map.pictures().forEach((name, picture) -> pictures.put(name, Picture.png(picture)));
        Map<String, String> slots = new HashMap<>();
        pictures.forEach((name, png) ->
                slots.put(name, "data:image/png;base64," + Base64.getEncoder().encodeToString(png)));
        slots.put("style", TextFiles.resource(Report.class, "report.css"));
        slots.put("script", TextFiles.resource(Report.class, "report.js"));
        // All the user's text goes through here, and the script only ever shows it as text.
        slots.put("data", JsonText.inline(ReportData.of(works, run, map.area())).replace("<", "\\u003c"));
        this.page = SLOT.matcher(TextFiles.resource(Report.class, "report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
    }

    /** An earlier report is replaced; any other page is not. */
    public static void checkFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new UsageException("--report takes a folder, and " + folder + " is a file. Choose another name.");
        }
        try (InputStream in = Files.exists(folder.resolve(PAGE)) ? Files.newInputStream(folder.resolve(PAGE)) : null) {
            if (in != null && !new String(in.readNBytes(1024), UTF_8).contains(MARK)) {
                throw new UsageException(folder.resolve(PAGE)
                        + " is there already, and is not a report of Hamlet's. Choose another folder for --report.");
            }
        } catch (IOException e) {
            throw new UsageException("Cannot use --report " + folder + ": " + WorkFailedException.describe(e) + ".");
        }
    }

    /** Creates the folder if need be. */
    public void write(Path folder) {
        checkFolder(folder);
        for (String name : pictures.keySet()) {
            if (Files.exists(folder.resolve(name + ".png")) && Files.notExists(folder.resolve(PAGE))) {
                throw new UsageException("The report would replace " + folder.resolve(name + ".png")
                        + ". Choose another folder for --report.");
            }
        }
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
                Files.write(folder.resolve(picture.getKey() + ".png"), picture.getValue());
            }
            Files.write(folder.resolve(PAGE), page.getBytes(UTF_8));
        } catch (IOException e) {
            throw new WorkFailedException("write the report " + folder, e, "Choose another folder for --report.");
        }
    }
}
