package org.ontoevolve.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.inplace.DocumentDifference;
import org.ontoevolve.internal.inplace.EditedFile;
import org.ontoevolve.internal.inplace.FileEditor;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;

/** Tests a splicer through the whole in-place edit. Any fallback to rewriting fails the test. */
public final class SpliceKit {
  private static final int JUDGED_EVERY = 25;
  private static final Pattern BLANK_LABEL = Pattern.compile("(?:_:|nodeID=.)[\\w-]+");

  private final Syntax syntax;
  private final Splicer splicer;
  private Function<byte[], Set<String>> judge;

  public SpliceKit(Syntax syntax, Splicer splicer) {
    this.syntax = syntax;
    this.splicer = splicer;
    judge = bytes -> SpliceJudge.read(bytes, syntax);
  }

  /** 200 with {@code -DallCases=true}, else a few. {@code -Dchanges=N} overrides both. */
  public static int changeCount(int few) {
    return Integer.getInteger("changes", Boolean.getBoolean("allCases") ? 200 : few);
  }

  /** Has another reader than {@link SpliceJudge} compare the two files. */
  public SpliceKit judgedBy(Function<byte[], Set<String>> reader) {
    judge = reader;
    return this;
  }

  public Document read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private Document read(byte[] bytes) {
    return RdfReader.parse(bytes, "file", syntax, warning -> {});
  }

  /** Asserts that the change between what two texts say turns the first into exactly the second. */
  public void assertEdits(String before, String after) {
    assertEquals(after, edit(before, DocumentDifference.between(read(before), read(after))));
  }

  /** Like {@link #assertEdits}, and the inverse change gives the first text again. */
  public void assertEditsBothWays(String before, String after) {
    assertEdits(before, after);
    assertEdits(after, before);
  }

  /**
   * The text after a change in Turtle or TriG, with the text's prefixes and rdf, rdfs, owl and xsd.
   * A blank structure is deleted by writing all of it.
   */
  public String edit(String text, String deleted, String added) {
    Document before = read(text);
    return edit(text, new Patch(quads(deleted, before), quads(added, before)));
  }

  public String edit(String text, Patch patch) {
    return new String(edit(text.getBytes(UTF_8), new FileChange(read(text), patch)), UTF_8);
  }

  public byte[] edit(byte[] bytes, FileChange change) {
    Splicer withoutFallback =
        new Splicer() {
          @Override
          public Splice splice(String text, FileChange wanted) {
            try {
              return splicer.splice(text, wanted);
            } catch (CannotSplice e) {
              throw new AssertionError("Cannot splice:\n" + RdfWriter.patchText(wanted.patch()), e);
            }
          }

          @Override
          public Splice rewriteBlocks(String text, FileChange wanted) {
            return splicer.rewriteBlocks(text, wanted);
          }
        };
    EditedFile file = new FileEditor("file", bytes, syntax, change).edit(withoutFallback);
    assertEquals(
        List.of(),
        file.notes(),
        () -> RdfWriter.patchText(change.patch()) + editsOf(new String(bytes, UTF_8), change));
    return file.bytes();
  }

  private String editsOf(String text, FileChange change) {
    String plain = text.replace("\r\n", "\n").replace("\uFEFF", "");
    String whole = plain.isEmpty() || plain.endsWith("\n") ? plain : plain + "\n";
    return splicer.splice(whole, change).edits().stream()
        .map(edit -> "[-" + edit.span().in(whole) + "-]{+" + edit.replacement() + "+}\n")
        .collect(Collectors.joining());
  }

  /**
   * Makes random changes to a copy of a file in turn. The product reads each back. After every 25th
   * and the last, an independent reader must find the same in the file as in the normal form of the
   * result, so a wrong edit between them shows then.
   *
   * @return the file after the last change
   */
  public byte[] assertRandomChanges(Path file, long seed, int count) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    RandomChanges changes = new RandomChanges(seed, syntax);
    Document before = read(bytes);
    for (int step = 1; step <= count; step++) {
      byte[] old = bytes;
      Patch patch = changes.next(before);
      String where = file.getFileName() + ", seed " + seed + ", change " + step + ":\n";
      try {
        bytes = edit(bytes, new FileChange(before, patch));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(where + RdfWriter.patchText(patch) + e.getMessage(), e);
      }
      Document meant = before.apply(patch).canonical();
      boolean judged = step % JUDGED_EVERY == 0 || step == count;
      if (judged) {
        assertSameAsNormalForm(meant, bytes, where + RdfWriter.patchText(patch));
      }
      // Only reading tells which node a newly written label stands for.
      boolean stale = judged || writesNewLabel(old, bytes);
      before = stale && step < count ? read(bytes) : meant;
    }
    return bytes;
  }

  private static boolean writesNewLabel(byte[] before, byte[] after) {
    return !labelsIn(before).containsAll(labelsIn(after));
  }

  private static Set<String> labelsIn(byte[] file) {
    String text = new String(file, ISO_8859_1);
    return text.contains("_:") || text.contains("nodeID")
        ? BLANK_LABEL.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet())
        : Set.of();
  }

  private void assertSameAsNormalForm(Document meant, byte[] spliced, String where)
      throws IOException {
    ByteArrayOutputStream normalForm = new ByteArrayOutputStream();
    RdfWriter.stream(meant, syntax, normalForm);
    Set<String> expected = judge.apply(normalForm.toByteArray());
    Set<String> found = judge.apply(spliced);
    List<String> wrong =
        Stream.concat(
                expected.stream().filter(one -> !found.contains(one)).map(one -> "\nlacks " + one),
                found.stream().filter(one -> !expected.contains(one)).map(one -> "\nhas " + one))
            .limit(20)
            .toList();
    assertEquals(List.of(), wrong, where);
  }

  private static List<Quad> quads(String trig, Document scope) {
    Map<String, String> prefixes = new TreeMap<>(PrefixMapping.Standard.getNsPrefixMap());
    prefixes.putAll(scope.prefixes());
    StringBuilder text = new StringBuilder();
    prefixes.forEach((name, iri) -> text.append("@prefix " + name + ": <" + iri + "> .\n"));
    Document document = RdfReader.parse(text + trig, "change.trig", warning -> {});
    return IntStream.range(0, document.size()).mapToObj(document::quad).toList();
  }
}
