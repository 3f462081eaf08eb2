package org.ontoevolve.internal.rdf;

import com.apicatalog.jsonld.uri.UriUtils;
import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonParser;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.riot.system.StreamRDF;

/**
 * A pass over JSON-LD as plain JSON. It finds what the JSON-LD processor cannot tell: lines, keys
 * given twice, excessive depth, explicit prefixes, and relative IRIs that it would misread.
 */
final class JsonScan {
  private static final int MAX_DEPTH = 400;

  /** An open object or array, the key that it stands under, and its string members so far. */
  private record Scope(String key, boolean inContext, Map<String, String> members) {}

  private final ParserDiagnostics diagnostics;
  private final StreamRDF sink;
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Map<String, Long> lines = new HashMap<>();
  private final Set<String> iriKeys = new TreeSet<>(Set.of("@id"));

  /** For each key, its first value that has no scheme and cannot be a relative IRI. */
  private final Map<String, String> unresolvable = new HashMap<>();

  private final Set<String> contextKeys = new HashSet<>();
  private String key = "";

  private JsonScan(ParserDiagnostics diagnostics, StreamRDF sink) {
    this.diagnostics = diagnostics;
    this.sink = sink;
    scopes.push(new Scope("", false, new HashMap<>()));
  }

  static JsonScan of(String text, ParserDiagnostics diagnostics, StreamRDF sink) {
    JsonScan scan = new JsonScan(diagnostics, sink);
    try (JsonParser parser = Json.createParser(new StringReader(text))) {
      try {
        while (parser.hasNext()) {
          scan.step(parser.next(), parser);
        }
      } catch (JsonException e) {
        throw new SyntaxFault(
            parser.getLocation().getLineNumber(),
            "not valid JSON: "
                + String.valueOf(e.getMessage()).replaceAll(" at \\(line no.*?\\)", ""));
      }
    }
    scan.checkRelativeIris();
    return scan;
  }

  /** The first line with this string, or with a compact IRI that can stand for it; else 0. */
  long lineOf(String text) {
    Long line = lines.get(text);
    for (int at = 1; line == null && at < text.length(); at++) {
      line = lines.get(":" + text.substring(at));
    }
    return line == null ? 0 : line;
  }

  private void step(JsonParser.Event event, JsonParser parser) {
    long line = parser.getLocation().getLineNumber();
    switch (event) {
      case START_OBJECT, START_ARRAY -> open(line);
      case END_OBJECT, END_ARRAY -> close();
      case KEY_NAME -> name(note(parser.getString(), line), line);
      case VALUE_STRING -> value(note(parser.getString(), line));
      case VALUE_TRUE -> scopes.element().members().replace(key, "true");
      default -> {}
    }
  }

  private String note(String text, long line) {
    if (text.codePoints()
        .anyMatch(c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
      throw new SyntaxFault(line, "a string holds half of a surrogate pair");
    }
    lines.putIfAbsent(text, line);
    int colon = text.indexOf(':');
    if (colon > 0 && !text.startsWith("//", colon + 1)) {
      lines.putIfAbsent(text.substring(colon), line);
    }
    return text;
  }

  private void open(long line) {
    if (scopes.size() > MAX_DEPTH) {
      throw SyntaxFault.tooDeep(line);
    }
    scopes.push(
        new Scope(key, scopes.element().inContext() || key.equals("@context"), new HashMap<>()));
  }

  private void close() {
    Scope scope = scopes.pop();
    key = scope.key();
    String namespace = scope.members().get("@id");
    if (scope.inContext() && namespace != null && "true".equals(scope.members().get("@prefix"))) {
      sink.prefix(key, namespace);
    }
    if (scope.inContext() && "@id".equals(scope.members().get("@type"))) {
      iriKeys.add(key);
    }
  }

  private void name(String name, long line) {
    key = name;
    if (scopes.element().inContext()) {
      contextKeys.add(name);
    }
    if (scopes.element().members().put(name, "") != null) {
      diagnostics.warning(
          "the key \"" + name + "\" is given twice in one object, and only its last value counts",
          line,
          0);
    }
    if (name.equals("@direction")) {
      diagnostics.warning("@direction is left out; the text and its language are kept", line, 0);
    }
  }

  private void value(String text) {
    Scope scope = scopes.element();
    scope.members().replace(key, text);
    if (!scope.inContext()) {
      if (!unresolvable.containsKey(key)
          && !text.isEmpty()
          && !text.contains(":")
          && UriUtils.create(text) == null) {
        unresolvable.put(key, text);
      }
    } else if (!key.startsWith("@") && text.equals("@id")) {
      iriKeys.add(key);
    }
  }

  /** The processor would put the base in the place of such an IRI, and so merge distinct nodes. */
  private void checkRelativeIris() {
    if (!contextKeys.contains("@vocab") && !contextKeys.contains(unresolvable.get("@type"))) {
      iriKeys.add("@type");
    }
    for (String iriKey : iriKeys) {
      String iri = unresolvable.get(iriKey);
      if (iri != null) {
        throw new SyntaxFault(
            lineOf(iri), "bad IRI <" + iri + ">: it is relative and cannot be resolved");
      }
    }
  }
}
