package dev.iir.benchmarks;

/** A change of rate, and the mask that every contender is compared on. */
enum Conversion {
    SPEECH_DOWN("SpeechDown", 48_000, 16_000, 1, 3, 6000, 80),
    CD_TO_48("CdTo48", 44_100, 48_000, 160, 147, 20_000, 100);

    final String title;
    final int from;
    final int to;
    final int up;
    final int down;
    final int passEdge;
    private final int decibels;

    Conversion(String title, int from, int to, int up, int down, int passEdge, int decibels) {
        this.title = title;
        this.from = from;
        this.to = to;
        this.up = up;
        this.down = down;
        this.passEdge = passEdge;
        this.decibels = decibels;
    }

    String spec() {
        return "sampleRate: " + from + "\noutputRate: " + to + "\npassband: { to: " + passEdge
                + ", ripple: 0.1 dB }\nstopband: { attenuation: " + decibels + " dB }\n";
    }
}
