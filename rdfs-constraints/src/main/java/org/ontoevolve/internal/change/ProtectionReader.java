package org.ontoevolve.internal.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Reads what is to be protected: a term, a namespace, or triples with wildcards. */
public final class ProtectionReader {
  private static final String WILDCARD = "urn:ontoevolve:any";

  /** A quoted text, which is left alone, or a word that is {@code *} or a variable. */
  private static final Pattern WILDCARDS =
      Pattern.compile("(\"[^\"]*\"|'[^']*')|(?<!\\S)(?:\\*|\\?\\w*)(?![^\\s.;,])");

  private static final Pattern STARRED = Pattern.compile("(\\S+?)\\*(>?)");

  private ProtectionReader() {}

  /**
   * The protections of a text. A term that neither the knowledge base nor the change has is
   * refused, since a typo would protect nothing.
   */
  public static List<Protection> read(
      String given, ChangeRequest request, Consumer<String> warnings) {
    return read(given, request, false, warnings);
  }

  /** With {@code statements}, any triple may be protected, and not only one that is a fact. */
  public static List<Protection> read(
      String given, ChangeRequest request, boolean statements, Consumer<String> warnings) {
    Kb kb = request.kb();
    String text = given.strip();
    Matcher starred = STARRED.matcher(text);
    String turtle =
        starred.matches()
            ? starred.group(1) + starred.group(2)
            : WILDCARDS
                .matcher(text)
                .replaceAll(match -> match.group(1) == null ? "<" + WILDCARD + ">" : "$1");
    List<Protection> protections = new ArrayList<>();
    for (RequestedEdit edit :
        ChangeReader.termOrTriples(turtle, kb.quads(), "protect '" + text + "'")) {
      if (edit instanceof RequestedEdit.Delete delete) {
        Triple triple = delete.triple();
        protections.add(
            new Protection.Facts(text, statements ? open(triple) : pattern(triple, kb, text)));
        Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
            .forEach(term -> checkKnown(term, request, text));
        continue;
      }
      Node term = ((RequestedEdit.DeleteTerm) edit).term();
      if (term.isURI() && (starred.matches() || text.matches(".*[:/#]>?"))) {
        protections.add(namespace(text, term.getURI(), kb, warnings));
      } else {
        protections.add(new Protection.Subjects(text, Set.of(term)));
        checkKnown(term, request, text);
        warnOfProperty(term, kb, text, warnings);
      }
    }
    return protections;
  }

  /** The protection of every term that a document describes. */
  public static Protection of(Document document, String name) {
    Set<Node> subjects = new HashSet<>();
    for (int row = 0; row < document.size(); row++) {
      subjects.add(document.terms().node(document.subject(row)));
    }
    return new Protection.Subjects(name, subjects);
  }

  /** A bare term protects what is said of it, and data says nothing of its properties. */
  private static void warnOfProperty(Node term, Kb kb, String text, Consumer<String> warnings) {
    int id = kb.terms().find(term);
    if (id != TermDictionary.NONE
        && kb.quads().about(id).findAny().isEmpty()
        && kb.quads().using(id).anyMatch(row -> kb.quads().predicate(row) == id)) {
      warnings.accept(
          "Protecting %1$s keeps only statements with it as their subject, and there are none. To keep its values, protect '* %1$s *'."
              .formatted(text));
    }
  }

  private static Protection namespace(String text, String start, Kb kb, Consumer<String> warnings) {
    if (IntStream.range(0, kb.terms().size())
        .mapToObj(kb.terms()::node)
        .noneMatch(term -> term.isURI() && term.getURI().startsWith(start))) {
      warnings.accept("The knowledge base has no term in the protected namespace <" + start + ">.");
    }
    return new Protection.Namespace(text, start);
  }

  private static Triple pattern(Triple triple, Kb kb, String text) {
    Node predicate = triple.getPredicate();
    int verb = kb.terms().find(predicate);
    if (!FactTriples.statesFacts(predicate)
        || (verb != TermDictionary.NONE && kb.roles().isAnnotationProperty(verb))) {
      throw new InputException(
          "cannot protect '"
              + text
              + "': such a triple is no fact. It goes only with its terms,"
              + " so protect those");
    }
    Triple plain = FactTriples.inRdfs(triple);
    return Triple.create(open(plain.getSubject()), open(predicate), open(plain.getObject()));
  }

  private static Triple open(Triple triple) {
    return Triple.create(
        open(triple.getSubject()), open(triple.getPredicate()), open(triple.getObject()));
  }

  private static Node open(Node term) {
    return term.hasURI(WILDCARD) ? Node.ANY : term;
  }

  private static void checkKnown(Node term, ChangeRequest request, String text) {
    if (term.isURI()
        && !term.hasURI(WILDCARD)
        && !BuiltInTerms.isBuiltIn(term)
        && request.lexicon().terms().find(term) == TermDictionary.NONE) {
      throw new InputException("cannot protect '" + text + "': there is no " + NTriples.term(term));
    }
  }
}
