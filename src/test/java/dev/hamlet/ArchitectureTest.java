package dev.hamlet;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The empty name is the root package. */
    private static final List<String> ORDER = List.of(
            "error",
            "geom",
            "text", "settings",
            "wfc",
            "block",
            "anvil",
            "schematic",
            "world",
            "walk", "terrain", "catalogue",
            "plan",
            "paths",
            "layout",
            "story",
            "style",
            "building",
            "landscape", "life", "signage",
            "metrics",
            "report",
            "experiment", "pipeline",
            "",
            "batch",
            "cli",
            "spark");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.hamlet");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (JavaClass user : CLASSES) {
            assertThat(rank(user))
                    .as("place of %s in the order", user.getPackageName())
                    .isNotNegative();
            user.getDirectDependenciesFromSelf().stream()
                    .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.hamlet"))
                    .forEach(use -> assertThat(rank(use.getTargetClass()))
                            .as(use.getDescription())
                            .isLessThanOrEqualTo(rank(user)));
        }
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("dev.hamlet.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theTagLibraryStaysInAnvil() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("..anvil..", "..schematic..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("net.kyori..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(CLASSES)
                .allMatch(type -> type.getPackage().isAnnotatedWith(org.jspecify.annotations.NullMarked.class));
    }

    private static int rank(JavaClass type) {
        return ORDER.indexOf(
                type.getPackageName().replaceFirst("^dev\\.hamlet\\.?", "").replaceFirst("\\..*", ""));
    }
}
