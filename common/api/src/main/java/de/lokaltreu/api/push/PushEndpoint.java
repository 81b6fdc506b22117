package de.lokaltreu.api.push;

import de.lokaltreu.api.wire.Text;

public record PushEndpoint(@Text(max = 2000) String endpoint) {}
