package dev.hamlet.batch;

import dev.hamlet.error.HamletException;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Trait;
import dev.hamlet.text.FileLimit;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.commit.Disk;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.StreamSupport;

/** The jobs of a table. A fault in the header is refused; a fault in a row fails that row's jobs alone. */
final class JobsFile {

    private static final int HEAP_BYTES_PER_JOB = 700;
    private static final int HEAP_BYTES_PER_CELL = 100;
    /** So few fit in any heap. */
    private static final int FEW_JOBS = 20;
    /** What is left for making a village. */
    private static final int HEAP_KEPT_FREE = 96 << 20;

    private static final List<String> OWN_COLUMNS = List.of("world", "seed", "out", JobRow.DIMENSION, JobRow.CONFIG);
    private static final List<String> NOT_SETTINGS = List.of("", "world", "seed", "out");

    private static final String IGNORED = "";

    final String text;
    final Path folder;
    private final List<Job> jobs = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final String source;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> occurrences = new HashMap<>();
    private long heapTaken = HEAP_KEPT_FREE;

    /** The source names the table in messages, and relative paths start at the folder. */
    JobsFile(String text, String source, Path folder) {
        this.text = text;
        this.source = source;
        this.folder = folder;
        Csv.Table table = Csv.read(text, source);
        table.header().cells().forEach(title -> addColumn(title, table));
        table.rows().forEach(this::addRow);
        occurrences.clear();
        if (jobs.isEmpty()) {
            throw new UsageException(source + " has a header and no jobs. Add a row that names a world.");
        }
    }

    static JobsFile read(Path file) {
        return new JobsFile(
                TextFiles.read(file, FileLimit.JOBS), file.toString(), Disk.parentOf(file.toAbsolutePath()));
    }

    List<Job> jobs() {
        return List.copyOf(jobs);
    }

    /** The keys of settings that the table has columns for. */
    List<String> settingKeys() {
        return columns.stream()
                .filter(key -> !NOT_SETTINGS.contains(key))
                .distinct()
                .sorted()
                .toList();
    }

    private void addColumn(String title, Csv.Table table) {
        String key = keyOf(title);
        if (isSetting(key)
                && Keys.has(Keys.named(key), Trait.ADDED_LATER)
                && !holdsAValue(table, columns.size(), key)) {
            warnings.add(
                    "The column '" + title + "' of " + source + " holds no value of that setting, and is ignored.");
            key = IGNORED;
        }
        if (!key.equals(IGNORED) && columns.contains(key) && (!isSetting(key) || !Keys.isRepeatable(Keys.named(key)))) {
            throw new UsageException(source + " has two columns '" + key + "'. Keep one.");
        }
        columns.add(key);
    }

    private static boolean isSetting(String key) {
        return !key.equals(IGNORED) && !OWN_COLUMNS.contains(key);
    }

    /** A file that is missing or has a mistake was still meant as a value. */
    private boolean holdsAValue(Csv.Table table, int column, String key) {
        return StreamSupport.stream(table.rows().spliterator(), false)
                .map(line -> line.cell(column))
                .distinct()
                .anyMatch(cell -> cell.endsWith(".toml")
                        || problemOf(new JobRow(folder.toString(), 0, "", List.of(new JobRow.Entry(key, cell))))
                                .isEmpty());
    }

    /** A title that looks like a mistyped key is refused, as its values would be passed over. */
    private String keyOf(String title) {
        String plain = title.toLowerCase(Locale.ROOT).replaceFirst("^--", "");
        if (plain.isEmpty() || OWN_COLUMNS.contains(plain)) {
            return plain;
        }
        try {
            return Keys.spelling(plain);
        } catch (UsageException unknown) {
            List<String> known = new ArrayList<>(OWN_COLUMNS);
            Keys.all().stream()
                    .filter(setting -> !Keys.has(setting, Trait.ADDED_LATER))
                    .forEach(setting -> known.add(setting.key()));
            String hint = plain.equals("output") ? " Did you mean 'out'?" : Spelling.didYouMean(plain, known);
            boolean remark = plain.matches("#.*|id|no\\.?|nr\\.?|job|run|notes?|date|label");
            if (!remark && (!hint.isEmpty() || plain.matches("[\\w-]+\\.[\\w-]+"))) {
                throw new UsageException(source + " has a column '" + title + "', which is no setting." + hint
                        + " 'hamlet settings' lists the keys; start a title with # to have its column ignored.");
            }
            if (!plain.startsWith("#")) {
                warnings.add("The column '" + title + "' of " + source + " is no setting, and is ignored.");
            }
            return IGNORED;
        }
    }

