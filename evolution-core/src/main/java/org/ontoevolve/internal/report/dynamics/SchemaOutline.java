package org.ontoevolve.internal.report.dynamics;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.TermEvent;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.stability.SchemaDynamics;
import org.ontoevolve.internal.stability.SchemaDynamics.IriChange;
import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;
import org.ontoevolve.internal.stability.SchemaDynamics.SchemaBranch;
import org.ontoevolve.internal.stability.SchemaDynamics.UndoneChange;
import org.ontoevolve.internal.stability.TermCourse;
import org.ontoevolve.internal.stability.TermCourse.VersionEvents;
import org.ontoevolve.internal.stability.TermStability;

/** The dynamics of a schema for people: first what may need their care, then what lasted. */
final class SchemaOutline {
  private static final int FEW = 5;
  private static final int SOME = 10;

  private final SchemaDynamics schema;
  private final SchemaWording words;
  private final ReportOutline outline;

  SchemaOutline(SchemaDynamics schema, SchemaWording words, ReportOutline outline) {
    this.schema = schema;
    this.words = words;
    this.outline = outline;
  }

  void write() {
    if (schema.versions().size() < 2) {
      outline.verdict(
          "The schema has %s. It takes two versions to see how they change."
              .formatted(ReportProse.count(schema.terms().size(), "term")));
      return;
    }
    List<String> counts =
        Stream.of(TermStability.values())
            .filter(it -> !schema.terms(it).isEmpty())
            .map(
                it ->
                    ReportProse.number(schema.terms(it).size())
                        + " "
                        + it.word()
                        + (it == TermStability.NEW ? " in the last version" : ""))
            .toList();
    outline.verdict(
        "The schema has had %s in %s: %s."
            .formatted(
                ReportProse.count(schema.terms().size(), "term"),
                ReportProse.count(schema.versions().size(), "version"),
                ReportProse.series(counts)));
    outline.sentence(
        "Stable: never renamed, moved or redefined. Comments and synonyms do not count.");
    outline.sentence(
        "Churning: changed by %s versions or more, or by both of the %s versions since it was added."
            .formatted(TermStability.CHURNING_CHANGES, TermStability.UNBROKEN_CHANGES));
    branches("Churning branches", schema.churningBranches());
    changing("Churning terms", TermStability.CHURNING, SOME);
    undone();
    branches("Stable branches", schema.stableBranches());
    section(
        "Stable terms",
        schema.terms(TermStability.STABLE),
        FEW,
        term -> outline.item(1, words.term(term.identity())));
    changing("Changed terms", TermStability.CHANGED, FEW);
    passages("New terms since the first version", schema.terms().values(), TermEvent.NEW);
    List<TermCourse> obsolete = schema.terms(TermStability.OBSOLETE);
    passages("Obsoleted terms", obsolete, TermEvent.OBSOLETED);
    passages("Merged terms", obsolete, TermEvent.MERGED);
    passages("Deleted terms", schema.terms(TermStability.DELETED), TermEvent.DELETED);
    section("Terms that went on under another IRI", schema.iriChanges(), FEW, this::iriChange);
  }

  private <T> void section(String heading, List<T> items, int usual, Consumer<T> write) {
    if (!items.isEmpty()) {
      outline.section(heading + " (" + ReportProse.number(items.size()) + ")");
      outline.each(1, items, usual, write);
    }
  }

  private void branches(String heading, List<SchemaBranch> branches) {
    section(
        heading,
        branches,
        FEW,
        branch ->
            outline.item(
                1,
                "%s: %s of %s %s"
                    .formatted(
                        words.term(branch.root()),
                        ReportProse.number(
                            branch.churning() > 0 ? branch.churning() : branch.stable()),
                        ReportProse.count(branch.size(), "term"),
                        branch.churning() > 0 ? "churn" : "are stable")));
  }

  private void changing(String heading, TermStability stability, int usual) {
    List<TermCourse> terms =
        schema.terms(stability).stream()
            .sorted(Comparator.comparingInt(TermCourse::changes).reversed())
            .toList();
    section(heading, terms, usual, this::changes);
  }

  private void changes(TermCourse term) {
    List<VersionEvents> changes = term.events().stream().filter(VersionEvents::counts).toList();
    List<String> events =
        Stream.of(TermEvent.values())
            .filter(event -> TermStability.counts(event) && term.latest(event).isPresent())
            .map(SchemaWording::word)
            .toList();
    outline.item(
        1,
        "%s: %s in %s%s"
            .formatted(
                words.term(term.identity()),
                ReportProse.series(events),
                changes.size() == 1 ? "" : changes.size() + " versions, last in ",
                words.version(changes.get(changes.size() - 1).version())));
  }

  /** One version often takes back all that another did, so changes are grouped by those two. */
  private void undone() {
    if (schema.undone().isEmpty()) {
      outline.section();
      outline.sentence("No change was undone.");
      return;
    }
    int total = schema.terms().values().stream().mapToInt(TermCourse::undoneCount).sum();
    outline.section("Changes that were undone (" + ReportProse.number(total) + ")");
    Map<List<NamedVersion>, List<UndoneChange>> groups =
        schema.undone().stream()
            .collect(
                Collectors.groupingBy(
                    it -> List.of(it.made(), it.undone()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<UndoneChange>> all =
        groups.values().stream()
            .sorted(Comparator.comparing(group -> group.stream().allMatch(SchemaOutline::isMinor)))
            .toList();
    int shown = outline.shown(all.size(), SOME);
    all.subList(0, shown).forEach(this::undone);
    outline.more(1, all.stream().skip(shown).mapToInt(List::size).sum());
    if (total > schema.undone().size()) {
      outline.sentence("Only the last " + SchemaDynamics.UNDONE_KEPT + " of a term are kept.");
    }
  }

  private void undone(List<UndoneChange> group) {
    UndoneChange first = group.get(0);
    outline.item(
        1,
        "Made in " + words.version(first.made()) + ", undone in " + words.version(first.undone()));
    outline.each(
        2,
        group.stream().sorted(Comparator.comparing(SchemaOutline::isMinor)).toList(),
        FEW,
        change -> outline.item(2, words.term(change.term()) + ": " + words.undone(change)));
  }

  private static boolean isMinor(UndoneChange change) {
    return change.event() == TermEvent.OTHER;
  }

  private void passages(String heading, Collection<TermCourse> terms, TermEvent event) {
    List<Map.Entry<Node, NamedVersion>> found =
        terms.stream()
            .flatMap(term -> term.latest(event).map(it -> Map.entry(term.identity(), it)).stream())
            .sorted(Comparator.comparingLong(entry -> -entry.getValue().number()))
            .toList();
    section(
        heading,
        found,
        FEW,
        it -> outline.item(1, words.term(it.getKey()) + " in " + words.version(it.getValue())));
  }

  private void iriChange(IriChange change) {
    String reason =
        switch (change.evidence()) {
          case STATED -> "the file says so";
          case NAMESPACE -> "the namespace moved";
          case CODE -> "the code stayed";
          case RETURN -> "it had that IRI before";
        };
    outline.item(
        1,
        "%s became %s in %s: %s"
            .formatted(
                words.iri(change.from()),
                words.iri(change.to()),
                words.version(change.version()),
                reason));
  }
}
