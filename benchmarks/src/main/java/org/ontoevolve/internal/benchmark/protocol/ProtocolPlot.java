package org.ontoevolve.internal.benchmark.protocol;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;

/** Time against size of change, a panel for each ontology. It is SVG, which needs no fonts here. */
final class ProtocolPlot {
  private static final int LEFT = 76;
  private static final int TOP = 40;
  private static final int PANEL_WIDTH = 380;
  private static final int PANEL_HEIGHT = 340;
  private static final int LEGEND_WIDTH = 200;
  private static final double SHORTEST = 1e-6;
  private static final String PAPER = "#555555";

  private final StringBuilder svg = new StringBuilder();
  private final int lowestPower;
  private final int highestPower;

  private ProtocolPlot(List<StrategyRuns> all) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (StrategyRuns series : all) {
      RunSummary.of(series).forEach(row -> range.accept(Math.max(SHORTEST, row.times().median())));
      series.samples().stream()
          .mapToDouble(ChangeMeasurement::seconds)
          .max()
          .ifPresent(worst -> range.accept(Math.max(SHORTEST, worst)));
      for (int edits = 1; edits <= ProtocolTrial.MAX_EDITS; edits++) {
        range.accept(series.dataset().published(edits).seconds());
      }
    }
    lowestPower = (int) Math.floor(Math.log10(range.getMin()));
    highestPower = (int) Math.floor(Math.log10(range.getMax())) + 1;
  }

  static String of(List<StrategyRuns> all) {
    ProtocolPlot plot = new ProtocolPlot(all);
    List<ProtocolDataset> datasets = all.stream().map(StrategyRuns::dataset).distinct().toList();
    int panels = datasets.size() * (LEFT + PANEL_WIDTH);
    int width = panels + LEGEND_WIDTH;
    int height = TOP + PANEL_HEIGHT + 56;
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>",
        width, height);
    plot.add("<rect width='%d' height='%d' fill='white'/>", width, height);
    for (int panel = 0; panel < datasets.size(); panel++) {
      ProtocolDataset dataset = datasets.get(panel);
      plot.add("<g transform='translate(%d,%d)'>", LEFT + panel * (LEFT + PANEL_WIDTH), TOP);
      plot.axes(dataset);
      plot.paper(dataset);
      all.stream().filter(series -> series.dataset() == dataset).forEach(plot::series);
      plot.add("</g>");
    }
    plot.add("<g transform='translate(%d,%d)'>", panels + 20, TOP);
    plot.legend(all.stream().map(StrategyRuns::contender).distinct().toList());
    plot.add("</g></svg>");
    return plot.svg.toString();
  }

  private void axes(ProtocolDataset dataset) {
    text(PANEL_WIDTH / 2.0, -16, "middle", dataset + ": time per change");
    for (int power = lowestPower; power <= highestPower; power++) {
      double y = y(Math.pow(10, power));
      line(0, y, PANEL_WIDTH, y, "#dddddd");
      text(-8, y + 4, "end", FigureFormat.time(Math.pow(10, power)));
    }
    for (int edits = 1; edits <= ProtocolTrial.MAX_EDITS; edits++) {
      text(x(edits), PANEL_HEIGHT + 20, "middle", String.valueOf(edits));
    }
    text(PANEL_WIDTH / 2.0, PANEL_HEIGHT + 42, "middle", "edits in the change (n)");
  }

  private void paper(ProtocolDataset dataset) {
    List<double[]> points = new ArrayList<>();
    for (int edits = 1; edits <= ProtocolTrial.MAX_EDITS; edits++) {
      points.add(new double[] {x(edits), y(dataset.published(edits).seconds())});
    }
    connect(points, PAPER);
    points.forEach(point -> square(point[0], point[1]));
  }

  private void series(StrategyRuns series) {
    String colour = colour(series.contender());
    // The baselines stand a little aside, since their time-outs would hide each other.
    int shift =
        switch (series.contender()) {
          case FOCUSED -> 0;
          case LEVELS -> -7;
          case DIRECT -> 7;
        };
    List<RunSummary> rows = RunSummary.of(series);
    connect(
        rows.stream()
            .map(row -> new double[] {x(row.edits()) + shift, y(row.times().median())})
            .toList(),
        colour);
    for (RunSummary row : rows) {
      double x = x(row.edits()) + shift;
      whisker(x, y(row.times().median()), y(row.times().worst()), colour);
      dot(x, y(row.times().median()), colour, row.timeouts() > 0);
    }
  }

  private void legend(List<MeasuredStrategy> contenders) {
    int y = 10;
    square(0, y);
    text(14, y + 4, "start", "paper, mean");
    for (MeasuredStrategy contender : contenders) {
      y += 24;
      dot(0, y, colour(contender), false);
      text(14, y + 4, "start", contender + ", median");
    }
    whisker(0, y + 46, y + 30, PAPER);
    text(14, y + 43, "start", "up to the worst run");
    dot(0, y + 64, PAPER, true);
    text(14, y + 68, "start", "has time-outs");
  }

  private static String colour(MeasuredStrategy contender) {
    return switch (contender) {
      case FOCUSED -> "#0072b2";
      case LEVELS -> "#d55e00";
      case DIRECT -> "#009e73";
    };
  }

  private static double x(int edits) {
    return (edits - 0.5) * PANEL_WIDTH / ProtocolTrial.MAX_EDITS;
  }

  private double y(double seconds) {
    return PANEL_HEIGHT
        * (highestPower - Math.log10(Math.max(SHORTEST, seconds)))
        / (highestPower - lowestPower);
  }

  private void connect(List<double[]> points, String colour) {
    for (int i = 1; i < points.size(); i++) {
      line(points.get(i - 1)[0], points.get(i - 1)[1], points.get(i)[0], points.get(i)[1], colour);
    }
  }

  private void whisker(double x, double from, double to, String colour) {
    line(x, from, x, to, colour);
    line(x - 4, to, x + 4, to, colour);
  }

  private void line(double x1, double y1, double x2, double y2, String colour) {
    add(
        "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s' stroke-width='1.5'/>",
        x1, y1, x2, y2, colour);
  }

  private void dot(double x, double y, String colour, boolean hollow) {
    add(
        "<circle cx='%.1f' cy='%.1f' r='4' stroke='%s' stroke-width='1.5' fill='%s'/>",
        x, y, colour, hollow ? "white" : colour);
  }

  private void square(double x, double y) {
    add("<rect x='%.1f' y='%.1f' width='8' height='8' fill='%s'/>", x - 4, y - 4, PAPER);
  }

  private void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
