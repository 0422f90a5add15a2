package org.groundline.ui.internal.preferences;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.groundline.processing.Quantity;
import org.groundline.processing.Spectra;
import org.groundline.processing.Unit;
import org.groundline.processing.Value;
import org.groundline.ui.internal.Ids;

/** The stored preferences. Any thread may read them; a value that makes no sense gives way to the default. */
public final class Preferences {
    public static final String ACCELERATION_UNIT = "accelerationUnit";
    public static final String LENGTH_UNIT = "lengthUnit";
    public static final String SHORTEST_PERIOD = "shortestPeriod";
    public static final String LONGEST_PERIOD = "longestPeriod";
    public static final String PERIODS_PER_DECADE = "periodsPerDecade";
    public static final String DAMPING_PERCENT = "dampingPercent";

    /** The keys that change what views show. */
    public static final List<String> SHOWN = List.of(
            ACCELERATION_UNIT, LENGTH_UNIT, SHORTEST_PERIOD, LONGEST_PERIOD, PERIODS_PER_DECADE, DAMPING_PERCENT);

    static final List<String> ACCELERATION_UNITS = List.of("cm/s²", "m/s²", "g");
    static final List<String> LENGTH_UNITS = List.of("cm", "m", "mm");
    static final Allowed PERIODS = new Allowed(0.001, 1000);
    static final Allowed DENSITIES = new Allowed(2, 200);
    static final Allowed DAMPINGS = new Allowed(0, 99);

    private static final String VERSION_KEY = "version";
    private static final int VERSION = 1;
    private static final ScopedPreferenceStore STORE = open();

    /** The range of a numeric preference, ends included. */
    record Allowed(double least, double most) {
        OptionalDouble parse(String text) {
            return Value.parse(text.replace(',', '.')) instanceof Value.Number(double value)
                            && value >= least
                            && value <= most
                    ? OptionalDouble.of(value)
                    : OptionalDouble.empty();
        }
    }

    private Preferences() {}

    public static IPreferenceStore store() {
        return STORE;
    }

    /** Writes the preferences now, so that they outlive a crash. */
    public static void save() {
        try {
            STORE.save();
        } catch (IOException failure) {
            ILog.of(Preferences.class).warn("Groundline's preferences could not be saved", failure);
        }
    }

    public static DisplayUnit unit(Quantity quantity) {
        String symbol = switch (quantity) {
            case ACCELERATION -> choice(ACCELERATION_UNIT, ACCELERATION_UNITS);
            case VELOCITY -> choice(LENGTH_UNIT, LENGTH_UNITS) + "/s";
            case DISPLACEMENT -> choice(LENGTH_UNIT, LENGTH_UNITS);
            case COUNTS -> quantity.unit();
        };
        return new DisplayUnit(
                symbol, Unit.parse(symbol).map(unit -> 1 / unit.factor()).orElse(1.0));
    }

    /** The periods of response spectra, in seconds. */
    public static double[] periods() {
        double shortest = number(SHORTEST_PERIOD, PERIODS);
        double longest = Math.max(number(LONGEST_PERIOD, PERIODS), 1.01 * shortest);
        long steps = Math.round(Math.log10(longest / shortest) * number(PERIODS_PER_DECADE, DENSITIES));
        return Spectra.logPeriods(shortest, longest, (int) Math.max(1, steps) + 1);
    }

    /** The damping of response spectra, as a fraction of critical. */
    public static double damping() {
        return number(DAMPING_PERCENT, DAMPINGS) / 100;
    }

    private static String choice(String key, List<String> choices) {
        return choices.contains(STORE.getString(key)) ? STORE.getString(key) : choices.getFirst();
    }

    private static double number(String key, Allowed allowed) {
        return allowed.parse(STORE.getString(key)).orElse(STORE.getDefaultDouble(key));
    }

    private static ScopedPreferenceStore open() {
        var store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.PLUGIN);
        store.setDefault(ACCELERATION_UNIT, ACCELERATION_UNITS.getFirst());
        store.setDefault(LENGTH_UNIT, LENGTH_UNITS.getFirst());
        store.setDefault(SHORTEST_PERIOD, "0.01");
        store.setDefault(LONGEST_PERIOD, "500");
        store.setDefault(PERIODS_PER_DECADE, "30");
        store.setDefault(DAMPING_PERCENT, "5");
        store.setValue(VERSION_KEY, Math.max(VERSION, store.getInt(VERSION_KEY)));
        return store;
    }
}
