package org.ontoevolve.internal.benchmark.shapes;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/**
 * A DCAT-AP catalogue whose datasets share publishers and themes. One node in a hundred is damaged,
 * and without that damage the catalogue conforms.
 */
final class GeneratedCatalogue {
  static final int TRIPLES_A_DATASET = 27;

  /** Stands in the IRI of each node that only a person can describe. */
  static final String UNKNOWN = "unknown";

  private static final int NODES_A_DATASET = 5;
  private static final int DATASETS_AN_AGENT = 10;
  private static final String HEAD =
      """
      @prefix : <https://example.org/> .
      @prefix dcat: <http://www.w3.org/ns/dcat#> .
      @prefix dct: <http://purl.org/dc/terms/> .
      @prefix foaf: <http://xmlns.com/foaf/0.1/> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      :catalogue a dcat:Catalog ; dct:title "All"@en ; dct:description "All datasets"@en ;
        dct:publisher :office .
      :office a foaf:Agent ; foaf:name "Office" .
      :csv a dct:MediaTypeOrExtent .
      :json a dct:MediaTypeOrExtent .
      :licence a dct:LicenseDocument .
      """;

  private enum Damage {
    NONE,
    /** Two values where one may be, of which only one can be corrected. */
    TWO_MISTYPED_VALUES,
    /** One deletion mends both the count and the reference. */
    SECOND_PUBLISHER_DANGLES,
    DISTRIBUTION_DANGLES,
    /** The theme can be corrected, although the title stays missing. */
    NO_TITLE_AND_THEME_AS_TEXT,
    /** The type that mends the reference brings a count into force. */
    UNTYPED_DISTRIBUTION_WITH_TWO_FORMATS,
    /** One type mends all the datasets that share the publisher. */
    UNTYPED_PUBLISHER,
    /** A type would bring a new violation, since the shared node lacks a name. */
    NAMELESS_CREATOR
  }

  private final int datasets;
  private final int agents;
  private final Map<Integer, Damage> damage = new HashMap<>();

  GeneratedCatalogue(int triples) {
    datasets = triples / TRIPLES_A_DATASET;
    agents = Math.max(1, datasets / DATASETS_AN_AGENT);
    Random random = new Random(1);
    Damage[] kinds = Damage.values();
    while (damage.size() < (datasets * NODES_A_DATASET + 2 * agents) / 100) {
      damage.putIfAbsent(random.nextInt(datasets), kinds[1 + damage.size() % (kinds.length - 1)]);
    }
  }

  int datasets() {
    return datasets;
  }

  int damagedNodes() {
    return damage.size();
  }

  void write(Path file) throws IOException {
    boolean[] untyped = new boolean[agents];
    damage.forEach(
        (dataset, kind) -> untyped[dataset % agents] |= kind == Damage.UNTYPED_PUBLISHER);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(HEAD);
      for (int agent = 0; agent < agents; agent++) {
        String type = untyped[agent] ? "" : "a foaf:Agent ; ";
        out.write(":agent%d %sfoaf:name \"Agent %1$d\" .\n".formatted(agent, type));
        out.write(
            ":theme%d a skos:Concept ; skos:prefLabel \"Theme %1$d\"@en .\n".formatted(agent));
      }
      for (int dataset = 0; dataset < datasets; dataset++) {
        Damage kind = damage.getOrDefault(dataset, Damage.NONE);
        out.write(dataset(dataset, kind));
        out.write(distribution(dataset + "a", kind));
        out.write(distribution(dataset + "b", Damage.NONE));
        out.write(surplus(dataset, kind));
      }
    }
  }

  private String dataset(int number, Damage kind) {
    boolean untitled = kind == Damage.NO_TITLE_AND_THEME_AS_TEXT;
    int theme = number * 7 % agents;
    return """
        :catalogue dcat:dataset :dataset%1$d .
        :dataset%1$d a dcat:Dataset ; %2$sdct:description "About subject %1$d"@en ;
          dct:identifier "%1$d" ; dct:publisher :agent%3$d ; dcat:theme %4$s ;
          dcat:keyword "word %5$d"@en, "term %3$d"@en ; dct:issued "%6$d-01-31"^^xsd:date ;
          dcat:temporalResolution %7$s ; dcat:distribution :file%1$da, :file%1$db .
        """
        .formatted(
            number,
            untitled ? "" : "dct:title \"Dataset " + number + "\"@en ; ",
            number % agents,
            untitled ? "\"https://example.org/theme" + theme + "\"" : ":theme" + theme,
            number % 500,
            2000 + number % 25,
            kind == Damage.TWO_MISTYPED_VALUES ? "\"P1D\", \"daily\"" : "\"P1D\"^^xsd:duration");
  }

  private static String distribution(String name, Damage kind) {
    return """
        :file%1$s %2$s ; dct:format :csv ; dct:license :licence ; dcat:accessURL :page%1$s ;
          dcat:spatialResolutionInMeters 2.5 ; dct:modified "2024-05-06"^^xsd:date .
        :page%1$s a rdfs:Resource .
        """
        .formatted(
            name,
            kind == Damage.UNTYPED_DISTRIBUTION_WITH_TWO_FORMATS
                ? "dct:format :json"
                : "a dcat:Distribution");
  }

  private String surplus(int number, Damage kind) {
    String dataset = ":dataset" + number;
    String unknown = ":" + UNKNOWN + number;
    return switch (kind) {
      case SECOND_PUBLISHER_DANGLES -> dataset + " dct:publisher " + unknown + " .\n";
      case DISTRIBUTION_DANGLES -> dataset + " dcat:distribution " + unknown + " .\n";
      case NAMELESS_CREATOR ->
          "%1$s dct:creator %2$s . :dataset%3$d dct:creator %2$s . %2$s foaf:nick \"n\" .\n"
              .formatted(dataset, unknown, (number + 1) % datasets);
      default -> "";
    };
  }
}
