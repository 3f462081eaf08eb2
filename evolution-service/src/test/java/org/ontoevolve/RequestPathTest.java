package org.ontoevolve;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.operation.AdmissionCheck;

/** Holds the adapters to the one way through the package {@code operation}. */
class RequestPathTest {
  private static final String INTERNAL = "org.ontoevolve.internal";
  private static final Path ROOT =
      Path.of(Files.isDirectory(Path.of("evolution-core")) ? "." : "..");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPackages("org.ontoevolve")
          .that(describe("are in the library or the service", type -> hasSource(type.getName())));

  private static boolean hasSource(String name) {
    String source = name.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    return Stream.of("evolution-core", "evolution-service")
        .anyMatch(module -> Files.exists(ROOT.resolve(module + "/src/main/java/" + source)));
  }

  @Test
  void nothingInternalUsesThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ontoevolve")
        .check(PRODUCT);
  }

  @Test
  void operationsKnowNothingOfReports() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".operation")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + ".report..")
        .check(PRODUCT);
  }

  @Test
  void onlyOperationsRunAReviserOrAStrategy() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + ".operation")
        .should()
        .accessTargetWhere(
            describe(
                "runs a reviser or a strategy",
                access ->
                    access
                            .getTargetOwner()
                            .getPackageName()
                            .matches(".*\\.(dllite|kernel|focused|paper)")
                        && access.getName().matches("revise|solve")))
        .check(PRODUCT);
  }

  @Test
  void onlyTheAdmissionCheckRaisesObjections() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(AdmissionCheck.class)
        .should()
        .callConstructorWhere(
            describe(
                "makes an objection",
                call -> call.getTargetOwner().isAssignableTo(Objection.class)))
        .check(PRODUCT);
  }
}
