package de.lokaltreu.api.club.orders;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.BAR;
import static de.lokaltreu.api.wire.Caller.MEMBER;
import static de.lokaltreu.api.wire.Caller.WAITER;

import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.MergePatch;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Products and orders. No route records a payment. */
public final class OrderRoutes {
    public static final Route<None, Page<Product>> PRODUCTS = Route.get(
                    "/v1/club/products", "All products, by category and name")
            .by(ADMIN, BAR, WAITER)
            .answersPageOf(Product.class);

    public static final Route<ProductDetails, Product> ADD_PRODUCT = Route.post("/v1/club/products", "Add a product")
            .by(ADMIN)
            .takes(ProductDetails.class)
            .answers(201, Product.class);

    public static final Route<ProductDetails, Product> CHANGE_PRODUCT = Route.put(
                    "/v1/club/products/{id}", "Change a product")
            .by(ADMIN)
            .takes(ProductDetails.class)
            .answers(200, Product.class);

    public static final Route<MergePatch<ProductDetails>, Product> PATCH_PRODUCT = Route.patchFor(CHANGE_PRODUCT);

    public static final Route<None, None> DELETE_PRODUCT = Route.delete(
                    "/v1/club/products/{id}", "Delete a product; its orders stay")
            .by(ADMIN)
            .answersNothing();

    public static final Route<Availability, Product> SET_AVAILABLE = Route.put(
                    "/v1/club/products/{id}/availability", "Mark a product as sold out, or as back")
            .by(BAR, ADMIN)
            .takes(Availability.class)
            .answers(200, Product.class);

    public static final Route<Binary, Product> SET_PICTURE = Route.put(
                    "/v1/club/products/{id}/picture", "Set the picture from " + Binary.PICTURE)
            .by(ADMIN)
            .takes(Binary.class)
            .answers(200, Product.class);

    public static final Route<None, Product> REMOVE_PICTURE = Route.delete(
                    "/v1/club/products/{id}/picture", "Remove the picture")
            .by(ADMIN)
            .answers(200, Product.class);

    public static final Route<None, Binary> PICTURE = Route.get(
                    "/v1/club/products/{id}/picture", "A product's picture as JPEG")
            .by(MEMBER, BAR, WAITER)
            .answers(200, Binary.class);

    public static final Route<None, Menu> MENU = Route.get(
                    "/v1/club/menu", "The products, with what the guest may not order and why")
            .by(MEMBER)
            .answers(200, Menu.class);

    public static final Route<NewOrder, Order> PLACE = Route.post("/v1/club/orders", "Order")
            .by(MEMBER, WAITER)
            .takes(NewOrder.class)
            .answers(201, Order.class);

    public static final Route<PageQuery, Page<Order>> OWN = Route.get(
                    "/v1/club/me/orders", "The guest's orders, the newest first")
            .by(MEMBER)
            .takes(PageQuery.class)
            .answersPageOf(Order.class);

    public static final Route<None, Order> WITHDRAW = Route.post(
                    "/v1/club/me/orders/{id}/cancellation", "Cancel one's own order, while nobody has taken it")
            .by(MEMBER)
            .answers(200, Order.class);

    public static final Route<OrderQuery, Page<Order>> QUEUE = Route.get(
                    "/v1/club/orders", "The queue, or the orders that are done")
            .by(BAR, WAITER, ADMIN)
            .takes(OrderQuery.class)
            .answersPageOf(Order.class);

    public static final Route<OrderStep, Order> ADVANCE = Route.post(
                    "/v1/club/orders/{id}/steps", "Take an order to its next status")
            .by(BAR, WAITER, ADMIN)
            .takes(OrderStep.class)
            .answers(200, Order.class);

    public static final Route<None, Order> UNDO_SERVING = Route.post(
                    "/v1/club/orders/{id}/undo",
                    "Make an order ready again that was marked as served within the last 15 minutes")
            .by(BAR, WAITER, ADMIN)
            .answers(200, Order.class);

    private OrderRoutes() {}
}
