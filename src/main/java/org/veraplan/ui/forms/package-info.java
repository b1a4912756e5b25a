/** The forms for the patient, the limits, the clinic's rules and the model. */
@NullMarked
package org.veraplan.ui.forms;

import org.jspecify.annotations.NullMarked;
