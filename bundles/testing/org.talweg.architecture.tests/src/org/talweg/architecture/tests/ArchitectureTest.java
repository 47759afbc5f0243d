package org.talweg.architecture.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, held against the product's manifests and class files. */
class ArchitectureTest {
    /** Each imports only from itself and from those before it. */
    private static final List<String> AREAS =
            List.of("base", "methods", "problems", "study", "report", "fitting", "sdk", "app");

    private static final List<SourceBundle> PRODUCT =
            SourceBundle.all().stream().filter(bundle -> !bundle.isForTests()).toList();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(PRODUCT.stream().map(SourceBundle::classes).toList());

    @Test
    void everyBundleIsInAnAreaAndHasBeenCompiled() {
        assertEquals(Set.copyOf(AREAS), PRODUCT.stream().map(SourceBundle::area).collect(Collectors.toSet()));
        PRODUCT.forEach(bundle -> assertTrue(Files.isDirectory(bundle.classes()), bundle.name()));
    }

    @Test
    void anAreaImportsOnlyFromThoseBeforeIt() {
        assertEquals(List.of(), importsAgainst(AREAS));
    }

    @Test
    void anImportAgainstTheOrderIsFound() {
        assertTrue(importsAgainst(AREAS.reversed()).contains("org.talweg.runner imports org.talweg.core"));
    }

    @Test
    void noPackagesFormACycle() {
        // EMF generates the model's interfaces and their implementations, which refer to each other.
        slices().matching("org.talweg.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("org.talweg.model.."), resideInAPackage("org.talweg.model.."))
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowKnowsWidgets() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.talweg.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.swt..",
                        "org.eclipse.swtchart..",
                        "org.eclipse.jface..",
                        "org.eclipse.ui..",
                        "org.talweg.ui..")
                .check(CLASSES);
    }

    @Test
    void theCoreKnowsOnlyTheJdk() {
        // The nullness annotations are not needed at run time.
        classes()
                .that()
                .resideInAPackage("org.talweg.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.talweg.core..", "java..", "jdk..", "org.eclipse.jdt.annotation")
                .check(CLASSES);
    }

    @Test
    void noClassNameIsUsedTwice() {
        Set<String> seen = new HashSet<>();
        assertEquals(
                List.of(),
                SourceBundle.all().stream()
                        .flatMap(SourceBundle::classNames)
                        .filter(name -> !seen.add(name))
                        .toList());
    }

    /** A bundle sees only what its manifest asks for, so the manifests show every import. */
    private static List<String> importsAgainst(List<String> order) {
        return PRODUCT.stream()
                .flatMap(user -> PRODUCT.stream()
                        .filter(used -> order.indexOf(used.area()) > order.indexOf(user.area()))
                        .filter(used -> user.listed("Require-Bundle").contains(used.name())
                                || used.listed("Export-Package").stream()
                                        .anyMatch(user.listed("Import-Package")::contains))
                        .map(used -> user.name() + " imports " + used.name()))
                .toList();
    }
}
