package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Changes which blocks a file has. A new one goes among the blocks of its kind. */
final class BlockPlacer {
  private static final String AXIOM = OWL2.NS + "Axiom";
  private static final double SORTED_SHARE = 0.9;
  private static final List<Comparator<String>> ORDERS =
      List.of(
          Comparator.naturalOrder(),
          String.CASE_INSENSITIVE_ORDER,
          Comparator.comparing(XmlOutline::localName));

  /** The named blocks of one kind, and the order that they are in, if any. */
  private record Section(List<XmlOutline.Block> blocks, @Nullable Comparator<String> order) {}

  /**
   * A place for a block.
   *
   * @param model the block whose indentation and banner it copies
   * @param leads whether the separator follows the block, and does not precede it
   */
  private record Place(
      int offset, XmlOutline.@Nullable Block model, String separator, boolean leads) {}

  private final XmlOutline outline;
  private final XmlSource source;
  private final XmlScope scope;
  private final PendingTriples pending;
  private final ElementWriter writer;
  private final Set<XmlOutline.Block> removed;

  private final List<XmlOutline.Block> remaining;
  private final Map<String, Section> sections = new HashMap<>();
  private final Map<String, Place> newSections = new HashMap<>();
  private final Map<Node, String> kinds = new HashMap<>();
  private final Map<Node, List<Node>> axioms = new HashMap<>();
  private final List<TextEdit> edits = new ArrayList<>();

  BlockPlacer(
      XmlOutline outline,
      Set<XmlOutline.Block> removed,
      PendingTriples pending,
      ElementWriter writer) {
    this.outline = outline;
    this.removed = removed;
    this.pending = pending;
    this.writer = writer;
    source = outline.source();
    scope = outline.isWrapped() ? outline.scope() : outline.scope().with("rdf", RDF.uri);
    remaining = outline.blocks().stream().filter(block -> !removed.contains(block)).toList();
  }

  List<TextEdit> edits() {
    List<Node> subjects = pending.subjects();
    boolean wraps = !outline.isWrapped() && !(subjects.isEmpty() && removed.isEmpty());
    if (wraps) {
      edits.add(
          TextEdit.insert(outline.rootTag().start(), "<rdf:RDF xmlns:rdf=\"" + RDF.uri + "\">\n"));
    }
    List<Node> roots =
        subjects.stream()
            .filter(node -> node.isBlank() && pending.after().pointingAt(node).isEmpty())
            .toList();
    for (Node root : roots) {
      pending
          .after()
          .object(root, OWL2.annotatedSource.asNode())
          .ifPresent(term -> axioms.computeIfAbsent(term, unused -> new ArrayList<>()).add(root));
    }
    List<Node> terms =
        subjects.stream()
            .filter(Node::isURI)
            .sorted(
                Comparator.comparingInt((Node term) -> SectionHeadings.rank(kindOf(term)))
                    .thenComparing(this::kindOf)
                    .thenComparing(Node::getURI))
            .toList();
    Set<Node> followers =
        terms.stream()
            .flatMap(term -> axioms.getOrDefault(term, List.of()).stream())
            .collect(Collectors.toSet());
    roots.stream().filter(root -> !followers.contains(root)).forEach(this::addBlank);
    terms.forEach(this::addTerm);
    subjects.stream().filter(node -> !pending.canNest(node)).forEach(this::addBlank);
    subjects.forEach(this::addBlank);
    if (!edits.isEmpty() && outline.blocks().isEmpty()) {
      closeRoot();
    }
    if (wraps) {
      removed.forEach(block -> edits.add(TextEdit.delete(block.span())));
      edits.add(
          TextEdit.insert(
              source.lineEnd(outline.contentEnd()),
              removed.isEmpty() ? "\n</rdf:RDF>" : "</rdf:RDF>"));
    } else {
      edits.addAll(ElementRemover.edits(outline, removed));
    }
    return edits;
  }

