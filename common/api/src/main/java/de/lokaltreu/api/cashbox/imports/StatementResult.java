package de.lokaltreu.api.cashbox.imports;

/** Of a bank statement's rows: those that are new, were loaded before, or are skipped as pending. */
public record StatementResult(int added, int known, int pending) {}
