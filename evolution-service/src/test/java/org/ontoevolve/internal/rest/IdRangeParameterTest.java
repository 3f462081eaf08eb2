package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.TYPE;

import org.junit.jupiter.api.Test;

class IdRangeParameterTest {
  private final Client client = Servers.shared();

  @Test
  void aChangeMintsFromItsRangeUntilThatIsFull() {
    String kb = client.kb(":T01 a rdfs:Class . :T02 a rdfs:Class .");
    String route = kb + "/changes?idRange=7-7";
    client.post(route, "create class AUTOID:1", TYPE, "text/kgcl").is(200);
    assertThat(client.triples(kb + "/graph")).anyMatch(triple -> triple.startsWith("T07 "));
    client.post(route, "create class AUTOID:1", TYPE, "text/kgcl").is(400);
  }
}
