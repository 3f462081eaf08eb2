package org.ontoevolve;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each module may use those before it. A class belongs to the one that has its source. */
  private static final List<String> MODULES =
      List.of(
          "ontology-io",
          "rdfs-constraints",
          "asp-encodings",
          "revision-operators",
          "evolution-core",
          "evolution-service",
          "benchmarks");

  private static final String INTERNAL = "org.ontoevolve.internal";
  private static final Path ROOT = Path.of(Files.isDirectory(Path.of(MODULES.get(0))) ? "." : "..");
  private static final Map<String, Integer> RANKS = new HashMap<>();
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPackages("org.ontoevolve")
          .that(describe("are no tests", type -> rank(type) >= 0));

  /** The place of a class's module in {@link #MODULES}, and -1 for a test or a library. */
  private static int rank(JavaClass type) {
    return RANKS.computeIfAbsent(
        type.getBaseComponentType().getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java",
        source ->
            MODULES.stream()
                .filter(module -> Files.exists(ROOT.resolve(module + "/src/main/java/" + source)))
                .mapToInt(MODULES::indexOf)
                .findFirst()
                .orElse(-1));
  }

  private static DescribedPredicate<JavaClass> after(String module) {
    return describe(
        "belong to a module after " + module, type -> rank(type) > MODULES.indexOf(module));
  }

  @Test
  void theArrowsBetweenModulesPointOneWay() {
    for (String module : MODULES) {
      noClasses()
          .that(DescribedPredicate.not(after(module)))
          .should()
          .dependOnClassesThat(after(module))
          .check(PRODUCT);
    }
  }

  @Test
  void noPackageIsSplitBetweenModules() {
    Map<String, Integer> owners = new HashMap<>();
    for (JavaClass type : PRODUCT) {
      assertThat(owners.computeIfAbsent(type.getPackageName(), name -> rank(type)))
          .as(type.getName())
          .isEqualTo(rank(type));
    }
    assertThat(owners).containsKeys("org.ontoevolve", INTERNAL + ".kb", INTERNAL + ".clingo");
  }

  @Test
  void onlyTheClingoBindingUsesJna() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + ".clingo..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheServerUsesSpring() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            INTERNAL + ".rest..", INTERNAL + ".store..", INTERNAL + ".history..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework..")
        .check(PRODUCT);
  }

  @Test
  void theModulesBeforeTheServiceUseNeitherPicocliNorSpring() {
    noClasses()
        .that(DescribedPredicate.not(after("evolution-core")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.springframework..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noPublicSignatureMentionsAnInternalType() {
    List<JavaClass> types =
        PRODUCT.stream()
            .filter(
                type ->
                    List.of("org.ontoevolve", "org.ontoevolve.error")
                        .contains(type.getPackageName()))
            .filter(ArchitectureTest::isVisible)
            .toList();

    assertThat(types).isNotEmpty();
    for (JavaClass type : types) {
      assertThat(type.getAllClassesSelfIsAssignableTo()).noneMatch(ArchitectureTest::isInternal);
      for (JavaMember member : type.getMembers()) {
        if (isVisible(member)) {
          assertThat(member.getAllInvolvedRawTypes())
              .as(member.getFullName())
              .noneMatch(ArchitectureTest::isInternal);
        }
      }
    }
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith(INTERNAL);
  }
}
