/** Reading and writing files safely. Each format has a package below this one. */
@NullMarked
package org.veraplan.io;

import org.jspecify.annotations.NullMarked;
