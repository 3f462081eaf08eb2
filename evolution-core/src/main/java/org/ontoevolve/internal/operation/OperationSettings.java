package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.ProtectionReader;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.idrange.MintingPolicy;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.RequestReader;

/**
 * How a change or repair is to be made. They are immutable: each field is set once, on a copy,
 * before anyone else sees it.
 */
public final class OperationSettings implements Cloneable {
  /** What becomes of the facts that deleted triples implied. */
  public enum Implied {
    /** They stay, and are written where nothing else implies them. */
    KEEP,
    /** They go, as when a file is edited by hand. */
    DROP
  }

  /** Which graphs a change means by a triple that it gives without one. */
  public enum GraphMode {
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

  /** How the best result is searched for. */
  public enum SearchStrategy {
    FOCUSED,
    LEVELS,
    DIRECT
  }

  /** Says what is protected from the side-effects of a request. */
  interface Protector {
    List<Protection> read(ChangeRequest request, boolean statements, Consumer<String> warnings);
  }

  private static final int MAX_ALTERNATIVES = 100;

  @Nullable Implied implied;
  boolean separatesGraphs;
  MintingPolicy minting = MintingPolicy.AFTER_HIGHEST;
  Violations violations = Violations.REFUSE;
  SearchStrategy strategy = SearchStrategy.FOCUSED;
  Ordering ordering = Ordering.DEFAULT;
  List<Protector> protectors = List.of();
  Set<EditLock> allowed = Set.of();
  int alternatives;
  int choice;
  int maxLevel = Ordering.MAX_LEVEL;
  boolean requiresUnique;
  boolean allowsPartial;
  boolean allowsPlaceholders = true;
  private @Nullable Duration timeLimit;
  private @Nullable Deadline deadline;

  private OperationSettings() {}

  /**
   * Treats what was implied as the change's language expects, refuses an invalid knowledge base,
   * and searches with {@link SearchStrategy#FOCUSED} and no time limit.
   */
  public static OperationSettings defaults() {
    return new OperationSettings();
  }

  /** These settings, with a treatment of implied facts whatever the change's language. */
  public OperationSettings withImplied(Implied mode) {
    return with(copy -> copy.implied = mode);
  }

  /** These settings, with another meaning of a triple without a graph. */
  public OperationSettings withGraphs(GraphMode mode) {
    return with(copy -> copy.separatesGraphs = mode == GraphMode.SEPARATE);
  }

  /** These settings, with new identifiers taken from a range: FIRST-LAST, or its owner's name. */
  public OperationSettings withIdRange(String range) {
    return with(copy -> copy.minting = minting.withRange(range));
  }

  /** These settings, with the ranges of the -idranges.owl file that may lie beside a file. */
  public OperationSettings withIdRangesBeside(Path editFile) {
    return with(copy -> copy.minting = minting.beside(editFile));
  }

  /** These settings, with a change to where new identifiers come from. */
  public OperationSettings withMinting(UnaryOperator<MintingPolicy> change) {
    return with(copy -> copy.minting = change.apply(minting));
  }

  /** These settings, with another treatment of existing violations. */
  public OperationSettings withViolations(Violations mode) {
    return with(copy -> copy.violations = mode);
  }

  /** These settings, with another way to search. */
  public OperationSettings withStrategy(SearchStrategy search) {
    return with(copy -> copy.strategy = search);
  }

  /** These settings, with a limit on the search that counts from the start of the call. */
  public OperationSettings withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("A time limit cannot be negative: " + limit);
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /** These settings, with the levels of a text in place of the default ones. */
  public OperationSettings withOrdering(String text) {
    return with(copy -> copy.ordering = Ordering.parse(text, "ordering"));
  }

  /** These settings, with the levels of a file in place of the default ones. */
  public OperationSettings withOrdering(Path file) {
    return with(copy -> copy.ordering = Ordering.parse(TextFile.read(file), file.toString()));
  }

  /**
   * These settings, with more that side-effects may not touch: the facts about a term such as
   * {@code ex:Whale} or about all in a namespace such as {@code bfo:} or {@code obo:BFO_*}, or
   * those that match a triple such as {@code ex:willow a *}.
   */
  public OperationSettings withProtected(String turtle) {
    return protecting(
        (request, statements, warnings) ->
            ProtectionReader.read(turtle, request, statements, warnings));
  }

  /** These settings, with the facts about every term that an RDF file describes protected too. */
  public OperationSettings withProtected(Path file) {
    Document document = RdfReader.read(List.of(file), warning -> {});
    Protection protection = ProtectionReader.of(document, file.toString());
    return protecting((request, statements, warnings) -> List.of(protection));
  }

