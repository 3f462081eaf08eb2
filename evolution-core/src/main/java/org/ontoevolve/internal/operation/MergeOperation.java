package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.change.ChangeRequestBuilder;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.merge.MergedStatements;
import org.ontoevolve.internal.merge.ThreeWayMerge;
import org.ontoevolve.internal.mergecheck.ClashMending;
import org.ontoevolve.internal.mergecheck.EditClash;
import org.ontoevolve.internal.mergecheck.FactChecker;
import org.ontoevolve.internal.mergecheck.MergeViolations;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementrequest.StatementChange;
import org.ontoevolve.internal.statementsearch.EditPolicy;
import org.ontoevolve.internal.time.Deadline;

/**
 * Merges two versions of a document: joins their statements, checks the result, and mends its new
 * violations or leaves them as conflicts.
 */
public final class MergeOperation {
  /** A merged document with what its checkers say of it. */
  private record Checked(
      LoadedKb kb, StatementGraph graph, int inherited, List<EditClash> clashes) {
    Patch patchTo(StatementGraph result) {
      return StatementChange.none(kb.kb(), graph).patchTo(result);
    }
  }

  private final MergeDocuments documents;
  private final MergeChoices choices;
  private final MergedStatements statements;
  private final OperationSettings settings;
  private final Deadline deadline;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Optional<ClashMending> mending = Optional.empty();
  private boolean cutShort;

  private MergeOperation(
      MergeDocuments documents,
      MergeChoices choices,
      MergedStatements statements,
      OperationSettings settings) {
    this.documents = documents;
    this.choices = choices;
    this.statements = statements;
    this.settings = settings;
    this.deadline = settings.startClock();
  }

  /**
   * Merges documents in memory. New identifiers are minted as the settings say.
   *
   * @param index indexes the merged document under its constraints, and keeps its blank labels
   */
  public static MergeOutcome merge(
      MergeDocuments documents,
      MergeChoices choices,
      Function<Document, LoadedKb> index,
      OperationSettings settings) {
    Function<List<Quad>, MergedStatements> join =
        imports ->
            ThreeWayMerge.of(
                documents.base(),
                documents.ours(),
                documents.theirs(),
                new MergeChoices(
                    choices.resolve(),
                    choices.prefer(),
                    choices.renumber(),
                    settings.minting,
                    imports));
    MergedStatements statements = join.apply(List.of());
    LoadedKb kb = index.apply(documents.ours().apply(statements.patch()));
    if (!statements.conflicts().isEmpty() && !kb.imports().quads().isEmpty()) {
      // Only now are the imports known, which have identifiers and replacements too.
      statements = join.apply(kb.imports().quads());
      kb = kb.holding(documents.ours().apply(statements.patch()));
    }
    return new MergeOperation(documents, choices, statements, settings).finish(kb);
  }

  private MergeOutcome finish(LoadedKb joined) {
    warnings.addAll(joined.warnings());
    warnings.addAll(statements.warnings());
    EditPolicy policy = policy(joined);
    Checked checked;
    try {
      checked = check(joined, choices.resolve() ? policy : null, deadline);
    } catch (Deadline.Expired expired) {
      return outcome(joined, statements.patch(), List.of(), OptionalInt.empty());
    }
    Patch patch = statements.patch();
    if (mending.isPresent()) {
      Patch mended = checked.patchTo(mending.get().graph());
      patch = PatchSequence.of(patch, mended);
      // This admits the search's result, and finds the edits behind what it had to leave.
      checked = check(joined.apply(mended), null, Deadline.none());
    }
    List<MergeOutcome.OpenClash> open = new ArrayList<>();
    for (EditClash clash : checked.clashes()) {
      Patch ours = decided(checked, List.of(clash), MergeSide.OURS);
      Patch theirs = decided(checked, List.of(clash), MergeSide.THEIRS);
      open.add(
          new MergeOutcome.OpenClash(
              clash, PatchSequence.of(new Patch(ours.added(), ours.deleted()), theirs)));
    }
    if (!open.isEmpty()) {
      patch = PatchSequence.of(patch, decided(checked, checked.clashes(), MergeSide.OURS));
    }
    return outcome(checked.kb(), patch, open, OptionalInt.of(checked.inherited()));
  }

  private static Patch decided(Checked checked, List<EditClash> clashes, MergeSide kept) {
    return checked.patchTo(EditClash.decided(checked.graph(), clashes, kept));
  }

  /** Finds the clashes, and with a policy also searches for their mending. */
  private Checked check(LoadedKb kb, @Nullable EditPolicy policy, Deadline until) {
    Document document = kb.document();
    StatementGraph graph =
        kb.statements()
            .map(StatementKb::graph)
            .orElseGet(() -> StatementGraph.of(document, kb.imports().document()));
    Function<List<StatementChecker>, Checked> work =
        checkers -> {
          MergeViolations violations =
              new MergeViolations(
                  document, graph, checkers, side -> documents.asMerged(statements, side), until);
          List<EditClash> clashes = violations.clashes();
          if (policy != null && !clashes.isEmpty()) {
            mending = ClashMending.search(violations, clashes, policy, choices.prefer(), until);
            cutShort = until.expired();
          }
          return new Checked(kb, graph, violations.inherited(), clashes);
        };
    return kb.statements().isPresent()
        ? kb.statements().get().withCheckers(until, work)
        : work.apply(List.of(new FactChecker(kb.kb(), graph)));
  }

  /** A fact profile has no locks. Protections are read even if nothing needs mending. */
  private EditPolicy policy(LoadedKb kb) {
    List<Protection> protections = new ArrayList<>();
    for (OperationSettings.Protector each : settings.protectors) {
      protections.addAll(
          each.read(ChangeRequestBuilder.build(kb.kb(), List.of(), false), true, warnings::add));
    }
    return new EditPolicy(
        settings.ordering,
        Prefixes.of(kb.kb().quads()),
        kb.statements().isPresent() ? settings.allowed : EnumSet.allOf(EditLock.class),
        new StatementProtections(protections),
        kb.constraints().statementProfile().equals(Optional.of(StatementProfile.OBO)));
  }

  private MergeOutcome outcome(
      LoadedKb kb, Patch patch, List<MergeOutcome.OpenClash> open, OptionalInt inherited) {
    return new MergeOutcome(
        documents,
        choices,
        statements,
        kb,
        patch,
        open,
        mending,
        inherited,
        cutShort,
        List.copyOf(warnings));
  }
}
