package de.lokaltreu.admin.pc;

import java.io.IOException;

/** A system's way of starting the server unasked. It holds from the PC's next start. Both steps block and may be repeated. */
interface Autostart {
    /** When the shop starts. */
    enum Moment {
        WITH_PC,
        AT_SIGN_IN,
        BY_HAND
    }

    Moment register() throws IOException, InterruptedException;

    void remove() throws IOException, InterruptedException;
}
