package org.ontoevolve.internal.change;

import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.TransitionConstraint;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.kb.FactTriples;

/** Facts that side-effects must leave as they are, whether they hold or not. */
public sealed interface Protection {
  /** The protection as its author wrote it. */
  String text();

  /** Whether it covers a triple. One that knows facts by their numbers covers none. */
  default boolean covers(Triple triple) {
    return false;
  }

  boolean covers(FactOverlay world, int fact);

  /** The facts whose subject is one of some terms. */
  record Subjects(String text, Set<Node> terms) implements Protection {
    @Override
    public boolean covers(Triple triple) {
      return terms.contains(triple.getSubject());
    }

    @Override
    public boolean covers(FactOverlay world, int fact) {
      return terms.contains(world.lexicon().node(world.table().argument(fact, 0)));
    }
  }

  /** The facts whose subject's IRI starts in one way. */
  record Namespace(String text, String start) implements Protection {
    @Override
    public boolean covers(FactOverlay world, int fact) {
      return has(world.lexicon().node(world.table().argument(fact, 0)));
    }

    @Override
    public boolean covers(Triple triple) {
      return has(triple.getSubject());
    }

    private boolean has(Node term) {
      return term.isURI() && term.getURI().startsWith(start);
    }
  }

  /** The facts that a transition keeps as they are, told by a test on the world before. */
  record Kept(TransitionConstraint transition, BiPredicate<FactOverlay, Integer> test)
      implements Protection {
    @Override
    public String text() {
      return transition.text();
    }

    @Override
    public boolean covers(FactOverlay world, int fact) {
      return test.test(world, fact);
    }
  }

  /** The facts that an import supplies, told by their numbers. */
  record Imported(String text, IntPredicate facts) implements Protection {
    @Override
    public boolean covers(FactOverlay world, int fact) {
      return facts.test(fact);
    }
  }

  /** The facts that match a triple, in which {@link Node#ANY} stands for any term. */
  record Facts(String text, Triple pattern) implements Protection {
    @Override
    public boolean covers(FactOverlay world, int fact) {
      return covers(FactTriples.triple(world, fact));
    }

    @Override
    public boolean covers(Triple triple) {
      return matches(pattern.getSubject(), triple.getSubject())
          && matches(pattern.getPredicate(), triple.getPredicate())
          && matches(pattern.getObject(), triple.getObject());
    }

    private static boolean matches(Node wanted, Node term) {
      return wanted.equals(Node.ANY) || wanted.equals(term);
    }
  }
}
