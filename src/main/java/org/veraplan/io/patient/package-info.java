/** The patient file. */
@NullMarked
package org.veraplan.io.patient;

import org.jspecify.annotations.NullMarked;
