package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * Places axioms as the OWL API does. After the declarations come the terms of each kind under a
 * heading, each with a banner, its axioms and an empty line; one more empty line ends each kind
 * that has terms, even without a heading. The axioms about no term come last.
 */
final class SectionLayout {
  private static final Node LABEL = NodeFactory.createURI(FunctionalSpelling.RDFS + "label");

  private final FunctionalFile file;
  private final AxiomLineEdits edits;
  private final FileChange change;
  private final TripleLookup after;
  private final Map<String, List<TermSection>> byTerm;
  private final Map<EntityHeading, NavigableMap<String, List<FunctionalNode>>> newSections =
      new EnumMap<>(EntityHeading.class);
  private final Set<TextSpan> growingBanners = new HashSet<>();
  private final List<FunctionalNode> general = new ArrayList<>();

  SectionLayout(FunctionalFile file, AxiomLineEdits edits, FileChange change) {
    this.file = file;
    this.edits = edits;
    this.change = change;
    this.after = change.triplesAfter();
    this.byTerm = file.sections.stream().collect(Collectors.groupingBy(TermSection::term));
  }

  /** Adds axioms, and keeps the banners and headings true. */
  void place(List<FunctionalNode> added, Set<WrittenAxiom> removed) {
    List<WrittenAxiom> declarations =
        file.axioms.stream()
            .takeWhile(axiom -> axiom.span().start() < bodyStart())
            .filter(WrittenAxiom::isDeclaration)
            .toList();
    for (FunctionalNode axiom : added.stream().sorted(OwlApiOrder::compareInSection).toList()) {
      if (!axiom.is("Declaration")) {
        add(axiom);
      } else if (declarations.isEmpty()) {
        edits.insertBefore(bodyStart(), line(axiom));
      } else {
        edits.insertAmong(declarations, axiom, OwlApiOrder::compare);
      }
    }
    Set<Node> relabelled =
        Stream.concat(change.patch().deleted().stream(), change.patch().added().stream())
            .filter(quad -> quad.getPredicate().equals(LABEL))
            .map(Quad::getSubject)
            .collect(Collectors.toSet());
    for (EntityHeading heading : EntityHeading.values()) {
      List<TermSection> sections =
          file.sections.stream().filter(section -> section.heading() == heading).toList();
      int emptied = 0;
      for (TermSection section : sections) {
        if (!section.axioms().isEmpty()
            && section.axioms().stream().allMatch(removed::contains)
            && !growingBanners.contains(section.banner())) {
          delete(section);
          emptied++;
        } else if (!relabelled.isEmpty()
            && relabelled.contains(NodeFactory.createURI(section.term()))) {
          relabel(section);
        }
      }
      TextSpan lines = file.headings.get(heading);
      if (newSections.containsKey(heading)) {
        insertSections(heading, sections, newSections.get(heading));
      } else if (lines != null && emptied > 0 && emptied == sections.size()) {
        edits.delete(lines);
        edits.deleteEmptyLine(lines.end());
        if (declarations(heading).allMatch(removed::contains)) {
          edits.deleteEmptyLine(edits.lineEndAfter(sections.get(emptied - 1).end()) + 1);
        }
      }
    }
    insertGeneral();
  }

  private int bodyStart() {
    TermSection first = file.sections.get(0);
    return file.headings.getOrDefault(first.heading(), first.banner()).start();
  }

  private void add(FunctionalNode axiom) {
    String term = AxiomSubjects.of(axiom);
    Optional<EntityHeading> heading =
        term.equals(AxiomSubjects.GENERAL)
            ? Optional.empty()
            : EntityHeading.ofAxiom(axiom.value()).or(() -> headingOf(term));
    Optional<TermSection> section =
        byTerm.getOrDefault(term, List.of()).stream()
            .filter(own -> heading.equals(Optional.of(own.heading())))
            .findFirst();
    if (heading.isEmpty()) {
      general.add(axiom);
    } else if (section.isEmpty()) {
      newSections
          .computeIfAbsent(heading.get(), unused -> new TreeMap<>(OwlApiOrder::compareIris))
          .computeIfAbsent(term, unused -> new ArrayList<>())
          .add(axiom);
    } else if (section.get().axioms().isEmpty()) {
      edits.insertAfter(
          section.get().end() + (edits.isEmptyLine(section.get().end()) ? 1 : 0), line(axiom));
    } else {
      growingBanners.add(section.get().banner());
      edits.insertAmong(section.get().axioms(), axiom, OwlApiOrder::compareInSection);
    }
  }

  /** The annotations of a term stand under the first of its kinds. */
  private Optional<EntityHeading> headingOf(String term) {
    Stream<EntityHeading> declared =
        values(term, OwlTerms.TYPE).stream().flatMap(type -> EntityHeading.ofType(type).stream());
    Stream<EntityHeading> planned =
        newSections.keySet().stream()
            .filter(
                kind ->
                    newSections
                        .getOrDefault(kind, Collections.emptyNavigableMap())
                        .containsKey(term));
    return byTerm.getOrDefault(term, List.of()).stream()
        .map(TermSection::heading)
        .findFirst()
        .or(() -> Stream.concat(declared, planned).sorted().findFirst());
  }

