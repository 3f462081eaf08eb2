package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;

/** Gives the knowledge bases of a backup of either format, and refuses one that is not whole. */
final class BackupReader {
  private final BackupFile in;
  private final SortedMap<String, String> leftOut = new TreeMap<>();
  private final SortedMap<String, Long> versions = new TreeMap<>();
  private long steps;

  BackupReader(BackupFile in) {
    this.in = in;
    for (var kb = in.line().leftOut(); kb != null; in.advance(), kb = in.line().leftOut()) {
      leftOut.put(kb.name(), kb.reason());
    }
  }

  BackupRestore.BackupContents contents() {
    return new BackupRestore.BackupContents(in.format(), versions, leftOut);
  }

  /** Reads to the end. Of the others than those wanted, only the checksum is checked. */
  void unpack(Predicate<String> wanted, KbStore.Importer importer) {
    Set<String> names = new HashSet<>();
    for (String name = in.line().kb(); name != null; name = in.line().kb()) {
      in.require(
          KbStore.isName(name) && names.add(name),
          "the name of the knowledge base is invalid or repeated");
      BackupLine opening = in.line();
      in.advance();
      if (wanted.test(name)) {
        steps = 0;
        try {
          importer.add(name, target -> fill(opening, target));
        } catch (IllegalArgumentException e) {
          throw in.damaged(String.valueOf(e.getMessage()));
        }
        versions.put(name, steps);
      } else {
        while (in.line().kb() == null && in.line().end() == null) {
          in.advance();
        }
      }
    }
    in.finish(names.size());
  }

  private void fill(BackupLine opening, KbImport target) {
    try {
      List<Quad> quads = new ArrayList<>();
      for (; in.line().quad() != null; in.advance()) {
        quads.add(in.line().quad());
      }
      if (in.format() == 1) {
        fillFormat1(quads, opening, target);
      } else {
        fillFormat2(quads, target);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new StoreException("cannot use a temporary file", e);
    }
  }

  private void fillFormat2(List<Quad> quads, KbImport target) {
    VersionRecord first = step();
    if (first == null || first.setup() == null) {
      throw in.damaged("version 1 is missing or incomplete");
    }
    checkDigest(target.first(Document.of(quads, first.setup().prefixes()), first), first);
    quads.clear();
    for (in.advance(); ; in.advance()) {
      BackupLine line = in.line();
      VersionRecord step = step();
      if (step != null) {
        checkDigest(target.version(step), step);
      } else if (line.branch() != null) {
        in.require(line.branch().name() != null, "a branch has no name");
        target.branch(line.branch());
      } else if (line.record() != null) {
        target.record(line.record().decode());
      } else {
        return;
      }
    }
  }

  private void checkDigest(String digest, VersionRecord step) {
    in.require(
        digest.equals(in.line().digest()),
        "version " + step.version().number() + " does not match its digest");
  }

  /** Its quads are the last version's, so the steps are needed twice. They wait in a file. */
  private void fillFormat1(List<Quad> quads, BackupLine opening, KbImport target)
      throws IOException {
    try (FileChannel spool =
        FileChannel.open(
            Files.createTempFile("ontoevolve-restore", ""),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      LongList ends = LongArrayList.of(0);
      OutputStream out = Channels.newOutputStream(spool);
      for (VersionRecord step = step(); step != null; in.advance(), step = step()) {
        in.require(
            step.version().number() == ends.size(),
            "version " + ends.size() + " is missing or incomplete");
        out.write(StoreJson.write(step).getBytes(UTF_8));
        ends.add(spool.position());
      }
      new Format1History(
              quads,
              ends.size() - 1L,
              number -> spooled(spool, ends.getLong((int) number - 1), ends.getLong((int) number)))
          .copyTo(target, number -> {});
    }
    for (RegisteredQuery query :
        Objects.requireNonNullElse(opening.queries(), List.<RegisteredQuery>of())) {
      in.require(query != null && KbStore.isName(query.name()), "a query has no valid name");
      target.query(query);
    }
    for (; in.line().receipt() != null; in.advance()) {
      target.receipt(in.line().receipt());
    }
  }

  private static VersionRecord spooled(FileChannel spool, long start, long end) {
    try {
      byte[] json = Channels.newInputStream(spool.position(start)).readNBytes((int) (end - start));
      return StoreJson.read(new String(json, UTF_8), VersionRecord.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The version on this line, if there is one. JSON lets any of its parts be absent. */
  private @Nullable VersionRecord step() {
    VersionRecord step = in.line().step();
    if (step != null) {
      VersionSummary version = step.version();
      in.require(
          version != null
              && Stream.of(version.time(), version.kind(), version.author(), version.message())
                  .allMatch(Objects::nonNull),
          "a version is incomplete");
      steps++;
    }
    return step;
  }
}
