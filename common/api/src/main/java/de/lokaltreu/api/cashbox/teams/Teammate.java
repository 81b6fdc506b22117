package de.lokaltreu.api.cashbox.teams;

import org.jspecify.annotations.Nullable;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.accounts.Role;
import java.util.UUID;

public record Teammate(Person person, Role role, @Nullable UUID playerId) {}
