package de.lokaltreu.bench.results;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.bench.load.Latencies;
import de.lokaltreu.bench.load.LoadResult;
import de.lokaltreu.bench.load.RawResponse;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BenchmarkResultsTest {
    private static final RunConditions SHRUNK = new RunConditions(false, 3, 1, 10, 2, "17", "ext4");

    private final BenchmarkResults figures = new BenchmarkResults();

    BenchmarkResultsTest() {
        List.of(0.9, 0.4, 0.44).forEach(ratio -> figures.add(BenchmarkMetric.CLAIM_TO_FLOOR, ratio));
        figures.add(BenchmarkMetric.TENFOLD_REPORT, 1.3);
        figures.add(BenchmarkMetric.LOST, 0);
        figures.add(BenchmarkMetric.DOUBLED, 0);
        figures.add("latencyMs.claim.p50", 1.25);
    }

    @Test
    void theMedianIsTheMiddleRunOrLiesBetweenTheMiddleTwo() {
        List.of(9.0, 1.0, 2.0).forEach(rate -> figures.add("rate", rate));
        assertThat(figures.median("rate")).isEqualTo(2);

        figures.add("rate", 3);
        assertThat(figures.median("rate")).isEqualTo(2.5);
    }

    @Test
    void jsonHasTheMediansAndSaysWhichTargetsAreMet() {
        JsonNode json = Json.MAPPER.readTree(JsonReport.of(figures, SHRUNK));

        assertThat(json.at("/claimToFloor").doubleValue()).isEqualTo(0.44);
        assertThat(json.at("/latencyMs/claim/p50").doubleValue()).isEqualTo(1.25);
        assertThat(json.at("/met").toString())
                .isEqualTo("{\"claimToFloor\":false,\"tenfoldReport\":true,\"lost\":true,\"doubled\":true}");
        assertThat(json.has("p99ToP50")).isFalse();
    }

    @Test
    void theTableNamesAMissAndSaysWhenItIsNotTheReference() {
        assertThat(TableReport.of(figures, SHRUNK, new BenchMessages(Locale.GERMAN)))
                .containsPattern("claimToFloor .* 0,44 +0,4 – 0,9 +≥ 0,6 +VERFEHLT")
                .containsPattern("tenfoldReport .* 1,3 +≤ 1,3 +erreicht")
                .containsPattern("Stempel holen, ms +p50 1,25")
                .contains("nicht der Referenzlauf");
    }

    @Test
    void anUnexpectedAnswerIsShownAndFailsTheRun() {
        assertThat(figures.areSound()).isTrue();
        List<RawResponse> answers = Stream.of(200, 503, 503)
                .map(status -> new RawResponse(status, new byte[0]))
                .toList();

        figures.countAnswers(StampRoutes.CLAIM, new LoadResult(answers, new Latencies(1, 1, 1), 1), Set.of(200));

        assertThat(figures.areSound()).isFalse();
        assertThat(TableReport.of(figures, SHRUNK, new BenchMessages(Locale.ENGLISH)))
                .contains("2 times: POST /v1/stamps/claim 503");
    }
}
