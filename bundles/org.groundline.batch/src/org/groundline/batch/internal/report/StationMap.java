package org.groundline.batch.internal.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundline.batch.internal.figure.Axis;
import org.groundline.batch.internal.figure.Figure;
import org.groundline.batch.internal.figure.Layer;
import org.groundline.batch.internal.figure.Palette;
import org.groundline.batch.internal.figure.Style;
import org.groundline.batch.internal.figure.SvgFigure;
import org.groundline.batch.internal.figure.Ticks;
import org.groundline.batch.internal.json.Json;
import org.groundline.batch.internal.json.Status;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Orientation;
import org.groundline.processing.internal.offset.Grade;

/** The stations that have coordinates, with their horizontal and vertical offsets as arrows. */
final class StationMap {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 480;
    private static final int MOST_LABELS = 80;
    private static final int MOST_EPICENTRES = 20;
    /** How far two horizontals may be from a right angle, as a cosine. */
    private static final double SKEW = 0.1;

    /** An offset in cm as it points on the page. */
    private record Vector(double right, double up, boolean doubtful) {}

    private record Site(String name, Coordinates place, Optional<Vector> horizontal, Optional<Vector> vertical) {}

    /** The middle of the map, and the degrees that a pixel spans each way. */
    private record View(double longitude, double latitude, double east, double north) {}

    private final List<Site> sites = new ArrayList<>();
    private final Set<Coordinates> epicentres = new LinkedHashSet<>();

    void add(List<JsonObject> rows) {
        JsonObject first = rows.getFirst();
        place(first, "epicentre_")
                .filter(place -> epicentres.size() < MOST_EPICENTRES)
                .ifPresent(epicentres::add);
        place(first, "")
                .ifPresent(place ->
                        sites.add(new Site(Json.text(first, "station"), place, horizontal(rows), vertical(rows))));
    }

    /** The maps; empty where no station has coordinates. */
    Optional<String> svg() {
        if (sites.isEmpty()) {
            return Optional.empty();
        }
        View view = view();
        List<Figure> maps = new ArrayList<>();
        boolean moved = sites.stream().anyMatch(site -> site.horizontal.isPresent());
        maps.add(map(moved ? "Horizontal offsets" : "Stations", view, Site::horizontal));
        if (sites.stream().anyMatch(site -> site.vertical.isPresent())) {
            maps.add(map("Vertical offsets (up is up)", view, Site::vertical));
        }
        return Optional.of(
                SvgFigure.write(maps, maps.stream().mapToInt(map -> WIDTH).toArray(), HEIGHT));
    }

    private static Optional<Coordinates> place(JsonObject row, String prefix) {
        var place =
                new Coordinates(Json.number(row, prefix + "latitude_deg"), Json.number(row, prefix + "longitude_deg"));
        return Math.abs(place.latitude()) <= 90 && Math.abs(place.longitude()) <= 360
                ? Optional.of(place)
                : Optional.empty();
    }

    private static Optional<Vector> horizontal(List<JsonObject> rows) {
        List<JsonObject> pair =
                rows.stream().filter(row -> direction(row).hasAzimuth()).toList();
        if (pair.size() != 2) {
            return Optional.empty();
        }
        double first = Math.toRadians(direction(pair.getFirst()).azimuth());
        double second = Math.toRadians(direction(pair.getLast()).azimuth());
        double along = offset(pair.getFirst());
        double across = offset(pair.getLast());
        return Math.abs(Math.cos(first - second)) > SKEW
                ? Optional.empty()
                : vector(
                        along * Math.sin(first) + across * Math.sin(second),
                        along * Math.cos(first) + across * Math.cos(second),
                        pair);
    }

    private static Optional<Vector> vertical(List<JsonObject> rows) {
        return rows.stream()
                .filter(row -> direction(row).isVertical())
                .findFirst()
                .flatMap(row -> vector(0, -Math.signum(direction(row).dip()) * offset(row), List.of(row)));
    }

    private static Optional<Vector> vector(double right, double up, List<JsonObject> rows) {
        boolean doubtful = rows.stream().anyMatch(row -> Status.of(row) != Status.OK);
        return Double.isFinite(right + up) ? Optional.of(new Vector(right, up, doubtful)) : Optional.empty();
    }

    private static Orientation direction(JsonObject row) {
        return new Orientation(Json.number(row, "azimuth_deg"), Json.number(row, "dip_deg"));
    }

    /** The estimated offset or else the residual; NaN where it cannot be recovered or a filter has removed it. */
    private static double offset(JsonObject row) {
        if (row.has("grade")) {
            boolean lost = Json.text(row, "grade").equals(Grade.NOT_RECOVERABLE.label());
            return lost ? Double.NaN : Json.number(row, "offset_cm");
        }
        return Double.isNaN(Json.number(row, "usable_period_s")) ? Json.number(row, "residual_cm") : Double.NaN;
    }

