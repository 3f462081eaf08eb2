package org.ontoevolve.internal.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.shapes.ShapeFixtures.document;
import static org.ontoevolve.internal.shapes.ShapeFixtures.graphOf;
import static org.ontoevolve.internal.shapes.ShapeFixtures.shapes;
import static org.ontoevolve.internal.shapes.ShapeFixtures.triples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** Random edits under random shapes, each judged against a validation from scratch. */
class IncrementalShapesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);
  private static final int SHAPES = 5;

  private Random random = new Random(0);

  /** Whether to use what Jena gets wrong or cannot do, such as recursion. */
  private boolean beyondJena;

  @Test
  void afterEachEditTheResultsAreThoseOfJena() {
    IntStream.range(0, SEEDS).forEach(this::walk);
  }

  @Test
  void underRecursiveShapesTheyAreThoseOfANewValidator() {
    beyondJena = true;
    IntStream.range(0, SEEDS).forEach(this::walk);
  }

  @Test
  void aChangeThatLeavesAHubConformingReachesNoneOfItsUsers() {
    ShapeSet shapes =
        shapes(
            """
            :S sh:targetClass :Set ; sh:property [ sh:path :by ; sh:class :Agent ; sh:node :A ] .
            :A sh:property [ sh:path :name ; sh:minCount 1 ] .""");
    StatementGraph graph =
        graphOf(
            document(
                ":hub a :Agent ; :name 1 . "
                    + repeat(50, at -> ":n" + at + " a :Set ; :by :hub .")));
    assertThat(
            stale(
                shapes,
                graph,
                "",
                ":hub a :Other ; :name 2 ; :age 3 . :Agent rdfs:subClassOf :Thing ."))
        .containsOnly(ShapeFixtures.term("hub"));
    assertThat(stale(shapes, graph, ":hub :name 1 .", "")).hasSize(51);
  }

  private static List<Node> stale(
      ShapeSet shapes, StatementGraph graph, String deleted, String added) {
    StatementGraph next = graph.apply(triples(deleted), triples(added));
    QueryReads reads = new QueryReads();
    StaleResults stale =
        new StaleResults(
            shapes.index(),
            new ShapeEvaluator(graph, reads, Deadline.none()),
            new ShapeEvaluator(next, reads, Deadline.none()));
    stale.find(next.since(graph), reads);
    return Stream.concat(stale.whole().stream(), stale.values().keySet().stream())
        .map(ShapeAtNode::focus)
        .distinct()
        .toList();
  }

  private void walk(int seed) {
    random = new Random(seed * 7919L);
    String text = repeat(SHAPES, this::nodeShape) + repeat(SHAPES, this::propertyShape);
    ShapeSet shapes = shapes(text);
    // A qualified shape's siblings may lead back to it, and Jena would never end.
    Shapes reference =
        beyondJena || !shapes.unchecked().isEmpty() ? null : Shapes.parse(shapes.graph());
    ShapeValidator validator = new ShapeValidator(shapes);
    StatementGraph first =
        StatementGraph.of(
            document(repeat(14, at -> triple())), document(repeat(2, at -> triple())));
    List<ShapeResult> atFirst = validator.results(first, Deadline.none());
    List<Triple> pool = new ArrayList<>(triples(repeat(30, at -> triple())));
    first.stream().forEach(pool::add);
    StatementGraph graph = first;
    for (int step = 0; step < 15; step++) {
      Collections.shuffle(pool, random);
      List<Triple> flipped = pool.subList(0, 1 + random.nextInt(4));
      StatementGraph old = graph;
      graph = old.apply(flipped, flipped.stream().filter(each -> !old.contains(each)).toList());
      String trial = "seed %d, step %d%n%s%n%s".formatted(seed, step, text, flipped);
      List<ShapeResult> results = validator.results(graph, Deadline.none());
      assertThat(results)
          .as(trial)
          .isEqualTo(new ShapeValidator(shapes).results(graph, Deadline.none()));
      if (reference != null) {
        assertThat(ours(results)).as(trial).isEqualTo(jenas(reference, graph));
      }
      ShapeValidator.ResultChanges changes = validator.changes(first, graph, Deadline.none());
      assertThat(changes.ended()).as(trial).isEqualTo(minus(atFirst, results));
      assertThat(changes.begun()).as(trial).isEqualTo(minus(results, atFirst));
      results.forEach(each -> assertThat(validator.result(each.violation())).isPresent());
    }
  }

  private static List<ShapeResult> minus(List<ShapeResult> some, List<ShapeResult> others) {
    List<ShapeResult> rest = new ArrayList<>(some);
    others.forEach(rest::remove);
    return rest;
  }

  private static List<String> ours(List<ShapeResult> results) {
    return results.stream()
        .map(each -> line(each.focus(), each.shape(), each.component(), each.path(), each.value()))
        .sorted()
        .toList();
  }

  private static List<String> jenas(Shapes shapes, StatementGraph graph) {
    return ShaclValidator.get()
        .validate(shapes, ShapeFixtures.jenaGraph(graph))
        .getEntries()
        .stream()
        .map(
            each ->
                line(
                    each.focusNode(),
                    each.source(),
                    each.sourceConstraintComponent(),
                    each.resultPath(),
                    each.value()))
        .sorted()
        .toList();
  }

  /** Jena gives sh:uniqueLang a value, which the standard does not. */
  private static String line(Node focus, Node shape, Node component, Path path, Node value) {
    return "%s %s %s %s %s"
        .formatted(
            focus,
            shape,
            component,
            path,
            component.equals(SHACL.UniqueLangConstraintComponent) ? "" : value);
  }

  private String nodeShape(int number) {
    String target =
        pick(
            "sh:targetClass " + type(),
            "sh:targetNode " + node(),
            "sh:targetSubjectsOf " + property(),
            "sh:targetObjectsOf " + property(),
            "sh:targetClass " + type(),
            "sh:name 'none'");
    String own =
        pick(
            constraint(number),
            constraint(number),
            "sh:closed true ; sh:ignoredProperties ( rdf:type :p )",
            "sh:sparql [ sh:select 'SELECT $this ?value { $this <%1$sp> ?value FILTER NOT EXISTS { ?value <%1$sq> [] } }' ]"
                .formatted(ShapeFixtures.EXAMPLE));
    return ":N%d a sh:NodeShape ; %s ; %s ; sh:property :P%d, :P%d .%n"
        .formatted(number, target, own, number, number + random.nextInt(SHAPES - number));
  }

  private String propertyShape(int number) {
    String own =
        pick(
            "sh:minCount " + random.nextInt(3),
            "sh:maxCount " + random.nextInt(2),
            "sh:uniqueLang true",
            "sh:lessThan " + property(),
            "sh:qualifiedValueShape %s ; sh:qualified%sCount 1 ; sh:qualifiedValueShapesDisjoint %s"
                .formatted(shape(number), pick("Min", "Max"), random.nextBoolean()),
            number + 1 < SHAPES ? "sh:property :P" + (number + 1) : "sh:deactivated true",
            beyondJena
                ? "sh:closed true ; sh:ignoredProperties ( :p :q )"
                : "sh:targetNode " + node());
    return ":P%d a sh:PropertyShape ; sh:path %s ; %s ; %s .%n"
        .formatted(number, path(2), own, constraint(number));
  }

  private String constraint(int owner) {
    return pick(
        "sh:class " + type(),
        "sh:class " + type(),
        "sh:datatype xsd:integer",
        "sh:nodeKind sh:IRI",
        "sh:minInclusive 2",
        "sh:pattern '[ab1]$'",
        "sh:in ( :a :b 1 )",
        "sh:hasValue " + node(),
        pick("sh:equals ", "sh:disjoint ") + property(),
        "sh:node " + shape(owner),
        "sh:node " + shape(owner),
        "sh:not " + shape(owner),
        "%s ( %s %s )".formatted(pick("sh:or", "sh:and", "sh:xone"), shape(owner), shape(owner)));
  }

  private String shape(int owner) {
    int lowest = beyondJena ? 0 : owner + 1;
    return lowest == SHAPES || random.nextInt(3) == 0
        ? pick(
            "[ sh:class " + type() + " ]",
            "[ sh:property [ sh:path " + path(1) + " ; sh:minCount 1 ] ]")
        : ":N" + (lowest + random.nextInt(SHAPES - lowest));
  }

  private String path(int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return property();
    }
    String inner = path(depth - 1);
    return pick(
        "( %s %s )".formatted(inner, path(depth - 1)),
        "[ sh:alternativePath ( %s %s ) ]".formatted(inner, path(depth - 1)),
        "[ sh:inversePath " + inner + " ]",
        "[ sh:%sPath %s ]".formatted(pick("zeroOrMore", "oneOrMore", "zeroOrOne"), inner));
  }

  private String triple() {
    return pick(
        node() + " a " + type() + " . ",
        type() + " rdfs:subClassOf " + type() + " . ",
        node() + " " + property() + " " + node() + " . ",
        node() + " " + property() + " " + node() + " . ",
        node() + " " + property() + " " + pick("1", "01", "2", "'a'@en", "'b'@en") + " . ");
  }

  private String node() {
    return pick(":a", ":b", ":c", ":d");
  }

  private String type() {
    return pick(":A", ":B", ":C");
  }

  private String property() {
    return pick(":p", ":q", ":r");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private static String repeat(int count, Function<Integer, String> part) {
    return IntStream.range(0, count).boxed().map(part).collect(Collectors.joining());
  }
}
