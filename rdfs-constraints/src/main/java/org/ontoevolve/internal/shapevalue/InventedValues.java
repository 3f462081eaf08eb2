package org.ontoevolve.internal.shapevalue;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.github.curiousoddman.rgxgen.config.RgxGenOption;
import com.github.curiousoddman.rgxgen.config.RgxGenProperties;
import com.github.curiousoddman.rgxgen.model.RgxGenCharsDefinition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.engine.constraint.PatternConstraint;
import org.apache.jena.shacl.engine.constraint.StrMaxLengthConstraint;
import org.apache.jena.shacl.engine.constraint.StrMinLengthConstraint;
import org.apache.jena.shacl.engine.constraint.UniqueLangConstraint;
import org.apache.jena.shacl.engine.constraint.ValueRangeConstraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.internal.ded.LinearRegexes;
import org.ontoevolve.internal.inference.PlaceholderFactory;

/**
 * Invents values that pass some shapes' tests on a term. It tries series of candidates, those that
 * read most like a placeholder first, and keeps only what passes.
 */
public final class InventedValues {
  /** How many candidates of a series may fail before the next series is tried. */
  private static final int MAX_MISSES = 24;

  private static final int MAX_LENGTH = 10_000;
  private static final String MARK = "placeholder";

  private final TermDemands demands;
  private final String need;
  private final int count;
  private final Set<Node> avoid;
  private final boolean uniqueLanguages;
  private final Set<String> takenLanguages = new HashSet<>();
  private final Set<Node> found = new LinkedHashSet<>();

  private InventedValues(TermDemands demands, String need, int count, Set<Node> avoid) {
    this.demands = demands;
    this.need = need;
    this.count = count;
    this.avoid = avoid;
    uniqueLanguages =
        demands.constraints(UniqueLangConstraint.class).anyMatch(UniqueLangConstraint::isFlag);
    avoid.forEach(term -> takenLanguages.add(language(term)));
  }

  /**
   * Distinct values for all the shapes at once, fewer than asked for if no more were found.
   *
   * @param shapes property shapes that are to have the values on their path, or node shapes that
   *     the values must conform to
   * @param need names what lacks the values, such as a focus node and a path. The same need gives
   *     the same values, and another one gives other placeholders.
   * @param avoid terms not to give, nor their languages under {@code sh:uniqueLang}
   */
  public static List<Node> of(
      Collection<? extends Shape> shapes, String need, int count, Set<Node> avoid) {
    InventedValues values = new InventedValues(new TermDemands(shapes), need, count, avoid);
    values.search();
    return List.copyOf(values.found);
  }

  private void search() {
    take(step -> Optional.of(NodeFactory.createURI(name(step))));
    if (found.size() == count) {
      return;
    }
    List<Node> bounds =
        demands
            .constraints(ValueRangeConstraint.class)
            .map(range -> range.getNodeValue().asNode())
            .filter(Node::isLiteral)
            .toList();
    List<String> datatypes =
        Stream.of(
                demands.datatypes(),
                bounds.stream().map(Node::getLiteralDatatypeURI),
                Stream.of(XSD.xstring.getURI(), XSD.decimal.getURI()))
            .flatMap(Function.identity())
            .distinct()
            .toList();
    // A faulty text, such as one with a language tag too many, is better than none.
    avoid.stream()
        .filter(
            it ->
                it.isLiteral()
                    && TermForms.holdsText(it.getLiteralDatatypeURI())
                    && !demands.admit(it))
        .map(Node::getLiteralLexicalForm)
        .sorted()
        .forEach(text -> offer(NodeFactory.createLiteralString(text)));
    spell(this::name, datatypes);
    demands.namedValues().forEach(this::offer);
    take(step -> Optional.of(NodeFactory.createBlankNode(MARK + digits(step))));
    lengths().forEach(length -> spell(step -> nameOfLength(step, length), datatypes));
    demands
        .constraints(PatternConstraint.class)
        .forEach(pattern -> match(pattern.getPattern(), datatypes));
    for (String datatype : datatypes) {
      Stream.concat(OrderedTexts.usual(datatype).stream(), OrderedTexts.around(bounds).stream())
          .forEach(texts -> take(step -> TermForms.literal(texts.apply(step), datatype)));
    }
  }

