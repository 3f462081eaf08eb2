package org.ontoevolve.internal.kgcl;

import java.util.List;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Edit;
import org.ontoevolve.internal.time.Deadline;

/**
 * What a text in KGCL asks of a knowledge base.
 *
 * @param prefersDrop whether it moves or deletes an edge, which takes along what that implied
 */
public record Kgcl(List<Edit> edits, boolean prefersDrop) {
  private static final Pattern START =
      Pattern.compile(
          "\uFEFF?(?:\\s|#[^\\r\\n]*+)*+(?:create|delete|obsolete|unobsolete|rename|move|deepen"
              + "|shallow|change|add|remove)\\h",
          Pattern.CASE_INSENSITIVE);

  /** Whether a text begins with one of KGCL's verbs, some of which SPARQL Update has too. */
  public static boolean isRecognised(String text) {
    return START.matcher(text).lookingAt();
  }

  /**
   * Reads the statements in order. Each sees the earlier ones, without their side-effects.
   *
   * @param earlier the edits that come before this text in its change
   * @param separate whether they read and edit the unnamed graph alone
   * @throws InputException if a statement is malformed, or does not fit the knowledge base
   * @throws Deadline.Expired if the deadline expires first
   */
  public static Kgcl read(
      String text, String source, Kb kb, List<Edit> earlier, boolean separate, Deadline deadline) {
    Workspace workspace =
        new Workspace(kb, earlier, separate, ChangeReader.newBlanks("KGCL", kb.quads()));
    Grammar grammar = new Grammar(workspace, new Glossary(workspace, kb.quads()));
    KgclStatements statements = new KgclStatements(text);
    try {
      for (List<KgclWord> statement = statements.next();
          !statement.isEmpty();
          statement = statements.next()) {
        deadline.check();
        grammar.apply(statement);
      }
    } catch (Misfit misfit) {
      throw new InputException(source, statements.line(), String.valueOf(misfit.getMessage()));
    }
    return new Kgcl(workspace.edits(), workspace.prefersDrop());
  }
}
