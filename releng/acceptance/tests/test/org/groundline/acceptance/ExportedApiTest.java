package org.groundline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is exported is promised for good, so it changes only by an edit of its list. */
class ExportedApiTest {
    private static final Path LIST = Program.ROOT.resolve("releng/exported-api.txt");

    @Test
    void theBundlesExportWhatIsListedAndNoMore() throws Exception {
        List<Path> jars;
        try (Stream<Path> plugins =
                Files.list(Program.ROOT.resolve("releng/org.groundline.site/target/repository/plugins"))) {
            jars = plugins.toList();
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        Set<String> found = new TreeSet<>();
        try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path jar : jars) {
                for (String name : classesOutsideInternalPackages(jar)) {
                    describe(loader.loadClass(name)).forEach(found::add);
                }
            }
        }
        Path written = Files.write(Path.of("target/exported-api.txt").toAbsolutePath(), found);
        List<String> listed = Files.readAllLines(LIST);
        assertEquals(
                List.of(), listed.stream().filter(line -> !found.contains(line)).toList(), "removed or changed");
        assertEquals(
                List.of(),
                found.stream().filter(line -> !listed.contains(line)).toList(),
                "added; if meant, copy " + written);
    }

    private static List<String> classesOutsideInternalPackages(Path jar) throws IOException {
        try (var file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.matches("org/groundline/.*\\.class") && !name.contains("/internal/"))
                    .map(name -> name.replaceAll("\\.class$", "").replace('/', '.'))
                    .toList();
        }
    }

    private static Stream<String> describe(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return Stream.empty();
        }
        Stream<String> callables = Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .map(Executable::toGenericString);
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .map(Field::toGenericString);
        return Stream.concat(callables, fields)
                .map(member -> type.getName() + ": "
                        + member.replace(type.getName() + ".", "")
                                .replaceAll("public |final |\\b([a-z]+\\.)+(?=[A-Z])", ""));
    }
}
