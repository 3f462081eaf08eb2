package org.ontoevolve.internal.mergetext;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.inplace.DocumentDifference;
import org.ontoevolve.internal.inplace.EditedFile;
import org.ontoevolve.internal.inplace.FileEditor;
import org.ontoevolve.internal.inplace.ReadBack;
import org.ontoevolve.internal.inplace.StoredText;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;

/**
 * Reads a draft, and has the splicer mend whatever it says beside the merged statements. Of a large
 * file it reads only the frames and the blocks that differ in some version: the others say what
 * they say in our file, as long as the frames are the same and no blank node has a label.
 */
final class DraftCorrector {
  private static final int SMALL_FILE = 1 << 15;

  private final TextMerge merge;
  private final FileVersion ours;
  private final StoredText stored;
  private final MergeTexts texts;

  /** Our file's text before and after it is drafted, cut down to what may differ. */
  private record DraftExcerpt(String before, String after) {}

  DraftCorrector(TextMerge merge, StoredText stored, MergeTexts texts) {
    this.merge = merge;
    this.stored = stored;
    this.texts = texts;
    ours = merge.ours();
  }

  /** Whether a draft says exactly what our file says after a patch. */
  boolean isRight(String draft, Patch patch) {
    return mistakes(draft, patch).filter(rest -> rest.patch().equals(Patch.EMPTY)).isPresent();
  }

  /** The draft mended, unless it is not well formed or small edits cannot mend it. */
  Optional<String> corrected(String draft, Patch patch) {
    FileChange rest = mistakes(draft, patch).orElse(null);
    if (rest == null || rest.patch().equals(Patch.EMPTY)) {
      return Optional.ofNullable(rest).map(none -> draft);
    }
    try {
      EditedFile file =
          new FileEditor(ours.name(), stored.encode(draft), ours.syntax(), rest).edit();
      return file.notes().isEmpty()
          ? Optional.of(new StoredText(ours.name(), file.bytes()).text())
          : Optional.empty();
    } catch (InputException unwritable) {
      return Optional.empty();
    }
  }

  /** What the draft says, and the patch that it still needs. */
  private Optional<FileChange> mistakes(String draft, Patch patch) {
    FileChange meant = new FileChange(ours.document(), patch, merge.imported());
    ReadBack readBack = new ReadBack(ours.name(), ours.syntax(), meant);
    Optional<DraftExcerpt> excerpt = excerpt(draft);
    Document found;
    try {
      Optional<Patch> drafted =
          excerpt.map(part -> DocumentDifference.between(read(part.before()), read(part.after())));
      if (drafted.isPresent() && readBack.isMeant(drafted.get())) {
        return Optional.of(new FileChange(ours.document(), Patch.EMPTY));
      }
      found = drafted.map(ours.document()::apply).orElseGet(() -> read(draft));
    } catch (InputException malformed) {
      return Optional.empty();
    }
    Document target = ours.document().apply(patch).canonical();
    Patch rest = DocumentDifference.between(found, target);
    if (rest.added().isEmpty() && areTheirRepetitions(rest.deleted(), target)) {
      return Optional.of(new FileChange(found, Patch.EMPTY));
    }
    return Optional.of(new FileChange(found, written(rest, patch, readBack), merge.imported()));
  }

  /** Whether some blank structures say again what a document says, as they do in their file. */
  private boolean areTheirRepetitions(List<Quad> surplus, Document target) {
    Document copies = Document.of(surplus, Map.of());
    return DocumentDifference.between(copies, merge.theirs().document()).deleted().isEmpty()
        && DocumentDifference.between(copies.canonical(), target).deleted().isEmpty();
  }

  /** A patch without what the syntax implies unasked about terms that are right otherwise. */
  private static Patch written(Patch rest, Patch asked, ReadBack readBack) {
    Set<Quad> wanted = new HashSet<>(quads(asked).toList());
    Set<Node> wrong = new HashSet<>();
    quads(rest)
        .filter(quad -> !readBack.isImplied(quad))
        .forEach(quad -> wrong.add(quad.getSubject()));
    Predicate<Quad> counts = quad -> wanted.contains(quad) || wrong.contains(quad.getSubject());
    return new Patch(
        rest.deleted().stream().filter(counts).toList(),
        rest.added().stream().filter(counts).toList());
  }

  static Stream<Quad> quads(Patch patch) {
    return Stream.concat(patch.deleted().stream(), patch.added().stream());
  }

  private Optional<DraftExcerpt> excerpt(String draft) {
    // In Manchester syntax the kind of a name can depend on any frame.
    if (draft.length() < SMALL_FILE
        || List.of(Syntax.MANCHESTER, Syntax.JSONLD, Syntax.OWLXML).contains(ours.syntax())) {
      return Optional.empty();
    }
    OutlinedText before = texts.ours().changedTo(stored.text());
    OutlinedText after = texts.ours().changedTo(draft);
    Set<String> touched = new HashSet<>();
    for (OutlinedText text : List.of(before, after)) {
      text.blocks()
          .forEach(
              (key, block) -> {
                if (!texts.isUntouched(key, block)
                    || !block.equals(before.blocks().get(key))
                    || !block.equals(after.blocks().get(key))) {
                  touched.add(block.name());
                }
              });
    }
    String old = part(before, touched);
    String now = part(after, touched);
    boolean labelled =
        Stream.of(old, now).anyMatch(part -> part.contains("_:") || part.contains("nodeID"));
    return labelled
            || !part(before, Set.of()).equals(part(after, Set.of()))
            || 2 * now.length() > draft.length()
        ? Optional.empty()
        : Optional.of(new DraftExcerpt(old, now));
  }

  private static String part(OutlinedText text, Set<String> names) {
    StringBuilder part = new StringBuilder();
    for (TextBlock block : text.blocks().values()) {
      if (block.role() == ItemRole.FRAME || names.contains(block.name())) {
        part.append(block.text());
      }
    }
    return part.toString();
  }

  private Document read(String text) {
    return RdfReader.parse(stored.encode(text), ours.name(), ours.syntax(), warning -> {});
  }
}
