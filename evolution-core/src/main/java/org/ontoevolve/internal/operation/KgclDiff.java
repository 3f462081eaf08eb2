package org.ontoevolve.internal.operation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.kgcldiff.KgclDrafter;
import org.ontoevolve.internal.kgcldiff.KgclDrafter.KgclDraft;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.UnreadImports;

/**
 * The difference between two documents as a change in KGCL, with what came of applying it.
 *
 * @param options those with which {@code evolve} applied it
 * @param left how the result differs from the later document; all differences if there is none
 * @param refusal why {@code evolve} gave no result
 */
public record KgclDiff(
    KgclDraft draft,
    String options,
    DocumentDiff rest,
    StatementChanges left,
    Optional<String> refusal) {
  private static final int MAX_DRAFTS = 3;

  /** Drafts the change, and applies it in memory as {@code evolve} would. */
  public static KgclDiff of(Document before, Document after) {
    return new Trials(before, after).best();
  }

  /** The number of statements that the change does not get right. */
  public int leftCount() {
    return left.deleted().size() + left.added().size() + left.reannotated().size();
  }

  /** The RDF Patch that leads from the change's result to the later document. */
  public String restAsPatch() {
    return left.isEmpty() ? "" : RdfWriter.patchText(rest.patch());
  }

  /** Whether applying it gave exactly the statements of the later document. */
  public boolean isComplete() {
    return refusal.isEmpty() && left.isEmpty();
  }

  private boolean isBetterThan(KgclDiff other) {
    return refusal.isEmpty() && (other.refusal.isPresent() || leftCount() < other.leftCount());
  }

  /** Applies drafts with the default options, and with others where those fall short. */
  private static final class Trials {
    private final Document before;
    private final Document after;
    private final StatementChanges changes;
    private final LoadedKb facts;
    private final Map<String, LoadedKb> statements = new HashMap<>();
    private OperationSettings settings = OperationSettings.defaults();
    private String options = "--profile rdfs";

    Trials(Document before, Document after) {
      this.before = before;
      this.after = after;
      this.changes = StatementChanges.between(before, after);
      this.facts = LoadedKb.of(before, KbConstraints.profile("rdfs"));
      if (!facts.isValid()) {
        settings = settings.withViolations(OperationSettings.Violations.KEEP);
        options += " --keep-violations";
      }
    }

    /** A later document may break the profile that suits it, and then only another leaves it be. */
    private List<String> statementProfiles() {
      return Stream.of(ProfileChoice.of(before).profile(), "el", "skos")
          .filter(name -> StatementProfile.named(name).isPresent())
          .distinct()
          .toList();
    }

    KgclDiff best() {
      KgclDrafter drafter = new KgclDrafter(facts.kb(), after, changes);
      KgclDiff best = apply(drafter.draft());
      for (int count = 1; count < MAX_DRAFTS && drafter.learn(best.left()); count++) {
        KgclDiff next = apply(drafter.draft());
        best = next.isBetterThan(best) ? next : best;
      }
      return best;
    }

    private KgclDiff apply(KgclDraft draft) {
      KgclDiff best = apply(draft, facts, settings, options);
      if (hasSideEffects(best)) {
        OperationSettings drop = settings.withImplied(OperationSettings.Implied.DROP);
        KgclDiff next = apply(draft, facts, drop, options + " --implied drop");
        best = next.isBetterThan(best) ? next : best;
      }
      for (String profile : hasSideEffects(best) ? statementProfiles() : List.<String>of()) {
        LoadedKb kb =
            statements.computeIfAbsent(
                profile, it -> LoadedKb.of(before, KbConstraints.profile(it)));
        String catalog = before.mentions(UnreadImports.IMPORTS) ? " --catalog none" : "";
        KgclDiff next =
            apply(draft, kb, OperationSettings.defaults(), "--profile " + profile + catalog);
        best = next.isBetterThan(best) ? next : best;
        if (!hasSideEffects(best)) {
          break;
        }
      }
      return best;
    }

    /** Whether the result is wrong in more than the draft leaves unsaid. */
    private boolean hasSideEffects(KgclDiff diff) {
      return diff.refusal().isPresent()
          || diff.leftCount() > diff.draft().unsaid()
          || !changes.deleted().keySet().containsAll(diff.left().deleted().keySet())
          || !changes.added().keySet().containsAll(diff.left().added().keySet());
    }

    private KgclDiff apply(KgclDraft draft, LoadedKb kb, OperationSettings given, String words) {
      String refusal;
      try {
        ChangeOutcome outcome =
            ChangeOperation.evolve(kb, ChangeScript.empty().withKgcl(draft.text()), given);
        if (outcome.status().isSuccess()) {
          DocumentDiff rest = DocumentDiff.of(outcome.document(), after);
          StatementChanges left = StatementChanges.between(rest.before(), rest.after());
          return new KgclDiff(draft, words, rest, left, Optional.empty());
        }
        refusal = "its status is " + outcome.status().name().toLowerCase(Locale.ROOT);
      } catch (InputException misfit) {
        refusal = String.valueOf(misfit.getMessage());
      }
      return new KgclDiff(
          draft, words, DocumentDiff.of(before, after), changes, Optional.of(refusal));
    }
  }
}
