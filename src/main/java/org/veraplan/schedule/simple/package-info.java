/** Methods that follow a rule of thumb, and schedules that are simply given. */
@NullMarked
package org.veraplan.schedule.simple;

import org.jspecify.annotations.NullMarked;
