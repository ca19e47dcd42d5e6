package dev.iir.spec;

/** A band and its level in dB: peak-to-peak ripple for a passband, attenuation for a stopband. */
public record Band(Interval span, double level) {}
