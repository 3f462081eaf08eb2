package org.ontoevolve.internal.store;

import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Patch;

/** All that the history holds of one version. The first has no patch, and always a setup. */
public record VersionRecord(
    VersionSummary version,
    @Nullable Patch patch,
    @Nullable RequestText request,
    @Nullable String report,
    @Nullable KbSetup setup,
    @Nullable MergeSource merged) {}
