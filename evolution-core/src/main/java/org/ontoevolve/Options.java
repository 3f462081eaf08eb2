package org.ontoevolve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.backstage.Backstage;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.ProtectionReader;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.RdfReader;
import org.ontoevolve.internal.rdf.TextFile;

/** How a change or repair is to be made. Options are immutable. */
public final class Options {
  /** What becomes of the facts that deleted triples implied. */
  public enum Implied {
    /** They stay, and are written where nothing else implies them. */
    KEEP,
    /** They go, as when a file is edited by hand. */
    DROP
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

  static {
    Backstage.install(new StageDoor());
  }

  private static final int MAX_ALTERNATIVES = 100;

  private final Settings settings;

  private Options(Settings settings) {
    this.settings = settings;
  }

  /**
   * Treats what was implied as the change's language expects, refuses an invalid knowledge base,
   * and searches with {@link Strategy#FOCUSED} and no time limit.
   */
  public static Options defaults() {
    return new Options(new Settings());
  }

  /** These options, with a treatment of implied facts whatever the change's language. */
  public Options withImplied(Implied mode) {
    return with(copy -> copy.implied = mode);
  }

  /** These options, with another treatment of existing violations. */
  public Options withViolations(Violations mode) {
    return with(copy -> copy.violations = mode);
  }

  /** These options, with another way to search. */
  public Options withStrategy(Strategy search) {
    return with(copy -> copy.strategy = search);
  }

  /** These options, with a limit on the search that counts from the start of the call. */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("A time limit cannot be negative: " + limit);
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /**
   * These options, with the levels of a text in place of the default ones.
   *
   * @throws org.ontoevolve.error.InputException if the text is malformed
   */
  public Options withOrdering(String text) {
    return with(copy -> copy.ordering = Ordering.parse(text, "ordering"));
  }

  /**
   * These options, with the levels of a file in place of the default ones.
   *
   * @throws org.ontoevolve.error.InputException if the file is missing or malformed
   */
  public Options withOrdering(Path file) {
    return with(copy -> copy.ordering = Ordering.parse(TextFile.read(file), file.toString()));
  }

  /**
   * These options, with more that side-effects may not touch: the facts about a term such as {@code
   * ex:Whale} or about all in a namespace such as {@code bfo:} or {@code obo:BFO_*}, or those that
   * match a triple such as {@code ex:willow a *}.
   */
  public Options withProtected(String turtle) {
    return protecting((request, warnings) -> ProtectionReader.read(turtle, request, warnings));
  }

  /**
   * These options, with the facts about every term that an RDF file describes protected too.
   *
   * @throws InputException if the file is missing or malformed
   */
  public Options withProtected(Path file) {
    Document document = RdfReader.read(List.of(file), warning -> {});
    Protection protection = ProtectionReader.of(document, file.toString());
    return protecting((request, warnings) -> List.of(protection));
  }

  private Options protecting(Settings.Protector protector) {
    List<Settings.Protector> all = new ArrayList<>(settings.protectors);
    all.add(protector);
    return with(copy -> copy.protectors = all);
  }

  /** These options, with up to so many of the next best results ranked after the best. */
  public Options withAlternatives(int count) {
    check("The number of alternatives", count, 0, MAX_ALTERNATIVES);
    return with(copy -> copy.alternatives = count);
  }

  /** These options, with the result of a rank taken. The best has rank 1. */
  public Options withChoice(int rank) {
    check("The rank to choose", rank, 1, MAX_ALTERNATIVES + 1);
    return with(copy -> copy.choice = rank);
  }

  /** These options, with a result refused if it has a side-effect above a level. */
  public Options withMaxLevel(int level) {
    check("The highest level", level, 0, Ordering.MAX_LEVEL);
    return with(copy -> copy.maxLevel = level);
  }

  /** These options, with a result refused, or not, if another ties with it. */
  public Options withRequireUnique(boolean required) {
    return with(copy -> copy.requiresUnique = required);
  }

  /** These options, with a result allowed, or refused, if it fills a value with a placeholder. */
  public Options withPlaceholders(boolean allowed) {
    return with(copy -> copy.allowsPlaceholders = allowed);
  }

  private static void check(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          what + " lies from " + least + " to " + most + ", unlike " + value + ".");
    }
  }

  Settings settings() {
    return settings;
  }

  Options with(Consumer<Settings> edit) {
    Settings copy = new Settings(settings);
    edit.accept(copy);
    return new Options(copy);
  }
}
