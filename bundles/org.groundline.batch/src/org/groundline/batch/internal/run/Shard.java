package org.groundline.batch.internal.run;

import org.groundline.processing.ProcessingException;

/**
 * The share of a batch that one job of an array does: every {@code count}-th record.
 *
 * @param number from 1 to the count
 * @param count the number of shares
 */
public record Shard(int number, int count) {
    /** The whole batch. */
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (number < 1 || number > count) {
            throw new ProcessingException("there is no shard " + number + "/" + count + ": I/N needs I from 1 to N");
        }
    }

    boolean holds(int place) {
        return place % count == number - 1;
    }

    /** What sets this shard's own files apart in a folder that all shards share. */
    String suffix() {
        return count == 1 ? "" : "-" + number + "-of-" + count;
    }
}
