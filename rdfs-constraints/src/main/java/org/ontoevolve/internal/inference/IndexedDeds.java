package org.ontoevolve.internal.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Dependencies with their constants numbered for one knowledge base, indexed by the relations and
 * constants that they mention. Constraints come before rules, so that a clash is met before its
 * consequences.
 */
public final class IndexedDeds {
  /** The atom numbered {@code atom} in the body of the dependency numbered {@code ded}. */
  record BodyAtom(int ded, int atom) {}

  /** An atom in the head of the dependency numbered {@code ded}. */
  record HeadAtom(int ded, HeadOption option, DedAtom atom) {}

  private final List<Ded> deds;
  private final TermDictionary terms;
  private final boolean hasShapes;
  private final List<int[]> bindings = new ArrayList<>();
  private final AtomIndex<BodyAtom> inBodies = new AtomIndex<>();
  private final AtomIndex<HeadAtom> inHeads = new AtomIndex<>();
  private volatile @Nullable IndexedDeds constraints;

  /** Adds the dependencies' constants to the terms. */
  public IndexedDeds(DedSet set, TermDictionary terms) {
    this.deds = set.deds().stream().sorted(Comparator.comparing(Ded::rule)).toList();
    this.terms = terms;
    this.hasShapes = deds.stream().anyMatch(ded -> ded.source() != null);

    for (int index = 0; index < deds.size(); index++) {
      Ded ded = deds.get(index);
      bindings.add(ded.slots().stream().mapToInt(this::initialTerm).toArray());
      for (int atom = 0; atom < ded.body().atoms().size(); atom++) {
        inBodies.add(ded.body().atoms().get(atom), bindings.get(index), new BodyAtom(index, atom));
      }
      for (HeadOption option : ded.head()) {
        for (DedAtom atom : option.atoms()) {
          inHeads.add(atom, bindings.get(index), new HeadAtom(index, option, atom));
        }
      }
    }
  }

  private int initialTerm(BindingSlot slot) {
    return slot instanceof BindingSlot.Constant constant
        ? terms.intern(constant.term())
        : ConjunctionMatcher.UNBOUND;
  }

  public List<Ded> deds() {
    return deds;
  }

  /** The term in a constant's slot of the dependency with the given number, or -1. */
  public int constant(int ded, int slot) {
    return bindings.get(ded)[slot];
  }

  /** Whether any dependency comes from a SHACL shape. */
  public boolean hasShapes() {
    return hasShapes;
  }

  /** Some of the dependencies. */
  public IndexedDeds only(Predicate<Ded> kept) {
    return new IndexedDeds(new DedSet(deds.stream().filter(kept).toList()), terms);
  }

  /** The dependencies that are no rules. */
  public IndexedDeds constraints() {
    IndexedDeds known = constraints;
    if (known == null) {
      known = only(ded -> !ded.rule());
      constraints = known;
    }
    return known;
  }

  List<BodyAtom> inBodies(FactTable table, int fact) {
    return inBodies.find(table, fact);
  }

  List<HeadAtom> inHeads(FactTable table, int fact) {
    return inHeads.find(table, fact);
  }

  ConjunctionMatcher join(int ded, FactOverlay world) {
    return new ConjunctionMatcher(world, deds.get(ded).body(), bindings.get(ded).clone());
  }

  /** A join for the body of each dependency. */
  ConjunctionMatcher[] joins(FactOverlay world) {
    ConjunctionMatcher[] joins = new ConjunctionMatcher[deds.size()];
    for (int i = 0; i < joins.length; i++) {
      joins[i] = join(i, world);
    }
    return joins;
  }
}
