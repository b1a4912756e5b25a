/** Methods that branch forward in time on exact states: branch and bound, and the integer program. */
@NullMarked
package org.veraplan.schedule.tree;

import org.jspecify.annotations.NullMarked;
