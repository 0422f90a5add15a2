package org.groundline.processing.internal;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value computed once, when first asked for. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> computation;
    private @Nullable T value;

    private Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    public static <T> Supplier<T> of(Supplier<T> computation) {
        return new Lazy<>(computation);
    }

    @Override
    public synchronized T get() {
        T known = value;
        if (known == null) {
            known = computation.get();
            value = known;
        }
        return known;
    }
}
