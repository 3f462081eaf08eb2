package org.ontoevolve.internal.shapes;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    return SUBTRACTION
        .matcher(regex)
        .replaceAll(found -> found.group(1).isEmpty() ? "&&[^$2]]" : "&&[$2]]");
  }

  private static Predicate<String> matcher(
      String regex, String flags, Supplier<InputException> tooSlow) {
    try {
      com.google.re2j.Pattern linear = LinearRegexes.compile(regex, flags);
      return text -> linear.matcher(text).find();
    } catch (IllegalArgumentException beyondRe2) {
      Pattern backtracking = Pattern.compile(regex, RegexEngine.makeMask(flags));
      return text -> {
        try {
          return backtracking.matcher(new MeteredText(text, tooSlow)).find();
        } catch (StackOverflowError e) {
          throw tooSlow.get();
        }
      };
    }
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

    @Override
    public char charAt(int index) {
      if (++reads > MAX_READS) {
        throw tooSlow.get();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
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
