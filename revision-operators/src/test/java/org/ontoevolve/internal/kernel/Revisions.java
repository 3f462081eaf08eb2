package org.ontoevolve.internal.kernel;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.time.Deadline;

/** Shorthand for the tests. */
final class Revisions {
  private Revisions() {}

  static KernelCut revise(KernelTask task) {
    return KernelReviser.revise(task, Deadline.after(Duration.ofMinutes(1)));
  }

  static KernelCut revise(String dlgp, String... unwanted) {
    return revise(KernelTask.of(DlgpDocument.parse(dlgp, "kb.dlgp"), List.of(), List.of(unwanted)));
  }

  static List<List<String>> kernels(KernelCut revision) {
    return revision.kernels().stream().map(KernelCut.Kernel::facts).toList();
  }

  /** Each kernel as its facts with spaces between. */
  static List<String> kernels(String dlgp, String... unwanted) {
    return kernels(revise(dlgp, unwanted)).stream().map(facts -> String.join(" ", facts)).toList();
  }

  /** A line for each number below a count, in which # stands for the number and + for the next. */
  static String repeated(int count, String line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.replace("#", "" + i).replace("+", "" + (i + 1)) + "\n")
        .collect(Collectors.joining());
  }
}
