package org.ontoevolve.internal.splice.functional;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Edits a file in OWL functional syntax. Its unit is the axiom, wherever that is written. */
public final class FunctionalSplicer implements Splicer {
  @Override
  public Splice splice(String text, FileChange change) {
    return edit(text, change, true);
  }

  @Override
  public Splice rewriteBlocks(String text, FileChange change) {
    return edit(text, change, false);
  }

  private static Splice edit(String text, FileChange change, boolean withinAxioms) {
    FunctionalFile file = new FunctionalFile(text);
    AxiomChanges changes = new AxiomChanges(file, change);
    AxiomLineEdits edits = new AxiomLineEdits(file);
    Set<WrittenAxiom> removed = new LinkedHashSet<>(changes.removed);
    List<FunctionalNode> added =
        withinAxioms ? rewriteSimilar(file, removed, changes.added, edits) : changes.added;
    removed.forEach(axiom -> edits.deleteNode(axiom.span()));
    HeaderEdits.rename(file, changes.identifiers, edits);
    HeaderEdits.add(file, added.stream().filter(HeaderEdits::holds).toList(), edits);
    List<FunctionalNode> axioms = added.stream().filter(node -> !HeaderEdits.holds(node)).toList();
    if (file.sections.isEmpty()) {
      PlainLayout layout = new PlainLayout(file, edits);
      layout.place(axioms);
      layout.closeGaps(removed);
    } else {
      new SectionLayout(file, edits, change).place(axioms, removed);
    }
    List<TextEdit> all = edits.all();
    return new Splice(all, excerpt(file, changes, all));
  }

  /**
   * Turns axioms that go into new ones that resemble them, so that their place, layout and comments
   * stay. Takes those out of the removed ones, and returns the new axioms that are left.
   */
  private static List<FunctionalNode> rewriteSimilar(
      FunctionalFile file,
      Set<WrittenAxiom> removed,
      List<FunctionalNode> added,
      AxiomLineEdits edits) {
    Function<FunctionalNode, String> core = axiom -> AxiomKeys.of(axiom.withoutAnnotations());
    boolean sorted = !file.sections.isEmpty();
    AxiomRewriter rewriter = new AxiomRewriter(file.spelling, edits);
    List<FunctionalNode> left = added;
    for (Function<FunctionalNode, String> likeness :
        sorted ? List.of(core) : List.of(core, FunctionalSplicer::topic)) {
      Map<String, Deque<WrittenAxiom>> similar =
          removed.stream()
              .collect(
                  Collectors.groupingBy(
                      axiom -> likeness.apply(file.node(axiom)),
                      Collectors.toCollection(ArrayDeque::new)));
      List<FunctionalNode> unpaired = new ArrayList<>();
      for (FunctionalNode axiom : left) {
        WrittenAxiom written =
            similar.getOrDefault(likeness.apply(axiom), new ArrayDeque<>()).poll();
        if (written == null) {
          unpaired.add(axiom);
          continue;
        }
        removed.remove(written);
        if (sorted) {
          edits.add(
              new TextEdit(
                  written.span(),
                  file.spelling.print(FunctionalNode.call(written.keyword(), axiom.children()))));
        } else {
          rewriter.rewrite(file.node(written), axiom);
        }
      }
      left = unpaired;
    }
    return left;
  }

  /** What an axiom speaks of: its keyword, its term, and the property of an assertion. */
  private static String topic(FunctionalNode axiom) {
    boolean hasProperty =
        axiom.value().matches("Annotation|(Annotation|.*Property)Assertion|Declaration");
    return String.join(
        " ",
        axiom.value(),
        HeaderEdits.holds(axiom) ? "" : AxiomSubjects.of(axiom),
        hasProperty ? axiom.operand(0).value() : "");
  }

  /** Rules share their variables, and the axioms on an anonymous individual share its node. */
  private static List<TextSpan> excerpt(
      FunctionalFile file, AxiomChanges changes, List<TextEdit> edits) {
    Stream<WrittenAxiom> rules =
        file.about(AxiomSubjects.GENERAL).stream()
            .filter(axiom -> axiom.keyword().equals("DLSafeRule"));
    return Stream.of(
            Stream.of(
                new TextSpan(0, file.headerEnd()), new TextSpan(file.closing, file.closing + 1)),
            Stream.of(
                    changes.removed.stream(),
                    changes.related.stream(),
                    file.withAnonymousIndividuals.stream(),
                    rules)
                .flatMap(axioms -> axioms.map(WrittenAxiom::span)),
            edits.stream().map(TextEdit::span))
        .flatMap(spans -> spans)
        .toList();
  }
}
