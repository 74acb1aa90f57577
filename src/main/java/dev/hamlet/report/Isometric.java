package dev.hamlet.report;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.Works;
import dev.hamlet.plan.Plan;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Blocks;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws an area from the south-east and above, with the sun in the south-west. Immutable. */
public final class Isometric {
    private static final int MARGIN = 10;
    private static final int LARGEST_UNIT = 12;
    private static final int PLINTH = 4;
    private static final int CROWN_RADIUS = 2;

    /** More than the tallest tree or spire rises above the ground. */
    private static final int SKY = 48;

    private static final int DEEPEST_WATER = 8;
    private static final int DEEP_WATER = 0x24479A;
    private static final int LONGEST_SHADOW = 24;
    private static final int EARTH = 0x876246;

    /** By {@link Sprite} face, in 256ths. */
    private static final int[] SUNLIT = {0, 268, 222, 158};

    private static final int[] SHADED = {0, 196, 172, 150};

    private final Survey survey;
    private final Area area;
    private final int unit;
    private final int rise;
    private final int base;

    private Isometric(Survey survey, Area area, int widestPixels) {
        this.survey = survey;
        this.area = area;
        this.unit = Math.max(2, Math.min(LARGEST_UNIT, widestPixels / (area.width() + area.depth()) & ~1));
        this.rise = Math.round(unit * 1.2f);
        int[] tops = area.points()
                .mapToInt(survey::top)
                .filter(top -> top != Survey.NO_GROUND)
                .sorted()
                .toArray();
        // One ravine is not to turn the picture into a cliff of stone.
        this.base = (tops.length == 0 ? 0 : tops[tops.length / 40]) - PLINTH;
    }

    /** Frames a village. Its pictures are at most so wide, unless that leaves a block under four pixels. */
    public static Isometric framing(Works works, int widestPixels) {
        return new Isometric(works.survey(), extentOf(works), widestPixels);
    }

    /** The buildings, fields and wall, and a little land round them. */
    static Area extentOf(Works works) {
        Plan plan = works.plan();
        List<Area> parts = new ArrayList<>();
        plan.plots().forEach(plot -> parts.add(plot.bounds()));
        plan.parcels().forEach(parcel -> parts.add(parcel.bounds()));
        plan.wall().forEach(p -> parts.add(Area.around(p, 1)));
        Area all = parts.stream().reduce(Area.around(plan.centre(), 1), Area::union);
        return all.grown(MARGIN).intersection(works.survey().area());
    }

    /** One picture, on a clear background. */
    public BufferedImage draw(Blocks blocks) {
        return drawAlike(List.of(blocks)).get(0);
    }

