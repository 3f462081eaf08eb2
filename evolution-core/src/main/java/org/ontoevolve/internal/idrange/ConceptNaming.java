package org.ontoevolve.internal.idrange;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.SkosTerms;

/**
 * How a thesaurus names its concepts, if not by counting. A new name depends only on the concept's
 * label, so a dry run shows the one that will be written.
 *
 * @param prefix what the identifiers of most concepts start with
 */
record ConceptNaming(String prefix, NameStyle style) {
  /** The forms of an identifier's end. The first that fits counts. */
  enum NameStyle {
    UUID("[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"),
    HEX("(?<![0-9a-f])(?=[0-9]*[a-f])(?=[a-f]*[0-9])[0-9a-f]{8}"),
    NUMBER("[0-9]++"),
    HYPHENS("(?<=[/#:])[^/#:\\p{Lu}]*-[^/#:\\p{Lu}]*"),
    UNDERSCORES("(?<=[/#:])[^/#:\\p{Lu}]*_[^/#:\\p{Lu}]*"),
    CAPITALS("(?<=[/#:])\\p{Lu}[^/#:]*"),
    ONE_WORD("(?<=[/#:])[^/#:\\p{Lu}]*"),
    INNER_CAPITALS("(?<=[/#:])[^/#:]*");

    private final Pattern end;

    NameStyle(String end) {
      this.end = Pattern.compile(end + "$");
    }
  }

  /** The naming of most concepts; empty if there are none, or if they are numbered. */
  static Optional<ConceptNaming> of(IdSpaceFinder spaces) {
    Map<ConceptNaming, Long> counts =
        Stream.of(SkosTerms.CONCEPT, SkosTerms.PREF_LABEL, SkosTerms.BROADER)
            .flatMap(spaces::ownQuadsUsing)
            .map(Quad::getSubject)
            .filter(Node::isURI)
            .distinct()
            .flatMap(concept -> of(concept.getURI()).stream())
            .collect(
                Collectors.groupingBy(
                    it -> it,
                    () -> new TreeMap<>(Comparator.comparing(ConceptNaming::toString)),
                    Collectors.counting()));
    return commonest(counts, any -> true)
        .filter(it -> it.style != NameStyle.NUMBER)
        .map(it -> it.style == NameStyle.ONE_WORD ? it.withSeveralWords(counts) : it);
  }

  /** One word in lower case does not show how several are joined. */
  private ConceptNaming withSeveralWords(Map<ConceptNaming, Long> counts) {
    List<NameStyle> joining =
        List.of(NameStyle.HYPHENS, NameStyle.UNDERSCORES, NameStyle.INNER_CAPITALS);
    return commonest(counts, it -> it.prefix.equals(prefix) && joining.contains(it.style))
        .orElse(this);
  }

  private static Optional<ConceptNaming> commonest(
      Map<ConceptNaming, Long> counts, Predicate<ConceptNaming> eligible) {
    return counts.entrySet().stream()
        .filter(it -> eligible.test(it.getKey()))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  static Optional<ConceptNaming> of(String iri) {
    for (NameStyle style : NameStyle.values()) {
      Matcher end = style.end.matcher(iri);
      if (end.find()) {
        return Optional.of(new ConceptNaming(iri.substring(0, end.start()), style));
      }
    }
    return Optional.empty();
  }

  /** The first identifier for a label that is free. */
  Node mint(String label, Predicate<Node> taken) {
    return Stream.iterate(1, attempt -> attempt + 1)
        .map(attempt -> NodeFactory.createURI(prefix + name(label, attempt)))
        .filter(taken.negate())
        .findFirst()
        .orElseThrow();
  }

  private String name(String label, int attempt) {
    String hash =
        UUID.nameUUIDFromBytes((prefix + attempt + " " + label).getBytes(StandardCharsets.UTF_8))
            .toString();
    List<String> words =
        Arrays.stream(
                Normalizer.normalize(
                        label + (attempt > 1 ? " " + attempt : ""), Normalizer.Form.NFC)
                    .split("[^\\p{L}\\p{M}\\p{N}]+"))
            .filter(word -> !word.isEmpty())
            .toList();
    String capitals = words.stream().map(ConceptNaming::capitalized).collect(Collectors.joining());
    return switch (words.isEmpty() && style != NameStyle.UUID ? NameStyle.HEX : style) {
      case UUID -> hash;
      case HEX, NUMBER -> hash.substring(0, 8);
      case HYPHENS, ONE_WORD -> String.join("-", words).toLowerCase(Locale.ROOT);
      case UNDERSCORES -> String.join("_", words).toLowerCase(Locale.ROOT);
      case CAPITALS -> capitals;
      case INNER_CAPITALS ->
          words.get(0).toLowerCase(Locale.ROOT)
              + capitals.substring(capitalized(words.get(0)).length());
    };
  }

  private static String capitalized(String word) {
    int first = word.offsetByCodePoints(0, 1);
    return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
  }
}
