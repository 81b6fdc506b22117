package de.lokaltreu.server.platform.live;

import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.wire.ErrorCode;

/** What the open connections of one audience are to do after a commit. */
public sealed interface Signal {

    Topic topic();

    /** Pass an event on to the client. */
    record Tell(Topic topic, LiveEvent event) implements Signal {}

    /** Close, because the credential no longer holds. */
    record Dismiss(Topic topic, ErrorCode reason) implements Signal {}

    /** Listen to another topic as well. */
    record Follow(Topic topic, Topic other) implements Signal {}
}
