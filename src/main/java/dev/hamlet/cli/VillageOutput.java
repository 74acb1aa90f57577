package dev.hamlet.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hamlet.Release;
import dev.hamlet.Village;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.commit.ContentSummary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A village as the commands that build one report it. */
final class VillageOutput {
    private VillageOutput() {}

    static void print(Console console, Village built, List<String> lastLines) {
        List<String> lines = new ArrayList<>(List.of(
                console.bold(headline(built)),
                "Area:  " + built.area(),
                "Visit: " + teleport(built),
                "Seed:  " + built.seed()));
        lines.addAll(lastLines);
        console.warn(built.warnings());
        console.closing(json -> write(json, built), lines);
    }

    static String headline(Village built) {
        return built.name() + ": " + built.buildings().size() + " buildings and " + built.villagers()
                + " villagers, in the " + built.style() + " style";
    }

    static String teleport(Village built) {
        Pos at = built.arrival();
        return "/tp " + at.x() + " " + at.y() + " " + at.z();
    }

    static void write(JsonGenerator json, Village built) throws IOException {
        json.writeStringField("version", Release.version());
        json.writeNumberField("seed", built.seed());
        Console.area(json, "area", built.area());
        json.writeStringField("name", built.name());
        json.writeStringField("style", built.style());
        position(json, "arrival", built.arrival());
        json.writeArrayFieldStart("buildings");
        for (Building building : built.buildings()) {

            json.writeStartObject();
            json.writeNumberField("id", building.id());
            json.writeStringField("function", building.kind().name());
            json.writeStringField("generator", building.generator());
            Console.box(json, "bounds", building.bounds());
            position(json, "door", building.door());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("villagers", built.villagers());
        content(json, built.content());
        Console.texts(json, "warnings", built.warnings());
        timings(json, built.timingsMs());
    }

    static void content(JsonGenerator json, ContentSummary content) throws IOException {
        json.writeNumberField("changedBlocks", content.changedBlocks());
        json.writeNumberField("changedChunks", content.changedChunks());
        json.writeStringField("contentHash", content.hash());
    }

    static void timings(JsonGenerator json, Map<String, Long> millis) throws IOException {
        json.writeObjectFieldStart("timingsMs");
        for (Map.Entry<String, Long> stage : millis.entrySet()) {
            json.writeNumberField(stage.getKey(), stage.getValue());
        }
        json.writeEndObject();
    }

    private static void position(JsonGenerator json, String name, Pos pos) throws IOException {
        Console.numbers(json, name, pos.x(), pos.y(), pos.z());
    }
}
