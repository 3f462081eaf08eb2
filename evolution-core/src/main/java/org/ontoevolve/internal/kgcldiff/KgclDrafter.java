package org.ontoevolve.internal.kgcldiff;

import org.ontoevolve.internal.fact.BuiltInTerms;
import java.util.Comparator;
import java.util.function.Consumer;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.axiom.EntityKinds;
import java.util.function.Function;
import java.util.HashSet;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.kgcl.KgclRehearsal;
import org.ontoevolve.internal.kgcl.KgclVocabulary;
import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.NodeOrder;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.Set;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.diff.StatementChanges;
import java.util.stream.Stream;
import java.util.TreeSet;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.UnreadImports;

/**
 * Drafts the statements that lead from one document to another: new terms, obsoletions, edits and
 * deletions. It knows what the reader does with them, but not what a profile's side-effects add.
 */
public final class KgclDrafter {
  /** The statements with their comments, and how many they are. */
  public record KgclDraft(String text, int size) {}

  private final Kb kb;
  private final Document later;
  private final StatementChanges changes;
  private final TripleLookup before;
  private final TripleLookup after;
  private final boolean hasImports;

  /** The terms for which no statement is used that does more than it says. */
  private final Set<Node> plain = new HashSet<>();

  /** The terms that are deleted although nothing was said of them. */
  private final Set<Node> forgotten = new TreeSet<>(NodeOrder.INSTANCE);

  public KgclDrafter(Kb kb, Document later, StatementChanges changes) {
    this.kb = kb;
    this.later = later;
    this.changes = changes;
    this.before = TripleLookup.of(kb.document());
    this.after = TripleLookup.of(later);
    this.hasImports = kb.document().mentions(UnreadImports.IMPORTS);
  }

  /** A draft in which no statement does harm that the others leave standing. */
  public KgclDraft draft() {
    while (true) {
      Set<Node> spoiled = new HashSet<>();
      KgclScript script = write(spoiled);
      if (!plain.addAll(spoiled)) {
        return new KgclDraft(script.text(), script.size());
      }
    }
  }

  /**
   * Learns from how the real result of a draft differs from the later document.
   *
   * @return whether the next draft may be another
   */
  public boolean learn(StatementChanges left) {
    boolean learnt = false;
    for (KeyedStatement surplus : left.deleted().values()) {
      Node term = surplus.statement().main().getSubject();
      if (term.isURI() && !changes.deleted().containsKey(surplus.key())) {
        // A term that loses its last use gets a declaration, unless it is deleted.
        learnt |= later.mentions(term) ? plain.add(term) : forgotten.add(term);
      }
    }
    return learnt;
  }

  private KgclScript write(Set<Node> spoiled) {
    KgclRehearsal rehearsal = new KgclRehearsal(kb);
    OpenDifferences open = new OpenDifferences(changes, before, after);
    KgclScript script = new KgclScript(rehearsal, open, this::label);
    Function<Node, String> names = rehearsal::name;
    TermEditWriter edits =
        new TermEditWriter(
            script, open, List.of(new KgclSpelling(names, false), new KgclSpelling(names, true)));
    List<Node> gone = open.terms().stream().filter(this::isGone).toList();
    List<Node> fresh =
        open.terms().stream().filter(it -> it.isURI() && before.about(it).isEmpty()).toList();
    // An import may have another ontology's term, and then it cannot be created.
    Predicate<Node> isPlain = it -> plain.contains(it) || (hasImports && rehearsal.isForeign(it));
    spoiled.addAll(new TermCreationWriter(edits, fresh, isPlain).write());
    RetirementWriter retirements = new RetirementWriter(script, open, names, before, after, plain);
    Consumer<Node> edit = term -> edits.write(term, any -> true);
    open.terms().stream().filter(it -> retirements.isDue(it) && retirements.write(it)).forEach(edit);
    // Once nothing refers to a term any more, making it obsolete may do no harm after all.
    List<Node> waiting = open.terms().stream().filter(retirements::isDue).toList();
    Set<Node> last = new HashSet<>(waiting);
    open.terms().stream().filter(it -> !isGone(it) && !last.contains(it)).forEach(edit);
    for (Node term : waiting) {
      retirements.write(term);
      edit.accept(term);
    }
    open.terms().stream().filter(it -> !isGone(it)).forEach(edit);
    spoiled.addAll(open.harmedTerms());
    for (Node term : Stream.concat(gone.stream(), forgotten.stream()).distinct().toList()) {
      String name = rehearsal.name(term);
      // Deleting an earlier term may take the last mention of an undeclared one.
      boolean declared = !before.objects(term, BuiltInTerms.TYPE).isEmpty();
      script.append(term, (declared ? "" : "use term " + name + "\n") + "delete " + name);
    }
    return script;
  }

  private boolean isGone(Node term) {
    return term.isURI()
        && !later.mentions(term)
        && !BuiltInTerms.isBuiltIn(term)
        && !plain.contains(term)
        && IriChecks.fault(term.getURI()) == null;
  }

  /** The later label, an English one if there is one. A property for annotations needs none. */
  private Optional<String> label(Node term) {
    if (new EntityKinds(after).ofProperty(term) == EntityKinds.PropertyKind.ANNOTATION) {
      return Optional.empty();
    }
    return Stream.of(after, before)
        .flatMap(
            triples ->
                Stream.of(SkosTerms.PREF_LABEL, KgclVocabulary.LABEL)
                    .flatMap(property -> triples.objects(term, property).stream()))
        .filter(Node::isLiteral)
        .min(Comparator.comparing(label -> !label.getLiteralLanguage().matches("|en(-.*)?")))
        .map(Node::getLiteralLexicalForm);
  }
}
