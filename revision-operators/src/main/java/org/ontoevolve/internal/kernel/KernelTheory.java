package org.ontoevolve.internal.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ontoevolve.internal.chase.ChaseAtom;
import org.ontoevolve.internal.chase.ChaseReasoner;
import org.ontoevolve.internal.chase.ChaseSignature;
import org.ontoevolve.internal.chase.ConjunctiveQuery;
import org.ontoevolve.internal.chase.ExistentialRule;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.DlgpStatement;
import org.ontoevolve.internal.dlgp.DlgpTerm;
import org.ontoevolve.internal.time.Deadline;

/** The meaning of a document's rules, constraints and queries, in the reasoner's numbers. */
final class KernelTheory {
  /** A query, and the words by which a report names it. */
  record Goal(ConjunctiveQuery query, String text) {}

  private final DlgpDocument kb;
  private final KernelSymbols symbols;
  private final List<ExistentialRule> rules = new ArrayList<>();
  private final List<ConjunctiveQuery> equalities = new ArrayList<>();
  private final List<Goal> contradictions = new ArrayList<>();

  /** The rules again, saying of each null that the top predicate holds of it. */
  private final List<ExistentialRule> rulesWithTop = new ArrayList<>();

  private boolean usesTop;

  KernelTheory(DlgpDocument kb, KernelSymbols symbols) {
    this.kb = kb;
    this.symbols = symbols;
    rulesWithTop.add(
        new ExistentialRule(
            List.of(new ChaseAtom(ChaseSignature.TRUE)),
            List.of(new ChaseAtom(ChaseSignature.TOP, ~0))));
    for (DlgpStatement statement : kb.statements()) {
      if (statement.kind() == DlgpStatement.Kind.RULE) {
        addRule(statement);
      } else if (statement.kind() == DlgpStatement.Kind.CONSTRAINT) {
        contradictions.add(new Goal(query(statement), kb.names().show(statement)));
      }
    }
  }

  /** The violations of the negative constraints and of the equality-generating dependencies. */
  List<Goal> contradictions() {
    return contradictions;
  }

  /** A reasoner, for the queries that have been made so far. */
  ChaseReasoner reasoner(Deadline deadline) {
    return new ChaseReasoner(
        symbols.vocabulary(), usesTop ? rulesWithTop : rules, equalities, deadline);
  }

  ConjunctiveQuery query(DlgpStatement statement) {
    Set<DlgpTerm> known = variables(statement.body());
    for (DlgpTerm term : statement.answer()) {
      if (term.isVariable() && !known.contains(term)) {
        throw statement
            .place()
            .fault("the query asks for " + term.text() + ", which its body lacks");
      }
    }
    return query(statement.body(), statement.answer());
  }

  ConjunctiveQuery query(List<DlgpAtom> body, List<DlgpTerm> answer) {
    Scope scope = new Scope(body);
    return ConjunctiveQuery.of(scope.body, answer.stream().mapToInt(scope::number).toArray());
  }

  private void addRule(DlgpStatement statement) {
    Scope scope = new Scope(statement.body());
    Set<DlgpTerm> universal = variables(statement.body());
    Predicate<DlgpTerm> existential = term -> term.isVariable() && !universal.contains(term);
    for (DlgpAtom equality : scope.equations.solve(statement.head(), existential)) {
      List<DlgpTerm> sides = equality.terms();
      ConjunctiveQuery clash =
          ConjunctiveQuery.clash(
              scope.body, scope.number(sides.get(0)), scope.number(sides.get(1)));
      equalities.add(clash);
      contradictions.add(new Goal(clash, kb.names().show(statement)));
    }
    List<DlgpAtom> atoms = scope.equations.apply(statement.head());
    List<ChaseAtom> head = new ArrayList<>(scope.formulas(atoms));
    rules.add(new ExistentialRule(scope.body, List.copyOf(head)));
    variables(atoms).stream()
        .filter(existential)
        .forEach(variable -> head.add(new ChaseAtom(ChaseSignature.TOP, scope.number(variable))));
    rulesWithTop.add(new ExistentialRule(scope.body, head));
  }

  private static Set<DlgpTerm> variables(List<DlgpAtom> atoms) {
    return atoms.stream()
        .flatMap(atom -> atom.terms().stream())
        .filter(DlgpTerm::isVariable)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The variables of one statement, and its body without equalities. */
  private final class Scope {
    final EqualityElimination equations = new EqualityElimination();
    final List<ChaseAtom> body = new ArrayList<>();
    private final Map<DlgpTerm, Integer> numbers = new HashMap<>();

    Scope(List<DlgpAtom> written) {
      if (!equations.solve(written, DlgpTerm::isVariable).isEmpty()) {
        body.add(new ChaseAtom(KernelSymbols.FALSE));
      }
      List<DlgpAtom> atoms = equations.apply(written);
      body.addAll(formulas(atoms));
      usesTop |= atoms.stream().anyMatch(atom -> atom.predicate().equals(kb.top()));
      for (DlgpTerm variable : variables(written)) {
        // A variable that only equalities mention ranges over everything.
        if (equations.apply(variable).equals(variable) && !numbers.containsKey(variable)) {
          body.add(new ChaseAtom(ChaseSignature.TOP, number(variable)));
          usesTop = true;
        }
      }
      if (body.isEmpty()) {
        body.add(new ChaseAtom(ChaseSignature.TRUE));
      }
    }

    List<ChaseAtom> formulas(List<DlgpAtom> atoms) {
      return atoms.stream().map(atom -> symbols.formula(atom, this::number)).toList();
    }

    int number(DlgpTerm written) {
      DlgpTerm term = equations.apply(written);
      return term.isVariable()
          ? numbers.computeIfAbsent(term, unused -> ~numbers.size())
          : symbols.number(term);
    }
  }
}
