package org.ontoevolve.internal.inplace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

class FileEditorTest {
  private static final String FIRST = "<x:a> <x:p> \"größe 𝛼\" .";
  private static final String OLD = "<x:b> <x:p> <x:old> .";
  private static final String NEW = "<x:b> <x:p> <x:new> .";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void theEncodingItsMarkAndEveryKindOfLineEndingStay(String encoding) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      for (String last : List.of("", ending)) {
        String text = "\uFEFF# 𝛼" + ending + FIRST + ending + OLD + last;
        Charset charset = Charset.forName(encoding);
        EditedFile file = editor(text.getBytes(charset), Syntax.NTRIPLES).edit();
        assertThat(file.bytes()).isEqualTo(text.replace(OLD, NEW).getBytes(charset));
        assertThat(file.notes()).isEmpty();
      }
    }
  }

  @Test
  void eachLineKeepsItsOwnEnding() {
    String text = "# One.\r\n" + FIRST + "\n" + OLD + "\r\n<x:c> <x:p> <x:d> .\n";
    assertThat(editor(text.getBytes(UTF_8), Syntax.NTRIPLES).edit().bytes())
        .asString(UTF_8)
        .isEqualTo(text.replace(OLD, NEW));
  }

  @Test
  void aWrongEditFallsBackToTheBlocksAndThenToTheWholeFile() {
    byte[] bytes = ("# Kept.\n" + OLD + "\n").getBytes(UTF_8);
    EditedFile blocks = editor(bytes, Syntax.NTRIPLES).edit(replacing("<x:wrong>", "<x:new>"));
    assertThat(blocks.bytes()).asString(UTF_8).isEqualTo("# Kept.\n" + NEW + "\n");
    assertThat(blocks.notes()).singleElement().asString().contains("blocks were written anew");

    EditedFile whole = editor(bytes, Syntax.NTRIPLES).edit(replacing("<x:wrong>", "\"open"));
    assertThat(whole.bytes()).asString(UTF_8).isEqualTo(NEW + "\n");
    assertThat(whole.notes()).singleElement().asString().contains("whole file was written anew");
  }

  @Test
  void anExcerptConfirmsExactlyTheIntendedDifference() {
    String text = OLD + "\n";
    FileEditor editor = editor(text.getBytes(UTF_8), Syntax.NTRIPLES);
    assertThat(editor.isConfirmedByExcerpt(replace(text, "<x:new>"))).isTrue();
    for (String wrong : List.of("<x:old>", "<x:new> . " + FIRST.replace(" .", ""), "<x:new")) {
      assertThat(editor.isConfirmedByExcerpt(replace(text, wrong))).isFalse();
    }
  }

  @Test
  void jsonLdIsRewrittenWholeInItsOwnSyntax() {
    byte[] bytes = "{\"@id\": \"x:b\", \"x:p\": {\"@id\": \"x:old\"}}".getBytes(UTF_8);
    EditedFile file = editor(bytes, Syntax.JSONLD).edit();
    assertThat(file.bytes())
        .asString(UTF_8)
        .startsWith("{")
        .contains("x:new")
        .doesNotContain("x:old");
    assertThat(file.notes()).singleElement().asString().contains("JSON-LD");
  }

  @Test
  void aQuadIsRefusedWhereItsGraphWouldBeLost() {
    byte[] bytes = OLD.getBytes(UTF_8);
    Patch patch = new Patch(List.of(), List.of(quad("<x:a> <x:p> <x:b> <x:g> .")));
    FileChange change = new FileChange(RdfReader.parse(OLD, "file", warning -> {}), patch);
    assertThatThrownBy(new FileEditor("file", bytes, Syntax.NTRIPLES, change)::edit)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no named graphs");
  }

  private static Splicer replacing(String first, String second) {
    return new Splicer() {
      @Override
      public Splice splice(String text, FileChange change) {
        return replace(text, first);
      }

      @Override
      public Splice rewriteBlocks(String text, FileChange change) {
        return replace(text, second);
      }
    };
  }

  private static Splice replace(String text, String object) {
    int start = text.indexOf("<x:old>");
    TextSpan span = new TextSpan(start, start + "<x:old>".length());
    return new Splice(List.of(new TextEdit(span, object)), List.of(span.lines(text)));
  }

  private static FileEditor editor(byte[] bytes, Syntax syntax) {
    Document before = RdfReader.parse(bytes, "file", syntax, warning -> {});
    Patch patch = new Patch(List.of(quad(OLD)), List.of(quad(NEW)));
    return new FileEditor("file", bytes, syntax, new FileChange(before, patch));
  }

  private static Quad quad(String line) {
    return RdfReader.parse(line, "line.nq", warning -> {}).quad(0);
  }
}
