package org.ontoevolve.internal.clingo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.ontoevolve.internal.clingo.GroundObserver.Rule;

/**
 * An encoding that gringo grounds once for each kind of input fact, and not again for each input.
 *
 * <p>It must be linear: each rule has exactly one input atom in its body, which binds all its
 * variables, and every other predicate has one argument. Each ground rule then comes from one fact
 * alone, so the ground program of an input is the union of those of its facts. Those are made from
 * a {@link RuleTemplate} each. No two facts may give the same tuple of a minimize statement, since
 * gringo would count it once.
 *
 * <p>Nothing of one input is kept for the next, and any number of threads may share an encoding.
 */
public final class LinearEncoding {
  /** Finds the atoms of a ground program. */
  public interface AtomTable {
    /** The literal of the derived atom {@code predicate(argument)}, if the program has it. */
    OptionalInt literal(String predicate, int argument);
  }

  private final String text;
  private final List<String> derived;
  private final Map<InputFacts.Kind, RuleTemplate> templates = new ConcurrentHashMap<>();

  /**
   * An encoding with these input predicates.
   *
   * @throws IllegalArgumentException if a rule has no input atom, or several
   */
  public LinearEncoding(String text, List<InputPredicate> inputs) {
    this.text = text;
    this.derived = derivedPredicates(text, inputs);
    requireOneInputPerRule(inputs);
  }

  /** Gives a fresh control the ground program of some facts, from the templates. */
  public AtomTable instantiate(InputFacts facts, ClingoControl control) {
    GroundRuleWriter writer = new GroundRuleWriter(control.backend());
    facts.forEachKind((kind, arguments) -> template(kind).instantiate(arguments, writer));
    writer.finish();
    return (predicate, argument) -> writer.find(derived.indexOf(predicate), argument);
  }

  /**
   * Has a fresh control's own gringo ground the encoding with some facts. That takes longer, and
   * gives the same answer sets; the solver also learns which atoms are shown.
   */
  public AtomTable ground(InputFacts facts, ClingoControl control) {
    control.add("base", List.of(), text + "\n" + facts);
    control.ground("base");
    return (predicate, argument) -> control.literal(new ClingoAtom(predicate, argument));
  }

  private RuleTemplate template(InputFacts.Kind kind) {
    return templates.computeIfAbsent(kind, unused -> new RuleTemplate(text, derived, kind));
  }

  private static List<String> derivedPredicates(String text, List<InputPredicate> inputs) {
    List<String> derived = new ArrayList<>();
    try (ClingoControl control = new ClingoControl("--warn=none")) {
      control.add("base", List.of(), text);
      control.ground("base");
      for (SymbolicAtoms.Signature it : control.signatures()) {
        if (inputs.stream()
            .anyMatch(in -> in.name().equals(it.name()) && in.arity() == it.arity())) {
          continue;
        }
        if (it.arity() != 1) {
          throw new IllegalArgumentException(
              "The encoding is not linear: %s/%d is no input, so it must have one argument."
                  .formatted(it.name(), it.arity()));
        }
        derived.add(it.name());
      }
    }
    return derived.stream().sorted().toList();
  }

  /** Grounds all inputs as unknowns over a single number, so that every join has an instance. */
  private void requireOneInputPerRule(List<InputPredicate> inputs) {
    List<ClingoAtom> unknowns = new ArrayList<>();
    derived.forEach(name -> unknowns.add(new ClingoAtom(name, 1)));
    for (InputPredicate input : inputs) {
      int[] ones = new int[input.arity()];
      Arrays.fill(ones, 1);
      unknowns.add(new ClingoAtom(input.name(), ones));
    }
    SampleGrounding grounding = SampleGrounding.of(text, unknowns);
    if (grounding.ground().sawAggregate()) {
      throw new IllegalArgumentException("The encoding is not linear: it has an aggregate.");
    }
    for (Rule rule : grounding.ground().rules()) {
      List<String> read = new ArrayList<>();
      for (int literal : rule.body()) {
        ClingoAtom atom = grounding.unknowns().get(Math.abs(literal));
        if (atom != null && !(atom.arity() == 1 && derived.contains(atom.name()))) {
          read.add(literal > 0 ? atom.name() : "not " + atom.name());
        }
      }
      if (read.size() != 1 || read.get(0).startsWith("not ")) {
        throw new IllegalArgumentException(
            "The encoding is not linear: a rule must have one input atom, but has " + read + ".");
      }
    }
  }
}
