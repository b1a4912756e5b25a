/** The equations of Lilienthal et al. 2020 and their integration. */
@NullMarked
package org.veraplan.model;

import org.jspecify.annotations.NullMarked;
