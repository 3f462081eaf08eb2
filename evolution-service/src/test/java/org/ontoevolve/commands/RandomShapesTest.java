package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ontoevolve.Change;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Result;
import org.ontoevolve.Status;

/** Jena judges random data under random shapes, then its repair, then a change to that. */
class RandomShapesTest extends Commands {
  private Random random = new Random(0);

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void jenaAgreesWithEveryVerdictAndAcceptsEveryResult(int seed) {
    random = new Random(seed * 7919L);
    String text =
        repeat(2, () -> "[] a sh:NodeShape ; " + target() + " ; " + nodeConstraint(2) + " .\n");
    String data =
        pick("", ":A < :B .", ":p << :q .", ":p rdfs:range :B .", ":q rdfs:domain :A .")
            + repeat(7, () -> triple() + " .\n");
    Path shapes = file("shapes.ttl", ShaclJudge.PREFIXES + text);
    Path kb = kb(data);
    KnowledgeBase before =
        KnowledgeBase.read(List.of(kb), Constraints.profile("rdfs").with(shapes));
    boolean conforms = ShaclJudge.violations(shapes, kb).isEmpty();
    if (before.warnings().stream().noneMatch(warning -> warning.contains("--shapes"))) {
      assertThat(before.validate().isValid())
          .as(text + data)
          .isEqualTo(ShaclJudge.writtenViolations(shapes, kb).isEmpty());
    }
    if (before.warnings().stream().anyMatch(warning -> warning.contains("not enforced"))) {
      assertThat(before.validate().isValid() || !conforms).as(text + data).isTrue();
      return;
    }
    assertThat(before.validate().isValid()).as(text + data).isEqualTo(conforms);

    Result repair = before.repair();
    if (isJudged(repair, shapes, text + data)) {
      String triple = triple();
      Change change =
          random.nextBoolean() ? Change.empty().add(triple) : Change.empty().delete(triple);
      isJudged(repair.knowledgeBase().evolve(change), shapes, text + data + triple);
    }
  }

  private boolean isJudged(Result result, Path shapes, String story) {
    if (result.status() == Status.INFEASIBLE) {
      return false;
    }
    Path out = folder.resolve("out.ttl");
    result.write(out, null);
    assertThat(ShaclJudge.violations(shapes, out)).as(story + result.report()).isEmpty();
    return true;
  }

  private String target() {
    return pick(
        "sh:targetClass :A",
        "sh:targetClass :B",
        "sh:targetNode :x",
        "sh:targetSubjectsOf :p",
        "sh:targetObjectsOf :q");
  }

  private String nodeConstraint(int depth) {
    if (random.nextInt(3) == 0) {
      return valueConstraint(depth);
    }
    String path = pick(":p", ":q", ":r", "[ sh:inversePath :p ]");
    return "sh:property [ sh:path "
        + path
        + " ; "
        + pick(
            "sh:minCount 1",
            "sh:minCount 2",
            "sh:maxCount 1",
            "sh:maxCount 2",
            "sh:hasValue :y",
            "sh:equals :r",
            "sh:disjoint :q")
        + (random.nextBoolean() ? " ; " + valueConstraint(depth) : "")
        + " ]";
  }

  private String valueConstraint(int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return pick(
          "sh:class :A",
          "sh:class :B",
          "sh:datatype xsd:string",
          "sh:datatype xsd:integer",
          "sh:nodeKind sh:IRI",
          "sh:nodeKind sh:Literal",
          "sh:in (:x :y 1)",
          "sh:pattern '[xa]$'",
          "sh:minInclusive 2");
    }
    String first = "[ " + nodeConstraint(depth - 1) + " ]";
    String both = "(" + first + " [ " + nodeConstraint(depth - 1) + " ])";
    return pick("sh:node " + first, "sh:not " + first, "sh:and " + both, "sh:or " + both);
  }

  private String triple() {
    return pick(":x", ":y", ":z")
        + (random.nextInt(3) == 0
            ? pick(" a :A", " a :B")
            : pick(" :p ", " :q ", " :r ") + pick(":x", ":y", ":z", "1", "2", "'a'"));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String repeat(int times, Supplier<String> part) {
    return Stream.generate(part).limit(times).collect(Collectors.joining());
  }
}
