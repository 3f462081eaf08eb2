package org.ontoevolve.commands;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.Change;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;

class CatalogImportsTest extends Commands {
  private static final String HEADER = ":app a owl:Ontology ; owl:imports :upper . ";
  private static final String UPPER = "<uri name='http://example.org/upper' uri='upper.ttl'/>";
  private static final String AUTO = "--catalog=auto";

  @BeforeEach
  void writeTheImport() {
    rdf(
        "upper.ttl",
        ":upper a owl:Ontology . :B a owl:Class ; rdfs:label 'bee' ; rdfs:subClassOf :C ,"
            + " [ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :C ] .");
    catalog(UPPER);
  }

  private Path catalog(String entries) {
    return file("catalog-v001.xml", catalogText(entries));
  }

  private static String catalogText(String entries) {
    return "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>\n"
        + entries
        + "\n</catalog>";
  }

  @Test
  void aMendThatWouldBeCheapestInTheImportIsMadeInTheOwnFile() {
    Path app = kb(HEADER + ":C < :D . :D < :E . :C < :F . :F < :E . :A < :B .");
    Path out = folder.resolve("out.ttl");
    Outcome outcome = evolve(app, AUTO, "--add", ":C < :A", "--implied", "drop", "--out", out);
    assertThat(outcome.patch()).contains("-A < B", "+C < A").doesNotContain("-B < C");
    assertThat(Files.exists(out)).isTrue();
    assertThat(triples(out))
        .noneMatch(triple -> triple.startsWith("B ") || triple.contains("Restr"));
  }

  @Test
  void importsCountForValidityOnlyWithACatalog() {
    Path app = kb(HEADER + ":C < :B .");
    assertThat(validate(app).status()).isEqualTo("valid");
    assertThat(run("validate", app, AUTO).out()).contains("Invalid", "(in the import ", "bee");
    assertThat(repair(app, AUTO).patch()).containsExactly("-C < B");
  }

