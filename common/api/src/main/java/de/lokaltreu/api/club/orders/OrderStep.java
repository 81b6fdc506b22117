package de.lokaltreu.api.club.orders;

/**
 * The next status. The bar takes an open order ({@code preparing}), makes it {@code ready}, and may cancel it until it
 * is {@code served}. A waiter serves a ready one, and cancels one that is open or must not be served.
 */
public record OrderStep(OrderStatus status) {}
