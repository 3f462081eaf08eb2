package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.ontoevolve.internal.rest.Client.TYPE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rest.Client.Reply;
import org.ontoevolve.testing.Case;

class CidocTest {
  @TestFactory
  Stream<DynamicTest> changesOverHttpCostWhatTheReferenceSays() throws IOException {
    List<Case> cases = Case.shared("cidoc");
    String kb = Client.freshPath();
    return cases.stream().map(example -> dynamicTest(example.id(), () -> check(example, kb)));
  }

  /** Each case replaces the graph of the one before, which differs from it a little. */
  private static void check(Case example, String kb) throws IOException {
    Client client = Servers.shared();
    ByteArrayOutputStream rdf = new ByteArrayOutputStream();
    RdfWriter.stream(example.kb().document(), Syntax.NTRIPLES, rdf);
    long before =
        client
            .put(kb + "?profile=" + example.json().get("profile").getAsString(), rdf.toByteArray())
            .number("version");
    Reply reply =
        client.post(
            kb + "/changes",
            example.json().get("change").getAsString(),
            TYPE,
            "application/rdf-patch");
    if (example.isInfeasible()) {
      assertThat(reply.is(409).string("outcome")).isEqualTo("infeasible");
      assertThat(client.version(kb)).isEqualTo(before);
      return;
    }
    assertThat(reply.is(200).string("status")).isEqualTo("optimal");
    assertThat(reply.at("counts"))
        .isEqualTo(example.json().getAsJsonObject("expect").get("counts"));
    Set<String> expected = new HashSet<>(rdf.toString(UTF_8).lines().toList());
    reply.strings("patch.deleted").forEach(expected::remove);
    expected.addAll(reply.strings("patch.added"));
    assertThat(Set.copyOf(client.lines(kb + "/graph"))).isEqualTo(expected);
    assertThat(client.get(kb).string("valid")).isEqualTo("true");
  }
}
