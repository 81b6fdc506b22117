package de.lokaltreu.api.tenants;

import java.util.List;

/** The areas that are to be on. One that is switched off keeps its data. */
public record AreaChoice(List<AreaName> areas) {}
