package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.ontoevolve.internal.history.LiveKb;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Adds the headers and statuses that follow from a route's arguments to what springdoc finds by
 * itself. {@link ApiContents} fills in the schemas and examples.
 */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
  static {
    SpringDocUtils.getConfig()
        .addRequestWrapperToIgnore(RouteRequest.class, LiveKb.class)
        .addSimpleTypesForParameterObject(Duration.class, Instant.class)
        .replaceWithSchema(Duration.class, schema("number"))
        .replaceWithSchema(Instant.class, schema("string"));
  }

  @Bean
  OpenAPI openApi(ServerSettings settings) {
    String version =
        Objects.requireNonNullElse(
            RunningServer.class.getPackage().getImplementationVersion(), "unpackaged");
    OpenAPI api =
        new OpenAPI()
            .info(
                new Info()
                    .title("OntoEvolve")
                    .version(version)
                    .description(
                        "Versioned RDF/S knowledge bases that no change request can make invalid."));
    api.components(
        new Components()
            .addSecuritySchemes(
                "token", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer")));
    return settings.tokens().isEmpty()
        ? api
        : api.addSecurityItem(new SecurityRequirement().addList("token"));
  }

  @Bean
  OperationCustomizer headersBodiesAndAnswers() {
    return (operation, route) -> {
      List<Class<?>> takes = List.of(route.getMethod().getParameterTypes());
      ApiResponses responses = operation.getResponses();
      // Routes return finished bytes, which would be described as Base64.
      responses.values().forEach(response -> response.setContent(null));
      responses.addApiResponse("400", problem("Bad input"));
      responses.addApiResponse("404", problem("No such knowledge base, or no such part of it"));
      if (operation.getParameters() != null) {
        operation.getParameters().forEach(ApiDescription::asWrittenInAnAddress);
      }
      if (takes.contains(LiveKb.class)) {
        describeKb(operation);
      }
      if (takes.contains(RunParameters.class)) {
        describeRun(responses);
      }
      if (takes.contains(NoteParameters.class)) {
        describeWrite(operation);
      }
      if (takes.contains(LiveRoutes.StreamParameters.class)) {
        describeStream(operation);
      }
      BodyTypes body = route.getMethodAnnotation(BodyTypes.class);
      if (body != null) {
        describeBody(operation, body);
      }
      return operation;
    };
  }

  /** A parameter that is left out is not null, and a choice is written in lower case. */
  private static void asWrittenInAnAddress(Parameter parameter) {
    Set<?> types = parameter.getSchema().getTypes();
    if (types != null) {
      types.remove("null");
    }
    List<?> choices = parameter.getSchema().getEnum();
    if (choices != null) {
      List<String> names =
          choices.stream()
              .filter(Objects::nonNull)
              .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
              .toList();
      parameter.setSchema(new StringSchema()._enum(names));
    }
  }

  private static void describeKb(Operation operation) {
    operation
        .addParametersItem(header("branch", BranchParameter.DESCRIPTION).in("query"))
        .getParameters()
        .add(0, header("name", "The knowledge base.").in("path").required(true));
  }

  private static void describeRun(ApiResponses responses) {
    responses.addApiResponse(
        "202", new ApiResponse().description("Accepted as a job, which Location names"));
  }

  private static void describeWrite(Operation operation) {
    operation
        .addParametersItem(header("If-Match", "Go ahead only if this is the latest version."))
        .addParametersItem(
            header("Idempotency-Key", "The same request with the same key takes effect once."))
        .getResponses()
        .addApiResponse(
            "409", problem("Infeasible or invalid, with the report's fields; or a key used twice"))
        .addApiResponse("412", problem("The knowledge base has moved on"))
        .addApiResponse("503", problem("Busy, or out of time"));
  }

  private static void describeBody(Operation operation, BodyTypes types) {
    Content content = new Content();
    for (String type : types.value()) {
      content.addMediaType(type, new MediaType());
    }
    operation
        .requestBody(new RequestBody().required(true).content(content))
        .getResponses()
        .addApiResponse("413", problem("Too large"))
        .addApiResponse("415", problem("Not a type that this route takes"));
  }

  private static void describeStream(Operation operation) {
    operation
        .addParametersItem(header(LiveRoutes.LAST_EVENT, "Takes the place of 'after'."))
        .getResponses()
        .addApiResponse("503", problem("Too many listeners, out of time, or stopping"));
  }

  private static ApiResponse problem(String description) {
    return new ApiResponse().description(description);
  }

  private static Parameter header(String name, String description) {
    return new Parameter()
        .in("header")
        .name(name)
        .description(description)
        .schema(schema("string"));
  }

  private static Schema<?> schema(String type) {
    Schema<Object> schema = new Schema<>();
    schema.addType(type);
    return schema;
  }
}
