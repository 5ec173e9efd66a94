package org.trapeze;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasReturnType.Predicates.rawReturnType;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Trapezoid;

class ArchitectureTest {
  /** From the top down. */
  private static final List<String> LAYERS =
      List.of(
          "cli",
          "ui",
          "figure",
          "io",
          "wording",
          "decision",
          "methods",
          "trace",
          "sweep",
          "engine",
          "result",
          "problem",
          "fuzzy");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(at -> !at.contains("/test-classes/"))
          .importPackages("org.trapeze");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.trapeze." + layer + "..").toArray(String[]::new);
  }

  private static boolean isLibrary(String name) {
    return name.equals("org.trapeze")
        || LibraryTest.PACKAGES.contains(name.replace("org.trapeze.", ""));
  }

  private static void onlyUsedIn(String library, String... layers) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of(layers)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(SOURCE);
  }

  @Test
  void aPackageImportsOnlyFromBelow() {
    for (int k = 1; k < LAYERS.size(); k++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(k, LAYERS.size())))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, k)))
          .check(SOURCE);
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.trapeze.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void neitherEngineKnowsTheOther() {
    onlyUsedIn("org.trapeze.engine.milp", "engine.milp", "sweep", "methods");
    onlyUsedIn("org.trapeze.engine.network", "engine.network", "sweep", "trace");
  }

  @Test
  void enginesKnowIntervalsAndNotFuzzyNumbers() {
    noClasses()
        .that()
        .resideInAPackage("org.trapeze.engine..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(FuzzyNumber|FuzzyShape|Trapezoid|Problem)")
        .check(SOURCE);
  }

  /** The released accessors of a number throw for any shape but a trapezoid. */
  @Test
  void onlyWhatIsAboutTrapezoidsAsksForOne() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of("fuzzy", "methods", "io.json")))
        .should()
        .callMethodWhere(target(rawReturnType(Trapezoid.class)).or(target(nameMatching("t[1-4]"))))
        .check(SOURCE);
  }

  @Test
  void eachOutsideLibraryStaysInItsLayer() {
    onlyUsedIn("javafx", "ui", "figure");
    onlyUsedIn("io.fair_acc", "ui", "figure");
    onlyUsedIn("picocli", "cli");
    onlyUsedIn("com.fasterxml", "io");
    onlyUsedIn("org.ojalgo", "engine.milp", "methods");
  }

  @Test
  void figuresUseTheInternalsOfJavaFxInOneClass() {
    noClasses()
        .that()
        .resideInAPackage("org.trapeze.figure..")
        .and()
        .haveNameNotMatching(".*\\.FontInternals(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun..")
        .check(SOURCE);
  }

  @Test
  void everyPackageIsNullMarkedAndEitherLibraryOrInternal() {
    for (JavaClass type : SOURCE) {
      assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
          .as(type.getPackageName())
          .isTrue();
      assertThat(type.getPackage().isAnnotatedWith(Internal.class))
          .as(type.getPackageName())
          .isNotEqualTo(isLibrary(type.getPackageName()));
    }
  }
}
