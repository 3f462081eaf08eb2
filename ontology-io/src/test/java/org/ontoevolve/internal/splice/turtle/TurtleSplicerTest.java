package org.ontoevolve.internal.splice.turtle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.testing.SpliceKit;

class TurtleSplicerTest {
  private static final String HEAD =
      """
      @prefix : <http://e.org/> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .

      """;

  private final SpliceKit kit = new SpliceKit(Syntax.TRIG, new TurtleSplicer());

  private void edits(String before, String after) {
    kit.assertEdits(HEAD + before, HEAD + after);
  }

  private void bothWays(String before, String after) {
    kit.assertEditsBothWays(HEAD + before, HEAD + after);
  }

  @Test
  void punctuationIsMendedAndTheCommentStaysWhileTheBlockDoes() {
    String all = "# About A\n:A :is :B, :C ; :label \"a\" .\n\n:Z :is :B, :C .\n";
    bothWays(all, all.replaceFirst(":B, ", ""));
    bothWays(all, all.replaceFirst(", :C", ""));
    edits(all, all.replace(" ; :label \"a\"", ""));
    edits(all, all.replaceFirst(":is :B, :C ; ", ""));
    edits(all, ":Z :is :B, :C .\n");
  }

  @Test
  void movingAClassChangesOneLineWhateverTheLineEndings() {
    String text = (HEAD + ":A :is :B , # why\n    :C ;\n  :n 1.").replace("\n", "\r\n");
    kit.assertEditsBothWays(text, text.replace(":B", ":Z"));
  }

  @Test
  void aCommentStaysWithItsValueAndNeverSwallowsPunctuation() {
    String text = ":A :p :B ; # b\n  # alone\n  :q :C . # c\n";
    edits(text, ":A :p :B . # b\n  # alone\n");
    edits(":A :p :B . # b\n", ":A :p :B ; # b\n    :q :C .\n");
    edits(":A :p [ :q 1 ; # one\n  :r 2 ] .\n", ":A :p [ :q 1 ] . # one\n");
  }

  @Test
  void leadingPunctuationAndLoneDotsAreImitated() {
    String leading = ":A :p :B\n     , :C\n  ; :q 1\n  .\n";
    bothWays(leading, leading.replace(":C\n", ":C\n     , :D\n"));
    bothWays(leading, leading.replace("1\n", "1\n  ; :r true\n"));
    String lone = ":A\n\ta :K ;\n\t:p 1 ;\n\t.\n";
    bothWays(
        lone, lone + "\n:B\n\ta :K ;\n\t:p [\n\t\t:q 2.5 ;\n\t] ;\n\t.\n".replace("2.5 ;", "2.5"));
  }

  @Test
  void aNewTermGetsItsBannerInItsSection() {
    String block = "###  http://e.org/X\n:X rdf:type owl:Class ;\n   :is :Top .\n\n\n";
    String start = "###  http://e.org/p\n:p rdf:type owl:ObjectProperty .\n\n\n# Classes\n\n";
    String b = block.replace("X", "B");
    String d = block.replace("X", "D");
    String text = start + b + d + "# End\n";
    bothWays(text, start + b + block.replace("X", "C") + d + "# End\n");
    bothWays(text, start + block.replace("X", "A") + b + d + "# End\n");
    bothWays(text, start + b + d + block.replace("X", "E") + "# End\n");
  }

  @Test
  void nestedNodesAndListsChangeOnlyWithin() {
    String text =
        ":A :p [ :of ( :B\n              :C\n              :D\n            ) ;\n        :n 1\n      ] .\n";
    bothWays(text, text.replace("              :C\n", ""));
    bothWays(text, text.replace(":B\n              ", ""));
    bothWays(text, text.replace(":n 1", ":n 2"));
  }

  @Test
  void anAxiomsAnnotationChangesInItsOwnBlock() {
    String text =
        ":A :is :B .\n\n[ a owl:Axiom ;\n  owl:annotatedSource :A ;\n  owl:annotatedTarget :B\n] .\n\n:Z :is :Y .\n";
    bothWays(text, text.replace(":B", ":C"));
    bothWays(text, text.replace(":B\n]", ":B ;\n  :why \"x\"\n]").replace(":why", "<urn:why>"));
  }

  @Test
  void aNodeThatBecomesSharedGetsALabel() {
    edits(":A :p [ :q 1 ] .\n", ":A :p _:b1 ;\n    :r _:b1 .\n\n_:b1 :q 1 .\n");
  }

  @Test
  void aStatementIsDeletedWhereverItIsWritten() {
    edits(":A :p :B, :B, :C .\n:Z :p 1 .\n<http://e.org/A> :p :B .\n", ":A :p :C .\n:Z :p 1 .\n");
  }

  @Test
  void namesAreSpelledWithThePrefixesInForce() {
    String text = ":A :p :B .\nPREFIX : <http://f.org/>\nBASE <http://e.org/>\n<C> :p :B .\n";
    bothWays(text, text.replace("<C> :p :B", "<C> :p <http://e.org/D>"));
    bothWays(text, text.replace(":A :p :B", ":A :p <http://f.org/B>"));
  }

  @Test
  void textStaysInsideItsLiteral() {
    bothWays(":A :p '''a\n# . ;''' .\n", ":A :p '''b\n] .''' .\n");
    edits(":A :p 'a' .\n", ":A :p \"\"\"'\\\"\\\"\\\" .\n\\\\\"\"\" .\n");
  }

  @Test
  void graphsAreAddedFilledAndRemoved() {
    String text = "GRAPH :g {\n  :A :p 1 .\n}\n";
    bothWays(text, text + "\nGRAPH :h {\n  :A :p 1 .\n}\n");
    bothWays(text, text.replace("1 .\n", "1 .\n\n  :B :p 1 .\n"));
    edits(":g { :A :p 1 }\n:g { :A :p 1, 2 }\n", ":g { :A :p 2 }\n");
  }

  @Test
  void anEmptyFileGetsItsFirstBlock() {
    assertEquals("<urn:a> <urn:p> 1 .\n", kit.edit("", "", "<urn:a> <urn:p> 1 ."));
  }
}
