package org.ontoevolve.internal.translation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Two variables of a denial that can trade places, as C and D in {@code domain(P,C), domain(P,D)}.
 * Each instance then has a mirror image that says the same, and need not be ground.
 */
record SymmetricVariables(String left, String right) {
  /** The condition that keeps one of each such pair of instances, if the denial has any. */
  static Optional<String> condition(
      List<String> variables, List<AspAtomPattern> body, List<String> conditions) {
    for (int left = 0; left < variables.size(); left++) {
      for (int right = left + 1; right < variables.size(); right++) {
        SymmetricVariables mirror =
            new SymmetricVariables(variables.get(left), variables.get(right));
        if (mirror.keeps(body) && conditions.stream().allMatch(mirror::isInequality)) {
          return Optional.of(mirror.left + "<=" + mirror.right);
        }
      }
    }
    return Optional.empty();
  }

  private boolean keeps(List<AspAtomPattern> body) {
    return body.stream().map(this::image).collect(Collectors.toSet()).equals(Set.copyOf(body));
  }

  private boolean isInequality(String condition) {
    return condition.equals("not " + left + "=" + right)
        || condition.equals("not " + right + "=" + left);
  }

  private AspAtomPattern image(AspAtomPattern fact) {
    return new AspAtomPattern(fact.relation(), fact.arguments().stream().map(this::image).toList());
  }

  private String image(String term) {
    return term.equals(left) ? right : term.equals(right) ? left : term;
  }
}
