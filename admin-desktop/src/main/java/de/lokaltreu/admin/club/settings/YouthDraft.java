package de.lokaltreu.admin.club.settings;

import de.lokaltreu.admin.state.Typed;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.club.settings.ClubSettingsChange;
import de.lokaltreu.api.club.settings.YouthRules;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** How long minors may stay, and with whom. */
final class YouthDraft implements Draft<YouthRules> {
    final BooleanProperty curfew = new SimpleBooleanProperty();
    final StringProperty curfewAt = new SimpleStringProperty("");
    final IntegerProperty reminderMinutes = new SimpleIntegerProperty(0);
    final BooleanProperty admitsChildren = new SimpleBooleanProperty();
    /** Whether minors could stay alone past midnight, which JuSchG §§ 4 and 5 rule out. */
    final BooleanBinding laxerThanTheLaw = Bindings.createBooleanBinding(
            () -> !curfew.get()
                    || Typed.time(curfewAt.get())
                            .filter(YouthDraft::isAfterMidnight)
                            .isPresent(),
            curfew,
            curfewAt);

    @Override
    public YouthRules partOf(ClubSettings settings) {
        return settings.youth();
    }

    @Override
    public ClubSettingsChange changeTo(YouthRules youth) {
        return new ClubSettingsChange(null, null, null, youth, null, null, null);
    }

    @Override
    public void fill(YouthRules stored) {
        curfew.set(stored.curfew());
        curfewAt.set(stored.curfewAt());
        reminderMinutes.set(stored.reminderMinutes());
        admitsChildren.set(stored.admitsChildren());
    }

    @Override
    public YouthRules typed() {
        String time = Typed.time(curfewAt.get()).map(LocalTime::toString).orElse(curfewAt.get());
        return new YouthRules(curfew.get(), time, reminderMinutes.get(), admitsChildren.get());
    }

    @Override
    public List<Observable> inputs() {
        return List.of(curfew, curfewAt, reminderMinutes, admitsChildren);
    }

    @Override
    public Optional<String> complaint() {
        return Typed.time(curfewAt.get()).isEmpty() ? Optional.of("youth.curfewAt.invalid") : Optional.empty();
    }

    private static boolean isAfterMidnight(LocalTime time) {
        return time.isAfter(LocalTime.MIDNIGHT) && time.isBefore(LocalTime.NOON);
    }
}
