package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.rdf.UnreadImports;

/** Keeps a change and its side-effects out of the imports that a knowledge base was read with. */
final class ReadOnlyImports {
  private static final int WARNINGS_SHOWN = 5;

  private final Kb kb;
  private final WrittenQuads quads;

  ReadOnlyImports(Kb kb) {
    this.kb = kb;
    this.quads = kb.quads();
  }

  /** For each import: the facts that it writes, and that the terms it mentions exist. */
  List<Protection> protections() {
    return quads.graphNames().stream()
        .filter(ImportGraphs::isImport)
        .<Protection>map(
            graph -> {
              int id = quads.terms().find(graph);
              return new Protection.Imported(
                  "the import " + ImportGraphs.fileOf(graph),
                  fact ->
                      kb.contains(fact) && support(fact).anyMatch(row -> quads.graph(row) == id));
            })
        .toList();
  }

  private IntStream support(int fact) {
    return kb.table().relation(fact).isDeclaration()
        ? mentions(kb.table().argument(fact, 0))
        : kb.rows(fact).intStream();
  }

  private IntStream mentions(int term) {
    return IntStream.concat(quads.about(term), quads.using(term));
  }

  /**
   * The edits as they concern the knowledge base's own files.
   *
   * @throws InputException if one could only be made in an import
   */
  List<RequestedEdit> confine(List<RequestedEdit> edits, Consumer<String> warnings) {
    List<RequestedEdit> confined = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (RequestedEdit edit : edits) {
      if (edit instanceof RequestedEdit.Delete delete) {
        confined.addAll(confine(delete, remarks));
      } else if (edit instanceof RequestedEdit.Add add) {
        confined.add(confine(add, remarks));
      } else {
        if (edit instanceof RequestedEdit.DeleteTerm delete) {
          refuseIfMentioned(delete.term());
        }
        confined.add(edit);
      }
    }
    remarks.stream().limit(WARNINGS_SHOWN).forEach(warnings);
    if (remarks.size() > WARNINGS_SHOWN) {
      warnings.accept(remarks.size() - WARNINGS_SHOWN + " more edits concern imports");
    }
    return confined;
  }

  private RequestedEdit confine(RequestedEdit.Add add, List<String> remarks) {
    Triple triple = add.triple();
    importOf(rows(triple))
        .ifPresent(
            file -> remarks.add("the import " + file + " states " + text(triple) + " already"));
    if (triple.getPredicate().equals(UnreadImports.IMPORTS)) {
      remarks.add("a new import is not read until the next run; validate the result");
    }
    // A statement that was to stand beside an imported one goes to the knowledge base itself.
    Node graph = add.graph();
    return graph != null && ImportGraphs.isImport(graph)
        ? new RequestedEdit.Add(triple, null)
        : add;
  }

  private List<RequestedEdit> confine(RequestedEdit.Delete delete, List<String> remarks) {
    Triple triple = delete.triple();
    if (triple.getPredicate().equals(UnreadImports.IMPORTS)) {
      remarks.add("a deleted import still counts in this run; validate the result");
    }
    Optional<String> file = importOf(rows(triple));
    if (file.isEmpty()) {
      return List.of(delete);
    }
    Node asked = delete.graph();
    List<RequestedEdit> own =
        rows(triple)
            .mapToObj(this::graph)
            .filter(graph -> !ImportGraphs.isImport(graph))
            .filter(graph -> asked == null || ImportGraphs.isImport(asked) || graph.equals(asked))
            .<RequestedEdit>map(graph -> new RequestedEdit.Delete(triple, graph))
            .toList();
    if (own.isEmpty()) {
      throw new InputException(
          "cannot delete %s: it is stated in the import %s, which is read-only"
              .formatted(text(triple), file.get()));
    }
    remarks.add(text(triple) + " still holds, since the import " + file.get() + " states it too");
    return own;
  }

  private void refuseIfMentioned(Node term) {
    int id = quads.terms().find(term);
    Optional<String> file =
        id == TermDictionary.NONE || BuiltInTerms.isBuiltIn(term)
            ? Optional.empty()
            : importOf(mentions(id));
    if (file.isPresent()) {
      throw new InputException(
          ("cannot delete %s: the import %s mentions it, and is read-only. Take it out there first,"
                  + " or use --catalog none to delete it from your own file alone")
              .formatted(NTriples.term(term), file.get()));
    }
  }

  private IntStream rows(Triple triple) {
    TermDictionary terms = quads.terms();
    return quads
        .rows(
            terms.find(triple.getSubject()),
            terms.find(triple.getPredicate()),
            terms.find(triple.getObject()))
        .intStream();
  }

  private Optional<String> importOf(IntStream rows) {
    return rows.mapToObj(this::graph)
        .filter(ImportGraphs::isImport)
        .findFirst()
        .map(ImportGraphs::fileOf);
  }

  private Node graph(int row) {
    return quads.terms().node(quads.graph(row));
  }

  private static String text(Triple triple) {
    return NTriples.line(triple).replaceFirst("\\s*\\.\\s*$", "");
  }
}
