package de.lokaltreu.api.plans;

public record PlanChoice(PlanName plan) {}
