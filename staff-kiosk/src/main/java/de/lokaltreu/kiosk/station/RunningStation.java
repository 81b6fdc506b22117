package de.lokaltreu.kiosk.station;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The job that a paired kiosk does. */
public interface RunningStation extends AutoCloseable {

    Node view();

    /** Whether it shows nothing that staff still need, so that the shell may take the screen. */
    ObservableValue<Boolean> idle();

    @Override
    void close();
}
