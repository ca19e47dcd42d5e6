package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.measure.Design;
import dev.iir.model.Units;
import dev.iir.testing.Docs;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;

/** The tables of Nongpiur, Shpak and Antoniou. It also writes the table that docs/reference/results.md shows. */
class PaperCasesTest {
    @Tag("sweep")
    @Test
    void everyDesignIsAsFlatAsThePublishedOneAndOnAverageFarFlatter() throws Exception {
        StringBuilder table = new StringBuilder(
                "| Design | Order | Delay (samples) | Deviation (%) | Published (%) | Ratio |\n|---|---|---|---|---|---|\n");
        double logRatios = 0;
        List<Arguments> rows = Specs.expected("paper").toList();
        for (Arguments row : rows) {
            String name = row.get()[0].toString();
            double published = Double.parseDouble(row.get()[2].toString());
            Design design = Specs.design(Specs.ofCase("paper/" + name));
            double deviation = Oracle.of(design).deviationPercent(design.goal());

            Oracle.assertMeets(design);
            assertThat(deviation).as(name).isLessThanOrEqualTo(1.01 * published);
            logRatios += Math.log(deviation / published);
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %d | %.2f | %s | %s | %.3f |\n",
                    name,
                    design.structure().allSections().order(),
                    design.measurement().delay(),
                    Units.number(deviation, 3),
                    row.get()[2],
                    deviation / published));
        }
        double mean = Math.exp(logRatios / rows.size());
        table.append(String.format(Locale.ROOT, "| Geometric mean | | | | | %.3f |\n", mean));
        Files.writeString(Path.of("target", "paper-results.md"), table);

        assertThat(rows).hasSize(31);
        assertThat(mean).isLessThanOrEqualTo(0.26);
        assertThat(Files.readString(Docs.ROOT.resolve("docs/reference/results.md")))
                .as("the docs, beside target/paper-results.md")
                .contains(table);
    }
}
