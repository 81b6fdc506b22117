package de.lokaltreu.api.club.orders;

/**
 * The next status. The bar takes an open order ({@code preparing}), makes it {@code ready}, and may cancel it until it
 * is {@code served}. A waiter serves a ready one, and cancels an open one.
 */
public record OrderStep(OrderStatus status) {}
