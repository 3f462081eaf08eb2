package org.ontoevolve.internal.splice.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.inplace.DocumentDifference;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.testing.SpliceKit;

class RdfXmlSplicerTest {
  private static final String HEAD =
      """
      <?xml version="1.0"?>
      <!DOCTYPE rdf:RDF [
          <!-- <!ENTITY ex "http://wrong.example/"> -->
          <!ENTITY site "http://example.org">
          <!ENTITY ex "&site;/o#">
      ]>
      <rdf:RDF xmlns="http://example.org/o#" xml:base="http://example.org/o"
           xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
           xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
           xmlns:owl="http://www.w3.org/2002/07/owl#">
      """;
  private static final String ONTOLOGY =
      file(
          """
              <owl:Ontology rdf:about=""/>

              <!-- Classes -->


              <!-- http://example.org/o#B -->

              <owl:Class rdf:about="&ex;B"/>

              <!-- http://example.org/o#D -->

              <owl:Class rdf:about="&ex;D">
                  <rdfs:subClassOf rdf:resource="&ex;B"/>
                  <rdfs:label xml:lang="en">d</rdfs:label> <!-- agreed -->
              </owl:Class>
              <owl:Axiom>
                  <owl:annotatedSource rdf:resource="&ex;D"/>
                  <owl:annotatedProperty rdf:resource="http://www.w3.org/2000/01/rdf-schema#subClassOf"/>
                  <owl:annotatedTarget rdf:resource="&ex;B"/>
                  <rdfs:comment>why</rdfs:comment>
              </owl:Axiom>

              <!-- http://example.org/o#F -->

              <owl:Class rdf:about="&ex;F">
                  <rdfs:subClassOf rdf:resource="&ex;D"/>
              </owl:Class>
          """);

  private final SpliceKit kit = new SpliceKit(Syntax.RDFXML, new RdfXmlSplicer());

  private static String file(String body) {
    return HEAD + body + "</rdf:RDF>\n";
  }

  private static String term(String name) {
    return """
            <!-- http://example.org/o#%s -->

            <owl:Class rdf:about="&ex;%s">
                <rdfs:subClassOf rdf:resource="&ex;B"/>
                <rdfs:label xml:lang="en">new</rdfs:label>
            </owl:Class>
        """
        .formatted(name, name);
  }

  private void assertEdits(String before, String after) {
    kit.assertEdits(file(before), file(after));
  }

  private void assertEditsBothWays(String before, String after) {
    kit.assertEditsBothWays(file(before), file(after));
  }

  @Test
  void movingAClassChangesOneLineWhateverTheLineEndings() {
    String old = "<rdfs:subClassOf rdf:resource=\"&ex;D\"/>";
    String moved = ONTOLOGY.replace(old, old.replace(";D", ";B"));
    kit.assertEditsBothWays(ONTOLOGY, moved);
    kit.assertEditsBothWays(
        ONTOLOGY.strip().replace("\n", "\r\n"), moved.strip().replace("\n", "\r\n"));
  }

  @Test
  void aNewTermStandsInOrderWithItsBanner() {
    for (String names : new String[] {"AB", "CD", "EF"}) {
      String next = "    <!-- http://example.org/o#" + names.charAt(1);
      kit.assertEditsBothWays(
          ONTOLOGY, ONTOLOGY.replace(next, term(names.substring(0, 1)) + "\n" + next));
    }
    kit.assertEditsBothWays(
        ONTOLOGY, ONTOLOGY.replace("</rdf:RDF>", "\n" + term("G") + "</rdf:RDF>"));
  }

  @Test
  void theFirstTermOfAKindOpensItsSectionAndTheLastClosesIt() {
    String header = "    <owl:Ontology rdf:about=\"\"/>\n";
    String classes = section("Classes", "Class", "A");
    String properties = section("Object Properties", "ObjectProperty", "p");
    String individuals = section("Individuals", "NamedIndividual", "i");
    assertEditsBothWays(header + classes, header + properties + classes + individuals);
  }

  private static String section(String title, String kind, String name) {
    String rule = "/".repeat(40);
    return """
        \s\s\s\s


            <!--\s
            %1$s
            //
            // %2$s
            //
            %1$s
             -->

        \s\s\s\s


            <!-- http://example.org/o#%4$s -->

            <owl:%3$s rdf:about="http://example.org/o#%4$s"/>
        """
        .formatted(rule, title, kind, name);
  }

