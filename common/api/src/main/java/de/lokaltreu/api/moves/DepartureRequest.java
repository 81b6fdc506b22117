package de.lokaltreu.api.moves;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.wire.Text;

/** Begins a move to the server that has issued the ticket. */
public record DepartureRequest(
        @Text(max = Registration.MAX_PASSWORD) String password, ArrivalTicket to) {}
