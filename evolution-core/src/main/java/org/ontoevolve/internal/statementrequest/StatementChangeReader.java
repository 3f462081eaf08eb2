package org.ontoevolve.internal.statementrequest;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.ChangeRequestBuilder;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.ForcedDeletion;
import org.ontoevolve.internal.statementsearch.StatementRequest;

/**
 * Turns the triples of a change into a request on statements. What the change says of a term itself
 * is the request. The statements that other terms lose with it stay in the graph as forced
 * deletions, for the search to put to its locks and protections.
 */
public final class StatementChangeReader {
  private final Kb kb;
  private final StatementGraph before;
  private final Set<Triple> deleted = new LinkedHashSet<>();
  private final Set<Triple> added = new LinkedHashSet<>();
  private final Set<Triple> asked = new LinkedHashSet<>();
  private final Map<Triple, Node> losses = new TreeMap<>(NetChange.TRIPLE_ORDER);
  private final Set<Node> retired = new TreeSet<>(NodeOrder.INSTANCE);
  private final Set<Node> deletedTerms = new LinkedHashSet<>();

  private StatementChangeReader(Kb kb, StatementGraph before) {
    this.kb = kb;
    this.before = before;
  }

  /**
   * Reads edits, which are in their author's order.
   *
   * @param kb the index of the graph's quads
   * @param keepsImplied whether the links that deleted ones implied are to be written
   */
  public static StatementChange read(
      Kb kb, StatementGraph graph, List<RequestedEdit> edits, boolean keepsImplied) {
    StatementChangeReader reader = new StatementChangeReader(kb, graph);
    ChangeRequest lines = ChangeRequestBuilder.build(kb, reader.withoutLosses(edits), true);
    reader.takeTriples(lines);
    reader.deleteInverses(lines);
    reader.dropCyclicRedirections(edits);
    reader.deleteTerms(lines);
    reader.deleted.addAll(WholeStatements.widen(graph, reader.deleted, reader.added));
    if (!graph.isData()) {
      reader.dropRepetitions();
      reader.added.addAll(NewDeclarations.of(kb, reader.applied(), reader.added));
    }
    return reader.finish(lines, keepsImplied ? reader.keptLinks() : List.of());
  }

  private StatementGraph applied() {
    return before.apply(deleted, added);
  }

  /** Sets aside the deletions that only follow from a term's retirement. */
  private List<RequestedEdit> withoutLosses(List<RequestedEdit> edits) {
    for (RequestedEdit edit : edits) {
      if (edit instanceof RequestedEdit.RetiredTerm term) {
        retired.add(term.term());
      } else if (edit instanceof RequestedEdit.LostStatement lost
          && StatementPatch.isWritten(before, lost.main())) {
        losses.put(lost.main(), lost.retired());
      } else if (edit instanceof RequestedEdit.Add add) {
        losses.remove(add.triple());
      }
    }
    StatementFinder finder = before.statements();
    Set<Triple> lost =
        new HashSet<>(
            finder.triplesOnlyOf(losses.keySet().stream().map(finder::statement).toList()));
    return edits.stream()
        .filter(edit -> !(edit instanceof RequestedEdit.Delete one && lost.contains(one.triple())))
        .toList();
  }

  /** A triple is deleted only once it has left all of the user's graphs. */
  private void takeTriples(ChangeRequest lines) {
    for (RequestedEdit edit : lines.edits()) {
      if (edit instanceof RequestedEdit.Add add) {
        asked.add(add.triple());
      }
    }
    lines.additions().stream()
        .map(Quad::asTriple)
        .filter(triple -> !StatementPatch.isWritten(before, triple))
        .forEach(added::add);
    List<Quad> rows = lines.erasures().intStream().mapToObj(lines.kb().quads()::quad).toList();
    Set<Quad> erased = Set.copyOf(rows);
    rows.stream()
        .map(Quad::asTriple)
        .filter(triple -> !asked.contains(triple))
        .filter(triple -> StatementPatch.ownQuads(kb, triple).allMatch(erased::contains))
        .forEach(deleted::add);
  }

  /** An edge goes in both directions, unless the change asks for the other one. */
  private void deleteInverses(ChangeRequest lines) {
    for (RequestedEdit edit : lines.edits()) {
      if (edit instanceof RequestedEdit.Delete delete
          && SkosTerms.isEdge(delete.triple())
          && (deleted.contains(delete.triple()) || !before.contains(delete.triple()))) {
        SkosTerms.inverse(delete.triple())
            .filter(it -> StatementPatch.isWritten(before, it) && !asked.contains(it))
            .ifPresent(deleted::add);
      }
    }
  }

  private void dropCyclicRedirections(List<RequestedEdit> edits) {
    for (RequestedEdit edit : edits) {
      if (edit instanceof RequestedEdit.CyclicRedirection edge && applied().contains(edge.main())) {
        StatementFinder finder = applied().statements();
        for (Triple part : finder.triplesOnlyOf(List.of(finder.statement(edge.main())))) {
          asked.remove(part);
          if (!added.remove(part)) {
            deleted.add(part);
          }
        }
      }
    }
  }

