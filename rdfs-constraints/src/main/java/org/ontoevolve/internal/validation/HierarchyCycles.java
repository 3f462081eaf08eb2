package org.ontoevolve.internal.validation;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;

/** Describes a cycle in a hierarchy by its written links. */
public final class HierarchyCycles {
  private HierarchyCycles() {}

  /** The cycle that a hierarchy fact lies on. */
  static ViolationGroup.Cycle around(Kb kb, Ded constraint, int link) {
    FactTable table = kb.table();
    FactRelation hierarchy = table.relation(link);
    int start = table.argument(link, 0);
    IntSortedSet members = new IntAVLTreeSet();
    for (int fact : table.ownFacts(hierarchy, 0, start).toIntArray()) {
      if (kb.contains(table.find(hierarchy, table.argument(fact, 1), start, 0))) {
        members.add(table.argument(fact, 1));
      }
    }
    int back = table.find(hierarchy, table.argument(link, 1), start, 0);
    IntSortedSet links = new IntAVLTreeSet(kb.derivations().writtenCauses(link, back));
    for (int member : members.toIntArray()) {
      for (int fact : table.ownFacts(hierarchy, 0, member).toIntArray()) {
        if (kb.isWritten(fact) && members.contains(table.argument(fact, 1))) {
          links.add(fact);
        }
      }
    }
    return new ViolationGroup.Cycle(
        constraint,
        hierarchy,
        new IntArrayList(members),
        new IntArrayList(links),
        declaresEquivalent(kb.document(), hierarchy, members));
  }

  private static boolean declaresEquivalent(
      Document document, FactRelation hierarchy, IntSet terms) {
    String name = hierarchy == FactRelation.SUB_CLASS_OF ? "equivalentClass" : "equivalentProperty";
    int equivalent = document.terms().find(BuiltInTerms.owl(name));
    for (int term : terms.toIntArray()) {
      for (int row = document.firstRow(term); row < document.endRow(term); row++) {
        int other = document.object(row);
        if (document.predicate(row) == equivalent && other != term && terms.contains(other)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The links each of which ends the whole cycle if it alone is cut. */
  public static IntList singleCuts(FactTable table, ViolationGroup.Cycle cycle) {
    IntList cuts = new IntArrayList(cycle.causes());
    cuts.removeIf(link -> !isAcyclicWithout(table, cycle, link));
    return cuts;
  }

  /** Peels off terms that nothing is under, until none is left or the rest are in a cycle. */
  private static boolean isAcyclicWithout(FactTable table, ViolationGroup.Cycle cycle, int cut) {
    IntSet links = new IntOpenHashSet(cycle.causes());
    links.removeIf(link -> link == cut || !table.relation(link).isHierarchy());
    Int2IntOpenHashMap children = new Int2IntOpenHashMap();
    links.forEach(link -> children.addTo(table.argument(link, 1), 1));
    IntArrayList leaves = new IntArrayList(cycle.members());
    leaves.removeIf(term -> children.get(term) > 0);
    int peeled = 0;
    for (; !leaves.isEmpty(); peeled++) {
      for (int link : table.ownFacts(cycle.hierarchy(), 0, leaves.popInt()).toIntArray()) {
        if (links.contains(link) && children.addTo(table.argument(link, 1), -1) == 1) {
          leaves.add(table.argument(link, 1));
        }
      }
    }
    return peeled >= cycle.members().size();
  }
}
