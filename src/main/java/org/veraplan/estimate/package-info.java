/** From blood counts to a patient's parameters, and forecasts that show their uncertainty. */
@NullMarked
package org.veraplan.estimate;

import org.jspecify.annotations.NullMarked;
