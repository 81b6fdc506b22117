package de.lokaltreu.server.operations.backup;

import static de.lokaltreu.server.kernel.files.TextStyle.FAINT_INK;
import static de.lokaltreu.server.kernel.files.TextStyle.INK;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Language;
import de.lokaltreu.server.kernel.files.PageRectangle;
import de.lokaltreu.server.kernel.files.Pdf;
import de.lokaltreu.server.kernel.files.PdfPage;
import de.lokaltreu.server.kernel.files.TextStyle;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.awt.Color;
import java.io.IOException;
import java.util.Locale;
import java.util.ResourceBundle;

/** One page with all that it takes to get the shop back when its PC is gone. */
public final class EmergencySheet {
    private static final ResourceBundle TEXTS =
            Language.bundle("de.lokaltreu.server.operations.backup.sheet", Locale.GERMAN);
    private static final PageRectangle PRINTABLE = PdfPage.A4.inset(56);

    private final Pdf pdf;
    private final PdfPage page;
    private float top = PRINTABLE.top();

    private EmergencySheet(Pdf pdf) throws IOException {
        this.pdf = pdf;
        this.page = pdf.addPage();
    }

    static Binary print(UnitOfWork work, BackupPlan plan, DataFolder data) {
        return Pdf.of(TEXTS.getString("title"), pdf -> {
            var sheet = new EmergencySheet(pdf);
            sheet.write(TEXTS.getString("title"), TextStyle.of(28, INK).bold());
            sheet.fit(TEXTS.getString("of").formatted(work.tenant().getName(), work.today()), 13, 40);
            sheet.section("passphrase");
            sheet.framed(plan.passphrase());
            sheet.section("password");
            sheet.section("where");
            sheet.fit(
                    requireNonNullElse(
                            plan.folder(), TEXTS.getString("noFolder").formatted(DataFolderBackups.folderIn(data))),
                    12,
                    36);
            sheet.section("restore");
            sheet.section("keep");
            sheet.write(TEXTS.getString("commandLine"), TextStyle.of(10, FAINT_INK));
        });
    }

    /** For a tenant on somebody else's server, whose owner's app saves copies of it. */
    public static Binary forCopies(UnitOfWork work, String passphrase) {
        return Pdf.of(TEXTS.getString("copies.title"), pdf -> {
            var sheet = new EmergencySheet(pdf);
            sheet.write(TEXTS.getString("copies.title"), TextStyle.of(28, INK).bold());
            sheet.fit(TEXTS.getString("of").formatted(work.tenant().getName(), work.today()), 13, 40);
            sheet.section("copies.passphrase");
            sheet.framed(passphrase);
            sheet.section("copies.where");
            sheet.section("copies.restore");
            sheet.section("copies.keep");
            sheet.write(TEXTS.getString("copies.commandLine"), TextStyle.of(10, FAINT_INK));
        });
    }

    private void section(String key) throws IOException {
        top += 8;
        write(TEXTS.getString(key + ".heading"), TextStyle.of(15, INK).bold());
        write(TEXTS.getString(key + ".text"), TextStyle.of(12, INK));
    }

    private void write(String text, TextStyle style) throws IOException {
        page.write(text, style, PRINTABLE.left(), top, PRINTABLE.width());
        top += pdf.heightOf(text, style, PRINTABLE.width()) + 6;
    }

    private void fit(String text, float size, float height) throws IOException {
        page.fit(text, TextStyle.of(size, FAINT_INK), nextRow(height));
    }

    private void framed(String text) throws IOException {
        PageRectangle frame = nextRow(64);
        page.fill(frame, 10, INK);
        page.fill(frame.inset(2), 8, Color.WHITE);
        page.fit(text, TextStyle.of(22, INK).bold().centred(), frame.inset(12));
    }

    private PageRectangle nextRow(float height) {
        top += height + 6;
        return new PageRectangle(PRINTABLE.left(), top - height - 6, PRINTABLE.width(), height);
    }
}
