package de.lokaltreu.server.kernel.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.testing.TestPictures;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureScalerTest {
    @Test
    void whatACameraCalls64MegapixelsIsTaken() throws IOException {
        BufferedImage small =
                ImageIO.read(new ByteArrayInputStream(PictureScaler.toJpeg(TestPictures.png(9280, 6944), 384)));

        assertThat(small).returns(384, BufferedImage::getWidth).returns(287, BufferedImage::getHeight);
    }

    @Test
    void aRowThatIsLongerThanAnyPhotosIsRefused() {
        assertRefused(TestPictures.png(65_536, 1), CoreError.PAYLOAD_TOO_LARGE);
    }

    @Test
    void aPngOfCountlessChunksIsRefused() {
        byte[] png = TestPictures.png(8, 8);
        byte[] emptyChunk = HexFormat.of().parseHex("00000000" + "61624364" + "00000000");
        int afterHeader = 33;
        var padded = new ByteArrayOutputStream();
        padded.write(png, 0, afterHeader);
        for (int chunk = 0; chunk < 100_000; chunk++) {
            padded.writeBytes(emptyChunk);
        }
        padded.write(png, afterHeader, png.length - afterHeader);

        assertRefused(padded.toByteArray(), CoreError.PICTURE_INVALID);
    }

    @Test
    void greyStaysAsDarkAsItWas() throws IOException {
        var grey = new BufferedImage(40, 40, BufferedImage.TYPE_BYTE_GRAY);
        Arrays.fill(((DataBufferByte) grey.getRaster().getDataBuffer()).getData(), (byte) 60);

        assertThat(centre(PictureScaler.write(grey, "png"))).isEqualTo(new Color(60, 60, 60));
    }

    @Test
    void aCmykJpegKeepsItsColour() throws IOException {
        Color red = centre(Base64.getMimeDecoder().decode("""
                /9j/7gAOQWRvYmUAZAAAAAAC/9sAQwADAgIDAgIDAwMDBAMDBAUIBQUEBAUKBwcGCAwKDAwLCgsLDQ4SEA0OEQ4LCxAWEBETFBUV
                FQwPFxgWFBgSFBUU/9sAQwEDBAQFBAUJBQUJFA0LDRQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQU
                FBQUFBQU/8AAFAgACAAIBAERAAIRAQMRAQQRAP/EABUAAQEAAAAAAAAAAAAAAAAAAAcI/8QAFBABAAAAAAAAAAAAAAAAAAAAAP/E
                ABUBAQEAAAAAAAAAAAAAAAAAAAcJ/8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/aAA4EAQACEQMRBAAAPwBAMabiwH//2Q=="""));

        assertThat(red.getRed()).isBetween(190, 210);
        assertThat(List.of(red.getGreen(), red.getBlue())).allMatch(level -> level >= 20 && level <= 40);
    }

    @Test
    void aWebpIsRead() throws IOException {
        assertThat(centre(Base64.getDecoder().decode("UklGRh4AAABXRUJQVlA4TBEAAAAvB8ABAAdQjyLXo/+BiOh/AAA=")))
                .isEqualTo(new Color(200, 30, 30));
    }

    @Test
    void anSvgIsDrawnUnlessItRefersToAnotherFile(@TempDir Path folder) throws IOException {
        Path other = Files.write(folder.resolve("other.png"), TestPictures.png(8, 8));
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 10'><rect width='10' height='10' fill='#c81e1e'/>%s</svg>";

        assertThat(centre(svg.formatted("").getBytes(StandardCharsets.UTF_8))).isEqualTo(new Color(200, 30, 30));
        assertRefused(
                svg.formatted("<image href='" + other.toUri() + "' width='10' height='10'/>")
                        .getBytes(StandardCharsets.UTF_8),
                CoreError.PICTURE_INVALID);
    }

    private static Color centre(byte[] picture) throws IOException {
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(PictureScaler.toPng(picture, 384)));
        return new Color(read.getRGB(read.getWidth() / 2, read.getHeight() / 2));
    }

    private static void assertRefused(byte[] picture, ErrorCode code) {
        assertThatThrownBy(() -> PictureScaler.toPng(picture, 384))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }
}