  /** Tries a series of texts as IRIs, in each datatype, and in each language. */
  private void spell(IntFunction<String> texts, List<String> datatypes) {
    take(step -> TermForms.iri(texts.apply(step)));
    datatypes.forEach(datatype -> take(step -> TermForms.literal(texts.apply(step), datatype)));
    List<String> languages = new ArrayList<>(List.of("und"));
    demands
        .languageRanges()
        .filter(Node::isLiteral)
        .map(Node::getLiteralLexicalForm)
        .filter(range -> range.matches("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8}){0,8}"))
        .forEach(languages::add);
    for (String tag : languages) {
      take(step -> Optional.of(NodeFactory.createLiteralLang(texts.apply(step), tag)));
    }
    for (String tag : uniqueLanguages ? languages : List.<String>of()) {
      take(
          step ->
              Optional.of(NodeFactory.createLiteralLang(texts.apply(step), tag + "-x-" + step)));
    }
  }

  /** Tries texts that a pattern matches, first with a placeholder's name after or before them. */
  private void match(String regex, List<String> datatypes) {
    if (found.size() == count) {
      return;
    }
    List<IntFunction<String>> series = new ArrayList<>();
    for (int repeats : List.of(3, 12)) {
      series.add(matches(regex, repeats));
    }
    for (IntFunction<String> texts : series) {
      spell(step -> texts.apply(step) + MARK + "-" + digits(step), datatypes);
      spell(step -> MARK + "-" + digits(step) + texts.apply(step), datatypes);
    }
    for (IntFunction<String> texts : series) {
      spell(texts, datatypes);
      lengths().forEach(length -> spell(step -> padded(texts.apply(step), length), datatypes));
    }
  }

  /** Seeded texts that match, or empty ones where the expression is beyond the generator. */
  private IntFunction<String> matches(String regex, int repeats) {
    RgxGenProperties options = new RgxGenProperties();
    long unbounded = regex.chars().filter(c -> c == '*' || c == '+' || c == ',').count();
    // Open repeats may nest, so that their lengths multiply.
    int most = (int) Math.min(repeats, Math.pow(MAX_LENGTH, 1.0 / Math.max(1, unbounded)));
    RgxGenOption.INFINITE_PATTERN_REPETITION.setInProperties(options, most);
    RgxGenOption.DOT_MATCHES_ONLY.setInProperties(options, RgxGenCharsDefinition.of("x0123456789"));
    try {
      LinearRegexes.compile(regex, "");
      RgxGen generator = RgxGen.parse(options, regex);
      generator.generate(new Random(0));
      return step -> generator.generate(new Random(digits(step).hashCode()));
    } catch (RuntimeException e) {
      return step -> "";
    }
  }

  private List<Integer> lengths() {
    return Stream.concat(
            demands
                .constraints(StrMaxLengthConstraint.class)
                .map(StrMaxLengthConstraint::getMaxLength),
            demands
                .constraints(StrMinLengthConstraint.class)
                .map(StrMinLengthConstraint::getMinLength))
        .filter(length -> length >= 0 && length <= MAX_LENGTH)
        .toList();
  }

  private String name(int step) {
    return PlaceholderFactory.placeholder(need + "\n" + step, List.of(), 0).getURI();
  }

  private String digits(int step) {
    return TermForms.localName(name(step));
  }

  private String nameOfLength(int step, int length) {
    String name = name(step);
    if (length >= name.length()) {
      return padded(name, length);
    }
    String brief = (length > MARK.length() + 1 ? MARK + "-" : length > 1 ? "?" : "") + digits(step);
    return brief.substring(0, Math.min(length, brief.length()));
  }

  /** A text with its last character repeated, which a pattern is likeliest to allow. */
  private static String padded(String text, int length) {
    String last = text.isEmpty() ? "0" : text.substring(text.length() - 1);
    return text + last.repeat(Math.max(0, length - text.length()));
  }

  private void take(IntFunction<Optional<Node>> series) {
    int misses = 0;
    for (int step = 0; found.size() < count && misses <= MAX_MISSES + avoid.size(); step++) {
      misses = series.apply(step).filter(this::offer).isPresent() ? 0 : misses + 1;
    }
  }

  private boolean offer(Node term) {
    String language = language(term);
    boolean taken = uniqueLanguages && !language.isEmpty() && takenLanguages.contains(language);
    if (found.size() == count || taken || avoid.contains(term) || !demands.admit(term)) {
      return false;
    }
    takenLanguages.add(language);
    return found.add(term);
  }

  private static String language(Node term) {
    return term.isLiteral() ? term.getLiteralLanguage().toLowerCase(Locale.ROOT) : "";
  }
}
