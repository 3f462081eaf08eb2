package org.ontoevolve.internal.rest;

import org.ontoevolve.internal.history.KnowledgeBases;
import org.springframework.boot.actuate.health.AbstractHealthIndicator;
import org.springframework.boot.actuate.health.Health;
import org.springframework.stereotype.Component;

/** Names what is set aside. It stays up, since taking the server away would stop the others too. */
@Component("knowledgeBasesHealthIndicator")
final class DamageHealth extends AbstractHealthIndicator {
  private final KnowledgeBases knowledgeBases;

  DamageHealth(KnowledgeBases knowledgeBases) {
    this.knowledgeBases = knowledgeBases;
  }

  @Override
  protected void doHealthCheck(Health.Builder health) {
    health.up().withDetail("damaged", knowledgeBases.damaged());
  }
}
