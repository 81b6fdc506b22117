package de.lokaltreu.api.club.birthdays;

import de.lokaltreu.api.members.Person;
import java.util.List;

/** The head count, and who is inside, has a birthday and agreed to be named. */
public record Floor(int inside, List<Person> birthdays) {}
