package org.ontoevolve.shaperepairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Options;
import org.ontoevolve.Result;
import org.ontoevolve.Status;

/** Repairs the data of each core test of the W3C's SHACL suite, and has Jena judge the file. */
class W3cRepairTest {
  private static final String SUITE = "http://www.w3.org/ns/shacl-test#";

  /**
   * The tests that no graph passes, with the number of violations that must stay. In each, {@code
   * sh:targetNode} names a term that fails by being what it is, whatever is said of it.
   */
  private static final Map<String, Integer> UNAVOIDABLE =
      """
      misc/deactivated-002  1 32 is no boolean
      misc/message-001      1 an IRI has no datatype
      misc/severity-002     1 an IRI is no blank node
      node/class-002        1 a literal can have no type
      node/datatype-001     2 an IRI and "aldi" are no integers
      node/datatype-002     2 two literals have no language tag
      node/hasValue-001     1 the literal is not the required one
      node/languageIn-001   3 an IRI and two literals lack the language
      node/maxExclusive-001 5 three numbers are too great, and two terms are no numbers
      node/maxInclusive-001 3 one number is too great, and two terms are no numbers
      node/maxLength-001    4 the terms are too long
      node/minExclusive-001 5 three numbers are too small, and two terms are no numbers
      node/minInclusive-001 1 7 is too small
      node/minInclusive-002 3 one time is too early, and two terms cannot be compared
      node/minInclusive-003 4 no term is a later time without a zone
      node/minLength-001    3 the terms are too short
      node/nodeKind-001     1 a literal is no IRI
      node/pattern-001      3 the terms do not match
      node/pattern-002      1 "Alti" does not match
      """
          .lines()
          .map(line -> line.split(" +", 3))
          .collect(Collectors.toMap(row -> row[0], row -> Integer.valueOf(row[1])));

  @TempDir private Path folder;

  @TestFactory
  List<DynamicTest> aRepairBringsNoViolationAndWithAllLocksOpenLeavesOnlyTheUnavoidable()
      throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : ShapeFiles.unpack("w3c-shacl-core.tar.xz", folder)) {
      Graph manifest = ShapeFiles.read(file);
      List<Path> data = named(manifest, "dataGraph");
      if (file.getParent().getParent().endsWith("core") && !data.isEmpty()) {
        String name = file.getParent().getFileName() + "/" + file.getFileName();
        String test = name.replace(".ttl", "");
        Path shapes = named(manifest, "shapesGraph").get(0);
        tests.add(dynamicTest(test, () -> judge(test, data.get(0), shapes)));
      }
    }
    assertThat(tests).hasSize(98);
    return tests;
  }

  private void judge(String test, Path data, Path shapesFile) {
    Shapes shapes = Shapes.parse(ShapeFiles.read(shapesFile));
    JenaVerdict before = JenaVerdict.of(shapes, ShapeFiles.read(data));
    KnowledgeBase kb =
        KnowledgeBase.read(List.of(data), Constraints.profile("shacl").withShapes(shapesFile));

    Result locked = kb.repair();
    repaired(locked, shapes, before);
    assertThat(locked.status()).isIn(Status.OPTIMAL, Status.PARTIAL);
    Options open = Options.defaults().withAllowed(Options.Lock.values());
    JenaVerdict left = repaired(kb.repair(open), shapes, before);

    assertThat(left.findings())
        .as("left with all locks open")
        .hasSize(UNAVOIDABLE.getOrDefault(test, 0))
        .allMatch(found -> shapes.getGraph().contains(Node.ANY, SHACL.targetNode, found.focus()));
  }

  private JenaVerdict repaired(Result result, Shapes shapes, JenaVerdict before) {
    assertThat(result.status()).matches(Status::isSuccess);
    Path out = folder.resolve("repaired.nt");
    result.write(out, null);
    JenaVerdict after = JenaVerdict.of(shapes, ShapeFiles.read(out));
    assertThat(after.withoutLabels().newSince(before.withoutLabels())).as("new").isEmpty();
    assertThat(after.findings()).hasSizeLessThanOrEqualTo(before.findings().size());
    assertThat(result.status() == Status.PARTIAL)
        .as("partial, with %s left", after.findings())
        .isEqualTo(!after.findings().isEmpty());
    return after;
  }

  private static List<Path> named(Graph manifest, String role) {
    return manifest
        .find(Node.ANY, NodeFactory.createURI(SUITE + role), Node.ANY)
        .mapWith(triple -> Path.of(URI.create(triple.getObject().getURI())))
        .toList();
  }
}
