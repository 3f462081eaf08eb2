package org.ontoevolve.internal.mergecheck;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementGraph;

/** All that the merged document has from one side alone: how it differs from the other side's. */
final class SideContribution {
  /** Where a new value can take the place of an old one. */
  private record Slot(Node subject, Node predicate, List<Node> relation) {}

  private static final Node ON_PROPERTY = OwlTerms.owl("onProperty");

  private final MergeSide side;
  private final StatementGraph merged;
  private final StatementChanges changes;
  private final TripleLookup earlier;
  private final BlankStructures structures;
  private final Map<Node, Node> laterNodes = new HashMap<>();

  SideContribution(MergeSide side, Document other, Document document, StatementGraph merged) {
    this.side = side;
    this.merged = merged;
    changes = StatementChanges.between(other, document);
    earlier = TripleLookup.of(other);
    structures = new BlankStructures(earlier);
    changes.earlierNodes().forEach((later, was) -> laterNodes.put(was, later));
  }

  /**
   * The other side's statements as an edit of the merged graph. So the checkers need not start
   * again, and a blank node that both have is the same node in their violations.
   */
  StatementGraph otherSide() {
    List<KeyedStatement> added = new ArrayList<>(changes.added().values());
    List<KeyedStatement> deleted = new ArrayList<>(changes.deleted().values());
    for (StatementChanges.Reannotation each : changes.reannotated().values()) {
      added.add(each.after());
      deleted.add(each.before());
    }
    return MergedEdit.undone(merged, List.of(new MergedEdit(side, copies(added), moved(deleted))));
  }

  /**
   * The edits. A value that took the place of others is one edit with their deletion, and both
   * directions of a link in SKOS are one. A new term is one more, with all that mentions it.
   */
  List<MergedEdit> edits() {
    List<OwlStatement> added = copies(changes.added().values());
    Map<Slot, Map<Triple, List<OwlStatement>>> came = bySlot(added);
    Map<Slot, Map<Triple, List<OwlStatement>>> went = bySlot(moved(changes.deleted().values()));
    List<MergedEdit> edits = new ArrayList<>();
    came.forEach(
        (slot, values) -> {
          Map<Triple, List<OwlStatement>> old = values.size() == 1 ? went.remove(slot) : null;
          List<OwlStatement> replaced =
              old == null ? List.of() : old.values().stream().flatMap(List::stream).toList();
          for (List<OwlStatement> value : values.values()) {
            edits.add(new MergedEdit(side, withUses(value), replaced));
          }
        });
    went.values().stream()
        .flatMap(values -> values.values().stream())
        .forEach(value -> edits.add(new MergedEdit(side, List.of(), value)));
    return edits;
  }

  private List<OwlStatement> withUses(List<OwlStatement> value) {
    if (!(value.get(0).axiom() instanceof OwlAxiom.Declaration declaration)
        || !earlier.about(declaration.entity()).isEmpty()
        || !earlier.pointingAt(declaration.entity()).isEmpty()) {
      return value;
    }
    Node term = declaration.entity();
    List<Triple> uses = new ArrayList<>(merged.ownTriples().about(term));
    uses.addAll(merged.ownTriples().pointingAt(term));
    return Stream.concat(value.stream(), merged.statements().statementsOf(uses).stream())
        .distinct()
        .toList();
  }

  private static Map<Slot, Map<Triple, List<OwlStatement>>> bySlot(List<OwlStatement> statements) {
    Map<Slot, Map<Triple, List<OwlStatement>>> slots = new LinkedHashMap<>();
    for (OwlStatement statement : statements) {
      Triple link = upward(statement.main());
      List<Node> relation =
          statement.triples().stream()
              .filter(it -> it.getSubject().equals(link.getObject()))
              .filter(it -> it.getPredicate().equals(ON_PROPERTY))
              .map(Triple::getObject)
              .toList();
      slots
          .computeIfAbsent(
              new Slot(link.getSubject(), link.getPredicate(), relation),
              unused -> new LinkedHashMap<>())
          .computeIfAbsent(link, unused -> new ArrayList<>())
          .add(statement);
    }
    return slots;
  }

  /** One direction that stands for both, where SKOS has two. */
  private static Triple upward(Triple link) {
    Node predicate = link.getPredicate();
    boolean turned =
        predicate.equals(SkosTerms.NARROWER)
            || predicate.equals(SkosTerms.HAS_TOP_CONCEPT)
            || (predicate.equals(SkosTerms.RELATED)
                && NodeOrder.INSTANCE.compare(link.getSubject(), link.getObject()) > 0);
    return turned ? SkosTerms.inverse(link).orElse(link) : link;
  }

  private static List<OwlStatement> copies(Collection<KeyedStatement> statements) {
    return statements.stream().flatMap(each -> each.copies().stream()).toList();
  }

  /** Statements of the other side, with blank nodes that suit the merged graph. */
  private List<OwlStatement> moved(Collection<KeyedStatement> statements) {
    List<OwlStatement> moved = new ArrayList<>();
    for (OwlStatement statement : copies(statements)) {
      List<Triple> triples =
          statement.triples().stream()
              .map(
                  it ->
                      Triple.create(
                          moved(it.getSubject()), it.getPredicate(), moved(it.getObject())))
              .toList();
      OwlStatement read =
          new StatementFinder(TripleLookup.of(triples).plus(merged.triples()))
              .statement(triples.get(0));
      moved.add(new OwlStatement(read.main(), read.axiom(), statement.annotations(), triples));
    }
    return moved;
  }

  private Node moved(Node term) {
    if (!term.isBlank()) {
      return term;
    }
    if (!structures.isStructure(term)) {
      return laterNodes.getOrDefault(term, term);
    }
    // A statement of ours that comes back with its own labels leaves our file as it was.
    return side == MergeSide.THEIRS && merged.triples().about(term).isEmpty()
        ? term
        : NodeFactory.createBlankNode("before" + side.name() + term.getBlankNodeLabel());
  }
}
