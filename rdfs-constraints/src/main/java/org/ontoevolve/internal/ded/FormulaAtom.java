package org.ontoevolve.internal.ded;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ontoevolve.internal.fact.FactRelation;

/**
 * An atom as it is written. Its arguments are slots of its formula.
 *
 * @param predicate the keyword of a kind of fact or of a {@link StatementRelation}, or the name of
 *     a helper predicate
 */
public record FormulaAtom(String predicate, List<Integer> slots) {
  private static final String GIVEN = "given ";

  public FormulaAtom {
    slots = List.copyOf(slots);
  }

  static FormulaAtom of(DedAtom atom) {
    return new FormulaAtom(
        atom.relation().keyword(),
        IntStream.range(0, atom.relation().arity()).mapToObj(atom::slot).toList());
  }

  /** Whether it says that a term is a class, a property or an individual. */
  public boolean isDeclaration() {
    return FactRelation.named(predicate).filter(FactRelation::isDeclaration).isPresent();
  }

  /** Whether its second argument is worked out from its first. */
  public boolean isComputed() {
    return StatementRelation.named(predicate).filter(StatementRelation::isComputed).isPresent();
  }

  /** Whether nothing but rules can make it hold. */
  public boolean isHelper() {
    return FactRelation.named(predicate).isEmpty() && StatementRelation.named(predicate).isEmpty();
  }

  /** This atom as one that must hold, but whose statements are never to blame. */
  FormulaAtom given() {
    return new FormulaAtom(GIVEN + predicate, slots);
  }

  public static boolean isGiven(String predicate) {
    return predicate.startsWith(GIVEN);
  }

  /** The atom that stands after {@code given}, if this one has that word. */
  public Optional<FormulaAtom> afterGiven() {
    return isGiven(predicate)
        ? Optional.of(new FormulaAtom(predicate.substring(GIVEN.length()), slots))
        : Optional.empty();
  }

  DedAtom asFact() {
    return new DedAtom(FactRelation.named(predicate).orElseThrow(), slot(0), slot(1), slot(2));
  }

  /** The slot at a position, and -1 past the last. */
  public int slot(int position) {
    return position < slots.size() ? slots.get(position) : -1;
  }
}
