package org.ontoevolve.internal.report.diff;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.diff.TermChange;
import org.ontoevolve.internal.diff.TermChanges;
import org.ontoevolve.internal.diff.TermEdit;
import org.ontoevolve.internal.diff.TermEvent;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.operation.TermDiffOutcome;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** What happened to each term between two versions, for a reviewer or for release notes. */
public final class TermDiffReport {
  /** The sections share so many terms, but each shows a few. */
  private static final int TERMS_SHOWN = 60;

  private static final int FEWEST_TERMS = 8;

  /** The words for an event: in a count, as a heading, and as a field. */
  private record EventWords(String counted, String heading, String field) {}

  private final TermChanges changes;
  private final boolean sameTriples;
  private final TermDisplay names;
  private final TermEditLines lines;
  private final Optional<InferredSection> inferred;

  /** The report. Its statements are worded only if it is rendered. */
  public static Report of(TermDiffOutcome outcome) {
    Lazy<TermDiffReport> report = new Lazy<>(() -> new TermDiffReport(outcome));
    return new Report(
        outline -> report.get().write(outline),
        () -> report.get().fields(outcome.warnings()),
        outcome::warnings);
  }

  private TermDiffReport(TermDiffOutcome outcome) {
    DocumentDiff diff = outcome.diff();
    this.changes = outcome.changes();
    this.sameTriples = diff.isEmpty();
    this.names = new TermDisplay(outcome.imports().addedTo(diff.after()), diff.before());
    this.lines = new TermEditLines(names, diff);
    this.inferred = outcome.inferred().map(found -> new InferredSection(found, outcome, names));
  }

  private static EventWords words(TermEvent event) {
    return switch (event) {
      case NEW -> new EventWords("new", "New", "new");
      case OBSOLETED -> new EventWords("obsoleted", "Obsoleted", "obsoleted");
      case MERGED -> new EventWords("merged", "Merged", "merged");
      case DELETED -> new EventWords("deleted", "Deleted", "deleted");
      case RESTORED -> new EventWords("no longer obsolete", "No longer obsolete", "restored");
      case RENAMED -> new EventWords("renamed", "Renamed", "renamed");
      case MOVED -> new EventWords("moved", "Moved", "moved");
      case REDEFINED -> new EventWords("redefined", "Redefined", "redefined");
      case OTHER -> new EventWords("with other changes only", "Other changes", "other");
      case NEW_OBSOLETE ->
          new EventWords("new but already obsolete", "New but already obsolete", "newObsolete");
      case BORROWED ->
          new EventWords(
              "of other ontologies", "Declarations of other ontologies' terms", "borrowed");
    };
  }

  private void write(ReportOutline outline) {
    outline.verdict(verdict() + inferred.map(InferredSection::remark).orElse(""));
    if (changes.terms().stream().anyMatch(change -> change.events().size() > 1)) {
      outline.sentence(
          "A term counts for each thing that happened to it, and is listed under the first.");
    }
    inferred.ifPresent(section -> section.write(outline));
    Map<TermEvent, List<TermChange>> sections =
        changes.terms().stream()
            .collect(
                Collectors.groupingBy(
                    change -> change.events().get(0), TreeMap::new, Collectors.toList()));
    sections.forEach(
        (event, terms) -> {
          outline.section(words(event).heading() + " (" + ReportProse.number(terms.size()) + ")");
          int shown =
              changes.terms().size() <= TERMS_SHOWN
                  ? TERMS_SHOWN
                  : Math.max(FEWEST_TERMS, TERMS_SHOWN / sections.size());
          outline.each(1, terms, shown, change -> write(change, outline));
        });
    if (!changes.unowned().isEmpty()) {
      outline.section("About no one term");
      lines.write(changes.unowned(), null, 1, outline);
    }
    if (!changes.header().isEmpty()) {
      outline.section("Header");
      lines.write(changes.header(), ontology(), 1, outline);
    }
  }

  /** The header's subject, unless it changed and so has to be shown. */
  private @Nullable Node ontology() {
    List<Node> subjects =
        changes.header().stream()
            .filter(edit -> edit.route().isEmpty())
            .map(edit -> edit.main().getSubject())
            .distinct()
            .toList();
    return subjects.size() == 1 ? subjects.get(0) : null;
  }

