package de.lokaltreu.server.areas.club.figures;

import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.CLUB_WALK_INS;

import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.figures.NightFigures;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubWalkInsRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The head count through a night. */
final class Timeline {

    private static final Duration STEP = Duration.ofMinutes(15);

    private final Instant now;
    private final Night night;
    /** By how many the count rose or fell, and when. */
    private final NavigableMap<Instant, Integer> all;

    Timeline(UnitOfWork work, Night night) {
        this.now = work.now();
        this.night = night;
        all = changes(work, night);
    }

    /** The highest count, at the moment when it was first reached. */
    NightFigures.@Nullable HeadCount peak() {
        NightFigures.HeadCount peak = null;
        int inside = 0;
        for (Map.Entry<Instant, Integer> change :
                all.headMap(night.end(), false).entrySet()) {
            inside += change.getValue();
            if (inside > (peak == null ? 0 : peak.inside())) {
                peak = new NightFigures.HeadCount(Collections.max(List.of(change.getKey(), night.start())), inside);
            }
        }
        return peak;
    }

    List<NightFigures.HeadCount> quarterHours() {
        NavigableMap<Instant, Integer> changes = new TreeMap<>(all);
        if (changes.isEmpty()) {
            return List.of();
        }
        Instant last = Collections.min(List.of(now, night.end()));
        long stepsBefore = Math.max(
                0,
                Duration.between(night.start(), changes.firstKey().minusMillis(1))
                        .dividedBy(STEP));
        List<NightFigures.HeadCount> counts = new ArrayList<>();
        int inside = 0;
        for (Instant step = night.start().plus(STEP.multipliedBy(stepsBefore)); ; step = step.plus(STEP)) {
            Instant at = Collections.min(List.of(step, last));
            Map<Instant, Integer> since = changes.headMap(at, true);
            inside += since.values().stream().mapToInt(change -> change).sum();
            since.clear();
            counts.add(new NightFigures.HeadCount(at, inside));
            if (at.equals(last) || (inside == 0 && changes.isEmpty())) {
                return counts;
            }
        }
    }

    /** With those who have stayed on from the night before. */
    private static NavigableMap<Instant, Integer> changes(UnitOfWork work, Night night) {
        NavigableMap<Instant, Integer> changes = new TreeMap<>();
        work.sql()
                .select(CLUB_VISITS.ENTERED_AT, CLUB_VISITS.LEFT_AT)
                .from(CLUB_VISITS)
                .where(
                        CLUB_VISITS.NIGHT.between(night.date().minusDays(1), night.date()),
                        CLUB_VISITS.LEFT_AT.isNull().or(CLUB_VISITS.LEFT_AT.gt(night.start())))
                .forEach(visit -> {
                    changes.merge(visit.value1(), 1, Integer::sum);
                    if (visit.value2() != null) {
                        changes.merge(visit.value2(), -1, Integer::sum);
                    }
                });
        int walkIns = 0;
        for (ClubWalkInsRecord count : work.sql()
                .selectFrom(CLUB_WALK_INS)
                .where(CLUB_WALK_INS.NIGHT.eq(night.date()))
                .orderBy(CLUB_WALK_INS.AT, CLUB_WALK_INS.CHANGE.desc())) {
            // A door without the server may have counted out more than had come.
            int change = Math.max(count.getChange(), -walkIns);
            walkIns += change;
            changes.merge(count.getAt(), change, Integer::sum);
        }
        return changes;
    }
}
