package de.lokaltreu.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.wire.Binary;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF as a reader gets it. */
public record TestPdf(Binary file) {
    /** What a home printer leaves blank, in points. */
    private static final float MARGIN = 25;

    public TestPdf {
        assertThat(file.mediaType()).isEqualTo("application/pdf");
    }

    /** Each page's text on one line. Fails the test if a letter is outside the printable part of its page. */
    public List<String> pages() throws IOException {
        var reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                assertThat(letter.getX()).isBetween(MARGIN, letter.getPageWidth() - MARGIN - letter.getWidth());
                assertThat(letter.getY()).isBetween(MARGIN, letter.getPageHeight() - MARGIN);
                super.processTextPosition(letter);
            }
        };
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(file.bytes())) {
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(document).replaceAll("[\\s\\h]+", " "));
            }
        }
        return pages;
    }

    public String text() throws IOException {
        return String.join(" ", pages());
    }

    /** At two pixels to the point. */
    public BufferedImage firstPage() throws IOException {
        try (PDDocument document = Loader.loadPDF(file.bytes())) {
            return new PDFRenderer(document).renderImage(0, 2);
        }
    }
}