  @Test
  void theFallbackWritesOnlyTheChangedBlockAnew() {
    String text =
        file(
            "<owl:Class rdf:ID='A'>\n <p ><![CDATA[a]]></p>\n <q>b</q>\n</owl:Class>\n<owl:Class  rdf:ID='B'><p >c</p></owl:Class>\n");
    Document before = kit.read(text);
    FileChange change =
        new FileChange(
            before, DocumentDifference.between(before, kit.read(text.replace(">b<", ">d<"))));
    assertEquals(
        List.of("<p>a</p>", "<q>d</q>"),
        new RdfXmlSplicer()
            .rewriteBlocks(text, change).edits().stream().map(TextEdit::replacement).toList());
  }

  @Test
  void anAnnotatedAxiomFollowsItsTermAndChangesWhereItIs() {
    kit.assertEditsBothWays(ONTOLOGY, ONTOLOGY.replace(">why<", ">because<"));
    kit.assertEditsBothWays(
        ONTOLOGY, ONTOLOGY.replaceAll("(?s)    <owl:Axiom>.*</owl:Axiom>\n", ""));
  }

  @Test
  void aSelfClosingElementGainsAndLosesAChild() {
    kit.assertEditsBothWays(
        ONTOLOGY,
        ONTOLOGY.replace(
            "about=\"&ex;B\"/>",
            "about=\"&ex;B\">\n        <rdfs:label>&lt;/b&gt; &amp; ]]&gt;&#13;</rdfs:label>\n    </owl:Class>"));
  }

  @Test
  void aNamespaceThatTheFileLacksIsDeclaredWhereItIsUsed() {
    kit.assertEditsBothWays(
        ONTOLOGY,
        ONTOLOGY.replace(
            "agreed -->\n",
            "agreed -->\n        <skos:note xmlns:skos=\"http://www.w3.org/2004/02/skos/core#\">n</skos:note>\n"));
  }

  @Test
  void anElementIsRenamedWithItsType() {
    String typed = "<owl:Class rdf:ID='A'>\n <rdfs:label>a</rdfs:label>\n</owl:Class>\n";
    assertEditsBothWays(typed, typed.replace("owl:Class", "rdfs:Class"));
    assertEditsBothWays(typed, typed.replace("owl:Class", "rdf:Description"));
  }

  @Test
  void propertyAttributesStayAttributes() {
    String both =
        "<owl:Class rdf:ID='A' rdfs:label='a'/>\n<owl:Class rdf:ID='B' rdfs:label='b'/>\n";
    assertEditsBothWays(both, both.replace("'b'", "'b&apos;s&#10;'"));
    assertEditsBothWays(both, both.replace(" rdfs:label='b'", ""));
    assertEditsBothWays(both, both + "<owl:Class rdf:ID='C' rdfs:label='c'/>\n");
  }

  @Test
  void anInheritedLanguageIsUsedOrUndone() {
    String block =
        "<owl:Class rdf:ID='A' xml:lang='en'>\n <rdfs:label>a</rdfs:label>\n%s</owl:Class>\n";
    assertEditsBothWays(
        block.formatted(""),
        block.formatted(" <rdfs:label>b</rdfs:label>\n <rdfs:label xml:lang=''>c</rdfs:label>\n"));
  }

  @Test
  void aNestedTermOutlivesTheStatementThatHeldIt() {
    assertEdits(
        """
        <owl:Class rdf:about="#A">
          <rdfs:subClassOf>
            <owl:Class rdf:about="#B">
              <rdfs:label>b</rdfs:label>
            </owl:Class>
          </rdfs:subClassOf>
        </owl:Class>
        """,
        """
        <owl:Class rdf:about="#A"/>
        <owl:Class rdf:about="#B">
          <rdfs:label>b</rdfs:label>
        </owl:Class>
        """);
  }

  @Test
  void aParentGivenAsAnElementChangesInOneLine() {
    String text =
        """
        <owl:Class rdf:about="#A">
          <rdfs:subClassOf>
            <owl:Class rdf:about="#%s"/>
          </rdfs:subClassOf>
        </owl:Class>
        <owl:Class rdf:about="#B"/>
        <owl:Class rdf:about="#C"/>
        """;
    assertEditsBothWays(text.formatted("B"), text.formatted("C"));
  }

