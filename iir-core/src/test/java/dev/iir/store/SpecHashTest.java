package dev.iir.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.model.FlatGoal;
import dev.iir.model.Goal;
import dev.iir.testing.Specs;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Changes each field of each kind of goal, at any depth, so that a new field cannot be left out of the hash. */
class SpecHashTest {
    /**
     * They decide no coefficient: how figures are shown, which are, how a knob is named and moves, and what follows
     * from the kind of goal or from a ratio.
     */
    private static final Set<String> UNHASHED = Set.of("units", "centred", "counts", "inputs", "name", "kind", "glide");

    private static final String FLAT_BAND = "\ngroupDelay: { to: 1 rad }";

    private static final List<String> SAMPLES = List.of(
            Specs.SPEECH
                    + "order: 12\ndenominatorOrder: 4\nmaxPoleRadius: 0.9\ngroupDelay: { target: 20 samples, maxDeviation: 1% }",
            "crossover: { from: 1 rad, to: 2 rad, attenuation: 40 }",
            "family: linkwitz-riley\norder: 4\ncrossover: [1 rad, 2 rad, 3 rad]",
            "sampleRate: 48k\nbank: { octave: 1, from: 125, to: 1k }",
            Specs.SPEECH + "outputRate: 16k",
            Specs.SUBWOOFER + "cutoff: { min: 40 Hz, max: 250 Hz }",
            "equalizer: { type: peak, frequency: 1 rad, gain: 3 }" + FLAT_BAND,
            "sampleRate: 48k\ncurve: { name: riaa }" + FLAT_BAND,
            "sampleRate: 48k\ncurve: { name: pink }" + FLAT_BAND,
            "sampleRate: 48k\ncurve: { name: k-weighting }" + FLAT_BAND,
            "sampleRate: 48k\ncurve: { points: [[10, 0], [200, 3]] }" + FLAT_BAND,
            "passband: { to: 1 rad }\ngroupDelay: { target: 2.5 samples }",
            "sampleRate: 48k\ncurve: { name: differentiator, to: 2k }\nstopband: { from: 4k, attenuation: 40 }",
            "family: bessel\norder: 4\npassband: { to: 1 rad }\nallpass: add",
            "hilbert: { from: 1 rad, to: 2 rad }\ngroupDelay: { maxDeviation: 5 % }",
            "family: elliptic\norder: 4\npassband: { to: 1 rad, ripple: 1 }\nstopband: { attenuation: 40 }",
            Specs.SPEECH + "sections: [1, 0, 0, 1, 0, 0]\nmaxPoleRadius: 0.5");

    @Test
    void everyFieldOfEveryGoalIsHashed() throws Exception {
        List<Class<?>> kinds = new ArrayList<>();
        for (String yaml : SAMPLES) {
            Goal goal = Specs.goal(yaml);
            kinds.add(goal.getClass());
            assertThat(variants(goal))
                    .hasSizeGreaterThan(3)
                    .allSatisfy(variant -> assertThat(SpecHash.of(List.of((Goal) variant)))
                            .as("%s", variant)
                            .isNotEqualTo(SpecHash.of(List.of(goal))));
        }
        assertThat(kinds)
                .containsAll(Stream.of(Goal.class, FlatGoal.class)
                        .flatMap(type -> Stream.of(type.getPermittedSubclasses()))
                        .filter(Class::isRecord)
                        .toList());
    }

    /** Copies of a value, each with one thing changed. */
    private static List<Object> variants(Object value) throws ReflectiveOperationException {
        List<Object> variants = new ArrayList<>();
        if (value instanceof Double number) {
            variants.add(Double.isFinite(number) ? number + 1 : 0);
        } else if (value instanceof Integer number) {
            variants.add(number + 1);
        } else if (value instanceof Long number) {
            variants.add(number + 1);
        } else if (value instanceof Boolean flag) {
            variants.add(!flag);
        } else if (value instanceof Enum<?> constant) {
            Object[] all = constant.getDeclaringClass().getEnumConstants();
            variants.add(all[all[0].equals(constant) ? 1 : 0]);
        } else if (value instanceof OptionalInt number) {
            variants.add(OptionalInt.of(number.orElse(0) + 1));
        } else if (value instanceof OptionalDouble number) {
            variants.add(OptionalDouble.of(number.orElse(0) + 1));
        } else if (value instanceof Optional<?> optional) {
            if (optional.isPresent()) {
                variants(optional.get()).forEach(variant -> variants.add(Optional.of(variant)));
            }
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                for (Object variant : variants(list.get(i))) {
                    List<Object> changed = new ArrayList<>(list);
                    changed.set(i, variant);
                    variants.add(changed);
                }
            }
        } else {
            addVariantsOfRecord((Record) value, variants);
        }
        return variants;
    }

    private static void addVariantsOfRecord(Record value, List<Object> variants) throws ReflectiveOperationException {
        RecordComponent[] components = value.getClass().getRecordComponents();
        Object[] fields = new Object[components.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = components[i].getAccessor().invoke(value);
        }
        var constructor = value.getClass()
                .getConstructor(
                        Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        for (int i = 0; i < fields.length; i++) {
            for (Object variant : UNHASHED.contains(components[i].getName()) ? List.of() : variants(fields[i])) {
                Object[] changed = fields.clone();
                changed[i] = variant;
                variants.add(constructor.newInstance(changed));
            }
        }
    }
}
