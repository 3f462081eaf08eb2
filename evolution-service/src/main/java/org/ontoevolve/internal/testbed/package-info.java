/**
 * A throwaway PostgreSQL server for the tests and the benchmarks. It is here because both depend on
 * this module, and no command uses it.
 */
@NullMarked
package org.ontoevolve.internal.testbed;

import org.jspecify.annotations.NullMarked;
