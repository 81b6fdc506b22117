package de.lokaltreu.admin.app;

import de.lokaltreu.admin.local.AppPreferences;
import de.lokaltreu.admin.local.ServerLaunchCommand;
import de.lokaltreu.admin.pc.Installation;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.desktop.text.MessageBundle;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the app was started.
 *
 * @param demo whether to sign in to the demo that runs on the data folder
 * @param language null for the one that the owner last chose
 * @param installation empty in a checkout
 * @param service the one that the app offers first
 */
public record OwnerOptions(
        DataFolder data,
        ServerLaunchCommand server,
        boolean demo,
        @Nullable Locale language,
        Optional<Installation> installation,
        Optional<URI> service) {

    public OwnerOptions(DataFolder data, ServerLaunchCommand server, boolean demo, @Nullable Locale language) {
        this(data, server, demo, language, Optional.empty(), Optional.empty());
    }

    public static MessageBundle messagesIn(Locale language) {
        return MessageBundle.of("de.lokaltreu.admin.messages", language)
                .and("de.lokaltreu.admin.access")
                .and("de.lokaltreu.admin.hosting")
                .and("de.lokaltreu.admin.moving")
                .and("de.lokaltreu.admin.members")
                .and("de.lokaltreu.admin.events")
                .and("de.lokaltreu.admin.community")
                .and("de.lokaltreu.admin.club")
                .and("de.lokaltreu.admin.cashbox");
    }

    public MessageBundle messages(AppPreferences preferences) {
        return messagesIn(Optional.ofNullable(language)
                .or(() -> preferences.get(AppPreferences.Key.LANGUAGE).map(Locale::forLanguageTag))
                .orElse(Locale.GERMAN));
    }
}
