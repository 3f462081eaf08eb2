package org.ontoevolve.internal.rdf;

import com.apicatalog.jsonld.document.JsonDocument;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.nio.file.Path;
import org.apache.jena.riot.system.StreamRDF;
import org.ontoevolve.error.InputException;

/** A saved copy of a remote JSON-LD context. */
final class LocalContext {
  private LocalContext() {}

  /** Reads the file, and sends the prefixes that it declares to the sink. */
  static JsonDocument read(Path file, StreamRDF sink) {
    String text = TextFile.read(file);
    try {
      JsonScan.of(text, new ParserDiagnostics(), sink);
    } catch (SyntaxFault fault) {
      throw fault.in(file.toString());
    }
    try (JsonReader reader = Json.createReader(new StringReader(text))) {
      if (text.isBlank()
          || !(reader.readValue() instanceof JsonObject json)
          || !json.containsKey("@context")) {
        throw new InputException(
            file.toString(), 0, "a context is a JSON object with the key @context");
      }
      if (json.get("@context") instanceof JsonObject context) {
        context.forEach(
            (name, value) -> {
              if (!name.startsWith("@")
                  && value instanceof JsonString iri
                  && JsonLdParser.endsLikeNamespace(iri.getString())) {
                sink.prefix(name, iri.getString());
              }
            });
      }
      return JsonDocument.of(json);
    }
  }
}
