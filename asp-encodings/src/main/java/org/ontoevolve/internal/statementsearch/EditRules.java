package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.StatementGraph;

/** Tells the kind and the level of an edit, and whether the request and the policy permit it. */
final class EditRules {
  static final Node DEPRECATED = OwlTerms.owl("deprecated");
  private static final Set<Node> ESSENTIALS =
      Set.of(RDFS.Nodes.label, NodeFactory.createURI("http://purl.obolibrary.org/obo/IAO_0000115"));

  private record OwnLevel(StatementEditKind kind, Node term, int level) {}

  private final EditPolicy policy;
  private final StatementGraph applied;
  private final Set<Triple> requested;
  private final Set<Node> editedTerms = new HashSet<>();
  private final List<OwnLevel> ownLevels = new ArrayList<>();

  EditRules(StatementRequest request, EditPolicy policy) {
    this.policy = policy;
    this.applied = request.applied();
    StatementGraph.TripleChanges changes = applied.since(request.before());
    requested = new HashSet<>(request.statements());
    requested.addAll(changes.added());
    Stream.concat(requested.stream(), changes.deleted().stream())
        .forEach(triple -> editedTerms.add(triple.getSubject()));
    for (Ordering.StatementTermLevel own : policy.ordering().statementTermLevels()) {
      ownLevels.add(new OwnLevel(own.kind(), own.term(policy.prefixes()), own.level()));
    }
  }

  StatementEditKind deletionKind(OwlStatement statement) {
    OwlAxiom axiom = statement.axiom();
    if (WrittenEdge.of(statement).isPresent()) {
      return StatementEditKind.DELETE_EDGE;
    } else if (axiom instanceof OwlAxiom.Declaration) {
      return StatementEditKind.DELETE_TERM;
    } else if (axiom instanceof OwlAxiom.ClassAssertion) {
      return StatementEditKind.DELETE_TYPE;
    }
    return isLink(statement) && !isEssential(statement.main())
        ? StatementEditKind.DELETE_LINK
        : StatementEditKind.DELETE_AXIOM;
  }

  StatementEditKind additionKind(OwlStatement statement) {
    Triple main = statement.main();
    if (WrittenEdge.of(statement).isPresent()) {
      return SkosTerms.inverse(main).filter(applied::contains).isPresent()
          ? StatementEditKind.ADD_LINK
          : StatementEditKind.ADD_EDGE;
    } else if (main.getPredicate().equals(OwlTerms.TYPE)) {
      return applied.triples().about(main.getSubject()).isEmpty()
          ? StatementEditKind.INVENT
          : StatementEditKind.ADD_TYPE;
    }
    return main.getObject().isBlank() && applied.triples().pointingAt(main.getObject()).isEmpty()
        ? StatementEditKind.INVENT
        : StatementEditKind.ADD_LINK;
  }

  static boolean isLink(OwlStatement statement) {
    return statement.axiom() instanceof OwlAxiom.PropertyAssertion
        || statement.axiom() instanceof OwlAxiom.AnnotationAssertion;
  }

  /** An edit at its level. Of two levels for its terms, the later counts. */
  CandidateEdit edit(StatementEditKind kind, List<OwlStatement> deleted, List<OwlStatement> added) {
    int level = policy.ordering().level(kind);
    for (OwnLevel own : ownLevels) {
      if (own.kind() == kind
          && keyTerms(kind, deleted.isEmpty() ? added.get(0) : deleted.get(0))
              .contains(own.term())) {
        level = own.level();
      }
    }
    return new CandidateEdit(kind, level, deleted, added);
  }

  /** Whether no policy could let a statement be deleted. */
  boolean isFixed(OwlStatement statement) {
    return requested.contains(statement.main()) || applied.isImported(statement.main());
  }

  boolean isLocked(StatementEditKind kind) {
    return kind.lock().filter(lock -> !policy.allowed().contains(lock)).isPresent();
  }

  boolean isTooSevere(CandidateEdit edit) {
    return edit.level() > policy.maxLevel();
  }

  /** The texts of the protections that cover a statement. */
  Stream<String> protections(OwlStatement statement) {
    return Stream.concat(
            Stream.of(statement.main()),
            WrittenEdge.of(statement).map(WrittenEdge::triple).stream())
        .distinct()
        .flatMap(triple -> policy.protection().apply(triple).stream());
  }

  private boolean isEssential(Triple link) {
    return policy.locksTermEssentials()
        && (link.getPredicate().equals(DEPRECATED)
            || (ESSENTIALS.contains(link.getPredicate())
                && !editedTerms.contains(link.getSubject())));
  }

  /** The terms that an ordering may name to give an edit a level of its own. */
  private static List<Node> keyTerms(StatementEditKind kind, OwlStatement statement) {
    Triple main = WrittenEdge.of(statement).map(WrittenEdge::triple).orElse(statement.main());
    return switch (kind) {
      case ADD_LINK, DELETE_LINK, CORRECT, UNLINK -> List.of(main.getPredicate());
      case ADD_TYPE, DELETE_TYPE -> List.of(main.getObject());
      default -> List.of(main.getSubject(), main.getPredicate());
    };
  }
}
