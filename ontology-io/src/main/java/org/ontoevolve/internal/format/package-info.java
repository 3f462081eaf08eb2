/**
 * The way between files and documents: it tells a file's format, and hands it to the parser or the
 * writer of that format. Every file that a user names for output is written here.
 */
@NullMarked
package org.ontoevolve.internal.format;

import org.jspecify.annotations.NullMarked;
