package de.lokaltreu.admin.failures;

import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.desktop.client.StillPending;
import de.lokaltreu.desktop.text.MessageBundle;

/** A failure whose message is already a sentence for the owner. */
public final class UserFacingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UserFacingException(String sentence) {
        // It is expected, so the log needs no stack trace.
        super(sentence, null, false, false);
    }

    /** What to tell the owner about any failure. */
    public static String sentence(Exception failure, MessageBundle messages) {
        if (failure instanceof ApiFailure fromServer) {
            return fromServer.sentence(messages.locale());
        }
        if (failure instanceof StillPending blocked) {
            String earlier = blocked.earlier().sentence(messages.locale(), cause -> sentence(cause, messages));
            return PendingAction.wording(messages.locale()).get("notSent", earlier);
        }
        return failure instanceof UserFacingException
                ? String.valueOf(failure.getMessage())
                : messages.get("failure.unexpected");
    }
}
