package org.tsutae.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;
import org.springframework.stereotype.Controller;

class ArchitectureTest {
    private static final JavaClasses SERVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.tsutae.server");

    @Test
    void areasHaveNoCyclesAndKeepTheirInsides() {
        ApplicationModules.of(ServerApplication.class).verify();
    }

    @Test
    void theServerKnowsNothingOfTheAgent() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.tsutae.agent..")
                .check(SERVER);
    }

    @Test
    void noPackageIsNamedForALayer() {
        String[] layers = Stream.of(
                        "service",
                        "controller",
                        "repository",
                        "entity",
                        "model",
                        "dto",
                        "util",
                        "config",
                        "impl",
                        "common")
                .flatMap(layer -> Stream.of(".." + layer + "..", ".." + layer + "s.."))
                .toArray(String[]::new);
        noClasses().should().resideInAnyPackage(layers).check(SERVER);
    }

    /** Otherwise a controller could reach a record without passing the scope check. */
    @Test
    void controllersNeverTouchRepositories() {
        noClasses()
                .that()
                .areMetaAnnotatedWith(Controller.class)
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Repository")
                .check(SERVER);
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Repository")
                .should()
                .bePublic()
                .check(SERVER);
    }
}
