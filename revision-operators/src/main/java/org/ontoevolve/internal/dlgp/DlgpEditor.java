package org.ontoevolve.internal.dlgp;

import java.util.List;

/** Changes the facts of a document, and leaves the rest of its text as it is, comments and all. */
public final class DlgpEditor {
  private final DlgpDocument document;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder appendix = new StringBuilder();
  private int copied;

  public DlgpEditor(DlgpDocument document) {
    this.document = document;
  }

  /** Leaves a statement with these atoms alone. Statements must come in the order of the text. */
  public void replace(DlgpStatement fact, List<DlgpAtom> atoms) {
    String old = document.text();
    text.append(old, copied, fact.place().start());
    copied = fact.place().end();
    if (!atoms.isEmpty()) {
      text.append(written(fact, atoms));
      return;
    }
    while (copied < old.length() && isBlank(old.charAt(copied))) {
      copied++;
    }
    if (copied == old.length() || old.charAt(copied) == '\n') {
      while (!text.isEmpty() && isBlank(text.charAt(text.length() - 1))) {
        text.setLength(text.length() - 1);
      }
      copied += copied < old.length() && atLineStart(text) ? 1 : 0;
    }
  }

  /** Adds these atoms of a statement at the end. */
  public void append(DlgpStatement fact, List<DlgpAtom> atoms) {
    if (!atoms.isEmpty()) {
      appendix.append(written(fact, atoms)).append('\n');
    }
  }

  private String written(DlgpStatement fact, List<DlgpAtom> atoms) {
    return document
        .names()
        .show(
            new DlgpStatement(
                fact.kind(), fact.label(), atoms, List.of(), List.of(), fact.place()));
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean atLineStart(StringBuilder text) {
    return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
  }

  /** The text after the changes. */
  public String text() {
    StringBuilder all = new StringBuilder(text);
    all.append(document.text(), copied, document.text().length());
    if (!appendix.isEmpty()) {
      all.append(atLineStart(all) ? "" : "\n");
      all.append(document.endsInFacts() ? "" : "\n@facts\n").append(appendix);
    }
    return all.toString();
  }
}
