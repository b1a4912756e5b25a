/** The plan as a PDF. Lengths are in points, measured from the top left of a page. */
@NullMarked
package org.veraplan.report.pdf;

import org.jspecify.annotations.NullMarked;
