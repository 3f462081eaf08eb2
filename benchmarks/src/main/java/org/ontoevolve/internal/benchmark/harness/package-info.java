/**
 * What all benchmarks share: measuring, and reporting in Markdown. A new one extends {@code
 * BenchmarkCommand}.
 */
@NullMarked
package org.ontoevolve.internal.benchmark.harness;

import org.jspecify.annotations.NullMarked;
