package org.ontoevolve.shaperepairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/**
 * A small graph, a shape, and an edit to ask for, all in Turtle.
 *
 * @param constraints of the shape, each a predicate with its object
 * @param edit a triple to delete if the data has it, and otherwise to add
 */
record RandomShapeCase(String target, List<String> constraints, List<String> data, String edit) {
  static final String PREFIXES =
      """
      PREFIX : <http://example.org/>
      PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX sh: <http://www.w3.org/ns/shacl#>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      """;

  private static final String CLOSED = "sh:closed true; sh:ignoredProperties (rdf:type :p)";

  private static final List<String> PATHS =
      List.of(
          "[sh:inversePath :p]",
          "(:p :q)",
          "([sh:inversePath :p] :q)",
          "[sh:alternativePath (:p :q)]",
          "[sh:zeroOrMorePath :p]",
          "[sh:oneOrMorePath :p]",
          "[sh:zeroOrOnePath :p]");

  private static final List<String> ON_A_TERM =
      List.of(
          "sh:datatype xsd:integer",
          "sh:nodeKind sh:IRI",
          "sh:nodeKind sh:Literal",
          "sh:minInclusive 2",
          "sh:minExclusive 1",
          "sh:maxInclusive 1",
          "sh:maxExclusive 3",
          "sh:minLength 2",
          "sh:maxLength 1",
          "sh:pattern \"[1b]$\"",
          "sh:languageIn (\"en\")",
          "sh:in (:a :b 1)");

  private static final List<String> ON_ALL_VALUES =
      List.of(
          "sh:minCount 1",
          "sh:minCount 2",
          "sh:maxCount 0",
          "sh:maxCount 1",
          "sh:minCount 1; sh:maxCount 1",
          "sh:uniqueLang true",
          "sh:equals :q",
          "sh:disjoint :q",
          "sh:lessThan :q",
          // Jena takes an IRI for as great as itself, so :r has only numbers.
          "sh:lessThanOrEquals :r",
          "sh:hasValue :b",
          "sh:hasValue 1");

  static RandomShapeCase of(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    String target =
        pick(
            random,
            "sh:targetClass :A",
            "sh:targetClass :A",
            "sh:targetNode :a, :b",
            "sh:targetSubjectsOf :p",
            "sh:targetObjectsOf :q");
    List<String> constraints =
        Stream.generate(
                () -> random.nextInt(4) > 0 ? property(random, 1) : onANode(random, 2, false))
            .limit(1 + random.nextInt(3))
            .distinct()
            .toList();
    List<String> data =
        Stream.concat(
                Stream.of(":a a :A", ":a :r 1")
                    .limit(constraints.toString().contains(" :r") ? 2 : 1),
                Stream.generate(() -> triple(random)))
            .distinct()
            .limit(3 + random.nextInt(5))
            .toList();
    String edit = random.nextInt(3) == 0 ? data.get(random.nextInt(data.size())) : triple(random);
    return new RandomShapeCase(target, constraints, data, edit);
  }

  String shapes() {
    return ":S a sh:NodeShape; " + target + "; " + String.join("; ", constraints) + " .";
  }

  List<Triple> triples() {
    return data.stream().map(RandomShapeCase::parse).toList();
  }

  boolean deletes() {
    return data.contains(edit);
  }

  /** The same, with its triples and its constraints in another order. */
  RandomShapeCase shuffled(Random random) {
    List<String> otherConstraints = new ArrayList<>(constraints);
    List<String> otherData = new ArrayList<>(data);
    Collections.shuffle(otherConstraints, random);
    Collections.shuffle(otherData, random);
    return new RandomShapeCase(target, otherConstraints, otherData, edit);
  }

  /** The cases with one triple or one constraint less. */
  Stream<RandomShapeCase> smaller() {
    return Stream.concat(
        IntStream.range(0, constraints.size() > 1 ? constraints.size() : 0)
            .mapToObj(at -> new RandomShapeCase(target, without(constraints, at), data, edit)),
        IntStream.range(0, data.size() > 1 ? data.size() : 0)
            .mapToObj(at -> new RandomShapeCase(target, constraints, without(data, at), edit)));
  }

  static Triple parse(String triple) {
    return ShapeFiles.parse(PREFIXES + triple + " .").find().next();
  }

  private static String triple(Random random) {
    String subject = pick(random, ":a", ":a", ":b", ":c");
    int kind = random.nextInt(20);
    if (kind < 4) {
      return kind == 0 ? ":B rdfs:subClassOf :A" : subject + " a " + pick(random, ":A", ":B");
    }
    String object =
        kind < 13
            ? pick(random, ":a", ":b", ":b", ":c")
            : pick(random, "1", "1", "3", "\"2\"", "\"x\"@en", "\"yy\"@en");
    return subject + pick(random, " :p ", " :p ", " :q ") + object;
  }

  private static String property(Random random, int depth) {
    String path = random.nextInt(3) == 0 ? pick(random, PATHS) : pick(random, ":p", ":p", ":q");
    String constraint =
        switch (random.nextInt(depth > 0 ? 9 : 7)) {
          case 0, 1, 2 -> pick(random, ON_ALL_VALUES);
          case 3, 4 -> onAValue(random, depth);
          case 5, 6 -> pick(random, ON_ALL_VALUES) + "; " + onAValue(random, depth);
          case 7 -> qualified(random, depth);
          default -> onANode(random, depth, true);
        };
    String shape = "[sh:path " + path + "; " + constraint + "]";
    return constraint.contains("sh:qualifiedValueShapesDisjoint")
        ? "sh:property %s, [sh:path %s; sh:qualifiedValueShape [sh:class :B]; sh:qualifiedMaxCount 2]"
            .formatted(shape, path)
        : "sh:property " + shape;
  }

  private static String qualified(Random random, int depth) {
    return "sh:qualifiedValueShape [%s]; %s"
        .formatted(
            onAValue(random, depth - 1),
            pick(
                random,
                "sh:qualifiedMinCount 1",
                "sh:qualifiedMinCount 2",
                "sh:qualifiedMaxCount 0",
                "sh:qualifiedMaxCount 1",
                "sh:qualifiedMinCount 1; sh:qualifiedValueShapesDisjoint true"));
  }

  private static String onAValue(Random random, int depth) {
    return switch (random.nextInt(depth > 0 ? 6 : 5)) {
      case 0, 1 -> pick(random, ON_A_TERM);
      case 2 -> ON_A_TERM.get(0);
      case 3, 4 -> "sh:class " + pick(random, ":A", ":B");
      default -> onANode(random, depth, true);
    };
  }

  private static String onANode(Random random, int depth, boolean inProperty) {
    String first = inner(random, depth - 1);
    String both = " (" + first + " " + inner(random, depth - 1) + ")";
    return pick(
        random,
        "sh:not " + first,
        "sh:node " + first,
        "sh:and" + both,
        "sh:or" + both,
        "sh:xone" + both,
        "sh:class :B",
        // In a property shape, Jena closes the focus node instead of the values.
        inProperty ? "sh:node [" + CLOSED + "]" : CLOSED,
        property(random, depth - 1));
  }

  private static String inner(Random random, int depth) {
    return "[" + (random.nextBoolean() ? property(random, depth) : onAValue(random, depth)) + "]";
  }

  private static String pick(Random random, String... options) {
    return pick(random, List.of(options));
  }

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static List<String> without(List<String> all, int index) {
    List<String> rest = new ArrayList<>(all);
    rest.remove(index);
    return rest;
  }
}
