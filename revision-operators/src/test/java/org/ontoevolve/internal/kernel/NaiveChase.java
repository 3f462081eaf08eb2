package org.ontoevolve.internal.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.DlgpStatement;
import org.ontoevolve.internal.dlgp.DlgpTerm;

/**
 * The textbook chase, as a judge that shares no reasoning with the product: a rule fires only where
 * its head is missing, and an equality replaces a null everywhere. It stops at a depth that is
 * ample for the tiny rule sets of the tests. Nulls are variables with a # in their names.
 */
final class NaiveChase {
  private static final int DEPTH = 6;
  private static final int MAX_ATOMS = 150;

  private Set<DlgpAtom> atoms = new LinkedHashSet<>();
  private final Map<DlgpTerm, Integer> depths = new HashMap<>();
  private boolean clash;
  private final List<DlgpStatement> statements;

  /** Thrown when a case is too large to judge. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  NaiveChase(DlgpDocument rules, Collection<DlgpAtom> facts) {
    statements = rules.statements();
    facts.forEach(fact -> atoms.add(fact.map(t -> t.isVariable() ? named("#" + t.text()) : t)));
    boolean changed = true;
    while (changed && !clash) {
      changed = merge() || fire();
    }
  }

  private static DlgpTerm named(String name) {
    return new DlgpTerm(DlgpTerm.Kind.VARIABLE, name);
  }

  boolean clashes() {
    return clash;
  }

  boolean isInconsistent() {
    return clash
        || statements.stream()
            .anyMatch(s -> s.kind() == DlgpStatement.Kind.CONSTRAINT && holds(s.body()));
  }

  boolean holds(List<DlgpAtom> pattern) {
    return matches(pattern, Map.of()).findAny().isPresent();
  }

  Set<List<String>> answers(DlgpStatement query) {
    return matches(query.body(), Map.of())
        .map(match -> query.answer().stream().map(t -> match.getOrDefault(t, t)).toList())
        .filter(tuple -> tuple.stream().noneMatch(DlgpTerm::isVariable))
        .map(tuple -> tuple.stream().map(DlgpTerm::text).toList())
        .collect(Collectors.toSet());
  }

  private List<DlgpStatement> rules(boolean equalities) {
    return statements.stream()
        .filter(
            s -> s.kind() == DlgpStatement.Kind.RULE && s.head().get(0).isEquality() == equalities)
        .toList();
  }

  private boolean merge() {
    for (DlgpStatement rule : rules(true)) {
      for (Map<DlgpTerm, DlgpTerm> match : matches(rule.body(), Map.of()).toList()) {
        List<DlgpTerm> sides =
            new ArrayList<>(rule.head().get(0).map(t -> match.getOrDefault(t, t)).terms());
        sides.sort(Comparator.comparing(t -> t.isVariable() ? depths.getOrDefault(t, 0) : -1));
        if (!sides.get(0).equals(sides.get(1))) {
          clash = !sides.get(1).isVariable();
          atoms =
              atoms.stream()
                  .map(atom -> atom.map(t -> t.equals(sides.get(1)) ? sides.get(0) : t))
                  .collect(Collectors.toCollection(LinkedHashSet::new));
          return true;
        }
      }
    }
    return false;
  }

  private boolean fire() {
    int before = atoms.size();
    for (DlgpStatement rule : rules(false)) {
      for (Map<DlgpTerm, DlgpTerm> match : matches(rule.body(), Map.of()).toList()) {
        int depth =
            1 + match.values().stream().mapToInt(t -> depths.getOrDefault(t, 0)).max().orElse(0);
        List<DlgpTerm> terms = rule.head().stream().flatMap(atom -> atom.terms().stream()).toList();
        boolean invents = terms.stream().anyMatch(t -> t.isVariable() && !match.containsKey(t));
        if ((depth <= DEPTH || !invents) && matches(rule.head(), match).findAny().isEmpty()) {
          Map<DlgpTerm, DlgpTerm> all = new HashMap<>(match);
          terms.stream()
              .filter(DlgpTerm::isVariable)
              .forEach(t -> all.computeIfAbsent(t, v -> fresh(depth)));
          rule.head().forEach(atom -> atoms.add(atom.map(t -> all.getOrDefault(t, t))));
        }
        if (atoms.size() > MAX_ATOMS || depths.size() > MAX_ATOMS) {
          throw new TooLarge();
        }
      }
    }
    return atoms.size() > before;
  }

  private DlgpTerm fresh(int depth) {
    DlgpTerm fresh = named("#" + depths.size());
    depths.put(fresh, depth);
    return fresh;
  }

  private Stream<Map<DlgpTerm, DlgpTerm>> matches(
      List<DlgpAtom> pattern, Map<DlgpTerm, DlgpTerm> known) {
    if (pattern.isEmpty()) {
      return Stream.of(known);
    }
    List<Map<DlgpTerm, DlgpTerm>> starts = new ArrayList<>();
    for (DlgpAtom atom : atoms) {
      if (atom.predicate().equals(pattern.get(0).predicate())) {
        Map<DlgpTerm, DlgpTerm> more = new HashMap<>(known);
        boolean fits = true;
        for (int i = 0; fits && i < atom.terms().size(); i++) {
          DlgpTerm term = pattern.get(0).terms().get(i);
          DlgpTerm actual = atom.terms().get(i);
          fits = actual.equals(term.isVariable() ? more.computeIfAbsent(term, t -> actual) : term);
        }
        if (fits) {
          starts.add(more);
        }
      }
    }
    return starts.stream().flatMap(more -> matches(pattern.subList(1, pattern.size()), more));
  }
}
