package org.groundline.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.groundline.cli.internal.Groundline;
import org.groundline.ui.internal.session.Session;

/** The command line, run in this process, as the yardstick for what the workbench shows. */
public final class Cli {
    private Cli() {}

    /** Runs a command with {@code --json}, and gives the document. */
    public static JsonObject json(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Stream.concat(Arrays.stream(arguments).map(String::valueOf), Stream.of("--json"))
                .toArray(String[]::new);
        int status = Groundline.run(
                Session.get().catalogue(),
                words,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        assertEquals(0, status, err.toString(StandardCharsets.UTF_8));
        return JsonParser.parseString(out.toString(StandardCharsets.UTF_8)).getAsJsonObject();
    }

    /** What a command such as process says of one channel of a file, with these steps and options. */
    public static JsonObject channel(
            String command, Path file, String component, List<String> steps, String... options) {
        List<Object> words = new ArrayList<>(List.of(command, file, "--channel", component));
        steps.forEach(step -> words.addAll(List.of("--step", step)));
        words.addAll(List.of(options));
        return json(words.toArray()).getAsJsonArray("channels").get(0).getAsJsonObject();
    }
}
