package org.tsutae.system;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.HttpURLConnection;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The lines between modules and packages, read from what each module compiled. */
@Tag("classes")
class ModuleBoundariesTest {
    private static final String[] LAYERS = {
        "common",
        "controller",
        "controllers",
        "dao",
        "dto",
        "dtos",
        "entity",
        "entities",
        "helper",
        "helpers",
        "impl",
        "misc",
        "repository",
        "repositories",
        "service",
        "services",
        "util",
        "utils"
    };

    private static final ArchRule NO_FRAMEWORKS = noClasses()
            .should()
            .dependOnClassesThat(resideInAnyPackage(
                            "org.springframework..",
                            "jakarta..",
                            "javax.servlet..",
                            "java.net.http..",
                            "com.sun.net.httpserver..",
                            "io.javalin..",
                            "org.eclipse.jetty..",
                            "org.apache.hc..",
                            "java.sql..",
                            "javax.sql..",
                            "org.sqlite..",
                            "org.postgresql..",
                            "org.hibernate..",
                            "org.flywaydb..")
                    .or(belongToAnyOf(URLConnection.class, HttpURLConnection.class)));

    private static final ArchRule NO_SERIALISATION = noClasses()
            .should()
            .dependOnClassesThat(
                    belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class, Externalizable.class));

    private static JavaClasses libraries;
    private static JavaClasses agent;
    private static JavaClasses backend;
    private static JavaClasses everything;

    @BeforeAll
    static void readClasses() throws IOException {
        List<Path> modules;
        try (Stream<Path> folders = Files.list(Checkout.ROOT.resolve("libraries"))) {
            modules = new ArrayList<>(folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .toList());
        }
        libraries = classesOf(modules);
        agent = classesOf(List.of(Checkout.ROOT.resolve("edge-agent")));
        backend = classesOf(List.of(Checkout.ROOT.resolve("backend")));
        modules.addAll(List.of(Checkout.ROOT.resolve("edge-agent"), Checkout.ROOT.resolve("backend")));
        everything = classesOf(modules);
    }

    @Test
    void librariesKnowNothingOfSpringHttpOrDatabases() {
        NO_FRAMEWORKS.check(libraries);
    }

    @Test
    void librariesKnowNothingOfThePrograms() {
        noClasses()
                .should()
                .dependOnClassesThat(partOf(agent).or(partOf(backend)))
                .check(libraries);
    }

    @Test
    void theProgramsNeverUseEachOther() {
        noClasses().should().dependOnClassesThat(partOf(backend)).check(agent);
        noClasses().should().dependOnClassesThat(partOf(agent)).check(backend);
    }

    @Test
    void theAgentHasNoSpring() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.springframework.."))
                .check(agent);
    }

    @Test
    void packagesAreNamedForWhatTheyAreAbout() {
        assertThat(packagesOf(everything)).isNotEmpty().allSatisfy(name -> {
            assertThat(name).startsWith("org.tsutae.");
            assertThat(name.split("\\.", -1)).as(name).doesNotContain(LAYERS);
        });
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.tsutae.(**)").should().beFreeOfCycles().check(everything);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(packagesOf(everything))
                .isNotEmpty()
                .allMatch(
                        name -> everything.getPackage(name).isAnnotatedWith(NullMarked.class),
                        "has a @NullMarked package-info");
    }

    @Test
    void nothingUsesJavaSerialisation() {
        NO_SERIALISATION.check(everything);
    }

    @Test
    void theRulesCatchWhatTheyForbid() {
        record Offender(HttpServer server, ObjectInputStream stream) {}
        JavaClasses offender = new ClassFileImporter().importClasses(Offender.class);
        assertThatThrownBy(() -> NO_FRAMEWORKS.check(offender)).hasMessageContaining("HttpServer");
        assertThatThrownBy(() -> NO_SERIALISATION.check(offender)).hasMessageContaining("was violated");
        assertThatThrownBy(() -> noClasses()
                        .should()
                        .dependOnClassesThat(partOf(libraries))
                        .check(agent))
                .hasMessageContaining("LogEntry");
        assertThatThrownBy(() -> noClasses()
                        .should()
                        .dependOnClassesThat(resideInAnyPackage("org.springframework.."))
                        .check(backend))
                .hasMessageContaining("was violated");
    }

    /** Fails on a module with no classes, of which every rule would hold. */
    private static JavaClasses classesOf(List<Path> modules) {
        List<Path> folders =
                modules.stream().map(module -> module.resolve("target/classes")).toList();
        assertThat(folders)
                .isNotEmpty()
                .allSatisfy(folder -> assertThat(folder).isDirectoryRecursivelyContaining("glob:**.class"));
        return new ClassFileImporter().importPaths(folders);
    }

    private static DescribedPredicate<JavaClass> partOf(JavaClasses module) {
        return resideInAnyPackage(packagesOf(module).toArray(String[]::new));
    }

    private static List<String> packagesOf(JavaClasses classes) {
        return classes.stream().map(JavaClass::getPackageName).distinct().toList();
    }
}