  private void closeRoot() {
    XmlElement root = outline.rootTag();
    if (source.text().startsWith("/>", root.end() - 2)) {
      edits.add(new TextEdit(new TextSpan(root.attributesEnd(), root.end()), ">"));
      edits.add(TextEdit.insert(root.end(), "\n</" + root.name() + ">"));
    } else if (source.text().startsWith("</", root.end())) {
      edits.add(TextEdit.insert(root.end(), "\n"));
    }
  }

  private String kindOf(Node term) {
    return kinds.computeIfAbsent(
        term,
        unused ->
            writer
                .mainType(pending.after().about(term))
                .map(type -> type.getObject().getURI())
                .orElse(RDF.uri + "Description"));
  }

  private void addTerm(Node term) {
    Place place = placeOf(term.getURI(), kindOf(term));
    String lineBreak = lineBreak(place.model());
    boolean isNew = outline.describing(term.getURI()).isEmpty();
    StringBuilder text = new StringBuilder(banner(place.model(), term.getURI()));
    text.append(writer.node(term, false, scope, lineBreak, isNew));
    for (Node axiom : axioms.getOrDefault(term, List.of())) {
      text.append(lineBreak).append(writer.node(axiom, false, scope, lineBreak, false));
    }
    put(place, text.toString());
  }

  private void put(Place place, String text) {
    edits.add(
        TextEdit.insert(
            place.offset(), place.leads() ? text + place.separator() : place.separator() + text));
  }

  private void addBlank(Node blank) {
    if (!pending.has(blank)) {
      return;
    }
    boolean labelled = !pending.after().pointingAt(blank).isEmpty();
    Place place = placeOfBlank(blank);
    put(place, writer.node(blank, labelled, scope, lineBreak(place.model()), false));
  }

  /** After the term that an axiom annotates or that refers to the node; else at the end. */
  private Place placeOfBlank(Node blank) {
    return Stream.concat(
            pending.after().objects(blank, OWL2.annotatedSource.asNode()).stream(),
            pending.after().pointingAt(blank).stream().map(Triple::getSubject))
        .filter(Node::isURI)
        .flatMap(
            term ->
                outline.describing(term.getURI()).stream()
                    .filter(block -> block.subject().equals(term.getURI())))
        .filter(block -> !removed.contains(block))
        .findFirst()
        .map(block -> new Place(groupEnd(block), block, lineBreak(block), false))
        .orElseGet(() -> atEnd(remaining));
  }

  private Place placeOf(String iri, String kind) {
    Section section = sections.computeIfAbsent(kind, this::section);
    List<XmlOutline.Block> blocks = section.blocks();
    if (blocks.isEmpty() && kind.equals(OWL2.NS + "Ontology") && !remaining.isEmpty()) {
      return atStart();
    }
    if (blocks.isEmpty()) {
      return newSections.computeIfAbsent(kind, this::openSection);
    }
    if (section.order() == null) {
      return atEnd(blocks);
    }
    XmlOutline.Block key = new XmlOutline.Block(0, new TextSpan(0, 0), iri, kind, 0);
    int found =
        Collections.binarySearch(
            blocks, key, Comparator.comparing(XmlOutline.Block::subject, section.order()));
    int index = found < 0 ? -found - 1 : found + 1;
    XmlOutline.Block first = blocks.get(0);
    return index > 0
        ? atEnd(blocks.subList(0, index))
        : new Place(first.lead(), first, separator(first), true);
  }

  /** The place for the first term of a kind, under a new heading if the file has headings. */
  private Place openSection(String kind) {
    String heading = SectionHeadings.heading(kind, outline).orElse("");
    List<XmlOutline.Block> earlier =
        remaining.stream()
            .filter(
                block ->
                    SectionHeadings.rank(block.kind()) >= 0
                        && SectionHeadings.rank(block.kind()) < SectionHeadings.rank(kind)
                        && !block.subject().isEmpty())
            .toList();
    if (heading.isEmpty() || earlier.isEmpty()) {
      return atEnd(section("").blocks());
    }
    XmlOutline.Block last = earlier.get(earlier.size() - 1);
    XmlOutline.Block model =
        outline.blocks().stream().filter(XmlOutline.Block::hasBanner).findFirst().orElse(last);
    String separator = "\n" + outline.habits().indent() + "\n\n" + lineBreak(model);
    edits.add(TextEdit.insert(groupEnd(last), separator + heading + "\n"));
    return new Place(groupEnd(last), model, separator, false);
  }

