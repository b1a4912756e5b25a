/** Evidence on the fit from simulated patients, who are known to the product only by their noisy counts. */
@NullMarked
package org.veraplan.study.trial;

import org.jspecify.annotations.NullMarked;
