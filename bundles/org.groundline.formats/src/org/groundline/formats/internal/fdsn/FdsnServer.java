package org.groundline.formats.internal.fdsn;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.groundline.processing.ProcessingException;

/**
 * A data centre with FDSN web services.
 *
 * @param name a short name, or the host
 * @param address what comes before {@code /fdsnws}
 */
public record FdsnServer(String name, URI address) {
    /** Data centres that serve strong-motion channels. */
    public static final List<FdsnServer> KNOWN = List.of(
            known("EarthScope", "service.earthscope.org"),
            known("ETH", "eida.ethz.ch"),
            known("GEOFON", "geofon.gfz.de"),
            known("GeoNet", "service.geonet.org.nz"),
            known("INGV", "webservices.ingv.it"),
            known("NCEDC", "service.ncedc.org"),
            known("NOA", "eida.gein.noa.gr"),
            known("ORFEUS", "www.orfeus-eu.org"),
            known("SCEDC", "service.scedc.caltech.edu"));

    /**
     * The server of a known name, or at an address such as {@code https://host} or {@code https://host/fdsnws}.
     *
     * @throws ProcessingException where the text is neither
     */
    public static FdsnServer of(String text) {
        return KNOWN.stream()
                .filter(server -> server.name.equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseGet(() -> at(text.strip()));
    }

    URI query(String service, String parameters) {
        return URI.create(address + "/fdsnws/" + service + "/1/query?" + parameters);
    }

    private static FdsnServer at(String text) {
        try {
            var address = new URI(text.replaceFirst("/fdsnws(/.*)?$|/+$", ""));
            boolean web =
                    String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT).matches("https?");
            boolean plain =
                    address.getQuery() == null && address.getFragment() == null && address.getUserInfo() == null;
            if (web && plain && address.getHost() != null && address.getPort() <= 0xFFFF) {
                return new FdsnServer(address.getHost(), address);
            }
        } catch (URISyntaxException malformed) {
            throw refusal(text);
        }
        throw refusal(text);
    }

    private static ProcessingException refusal(String text) {
        return new ProcessingException("the server is an address that starts with https:// or http://, or one of "
                + KNOWN.stream().map(FdsnServer::name).collect(Collectors.joining(", ")) + "; not \"" + text + "\"");
    }

    private static FdsnServer known(String name, String host) {
        return new FdsnServer(name, URI.create("https://" + host));
    }
}
