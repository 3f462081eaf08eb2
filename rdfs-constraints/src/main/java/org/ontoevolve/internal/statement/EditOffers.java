package org.ontoevolve.internal.statement;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.formula.Formula;

/**
 * Where a condition finds the triples that a result may have, and offers the edits that could make
 * it true. An offer that a lock, a protection or the request forbids is ignored.
 */
public interface EditOffers {
  /** The graph before the request. */
  StatementGraph before();

  /** The graph with the request, from which every choice of edits starts. */
  StatementGraph start();

  /** Among the start's triples and those that an open edit adds, in the order of terms. */
  List<Node> objects(Node subject, Node predicate);

  /** Like {@link #objects}. */
  List<Node> subjects(Node predicate, Node object);

  /** Like {@link #objects}. */
  List<Triple> about(Node subject);

  /** Whether the start has a triple, and no open edit deletes it. */
  boolean isSettled(Triple triple);

  /** Whether the start has a triple, or an open edit adds it without inventing. */
  boolean isGiven(Triple triple);

  /** Offers to add a triple that a constraint names whole. */
  void add(Triple triple);

  /** Offers to give a triple another object. */
  void correct(Triple triple, Node better);

  /** Offers to delete a triple because its value is faulty, which in a repair needs a lock open. */
  void unlink(Triple triple);

  /**
   * Offers to delete a triple; in a repair, only in results in which a count or clash forces it.
   */
  void delete(Triple triple, Formula<TripleState> forced);

  boolean mayInvent();

  /** Whether placeholders alone did not serve, so that the terms near a node are to be tried. */
  boolean triesNearbyTerms();

  /** Offers to add a triple with a value that nobody gave. */
  void invent(Triple triple);

  /** Offers to delete a triple so that a node escapes its shape. */
  void untarget(Triple triple);

  /** Says that other invented values than those offered might serve better. */
  void shortlisted();

  /** Says that a condition is a guess, so that no result and no refusal is proven. */
  void guessed();
}
