package org.ontoevolve.internal.cli;

import java.util.concurrent.Callable;
import org.ontoevolve.internal.ded.DedSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve profile}. */
@Command(
    name = "profile",
    description = "Print a built-in profile's constraints, to read or to copy.",
    customSynopsis = "ontoevolve profile NAME",
    footerHeading = "%nExample:%n",
    footer = {
      "  ontoevolve profile obo > my-obo.ded",
      "  ontoevolve validate edit.obo --profile el --constraints my-obo.ded"
    })
final class ProfileCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "obo, skos, rdfs, strict or ontoclean.")
  private String name = "";

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(DedSet.profileText(name));
    return ExitStatus.DONE;
  }
}
