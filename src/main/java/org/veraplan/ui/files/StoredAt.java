package org.veraplan.ui.files;

import java.nio.file.Path;
import org.veraplan.io.patient.Fingerprint;

/** A patient's file, and what it held when it was last read or written. */
record StoredAt(Path file, Fingerprint fingerprint) {}
