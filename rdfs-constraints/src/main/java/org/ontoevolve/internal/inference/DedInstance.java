package org.ontoevolve.internal.inference;

import java.util.List;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.fact.FactOverlay;

/**
 * A dependency with a term for each variable of its body. The arrays are never changed.
 *
 * @param binding the term in each slot; existential slots have none
 * @param body the fact that each atom of the body stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Instances are made by the million, and never compared.
public record DedInstance(Ded ded, int[] binding, int[] body) {
  /** Whether the body holds and no option of the head does. */
  public boolean isViolated(FactOverlay world) {
    for (int fact : body) {
      if (!world.holds(fact)) {
        return false;
      }
    }
    return !headHolds(ded, binding, world);
  }

  static boolean headHolds(Ded ded, int[] binding, FactOverlay world) {
    List<HeadOption> head = ded.head();
    for (int i = 0; i < head.size(); i++) {
      HeadOption option = head.get(i);
      if (option.isExistential()
          ? !new ConjunctionMatcher(world, option.conjunction(), binding).all(() -> false)
          : groundOptionHolds(ded, option, binding, world)) {
        return true;
      }
    }
    return false;
  }

  private static boolean groundOptionHolds(
      Ded ded, HeadOption option, int[] binding, FactOverlay world) {
    List<DedAtom> atoms = option.atoms();
    for (int i = 0; i < atoms.size(); i++) {
      DedAtom atom = atoms.get(i);
      if (!world.holds(ConjunctionMatcher.find(world.table(), atom, binding))
          && !needsNoFact(ded, atom, binding, world)) {
        return false;
      }
    }
    return option.conjunction().guardsHold(binding, world.lexicon());
  }

  /** Built-ins and literals need no declaration, and a rule implies only what can be a fact. */
  static boolean needsNoFact(Ded ded, DedAtom atom, int[] binding, FactOverlay world) {
    return (ded.rule() || atom.relation().isDeclaration())
        && !world.lexicon().canState(atom.relation(), atom.term(0, binding), atom.term(1, binding));
  }
}
