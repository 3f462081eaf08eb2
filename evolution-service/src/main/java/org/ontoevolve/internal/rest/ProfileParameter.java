package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.KbConstraints;
import org.springdoc.core.annotations.ParameterObject;

/** The profile that a request names, if any. */
@ParameterObject
record ProfileParameter(
    @Parameter(
            schema =
                @Schema(
                    allowableValues = {
                      "rdfs",
                      "owl",
                      "strict",
                      "rdfs,ontoclean",
                      "owl,ontoclean",
                      "strict,ontoclean",
                      "el",
                      "obo",
                      "skos",
                      "shacl",
                      "auto"
                    }),
            description =
                "The built-in constraints. The default is rdfs, or the profile in force."
                    + " auto picks one by the content, and that is stored.")
        @Nullable String profile) {
  /** Its name in lower case. An unknown one is refused. */
  @Nullable String checked() {
    Optional<String> name = Optional.ofNullable(profile).map(text -> text.toLowerCase(Locale.ROOT));
    name.ifPresent(KbConstraints::profile);
    return name.orElse(null);
  }
}
