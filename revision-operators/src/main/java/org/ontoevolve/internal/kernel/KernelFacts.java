package org.ontoevolve.internal.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.DlgpEditor;
import org.ontoevolve.internal.dlgp.DlgpStatement;
import org.ontoevolve.internal.dlgp.DlgpTerm;

/**
 * The old and the new facts as one set, an atom each. They are numbered in alphabetical order, so
 * that neither their order in the file nor their age can sway a tie.
 */
final class KernelFacts {
  /** A ground atom, or one whose variables are labelled nulls with names of their own. */
  static final class Fact {
    final DlgpAtom atom;
    final String text;
    int number;
    boolean isOld;
    boolean isNew;

    private Fact(DlgpAtom atom, String text) {
      this.atom = atom;
      this.text = text;
    }
  }

  /** A statement and its facts. */
  record Entry(DlgpStatement statement, List<Fact> facts, boolean isNew) {}

  private final DlgpDocument kb;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Fact> byText = new LinkedHashMap<>();
  private final Map<String, Integer> usesOfNullName = new HashMap<>();
  private final List<Fact> sorted;

  KernelFacts(DlgpDocument kb, List<DlgpStatement> newFacts) {
    this.kb = kb;
    for (DlgpStatement statement : kb.statements()) {
      if (statement.kind() == DlgpStatement.Kind.FACT) {
        enter(statement, false);
      }
    }
    newFacts.forEach(statement -> enter(statement, true));
    sorted = new ArrayList<>(byText.values());
    sorted.sort(Comparator.comparing(fact -> fact.text));
    for (int number = 0; number < sorted.size(); number++) {
      sorted.get(number).number = number;
    }
  }

  private void enter(DlgpStatement statement, boolean isNew) {
    EqualityElimination equations = new EqualityElimination();
    List<DlgpAtom> clashes = equations.solve(statement.head(), DlgpTerm::isVariable);
    if (!clashes.isEmpty()) {
      throw statement
          .place()
          .fault(kb.names().show(clashes.get(0)) + " cannot hold: two names are two things");
    }
    Map<DlgpTerm, DlgpTerm> nulls = new HashMap<>();
    List<Fact> facts = new ArrayList<>(statement.head().size());
    for (DlgpAtom written : equations.apply(statement.head())) {
      DlgpAtom atom =
          written.terms().stream().noneMatch(DlgpTerm::isVariable)
              ? written
              : written.map(t -> t.isVariable() ? nulls.computeIfAbsent(t, this::freshNull) : t);
      Fact fact = byText.computeIfAbsent(kb.names().show(atom), text -> new Fact(atom, text));
      fact.isNew |= isNew;
      fact.isOld |= !isNew;
      facts.add(fact);
    }
    entries.add(new Entry(statement, facts, isNew));
  }

  /** The variable itself the first time, and then X_2, X_3 and so on. */
  private DlgpTerm freshNull(DlgpTerm variable) {
    String name = variable.text();
    int uses = usesOfNullName.merge(name, 1, Integer::sum);
    return uses == 1
        ? variable
        : freshNull(new DlgpTerm(DlgpTerm.Kind.VARIABLE, name + "_" + uses));
  }

  List<Fact> all() {
    return sorted;
  }

  List<Entry> entries() {
    return entries;
  }

  /** The fact that is this atom, if any. */
  @Nullable Fact find(DlgpAtom atom) {
    return byText.get(kb.names().show(atom));
  }

  /** The knowledge base's text with the new facts, and without the removed ones. */
  String text(BitSet removed) {
    DlgpEditor editor = new DlgpEditor(kb);
    BitSet appended = new BitSet();
    for (Entry entry : entries) {
      List<DlgpAtom> kept = new ArrayList<>();
      for (Fact fact : entry.facts()) {
        boolean repeated = entry.isNew() && (fact.isOld || appended.get(fact.number));
        if (!removed.get(fact.number) && !repeated) {
          kept.add(fact.atom);
          appended.set(fact.number);
        }
      }
      if (entry.isNew()) {
        editor.append(entry.statement(), kept);
      } else if (kept.size() < entry.facts().size()) {
        editor.replace(entry.statement(), kept);
      }
    }
    return editor.text();
  }
}
