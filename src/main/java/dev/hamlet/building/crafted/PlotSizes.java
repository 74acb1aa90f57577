package dev.hamlet.building.crafted;

import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.style.Form;
import java.util.List;

/** The plots that each kind of building needs in a style. */
public record PlotSizes(Form form) implements PlotNeeds {
    @Override
    public List<Size> sizes(Purpose purpose) {
        List<Size> sizes = switch (purpose) {
            case COTTAGE ->
                List.of(
                        new Size(15, 13),
                        new Size(13, 15),
                        new Size(15, 11),
                        new Size(13, 13),
                        new Size(13, 11),
                        new Size(11, 11));
            case TOWN_HOUSE ->
                List.of(
                        new Size(15, 15),
                        new Size(15, 13),
                        new Size(13, 15),
                        new Size(13, 13),
                        new Size(11, 15),
                        new Size(11, 13));
            case TAVERN -> List.of(new Size(19, 17), new Size(17, 17), new Size(15, 15), new Size(13, 13));
            case CHURCH -> List.of(new Size(17, 21), new Size(15, 19), new Size(11, 17), new Size(11, 13));
            case HOSPITAL, LIBRARY, SCHOOL, FARMHOUSE ->
                List.of(new Size(17, 13), new Size(15, 15), new Size(15, 13), new Size(13, 11));
            case BAKERY, SMITHY -> List.of(new Size(15, 14), new Size(13, 14), new Size(11, 12));
            case BARN -> List.of(new Size(15, 15), new Size(13, 13), new Size(11, 13));
            case WINDMILL -> List.of(new Size(15, 11), new Size(15, 11), new Size(13, 11));
            case WATCHTOWER -> List.of(new Size(9, 9));
            case MARKET -> List.of(new Size(13, 7), new Size(13, 7), new Size(9, 7));
            case FISHER_HUT -> List.of(new Size(11, 11), new Size(11, 11), new Size(9, 9));
        };
        int steps = Math.max(0, rise(purpose) - 1);
        return sizes.stream()
                .map(size -> new Size(size.width(), size.depth() + steps))
                .toList();
    }

    @Override
    public int rise(Purpose purpose) {
        return purpose == Purpose.MARKET ? 0 : form.rise();
    }

    @Override
    public boolean wades() {
        return form.stilts();
    }
}
