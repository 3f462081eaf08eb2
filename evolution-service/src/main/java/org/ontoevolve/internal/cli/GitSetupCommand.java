package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.git.GitRepository;
import org.ontoevolve.internal.git.MergeDriver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve git-setup}. */
@Command(
    name = "git-setup",
    description = "Have git merge some files by their statements, as ontoevolve merge does.",
    customSynopsis = "ontoevolve git-setup [FILE]... [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve git-setup src/ontology/pato-edit.obo")
final class GitSetupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FILE",
      description =
          "The ontologies, in one repository. Give none in a clone whose .gitattributes names them.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--program",
      paramLabel = "PATH",
      description = "The program that git is to run (default: this one).")
  private @Nullable String program;

  @Override
  public Integer call() {
    GitRepository repository = GitRepository.around(files.isEmpty() ? Path.of("") : files.get(0));
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file.toString(), 0, Files.exists(file) ? "it is not a plain file" : "no such file");
      }
      if (!GitRepository.around(file).root().equals(repository.root())) {
        throw new InputException(file.toString(), 0, "it is in another repository than the first");
      }
    }
    MergeDriver.configure(repository, program());
    PrintWriter out = spec.commandLine().getOut();
    out.println("In this clone, git now merges the files marked merge=ontoevolve by statements.");
    boolean changed = false;
    for (Path file : files) {
      boolean added = MergeDriver.assign(repository, file);
      out.println("  " + repository.pathOf(file) + (added ? ": marked" : ": marked already"));
      changed |= added;
    }
    if (changed) {
      out.println("Commit .gitattributes. Each other clone runs 'ontoevolve git-setup' once.");
    }
    return ExitStatus.DONE;
  }

  /** Git runs the driver in the repository's top folder, so a path must be absolute. */
  private String program() {
    if (program != null) {
      return program.contains("/") ? Path.of(program).toAbsolutePath().toString() : program;
    }
    String home = System.getenv("ONTOEVOLVE_HOME");
    return home == null ? "ontoevolve" : Path.of(home, "ontoevolve").toString();
  }
}
