package org.ontoevolve.internal.shapes;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.PatternConstraint;
import org.apache.jena.shacl.validation.ReportItem;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.RegexEngine;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.LinearRegexes;

/**
 * An {@code sh:pattern} that cannot run away. RE2/J matches in linear time; a pattern that looks
 * back or ahead goes to Java's matcher, which may read only so many characters for one value.
 */
final class BoundedPattern extends PatternConstraint {
  private static final int MAX_READS = 10_000_000;

  /** XPath's {@code [a-z-[aeiou]]}, which Java would take for a union. */
  private static final Pattern SUBTRACTION =
      Pattern.compile("(?<![\\\\\\[])-\\[(\\^?)([^\\[\\]]+)]]");

  private static final Pattern NESTED_CLASS =
      Pattern.compile("(?<!\\\\)\\[(?:\\\\.|[^\\]\\[\\\\])*+\\[");
  private static final Pattern ESCAPE = Pattern.compile("\\\\[pP]\\{Is[\\w-]+}|\\\\.");
  private static final Map<String, String> NAME_CLASSES =
      Map.of(
          "\\i", "[\\p{L}_:]",
          "\\I", "[^\\p{L}_:]",
          "\\c", "[\\p{L}\\p{M}\\p{Nd}._:\\-]",
          "\\C", "[^\\p{L}\\p{M}\\p{Nd}._:\\-]");
  private static final Pattern TOKEN =
      Pattern.compile("([(^$]|\\\\[bBAZzGk1-9])|\\\\Q.*?\\\\E|\\\\.|\\[(?:\\\\.|[^\\]\\\\])*+]");

  private final Predicate<String> matches;

  private BoundedPattern(String regex, String flags, Predicate<String> matches) {
    super(regex, flags.isEmpty() ? null : flags);
    this.matches = matches;
  }

  static BoundedPattern of(ShapesGraph graph, Node shape, Node pattern) {
    Optional<Node> written = graph.single(shape, SHACL.flags);
    String flags = written.map(Node::getLiteralLexicalForm).orElse("");
    if (!flags.matches("[ismxq]*")) {
      throw graph.fault(
          shape, SHACL.flags, written.orElseThrow(), "may hold only i, s, m, x and q");
    }
    String text = pattern.getLiteralLexicalForm();
    String regex = flags.contains("q") ? com.google.re2j.Pattern.quote(text) : fromXpath(text);
    String rest = flags.contains("q") ? flags.replaceAll("[qx]", "") : flags;
    Supplier<InputException> tooSlow =
        () ->
            graph.fault(
                shape,
                SHACL.pattern,
                pattern,
                "backtracks too much: the limit is " + MAX_READS + " steps for one value");
    try {
      return new BoundedPattern(regex, rest, matcher(regex, rest, tooSlow));
    } catch (PatternSyntaxException e) {
      throw graph.fault(
          shape, SHACL.pattern, pattern, "is not a regular expression: " + e.getDescription());
    }
  }

  private static String fromXpath(String regex) {
    String intersected =
        SUBTRACTION
            .matcher(regex)
            .replaceAll(found -> found.group(1).isEmpty() ? "&&[^$2]]" : "&&[$2]]");
    return ESCAPE
        .matcher(intersected)
        .replaceAll(found -> Matcher.quoteReplacement(inJava(found.group())));
  }

  /** Spells XPath's escapes for the characters of XML names and for blocks of Unicode. */
  private static String inJava(String escape) {
    if (escape.length() > 2) {
      try {
        Character.UnicodeBlock.forName(escape.substring("\\p{Is".length(), escape.length() - 1));
        return escape.replace("{Is", "{In");
      } catch (IllegalArgumentException noBlock) {
        return escape;
      }
    }
    return NAME_CLASSES.getOrDefault(escape, escape);
  }

  /**
   * The same pattern with an empty look-ahead before each part that can match nothing. That asks
   * for the text's length, so that backtracking is counted even where it reads no character.
   */
  private static String withProbes(String regex) {
    return TOKEN.matcher(regex).replaceAll(found -> found.group(1) == null ? "$0" : "(?=)$0");
  }

  private static Predicate<String> matcher(
      String regex, String flags, Supplier<InputException> tooSlow) {
    try {
      // RE2/J knows no class within a class, and would take its brackets for characters.
      if (!NESTED_CLASS.matcher(regex).find()) {
        com.google.re2j.Pattern linear = LinearRegexes.compile(regex, flags);
        return text -> linear.matcher(text).find();
      }
    } catch (IllegalArgumentException beyondRe2) {
      // Java's matcher knows more, and tells what is wrong if the pattern is malformed.
    }
    Pattern backtracking = Pattern.compile(withProbes(regex), RegexEngine.makeMask(flags));
    return text -> {
      try {
        return backtracking
            .matcher(new MeteredText(text, tooSlow))
            .useTransparentBounds(true)
            .find();
      } catch (StackOverflowError e) {
        throw tooSlow.get();
      }
    };
  }

  boolean accepts(Node value) {
    return !value.isBlank()
        && matches.test(value.isURI() ? value.getURI() : value.getLiteralLexicalForm());
  }

  @Override
  public @Nullable ReportItem validate(ValidationContext context, Node value) {
    return accepts(value) ? null : new ReportItem("does not match", value);
  }

  private static final class MeteredText implements CharSequence {
    private final String text;
    private final Supplier<InputException> tooSlow;
    private int reads;

    MeteredText(String text, Supplier<InputException> tooSlow) {
      this.text = text;
      this.tooSlow = tooSlow;
    }

    private void count() {
      if (++reads > MAX_READS) {
        throw tooSlow.get();
      }
    }

    @Override
    public char charAt(int index) {
      count();
      return text.charAt(index);
    }

    @Override
    public int length() {
      count();
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
