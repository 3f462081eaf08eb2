package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.change.ObsoleteTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** How a file writes its obsolete terms, judged from those that it has before the change. */
final class ObsoletionHabits {
  static final Node NAMESPACE = KgclVocabulary.inOwl("hasOBONamespace");
  static final Node OBSOLETE_CLASS = KgclVocabulary.inOwl("ObsoleteClass");

  private static final Pattern LABEL_MARK =
      Pattern.compile(
          "(?i)^obsolete[ _:.-]++|^deprecated[:.]++ *+|^[(\\[](?:obsolete|deprecated)[)\\]] *+"
              + "| *[(\\[](?:obsolete|deprecated)[)\\]]$|(?-i)^DEPRECATED ");
  private static final Pattern DEFINITION_MARK =
      Pattern.compile(
          "^(?:(?:OBSOLETE|DEPRECATED)\\b[.:,]?+|(?:Obsolete|obsolete|Deprecated)[.:]) *+");

  /** The words before and after a text that mark it as an obsolete term's. */
  private record TextMark(String before, String after) {
    static final TextMark NONE = new TextMark("", "");

    static TextMark of(Pattern pattern, String text) {
      Matcher mark = pattern.matcher(text);
      if (!mark.find()) {
        return NONE;
      }
      return mark.start() == 0 ? new TextMark(mark.group(), "") : new TextMark("", mark.group());
    }

    /** The mark without its punctuation, in which files vary most. */
    String word() {
      return (before + after).replaceAll("\\P{L}", "");
    }

    String onto(Pattern pattern, String text) {
      return pattern.matcher(text).find() ? text : before + text + after;
    }
  }

  private final KgclWorkspace workspace;

  /** The obsolete terms that have a label, and so are more than a merged identifier. */
  private final Set<Node> examples = new HashSet<>();

  private final Set<Node> live = new HashSet<>();
  private final Map<Node, List<Triple>> ofExamples = new HashMap<>();
  private final Map<Node, Boolean> dropped = new HashMap<>();
  private final TextMark labelMark;
  private final TextMark definitionMark;
  private final int alternativeIds;

  ObsoletionHabits(KgclWorkspace workspace) {
    this.workspace = workspace;
    Set<Node> obsolete =
        Stream.concat(
                workspace.find(Node.ANY, KgclVocabulary.DEPRECATED, Node.ANY).stream(),
                workspace.find(Node.ANY, BuiltInTerms.TYPE, owl("DeprecatedClass")).stream())
            .filter(ObsoleteTerms::isMark)
            .map(Triple::getSubject)
            .collect(Collectors.toSet());
    for (Node term : obsolete) {
      if (workspace.has(term, KgclVocabulary.LABEL, Node.ANY)) {
        examples.add(term);
        for (Triple triple : workspace.find(term, Node.ANY, Node.ANY)) {
          ofExamples.computeIfAbsent(triple.getPredicate(), any -> new ArrayList<>()).add(triple);
        }
      }
    }
    labelMark = usualMark(values(KgclVocabulary.LABEL), LABEL_MARK, new TextMark("obsolete ", ""));
    definitionMark = usualMark(values(KgclVocabulary.DEFINITION), DEFINITION_MARK, TextMark.NONE);
    alternativeIds = workspace.find(Node.ANY, MergedIdentifiers.ALTERNATIVE_ID, Node.ANY).size();
  }

  /** Marks a label as those of some obsolete terms are marked, which may be not at all. */
  static UnaryOperator<String> labelMarking(Stream<Node> labels) {
    TextMark mark = usualMark(labels, LABEL_MARK, TextMark.NONE);
    return label -> mark.onto(LABEL_MARK, label);
  }

  /** A mark is a habit if a third of the texts have one, since old terms often predate it. */
  private static TextMark usualMark(Stream<Node> texts, Pattern pattern, TextMark withoutExamples) {
    List<TextMark> marks =
        texts
            .filter(ObsoletionHabits::isEnglish)
            .map(text -> TextMark.of(pattern, text.getLiteralLexicalForm()))
            .toList();
    List<TextMark> used = marks.stream().filter(mark -> !mark.equals(TextMark.NONE)).toList();
    if (used.size() * 3 < marks.size()) {
      return TextMark.NONE;
    }
    String word = commonest(used.stream().map(TextMark::word)).orElse("");
    return commonest(used.stream().filter(mark -> mark.word().equals(word)))
        .orElse(withoutExamples);
  }

