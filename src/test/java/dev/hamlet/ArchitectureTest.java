package dev.hamlet;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.hamlet.batch.Job;
import dev.hamlet.batch.Result;
import dev.hamlet.building.Building;
import dev.hamlet.building.Lot;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.pipeline.BuiltVillage;
import dev.hamlet.pipeline.Changes;
import dev.hamlet.pipeline.PlannedVillage;
import dev.hamlet.pipeline.Run;
import dev.hamlet.pipeline.SurveyedLand;
import dev.hamlet.pipeline.VillageSpec;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The empty name is the root package. */
    private static final List<String> ORDER = List.of(
            "error",
            "geom",
            "text",
            "settings",
            "wfc",
            "block",
            "anvil",
            "schematic",
            "world",
            "walk",
            "terrain",
            "catalogue",
            "plan",
            "paths",
            "layout",
            "story",
            "style",
            "building",
            "landscape",
            "life",
            "signage",
            "metrics",
            "report",
            "experiment",
            "pipeline",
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
    void onlyThePublicViewsKnowPurposes() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("dev.hamlet", "dev.hamlet.plan")
                .and()
                .doNotBelongToAnyOf(Building.class, Lot.class, KindNeeds.class)
                .and()
                .doNotHaveSimpleName("KindFiles")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Purpose.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "gives a purpose",
                        call -> call.getTarget().getRawReturnType().isEquivalentTo(Purpose.class)))
                .check(CLASSES);
    }

    /** A type, a tile set, a template or a JSON field may share a kind's name, and help may give one as an example. */
    @Test
    void noSourceNamesAKind() throws IOException {
        List<String> namesakes = List.of(
                "TileSet",
                "TileBuilder",
                "BuiltInTemplates",
                "TemplateBuilder",
                "KindReader",
                "SettlementTypes",
                "Keys",
                "SettingsCommand",
                "TemplateCommand");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!namesakes.contains(file.getFileName().toString().replace(".java", ""))) {
                    String source = Files.readString(file);
                    assertThat(Catalogue.BUILT_IN_NAMES)
                            .as("%s", file)
                            .noneMatch(name -> source.contains('"' + name + '"'));
                }
            }
        }
    }

    @Test
    void theRootPackageHoldsOnlyThePublicApi() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("dev.hamlet")
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(CLASSES);
    }

    @Test
    void whatPassesBetweenStagesAndMachinesCannotBeChanged() {
        ArchRuleDefinition.classes()
                .that()
                .belongToAnyOf(
                        Run.class,
                        VillageSpec.class,
                        SurveyedLand.class,
                        PlannedVillage.class,
                        BuiltVillage.class,
                        Changes.class,
                        Settings.class,
                        Job.class,
                        Result.class)
                .should()
                .haveOnlyFinalFields()
                .check(CLASSES);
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
