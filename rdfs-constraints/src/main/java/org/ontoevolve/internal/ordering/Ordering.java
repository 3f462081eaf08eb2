package org.ontoevolve.internal.ordering;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.text.BundledResources;

/** The level of each kind of edit, and of the edits of single terms. Higher is more severe. */
public final class Ordering {
  /** No level is above this. */
  public static final int MAX_LEVEL = 999;

  /** No ordering has more distinct levels. */
  public static final int MAX_LEVELS = 50;

  /** The levels that apply unless others are given. */
  public static final Ordering DEFAULT =
      new OrderingParser(new int[2 * FactRelation.ALL.size()], Map.of(), "default.levels")
          .parse(BundledResources.text(Ordering.class, "default.levels"));

  /**
   * The level of one kind of edit for one term.
   *
   * @param name an IRI in angle brackets, or a name with a prefix of the knowledge base
   */
  public record TermLevel(
      FactRelation relation, boolean addition, String name, int level, String source, int line) {
    /** The term, given the knowledge base's prefixes. */
    public Node term(Map<String, String> prefixes) {
      return resolve(name, prefixes, source, line);
    }
  }

  /** The level of one kind of edit for one term, under a statement profile. */
  public record StatementTermLevel(
      StatementEditKind kind, String name, int level, String source, int line) {
    /** The term, given the knowledge base's prefixes. */
    public Node term(Map<String, String> prefixes) {
      return resolve(name, prefixes, source, line);
    }
  }

  private final int[] levels;
  private final List<TermLevel> termLevels;
  private final boolean depthsByLevel;
  private final Map<StatementEditKind, Integer> statementLevels;
  private final List<StatementTermLevel> statementTermLevels;
  private final List<String> statementWarnings;

  Ordering(
      int[] levels,
      List<TermLevel> termLevels,
      boolean depthsByLevel,
      Map<StatementEditKind, Integer> statementLevels,
      List<StatementTermLevel> statementTermLevels,
      List<String> statementWarnings) {
    this.statementWarnings = List.copyOf(statementWarnings);
    this.statementLevels = Map.copyOf(statementLevels);
    this.statementTermLevels = List.copyOf(statementTermLevels);
    this.levels = levels;
    this.termLevels = List.copyOf(termLevels);
    this.depthsByLevel = depthsByLevel;
  }

  /** Reads lines such as {@code 17 -domain -range}. Other edits keep their default levels. */
  public static Ordering parse(String text, String source) {
    return new OrderingParser(DEFAULT.levels.clone(), DEFAULT.statementLevels, source).parse(text);
  }

  public int level(FactRelation relation, boolean addition) {
    return levels[index(relation, addition)];
  }

  public int level(StatementEditKind kind) {
    return Objects.requireNonNull(statementLevels.get(kind));
  }

  /** As {@link #termLevels}, for the statement profiles. */
  public List<StatementTermLevel> statementTermLevels() {
    return statementTermLevels;
  }

  /** A sentence for each edit of the text that the statement profiles do not have. */
  public List<String> statementWarnings() {
    return statementWarnings;
  }

  /** The exceptions to the levels of kinds; of two for one edit, the later counts. */
  public List<TermLevel> termLevels() {
    return termLevels;
  }

  /** The argument that a term's own level looks at: a link's property, a type's class. */
  public static int keyPosition(FactRelation relation) {
    return relation == FactRelation.LINK || relation == FactRelation.TYPE ? 1 : 0;
  }

  /** Whether each level's depths count right after its edits, and not after those of all levels. */
  public boolean depthsByLevel() {
    return depthsByLevel;
  }

  /** The levels that the fact profiles use, ascending. */
  public int[] levels() {
    return IntStream.concat(Arrays.stream(levels), termLevels.stream().mapToInt(TermLevel::level))
        .distinct()
        .sorted()
        .toArray();
  }

  /** A number from 0 for each kind of edit. */
  public static int index(FactRelation relation, boolean addition) {
    return 2 * relation.index() + (addition ? 0 : 1);
  }

  private static Node resolve(String name, Map<String, String> prefixes, String source, int line) {
    if (name.startsWith("<")) {
      return NodeFactory.createURI(name.substring(1, name.length() - 1));
    }
    int colon = name.indexOf(':');
    String namespace = prefixes.get(name.substring(0, colon));
    if (namespace == null) {
      throw new InputException(source, line, "the prefix of " + name + " is not declared");
    }
    return NodeFactory.createURI(namespace + name.substring(colon + 1));
  }
}
