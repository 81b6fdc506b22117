package de.lokaltreu.admin.reach;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.reach.Reach;
import de.lokaltreu.api.reach.ReachRoutes;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Tone;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** What the overview says about how phones reach the shop. */
public final class ReachNotes {
    private final Visit visit;
    private final ObservableValue<Reach> status;

    public ReachNotes(Visit visit) {
        this.visit = visit;
        Shop shop = visit.shop();
        status = shop.watch(visit.scope(), () -> shop.api().call(ReachRoutes.STATUS), LiveEvent.REACH_CHANGED)
                .value();
    }

    public List<Notice> warnings() {
        return List.of(
                warning("attention.address", reach -> reach.addressChange() != null),
                warning("attention.tunnel", ReachNews::isTunnelDown),
                warning(
                        "attention.certificate",
                        reach -> reach.certificate() != null
                                && reach.certificate().failure() != null));
    }

    /** It stays for as long as phones come by the shop's Wi-Fi. */
    public Node standing() {
        return visit.footnote(
                "overview-wifi",
                Feather.WIFI,
                status.map(reach -> LocalEnd.isPublicAddress(reach) ? visit.ui().text("overview.wifi") : ""),
                ReachView.OPEN);
    }

    private Notice warning(String key, Predicate<Reach> due) {
        return visit.ui()
                .noteWhile(status.map(due::test), Tone.WARNING, key, visit.link(key + ".open", ReachView.OPEN));
    }
}
