package dev.iir.model;

import java.util.List;
import java.util.Optional;

/**
 * One section of an equaliser.
 *
 * @param gain in dB; 0 for the types that have none
 * @param q has no say in a band of first order
 */
public record EqualizerBand(
        Type type, double frequency, double gain, double q, boolean firstOrder, Optional<Target> target) {
    /** Where a Linkwitz transform puts its pair of poles. */
    public record Target(double frequency, double q) {}

    public EqualizerBand(Type type, double frequency, double gain, double q, boolean firstOrder) {
        this(type, frequency, gain, q, firstOrder, Optional.empty());
    }

    /** With the names that Equalizer APO, Web Audio and the cookbook itself use. */
    public enum Type implements Choice {
        PEAK("peaking", "peaking-eq", "pk", "peq", "bell"),
        LOW_SHELF("lsc", "ls"),
        HIGH_SHELF("hsc", "hs"),
        NOTCH("no"),
        LOWPASS("lp", "lpq", "lpf"),
        HIGHPASS("hp", "hpq", "hpf"),
        BANDPASS("bp", "bpf"),
        ALLPASS("ap", "apf"),
        LINKWITZ_TRANSFORM("lt");

        private final String aliases;

        Type(String... aliases) {
            this.aliases = String.join(" ", aliases);
        }

        @Override
        public List<String> aliases() {
            return List.of(aliases.split(" ", -1));
        }

        /** Its names in the text of a preset, in capitals. The first has a shelf's middle at its frequency, and takes a Q. */
        public List<String> inPresets(boolean firstOrder) {
            List<String> names = switch (this) {
                case PEAK -> List.of("PK", "PEQ", "MODAL");
                case LOW_SHELF -> List.of("LSC", "LS", "LS Q");
                case HIGH_SHELF -> List.of("HSC", "HS", "HS Q");
                case NOTCH -> List.of("NO", "NOTCH", "NOTCH Q");
                case LOWPASS -> List.of("LPQ", "LP", "LP Q");
                case HIGHPASS -> List.of("HPQ", "HP", "HP Q");
                case BANDPASS -> List.of("BP");
                case ALLPASS -> List.of("AP", "ALL PASS");
                case LINKWITZ_TRANSFORM -> List.of("L-T");
            };
            return !firstOrder ? names : hasFirstOrder() ? List.of(names.get(0).substring(0, 2) + "1") : List.of();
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
            return this == ALLPASS || !(hasCentre() || this == LINKWITZ_TRANSFORM);
        }
    }
}
