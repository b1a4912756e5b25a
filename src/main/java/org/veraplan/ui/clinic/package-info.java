/** The clinic's calendar and public holidays: setting them, and copying them into the open patient. */
@NullMarked
package org.veraplan.ui.clinic;

import org.jspecify.annotations.NullMarked;
