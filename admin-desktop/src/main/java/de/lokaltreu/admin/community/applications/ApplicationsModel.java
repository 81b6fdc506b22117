package de.lokaltreu.admin.community.applications;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Selection;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.api.community.Application;
import de.lokaltreu.api.community.ApplicationQuery;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.BulkOutcome;
import de.lokaltreu.api.community.BulkReview;
import de.lokaltreu.api.community.CommunityLiveEvent;
import de.lokaltreu.api.community.Review;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;

/** The applications of one status, and a reviewer's word on the chosen one. */
final class ApplicationsModel {
    final ObjectProperty<ApplicationStatus> status = new SimpleObjectProperty<>(ApplicationStatus.PENDING);
    final Selection<Application> selection = new Selection<>(Application::id);
    final PagedList<Application> applications;
    /** Those that are ticked, to be decided together. */
    final ObservableSet<UUID> ticked = FXCollections.observableSet(new LinkedHashSet<>());

    private final ApiClient api;

    ApplicationsModel(ShopContext shop, Scope scope) {
        api = shop.api();
        applications = new PagedList<>(shop, scope, source(), CommunityLiveEvent.COMMUNITY_CHANGED);
        status.subscribe((before, now) -> {
            ticked.clear();
            applications.switchTo(source());
        });
        applications.read.onValue(
                page -> ticked.retainAll(page.map(Application::id).items()));
    }

    void tickAll() {
        Optional.ofNullable(applications.read.value().getValue())
                .ifPresent(page -> page.items().stream().limit(BulkReview.MOST).forEach(each -> ticked.add(each.id())));
    }

    Change<BulkOutcome> reviewAll(List<UUID> ids, ReviewChoice verdict, ReviewDraft draft) {
        Review words = draft.review(verdict);
        BulkReview review = new BulkReview(ids, words.status(), words.message(), words.note());
        return Change.of(sender -> sender.send(api, VerificationRoutes.REVIEW_MANY, review))
                .unless(ids.size() > BulkReview.MOST, "bulk.tooMany");
    }

    Change<Application> review(Application application, ReviewChoice verdict, ReviewDraft draft) {
        Review review = draft.review(verdict);
        return Change.of(sender -> sender.sendOn(api, VerificationRoutes.REVIEW, application.id(), review))
                .unless(draft.complaint(verdict));
    }

    private Function<@Nullable String, Page<Application>> source() {
        ApplicationStatus wanted = status.get();
        return cursor -> api.call(VerificationRoutes.QUEUE, new ApplicationQuery(cursor, wanted));
    }
}
