package org.ontoevolve.internal.dynamics;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.TransitionConstraint;
import org.ontoevolve.internal.fact.TermKind;

/**
 * How one class or property has behaved.
 *
 * @param reason why it has its category, as a sentence
 * @param meta null if the category is unknown
 * @param example the individual that shows the category best; null if there never was one
 * @param observed what may be held against later versions
 */
public record TermBehaviour(
    Node term,
    TermKind kind,
    DynamicsCategory category,
    String reason,
    @Nullable Meta meta,
    Counts counts,
    @Nullable Example example,
    Observed observed) {

  /**
   * The meta-properties, in the words of the reports.
   *
   * @param variability the share of the versions after the first that change a fact
   * @param period null unless it is cyclic
   */
  public record Meta(
      String rigidity,
      String reversibility,
      String cyclicality,
      String trend,
      double variability,
      @Nullable Period period) {}

  /** One round of a cycle: its states, and the versions that it takes on average. */
  public record Period(int states, double versions) {}

  /** The evidence. All but the individuals and the last three count facts. */
  public record Counts(
      int individuals,
      int atStart,
      int atEnd,
      int added,
      int removed,
      int cameAndLeft,
      int returned,
      int replaced,
      int rises,
      int falls,
      int changingVersions) {}

  /** An individual's latest states. */
  public record Example(Node individual, List<State> states) {}

  /**
   * What an individual had from a version on.
   *
   * @param value null if it had none, or several
   */
  public record State(long version, boolean holds, @Nullable Node value) {}

  /**
   * What the history has never broken.
   *
   * @param law the strongest that it has kept, if any
   * @param departures whether individuals have left, and taken their facts along
   * @param gone the facts that were removed forever
   */
  public record Observed(
      TransitionConstraint.@Nullable Law law, boolean departures, List<Triple> gone) {
    static final Observed NOTHING = new Observed(null, false, List.of());
  }
}
