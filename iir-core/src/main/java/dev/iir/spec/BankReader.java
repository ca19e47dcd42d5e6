package dev.iir.spec;

import dev.iir.model.BankGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import java.util.List;
import java.util.Optional;

/** Reads a bank of octave or fractional-octave bands. */
final class BankReader implements GoalReader {
    private static final List<String> OCTAVES = List.of("1/1", "1/2", "1/3", "1/6", "1/12", "1/24");
    private static final String EXAMPLE = "write it as in 'bank: { octave: 1/3, from: 25 Hz, to: 20 kHz }'";

    private final Document document;
    private final Fields bank;
    private final Optional<Integer> perOctave;

    BankReader(Document document) {
        this.document = document;

        bank = document.complete(Key.BANK, document.spec.node(Key.BANK), EXAMPLE);
        perOctave = bank.read(Key.OCTAVE, BankReader::perOctave);
        document.refuseIf(
                !document.spec.has(Key.SAMPLE_RATE),
                Key.BANK,
                "a bank's bands lie around 1 kHz, so it needs a sampleRate",
                "add one, as in 'sampleRate: 48 kHz'");
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        if (!document.isSound()) {
            return Optional.empty();
        }
        int bands = perOctave.orElseThrow();
        Optional<Integer> first = bank.read(Key.FROM, node -> band(Key.FROM, node, bands));
        Optional<Integer> last = bank.read(Key.TO, node -> band(Key.TO, node, bands));
        if (first.isEmpty() || last.isEmpty()) {
            return Optional.empty();
        }
        double sampleRate = rate.units().sampleRate().orElseThrow();
        BankGoal goal = new BankGoal(
                rate.units(), 2000 * Math.PI / sampleRate, bands, first.get(), last.get() - first.get() + 1);
        int highest = goal.count() - 1;
        while (goal.edges(highest).to() >= Math.PI) {
            highest--;
        }
        if (goal.count() < 1) {
            document.problems.add(bank.at(Key.FROM), "the bank's from lies above its to", "swap them");
        } else if (highest < goal.count() - 1) {
            document.problems.add(
                    bank.at(Key.TO),
                    "the band at " + goal.name(goal.count() - 1) + " does not fit under Nyquist, which is "
                            + Units.hertz(sampleRate / 2),
                    "end with the highest that does, 'to: " + goal.name(highest) + "'"
                            + (highest < 0 ? ", and lower from" : "") + ", or raise sampleRate");
        } else if (MaskReader.isTooNarrow(goal.edges(0).width())) {
            document.problems.add(
                    bank.at(Key.FROM),
                    "the band at " + goal.name(0) + " is narrower than the limit of 1e-7 of the sample rate",
                    "raise from, or filter at a lower rate");
        } else if (goal.count() > Limits.BANK) {
            document.problems.add(
                    bank.at(Key.FROM),
                    "the bank has " + goal.count() + " bands, which is over the limit of " + Limits.BANK,
                    "write 'from: " + goal.name(goal.count() - Limits.BANK) + "', and a second spec for the rest");
        }
        return Optional.of(goal);
    }

    /** A band may be named by a frequency past Nyquist, so that the refusal can name the highest that fits. */
    private static int band(Key key, Node node, int perOctave) {
        Quantity typed = Quantity.of(key, node, "25 Hz");
        double hertz = Rate.inHertz(typed)
                .orElseThrow(() -> typed.refuse("is not in Hz or kHz", "write it as in 25 Hz"))
                .doubleValue();
        if (!(hertz > 1e-9 && hertz < 1e15)) {
            throw typed.refuse("is not the centre of any band", "write it as in 25 Hz");
        }
        return BankGoal.nearest(hertz / 1000, perOctave);
    }

    private static int perOctave(Node node) {
        Node.Scalar typed = Node.scalar(Key.OCTAVE, node, "1/3");
        String fraction = typed.text().replaceAll("\\s", "").replaceFirst("^1$", "1/1");
        if (!OCTAVES.contains(fraction)) {
            throw new BadValue(
                    node.at(),
                    "octave " + typed.quoted() + " is not a width that the standard has",
                    "choose 1, 1/2, 1/3, 1/6, 1/12 or 1/24");
        }
        return Integer.parseInt(fraction.substring(2));
    }
}
