package org.ontoevolve.internal.writeback;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.WrittenQuads;

/** Puts a union's last member in its place, since OWL 2 has no union of one. */
final class UnionCollapse {
  private static final Node EQUIVALENT_CLASS = owl("equivalentClass");
  private static final Set<Node> REFLEXIVE = Set.of(BuiltInTerms.SUB_CLASS_OF, EQUIVALENT_CLASS);
  private static final Set<Node> CLASS_AXIOMS =
      Set.of(BuiltInTerms.SUB_CLASS_OF, EQUIVALENT_CLASS, owl("disjointWith"), owl("hasKey"));

  private final WrittenQuads quads;
  private final PatchDraft draft;
  private final ListRows lists;

  /** The last member, by the row that hangs its list on a union. */
  private final Int2IntMap memberByList = new Int2IntLinkedOpenHashMap();

  private final Int2IntMap memberByBlankUnion = new Int2IntLinkedOpenHashMap();
  private final IntSet cells = new IntOpenHashSet();

  UnionCollapse(WrittenQuads quads, PatchDraft draft, ListRows lists) {
    this.quads = quads;
    this.draft = draft;
    this.lists = lists;
  }

  /** Notes that only one member is left of the list that a row hangs on a union. */
  void add(int list, int member) {
    memberByList.put(list, member);
    cells.addAll(lists.cells(list));
    if (node(quads.subject(list)).isBlank()) {
      memberByBlankUnion.put(quads.subject(list), member);
    }
  }

  boolean isEmpty() {
    return memberByList.isEmpty();
  }

  /**
   * Rewrites the triples that use the unions. Their lists are left to go as orphans.
   *
   * @param doomed tells the structures that go anyway
   */
  void write(IntPredicate doomed) {
    IntSet uses = new IntLinkedOpenHashSet();
    for (int union : memberByBlankUnion.keySet().toIntArray()) {
      quads
          .using(union)
          .filter(row -> !cells.contains(quads.subject(row)) && !doomed.test(quads.subject(row)))
          .forEach(uses::add);
      quads
          .about(union)
          .filter(row -> CLASS_AXIOMS.contains(node(quads.predicate(row))))
          .forEach(uses::add);
    }
    uses.removeIf(draft::isErased);
    uses.forEach(row -> replace(row, node(quads.predicate(row)), quads.object(row)));
    for (int list : memberByList.keySet().toIntArray()) {
      if (memberByBlankUnion.containsKey(quads.subject(list))) {
        quads.about(quads.subject(list)).forEach(draft::erase);
      } else {
        replace(list, EQUIVALENT_CLASS, memberByList.get(list));
      }
    }
  }

  /** Writes nothing that is trivial, or that the file has or the change deletes. */
  private void replace(int row, Node predicate, int object) {
    int from = standIn(quads.subject(row));
    int to = standIn(object);
    draft.erase(row);
    if (!(from == to && REFLEXIVE.contains(predicate))
        && quads.rows(from, quads.terms().find(predicate), to).isEmpty()) {
      draft.add(Quad.create(quads.quad(row).getGraph(), node(from), predicate, node(to)));
    }
  }

  /** What stands for a term, also where the last member is such a union itself. */
  private int standIn(int term) {
    IntSet seen = new IntOpenHashSet();
    int at = term;
    while (memberByBlankUnion.containsKey(at) && seen.add(at)) {
      at = memberByBlankUnion.get(at);
    }
    return at;
  }

  private Node node(int term) {
    return quads.terms().node(term);
  }
}
