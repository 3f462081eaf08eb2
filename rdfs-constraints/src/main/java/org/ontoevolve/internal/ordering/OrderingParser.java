package org.ontoevolve.internal.ordering;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.FactRelation;

/** Reads the text of an ordering, line by line, over some starting levels. */
final class OrderingParser {
  private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");
  private static final Pattern PREFIX =
      Pattern.compile("(?i)@?prefix\\s+([\\w.-]*):\\s*<([^<>\\s]*)>\\s*\\.?");
  private static final Pattern DEPTHS = Pattern.compile("(?i)depths\\s+(by-level|last)");
  private static final Pattern EDIT =
      Pattern.compile("([+\u2212-]?)(\\w+)(?:\\((<[^<>]+>|[\\w.-]*:[^()]*)\\))?,?");

  private final int[] levels;
  private final String source;
  private final Map<String, String> prefixes = new HashMap<>();
  private final List<Ordering.TermLevel> termLevels = new ArrayList<>();
  private final Map<StatementEditKind, Integer> statementLevels =
      new EnumMap<>(StatementEditKind.class);
  private final List<Ordering.StatementTermLevel> statementTermLevels = new ArrayList<>();
  private final List<String> statementWarnings = new ArrayList<>();
  private final Set<StatementEditKind> named = EnumSet.noneOf(StatementEditKind.class);
  private boolean depthsByLevel;
  private int line;

  OrderingParser(int[] levels, Map<StatementEditKind, Integer> statementLevels, String source) {
    this.statementLevels.putAll(statementLevels);
    this.levels = levels;
    this.source = source;
  }

  Ordering parse(String text) {
    for (String content : text.lines().toList()) {
      line++;
      parseLine(COMMENT.matcher(content).replaceFirst("").strip());
    }
    Ordering ordering =
        new Ordering(
            levels,
            termLevels,
            depthsByLevel,
            statementLevels,
            statementTermLevels,
            servesBothKinds() ? List.of() : statementWarnings);
    if (ordering.levels().length > Ordering.MAX_LEVELS) {
      throw new InputException(source, 0, "there are more than " + Ordering.MAX_LEVELS + " levels");
    }
    return ordering;
  }

  /** A text with levels for both edits of edges is meant for the statement profiles too. */
  private boolean servesBothKinds() {
    return named.containsAll(Set.of(StatementEditKind.ADD_EDGE, StatementEditKind.DELETE_EDGE));
  }

  private void parseLine(String content) {
    Matcher prefix = PREFIX.matcher(content);
    Matcher depths = DEPTHS.matcher(content);
    if (prefix.matches()) {
      prefixes.put(prefix.group(1), prefix.group(2));
    } else if (depths.matches()) {
      depthsByLevel = !depths.group(1).equalsIgnoreCase("last");
    } else if (!content.isEmpty()) {
      String[] words = content.split("\\s+", -1);
      if (!words[0].matches("[1-9][0-9]{0,2}") || words.length == 1) {
        throw fault(
            "a line has a level from 1 to %d and then edits, as in '20 +subClassOf'; or it is"
                    .formatted(Ordering.MAX_LEVEL)
                + " 'depths by-level', 'depths last' or a prefix");
      }
      for (int i = 1; i < words.length; i++) {
        parseEdit(words[i], Integer.parseInt(words[0]));
      }
    }
  }

  /** A name such as {@code -link} belongs to both kinds of profile, and sets the level of both. */
  private void parseEdit(String word, int level) {
    Matcher edit = EDIT.matcher(word);
    boolean matches = edit.matches();
    String sign = matches ? edit.group(1).replace('\u2212', '-') : "";
    String keyword = matches ? edit.group(2) : "";
    Optional<FactRelation> relation =
        FactRelation.ALL.stream()
            .filter(candidate -> !sign.isEmpty() && candidate.keyword().equalsIgnoreCase(keyword))
            .findFirst();
    Optional<StatementEditKind> kind = StatementEditKind.named(sign + keyword);
    if (relation.isEmpty() && kind.isEmpty()) {
      throw fault("'" + word + "' is no edit, as +type and -link(ex:p) are");
    }
    boolean addition = sign.equals("+");
    kind.ifPresentOrElse(named::add, () -> statementWarnings.add(withoutEffect(sign, keyword)));
    if (edit.group(3) == null) {
      relation.ifPresent(it -> levels[Ordering.index(it, addition)] = level);
      kind.ifPresent(it -> statementLevels.put(it, level));
    } else {
      String name = expand(edit.group(3));
      relation.ifPresent(
          it -> termLevels.add(new Ordering.TermLevel(it, addition, name, level, source, line)));
      kind.ifPresent(
          it ->
              statementTermLevels.add(
                  new Ordering.StatementTermLevel(it, name, level, source, line)));
    }
  }

  private String withoutEffect(String sign, String keyword) {
    String counterpart =
        switch ((sign + keyword).toLowerCase(Locale.ROOT)) {
          case "+subclassof", "-subclassof" -> sign + "edge";
          case "-subpropertyof", "-domain", "-range" -> "axioms";
          case "-class", "-property", "-individual" -> "terms";
          default -> "";
        };
    return "%s, line %d: %s has no effect under the profiles el, obo, skos and shacl%s"
        .formatted(
            source, line, sign + keyword, counterpart.isEmpty() ? "" : "; write " + counterpart);
  }

  private String expand(String name) {
    int colon = name.indexOf(':');
    String namespace = name.startsWith("<") ? null : prefixes.get(name.substring(0, colon));
    return namespace == null ? name : "<" + namespace + name.substring(colon + 1) + ">";
  }

  private InputException fault(String cause) {
    return new InputException(source, line, cause);
  }
}
