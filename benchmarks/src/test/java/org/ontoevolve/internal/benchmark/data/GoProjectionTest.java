package org.ontoevolve.internal.benchmark.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;

class GoProjectionTest {
  private static final List<String> PROJECTION =
      List.of(
          "GO_1 type Class .",
          "GO_1 label \"root\" .",
          "GO_2 type Class .",
          "GO_2 label \"a {b}\" .",
          "GO_2 subClassOf GO_1 .");

  @TempDir Path folder;

  @Test
  void anOboFileGivesItsCurrentTermsAndTheirIsALinks() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("go.obo"),
            """
            format-version: 1.2

            [Term]
            id: GO:1
            name: root

            [Term]
            id: GO:2
            name: a \\{b}
            alt_id: GO:9
            is_a: GO:1 ! root
            relationship: part_of GO:3

            [Term]
            id: GO:3
            name: gone
            is_obsolete: true

            [Typedef]
            id: part_of
            name: part of
            """);

    assertThat(lines(GoProjection.fromObo(file))).containsExactlyInAnyOrderElementsOf(PROJECTION);
  }

  @Test
  void aDatabaseGivesTheSameWithoutItsArtificialRoot() throws SQLException {
    Path file = folder.resolve("GO.sqlite");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(
          """
          CREATE TABLE go_term (_id, go_id, term);
          INSERT INTO go_term VALUES (0, 'all', 'all'), (1, 'GO:1', 'root'), (2, 'GO:2', 'a {b}');
          CREATE TABLE go_bp_parents (_id, _parent_id, relationship_type);
          CREATE TABLE go_cc_parents (_id, _parent_id, relationship_type);
          CREATE TABLE go_mf_parents (_id, _parent_id, relationship_type);
          INSERT INTO go_mf_parents VALUES (1, 0, 'isa'), (2, 1, 'isa'), (1, 2, 'part of');
          """);
    }

    assertThat(lines(GoProjection.fromDatabase(file)))
        .containsExactlyInAnyOrderElementsOf(PROJECTION);
  }

  private static List<String> lines(Document document) {
    return IntStream.range(0, document.size())
        .mapToObj(
            row ->
                NTriples.line(document.quad(row).asTriple()).replaceAll("<[^>]*[#/]([^>]*)>", "$1"))
        .toList();
  }
}
