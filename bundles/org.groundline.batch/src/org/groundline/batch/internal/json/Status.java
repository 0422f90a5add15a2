package org.groundline.batch.internal.json;

import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.stream.Stream;

/** How a channel fared in a batch, the worst first. */
public enum Status {
    /** It has no result. */
    FAILED,
    /** It has a result that someone should look at. */
    DOUBTFUL,
    /** Nothing speaks against its result. */
    OK;

    /** The word in the summary. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Status of(JsonObject row) {
        String key = Json.text(row, "status");
        return Stream.of(values())
                .filter(status -> status.key().equals(key))
                .findFirst()
                .orElse(FAILED);
    }

    /** Marks a row with this status and the reason for it. */
    public JsonObject mark(JsonObject row, String reason) {
        row.addProperty("status", key());
        Json.put(row, "reason", reason);
        return row;
    }
}
