package org.ontoevolve.internal.statementsearch;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.ordering.StatementEditKind;

/** An edit that a side-effect might make. Its first statement stands for it. */
record CandidateEdit(
    StatementEditKind kind, int level, List<OwlStatement> deleted, List<OwlStatement> added) {
  /** What makes two edits the same, whichever blank nodes an addition is spelled with. */
  record EditIdentity(StatementEditKind kind, Set<Triple> deleted, List<OwlAxiom> added) {}

  static CandidateEdit of(StatementSideEffect made) {
    return new CandidateEdit(made.kind(), made.level(), made.deleted(), made.added());
  }

  OwlStatement statement() {
    return deleted.isEmpty() ? added.get(0) : deleted.get(0);
  }

  Stream<OwlStatement> statements() {
    return Stream.concat(deleted.stream(), added.stream());
  }

  EditIdentity identity() {
    return new EditIdentity(
        kind,
        deleted.stream().map(OwlStatement::main).collect(Collectors.toSet()),
        added.stream().map(OwlStatement::axiom).toList());
  }

  /** The term at and below which this edit affects all, if it deletes an edge. */
  Optional<Node> affectedRoot() {
    return kind == StatementEditKind.DELETE_EDGE
        ? WrittenEdge.of(statement()).map(WrittenEdge::subject)
        : Optional.empty();
  }

  Stream<WrittenEdge> lostParents() {
    return parentEdges(deleted);
  }

  /** The second direction of an edge is a mere link, and gives no parent. */
  Stream<WrittenEdge> gainedParents() {
    return kind == StatementEditKind.ADD_LINK ? Stream.empty() : parentEdges(added);
  }

  /** A text for the fixed choice, which depends on neither the file's order nor its syntax. */
  String sortKey() {
    OwlStatement statement = statement();
    Triple main = WrittenEdge.of(statement).map(WrittenEdge::triple).orElse(statement.main());
    Set<Node> inner = new HashSet<>();
    if (main.getSubject().isBlank() || main.getObject().isBlank()) {
      statement.triples().forEach(triple -> inner.add(triple.getObject()));
    }
    return Stream.of(
            Stream.of(main.getSubject(), main.getPredicate(), main.getObject())
                .map(CandidateEdit::text),
            Stream.of(kind.keyword()),
            inner.stream().filter(Node::isURI).map(Node::getURI).sorted())
        .flatMap(Function.identity())
        .collect(Collectors.joining(" "));
  }

  private static String text(Node term) {
    return term.isBlank() ? "_" : term.toString();
  }

  private static Stream<WrittenEdge> parentEdges(List<OwlStatement> statements) {
    return statements.stream()
        .flatMap(each -> WrittenEdge.toParent(each.main()).stream())
        .distinct();
  }
}
