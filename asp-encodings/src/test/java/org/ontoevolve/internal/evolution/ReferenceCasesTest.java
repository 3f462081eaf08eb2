package org.ontoevolve.internal.evolution;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.testing.Case;

class ReferenceCasesTest {
  @TestFactory
  Stream<DynamicTest> smallChangesCostWhatTheReferenceSays() throws IOException {
    return claims(Case.bundled("small"), true);
  }

  @TestFactory
  Stream<DynamicTest> repairsCostWhatTheReferenceSays() throws IOException {
    return claims(Case.bundled("repair"), true);
  }

  @TestFactory
  Stream<DynamicTest> changesToCidocCostWhatTheReferenceSays() throws IOException {
    return claims(Case.shared("cidoc"), false);
  }

  @TestFactory
  Stream<DynamicTest> changesToGoCostWhatTheReferenceSays() throws IOException {
    return claims(Case.shared("go"), false);
  }

  @TestFactory
  Stream<DynamicTest> sweepingChangesToGoCostWhatTheReferenceSays() throws IOException {
    return claims(Case.shared("go-hard"), false);
  }

  private static Stream<DynamicTest> claims(List<Case> cases, boolean checkEachWrittenTriple) {
    return cases.stream()
        .map(
            example ->
                dynamicTest(
                    example.id(),
                    () -> {
                      EvolutionStep evolution =
                          Checks.meetsExpectation(example, FocusedStrategy::solve);
                      if (checkEachWrittenTriple && evolution instanceof EvolutionStep.Done done) {
                        Checks.writesNothingRedundant(done);
                      }
                    }));
  }
}
