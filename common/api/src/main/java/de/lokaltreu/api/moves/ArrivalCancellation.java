package de.lokaltreu.api.moves;

import de.lokaltreu.api.wire.Text;

/** To be sent only once the old server has confirmed that the move is off. */
public record ArrivalCancellation(@Text(max = 200) String ticket) {}
