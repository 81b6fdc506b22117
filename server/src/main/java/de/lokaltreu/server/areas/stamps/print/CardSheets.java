package de.lokaltreu.server.areas.stamps.print;

import static de.lokaltreu.server.kernel.files.TextStyle.FAINT_INK;
import static de.lokaltreu.server.kernel.files.TextStyle.INK;
import static de.lokaltreu.server.schema.Tables.CARD_CODES;

import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardRules;
import de.lokaltreu.api.stamps.CardsToPrint;
import de.lokaltreu.api.stamps.NewBlanks;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Language;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.ShopColor;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.files.PageRectangle;
import de.lokaltreu.server.kernel.files.Pdf;
import de.lokaltreu.server.kernel.files.PdfPage;
import de.lokaltreu.server.kernel.files.TextStyle;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.Logo;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Paper cards of 85 × 54 mm, ten on an A4 sheet, with marks for cutting. */
public final class CardSheets {
    private static final ResourceBundle TEXTS =
            Language.bundle("de.lokaltreu.server.areas.stamps.print.cards", Locale.GERMAN);
    private static final float MM = 72 / 25.4f;
    private static final float WIDTH = 85 * MM;
    private static final float HEIGHT = 54 * MM;
    private static final int COLUMNS = 2;
    private static final int ROWS = NewBlanks.ON_A_SHEET / COLUMNS;
    private static final float LEFT = (PdfPage.A4.width() - COLUMNS * WIDTH) / 2;
    private static final float TOP = (PdfPage.A4.height() - ROWS * HEIGHT) / 2;

    private record PaperCard(String code, String number, CampaignTerms terms) {}

    private final String shop;
    private final ShopColor color;
    private final Optional<byte[]> logo;
    private final CardRules rules;

    private CardSheets(UnitOfWork work, CardRules rules) {
        shop = work.tenant().getName();
        color = new ShopColor(Color.decode(work.tenant().getAccentColor()));
        logo = Logo.png(work);
        this.rules = rules;
    }

    public static Binary print(UnitOfWork work, CardsToPrint wanted) {
        if (wanted.cardCodes().isEmpty() || wanted.cardCodes().size() > NewBlanks.MOST) {
            throw Refusal.invalid("cardCodes", "must hold 1 to " + NewBlanks.MOST + " codes");
        }
        Campaign campaign = ActiveCampaign.of(work);
        List<PaperCard> cards = wanted.cardCodes().stream()
                .map(code -> find(work, code, campaign.terms()))
                .toList();
        var sheets = new CardSheets(work, campaign.rules());
        return Pdf.of(TEXTS.getString("title"), pdf -> {
            for (int first = 0; first < cards.size(); first += NewBlanks.ON_A_SHEET) {
                sheets.draw(pdf.addPage(), cards.subList(first, Math.min(cards.size(), first + NewBlanks.ON_A_SHEET)));
            }
        });
    }

    private static PaperCard find(UnitOfWork work, String code, CampaignTerms campaign) {
        CardCodesRecord found = work.sql()
                .fetchOptional(CARD_CODES, CARD_CODES.CODE.eq(TypedCodes.normalise(code)))
                .orElseThrow(() -> Refusal.of(CoreError.TOKEN_INVALID));
        CampaignTerms terms = found.getCardId() == null
                ? campaign
                : StampCard.read(work, found.getCardId()).progress().terms();
        return new PaperCard(found.getCode(), found.getNumber(), terms);
    }

    private void draw(PdfPage page, List<PaperCard> cards) throws IOException {
        cropMarks(page);
        for (int index = 0; index < cards.size(); index++) {
            int row = index / COLUMNS;
            var outline = new PageRectangle(LEFT + index % COLUMNS * WIDTH, TOP + row * HEIGHT, WIDTH, HEIGHT);
            // Nothing reaches the edge, so a cut may be a little off.
            draw(page, cards.get(index), outline.inset(3 * MM));
        }
    }

