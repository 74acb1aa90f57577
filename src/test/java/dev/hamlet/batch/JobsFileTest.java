package dev.hamlet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobsFileTest {
    private static final String CLEAN = "world,area,seed,ants.alpha\nw,\"-64,0,99,99\",1..2,2.5\n";

    @TempDir
    Path scratch;

    private static JobsFile parse(String text) {
        return new JobsFile(text, "jobs.csv", Path.of("here"));
    }

    private static List<String> keys(JobsFile file) {
        return file.jobs().stream().map(job -> job.key() + job.problem()).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "World;AREA;Seed;Ants.Alpha\r\nw;-64,0,99,99;1..2;2,5\r\n;;;\r\n",
                "world\tarea\tseed\tants.alpha\nw\t-64,0,99,99\t1 .. 2\t2.5e0",
                "Our study, spring\n\nsep=,\n\"seed\",\"world\",\"ants.alpha\",\"area\",\n\n\"1; 2\",\"w\",\"2.50\",\"-64,0,99,99\",\n",
                "world, area, seed, ants.alpha, notes\r# later\rw, \"-64,0,99,99\", 1..2, 2.5, fine\r"
            })
    void spreadsheetsFormsReadAsTheCleanFile(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            Path file = Files.writeString(scratch.resolve("jobs.csv"), "\uFEFF" + text, charset);
            assertThat(keys(JobsFile.read(file))).hasSize(2).isEqualTo(keys(parse(CLEAN)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seed,preset/1,ants|no header with a column 'world'",
                "world,seed|no jobs",
                "world,housse/w,3|Did you mean 'houses'?",
                "world,seeds/w,3|Did you mean 'seed'?",
                "world,seed,Seed/w,3,4|two columns 'seed'"
            })
    void aBadHeaderIsRefused(String text, String words) {
        assertThatThrownBy(() -> parse(text.replace('/', '\n')))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "w,9..1,|must run upwards",
                "w,1.23457E+11,|rounded it",
                "w,\"1,234\",|one number or several",
                "w,99999999999999999999,|64 bits",
                "w,1,many|houses must be",
                "w,1,0,0,99,99|more cells than the header",
                ",1,5|names no world"
            })
    void aBadRowFailsAlone(String row, String words) {
        List<Job> jobs = parse("title\nworld,seed,houses\n" + row + "\nw,2,5\n").jobs();
        assertThat(jobs).hasSize(2);
        assertThat(jobs.get(0).problem()).contains(words);
        assertThat(jobs.get(0).row().line()).isEqualTo(3);
        assertThat(jobs.get(1).problem()).isEmpty();
    }

    @Test
    void aRowsCellsWinOverItsConfig() throws IOException {
        Files.writeString(scratch.resolve("c.toml"), "preset = \"ants\"\nhouses = 9\narea = [0, 0, 99, 99]\n");
        JobRow row = new JobsFile("world,config,houses,center\nw,c.toml,5,1 2\n", "jobs.csv", scratch)
                .jobs()
                .get(0)
                .row();
        assertThat(row.preset()).isEqualTo("ants");
        assertThat(row.values("houses")).containsExactly("5");
        assertThat(row.request(1).site()).contains(Area.around(new Point(1, 2), 256));
    }

    @Test
    void equalRowsAreDifferentJobs() {
        assertThat(keys(parse("world,seed\nw,1\nw,1\nw,-2..-1\n"))).hasSize(4).doesNotHaveDuplicates();
    }

    @Test
    void noTwoJobsGetOneFolder() {
        JobsFile file = new JobsFile(
                "world,seed,out\nw,1..2,a\nw,3,A/1\nw,4,a\nw,5,a/2/x\nw,6,w/in\nw,7,res\nw,8,b-{preset}-{seed}\n",
                "jobs.csv",
                scratch);
        assertThat(OutFolders.assign(file.jobs(), scratch.resolve("res")).stream()
                        .filter(job -> job.problem().isEmpty())
                        .map(job -> job.out()))
                .containsExactly("a/1", "a/2", "b-hamlet-8");
    }

    @Test
    void textNeverBecomesAFormulaAndNumbersStayNumbers() {
        assertThat(Csv.format(List.of("=1+1", "+a", "-a", "@a", " \t=a", "-5", "-0.5", "a\"b", "a;b")))
                .isEqualTo("'=1+1,'+a,'-a,'@a,\"' \t=a\",-5,-0.5,\"a\"\"b\",\"a;b\"\n");
    }

    @Test
    void aColumnOfRemarksStaysOneThoughALaterKeyHasItsName() {
        JobsFile remarks = parse("world,kind,wind\nw,small,west\n");
        assertThat(remarks.jobs()).isEqualTo(parse("world\nw\n").jobs());
        assertThat(remarks.warnings).hasSize(2);
        assertThat(parse("world,kind\nw,\nw,absent.toml\n").jobs().get(1).problem())
                .contains("absent.toml");
    }
}