  private void delete(TermSection section) {
    edits.delete(section.banner());
    edits.deleteEmptyLine(section.banner().end());
    edits.deleteEmptyLine(edits.lineEndAfter(section.end()));
  }

  private void relabel(TermSection section) {
    String written = section.banner().in(file.text);
    String start = written.substring(0, written.indexOf(" (") + 2);
    List<String> labels = labels(section.term());
    if (labels.stream().noneMatch(label -> written.equals(start + label + ")\n"))) {
      edits.add(new TextEdit(section.banner(), start + labels.get(0) + ")\n"));
    }
  }

  /** What a banner may call a term: its labels, each on one line, or else its name. */
  private List<String> labels(String term) {
    List<String> labels =
        values(term, LABEL).stream()
            .filter(Node::isLiteral)
            .map(label -> label.getLiteralLexicalForm().replaceAll("\\R|\\x00", " "))
            .sorted()
            .toList();
    return labels.isEmpty() ? List.of(file.spelling.name(term)) : labels;
  }

  /** What the file says of a term, or else what its imports do. */
  private List<Node> values(String term, Node property) {
    Node subject = NodeFactory.createURI(term);
    List<Node> own = after.objects(subject, property);
    return own.isEmpty() ? change.imported().objects(subject, property) : own;
  }

  private void insertSections(
      EntityHeading heading, List<TermSection> sections, Map<String, List<FunctionalNode>> added) {
    StringBuilder underNewHeading = new StringBuilder();
    int next = 0;
    for (Map.Entry<String, List<FunctionalNode>> term : added.entrySet()) {
      String block =
          heading.bannerStart()
              + file.spelling.name(term.getKey())
              + " ("
              + labels(term.getKey()).get(0)
              + ")\n\n"
              + term.getValue().stream().map(this::line).collect(Collectors.joining());
      while (next < sections.size()
          && OwlApiOrder.compareIris(sections.get(next).term(), term.getKey()) < 0) {
        next++;
      }
      if (sections.isEmpty()) {
        underNewHeading.append(block).append('\n');
      } else if (next < sections.size()) {
        edits.insertBefore(sections.get(next).banner().start(), block + "\n");
      } else {
        int end = sections.get(next - 1).end();
        int lineEnd = edits.lineEndAfter(end);
        if (edits.isEmptyLine(lineEnd)) {
          edits.insertAfter(lineEnd + 1, block + "\n");
        } else {
          edits.insertAfter(end, "\n" + block);
        }
      }
    }
    if (sections.isEmpty()) {
      insertHeading(heading, underNewHeading.toString());
    }
  }

  private void insertHeading(EntityHeading heading, String blocks) {
    TextSpan written = file.headings.get(heading);
    if (written != null) {
      edits.insertAfter(written.end() + (edits.isEmptyLine(written.end()) ? 1 : 0), blocks);
      return;
    }
    Optional<TermSection> next =
        file.sections.stream()
            .filter(section -> section.heading().compareTo(heading) > 0)
            .findFirst();
    int start =
        next.map(section -> file.headings.getOrDefault(section.heading(), section.banner()).start())
            .orElseGet(
                () ->
                    generalAxioms().stream()
                        .findFirst()
                        .map(axiom -> axiom.span().start())
                        .orElse(file.closing));
    for (EntityHeading kind : EnumSet.range(heading, EntityHeading.INDIVIDUALS)) {
      boolean passed = next.isEmpty() || kind.compareTo(next.get().heading()) < 0;
      if (passed && declarations(kind).findAny().isPresent() && edits.isEmptyLine(start - 1)) {
        start--;
      }
    }
    String end = declarations(heading).findAny().isPresent() ? "" : "\n";
    edits.insertBefore(
        start, (file.headings.isEmpty() ? "" : heading.lines() + "\n") + blocks + end);
  }

  private Stream<WrittenAxiom> declarations(EntityHeading kind) {
    return file.axioms.stream()
        .filter(
            axiom ->
                axiom.isDeclaration() && EntityHeading.ofDeclaration(file.node(axiom)) == kind);
  }

  private List<WrittenAxiom> generalAxioms() {
    int start = file.sections.get(file.sections.size() - 1).end();
    return file.axioms.stream().filter(axiom -> axiom.span().start() >= start).toList();
  }

  private void insertGeneral() {
    List<WrittenAxiom> neighbours = generalAxioms();
    general.sort(OwlApiOrder::compare);
    for (FunctionalNode axiom : general) {
      if (neighbours.isEmpty()) {
        edits.insertBefore(file.closing, line(axiom));
      } else {
        edits.insertAmong(neighbours, axiom, OwlApiOrder::compare);
      }
    }
  }

  private String line(FunctionalNode axiom) {
    return file.spelling.print(axiom) + "\n";
  }
}
