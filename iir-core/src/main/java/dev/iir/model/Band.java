package dev.iir.model;

import dev.iir.math.Interval;

/** A band and its level in dB: peak-to-peak ripple for a passband, attenuation for a stopband. */
public record Band(Interval span, double level) {}
