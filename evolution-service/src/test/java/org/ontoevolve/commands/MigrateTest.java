package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.Migration;

class MigrateTest extends Commands {
  private static final String ONTOLOGY =
      """
      ontology: t

      [Term]
      id: T:1
      name: leaf
      alt_id: T:10

      [Term]
      id: T:2
      name: root
      """
          + obsolete(11, "replaced_by: T:10")
          + obsolete(12, "consider: T:11\nconsider: T:2")
          + obsolete(13, "replaced_by: T:1\nreplaced_by: T:2")
          + obsolete(14, "replaced_by: T:15")
          + obsolete(15, "replaced_by: T:14")
          + obsolete(16, "replaced_by: T:12")
          + obsolete(17, "replaced_by: T:1\nreplaced_by: T:11")
          + obsolete(18, "replaced_by: U:5");
  private static final String OBO = "http://purl.obolibrary.org/obo/";

  private static String obsolete(int id, String lines) {
    return "\n[Term]\nid: T:%s\nname: obsolete %s\nis_obsolete: true\n%s\n"
        .formatted(id, id, lines);
  }

  private Outcome migrate(Path data, Object... options) {
    return run("migrate", data, "--to", file("t.obo", ONTOLOGY), options);
  }

  private String migrated(String name, String text, Object... options) throws IOException {
    Path data = file(name, text);
    Outcome outcome = run("migrate", data, "--to", file("t.obo", ONTOLOGY), "--in-place", options);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return Files.readString(data);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          T:11 > T:1
          T:17 > T:1
          t:10 > t:1
          T_18 > U_5
          T:18 > U:5
          obo:T_10 > obo:T_1
          http://purl.obolibrary.org/obo/T_10 > http://purl.obolibrary.org/obo/T_1
          T:10|T:2; T:11 > T:1|T:2; T:1
          part_of(T:10),in(T:18) > part_of(T:1),in(U:5)
          T:100|XT:10|T:10a > T:100|XT:10|T:10a
          moved from T:10. > moved from T:10.
          """)
  void anIdentifierIsReplacedInTheFormThatItHas(String cell, String next) throws IOException {
    assertThat(migrated("d.tsv", "a\t" + cell + "\n")).isEqualTo("a\t" + next + "\n");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,\uFEFF", "ISO-8859-1,''", "UTF-16LE,\uFEFF", "UTF-16BE,''", "UTF-32LE,\uFEFF"})
  void noOtherByteOfATableChanges(String encoding, String mark) throws IOException {
    String text = mark + "%s;\"é;\r\n\"\"x\"\"\"; \"%<s\" \r\n\r\nb;;%<s\rç;5\" pot;%<s";
    Charset charset = Charset.forName(encoding);
    Path data = Files.write(folder.resolve("d.csv"), text.formatted("T:10").getBytes(charset));
    assertThat(migrate(data, "--in-place").exit()).isZero();
    assertThat(data).hasBinaryContent(text.formatted("T:1").getBytes(charset));
  }

  @Test
  void aZippedAnnotationFileKeepsItsCommentsAndStrayQuotes() throws IOException {
    String text = "!gaf-version: 2.2\n! T:10\nDB\t\"5' end\t%s\nDB\tx\"\t%<s\n";
    Path data = folder.resolve("d.gaf.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(data))) {
      out.write(text.formatted("T:10").getBytes(StandardCharsets.UTF_8));
    }
    migrate(data, "--in-place", "--column", "3");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(data))) {
      assertThat(in).hasContent(text.formatted("T:1"));
    }
  }

  @Test
  void onlyThePickedColumnChangesAndThereEvenAText() throws IOException {
    String text = "Export\nold,\"New Term\"\nT:10,\"leaf, %s\"\n";
    assertThat(migrated("d.csv", text.formatted("T:10"), "--column", "new term"))
        .isEqualTo(text.formatted("T:1"));
  }

  @Test
  void whatNoOneTermReplacesIsListedWithItsLinesAndSuggestions() {
    String rest = "\"a\nb\",T:12\nc,T:13\nd,T:14\ne,T:16\nf,T:12\n";
    Path data = file("d.csv", "x,T:10\n" + rest);
    Outcome outcome = migrate(data, "--in-place");
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(data).hasContent("x,T:1\n" + rest);
    assertThat(outcome.out())
        .contains(
            "T:12 (obsolete 12), lines 2, 7: it has no replacement; consider T:1 (leaf), T:2 (root)",
            "line 4: it has several replacements: T:1 (leaf), T:2 (root)",
            "line 5: its replacements form a cycle",
            "line 6: its replacement T:12 (obsolete 12) is obsolete too; consider T:1");
    assertThat(migrate(data, "--json").out()).contains("\"partial\"", "\"several\"");
  }

  @Test
  void turtleKeepsItsLayoutAlsoInAnotherFile() {
    String text =
        """
        @prefix obo: <%s> .
        # Specimens
        <urn:a>   a obo:%s ;   # checked
            <urn:note> "T:10" ;
            <urn:in> obo:T_12 .
        """;
    Path data = file("d.ttl", text.formatted(OBO, "T_11"));
    Outcome outcome = migrate(data, "--out", folder.resolve("out.ttl"));
    assertThat(folder.resolve("out.ttl")).hasContent(text.formatted(OBO, "T_1"));
    assertThat(data).hasContent(text.formatted(OBO, "T_11"));
    assertThat(outcome.out()).contains("T:12 (obsolete 12), line 5", "Named in texts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          d.ttl    | `@prefix o: <%s> .\no:%s <urn:p> [ o:%<s 'o:T_10' ] . # o:T_10\n<urn:a> a o:T_2 .`
          d.nt     | `<urn:z> <urn:p> <%s%s> .\n<urn:a> <urn:p> <urn:b> .`
          d.jsonld | {"@context": {"o": "%s"},   "@id": "o:%s", "o:%<s": 1}
          d.rdf    | <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:o="%s"><o:%s r:about="%1$s%2$s"><!-- x --></o:%2$s></r:RDF>
          """)
  void inRdfOnlyTheNamesChange(String name, String text) throws IOException {
    assertThat(migrated(name, text.formatted(OBO, "T_10"))).isEqualTo(text.formatted(OBO, "T_1"));
  }

