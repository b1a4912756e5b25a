/** Opening, saving and closing patients, so that no work is lost. */
@NullMarked
package org.veraplan.ui.files;

import org.jspecify.annotations.NullMarked;
