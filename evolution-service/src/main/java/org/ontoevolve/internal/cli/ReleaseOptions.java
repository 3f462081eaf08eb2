package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.releases.ReleaseSeries;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The files that a command reads as the versions of one knowledge base. */
final class ReleaseOptions {
  @Parameters(
      paramLabel = "[DATE=]FILE",
      arity = "1..*",
      description =
          "One file for each version, oldest first. A date such as 2024-05-17 is given, or found in"
              + " the name of the file or its folder. If all have one, they are sorted by it.")
  private List<String> files = new ArrayList<>();

  @Mixin private ContextOption contexts = new ContextOption();

  ReleaseSeries releases(PrintWriter err) {
    return new ReleaseSeries(
        files, contexts.files(), warning -> err.println("warning: " + warning));
  }
}
