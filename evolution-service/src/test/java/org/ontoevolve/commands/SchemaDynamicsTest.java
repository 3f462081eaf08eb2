package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.testing.Shared;

/** {@code dynamics} on histories of schemas. */
class SchemaDynamicsTest extends Commands {
  private static final String ROOTS = ":P a owl:Class . :Q a owl:Class . :R a owl:Class . ";
  private static final String SKOS = "@prefix skos: <http://www.w3.org/2004/02/skos/core#> . ";

  private Object[] versions(String common, String... versions) {
    return IntStream.range(0, versions.length)
        .mapToObj(at -> rdf("v" + (at + 1) + ".ttl", common + versions[at]))
        .toArray();
  }

  private static JsonObject schema(Object... files) {
    return run("dynamics", "--json", files).json().getAsJsonObject("schema");
  }

  /** Some fields of each object of a list, with IRIs cut to their local names. */
  private static List<String> rows(JsonObject schema, String list, String... fields) {
    return schema.getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            row ->
                Stream.of(fields)
                    .map(field -> row.get(field).getAsString().replaceFirst("^http.*/", ""))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static List<String> undone(JsonObject schema) {
    return rows(schema, "undone", "term", "madeIn", "undoneIn", "description");
  }

  private static List<String> stabilities(JsonObject schema) {
    return rows(schema, "terms", "term", "stability");
  }

  @Test
  void termsAreSortedByHowOftenTheyChange() {
    JsonObject schema =
        schema(
            versions(
                ":P a owl:Class . ",
                ":a < :P ; rdfs:comment 'x' . :b < :P . :c < :P . :gone < :P . :old < :P .",
                ":a < :P ; rdfs:comment 'y' . :b < :a . :c < :a . :old < :P . :d < :P .",
                ":a < :P ; rdfs:label 'z' . :b < :P . :c < :b . :old < :P . :d < :a .",
                ":a < :P . :b < :P . :c < :P . :old < :P ; owl:deprecated true . :d < :b . :e < :P ."));
    assertThat(stabilities(schema))
        .containsExactly(
            "P stable",
            "a stable",
            "b changed",
            "c churning",
            "d churning",
            "e new",
            "gone deleted",
            "old obsolete");
  }

  @Test
  void eachKindOfUndoingIsFoundWithItsVersions() {
    String start =
        ":moved < :P . :named a owl:Class ; rdfs:label 'leaf' . :back < :P . :retired < :P . "
            + ":lost a owl:Class ; owl:equivalentClass [ owl:unionOf (%s) ] . :got < :P . ";
    String middle =
        ":moved < :Q . :named a owl:Class ; rdfs:label 'blade' . :brief < :P . :lost a owl:Class ."
            + " :retired a owl:Class ; owl:deprecated true . :got < :P ; owl:disjointWith :Q . ";
    assertThat(
            undone(
                schema(
                    versions(
                        ROOTS,
                        start.formatted(":P :Q"),
                        middle,
                        middle,
                        start.formatted(":Q :P")))))
        .satisfiesExactly(
            it -> assertThat(it).isEqualTo("back 2 4 deleted, then restored"),
            it -> assertThat(it).isEqualTo("brief 2 4 new, then deleted"),
            it -> assertThat(it).startsWith("got 2 4 added, then deleted: ").contains(":Q"),
            it -> assertThat(it).startsWith("lost 2 4 deleted, then put back: ").contains(" or "),
            it -> assertThat(it).isEqualTo("moved 2 4 moved from :P to :Q, and back"),
            it ->
                assertThat(it).isEqualTo("named 2 4 renamed from \"leaf\" to \"blade\", and back"),
            it -> assertThat(it).isEqualTo("retired 2 4 obsoleted, then restored"));
  }

  @Test
  void movingOnUndoesNothingUntilTheTermIsBack() {
    assertThat(undone(schema(versions(ROOTS, ":a < :P .", ":a < :Q .", ":a < :R .")))).isEmpty();
    assertThat(undone(schema(versions(ROOTS, ":a < :P .", ":a < :Q .", ":a < :R .", ":a < :P ."))))
        .containsExactly("a 2 4 moved from :P to :R, and back");
  }

  @Test
  void aConceptsLinkIsTheSameFromEitherEnd() {
    JsonObject schema =
        schema(
            versions(
                SKOS + ":P a skos:Concept . :Q a skos:Concept . ",
                ":a skos:broader :P . :b skos:broader :P .",
                ":Q skos:narrower :a . :P skos:narrower :b .",
                ":P skos:narrower :a, :b . :b skos:broader :P ."));
    assertThat(stabilities(schema)).contains("P stable", "Q stable", "a churning", "b stable");
    assertThat(undone(schema)).contains("a 2 3 moved from :P to :Q, and back");
  }

  @Test
  void oboTermsAreMergedAndTheirRelationshipsComeBack() {
    String common =
        "ontology: t\n\n[Term]\nid: T:1\nname: plant\n%s\n[Term]\nid: T:2\nname: leaf\n%s";
    String edge = "relationship: part_of T:1\nis_a: X:9\n";
    Object[] files = {
      file("1.obo", common.formatted("", edge + "\n[Term]\nid: T:3\nname: herb\n")),
      file("2.obo", common.formatted("alt_id: T:3\n", "is_a: X:9\n")),
      file("3.obo", common.formatted("alt_id: T:3\n", edge))
    };
    assertThat(run("dynamics", files).out())
        .containsPattern("\\(leaf\\): deleted, then put back: .*part.of some plant")
        .containsPattern("Merged terms \\(1\\)\\s+\\S+ \\(herb\\) in 2.obo")
        .doesNotContain("unknown", "X_9");
  }

  @Test
  void aNamespaceThatMovesChangesNoTermAndHidesNoUndoing() {
    String terms = "@prefix n: <http://%s/> . n:P a owl:Class . n:Q < n:P . n:a < n:%s . ";
    JsonObject schema =
        schema(
            versions(
                "",
                terms.formatted("old", "P"),
                terms.formatted("old", "Q"),
                terms.formatted("new", "Q"),
                terms.formatted("new", "P"),
                terms.formatted("old", "P")));
    assertThat(stabilities(schema)).containsExactly("P stable", "Q stable", "a changed");
    assertThat(rows(schema, "undone", "term", "madeIn", "undoneIn")).containsExactly("a 2 4");
    assertThat(rows(schema, "iriChanges", "version", "evidence"))
        .hasSize(6)
        .containsOnly("3 namespace", "5 namespace");
  }

  @Test
  void aTermGoesOnUnderTheIriThatTheFileNamesButNotThroughASplit() {
    String first = ":old < :P . :child < :old .";
    String second = ":new < :P . :child < :new . ";
    String stub = ":old a owl:Class ; owl:deprecated true ; dct:isReplacedBy :new ";
    String common = "@prefix dct: <http://purl.org/dc/terms/> . :P a owl:Class . ";
    for (String link : List.of(stub + ".", ":new dct:replaces :old .")) {
      assertThat(stabilities(schema(versions(common, first, second + link, second))))
          .containsExactly("P stable", "child stable", "new stable");
      assertThat(stabilities(schema(versions(common, first, second + link, first))))
          .containsExactly("P stable", "child stable", "old stable");
    }
    assertThat(stabilities(schema(versions(common, first, second + stub + ", :P ."))))
        .containsExactly("P stable", "child changed", "new new", "old obsolete");
    assertThat(
            stabilities(
                schema(versions(common, first, second + stub + ".", second + ":old < :P ."))))
        .containsExactly("P stable", "child stable", "new stable", "old new");
  }

  @Test
  void onlyTheTellingBranchesAreShown() {
    String common =
        ROOTS + ":top < :R . :hot < :top . :calm < :top . :c1 < :calm . :c2 < :c1 . :c3 < :c1 . ";
    String hot = ":h1 < :hot, :%s . :h2 < :hot ; owl:disjointWith :%<s .";
    JsonObject schema =
        schema(versions(common, hot.formatted("x"), hot.formatted("y"), hot.formatted("z")));
    assertThat(rows(schema, "churningBranches", "term", "size", "churning"))
        .containsExactly("hot 3 2");
    assertThat(rows(schema, "stableBranches", "term", "size")).containsExactly("calm 4");
  }

  @Test
  void aDefinedClassLiesInTheBranchOfItsGenus() {
    String common =
        ":P a owl:Class . :a < :P . :b < :P . :x < :d . :y < :d ."
            + " :d a owl:Class ; owl:equivalentClass [ owl:intersectionOf (:a :b) ] . ";
    assertThat(rows(schema(versions(common, "", "")), "stableBranches", "term", "size"))
        .containsExactly("P 6");
  }

  @Test
  void cidocsReleasesLeadWithTheirSchema() {
    Object[] files =
        Stream.of(
                "cidoc_crm_v5.0.4_official_release.rdfs.xml",
                "cidoc_crm_v6.2.rdfs.xml",
                "CIDOC_CRM_v7.1.2.rdf")
            .map(name -> Shared.file("data/cidoc/" + name))
            .toArray();
    Map.of(List.of(), "The schema has had 427 terms", List.of("--markdown"), "**The schema has")
        .forEach(
            (options, start) ->
                assertThat(run("dynamics", options.toArray(), files).out())
                    .startsWith(start)
                    .contains("E18_Physical_Thing: put under crm:E92_Spacetime_Volume, then taken")
                    .contains("E22_Man-Made_Object became crm:E22_Human-Made_Object")
                    .doesNotContain("unknown"));
    assertThat(run("dynamics", "--json", files).objects("terms")).hasSize(439);
  }
}