  @Test
  void aCollectionLosesAndGainsAMemberInOneLine() {
    String text =
        """
        <owl:Class rdf:about="#A">
          <owl:unionOf rdf:parseType="Collection">
            <rdf:Description rdf:about="#B"/>
            <rdf:Description rdf:about="#C"/>
            <rdf:Description rdf:about="#D"/>
          </owl:unionOf>
        </owl:Class>
        """;
    for (String member : new String[] {"B", "C", "D"}) {
      assertEditsBothWays(
          text, text.replace("    <rdf:Description rdf:about=\"#" + member + "\"/>\n", ""));
    }
  }

  @Test
  void aChangedRestrictionKeepsItsCommentsAndLayout() {
    String text =
        """
        <owl:Class rdf:about="#A">
          <rdfs:subClassOf><owl:Restriction>
            <!-- see the minutes -->
            <owl:someValuesFrom rdf:resource="#%s"/> <owl:onProperty rdf:resource="#p"/>
          </owl:Restriction></rdfs:subClassOf>
          <p rdf:parseType="Resource">
            <q rdf:resource="#%1$s"/>
          </p>
          <owl:unionOf rdf:parseType="Collection"><rdf:Description rdf:about="#E"/>
            <!-- the second -->
            <rdf:Description rdf:about="#%1$s"/>
          </owl:unionOf>
        </owl:Class>
        """;
    assertEditsBothWays(text.formatted("B"), text.formatted("C"));
  }

  @Test
  void aStatementWrittenTwiceGoesEverywhere() {
    String label = " <rdfs:label>a</rdfs:label>\n";
    assertEdits(
        "<owl:Class rdf:ID='A'>\n"
            + label
            + label
            + "</owl:Class>\n<rdf:Description rdf:about='&ex;A' rdfs:label='a'/>\n",
        "<owl:Class rdf:ID='A'/>\n");
  }

  @Test
  void characterDataStaysUnlessTheTextWouldEndIt() {
    String text = "<owl:Class rdf:ID='A'>\n <rdfs:comment>%s</rdfs:comment>\n</owl:Class>\n";
    assertEditsBothWays(text.formatted("<![CDATA[<a>]]>"), text.formatted("<![CDATA[</b>]]>"));
    assertEdits(text.formatted("<![CDATA[<a>]]>"), text.formatted("]]&gt;"));
  }

  @Test
  void embeddedXmlCanBeDeleted() {
    assertEdits(
        "<owl:Class rdf:ID='A'>\n <p rdf:parseType='Literal'>a <b  c='&ex;'/></p>\n</owl:Class>\n",
        "<owl:Class rdf:ID='A'/>\n");
  }

  @Test
  void laterItemsKeepTheirNumbers() {
    assertEdits(
        "<rdf:Seq rdf:ID='A'>\n <rdf:li>a</rdf:li>\n <rdf:li>b</rdf:li>\n</rdf:Seq>\n",
        "<rdf:Seq rdf:ID='A'>\n <rdf:_2>b</rdf:_2>\n</rdf:Seq>\n");
  }

  @Test
  void anEmptyRootGainsABlock() {
    String root = "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"";
    assertEquals(
        root + ">\n    <rdf:Property rdf:about=\"urn:p\"/>\n</rdf:RDF>\n",
        kit.edit(root + "/>\n", "", "<urn:p> a rdf:Property ."));
  }

  @Test
  void aLoneDescriptionIsWrappedForASecondAndWhenItGoes() {
    String rdf = " xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"";
    String lone = "<rdf:Property" + rdf + " rdf:about=\"urn:p\"/>\n";
    assertEquals(
        "<rdf:RDF" + rdf + ">\n" + lone + "<rdf:Property rdf:about=\"urn:q\"/>\n</rdf:RDF>\n",
        kit.edit(lone, "", "<urn:q> a rdf:Property ."));
    assertEquals(
        "<rdf:RDF" + rdf + ">\n</rdf:RDF>\n", kit.edit(lone, "<urn:p> a rdf:Property .", ""));
  }
}
