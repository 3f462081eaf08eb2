package org.ontoevolve.internal.statementded;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.AtomGroup;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.ded.StatementRelation;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * Decides the {@code paired} atoms of some formulas. They are judged on the version from which a
 * graph's edits started, so no edit can escape a constraint by changing the file's habit.
 */
final class PairedLinks {
  /** The condition that the user's files write so many percent of some links from both ends. */
  record PairingCondition(Node forward, Node backward, BigDecimal percent) {}

  private final List<StatementDed> deds;
  private final Map<PairingCondition, LinkCount> counts = new HashMap<>();
  private @Nullable StatementGraph counted;

  PairedLinks(List<StatementDed> deds) {
    this.deds = deds;
    deds.stream().flatMap(PairedLinks::conditions).forEach(it -> counts.put(it, new LinkCount(it)));
  }

  /** The conditions that hold for a graph. */
  Set<PairingCondition> holdingFor(StatementGraph graph) {
    if (counts.isEmpty()) {
      return Set.of();
    }
    StatementGraph version = graph.version();
    if (counted == null || !version.hasImportsOf(counted)) {
      counts.replaceAll((condition, old) -> new LinkCount(condition));
      version.stream().forEach(triple -> note(version, triple, true));
    } else if (!version.equals(counted)) {
      StatementGraph.TripleChanges changes = version.since(counted);
      changes.deleted().forEach(triple -> note(version, triple, false));
      changes.added().forEach(triple -> note(version, triple, true));
    }
    counted = version;
    Set<PairingCondition> holding = new HashSet<>(counts.keySet());
    counts.values().stream().filter(it -> !it.holds()).forEach(it -> holding.remove(it.condition));
    return holding;
  }

  private void note(StatementGraph version, Triple triple, boolean written) {
    for (LinkCount count : counts.values()) {
      if (count.concerns(triple) && !version.isImported(triple)) {
        count.note(triple, written);
      }
    }
  }

  /** The formulas whose conditions hold, without the atoms that state those. */
  List<StatementDed> formulas(Set<PairingCondition> holding) {
    return deds.stream()
        .filter(ded -> conditions(ded).allMatch(holding::contains))
        .map(PairedLinks::unconditional)
        .toList();
  }

  private static StatementDed unconditional(StatementDed ded) {
    List<FormulaAtom> atoms =
        ded.body().atoms().stream().filter(Predicate.not(PairedLinks::isCondition)).toList();
    AtomGroup body = new AtomGroup(atoms, ded.body().guards());
    return new StatementDed(
        ded.name(), ded.force(), ded.slots(), body, ded.head(), ded.description());
  }

  private static boolean isCondition(FormulaAtom atom) {
    return atom.predicate().equals(StatementRelation.PAIRED.keyword());
  }

  private static Stream<PairingCondition> conditions(StatementDed ded) {
    return ded.body().atoms().stream()
        .filter(PairedLinks::isCondition)
        .map(
            atom ->
                atom.slots().stream()
                    .map(slot -> ((BindingSlot.Constant) ded.slots().get(slot)).term())
                    .toList())
        .map(
            terms ->
                new PairingCondition(
                    terms.get(0),
                    terms.get(1),
                    new BigDecimal(terms.get(2).getLiteralLexicalForm())));
  }

  /** The written triples of two properties, and how many of them have their inverse. */
  private static final class LinkCount {
    final PairingCondition condition;
    private final Set<Triple> triples = new HashSet<>();
    private long paired;

    LinkCount(PairingCondition condition) {
      this.condition = condition;
    }

    boolean concerns(Triple triple) {
      Node property = triple.getPredicate();
      return (property.equals(condition.forward()) || property.equals(condition.backward()))
          && !triple.getObject().isLiteral()
          && !triple.getSubject().equals(triple.getObject());
    }

    void note(Triple triple, boolean written) {
      Node other =
          triple.getPredicate().equals(condition.forward())
              ? condition.backward()
              : condition.forward();
      if ((written ? triples.add(triple) : triples.remove(triple))
          && triples.contains(Triple.create(triple.getObject(), other, triple.getSubject()))) {
        paired += written ? 1 : -1;
      }
    }

    boolean holds() {
      BigDecimal links = BigDecimal.valueOf(triples.size() - paired);
      return paired > 0
          && BigDecimal.valueOf(100 * paired).compareTo(condition.percent().multiply(links)) >= 0;
    }
  }
}
