package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An application for verification.
 *
 * @param applicant absent in the applicant's own view, as are the reviewer, private notes and the authors of remarks
 * @param remarks oldest first
 */
public record Application(
        UUID id,
        Instant at,
        ApplicationStatus status,
        String reason,
        @Nullable CommunityMember applicant,
        @Nullable Person recommender,
        @Nullable Recommendation recommendation,
        @Nullable Person reviewer,
        @Nullable Instant reviewedAt,
        List<Remark> remarks) {

    public enum Recommendation {
        @JsonProperty("asked")
        ASKED,
        @JsonProperty("agreed")
        AGREED,
        @JsonProperty("declined")
        DECLINED
    }

    public enum RemarkKind {
        /** Private among reviewers. */
        @JsonProperty("note")
        NOTE,
        /** From a reviewer to the applicant: a question, or a word with the decision. */
        @JsonProperty("message")
        MESSAGE,
        @JsonProperty("answer")
        ANSWER
    }

    public record Remark(
            Instant at, RemarkKind kind, @Nullable Person by, String text) {}
}
