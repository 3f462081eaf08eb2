package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.Block;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.GraphBlock;

/** Puts new blocks, and new graphs, where they belong and sets them apart as the file does. */
final class BlockInserter {
  private final TurtleOutline outline;
  private final String text;
  private final BlockWriter.Tools tools;
  private final List<TextEdit> edits = new ArrayList<>();
  private final String separator;
  private final String blankSeparator;
  private final @Nullable Block bannered;

  BlockInserter(TurtleOutline outline, BlockWriter.Tools tools) {
    this.outline = outline;
    this.text = outline.text();
    this.tools = tools;
    separator = usualSeparator(false, "\n\n");
    blankSeparator = usualSeparator(true, separator);
    List<Block> named =
        outline.blocks().stream().filter(block -> block.subject().isURI()).limit(50).toList();
    List<Block> banners =
        named.stream().filter(block -> BlockRemover.banner(outline, block).isPresent()).toList();
    bannered = !banners.isEmpty() && banners.size() * 2 >= named.size() ? banners.get(0) : null;
  }

  List<TextEdit> edits() {
    return edits;
  }

  /** Adds blocks to a graph that has these other blocks, or failing that these braces, if any. */
  void insert(Node graph, List<Node> subjects, List<Block> staying, @Nullable GraphBlock braces) {
    Map<Node, Optional<Node>> owners = new HashMap<>();
    subjects.forEach(subject -> owners.put(subject, owner(subject)));
    Function<Node, Optional<Node>> owner = node -> owners.getOrDefault(node, Optional.empty());
    List<Node> sorted =
        subjects.stream()
            .sorted(
                Comparator.comparing(
                        (Node node) -> owner.apply(node).orElse(node), NodeOrder.INSTANCE)
                    .thenComparing(Node::isBlank)
                    .thenComparing(tools.graph()::isAnonymousRoot)
                    .thenComparing(NodeOrder.INSTANCE))
            .toList();
    if (staying.isEmpty()) {
      fill(graph, sorted, braces);
      return;
    }
    BlockOrder order = new BlockOrder(tools.graph(), staying);
    for (Node subject : sorted) {
      BlockOrder.Neighbour place = order.of(owner.apply(subject).orElse(null), subject.isBlank());
      Block neighbour = place.block();
      String indent = TurtleLines.indent(text, neighbour.span().start());
      String block = block(graph, subject, neighbour.scope(), indent);
      if (place.before() || !neighbour.dotted()) {
        int start = BlockRemover.withComments(outline, neighbour).start();
        edits.add(TextEdit.insert(start, block + separator + indent));
      } else {
        int end = TurtleLines.pastComment(text, neighbour.span().end());
        edits.add(
            TextEdit.insert(
                end, (subject.isBlank() ? blankSeparator : separator) + indent + block));
      }
    }
  }

  private void fill(Node graph, List<Node> subjects, @Nullable GraphBlock braces) {
    TurtleScope scope = braces == null ? outline.finalScope() : braces.scope();
    boolean bare = braces == null && Quad.isDefaultGraph(graph);
    String indent = bare ? "" : graphIndent();
    String blocks =
        subjects.stream()
            .map(subject -> indent + block(graph, subject, scope, indent))
            .collect(Collectors.joining(separator));
    if (braces != null) {
      edits.add(
          TextEdit.insert(TurtleLines.pastComment(text, braces.opening().end()), "\n" + blocks));
      return;
    }
    if (!bare) {
      String keyword =
          outline.graphs().stream()
              .map(other -> new TurtleCursor(text, other.opening().start()).next().in(text))
              .filter("graph"::equalsIgnoreCase)
              .findFirst()
              .map(word -> word + " ")
              .orElse("");
      blocks = keyword + tools.speller().resource(scope, graph) + " {\n" + blocks + "\n}";
    }
    String lead = text.isEmpty() && edits.isEmpty() ? "" : "\n";
    boolean endsLine = text.isEmpty() || text.endsWith("\n");
    edits.add(TextEdit.insert(text.length(), endsLine ? lead + blocks + "\n" : "\n\n" + blocks));
  }

  private String graphIndent() {
    return outline.blocks().stream()
        .filter(block -> block.braces() >= 0 && TurtleLines.startsLine(text, block.span().start()))
        .findFirst()
        .map(block -> TurtleLines.indent(text, block.span().start()))
        .orElse(tools.layout().indentUnit());
  }

  private String block(Node graph, Node subject, TurtleScope scope, String indent) {
    String block = new BlockWriter(tools, graph, scope, indent).create(subject);
    if (bannered == null
        || !subject.isURI()
        || RDF.Nodes.nil.equals(subject)
        || OWL2.Ontology.asNode()
            .equals(ChangedGraph.object(tools.graph().about(subject), RDF.Nodes.type))) {
      return block;
    }
    String model = BlockRemover.banner(outline, bannered).orElseThrow().in(text);
    String name = new TurtleCursor(text, bannered.span().start()).next().in(text);
    String iri = NTriples.term(subject);
    String banner =
        model.contains(name)
            ? model.replace(name, tools.speller().resource(scope, subject))
            : model.replace(bannered.subject().getURI(), iri.substring(1, iri.length() - 1));
    return banner + "\n" + indent + block;
  }

  /** The named subject that a node belongs to: itself, what uses it, or what it annotates. */
  private Optional<Node> owner(Node node) {
    Set<Node> seen = new HashSet<>();
    Node at = node;
    while (at != null && at.isBlank() && seen.add(at)) {
      List<Quad> uses = tools.graph().uses(at);
      Node source = ChangedGraph.object(tools.graph().about(at), OWL2.annotatedSource.asNode());
      at =
          source != null
              ? source
              : uses.stream().map(Quad::getSubject).min(NodeOrder.INSTANCE).orElse(null);
    }
    return Optional.ofNullable(at).filter(Node::isURI);
  }

  /** Whether only space lies between the block before and this one with its comments. */
  private boolean followsBlock(Block block) {
    int end = TurtleLines.pastComment(text, outline.blocks().get(block.index() - 1).span().end());
    return TurtleLines.skip(text, end, " \t\n") == BlockRemover.commentsStart(outline, block);
  }

  /** The line breaks that most often stand before a block with such a subject. */
  private String usualSeparator(boolean blank, String otherwise) {
    Map<String, Integer> votes = new TreeMap<>();
    outline.blocks().stream()
        .skip(1)
        .filter(block -> block.subject().isBlank() == blank)
        .filter(this::followsBlock)
        .limit(200)
        .map(block -> BlockRemover.commentsStart(outline, block))
        .map(start -> text.substring(TurtleLines.skipBack(text, start, " \t\n"), start))
        .map(space -> space.replaceAll("[ \t]", ""))
        .filter(breaks -> !breaks.isEmpty())
        .forEach(breaks -> votes.merge(breaks, 1, Integer::sum));
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(otherwise);
  }
}
