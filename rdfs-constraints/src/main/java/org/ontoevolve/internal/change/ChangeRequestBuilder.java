package org.ontoevolve.internal.change;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.NetChange.Fate;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.fact.TermProperties;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.TermRoles;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Turns the triples of a change into demands on facts. */
public final class ChangeRequestBuilder {
  /** The fact of a triple that the change takes out of every graph. */
  private record Deletion(int fact, boolean written) {}

  private final Kb kb;
  private final TermDictionary terms;
  private final FactTable table;
  private final TermRoles roles;
  private final List<RequestedEdit> edits = new ArrayList<>();
  private final List<RequestedEdit> absent = new ArrayList<>();
  private final List<Quad> additions = new ArrayList<>();
  private final List<Deletion> deletions = new ArrayList<>();
  private final Set<RequestedFact> demands = new LinkedHashSet<>();
  private final IntSet asserted = new IntLinkedOpenHashSet();
  private final IntSet erasures = new IntLinkedOpenHashSet();
  private final IntSet unwritten = new IntLinkedOpenHashSet();
  private final IntSet deletedDeclarations = new IntLinkedOpenHashSet();
  private final IntSet deletedTerms = new IntLinkedOpenHashSet();

  private final NetChange change;

  private ChangeRequestBuilder(Kb original, NetChange change) {
    List<Triple> added = change.additions();
    this.change = change;
    this.kb = original.readWith(added);
    this.terms = kb.terms().extend();
    this.table = kb.table().extend();
    this.roles = kb.roles().with(added, terms);
  }

  /** The request under the knowledge base's present axioms, even if the change alters them. */
  public static ChangeRequest build(Kb kb, List<RequestedEdit> change, boolean dropImplied) {
    NetChange net = new NetChange(change);
    ChangeRequestBuilder builder = new ChangeRequestBuilder(kb, net);
    net.fates().forEach(builder::apply);
    net.deletedTerms().forEach(builder::deleteTerm);
    for (Deletion deletion : builder.deletions) {
      builder.delete(deletion, dropImplied);
    }
    return builder.finish(dropImplied);
  }

  private ChangeRequest finish(boolean dropImplied) {
    TermProperties lexicon = new TermProperties(terms, roles::isAnnotationProperty);
    LostFacts search = new LostFacts(kb, kb.world(table, lexicon), asserted, deletedDeclarations);
    IntList lost =
        dropImplied
            ? search.all(unwritten, change)
            : search.aboutObsoleteTerms(deniedFacts(), new ObsoleteTerms(kb, additions, erasures));
    for (int fact : lost.toIntArray()) {
      if (!demands.contains(new RequestedFact(fact, false, true))) {
        demands.add(new RequestedFact(fact, false, unwritten.contains(fact)));
      }
    }
    return new ChangeRequest(
        kb,
        table,
        lexicon,
        dropImplied,
        List.copyOf(edits),
        List.copyOf(demands),
        List.copyOf(additions),
        new IntArrayList(erasures),
        new IntArrayList(unwritten),
        new IntArrayList(deletedTerms),
        List.copyOf(absent));
  }

  /** The facts of the knowledge base that the change asks to be false. */
  private IntSet deniedFacts() {
    return IntOpenHashSet.toSet(
        demands.stream()
            .filter(demand -> !demand.holds() && kb.contains(demand.fact()))
            .mapToInt(RequestedFact::fact));
  }

