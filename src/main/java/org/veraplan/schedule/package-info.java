/** The scheduling problem, the interface of the methods, and the one checker that judges them all. */
@NullMarked
package org.veraplan.schedule;

import org.jspecify.annotations.NullMarked;
