package org.ontoevolve.internal.ded;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.text.Token;

/**
 * A constraint on how the facts of a class or property may differ from one version to the next.
 *
 * @param unlessDeleted whether an individual that leaves the knowledge base may take its facts
 *     along
 * @param description what the comment above it says, for reports; the formula if there is none
 */
public record TransitionConstraint(
    String name, Law law, Node term, boolean unlessDeleted, String description) {
  /** What may not happen to one individual's facts. */
  public enum Law {
    /** It loses none. */
    REMAINS("remains"),
    /** It loses none, and gains none once it has one. */
    FIXED("fixed"),
    /** It loses none, and gains none once anything is said of it. */
    RIGID("rigid"),
    /** Once it has a value, it always has one that is as large, and gains no smaller one. */
    NEVER_FALLS("neverFalls"),
    /** The same, downward. */
    NEVER_RISES("neverRises");

    private final String keyword;

    Law(String keyword) {
      this.keyword = keyword;
    }

    public String keyword() {
      return keyword;
    }
  }

  /** Reads what follows the name and its colon, up to the final dot. */
  static TransitionConstraint read(DedTermReader in, String name, String comment) {
    Token word = in.take();
    Law law =
        Arrays.stream(Law.values())
            .filter(known -> word.is(known.keyword()))
            .findFirst()
            .orElseThrow(
                () ->
                    in.error(
                        word,
                        "expected remains, fixed, rigid, neverFalls or neverRises, found "
                            + word.quoted()));
    in.expect("(", "after " + word.quoted());
    Token written = in.take();
    Node term = NodeFactory.createURI(in.iri(written));
    if (BuiltInTerms.isBuiltIn(term)) {
      throw in.error(written, "a transition takes a class or property that is not built in");
    }
    in.expect(")", "after the class or property");
    boolean unlessDeleted = in.accept("unless");
    if (unlessDeleted) {
      in.expect("deleted", "after 'unless'");
    }
    String formula =
        law.keyword() + "(" + written.text() + ")" + (unlessDeleted ? " unless deleted" : "");
    return new TransitionConstraint(
        name, law, term, unlessDeleted, comment.isEmpty() ? formula : comment);
  }

  /** Its words and its name, as reports quote a constraint. */
  public String text() {
    return description + " [" + name + "]";
  }

  /**
   * Whether an individual may gain a value. An instance's value is the class.
   *
   * @param described whether it was the subject of any type or link
   */
  public boolean mayGain(Node value, Set<Node> before, boolean described) {
    return switch (law) {
      case REMAINS -> true;
      case FIXED -> before.isEmpty();
      case RIGID -> !described;
      case NEVER_FALLS, NEVER_RISES -> before.stream().allMatch(old -> follows(value, old));
    };
  }

  /** Whether an individual that stays may lose a value, and be left with these. */
  public boolean mayLose(Node value, Set<Node> after) {
    return (law == Law.NEVER_FALLS || law == Law.NEVER_RISES)
        && after.stream().anyMatch(next -> follows(next, value));
  }

  private boolean follows(Node next, Node old) {
    OptionalInt order = ValueOrder.compare(next, old);
    return order.isPresent() && order.getAsInt() != (law == Law.NEVER_FALLS ? -1 : 1);
  }
}
