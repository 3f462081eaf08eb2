package org.ontoevolve.internal.benchmark.protocol;

import java.util.List;

/** The paper's two ontologies, with its Table 7 and the lead that {@code focused} aims for. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
enum ProtocolDataset {
  GO(
      /* lead= */ 1000,
      /* baselineLimit= */ 30,
      new Published(123.3, 2.37, 0),
      new Published(243.7, 4.72, 0),
      new Published(454.6, 8.50, 0),
      new Published(619.0, 11.94, 0),
      new Published(711.1, 13.44, 2),
      new Published(756.1, 14.27, 6)),
  CIDOC(
      /* lead= */ 100,
      /* baselineLimit= */ 5,
      new Published(2.2, 10.70, 0),
      new Published(3.3, 16.28, 20),
      new Published(3.4, 16.15, 30),
      new Published(7.0, 16.96, 51),
      new Published(3.5, 16.19, 66),
      new Published(7.3, 18.00, 76));

  /** A row of Table 7: 100 runs of at most an hour. The means leave the time-outs out. */
  record Published(double seconds, double level, int timeouts) {}

  private final int lead;
  private final double baselineLimit;
  private final List<Published> table;

  ProtocolDataset(int lead, double baselineLimit, Published... table) {
    this.lead = lead;
    this.baselineLimit = baselineLimit;
    this.table = List.of(table);
  }

  /** How many times faster than {@code levels} the median change should be. */
  int lead() {
    return lead;
  }

  /** The default, in seconds: ample to show that lead, and short enough to allow several runs. */
  double baselineLimit() {
    return baselineLimit;
  }

  Published published(int edits) {
    return table.get(edits - 1);
  }
}
