package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.Figures;
import org.ontoevolve.internal.benchmark.harness.Home;
import org.ontoevolve.internal.benchmark.harness.Scratch;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;

/** The commands that are timed on GO. */
final class Jobs {
  private static final String APOPTOTIC_PROCESS = "0006915";
  private static final String BIOLOGICAL_PROCESS = "0008150";
  private static final String CELL_DEATH = "0008219";
  private static final String GLYCOLYSIS = "0006096";
  private static final String METABOLIC_PROCESS = "0008152";
  private static final String MITOCHONDRION_INHERITANCE = "0000001";
  private static final String SIGNALING = "0023052";
  private static final String TRANSPORT = "0006810";

  private final Path file;
  private final Document go;
  private final Scratch scratch;

  Jobs(Path file, Scratch scratch) {
    this.file = file.toAbsolutePath();
    this.go = Graphs.read(file);
    this.scratch = scratch;
  }

  Job bareJena() {
    String launcher = Home.launcher("benchmark").toString();
    return Job.yardstick(
        "Jena reads and writes GO",
        List.of(launcher, "bare-jena", file.toString(), scratch.file("jena.nt").toString()));
  }

  Job validate() {
    return Job.yardstick("`validate`", command("validate", file));
  }

  Job oneEdit() {
    Quad link = link(MITOCHONDRION_INHERITANCE, TRANSPORT);
    return new Job(
        "one edit, with `--out`",
        command("evolve", file, "--add", NTriples.line(link.asTriple())),
        "",
        has(link),
        true);
  }

  Job annotated(Path annotations) {
    Quad link = link(MITOCHONDRION_INHERITANCE, TRANSPORT);
    List<String> command =
        command(
            "evolve", file, annotations.toAbsolutePath(), "--add", NTriples.line(link.asTriple()));
    return new Job(
        "one edit to GO and its annotations, with `--out`, in a 1 GB heap",
        command,
        "-Xmx1g",
        has(link),
        true);
  }

  /** Five sweeping changes, and the repair of a link that puts a root under its own descendant. */
  List<Job> hardCases() throws IOException {
    Path wrongLink = scratch.file("wrong-link.nt");
    Files.writeString(
        wrongLink, NTriples.line(link(BIOLOGICAL_PROCESS, APOPTOTIC_PROCESS).asTriple()) + "\n");
    return List.of(
        deletion("delete apoptotic process", APOPTOTIC_PROCESS),
        deletion("delete biological process", BIOLOGICAL_PROCESS),
        addition("transport under signaling", link(TRANSPORT, SIGNALING)),
        addition("cell death under apoptotic process", link(CELL_DEATH, APOPTOTIC_PROCESS)),
        addition("metabolic process under glycolysis", link(METABOLIC_PROCESS, GLYCOLYSIS)),
        new Job(
            "repair biological process under apoptotic process",
            command("repair", file, wrongLink),
            "",
            result -> Graphs.mismatch(go, result),
            false));
  }

  /** The whole difference from an older release as one change, which must end at this one. */
  Job release(Path older) throws IOException {
    Patch step = Graphs.difference(Graphs.read(older), go);
    Path change = Files.writeString(scratch.file("release.rdfp"), RdfWriter.patchText(step));
    return new Job(
        "release step of "
            + Figures.count((long) step.added().size() + step.deleted().size())
            + " triples, with `--out`",
        command("evolve", older.toAbsolutePath(), "--change", change, "--implied", "drop"),
        "",
        result -> Graphs.mismatch(go, result),
        true);
  }

  private Job addition(String name, Quad link) {
    return new Job(
        name,
        command("evolve", file, "--add", NTriples.line(link.asTriple())),
        "",
        has(link),
        false);
  }

  private Job deletion(String name, String id) {
    Node term = term(id);
    Job.Check gone =
        result -> result.mentions(term) ? Optional.of("the term is still there") : Optional.empty();
    return new Job(name, command("evolve", file, "--delete", NTriples.term(term)), "", gone, false);
  }

  private static Job.Check has(Quad link) {
    return result ->
        Graphs.quads(result).contains(link) ? Optional.empty() : Optional.of("the link is missing");
  }

  private Quad link(String child, String parent) {
    return Quad.create(Quad.defaultGraphIRI, term(child), RDFS.Nodes.subClassOf, term(parent));
  }

  private Node term(String id) {
    Node term = NodeFactory.createURI("http://purl.obolibrary.org/obo/GO_" + id);
    if (!go.mentions(term)) {
      throw new InputException(
          file + ": has no " + NTriples.term(term) + ". These runs need the real GO.");
    }
    return term;
  }

  private static List<String> command(Object... arguments) {
    return Stream.of(
            Stream.of(Home.launcher("ontoevolve")),
            Stream.of(arguments),
            Stream.of("--profile", "strict"))
        .flatMap(part -> part)
        .map(Object::toString)
        .toList();
  }
}
