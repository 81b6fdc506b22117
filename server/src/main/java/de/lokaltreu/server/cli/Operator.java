package de.lokaltreu.server.cli;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.server.Business;
import de.lokaltreu.server.ServerSettings;
import de.lokaltreu.server.platform.db.Database;
import de.lokaltreu.server.platform.db.DatabaseAddress;
import de.lokaltreu.server.platform.work.Actor;
import de.lokaltreu.server.platform.work.Origin;
import de.lokaltreu.server.platform.work.Work;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import picocli.CommandLine.Mixin;

/** Lets a command work on a shop's data, whether or not a server is running on it. */
final class Operator {
    @Mixin
    StorageFlags storage = new StorageFlags();

    static Business business(DataFolder folder, Database database) {
        ServerSettings unserved = new NetworkFlags().plainSettings(Map.of());
        return new Business(unserved, folder, database, Clock.systemUTC());
    }

    <T> T run(BiFunction<Business, Work, T> action) {
        Optional<DatabaseAddress> external = storage.external();
        try (var resources = new Resources()) {
            Database database = Storage.visit(storage.folder(), external, resources);
            Business business = business(storage.folder(), database);
            return business.transactions().run(Origin.SERVER, work -> {
                work.actAs(Actor.OPERATOR);
                return action.apply(business, work);
            });
        }
    }
}
