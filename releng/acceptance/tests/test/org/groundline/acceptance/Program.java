package org.groundline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A started program, with its output in files. */
final class Program {
    static final Path ROOT = Path.of(System.getProperty("groundline.root"));
    static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
    static final String JAVA = JAVA_HOME.resolve("bin/java").toString();

    private static final int PATIENCE_MINUTES = 6;

    private final Process process;
    private final Path out;
    private final Path err;

    record Outcome(int status, String out, String err) {
        Outcome succeeded() {
            assertEquals(0, status, out + err);
            return this;
        }

        JsonObject firstChannel() {
            return JsonParser.parseString(out)
                    .getAsJsonObject()
                    .getAsJsonArray("channels")
                    .get(0)
                    .getAsJsonObject();
        }

        double number(String key) {
            return succeeded().firstChannel().get(key).getAsDouble();
        }

        /** What the probe printed under a key. */
        String probed(String key) {
            String start = "probe: " + key + "=";
            return out.lines()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.substring(start.length()))
                    .findFirst()
                    .orElseGet(() -> fail("the probe did not report " + key + ":\n" + out + err));
        }
    }

    /** Starts a program in a folder, which is also where it keeps its user's state. */
    Program(Path folder, String javaOptions, List<?> command) throws IOException {
        out = Files.createTempFile(folder, "out", ".log");
        err = Files.createTempFile(folder, "err", ".log");
        var builder = new ProcessBuilder(command.stream().map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", JAVA_HOME.toString(),
                        "HOME", folder.toString(),
                        "GROUNDLINE_HOME", folder.resolve("state").toString(),
                        "LC_ALL", "C.UTF-8",
                        "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + folder + " " + javaOptions));
        process = builder.start();
    }

    static Outcome run(Path folder, Object... command) throws Exception {
        return new Program(folder, "", List.of(command)).await();
    }

    Outcome await() throws Exception {
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Checks that Eclipse's log in a workspace has no error. */
    static void assertNoErrorLogged(Path workspace) throws IOException {
        Path log = workspace.resolve(".metadata/.log");
        String text = Files.exists(log) ? Files.readString(log) : "";
        assertTrue(text.lines().noneMatch(line -> line.matches("!ENTRY \\S+ 4 .*")), text);
    }
}
