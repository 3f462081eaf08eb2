package org.ontoevolve.internal.kgcldiff;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kgcl.KgclRehearsal;
import org.ontoevolve.internal.kgcl.KgclVocabulary;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.UnreadImports;

/**
 * Drafts the statements that lead from one document to another: new terms, obsoletions, edits and
 * deletions. It knows what the reader does with them, but not what a profile's side-effects add.
 */
public final class KgclDrafter {
  /** The statements with their comments, how many they are, and how many differences they omit. */
  public record KgclDraft(String text, int size, int unsaid) {}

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
        return new KgclDraft(script.text(), script.size(), script.unsaid());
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
    List<Node> fresh =
        open.terms().stream().filter(it -> it.isURI() && before.about(it).isEmpty()).toList();
    // An import may have another ontology's term, and then it cannot be created.
    Predicate<Node> isPlain = it -> plain.contains(it) || (hasImports && rehearsal.isForeign(it));
    spoiled.addAll(new TermCreationWriter(edits, fresh, isPlain).write());
    RetirementWriter retirements = new RetirementWriter(script, open, names, before, after, plain);
    Set<Node> gone = new LinkedHashSet<>();
    open.terms().stream()
        .filter(it -> isGone(it) && !retirements.leavesOrphan(it))
        .forEach(gone::add);
    Consumer<Node> edit = term -> edits.write(term, any -> true);
    open.terms().stream()
        .filter(it -> retirements.isDue(it) && retirements.write(it))
        .forEach(edit);
    // Once nothing refers to a term any more, making it obsolete may do no harm after all.
    List<Node> waiting = open.terms().stream().filter(retirements::isDue).toList();
    Set<Node> last = new HashSet<>(waiting);
    open.terms().stream().filter(it -> !gone.contains(it) && !last.contains(it)).forEach(edit);
    for (Node term : waiting) {
      retirements.write(term);
      edit.accept(term);
    }
    open.terms().stream().filter(it -> !gone.contains(it)).forEach(edit);
    spoiled.addAll(open.harmedTerms());
    mirror(rehearsal, script);
    for (Node term : Stream.concat(gone.stream(), forgotten.stream()).distinct().toList()) {
      script.delete(term, !before.objects(term, BuiltInTerms.TYPE).isEmpty());
    }
    return script;
  }

  /** An inverse or a disjointness is one statement, but a file may write it from both ends. */
  private void mirror(KgclRehearsal rehearsal, KgclScript script) {
    TripleLookup now = rehearsal.triples();
    for (int row = 0; row < later.size(); row++) {
      Triple edge = later.quad(row).asTriple();
      if (KgclRehearsal.holdsBothWays(edge) && now.contains(edge)) {
        Triple back = Triple.create(edge.getObject(), edge.getPredicate(), edge.getSubject());
        if (after.contains(back) != now.contains(back)) {
          Triple named = after.contains(back) ? edge : back;
          String words =
              Stream.of(named.getSubject(), named.getPredicate(), named.getObject())
                  .map(rehearsal::name)
                  .collect(Collectors.joining(" "));
          String line = (after.contains(back) ? "mirror edge " : "delete edge ") + words;
          rehearsal.attempt(line).ifPresent(effect -> script.append(Node.ANY, line));
        }
      }
    }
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
