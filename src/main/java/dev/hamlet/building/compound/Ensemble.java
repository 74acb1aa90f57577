package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.catalogue.CompoundPart;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Parts that another builder has laid out, drawn on a canvas which that builder shares. It draws the front, the trusses and the furniture of the hall across x 0 itself, and the ground of the courts.
 */
public final class Ensemble {
    private final CompoundDraft draft;
    private final Composition composition;

    /** The rooms of the parts, and their uses. */
    public record Rooms(List<Storey> storeys, Function<Pos, Optional<String>> uses) {}

    /** No window, roof or ornament goes where a block is taken. */
    public Ensemble(Lot lot, List<CompoundPart> parts, Predicate<Pos> taken, Palette palette, Rng rng) {
        this.composition = Composition.among(taken, parts, Manner.of(palette.form()), rng.fork("composition"));
        this.draft = new CompoundDraft(lot, composition, palette, rng.fork("details"));
    }

    public Draft draft() {
        return draft;
    }

    /** The height of the lowest block of the hall's roof over a column. */
    public int ceiling(Point p) {
        return composition.ceiling(composition.entered, p);
    }

    /** All but the rooms' furniture and their lamps. */
    public Rooms raise() {
        new Shells(draft).draw();
        Roofs.draw(draft);
        Crowns.draw(draft);
        Floors floors = new Floors(draft, Passages.open(draft));
        floors.buildStairs();
        for (Mass mass : composition.masses) {
            OpenRoof roof = new OpenRoof(draft, mass, composition.covering(mass));
            if (mass.equals(composition.entered)) {
                roof.board();
            } else if (mass.isLofty()) {
                new GreatRoom(draft, mass).furnish();
                new GreatRoom(draft, mass).layCarpets();
                roof.draw();
            }
        }
        for (Mass mass : composition.masses) {
            if (mass.equals(composition.entered)) {
                draft.faces(mass).stream()
                        .filter(face -> !face.hasDoor())
                        .forEach(face -> new HallFronts(draft, face).draw());
            } else {
                CompoundBuilder.dress(draft, mass);
            }
        }
        return new Rooms(
                floors.rooms().stream()
                        .filter(room -> !CompoundBuilder.isLofty(composition, room))
                        .toList(),
                floors::useAt);
    }

    /** A round window in the hall's front gable, above a height. */
    public void rose(int above) {
        new Glazing(draft).rose(new Face(draft, composition.entered, Side.NORTH), above);
    }

    /** By its distance from the middle of its window, and its course. */
    public BlockState pane(int fromMiddle, int course) {
        return new Glazing(draft).pane(fromMiddle, course);
    }
}