    /** Pictures of one size, in which the same place falls on the same pixel. */
    public List<BufferedImage> drawAlike(List<Blocks> states) {
        List<IntGrid> skylines = states.stream().map(this::skyline).toList();
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        for (Point p : area) {
            for (IntGrid skyline : skylines) {
                first = Math.min(first, row(p, skyline.get(p)));
            }
            last = Math.max(last, row(p, base) + unit + rise);
        }
        List<BufferedImage> pictures = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            pictures.add(new Painter(states.get(i), skylines.get(i), first, last).paint());
        }
        return pictures;
    }

    /** The height of the highest block in each column. */
    private IntGrid skyline(Blocks blocks) {
        IntGrid skyline = new IntGrid(area, base);
        for (Point p : area) {
            if (survey.top(p) != Survey.NO_GROUND) {
                int y = Math.max(base, survey.top(p) + SKY);
                while (y > base && (blocks.get(p.x(), y, p.z()).isAir() || isStrayLeaf(blocks, p, y))) {
                    y--;
                }
                skyline.set(p, y);
            }
        }
        return skyline;
    }

    /** Leaves that reach in from a trunk outside the picture would hang in the air. */
    private boolean isStrayLeaf(Blocks blocks, Point p, int y) {
        return blocks.get(p.x(), y, p.z()).kind() == Kind.LEAVES
                && !area.grown(-CROWN_RADIUS).contains(p)
                && !Area.around(p, 2 * CROWN_RADIUS + 1)
                        .intersection(area)
                        .any(near -> IntStream.rangeClosed(y - CROWN_RADIUS, y)
                                .anyMatch(below -> blocks.get(near.at(below)).kind() == Kind.LOG));
    }

    /** Where the top of a block's sprite falls. */
    private int row(Point p, int y) {
        return (p.x() - area.minX() + p.z() - area.minZ()) * unit / 2 - (y + 1) * rise;
    }

    /** Paints the blocks from back to front. */
    private final class Painter {
        private final Map<BlockState, Sprite> sprites = new HashMap<>();
        private final Rng grain = new Rng(0);
        private final Blocks blocks;
        private final IntGrid skyline;
        private final int firstRow;
        private final int width;
        private final int[] pixels;

        Painter(Blocks blocks, IntGrid skyline, int firstRow, int lastRow) {
            this.blocks = blocks;
            this.skyline = skyline;
            this.firstRow = firstRow;
            this.width = (area.width() + area.depth()) * unit;
            this.pixels = new int[width * (lastRow - firstRow)];
        }

        BufferedImage paint() {
            for (Point p : area) {
                for (int y = base; y <= skyline.get(p) && survey.top(p) != Survey.NO_GROUND; y++) {
                    BlockState state = blocks.get(p.x(), y, p.z());
                    if (y == base && !state.isCube() && !state.isFluid()) {
                        paint(p, y, BlockState.of("deepslate"));
                    } else if (!state.isAir() && isExposed(p, y)) {
                        paint(p, y, state);
                    }
                }
            }
            BufferedImage image = new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
            image.getRaster().setDataElements(0, 0, width, image.getHeight(), pixels);
            return image;
        }

        private boolean isExposed(Point p, int y) {
            return !(hides(p.x(), y + 1, p.z()) && hides(p.x() + 1, y, p.z()) && hides(p.x(), y, p.z() + 1));
        }

        private boolean hides(int x, int y, int z) {
            BlockState state = blocks.get(x, y, z);
            return area.contains(x, z) && y <= skyline.get(x, z) && (state.isCube() || state.kind() == Kind.WATER);
        }

        private void paint(Point p, int y, BlockState state) {
            Sprite sprite = sprites.computeIfAbsent(state, key -> new Sprite(key, unit, rise));
            int colour = tinted(sprite.colour, p, y, state);
            int side = state.name().equals("grass_block") ? Colours.blend(colour, EARTH, 0.6) : colour;
            int speckle = (int) (grain.at(p.x(), y, p.z()) * (state.kind() == Kind.LEAVES ? 44 : 14)) - 8;
            int[] light = isShaded(p, y) ? SHADED : SUNLIT;
            int[] colours = new int[light.length];
            for (int face = Sprite.TOP; face <= Sprite.EAST; face++) {
                colours[face] = 0xFF000000 | Colours.lit(face == Sprite.TOP ? colour : side, light[face] + speckle);
            }
            int left = (p.x() - area.minX() + area.maxZ() - p.z()) * unit;
            int corner = (row(p, y) - firstRow) * width + left;
            for (int down = 0, i = 0; down < sprite.height; down++) {
                for (int across = 0; across < sprite.width; across++, i++) {
                    if (sprite.faces[i] != 0) {
                        pixels[corner + down * width + across] = colours[sprite.faces[i]];
                    }
                }
            }
        }

        private int tinted(int colour, Point p, int y, BlockState state) {
            if (state.holdsWater() && !state.isSolid()) {
                return Colours.blend(0x5B9BD8, DEEP_WATER, Math.max(0, y - survey.ground(p)) / (double) DEEPEST_WATER);
            }
            if (!state.name().contains("grass") || state.name().equals("grass_path")) {
                return colour;
            }
            String biome = survey.biome(p);
            return LocalMaterials.isDry(biome)
                    ? Colours.blend(colour, 0xB5AA55, 0.7)
                    : biome.contains("swamp") ? Colours.blend(colour, 0x5C6535, 0.7) : colour;
        }

        private boolean isShaded(Point p, int y) {
            for (int step = 1; step <= LONGEST_SHADOW; step++) {
                int x = p.x() - step / 2;
                int z = p.z() + step;
                int top = skyline.get(x, z);
                if (top > y + step * 5 / 4 && blocks.get(x, top, z).kind() != Kind.PLANT) {
                    return true;
                }
            }
            return false;
        }
    }
}
