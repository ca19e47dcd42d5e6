package dev.iir.spec;

import dev.iir.model.Action;
import dev.iir.model.Channels;
import dev.iir.model.Origin;
import dev.iir.model.Place;
import dev.iir.model.Step;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecFile;

/**
 * The keys of one step, in the file that holds them.
 *
 * @param label empty in a spec with no chain
 */
record StepText(String label, int number, String name, SpecFile file, Fields fields, Problems problems) {
    Step step(Place place, Channels channels, Action action) {
        return new Step(
                label, number, name, new Origin(file.path(), file.name(), fields.places()), place, channels, action);
    }
}
