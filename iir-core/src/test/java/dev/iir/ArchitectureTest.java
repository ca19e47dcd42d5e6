package dev.iir;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    @Test
    void stagesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("dev.iir.cli")
                .layer("compiler")
                .definedBy("dev.iir")
                .layer("output")
                .definedBy("dev.iir.emit", "dev.iir.report")
                .layer("store")
                .definedBy("dev.iir.store")
                .layer("design")
                .definedBy("dev.iir.design..")
                .layer("filter")
                .definedBy("dev.iir.filter")
                .layer("spec")
                .definedBy("dev.iir.spec")
                .whereLayer("cli")
                .mayOnlyAccessLayers("compiler")
                .whereLayer("output")
                .mayOnlyAccessLayers("filter", "spec")
                .whereLayer("store")
                .mayOnlyAccessLayers("design", "filter", "spec")
                .whereLayer("design")
                .mayOnlyAccessLayers("filter", "spec")
                .whereLayer("filter")
                .mayOnlyAccessLayers("spec")
                .whereLayer("spec")
                .mayNotAccessAnyLayer()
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