  /** Whether a value is a text in English, or in no stated language. */
  static boolean isEnglish(Node value) {
    return value.isLiteral() && value.getLiteralLanguage().matches("(en(-.*)?)?");
  }

  String markedLabel(String label) {
    return labelMark.onto(LABEL_MARK, label);
  }

  String markedDefinition(String definition) {
    return definitionMark.onto(DEFINITION_MARK, definition);
  }

  static String unmarkedLabel(String label) {
    return LABEL_MARK.matcher(label).replaceFirst("");
  }

  static String unmarkedDefinition(String definition) {
    return DEFINITION_MARK.matcher(definition).replaceFirst("");
  }

  /** Whether replaced_by or consider names a term by a text, and not by its IRI. */
  boolean pointsByText(Node property) {
    List<Node> values = values(property).toList();
    if (values.isEmpty()) {
      values =
          Stream.concat(values(KgclVocabulary.REPLACED_BY), values(KgclVocabulary.CONSIDER))
              .toList();
    }
    return values.stream().filter(Node::isLiteral).count() * 2 > values.size();
  }

  /**
   * Whether obsolete terms lose a property: they have it less than a quarter as often as the terms
   * in use, and are so many that one of them would be expected to have it.
   */
  boolean drops(Node property) {
    return !examples.isEmpty()
        && dropped.computeIfAbsent(
            property,
            unused -> {
              long having =
                  workspace.find(Node.ANY, property, Node.ANY).stream()
                      .map(Triple::getSubject)
                      .filter(live()::contains)
                      .distinct()
                      .count();
              double expected = (double) having * examples.size() / Math.max(1, live().size());
              return expected >= 1 && owners(property) * 4 < expected;
            });
  }

  private Set<Node> live() {
    if (live.isEmpty()) {
      workspace.find(Node.ANY, KgclVocabulary.LABEL, Node.ANY).stream()
          .map(Triple::getSubject)
          .filter(term -> !examples.contains(term) && workspace.isClass(term))
          .forEach(live::add);
    }
    return live;
  }

  /** The namespace that most obsolete terms have, if no term in use has it. */
  Optional<Node> ownNamespace() {
    return commonest(values(NAMESPACE))
        .filter(name -> isUsual(NAMESPACE, name))
        .filter(
            name ->
                workspace.find(Node.ANY, NAMESPACE, name).stream()
                    .allMatch(
                        use ->
                            workspace.has(use.getSubject(), KgclVocabulary.DEPRECATED, Node.ANY)));
  }

  /** Whether most obsolete terms have this value. */
  boolean isUsual(Node property, Node value) {
    return values(property).filter(value::equals).count() * 2 > examples.size();
  }

  /** Whether merged terms live on as the alt_id of another, and not with a label of their own. */
  boolean mergesByAlternativeId() {
    return alternativeIds > 0 && alternativeIds >= owners(KgclVocabulary.REPLACED_BY);
  }

  /** Whether merged terms that keep their label say why they are obsolete. */
  boolean givesMergeAsReason() {
    return values(MergedIdentifiers.REASON).anyMatch(MergedIdentifiers.TERMS_MERGED::equals);
  }

  private long owners(Node property) {
    return ofExamples.getOrDefault(property, List.of()).stream()
        .map(Triple::getSubject)
        .distinct()
        .count();
  }

  private Stream<Node> values(Node property) {
    return ofExamples.getOrDefault(property, List.of()).stream().map(Triple::getObject);
  }

  private static <T> Optional<T> commonest(Stream<T> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
        .entrySet()
        .stream()
        .max(
            Comparator.<Map.Entry<T, Long>>comparingLong(Map.Entry::getValue)
                .thenComparing(entry -> entry.getKey().toString()))
        .map(Map.Entry::getKey);
  }
}
