package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.inplace.DocumentDifference;
import org.ontoevolve.internal.inplace.EditedFile;
import org.ontoevolve.internal.inplace.FileEditor;
import org.ontoevolve.internal.inplace.StoredText;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;

/**
 * Writes a merge in the first way that reads back as its statements: by lines as git would, block
 * by block, or by splicing them into our file. Open conflicts are the differences between two such
 * results, one with our version of each and one with theirs.
 */
final class MergeWriter {
  private static final Pattern XML_DECLARATION = Pattern.compile("\\A<\\?xml[^>]*+>\\n?");
  private static final Set<Node> LABELS = Set.of(RDFS.Nodes.label, SKOS.prefLabel.asNode());

  /** The whole text with our version of each open conflict, and with theirs. */
  private record Outcomes(String ours, String theirs) {}

  private final TextMerge merge;
  private final FileVersion ours;
  private final StoredText base;
  private final StoredText stored;
  private final StoredText theirs;
  private final Set<String> notes = new LinkedHashSet<>();

  MergeWriter(TextMerge merge) {
    this.merge = merge;
    ours = merge.ours();
    base = new StoredText(merge.base().name(), merge.base().bytes());
    stored = new StoredText(ours.name(), ours.bytes());
    theirs = new StoredText(merge.theirs().name(), merge.theirs().bytes());
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  byte[] bytes() {
    boolean settled = merge.conflicts().isEmpty();
    if (settled
        && merge.patch().equals(Patch.EMPTY)
        && theirs.text().equals(base.text())
        && !isOursUnchanged()) {
      return ours.bytes();
    }
    if (settled && isOursUnchanged() && hasTheirStatements()) {
      return merge.theirs().bytes();
    }
    MergeTexts texts =
        new MergeTexts(
            outlined(merge.base(), base), outlined(ours, stored), outlined(merge.theirs(), theirs));
    Patch toTheirs = settled ? merge.patch() : withTheirVersions();
    Outcomes outcomes = drafted(texts, toTheirs).orElseGet(() -> spliced(toTheirs));
    StaleLabels labels = new StaleLabels(merge, LABELS, relabelled());
    String our = labels.renewed(outcomes.ours(), texts);
    String text =
        settled ? our : marked(new Outcomes(our, labels.renewed(outcomes.theirs(), texts)), texts);
    if (!isOneSyntax()) {
      noteLostComments(texts, our);
    }
    boolean open =
        (stored.lacksFinalBreak() == base.lacksFinalBreak() && isOneSyntax() ? theirs : stored)
            .lacksFinalBreak();
    return stored.apply(LineMerge.edits(stored.text(), text), open).bytes();
  }

  /** A new term to which the sides gave different labels is two terms, and each is shown whole. */
  private String marked(Outcomes outcomes, MergeTexts texts) {
    for (OpenConflict conflict : merge.conflicts()) {
      if (conflict.toTheirs().equals(Patch.EMPTY) || outcomes.ours().equals(outcomes.theirs())) {
        notes.add("no lines are marked for this conflict: " + conflict.title());
      }
    }
    Set<String> relabelled = relabelled();
    List<Set<String>> conflicts =
        merge.conflicts().stream()
            .map(it -> subjects(DraftCorrector.quads(it.toTheirs())))
            .toList();
    OutlinedText our = texts.ours().changedTo(outcomes.ours());
    return ConflictHunks.of(
        our,
        our.changedTo(outcomes.theirs()),
        block -> texts.isNewOnBothSides(block.name()) && block.isAbout(relabelled),
        conflicts,
        merge.markers());
  }

  private Set<String> relabelled() {
    return subjects(disputed().filter(quad -> LABELS.contains(quad.getPredicate())));
  }

  private void noteLostComments(MergeTexts texts, String result) {
    Set<String> lost = comments(texts.theirs());
    lost.removeAll(comments(texts.base()));
    lost.removeAll(comments(texts.ours().changedTo(result)));
    lost.stream()
        .findFirst()
        .ifPresent(
            first ->
                notes.add(
                    "the three files are not in one syntax, so the new comments of theirs are left out, such as \""
                        + first
                        + "\""));
  }

  private static Set<String> comments(OutlinedText text) {
    return text.blocks().values().stream()
        .flatMap(block -> block.items().stream())
        .flatMap(item -> item.remark().strip().lines().limit(1))
        .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private Stream<Quad> disputed() {
    return merge.conflicts().stream()
        .flatMap(conflict -> DraftCorrector.quads(conflict.toTheirs()));
  }

  private boolean isOursUnchanged() {
    return Arrays.equals(ours.bytes(), merge.base().bytes()) && isOneSyntax();
  }

  private boolean hasTheirStatements() {
    Document merged = ours.document().apply(merge.patch()).canonical();
    return DocumentDifference.between(merged, merge.theirs().document()).equals(Patch.EMPTY);
  }

  private boolean isOneSyntax() {
    return merge.base().syntax() == ours.syntax() && merge.theirs().syntax() == ours.syntax();
  }

  /** A version's text, which declares our encoding since it may end up in our file. */
  private OutlinedText outlined(FileVersion version, StoredText source) {
    Matcher own = XML_DECLARATION.matcher(stored.text());
    String text = source.text();
    if (version.syntax() == Syntax.RDFXML || version.syntax() == Syntax.OWLXML) {
      text = (own.lookingAt() ? own.group() : "") + XML_DECLARATION.matcher(text).replaceFirst("");
    }
    return OutlinedText.of(
        TermRenumbering.applied(text, version.syntax(), version.renamed()),
        ItemSyntax.of(version.syntax(), version.document().prefixes()));
  }

  /** The patch to our file that settles every open conflict their way. */
  private Patch withTheirVersions() {
    Set<Quad> deleted = new LinkedHashSet<>(merge.patch().deleted());
    Set<Quad> added = new LinkedHashSet<>(merge.patch().added());
    merge.conflicts().stream()
        .flatMap(conflict -> conflict.toTheirs().deleted().stream())
        .distinct()
        .filter(quad -> !added.remove(quad))
        .forEach(deleted::add);
    merge.conflicts().forEach(conflict -> added.addAll(conflict.toTheirs().added()));
    Patch both = new Patch(List.copyOf(deleted), List.copyOf(added));
    return DocumentDifference.between(ours.document(), ours.document().apply(both));
  }

  private Optional<Outcomes> drafted(MergeTexts texts, Patch toTheirs) {
    if (!isOneSyntax()) {
      return Optional.empty();
    }
    DraftCorrector corrector = new DraftCorrector(merge, stored, texts);
    boolean settled = merge.conflicts().isEmpty();
    BlockMerge.NotableTerms terms = notableTerms();
    if (settled && terms.renumbered().isEmpty()) {
      Optional<String> byLines =
          LineMerge.clean(texts.base().text(), texts.ours().text(), texts.theirs().text())
              .filter(draft -> corrector.isRight(draft, merge.patch()));
      if (byLines.isPresent()) {
        return byLines.map(text -> new Outcomes(text, text));
      }
    }
    if (ours.syntax() == Syntax.JSONLD || ours.syntax() == Syntax.OWLXML) {
      return Optional.empty();
    }
    List<String> found = new ArrayList<>();
    BlockMerge blocks = new BlockMerge(texts, terms, found::add);
    if (blocks.isRewrittenByThem(toTheirs.added().size() + toTheirs.deleted().size())) {
      return Optional.empty();
    }
    for (boolean within : List.of(true, false)) {
      Optional<String> our = corrector.corrected(blocks.draft(false, within), merge.patch());
      Optional<String> their =
          settled || our.isEmpty()
              ? our
              : corrector.corrected(blocks.draft(true, within), toTheirs);
      if (our.isPresent() && their.isPresent()) {
        notes.addAll(found);
        return Optional.of(new Outcomes(our.get(), their.get()));
      }
    }
    return Optional.empty();
  }

  private BlockMerge.NotableTerms notableTerms() {
    return new BlockMerge.NotableTerms(
        subjects(disputed()),
        subjects(merge.patch().added().stream()),
        localNames(
            Stream.of(ours, merge.theirs()).flatMap(side -> side.renamed().values().stream())));
  }

  private static Set<String> subjects(Stream<Quad> quads) {
    return localNames(quads.map(Quad::getSubject).filter(Node::isURI).map(Node::getURI));
  }

  private static Set<String> localNames(Stream<String> iris) {
    return iris.map(TextBlock::localName).collect(Collectors.toSet());
  }

  /** Their version is an edit of ours, so that the two differ in nothing else. */
  private Outcomes spliced(Patch toTheirs) {
    EditedFile our = edited(ours.bytes(), ours.document(), merge.patch());
    if (merge.conflicts().isEmpty()) {
      return new Outcomes(text(our), text(our));
    }
    Document ourResult = read(our);
    Document theirResult = ours.document().apply(toTheirs).canonical();
    EditedFile their =
        edited(our.bytes(), ourResult, DocumentDifference.between(ourResult, theirResult));
    if (!their.notes().isEmpty()) {
      // What was written anew for their version has to look the same in ours.
      Document rewritten = read(their);
      our = edited(their.bytes(), rewritten, DocumentDifference.between(rewritten, ourResult));
    }
    return new Outcomes(text(our), text(their));
  }

  private EditedFile edited(byte[] bytes, Document before, Patch patch) {
    FileChange change = new FileChange(before, patch, merge.imported());
    EditedFile file = new FileEditor(ours.name(), bytes, ours.syntax(), change).edit();
    notes.addAll(file.notes());
    return file;
  }

  private Document read(EditedFile file) {
    return RdfReader.parse(file.bytes(), ours.name(), ours.syntax(), warning -> {});
  }

  private String text(EditedFile file) {
    return new StoredText(ours.name(), file.bytes()).text();
  }
}
