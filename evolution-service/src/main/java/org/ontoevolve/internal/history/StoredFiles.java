package org.ontoevolve.internal.history;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.StoredKb;

/** The files that setups name. Each lies once in the records, under the hash of its bytes. */
final class StoredFiles {
  private static final String KIND = "file";

  private StoredFiles() {}

  static String hash(byte[] bytes) {
    return DigestUtils.sha256Hex(bytes);
  }

  static RecordWrite write(KbSetup.FileRef file, byte[] bytes) {
    return RecordWrite.put(KIND, file.hash(), bytes);
  }

  static byte[] bytes(StoredKb kb, KbSetup.FileRef file) {
    return kb.records()
        .get(KIND, file.hash())
        .orElseThrow(
            () -> new StoreException("'" + kb.name() + "' has lost the file " + file.hash()))
        .bytes();
  }

  static Syntax syntax(KbSetup.FileRef file) {
    return Objects.requireNonNull(FormatSniffer.mediaTypes().get(file.mediaType()));
  }

  static Document read(KbSetup.FileRef file, byte[] bytes) {
    return RdfReader.parse(bytes, "the import", syntax(file), warning -> {});
  }

  /** The ontologies that a setup imports. */
  static ImportedOntologies imports(StoredKb kb, KbSetup setup) {
    Map<String, Document> documents = new LinkedHashMap<>();
    setup.importedFiles().forEach((iri, file) -> documents.put(iri, read(file, bytes(kb, file))));
    return ImportedOntologies.given(documents);
  }
}
