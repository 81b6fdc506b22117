package de.lokaltreu.admin.reach;

import de.lokaltreu.api.reach.TunnelProgram;
import org.jspecify.annotations.Nullable;

/** What brings a tunnel's requests to this PC. */
enum Connector {
    CLOUDFLARED(TunnelProgram.CLOUDFLARED),
    FRPC(TunnelProgram.FRPC),
    /** A proxy such as Caddy, which the server does not start. */
    OTHER(null);

    final @Nullable TunnelProgram program;

    Connector(@Nullable TunnelProgram program) {
        this.program = program;
    }

    static Connector of(@Nullable TunnelProgram program) {
        return program == null ? OTHER : valueOf(program.name());
    }
}
