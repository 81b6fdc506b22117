package de.lokaltreu.api.community;

import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Applying for verification, and reviewing. */
public final class VerificationRoutes {
    public static final Route<NewApplication, Application> APPLY = Route.post(
                    "/v1/community/applications", "Apply for verification")
            .by(MEMBER)
            .takes(NewApplication.class)
            .answers(201, Application.class);

    public static final Route<Statement, Application> ANSWER = Route.post(
                    "/v1/community/applications/{id}/answer",
                    "Answer a reviewer's question, which reopens the application")
            .by(MEMBER)
            .takes(Statement.class)
            .answers(200, Application.class);

    public static final Route<Consent, None> RECOMMEND = Route.post(
                    "/v1/community/applications/{id}/recommendation", "Agree or decline to recommend the applicant")
            .by(MEMBER)
            .takes(Consent.class)
            .answersNothing();

    public static final Route<ApplicationQuery, Page<Application>> QUEUE = Route.get(
                    "/v1/community/applications", "Others' applications, for reviewers")
            .by(MEMBER)
            .takes(ApplicationQuery.class)
            .answersPageOf(Application.class);

    public static final Route<Review, Application> REVIEW = Route.post(
                    "/v1/community/applications/{id}/review", "Approve, reject, ask or take a note")
            .by(MEMBER)
            .takes(Review.class)
            .answers(200, Application.class);

    public static final Route<BulkReview, BulkOutcome> REVIEW_MANY = Route.post(
                    "/v1/community/bulk-reviews", "Approve or reject several applications")
            .by(MEMBER)
            .takes(BulkReview.class)
            .answers(200, BulkOutcome.class);

    public static final Route<None, None> CONFIRM_EMAIL = Route.post(
                    "/v1/community/members/{id}/confirm-email",
                    "Confirm a member's address for this tenant, where it has no mail")
            .by(MEMBER)
            .answersNothing();

    private VerificationRoutes() {}
}
