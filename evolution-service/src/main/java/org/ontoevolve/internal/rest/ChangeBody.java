package org.ontoevolve.internal.rest;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.history.VersionOperation;
import org.ontoevolve.internal.history.VersionOperations;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.sparql.GraphSelection;
import org.ontoevolve.internal.sparql.SparqlUpdate;
import org.ontoevolve.internal.store.RequestText;

/** Reads the body of a change request: JSON, RDF Patch, SPARQL Update or KGCL. */
final class ChangeBody {
  static final String KGCL = "text/kgcl";

  private static final List<String> NOTES = List.of("author", "message", "effective");

  private ChangeBody() {}

  /** The change, which is parsed against the knowledge base when its turn comes. */
  static VersionOperation read(RouteRequest call, OperationSettings settings) {
    String type = call.type().isEmpty() ? sniff(call.body().text()) : call.type();
    return switch (type) {
      case "application/json", "text/json" -> json(call, settings);
      case "application/rdf-patch", "text/rdf-patch" -> {
        String text = call.body().text();
        yield VersionOperations.change(
            new RequestText(text, "application/rdf-patch"),
            (head, deadline) -> ChangeScript.empty().withPatch(text),
            settings,
            ContentNegotiation.prefersMarkdown(call));
      }
      case "application/sparql-update" ->
          update(
              new SparqlRequest(call.body().text(), true, GraphSelection.ALL, false),
              call,
              settings);
      case KGCL, "text/x-kgcl", "application/kgcl" -> {
        String text = call.body().text();
        yield VersionOperations.change(
            new RequestText(text, KGCL),
            (head, deadline) -> ChangeScript.empty().withKgcl(text),
            settings,
            ContentNegotiation.prefersMarkdown(call));
      }
      default ->
          throw BoundedBody.unsupported(
              "a change cannot be sent as "
                  + type
                  + "; use application/json, application/rdf-patch, application/sparql-update or "
                  + KGCL);
    };
  }

  /** The same, unless the body is empty or is JSON with nothing but notes. */
  static Optional<VersionOperation> readIfAny(RouteRequest call, OperationSettings settings) {
    String text = call.body().text();
    if (text.isBlank()) {
      return Optional.empty();
    }
    if (!call.type().endsWith("json") && !(call.type().isEmpty() && text.strip().startsWith("{"))) {
      return Optional.of(read(call, settings));
    }
    VersionOperation change = json(call, settings);
    JsonObject fields = JsonParser.parseString(text).getAsJsonObject();
    return Optional.of(change).filter(unused -> fields.has("add") || fields.has("delete"));
  }

  /** A SPARQL Update, which drops what was implied unless the parameters say otherwise. */
  static VersionOperation update(
      SparqlRequest request, RouteRequest call, OperationSettings settings) {
    String text = request.text();
    int maxEdits = call.limits().maxEdits();
    SparqlUpdate update =
        new SparqlUpdate(text, "update", request.graphs(), request.seesImplied(), maxEdits);
    return VersionOperations.change(
        new RequestText(text, SparqlRequest.UPDATE),
        (head, deadline) ->
            request.seesImplied() && head.knowledgeBase().statements().isPresent()
                ? ChangeScript.of(update, head.knowledgeBase().closedKb())
                : ChangeScript.of(update),
        settings,
        ContentNegotiation.prefersMarkdown(call));
  }

  private static String sniff(String text) {
    if (FormatSniffer.isJsonChange(text)) {
      return "application/json";
    }
    return switch (FormatSniffer.changeLanguage("", text)) {
      case PATCH -> "application/rdf-patch";
      case UPDATE -> SparqlRequest.UPDATE;
      case KGCL -> KGCL;
    };
  }

  /** The lists count in the order in which they are written. */
  private static VersionOperation json(RouteRequest call, OperationSettings settings) {
    String text = call.body().text();
    List<TurtleEntries> lists = new ArrayList<>();
    JsonBody.read(
        text,
        (field, in) -> {
          switch (field) {
            case "add" ->
                lists.add(new TurtleEntries(JsonBody.strings(in, field), ChangeReader::addition));
            case "delete" ->
                lists.add(new TurtleEntries(JsonBody.strings(in, field), ChangeReader::deletion));
            default -> note(call, field, in, "add, delete, ");
          }
        });
    return VersionOperations.change(
        new RequestText(text, "application/json"),
        (head, deadline) -> {
          NameScope kb = head.kb().quads();
          return ChangeScript.of(
              lists.stream().flatMap(list -> list.read(kb, deadline).stream()).toList());
        },
        settings,
        ContentNegotiation.prefersMarkdown(call));
  }

  /** Reads a body that may hold an author, a message and a time as JSON, and may be empty. */
  static void readNotes(RouteRequest call) {
    String text = call.body().text();
    if (text.isBlank()) {
      return;
    }
    if (!call.type().isEmpty() && !call.type().equals("application/json")) {
      throw BoundedBody.unsupported(
          "this route takes no body, or application/json; not " + call.type());
    }
    JsonBody.read(text, (field, in) -> note(call, field, in, ""));
  }

  private static void note(RouteRequest call, String field, JsonReader in, String otherFields)
      throws IOException {
    boolean proposes = call.parameters().declares("description");
    if (!NOTES.contains(field) && !(proposes && List.of("branch", "description").contains(field))) {
      throw new InputException(
          "unknown field '"
              + field
              + "'; the fields are "
              + otherFields
              + (proposes ? "branch, description, " : "")
              + "author, message and effective");
    }
    JsonBody.strings(in, field).forEach(value -> call.parameters().add(field, value));
  }
}
