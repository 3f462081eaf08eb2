package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.springdoc.core.annotations.ParameterObject;

/** The term that a request asks about. */
@ParameterObject
record TermParameter(
    @Parameter(description = "An IRI, a prefixed name, or a blank node's label.")
        @Nullable String term) {
  String required() {
    if (term == null) {
      throw new InputException("give 'term': an IRI or a prefixed name");
    }
    return term;
  }
}
