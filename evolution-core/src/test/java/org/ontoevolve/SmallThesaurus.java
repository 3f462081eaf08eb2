package org.ontoevolve;

import java.util.List;
import java.util.stream.Stream;

/** Thesauri in a few words, and their patches as lines such as {@code +A broader B}. */
final class SmallThesaurus {
  static final String PREFIXES =
      """
      prefix : <http://example.org/>
      prefix skos: <http://www.w3.org/2004/02/skos/core#>
      prefix s: <http://www.w3.org/2004/02/skos/core#>
      prefix owl: <http://www.w3.org/2002/07/owl#>
      prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      """;
  private static final Constraints SKOS = Constraints.profile("skos");

  private SmallThesaurus() {}

  static KnowledgeBase of(String turtle) {
    return KnowledgeBase.parse(PREFIXES + turtle, SKOS);
  }

  static Result evolve(String turtle, String kgcl) {
    return of(turtle).evolve(Change.empty().withKgcl(kgcl));
  }

  static List<String> patch(String turtle, String kgcl) {
    return patch(evolve(turtle, kgcl));
  }

  static List<String> patch(Result result) {
    return Stream.concat(
            result.patch().deleted().stream().map(line -> "-" + line),
            result.patch().added().stream().map(line -> "+" + line))
        .map(
            line ->
                line.replaceAll("<[^>]*[/#]([^>]*)>", "$1").replaceAll("\"|\\^\\^\\w+| \\.$", ""))
        .toList();
  }
}
