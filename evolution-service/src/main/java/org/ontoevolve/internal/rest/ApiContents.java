package org.ontoevolve.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.ontoevolve.internal.text.BundledResources;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/**
 * Gives each operation of the OpenAPI description its name, and its bodies and answers their
 * schemas and examples. They stand in the resources {@code openapi/*.yaml}; the head of {@code
 * operations.yaml} says how to add a route.
 */
final class ApiContents {
  private static final String SCHEMAS = "#/components/schemas/";
  private static final String PROBLEM = "Problem";

  /** Generated clients read any other string as JSON, unless it is called binary. */
  private static final Set<String> READ_AS_TEXT =
      Set.of(RdfTypes.PLAIN, ContentNegotiation.MARKDOWN);

  private final JsonNode routes = read("operations.yaml");
  private final Map<String, Object> examples = new HashMap<>();

  /** Springdoc calls this when the description is first asked for, so a start reads nothing. */
  @Component
  static final class ContentsCustomizer implements GlobalOpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
      addTo(api);
    }
  }

  private ApiContents() {}

  private static void addTo(OpenAPI api) {
    ApiContents contents = new ApiContents();
    for (String file : List.of("schemas.yaml", "reports.yaml")) {
      read(file)
          .required("schemas")
          .forEachEntry((name, schema) -> api.schema(name, contents.schema(name, schema)));
    }
    Paths sorted = new Paths();
    sorted.putAll(new TreeMap<>(api.getPaths()));
    api.setPaths(sorted);
    sorted.forEach(contents::describe);
  }

  private static JsonNode read(String file) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    String text = BundledResources.text(ApiContents.class, "openapi/" + file);
    return new ObjectMapper().valueToTree(new Yaml(new SafeConstructor(options)).load(text));
  }

  /** The example moves to the contents that name the schema, where tools look for it. */
  private Schema<?> schema(String name, JsonNode written) {
    ObjectNode schema = ((ObjectNode) written).put("type", "object");
    if (schema.has("example")) {
      examples.put(name, Json31.mapper().convertValue(schema.remove("example"), Object.class));
    }
    for (JsonNode reference : schema.findParents("$ref")) {
      ((ObjectNode) reference).put("$ref", SCHEMAS + reference.get("$ref").asText());
    }
    return Json31.mapper().convertValue(schema, Schema.class);
  }

  private void describe(String path, PathItem item) {
    item.readOperationsMap()
        .forEach(
            (method, operation) -> {
              JsonNode entry = routes.path("operations").path(method + " " + path);
              if (!entry.isMissingNode()) {
                operation.setOperationId(entry.required("id").asText());
                describeRequest(operation, entry);
                describeAnswers(operation, entry.required("answers"));
              }
            });
  }

  private void describeRequest(Operation operation, JsonNode entry) {
    if (entry.has("body")) {
      operation.requestBody(
          new RequestBody()
              .required(!entry.has("optional"))
              .content(content(entry.get("body"), false)));
    } else if (operation.getRequestBody() != null) {
      ObjectNode usual = Json31.mapper().createObjectNode();
      operation.getRequestBody().getContent().keySet().forEach(usual::putNull);
      operation.getRequestBody().setContent(content(usual, false));
    }
    if (entry.required("answers").has("304")) {
      operation.addParametersItem(
          new Parameter()
              .in("header")
              .name("If-None-Match")
              .description("Answer 304 if this is the version to read.")
              .schema(text()));
    }
    for (Parameter each :
        Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
      JsonNode sample = routes.path("parameters").path(each.getName());
      // Swagger UI would send the example of an optional parameter unasked.
      if (sample.isTextual() && Boolean.TRUE.equals(each.getRequired())) {
        each.setExample(sample.asText());
      } else if (sample.isTextual()) {
        each.setDescription(each.getDescription() + " Example: `" + sample.asText() + "`");
      }
    }
  }

  private void describeAnswers(Operation operation, JsonNode answers) {
    Map<String, ApiResponse> all = new TreeMap<>(operation.getResponses());
    all.remove("200");
    all.putIfAbsent("401", new ApiResponse().description("The server asks for a known token"));
    all.putIfAbsent("403", new ApiResponse().description("Not with this token, or from this site"));
    all.put("default", new ApiResponse().description("Any other failure"));
    if (all.containsKey("202")) {
      all.get("202")
          .addHeaderObject("Location", header("Location"))
          .content(new Content().addMediaType(ContentNegotiation.JSON, json("Job")));
    }
    answers.forEachEntry((status, answer) -> all.put(status, answer(answer)));
    ApiResponses responses = new ApiResponses();
    all.forEach(
        (status, response) ->
            responses.addApiResponse(
                status, status.compareTo("400") < 0 ? response : problem(status, response)));
    operation.setResponses(responses);
  }

  private ApiResponse answer(JsonNode entry) {
    ApiResponse response = new ApiResponse().description(entry.required("description").asText());
    entry
        .path("headers")
        .forEach(name -> response.addHeaderObject(name.asText(), header(name.asText())));
    return entry.has("content") ? response.content(content(entry.get("content"), true)) : response;
  }

  private ApiResponse problem(String status, ApiResponse response) {
    HttpStatus known =
        status.equals("default")
            ? HttpStatus.INTERNAL_SERVER_ERROR
            : HttpStatus.valueOf(Integer.parseInt(status));
    if (known == HttpStatus.UNAUTHORIZED || known == HttpStatus.SERVICE_UNAVAILABLE) {
      String name = known == HttpStatus.UNAUTHORIZED ? "WWW-Authenticate" : "Retry-After";
      response.addHeaderObject(name, header(name));
    }
    ObjectNode example =
        Json31.mapper()
            .createObjectNode()
            .put("type", "about:blank")
            .put("title", known.getReasonPhrase())
            .put("status", known.value())
            .put("detail", response.getDescription());
    return response.content(
        new Content().addMediaType("application/problem+json", json(PROBLEM).example(example)));
  }

  private Header header(String name) {
    JsonNode entry = routes.required("headers").required(name);
    return new Header()
        .description(entry.required("description").asText())
        .example(entry.required("sample").asText())
        .schema(text());
  }

  private Content content(JsonNode types, boolean isAnswer) {
    Content content = new Content();
    types.forEachEntry((type, value) -> content.addMediaType(type, media(type, value, isAnswer)));
    return content;
  }

  private MediaType media(String type, JsonNode value, boolean isAnswer) {
    if (value.isTextual()) {
      return json(value.asText());
    }
    if (value.isArray()) {
      MediaType item = json(value.get(0).asText());
      Schema<?> list = new JsonSchema().types(Set.of("array"));
      list.setItems(item.getSchema());
      return new MediaType().schema(list).example(List.of(item.getExample()));
    }
    JsonNode sample = value.isNull() ? routes.path("samples").path(type) : value.path("sample");
    return new MediaType()
        .schema(isAnswer && !READ_AS_TEXT.contains(type) ? text().format("binary") : text())
        .example(sample.textValue());
  }

  private MediaType json(String schema) {
    return new MediaType()
        .schema(new JsonSchema().$ref(SCHEMAS + schema))
        .example(examples.get(schema));
  }

  private static Schema<?> text() {
    return new JsonSchema().types(Set.of("string"));
  }
}
