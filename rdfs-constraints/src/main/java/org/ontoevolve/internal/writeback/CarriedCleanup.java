package org.ontoevolve.internal.writeback;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Takes out the carried triples that go with deleted terms and triples. A term leaves a union or an
 * all-different list, any other structure that mentions it goes whole, and an axiom annotation goes
 * with its triple, unless the change points it at another.
 */
final class CarriedCleanup {
  private final Kb kb;
  private final WrittenQuads quads;
  private final PatchDraft draft;
  private final ListRows lists;
  private final boolean collapsesUnions;
  private final UnionCollapse unions;
  private final AnnotationFinder annotations;
  private final IntSet removed = new IntOpenHashSet();
  private final IntArrayList pending = new IntArrayList();
  private final IntSet leavingCells = new IntOpenHashSet();
  private final IntSet shortenedLists = new IntLinkedOpenHashSet();
  private int checkedForAnnotations;
  private int checkedForOrphans;

  CarriedCleanup(Kb kb, PatchDraft draft, boolean collapsesUnions) {
    this.collapsesUnions = collapsesUnions;
    this.kb = kb;
    this.quads = kb.quads();
    this.draft = draft;
    this.lists = new ListRows(quads);
    this.unions = new UnionCollapse(quads, draft, lists);
    this.annotations = new AnnotationFinder(quads.triples());
  }

  /** Whether a union became its last member, which may turn an axiom into a fact. */
  boolean collapsedUnion() {
    return !unions.isEmpty();
  }

  void run(IntList goneTerms) {
    goneTerms.forEach(this::remove);
    removeAllPending();
    shortenedLists
        .intStream()
        .filter(this::lacksASecondMember)
        .forEach(list -> remove(quads.subject(list)));
    removeAllPending();
    shortenLists();
    checkedForAnnotations = draft.erasedRows().size();
    while (checkedForOrphans < draft.erasedRows().size()) {
      eraseIfOrphaned(quads.object(draft.erasedRows().getInt(checkedForOrphans++)));
      removeAllPending();
    }
  }

  private void remove(int term) {
    if (removed.add(term)) {
      pending.add(term);
    }
  }

  private void removeAllPending() {
    IntList erased = draft.erasedRows();
    boolean annotated = quads.terms().find(OwlTerms.ANNOTATED_SOURCE) != TermDictionary.NONE;
    while (!pending.isEmpty() || checkedForAnnotations < erased.size()) {
      if (pending.isEmpty()) {
        int row = erased.getInt(checkedForAnnotations++);
        List<Node> axioms = annotated ? annotations.nodesOn(quads.quad(row).asTriple()) : List.of();
        if (!axioms.isEmpty() && draft.losesTriple(row)) {
          axioms.stream()
              .mapToInt(quads.terms()::find)
              .filter(axiom -> !draft.redirects(axiom))
              .forEach(this::remove);
        }
      } else {
        int term = pending.popInt();
        quads.about(term).filter(this::isCarried).forEach(draft::erase);
        quads.using(term).filter(this::isCarried).forEach(this::removeUse);
      }
    }
  }

  private void removeUse(int row) {
    if (draft.isErased(row)) {
      return;
    }
    int subject = quads.subject(row);
    int list = lists.uses(row, BuiltInTerms.FIRST) ? lists.looseListOf(subject) : ListRows.NO_ROW;
    if (list != ListRows.NO_ROW) {
      leavingCells.add(subject);
      shortenedLists.add(list);
      if (leavingCells.containsAll(lists.cells(list))) {
        removeUse(list);
      }
    } else if (kb.roles().isStructure(subject) || isHalfOfRule(row)) {
      remove(subject);
    } else {
      draft.erase(row);
    }
  }

  /** A rule may have a name, and without its body it would say more than before. */
  private boolean isHalfOfRule(int row) {
    String predicate = OwlTerms.builtInName(quads.terms().node(quads.predicate(row)));
    return predicate.equals("swrl:body") || predicate.equals("swrl:head");
  }

  /** An all-different axiom needs two members. */
  private boolean lacksASecondMember(int list) {
    return !lists.isUnion(list) && membersLeft(list).length < 2;
  }

  private int[] membersLeft(int list) {
    return lists
        .cells(list)
        .intStream()
        .filter(cell -> !leavingCells.contains(cell))
        .map(cell -> lists.row(cell, BuiltInTerms.FIRST))
        .filter(row -> row != ListRows.NO_ROW)
        .map(quads::object)
        .distinct()
        .toArray();
  }

  /** Settles what is doomed before any list is edited, since a gap cuts off the cells after it. */
  private void shortenLists() {
    IntList gapped = new IntArrayList();
    for (int list : shortenedLists.toIntArray()) {
      if (!draft.isErased(list) && !isDoomed(quads.subject(list))) {
        int[] members = membersLeft(list);
        if (collapsesUnions && members.length == 1) {
          unions.add(list, members[0]);
        } else {
          gapped.add(list);
        }
      }
    }
    unions.write(this::isDoomed);
    gapped.forEach(this::closeGaps);
  }

  /** Points past each run of cells that leave a list. The cells then go as orphans. */
  private void closeGaps(int list) {
    int pointer = list;
    for (int cell : lists.cells(list).toIntArray()) {
      if (!leavingCells.contains(cell)) {
        repoint(pointer, quads.terms().node(cell));
        pointer = lists.row(cell, BuiltInTerms.REST);
      }
    }
    repoint(pointer, BuiltInTerms.NIL);
  }

  /** Whether a structure hangs only on triples that go, so that it will go as an orphan. */
  private boolean isDoomed(int term) {
    IntSet seen = new IntOpenHashSet();
    for (int at = term; kb.roles().isStructure(at) && seen.add(at); ) {
      IntList uses = IntArrayList.toList(quads.using(at));
      if (removed.contains(at) || (!uses.isEmpty() && !draft.pointsAt(at))) {
        return true;
      }
      if (uses.size() != 1) {
        return false;
      }
      at = quads.subject(uses.getInt(0));
    }
    return false;
  }

  private void repoint(int row, Node target) {
    Quad old = quads.quad(row);
    if (!old.getObject().equals(target)) {
      draft.erase(row);
      draft.add(Quad.create(old.getGraph(), old.getSubject(), old.getPredicate(), target));
    }
  }

  /** A blank node that nothing points at any more goes, unless it has facts of its own. */
  private void eraseIfOrphaned(int term) {
    if (quads.terms().node(term).isBlank()
        && !draft.pointsAt(term)
        && quads.using(term).allMatch(this::isCarried)
        && quads.about(term).allMatch(this::isCarried)) {
      quads.about(term).forEach(draft::erase);
    }
  }

  private boolean isCarried(int row) {
    return kb.fact(row) == FactTable.NONE;
  }
}
