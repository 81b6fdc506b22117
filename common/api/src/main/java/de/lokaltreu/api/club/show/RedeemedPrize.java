package de.lokaltreu.api.club.show;

import de.lokaltreu.api.members.Person;

public record RedeemedPrize(String name, Person winner) {}