  private String verdict() {
    if (changes.isEmpty()) {
      return sameTriples
          ? "No differences."
          : "No differences, but for how some statements are spelled.";
    }
    List<String> counts = new ArrayList<>();
    for (TermEvent event : TermEvent.values()) {
      int count = changes.with(event).size();
      if (count > 0) {
        counts.add(ReportProse.number(count) + " " + words(event).counted());
      }
    }
    List<String> rest = new ArrayList<>();
    if (!changes.unowned().isEmpty()) {
      rest.add(ReportProse.count(changes.unowned().size(), "statement") + " about no one term");
    }
    if (!changes.header().isEmpty()) {
      rest.add("the header");
    }
    return counts.isEmpty()
        ? "No term changed, only " + ReportProse.series(rest) + "."
        : "Changes to %s: %s.%s"
            .formatted(
                ReportProse.count(changes.terms().size(), "term"),
                String.join(", ", counts),
                rest.isEmpty() ? "" : " Also changed: " + ReportProse.series(rest) + ".");
  }

  private void write(TermChange change, ReportOutline outline) {
    if (change.events().contains(TermEvent.BORROWED)) {
      change.edits().stream()
          .map(TermEdit::action)
          .distinct()
          .forEach(
              action ->
                  outline.edit(1, action != TermEdit.EditAction.DELETE, names.term(change.term())));
      return;
    }
    outline.item(1, names.term(change.term()) + fate(change));
    lines.write(
        change.edits().stream().filter(edit -> !isTold(edit, change)).toList(),
        change.term(),
        2,
        outline);
  }

  private String fate(TermChange change) {
    if (!change.replacements().isEmpty()) {
      return (change.events().contains(TermEvent.MERGED) ? ", into " : ", replaced by ")
          + ReportProse.series(change.replacements().stream().map(names::term).toList());
    }
    Node lookalike = change.lookalike();
    if (lookalike != null) {
      return ", perhaps now " + names.term(lookalike);
    }
    List<String> more =
        change.events().stream().skip(1).map(event -> words(event).counted()).toList();
    return more.isEmpty() ? "" : ", also " + ReportProse.series(more);
  }

  /** Whether the heading and the term's own line say all that an edit does. */
  private boolean isTold(TermEdit edit, TermChange change) {
    TermEvent event = change.events().get(0);
    Triple main = edit.main();
    Node value = main.getObject();
    if ((event.compareTo(TermEvent.DELETED) > 0 && event != TermEvent.NEW_OBSOLETE)
        || !edit.route().isEmpty()
        || edit.reannotation() != null
        || !edit.statement().reifications().isEmpty()
        || !Quad.isDefaultGraph(edit.statement().graph())) {
      return false;
    }
    return switch (edit.aspect()) {
      case DECLARATION -> OwlTerms.builtInName(value).endsWith(":Class");
      case LABEL ->
          event != TermEvent.OBSOLETED
              && value.isLiteral()
              && names.term(change.term()).endsWith("(" + value.getLiteralLexicalForm() + ")");
      case OBSOLETION ->
          edit.action() == TermEdit.EditAction.ADD
              && (SkosTerms.namesReplacement(main.getPredicate())
                  ? !change.replacements().isEmpty()
                  : SkosTerms.marksDeprecated(main)
                      || (event == TermEvent.MERGED && value.isURI()));
      default -> main.getPredicate().getURI().endsWith("/oboInOwl#id");
    };
  }

  private JsonObject fields(List<String> warnings) {
    JsonObject counts = new JsonObject();
    counts.addProperty("terms", changes.terms().size());
    for (TermEvent event : TermEvent.values()) {
      counts.addProperty(words(event).field(), changes.with(event).size());
    }
    JsonObject json = new JsonObject();
    json.addProperty("status", changes.isEmpty() ? "same" : "different");
    json.add("counts", counts);
    json.add("terms", JsonValues.array(changes.terms().stream().map(this::json)));
    json.add("unowned", lines.json(changes.unowned(), null));
    json.add("header", lines.json(changes.header(), ontology()));
    inferred.ifPresent(section -> section.addTo(json));
    json.add("warnings", JsonValues.strings(warnings.stream()));
    return json;
  }

  private JsonObject json(TermChange change) {
    JsonObject json = new JsonObject();
    json.addProperty("term", NTriples.term(change.term()));
    json.addProperty("label", names.label(change.term()));
    json.add(
        "changes", JsonValues.strings(change.events().stream().map(event -> words(event).field())));
    if (!change.replacements().isEmpty()) {
      json.add(
          "replacedBy", JsonValues.strings(change.replacements().stream().map(NTriples::term)));
    }
    Optional.ofNullable(change.lookalike())
        .ifPresent(term -> json.addProperty("perhapsNow", NTriples.term(term)));
    json.add("edits", lines.json(change.edits(), change.term()));
    return json;
  }
}
