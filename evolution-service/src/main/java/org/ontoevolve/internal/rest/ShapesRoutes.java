package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.ShapesOperation;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.shacl.ConstraintFiles;
import org.ontoevolve.internal.shapes.ShapeSet;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

/** A knowledge base's SHACL shapes. They are kept as one graph, in Turtle. */
@RestController
@Tag(name = "Shapes")
final class ShapesRoutes {
  private static final String PATH = "/kbs/{name}/shapes";

  private final OperationSubmitter submissions;

  ShapesRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(summary = "Read the shapes, in the syntax that Accept names")
  @GetMapping(PATH)
  void read(LiveKb kb, VersionParameters when, RouteRequest call, HttpServletResponse response)
      throws IOException {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    String turtle = timeline.setup(version).shapes();
    RdfTypes.answer(
        turtle == null
            ? Document.of(List.of(), Map.of())
            : RdfReader.parse(turtle, "shapes.ttl", warning -> {}),
        version,
        call,
        response);
  }

  @Operation(
      summary = "Replace the shapes",
      description =
          "What violates them stays, unless repair is set. The profile rdfs without constraints"
              + " gives way to shacl; any other fact profile must be replaced by name.")
  @PutMapping(PATH)
  @BodyTypes({
    RdfTypes.TURTLE,
    RdfTypes.NTRIPLES,
    RdfTypes.RDFXML,
    RdfTypes.JSONLD,
    RdfTypes.TRIG,
    RdfTypes.NQUADS
  })
  ResponseEntity<byte[]> put(
      LiveKb kb,
      ProfileParameter profile,
      RepairParameter repair,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    String turtle =
        call.body().bytes().length == 0 ? null : turtle(RdfTypes.read(call, warnings::add));
    if (turtle != null) {
      checkWellFormed(turtle, call.body());
    }
    return submissions.submit(
        call,
        run,
        kb,
        new ShapesOperation(turtle, profile.checked(), repair.settings(search), warnings));
  }

  @Operation(summary = "Remove the shapes; the profile stays unless another is named")
  @DeleteMapping(PATH)
  ResponseEntity<byte[]> delete(
      LiveKb kb, ProfileParameter profile, NoteParameters notes, RouteRequest call) {
    return submissions.submit(
        call,
        RunParameters.PLAIN,
        kb,
        new ShapesOperation(null, profile.checked(), null, List.of()));
  }

  /** A fault is told from the text that was sent, since its lines are those that the user has. */
  private static void checkWellFormed(String turtle, BoundedBody sent) {
    try {
      ShapeSet.parse(turtle, "shapes.ttl");
    } catch (InputException e) {
      ShapeSet.parse(sent.text(), "the body");
      throw e;
    }
  }

  /** The triples of all graphs, or null if there are none. */
  private static @Nullable String turtle(Document sent) throws IOException {
    if (sent.size() == 0) {
      return null;
    }
    if (!ConstraintFiles.usesShacl(sent)) {
      throw new InputException("the body is RDF without any SHACL shape");
    }
    List<Quad> triples =
        IntStream.range(0, sent.size())
            .mapToObj(row -> Quad.create(Quad.defaultGraphIRI, sent.quad(row).asTriple()))
            .toList();
    return RdfTypes.text(Document.of(triples, sent.prefixes()).canonical(), RdfTypes.TURTLE);
  }
}
