package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.turtle.ChangedGraph.Subject;
import org.ontoevolve.internal.splice.turtle.PropertyPlanner.Group;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.Block;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.GraphBlock;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Members;
import org.ontoevolve.internal.splice.turtle.TurtleTree.PropertyList;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Statement;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Term;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Value;

/**
 * One change to one file. Each touched subject's blocks are brought in line with what is to be said
 * of it, and whatever then has no place in the text gets a new block.
 */
final class TurtleRevision {
  private static final int SAMPLES = 200;

  private final String text;
  private final boolean keepsLayout;
  private final List<Quad> patch = new ArrayList<>();
  private final TurtleOutline outline;
  private final ChangedGraph graph;
  private final TouchedBlocks touched;
  private final BlockWriter.Tools tools;
  private final List<TextEdit> edits = new ArrayList<>();
  private final Set<Block> removed = new HashSet<>();

  /** The subjects that need a block and have not yet been given one. */
  private final Set<Subject> unplaced = new LinkedHashSet<>();

  TurtleRevision(String text, FileChange change, boolean keepsLayout) {
    this.text = text;
    this.keepsLayout = keepsLayout;
    patch.addAll(change.patch().deleted());
    patch.addAll(change.patch().added());
    outline = new TurtleOutline(text);
    graph = new ChangedGraph(change);
    touched = new TouchedBlocks(outline, graph, patch);
    List<Statement> samples =
        new ArrayList<>(touched.statements().stream().limit(SAMPLES).toList());
    List<Block> blocks = outline.blocks();
    for (int at = 0; at < blocks.size(); at += 1 + blocks.size() / SAMPLES) {
      samples.add(BlockParser.parse(text, blocks.get(at), Map.of()));
    }
    TurtleLayout layout = new TurtleLayout(text, samples);
    TermSpeller speller = new TermSpeller(outline, samples, graph.labels());
    tools = new BlockWriter.Tools(text, graph, layout, speller, new PropertyPlanner(graph, layout));
  }

  Splice splice() {
    Map<Subject, List<Statement>> changed = changedBlocks();
    Stream.concat(
            patch.stream(),
            changed.values().stream()
                .flatMap(List::stream)
                .flatMap(block -> block.quads().stream()))
        .map(Subject::of)
        .distinct()
        .filter(subject -> !graph.properties(subject).isEmpty() && !graph.isNested(subject.node()))
        .forEach(unplaced::add);
    Map<List<Object>, Set<Node>> newRoots = new HashMap<>();
    for (Subject subject : unplaced) {
      if (graph.isAnonymousRoot(subject.node()) && graph.aboutBefore(subject.node()).isEmpty()) {
        newRoots
            .computeIfAbsent(kind(graph.about(subject.node())), key -> new LinkedHashSet<>())
            .add(subject.node());
      }
    }
    changed.forEach((subject, statements) -> revise(successor(subject, newRoots), statements));
    Set<Node> refilled = unplaced.stream().map(Subject::graph).collect(Collectors.toSet());
    insertBlocks();
    removeBlocks(refilled);
    return new Splice(edits, excerpt());
  }

  private Map<Subject, List<Statement>> changedBlocks() {
    Set<Subject> subjects = patch.stream().map(Subject::of).collect(Collectors.toSet());
    Set<Node> blanks = new HashSet<>();
    patch.forEach(
        quad -> blanks.addAll(List.of(quad.getSubject(), quad.getObject(), quad.getGraph())));
    blanks.removeIf(node -> !node.isBlank() || graph.labels().containsKey(node));
    Map<Subject, List<Statement>> changed = new LinkedHashMap<>();
    for (Statement statement : touched.statements()) {
      Subject subject = new Subject(statement.graph(), statement.subject().node());
      changed.computeIfAbsent(subject, key -> new ArrayList<>()).add(statement);
      if (statement.quads().stream()
          .anyMatch(
              quad -> blanks.contains(quad.getSubject()) || blanks.contains(quad.getObject()))) {
        subjects.add(subject);
      }
    }
    changed.keySet().retainAll(subjects);
    return changed;
  }

  /** The subject itself or, for a blank one that goes, a new one that can take over its block. */
  private Subject successor(Subject old, Map<List<Object>, Set<Node>> newRoots) {
    if (!old.node().isBlank()
        || graph.labels().containsKey(old.node())
        || !graph.about(old.node()).isEmpty()) {
      return old;
    }
    List<Quad> before = graph.aboutBefore(old.node());
    Set<Node> candidates = before.isEmpty() ? null : newRoots.get(kind(before));
    if (candidates == null || candidates.isEmpty()) {
      return old;
    }
    Node node = tools.planner().mostLike(old.node(), candidates);
    candidates.remove(node);
    return new Subject(old.graph(), node);
  }

