package de.lokaltreu.api.stamps;

public record CardTotals(int cards, int rewardsOpen) {}
