package org.ontoevolve.internal.statementsearch;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.ordering.Ordering;

/**
 * Which side-effects may be made, and how severe each is.
 *
 * @param prefixes those of the knowledge base, for the terms that the ordering names
 * @param allowed the locks that the user has opened
 * @param protection gives the text of each protection that covers a statement's main triple,
 *     whether the graph has it or not. An existential edge is also asked as subject, relation and
 *     filler.
 * @param locksTermEssentials whether, as under {@code obo}, {@link EditLock#AXIOMS} also guards a
 *     mark of obsoletion, and the label and definition of a term that the request does not edit
 * @param maxLevel no edit above this level is tried
 */
public record EditPolicy(
    Ordering ordering,
    Map<String, String> prefixes,
    Set<EditLock> allowed,
    Function<Triple, List<String>> protection,
    boolean locksTermEssentials,
    int maxLevel) {
  /** The default levels, with every lock shut and nothing protected. */
  public static final EditPolicy DEFAULT =
      new EditPolicy(Ordering.DEFAULT, Map.of(), Set.of(), triple -> List.of(), false);

  public EditPolicy {
    allowed = Set.copyOf(allowed);
  }

  /** A policy with edits of any level. */
  public EditPolicy(
      Ordering ordering,
      Map<String, String> prefixes,
      Set<EditLock> allowed,
      Function<Triple, List<String>> protection,
      boolean locksTermEssentials) {
    this(ordering, prefixes, allowed, protection, locksTermEssentials, Integer.MAX_VALUE);
  }

  public EditPolicy allowing(Set<EditLock> locks) {
    return new EditPolicy(ordering, prefixes, locks, protection, locksTermEssentials, maxLevel);
  }

  public EditPolicy protecting(Function<Triple, List<String>> covering) {
    return new EditPolicy(ordering, prefixes, allowed, covering, locksTermEssentials, maxLevel);
  }
}
