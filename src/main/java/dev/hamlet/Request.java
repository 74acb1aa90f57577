package dev.hamlet;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import dev.hamlet.pipeline.VillageSpec;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.settings.TypedValue;
import dev.hamlet.story.Narrator;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What village is wanted. Start from {@link #withSeed}. Each setter changes this request and returns it, or throws a
 * {@link UsageException} at a wrong value. For one thread.
 */
public final class Request {
    /** The longest side of an area, in blocks. */
    public static final int MAX_SIDE = TypedValue.MAX_SIDE;

    /** The side of the area if none is given, in blocks. */
    public static final int DEFAULT_SIDE = TypedValue.DEFAULT_SIDE;

    VillageSpec spec;

    Request(VillageSpec spec) {
        this.spec = spec;
    }

    /** The same world, request and seed give the same village. */
    public static Request withSeed(long seed) {
        return new Request(VillageSpec.of(seed));
    }

    /** Without an area, land near the spawn is picked. */
    public Request area(Area chosen) {
        return change(settings -> settings.with(Setting.AREA, Optional.of(TypedValue.site(chosen))));
    }

    /** Builds in a square round a column, in place of any area given before. */
    public Request center(Point middle) {
        return change(settings -> settings.with(Setting.CENTER, Optional.of(middle)));
    }

    /** The side of the square round the centre, or of the one that is picked. */
    public Request side(int blocks) {
        return set(Setting.SIZE, blocks);
    }

    /** Builds only in these chunks. */
    public Request selection(Predicate<ChunkPos> chunks) {
        return change(settings -> settings.with(Setting.SELECTION, Optional.of(chunks)));
    }

    /** Nothing there is changed. */
    public Request keepClear(Area part) {
        return change(settings -> settings.adding(Setting.KEEP_CLEAR, part));
    }

    /** A layout, path method or building method that is named wins over the preset's, in any order. */
    public Request preset(Preset chosen) {
        return set(Setting.PRESET, chosen.id());
    }

    /** One of growth, ants, settlers, slope and parcels, or an add-on's name. */
    public Request layout(String method) {
        return set(Setting.LAYOUT, method);
    }

    /** One of ants, flow and astar, or an add-on's name. */
    public Request paths(String method) {
        return set(Setting.PATHS, method);
    }

    /** One of mixed, organic, tiles and templates, or an add-on's name. */
    public Request buildings(String method) {
        return set(Setting.BUILDINGS, method);
    }

    /** Adds a house to build others like. Unless a building method is named, that becomes {@code templates}. */
    public Request template(Path file) {
        return change(settings -> settings.adding(Setting.TEMPLATE, file));
    }

    /** Adds a kind of building from its file. After that, {@code set("count.meadery", "2")} and its like know its name. */
    public Request kind(Path file) {
        return set(Setting.KIND, file);
    }

    /** Who words the signs and books. */
    public Request narrator(Narrator chosen) {
        return set(Setting.NARRATOR, chosen);
    }

    /** Asks for so many buildings of a purpose, which may be none. */
    public Request count(Purpose purpose, int buildingsWanted) {
        return set("count." + purpose.id(), String.valueOf(buildingsWanted));
    }

    /** Asks for a building over a column. */
    public Request pin(Purpose purpose, Point at) {
        return change(settings -> settings.adding(Setting.PIN, Map.entry(purpose.id(), at)));
    }

    /** Asks for a road to a column. */
    public Request reach(Point destination) {
        return change(settings -> settings.adding(Setting.REACH, destination));
    }

    /** A built-in style's name or a style file. Without one, the land chooses. */
    public Request style(String nameOrFile) {
        return set(Setting.STYLE, nameOrFile);
    }

    /** Without a name, one is made up. */
    public Request name(String villageName) {
        return set(Setting.NAME, villageName);
    }

    /** One key of {@code hamlet settings}. */
    public Request set(String key, String value) {
        return with(key, value, Path.of(""));
    }

    /**
     * Any key that {@code hamlet settings} lists, with its value as text: {@code preset}, {@code center},
     * {@code count.tavern}, {@code wall} and so on.
     *
     * @param folder where a relative path in the value starts
     */
    public Request with(String key, String value, Path folder) {
        spec = spec.with(key, value, folder);
        return this;
    }

    /** Changes the speed, never the village. */
    public Request threads(int count) {
        return set(Setting.THREADS, count);
    }

    /** How many threads it may use. */
    public int threads() {
        return spec.threads();
    }

    /** The seed of every random choice. */
    public long seed() {
        return spec.seed();
    }

    /** The same request with another seed. Changing either does not change the other. */
    public Request copyWithSeed(long other) {
        return new Request(spec.withSeed(other));
    }

    /** The area or the square that was asked for; nothing if the site is to be picked. */
    public Optional<Area> site() {
        return spec.site();
    }

    private Request set(Setting<?> setting, Object value) {
        return set(setting.key(), value.toString());
    }

    private Request change(UnaryOperator<Settings> change) {
        spec = spec.changed(change);
        return this;
    }

    /** {@code auto}, the name of a built-in type of settlement, or the path of a type file. */
    public Request type(String nameOrFile) {
        return set(Setting.TYPE, nameOrFile);
    }
}
