package org.groundline.processing.internal;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Result;
import org.groundline.processing.StationRecord;
import org.groundline.processing.StepCall;
import org.groundline.processing.step.Step;

/**
 * The results of steps that a built-in recipe has tried while choosing, from which a run that begins with the same steps
 * goes on. They are kept only until the next garbage collection.
 */
public final class Trials {
    private static final Memo<Channel, Map<List<Tried>, WeakReference<Result>>> RECENT = new Memo<>();

    /** Another catalogue may have another step under the same name. */
    private record Tried(StepCall call, Class<?> step) {}

    private Trials() {}

    /** @param calls the steps as they were asked for, all enabled */
    public static void keep(Catalogue catalogue, List<StepCall> calls, Result result) {
        RECENT.of(result.channel(), ConcurrentHashMap::new).put(key(catalogue, calls), new WeakReference<>(result));
    }

    /** The result of as many of the first steps as have been tried on a channel of a record. */
    public static Optional<Result> furthest(
            Catalogue catalogue, StationRecord record, Channel channel, List<StepCall> calls) {
        return RECENT.known(channel).flatMap(results -> {
            List<Tried> all = key(catalogue, calls);
            for (int count = all.size(); count >= 0; count--) {
                Optional<Result> found = Optional.ofNullable(results.get(all.subList(0, count)))
                        .map(WeakReference::get)
                        .filter(result -> result.record() == record);
                if (found.isPresent()) {
                    return found;
                }
            }
            return Optional.empty();
        });
    }

    private static List<Tried> key(Catalogue catalogue, List<StepCall> calls) {
        return calls.stream()
                .map(call -> new Tried(
                        call,
                        catalogue
                                .step(call.name())
                                .<Class<?>>map(Step::getClass)
                                .orElse(Step.class)))
                .toList();
    }
}
