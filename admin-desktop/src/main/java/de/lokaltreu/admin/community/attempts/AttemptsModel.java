package de.lokaltreu.admin.community.attempts;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.api.community.Attempt;
import de.lokaltreu.api.community.CommunityLiveEvent;
import de.lokaltreu.api.community.NewBlock;
import de.lokaltreu.api.community.NewFlag;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.Suspects;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Sender;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The attempts to join, what stands out among them, and what an admin does about it. */
final class AttemptsModel {
    /** Locks end without an event. */
    private static final Duration REFRESH = Duration.ofSeconds(15);

    final AttemptFilters filters = new AttemptFilters();
    final PagedList<Attempt> attempts;
    final RemoteValue<Suspects> suspects;
    private final ShopContext shop;

    AttemptsModel(ShopContext shop, Scope scope) {
        this.shop = shop;
        filters.date.set(shop.today());
        attempts = new PagedList<>(shop, scope, source(), CommunityLiveEvent.COMMUNITY_CHANGED);
        suspects = shop.watch(
                scope, () -> shop.api().call(OversightRoutes.SUSPECTS), CommunityLiveEvent.COMMUNITY_CHANGED);
        scope.afterTyping(filters.address, () -> attempts.switchTo(source()));
        Stream.<ObservableValue<?>>of(filters.span, filters.date, filters.all)
                .forEach(filter -> filter.subscribe((before, now) -> attempts.switchTo(source())));
        scope.every(REFRESH, () -> {
            attempts.read.reload();
            suspects.reload();
        });
    }

    Change<Suspects> blocking(String address, int hours) {
        return Change.of(sender -> block(sender, new NewBlock(address.strip(), hours)))
                .unless(address.isBlank(), "block.address.invalid");
    }

    Change<Suspects> flagging(String email, @Nullable String reason) {
        return Change.of(sender -> sender.send(shop.api(), OversightRoutes.FLAG, new NewFlag(email.strip(), reason)))
                .unless(InputValues.emailComplaint(email).isPresent(), "flag.email.invalid");
    }

    Change<None> removing(Route<None, None> route, UUID id) {
        return Change.of(sender -> sender.sendOn(shop.api(), route, id));
    }

    private Suspects block(Sender sender, NewBlock block) {
        try {
            return sender.send(shop.api(), OversightRoutes.BLOCK, block);
        } catch (Refused refusal) {
            throw refusal.is(CoreError.INVALID_REQUEST)
                    ? new UserFacingException(shop.times().messages().get("block.address.invalid"))
                    : refusal;
        }
    }

    private Function<@Nullable String, Page<Attempt>> source() {
        return filters.query(shop.clock(), shop.zone())
                .andThen(query -> shop.api().call(OversightRoutes.ATTEMPTS, query));
    }
}
