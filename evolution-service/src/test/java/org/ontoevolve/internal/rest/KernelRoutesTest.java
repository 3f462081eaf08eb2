package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rest.Client.Reply;

class KernelRoutesTest {
  private static final String KB = "cat(tom).\n! :- cat(X), dog(X).\n";

  private final Client client = Servers.shared();

  @Test
  void dlgpWithParametersGivesTheReportAndTheResult() {
    Reply reply = client.post("/kernels?new=dog(tom)&newFirst=true", KB).is(200);
    assertThat(reply.strings("kernels.0")).containsExactly("cat(tom)", "dog(tom)");
    assertThat(reply.strings("removed")).containsExactly("cat(tom)");
    assertThat(reply.string("dlgp")).isEqualTo("! :- cat(X), dog(X).\ndog(tom).\n");
  }

  @Test
  void jsonAlsoCarriesWeightsAndQueries() {
    Map<String, Object> request =
        Map.of(
            "kb", KB, "new", List.of("dog(tom)"), "trust", "cat(X) 2", "queries", "?(X) :- cat(X)");
    Reply reply = client.post("/kernels", HttpReplies.GSON.toJson(request)).is(200);
    assertThat(reply.strings("rejected")).containsExactly("dog(tom)");
    assertThat(reply.strings("queries.0.answers.0")).containsExactly("tom");
  }

  @Test
  void eachRefusalHasItsStatus() {
    assertThat(client.post("/kernels", KB + "dog(").is(400).string("detail")).contains("line 3");
    client.post("/kernels", "").is(400);
    client.post("/kernels", "{\"kb\": \"p(a).\", \"nwe\": []}").is(400);
    client.post("/kernels", KB, Client.TYPE, "text/turtle").is(415);
    client.post("/kernels", " ".repeat(Servers.LIMITS.uploadBytes() + 1)).is(413);
    assertThat(client.post("/kernels?unwanted=p(a)", "p(a) :- .").is(409).string("outcome"))
        .isEqualTo("infeasible");
    client.post("/kernels?timeLimit=0", KB).is(503);
  }
}
