/** Veraplan plans phlebotomies for people with polycythemia vera. */
@NullMarked
package org.veraplan;

import org.jspecify.annotations.NullMarked;
