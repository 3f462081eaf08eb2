package org.ontoevolve.internal.statement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;

/**
 * The written triples of one version, with those of its imports, and all graphs as one. It never
 * changes: an edit gives another graph over the same documents, at the cost of the recent edits.
 */
public final class StatementGraph {
  /** The triples that lead from one graph to another. */
  public record TripleChanges(List<Triple> deleted, List<Triple> added) {}

  private record Documents(
      Document own,
      Document imports,
      TripleLookup ownTriples,
      TripleLookup importedTriples,
      boolean data,
      boolean plain) {}

  /** One of these stands in nearly every OWL axiom that takes several triples. */
  private static final List<Node> AXIOM_SYNTAX =
      Stream.of(
              "onProperty",
              "annotatedSource",
              "unionOf",
              "intersectionOf",
              "complementOf",
              "oneOf",
              "members",
              "distinctMembers",
              "propertyChainAxiom")
          .map(OwlTerms::owl)
          .toList();

  /** A version with more edits than this settles them, so that its successors do not copy them. */
  private static final int MAX_RECENT = 24;

  private final Documents base;

  /** The graph from which the edits below start, unless they start from the documents. */
  private final @Nullable StatementGraph settled;

  private final Set<Triple> deleted;
  private final Set<Triple> added;
  private final TripleLookup own;
  private final TripleLookup all;
  private final @Nullable StatementGraph version;

  private StatementGraph(
      Documents base,
      @Nullable StatementGraph settled,
      Set<Triple> deleted,
      Set<Triple> added,
      @Nullable StatementGraph version) {
    this.settled = settled;
    this.version = version;
    this.base = base;
    this.deleted = deleted;
    this.added = added;
    TripleLookup below = settled == null ? base.ownTriples() : settled.own;
    TripleLookup kept = deleted.isEmpty() ? below : below.minus(deleted);
    this.own = added.isEmpty() ? kept : kept.plus(TripleLookup.of(added));
    this.all = base.imports().size() == 0 ? own : own.plus(base.importedTriples());
  }

  /** The graph of a user's files and of their imports, which share no blank node with them. */
  public static StatementGraph of(Document own, Document imports) {
    return of(own, imports, false);
  }

  /**
   * With {@code data}, the graph is plain RDF, where each triple is a statement. Only in files that
   * spell OWL axioms with blank nodes do those stay whole, so that no edit leaves half of one.
   */
  public static StatementGraph of(Document own, Document imports, boolean data) {
    boolean plain = data && AXIOM_SYNTAX.stream().noneMatch(own::mentions);
    return new StatementGraph(
        new Documents(own, imports, TripleLookup.of(own), TripleLookup.of(imports), data, plain),
        null,
        Set.of(),
        Set.of(),
        null);
  }

  /** The graph before the change of which this one is a trial; itself if it is a version. */
  public StatementGraph version() {
    return version == null ? this : version;
  }

  /** This graph as the one from which later changes start. */
  public StatementGraph asVersion() {
    return deleted.size() + added.size() > MAX_RECENT
        ? new StatementGraph(base, flat(), Set.of(), Set.of(), null)
        : new StatementGraph(base, settled, deleted, added, null);
  }

  /** The same triples, with all edits counted from the documents. */
  private StatementGraph flat() {
    return settled == null
        ? new StatementGraph(base, null, deleted, added, null)
        : settled.apply(deleted, added, null);
  }

  /** All triples, imported ones included. */
  public TripleLookup triples() {
    return all;
  }

  /** The triples of the user's own files. */
  public TripleLookup ownTriples() {
    return own;
  }

  /** A new finder of statements, for one thread. */
  public StatementFinder statements() {
    return new StatementFinder(all, base.plain());
  }

  /** Whether it is data, in which a declaration is a triple like any other. */
  public boolean isData() {
    return base.data();
  }

  public boolean contains(Triple triple) {
    return isOwn(triple) || isImported(triple);
  }

  private boolean isOwn(Triple triple) {
    return added.contains(triple) || (!deleted.contains(triple) && wasOwn(triple));
  }

  private boolean wasOwn(Triple triple) {
    return settled == null ? base.ownTriples().contains(triple) : settled.isOwn(triple);
  }

  /** Whether an import states a triple, so that no edit can take it away. */
  public boolean isImported(Triple triple) {
    return base.importedTriples().contains(triple);
  }

  /** Every triple. One that stands in several graphs or files may come more than once. */
  public Stream<Triple> stream() {
    return Stream.concat(ownStream(), stream(base.imports()));
  }

  private Stream<Triple> ownStream() {
    Stream<Triple> below = settled == null ? stream(base.own()) : settled.ownStream();
    return Stream.concat(below.filter(each -> !deleted.contains(each)), added.stream());
  }

  /** This graph without some of its own triples, and then with some more. */
  public StatementGraph apply(Collection<Triple> deletions, Collection<Triple> additions) {
    return apply(deletions, additions, version());
  }

  private StatementGraph apply(
      Collection<Triple> deletions, Collection<Triple> additions, @Nullable StatementGraph from) {
    Set<Triple> gone = new LinkedHashSet<>(deleted);
    Set<Triple> fresh = new LinkedHashSet<>(added);
    for (Triple triple : deletions) {
      if (!fresh.remove(triple) && wasOwn(triple)) {
        gone.add(triple);
      }
    }
    for (Triple triple : additions) {
      if (!gone.remove(triple) && !wasOwn(triple)) {
        fresh.add(triple);
      }
    }
    return new StatementGraph(base, settled, gone, fresh, from);
  }

  /** This graph with every triple that edits have deleted put back. */
  public StatementGraph withoutDeletions() {
    return new StatementGraph(
        base, null, Set.of(), settled == null ? added : flat().added, version());
  }

  public boolean hasImports() {
    return base.imports().size() > 0;
  }

  /** Whether two graphs have the very same document as their imports, or both have none. */
  public boolean hasImportsOf(StatementGraph other) {
    return base.imports() == other.base.imports() || (!hasImports() && !other.hasImports());
  }

  /** Whether two graphs come from one {@link #of}. */
  @SuppressWarnings("ReferenceEquality") // Equal documents need no quick way.
  public boolean sharesDocumentsWith(StatementGraph other) {
    return base == other.base;
  }

  /** How this graph differs from another. That is quick if they share their documents. */
  public TripleChanges since(StatementGraph other) {
    Stream<Triple> suspects =
        sharesDocumentsWith(other)
            ? Stream.concat(editsBeside(other), other.editsBeside(this))
            : Stream.concat(other.stream(), stream());
    List<Triple> lost = new ArrayList<>();
    List<Triple> gained = new ArrayList<>();
    for (Triple triple : suspects.distinct().toList()) {
      boolean here = contains(triple);
      if (here != other.contains(triple)) {
        (here ? gained : lost).add(triple);
      }
    }
    return new TripleChanges(List.copyOf(lost), List.copyOf(gained));
  }

  /** The triples of its edits, but for the settled ones that another graph shares. */
  private Stream<Triple> editsBeside(StatementGraph other) {
    Stream<Triple> recent = Stream.concat(deleted.stream(), added.stream());
    return settled == null || settled.equals(other.settled)
        ? recent
        : Stream.concat(settled.editsBeside(other), recent);
  }

  private static Stream<Triple> stream(Document document) {
    return IntStream.range(0, document.size()).mapToObj(row -> document.quad(row).asTriple());
  }
}
