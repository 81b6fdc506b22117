package de.lokaltreu.admin.community.members;

import de.lokaltreu.admin.community.common.CommunityTexts;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.CommunityMember;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Sanction;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The buttons that change something about a member, each after a question. */
public final class MemberButtons {
    private final ScreenContext context;
    private final Ui ui;
    private final Runnable afterwards;

    public MemberButtons(ScreenContext context, Runnable afterwards) {
        this.context = context;
        this.ui = context.ui();
        this.afterwards = afterwards;
    }

    public Button confirmEmail(CommunityMember member) {
        return ui.button(
                "member.confirm",
                Feather.MAIL,
                () -> context.ask("member.confirm", member.profile().displayName(), CommunityTexts.email(member))
                        .send(
                                () -> changes(member.id()).plainly(VerificationRoutes.CONFIRM_EMAIL),
                                done -> afterwards.run()));
    }

    Button changeRank(CommunityMember member, List<Rank> ranks) {
        return ui.button("member.rank", Feather.AWARD, () -> {
            ObjectProperty<Rank> rank = new SimpleObjectProperty<>(member.rank());
            context.ask("member.rank", member.profile().displayName())
                    .with(ui.field("member.rank.new", Inputs.choice(ranks, rank, each -> ui.textOf("rank", each))))
                    .send(() -> changes(member.id()).rank(rank.get()), done -> afterwards.run());
        });
    }

    Button adjustCredits(Person member) {
        return ui.button("member.credits", Feather.PLUS_CIRCLE, () -> {
            ObjectProperty<MemberChanges.Direction> direction =
                    new SimpleObjectProperty<>(MemberChanges.Direction.GIVE);
            IntegerProperty amount = new SimpleIntegerProperty(1);
            StringProperty reason = new SimpleStringProperty("");
            Node directions = new SegmentedButtons<>(
                    ui, "credits", List.of(MemberChanges.Direction.values()), direction, direction::set);
            context.ask("member.credits", member.displayName())
                    .with(
                            ui.field(
                                    "credits.amount",
                                    Layouts.row(
                                            directions,
                                            Controls.named("credits-number", Inputs.stepper(amount, 1000)))),
                            ui.textField("reason", reason, 200))
                    .send(
                            () -> changes(member.id()).credits(direction.get(), amount.get(), reason.get()),
                            done -> afterwards.run());
        });
    }

    Button warn(Person member) {
        return withReason(
                "member.warn",
                Feather.ALERT_TRIANGLE,
                member,
                reason -> changes(member.id()).withReason(StandingRoutes.WARN, reason));
    }

    Button suspend(Person member) {
        return ui.button("member.suspend", Feather.SLASH, () -> {
            StringProperty reason = new SimpleStringProperty("");
            BooleanProperty ends = new SimpleBooleanProperty();
            IntegerProperty days = new SimpleIntegerProperty(7);
            Node span = Controls.named("suspension-days", Inputs.stepper(days, 3650));
            span.disableProperty().bind(ends.not());
            context.ask("member.suspend", member.displayName())
                    .destructive()
                    .with(
                            ui.paragraphField("reason", reason, 2000),
                            Layouts.row(ui.tick("member.suspend.ends", ends), span))
                    .send(
                            () -> changes(member.id())
                                    .suspend(
                                            reason.get(),
                                            ends.get()
                                                    ? context.shop()
                                                            .today()
                                                            .plusDays(days.get() + 1L)
                                                            .atStartOfDay(context.shop()
                                                                    .zone())
                                                            .toInstant()
                                                    : null),
                            done -> afterwards.run());
        });
    }

    Button note(Person member) {
        return ui.button("member.note", Feather.EDIT_3, () -> {
            StringProperty note = new SimpleStringProperty("");
            context.ask("member.note", member.displayName())
                    .with(ui.paragraphField("review.private", note, 2000))
                    .send(() -> changes(member.id()).note(note.get()), done -> afterwards.run());
        });
    }

    Button rejectAppeal(Sanction sanction) {
        Person member = sanction.member();
        return withReason(
                "appeal.reject",
                Feather.X,
                member,
                reason -> changes(member.id()).rejectAppeal(sanction, reason));
    }

    Button lift(Sanction sanction) {
        Person member = sanction.member();
        String key = sanction.kind() == Sanction.SanctionKind.WARNING ? "warning.lift" : "member.lift";
        return ui.button(key, Feather.UNLOCK, () -> {
            StringProperty reason = new SimpleStringProperty("");
            context.ask(key, member.displayName())
                    .with(ui.paragraphField("reason", reason, 2000))
                    .send(() -> changes(member.id()).lift(sanction, reason.get()), done -> afterwards.run());
        });
    }

    private Button withReason(String key, Ikon icon, Person member, Function<String, Change<MemberFile>> change) {
        return ui.button(key, icon, () -> {
            StringProperty reason = new SimpleStringProperty("");
            context.ask(key, member.displayName())
                    .destructive()
                    .with(ui.paragraphField("reason", reason, 2000))
                    .send(() -> change.apply(reason.get()), done -> afterwards.run());
        });
    }

    private MemberChanges changes(UUID member) {
        return new MemberChanges(context.shop().api(), member);
    }
}