  private static List<Object> kind(List<Quad> about) {
    return Arrays.asList(
        about.get(0).getGraph(),
        ChangedGraph.object(about, RDF.Nodes.type),
        ChangedGraph.object(about, OWL2.annotatedSource.asNode()),
        ChangedGraph.object(about, OWL2.annotatedProperty.asNode()));
  }

  private void revise(Subject subject, List<Statement> statements) {
    Value written = statements.get(0).subject();
    boolean fits = written instanceof Term || graph.isAnonymousRoot(subject.node());
    if (!fits || !unplaced.remove(subject)) {
      statements.forEach(statement -> removed.add(statement.block()));
      return;
    }
    if (!keepsLayout || written instanceof Members) {
      Block first = statements.get(0).block();
      edits.add(new TextEdit(first.span(), writer(statements.get(0)).create(subject.node())));
      statements.stream().skip(1).forEach(statement -> removed.add(statement.block()));
      return;
    }
    List<PropertyList> lists = statements.stream().flatMap(s -> s.lists().stream()).toList();
    List<List<Group>> plans = tools.planner().plan(subject, lists);
    int next = 0;
    for (Statement statement : statements) {
      List<List<Group>> own = plans.subList(next, next + statement.lists().size());
      next += own.size();
      if (own.stream().allMatch(List::isEmpty)) {
        removed.add(statement.block());
      } else {
        replace(statement.block().span(), writer(statement).revise(statement, own));
      }
    }
  }

  private BlockWriter writer(Statement statement) {
    Block block = statement.block();
    return new BlockWriter(
        tools, statement.graph(), block.scope(), TurtleLines.indent(text, block.span().start()));
  }

  private void replace(TextSpan block, String revised) {
    TextSpan span = new TextSpan(block.start(), TurtleLines.pastComment(text, block.end()));
    if (!span.in(text).equals(revised)) {
      edits.add(new TextEdit(span, revised));
    }
  }

  private void insertBlocks() {
    if (unplaced.isEmpty()) {
      return;
    }
    Map<Node, List<Node>> byGraph = new TreeMap<>(NodeOrder.INSTANCE);
    unplaced.forEach(
        subject ->
            byGraph.computeIfAbsent(subject.graph(), key -> new ArrayList<>()).add(subject.node()));
    Map<Node, List<Block>> staying =
        outline.blocks().stream()
            .filter(block -> !removed.contains(block))
            .collect(Collectors.groupingBy(block -> touched.real(block.graph())));
    Map<Node, GraphBlock> braces = new HashMap<>();
    outline.graphs().forEach(block -> braces.putIfAbsent(touched.real(block.name()), block));
    BlockInserter inserter = new BlockInserter(outline, tools);
    byGraph.forEach(
        (name, subjects) ->
            inserter.insert(
                name, subjects, staying.getOrDefault(name, List.of()), braces.get(name)));
    edits.addAll(inserter.edits());
  }

  /** Removes the blocks that go, and the braces of a graph that they leave empty. */
  private void removeBlocks(Set<Node> refilled) {
    Set<Integer> emptied = removed.stream().map(Block::braces).collect(Collectors.toSet());
    outline.blocks().stream()
        .filter(block -> !removed.contains(block))
        .forEach(block -> emptied.remove(block.braces()));
    emptied.removeIf(
        at -> at < 0 || refilled.contains(touched.real(outline.graphs().get(at).name())));
    List<TextSpan> spans = new ArrayList<>();
    for (int at : emptied) {
      GraphBlock braces = outline.graphs().get(at);
      spans.add(new TextSpan(braces.opening().start(), braces.closing().end()));
    }
    removed.stream()
        .filter(block -> !emptied.contains(block.braces()))
        .forEach(block -> spans.add(BlockRemover.withComments(outline, block)));
    spans.sort(Comparator.comparingInt(TextSpan::start));
    BlockRemover.spans(text, spans).forEach(span -> edits.add(TextEdit.delete(span)));
  }

  private List<TextSpan> excerpt() {
    List<TextSpan> spans = new ArrayList<>(outline.directives());
    outline.graphs().forEach(braces -> spans.addAll(List.of(braces.opening(), braces.closing())));
    touched.statements().forEach(statement -> spans.add(statement.block().span()));
    edits.forEach(edit -> spans.add(edit.span()));
    // With the space on either side, no token or comment runs into the next span.
    return spans.stream()
        .map(
            span ->
                new TextSpan(
                    TurtleLines.skipBack(text, span.start(), " \t\n"),
                    TurtleLines.skip(text, span.end(), " \t\n")))
        .toList();
  }
}