  @Test
  void whatOnlyAnImportCouldDoIsRefusedWithItsName() {
    Path app = kb(HEADER + ":A < :B .");
    for (String deletion : List.of(":B < :C", ":B", ":B rdfs:label 'bee'")) {
      Outcome outcome = evolve(app, AUTO, "--delete", deletion);
      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).contains("upper.ttl", "read-only");
    }
    Outcome cycle = run("evolve", app, AUTO, "--add", ":C < :B");
    assertThat(cycle.exit()).isEqualTo(1);
    assertThat(cycle.out()).contains("upper.ttl");
    assertThat(evolve(app, AUTO, "--add", ":Z < :A", "--out", folder.resolve("upper.ttl")).err())
        .contains("would overwrite an import");
  }

  @Test
  void aStatementOfBothFilesLeavesTheOwnOneWithItsAnnotations() {
    Path app =
        kb(
            HEADER
                + ":B < :C . [] a owl:Axiom ; owl:annotatedSource :B ; owl:annotatedProperty"
                + " rdfs:subClassOf ; owl:annotatedTarget :C ; rdfs:comment 'why' .");
    Path out = folder.resolve("out.ttl");
    assertThat(evolve(app, AUTO, "--delete", ":B < :C", "--out", out).err())
        .contains("still holds");
    assertHolds(out, HEADER);
  }

  @Test
  void kgclFindsImportedLabelsAndEditsOnlyTheOwnText() throws IOException {
    Path app = kb(HEADER + "\n:A a owl:Class .\n");
    String upper = Files.readString(folder.resolve("upper.ttl"));
    Path change = file("edit.kgcl", "create edge <http://example.org/A> rdfs:subClassOf 'bee'\n");
    assertThat(evolve(app, AUTO, "--change", change, "--in-place").patch())
        .containsExactly("+A < B");
    assertHolds(app, HEADER + ":A a owl:Class ; rdfs:subClassOf :B .");
    assertThat(folder.resolve("upper.ttl")).hasContent(upper);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<group xml:base='my%20imports/'><uri name='http://example.org/upper' uri='u+1.ttl'/></group>",
        "<group xml:base=''><uri name='http://example.org/upper#' uri='.\\my imports\\u+1.ttl'/></group>",
        "<uri name='http://example.org/upper' uri='file:my%20imports/u%2B1.ttl'/>",
        "<uri name='http://example.org/up' uri='my imports/u+1.ttl'/>",
        "<rewriteURI uriStartString='http://example.org/up' rewritePrefix='my%20imports/cop'/>",
        "<nextCatalog catalog='my%20imports/next.xml'/>"
      })
  void everyKindOfEntryLeadsToTheFile(String entry) throws IOException {
    Files.createDirectory(folder.resolve("my imports"));
    String text = "<http://example.org/up> owl:versionIRI <http://example.org/upper> . :B < :C .";
    rdf("my imports/u+1.ttl", text);
    rdf("my imports/copper", text);
    file(
        "my imports/next.xml",
        catalogText(
            UPPER.replace("upper.ttl", "u+1.ttl")
                + "<nextCatalog catalog='../catalog-v001.xml'/>"));
    Files.writeString(catalog(entry), catalogText(entry).replace("\n", "\r\n"), UTF_16);
    Outcome outcome = validate(kb(HEADER + ":C < :B ."), AUTO);
    assertThat(outcome.status()).isEqualTo("invalid");
    assertThat(outcome.json().has("unchecked")).isFalse();
  }

  @Test
  void importsAreFollowedThroughACycleAndEachFileIsReadOnce() {
    rdf("upper.ttl", ":upper owl:imports :top , :app .");
    rdf("top.ttl", ":top owl:imports :upper . :B < :C .");
    catalog(UPPER + UPPER.replace("upper", "top"));
    Outcome outcome = validate(kb(HEADER + ":C < :B ."), AUTO);
    assertThat(outcome.status()).isEqualTo("invalid");
    assertThat(outcome.json().getAsJsonArray("imports")).hasSize(2);
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void anImportThatCannotBeReadIsAWarningAndCountsAsUnchecked() {
    file("broken.ttl", "not Turtle");
    catalog(
        UPPER.replace("upper", "absent")
            + UPPER.replace("upper", "broken")
            + "<uri name='http://example.org/far' uri='https://example.invalid/far.owl'/>");
    Path app = kb(":app owl:imports :absent , :broken , :far , :unlisted .");
    Outcome text = run("validate", app, AUTO);
    assertThat(text.exit()).isZero();
    assertThat(text.out()).contains("Not checked: 4 imports that could not be read");
    assertThat(text.err() + text.out())
        .contains("no such file", "broken.ttl, line 1", "never fetched", "not listed");
    assertThat(evolve(app, AUTO, "--add", ":A < :B").objects("unchecked").get(0).toString())
        .contains("\"import\"", "\"count\":4");
  }

  @Test
  void aCatalogsOwnDtdAndEntitiesAreNotOpened() {
    file("entries.xml", UPPER);
    file(
        "catalog-v001.xml",
        "<!DOCTYPE catalog SYSTEM 'absent.dtd' [<!ENTITY more SYSTEM '%s'>]>%s"
            .formatted(folder.resolve("entries.xml").toUri(), catalogText("&more;")));
    assertThat(validate(kb(HEADER), AUTO).err()).contains("not listed");
  }

  @Test
  void javaKeepsTheImportsApartOverSeveralChanges() {
    KnowledgeBase kb =
        KnowledgeBase.readWithImports(
            List.of(kb(HEADER)), Constraints.profile("rdfs"), catalog(UPPER));
    for (String triple : List.of(":A rdfs:subClassOf :B", ":A rdfs:seeAlso [ rdfs:label 'x' ]")) {
      kb = kb.evolve(Change.empty().add(triple)).knowledgeBase();
    }
    assertThat(kb.evolve(Change.empty().add(":C rdfs:subClassOf :B")).status().name())
        .isEqualTo("INFEASIBLE");
    kb.write(folder.resolve("out.ttl"));
    assertHolds(folder.resolve("out.ttl"), HEADER + ":A < :B ; rdfs:seeAlso [ rdfs:label 'x' ] .");
  }
}
