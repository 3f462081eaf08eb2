/**
 * Reads the data folders of format 1, and upgrades them to the current format. Their databases are
 * TDB2's but have one index a table, which its public API cannot open, so their files are read
 * here.
 */
@NullMarked
package org.ontoevolve.internal.store.format1;

import org.jspecify.annotations.NullMarked;
