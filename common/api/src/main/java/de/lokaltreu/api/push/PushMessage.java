package de.lokaltreu.api.push;

/**
 * What a service worker gets.
 *
 * @param kind the notice's
 * @param path of the page to open
 */
public record PushMessage(String kind, String title, String text, String path) {}
