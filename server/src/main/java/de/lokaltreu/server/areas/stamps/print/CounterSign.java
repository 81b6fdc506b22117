package de.lokaltreu.server.areas.stamps.print;

import static de.lokaltreu.server.kernel.files.TextStyle.FAINT_INK;
import static de.lokaltreu.server.kernel.files.TextStyle.INK;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardRules;
import de.lokaltreu.api.stamps.PaperSize;
import de.lokaltreu.api.stamps.RewardStep;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Language;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.ShopColor;
import de.lokaltreu.server.areas.stamps.card.StampRules;
import de.lokaltreu.server.kernel.files.PageRectangle;
import de.lokaltreu.server.kernel.files.Pdf;
import de.lokaltreu.server.kernel.files.PdfPage;
import de.lokaltreu.server.kernel.files.TextStyle;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.Logo;
import de.lokaltreu.server.platform.tenants.ShopWifi;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** The sign for the counter. Its QR opens a customer's card and never stamps, so it may stand there for good. */
public final class CounterSign {
    private static final ResourceBundle TEXTS =
            Language.bundle("de.lokaltreu.server.areas.stamps.print.sign", Locale.GERMAN);

    /** Home printers leave the edge of the paper blank. */
    private static final PageRectangle PRINTABLE = PdfPage.A4.inset(32);

    private static final int STEPS = 3;
    private static final float WIDEST_LOGO = 2.4f;

    private final PdfPage page;
    private final ShopColor color;

    private CounterSign(PdfPage page, ShopColor color) {
        this.page = page;
        this.color = color;
    }

    public static Binary print(UnitOfWork work, PublicAddress address, PaperSize size) {
        StampRules rules = ActiveCampaign.rules(work);
        var color = new ShopColor(Color.decode(work.tenant().getAccentColor()));
        return Pdf.of(TEXTS.getString("title"), pdf -> {
            var sign = new CounterSign(
                    pdf.addPage(
                            switch (size) {
                                case A4 -> PDRectangle.A4;
                                case A5 -> PDRectangle.A5;
                                case A6 -> PDRectangle.A6;
                            }),
                    color);
            sign.banner(work.tenant().getName(), Logo.png(work));
            sign.campaign(rules.terms());
            sign.codes(
                    Links.card(address.url(), work.tenantId()),
                    address.isHttps() ? null : ShopWifi.of(work).orElse(null));
            sign.steps();
            sign.smallPrint(address.isHttps(), rules.rules());
        });
    }

    private void banner(String shop, Optional<byte[]> logo) throws IOException {
        var banner = new PageRectangle(PRINTABLE.left(), PRINTABLE.top(), PRINTABLE.width(), 150);
        page.fill(banner, 20, color.fill());
        PageRectangle words = banner.inset(20);
        if (logo.isPresent()) {
            var tile = new PageRectangle(
                    words.left(),
                    words.top(),
                    words.height() * Math.max(1, Math.min(WIDEST_LOGO, page.aspectOf(logo.get()))),
                    words.height());
            page.fill(tile, 14, Color.WHITE);
            page.picture(logo.get(), tile.inset(9));
            float taken = tile.width() + 18;
            words = new PageRectangle(words.left() + taken, words.top(), words.width() - taken, words.height());
        }
        page.fit(shop, TextStyle.of(42, color.textOnFill()).bold().centred(), words);
    }

    private void campaign(CampaignTerms terms) throws IOException {
        int stamps = terms.stampsRequired();
        page.fit(TEXTS.getString("headline"), TextStyle.of(30, INK).bold().centred(), row(200, 40));
        String goal = stamps == 1
                ? TEXTS.getString("goal.one")
                : TEXTS.getString("goal").formatted(stamps);
        page.fit(goal, TextStyle.of(17, INK).centred(), row(250, 24));
        TextStyle reward = TextStyle.of(28, color.ink()).bold().centred();
        if (terms.steps().isEmpty()) {
            page.fit(terms.rewardLabel(), reward, row(274, 50));
        } else {
            page.fit(terms.rewardLabel(), reward, row(272, 36));
            page.fit(PrintedRules.steps(terms), TextStyle.of(14, INK).centred(), row(308, 24));
        }
        stampFields(terms, row(332, 54));
    }

