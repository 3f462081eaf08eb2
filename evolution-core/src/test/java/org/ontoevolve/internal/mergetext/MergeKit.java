package org.ontoevolve.internal.mergetext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.inplace.ReadBack;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.merge.MergedStatements;
import org.ontoevolve.internal.merge.ThreeWayMerge;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;

/** Merges three texts, and checks by whole readings that the result says what was decided. */
final class MergeKit {
  private static final Pattern HUNK =
      Pattern.compile("(?ms)^<{7} ours\r?\n(.*?)^={7}\r?\n(.*?)^>{7} theirs(?:\r?\n|\\z)");

  final MergedStatements statements;
  final TextMerge merge;
  final MergedText result;

  MergeKit(FileVersion base, FileVersion ours, FileVersion theirs, MergeChoices choices) {
    statements = ThreeWayMerge.of(base.document(), ours.document(), theirs.document(), choices);
    merge =
        new TextMerge(
            base,
            renumbered(ours, MergeSide.OURS),
            renumbered(theirs, MergeSide.THEIRS),
            statements.patch(),
            statements.openConflicts().stream()
                .map(
                    conflict ->
                        new OpenConflict(conflict.term().toString(), conflict.theirVersion()))
                .toList(),
            TripleLookup.of(List.of()),
            MarkerStyle.DEFAULT);
    result = MergedText.of(merge);
  }

  static MergeKit merged(Syntax syntax, String base, String ours, String theirs) {
    return merged(syntax, base, ours, theirs, MergeChoices.NONE);
  }

  static MergeKit merged(
      Syntax syntax, String base, String ours, String theirs, MergeChoices choices) {
    return new MergeKit(
            version(syntax, base), version(syntax, ours), version(syntax, theirs), choices)
        .checked();
  }

  static FileVersion version(Syntax syntax, String text) {
    return version(syntax, text.getBytes(UTF_8));
  }

  static FileVersion version(Syntax syntax, byte[] bytes) {
    return new FileVersion(
        "file", bytes, syntax, RdfReader.parse(bytes, "file", syntax, warning -> {}));
  }

  /** An OBO text as the product writes it in a syntax. */
  static String converted(String obo, Syntax syntax) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      RdfWriter.stream(version(Syntax.OBO, obo).document(), syntax, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  private FileVersion renumbered(FileVersion file, MergeSide side) {
    Map<String, String> renamed =
        statements.renumberings().stream()
            .filter(one -> one.side() == side)
            .collect(Collectors.toMap(one -> one.from().getURI(), one -> one.to().getURI()));
    return new FileVersion(file.name(), file.bytes(), file.syntax(), file.document(), renamed);
  }

  String text() {
    return new String(result.bytes(), UTF_8);
  }

  /** Each conflict's lines with their markers. */
  List<String> hunks() {
    return HUNK.matcher(text()).results().map(MatchResult::group).toList();
  }

  /** The file in which a person kept their side of some hunks, and ours of the others. */
  FileVersion keeping(IntPredicate theirs) {
    int[] count = {0};
    return version(
        merge.ours().syntax(),
        HUNK.matcher(text())
            .replaceAll(
                hunk -> Matcher.quoteReplacement(hunk.group(theirs.test(count[0]++) ? 2 : 1))));
  }

  MergeKit checked() {
    Document meant = merge.ours().document().apply(merge.patch());
    if (merge.conflicts().isEmpty()) {
      assertSays(result.bytes(), meant);
      return this;
    }
    assertThatThrownBy(() -> version(merge.ours().syntax(), result.bytes()), text())
        .hasMessageContaining("conflict marker");
    assertSays(keeping(hunk -> false).bytes(), meant);
    for (OpenConflict conflict : merge.conflicts()) {
      meant = meant.apply(conflict.toTheirs());
    }
    assertSays(keeping(hunk -> true).bytes(), meant);
    if (hunks().size() > 1) {
      keeping(hunk -> hunk % 2 == 0);
      keeping(hunk -> hunk % 2 == 1);
    }
    return this;
  }

  private void assertSays(byte[] file, Document meant) {
    ReadBack readBack =
        new ReadBack("file", merge.ours().syntax(), new FileChange(meant, Patch.EMPTY));
    assertThat(readBack.fault(file)).isEmpty();
  }
}