  private OperationSettings protecting(Protector protector) {
    List<Protector> all = new ArrayList<>(protectors);
    all.add(protector);
    return with(copy -> copy.protectors = all);
  }

  /**
   * These settings, with more locks open.
   *
   * @param names those of locks, or {@code all}; several may stand in one, with commas between
   */
  public OperationSettings withAllowed(List<String> names) {
    Set<EditLock> locks = new HashSet<>(allowed);
    names.stream()
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .forEach(name -> locks.addAll(locksNamed(name.strip())));
    return with(copy -> copy.allowed = locks);
  }

  private static List<EditLock> locksNamed(String name) {
    List<EditLock> all = List.of(EditLock.values());
    if (name.equalsIgnoreCase("all")) {
      return all;
    }
    String known = all.stream().map(EditLock::keyword).collect(Collectors.joining(", "));
    return List.of(
        EditLock.named(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no lock '%s' to allow; choose among %s, or all"
                            .formatted(name, known))));
  }

  /** These settings, with up to so many of the next best results ranked after the best. */
  public OperationSettings withAlternatives(int count) {
    check("The number of alternatives", count, 0, MAX_ALTERNATIVES);
    return with(copy -> copy.alternatives = count);
  }

  /** These settings, with the result of a rank taken. The best has rank 1. */
  public OperationSettings withChoice(int rank) {
    check("The rank to choose", rank, 1, MAX_ALTERNATIVES + 1);
    return with(copy -> copy.choice = rank);
  }

  /** These settings, with a result refused if it has a side-effect above a level. */
  public OperationSettings withMaxLevel(int level) {
    check("The highest level", level, 0, Ordering.MAX_LEVEL);
    return with(copy -> copy.maxLevel = level);
  }

  /** These settings, with a result refused, or not, if another ties with it. */
  public OperationSettings withRequireUnique(boolean required) {
    return with(copy -> copy.requiresUnique = required);
  }

  /** These settings, with a result allowed, or refused, if it fills a value with a placeholder. */
  public OperationSettings withPlaceholders(boolean allowed) {
    return with(copy -> copy.allowsPlaceholders = allowed);
  }

  /** These settings, with a repair under a fact profile allowed, or not, to leave violations. */
  public OperationSettings withPartial(boolean allowed) {
    return with(copy -> copy.allowsPartial = allowed);
  }

  private static void check(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          what + " lies from " + least + " to " + most + ", unlike " + value + ".");
    }
  }

  /** These settings, with a deadline, which can be cancelled, in place of the time limit. */
  public OperationSettings withDeadline(Deadline end) {
    return with(copy -> copy.deadline = end);
  }

  Deadline startClock() {
    if (deadline != null) {
      return deadline;
    }
    return timeLimit == null ? Deadline.none() : Deadline.after(timeLimit);
  }

  /**
   * Resumes a clock for later work. The wait uses up no time limit, but a given deadline stands.
   */
  Supplier<Deadline> pauseClock(Deadline running) {
    Duration left = running.remaining();
    return () -> deadline == null ? Deadline.after(left) : running;
  }

  /** How many results have to be ranked. */
  int rankingSize() {
    return Math.max(alternatives + 1, choice);
  }

  /** A warning for each term that the ordering names, and a knowledge base lacks. */
  List<String> orderingWarnings(Kb kb) {
    return ordering.termLevels().stream()
        .filter(own -> !kb.quads().mentions(own.term(Prefixes.of(kb.quads()))))
        .map(
            own ->
                "%s, line %d: the knowledge base has no %s"
                    .formatted(own.source(), own.line(), own.name()))
        .toList();
  }

  /** Whether a tie is a reason to refuse. Choosing by rank settles it. */
  boolean refusesTies() {
    return requiresUnique && choice == 0;
  }

  /** Cloning copies every field, so that a new setting cannot be forgotten here. */
  private OperationSettings with(Consumer<OperationSettings> edit) {
    try {
      OperationSettings copy = (OperationSettings) clone();
      edit.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** What the edits of a change ask of a knowledge base, under these settings. */
  ChangeRequest request(Kb kb, ChangeScript.Reading reading) {
    boolean drop = implied == null ? reading.prefersDrop() : implied == Implied.DROP;
    // The paper's strategies ground the whole table of facts.
    return RequestReader.read(
        strategy == SearchStrategy.FOCUSED ? kb : kb.flat(), reading.edits(), drop);
  }
}