    /** The fields of a paper card, with a star in each that earns a reward. */
    private void stampFields(CampaignTerms terms, PageRectangle space) throws IOException {
        int count = terms.stampsRequired();
        List<Integer> steps = terms.steps().stream().map(RewardStep::stamps).toList();
        int rows = count > 16 ? 2 : 1;
        int perRow = (count + rows - 1) / rows;
        float pitch = Math.min(Math.min(46, space.height() / rows), space.width() / perRow);
        for (int index = 0; index < count; index++) {
            int row = index / perRow;
            int inRow = Math.min(perRow, count - row * perRow);
            PageRectangle field = PageRectangle.square(
                    space.centreX() + (index % perRow - (inRow - 1) / 2f) * pitch,
                    space.centreY() + (row - (rows - 1) / 2f) * pitch,
                    pitch * 0.82f);
            page.fill(field, pitch, color.ink());
            if (index < count - 1 && !steps.contains(index + 1)) {
                page.fill(field.inset(pitch / 28), pitch, Color.WHITE);
                page.fit(
                        String.valueOf(index + 1),
                        TextStyle.of(pitch * 0.36f, color.ink()).centred(),
                        field);
            } else {
                page.fill(star(field.inset(pitch / 8)), Color.WHITE);
            }
        }
    }

    private static Shape star(PageRectangle box) {
        var star = new Path2D.Double();
        star.moveTo(box.centreX(), box.top());
        for (int corner = 1; corner < 10; corner++) {
            double reach = box.width() * (corner % 2 == 0 ? 0.5 : 0.21);
            double angle = corner * Math.PI / 5;
            star.lineTo(box.centreX() + reach * Math.sin(angle), box.centreY() - reach * Math.cos(angle));
        }
        star.closePath();
        return star;
    }

    private void codes(String link, @Nullable ShopWifi wifi) throws IOException {
        if (wifi == null) {
            code(link, PageRectangle.square(PRINTABLE.centreX(), 520, 250), TEXTS.getString("scan"));
        } else {
            // Far apart, so that a camera sees one at a time.
            code(
                    wifi.qrText(),
                    PageRectangle.square(PRINTABLE.left() + 122, 515, 200),
                    TEXTS.getString("scan.wifi").formatted(wifi.name()));
            code(
                    link,
                    PageRectangle.square(PRINTABLE.left() + PRINTABLE.width() - 122, 515, 200),
                    TEXTS.getString("scan.then"));
        }
    }

    private void code(String text, PageRectangle frame, String caption) throws IOException {
        page.fill(frame, 20, color.ink());
        page.fill(frame.inset(4), 16, Color.WHITE);
        page.qrCode(text, frame.inset(10));
        page.fit(
                caption,
                TextStyle.of(17, INK).bold().centred(),
                new PageRectangle(frame.left() - 20, frame.bottom() + 4, frame.width() + 40, 680 - frame.bottom()));
    }

    private void steps() throws IOException {
        float width = PRINTABLE.width() / STEPS;
        for (int step = 1; step <= STEPS; step++) {
            var words = new PageRectangle(PRINTABLE.left() + (step - 1) * width + 14, 724, width - 28, 38);
            PageRectangle number = PageRectangle.square(words.centreX(), 707, 26);
            page.fill(number, 13, color.ink());
            page.fit(String.valueOf(step), TextStyle.of(14, Color.WHITE).bold().centred(), number);
            page.fit(TEXTS.getString("step." + step), TextStyle.of(12.5f, INK).centred(), words);
        }
    }

    /** Without HTTPS the server is one in the shop's own network. */
    private void smallPrint(boolean onTheInternet, CardRules rules) throws IOException {
        String text = TEXTS.getString("promise") + "\n" + TEXTS.getString(onTheInternet ? "paper" : "wifi");
        TextStyle style = TextStyle.of(11.5f, FAINT_INK).centred();
        // The owner's own small print stands on the card. Here it could not be read in A6.
        String sentences = PrintedRules.rules(
                new CardRules(rules.bonusDays(), rules.welcomeStamp(), rules.expiresAfterMonths(), ""));
        if (sentences.isEmpty()) {
            page.write(text, style, PRINTABLE.left(), 778, PRINTABLE.width());
        } else {
            page.fit(sentences + " " + text, style, row(766, 52));
        }
    }

    private static PageRectangle row(float top, float height) {
        return new PageRectangle(PRINTABLE.left() + 12, top, PRINTABLE.width() - 24, height);
    }
}
