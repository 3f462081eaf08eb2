package org.ontoevolve.internal.shapevalue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.parser.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.shapes.ShapeSet;

class ShapeValuesTest {
  private static final String PREFIXES =
      """
      PREFIX : <http://example.org/>
      PREFIX sh: <http://www.w3.org/ns/shacl#>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
      :Dates sh:or ([sh:datatype xsd:date] [sh:datatype xsd:dateTime]
                    [sh:datatype xsd:gYear] [sh:datatype xsd:gYearMonth]) .
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sh:datatype xsd:date    | "2020-01-31"               | "2020-01-31"^^xsd:date
          sh:datatype xsd:date    | "2020-01-31"@en            | "2020-01-31"^^xsd:date
          sh:datatype xsd:date    | "2020-01-31"^^xsd:dateTime | "2020-01-31"^^xsd:date
          sh:datatype xsd:date    | "2020-01-31"^^:Day         | "2020-01-31"^^xsd:date
          sh:datatype xsd:integer | " 42\\u00a0"               | 42
          sh:datatype xsd:integer | "42"^^<xsd:integer>        | 42
          sh:datatype xsd:decimal | 42                         | "42"^^xsd:decimal
          sh:datatype xsd:boolean | "True"                     | true
          sh:datatype xsd:string  | 42                         | "42"
          sh:datatype xsd:string  | "1.2"@en                   | "1.2"
          sh:datatype xsd:anyURI  | :page                      | "http://example.org/page"^^xsd:anyURI
          sh:nodeKind sh:IRI      | " http://example.org/page" | :page
          sh:class :Page          | "mailto:a@example.org"     | <mailto:a@example.org>
          sh:pattern "^[a-z]+$"   | "leaf "@en                 | "leaf"@en
          sh:in ("Open" "Closed") | " OPEN"                    | "Open"
          sh:in ("a" "A")         | "a "                       | "a"
          sh:in (:Open :Closed)   | :open                      | :Open
          sh:in (1 2)             | "2"                        | 2
          sh:node :Dates          | "2020"                     | "2020"^^xsd:gYear
          sh:node :Dates          | "2020-01"^^xsd:date        | "2020-01"^^xsd:gYearMonth
          sh:and ([sh:node :Dates] [sh:minLength 5]) | "2020-01-31" | "2020-01-31"^^xsd:date
          """)
  void aValueWithOneReadingIsCorrected(String shape, String value, String corrected) {
    assertEquals(Optional.of(term(corrected)), correction(shape, value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sh:datatype xsd:date       | "01/02/2020"
          sh:datatype xsd:date       | "2020-02-30"
          sh:datatype xsd:date       | "2020-01-31"^^xsd:date
          sh:datatype xsd:date       | "2020-01-31T10:00:00"^^xsd:dateTime
          sh:datatype xsd:integer    | 1.5
          sh:datatype xsd:integer    | "5"^^:metre
          sh:datatype xsd:string     | "Gift"@de
          sh:datatype xsd:string     | :described
          sh:datatype xsd:string     | []
          sh:datatype xsd:anyURI     | "see the web"
          sh:datatype rdf:langString | "leaf"
          sh:languageIn ("en")       | "leaf"
          sh:in ("leaf"@en)          | "leaf"
          sh:in ("ab" "AB")          | "Ab"
          sh:nodeKind sh:IRI         | "dct:title"
          sh:nodeKind sh:IRI         | "www.example.org"
          sh:nodeKind sh:Literal     | :page
          sh:datatype xsd:integer; sh:maxInclusive 9                | "42"
          sh:or ([sh:datatype xsd:gYear] [sh:datatype xsd:integer]) | "2020"
          """)
  void aCorrectionNeitherGuessesNorLosesAnything(String shape, String value) {
    assertEquals(Optional.empty(), correction(shape, value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sh:nodeKind sh:IRI                                              | true
          sh:nodeKind sh:Literal                                          | true
          sh:nodeKind sh:BlankNode                                        | true
          sh:not [sh:nodeKind sh:IRI]                                     | true
          sh:datatype rdf:langString; sh:uniqueLang true                  | true
          sh:languageIn ("en" "fr"); sh:uniqueLang true                   | true
          sh:datatype xsd:string; sh:minLength 60                         | true
          sh:datatype xsd:string; sh:maxLength 20                         | true
          sh:datatype :wkt                                                | true
          sh:nodeKind sh:IRI; sh:pattern "^https://example.org/id/"       | true
          sh:pattern "a.b+"; sh:flags "q"                                 | true
          sh:pattern "^en-[0-9]+$"; sh:flags "i"                     | false
          sh:maxLength 2                                                  | false
          sh:pattern "^[A-Z]{2}-\\\\d{3,5}$"                              | false
          sh:pattern "^[a-z]+$"; sh:minLength 20                          | false
          sh:datatype xsd:integer; sh:pattern "^7[0-9]{3}$"               | false
          sh:in (:a :b 1 :c); sh:nodeKind sh:IRI                          | false
          sh:node :Dates                                                  | false
          sh:datatype xsd:negativeInteger                                 | false
          sh:datatype xsd:duration                                        | false
          sh:datatype xsd:hexBinary                                       | false
          sh:datatype xsd:time                                            | false
          sh:datatype xsd:integer; sh:minExclusive 1000.5                 | false
          sh:minExclusive 4; sh:maxExclusive 5                            | false
          sh:datatype xsd:date; sh:maxExclusive "2000-01-01"^^xsd:date    | false
          sh:minExclusive "2002-10-10T12:00:00-05:00"^^xsd:dateTime       | false
          sh:xone ([sh:datatype xsd:integer] [sh:minInclusive 0])         | false
          """)
  void inventedValuesConform(String shape, boolean readAsPlaceholders) {
    List<Node> values = InventedValues.of(propertyShapes(shape), "need", 3, Set.of());
    Graph data = turtle("");
    values.forEach(value -> data.add(term(":x"), term(":p"), value));
    assertTrue(
        ShaclValidator.get().conforms(shapes(shape + "; sh:minCount 3"), data), values::toString);
    assertEquals(
        readAsPlaceholders,
        values.stream().allMatch(value -> value.toString().contains("placeholder")),
        values::toString);
    assertEquals(values, InventedValues.of(propertyShapes(shape), "need", 3, Set.of()));
  }

  @Test
  void eachNeedHasItsOwnPlaceholder() {
    List<? extends Shape> shapes = propertyShapes("sh:class :Agent");
    Node first = InventedValues.of(shapes, "one", 1, Set.of()).get(0);
    assertTrue(PlaceholderFactory.isPlaceholder(first));
    assertNotEquals(List.of(first), InventedValues.of(shapes, "other", 1, Set.of()));
    assertFalse(InventedValues.of(shapes, "one", 2, Set.of(first)).contains(first));
  }

  @Test
  void fewerAreInventedWhereNoMoreExist() {
    assertEquals(
        List.of(term("true")),
        InventedValues.of(propertyShapes("sh:datatype xsd:boolean"), "", 3, Set.of(term("false"))));
    assertEquals(
        List.of(),
        InventedValues.of(propertyShapes("sh:minInclusive 2; sh:maxInclusive 1"), "", 1, Set.of()));
  }

  private static Optional<Node> correction(String shape, String value) {
    return ValueCorrections.of(term(value), propertyShapes(shape), term(":described")::equals);
  }

  private static List<? extends Shape> propertyShapes(String constraints) {
    Shape shape =
        ShapeSet.parse(PREFIXES + shapeText(constraints), "shapes")
            .parsed()
            .getShape(NodeFactory.createURI("http://example.org/S"));
    return List.copyOf(shape.getPropertyShapes());
  }

  private static Shapes shapes(String constraints) {
    return Shapes.parse(turtle(shapeText(constraints)));
  }

  private static String shapeText(String constraints) {
    return ":S sh:targetNode :x; sh:property [sh:path :p; " + constraints + "] .";
  }

  private static Node term(String written) {
    return turtle(":x :p " + written + " .")
        .find(NodeFactory.createURI("http://example.org/x"), Node.ANY, Node.ANY)
        .next()
        .getObject();
  }

  private static Graph turtle(String text) {
    return RDFParser.fromString(PREFIXES + text, Lang.TURTLE).checking(false).toGraph();
  }
}
