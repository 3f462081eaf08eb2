package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AdmissionRoutesTest {
  private static final String LAWS =
"""
prefix : <http://example.org/>
constraint busy: :C(X) -> exists Y: :p(X,Y).
transition immune: remains(:Vaccinated).
""";
  private static final String SCHEMA =
      ":p a rdf:Property . :C a rdfs:Class . :Vaccinated owl:disjointWith :Ill . :v a :Vaccinated . ";
  private static final String TABLE = "subject,predicate,object,belief,disbelief,uncertainty\n";

  private final Client client = Servers.shared();

  /** At version 3, :idle violates the constraint. */
  private String invalidKb() {
    String kb = client.kb(SCHEMA);
    client.put(kb + "/constraints", LAWS).is(200);
    upload(kb, ":idle a :C .");
    return kb;
  }

  private void upload(String kb, String turtle) {
    client.put(kb, Client.PREFIXES + SCHEMA + turtle).is(200);
  }

  @Test
  void aPartialRepairIsCommittedOnlyIfAskedFor() {
    String kb = invalidKb();
    upload(kb, ":idle a :C . :X rdfs:subClassOf :Y . :Y rdfs:subClassOf :X .");
    client.post(kb + "/repair?protect=:idle", "").is(409);
    Client.Reply reply = client.post(kb + "/repair?protect=:idle&partial=true", "").is(200);
    assertThat(reply.string("status")).isEqualTo("partial");
    assertThat(reply.at("left").toString()).contains("idle").doesNotContain("subClassOf");
    assertThat(client.version(kb)).isEqualTo(5);
  }

  @Test
  void aViolationThatWasThereBeforeStopsNeitherARevisionNorAnOpinion() {
    String kb = invalidKb();
    client.post(kb + "/revise?dryRun=true", Client.PREFIXES + ":z a :Ill .").is(200);
    client.post(kb + "/revise", Client.PREFIXES + ":z a :Ill .").is(200);
    client.post(kb + "/opinions", TABLE + "w,a,Ill,0.7,0,0.3\n").is(200);
    assertThat(client.version(kb)).isEqualTo(5);
    assertThat(client.triples(kb + "/graph")).contains("z type Ill", "idle type C");
  }

  @Test
  void aNewViolationOfAConstraintThatIsViolatedAlreadyIsRefusedAndListedAlone() {
    String kb = invalidKb();
    for (String route : List.of("/revise", "/revise?dryRun=true", "/opinions")) {
      Client.Reply reply = client.post(kb + route, Client.PREFIXES + ":lazy a :C .").is(409);
      assertThat(reply.at("violations").toString()).contains("lazy").doesNotContain("idle");
    }
    assertThat(client.version(kb)).isEqualTo(3);
  }

  @Test
  void mendingOneViolationDoesNotPayForAnother() {
    String kb = invalidKb();
    client.post(kb + "/revise", Client.PREFIXES + ":idle :p :v . :lazy a :C .").is(409);
    client.post(kb + "/revise", Client.PREFIXES + ":idle :p :v .").is(200);
  }

  @Test
  void aRestoreMayKeepAViolationButNotBringOneBack() {
    String kb = invalidKb();
    upload(kb, ":idle a :C . :z a :Ill .");
    client.post(kb + "/versions/3/restore", "").is(200);
    upload(kb, ":lazy a :C .");
    client.post(kb + "/versions/3/restore", "").is(409);
  }

  @Test
  void aTransitionStopsEveryKindOfVersionWithTheSameReason() {
    String kb = client.kb(SCHEMA);
    client.put(kb + "/constraints", LAWS).is(200);
    List<Client.Reply> replies =
        List.of(
            client.post(kb + "/changes", "{\"delete\": [\":v a :Vaccinated\"]}"),
            client.post(kb + "/revise", Client.PREFIXES + ":v a :Ill ."),
            client.put(kb, Client.PREFIXES + ":v a :Ill ."));
    for (Client.Reply reply : replies) {
      assertThat(reply.is(409).string("refusal.reason")).isEqualTo("transition");
      assertThat(reply.string("refusal.breaches.0.constraint")).isEqualTo("immune");
    }
    assertThat(client.version(kb)).isEqualTo(2);
  }
}
