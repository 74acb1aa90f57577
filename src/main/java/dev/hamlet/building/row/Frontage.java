package dev.hamlet.building.row;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.building.wall.Doorway;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.style.Town;
import java.util.List;
import java.util.stream.Stream;

/** The strip between the street and the ground floor: pavement and steps, or an arcade, or decks on posts. */
public final class Frontage {
    private final MassedDraft draft;
    private final Canvas canvas;
    private final Palette palette;
    private final Town.Front front;
    private final Area base;
    private final Area strip;

    public Frontage(MassedDraft draft, RowSite site) {
        this.draft = draft;
        this.canvas = draft.canvas;
        this.palette = draft.palette;
        this.front = site.shape().front();
        this.base = Area.holding(draft.footprint(), p -> p);
        this.strip = new Area(base.minX(), 0, base.maxX(), base.minZ() - 1);
    }

    public void draw() {
        Doorway.open(draft, draft.door().at(0), Side.NORTH);
        Doorway.openToTerraces(draft);
        for (Point p : draft.lot.area()) {
            if (p.z() <= base.maxZ() && !draft.footprint().contains(p) && !(isDecked() && strip.contains(p))) {
                pave(p);
            }
        }
        if (front == Town.Front.ARCADE) {
            arcade();
        } else if (isDecked()) {
            decks();
        }
        steps();
    }

    private boolean isDecked() {
        return front == Town.Front.VERANDA || front == Town.Front.GALLERY;
    }

    /** Level with the road beside it. */
    private void pave(Point p) {
        Point road = p.z() < base.minZ() ? new Point(p.x(), -1) : p.step(p.x() < 0 ? Side.WEST : Side.EAST);
        int street = -1 - draft.lot.rise();
        int y = p.x() == 0 || draft.lot.isWet(road)
                ? street
                : Math.max(street - 3, Math.min(0, draft.lot.ground(road)));
        Foundation.plinth(draft, p, y);
        canvas.set(p.at(y), palette.patchy(Role.STEPS, p));
        canvas.column(p, y + 1, draft.lot.ground(p), BlockState.AIR);
    }

    private void steps() {
        int rise = draft.lot.rise();
        int first = isDecked() ? 0 : base.minZ() - rise;
        for (int i = 0; i < rise; i++) {
            Point p = new Point(0, first + i);
            Foundation.plinth(draft, p, i - rise - 1);
            canvas.set(p.at(i - rise), palette.stairs(draft.onPosts ? Role.JOINERY : Role.STEPS, Side.SOUTH));
            canvas.column(p, i - rise + 1, 1, BlockState.AIR);
        }
    }

    /** At both ends, and either side of the door where that leaves a bay beyond. */
    private boolean isPost(int x) {
        int toEnd = x < 0 ? x - strip.minX() : strip.maxX() - x;
        return toEnd == 0 || (Math.abs(x) == 2 && toEnd >= 3);
    }

    private void arcade() {
        int crown = draft.massing.floorY(1) - 2;
        for (Point p : strip.edge(Side.NORTH)) {
            if (isPost(p.x())) {
                Foundation.plinth(draft, p, -1);
                canvas.column(p, 0, crown, palette.plain(Role.MASONRY));
            } else {
                for (Side side : List.of(Side.WEST, Side.EAST)) {
                    if (isPost(p.step(side).x())) {
                        canvas.set(p.at(crown), palette.corbel(Role.MASONRY, side));
                    }
                }
            }
            canvas.set(p.at(crown + 1), palette.plain(Role.MASONRY));
        }
    }

    private void decks() {
        Volume main = draft.massing.entered();
        int full = main.storeyAt(main.eave());
        boolean ownRoof = front == Town.Front.VERANDA || main.roof().isFlat();
        int levels = !ownRoof ? full : full > 1 && draft.wants(Form.Feature.BALCONY) ? 2 : 1;
        int top = ownRoof ? main.floorY(levels) - 1 : main.eave();
        for (Point p : strip) {
            boolean outer = p.z() == 0;
            if (!draft.onPosts) {
                Foundation.plinth(draft, p, -1);
            }
            canvas.column(p, 0, draft.lot.ground(p), BlockState.AIR);
            if (draft.onPosts || !outer) {
                canvas.set(p.at(-1), palette.plain(Role.JOINERY));
            }
            for (int level = 1; level < levels; level++) {
                canvas.set(
                        p.at(main.floorY(level) - 1), palette.slab(Role.JOINERY).top());
            }
            if (ownRoof) {
                canvas.setIfAir(p.at(top), outer ? palette.patchy(Role.ROOF, "slab", p) : palette.patchy(Role.ROOF, p));
            } else if (outer) {
                canvas.set(p.at(top), palette.plain(Role.TRIM));
            }
            if (outer && isPost(p.x())) {
                post(p, top - 1);
            }
        }
        for (int level = 0; level < levels; level++) {
            rail(main.floorY(level));
            if (level > 0) {
                Doorway.open(draft, draft.door().at(main.floorY(level)), Side.NORTH);
            }
        }
    }

