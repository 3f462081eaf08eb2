package org.ontoevolve;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.operation.FileMerge;
import org.ontoevolve.internal.operation.MergeFiles;
import org.ontoevolve.internal.report.OutcomeReport;

/**
 * Two people's edits of one file, merged by their statements and checked. Making one reads the
 * files, and writes nothing.
 */
public final class Merge {
  /** One of the two versions that are merged. */
  public enum Side {
    /** The one whose layout the result keeps. */
    OURS,
    /** The other one. */
    THEIRS
  }

  /** Which conflicts are settled, and how. Choices are immutable. */
  public static final class Choices {
    private final MergeChoices choices;

    private Choices(MergeChoices choices) {
      this.choices = choices;
    }

    /** Leaves every conflict to a person. */
    public static Choices none() {
      return new Choices(MergeChoices.NONE);
    }

    /**
     * Renumbers their colliding terms, redirects references to a replaced term, and mends
     * violations.
     */
    public static Choices resolve() {
      return new Choices(MergeChoices.NONE.resolving());
    }

    /** These choices, with a side that wins where a person would have to choose, and in a tie. */
    public Choices prefer(Side side) {
      return new Choices(choices.preferring(MergeSide.valueOf(side.name())));
    }

    /** These choices, with the side whose colliding terms get new identifiers. */
    public Choices renumber(Side side) {
      return new Choices(choices.renumbering(MergeSide.valueOf(side.name())));
    }
  }

  private final FileMerge merge;

  private Merge(FileMerge merge) {
    this.merge = merge;
  }

  /** Merges under the profile {@code auto}, and settles no conflict. */
  public static Merge of(Path base, Path ours, Path theirs) {
    return of(base, ours, theirs, Choices.none(), Constraints.profile("auto"), Options.defaults());
  }

  /**
   * Merges under some constraints.
   *
   * @param options of these, the range of identifiers, the protections, the locks, the ordering and
   *     the time limit count
   * @throws org.ontoevolve.error.InputException if a file is missing or malformed
   */
  public static Merge of(
      Path base,
      Path ours,
      Path theirs,
      Choices choices,
      Constraints constraints,
      Options options) {
    return new Merge(
        new FileMerge(
            MergeFiles.of(base, ours, theirs),
            constraints.constraints(),
            choices.choices,
            options.settings()));
  }

  /** {@link Status#CONFLICT} if a person has to decide something; else a success. */
  public Status status() {
    return Status.of(merge.outcome().status());
  }

  /** How many conflicts are left to a person. */
  public int conflicts() {
    return merge.outcome().openCount();
  }

  /** The new IRI of each renumbered term, by the one that both sides gave out. */
  public Map<String, String> renumbered() {
    return merge.outcome().statements().renumberings().stream()
        .collect(
            Collectors.toUnmodifiableMap(each -> each.from().getURI(), each -> each.to().getURI()));
  }

  /** The edit of ours as a patch for {@code git apply}; empty if it does not change. */
  public String diff() {
    return merge.diff();
  }

  /** Replaces ours with the result, which has git's markers around any conflict. */
  public void writeInPlace() {
    merge.writeInPlace();
  }

  /** Writes that result to another file than the base and theirs. */
  public void write(Path target) {
    merge.write(target);
  }

  /** The report as the command line prints it. */
  public String report() {
    return OutcomeReport.of(merge.outcome()).text(false);
  }

  /** The report as the command line prints it with {@code --json}. */
  public String json() {
    return OutcomeReport.of(merge.outcome()).json();
  }
}
