package org.ontoevolve.shaperepairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Result;
import org.ontoevolve.Status;
import org.ontoevolve.shaperepairs.JenaVerdict.Finding;
import org.ontoevolve.testing.Shared;

/** Repairs DCAT-AP's examples, as published and damaged, under both of its sets of shapes. */
class DcatRepairTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1);

  /** The examples have few values whose datatype the shapes check, so each gets these too. */
  private static final String DISTRIBUTION =
      """
      <https://example.org/hives> a dcat:Dataset; dct:title "Hives"@en; dct:description "All"@en;
        dcat:distribution <https://example.org/hives.csv>;
        dcat:spatialResolutionInMeters 30.5; dcat:temporalResolution "P1D"^^xsd:duration .
      <https://example.org/hives.csv> a dcat:Distribution;
        dcat:accessURL <https://example.org/files>; spdx:checksum <https://example.org/sum>;
        dct:issued "2020-01-31"^^xsd:date; dct:modified "2021-02-03T04:05:06Z"^^xsd:dateTime .
      <https://example.org/files> a rdfs:Resource .
      <https://example.org/sum> a spdx:Checksum; spdx:algorithm spdx:checksumAlgorithm_sha1;
        spdx:checksumValue "0fb7"^^xsd:hexBinary .
      spdx:checksumAlgorithm_sha1 a spdx:ChecksumAlgorithm .
      """;

  private static final String PREFIXES =
      RandomShapeCase.PREFIXES
          + """
          PREFIX dcat: <http://www.w3.org/ns/dcat#>
          PREFIX dct: <http://purl.org/dc/terms/>
          PREFIX spdx: <http://spdx.org/rdf/terms#>
          """;

  @TempDir private Path folder;
  private Shapes shapes;
  private Constraints constraints;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDefaultRepairDeletesOnlyWhatIsAtFaultAndUndoesEveryWrongDatatype(boolean modular)
      throws IOException {
    List<Path> files = ShapeFiles.unpack("dcat-ap-3.0.0.tar.xz", folder);
    load(
        modular
            ? files.stream()
                .filter(f -> f.endsWith("shapes.ttl") || f.endsWith("range.ttl"))
                .toList()
            : List.of(Shared.file("data/shacl/dcat-ap-3.0.0-shapes.ttl")));
    List<Path> examples = files.stream().filter(f -> f.getParent().endsWith("examples")).toList();
    assertThat(examples).hasSize(15);
    int undone = 0;
    for (Path example : examples) {
      // Two examples have a slash in a prefixed name, which Turtle wants escaped.
      String turtle = Files.readString(example).replaceAll("(?m)^(example-dist:\\w+)/", "$1\\\\/");
      repaired(ShapeFiles.parse(turtle).find().toSet());
      Set<Triple> whole = ShapeFiles.parse(turtle + PREFIXES + DISTRIBUTION).find().toSet();
      for (int seed = 0; seed < SEEDS; seed++) {
        undone += undoDamage(whole, new Random(seed * 31L + examples.indexOf(example)));
      }
    }
    assertThat(undone).isGreaterThan(examples.size());
  }

  private void load(List<Path> files) {
    Graph graph = ShapeFiles.graph(List.of());
    constraints = Constraints.profile("shacl");
    for (Path file : files) {
      ShapeFiles.read(file).find().forEach(graph::add);
      constraints = constraints.withShapes(file);
    }
    shapes = Shapes.parse(graph);
  }

  /** Damages and repairs a graph, and tells how many wrong datatypes the shapes could see. */
  private int undoDamage(Set<Triple> whole, Random random) {
    List<Triple> victims = new ArrayList<>(whole);
    victims.sort(Comparator.comparing(Triple::toString));
    Collections.shuffle(victims, random);
    Set<Triple> damaged = new HashSet<>(whole);
    Map<Triple, Triple> originals = new HashMap<>();
    for (Triple triple : victims) {
      Node value = triple.getObject();
      int kind = random.nextInt(16);
      if (value.isLiteral() && value.getLiteralLanguage().isEmpty() && kind < 10) {
        Triple mistyped = withValue(triple, mistyped(value.getLiteralLexicalForm(), kind));
        damaged.remove(triple);
        damaged.add(mistyped);
        originals.put(mistyped, triple);
      } else if (kind == 10) {
        damaged.remove(triple);
      } else if (kind == 11 && !triple.predicateMatches(RDF.Nodes.type)) {
        damaged.add(withValue(triple, NodeFactory.createURI("https://example.org/dangling")));
      } else if (kind == 12 && value.isLiteral()) {
        damaged.add(withValue(triple, NodeFactory.createLiteralString("01/02/2020")));
      } else if (kind == 13 && value.isURI() && !triple.predicateMatches(RDF.Nodes.type)) {
        damaged.remove(triple);
        damaged.add(withValue(triple, NodeFactory.createLiteralString(value.getURI())));
      }
    }
    JenaVerdict verdict = JenaVerdict.of(shapes, ShapeFiles.graph(damaged));
    originals.keySet().removeIf(triple -> !hasFaultyValue(triple, verdict));
    assertThat(repaired(damaged)).as(ShapeFiles.text(damaged)).containsAll(originals.values());
    return originals.size();
  }

  private Set<Triple> repaired(Set<Triple> data) {
    String text = ShapeFiles.text(data);
    Result result = KnowledgeBase.parse(text, constraints).repair();
    Graph after = ShapeFiles.patched(data, result);
    JenaVerdict before = JenaVerdict.of(shapes, ShapeFiles.graph(data));
    JenaVerdict left = JenaVerdict.of(shapes, after);

    // A node that gets its type back shows faults that no shape saw before.
    Graph typed = ShapeFiles.graph(data);
    after.find(Node.ANY, RDF.Nodes.type, Node.ANY).forEach(typed::add);
    JenaVerdict faults = JenaVerdict.of(shapes, typed);

    assertThat(left.newSince(before)).as(text).isEmpty();
    assertThat(result.status())
        .as(text)
        .isEqualTo(left.findings().isEmpty() ? Status.OPTIMAL : Status.PARTIAL);
    assertThat(data)
        .as("Each triple stays, is corrected, or is one too many")
        .allMatch(
            triple ->
                after.contains(triple)
                    || (hasFaultyValue(triple, faults) && keepsText(triple, after))
                    || isSurplus(triple, faults, after));
    assertThat(after.find().toList())
        .as("No value is made up")
        .allMatch(
            triple ->
                triple.predicateMatches(RDF.Nodes.type)
                    || keepsText(triple, ShapeFiles.graph(data)));
    return after.find().toSet();
  }

  private static Node mistyped(String text, int kind) {
    return switch (kind % 5) {
      case 0, 1 -> NodeFactory.createLiteralString(text);
      case 2 -> NodeFactory.createLiteralString(" " + text + " ");
      case 3 -> NodeFactory.createLiteralLang(text, "en");
      default -> NodeFactory.createLiteralDT(text, XSDDatatype.XSDinteger);
    };
  }

  private static boolean hasFaultyValue(Triple triple, JenaVerdict verdict) {
    return verdict.findings().stream()
        .anyMatch(found -> isAbout(found, triple) && triple.getObject().equals(found.value()));
  }

  private static boolean isSurplus(Triple triple, JenaVerdict verdict, Graph after) {
    return after.contains(triple.getSubject(), triple.getPredicate(), Node.ANY)
        && verdict.findings().stream()
            .anyMatch(found -> isAbout(found, triple) && found.component().equals("MaxCount"));
  }

  private static boolean isAbout(Finding found, Triple triple) {
    return found.focus().equals(triple.getSubject())
        && PathFactory.pathLink(triple.getPredicate()).equals(found.path());
  }

  private static boolean keepsText(Triple triple, Graph other) {
    return other.stream(triple.getSubject(), triple.getPredicate(), Node.ANY)
        .anyMatch(kept -> text(kept.getObject()).equals(text(triple.getObject())));
  }

  private static String text(Node value) {
    return value.isLiteral() ? value.getLiteralLexicalForm().strip() : value.toString();
  }

  private static Triple withValue(Triple triple, Node value) {
    return Triple.create(triple.getSubject(), triple.getPredicate(), value);
  }
}
