package de.lokaltreu.server;

import de.lokaltreu.server.platform.push.PushOrigins;
import de.lokaltreu.server.platform.sms.SmsGateway;
import java.util.Optional;

/** The ways to a member's phone that the operator allows. */
public record Messaging(Optional<SmsGateway> sms, PushOrigins push) {}
