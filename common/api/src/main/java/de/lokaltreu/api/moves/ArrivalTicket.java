package de.lokaltreu.api.moves;

import de.lokaltreu.api.reach.ServerAddresses;
import de.lokaltreu.api.wire.Text;

/**
 * The permission to bring one tenant.
 *
 * @param ticket also the key that encrypts the file of this one move
 * @param addresses of the server that has issued it
 */
public record ArrivalTicket(@Text(max = 200) String ticket, ServerAddresses addresses) {}
