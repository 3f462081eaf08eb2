package org.ontoevolve.internal.benchmark.damage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.ontoevolve.internal.cli.Main;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoredKb;

/** An undamaged store with all that it answers, against which damaged copies are judged. */
final class DamageTrial {
  private static final String VICTIM = "victim";
  private static final String BYSTANDER = "bystander";

  /** The first report sets a knowledge base aside, and would hide what later reads make of it. */
  private static final int MAX_OPENINGS = 6;

  enum Verdict {
    REPORTED,
    REPORTED_BY_VERIFY_ALONE,
    HARMLESS
  }

  /** The product served or hid the damage, or failed in another way than by reporting it. */
  static final class WrongAnswer extends Exception {
    private static final long serialVersionUID = 1L;

    WrongAnswer(String what) {
      super(what);
    }
  }

  /** The file to damage, and how the server had ended. */
  enum Target {
    DATABASE("database, after a stop", "stopped", ""),
    KILLED_DATABASE("database, after a kill", "killed", ""),
    KILLED_LOG("write-ahead log, after a kill", "killed", "-wal");

    final String label;
    private final String image;
    private final String suffix;

    Target(String label, String image, String suffix) {
      this.label = label;
      this.image = image;
      this.suffix = suffix;
    }
  }

  private final Path scratch;
  private final Map<String, Function<StoredKb, Object>> reads;
  private final Map<String, Object> answers = new HashMap<>();

  /** A copy of the files of an open store is what a kill between two commits leaves. */
  DamageTrial(Path scratch, int versions, Random random) throws IOException {
    this.scratch = scratch;
    Path stopped = scratch.resolve("stopped");
    try (KbStore store = KbStore.open(stopped)) {
      SampleHistory.extend(
          SampleHistory.start(store, VICTIM, versions, random), versions / 4, random);
      SampleHistory.start(store, BYSTANDER, 4, random);
    }
    try (KbStore store = KbStore.open(stopped)) {
      StoredKb kb = store.find(VICTIM).orElseThrow();
      SampleHistory.extend(kb, versions / 4, random);
      reads = SampleHistory.reads(kb);
      reads.forEach((what, read) -> answers.put(what, read.apply(kb)));
      PathUtils.copyDirectory(stopped, scratch.resolve("killed"));
    }
  }

  int reads() {
    return reads.size();
  }

  /** Makes a fresh copy of the store, and returns its file to damage. */
  Path copy(Target target) throws IOException {
    if (Files.exists(folder())) {
      PathUtils.deleteDirectory(folder());
    }
    PathUtils.copyDirectory(scratch.resolve(target.image), folder());
    try (Stream<Path> files = Files.walk(folder())) {
      return files
          .filter(file -> folder().relativize(file).toString().contains(VICTIM))
          .filter(file -> file.toString().endsWith(".sqlite" + target.suffix))
          .findFirst()
          .orElseThrow();
    }
  }

  /** Runs {@code verify} on the copy, and then makes every read in a random order. */
  Verdict judge(Random random) throws WrongAnswer {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    int status = Main.run(new String[] {"verify", "--data", folder().toString()}, out, out);
    boolean named = said.toString().contains(VICTIM + ": damaged");
    if (status != (named ? 1 : 0) || !said.toString().contains(BYSTANDER + ": intact")) {
      throw new WrongAnswer("verify ended with " + status + " and said: " + said);
    }
    List<String> order = new ArrayList<>(reads.keySet());
    Collections.shuffle(order, random);
    Deque<String> left = new ArrayDeque<>(order);
    boolean reported = false;
    for (int opening = 0; opening < MAX_OPENINGS && !left.isEmpty(); opening++) {
      reported |= readUntilReport(left);
    }
    if (reported && !named) {
      throw new WrongAnswer("a read reported damage that verify had missed");
    }
    return reported
        ? Verdict.REPORTED
        : named ? Verdict.REPORTED_BY_VERIFY_ALONE : Verdict.HARMLESS;
  }

  private boolean readUntilReport(Deque<String> left) throws WrongAnswer {
    String what = "the store";
    try (KbStore store = KbStore.open(folder())) {
      try {
        while (!left.isEmpty()) {
          what = left.remove();
          Object answer = store.find(VICTIM).map(reads.get(what)).orElse("nothing");
          if (!answer.equals(answers.get(what))) {
            throw new WrongAnswer(what + " was served wrongly");
          }
        }
        return false;
      } catch (DamagedKb e) {
        if (!List.copyOf(store.damaged().keySet()).equals(List.of(VICTIM))) {
          throw new WrongAnswer("set aside are " + store.damaged());
        }
        return true;
      }
    } catch (RuntimeException e) {
      throw new WrongAnswer("reading " + what + " failed with " + e);
    }
  }

  private Path folder() {
    return scratch.resolve("damaged");
  }
}
