package org.ontoevolve.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;
import org.ontoevolve.testing.Shared;
import org.tukaani.xz.XZInputStream;

/** Edits to PATO and the Plant Ontology, whose optima and ties come from another solver. */
class ElReferenceCasesTest {
  private static final int SAMPLE = 10;

  private final Map<String, LoadedKb> loaded = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> eachCaseHasTheReferenceOptima(@TempDir Path folder) throws IOException {
    return Files.readAllLines(Shared.file("cases/el.jsonl")).stream()
        .limit(Boolean.getBoolean("allCases") ? Long.MAX_VALUE : SAMPLE)
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(it -> DynamicTest.dynamicTest(it.get("id").getAsString(), () -> check(it, folder)));
  }

  private void check(JsonObject json, Path folder) throws IOException {
    String change = json.get("change").getAsString();
    ChangeScript script =
        json.get("language").getAsString().equals("kgcl")
            ? ChangeScript.empty().withKgcl(change)
            : ChangeScript.empty().withUpdate(change);
    LoadedKb kb = kb(json.get("data").getAsString(), json.get("file").getAsString(), folder);
    StatementResult result =
        ((StatementOutcome) ChangeOperation.evolve(kb, script, OperationSettings.defaults()))
            .last()
            .result();
    if (!json.get("expect").isJsonObject()) {
      assertThat(result).isInstanceOf(StatementResult.Infeasible.class);
      return;
    }
    assertThat(result).isInstanceOf(StatementResult.Solved.class);
    compare((StatementResult.Solved) result, json.getAsJsonObject("expect"));
  }

  private static void compare(StatementResult.Solved solved, JsonObject expect) {
    assertThat(solved.proven()).isTrue();
    assertThat(solved.affected()).as("affected").isEqualTo(expect.get("affected").getAsInt());
    assertThat(solved.sideEffects()).hasSize(expect.get("deleted").getAsInt());
    assertThat(solved.orphans().made()).hasSize(expect.get("orphans").getAsInt());
    assertThat(solved.leftViolations()).isSubsetOf(solved.oldViolations());
    assertThat(solved.allTies()).as("all ties").isEqualTo(expect.get("allOptima").getAsBoolean());
    if (solved.allTies()) {
      assertThat(
              Stream.concat(Stream.of(solved.sideEffects()), solved.ties().stream())
                  .map(
                      all ->
                          all.stream().map(ElReferenceCasesTest::edge).collect(Collectors.toSet())))
          .containsExactlyInAnyOrderElementsOf(
              expect.getAsJsonArray("optima").asList().stream()
                  .map(it -> edges(it.getAsJsonArray()))
                  .toList());
    }
  }

  private static Set<List<String>> edges(JsonArray optimum) {
    return optimum.asList().stream()
        .map(edge -> edge.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList())
        .collect(Collectors.toSet());
  }

  private static List<String> edge(StatementSideEffect deletion) {
    Triple main = deletion.statement().main();
    if (deletion.statement().axiom() instanceof OwlAxiom.SubClassOf axiom
        && axiom.sup() instanceof ClassExpression.SomeValuesFrom some
        && some.property() instanceof PropertyExpression.NamedProperty relation
        && some.filler() instanceof ClassExpression.NamedClass filler) {
      return List.of(main.getSubject().getURI(), relation.iri().getURI(), filler.iri().getURI());
    }
    return List.of(main.getSubject().getURI(), "is_a", main.getObject().getURI());
  }

  private LoadedKb kb(String archive, String name, Path folder) throws IOException {
    if (!loaded.containsKey(name)) {
      Path file = folder.resolve(Path.of(name).getFileName());
      try (InputStream packed = Files.newInputStream(Shared.file("data/" + archive));
          var tar = new TarArchiveInputStream(new XZInputStream(packed))) {
        TarArchiveEntry entry = tar.getNextEntry();
        while (!Path.of(entry.getName()).endsWith(name)) {
          entry = tar.getNextEntry();
        }
        Files.copy(tar, file);
      }
      loaded.put(name, LoadedKb.read(List.of(file), KbConstraints.profile("el"), Map.of()));
    }
    return loaded.get(name);
  }
}
