package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.store.StoredKb;
import org.springdoc.core.annotations.ParameterObject;

/** The branch that a request is about. Every route that takes a {@link LiveKb} has it. */
@ParameterObject
record BranchParameter(@Parameter(description = DESCRIPTION) @Nullable String branch) {
  static final String DESCRIPTION = "The branch to read or change. The default is main.";

  String name() {
    return Objects.requireNonNullElse(branch, StoredKb.MAIN);
  }

  boolean isMain() {
    return name().equals(StoredKb.MAIN);
  }

  /** The address of something that belongs to a branch, whose name needs no escaping. */
  static String address(LiveKb kb, String rest) {
    return "/kbs/" + kb.name() + rest + (kb.isMain() ? "" : "?branch=" + kb.branchName());
  }
}
