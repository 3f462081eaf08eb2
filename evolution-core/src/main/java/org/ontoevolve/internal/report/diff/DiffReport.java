package org.ontoevolve.internal.report.diff;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.model.LongLines;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementLine;
import org.ontoevolve.internal.report.statement.StatementLines;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.statement.TripleDifference;

/** The differences between two files, grouped by the term that they are about. */
public final class DiffReport {
  private static final int TERMS_SHOWN = 25;

  /** What became of a term. */
  private enum Fate {
    ADDED("New terms"),
    REMOVED("Removed terms"),
    CHANGED("Changed terms");

    private final String heading;

    Fate(String heading) {
      this.heading = heading;
    }
  }

  private record Group(List<Supplier<String>> deleted, List<Supplier<String>> added) {}

  private final DocumentDiff diff;
  private final TermDisplay names;
  private final SortedMap<Node, Group> terms = new TreeMap<>(Comparator.comparing(NTriples::term));
  private final Group unnamed = new Group(new ArrayList<>(), new ArrayList<>());

  /** The report. Its statements are worked out only if it is rendered. */
  public static Report of(DiffOutcome outcome) {
    Lazy<DiffReport> report = new Lazy<>(() -> new DiffReport(outcome.diff()));
    return new Report(
        outline -> report.get().write(outline),
        () -> report.get().fields(outcome.warnings()),
        outcome::warnings);
  }

  private DiffReport(DocumentDiff diff) {
    this.diff = diff;
    this.names = new TermDisplay(diff.after(), diff.before());
    for (StatementLine line : StatementLines.of(diff.patch(), names)) {
      Group group = group(line.term());
      (line.added() ? group.added() : group.deleted()).add(line.text());
    }
  }

  private Group group(@Nullable Node term) {
    return term == null
        ? unnamed
        : terms.computeIfAbsent(term, unused -> new Group(new ArrayList<>(), new ArrayList<>()));
  }

  private Fate fate(Node term) {
    return !diff.before().mentions(term)
        ? Fate.ADDED
        : diff.after().mentions(term) ? Fate.CHANGED : Fate.REMOVED;
  }

  private void write(ReportOutline outline) {
    outline.verdict(
        diff.isEmpty()
            ? "No differences."
            : "Differences in %s: %s deleted, %s added."
                .formatted(
                    ReportProse.count(terms.size(), "term"),
                    ReportProse.count(diff.patch().deleted().size(), "triple"),
                    ReportProse.number(diff.patch().added().size())));
    if (saysTheSame()) {
      outline.sentence(
          "Both files make the same statements: one only repeats some, or orders their parts otherwise.");
    }
    for (Fate fate : Fate.values()) {
      List<Map.Entry<Node, Group>> section =
          terms.entrySet().stream().filter(term -> fate(term.getKey()) == fate).toList();
      if (!section.isEmpty()) {
        outline.section(fate.heading + " (" + ReportProse.number(section.size()) + ")");
        outline.each(
            1,
            section,
            TERMS_SHOWN,
            term -> {
              outline.item(1, names.term(term.getKey()));
              write(term.getValue(), 2, outline);
            });
      }
    }
    if (!unnamed.deleted().isEmpty() || !unnamed.added().isEmpty()) {
      outline.section("About no named term");
      write(unnamed, 1, outline);
    }
  }

  /** Only an axiom with blank nodes can stand twice, so any other change spares the comparison. */
  private boolean saysTheSame() {
    return !diff.isEmpty()
        && Stream.concat(diff.patch().deleted().stream(), diff.patch().added().stream())
            .allMatch(quad -> quad.getSubject().isBlank() || quad.getObject().isBlank())
        && StatementChanges.between(diff.before(), diff.after()).isEmpty();
  }

  private static void write(Group group, int depth, ReportOutline outline) {
    List<String> deleted = group.deleted().stream().map(Supplier::get).sorted().toList();
    List<String> added = group.added().stream().map(Supplier::get).sorted().toList();
    outline.edits(depth, deleted, text -> false, text -> fitted(text, added, outline));
    outline.edits(depth, added, text -> true, text -> fitted(text, deleted, outline));
  }

  /** Two long texts may differ in one word, so that is the part to show. */
  private static String fitted(String text, List<String> others, ReportOutline outline) {
    return outline.isFull() ? text : LongLines.cutToDifference(text, others);
  }

  /** The changed quads as lines of N-Quads. */
  private static TripleDifference lines(Patch patch) {
    return new TripleDifference(
        patch.added().stream().map(quad -> NTriples.line(quad)).toList(),
        patch.deleted().stream().map(quad -> NTriples.line(quad)).toList());
  }

  private JsonObject fields(List<String> warnings) {
    JsonObject json = new JsonObject();
    json.addProperty("status", diff.isEmpty() ? "same" : "different");
    json.add("terms", JsonValues.array(terms.keySet().stream().map(this::json)));
    json.add("patch", JsonValues.difference(lines(diff.patch())));
    json.add("warnings", JsonValues.strings(warnings.stream()));
    return json;
  }

  private JsonObject json(Node term) {
    JsonObject json = new JsonObject();
    json.addProperty("term", NTriples.term(term));
    json.addProperty("label", names.label(term));
    json.addProperty("change", fate(term).name().toLowerCase(Locale.ROOT));
    return json;
  }
}
