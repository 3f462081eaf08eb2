package org.ontoevolve.internal.inplace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.DocumentBuilder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.BlankComponents;
import org.ontoevolve.internal.splice.FileChange;

/**
 * Divides a patch among the files that were read as one. A quad is deleted wherever it is. New
 * quads go, with all that new blank nodes tie to them, to the file that describes their subject.
 */
final class PatchDivision {
  private static final Node ANNOTATED_SOURCE = OWL2.annotatedSource.asNode();

  /** A blank node as one file alone labels it. */
  private record FileBlank(int file, Node node) {}

  private final List<Document> documents;
  private final List<Syntax> syntaxes;
  private final Map<Node, FileBlank> blanks = new HashMap<>();
  private final List<Set<Quad>> deleted = new ArrayList<>();
  private final List<Set<Quad>> added = new ArrayList<>();

  PatchDivision(List<Document> documents, List<Syntax> syntaxes, Patch patch) {
    this.documents = documents;
    this.syntaxes = syntaxes;
    if (patch.hasBlankNodes()) {
      traceBlanks();
    }
    for (int file = 0; file < documents.size(); file++) {
      deleted.add(new LinkedHashSet<>());
      added.add(new LinkedHashSet<>());
    }
    for (Quad quad : patch.deleted()) {
      holders(quad).forEach(file -> deleted.get(file).add(local(quad)));
    }
    for (List<Quad> group : groups(patch.added())) {
      homes(group).forEach(file -> group.forEach(quad -> added.get(file).add(local(quad))));
    }
  }

  FileChange changeOf(int file) {
    Document document = documents.get(file);
    return new FileChange(
        document,
        new Patch(
            List.copyOf(deleted.get(file)),
            added.get(file).stream()
                .filter(quad -> !DocumentDifference.holds(document, quad))
                .toList()));
  }

  /**
   * Labels differ between a file alone and all together where two files have the same structure.
   */
  private void traceBlanks() {
    DocumentBuilder together = new DocumentBuilder();
    Map<String, Node> written = new HashMap<>();
    Map<String, FileBlank> origins = new HashMap<>();
    for (int file = 0; file < documents.size(); file++) {
      int number = file;
      UnaryOperator<Node> apart =
          blank -> {
            String label = number + " " + blank.getBlankNodeLabel();
            origins.put(label, new FileBlank(number, blank));
            return written.computeIfAbsent(label, NodeFactory::createBlankNode);
          };
      IntStream.range(0, documents.get(file).size())
          .mapToObj(documents.get(file)::quad)
          .filter(quad -> BlankComponents.blanksOf(quad).findAny().isPresent())
          .forEach(quad -> together.add(relabelled(quad, apart)));
    }
    Document all = together.build(Map.of(), written).canonical();
    origins.forEach((label, origin) -> blanks.put(all.blank(label), origin));
  }

  private Quad local(Quad quad) {
    return relabelled(quad, blank -> blanks.containsKey(blank) ? blanks.get(blank).node() : blank);
  }

  private static Quad relabelled(Quad quad, UnaryOperator<Node> labels) {
    UnaryOperator<Node> term = node -> node.isBlank() ? labels.apply(node) : node;
    return Quad.create(
        term.apply(quad.getGraph()),
        term.apply(quad.getSubject()),
        quad.getPredicate(),
        term.apply(quad.getObject()));
  }

  private Stream<Integer> filesOfBlanks(Quad quad) {
    return BlankComponents.blanksOf(quad)
        .map(blanks::get)
        .filter(Objects::nonNull)
        .map(FileBlank::file);
  }

  private List<Integer> holders(Quad quad) {
    return files()
        .filter(file -> filesOfBlanks(quad).allMatch(file::equals))
        .filter(file -> DocumentDifference.holds(documents.get(file), local(quad)))
        .toList();
  }

  /** The quads in groups that share no blank node. */
  private static List<List<Quad>> groups(List<Quad> quads) {
    Map<Node, List<Quad>> uses = new HashMap<>();
    quads.forEach(
        quad ->
            BlankComponents.blanksOf(quad)
                .forEach(
                    blank -> uses.computeIfAbsent(blank, unused -> new ArrayList<>()).add(quad)));
    Set<Quad> placed = new HashSet<>();
    List<List<Quad>> groups = new ArrayList<>();
    for (Quad first : quads) {
      if (placed.add(first)) {
        List<Quad> group = new ArrayList<>(List.of(first));
        for (int at = 0; at < group.size(); at++) {
          BlankComponents.blanksOf(group.get(at))
              .map(uses::remove)
              .filter(Objects::nonNull)
              .flatMap(List::stream)
              .filter(placed::add)
              .forEach(group::add);
        }
        groups.add(group);
      }
    }
    return groups;
  }

  private List<Integer> homes(List<Quad> group) {
    List<Integer> bound = group.stream().flatMap(this::filesOfBlanks).distinct().toList();
    if (bound.size() > 1) {
      throw new InputException(
          "the change links blank nodes of two files, which neither can hold; use --out");
    }
    if (!bound.isEmpty()) {
      return bound;
    }
    Quad lead = lead(group);
    List<Integer> annotated = holders(lead);
    if (!annotated.isEmpty()
        && annotated.stream().noneMatch(file -> deleted.get(file).contains(lead))) {
      return annotated.subList(0, 1);
    }
    List<Integer> able =
        files().filter(file -> lead.isDefaultGraph() || syntaxes.get(file).hasGraphs()).toList();
    for (int file : able) {
      Optional<Quad> replaced =
          DocumentDifference.about(documents.get(file), lead.getSubject())
              .filter(
                  old ->
                      old.getPredicate().equals(lead.getPredicate())
                          && deleted.get(file).contains(old))
              .findFirst();
      if (replaced.isPresent()) {
        return able.stream()
            .filter(
                other ->
                    other == file
                        || (group.size() == 1 && deleted.get(other).contains(replaced.get())))
            .toList();
      }
    }
    return List.of(
        able.stream()
            .max(Comparator.comparingLong(file -> weight(file, lead.getSubject())))
            .orElse(0));
  }

  /** The quad that says what a group is about: the one that it annotates, or one with a name. */
  private static Quad lead(List<Quad> group) {
    TripleLookup triples = TripleLookup.of(group.stream().map(Quad::asTriple).toList());
    for (Quad quad : group) {
      if (quad.getPredicate().equals(ANNOTATED_SOURCE) && quad.getObject().isURI()) {
        Node axiom = quad.getSubject();
        return Quad.create(
            quad.getGraph(),
            quad.getObject(),
            triples.object(axiom, OWL2.annotatedProperty.asNode()).orElse(ANNOTATED_SOURCE),
            triples.object(axiom, OWL2.annotatedTarget.asNode()).orElse(axiom));
      }
    }
    return group.stream()
        .filter(quad -> quad.getSubject().isURI())
        .findFirst()
        .orElse(group.get(0));
  }

  /** How much a file says of a subject. To give it a type outweighs all else. */
  private long weight(int file, Node subject) {
    List<Quad> about = DocumentDifference.about(documents.get(file), subject).toList();
    boolean typed = about.stream().anyMatch(quad -> quad.getPredicate().equals(RDF.Nodes.type));
    return (typed ? (long) Integer.MAX_VALUE : 0) + about.size();
  }

  private Stream<Integer> files() {
    return IntStream.range(0, documents.size()).boxed();
  }
}
