package org.ontoevolve.internal.benchmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;

/** Sends the requests that the web page sends when a curator looks up random classes. */
final class BrowseWorkload {
  static final String KB = "/kbs/go";

  private static final int WARM_UP = 3;
  private static final int[] LETTERS_TYPED = {1, 3, 8};
  private static final double INSTANT_SECONDS = 0.1;

  private final BenchmarkClient client;
  private final BenchmarkReport report;
  private final Map<String, List<Double>> times = new LinkedHashMap<>();

  BrowseWorkload(BenchmarkClient client, BenchmarkReport report) {
    this.client = client;
    this.report = report;
  }

  void run(int count) throws IOException, InterruptedException {
    int classes = client.json(KB + "/terms?kind=class&limit=0").get("total").getAsInt();
    if (classes == 0) {
      throw new InputException("The ontology must have a class.");
    }
    Random random = new Random(1);
    for (int round = -WARM_UP; round < count; round++) {
      if (round == 0) {
        times.clear();
      }
      JsonObject page =
          client.json(KB + "/terms?kind=class&limit=1&offset=" + random.nextInt(classes));
      JsonObject term = page.getAsJsonArray("terms").get(0).getAsJsonObject();
      lookUp(term);
      addChild(term.get("term").getAsString(), round + WARM_UP);
      report.tick("Term " + Math.max(round, 0));
    }
    tabulate(classes);
  }

  private void lookUp(JsonObject brief) throws IOException, InterruptedException {
    String term = brief.get("term").getAsString();
    String label = brief.get("label").getAsString();
    for (int letters : LETTERS_TYPED) {
      search("search while typing", label.substring(0, Math.min(letters, label.length())));
    }
    expect(term, search("search by label", label), "Its label");
    expect(term, search("search by identifier", brief.get("name").getAsString()), "Its name");
    timed("description", "/terms/description?term=" + encode(term));
    JsonArray parents = brief.getAsJsonArray("parents");
    for (JsonElement parent : parents) {
      timed("children", "/terms/children?limit=100&term=" + encode(parent.getAsString()));
    }
  }

  /** Each commit is followed by one request, so that each pays for any index that it made stale. */
  private void addChild(String parent, int number) throws IOException, InterruptedException {
    String term = "<urn:benchmark:" + number + ">";
    String label = "fresh class " + number;
    commit(Set.of(PatchLines.declaration(term)));
    expect(term, timed("roots, after a commit", "/terms/roots?limit=100"), "The list of roots");
    commit(Set.of(PatchLines.link(term, parent)));
    expect(
        term,
        timed("children, after a commit", "/terms/children?limit=1000&term=" + encode(parent)),
        "The list of children");
    commit(Set.of(PatchLines.label(term, label)));
    expect(term, search("search, after a commit", label), "A new label");
    commit(Set.of(PatchLines.label(term, "other name " + number)));
    timed("opening a view, after a commit", "");
  }

  private void commit(Set<String> added) throws IOException, InterruptedException {
    client.post(KB + "/changes", new PatchLines(added, Set.of()).json(), null);
  }

  private JsonObject search(String what, String text) throws IOException, InterruptedException {
    return timed(what, "/terms?limit=8&search=" + encode(text));
  }

  private JsonObject timed(String what, String route) throws IOException, InterruptedException {
    long start = System.nanoTime();
    JsonObject answer = client.json(KB + route);
    times.computeIfAbsent(what, unused -> new ArrayList<>()).add(TimeStatistics.since(start));
    return answer;
  }

  private void expect(String term, JsonObject page, String what) {
    List<JsonElement> found = page.getAsJsonArray("terms").asList();
    if (found.stream()
        .noneMatch(one -> one.getAsJsonObject().get("term").getAsString().equals(term))) {
      report.wrong(what + " does not lead to " + term + " on the first page.");
    }
  }

  private void tabulate(int classes) {
    MarkdownTable table = new MarkdownTable("request", "count", "median", "worst");
    List<Double> all = new ArrayList<>();
    times.forEach(
        (what, seconds) -> {
          TimeStatistics figures = TimeStatistics.of(seconds, time -> time);
          table.row(
              what,
              seconds.size(),
              FigureFormat.time(figures.median()),
              FigureFormat.time(figures.worst()));
          all.addAll(seconds);
        });
    report.paragraph("Among " + FigureFormat.count(classes) + " classes:");
    report.table(table);
    double p99 = TimeStatistics.of(all, time -> time).p99();
    report.target(
        "99% of the requests within 100 ms", FigureFormat.time(p99), p99 <= INSTANT_SECONDS);
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
