package org.ontoevolve.internal.benchmark.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.TripleCollector;
import org.ontoevolve.internal.rdf.Document;

/**
 * Projects GO onto RDF/S: each current term is a labelled class, and {@code is_a} a subclass link.
 */
final class GoProjection {
  private static final List<String> BRANCHES = List.of("bp", "cc", "mf");

  private GoProjection() {}

  /** From Bioconductor's {@code GO.sqlite}, without the term "all" that it puts over the roots. */
  static Document fromDatabase(Path file) {
    TripleCollector triples = new TripleCollector();
    query(
        file,
        "SELECT go_id, term FROM go_term WHERE go_id <> 'all'",
        (id, name) -> triples.declareClass(iri(id), name));
    for (String branch : BRANCHES) {
      query(
          file,
          """
          SELECT child.go_id, parent.go_id FROM go_%s_parents link
          JOIN go_term child ON child._id = link._id
          JOIN go_term parent ON parent._id = link._parent_id
          WHERE link.relationship_type IN ('isa', 'is_a') AND parent.go_id <> 'all'
          """
              .formatted(branch),
          (child, parent) -> triples.add(iri(child), RDFS.Nodes.subClassOf, iri(parent)));
    }
    return triples.document();
  }

  /** From Bioconductor's {@code org.Hs.eg.sqlite}: each human gene is an instance of its terms. */
  static Document annotations(Path file) {
    TripleCollector triples = new TripleCollector();
    for (String branch : BRANCHES) {
      query(
          file,
          "SELECT gene_id, go_id FROM genes JOIN go_" + branch + " USING (_id)",
          (gene, id) ->
              triples.add("http://identifiers.org/ncbigene/" + gene, RDF.Nodes.type, iri(id)));
    }
    return triples.document();
  }

  /** From GO's own OBO file. This is no general OBO reader. */
  static Document fromObo(Path file) throws IOException {
    TripleCollector triples = new TripleCollector();
    for (String stanza : Files.readString(file).split("(?m)^(?=\\[)", -1)) {
      List<String> lines = stanza.lines().toList();
      if (stanza.startsWith("[Term]") && !lines.contains("is_obsolete: true")) {
        for (String id : values(lines, "id: ")) {
          values(lines, "name: ")
              .forEach(name -> triples.declareClass(iri(id), name.replaceAll("\\\\(.)", "$1")));
          values(lines, "is_a: ")
              .forEach(
                  parent ->
                      triples.add(iri(id), RDFS.Nodes.subClassOf, iri(parent.split(" ", 2)[0])));
        }
      }
    }
    return triples.document();
  }

  private static List<String> values(List<String> lines, String tag) {
    return lines.stream()
        .filter(line -> line.startsWith(tag))
        .map(line -> line.substring(tag.length()))
        .toList();
  }

  private static String iri(String id) {
    return "http://purl.obolibrary.org/obo/" + id.replace(':', '_');
  }

  private static void query(Path file, String sql, BiConsumer<String, String> sink) {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      while (rows.next()) {
        sink.accept(rows.getString(1), rows.getString(2));
      }
    } catch (SQLException problem) {
      throw new InputException(file.getFileName() + ": " + problem.getMessage());
    }
  }
}
