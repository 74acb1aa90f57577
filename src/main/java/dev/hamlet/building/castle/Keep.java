package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.building.organic.FloorPlan;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What makes the great tower a dwelling: its door, buttresses and windows, its rooms, and the cells of its dungeon. */
record Keep(Masons masons, Tower tower, Outline outline) {
    /** From the ground up. */
    private static final List<String> USES = List.of("armoury", "parlour", "study", "store", "treasury");

    Keep(Masons masons) {
        this(masons, masons.castle().keep(), masons.castle().keep().outline());
    }

    void draw() {
        Side front = masons.wards().keepFront();
        Pos door = tower.middle().step(front, outline.radius()).at(0);
        masons.canvas().door(door, masons.fine().shape(Role.JOINERY, "door").facing(front.opposite()));
        masons.set(door.up(2), masons.band());
        masons.canvas().column(door.column().step(front), 0, 1, BlockState.AIR);
        masons.draft().kept.addAll(List.of(door.step(front), door.step(front, 2), door.step(front, -1)));
        masons.sconce(door.step(front).step(front.right()).up(2), front);
        Side.ALL.forEach(this::face);
        if (tower.lowest() < 0) {
            dungeon();
        }
    }

    private void face(Side out) {
        int radius = outline.radius();
        Point middle = tower.middle().step(out, radius);
        for (int floor : tower.floors()) {
            if (floor > 0 && floor < tower.highest()) {
                boolean balcony = floor == tower.highest() - 2 * Castle.STOREY
                        && !outline.round()
                        && !masons.manner().isTimbered();
                boolean slit = floor == Castle.STOREY && !masons.manner().isTimbered();
                for (int aside : slit ? List.of(-2, 2) : outline.round() ? List.of(-1, 1) : List.of(-2, 0, 2)) {
                    window(middle.step(out.right(), aside).at(floor + 1), out);
                }
                if (slit) {
                    masons.banner(middle.step(out).at(floor + 2), out, true);
                }
                if (balcony) {
                    oriel(middle.at(floor), out);
                }
            }
        }
        for (int aside : outline.round() ? List.<Integer>of() : List.of(1 - radius, radius - 1)) {
            Point p = middle.step(out).step(out.right(), aside);
            int top = masons.manner().isTimbered() ? 7 : tower.highest() - 7;
            if (!masons.draft().footprint().contains(p)
                    && masons.castle().ward().has(p)
                    && !masons.wards().chapel().grown(2).contains(p)) {
                for (int y = 0; y <= top; y++) {
                    masons.adorn(
                            p.at(y),
                            y == top ? masons.stone().stairs(Role.MASONRY, out.opposite()) : masons.rubble(p.at(y)));
                }
            }
        }
    }

    private void window(Pos sill, Side out) {
        if (masons.isFree(sill.step(out))
                && !masons.wards().hall().contains(sill.column().step(out))) {
            masons.canvas()
                    .column(sill.column(), sill.y(), sill.y() + 1, masons.fine().plain(Role.GLASS));
        }
    }

    /** A bay of timber on brackets, under a roof of its own. */
    private void oriel(Pos foot, Side out) {
        Palette fine = masons.fine();
        Area span = Area.between(
                foot.column().step(out).step(out.left(), 3),
                foot.column().step(out, 2).step(out.right(), 3));
        if (!span.all(p -> masons.isFree(p.at(foot.y() - 2)) && masons.isFree(p.at(foot.y() + 1)))) {
            return;
        }
        for (int aside = -3; aside <= 3; aside++) {
            Pos p = foot.step(out).step(out.right(), aside);
            boolean post = Math.abs(aside) % 2 == 1;
            if (post) {
                masons.set(p.up(-2), fine.corbel(Role.JOINERY, out.opposite()));
            }
            masons.set(p.below(), fine.plain(Role.BEAM).along(out.right()));
            masons.canvas()
                    .column(p.column(), p.y(), p.y() + 2, post ? fine.plain(Role.FRAME) : fine.plain(Role.GLASS));
            if (!post) {
                masons.set(p, fine.plain(Role.INFILL));
                masons.set(
                        p.step(out),
                        fine.shape(Role.SHUTTER, "trapdoor").facing(out).with("open", true));
            }
            Role roof = masons.manner() == Manner.DOMED ? Role.SPIRE : Role.ROOF;
            masons.set(p.up(3), fine.plain(roof));
            masons.set(p.up(4), fine.slab(roof));
            masons.set(p.up(3).step(out), fine.slab(roof));
        }
    }

    /** Barred cells along two walls. Their gates stand open. */
    private void dungeon() {
        int y = tower.lowest();
        int inner = outline.radius() - 1;
        for (Side side : List.of(Side.EAST, Side.WEST)) {
            for (int along = -inner; along <= inner; along++) {
                Point front = tower.middle().step(side, 3).plus(0, along);
                if (!outline.isInside(front)) {
                    continue;
                }
                boolean partition = Math.abs(along) == 2;
                for (int out = 0; out <= (partition ? inner - 3 : 0); out++) {
                    masons.fill(front.step(side, out), y, -2, pos -> partition ? masons.rubble(pos) : Masons.BARS);
                }
                if (along == 0 || Math.abs(along) == 3) {
                    masons.canvas().column(front, y, y + 1, BlockState.AIR);
                }
                Pos back = tower.middle().step(side, inner).plus(0, along).at(y);
                if (along == 1 || (Math.abs(along) == inner && outline.isInside(back.column()))) {
                    masons.set(back, BlockState.of(along == 1 ? "skeleton_skull" : "hay_block"));
                    masons.canvas().column(back.column(), -3, -2, along == 1 ? Masons.CHAIN : BlockState.AIR);
                } else if (along == -1) {
                    masons.set(back.column().at(-2), BlockState.of("cobweb"));
                }
            }
        }
        List.of(-inner, inner)
                .forEach(along ->
                        masons.draft().hangLantern(tower.middle().plus(0, along).at(-2)));
    }

    List<Storey> rooms() {
        List<Storey> rooms = new ArrayList<>();
        Set<Point> cells = outline.columns().stream()
                .filter(p -> outline.isInside(p) && !tower.well().contains(p))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (int y = 0; y < tower.highest(); y += Castle.STOREY) {
            int floor = y;
            tower.well()
                    .grown(1)
                    .points()
                    .filter(cells::contains)
                    .forEach(p -> masons.draft().kept.add(p.at(floor)));
            rooms.add(new Storey(y / Castle.STOREY, y, tower.middle().plus(0, -2), FloorPlan.undivided(cells)));
        }
        return rooms;
    }

    Optional<String> useAt(Pos floor) {
        return outline.covers(floor.column())
                ? Optional.of(USES.get(Math.min(USES.size() - 1, floor.y() / Castle.STOREY)))
                : Optional.empty();
    }
}
