package org.termwise;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
    /** From the bottom up; the empty name is the root package. */
    private static final List<String> ORDER = List.of(
            "expr", "model", "series", "solver", "study", "analysis", "audit", "report", "chart", "site", "", "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.termwise");

    @Test
    void eachPackageImportsOnlyThoseBelowIt() {
        List<String> upward = CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.termwise"))
                .filter(use -> level(use.getTargetClass()) > level(use.getOriginClass()))
                .map(Dependency::getDescription)
                .toList();
        assertThat(upward).isEmpty();
    }

    @Test
    void subpackagesFormNoCycle() {
        slices().matching("org.termwise.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    private static int level(JavaClass type) {
        String name =
                type.getPackageName().replaceFirst("org\\.termwise\\.?", "").replaceFirst("\\..*", "");
        assertThat(ORDER).contains(name);
        return ORDER.indexOf(name);
    }
}
