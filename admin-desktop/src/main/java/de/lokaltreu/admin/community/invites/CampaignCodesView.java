package de.lokaltreu.admin.community.invites;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.community.common.Badges;
import de.lokaltreu.admin.events.ComingEvents;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CampaignCode;
import de.lokaltreu.api.community.CampaignLimits;
import de.lokaltreu.api.community.CommunityLiveEvent;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.InviteState;
import de.lokaltreu.api.events.Event;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.MergePatch;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The codes for many, with their uses as they happen. */
public final class CampaignCodesView extends StackPane {
    private final ScreenContext context;
    private final Ui ui;
    private final ApiClient api;
    private final PagedList<CampaignCode> codes;

    public CampaignCodesView(ScreenContext context) {
        this.context = context;
        ui = context.ui();
        api = context.shop().api();
        codes = watch(context.shop(), context.scope());
        Submission opening = new Submission(context.scope());
        Button make =
                ui.button("code.make", Feather.PLUS, () -> opening.run(() -> ComingEvents.read(api), this::askToMake));
        Region list = RowList.paged(ui, codes, this::row, ui.empty("codes.empty", Feather.HASH));
        getChildren().add(Layouts.page(ui, "codes", Layouts.column(ui.errorOf(opening), list), Controls.primary(make)));
    }

    public static PagedList<CampaignCode> watch(ShopContext shop, Scope scope) {
        return new PagedList<>(
                shop,
                scope,
                cursor -> shop.api().call(InviteRoutes.CAMPAIGNS, new PageQuery(cursor)),
                CommunityLiveEvent.COMMUNITY_CHANGED);
    }

    private Node row(CampaignCode code) {
        String facts = DetailsPane.line(
                code.purpose(),
                code.eventTitle() == null ? null : ui.text("code.forEvent", code.eventTitle()),
                ui.text("invite.until", context.times().spoken(code.expiresAt())));
        Node words = Layouts.grown(
                new VBox(2, Controls.text(code.code(), "invite-code"), Controls.text(facts, "muted", "hint")));
        Node uses = Controls.styled(
                new VBox(
                        4,
                        Controls.text(ui.text("code.uses", code.uses(), code.maxUses(), code.verified()), "hint"),
                        new ProgressBar((double) code.uses() / code.maxUses())),
                "uses");
        HBox end = Controls.styled(Layouts.row(Badges.state(ui, "code", code.state())), "code-state");
        if (code.state() == InviteState.OPEN) {
            end.getChildren()
                    .addAll(
                            ui.quiet("share", Feather.SHARE_2, () -> share(code)),
                            ui.quiet("code.end", Feather.SLASH, () -> askToEnd(code)));
        }
        if (code.state() != InviteState.CLOSED) {
            end.getChildren().add(1, ui.quiet("code.change", Feather.EDIT_2, () -> askToChange(code)));
        }
        return Layouts.row(words, uses, end);
    }

    private void askToMake(List<Event> events) {
        CampaignCodeDraft draft = new CampaignCodeDraft();
        Node unit = new SegmentedButtons<>(
                ui, "code.unit", List.of(CampaignCodeDraft.Unit.values()), draft.unit, draft.unit::set);
        ComboBox<Optional<Event>> event = Inputs.optional(
                events,
                draft.event,
                ui.text("code.event.none"),
                each -> DetailsPane.line(
                        context.times().day(each.details().startsAt()),
                        each.details().title()));
        event.setMaxWidth(Double.MAX_VALUE);
        context.ask("code.make")
                .with(
                        Layouts.columns(
                                ui.textField("code.text", draft.code, 40),
                                ui.field("code.maxUses", Inputs.stepper(draft.maxUses, CampaignCodeDraft.MAX_USES))),
                        ui.textField("code.purpose", draft.purpose, 200),
                        ui.field(
                                "code.validity",
                                Layouts.row(
                                        Controls.named(
                                                "code-span",
                                                Inputs.stepper(draft.validity, CampaignCodeDraft.Unit.DAYS.max)),
                                        unit)))
                .withIf(!events.isEmpty(), ui.field("code.event", event))
                .send(() -> draft.making(api), made -> {
                    codes.read.reload();
                    share(made);
                });
    }

    /** Only what was changed is sent, so that the end keeps its time of day unless another day is chosen. */
    private void askToChange(CampaignCode code) {
        ZoneId zone = context.shop().zone();
        LocalDate lastDay = LocalDate.ofInstant(code.expiresAt().minusMillis(1), zone);
        IntegerProperty maxUses = new SimpleIntegerProperty(code.maxUses());
        ObjectProperty<@Nullable LocalDate> day = new SimpleObjectProperty<>(lastDay);
        context.ask("code.change", code.code())
                .with(Layouts.columns(
                        ui.field("code.maxUses", Inputs.stepper(maxUses, CampaignCodeDraft.MAX_USES)),
                        ui.field("code.lastDay", Inputs.day(ui, day))))
                .send(
                        () -> {
                            LocalDate chosen = requireNonNullElse(day.get(), lastDay);
                            Instant end = chosen.equals(lastDay)
                                    ? code.expiresAt()
                                    : chosen.plusDays(1).atStartOfDay(zone).toInstant();
                            MergePatch<CampaignLimits> changes = MergePatch.between(
                                    new CampaignLimits(code.maxUses(), code.expiresAt()),
                                    new CampaignLimits(maxUses.get(), end));
                            return Change.of(
                                    sender -> sender.sendOn(api, InviteRoutes.PATCH_CAMPAIGN, code.id(), changes));
                        },
                        changed -> codes.read.reload());
    }

    private void askToEnd(CampaignCode code) {
        context.ask("code.end", code.code())
                .destructive()
                .send(
                        () -> Change.of(sender -> sender.sendOn(api, InviteRoutes.DEACTIVATE_CAMPAIGN, code.id())),
                        ended -> codes.read.reload());
    }

    private void share(CampaignCode code) {
        SharedCode.show(
                context,
                "code.share",
                code.code(),
                requireNonNull(code.linkUrl()),
                code.expiresAt(),
                CodeFlyer.saving(context, code));
    }
}
