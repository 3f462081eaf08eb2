package org.ontoevolve.internal.dlgp;

import java.util.List;
import org.ontoevolve.error.InputException;

/**
 * All that stands before a full stop. Its variables are its own.
 *
 * @param label the text between square brackets, or nothing
 * @param head the atoms of a fact, or a rule's conclusion
 * @param answer the terms that a query asks for
 */
public record DlgpStatement(
    Kind kind,
    String label,
    List<DlgpAtom> head,
    List<DlgpTerm> answer,
    List<DlgpAtom> body,
    Place place) {
  /** What a statement says. */
  public enum Kind {
    FACT,
    RULE,
    CONSTRAINT,
    QUERY
  }

  /** Where a statement stands: its first line, and the offsets at which it starts and ends. */
  public record Place(String source, int line, int start, int end) {
    public InputException fault(String cause) {
      return new InputException(source, line, cause);
    }
  }
}
