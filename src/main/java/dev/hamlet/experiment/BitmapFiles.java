package dev.hamlet.experiment;

import static java.util.Objects.requireNonNull;

import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.geom.Area;
import dev.hamlet.report.Picture;
import dev.hamlet.text.FileLimit;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Voxels;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Pictures as the solver sees them: one number for each colour. */
public final class BitmapFiles {
    /** The longest side of a sample, in pixels. */
    public static final int MAX_SIDE = 256;

    private BitmapFiles() {}

    /** The size is checked before any pixel is decoded. */
    public static Voxels read(Path file) {
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            FileLimit.PICTURE.check(file);
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new UsageException(file + " is not a picture. Give a PNG file.");
            }
            ImageReader reader = readers.next();
            // Comments in a PNG are compressed, and may unpack to any size.
            reader.setInput(in, true, true);
            Extent size = Extent.flat(reader.getWidth(0), reader.getHeight(0));
            if (Math.max(size.x(), size.z()) > MAX_SIDE) {
                throw new UsageException(file + " is " + size.x() + "x" + size.z() + " pixels, and a sample may have "
                        + MAX_SIDE + " a side. Cut out a small part of it.");
            }
            BufferedImage image = reader.read(0);
            // Fully transparent pixels look alike, whatever colour an editor left in them.
            return Voxels.of(size, (x, y, z) -> image.getRGB(x, z) >>> 24 == 0 ? 0 : image.getRGB(x, z));
        } catch (IOException e) {
            throw new UsageException("Cannot read " + file + ": " + WorkFailedException.describe(e, file)
                    + ". Check that it is a whole PNG file.");
        }
    }

    /** Refuses a name that is no PNG's, and the sample itself. */
    public static void checkTarget(Path file, Path sample) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png") || Files.isDirectory(file)) {
            throw new UsageException("--out takes a file whose name ends in .png, not " + file + ".");
        }
        try {
            if (Files.exists(file) && Files.isSameFile(file, sample)) {
                throw new UsageException("--out is the sample itself. Choose another name.");
            }
        } catch (IOException e) {
            throw new WorkFailedException("write " + file, e, "Choose another place.");
        }
    }

    public static void write(Voxels picture, Path file) {
        Extent size = picture.size();
        BufferedImage image = Picture.of(Area.sized(0, 0, size.x(), size.z()), p -> picture.get(p.x(), 0, p.z()));
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(file, Picture.png(image));
        } catch (IOException e) {
            throw new WorkFailedException("write " + file, e, "Choose another place, or make room.");
        }
    }
}
