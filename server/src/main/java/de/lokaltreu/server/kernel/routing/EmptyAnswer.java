package de.lokaltreu.server.kernel.routing;

/** A success without a body, and with another status than its route's. */
public record EmptyAnswer(int status) {}
