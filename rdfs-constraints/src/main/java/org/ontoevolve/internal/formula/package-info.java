/**
 * Boolean formulas with counts and least fixpoints, over atoms of any kind. They carry a constraint
 * from the checker that knows it to the solver that must meet it.
 */
@NullMarked
package org.ontoevolve.internal.formula;

import org.jspecify.annotations.NullMarked;
