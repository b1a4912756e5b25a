package org.veraplan.patient;

import org.jspecify.annotations.Nullable;
import org.veraplan.model.Model;

/** Parameters that someone stated. They win over a fit. A starting tHb belongs to the plan's stated start. */
public record StatedModel(Model model, @Nullable Double startThbG) {}