    /** Longitudes are taken near the first station's, so that a network across the date line stays together. */
    private double longitude(Coordinates place) {
        double reference = sites.getFirst().place.longitude();
        return reference + Math.IEEEremainder(place.longitude() - reference, 360);
    }

    /** A view of everything in which a kilometre is as long eastward as northward, so that arrows point true. */
    private View view() {
        List<Coordinates> places = Stream.concat(sites.stream().map(Site::place), epicentres.stream())
                .toList();
        DoubleSummaryStatistics east =
                places.stream().mapToDouble(this::longitude).summaryStatistics();
        DoubleSummaryStatistics north =
                places.stream().mapToDouble(Coordinates::latitude).summaryStatistics();
        double latitude = (north.getMin() + north.getMax()) / 2;
        double squeeze = Math.max(0.05, Math.cos(Math.toRadians(latitude)));
        double degrees = 1.5
                * Math.max(
                        squeeze * (east.getMax() - east.getMin()) / SvgFigure.frameWidth(WIDTH),
                        Math.max(0.01, north.getMax() - north.getMin()) / SvgFigure.frameHeight(HEIGHT));
        return new View((east.getMin() + east.getMax()) / 2, latitude, degrees / squeeze, degrees);
    }

    private Figure map(String title, View view, Function<Site, Optional<Vector>> component) {
        double halfWidth = view.east * SvgFigure.frameWidth(WIDTH) / 2;
        double halfHeight = view.north * SvgFigure.frameHeight(HEIGHT) / 2;
        double longest = sites.stream()
                .flatMap(site -> component.apply(site).stream())
                .mapToDouble(vector -> Math.hypot(vector.right, vector.up))
                .max()
                .orElse(0);
        List<Layer> layers = new ArrayList<>();
        if (longest > 1e-6) {
            double pixels = 0.16 * SvgFigure.frameHeight(HEIGHT) / longest;
            layers.addAll(arrows(view, component, pixels, false));
            layers.addAll(arrows(view, component, pixels, true));
            double[] round = Ticks.linear(0, longest, 2).major();
            double length = round[round.length - 1];
            double[] x = {view.longitude - 0.93 * halfWidth};
            double[] y = {view.latitude - 0.92 * halfHeight};
            double[] tip = {x[0] + length * pixels * view.east};
            layers.add(new Layer.Arrows("", x, y, tip, y, Style.solid(Palette.INK)));
            layers.add(new Layer.Points("", x, y, List.of(Ticks.label(length) + " cm"), Palette.INK));
        }
        List<String> names = sites.size() > MOST_LABELS
                ? List.of()
                : sites.stream().map(Site::name).toList();
        layers.add(points("Station", sites.stream().map(Site::place).toList(), names, Palette.INK));
        if (!epicentres.isEmpty()) {
            layers.add(points("Epicentre", List.copyOf(epicentres), List.of(), Palette.VERMILION));
        }
        return Figure.of(
                title,
                Axis.linear("Longitude (°E)").between(view.longitude - halfWidth, view.longitude + halfWidth),
                Axis.linear("Latitude (°N)").between(view.latitude - halfHeight, view.latitude + halfHeight),
                layers);
    }

    private List<Layer> arrows(View view, Function<Site, Optional<Vector>> component, double pixels, boolean doubtful) {
        List<Site> shown = sites.stream()
                .filter(site -> component
                        .apply(site)
                        .filter(vector -> vector.doubtful == doubtful)
                        .isPresent())
                .toList();
        Layer.Points feet = points("", shown.stream().map(Site::place).toList(), List.of(), Palette.INK);
        double[] x = feet.x().clone();
        double[] y = feet.y().clone();
        for (int i = 0; i < x.length; i++) {
            Vector vector = component.apply(shown.get(i)).orElseThrow();
            x[i] += vector.right * pixels * view.east;
            y[i] += vector.up * pixels * view.north;
        }
        Style style = Style.solid(doubtful ? Palette.ORANGE : Palette.BLUE);
        return shown.isEmpty()
                ? List.of()
                : List.of(new Layer.Arrows(doubtful ? "Doubtful offset" : "Offset", feet.x(), feet.y(), x, y, style));
    }

    private Layer.Points points(String name, List<Coordinates> places, List<String> labels, int colour) {
        return new Layer.Points(
                name,
                places.stream().mapToDouble(this::longitude).toArray(),
                places.stream().mapToDouble(Coordinates::latitude).toArray(),
                labels,
                colour);
    }
}
