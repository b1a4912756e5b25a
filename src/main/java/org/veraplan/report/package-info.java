/** What a plan looks like, on screen and on paper. */
@NullMarked
package org.veraplan.report;

import org.jspecify.annotations.NullMarked;
