package dev.hamlet.building.draw;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the symbols of a legend their blocks in one building's palette. */
public final class Legend {
    private static final Pattern WHOLE_ROLE =
            Pattern.compile("\\{(base|masonry|frame|beam|infill|gable|chimney|floor)}(?:\\[axis=([xz])])?");
    private static final String ROOF = "{roof";

    private final Map<Character, String> legend;
    private final Palette palette;
    private final Rng rng;

    private final Map<Character, Function<Pos, BlockState>> known = new HashMap<>();

    public Legend(StencilFile file, Palette palette, Rng rng) {
        this.legend = file.legend();
        this.palette = palette;

        this.rng = rng;
    }

    public BlockState at(char symbol, Pos pos) {
        return known.computeIfAbsent(symbol, key -> mix(requireNonNull(legend.get(key), () -> "No legend for " + key)))
                .apply(pos);
    }

    /** Whether the symbol is part of a roof's covering. */
    public boolean isRoof(char symbol) {
        return legend.getOrDefault(symbol, "").startsWith(ROOF);
    }

    private Function<Pos, BlockState> mix(String entry) {
        Matcher whole = WHOLE_ROLE.matcher(entry);
        if (whole.matches()) {
            Role role = Role.valueOf(whole.group(1).toUpperCase(Locale.ROOT));
            String axis = whole.group(2);
            return pos -> {
                BlockState state = role != Role.FLOOR ? palette.weathered(role, pos.above()) : palette.plain(role);
                return axis == null ? state : state.along(axis.equals("x") ? Side.EAST : Side.SOUTH);
            };
        }
        if (entry.contains("|") || entry.contains("{flower}")) {
            List<String> options = List.of(entry.split("\\|", -1));
            return pos -> palette.resolve(rng.pick(options), rng);
        }
        BlockState plain = palette.resolve(entry, rng);
        if (entry.startsWith(ROOF + ":stairs")) {
            return pos -> palette.patchy(Role.ROOF, "stairs", pos.column()).facing(plain.facing());
        }
        return pos -> plain;
    }
}
