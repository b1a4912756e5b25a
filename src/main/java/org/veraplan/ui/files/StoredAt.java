package org.veraplan.ui.files;

import org.veraplan.io.patient.Fingerprint;
import java.nio.file.Path;

/** A patient's file, and what it held when it was last read or written. */
record StoredAt(Path file, Fingerprint fingerprint) {}
