package dev.hamlet.wfc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A block of integers: a sample, a pattern or an output. The array is in {@link Extent#index} order, and is not copied. */
public final class Voxels {
    public interface Source {
        int at(int x, int y, int z);
    }

    private final Extent size;
    private final int[] values;

    public Voxels(Extent size, int[] values) {
        if (values.length != size.volume()) {
            throw new IllegalArgumentException(values.length + " values do not fill " + size);
        }
        this.size = size;
        this.values = values;
    }

    public static Voxels of(Extent size, Source source) {
        int[] values = new int[size.volume()];
        int index = 0;
        for (int y = 0; y < size.y(); y++) {
            for (int z = 0; z < size.z(); z++) {
                for (int x = 0; x < size.x(); x++) {
                    values[index++] = source.at(x, y, z);
                }
            }
        }
        return new Voxels(size, values);
    }

    public Extent size() {
        return size;
    }

    public int get(int x, int y, int z) {
        return values[size.index(x, y, z)];
    }

    /** The part that starts at a corner; it wraps round at the far edges. */
    public Voxels window(int fromX, int fromY, int fromZ, Extent window) {
        return of(window, (x, y, z) -> get((fromX + x) % size.x(), (fromY + y) % size.y(), (fromZ + z) % size.z()));
    }

    /** A quarter turn clockwise seen from above (north to east), with each value turned too. */
    public Voxels turned(IntUnaryOperator turnValue) {
        return of(
                new Extent(size.z(), size.y(), size.x()),
                (x, y, z) -> turnValue.applyAsInt(get(z, y, size.z() - 1 - x)));
    }

    /** East and west exchanged, with each value mirrored too. */
    public Voxels mirrored(IntUnaryOperator mirrorValue) {
        return of(size, (x, y, z) -> mirrorValue.applyAsInt(get(size.x() - 1 - x, y, z)));
    }

    /** The first {@code count}, 1 to 8, of: itself, its mirror image, its quarter turn, the mirror image of that, and so on. */
    public List<Voxels> symmetries(int count, IntUnaryOperator turnValue, IntUnaryOperator mirrorValue) {
        List<Voxels> all = new ArrayList<>(List.of(this));
        for (int i = 1; i < count; i++) {
            all.add(
                    i % 2 == 1
                            ? all.get(i - 1).mirrored(mirrorValue)
                            : all.get(i - 2).turned(turnValue));
        }
        return all;
    }

    /** For values that have no direction. */
    public List<Voxels> symmetries(int count) {
        return symmetries(count, IntUnaryOperator.identity(), IntUnaryOperator.identity());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Voxels that && size.equals(that.size) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
