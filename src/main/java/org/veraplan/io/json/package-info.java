/** Strict JSON for the program's own files, on Jackson's streaming API, which starts fast. */
@NullMarked
package org.veraplan.io.json;

import org.jspecify.annotations.NullMarked;
