package dev.hamlet.block;

import dev.hamlet.text.TextFiles;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The DataVersions at which the save format changed in a way that matters to Hamlet. */
public final class DataVersion {
    public static final int V1_13 = 1519;
    public static final int V1_14 = 1952;
    public static final int INT_ARRAY_UUIDS = 2514;
    public static final int PADDED_LONGS = 2527;
    public static final int V1_16 = 2566;
    public static final int ENTITY_FILES = 2681;
    public static final int V1_17_1 = 2730;
    public static final int NO_LEVEL_TAG = 2844;
    public static final int V1_18 = 2860;
    public static final int V1_19 = 3105;
    public static final int TWO_SIDED_SIGNS = 3439;
    public static final int ITEM_COMPONENTS = 3818;
    public static final int NBT_TEXT = 4290;
    public static final int NO_BED_ENTITIES = 4885;
    public static final int LOWER_CASE_PALETTES = 5006;
    /** 26.1, the newest whose blocks {@code blocks.tsv} lists. */
    public static final int NEWEST_IN_TABLE = 4790;

    /** 26.3. */
    public static final int NEWEST = 5023;

    private static final NavigableMap<Integer, String> RELEASES = new TreeMap<>();

    static {
        TextFiles.lists(DataVersion.class, "releases.txt")
                .forEach((version, name) -> RELEASES.put(Integer.parseInt(version), name.get(0)));
    }

    private DataVersion() {}

    /** The 1.18 snapshots changed the chunk layout step by step, so they are left out. */
    public static boolean isSupported(int version) {
        return version >= V1_13 && version <= NEWEST && (version <= V1_17_1 || version >= NO_LEVEL_TAG);
    }

    /** The release with this DataVersion, or the one that a snapshot led to. */
    public static String describe(int version) {
        if (version < RELEASES.firstKey()) {
            return "older than 1.9";
        }
        Map.Entry<Integer, String> release = RELEASES.ceilingEntry(version);
        if (release == null) {
            return "after " + describe(RELEASES.lastKey()) + " (DataVersion " + version + ")";
        }
        return release.getValue() + (release.getKey() == version ? "" : " snapshot " + version);
    }
}
