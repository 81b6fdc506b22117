package de.lokaltreu.api.club.cloakroom;

import de.lokaltreu.api.wire.Text;

/** Part of the name of a guest who is inside. */
public record NameQuery(@Text(max = 50) String search) {}
