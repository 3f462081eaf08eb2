package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.rest.Client.Reply;

class RouteParametersTest {
  private static final String FORM = "application/x-www-form-urlencoded";

  private final Client client = Servers.shared();
  private final String kb = client.kb(":x a :A .");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /terms?limit=0x10           | 'limit' takes a whole number, not '0x10'
          /terms?offset=-1            | 'offset' takes a whole number, not '-1'
          /terms?kind=thing           | 'kind' takes class or property or individual, not 'thing'
          /terms/roots?kind=individual| 'kind' takes class or property
          /graph?implied=yes          | 'implied' takes true or false, not 'yes'
          /graph?version=             | 'version' takes the number of a version, not ''
          /graph?version=1&VERSION=2  | 'version' is given twice, with different values
          /graph?at=noon              | 'at' takes a date or time such as
          /sparql?time-limit=soon     | 'timeLimit' takes a number of seconds, not 'soon'
          /versions/x                 | the address takes the number of a version, not 'x'
          /diff?until=1               | unknown parameter 'until'; this route takes from, to
          /jobs?format=json           | unknown parameter 'format'; this route takes branch
          """)
  void aBadParameterIsRefusedByItsName(String address, String detail) {
    assertThat(client.get(kb + address).is(400).string("detail")).startsWith(detail);
  }

  @Test
  void aHeaderIsNeverTakenForAParameter() {
    assertThat(client.get(kb + "/diff", "From", "editor@example.org").is(200).number("from"))
        .isEqualTo(1);
  }

  @Test
  void aCommaDoesNotSplitARepeatableParameter() {
    Reply reply = client.post("/kernels?new=r(a,b)&new=r(b,c)", "p(a).", Client.TYPE, FORM);
    assertThat(reply.is(200).string("dlgp")).contains("p(a)", "r(a,b)", "r(b,c)");
  }

  @Test
  void aSparqlFormGivesAnyParameterAndMayLeaveSomeEmpty() {
    String form = "update=CLEAR+ALL&version=&maxLevel=&message=emptied";

    client.post(kb + "/sparql", form + "&dry_run", Client.TYPE, FORM).is(200);
    assertThat(client.version(kb)).isEqualTo(1);

    client.post(kb + "/sparql", form, Client.TYPE, FORM).is(200);
    assertThat(client.get(kb + "/versions/2").string("message")).isEqualTo("emptied");
  }

  @Test
  void aNoteInTheBodyMayNotContradictTheAddress() {
    Reply reply = client.post(kb + "/repair?author=a", "{\"author\": \"b\"}");
    assertThat(reply.is(400).string("detail")).contains("'author' is given twice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          strategy  | "enum":["focused","levels","direct"]
          timeLimit | "type":"number"
          effective | "type":"string"
          dryRun    | "type":"boolean"
          maxLevel  | "type":"integer"
          protect   | "type":"array"
          """)
  void theDescriptionTypesAParameterAsItIsRead(String name, String schema) {
    Reply api = client.get("/v3/api-docs").is(200);
    JsonObject parameter =
        api.at("paths./kbs/{name}/changes.post.parameters").getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(each -> each.get("name").getAsString().equals(name))
            .findFirst()
            .orElseThrow();

    assertThat(parameter.get("schema").toString()).contains(schema);
    assertThat(parameter.get("description").getAsString()).isNotBlank();
    assertThat(parameter.toString()).doesNotContain("\"required\":true");
  }
}
