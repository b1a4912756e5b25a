package org.veraplan.patient;

/** Selects the formula for the blood volume. */
public enum Sex {
    FEMALE,
    MALE
}
