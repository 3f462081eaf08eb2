package org.ontoevolve.internal.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.shapes.ShapeFixtures.shapes;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.system.G;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Shared;

class ShapeSetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sh:minCount "one"          | sh:minCount "one" must be a whole number
          sh:maxCount -1             | sh:maxCount -1 must be a whole number
          sh:class "Person"          | sh:class "Person" must be an IRI
          sh:nodeKind sh:Iri         | sh:nodeKind sh:Iri must be one of sh:IRI,
          sh:in :a                   | sh:in :a must be a list
          sh:or ( 1 )                | sh:or must be a list of shapes
          sh:languageIn ( :en )      | sh:languageIn must be a list of strings
          sh:closed "yes"            | sh:closed "yes" must be true or false
          sh:pattern "(a"            | sh:pattern "(a" is not a regular expression
          sh:pattern "a" ; sh:flags "g" | sh:flags "g" may hold only
          sh:minInclusive :low       | sh:minInclusive :low must be a literal
          sh:path :q                 | sh:path :q is a second value
          sh:sparql [ sh:message "m" ] | sh:sparql needs an sh:select
          """)
  void anIllFormedShapeIsToldByFileLineShapeAndCause(String parameter, String cause) {
    String text = ":S sh:targetClass :A ;\n sh:property [ sh:path :p ;\n" + parameter + " ] .";
    assertThatThrownBy(() -> shapes(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("shapes.ttl, line 3: in :S (path :p), " + cause);
  }

  @Test
  void pathsAndNestingsWithoutEndAreRefused() {
    assertThatThrownBy(() -> shapes(":S sh:targetNode :a ; sh:path _:p . _:p sh:inversePath _:p ."))
        .hasMessageContaining("sh:path contains itself");
    assertThatThrownBy(() -> shapes(":S sh:targetNode :a ; sh:path 'p' ."))
        .hasMessageContaining("must be an IRI, a list of paths");
    String chain =
        IntStream.range(0, 3000)
            .mapToObj(at -> ":S%d sh:node :S%d .".formatted(at, at + 1))
            .collect(Collectors.joining("\n"));
    assertThatThrownBy(() -> shapes(":S0 sh:targetNode :a . " + chain))
        .hasMessageContaining("nests shapes over 100 deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sh:mincount 1                          | did you mean sh:minCount?
          sh:minCount 1                          | needs an sh:path
          sh:property :Missing                   | sh:property :Missing has no sh:path
          sh:rule [ sh:subject sh:this ]         | rules are not run
          sh:target [ sh:select "SELECT * {}" ]  | custom target
          sh:js [ sh:jsFunctionName "f" ]        | scripts are never run
          <http://datashapes.org/dash#singleLine> true | is from DASH
          sh:not :S                              | its own negation
          sh:path :p ; sh:property :S            | nests the shape in itself
          sh:sparql [ sh:select "SELECT $this { FILTER <java:java.lang.Runtime>($this) }" ] | not in SPARQL 1.1
          sh:sparql [ sh:select "SELECT $this { $this <java:java.lang.Runtime> ?x }" ] | not in SPARQL 1.1
          sh:sparql [ sh:select "SELECT $this { FILTER EXISTS { BIND(<http://jena.apache.org/ARQ/jsFunction#f>() AS ?x) } }" ] | not in SPARQL 1.1
          sh:sparql [ sh:select "SELECT $this { $this ?p ?o } GROUP BY $this HAVING (SUM(<java:A>(?o)))" ] | not in SPARQL 1.1
          :own 1 . :C a sh:ConstraintComponent ; sh:parameter [ sh:path :own ] ; sh:validator [ sh:jsFunctionName "f" ] | no SPARQL validator
          """)
  void whatIsNotEnforcedIsToldAndTheReportDoesNotConform(String part, String cause) {
    ShapeSet shapes = shapes(":S sh:targetNode :a ; " + part + " .");
    assertThat(shapes.unchecked())
        .singleElement()
        .asString()
        .startsWith("shapes.ttl: in :S")
        .contains(cause);
    List<ShapeResult> results =
        new ShapeValidator(shapes)
            .results(ShapeFixtures.graphOf(ShapeFixtures.document(":a :p :a .")), Deadline.none());
    Graph report =
        ShapeFixtures.jenaGraph(
            ShapeResultGraph.of(results, shapes.unchecked(), shapes, result -> "It fails."));
    assertThat(G.listSP(report, Node.ANY, SHACL.conforms))
        .containsExactly(NodeValue.FALSE.asNode());
    assertThat(G.listSP(report, Node.ANY, SHACL.sourceConstraintComponent))
        .containsExactly(ShapeResultGraph.UNCHECKED);
  }

  @Test
  void shapesFetchNothing() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer mock =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    mock.start();
    try {
      String url = "http://localhost:" + mock.getAddress().getPort() + "/more";
      assertThat(shapes(":O owl:imports <" + url + "> .").unchecked())
          .singleElement()
          .asString()
          .contains("is not fetched");
      for (String query :
          List.of("SELECT $this { SERVICE <%s> { ?s ?p ?o } }", "SELECT $this FROM <%s> {}")) {
        String text =
            ":S sh:targetNode :a ; sh:sparql [ sh:select '" + query.formatted(url) + "' ] .";
        assertThatThrownBy(() -> shapes(text)).hasMessageContaining("is refused");
      }
      assertThat(
              ShapeFixtures.results(
                  ":S sh:targetNode :a ; sh:sparql [ sh:select 'SELECT $this { GRAPH <"
                      + url
                      + "> { ?s ?p ?o } }' ] .",
                  ":a :p 1 ."))
          .isEmpty();
      assertThatThrownBy(
              () ->
                  ShapeSet.parse(
                      "{\"@context\": \"" + url + "\", \"@id\": \"a\"}", "shapes.jsonld"))
          .isInstanceOf(InputException.class);
    } finally {
      mock.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  @Test
  void severalFilesAreOneShapesGraph() {
    ShapeSet first = shapes(":O owl:imports :P . :S sh:targetNode :a ; sh:property :Name .");
    ShapeSet second =
        shapes(":P a owl:Ontology . :Name a sh:PropertyShape ; sh:path :name ; sh:minCount 1 .");
    assertThat(first.unchecked()).hasSize(2);
    assertThat(second.warnings())
        .singleElement()
        .asString()
        .contains("no active shape has a target");
    assertThat(first.plus(second).unchecked()).isEmpty();
    assertThat(first.plus(second).warnings()).isEmpty();
    assertThat(shapes(":C a owl:Class, sh:NodeShape ; sh:property [ sh:path :p ] .").warnings())
        .anyMatch(line -> line.contains("owl:Class gives no target"));
    assertThat(shapes(":a :p 1 .").warnings())
        .containsExactly("shapes.ttl: there is no SHACL shape in it");
  }

  @Test
  void theDcatApShapesLoadAsPublished() throws IOException {
    ShapeSet generated = ShapeSet.read(List.of(Shared.file("data/shacl/dcat-ap-3.0.0-shapes.ttl")));
    assertThat(generated.unchecked()).isEmpty();
    assertThat(generated.parsed().numRootShapes()).isGreaterThan(10);
    Map<String, String> files = W3cShaclSuiteTest.unpack("dcat-ap-3.0.0.tar.xz");
    ShapeSet all =
        files.keySet().stream()
            .filter(name -> name.matches(".*/shacl/.*\\.ttl"))
            .sorted()
            .map(name -> ShapeSet.parse(files.get(name), name))
            .reduce(ShapeSet.NONE, ShapeSet::plus);
    assertThat(all.unchecked())
        .filteredOn(line -> !line.contains("owl:imports"))
        .hasSize(5)
        .allMatch(line -> line.contains("sh:shape <"));
    assertThat(all.parsed().numRootShapes()).isGreaterThan(10);
  }
}
