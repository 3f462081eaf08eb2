package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.mergetext.MarkerStyle;
import org.ontoevolve.internal.operation.FileMerge;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.operation.MergeFiles;
import org.ontoevolve.internal.operation.OperationSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a merge is checked, and how its conflicts are settled. */
final class MergeOptions {
  @Option(
      names = "--resolve",
      description =
          "Renumber colliding terms, redirect references to a replaced term, and mend the violations that the merge brings.")
  private boolean resolve;

  @Option(
      names = "--prefer",
      paramLabel = "ours|theirs",
      description = "The side that wins where a person has to choose, and in a tie of --resolve.")
  private @Nullable MergeSide prefer;

  @Option(
      names = "--renumber",
      paramLabel = "ours|theirs",
      description =
          "Where both sides gave one identifier to different terms, give this side's term a new one (with --resolve, theirs is the default).")
  private @Nullable MergeSide renumber;

  @Option(
      names = "--id-range",
      paramLabel = "FIRST-LAST|NAME",
      description =
          "Where the new identifiers come from: a range of numbers, or its owner in the -idranges.owl file beside OURS. By default they follow the highest.")
  private @Nullable String idRange;

  @Option(
      names = "--profile",
      paramLabel = "auto|el|obo|skos|shacl|rdfs|owl|strict",
      description = "What the result is checked by (default: auto, which picks by the content).")
  private String profile = "auto";

  @Mixin private ShapesOptions shapes = new ShapesOptions();

  @Option(
      names = "--constraints",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Your own rules and constraints.")
  private List<Path> constraintFiles = new ArrayList<>();

  @Option(
      names = "--catalog",
      paramLabel = "FILE|auto|none",
      description =
          "Read the imports from the files that an XML catalog names. auto: the catalog-v001.xml beside OURS, and the default under el, obo, skos and shacl.")
  private @Nullable String catalog;

  @Mixin private ProtectionOptions protections = new ProtectionOptions();
  @Mixin private TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin private ContextOption contexts = new ContextOption();

  /** The files, which may be temporary copies of the one at a path. */
  MergeFiles files(Path base, Path ours, Path theirs, @Nullable Path path, MarkerStyle markers) {
    return new MergeFiles(
        base,
        ours,
        theirs,
        path,
        markers,
        contexts.files(),
        catalog == null ? null : CatalogChoice.parse(catalog));
  }

  /** Merges. Under git either side may be the published one, so none is renumbered by default. */
  FileMerge merge(MergeFiles files, boolean underGit, PrintWriter err) {
    OperationSettings given = timeLimit.applyTo(protections.applyTo(OperationSettings.defaults()));
    OperationSettings settings = idRange == null ? given : given.withIdRange(idRange);
    MergeChoices named = MergeChoices.NONE.preferring(prefer).renumbering(renumber);
    MergeChoices resolved = resolve ? named.resolving() : named;
    MergeChoices choices = underGit ? resolved.renumbering(renumber) : resolved;
    KbConstraints constraints = constraints();
    return ProgressDisplay.during(
        "Merging", err, () -> new FileMerge(files, constraints, choices, settings));
  }

  private KbConstraints constraints() {
    KbConstraints constraints = shapes.constraints(profile);
    for (Path file : constraintFiles) {
      constraints = constraints.with(file);
    }
    return constraints;
  }
}
