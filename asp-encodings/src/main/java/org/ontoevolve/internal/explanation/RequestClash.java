package org.ontoevolve.internal.explanation;

import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.TransitionConstraint;

/**
 * Demands, dependencies and protections that cannot hold together.
 *
 * @param minimal whether dropping any one of them ends the clash; false if time ran out first
 */
public record RequestClash(
    List<RequestedFact> demands, List<Ded> deds, List<Protection> protections, boolean minimal) {
  /** The transitions behind some of the protections. */
  public List<TransitionConstraint> transitions() {
    return protections.stream()
        .flatMap(
            each ->
                each instanceof Protection.Kept kept
                    ? Stream.of(kept.transition())
                    : Stream.empty())
        .toList();
  }

  /** The other protections, which the caller asked for. */
  public List<Protection> askedProtections() {
    return protections.stream().filter(each -> !(each instanceof Protection.Kept)).toList();
  }
}
