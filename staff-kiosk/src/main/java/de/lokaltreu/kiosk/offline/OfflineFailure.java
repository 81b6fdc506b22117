package de.lokaltreu.kiosk.offline;

import de.lokaltreu.desktop.text.MessageBundle;
import org.jspecify.annotations.Nullable;

/** Why a station cannot do something without the server. The message is the key of its sentence. */
public final class OfflineFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OfflineFailure(String key, @Nullable Throwable cause) {
        super(key, cause);
    }

    public String sentence(MessageBundle text) {
        return text.get(String.valueOf(getMessage()));
    }
}
