package dev.hamlet.terrain;

import static java.util.stream.Collectors.joining;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.SumTable;
import dev.hamlet.world.World;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How much of a surveyed area could carry houses, and what takes the rest. */
public final class Room {
    private static final int SMALLEST_PLOT = 9;
    /** Of the heights in a plot. */
    private static final double MOST_VARIANCE = 2.5;
    /** A smaller share is not worth telling. */
    private static final double NOTABLE = 0.05;

    private final Survey survey;
    private final List<Area> keepClear;
    private final Map<Obstruction, Integer> taken = new EnumMap<>(Obstruction.class);
    private final BlocksInTheWay blocks = new BlocksInTheWay();
    private final Mask plots;
    private final Mask level;
    private final Mask largestPiece;
    private int free;

    public Room(World world, Survey survey, List<Area> keepClear) {
        this.survey = survey;
        this.keepClear = keepClear;
        Area area = survey.area();
        SumTable open =
                Mask.where(area, p -> survey.isOpenLand(p) && survey.isFirm(p)).sums();
        Mask middles = Mask.where(area, p -> open.over(plot(p)) == plot(p).size());
        this.plots = middles.grown(SMALLEST_PLOT / 2);
        this.level = levelAmong(middles).grown(SMALLEST_PLOT / 2);
        this.largestPiece = new Segments(survey).largest();
        for (ChunkPos pos : area.chunks()) {
            Chunk chunk = world.chunk(pos);
            Optional<Obstruction> ofChunk = ofChunk(world, pos);
            for (Point p : pos.area().intersection(area)) {
                Optional<Obstruction> obstacle = ofChunk.or(() -> at(p));
                obstacle.ifPresentOrElse(found -> taken.merge(found, 1, Integer::sum), () -> free++);
                if (chunk != null && survey.isEditable(p)) {
                    blocks.add(chunk, p, survey.column(p));
                }
            }
        }
    }

    private static Area plot(Point middle) {
        return Area.around(middle, SMALLEST_PLOT);
    }

    private Mask levelAmong(Mask middles) {
        Area area = survey.area();
        SumTable heights = new SumTable(area, (x, z) -> height(new Point(x, z)));
        SumTable squares = new SumTable(area, (x, z) -> height(new Point(x, z)) * height(new Point(x, z)));
        return Mask.where(area, p -> {
            double mean = heights.over(plot(p)) / (double) plot(p).size();
            return middles.has(p) && squares.over(plot(p)) / (double) plot(p).size() - mean * mean <= MOST_VARIANCE;
        });
    }

    private int height(Point p) {
        return survey.isOpenLand(p) ? survey.ground(p) : 0;
    }

    private static Optional<Obstruction> ofChunk(World world, ChunkPos pos) {
        if (world.isEditable(pos)) {
            return Optional.empty();
        }
        List<ChunkRead> around =
                pos.area().grown(1).chunks().stream().map(world::read).toList();
        if (around.stream().anyMatch(read -> read instanceof ChunkRead.Unfinished old && old.awaitsDepths())) {
            return Optional.of(Obstruction.HALF_UPGRADED);
        }
        ChunkRead own = world.read(pos);
        boolean missing = (own instanceof Chunk ? around : List.of(own))
                .stream().anyMatch(read -> read instanceof ChunkRead.Absent || read instanceof ChunkRead.Unfinished);
        return Optional.of(missing ? Obstruction.NOT_GENERATED : Obstruction.UNREADABLE);
    }

    private Optional<Obstruction> at(Point p) {
        if (!survey.isEditable(p)) {
            boolean clear = keepClear.stream().anyMatch(part -> part.contains(p));
            return Optional.of(clear ? Obstruction.KEPT_CLEAR : Obstruction.TOO_HIGH);
        }
        return survey.obstacle(p).or(() -> {
            if (level.has(p)) {
                return largestPiece.has(p) ? Optional.empty() : Optional.of(Obstruction.CUT_OFF);
            }
            boolean steep = plots.has(p) || survey.slope(p) > 1;
            return Optional.of(steep ? Obstruction.STEEP : Obstruction.NARROW);
        });
    }

    /** The columns of open, gentle land on the largest piece that can be walked. */
    public int freeColumns() {
        return free;
    }

    public double freeShare() {
        return free / (double) survey.area().size();
    }

    public double share(Obstruction obstacle) {
        return taken.getOrDefault(obstacle, 0) / (double) survey.area().size();
    }

    /** The largest first. */
    public Map<Obstruction, Double> shares() {
        Map<Obstruction, Double> shares = new LinkedHashMap<>();
        taken.keySet().stream()
                .sorted(Comparator.comparingDouble(this::share).reversed())
                .forEach(obstacle -> shares.put(obstacle, share(obstacle)));
        return shares;
    }

    public BlocksInTheWay blocksInTheWay() {
        return blocks;
    }

    /** Whether builds take enough of the generated land to be a cause. */
    public boolean isCrowded() {
        return share(Obstruction.BUILDS) > NOTABLE * (1 - share(Obstruction.NOT_GENERATED));
    }

    /** The largest obstacles as one clause: "62% is water; 20% is too steep". Empty if nothing is in the way. */
    public String causes() {
        double ofGenerated = 1 - share(Obstruction.NOT_GENERATED);
        return shares().entrySet().stream()
                .filter(cause -> cause.getValue() >= NOTABLE * ofGenerated)
                .limit(4)
                .map(cause -> percent(cause.getValue()) + " " + cause.getKey().phrase())
                .collect(joining("; "));
    }

    /** Never 0% of something, nor 100% of less than all. */
    public static String percent(double share) {
        return (share <= 0 ? 0 : share >= 1 ? 100 : Math.max(1, Math.min(99, Math.round(100 * share)))) + "%";
    }
}
