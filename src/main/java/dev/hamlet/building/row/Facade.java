package dev.hamlet.building.row;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Roof;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.building.wall.Wall;
import dev.hamlet.building.wall.Windows;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The walls that a house shows to the street, with their posts and windows in one rhythm from floor to floor. */
public final class Facade {
    /** Repeated from both corners to the middle: {@code w} is a window, {@code P} a post. */
    private static final List<String> RHYTHMS = List.of(".ww", ".w.P", "wwP", ".ww.P", ".w.P", ".wP");

    /** From the door outward. */
    private static final String BESIDE_DOOR = ".ww.w.ww.w.ww.w.ww.w";

    private final MassedDraft draft;
    private final RowSite site;
    private final String rhythm;

    public Facade(MassedDraft draft, RowSite site) {
        this.draft = draft;
        this.site = site;
        this.rhythm = draft.walls == Form.Walls.ADOBE ? ".w" : draft.rng.pick(RHYTHMS);
    }

    public boolean shows(Wall wall) {
        return wall.out() == Side.NORTH || site.corners().contains(wall.out());
    }

    /** The wall with its posts where the rhythm has them. */
    public Wall divide(Wall wall) {
        String pattern = "P" + pattern(wall) + "P";
        List<Integer> posts = IntStream.range(0, pattern.length())
                .filter(i -> pattern.charAt(i) == 'P')
                .boxed()
                .toList();
        return shows(wall) ? new Wall(wall.volume(), wall.storey(), wall.out(), wall.cells(), posts) : wall;
    }

    public void glaze(Wall wall, Windows windows) {
        if (wall.isInLoft()) {
            return;
        }
        String pattern = "." + pattern(wall) + ".";
        int bottom = wall.floorY() + 1;
        int top = draft.exterior.windows() == Exterior.Windows.LOW
                ? bottom
                : Math.min(wall.topY(), bottom + (wall.storey() == 0 ? 2 : 1));
        Matcher lights = Pattern.compile("w+").matcher(pattern);
        while (lights.find()) {
            // On every floor, shutters would hide all the plaster.
            boolean shuttered = wall.storey() == 1
                    && pattern.startsWith(".", lights.start() - 1)
                    && pattern.startsWith(".", lights.end());
            windows.window(wall.cells().subList(lights.start(), lights.end()), wall.out(), bottom, top, shuttered);
        }
    }

    /** Where a side wall is still blank to one who walks along it, a window at the height of the eye, or a blind one. */
    public void relieve(Wall wall, Windows windows) {
        Side out = wall.out();
        if (out.dx() == 0 || wall.isInLoft()) {
            return;
        }
        List<Point> cells = wall.cells();
        for (int i = 2; i < cells.size() - 2; i++) {
            Point p = cells.get(i);
            int eye = draft.lot.ground(p.step(out)) + 2;
            int bottom = Math.max(eye, wall.floorY() + 1);
            int top = Math.min(wall.topY(), bottom + 1);
            boolean onLane = draft.lot
                    .neighbourhood()
                    .road(draft.lot.transform().apply(p.step(out)))
                    .isPresent();
            if (onLane
                    && bottom <= Math.min(top, eye + 2)
                    && !wall.posts().contains(i)
                    && isBlank(cells.subList(i - 1, i + 2), bottom, top)) {
                windows.window(List.of(p), out, bottom, top, false);
                if (draft.isCube(p.at(bottom))) {
                    draft.canvas.column(p, bottom, top, draft.palette.shape(Role.MASONRY, "wall"));
                }
            }
        }
    }

    private boolean isBlank(List<Point> cells, int bottom, int top) {
        return cells.stream()
                .flatMap(p -> IntStream.rangeClosed(bottom, top).mapToObj(p::at))
                .allMatch(pos -> draft.isCube(pos) && !draft.blind.contains(pos) && !draft.adjoining.hides(pos));
    }

    /** One letter for each cell between the corners. */
    private String pattern(Wall wall) {
        List<Point> cells = wall.cells().subList(1, wall.cells().size() - 1);
        boolean hasDoor = wall.storey() == 0 && wall.out() == Side.NORTH;
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            int fromDoor = Math.abs(cells.get(i).x()) - 1;
            pattern.append(
                    hasDoor
                            ? fromDoor < 0 ? '.' : BESIDE_DOOR.charAt(fromDoor % BESIDE_DOOR.length())
                            : rhythm.charAt(Math.min(i, cells.size() - 1 - i) % rhythm.length()));
        }
        return pattern.toString().replace("PP", "ww");
    }

    /** Raises the front wall above the roof in steps, each with its coping. */
    public void stepGable() {
        Volume main = draft.massing.main();
        Area front = main.walls().edge(Side.NORTH);
        for (Point p : front) {
            int fromCorner = Math.min(p.x() - front.minX(), front.maxX() - p.x());
            boolean pairs =
                    main.roof().pitch() == Roof.NORMAL && fromCorner % 2 == 0 && 2 * fromCorner + 2 < front.width();
            Point highest = pairs ? p.step(p.x() < front.centre().x() ? Side.EAST : Side.WEST) : p;
            int top = main.slopeAt(highest).top();
            for (int y = main.slopeAt(p).bottom(); y <= top; y++) {
                draft.canvas.set(p.at(y), draft.palette.plain(Role.GABLE));
            }
            if (draft.isCube(p.at(top))) {
                draft.canvas.set(p.at(top + 1), draft.palette.slab(Role.TRIM));
            }
        }
    }

    /** A beam with a chain at the top of a tall gable, by which goods go up to the loft. */
    public void hoist() {
        Volume main = draft.massing.main();
        Area front = main.walls().edge(Side.NORTH);
        Pos beam =
                front.centre().step(Side.NORTH).at(main.slopeAt(front.centre()).bottom() - 1);
        if (front.width() % 2 == 1
                && beam.y() >= main.eave() + 4
                && draft.isCube(beam.step(Side.SOUTH))
                && draft.isOutdoors(beam)
                && draft.isOutdoors(beam.step(Side.NORTH))) {
            draft.canvas.set(beam, draft.palette.fence());
            draft.canvas.set(beam.step(Side.NORTH), draft.palette.fence());
            draft.ornament(beam.step(Side.NORTH).below(), BlockState.of("iron_chain"));
            draft.ornament(beam.step(Side.NORTH).up(-2), BlockState.of("iron_chain"));
        }
    }
}
