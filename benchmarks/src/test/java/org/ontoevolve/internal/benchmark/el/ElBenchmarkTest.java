package org.ontoevolve.internal.benchmark.el;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.Difference;
import org.ontoevolve.internal.benchmark.Main;
import org.semanticweb.owlapi.model.OWLException;

class ElBenchmarkTest {
  @TempDir Path folder;

  /** Two disjoint binary trees, with parts from one to the other. */
  private Path ontology() throws IOException {
    StringBuilder text = new StringBuilder("Prefix(:=<http://example.org/>)\nOntology(\n");
    text.append("DisjointClasses(:C2 :C3) ObjectPropertyRange(:partOf :C3)\n");
    text.append("SubClassOf(:C8 ObjectSomeValuesFrom(:partOf :C12))\n");
    for (int i = 2; i < 32; i++) {
      text.append("SubClassOf(:C%d :C%d)\n".formatted(i, i / 2));
    }
    return Files.writeString(folder.resolve("trees.ofn"), text + ")\n");
  }

  @Test
  void aFreshElkAcceptsASampleOfRandomEdits() throws IOException {
    StringWriter out = new StringWriter();
    String[] arguments = {"el", ontology().toString(), "--edits=25", "--repeats=0", "--times=2"};

    int status = Main.run(arguments, new PrintWriter(out), new PrintWriter(out));

    assertThat(status).as(out.toString()).isZero();
    assertThat(out.toString())
        .contains("a harmless edit,", "an edit with side-effects", "at 2 times the size");
  }

  @Test
  void theJudgeFindsNewViolationsAndNeedlessDeletions() throws IOException, OWLException {
    FreshElkJudge judge = new FreshElkJudge(BareElk.load(ontology()));

    assertThat(judge.fault(new Difference(edge(4, 6), List.of()), "").orElseThrow())
        .contains("unsatisfiable");
    assertThat(judge.fault(new Difference(edge(2, 4), List.of()), "").orElseThrow())
        .contains("equivalent");
    assertThat(judge.fault(new Difference(List.of(), edge(4, 2)), "").orElseThrow())
        .contains("no need");
    assertThat(judge.fault(new Difference(edge(4, 6), edge(4, 2)), "")).isEmpty();
  }

  private static List<String> edge(int child, int parent) {
    return List.of(
        "<http://example.org/C%d> <%s> <http://example.org/C%d> ."
            .formatted(child, RDFS.subClassOf, parent));
  }
}
