import de.lokaltreu.postgres.BundledPostgres;
import de.lokaltreu.postgres.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.jooq.codegen.GenerationTool;
import org.jooq.meta.jaxb.Configuration;
import org.jooq.meta.jaxb.Database;
import org.jooq.meta.jaxb.ForcedType;
import org.jooq.meta.jaxb.Generate;
import org.jooq.meta.jaxb.Generator;
import org.jooq.meta.jaxb.Jdbc;
import org.jooq.meta.jaxb.Target;
import org.slf4j.LoggerFactory;

/** Generates jOOQ's classes from the migrations on a throwaway PostgreSQL, unless the migrations are unchanged. */
public final class GenerateSchemaClasses {

    private GenerateSchemaClasses() {}

    public static void main(String[] arguments) throws Exception {
        Path migrations = Path.of(arguments[0]);
        Path output = Path.of(arguments[1]);
        Path stamp = output.resolve("migrations.sha256");
        String fingerprint = fingerprint(migrations);
        if (Files.exists(stamp) && Files.readString(stamp).equals(fingerprint)) {
            return;
        }
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT")).setLevel(ch.qos.logback.classic.Level.ERROR);
        Path scratch = Files.createTempDirectory("lokaltreu-schema");
        try (var postgres = BundledPostgres.start(scratch)) {
            String url = postgres.database("schema");
            Flyway.configure()
                    .dataSource(url, postgres.user(), postgres.password())
                    .locations("filesystem:" + migrations)
                    .load()
                    .migrate();
            generate(new Jdbc().withUrl(url).withUser(postgres.user()).withPassword(postgres.password()), output);
        } finally {
            Folders.delete(scratch);
        }
        Files.writeString(stamp, fingerprint);
    }

    private static void generate(Jdbc jdbc, Path output) throws Exception {
        var database = new Database()
                .withInputSchema("public")
                .withOutputSchemaToDefault(true)
                .withExcludes("flyway_schema_history")
                .withIncludeRoutines(false)
                .withTableValuedFunctions(false)
                .withForcedTypes(new ForcedType()
                        .withName("INSTANT")
                        .withIncludeTypes("(?i:timestamp.*with.time.zone|timestamptz)"));
        var generate = new Generate()
                .withImplicitJoinPathsToOne(false)
                .withImplicitJoinPathsToMany(false)
                .withIndexes(false);
        var target = new Target().withPackageName("de.lokaltreu.server.schema").withDirectory(output.toString());
        GenerationTool.generate(new Configuration()
                .withJdbc(jdbc)
                .withGenerator(new Generator()
                        .withDatabase(database)
                        .withGenerate(generate)
                        .withTarget(target)));
    }

    private static String fingerprint(Path migrations) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (Stream<Path> files = Files.list(migrations)) {
            for (Path file : files.sorted().toList()) {
                digest.update(Files.readAllBytes(file));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
