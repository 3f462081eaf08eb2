/**
 * The one model of a report, and its renderings as text, Markdown and JSON. It knows no kind of
 * outcome.
 */
@NullMarked
package org.ontoevolve.internal.report.model;

import org.jspecify.annotations.NullMarked;
