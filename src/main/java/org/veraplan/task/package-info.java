/** What long computations share with whoever waits for them. */
@NullMarked
package org.veraplan.task;

import org.jspecify.annotations.NullMarked;
