package org.ontoevolve.internal.splice.turtle;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Brackets;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Entry;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Members;
import org.ontoevolve.internal.splice.turtle.TurtleTree.PropertyList;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Statement;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Value;

/** How a file spaces and orders the parts of its blocks, by a vote among some of them. */
final class TurtleLayout {
  /** Whose properties: a subject's, those of brackets that begin a block, or of inner brackets. */
  enum Level {
    SUBJECT,
    ROOT,
    NESTED
  }

  /** The places where space and punctuation go. */
  enum Gap {
    BEFORE_FIRST_PREDICATE,
    BEFORE_PREDICATE,
    BEFORE_ONLY_OBJECT,
    BEFORE_FIRST_OBJECT,
    COMMA,
    COMMA_ON_FIRST_LINE,
    SEMICOLON,
    SEMICOLON_AFTER_SEVERAL,
    BEFORE_END,
    BEFORE_FIRST_MEMBER,
    BEFORE_MEMBER,
    AFTER_MEMBERS
  }

  /**
   * A gap's text. If it breaks the line, {@code tail} follows either the indentation of an earlier
   * token's line or, if {@code aligned}, as much space as reaches that token's column.
   */
  private record Spacing(String head, boolean aligned, String tail) {}

  private record Place(Level level, Gap gap) {}

  private final String text;
  private final Map<Place, Map<Spacing, Integer>> spacings = new HashMap<>();
  private final Map<List<Node>, Integer> precedence = new HashMap<>();
  private final Map<Level, Integer> finalSemicolons = new EnumMap<>(Level.class);
  private int repeatedPredicates;
  private int bracketedRoots;
  private int padded;

  TurtleLayout(String text, List<Statement> samples) {
    this.text = text;
    for (Statement sample : samples) {
      if (sample.subject() instanceof Brackets root) {
        bracketedRoots += root.properties().entries().isEmpty() ? -1 : 1;
        learn(Level.ROOT, root.span().start(), root.properties());
      }
      learn(Level.SUBJECT, sample.subject().span().start(), sample.properties());
    }
  }

  boolean repeatsPredicates() {
    return repeatedPredicates > 0;
  }

  boolean bracketsRoots() {
    return bracketedRoots > 0;
  }

  /** Whether the objects of a block are padded to one column. */
  boolean padsPredicates() {
    return padded > 0;
  }

  boolean endsWithSemicolon(Level level) {
    return finalSemicolons.getOrDefault(level, 0) > 0;
  }

  /** Positive if the first predicate usually comes before the second, 0 if they never meet. */
  int precedes(Node first, Node second) {
    return Integer.signum(
        precedence.getOrDefault(List.of(first, second), 0)
            - precedence.getOrDefault(List.of(second, first), 0));
  }

  /** The text of a gap, for a token at {@code anchor} in {@code out} to line up with. */
  String spacing(Level level, Gap gap, CharSequence out, int anchor) {
    Spacing spacing = usual(level, gap);
    if (!spacing.head().endsWith("\n")) {
      return spacing.head();
    }
    String indent = TurtleLines.indent(out, anchor);
    String reach = " ".repeat(TurtleLines.column(out, anchor) - indent.length());
    boolean comma = gap == Gap.COMMA || gap == Gap.COMMA_ON_FIRST_LINE;
    if (comma && !spacing.aligned() && spacing.tail().isEmpty() && !reach.isEmpty()) {
      return spacing.head() + indent + indentUnit();
    }
    return spacing.head() + indent + (spacing.aligned() ? reach : "") + spacing.tail();
  }

  String indentUnit() {
    return Stream.of(Gap.BEFORE_FIRST_PREDICATE, Gap.BEFORE_PREDICATE)
        .flatMap(gap -> voted(Level.SUBJECT, gap).stream())
        .map(Spacing::tail)
        .filter(tail -> !tail.isEmpty() && tail.isBlank())
        .findFirst()
        .orElse("    ");
  }

