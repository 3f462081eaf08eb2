package org.ontoevolve.internal.rest;

import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.store.StoreException;
import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.stereotype.Component;

/** Whether the store's database answers. Readiness depends on it, and liveness does not. */
@Component("database")
final class DatabaseHealth implements HealthIndicator {
  private final KnowledgeBases knowledgeBases;

  DatabaseHealth(KnowledgeBases knowledgeBases) {
    this.knowledgeBases = knowledgeBases;
  }

  @Override
  public Health health() {
    try {
      knowledgeBases.count();
      return Health.up().build();
    } catch (StoreException away) {
      return Health.down().build();
    }
  }
}
