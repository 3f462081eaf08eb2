package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.BranchMerge;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.operation.OperationSettings;
import org.springdoc.core.annotations.ParameterObject;

/** How the conflicts of a merge are settled. */
@ParameterObject
record MergeParameters(
    @Parameter(
            description =
                "Renumber colliding terms, redirect references to a replaced term, and mend new violations.")
        boolean resolve,
    @Parameter(
            description =
                "The side that wins where a person would have to choose. Ours is the branch that is merged into.")
        @Nullable MergeSide prefer,
    @Parameter(
            description =
                "The side whose colliding terms get new identifiers. With resolve, the default is theirs.")
        @Nullable MergeSide renumber,
    @Parameter(description = "The numbers, as FIRST-LAST, from which those identifiers come.")
        @Nullable String idRange,
    @Parameter(description = "Keep a mending away from a term, a namespace or a triple with *.")
        List<String> protect,
    @Parameter(description = "The locks that a mending may open, with commas between.")
        List<String> allow) {

  BranchMerge merge(boolean markdown) {
    OperationSettings settings = OperationSettings.defaults().withAllowed(allow);
    settings = idRange == null ? settings : settings.withIdRange(idRange);
    for (String what : protect) {
      settings = settings.withProtected(what);
    }
    MergeChoices choices = MergeChoices.NONE.preferring(prefer).renumbering(renumber);
    return new BranchMerge(resolve ? choices.resolving() : choices, settings, markdown);
  }
}
