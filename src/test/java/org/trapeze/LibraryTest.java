package org.trapeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.wording.Numerals.PAGE;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.trapeze.sweep.Sweep;

class LibraryTest {
  static final List<String> PACKAGES =
      List.of("fuzzy", "problem", "result", "sweep", "trace", "decision.plan", "decision.drivers");

  private static final Path PAGE = Path.of("docs/guide.md");
  private static final Path SURFACE = Path.of("src/test/resources/library-surface.txt");

  @Test
  void theDocumentedExampleCompilesAndRunsWithOjAlgoAlone(@TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Example.java"), block("java"));
    String classpath =
        String.join(
            File.pathSeparator,
            folder.toString(),
            home(Sweep.class),
            home(ExpressionsBasedModel.class),
            home(NullMarked.class));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-encoding", "UTF-8", "-cp", classpath, source.toString()))
        .isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", classpath, "Example")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(output).isEqualToNormalizingNewlines(block("text"));
  }

  /** Whatever a release has offered must stay. To offer more, add its line to the list. */
  @Test
  void theLibraryOffersExactlyWhatIsListed() throws Exception {
    assertThat(offered()).containsExactlyInAnyOrderElementsOf(Files.readAllLines(SURFACE));
  }

  static List<String> offered() throws Exception {
    List<String> offered = new ArrayList<>();
    for (String name : PACKAGES) {
      try (Stream<Path> files =
          Files.list(Path.of("src/main/java/org/trapeze", name.split("\\.")))) {
        for (Path file :
            files
                .filter(path -> path.getFileName().toString().matches("[A-Z].*\\.java"))
                .toList()) {
          describe(
              Class.forName(
                  "org.trapeze." + name + "." + file.getFileName().toString().replace(".java", "")),
              offered);
        }
      }
    }
    return offered;
  }

  private static void describe(Class<?> type, List<String> lines) {
    if (Modifier.isPublic(type.getModifiers()) && !type.isAnnotationPresent(Internal.class)) {
      Stream<Executable> members =
          Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()));
      Stream.concat(
              members
                  .filter(
                      member ->
                          Modifier.isPublic(member.getModifiers())
                              && !member.isAnnotationPresent(Internal.class))
                  .filter(
                      member ->
                          !member.getName().matches("equals|hashCode|toString|values|valueOf"))
                  .map(Executable::toGenericString),
              Stream.of(type.getFields()).map(field -> field.toGenericString()))
          .map(
              line ->
                  line.replaceAll(
                      "public |final |abstract |(org\\.trapeze|java)(\\.[a-z]+)+\\.", ""))
          .forEach(lines::add);
      Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
    }
  }

  private static String block(String language) throws IOException {
    return Files.readString(PAGE).split("```" + language + "\n", -1)[1].split("```", -1)[0];
  }

  private static String home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
