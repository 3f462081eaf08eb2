package org.ontoevolve.internal.kgcl;

import java.util.List;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.idrange.IdSpaceFinder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.time.Deadline;

/**
 * What a text in KGCL asks of a knowledge base.
 *
 * @param prefersDrop whether it moves or deletes an edge, which takes along what that implied
 * @param warnings what was taken on trust, each with its line
 */
public record KgclChange(List<RequestedEdit> edits, boolean prefersDrop, List<String> warnings) {

  /**
   * Reads the statements in order. Each sees the earlier ones, without their side-effects.
   *
   * @param earlier the edits that come before this text in its change
   * @param separate whether they read and edit the unnamed graph alone
   * @param concepts whether they treat SKOS concepts as a thesaurus does, without being told
   * @throws InputException if a statement is malformed, or does not fit the knowledge base
   * @throws Deadline.Expired if the deadline expires first
   */
  public static KgclChange read(
      String text,
      String source,
      Kb kb,
      List<RequestedEdit> earlier,
      boolean separate,
      boolean concepts,
      Deadline deadline) {
    boolean thesaurus = concepts || KgclStatements.opensWith(text, "use", "skos");
    KgclWorkspace workspace =
        new KgclWorkspace(
            kb, earlier, separate, thesaurus, ChangeReader.newBlanks("KGCL", kb.quads()));
    KgclStatements statements = new KgclStatements(text);
    TermOrigins origins = new TermOrigins(new IdSpaceFinder(kb.quads()), source, statements::line);
    KgclNames names = new KgclNames(workspace, kb.quads(), origins);
    TermHabits habits = new TermHabits(workspace, names, origins);
    KgclGrammar grammar = new KgclGrammar(workspace, names, habits, origins);
    try {
      for (List<KgclWord> statement = statements.next();
          !statement.isEmpty();
          statement = statements.next()) {
        deadline.check();
        grammar.apply(statement);
      }
    } catch (KgclFault misfit) {
      throw new InputException(source, statements.line(), String.valueOf(misfit.getMessage()));
    }
    origins.created().forEach(habits::complete);
    grammar.complete();
    return new KgclChange(workspace.edits(), workspace.prefersDrop(), origins.warnings());
  }
}
