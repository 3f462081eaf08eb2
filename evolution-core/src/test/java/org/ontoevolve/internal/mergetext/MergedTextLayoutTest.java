package org.ontoevolve.internal.mergetext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.mergetext.MergeKit.merged;
import static org.ontoevolve.internal.mergetext.MergeKit.version;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.rdf.Syntax;

/** Files as people write them, with edits on neighbouring lines, at which git would stop. */
class MergedTextLayoutTest {
  private static final String PLANT = "\n[Term]\nid: T:1\nname: plant\ndef: \"Alive.\" []\n";
  private static final String STEM =
      "\n! The axis\n[Term]\nid: T:2\nname: stem\nis_a: T:1 ! plant\n";
  private static final String HEADER = "format-version: 1.2\nontology: t\n";
  private static final String OBO = HEADER + PLANT + STEM;
  private static final String TURTLE =
      """
      @prefix : <http://example.org/> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

      # Plants
      :Leaf a rdfs:Class ;
          rdfs:subClassOf :Organ ,
              :Part ;
          rdfs:label "leaf" .  # singular

      :Stem a rdfs:Class .
      """;
  private static final String XML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
          xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
        <!-- Plants -->
        <rdfs:Class rdf:about="http://example.org/Leaf">
          <rdfs:label>leaf</rdfs:label>
        </rdfs:Class>
      </rdf:RDF>
      """;

  /** Replaces each text, which has to be there, by the one after it. */
  private static UnaryOperator<String> edit(String... pairs) {
    return text -> {
      String result = text;
      for (int at = 0; at < pairs.length; at += 2) {
        assertThat(result).contains(pairs[at]);
        result = result.replace(pairs[at], pairs[at + 1]);
      }
      return result;
    };
  }

  /** The result is their edit made first and then ours, which puts ours first at one place. */
  private static void assertBothEdits(
      Syntax syntax, String base, UnaryOperator<String> ours, UnaryOperator<String> theirs) {
    MergeKit kit = merged(syntax, base, ours.apply(base), theirs.apply(base));
    assertThat(kit.text()).isEqualTo(ours.apply(theirs.apply(base)));
    assertThat(kit.result.notes()).isEmpty();
  }

  @Test
  void theirOboLinesComeAsWrittenWithCommentsAndHeader() {
    assertBothEdits(
        Syntax.OBO,
        OBO,
        edit(
            "ontology: t\n",
            "ontology: t\nremark: ours\n",
            "name: stem\n",
            "name: stem\ncomment: Ours.\n",
            "! plant\n",
            "! plant\n\n[Term]\nid: T:3\nname: bud\n"),
        edit(
            "1.2\n", "1.4\nidspace: X http://example.org/x/\n",
            "The axis", "The main axis",
            "name: stem\n", "name: stem\nxref:  Z:1 {z=\"1\", a=\"2\"}   ! odd\n",
            "! plant\n",
                "! plant\n\n! New\n[Term]\nid: T:4\nis_a: X:2 !far\n! within\nname: tip\n"));
  }

  @Test
  void theirEditLandsInAFileThatWeSortedAnew() {
    String ours = HEADER + STEM + "\n[Term]\nid: T:1\ndef: \"Alive.\" []\nname: plant\n";
    UnaryOperator<String> theirs = edit("name: plant\n", "name: plant\nxref: Z:1 ! theirs\n");
    assertThat(merged(Syntax.OBO, OBO, ours, theirs.apply(OBO)).text())
        .isEqualTo(theirs.apply(ours));
  }

  @Test
  void aFileThatTheySavedInAnotherStyleKeepsOurs() {
    String ours = TURTLE.replace("\"leaf\"", "\"foliage\"");
    String theirs =
        """
        @prefix : <http://example.org/> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        :Stem a rdfs:Class.
        # Plants
        :Leaf a rdfs:Class; rdfs:label "leaf"; rdfs:subClassOf :Part, :Organ.  # singular
        """;
    assertThat(merged(Syntax.TURTLE, TURTLE, ours, theirs).text()).isEqualTo(ours);
  }

  @Test
  void commentsThatBothChangedAreKeptAndNamed() {
    MergeKit kit =
        merged(
            Syntax.OBO,
            OBO,
            edit("The axis", "Ours", "! plant", "! herb").apply(OBO),
            edit("The axis", "Theirs", "! plant", "! flora").apply(OBO));
    assertThat(kit.text())
        .isEqualTo(edit("The axis", "Ours\n! Theirs", "! plant", "! herb").apply(OBO));
    assertThat(kit.result.notes())
        .containsExactly(
            "both sides changed the comment \"! The axis\"; what each wrote is kept",
            "both sides changed the comment after \"is_a: T:1\"; ours is kept");
  }

  @Test
  void aCommentThatTheyAloneChangedIsMergedBesideOurEdit() {
    assertBothEdits(
        Syntax.TURTLE,
        TURTLE,
        edit("\"leaf\"", "\"foliage\""),
        edit("singular", "one", "# Plants\n", ""));
    assertBothEdits(
        Syntax.OBO,
        OBO,
        edit("is_a: T:1", "is_a: T:0"),
        edit("The axis", "Axis", "name: stem", "name: stem ! sic"));
  }

  @Test
  void conflictsOnAdjacentLinesAreSettledApart() {
    MergeKit kit =
        merged(
            Syntax.OBO,
            OBO,
            edit("name: plant", "name: herb", "Alive", "Green").apply(OBO),
            edit("name: plant", "name: flora", "Alive.\" []", "Rooted.\"  [] ! sic").apply(OBO));
    assertThat(kit.hunks())
        .containsExactly(
            "<<<<<<< ours\nname: herb\n=======\nname: flora\n>>>>>>> theirs\n",
            "<<<<<<< ours\ndef: \"Green.\" []\n=======\ndef: \"Rooted.\"  [] ! sic\n>>>>>>> theirs\n");
  }

  @Test
  void collidingStanzasAreShownAsEachSideWroteThem() {
    String ours = "[Term]\nid: T:3\nname: bud\nis_a: T:1\n";
    String theirs = "! Asked for\n[Term]\nid: T:3\nis_a: T:1\nname: tip\n";
    assertThat(merged(Syntax.OBO, OBO, OBO + "\n" + ours, OBO + "\n" + theirs).text())
        .isEqualTo(OBO + "\n" + MarkerStyle.DEFAULT.around(ours, theirs));
  }

  @Test
  void markersHaveTheGivenLabelsAndLength() {
    TextMerge usual =
        merged(Syntax.OBO, OBO, OBO.replace("Alive", "Green"), OBO.replace("Alive", "Wet")).merge;
    TextMerge merge =
        new TextMerge(
            usual.base(),
            usual.ours(),
            usual.theirs(),
            usual.patch(),
            usual.conflicts(),
            usual.imported(),
            new MarkerStyle("HEAD", "a\nb", 9));
    assertThat(MergedText.of(merge).bytes())
        .asString()
        .contains("\n<<<<<<<<< HEAD\n", "\n=========\n", "\n>>>>>>>>> a b\n");
  }

  @Test
  void turtleGetsThePunctuationAndPrefixesThatItNeeds() {
    String ours =
        edit(
                ":Part ;",
                ":Part ,\n        :Ours ;",
                "\" .  # singular",
                "\" ;  # singular\n    rdfs:comment 'ours' .",
                "#> .\n",
                "#> .\n@prefix a: <urn:a:> .\n")
            .apply(TURTLE);
    String theirs =
        edit(
                ":Part ;",
                ":Part ,\n        z:Theirs ;",
                "\" .  # singular",
                "\" ;  # singular\n    z:note \"\"\"two.\nlines\"\"\" . # why",
                "#> .\n",
                "#> .\nPREFIX z: <urn:z:>\n")
            .apply(TURTLE);
    assertThat(merged(Syntax.TURTLE, TURTLE, ours, theirs).text())
        .isEqualTo(
            edit(
                    ":Ours ;",
                    ":Ours ,\n        z:Theirs ;",
                    "'ours' .",
                    "'ours' ;\n    z:note \"\"\"two.\nlines\"\"\" . # why",
                    "a:> .\n",
                    "a:> .\nPREFIX z: <urn:z:>\n")
                .apply(ours));
  }

  @Test
  void aPrefixThatTheyDroppedStaysIfWeUseIt() {
    String base = "@prefix old: <urn:old:> .\n" + TURTLE;
    String ours = base + "\n:Tip a old:Thing .\n";
    assertThat(merged(Syntax.TURTLE, base, ours, TURTLE.replace("Plants", "Flora")).text())
        .isEqualTo(ours.replace("Plants", "Flora"));
  }

  @Test
  void aMarkerNeverStandsWithinAText() {
    String base = TURTLE.replace("\"leaf\"", "\"\"\"a\nleaf\nb\"\"\"");
    MergeKit kit =
        merged(
            Syntax.TURTLE,
            base,
            base.replace("\nleaf", "\nours"),
            base.replace("\nleaf", "\ntheirs"));
    assertThat(kit.hunks()).singleElement().asString().contains("\"\"\"a\nours\nb\"\"\"");
  }

  @Test
  void xmlTakesTheirNamespacesElementsAndComments() {
    assertBothEdits(
        Syntax.RDFXML,
        XML,
        edit(
            "schema#\"",
            "schema#\"\n    xmlns:a=\"urn:a:\"",
            "</rdfs:label>\n",
            "</rdfs:label>\n    <a:p>1</a:p>\n"),
        edit(
            "schema#\"",
            "schema#\"\n    xmlns:z='urn:z:'",
            "</rdfs:label>\n",
            "</rdfs:label>\n    <z:p ><![CDATA[<2>]]></z:p> <!-- sic -->\n",
            "Plants",
            "Flora"));
  }

  @Test
  void functionalSyntaxTakesTheirSpelling() {
    assertBothEdits(
        Syntax.FUNCTIONAL,
        "Prefix(:=<urn:t:>)\nOntology(<urn:t>\n# Axioms\nSubClassOf(:B :A)\n)\n",
        edit(":A)\n", ":A)\nSubClassOf(:C :A)\n", "t:>)\n", "t:>)\nPrefix(a:=<urn:a:>)\n"),
        edit(
            ":A)\n",
            ":A)\nSubClassOf( :D\n  z:A ) # sic\n",
            "t:>)\n",
            "t:>)\nPrefix(z:=<urn:z:>)\n",
            "Axioms",
            "Links"));
  }

  @Test
  void manchesterSyntaxGetsItsCommas() {
    String base =
        "Prefix: : <urn:t:>\nOntology: <urn:t>\n\nClass: A\n\nClass: B\n\nClass: C\n\nClass: D\n    SubClassOf:\n        A\n";
    assertThat(
            merged(
                    Syntax.MANCHESTER,
                    base,
                    base.replace("  A\n", "  A,\n        B\n"),
                    base.replace("  A\n", "  A,\n        (C) # sic\n"))
                .text())
        .isEqualTo(base.replace("  A\n", "  A,\n        B,\n        (C) # sic\n"));
  }

  @Test
  void theResultIsStoredAsOursIs() {
    UnaryOperator<String> latin = edit("UTF-8", "ISO-8859-1", "\n", "\r\n", "Plants", "Blätter");
    UnaryOperator<String> theirs = edit("leaf<", "grün 葉<");
    MergeKit kit =
        new MergeKit(
            version(Syntax.RDFXML, XML),
            version(Syntax.RDFXML, latin.apply(XML).getBytes(ISO_8859_1)),
            version(Syntax.RDFXML, theirs.apply(XML).replace("UTF-8", "UTF-16").getBytes(UTF_16)),
            MergeChoices.NONE);
    assertThat(new String(kit.checked().result.bytes(), ISO_8859_1))
        .isEqualTo(latin.apply(XML).replace("leaf<", "grün &#33865;<"));
  }

  @Test
  void whatGitMergesCleanlyIsMergedAsGitDoes() {
    for (String end : List.of("", "\n")) {
      assertBothEdits(
          Syntax.TURTLE,
          TURTLE.strip(),
          edit("Plants", "Flora"),
          edit(":Stem a rdfs:Class .", ":Stem   a rdfs:Class." + end));
    }
  }
}
