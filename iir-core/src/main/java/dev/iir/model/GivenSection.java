package dev.iir.model;

/** A row of {@code sections}, divided by its a0. */
public record GivenSection(double b0, double b1, double b2, double a1, double a2) {}
