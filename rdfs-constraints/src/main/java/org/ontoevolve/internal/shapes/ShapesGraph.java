package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathWriter;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.time.Deadline;

/** The triples of some files of shapes, and the words in which to tell a user about them. */
final class ShapesGraph {
  private static final int MAX_QUOTED = 80;

  private final List<ShapeSource> sources;
  private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
  private final Map<String, String> prefixes = new TreeMap<>();
  private final PrefixMap abbreviations = PrefixMapFactory.createForOutput();
  private final Set<String> unchecked = new TreeSet<>();
  private final Set<String> warnings = new TreeSet<>();

  ShapesGraph(List<ShapeSource> sources) {
    this.sources = sources;
    for (ShapeSource source : sources) {
      Document document = source.document();
      for (int row = 0; row < document.size(); row++) {
        graph.add(document.quad(row).asTriple());
      }
      document.prefixes().forEach(prefixes::putIfAbsent);
    }
    Map<String, String> known = new TreeMap<>(prefixes);
    Map.of("sh", SHACL.getURI(), "rdf", RDF.uri, "rdfs", RDFS.uri, "xsd", XSDDatatype.XSD + "#")
        .forEach(
            (name, namespace) -> {
              if (!known.containsValue(namespace)) {
                known.putIfAbsent(name, namespace);
              }
            });
    abbreviations.putAll(known);
  }

  Graph graph() {
    return graph;
  }

  Map<String, String> prefixes() {
    return Collections.unmodifiableMap(prefixes);
  }

  List<Node> objects(Node subject, Node predicate) {
    return sorted(G.listSP(graph, subject, predicate));
  }

  List<Node> subjects(Node predicate, Node object) {
    return sorted(G.allPO(graph, predicate, object));
  }

  boolean has(Node subject, Node predicate) {
    return graph.contains(subject, predicate, Node.ANY);
  }

  List<Node> instances(Node type) {
    return sorted(lookup().instances(type));
  }

  /** The value of a property that may have only one. */
  Optional<Node> single(Node subject, Node predicate) {
    List<Node> values = objects(subject, predicate);
    if (values.size() > 1) {
      throw fault(subject, predicate, values.get(1), "is a second value, and only one is allowed");
    }
    return values.stream().findFirst();
  }

  /** Whether a property has the value {@code true}, as written. */
  boolean isTrue(Node subject, Node predicate) {
    return single(subject, predicate)
        .filter(value -> value.isLiteral() && value.getLiteralLexicalForm().equals("true"))
        .isPresent();
  }

  /** The members of the list that is a property's value. */
  List<Node> members(Node subject, Node predicate, Node head) {
    return lookup()
        .triples()
        .list(head)
        .orElseThrow(() -> fault(subject, predicate, head, "must be a list, as in ( a b )"));
  }

  private GraphWalker lookup() {
    return new GraphWalker(
        TripleLookup.matching((s, p, o) -> graph.find(s, p, o).toList()), Deadline.none());
  }

  private static List<Node> sorted(Collection<Node> nodes) {
    return nodes.stream().sorted(NodeOrder.INSTANCE).toList();
  }

  /** A term as the shapes' author would write it. */
  String name(Node term) {
    if (term.isBlank()) {
      return "[…]";
    }
    String name = NodeFmtLib.str(term, abbreviations);
    return term.isURI() || name.length() <= MAX_QUOTED ? name : name.substring(0, MAX_QUOTED) + "…";
  }

  /** A path in the syntax of SPARQL. */
  String name(Path path) {
    if (path instanceof P_Link link) {
      return name(link.getNode());
    }
    Prologue prologue = new Prologue();
    abbreviations.forEach(prologue::setPrefix);
    return PathWriter.asString(path, prologue);
  }

  /** An error that names the file, the shape, one of its triples and, if it can, the line. */
  InputException fault(Node subject, Node predicate, Node value, String cause) {
    List<Pattern> landmarks = new ArrayList<>();
    Node owner = owner(subject);
    if (owner.isURI()) {
      landmarks.add(
          Pattern.compile(
              "^\\s*(%s|<%s>)(\\s|$)"
                  .formatted(Pattern.quote(name(owner)), Pattern.quote(owner.getURI()))));
    }
    List<Pattern> words = new ArrayList<>(List.of(word(predicate)));
    if (!value.isBlank() && !word(value).pattern().contains("\n")) {
      words.add(word(value));
    }
    ShapeSource source = sourceOf(subject);
    return new InputException(
        source.name(), source.lineOf(landmarks, words), describe(subject, predicate, value, cause));
  }

  private static Pattern word(Node term) {
    String text = term.isURI() ? term.getLocalName() : term.getLiteralLexicalForm();
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(text) + "(?![\\w-])");
  }

  /** Notes a triple that asks for something that is not enforced. */
  void leaveUnchecked(Node subject, Node predicate, Node value, String cause) {
    unchecked.add(place(subject, predicate, value, cause));
  }

  void warn(Node subject, Node predicate, Node value, String cause) {
    warnings.add(place(subject, predicate, value, cause));
  }

  /** A sentence on a triple, with its file and shape. */
  String place(Node subject, Node predicate, Node value, String cause) {
    return sourceOf(subject).name() + ": " + describe(subject, predicate, value, cause);
  }

  List<String> unchecked() {
    return List.copyOf(unchecked);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private String describe(Node subject, Node predicate, Node value, String cause) {
    Node owner = owner(subject);
    String path =
        objects(subject, SHACL.path).stream()
            .filter(Node::isURI)
            .map(property -> " (path " + name(property) + ")")
            .findFirst()
            .orElse("");
    boolean quoted =
        !value.isBlank() && !predicate.equals(SHACL.select) && !predicate.equals(SHACL.ask);
    return "in %s%s, %s%s %s"
        .formatted(
            owner.isURI() ? name(owner) : "a shape without a name",
            path,
            name(predicate),
            quoted ? " " + name(value) : "",
            cause);
  }

  /** The nearest named node that a blank one hangs from, or else the topmost blank one. */
  private Node owner(Node node) {
    Set<Node> seen = new HashSet<>();
    Node owner = node;
    while (owner.isBlank() && seen.add(owner)) {
      owner = subjects(Node.ANY, owner).stream().findFirst().orElse(owner);
    }
    return owner;
  }

  private ShapeSource sourceOf(Node subject) {
    return sources.stream()
        .filter(source -> source.describes(subject))
        .findFirst()
        .orElse(sources.get(0));
  }
}