    /** Slim, so that the walls show behind it. */
    private void post(Point p, int top) {
        if (draft.onPosts) {
            Foundation.post(draft, p, -1);
        }
        Volume main = draft.massing.main();
        for (int y = 0; y <= top; y++) {
            canvas.set(
                    p.at(y), main.storeyAt(y) == main.storeyAt(y - 1) ? palette.fence() : palette.plain(Role.JOINERY));
        }
    }

    /** The ground floor's is left open at the steps. */
    private void rail(int y) {
        for (Point p : strip) {
            boolean end = p.x() == strip.minX() || p.x() == strip.maxX();
            if ((p.z() == 0 || end) && (y > 0 || p.x() != 0)) {
                canvas.setIfAir(p.at(y), palette.fence());
            }
        }
    }

    /** A lantern for the street, as rows leave no ground for posts, and the blank sign for the house's name. */
    public void hangLampAndSign() {
        Point step = draft.door().step(Side.NORTH);
        List<Pos> signs = List.of(step.plus(-1, 0).at(1), step.plus(1, 0).at(1), step.at(2));
        signs.stream()
                .filter(at -> canvas.isAir(at) && draft.isCube(at.step(Side.SOUTH)))
                .findFirst()
                .ifPresent(draft::hangSign);
        Kerb kerb = new Kerb(draft.lot, Side.NORTH);
        List<Pos> places = Stream.of(1, -1, 2, -2, 0)
                .filter(x -> x == 0 || !kerb.climbs(new Point(x, 0)))
                .map(x -> new Pos(x, 2, x == 0 ? 0 : step.z()))
                .filter(canvas::isAir)
                .toList();
        places.stream()
                .filter(at -> canvas.isAir(at.above())
                        || canvas.get(at.above()).isCube()
                        || canvas.get(at.above()).kind() == Kind.SLAB)
                .findFirst()
                .ifPresent(this::lamp);
    }

    private void lamp(Pos at) {
        if (!draft.hangLantern(at)) {
            boolean bracket = canvas.isAir(at.above());
            canvas.set(at.above(), bracket ? palette.fence() : palette.plain(Role.JOINERY));
            canvas.set(at, BlockState.of("lantern[hanging=true]"));
        }
    }

    /** Slats and creepers on poles, as far out over the street as the house may reach. */
    public void shade() {
        int y = draft.massing.floorY(1) - 1;
        boolean green = draft.rng.chance(0.5);
        if (strip.any(new Kerb(draft.lot, Side.NORTH)::climbs)) {
            return;
        }
        for (int x = base.minX() + 1; x < base.maxX(); x++) {
            Pos at = new Pos(x, y, draft.massing.entered().wallsAt(y).minZ());
            boolean pole = (x - base.minX()) % 2 == 1;
            for (at = at.step(Side.NORTH); draft.isOutdoors(at); at = at.step(Side.NORTH)) {
                BlockState cover = green && draft.rng.chance(0.6)
                        ? palette.patchy(Role.HEDGE, at.column())
                        : palette.shape(Role.SHUTTER, "trapdoor").top();
                canvas.set(at, pole ? palette.slab(Role.JOINERY).top() : cover);
            }
        }
    }

    /** A little roof over the door of a flat front. */
    public void hood() {
        Point step = draft.door().step(Side.NORTH);
        for (int x = -1; x <= 1; x++) {
            draft.ornament(
                    step.plus(x, 0).at(3), x == 0 ? palette.stairs(Role.ROOF, Side.SOUTH) : palette.slab(Role.ROOF));
        }
    }
}
