package org.ontoevolve.internal.operation;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Node;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.inplace.EditedFile;
import org.ontoevolve.internal.inplace.SingleFileEdits;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeConflict;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.mergetext.FileVersion;
import org.ontoevolve.internal.mergetext.MergedText;
import org.ontoevolve.internal.mergetext.OpenConflict;
import org.ontoevolve.internal.mergetext.TextMerge;
import org.ontoevolve.internal.rdf.CharsetDetector;
import org.ontoevolve.internal.rdf.ContentDigest;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Syntax;

/** A merge of three files, with the text of its result. Making one writes nothing. */
public final class FileMerge {
  private final MergeFiles files;
  private final List<FileVersion> versions;
  private final MergeOutcome outcome;
  private final Lazy<MergedText> text;

  /**
   * Reads and merges.
   *
   * @throws InputException if a file cannot be read
   */
  public FileMerge(
      MergeFiles files,
      KbConstraints constraints,
      MergeChoices choices,
      OperationSettings settings) {
    this.files = files;
    List<String> warnings = new ArrayList<>();
    versions = files.read(warnings);
    MergeDocuments documents =
        new MergeDocuments(
            versions.get(0).document(), ours().document(), versions.get(2).document());
    outcome =
        MergeOperation.merge(
            documents,
            choices,
            merged -> LoadedKb.merged(merged, files, constraints, warnings),
            settings.withIdRangesBeside(files.home()));
    text = new Lazy<>(this::splice);
  }

  public MergeOutcome outcome() {
    return outcome;
  }

  /** What a reader should know of the merged text. */
  public List<String> notes() {
    return text.get().notes();
  }

  /** The edit of ours as a patch for {@code git apply}; empty if it does not change. */
  public String diff() {
    EditedFile edit = SingleFileEdits.between(ours().bytes(), text.get().bytes());
    return edit.isChanged() ? SingleFileEdits.diff(files.ours(), List.of(files.ours()), edit) : "";
  }

  /** Replaces ours, unless it has changed since it was read. */
  public void writeInPlace() {
    SourceFile source =
        new SourceFile(files.ours(), ours().syntax(), ContentDigest.of(ours().bytes()));
    byte[] bytes = text.get().bytes();
    OutputTarget target = files.target(files.ours(), "--in-place");
    if (!Arrays.equals(bytes, ours().bytes())) {
      new OutputTarget.PendingFile(target, out -> out.write(bytes), source::requireUnchanged)
          .write();
    }
  }

  /**
   * Writes the merged text to another file, gzipped if its name asks for that.
   *
   * @throws InputException if the name promises another syntax than that of ours
   */
  public void write(Path file) {
    String name = file.toString();
    Syntax named = FormatSniffer.syntaxOfName(name);
    boolean likeOurs = named == FormatSniffer.syntaxOfName(files.home().toString());
    if (named != null
        && named != ours().syntax()
        && !likeOurs
        && !(FormatSniffer.isOwlName(name) && ours().syntax() != Syntax.OBO)) {
      throw new InputException(
          name,
          0,
          "a merge keeps the layout of ours, which is %s; convert the result to get %s"
              .formatted(ours().syntax(), named));
    }
    byte[] bytes = text.get().bytes();
    files
        .target(file, "--out")
        .apartFrom(outcome.checked().imports().files(), "an import, which is read-only")
        .withBytes(
            out -> {
              InputStream stored = new ByteArrayInputStream(bytes);
              try (InputStream in =
                  CharsetDetector.isGzip(bytes) ? new GZIPInputStream(stored) : stored) {
                in.transferTo(out);
              }
            })
        .write();
  }

  private FileVersion ours() {
    return versions.get(1);
  }

  private MergedText splice() {
    List<OpenConflict> open = new ArrayList<>();
    for (MergeConflict conflict : outcome.statements().openConflicts()) {
      open.add(new OpenConflict(title(conflict.term()), conflict.theirVersion()));
    }
    for (MergeOutcome.OpenClash each : outcome.clashes()) {
      open.add(
          new OpenConflict(
              each.clash().reasons().get(0).violation().constraint(), each.theirVersion()));
    }
    Map<Node, Node> followed = new HashMap<>();
    outcome.statements().followed().forEach(each -> followed.put(each.from(), each.to()));
    return MergedText.of(
        new TextMerge(
            renumbered(versions.get(0), followed),
            renumbered(ours(), MergeDocuments.renumbered(outcome.statements(), MergeSide.OURS)),
            renumbered(
                versions.get(2), MergeDocuments.renumbered(outcome.statements(), MergeSide.THEIRS)),
            outcome.patch(),
            open,
            TripleLookup.of(outcome.checked().imports().document()),
            files.markers()));
  }

  private static String title(Node term) {
    return term.isURI() ? NTriples.term(term) : "an axiom";
  }

  private static FileVersion renumbered(FileVersion file, Map<Node, Node> terms) {
    Map<String, String> iris = new HashMap<>();
    terms.forEach((from, to) -> iris.put(from.getURI(), to.getURI()));
    return new FileVersion(file.name(), file.bytes(), file.syntax(), file.document(), iris);
  }
}