  /** Leaves out a term's later blocks, and in a file with banners the blocks that have none. */
  private Section section(String kind) {
    Set<String> seen = new HashSet<>();
    List<XmlOutline.Block> all =
        remaining.stream()
            .filter(
                block ->
                    !block.subject().isEmpty() && (kind.isEmpty() || block.kind().equals(kind)))
            .filter(block -> seen.add(block.subject()))
            .toList();
    List<XmlOutline.Block> bannered = all.stream().filter(XmlOutline.Block::hasBanner).toList();
    List<XmlOutline.Block> blocks = 2 * bannered.size() > all.size() ? bannered : all;
    Comparator<String> best = null;
    double most = SORTED_SHARE * (blocks.size() - 1) - 0.01;
    for (Comparator<String> order : ORDERS) {
      long ascending =
          IntStream.range(1, blocks.size())
              .filter(
                  index ->
                      order.compare(blocks.get(index - 1).subject(), blocks.get(index).subject())
                          <= 0)
              .count();
      if (ascending > most) {
        best = order;
        most = (double) ascending;
      }
    }
    return new Section(blocks, best);
  }

  private Place atStart() {
    int offset = outline.isWrapped() ? outline.rootTag().end() : outline.contentEnd();
    return new Place(source.lineEnd(offset), null, lineBreak(null), false);
  }

  private Place atEnd(List<XmlOutline.Block> blocks) {
    if (blocks.isEmpty()) {
      return atStart();
    }
    XmlOutline.Block last = blocks.get(blocks.size() - 1);
    return new Place(groupEnd(last), last, separator(last), false);
  }

  /** The end of a block and of the annotated axioms that follow it. */
  private int groupEnd(XmlOutline.Block block) {
    XmlOutline.Block last = block;
    for (XmlOutline.Block next :
        outline.blocks().subList(block.index() + 1, outline.blocks().size())) {
      boolean follows =
          next.kind().equals(AXIOM) || source.spaceBefore(next.lead()).equals(lineBreak(next));
      if (!next.subject().isEmpty() || !follows || !outline.adjoinsPrevious(next)) {
        break;
      }
      last = removed.contains(next) ? last : next;
    }
    return source.lineEnd(last.span().end());
  }

  /** The white space between the blocks near one. */
  private String separator(XmlOutline.Block near) {
    List<XmlOutline.Block> blocks = outline.blocks();
    XmlOutline.Block model =
        IntStream.of(0, 1, 2, -1, 3, -2)
            .map(step -> near.index() + step)
            .filter(index -> index >= 0 && index < blocks.size())
            .mapToObj(blocks::get)
            .filter(
                block ->
                    outline.adjoinsPrevious(block)
                        && block.subject().isEmpty() == near.subject().isEmpty())
            .findFirst()
            .orElse(near);
    String space = source.spaceBefore(model.lead());
    return outline.isWrapped() ? space.substring(Math.max(0, space.indexOf('\n'))) : "\n";
  }

  private String lineBreak(XmlOutline.@Nullable Block model) {
    if (!outline.isWrapped()) {
      return "\n";
    }
    String own = model == null ? "" : source.breakBefore(model.span().start());
    return own.isEmpty() ? "\n" + outline.habits().indent() : own;
  }

  private String banner(XmlOutline.@Nullable Block model, String iri) {
    if (model == null || !model.hasBanner()) {
      return "";
    }
    String banner =
        source.text().substring(model.lead(), model.span().start()).replace("&#45;", "-");
    boolean inFull = banner.contains(model.subject());
    String old = inFull ? model.subject() : XmlOutline.localName(model.subject());
    String name = (inFull ? iri : XmlOutline.localName(iri)).replaceAll("-(?=-|$)", "&#45;");
    int at = banner.lastIndexOf(old);
    return banner.substring(0, at) + name + banner.substring(at + old.length());
  }
}