  private Optional<Spacing> voted(Level level, Gap gap) {
    return spacings.getOrDefault(new Place(level, gap), Map.of()).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private Spacing usual(Level level, Gap gap) {
    return voted(level, gap).orElseGet(() -> unseen(level, gap));
  }

  private Spacing unseen(Level level, Gap gap) {
    if (level == Level.ROOT) {
      return usual(Level.NESTED, gap);
    }
    boolean nested = level == Level.NESTED;
    Spacing space = new Spacing(" ", false, "");
    return switch (gap) {
      case COMMA_ON_FIRST_LINE -> usual(level, Gap.COMMA);
      case SEMICOLON_AFTER_SEVERAL -> usual(level, Gap.SEMICOLON);
      case BEFORE_FIRST_OBJECT -> usual(level, Gap.BEFORE_ONLY_OBJECT);
      case COMMA -> nested ? usual(Level.SUBJECT, gap) : new Spacing(" , ", false, "");
      case SEMICOLON ->
          voted(level, Gap.SEMICOLON_AFTER_SEVERAL)
              .orElse(nested ? usual(Level.SUBJECT, gap) : new Spacing(" ;", false, ""));
      case BEFORE_PREDICATE -> {
        boolean below = usual(level, Gap.BEFORE_FIRST_PREDICATE).head().endsWith("\n");
        yield new Spacing("\n", nested, below || nested ? "" : indentUnit());
      }
      case BEFORE_FIRST_PREDICATE ->
          nested && subjectsStandAlone() ? new Spacing("\n", false, indentUnit()) : space;
      case BEFORE_END -> nested && subjectsStandAlone() ? new Spacing("\n", false, "") : space;
      default -> space;
    };
  }

  private boolean subjectsStandAlone() {
    return usual(Level.SUBJECT, Gap.BEFORE_FIRST_PREDICATE).head().endsWith("\n");
  }

  private void learn(Level level, int opener, PropertyList list) {
    List<Entry> entries = list.entries();
    if (entries.isEmpty()) {
      return;
    }
    Entry first = entries.get(0);
    Entry last = entries.get(entries.size() - 1);
    vote(level, Gap.BEFORE_FIRST_PREDICATE, list.span().start(), first.start(), opener);
    if (last.end() < list.span().end()
        || text.startsWith(".", last.end())
        || level != Level.SUBJECT) {
      vote(level, Gap.BEFORE_END, last.end(), list.span().end(), opener);
    }
    finalSemicolons.merge(level, last.hasSemicolon() ? 1 : -1, Integer::sum);
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      if (index > 0) {
        Entry previous = entries.get(index - 1);
        vote(level, Gap.BEFORE_PREDICATE, previous.end(), entry.start(), first.start());
        repeatedPredicates += previous.predicate().node().equals(entry.predicate().node()) ? 1 : 0;
      }
      if (entry.hasSemicolon()) {
        Gap semicolon = entry.objects().size() > 1 ? Gap.SEMICOLON_AFTER_SEVERAL : Gap.SEMICOLON;
        vote(level, semicolon, entry.objectsEnd(), entry.end(), opener);
      }
      for (Entry earlier : entries.subList(Math.max(0, index - 20), index)) {
        precedence.merge(
            List.of(earlier.predicate().node(), entry.predicate().node()), 1, Integer::sum);
      }
      learn(level, entry, index == 0 && !TurtleLines.startsLine(text, entry.start()));
    }
  }

  private void learn(Level level, Entry entry, boolean onFirstLine) {
    List<Value> objects = entry.objects();
    boolean several = objects.size() > 1;
    int first = objects.get(0).span().start();
    int predicateEnd = entry.predicate().span().end();
    Gap beforeObject = several ? Gap.BEFORE_FIRST_OBJECT : Gap.BEFORE_ONLY_OBJECT;
    vote(level, beforeObject, predicateEnd, first, entry.start());
    padded += text.startsWith("  ", predicateEnd) ? 1 : -1;
    repeatedPredicates -= several ? 1 : 0;
    learn(level, onFirstLine ? Gap.COMMA_ON_FIRST_LINE : Gap.COMMA, objects);
  }

  private void learn(Level level, Gap between, List<Value> values) {
    for (int index = 0; index < values.size(); index++) {
      TextSpan span = values.get(index).span();
      if (index > 0 && index < 4) {
        int from = values.get(index - 1).span().end();
        vote(level, between, from, span.start(), values.get(0).span().start());
      }
      if (values.get(index) instanceof Brackets brackets) {
        learn(Level.NESTED, span.start(), brackets.properties());
      } else if (values.get(index) instanceof Members list) {
        int first = list.values().get(0).span().start();
        int last = list.values().get(list.values().size() - 1).span().end();
        vote(Level.NESTED, Gap.BEFORE_FIRST_MEMBER, span.start() + 1, first, span.start());
        vote(Level.NESTED, Gap.AFTER_MEMBERS, last, span.end() - 1, span.start());
        learn(Level.NESTED, Gap.BEFORE_MEMBER, list.values());
      }
    }
  }

  private void vote(Level level, Gap gap, int from, int to, int anchor) {
    String written = BlockText.bare(text.substring(from, to));
    int lineStart = written.lastIndexOf('\n') + 1;
    // Where two tokens touch, others in their place might run together.
    boolean mayTouch =
        gap == Gap.BEFORE_END || gap == Gap.AFTER_MEMBERS || gap == Gap.BEFORE_FIRST_MEMBER;
    Spacing spacing = new Spacing(written.isEmpty() && !mayTouch ? " " : written, false, "");
    int weight = 4;
    if (lineStart > 0) {
      String tail = written.substring(lineStart);
      String indent = TurtleLines.indent(text, anchor);
      boolean anchorLeads = TurtleLines.startsLine(text, anchor);
      boolean aligned = !anchorLeads && tail.length() == TurtleLines.column(text, anchor);
      // Under a token that begins its line, alignment and indentation look the same.
      weight = anchorLeads && tail.equals(indent) ? 1 : weight;
      String rest =
          aligned || !tail.startsWith(indent)
              ? tail.stripLeading()
              : tail.substring(indent.length());
      spacing =
          new Spacing(
              written.substring(0, lineStart),
              aligned && rest.isEmpty(),
              aligned && !rest.isEmpty() ? tail : rest);
    }
    spacings
        .computeIfAbsent(new Place(level, gap), key -> new LinkedHashMap<>())
        .merge(spacing, weight, Integer::sum);
  }
}
