package org.ontoevolve.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwlSyntaxesInPlaceTest extends Commands {
  private static final String ZOO =
      """
      :zoo a owl:Ontology . :A a owl:Class ; rdfs:label 'a\\n"b"' ; rdfs:subClassOf :B .
      :B a owl:Class . :C a owl:Class .
      """;
  private static final Object[] MOVE = {
    "--delete", ":A < :B", "--add", ":A < :C", "--implied", "drop", "--in-place"
  };

  private Path converted(String turtle, String extension) {
    Path target = folder.resolve("zoo." + extension);
    Outcome outcome = run("convert", rdf("in.ttl", turtle), "--out", target);
    assertThat(outcome.out()).as(outcome.err()).contains("no statement is lost.\n");
    return target;
  }

  private void assertSays(Path file, String turtle) {
    assertThat(run("diff", rdf("meant.ttl", turtle), file).out()).isEqualTo("No differences.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ofn", "omn", "owx"})
  void theSmallestFilesAreConvertedAsTheyAre(String extension) {
    for (String turtle :
        List.of(
            ZOO,
            ":A a owl:Class ; rdfs:subClassOf :B . :B a owl:Class .",
            "<urn:A> a owl:Class ; rdfs:subClassOf <urn:B> . <urn:B> a owl:Class .",
            ":zoo a owl:Ontology .")) {
      assertSays(converted(turtle, extension), turtle);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ofn", "omn", "owx"})
  void undeclaredClassesKeepTheirLink(String extension) {
    Path back = folder.resolve("back.nt");
    run("convert", converted(":A < :B .", extension), "--out", back);
    assertThat(triples(back)).contains("A < B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"owx", "jsonld"})
  void aFileThatIsWrittenWholeKeepsItsSyntaxAndSaysSo(String extension) throws IOException {
    Path zoo = Files.move(converted(ZOO, extension), folder.resolve("zoo.owl"));
    Outcome outcome = evolve(zoo, MOVE);
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).contains("the whole file was written anew");
    assertThat(zoo).hasSameTextualContentAs(converted(ZOO.replace("Of :B", "Of :C"), extension));
  }

  @Test
  void latin1StaysAndWhatItLacksBecomesAReference() throws IOException {
    String text =
        """
        <?xml version="1.0" encoding="ISO-8859-1"?>
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
            xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns="http://example.org/">
          <!-- Größe -->
          <rdfs:Class rdf:about="http://example.org/A">
            <rdfs:label>Bär</rdfs:label>
          </rdfs:Class>
        </rdf:RDF>
        """;
    Path zoo = Files.writeString(folder.resolve("zoo.rdf"), text, ISO_8859_1);
    Outcome outcome =
        evolve(
            zoo,
            "--delete",
            ":A rdfs:label 'Bär'",
            "--add",
            ":A rdfs:label 'Möwe 𝛼'",
            "--in-place");
    assertThat(outcome.err()).isEmpty();
    assertThat(zoo).hasBinaryContent(text.replace("Bär", "Möwe &#120572;").getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ofn", "omn", "owx"})
  void aSymmetricAxiomIsOneInEitherDirection(String extension) throws IOException {
    String terms =
        ZOO
            + ":p a owl:ObjectProperty . :q a owl:ObjectProperty ."
            + " :i a owl:NamedIndividual . :j a owl:NamedIndividual .";
    Path zoo = converted(terms, extension);
    for (String axiom :
        List.of(
            ":C owl:equivalentClass :B",
            ":C owl:disjointWith :B",
            ":q owl:inverseOf :p",
            ":j owl:sameAs :i")) {
      String turned = axiom.replaceFirst("(\\S+) (\\S+) (\\S+)", "$3 $2 $1");
      for (String deleted : List.of(axiom, turned)) {
        String without = Files.readString(zoo);
        assertThat(evolve(zoo, "--add", axiom, "--in-place").exit()).isZero();
        String with = Files.readString(zoo);
        assertThat(with).as(axiom).isNotEqualTo(without);
        evolve(zoo, "--add", deleted, "--in-place");
        assertThat(zoo).content().isEqualTo(with);
        evolve(zoo, "--delete", deleted, "--implied", "drop", "--in-place");
        assertSays(zoo, terms);
      }
    }
  }

  @Test
  void aBannerHasThePrefixedNameAndTheLabelOnOneLine() {
    assertThat(converted(ZOO + ":B rdfs:label 'bee' . :C < :B .", "ofn"))
        .content()
        .contains("# Class: :A (a \"b\")\n", "# Class: :B (bee)\n", "# Class: :C (:C)\n");
  }

  private void importable(String turtle) {
    rdf("sea.ttl", ":sea a owl:Ontology . " + turtle);
    file(
        "catalog-v001.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
            + "<uri name='http://example.org/sea' uri='sea.ttl'/></catalog>");
  }

  @Test
  void anAxiomGoesThoughAnImportHasItTheOtherWayRound() {
    importable(":q owl:inverseOf :p .");
    Path zoo = converted(ZOO + ":zoo owl:imports :sea . :p owl:inverseOf :q .", "ofn");
    evolve(zoo, "--catalog=auto", "--delete", ":p owl:inverseOf :q", "--in-place");
    assertThat(zoo).content().doesNotContain("InverseObjectProperties");
  }

  @Test
  void commentsTakeTheLabelOfAnImportedTerm() {
    String krill = "<http://purl.obolibrary.org/obo/SEA_1>";
    importable(krill + " a owl:Class ; rdfs:label 'krill' .");
    Path zoo = converted(ZOO + ":zoo owl:imports :sea .", "ofn");
    evolve(zoo, "--catalog=auto", "--add", krill + " rdfs:comment 'small'", "--in-place");
    assertThat(zoo).content().contains("SEA_1> (krill)\n\nAnnotationAssertion(rdfs:comment");

    Path obo =
        file(
            "zoo.obo",
            "format-version: 1.2\nimport: http://example.org/sea\nontology: zoo\n\n[Term]\nid: ZOO:1\n");
    String link = "<http://purl.obolibrary.org/obo/ZOO_1> < " + krill;
    evolve(obo, "--catalog=auto", "--add", link, "--in-place");
    assertThat(obo).content().endsWith("id: ZOO:1\nis_a: SEA:1 ! krill\n");
  }
}
