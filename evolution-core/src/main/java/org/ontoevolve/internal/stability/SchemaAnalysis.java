package org.ontoevolve.internal.stability;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;
import org.ontoevolve.internal.stability.SchemaDynamics.UndoneChange;
import org.ontoevolve.internal.stability.SchemaVersion.TermPresence;

/** Takes a history one version at a time, either as documents or as patches. */
public final class SchemaAnalysis {
  private final List<NamedVersion> versions = new ArrayList<>();
  private final Map<Node, TermCourse> courses = new HashMap<>();
  private final Map<String, String> prefixes = new HashMap<>();
  private final UndoFinder undoing = new UndoFinder();
  private Document document = Document.of(List.of(), Map.of());
  private SchemaVersion latest = new SchemaVersion(document);
  private final TermIdentities identities = new TermIdentities(latest);

  /** Whether each quad came or went, in the patches that {@link #document} does not have yet. */
  private final Map<Quad, Boolean> postponed = new HashMap<>();

  public void next(NamedVersion version, Document next) {
    versions.add(version);
    document = next;
    prefixes.putAll(next.prefixes());
    SchemaVersion before = latest;
    latest = identities.next(version, next);
    latest.terms().keySet().forEach(this::course);
    courses.forEach(
        (term, course) -> {
          TermPresence presence = latest.presence(term);
          course.pass(presence, presence == TermPresence.OBSOLETE && latest.isMerged(term));
          if (!latest.uses(term) && before.terms().containsKey(term)) {
            course.describe(before.terms().getOrDefault(term, ""), before.label(term));
          }
        });
    if (!before.terms().isEmpty() && !latest.terms().isEmpty()) {
      Collection<TrackedEdit> edits = TrackedEdits.between(before, latest);
      edits.forEach(edit -> course(edit.term()).note(edit.event()));
      undoing.take(edits, versions).forEach(change -> course(change.term()).note(change));
    }
  }

  /**
   * Takes a version by the quads that really come or go. A patch of named individuals alone costs
   * only its own size, so a long history of data is not put together version by version.
   */
  public void next(NamedVersion version, Patch patch) {
    patch.deleted().forEach(quad -> postponed.merge(quad, false, (earlier, now) -> null));
    patch.added().forEach(quad -> postponed.merge(quad, true, (earlier, now) -> null));
    if (Stream.concat(patch.deleted().stream(), patch.added().stream())
        .noneMatch(this::mayTouchSchema)) {
      versions.add(version);
      return;
    }
    Map<Boolean, List<Quad>> quads =
        postponed.keySet().stream()
            .collect(Collectors.partitioningBy(quad -> postponed.getOrDefault(quad, false)));
    postponed.clear();
    next(
        version,
        document.apply(
            new Patch(quads.getOrDefault(false, List.of()), quads.getOrDefault(true, List.of()))));
  }

  private boolean mayTouchSchema(Quad quad) {
    return (quad.getSubject().isBlank() && !latest.terms().isEmpty())
        || identities.isTerm(quad.getSubject())
        || quad.getPredicate().equals(SkosTerms.HAS_TOP_CONCEPT)
        || SchemaVersion.kindBy(quad.asTriple()).isPresent();
  }

  private TermCourse course(Node term) {
    return courses.computeIfAbsent(
        term,
        unused ->
            new TermCourse(
                term,
                versions,
                versions.size() == 1 ? latest.presence(term) : TermPresence.ABSENT));
  }

  /** What the versions so far say. */
  public SchemaDynamics result() {
    latest.terms().forEach((term, kind) -> course(term).describe(kind, latest.label(term)));
    Map<Node, Node> iris = identities.lastIris();
    Map<Node, TermCourse> terms = new LinkedHashMap<>();
    courses.keySet().stream()
        .sorted(
            Comparator.comparing((Node term) -> iris.getOrDefault(term, term), NodeOrder.INSTANCE)
                .thenComparing(NodeOrder.INSTANCE))
        .forEach(term -> terms.put(term, course(term)));
    TellingBranches branches = new TellingBranches(latest, terms);
    List<UndoneChange> undone =
        terms.values().stream()
            .flatMap(course -> course.undone().stream())
            .sorted(
                Comparator.comparingLong((UndoneChange change) -> -change.undone().number())
                    .thenComparingLong(change -> -change.made().number()))
            .toList();
    return new SchemaDynamics(
        List.copyOf(versions),
        terms,
        branches.stable(),
        branches.churning(),
        undone,
        identities.changes(),
        iris,
        Map.copyOf(prefixes));
  }
}
