package org.ontoevolve.kgcldiffs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Two random versions of an ontology or a thesaurus in Turtle, full of awkward texts. */
final class RandomOntologyPair {
  /** The vocabulary that both versions use. */
  enum Vocabulary {
    OBO,
    RDFS,
    SKOS
  }

  static final String PREFIXES =
      """
      @prefix : <http://purl.obolibrary.org/obo/EX_> .
      @prefix obo: <http://purl.obolibrary.org/obo/> .
      @prefix oio: <http://www.geneontology.org/formats/oboInOwl#> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """;

  private static final int TERMS = 9;
  private static final List<String> PIECES =
      List.of(
          "leaf",
          "5'-end",
          " ",
          "\\\"",
          "'",
          "'''",
          "\\\"\\\"\\\"",
          "\\\\",
          "\\\\u000A",
          "#",
          ",",
          "\\ndelete :0000001\\n",
          "\\r\\n",
          "\\t",
          " axiom ",
          " with source ",
          "é",
          "@en",
          "$1",
          "%s");
  private static final List<String> SUFFIXES = List.of("", "", "", "@en", "@de", "^^xsd:anyURI");

  /** Whether some links lack their inverse, which the profile skos would supply. */
  final boolean hasOneWayLinks;

  private final Random random;
  private final Vocabulary vocabulary;
  private final List<String> before = new ArrayList<>();
  private final List<String> after = new ArrayList<>();

  RandomOntologyPair(long seed) {
    random = new Random(seed * 7919);
    vocabulary = Vocabulary.values()[(int) (seed % Vocabulary.values().length)];
    hasOneWayLinks = vocabulary == Vocabulary.SKOS && seed % 2 == 0;
    List<Integer> old = new ArrayList<>();
    List<Integer> live = new ArrayList<>();
    for (int number = 0; number < TERMS; number++) {
      int fate = number == 0 ? 9 : random.nextInt(10);
      boolean isOld = fate > 1;
      boolean stays = fate != 2;
      boolean isLive = stays && fate != 3;
      String term = term(number);
      String label = label(term, "\"term " + number + "\"");
      add(declaration(term), isOld, stays);
      add(label, isOld, isLive && fate != 4);
      add(
          label(term, fate == 3 ? "\"obsolete term " + number + "\"" : text()),
          false,
          fate == 3 || fate == 4);
      add(term + " owl:deprecated true .", false, fate == 3);
      add(term + " obo:IAO_0100001 " + term(0) + " .", false, fate == 3 && random.nextBoolean());
      for (int count = 0; count < 5 && number > 0; count++) {
        int other = random.nextInt(number);
        boolean logical = count < 2;
        int side = random.nextInt(4);
        String statement = logical ? axiom(term, term(other)) : annotation(term);
        add(
            statement,
            side != 0 && isOld && (!logical || old.contains(other)),
            side != 1 && (logical ? isLive && live.contains(other) : stays));
      }
      if (isOld) {
        old.add(number);
      }
      if (isLive) {
        live.add(number);
      }
    }
  }

  String before() {
    return text(before);
  }

  String after() {
    return text(after);
  }

  private String text(List<String> statements) {
    String fixed =
        switch (vocabulary) {
          case OBO ->
              """
              :partOf a owl:ObjectProperty . obo:IAO_0000115 a owl:AnnotationProperty .
              oio:hasDbXref a owl:AnnotationProperty . oio:hasExactSynonym a owl:AnnotationProperty .
              """;
          case RDFS -> "";
          case SKOS -> ":scheme a skos:ConceptScheme .\n";
        };
    return PREFIXES + fixed + String.join("\n", statements) + "\n";
  }

  private void add(String statement, boolean earlier, boolean later) {
    if (earlier) {
      before.add(statement);
    }
    if (later) {
      after.add(statement);
    }
  }

  private static String term(int number) {
    return number == 5 ? "<http://example.org/odd,(one)'s#a.>" : ":000000" + number;
  }

  private String declaration(String term) {
    return switch (vocabulary) {
      case OBO -> term + " a owl:Class .";
      case RDFS -> term + " a rdfs:Class .";
      case SKOS ->
          term
              + " a skos:Concept"
              + pick(" ; skos:inScheme :scheme", " ; skos:inScheme :scheme", "")
              + " .";
    };
  }

  private String label(String term, String text) {
    return term
        + (vocabulary == Vocabulary.SKOS ? " skos:prefLabel " : " rdfs:label ")
        + text
        + " .";
  }

  private String axiom(String term, String other) {
    String some = "[ a owl:Restriction ; owl:onProperty :partOf ; owl:someValuesFrom %2$s ]";
    String form =
        switch (vocabulary) {
          case OBO ->
              pick(
                  "%s rdfs:subClassOf %s .",
                  "%s rdfs:subClassOf %s .",
                  "%s rdfs:subClassOf " + some + " .",
                  "%s owl:disjointWith %s .",
                  "%s owl:equivalentClass [ a owl:Class ; owl:intersectionOf ( :0000000 "
                      + some
                      + " ) ] .",
                  some + " rdfs:subClassOf %1$s .");
          case RDFS -> "%s rdfs:subClassOf %s .";
          case SKOS ->
              pick(
                  "%s skos:broader %s . %2$s skos:narrower %1$s .",
                  "%s skos:broader %s . %2$s skos:narrower %1$s .",
                  hasOneWayLinks
                      ? "%s skos:broader %s ."
                      : "%2$s skos:narrower %1$s . %1$s skos:broader %2$s .",
                  "%s skos:related %s . %2$s skos:related %1$s .");
        };
    return form.formatted(term, other);
  }

  private String annotation(String term) {
    String property =
        switch (vocabulary) {
          case OBO ->
              pick(
                  "obo:IAO_0000115", "oio:hasExactSynonym", "oio:hasBroadSynonym", "oio:hasDbXref");
          case RDFS -> pick("rdfs:comment", "rdfs:label", "rdfs:seeAlso");
          case SKOS -> pick("skos:altLabel", "skos:hiddenLabel", "skos:definition", "skos:note");
        };
    String value = text();
    StringBuilder statement = new StringBuilder(term + " " + property + " " + value + " .");
    while (vocabulary == Vocabulary.OBO && random.nextInt(3) == 0) {
      statement.append(
          " [] a owl:Axiom ; owl:annotatedSource %s ; owl:annotatedProperty %s ; owl:annotatedTarget %s ; oio:hasDbXref %s ."
              .formatted(
                  term, property, value, pick("\"PMID:1\"", "\"PMID:1\", \"PMID:2\"", text())));
    }
    return statement.toString();
  }

  private String text() {
    StringBuilder text = new StringBuilder("\"");
    for (int count = random.nextInt(4); count >= 0; count--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text + "\"" + SUFFIXES.get(random.nextInt(SUFFIXES.size()));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
