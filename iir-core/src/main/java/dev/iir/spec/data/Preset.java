package dev.iir.spec.data;

import dev.iir.model.Channels;
import dev.iir.model.Time;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a preset does to some of the channels.
 *
 * @param gain in dB
 */
public record Preset(Channels channels, double gain, List<PresetFilter> filters, List<Time> delays) {
    /** Whether a preset of these parts is only an equaliser for all channels. */
    public static boolean isPlain(List<Preset> parts) {
        return parts.size() == 1
                && parts.get(0).channels.isAll()
                && parts.get(0).delays.isEmpty();
    }

    Preset and(double moreGain, List<PresetFilter> moreFilters, List<Time> moreDelays) {
        return new Preset(
                channels,
                gain + moreGain,
                Stream.concat(filters.stream(), moreFilters.stream()).toList(),
                Stream.concat(delays.stream(), moreDelays.stream()).toList());
    }
}
