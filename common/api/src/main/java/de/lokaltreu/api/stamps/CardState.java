package de.lokaltreu.api.stamps;

/** {@code currentStamps} is always below {@code stampsRequired}: a full card turns into a reward at once. */
public record CardState(int currentStamps, int stampsRequired, int rewardsAvailable) {}
