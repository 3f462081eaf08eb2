package org.ontoevolve.internal.operation;

import java.util.Locale;
import org.ontoevolve.internal.kgcl.Kgcl;
import org.ontoevolve.internal.sparql.SparqlUpdate;

/** The languages of change files. */
enum ChangeLanguage {
  PATCH,
  UPDATE,
  KGCL;

  /** The language of a file's extension, in any case, or else that of its first words. */
  static ChangeLanguage of(String fileName, String text) {
    String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.endsWith(".rdfp")) {
      return PATCH;
    }
    if (name.endsWith(".kgcl")) {
      return KGCL;
    }
    if (name.endsWith(".ru") || SparqlUpdate.isRecognised(text)) {
      return UPDATE;
    }
    return Kgcl.isRecognised(text) ? KGCL : PATCH;
  }
}
