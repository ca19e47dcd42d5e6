package dev.iir.model;

import java.util.List;

/**
 * One section of an equaliser.
 *
 * @param gain in dB; 0 for the types that have none
 * @param q has no say in a band of first order
 */
public record EqualizerBand(Type type, double frequency, double gain, double q, boolean firstOrder) {
    /** With the names that Equalizer APO, Web Audio and the cookbook itself use. */
    public enum Type implements Choice {
        PEAK("peaking", "peaking-eq", "pk", "peq", "bell"),
        LOW_SHELF("lsc", "ls"),
        HIGH_SHELF("hsc", "hs"),
        NOTCH("no"),
        LOWPASS("lp", "lpq", "lpf"),
        HIGHPASS("hp", "hpq", "hpf"),
        BANDPASS("bp", "bpf"),
        ALLPASS("ap", "apf");

        private final String aliases;

        Type(String... aliases) {
            this.aliases = String.join(" ", aliases);
        }

        @Override
        public List<String> aliases() {
            return List.of(aliases.split(" ", -1));
        }

        public boolean hasGain() {
            return this == PEAK || isShelf();
        }

        public boolean isShelf() {
            return this == LOW_SHELF || this == HIGH_SHELF;
        }

        /** Whether it acts around its frequency, so that it has a bandwidth. */
        public boolean hasCentre() {
            return this == PEAK || this == NOTCH || this == BANDPASS || this == ALLPASS;
        }

        public boolean hasFirstOrder() {
            return this == ALLPASS || !hasCentre();
        }
    }
}