  private void deleteTerms(ChangeRequest lines) {
    TripleLookup left = applied().triples();
    for (RequestedEdit edit : lines.edits()) {
      if (edit instanceof RequestedEdit.DeleteTerm delete && kb.quads().mentions(delete.term())) {
        deletedTerms.add(delete.term());
      } else if (edit instanceof RequestedEdit.Delete delete
          && !before.isData()
          && deletesItsSubject(delete.triple(), lines, left)) {
        deletedTerms.add(delete.triple().getSubject());
      }
    }
    refuseUses();
    TermRemoval removal = new TermRemoval(applied(), deletedTerms);
    for (Node term : deletedTerms) {
      int id = kb.terms().find(term);
      IntStream.concat(kb.quads().about(id), kb.quads().using(id))
          .mapToObj(row -> kb.quads().quad(row).asTriple())
          .filter(mention -> !deleted.contains(mention))
          .forEach(mention -> removal.take(term, mention));
    }
    deleted.addAll(removal.deleted);
    added.addAll(removal.added);
    losses.putAll(removal.losses);
    retired.addAll(deletedTerms);
  }

  /** A term goes with its last declaration. A characteristic is an axiom like any other. */
  private static boolean deletesItsSubject(Triple triple, ChangeRequest lines, TripleLookup left) {
    Node term = triple.getSubject();
    return term.isURI()
        && FactTriples.isDeclaration(triple)
        && !FactTriples.isCharacteristic(triple)
        && lines.deletedTerms().contains(lines.kb().terms().find(term))
        && left.objects(term, OwlTerms.TYPE).stream().noneMatch(BuiltInTerms::isBuiltIn);
  }

  private void refuseUses() {
    for (Triple triple : deletedTerms.isEmpty() ? Set.<Triple>of() : asked) {
      for (Node term : List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())) {
        if (deletedTerms.contains(term)) {
          throw new InputException(
              "the change deletes %s, and also adds a statement that uses it; leave out one of the two"
                  .formatted(NTriples.term(term)));
        }
      }
    }
  }

  /** An axiom with new blank nodes may say just what a written one says. */
  private void dropRepetitions() {
    StatementGraph graph = applied();
    StatementFinder finder = graph.statements();
    for (Triple main : List.copyOf(added)) {
      if (!main.getSubject().isURI() || !main.getObject().isBlank() || finder.isPart(main)) {
        continue;
      }
      OwlStatement fresh = finder.statement(main);
      Optional<Triple> twin =
          graph.triples().objects(main.getSubject(), main.getPredicate()).stream()
              .map(object -> Triple.create(main.getSubject(), main.getPredicate(), object))
              .filter(other -> !other.equals(main) && !losses.containsKey(other))
              .filter(other -> before.contains(other) || added.contains(other))
              .filter(other -> finder.statement(other).axiom().equals(fresh.axiom()))
              .findFirst();
      if (twin.isPresent() && fresh.annotations().isEmpty() && added.containsAll(fresh.triples())) {
        List<Triple> repeated = finder.triplesOnlyOf(List.of(fresh));
        repeated.forEach(added::remove);
        repeated.forEach(asked::remove);
        asked.add(twin.get());
      }
    }
  }

  private List<Triple> keptLinks() {
    List<Triple> gone = Stream.concat(deleted.stream(), losses.keySet().stream()).toList();
    Supplier<Node> blanks = ChangeReader.newBlanks("kept " + gone, kb.quads());
    List<Triple> kept = KeptLinks.of(before, before.apply(gone, added), gone, retired, blanks);
    added.addAll(kept);
    return kept;
  }

  private StatementChange finish(ChangeRequest lines, List<Triple> kept) {
    StatementGraph applied = applied();
    StatementFinder after = applied.statements();
    Set<Triple> statements =
        Stream.concat(asked.stream(), added.stream())
            .flatMap(triple -> after.mainTriplesOf(triple).stream())
            .filter(main -> !losses.containsKey(main))
            .collect(Collectors.toSet());
    List<ForcedDeletion> forced =
        losses.keySet().stream().filter(applied::contains).map(this::forced).toList();
    Map<Node, List<Node>> parents = new LinkedHashMap<>();
    retired.forEach(term -> parents.put(term, namedParents(term)));
    List<Triple> lost = deleted.stream().sorted(NetChange.TRIPLE_ORDER).toList();
    List<Triple> gained = added.stream().sorted(NetChange.TRIPLE_ORDER).toList();
    // A statement that is altered where it stands is among both, whichever of its triples differ.
    List<OwlStatement> were = before.statements().statementsOf(lost);
    Stream<Triple> altered = were.stream().map(OwlStatement::main).filter(this::survives);
    return new StatementChange(
        lines,
        new StatementRequest(before, applied, statements, forced, parents, false),
        were,
        after.statementsOf(Stream.concat(gained.stream(), altered).toList()),
        after.statementsOf(kept),
        new StatementGraph.TripleChanges(lost, gained));
  }

  private boolean survives(Triple main) {
    return !deleted.contains(main);
  }

  private List<Node> namedParents(Node term) {
    return Stream.concat(
            before.triples().objects(term, BuiltInTerms.SUB_CLASS_OF).stream(),
            SkosTerms.linked(before.triples(), term, SkosTerms.BROADER).stream())
        .filter(Node::isURI)
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  private ForcedDeletion forced(Triple main) {
    Node term = Objects.requireNonNull(losses.get(main));
    boolean gone = deletedTerms.contains(term);
    return new ForcedDeletion(
        main,
        new Justification(
            new StatementViolation(gone ? "deleted_term" : "retired_term", List.of(term)),
            gone
                ? "No statement mentions a deleted term."
                : "A logical axiom must not mention an obsolete term.",
            List.of(main),
            List.of()));
  }
}
