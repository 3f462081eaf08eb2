package org.ontoevolve.internal.rest;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.history.SentFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.springframework.http.HttpStatus;

/** The media types of the RDF syntaxes. */
final class RdfTypes {
  static final String PLAIN = "text/plain";
  static final String TURTLE = "text/turtle";
  static final String NTRIPLES = "application/n-triples";
  static final String RDFXML = "application/rdf+xml";
  static final String JSONLD = "application/ld+json";
  static final String TRIG = "application/trig";
  static final String NQUADS = "application/n-quads";
  static final String OBO = "text/obo";
  static final String FUNCTIONAL = "text/owl-functional";
  static final String MANCHESTER = "text/owl-manchester";
  static final String OWLXML = "application/owl+xml";

  /** In order of preference. */
  private static final Map<String, Syntax> SYNTAXES = FormatSniffer.mediaTypes();

  private static final String NAMES =
      String.join(
          ", ",
          TURTLE,
          NTRIPLES,
          RDFXML,
          JSONLD,
          TRIG,
          NQUADS,
          OBO,
          FUNCTIONAL,
          MANCHESTER,
          OWLXML);

  private RdfTypes() {}

  /** Reads an upload. Its content tells its syntax, and its type is a hint. */
  static Document read(RouteRequest call, Consumer<String> warnings) {
    SentFile file = file(call).get();
    file.warnings().forEach(warnings);
    return file.document();
  }

  /** Receives an upload now, and reads it when asked. */
  static Supplier<SentFile> file(RouteRequest call) {
    String type = call.type();
    if (!type.isEmpty() && !SYNTAXES.containsKey(type)) {
      throw BoundedBody.unsupported("a graph cannot be sent as " + type + "; use one of " + NAMES);
    }
    BoundedBody body = call.upload();
    boolean vague = type.equals(PLAIN) || type.equals("application/json");
    return () -> {
      try {
        return SentFile.read(body.bytes(), vague ? null : SYNTAXES.get(type), body.recodedFrom());
      } catch (InputException e) {
        throw vague
            ? BoundedBody.unsupported(
                type + " is no type of RDF, and the content was not recognised: " + e.getMessage())
            : e;
      }
    };
  }

  /** Answers with a graph of some version, unless the client has that already. */
  static void answer(
      Document document, long version, RouteRequest call, HttpServletResponse response)
      throws IOException {
    String type = choose(call, document.hasNamedGraphs());
    response.setHeader("ETag", HttpReplies.etag(version));
    response.setHeader("Vary", "Accept");
    if (call.header("If-None-Match")
        .map(HttpReplies::versions)
        .filter(known -> known.test(version))
        .isPresent()) {
      response.setStatus(HttpStatus.NOT_MODIFIED.value());
      return;
    }
    write(document, type, response);
  }

  /** The type to answer with. Unless the client prefers another, named graphs get TriG. */
  static String choose(RouteRequest call, boolean namedGraphs) {
    List<String> offers = new ArrayList<>(SYNTAXES.keySet());
    if (namedGraphs) {
      offers.add(0, TRIG);
    }
    return ContentNegotiation.best(call, offers)
        .orElseThrow(
            () -> new HttpProblem(HttpStatus.NOT_ACCEPTABLE, "the graph is available as " + NAMES));
  }

  /** The types of a validation report: the product's own three, then SHACL's in any RDF syntax. */
  static List<String> ofViolations() {
    return List.of(
        ContentNegotiation.JSON,
        ContentNegotiation.MARKDOWN,
        PLAIN,
        TURTLE,
        NTRIPLES,
        TRIG,
        NQUADS,
        JSONLD,
        RDFXML);
  }

  static String text(Document document, String type) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RdfWriter.stream(document, Objects.requireNonNull(SYNTAXES.get(type)), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  static void write(Document document, String type, HttpServletResponse response)
      throws IOException {
    Syntax syntax = Objects.requireNonNull(SYNTAXES.get(type));
    try {
      if (!syntax.isTurtleFamily()) {
        // These cannot hold every graph, and it is too late to say so once the answer has begun.
        RdfWriter.stream(document, syntax, OutputStream.nullOutputStream());
      }
    } catch (InputException e) {
      throw new HttpProblem(HttpStatus.NOT_ACCEPTABLE, e.getMessage() + "; ask for " + TURTLE);
    }
    response.setContentType(type.startsWith("text/") ? type + ";charset=UTF-8" : type);
    RdfWriter.stream(document, syntax, response.getOutputStream());
  }
}
