package dev.hamlet.report;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.text.TextFiles;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Small helpers for pictures that need no fonts and no display. */
public final class Picture {
    /** Each digit in five rows of three pixels, one octal digit to a row. */
    private static final List<String> DIGITS =
            TextFiles.words("75557 26227 71747 71717 55711 74717 74757 71111 75757 75717");

    private Picture() {}

    /** One pixel for each column; the colours are ARGB. */
    public static BufferedImage of(Area area, ToIntFunction<Point> colour) {
        BufferedImage image = new BufferedImage(area.width(), area.depth(), BufferedImage.TYPE_INT_ARGB);
        area.forEach(p -> image.setRGB(p.x() - area.minX(), p.z() - area.minZ(), colour.applyAsInt(p)));
        return image;
    }

    static int opaque(int colour) {
        return 0xFF000000 | colour;
    }

    static BufferedImage enlarged(BufferedImage small, int zoom) {
        return of(
                Area.sized(0, 0, small.getWidth() * zoom, small.getHeight() * zoom),
                p -> small.getRGB(p.x() / zoom, p.z() / zoom));
    }

    static void fill(BufferedImage image, Area pixels, int colour) {
        pixels.intersection(Area.sized(0, 0, image.getWidth(), image.getHeight()))
                .forEach(p -> image.setRGB(p.x(), p.z(), opaque(colour)));
    }

    /** White digits on a plate. */
    static void number(BufferedImage image, int number, Point middle, int plate) {
        int dot = 4;
        String digits = String.valueOf(number);
        Area text = Area.sized(
                middle.x() - 2 * dot * digits.length(), middle.z() - 2 * dot, (4 * digits.length() - 1) * dot, 5 * dot);
        fill(image, text.grown(dot), plate);
        for (int i = 0; i < digits.length(); i++) {
            for (Point p : Area.sized(0, 0, 3, 5)) {
                if (((DIGITS.get(digits.charAt(i) - '0').charAt(p.z()) - '0') & (4 >> p.x())) != 0) {
                    Area spot = Area.sized(text.minX() + (4 * i + p.x()) * dot, text.minZ() + p.z() * dot, dot, dot);
                    fill(image, spot, 0xFFFFFF);
                }
            }
        }
    }

    public static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
