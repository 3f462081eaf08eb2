package org.ontoevolve.internal.migrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.format.TripleLines;
import org.ontoevolve.internal.inplace.EditedFile;
import org.ontoevolve.internal.inplace.SingleFileEdits;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;

/**
 * Migrates the IRIs of an RDF or OWL file. Texts and the names of graphs stay, and so does a file's
 * own record that a term is obsolete, which would otherwise be said of the replacement.
 */
final class RdfMigration implements DataMigration {
  private final TermSuccession succession;
  private final SourceFile source;
  private final Document document;
  private final Set<Node> recorded = new HashSet<>();
  private final RetiredUses uses = new RetiredUses();
  private final Patch patch;
  private final Lazy<EditedFile> edit;

  RdfMigration(
      Path file, TermSuccession succession, Map<String, Path> contexts, Consumer<String> warnings) {
    this.succession = succession;
    List<SourceFile> sources = new ArrayList<>();
    document = RdfReader.read(List.of(file), contexts, warnings, sources::add);
    source = sources.get(0);
    quads()
        .filter(quad -> TermSuccession.retires(quad.asTriple()))
        .map(Quad::getSubject)
        .filter(term -> fate(term) != null)
        .forEach(recorded::add);
    recorded.addAll(
        quads()
            .filter(quad -> quad.getPredicate().equals(OwlTerms.ANNOTATED_SOURCE))
            .filter(quad -> recorded.contains(quad.getObject()))
            .map(Quad::getSubject)
            .toList());
    patch = patch();
    if (!uses.left().isEmpty() || !uses.mentioned().isEmpty()) {
      TripleLines.scan(
          file, (triple, line) -> visit(triple, (fate, text) -> uses.place(fate, text, line)));
    }
    Map<String, String> iris =
        uses.replaced().stream()
            .map(RetiredUses.UseTally::fate)
            .collect(Collectors.toMap(TermFate::term, TermFate::replacement));
    edit = new Lazy<>(() -> SingleFileEdits.renamed(source, document, patch, iris));
  }

  private Stream<Quad> quads() {
    return IntStream.range(0, document.size()).mapToObj(document::quad);
  }

  private Patch patch() {
    List<Quad> deleted = new ArrayList<>();
    Set<Quad> added = new LinkedHashSet<>();
    for (int row = 0; row < document.size(); row++) {
      Quad quad = document.quad(row);
      visit(quad.asTriple(), this::count);
      Quad next =
          Quad.create(
              quad.getGraph(),
              migrated(quad.getSubject()),
              migrated(quad.getPredicate()),
              migrated(quad.getObject()));
      if (!next.equals(quad) && !recorded.contains(quad.getSubject())) {
        deleted.add(quad);
        added.add(next);
      }
    }
    quads().forEach(added::remove);
    return new Patch(deleted, List.copyOf(added));
  }

  private void count(TermFate fate, boolean inText) {
    if (inText) {
      uses.mention(fate, 0);
    } else {
      uses.use(fate, 0);
    }
  }

  /** Shows each retired term of a triple, and whether a text names it. */
  private void visit(Triple triple, BiConsumer<TermFate, Boolean> visitor) {
    if (recorded.contains(triple.getSubject())) {
      return;
    }
    for (Node node : List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())) {
      TermFate fate =
          node.isLiteral() ? succession.ofWord(node.getLiteralLexicalForm()) : fate(node);
      if (fate != null) {
        visitor.accept(fate, node.isLiteral());
      }
    }
  }

  private @Nullable TermFate fate(Node node) {
    return node.isURI() ? succession.of(node.getURI()) : null;
  }

  private Node migrated(Node node) {
    TermFate fate = fate(node);
    return fate != null && fate.isReplaced() ? NodeFactory.createURI(fate.replacement()) : node;
  }

  @Override
  public Path file() {
    return source.path();
  }

  @Override
  public RetiredUses uses() {
    return uses;
  }

  @Override
  public EditedFile edit() {
    return edit.get();
  }

  /** The file's own text, unless the target's name asks for another syntax or compression. */
  @Override
  public OutputTarget.PendingFile pending(Path target) {
    OutputTarget output = OutputTarget.of(OutputTarget.OutputKind.ONTOLOGY, target);
    Syntax named = FormatSniffer.syntaxOfName(target.toString());
    boolean sameSyntax =
        named == null
            || named == source.syntax()
            || named == FormatSniffer.syntaxOfName(file().toString());
    if (!sameSyntax || TableText.hasGzipName(target) != TableText.hasGzipName(file())) {
      return output.with(document.apply(patch));
    }
    byte[] bytes = edit().bytes();
    return new OutputTarget.PendingFile(output, out -> out.write(bytes), source::requireUnchanged);
  }
}
