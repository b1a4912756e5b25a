/** What all lab formats share: the names of tests, units, statuses, and the way from results to one patient's history. */
@NullMarked
package org.veraplan.io.lab;

import org.jspecify.annotations.NullMarked;
