package dev.iir;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    @Test
    void stagesPointOneWay() {
        // Each package may use only those before it.
        List<String> stages = List.of(
                "diagnostic",
                "math",
                "model",
                "form",
                "classic",
                "spec",
                "measure",
                "wording",
                "design",
                "store",
                "emit",
                "report",
                "cli");
        for (int i = 0; i < stages.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("dev.iir." + stages.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(stages.subList(i + 1, stages.size()).stream()
                            .map(later -> "dev.iir." + later + "..")
                            .toArray(String[]::new))
                    .check(PRODUCT);
        }
        noClasses()
                .that()
                .resideInAnyPackage("dev.iir.emit..", "dev.iir.report..", "dev.iir.measure..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.iir.design..", "dev.iir.spec..", "dev.iir.store..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("dev.iir.design..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.iir.spec..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("dev.iir.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(stages.subList(1, stages.size() - 1).stream()
                        .map(stage -> "dev.iir." + stage + "..")
                        .toArray(String[]::new))
                .check(PRODUCT);
        slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** These functions of Math may differ in their last bit from one machine to the next. */
    @Test
    void noResultDependsOnTheProcessor() {
        for (String function : List.of(
                "sin", "cos", "tan", "asin", "acos", "atan", "exp", "expm1", "log", "log10", "log1p", "sinh", "cosh",
                "tanh", "cbrt")) {
            noClasses().should().callMethod(Math.class, function, double.class).check(PRODUCT);
        }
        for (String function : List.of("pow", "atan2", "hypot")) {
            noClasses()
                    .should()
                    .callMethod(Math.class, function, double.class, double.class)
                    .check(PRODUCT);
        }
    }
}
