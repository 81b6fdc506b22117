package de.lokaltreu.api.reach;

import de.lokaltreu.api.wire.Text;

public record TestStampCode(@Text(max = 200) String token) {}
