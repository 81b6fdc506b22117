package de.lokaltreu.api.cashbox.teams;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.members.Person;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record Teammate(Person person, Role role, @Nullable UUID playerId) {}
