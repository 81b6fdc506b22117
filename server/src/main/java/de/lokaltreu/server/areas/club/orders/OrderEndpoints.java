package de.lokaltreu.server.areas.club.orders;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.platform.messaging.sms.TextMessages;

/** The routes of products and orders. */
public final class OrderEndpoints {

    private OrderEndpoints() {}

    public static void addTo(Endpoints endpoints, TextMessages sms) {
        endpoints.add(
                OrderRoutes.PRODUCTS,
                call -> Page.whole(Products.all(call.work())).map(Products::describe));
        endpoints.add(OrderRoutes.ADD_PRODUCT, (call, details) -> Products.add(call.work(), details));
        endpoints.addWithPatch(
                OrderRoutes.CHANGE_PRODUCT,
                call -> Products.details(call.work(), call.id()),
                (call, details) -> Products.change(call.work(), call.id(), details));
        endpoints.add(OrderRoutes.DELETE_PRODUCT, call -> Products.delete(call.work(), call.id()));
        endpoints.add(
                OrderRoutes.SET_AVAILABLE,
                (call, wanted) -> Products.setAvailable(call.work(), call.id(), wanted.available()));
        endpoints
                .add(OrderRoutes.SET_PICTURE, (call, upload) -> Products.setPicture(call.work(), call.id(), upload))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(OrderRoutes.REMOVE_PICTURE, call -> Products.setPicture(call.work(), call.id(), null));
        endpoints.add(OrderRoutes.PICTURE, call -> Products.picture(call.work(), call.id()));
        endpoints.add(OrderRoutes.MENU, call -> ServingRules.menu(call.work(), sms));
        endpoints
                .add(
                        OrderRoutes.PLACE,
                        (call, wanted) ->
                                PlaceOrder.run(call.work(), wanted, club -> CurrentClub.needsPhone(club, sms)))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(OrderRoutes.OWN, (call, query) -> OrderList.own(call.work(), query));
        endpoints.add(OrderRoutes.UNDO_SERVING, call -> OrderSteps.undoServing(call.work(), call.id()));
        endpoints.add(OrderRoutes.WITHDRAW, call -> OrderSteps.withdraw(call.work(), call.id()));
        endpoints.add(OrderRoutes.QUEUE, (call, query) -> OrderList.queue(call.work(), query));
        endpoints.add(OrderRoutes.ADVANCE, (call, step) -> OrderSteps.advance(call.work(), call.id(), step.status()));
    }
}
