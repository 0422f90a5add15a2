package org.groundline.processing;

/**
 * A place on the Earth.
 *
 * @param latitude degrees north
 * @param longitude degrees east
 */
public record Coordinates(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371.0;

    /** The great-circle distance in km on a spherical Earth, good to 0.5 %. */
    public double distanceTo(Coordinates other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /** The direction in which the great circle to another place leaves, in degrees clockwise from north. */
    public double azimuthTo(Coordinates other) {
        double here = Math.toRadians(latitude);
        double there = Math.toRadians(other.latitude);
        double apart = Math.toRadians(other.longitude - longitude);
        double east = Math.sin(apart) * Math.cos(there);
        double north = Math.cos(here) * Math.sin(there) - Math.sin(here) * Math.cos(there) * Math.cos(apart);
        return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
    }
}
