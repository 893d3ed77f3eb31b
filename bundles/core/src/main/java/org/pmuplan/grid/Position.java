package org.pmuplan.grid;

/** A place on Earth, in degrees. */
public record Position(double latitude, double longitude) {
}
