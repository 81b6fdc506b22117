package de.lokaltreu.server.areas.stamps.passes.content;

import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.CardDesign;
import de.lokaltreu.api.stamps.CardDetails;
import de.lokaltreu.api.stamps.CardNumber;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.Offer;
import de.lokaltreu.api.stamps.Reward;
import de.lokaltreu.api.stamps.ShopBreak;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardDesigns;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.offer.ShopOffer;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardCodesRecord;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.net.URI;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the passes of one shop, as it is today. */
public record PassComposer(
        PassContent.Shop shop,
        CampaignTerms campaign,
        CardDesign design,
        @Nullable Offer offer) {
    public static PassComposer of(UnitOfWork work, URI serverUrl) {
        CardDesign design =
                CardDesigns.asOf(work.today(), CardDesigns.read(work).get());
        TenantsRecord tenant = work.tenant();
        return new PassComposer(
                new PassContent.Shop(
                        tenant.getId(),
                        tenant.getName(),
                        tenant.getAccentColor(),
                        tenant.getLogoVersion(),
                        design.details().symbol(),
                        serverUrl.toString()),
                ActiveCampaign.terms(work),
                design,
                ShopOffer.today(work).get().orElse(null));
    }

    public PassContent compose(StampCard card, CardCodesRecord code, String language) {
        var texts = new PassTexts(Locale.forLanguageTag(language));
        List<String> waiting = card.rewards().open().stream().map(Reward::label).toList();
        CardState state = card.stateWith(waiting.size());
        LocalDate lastDay = card.expiresOn(design.rules(), waiting.size());
        CardDetails details = design.details();
        ShopBreak closed = details.shopBreak();
        return new PassContent(
                language,
                shop,
                new PassContent.Standing(state.currentStamps(), state.stampsRequired()),
                new PassContent.Code(code.getCode(), CardNumber.readable(code.getNumber())),
                filled(
                        texts.line("waiting", counted(waiting)),
                        texts.line("reward", card.progress().terms().rewardLabel()),
                        texts.line("offer", offer == null ? "" : offer.title())),
                filled(
                        texts.line(
                                "offerText",
                                offer == null || offer.body() == null ? "" : offer.title() + "\n" + offer.body()),
                        texts.line(
                                "break",
                                closed == null
                                        ? ""
                                        : texts.get(
                                                        "break",
                                                        texts.day(closed.firstDay()),
                                                        texts.day(closed.lastDay()),
                                                        closed.text())
                                                .strip()),
                        texts.line(
                                "steps",
                                state.allSteps().stream()
                                        .map(step -> texts.get("step", step.stamps(), step.rewardLabel()))
                                        .collect(Collectors.joining("\n"))),
                        texts.line("owed", state.owed() == 0 ? "" : Integer.toString(state.owed())),
                        texts.line("expires", lastDay == null ? "" : texts.day(lastDay)),
                        texts.line("rules", String.join("\n", design.rules().sentences(texts.locale()))),
                        texts.line("hours", details.openingHours()),
                        texts.line("phone", details.phone()),
                        texts.line("booking", details.bookingUrl()),
                        texts.line("page", Links.card(URI.create(shop.serverUrl()), shop.id()))));
    }

    private static String counted(List<String> labels) {
        return labels.stream()
                .distinct()
                .map(label -> {
                    int count = Collections.frequency(labels, label);
                    return count == 1 ? label : count + " × " + label;
                })
                .collect(Collectors.joining(", "));
    }

    private static List<PassContent.Line> filled(PassContent.Line... lines) {
        return Stream.of(lines).filter(line -> !line.text().isBlank()).toList();
    }
}
