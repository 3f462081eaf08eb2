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
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;

/** The commands that are timed on GO. */
final class GoCommands {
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
  private final ScratchFolder scratch;

  GoCommands(Path file, ScratchFolder scratch) {
    this.file = file.toAbsolutePath();
    this.go = GraphComparison.read(file);
    this.scratch = scratch;
  }

  TimedCommand bareJena() {
    String launcher = CheckoutPaths.launcher("benchmark").toString();
    return TimedCommand.yardstick(
        "Jena reads and writes GO",
        List.of(launcher, "bare-jena", file.toString(), scratch.file("jena.nt").toString()));
  }

  TimedCommand validate() {
    return TimedCommand.yardstick("`validate`", command("validate", file));
  }

  TimedCommand oneEdit() {
    Quad link = link(MITOCHONDRION_INHERITANCE, TRANSPORT);
    return new TimedCommand(
        "one edit, with `--out`",
        command("evolve", file, "--add", NTriples.line(link.asTriple())),
        "",
        has(link),
        true);
  }

  TimedCommand annotated(Path annotations) {
    Quad link = link(MITOCHONDRION_INHERITANCE, TRANSPORT);
    List<String> command =
        command(
            "evolve", file, annotations.toAbsolutePath(), "--add", NTriples.line(link.asTriple()));
    return new TimedCommand(
        "one edit to GO and its annotations, with `--out`, in a 1 GB heap",
        command,
        "-Xmx1g",
        has(link),
        true);
  }

  /** Five sweeping changes, and the repair of a link that puts a root under its own descendant. */
  List<TimedCommand> hardCases() throws IOException {
    Path wrongLink = scratch.file("wrong-link.nt");
    Files.writeString(
        wrongLink, NTriples.line(link(BIOLOGICAL_PROCESS, APOPTOTIC_PROCESS).asTriple()) + "\n");
    return List.of(
        deletion("delete apoptotic process", APOPTOTIC_PROCESS),
        deletion("delete biological process", BIOLOGICAL_PROCESS),
        addition("transport under signaling", link(TRANSPORT, SIGNALING)),
        addition("cell death under apoptotic process", link(CELL_DEATH, APOPTOTIC_PROCESS)),
        addition("metabolic process under glycolysis", link(METABOLIC_PROCESS, GLYCOLYSIS)),
        new TimedCommand(
            "repair biological process under apoptotic process",
            command("repair", file, wrongLink),
            "",
            result -> GraphComparison.mismatch(go, result),
            false));
  }

  /** The whole difference from an older release as one change, which must end at this one. */
  TimedCommand release(Path older) throws IOException {
    Patch step = GraphComparison.difference(GraphComparison.read(older), go);
    Path change = Files.writeString(scratch.file("release.rdfp"), RdfWriter.patchText(step));
    return new TimedCommand(
        "release step of "
            + FigureFormat.count((long) step.added().size() + step.deleted().size())
            + " triples, with `--out`",
        command("evolve", older.toAbsolutePath(), "--change", change, "--implied", "drop"),
        "",
        result -> GraphComparison.mismatch(go, result),
        true);
  }

  private TimedCommand addition(String name, Quad link) {
    return new TimedCommand(
        name,
        command("evolve", file, "--add", NTriples.line(link.asTriple())),
        "",
        has(link),
        false);
  }

  private TimedCommand deletion(String name, String id) {
    Node term = term(id);
    TimedCommand.Check gone =
        result -> result.mentions(term) ? Optional.of("the term is still there") : Optional.empty();
    return new TimedCommand(
        name, command("evolve", file, "--delete", NTriples.term(term)), "", gone, false);
  }

  private static TimedCommand.Check has(Quad link) {
    return result ->
        GraphComparison.quads(result).contains(link)
            ? Optional.empty()
            : Optional.of("the link is missing");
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
            Stream.of(CheckoutPaths.launcher("ontoevolve")),
            Stream.of(arguments),
            Stream.of("--profile", "strict"))
        .flatMap(part -> part)
        .map(Object::toString)
        .toList();
  }
}
