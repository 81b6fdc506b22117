package de.lokaltreu.server;

/** The ways to a member's phone that the operator allows. */
public record Messaging(Optional<SmsGateway> sms, PushOrigins push) {}
