/** The files of a study: cohorts and results. */
@NullMarked
package org.veraplan.io.study;

import org.jspecify.annotations.NullMarked;
