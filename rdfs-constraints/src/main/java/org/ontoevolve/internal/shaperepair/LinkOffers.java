package org.ontoevolve.internal.shaperepair;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.TripleState;

/** Offers to delete the links on the ways to a value. Ways that share links are walked once. */
final class LinkOffers {
  private final EditOffers offers;
  private final Set<Formula<TripleState>> unlinked = new HashSet<>();
  private final Set<Formula<TripleState>> deleted = new HashSet<>();

  LinkOffers(EditOffers offers) {
    this.offers = offers;
  }

  void unlink(Formula<TripleState> reached) {
    forEachLink(reached, unlinked, offers::unlink);
  }

  void delete(Formula<TripleState> reached, Formula<TripleState> forced) {
    forEachLink(
        reached, forced.isTrue() ? deleted : new HashSet<>(), link -> offers.delete(link, forced));
  }

  /**
   * Like {@link #delete}. On a longer path one deletion may take several values, so that the result
   * does not show whether it was forced.
   */
  void delete(ShapePath path, Formula<TripleState> reached, Formula<TripleState> forced) {
    if (!forced.isFalse()) {
      delete(reached, path.isShort() ? forced : Formula.constant(true));
    }
  }

  private static void forEachLink(
      Formula<TripleState> reached, Set<Formula<TripleState>> seen, Consumer<Triple> action) {
    reached.visit(
        seen,
        part -> {
          if (part.connective() == Formula.Connective.ATOM) {
            action.accept(part.atom().triple());
          }
        });
  }
}
