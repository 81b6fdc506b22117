package de.lokaltreu.admin.reach;

import de.lokaltreu.admin.state.Times;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.reach.Reach;
import de.lokaltreu.desktop.look.Tone;
import de.lokaltreu.desktop.text.Messages;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the tunnel or the certificate is doing, in the owner's words. */
record ReachNews(Tone tone, String text) {
    /** Empty where the server runs neither. */
    static Optional<ReachNews> of(Reach reach, Times times) {
        return Optional.ofNullable(reach.tunnel())
                .map(tunnel -> of(tunnel, times.messages()))
                .or(() -> Optional.ofNullable(reach.certificate()).map(certificate -> of(certificate, times)));
    }

    static boolean awaitsCertificate(Reach reach) {
        return reach.certificate() != null && reach.certificate().expiresAt() == null;
    }

    static boolean isTunnelDown(Reach reach) {
        return reach.tunnel() != null
                && reach.tunnel().state() != Reach.TunnelState.RUNNING
                && !isStarting(reach.tunnel());
    }

    private static boolean isStarting(Reach.Tunnel tunnel) {
        return tunnel.state() == Reach.TunnelState.RESTARTING && tunnel.restarts() == 0;
    }

    private static ReachNews of(Reach.Tunnel tunnel, Messages messages) {
        if (isStarting(tunnel)) {
            return new ReachNews(
                    Tone.INFO,
                    messages.get("reach.tunnel.starting", tunnel.program().command()));
        }
        String text = messages.get(
                Ui.keyOf("reach.tunnel", tunnel.state()), tunnel.program().command());
        return switch (tunnel.state()) {
            case RUNNING -> new ReachNews(Tone.SUCCESS, text);
            case RESTARTING -> new ReachNews(Tone.DANGER, text + quoted(tunnel.lastOutput(), messages));
            case MISSING -> new ReachNews(Tone.DANGER, text);
        };
    }

    private static ReachNews of(Reach.Certificate certificate, Times times) {
        Messages messages = times.messages();
        String failure = quoted(certificate.failure(), messages);
        Instant end = certificate.expiresAt();
        String key;
        Tone tone;
        if (certificate.failure() == null) {
            key = end == null ? "reach.certificate.ordering" : "reach.certificate.valid";
            tone = end == null ? Tone.INFO : Tone.SUCCESS;
        } else {
            key = end == null ? "reach.certificate.refused" : "reach.certificate.unrenewed";
            tone = Tone.DANGER;
        }
        return new ReachNews(
                tone, messages.get(key, certificate.domain(), end == null ? "" : times.day(end)) + failure);
    }

    private static String quoted(@Nullable String words, Messages messages) {
        return words == null || words.isBlank() ? "" : "\n" + messages.get("reach.reported", words.strip());
    }
}
