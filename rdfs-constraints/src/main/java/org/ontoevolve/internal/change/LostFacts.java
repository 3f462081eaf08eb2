package org.ontoevolve.internal.change;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.inference.IncrementalClosure;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;

/**
 * Finds the facts that the edited file no longer implies. It takes away all that rested on the
 * deleted facts, and gives back what still follows. An instance serves one search.
 */
final class LostFacts {
  private final Kb kb;
  private final FactOverlay world;
  private final FactTable table;
  private final IntSet asserted;
  private final IntSet deletedDeclarations;

  /** A search that works in {@code world}, where the knowledge base's facts hold. */
  LostFacts(Kb kb, FactOverlay world, IntSet asserted, IntSet deletedDeclarations) {
    this.kb = kb;
    this.world = world;
    this.table = world.table();
    this.asserted = asserted;
    this.deletedDeclarations = deletedDeclarations;
  }

  /**
   * All that are lost. Classes and properties stay declared, unless the change empties their graph
   * or asks to forget them.
   */
  IntList all(IntSet unwritten, NetChange change) {
    Set<Node> emptied = change.emptiedGraphs();
    return find(
        unwritten,
        term -> change.forgetsUnusedTerms() || (!emptied.isEmpty() && isOnlyIn(emptied, term)));
  }

  /**
   * The lost facts that go even where what was implied stays: keeping them would write a new edge
   * to or from an obsolete term. One that follows from the kept facts needs no edge, and stays.
   */
  IntList aboutObsoleteTerms(IntSet denied, ObsoleteTerms obsolete) {
    if (!obsolete.mayExist() || !reaches(denied, obsolete)) {
      return IntList.of();
    }
    IntList lost = find(denied, term -> false);
    IntSet gone = new IntOpenHashSet(denied);
    lost.intStream().filter(this::isAboutDeletedTerm).forEach(gone::add);
    lost.removeIf(gone::contains);
    IncrementalClosure deriver = new IncrementalClosure(kb.rules(), world);
    lost.intStream()
        .filter(
            fact ->
                table.relation(fact).isDeclaration()
                    || arguments(fact).noneMatch(obsolete::contains))
        .forEach(deriver::assume);
    lost.removeIf(world::holds);
    return lost;
  }

  private IntList find(IntSet deleted, IntPredicate mayBeUndeclared) {
    IntList seeds = new IntArrayList(deleted);
    for (int declaration : deletedDeclarations.toIntArray()) {
      seeds.add(declaration);
      seeds.addAll(factsAbout(declaration));
    }
    if (seeds.isEmpty()) {
      return seeds;
    }
    IncrementalClosure deriver = new IncrementalClosure(kb.rules(), world);
    // Asked once for each term, since a much-used one is met again for each of its facts.
    Map<Integer, Boolean> loose = new HashMap<>();
    IntList doubtful =
        deriver.withDependents(
            seeds,
            fact ->
                kb.isWritten(fact)
                    || (declaresSchema(fact)
                        && !loose.computeIfAbsent(table.argument(fact, 0), mayBeUndeclared::test)));
    doubtful.forEach(world::flip);
    asserted.forEach(deriver::assume);
    deriver.restore(doubtful);
    doubtful.removeIf(world::holds);
    return doubtful;
  }

  private boolean declaresSchema(int fact) {
    return table.relation(fact) == FactRelation.CLASS
        || table.relation(fact) == FactRelation.PROPERTY;
  }

  /** Whether no other graph has a fact that mentions the term. */
  private boolean isOnlyIn(Set<Node> graphs, int term) {
    WrittenQuads quads = kb.quads();
    return IntStream.concat(quads.about(term), quads.using(term))
        .filter(row -> kb.fact(row) != FactTable.NONE)
        .allMatch(row -> graphs.contains(quads.terms().node(quads.graph(row))));
  }

  /** Whether deleting some facts can cut a path to an obsolete term. Most changes cannot. */
  private boolean reaches(IntSet facts, ObsoleteTerms obsolete) {
    return facts
        .intStream()
        .flatMap(this::arguments)
        .distinct()
        .flatMap(this::withAllAbove)
        .distinct()
        .anyMatch(obsolete::contains);
  }

  private IntStream withAllAbove(int term) {
    IntList steps = new IntArrayList(world.facts(FactRelation.SUB_CLASS_OF, 0, term));
    steps.addAll(world.facts(FactRelation.SUB_PROPERTY_OF, 0, term));
    return IntStream.concat(
        IntStream.of(term), steps.intStream().map(step -> table.argument(step, 1)));
  }

  private boolean isAboutDeletedTerm(int fact) {
    FactRelation relation = table.relation(fact);
    return IntStream.range(0, relation.arity())
        .map(at -> table.find(relation.kind(at).declaration(), table.argument(fact, at), 0, 0))
        .anyMatch(deletedDeclarations::contains);
  }

  private IntStream arguments(int fact) {
    return IntStream.range(0, table.relation(fact).arity()).map(at -> table.argument(fact, at));
  }

  /** The facts in which a declared term stands as the kind that it is declared to be. */
  private IntList factsAbout(int declaration) {
    TermKind kind = table.relation(declaration).kind(0);
    IntList facts = new IntArrayList();
    for (FactRelation relation : FactRelation.ALL) {
      for (int position = 0; position < relation.arity(); position++) {
        if (relation.kind(position) == kind) {
          facts.addAll(world.facts(relation, position, table.argument(declaration, 0)));
        }
      }
    }
    return facts;
  }
}
