package org.groundline.processing.internal.oscillators;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Series;
import org.groundline.processing.internal.Memo;

/**
 * Lays out the stretches of a series. Asked for the finest first, it interpolates each stretch only once. Those without
 * upsampling are shared until the next garbage collection, as a channel's measures and spectra follow one another.
 */
final class Stretches {
    private static final Memo<Series, Map<RecordPart, Reference<Stretch>>> RECENT = new Memo<>();

    private final Series series;
    private @Nullable Stretch latest;
    private @Nullable RecordPart latestPart;

    Stretches(Series series) {
        this.series = series;
    }

    Stretch get(RecordPart part, int factor) {
        if (factor == 1) {
            return plain(part);
        }
        Stretch known = latest;
        if (known != null && part.equals(latestPart) && known.steps() > Stretch.BLOCK * factor) {
            return known.thinned(factor);
        }
        Stretch made = Stretch.of(series, part, factor);
        latest = made;
        latestPart = part;
        return made;
    }

    private Stretch plain(RecordPart part) {
        Map<RecordPart, Reference<Stretch>> recent = RECENT.of(series, ConcurrentHashMap::new);
        return Optional.ofNullable(recent.get(part)).map(Reference::get).orElseGet(() -> {
            Stretch made = Stretch.of(series, part, 1);
            recent.put(part, new WeakReference<>(made));
            return made;
        });
    }
}
