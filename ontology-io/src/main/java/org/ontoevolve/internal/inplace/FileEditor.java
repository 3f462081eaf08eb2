package org.ontoevolve.internal.inplace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * Makes a change in the bytes of one file. It tries the smallest edit, then the touched blocks,
 * then the whole file, and takes the first that reads back as intended.
 */
public final class FileEditor {
  /** Reading back a file of at most so many characters costs too little to be worth saving. */
  private static final int SMALL_FILE = 1 << 17;

  private final String name;
  private final Syntax syntax;
  private final FileChange change;
  private final StoredText stored;
  private final ReadBack readBack;

  /** An editor for the bytes that were read, in this syntax, as the change's document. */
  public FileEditor(String name, byte[] bytes, Syntax syntax, FileChange change) {
    this.name = name;
    this.syntax = syntax;
    this.change = change;
    stored = new StoredText(name, bytes);
    readBack = new ReadBack(name, syntax, change);
  }

  /**
   * The file after the change.
   *
   * @throws InputException if its syntax cannot hold the result
   */
  public EditedFile edit() {
    if (change.patch().equals(Patch.EMPTY)) {
      return stored.apply(List.of());
    }
    if (!syntax.hasGraphs() && !change.patch().added().stream().allMatch(Quad::isDefaultGraph)) {
      throw refusal(syntax + " has no named graphs; use --out with a .trig or .nq file");
    }
    return Splicers.of(syntax)
        .map(this::edit)
        .orElseGet(() -> rewrite(syntax + " is not edited line by line"));
  }

  /** Like {@link #edit()}, with this splicer in place of the syntax's own. */
  public EditedFile edit(Splicer splicer) {
    String reason;
    try {
      return checked(splicer.splice(stored.text(), change));
    } catch (CannotSplice e) {
      reason = e.getMessage();
    }
    try {
      return checked(splicer.rewriteBlocks(stored.text(), change))
          .withNote(name + ": the changed blocks were written anew, because " + reason);
    } catch (CannotSplice e) {
      return rewrite(String.valueOf(reason));
    }
  }

  /** Whether a splice's excerpt is enough to confirm it, so that no more has to be read back. */
  public boolean isConfirmedByExcerpt(Splice splice) {
    return SpliceExcerpt.of(stored.text(), splice.excerpt(), inOrder(splice))
        .filter(
            part -> readBack.confirms(stored.encode(part.before()), stored.encode(part.after())))
        .isPresent();
  }

  private EditedFile checked(Splice splice) {
    boolean confirmed = stored.text().length() > SMALL_FILE && isConfirmedByExcerpt(splice);
    EditedFile file = stored.apply(inOrder(splice));
    Optional<String> fault = confirmed ? Optional.empty() : readBack.fault(file.bytes());
    if (fault.isPresent()) {
      throw new CannotSplice("with a smaller edit " + fault.get());
    }
    return file;
  }

  private static List<TextEdit> inOrder(Splice splice) {
    List<TextEdit> edits = new ArrayList<>(splice.edits());
    edits.sort(
        Comparator.comparing(
            TextEdit::span,
            Comparator.comparingInt(TextSpan::start).thenComparingInt(TextSpan::end)));
    for (int at = 1; at < edits.size(); at++) {
      if (edits.get(at).span().start() < edits.get(at - 1).span().end()) {
        throw new CannotSplice("two of the smaller edits overlap");
      }
    }
    return edits;
  }

  private EditedFile rewrite(String reason) {
    byte[] normalForm;
    try {
      normalForm = readBack.normalForm(change.before().apply(change.patch()).canonical());
    } catch (InputException unwritable) {
      throw refusal(String.valueOf(unwritable.getMessage()));
    }
    EditedFile file = stored.replace(new String(normalForm, UTF_8));
    Optional<String> fault = readBack.fault(file.bytes());
    if (fault.isPresent()) {
      throw refusal("as " + syntax + ", " + fault.get());
    }
    return file.withNote(
        name
            + ": the whole file was written anew, without its comments and layout, because "
            + reason);
  }

  private InputException refusal(String cause) {
    return new InputException(name, 0, "it cannot be edited in place: " + cause);
  }
}
