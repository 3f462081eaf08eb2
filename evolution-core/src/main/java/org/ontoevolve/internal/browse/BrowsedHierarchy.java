package org.ontoevolve.internal.browse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.kb.Kb;

/** The class and property hierarchies as they are written, since that is what an editor changes. */
public final class BrowsedHierarchy {
  private final Kb kb;
  private final FactTable table;
  private final FactOverlay world;

  public BrowsedHierarchy(Kb kb) {
    this.kb = kb;
    this.table = kb.table();
    this.world = kb.world();
  }

  /** The terms of a kind, declared or only used as such. */
  IntStream all(TermKind kind) {
    IntList facts = new IntArrayList();
    for (FactTable layer = table; layer != null; layer = layer.parent()) {
      facts.addAll(layer.ownFacts(kind.declaration()));
    }
    return facts.intStream().filter(kb::contains).map(fact -> table.argument(fact, 0));
  }

  List<TermKind> kinds(int term) {
    return Arrays.stream(TermKind.values())
        .filter(kind -> kb.contains(table.find(kind.declaration(), term, 0, 0)))
        .toList();
  }

  /** What a term is written as being under, or an instance of. */
  IntStream parents(int term) {
    return facts(kb.quads().about(term))
        .filter(
            fact -> table.relation(fact).isHierarchy() || table.relation(fact) == FactRelation.TYPE)
        .map(fact -> table.argument(fact, 1))
        .distinct();
  }

  public IntStream children(int term) {
    return facts(kb.quads().using(term))
        .filter(fact -> table.relation(fact).isHierarchy() && table.argument(fact, 1) == term)
        .map(fact -> table.argument(fact, 0))
        .distinct();
  }

  private IntStream facts(IntStream rows) {
    return rows.map(kb::fact).filter(fact -> fact != FactTable.NONE);
  }

  /** The instances of a class, those of its subclasses too. */
  public IntStream instances(int term) {
    return world.facts(FactRelation.TYPE, 1, term).intStream().map(fact -> table.argument(fact, 0));
  }

  /** The terms with no parent but built-in ones, and the members of a cycle that has none. */
  public IntStream roots(TermKind kind) {
    FactRelation under =
        kind == TermKind.CLASS ? FactRelation.SUB_CLASS_OF : FactRelation.SUB_PROPERTY_OF;
    return all(kind).filter(term -> isRoot(term, under));
  }

  private boolean isRoot(int term, FactRelation under) {
    if (kb.contains(table.find(under, term, term, 0))) {
      return world
          .facts(under, 0, term)
          .intStream()
          .map(fact -> table.argument(fact, 1))
          .allMatch(above -> isBuiltIn(above) || kb.contains(table.find(under, above, term, 0)));
    }
    for (FactTable layer = table; layer != null; layer = layer.parent()) {
      IntList facts = layer.ownFacts(under, 0, term);
      for (int i = 0; i < facts.size(); i++) {
        if (kb.isWritten(facts.getInt(i)) && !isBuiltIn(table.argument(facts.getInt(i), 1))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isBuiltIn(int term) {
    return BuiltInTerms.isBuiltIn(kb.terms().node(term));
  }
}
