package org.ontoevolve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.ontoevolve.internal.operation.OperationSettings;

/** How a change or repair is to be made. Options are immutable. */
public final class Options {
  /** What becomes of the facts that deleted triples implied. */
  public enum Implied {
    /** They stay, and are written where nothing else implies them. */
    KEEP,
    /** They go, as when a file is edited by hand. */
    DROP
  }

  /** Which graphs a change means by a triple that it gives without one. */
  public enum Graphs {
    /** All: it is matched in any, deleted from every one, and added beside its subject. */
    UNION,
    /** The unnamed graph alone, as in the SPARQL standard. */
    SEPARATE
  }

  /** What to do when the knowledge base to be changed is invalid already. */
  public enum Violations {
    /** Change nothing, and report them. */
    REFUSE,
    /** Repair it first. */
    REPAIR,
    /** Let them stay, and allow no new one. */
    KEEP
  }

  /** A kind of side-effect that {@code el} and {@code obo} make only if it is allowed. */
  public enum Lock {
    /** In a repair, deleting a link because its value is faulty. */
    UNLINK,
    /** Adding a value that nobody gave. */
    INVENT,
    /** Letting a node escape a shape. */
    UNTARGET,
    /** Deleting an axiom other than an edge, such as a logical definition or a disjointness. */
    AXIOMS,
    /** Deleting a term that the request did not name. */
    TERMS
  }

  private final OperationSettings settings;

  private Options(OperationSettings settings) {
    this.settings = settings;
  }

  /**
   * Treats what was implied as the change's language expects, refuses an invalid knowledge base,
   * and searches with {@link Strategy#FOCUSED} and no time limit.
   */
  public static Options defaults() {
    return new Options(OperationSettings.defaults());
  }

  /** These options, with a treatment of implied facts whatever the change's language. */
  public Options withImplied(Implied mode) {
    return new Options(settings.withImplied(OperationSettings.Implied.valueOf(mode.name())));
  }

  /** These options, with another meaning of a triple without a graph than {@link Graphs#UNION}. */
  public Options withGraphs(Graphs mode) {
    return new Options(settings.withGraphs(OperationSettings.GraphMode.valueOf(mode.name())));
  }

  /**
   * These options, with the identifiers for {@code AUTOID:} names taken from a range such as {@code
   * 5000-5999}. Without one they follow the highest identifier.
   */
  public Options withIdRange(String range) {
    return new Options(settings.withIdRange(range));
  }

  /** These options, with another treatment of existing violations. */
  public Options withViolations(Violations mode) {
    return new Options(settings.withViolations(OperationSettings.Violations.valueOf(mode.name())));
  }

  /** These options, with another way to search. */
  public Options withStrategy(Strategy search) {
    return new Options(
        settings.withStrategy(OperationSettings.SearchStrategy.valueOf(search.name())));
  }

  /** These options, with a limit on the search that counts from the start of the call. */
  public Options withTimeLimit(Duration limit) {
    return new Options(settings.withTimeLimit(limit));
  }

  /**
   * These options, with the levels of a text in place of the default ones.
   *
   * @throws org.ontoevolve.error.InputException if the text is malformed
   */
  public Options withOrdering(String text) {
    return new Options(settings.withOrdering(text));
  }

  /**
   * These options, with the levels of a file in place of the default ones.
   *
   * @throws org.ontoevolve.error.InputException if the file is missing or malformed
   */
  public Options withOrdering(Path file) {
    return new Options(settings.withOrdering(file));
  }

  /**
   * These options, with more that side-effects may not touch: the facts about a term such as {@code
   * ex:Whale} or about all in a namespace such as {@code bfo:} or {@code obo:BFO_*}, or those that
   * match a triple such as {@code ex:willow a *}.
   */
  public Options withProtected(String turtle) {
    return new Options(settings.withProtected(turtle));
  }

  /**
   * These options, with the facts about every term that an RDF file describes protected too.
   *
   * @throws org.ontoevolve.error.InputException if the file is missing or malformed
   */
  public Options withProtected(Path file) {
    return new Options(settings.withProtected(file));
  }

  /** These options, with more locks open. {@code Lock.values()} opens all. */
  public Options withAllowed(Lock... locks) {
    return new Options(settings.withAllowed(Arrays.stream(locks).map(Lock::name).toList()));
  }

  /** These options, with up to so many of the next best results ranked after the best. */
  public Options withAlternatives(int count) {
    return new Options(settings.withAlternatives(count));
  }

  /** These options, with the result of a rank taken. The best has rank 1. */
  public Options withChoice(int rank) {
    return new Options(settings.withChoice(rank));
  }

  /** These options, with a result refused if it has a side-effect above a level. */
  public Options withMaxLevel(int level) {
    return new Options(settings.withMaxLevel(level));
  }

  /** These options, with a result refused, or not, if another ties with it. */
  public Options withRequireUnique(boolean required) {
    return new Options(settings.withRequireUnique(required));
  }

  /** These options, with a result allowed, or refused, if it fills a value with a placeholder. */
  public Options withPlaceholders(boolean allowed) {
    return new Options(settings.withPlaceholders(allowed));
  }

  /**
   * These options, with a repair allowed, or not, to leave the violations that it cannot mend, or
   * has no time for. Its status is then {@link Status#PARTIAL}. A statement profile always allows
   * it.
   */
  public Options withPartial(boolean allowed) {
    return new Options(settings.withPartial(allowed));
  }

  OperationSettings settings() {
    return settings;
  }
}
