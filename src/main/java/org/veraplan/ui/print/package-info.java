/** Printing the PDF's pages from the window. */
@NullMarked
package org.veraplan.ui.print;

import org.jspecify.annotations.NullMarked;
