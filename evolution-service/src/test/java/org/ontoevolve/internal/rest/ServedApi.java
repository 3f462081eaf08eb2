package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ontoevolve.internal.rest.Client.Reply;

/**
 * The OpenAPI description that a server gives. Its schemas let later releases add fields; here they
 * are closed, so that a field which is not described is a fault.
 */
final class ServedApi {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchemaFactory VALIDATORS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  private final JsonNode document;
  private final SortedMap<String, JsonNode> operations = new TreeMap<>();
  private final Map<JsonNode, JsonSchema> compiled = new HashMap<>();

  ServedApi(Client client) {
    document = parse(client.get("/v3/api-docs").is(200).text());
    document
        .get("paths")
        .forEachEntry(
            (path, item) ->
                item.forEachEntry(
                    (method, each) ->
                        operations.put(method.toUpperCase(Locale.ROOT) + " " + path, each)));
    for (JsonNode schema : document.at("/components/schemas")) {
      if (!schema.has("additionalProperties")) {
        ((ObjectNode) schema).put("additionalProperties", false);
      }
    }
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** By method and path. */
  SortedMap<String, JsonNode> operations() {
    return operations;
  }

  /** The method and path of the operation that a request reaches. */
  String route(String request) {
    String sent = request.split("\\?", 2)[0];
    return operations.keySet().stream()
        .filter(route -> sent.matches(route.replaceAll("\\{\\w+}", "[^/]+")))
        .min(Comparator.comparingInt(route -> route.split("\\{", -1).length))
        .orElseThrow();
  }

  List<String> faults(JsonNode schema, JsonNode value) {
    return compiled.computeIfAbsent(schema, this::compile).validate(value).stream()
        .map(ValidationMessage::getMessage)
        .toList();
  }

  private JsonSchema compile(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    whole.set("components", document.get("components"));
    return VALIDATORS.getSchema(
        whole,
        SchemaValidatorsConfig.builder()
            .formatAssertionsEnabled(true)
            .preloadJsonSchema(false)
            .build());
  }

  /** Holds an answer's status, headers, type and body against the description of a route. */
  void check(String route, Reply reply) {
    JsonNode described = operations.get(route).path("responses").path("" + reply.status());
    String what = route + " " + reply.status();
    assertThat(described.isObject()).as("%s is described: %s", what, reply.text()).isTrue();
    described
        .path("headers")
        .forEachEntry(
            (name, header) -> assertThat(reply.header(name)).as("%s %s", what, name).isNotEmpty());
    String type = reply.header(Client.TYPE).split(";", 2)[0];
    if (type.isEmpty()) {
      assertThat(described.has("content")).as("%s has content", what).isFalse();
      return;
    }
    JsonNode schema = described.path("content").path(type).path("schema");
    assertThat(schema.isObject()).as("%s is described as %s", what, type).isTrue();
    if (!schema.path("type").asText().equals("string")) {
      assertThat(faults(schema, parse(reply.text()))).as("%s: %s", what, reply.text()).isEmpty();
    }
  }

  /** The contents of an operation's body and answers, each by media type. */
  static Stream<Map.Entry<String, JsonNode>> contents(JsonNode operation) {
    return Stream.concat(
            Stream.of(operation.path("requestBody")), operation.path("responses").valueStream())
        .flatMap(message -> message.path("content").propertyStream());
  }
}
