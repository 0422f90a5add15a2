package org.groundline.processing.internal;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Values that follow from an immutable object, kept for as long as it lives. A value must not refer to its object, or
 * neither is ever collected. Threads may share it; two that ask at once may both compute.
 */
public final class Memo<K, V> {
    private final Map<K, V> known = Collections.synchronizedMap(new WeakHashMap<>());

    /** The value of an object, computed unless it is known. */
    public V of(K key, Supplier<V> computation) {
        @Nullable V value = known.get(key);
        if (value != null) {
            return value;
        }
        V computed = computation.get();
        @Nullable V earlier = known.putIfAbsent(key, computed);
        return earlier == null ? computed : earlier;
    }

    /** The value of an object, if it has been computed. */
    public Optional<V> known(K key) {
        return Optional.ofNullable(known.get(key));
    }
}
