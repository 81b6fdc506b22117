package de.lokaltreu.api.club.settings;

/** A no ends the proposal, whoever made it. */
public record ProposalAnswer(boolean agree) {}
