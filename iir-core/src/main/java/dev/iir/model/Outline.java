package dev.iir.model;

import dev.iir.math.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A mask seen as one of the four classic shapes.
 *
 * @param passEdges the one or two passband edges that face a stopband; empty if the mask has no passband
 * @param stopEdges likewise
 */
public record Outline(Shape shape, List<Double> passEdges, List<Double> stopEdges) {
    public enum Shape {
        LOWPASS,
        HIGHPASS,
        BANDPASS,
        BANDSTOP;

        /** How many orders of the filter one order of its lowpass prototype costs. */
        public int edges() {
            return this == LOWPASS || this == HIGHPASS ? 1 : 2;
        }
    }

    /** Returns nothing for a mask with more than two transition bands, or with none. */
    public static Optional<Outline> of(Mask mask) {
        List<Region> bands = mask.bands();
        if (bands.isEmpty()) {
            return Optional.empty();
        }
        boolean opensWithPassband = bands.get(0).kind() == Region.Kind.PASSBAND;
        List<Double> passEdges = new ArrayList<>();
        List<Double> stopEdges = new ArrayList<>();
        boolean passesDc = opensWithPassband;
        if (mask.passbands().isEmpty() || mask.stopbands().isEmpty()) {
            // With one kind of band, all that lies outside it is the other kind.
            (opensWithPassband ? passEdges : stopEdges).addAll(innerEdges(bands));
            passesDc = opensWithPassband == (bands.get(0).span().from() == 0);
        } else {
            for (Interval transition : mask.transitionBands()) {
                boolean falls = opensWithPassband == (passEdges.size() % 2 == 0);
                passEdges.add(falls ? transition.from() : transition.to());
                stopEdges.add(falls ? transition.to() : transition.from());
            }
        }
        return switch (Math.max(passEdges.size(), stopEdges.size())) {
            case 1 -> Optional.of(new Outline(passesDc ? Shape.LOWPASS : Shape.HIGHPASS, passEdges, stopEdges));
            case 2 -> Optional.of(new Outline(passesDc ? Shape.BANDSTOP : Shape.BANDPASS, passEdges, stopEdges));
            default -> Optional.empty();
        };
    }

    private static List<Double> innerEdges(List<Region> bands) {
        List<Double> edges = new ArrayList<>();
        for (Region band : bands) {
            for (Double edge : List.of(band.span().from(), band.span().to())) {
                // An edge that comes twice is where two bands touch.
                if (edge > 0 && edge < Math.PI && !edges.remove(edge)) {
                    edges.add(edge);
                }
            }
        }
        return edges;
    }
}
