/**
 * Damages copies of a store's SQLite files. Each copy is then read through the product and compared
 * with the undamaged store.
 */
@NullMarked
package org.ontoevolve.internal.benchmark.damage;

import org.jspecify.annotations.NullMarked;
