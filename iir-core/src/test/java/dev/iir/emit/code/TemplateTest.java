package dev.iir.emit.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private final Template template = new Template()
            .using(TemplateTest.class)
            .with("yes", true)
            .with("no", false)
            .with("word", "w");

    @Test
    void conditionsPickLinesAndWordsAndAnEmptiedLineGoes() {
        assertThat(template.part("conditions")).isEqualTo("ac w ? d\n\nend");
    }

    @Test
    void aRowSeesTheValuesAroundIt() {
        template.withRows("outer", List.of("p", "q"), (row, name) -> row.with("name", name))
                .withRows("inner", 0, 2, (row, k) -> {});

        assertThat(template.part("rows")).isEqualTo("p0,\np1.\nq0,\nq1.\nww");
    }

    @Test
    void aValueIsNeverSearchedForHoles() {
        assertThat(template.with("word", "${yes} \\ $1").part("conditions")).startsWith("ac ${yes} \\ $1 ? d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = ${wrong};                 | there is no value or part wrong
            x = ${yes?${wrong}};          | there is no value or part wrong
            x = ${yes;                    | a hole is malformed
            '#each wrong: x'              | there is no list wrong
            '#if yes'                     | this #if has no #end
            '#end'                        | has no opening
            '#iff yes: x'                 | there is no directive
            '#if yes or no: x'            | #if cannot take
            '#if no: x = $Mth.abs(y);'    | $Mth is no type
            '#part other: false'          | would hold as a condition
            '#part main'                  | there are two parts main
            ~ y *= a;                     | takes =, += or -=
            ~ y = a % b;                  | has +, - and * alone
            ~ y = (a + b;                 | do not match
            ~ y = a +;                    | ends too soon
            """)
    void everyMistakeIsAnErrorWithItsFileAndLine(String line, String problem) {
        assertThatThrownBy(() -> fill("first();\n" + line, Arithmetic.PLAIN, false))
                .hasMessageStartingWith("Test.template:3: ")
                .hasMessageContaining(problem);
    }

    @Test
    void oneStepBecomesALoopForOneChannelForTwoAndForLanes() {
        String loop =
                "#loop state\n@ p = state[0]\n@ a = table[0]\nfor (;;) {\n~ double x = in[i + side];\n~ p -= a * x;\n}\n#end";

        assertThat(fill(loop, Arithmetic.PLAIN, false).lines())
                .containsExactly(
                        "double p = state[0], a = table[0];",
                        "for (;;) {",
                        "double x = in[i];",
                        "p -= a * x;",
                        "}",
                        "state[0] = p;");
        assertThat(fill(loop, Arithmetic.PLAIN, true).lines())
                .containsSubsequence(
                        "double pRight = stateRight[0];",
                        "double a = table[0];",
                        "double xLeft = in[i];",
                        "double xRight = in[i + 1];",
                        "pRight -= a * xRight;",
                        "stateLeft[0] = pLeft;");
        assertThat(fill(loop, Arithmetic.LANES, false)).contains("p = load(state, 0)", "p.intoArray(state, 0);");
        assertThat(fill(loop.replace("#loop", "#once"), Arithmetic.PLAIN, false))
                .contains("state[0] -= table[0] * x;");
    }

    private String fill(String lines, Arithmetic arithmetic, boolean sideBySide) {
        return template.using(TemplateFile.parse("Test.template", "#part main\n" + lines))
                .with("arithmetic", arithmetic)
                .with("sideBySide", sideBySide)
                .part("main");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        PLAIN | double y = 1 * x + 0 * z - -1.0 * q;     | double y = x + q;
        PLAIN | y = y + a * (x - z);                     | y += a * (x - z);
        PLAIN | y = y + a + b;                           | y = y + a + b;
        PLAIN | y = 0 * x - A * (b - c);                 | y = -A * (b - c);
        FUSED | p = B1 / B0 * x + q - A1 * y;            | p = $Math.fma(-A1, y, $Math.fma(B1 / B0, x, q));
        FUSED | y += c[2 * k + 1] * x;                   | y = $Math.fma(c[2 * k + 1], x, y);
        LANES | double a = c[1 * LANES], b = x - y;      | $DoubleVector a = load(c, 1 * LANES), b = x.sub(y);
        LANES | out[i] = g * y + z;                      | g.fma(y, z).intoArray(out, i);
        """)
    void oneStatementIsWrittenForEachKernel(Arithmetic arithmetic, String stated, String written) {
        assertThat(arithmetic.print(stated)).isEqualTo(written);
    }

    @Test
    void aStatementRunsAsJavaWould() {
        Map<String, Double> values = Map.of("a", 2.0, "b", 3.0, "c", 5.0, "y", 7.0);

        assertThat(Statement.parse("y += a - b * (c - a) - c;").get(0).value().value(values::get))
                .isEqualTo(7.0 + (2 - 3 * (5 - 2) - 5));
    }

    @Test
    void theLayoutIndentsByBracesOutsideComments() {
        assertThat(Layout.of("class A {\n\n/**\n* a {\n*/\nif (b) {\nc();\n} else {\nd();\n\n}\n}"))
                .isEqualTo(
                        "class A {\n    /**\n     * a {\n     */\n    if (b) {\n        c();\n    } else {\n        d();\n    }\n}\n");
    }

    @Test
    void aSentenceThatNoLongerFitsIsWrappedAsAWhole() {
        String words = "word ".repeat(24).strip();

        assertThat(Layout.of("/**\n* " + words + "\n* and more.\n*/")).endsWith("\n * word and more.\n */\n");
    }
}
