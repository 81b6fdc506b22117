package de.lokaltreu.kiosk.cloakroom;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.desktop.qr.QrPattern;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.print.Book;
import java.awt.print.PageFormat;
import java.awt.print.Paper;
import java.awt.print.Printable;
import java.util.List;
import javax.print.DocFlavor;
import javax.print.PrintException;
import javax.print.PrintService;
import javax.print.SimpleDoc;
import javax.print.attribute.standard.Media;
import javax.print.attribute.standard.MediaSize;
import javax.print.attribute.standard.MediaSizeName;

/** A ticket on paper. It fits a 58 mm roll, and takes the top left corner of anything wider. Lengths are in points. */
final class PaperTicket implements Printable {
    private static final double MILLIMETRE = 72 / 25.4;
    private static final double MARGIN = 5 * MILLIMETRE;
    private static final double WIDTH = 48 * MILLIMETRE;
    private static final double HEIGHT = 85 * MILLIMETRE;
    private static final Font NUMBER = new Font(Font.SANS_SERIF, Font.BOLD, 44);
    private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 9);

    private final CloakroomItem item;
    private final List<String> heading;
    private final String footer;

    PaperTicket(CloakroomItem item, List<String> heading, String footer) {
        this.item = item;
        this.heading = heading;
        this.footer = footer;
    }

    /** Blocks until the system's print queue has it. */
    void printOn(PrintService printer) throws PrintException {
        Book pages = new Book();
        pages.append(this, pageOf(printer));
        printer.createPrintJob().print(new SimpleDoc(pages, DocFlavor.SERVICE_FORMATTED.PAGEABLE, null), null);
    }

    @Override
    public int print(Graphics graphics, PageFormat page, int index) {
        Graphics2D pen = (Graphics2D) graphics.create();
        pen.translate(page.getImageableX(), page.getImageableY());
        pen.setColor(Color.BLACK);
        String number = Integer.toString(item.number());
        pen.setFont(NUMBER);
        // A number from a device's own range has five digits, and none may be cut off.
        write(
                pen,
                NUMBER.deriveFont((float) (NUMBER.getSize() * Math.min(1, 0.9 * WIDTH / widthOf(pen, number)))),
                number);
        heading.forEach(line -> write(pen, SMALL, line));
        pen.fill(code());
        pen.translate(0, WIDTH);
        write(pen, SMALL, footer);
        pen.dispose();
        return PAGE_EXISTS;
    }

    /** Java's own page has margins of an inch, which leave nothing of a roll. */
    private static PageFormat pageOf(PrintService printer) {
        Paper paper = new Paper();
        MediaSize loaded = printer.getDefaultAttributeValue(Media.class) instanceof MediaSizeName name
                ? MediaSize.getMediaSizeForName(name)
                : null;
        if (loaded == null) {
            paper.setSize(WIDTH + 2 * MARGIN, HEIGHT + 2 * MARGIN);
        } else {
            paper.setSize(loaded.getX(MediaSize.MM) * MILLIMETRE, loaded.getY(MediaSize.MM) * MILLIMETRE);
        }
        // Some drivers give a roll's printable width as its size.
        paper.setImageableArea(Math.max(0, Math.min(MARGIN, (paper.getWidth() - WIDTH) / 2)), MARGIN, WIDTH, HEIGHT);
        PageFormat page = new PageFormat();
        page.setPaper(paper);
        return page;
    }

    /** One centred line, shortened to fit. The pen moves below it. */
    private static void write(Graphics2D pen, Font font, String line) {
        pen.setFont(font);
        String shown = line;
        for (int kept = line.length() - 1; widthOf(pen, shown) > WIDTH; kept--) {
            shown = line.substring(0, kept) + "…";
        }
        pen.drawString(shown, (float) (WIDTH - widthOf(pen, shown)) / 2, font.getSize2D());
        pen.translate(0, font.getSize2D() * 1.3);
    }

    private static double widthOf(Graphics2D pen, String line) {
        return pen.getFontMetrics().getStringBounds(line, pen).getWidth();
    }

    private Path2D code() {
        QrPattern pattern = QrPattern.of(item.ticket());
        double module = WIDTH / pattern.size();
        Path2D dark = new Path2D.Double();
        for (int cell = 0; cell < pattern.size() * pattern.size(); cell++) {
            int across = cell % pattern.size();
            int down = cell / pattern.size();
            if (pattern.isDark(across, down)) {
                dark.append(new Rectangle2D.Double(across * module, down * module, module, module), false);
            }
        }
        return dark;
    }
}
