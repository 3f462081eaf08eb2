package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The head of {@code openapi/operations.yaml} says what to do when one of these fails. */
class ApiContentsTest {
  private static final Set<String> BODILESS = Set.of("204", "304");
  private static final ServedApi API = new ServedApi(Servers.shared());

  @Test
  void everyOperationHasAReadableNameOfItsOwn() {
    assertThat(API.operations().values().stream().map(each -> each.path("operationId").asText()))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[a-z][A-Za-z]{4,}"));
  }

  @Test
  void everyOperationDescribesItsSuccessesAndFailures() {
    List<String> lacking = new ArrayList<>();
    API.operations()
        .forEach(
            (route, operation) -> {
              JsonNode responses = operation.get("responses");
              if (!responses.has("default")) {
                lacking.add(route + " is not in operations.yaml");
              }
              responses.forEachEntry(
                  (status, answer) -> {
                    if (answer.path("content").isEmpty() != BODILESS.contains(status)) {
                      lacking.add(route + " " + status);
                    }
                  });
            });
    assertThat(lacking).isEmpty();
  }

  @Test
  void everyBodyAndAnswerHasASchemaAndAnExampleThatFitsIt() {
    List<String> faults = new ArrayList<>();
    API.operations()
        .forEach(
            (route, operation) ->
                ServedApi.contents(operation)
                    .forEach(
                        content -> {
                          JsonNode media = content.getValue();
                          String place = route + " " + content.getKey() + ": ";
                          if (media.path("schema").isEmpty() || !media.hasNonNull("example")) {
                            faults.add(place + "no schema or no example");
                          } else {
                            API.faults(media.get("schema"), media.get("example"))
                                .forEach(fault -> faults.add(place + fault));
                          }
                        }));
    assertThat(faults).isEmpty();
  }

  @Test
  void aWriteNamesItsHeaders() {
    JsonNode change = API.operations().get("POST /kbs/{name}/changes");

    assertThat(change.get("parameters").findValuesAsText("name"))
        .contains("If-Match", "Idempotency-Key");
    assertThat(change.at("/responses/200/headers").has("ETag")).isTrue();
    assertThat(change.at("/responses/202/headers").has("Location")).isTrue();
  }
}
