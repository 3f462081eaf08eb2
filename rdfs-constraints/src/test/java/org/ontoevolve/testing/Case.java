package org.ontoevolve.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** A change or repair with the figures of its optimum, which another solver computed. */
public record Case(JsonObject json) {
  private static final Map<String, Kb> LOADED = new HashMap<>();
  private static final int LARGE = 100_000;

  /** The cases that are part of the repository: {@code small} or {@code repair}. */
  public static List<Case> bundled(String name) throws IOException {
    return read(
        new GZIPInputStream(Case.class.getResourceAsStream("/cases/" + name + ".jsonl.gz")));
  }

  /** The cases that need third-party data. */
  public static List<Case> shared(String name) throws IOException {
    return read(Files.newInputStream(Shared.file("cases/" + name + ".jsonl")));
  }

  private static List<Case> read(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> new Case(JsonParser.parseString(line).getAsJsonObject()))
          .toList();
    }
  }

  public String id() {
    return text("id");
  }

  public boolean isRepair() {
    return !json.has("change");
  }

  public boolean isInfeasible() {
    return !json.get("expect").isJsonObject();
  }

  /** The expected {@code counts} or {@code depths}, by level. */
  public Map<Integer, Long> byLevel(String field) {
    Map<Integer, Long> figures = new TreeMap<>();
    json.getAsJsonObject("expect")
        .getAsJsonObject(field)
        .asMap()
        .forEach((level, value) -> figures.put(Integer.valueOf(level), value.getAsLong()));
    return figures;
  }

  public int figure(String field) {
    return json.getAsJsonObject("expect").get(field).getAsInt();
  }

  public Kb kb() {
    DedSet deds = DedSet.profile(text("profile"));
    if (json.has("kb")) {
      return new Kb(RdfReader.parse(text("kb"), "kb.nt", warning -> {}), deds);
    }
    boolean prepared = json.has("prepare");
    Kb loaded =
        LOADED.computeIfAbsent(
            text("data") + " " + text("profile") + " " + prepared,
            unused -> new Kb(prepared ? materialize(text("data")) : data(text("data")), deds));
    Kb kb = prepared ? loaded.apply(preparation(loaded.quads())) : loaded;
    return isLarge(kb) ? kb : kb.flat();
  }

  /** Whether indexing afresh is too slow to do for each case, unless {@code -DallCases=true}. */
  public static boolean isLarge(Kb kb) {
    return kb.table().size() > LARGE && !Boolean.getBoolean("allCases");
  }

  public List<RequestedEdit> change(NameScope document) {
    return isRepair() ? List.of() : ChangeReader.patch(text("change"), id(), document, w -> {});
  }

  private Patch preparation(NameScope facts) {
    List<Quad> deleted = new ArrayList<>();
    List<Quad> added = new ArrayList<>();
    for (RequestedEdit edit : ChangeReader.patch(text("prepare"), id(), facts, warning -> {})) {
      if (edit instanceof RequestedEdit.Add add) {
        added.add(Quad.create(Quad.defaultGraphIRI, add.triple()));
      } else {
        deleted.add(Quad.create(Quad.defaultGraphIRI, ((RequestedEdit.Delete) edit).triple()));
      }
    }
    return new Patch(deleted, added);
  }

  private static Document data(String file) {
    return RdfReader.read(List.of(Shared.file("data/" + file)), warning -> {});
  }

  /** A file's facts, the implied ones too, all written. */
  private static Document materialize(String file) {
    return Document.of(
        Fixtures.facts(new Kb(data(file), DedSet.profile("rdfs")).world()).stream()
            .map(triple -> Quad.create(Quad.defaultGraphIRI, triple))
            .toList(),
        Map.of());
  }

  private String text(String field) {
    return json.get(field).getAsString();
  }
}
