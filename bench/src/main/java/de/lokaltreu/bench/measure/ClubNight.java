package de.lokaltreu.bench.measure;

import de.lokaltreu.bench.club.DoorQueue;
import de.lokaltreu.bench.club.FullClub;
import de.lokaltreu.bench.load.Latencies;
import de.lokaltreu.bench.load.Phones;
import de.lokaltreu.bench.results.Figures;
import de.lokaltreu.bench.results.Key;
import de.lokaltreu.bench.rig.Rig;
import java.io.IOException;
import java.util.List;

/** The course of the club's measurements. */
record ClubNight(Plan plan, Rig rig, List<String> serverProgram, Benchmark.Progress progress, Figures figures) {

    private static final int MOST_WARM_UPS = 5;

    /** A pass and a device's proof are made before their run, and last 30 seconds. */
    private static final int LONGEST_RUN = 20;

    void run() throws Exception {
        progress.tell("club", plan.guests());
        double seconds = Math.min(plan.seconds(), LONGEST_RUN);
        FullClub club =
                FullClub.open(rig, serverProgram, plan.guests(), DoorQueue.count(DoorQueue.SCANS_PER_SECOND, seconds));
        try (Phones phones = club.connectPhones()) {
            door(club, seconds);
            if (phones.countOpen() < plan.guests()) {
                throw new IOException("The server has closed a phone's connection");
            }
        }
        club.server().stop();
    }

    private void door(FullClub club, double seconds) throws Exception {
        var queue = new DoorQueue(club, figures);
        club.database().execute("CHECKPOINT");
        for (int run = -Math.min(MOST_WARM_UPS, plan.warmUps()); run < plan.runs(); run++) {
            Latencies latencies = queue.scan(seconds);
            if (run >= 0) {
                figures.add(Key.DOOR_P99_MS, latencies.millisAt(99));
                figures.addLatencies("door", latencies);
            }
        }
    }
}
