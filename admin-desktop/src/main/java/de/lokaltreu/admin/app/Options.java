package de.lokaltreu.admin.app;

import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.local.ServerCommand;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.desktop.text.Messages;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the app was started.
 *
 * @param demo whether to sign in to the demo that runs on the data folder
 * @param language null for the one that the owner last chose
 */
public record Options(
        DataFolder data,
        ServerCommand server,
        boolean demo,
        @Nullable Locale language) {

    public static Messages messagesIn(Locale language) {
        return Messages.of("de.lokaltreu.admin.messages", language);
    }

    public Messages messages(Preferences preferences) {
        return messagesIn(Optional.ofNullable(language)
                .or(() -> preferences.get(Preferences.Key.LANGUAGE).map(Locale::forLanguageTag))
                .orElse(Locale.GERMAN));
    }
}