    private void addRow(Csv.Line line) {
        if (line.cell(0).startsWith("#") && !columns.get(0).equals(IGNORED)) {
            return;
        }
        List<JobRow.Entry> entries = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String key = columns.get(i);
            if (!line.cell(i).isEmpty() && !NOT_SETTINGS.contains(key)) {
                entries.add(new JobRow.Entry(key, valueOf(key, line.cell(i))));
            }
        }
        JobRow row = new JobRow(folder.toString(), line.number(), cell(line, "world"), List.copyOf(entries));
        Seeds seeds;
        try {
            checkShape(line);
            seeds = Seeds.parse(cell(line, "seed"));
            row = row.withConfig();
        } catch (UsageException e) {
            reserve(row, 1);
            add(row, cell(line, "seed"), cell(line, "out"), String.valueOf(e.getMessage()));
            return;
        }
        addJobs(row, seeds, cell(line, "out"));
    }

    private void reserve(JobRow row, long count) {
        heapTaken += count * HEAP_BYTES_PER_JOB + (long) row.entries().size() * HEAP_BYTES_PER_CELL;
        if (jobs.size() + count > FEW_JOBS && heapTaken > Runtime.getRuntime().maxMemory()) {
            throw new UsageException(
                    source + ", line " + row.line() + ": " + (jobs.size() + count)
                            + " jobs are too many for Java's memory. Split the file, or give Java 1 GB for each million with -Xmx.");
        }
    }

    private void addJobs(JobRow row, Seeds seeds, String out) {
        reserve(row, seeds.count());
        String problem = problemOf(row);
        String pattern = (seeds.count() > 1 && !out.isEmpty() && !out.contains("{seed}") ? out + "/{seed}" : out)
                .replace("{preset}", row.preset());
        seeds.stream()
                .mapToObj(Long::toString)
                .forEachOrdered(seed -> add(row, seed, pattern.replace("{seed}", seed), problem));
    }

    private void checkShape(Csv.Line line) {
        if (line.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new UsageException(
                    "The row has more cells than the header. Put a value with commas in quotes, such as \"-64,-64,191,191\".");
        }
        if (line.cells().stream().anyMatch(cell -> cell.contains("\n"))
                && line.cells().size() < columns.size()) {
            throw new UsageException(
                    "A quote that opens in this row is not closed, so the rows below it were not read.");
        }
        if (cell(line, "world").isEmpty()) {
            throw new UsageException("The row names no world.");
        }
    }

    private static String problemOf(JobRow row) {
        try {
            row.request(0);
            return "";
        } catch (HamletException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Spreadsheets write 12 as 12.0, and in many languages 2.5 as 2,5. */
    private static String valueOf(String key, String cell) {
        // A cell is part of its job's key, and stored results have threads as it was typed.
        boolean numeric = isSetting(key) && !key.equals("threads") && Keys.isNumber(Keys.named(key));
        boolean thousands = cell.matches("[1-9]\\d{0,2}[.,]\\d{3}");
        return numeric && !thousands && cell.matches("-?\\d+([.,]\\d+)?([eE][+-]?\\d{1,2})?")
                ? new BigDecimal(cell.replace(',', '.')).stripTrailingZeros().toPlainString()
                : cell;
    }

    private void add(JobRow row, String seed, String out, String problem) {
        String first = Job.keyOf(row, seed, out, 0);
        int earlier = occurrences.merge(first, 1, Integer::sum) - 1;
        jobs.add(new Job(
                jobs.size() + 1,
                row,
                seed,
                out,
                earlier == 0 ? first : Job.keyOf(row, seed, out, earlier),
                problem,
                false));
    }

    private String cell(Csv.Line line, String key) {
        return line.cell(columns.indexOf(key));
    }
}
