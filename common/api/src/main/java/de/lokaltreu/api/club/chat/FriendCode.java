package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.wire.Text;

/** As typed, in any case and with spaces or hyphens. */
public record FriendCode(@Text(max = 40) String friendCode) {}
