/** The commands. They speak English whatever the locale, and leave all work to the packages below. */
@NullMarked
package org.veraplan.cli;

import org.jspecify.annotations.NullMarked;
