package dev.hamlet.cli;

import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.Village;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "generate",
        customSynopsis = "hamlet generate WORLD [OPTIONS] " + TargetOptions.SYNOPSIS,
        description = "Builds a village.",
        footer = {
            "",
            "Examples:",
            "  hamlet generate saves/MyWorld --center 120,-35 --out saves/MyVillage",
            "  hamlet generate \"My World\" --seed 7 --dry-run --report preview",
            "  hamlet generate \"My World\" --config village.toml --in-place"
        })
final class GenerateCommand extends Subcommand {
    private static final Set<String> NOT_REPEATED = Set.of(
            "--seed", "--area", "--center", "--centre", "--size", "--dimension", "--out", "--report", "--threads");

    @Mixin
    WorldOptions world;

    @Mixin
    SiteOptions site;

    @Mixin
    VillageOptions village;

    @Mixin
    TargetOptions where;

    @Mixin
    ReportOptions report;

    @Mixin
    TextsOption texts;

    @Override
    void run(Console console) {
        Target target = where.target();
        Request request = village.request(site);
        report.check(world);
        Village built = world.open().generate(request, target, preview -> {
            texts.read(preview::texts);
            report.draw(preview, repetition(preview.village()), target);
        });
        report.finish();
        VillageOutput.print(console, built, texts, report.withItsLine(List.of(where.closingLine(world))));
    }

    /** This call as a dry run, with what was left to chance written out. */
    private String repetition(Village built) {
        List<String> words = new ArrayList<>(List.of(
                "--seed", String.valueOf(built.seed()), "--area", built.area().toString()));
        for (CommandLine.Model.OptionSpec option : spec.options()) {
            if (option.arity().min() > 0 && !NOT_REPEATED.contains(option.longestName())) {
                option.originalStringValues()
                        .forEach(value -> words.addAll(
                                value.startsWith("-")
                                        ? List.of(option.longestName() + "=" + value)
                                        : List.of(option.longestName(), value)));
            }
        }
        words.add("--dry-run");
        return world.command("generate", words.toArray(String[]::new));
    }
}