  private void apply(Fate fate) {
    Triple triple = fate.triple;
    int subject = terms.intern(triple.getSubject());
    int predicate = terms.intern(triple.getPredicate());
    int object = terms.intern(triple.getObject());
    int fact = roles.fact(table, subject, predicate, object);
    IntList rows = kb.quads().rows(subject, predicate, object);
    List<Node> staysIn = new ArrayList<>();
    for (int row : rows.toIntArray()) {
      Node graph = terms.node(kb.quads().graph(row));
      if (fate.leaves(graph)) {
        erasures.add(row);
      } else {
        staysIn.add(graph);
      }
    }
    if (fate.isAdded()) {
      if (fate.deletedEverywhere && staysIn.size() < rows.size()) {
        edits.add(new RequestedEdit.Delete(triple, null));
      }
      add(fate, fact, staysIn);
      return;
    }
    RequestedEdit edit =
        new RequestedEdit.Delete(triple, fate.deletedEverywhere ? null : fate.deletedFrom.get(0));
    edits.add(edit);
    boolean statesFact =
        fact != FactTable.NONE && !(rows.isEmpty() && FactTriples.isCharacteristic(triple));
    if (staysIn.size() == rows.size() && !(rows.isEmpty() && statesFact && kb.contains(fact))) {
      absent.add(edit);
    }
    if (statesFact && kb.deds().readsAxioms() && FactTriples.isCharacteristic(triple)) {
      // Here the triple is an axiom first: the property outlives it.
      if (!isStillStated(fact)) {
        unwritten.add(fact);
      }
    } else if (statesFact && staysIn.isEmpty()) {
      deletions.add(new Deletion(fact, !rows.isEmpty()));
    }
  }

  private void add(Fate fate, int fact, List<Node> staysIn) {
    edits.add(
        new RequestedEdit.Add(fate.triple, fate.addedTo.isEmpty() ? null : fate.addedTo.get(0)));
    for (Node graph : fate.addedTo) {
      if (!staysIn.contains(graph)) {
        additions.add(Quad.create(graph, fate.triple));
      }
    }
    if (fate.addedTo.isEmpty() && staysIn.isEmpty()) {
      additions.add(Quad.create(kb.conventions().graphFor(fate.triple.getSubject()), fate.triple));
    }
    if (fact != FactTable.NONE) {
      asserted.add(fact);
      demands.add(new RequestedFact(fact, true, true));
    }
  }

  private void delete(Deletion deletion, boolean dropImplied) {
    int fact = deletion.fact();
    boolean declaration = table.relation(fact).isDeclaration();
    if (declaration && deletion.written() && isStillStated(fact)) {
      return;
    }
    if (declaration && !(dropImplied && goesWithItsGraph(fact))) {
      deleteDeclaration(fact);
    } else if (dropImplied && deletion.written()) {
      unwritten.add(fact);
    } else {
      demands.add(new RequestedFact(fact, false, true));
    }
  }

  private boolean goesWithItsGraph(int fact) {
    return kb.isWritten(fact)
        && kb.rows(fact)
            .intStream()
            .allMatch(row -> change.emptiedGraphs().contains(terms.node(kb.quads().graph(row))));
  }

  private boolean isStillStated(int fact) {
    return asserted.contains(fact) || !erasures.containsAll(kb.rows(fact));
  }

  private void deleteDeclaration(int fact) {
    demands.add(new RequestedFact(fact, false, true));
    if (kb.contains(fact)) {
      deletedDeclarations.add(fact);
    }
    if (kb.contains(fact) || wasDeclared(fact)) {
      deletedTerms.add(table.argument(fact, 0));
    }
  }

  /** Whether a declaration held before the change's axioms went; they may have implied it. */
  private boolean wasDeclared(int fact) {
    Kb old = kb.underOwnAxioms();
    int term = old.terms().find(terms.node(table.argument(fact, 0)));
    return term != TermDictionary.NONE
        && old.contains(old.table().find(table.relation(fact), term, 0, 0));
  }

  private void deleteTerm(Node node) {
    RequestedEdit edit = new RequestedEdit.DeleteTerm(node);
    edits.add(edit);
    if (!kb.quads().mentions(node)) {
      absent.add(edit);
      return;
    }
    if (BuiltInTerms.isBuiltIn(node)) {
      throw new InputException(
          "<"
              + node.getURI()
              + "> is built in and cannot be deleted; delete the triples that use it");
    }
    int term = terms.find(node);
    deletedTerms.add(term);
    for (TermKind kind : TermKind.values()) {
      int declaration = table.find(kind.declaration(), term, 0, 0);
      if (kb.contains(declaration) || asserted.contains(declaration)) {
        deleteDeclaration(declaration);
      } else if (kb.deds().readsAxioms() && !node.isLiteral()) {
        // Its axioms are taken to go, so nothing may bring the term back.
        demands.add(new RequestedFact(table.intern(kind.declaration(), term, 0, 0), false, false));
      }
    }
  }
}