  @Test
  void aStatementThatIsThereAlreadyIsNotRepeated() throws IOException {
    String start = "@prefix o: <" + OBO + "> .\n<urn:a> a o:T_1";
    assertThat(migrated("d.ttl", start + ", o:T_10 .\n")).isEqualTo(start + " .\n");
  }

  @Test
  void aFilesOwnRecordOfAReplacementIsNotMigrated() {
    String record = ":old <http://purl.org/dc/terms/isReplacedBy> :new . ";
    Path data = rdf("d.ttl", record + ":x :old :y .");
    Migration migration = Migration.of(List.of(data), rdf("o.ttl", record));
    migration.writeInPlace();
    assertThat(migration.replaced()).isEqualTo(1);
    assertHolds(data, record + ":x :new :y .");
  }

  @Test
  void aDiffWritesNothing() {
    Path data = file("d.tsv", "a\tT:2\nb\tT:10\n");
    assertThat(migrate(data, "--diff").out()).endsWith(" a\tT:2\n-b\tT:10\n+b\tT:1\n");
    assertThat(data).hasContent("a\tT:2\nb\tT:10\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b,T:10|kind|no header row has the column kind",
        "b,T:10|3|there is no column 3",
        "\"b,T:10|2|d.csv, line 3"
      })
  void badInputIsNamedAndChangesNothing(String row, String column, String message) {
    String text = "gene,term\na,T:10\n" + row + "\n";
    Path data = file("d.csv", text);
    Outcome outcome = migrate(data, "--in-place", "--column", column);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(data).hasContent(text);
  }
}
