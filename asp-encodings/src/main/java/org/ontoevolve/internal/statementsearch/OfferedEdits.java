package org.ontoevolve.internal.statementsearch;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.TripleState;

/**
 * Opens the edits that conditions offer, and says what each triple's presence is in terms of edits.
 *
 * <p>It notes what the conditions read. They are out of date once an edit is opened that would have
 * changed an answer.
 */
final class OfferedEdits implements EditOffers {
  /** The triples at one end of a node, with a predicate or with any. */
  private record Lookup(Node node, Node predicate, boolean inverse) {}

  private final StatementRequest request;
  private final EditCatalog catalog;
  private final ClauseStore store;
  private final Map<Lookup, Set<Triple>> additions = new HashMap<>();
  private final Set<Lookup> read = new HashSet<>();
  private final Set<Triple> takenAsSettled = new HashSet<>();
  private final Map<Integer, Set<Formula<TripleState>>> forcing = new LinkedHashMap<>();
  private final Set<Node> faultyAtStart = new HashSet<>();
  private int indexed;
  private boolean outdated;
  private boolean shortlisted;
  private boolean guessed;
  private boolean widened;

  OfferedEdits(StatementRequest request, EditCatalog catalog, ClauseStore store) {
    this.request = request;
    this.catalog = catalog;
    this.store = store;
  }

  /** Whether all conditions must be made again. If so, what they have read is forgotten. */
  boolean restartIfOutdated() {
    indexNewEdits();
    if (!outdated) {
      return false;
    }
    outdated = false;
    read.clear();
    takenAsSettled.clear();
    forcing.values().forEach(Set::clear);
    return true;
  }

  /** For each deletion that must be forced, the conditions of which any one forces it. */
  Map<Integer, Set<Formula<TripleState>>> forcing() {
    return forcing;
  }

  /** Says that the request leaves a node at fault, so that removing it whole is an escape. */
  void holdToItsShape(Node node) {
    faultyAtStart.add(node);
  }

  /** Asks for more values to invent, and tells whether there may be any. */
  boolean widen() {
    boolean more = shortlisted && !widened;
    widened |= more;
    outdated |= more;
    return more;
  }

  boolean isShortlisted() {
    return shortlisted;
  }

  boolean isGuessed() {
    return guessed;
  }

  /** The choices of edits under which an atom holds. */
  Formula<Integer> meaning(TripleState state) {
    Triple triple = state.triple();
    Node target = state.target();
    IntStream deleters = store.deletersOf(triple).intStream();
    if (target != null) {
      return any(deleters.filter(it -> releases(store.edits().get(it), target))).not();
    }
    Formula<Integer> added = any(store.addersOf(triple).intStream());
    return start().contains(triple) ? any(deleters).not().or(added) : added;
  }

  @Override
  public StatementGraph before() {
    return request.before();
  }

  @Override
  public StatementGraph start() {
    return catalog.start();
  }

  @Override
  public List<Node> objects(Node subject, Node predicate) {
    return sorted(
        start().triples().objects(subject, predicate),
        added(new Lookup(subject, predicate, false)).map(Triple::getObject));
  }

  @Override
  public List<Node> subjects(Node predicate, Node object) {
    return sorted(
        start().triples().subjects(predicate, object),
        added(new Lookup(object, predicate, true)).map(Triple::getSubject));
  }

  @Override
  public List<Triple> about(Node subject) {
    return Stream.concat(
            start().triples().about(subject).stream(), added(new Lookup(subject, Node.ANY, false)))
        .sorted(
            Comparator.comparing(Triple::getPredicate, NodeOrder.INSTANCE)
                .thenComparing(Triple::getObject, NodeOrder.INSTANCE))
        .toList();
  }

  @Override
  public boolean isSettled(Triple triple) {
    if (!store.deletersOf(triple).isEmpty() || !start().contains(triple)) {
      return false;
    }
    takenAsSettled.add(triple);
    return true;
  }

  @Override
  public boolean isGiven(Triple triple) {
    return start().contains(triple)
        || store
            .addersOf(triple)
            .intStream()
            .anyMatch(it -> store.edits().get(it).kind() != StatementEditKind.INVENT);
  }

  @Override
  public void add(Triple triple) {
    catalog.addition(triple, false).ifPresent(store::open);
  }

  @Override
  public void correct(Triple triple, Node better) {
    catalog.correction(triple, better).ifPresent(store::open);
  }

  @Override
  public void unlink(Triple triple) {
    if (!request.repair()) {
      catalog.removal(triple, Optional.empty()).ifPresent(store::open);
    } else if (catalog.allows(StatementEditKind.UNLINK)) {
      catalog.removal(triple, Optional.of(StatementEditKind.UNLINK)).ifPresent(store::open);
    }
  }

  @Override
  public void delete(Triple triple, Formula<TripleState> forced) {
    Optional<Integer> edit = catalog.removal(triple, Optional.empty()).map(store::open);
    if (request.repair() && edit.isPresent()) {
      forcing.computeIfAbsent(edit.get(), it -> new LinkedHashSet<>()).add(forced);
    }
  }

  @Override
  public boolean mayInvent() {
    return catalog.allows(StatementEditKind.INVENT);
  }

  @Override
  public boolean triesNearbyTerms() {
    return widened;
  }

  @Override
  public void invent(Triple triple) {
    catalog.addition(triple, true).ifPresent(store::open);
  }

  @Override
  public void untarget(Triple triple) {
    if (catalog.allows(StatementEditKind.UNTARGET)) {
      catalog.removal(triple, Optional.of(StatementEditKind.UNTARGET)).ifPresent(store::open);
    }
  }

  @Override
  public void shortlisted() {
    shortlisted = true;
  }

  @Override
  public void guessed() {
    guessed = true;
  }

  private boolean releases(CandidateEdit edit, Node target) {
    return catalog.undos().contains(edit)
        || switch (edit.kind()) {
          case UNTARGET, CORRECT, DELETE_TERM -> true;
          default ->
              target.isBlank()
                  && !faultyAtStart.contains(target)
                  && edit.deleted().stream().anyMatch(it -> it.main().getObject().equals(target))
                  && start().triples().pointingAt(target).size() == 1;
        };
  }

  private Stream<Triple> added(Lookup lookup) {
    indexNewEdits();
    read.add(lookup);
    return additions.getOrDefault(lookup, Set.of()).stream();
  }

  private void indexNewEdits() {
    for (; indexed < store.edits().size(); indexed++) {
      CandidateEdit edit = store.edits().get(indexed);
      outdated |= triples(edit.deleted()).anyMatch(takenAsSettled::contains);
      triples(edit.added()).filter(it -> !start().contains(it)).forEach(this::index);
    }
  }

  private void index(Triple triple) {
    for (Lookup lookup :
        List.of(
            new Lookup(triple.getSubject(), triple.getPredicate(), false),
            new Lookup(triple.getSubject(), Node.ANY, false),
            new Lookup(triple.getObject(), triple.getPredicate(), true))) {
      boolean fresh = additions.computeIfAbsent(lookup, it -> new HashSet<>()).add(triple);
      outdated |= fresh && read.contains(lookup);
    }
  }

  private static Stream<Triple> triples(List<OwlStatement> statements) {
    return statements.stream().flatMap(statement -> statement.triples().stream());
  }

  private static List<Node> sorted(List<Node> written, Stream<Node> added) {
    return Stream.concat(written.stream(), added).sorted(NodeOrder.INSTANCE).toList();
  }

  private static Formula<Integer> any(IntStream edits) {
    return Formula.any(edits.mapToObj(Formula::<Integer>of).toList());
  }
}
