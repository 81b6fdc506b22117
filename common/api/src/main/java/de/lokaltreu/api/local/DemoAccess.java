package de.lokaltreu.api.local;

/** The ways into a demo's throwaway tenant. */
public record DemoAccess(String email, String password, String deviceLink, String cardLink) {}
