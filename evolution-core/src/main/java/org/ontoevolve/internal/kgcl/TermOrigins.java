package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.idrange.IdSpace;
import org.ontoevolve.internal.idrange.IdSpaceFinder;
import org.ontoevolve.internal.idrange.IdentifierMinter;
import org.ontoevolve.internal.rdf.UnreadImports;

/** Tells the knowledge base's own terms from others', and keeps track of those it did not have. */
final class TermOrigins {
  private final IdSpaceFinder spaces;
  private final String source;
  private final IntSupplier line;
  private final Set<Node> created = new LinkedHashSet<>();

  /** The line on which each AUTOID name was used before it was created. */
  private final Map<Node, Integer> promised = new LinkedHashMap<>();

  private final Map<String, String> warnings = new LinkedHashMap<>();
  private final List<Optional<IdSpace>> ownSpace = new ArrayList<>(1);

  TermOrigins(IdSpaceFinder spaces, String source, IntSupplier line) {
    this.spaces = spaces;
    this.source = source;
    this.line = line;
  }

  /** Whether a term lies in the file's own id space, or is going to. */
  boolean isOwn(Node term) {
    if (IdentifierMinter.isPlaceholder(term) || IdSpace.of(term).isEmpty()) {
      return IdentifierMinter.isPlaceholder(term);
    }
    if (ownSpace.isEmpty()) {
      ownSpace.add(spaces.own());
    }
    return ownSpace.get(0).filter(space -> space.contains(term)).isPresent();
  }

  /**
   * Whether a term that nothing mentions may be pointed at. An unknown term of the file's own id
   * space is more likely a typing error than an import's. So is one of a space that the file never
   * uses, unless its IRI is spelled out.
   */
  boolean admits(Node term, String name) {
    if (IdentifierMinter.isPlaceholder(term)) {
      promised.putIfAbsent(term, line.getAsInt());
      return true;
    }
    if (BuiltInTerms.isBuiltIn(term) || isOwn(term) || !mayBeImported(term, name)) {
      return false;
    }
    warn(name, "is not in the knowledge base; it is taken on trust as another ontology's term");
    return true;
  }

  private boolean mayBeImported(Node term, String name) {
    boolean hasImports = ownQuadsUsing(UnreadImports.IMPORTS).findAny().isPresent();
    return IdSpace.of(term)
        .map(space -> (hasImports && name.startsWith("<")) || spaces.isUsed(space))
        .orElseGet(() -> hasImports && spaces.isBorrowed(term.getNameSpace()));
  }

  void noteNewProperty(String name) {
    warn(name, "is not in the knowledge base; it is declared as an annotation property");
  }

  private void warn(String name, String claim) {
    warnings.putIfAbsent(
        name, "%s, line %d: %s %s".formatted(source, line.getAsInt(), name, claim));
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  /** A name for a term that is created by its label alone. */
  KgclWord nameFor(KgclWord label, KgclWorkspace workspace) {
    String name = IdentifierMinter.PREFIX + ":" + label.text().replaceAll("[^A-Za-z0-9]+", "_");
    while (workspace.mentions(NodeFactory.createURI(name))) {
      name += "_";
    }
    return KgclWord.bare(name);
  }

  void noteCreated(Node term) {
    created.add(term);
  }

  /**
   * The terms that the text creates.
   *
   * @throws InputException if it uses an AUTOID name that it does not create
   */
  Set<Node> created() {
    promised.forEach(
        (term, at) -> {
          if (!created.contains(term)) {
            throw new InputException(source, at, term.getURI() + " is used, but never created");
          }
        });
    return created;
  }

  List<Node> ontologies() {
    return ownQuadsUsing(BuiltInTerms.owl("Ontology")).map(Quad::getSubject).distinct().toList();
  }

  Stream<Quad> ownQuadsUsing(Node term) {
    return spaces.ownQuadsUsing(term);
  }
}
