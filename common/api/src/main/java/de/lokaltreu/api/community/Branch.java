package de.lokaltreu.api.community;

/** A member and all below. */
public record Branch(int members, int openInvites) {}
