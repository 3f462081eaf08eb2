package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.UnreadImports;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.time.AmbientDeadline;

/**
 * Adds, replaces and removes the read-only ontologies that a knowledge base imports. Each makes a
 * version, in which what violates the constraints stays, as after an upload.
 */
public final class ImportOperations {
  private static final int MAX_IRI = 2000;

  /** The imports that a version is to have, and the bytes of the new ones by their hashes. */
  private record Draft(SortedMap<String, KbSetup.FileRef> imports, Map<String, byte[]> fresh) {
    Draft(KbSnapshot head) {
      this(new TreeMap<>(head.setup().importedFiles()), new HashMap<>());
    }

    void put(String iri, KbSetup.FileRef file, byte[] bytes) {
      remove(iri);
      imports.put(iri, file);
      fresh.put(file.hash(), bytes);
    }

    boolean remove(String iri) {
      return imports
          .keySet()
          .removeIf(known -> UnreadImports.key(known).equals(UnreadImports.key(iri)));
    }
  }

  private ImportOperations() {}

  /** Imports a file under an IRI, by default that of its ontology. */
  public static VersionOperation upload(Supplier<SentFile> sent, @Nullable String iri) {
    return (timeline, head, deadline) ->
        AmbientDeadline.within(
            deadline,
            () -> {
              SentFile file = sent.get();
              Draft draft = new Draft(head);
              draft.put(name(iri, file.document(), head), file.reference(), file.bytes());
              return propose(timeline, head, draft, file.warnings());
            });
  }

  /**
   * Imports a version of another knowledge base, and those of its imports that this one lacks. They
   * are copied, so that this history outlives the other.
   *
   * @param origin what the list of imports is to say of it
   */
  public static VersionOperation copy(
      VersionTimeline other, long version, String origin, @Nullable String iri) {
    return (timeline, head, deadline) -> {
      Document document = other.document(version);
      VersionSource text = VersionSource.normalForm(document, "");
      Draft draft = new Draft(head);
      other
          .setup(version)
          .importedFiles()
          .forEach(
              (name, file) -> {
                if (!draft.imports().containsKey(name)) {
                  draft.put(name, file, other.read(kb -> StoredFiles.bytes(kb, file)));
                }
              });
      draft.put(
          name(iri, document, head),
          new KbSetup.FileRef(StoredFiles.hash(text.bytes()), text.mediaType(), null, origin),
          text.bytes());
      return AmbientDeadline.within(deadline, () -> propose(timeline, head, draft, List.of()));
    };
  }

  /** Removes one import, or with null all. */
  public static VersionOperation remove(@Nullable String iri) {
    return (timeline, head, deadline) -> {
      Draft draft = new Draft(head);
      if (iri == null) {
        draft.imports().clear();
      } else if (!draft.remove(iri)) {
        throw noSuchImport(iri);
      }
      return AmbientDeadline.within(deadline, () -> propose(timeline, head, draft, List.of()));
    };
  }

  /** The triples of one import of a version, or with null those of all. */
  public static Document document(VersionTimeline timeline, long version, @Nullable String iri) {
    KbSetup setup = timeline.setup(version);
    if (iri == null) {
      return timeline.read(kb -> StoredFiles.imports(kb, setup)).document();
    }
    KbSetup.FileRef file = setup.importedFiles().get(iri);
    if (file == null) {
      throw noSuchImport(iri);
    }
    return StoredFiles.read(file, timeline.read(kb -> StoredFiles.bytes(kb, file)));
  }

  /** The imports of a version, and the IRIs that it imports without having them. */
  public static JsonObject listing(KbSnapshot snapshot) {
    JsonArray imports = new JsonArray();
    snapshot
        .setup()
        .importedFiles()
        .forEach(
            (iri, file) -> {
              JsonObject one = new JsonObject();
              one.addProperty("iri", iri);
              one.addProperty("sha256", file.hash());
              if (file.origin() != null) {
                one.addProperty("from", file.origin());
              }
              imports.add(one);
            });
    JsonArray missing = new JsonArray();
    snapshot.knowledgeBase().imports().unread().forEach(missing::add);
    JsonObject json = new JsonObject();
    json.add("ontologies", imports);
    json.add("missing", missing);
    return json;
  }

  private static RefusedRequest noSuchImport(String iri) {
    return new RefusedRequest(RefusedRequest.Reason.NOT_FOUND, "there is no import <" + iri + ">");
  }

  private static String name(@Nullable String given, Document document, KbSnapshot head) {
    List<String> names = given != null ? List.of(given) : UnreadImports.ontologies(document);
    if (names.isEmpty()) {
      names = head.knowledgeBase().imports().unread();
    }
    if (names.size() != 1) {
      throw new InputException("the import does not declare just one ontology; name it with iri=");
    }
    String iri = names.get(0);
    if (iri.length() > MAX_IRI
        || !iri.matches("[A-Za-z][\\w+.-]*+:[^\\s\\p{Cntrl}<>\"{}|^`\\\\]*+")) {
      throw new InputException("an import is named by an absolute IRI, unlike '" + iri + "'");
    }
    return iri;
  }

  private static ProposedVersion propose(
      VersionTimeline timeline, KbSnapshot head, Draft draft, List<String> warnings) {
    Map<String, Document> documents = new LinkedHashMap<>();
    List<RecordWrite> writes = new ArrayList<>();
    draft
        .imports()
        .forEach(
            (iri, file) -> {
              byte[] bytes = draft.fresh().get(file.hash());
              if (bytes == null) {
                bytes = timeline.read(kb -> StoredFiles.bytes(kb, file));
              } else {
                writes.add(StoredFiles.write(file, bytes));
              }
              documents.put(iri, StoredFiles.read(file, bytes));
            });
    KbSnapshot next =
        KbSnapshot.of(
            head.version(),
            head.document(),
            head.setup().withImports(draft.imports()),
            ImportedOntologies.given(documents));
    JsonObject report = VersionReports.validation(next);
    warnings.forEach(report.getAsJsonArray("warnings")::add);
    listing(next).asMap().forEach(report::add);
    return new ProposedVersion(
        head.version(),
        ProposedVersion.Kind.IMPORTS,
        null,
        Patch.EMPTY,
        next.setup(),
        unused -> next.knowledgeBase(),
        report,
        null,
        writes);
  }
}