    private void draw(PdfPage page, PaperCard card, PageRectangle box) throws IOException {
        String smallPrint = Stream.of(PrintedRules.steps(card.terms()), PrintedRules.rules(rules))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
        // The more there is to say, the more room it gets, as long as the code stays easy to read.
        float below = smallPrint.isEmpty() ? 0 : Math.min(16, 5 + smallPrint.length() / 40) * MM;
        if (below > 0) {
            page.fit(
                    smallPrint,
                    TextStyle.of(7, INK).centred(),
                    new PageRectangle(box.left(), box.bottom() - below, box.width(), below));
        }
        float height = box.height() - below;
        float codeEdge = Math.min(38 * MM, height - 5.5f * MM);
        var code = new PageRectangle(box.left() + box.width() - codeEdge, box.top(), codeEdge, codeEdge);
        page.qrCode(card.code(), code);
        page.fit(
                TypedCodes.inFours(card.number(), " "),
                TextStyle.of(12, INK).bold().centred(),
                new PageRectangle(code.left(), code.bottom(), codeEdge, 5.5f * MM));
        float width = box.width() - codeEdge - MM;
        var banner = new PageRectangle(box.left(), box.top(), width, 0.43f * height);
        banner(page, banner);
        int stamps = card.terms().stampsRequired();
        String goal = stamps == 1
                ? TEXTS.getString("goal.one")
                : TEXTS.getString("goal").formatted(stamps);
        page.fit(
                goal,
                TextStyle.of(8, INK).centred(),
                new PageRectangle(box.left(), banner.bottom() + 0.03f * height, width, 0.11f * height));
        page.fit(
                card.terms().rewardLabel(),
                TextStyle.of(11, color.ink()).bold().centred(),
                new PageRectangle(box.left(), banner.bottom() + 0.14f * height, width, 0.27f * height));
        page.fit(
                TEXTS.getString("advice"),
                TextStyle.of(7, FAINT_INK).centred(),
                new PageRectangle(box.left(), banner.bottom() + 0.42f * height, width, 0.15f * height));
    }

    /** A wide logo stands above the name, and any other beside it. */
    private void banner(PdfPage page, PageRectangle banner) throws IOException {
        page.fill(banner, 6, color.fill());
        PageRectangle name = banner.inset(1.5f * MM);
        if (logo.isPresent()) {
            boolean wide = page.aspectOf(logo.get()) > 1.6f;
            float edge = Math.min(11 * MM, name.height());
            PageRectangle tile = wide
                    ? new PageRectangle(name.left(), name.top(), name.width(), 0.6f * name.height())
                    : PageRectangle.square(name.left() + edge / 2, name.centreY(), edge);
            page.fill(tile, 4, Color.WHITE);
            page.picture(logo.get(), tile.inset(0.8f * MM));
            name = wide
                    ? new PageRectangle(name.left(), tile.bottom(), name.width(), name.bottom() - tile.bottom() + MM)
                    : new PageRectangle(name.left() + edge + MM, name.top(), name.width() - edge - MM, name.height());
        }
        page.fit(shop, TextStyle.of(13, color.textOnFill()).bold().centred(), name);
    }

    private static void cropMarks(PdfPage page) throws IOException {
        float length = 5 * MM;
        float gap = 1.5f * MM;
        float thickness = 0.4f;
        for (int column = 0; column <= COLUMNS; column++) {
            for (float top : List.of(TOP - gap - length, TOP + ROWS * HEIGHT + gap)) {
                page.fill(new PageRectangle(LEFT + column * WIDTH - thickness / 2, top, thickness, length), 0, INK);
            }
        }
        for (int row = 0; row <= ROWS; row++) {
            for (float left : List.of(LEFT - gap - length, LEFT + COLUMNS * WIDTH + gap)) {
                page.fill(new PageRectangle(left, TOP + row * HEIGHT - thickness / 2, length, thickness), 0, INK);
            }
        }
    }
}
