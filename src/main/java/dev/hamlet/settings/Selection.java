package dev.hamlet.settings;

import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import dev.hamlet.text.Coordinates;
import dev.hamlet.text.FileLimit;
import dev.hamlet.text.TextFiles;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Chunks as MCA Selector exports them: a line {@code regionX;regionZ} for a whole region, and
 * {@code regionX;regionZ;chunkX;chunkZ} for one chunk. After a first line {@code inverted}, all others are meant.
 */
public final class Selection implements Predicate<ChunkPos> {

    /** No row's numbers reach further, even with a spreadsheet's empty cells around them. */
    private static final int LONGEST_LINE = 1 << 16;
    /** Shared by all whole regions, and never changed. */
    private static final BitSet WHOLE_REGION = new BitSet();

    static {
        WHOLE_REGION.set(0, 32 * 32);
    }

    private static final int FURTHEST_REGION = Coordinates.WORLD_BORDER >> 9;
    private static final Pattern SEPARATORS = Pattern.compile("[;,|\\s\"']+");
    private static final Pattern WHOLE = Pattern.compile("[+-]?(\\d{1,9}(\\.0+)?|\\d(\\.\\d+)?[eE]\\+?0?[0-8])");

    /** For each region, a bit for each chunk that is listed. */
    private final Map<Point, BitSet> listed = new HashMap<>();

    private boolean inverted;
    private Optional<Area> bounds = Optional.empty();

    private Selection() {}

    /** Takes the file as a spreadsheet saves it again, with other separators, quotes, headings and empty rows. */
    public static Selection read(Path file) {
        Selection selection = new Selection();
        Iterator<String> lines =
                TextFiles.read(file, FileLimit.SELECTION).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            selection.add(lines.next().strip(), file + ", line " + number);
        }
        if (selection.listed.isEmpty() && !selection.inverted) {
            throw new UsageException(
                    file + " selects no chunks. In MCA Selector, select some and use Selection > Export selection.");
        }
        return selection;
    }

    private void add(String typed, String where) {
        String line = TextFiles.plainNumbers(typed.substring(0, Math.min(LONGEST_LINE, typed.length())))
                .strip();
        List<String> cells =
                SEPARATORS.splitAsStream(line).filter(cell -> !cell.isEmpty()).toList();
        if (cells.isEmpty() || (line.startsWith("#") && !line.matches(".*[;,]-?\\d+"))) {
            return;
        }
        if (cells.size() == 1 && cells.get(0).equalsIgnoreCase("inverted")) {
            inverted = true;
        } else if ((cells.size() == 2 || cells.size() == 4) && cells.stream().allMatch(Selection::isWhole)) {
            add(cells.stream().mapToInt(cell -> (int) Double.parseDouble(cell)).toArray(), where);
        } else if (!listed.isEmpty() || !isHeading(cells)) {
            throw new UsageException(where + ": expected regionX;regionZ or regionX;regionZ;chunkX;chunkZ, not '"
                    + line.substring(0, Math.min(60, line.length()))
                    + "'. Export the selection from MCA Selector again.");
        }
    }

    private static boolean isWhole(String cell) {
        return WHOLE.matcher(cell).matches() && Double.parseDouble(cell) % 1 == 0;
    }

    /** A row with a spoilt cell is no heading, nor is a mistyped "inverted": passing over it would select what was to be spared. */
    private static boolean isHeading(List<String> cells) {
        String plain = cells.get(0).toLowerCase(Locale.ROOT);
        return Character.isLetter(plain.charAt(0))
                && 2 * cells.stream().filter(Selection::isWhole).count() < cells.size()
                && !plain.startsWith("inver")
                && Spelling.didYouMean(plain, List.of("inverted")).isEmpty();
    }

    private void add(int[] n, String where) {
        if (Math.abs(n[0]) > FURTHEST_REGION || Math.abs(n[1]) > FURTHEST_REGION) {
            throw new UsageException(where + ": region " + n[0] + "," + n[1] + " lies beyond the world's border.");
        }
        if (n.length == 4 && (n[2] >> 5 != n[0] || n[3] >> 5 != n[1])) {
            throw new UsageException(where + ": chunk " + n[2] + "," + n[3] + " is not in region " + n[0] + "," + n[1]
                    + ". A line is regionX;regionZ;chunkX;chunkZ.");
        }
        Point region = new Point(n[0], n[1]);
        if (n.length == 2) {
            listed.put(region, WHOLE_REGION);
        } else if (!WHOLE_REGION.equals(listed.get(region))) {
            listed.computeIfAbsent(region, first -> new BitSet()).set(slot(n[2], n[3]));
        }
        Area part = n.length == 4 ? new ChunkPos(n[2], n[3]).area() : Area.sized(n[0] * 512, n[1] * 512, 512, 512);
        bounds = Optional.of(bounds.map(part::union).orElse(part));
    }

    private static int slot(int chunkX, int chunkZ) {
        return (chunkZ & 31) << 5 | (chunkX & 31);
    }

    @Override
    public boolean test(ChunkPos chunk) {
        BitSet chunks = listed.get(new Point(chunk.x() >> 5, chunk.z() >> 5));
        return (chunks != null && chunks.get(slot(chunk.x(), chunk.z()))) != inverted;
    }

    /** The blocks that hold it all; nothing if it is inverted, and so has no end. */
    public Optional<Area> bounds() {
        return inverted ? Optional.empty() : bounds;
    }
}
