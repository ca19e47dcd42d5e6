package dev.iir.benchmarks;

import dev.iir.model.Quality;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A change of rate, the bands that every contender is compared on, and the peers. Speeds are set against the first peer. */
enum Conversion {
    SPEECH_DOWN("SpeechDown", 48_000, 16_000, 6000, 8000, 80, "fir", "tarsos", "linear", "sinc"),
    CD_TO_48("CdTo48", 44_100, 48_000, 20_000, 22_050, 100, "fir", "tarsos", "linear", "sinc"),
    ANY_DOWN("44.1 to 16 kHz", 44_100, 16_000, 6400, 8000, 80, "tarsos", "windowed", "exact"),
    ANY_THIRD("48 to 16 kHz", 48_000, 16_000, 6400, 8000, 80, "tarsos", "windowed", "exact"),
    ANY_ODD("47,993 Hz to 48 kHz", 47_993, 48_000, 19_197, 23_997, 80, "tarsos", "windowed"),
    ANY_ODD_CD("44,101 Hz to 48 kHz", 44_101, 48_000, 17_640, 22_051, 80, "tarsos", "windowed"),
    ANY_HIGH("44.1 to 48 kHz, `quality: high`", 44_100, 48_000, 20_065, 22_050, 125, "soxr"),
    ANY_HIGH_DOWN("96 to 44.1 kHz, `quality: high`", 96_000, 44_100, 20_065, 22_050, 125, "soxr"),
    UP_4("Up4", 48_000, 192_000, 20_000, 28_000, 100, "half-bands", "elliptic", "cascade", "soxr"),
    DOWN_4("Down4", 192_000, 48_000, 20_000, 28_000, 100, "half-bands", "elliptic", "cascade", "soxr"),
    TUNER("Tuner", 2_400_000, 48_000, 16_000, 24_000, 70, "cascade");

    static final List<Conversion> FIXED = List.of(SPEECH_DOWN, CD_TO_48);
    static final List<Conversion> ANY = List.of(ANY_THIRD, ANY_ODD, ANY_ODD_CD, ANY_HIGH);
    static final List<Conversion> HALF_BANDS = List.of(UP_4, DOWN_4, TUNER);

    final String title;
    final int from;
    final int to;
    final int passEdge;
    final int stopEdge;
    final int decibels;
    private final String peers;

    Conversion(String title, int from, int to, int passEdge, int stopEdge, int decibels, String... peers) {
        this.title = title;
        this.from = from;
        this.to = to;
        this.passEdge = passEdge;
        this.stopEdge = stopEdge;
        this.decibels = decibels;
        this.peers = String.join(" ", peers);
    }

    List<String> peers() {
        return Stream.of(peers.split(" ", -1))
                .filter(name -> !name.equals("soxr") || Soxr.isInstalled())
                .toList();
    }

    int commonDivisor() {
        return BigInteger.valueOf(from).gcd(BigInteger.valueOf(to)).intValue();
    }

    String spec() {
        return name().startsWith("ANY")
                ? "sampleRate: any\noutputRate: any\nquality: "
                        + (decibels == Quality.HIGH.attenuation() ? "high\n" : "normal\n")
                : exactSpec();
    }

    String exactSpec() {
        return "sampleRate: " + from + "\noutputRate: " + to + "\npassband: { to: " + passEdge + ", ripple: "
                + (this == TUNER ? 0.2 : 0.1) + " dB }\nstopband: { from: " + stopEdge + ", attenuation: " + decibels
                + " dB }\n";
    }
}
