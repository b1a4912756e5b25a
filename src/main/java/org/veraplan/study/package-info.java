/** Cohorts, and the studies and simulations that run on them. */
@NullMarked
package org.veraplan.study;

import org.jspecify.annotations.NullMarked;
