package org.ontoevolve.internal.kgcl;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.idrange.IdSpace;
import org.ontoevolve.internal.idrange.IdSpaceFinder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * Tries statements one by one with the real reader, tells what each does to the triples, and takes
 * it back on request. Concepts are treated as in a thesaurus.
 */
public final class KgclRehearsal {
  /** The triples that a trial took and gave. */
  public record TripleEffect(Set<Triple> deleted, Set<Triple> added) {}

  private static final Pattern SAFE_NAME =
      Pattern.compile("[\\w.-]*+:(?!//)[\\p{L}\\p{N}_./#%:-]*+");

  private final KgclWorkspace workspace;
  private final TermOrigins origins;
  private final KgclNames names;
  private final TermHabits habits;
  private final KgclGrammar grammar;
  private final Map<Node, String> spelled = new HashMap<>();
  private TripleEffect effect = new TripleEffect(new LinkedHashSet<>(), new LinkedHashSet<>());
  private Set<Node> trustedBefore = Set.of();

  public KgclRehearsal(Kb kb) {
    workspace =
        new KgclWorkspace(kb, List.of(), false, true, ChangeReader.newBlanks("KGCL", kb.quads()));
    origins = new TermOrigins(new IdSpaceFinder(kb.quads()), "change", () -> 0);
    names = new KgclNames(workspace, kb.quads(), origins);
    habits = new TermHabits(workspace, names, origins);
    grammar = new KgclGrammar(workspace, names, habits, origins);
    workspace.listen(this::note);
  }

  private void note(RequestedEdit edit) {
    if (edit instanceof RequestedEdit.Add add && !effect.deleted().remove(add.triple())) {
      effect.added().add(add.triple());
    } else if (edit instanceof RequestedEdit.Delete gone && !effect.added().remove(gone.triple())) {
      effect.deleted().add(gone.triple());
    }
  }

  /**
   * Applies some lines. It leaves nothing changed and gives no effect if they do not fit, or if
   * they take a statement from another term, which is for a profile to allow.
   */
  public Optional<TripleEffect> attempt(String lines) {
    begin();
    KgclStatements statements = new KgclStatements(lines);
    boolean fits = true;
    try {
      for (List<KgclWord> next = statements.next(); !next.isEmpty(); next = statements.next()) {
        grammar.apply(next);
      }
    } catch (KgclFault misfit) {
      fits = false;
    }
    if (workspace.retirements().takeSideEffects() || !fits) {
      undo();
      return Optional.empty();
    }
    return Optional.of(effect);
  }

  /** Gives a created term what the reader gives it at the end of a change. */
  public TripleEffect complete(Node term) {
    begin();
    habits.complete(term);
    grammar.complete(term);
    return effect;
  }

  private void begin() {
    effect = new TripleEffect(new LinkedHashSet<>(), new LinkedHashSet<>());
    trustedBefore = Set.copyOf(workspace.trusted());
  }

  /** Takes back the last attempt or completion. */
  public void undo() {
    TripleEffect last = effect;
    workspace.trusted().retainAll(trustedBefore);
    begin();
    last.added().forEach(workspace::delete);
    last.deleted().forEach(triple -> workspace.add(triple, null));
  }

  /** The triples as they are now. */
  public TripleLookup triples() {
    return TripleLookup.matching(workspace::find);
  }

  /** Whether a statement can name a term without more ado. */
  public boolean knows(Node term) {
    return BuiltInTerms.isBuiltIn(term) || workspace.mentions(term);
  }

  /** Whether the reader takes a triple and its mirror image for one edge. */
  public static boolean holdsBothWays(Triple triple) {
    return AxiomStatements.SYMMETRIC.contains(triple.getPredicate())
        && triple.getSubject().isURI()
        && triple.getObject().isURI();
  }

  public boolean knowsConcepts() {
    return workspace.knowsConcepts();
  }

  /** Whether a term is numbered in another id space than the file's own. */
  public boolean isForeign(Node term) {
    return IdSpace.of(term).isPresent() && !origins.isOwn(term);
  }

  /** The short name of a term if that reads back as one word for it, and else its IRI. */
  public String name(Node term) {
    return spelled.computeIfAbsent(
        term,
        unused -> {
          String name = names.name(term);
          return term.isURI() && SAFE_NAME.matcher(name).matches() && names.iri(name).equals(term)
              ? name
              : NTriples.term(term);
        });
  }
}
