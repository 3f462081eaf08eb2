package org.ontoevolve.internal.migrate;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ontoevolve.internal.migrate.RetiredUses.UseTally;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;

/** Tells which uses of obsolete terms a person has to decide on, and which were replaced. */
public final class MigrationReport {
  private static final int LINES = 8;

  private final MigrateOperation migration;
  private final TermSuccession succession;

  private MigrationReport(MigrateOperation migration) {
    this.migration = migration;
    this.succession = migration.succession();
  }

  /** The report, which says so if a migration that changes something has not been written. */
  public static Report of(MigrateOperation migration, boolean written) {
    MigrationReport report = new MigrationReport(migration);
    return new Report(
        outline -> report.write(outline, written), report::fields, migration::warnings);
  }

  private void write(ReportOutline outline, boolean written) {
    long replaced = migration.replacedUses();
    long left = migration.tallies(RetiredUses::left).mapToLong(UseTally::count).sum();
    outline.verdict(verdict(replaced, left));
    if (!written && replaced > 0) {
      outline.sentence("Nothing is written without --in-place or --out.");
    }
    section(outline, "To decide in %s", RetiredUses::left, each -> left(each, outline.isFull()));
    section(outline, "Replaced in %s", RetiredUses::replaced, this::replaced);
    section(
        outline,
        "Named in texts of %s, which stay as they are",
        RetiredUses::mentioned,
        each -> left(each, outline.isFull()));
  }

  private static String verdict(long replaced, long left) {
    if (left > 0) {
      return "Partly migrated: %s replaced, and %s of obsolete terms left for you to decide."
          .formatted(ReportProse.count(replaced, "use"), ReportProse.count(left, "use"));
    }
    return replaced == 0
        ? "Nothing to migrate: no use of an obsolete term was found."
        : "Migrated: %s replaced.".formatted(ReportProse.count(replaced, "use"));
  }

  private void section(
      ReportOutline outline,
      String heading,
      Function<RetiredUses, List<UseTally>> kind,
      Function<UseTally, String> describe) {
    for (DataMigration file : migration.files()) {
      List<UseTally> tallies = kind.apply(file.uses());
      if (!tallies.isEmpty()) {
        outline.section(heading.formatted(file.file()));
        outline.list(1, tallies, describe);
      }
    }
  }

  private String replaced(UseTally tally) {
    return "%s by %s: %s"
        .formatted(
            name(tally.fate().term()),
            name(tally.fate().replacement()),
            ReportProse.count(tally.count(), "use"));
  }

  private String left(UseTally tally, boolean full) {
    TermFate fate = tally.fate();
    String why =
        switch (fate.kind()) {
          case REPLACED -> "replaced by " + names(fate.ends());
          case SEVERAL -> "it has several replacements: " + names(fate.ends());
          case CYCLE -> "its replacements form a cycle";
          case OBSOLETE ->
              fate.ends().contains(fate.term())
                  ? "it has no replacement"
                  : "its replacement " + names(fate.ends()) + " is obsolete too";
        };
    return "%s, %s: %s%s"
        .formatted(
            name(fate.term()),
            places(tally, full),
            why,
            fate.consider().isEmpty() ? "" : "; consider " + names(fate.consider()));
  }

  private static String places(UseTally tally, boolean full) {
    int size = tally.lines().size();
    if (size == 0) {
      return ReportProse.count(tally.count(), "use");
    }
    int shown = full ? size : Math.min(size, LINES);
    return tally
        .lines()
        .longStream()
        .limit(shown)
        .mapToObj(Long::toString)
        .collect(
            Collectors.joining(
                ", ",
                size == 1 ? "line " : "lines ",
                shown < size ? " and " + ReportProse.number(size - shown) + " more" : ""));
  }

  private String names(List<String> terms) {
    return terms.stream().map(this::name).collect(Collectors.joining(", "));
  }

  private String name(String term) {
    String label = succession.label(term);
    String id = succession.spellings().curie(term);
    return label == null ? id : id + " (" + label + ")";
  }

  private JsonObject fields() {
    JsonObject json = new JsonObject();
    json.addProperty("status", migration.isComplete() ? "migrated" : "partial");
    json.add("replaced", entries(RetiredUses::replaced));
    json.add("left", entries(RetiredUses::left));
    json.add("inText", entries(RetiredUses::mentioned));
    json.add("warnings", JsonValues.strings(migration.warnings().stream()));
    return json;
  }

  private JsonArray entries(Function<RetiredUses, List<UseTally>> kind) {
    JsonArray entries = new JsonArray();
    for (DataMigration file : migration.files()) {
      kind.apply(file.uses()).forEach(tally -> entries.add(entry(file.file(), tally)));
    }
    return entries;
  }

  private JsonObject entry(Path file, UseTally tally) {
    TermFate fate = tally.fate();
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("term", fate.term());
    json.addProperty("id", succession.spellings().curie(fate.term()));
    json.addProperty("uses", tally.count());
    json.addProperty("reason", fate.kind().name().toLowerCase(Locale.ROOT));
    json.add(
        "replacedBy",
        JsonValues.strings(fate.ends().stream().filter(end -> !end.equals(fate.term()))));
    json.add("consider", JsonValues.strings(fate.consider().stream()));
    JsonArray lines = new JsonArray();
    tally.lines().longStream().forEach(line -> lines.add(line));
    json.add("lines", lines);
    return json;
  }
}
