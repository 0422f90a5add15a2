package org.groundline.formats.internal.station;

import java.io.StringReader;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.groundline.processing.Orientation;
import org.groundline.processing.io.ReadException;

/**
 * The channels of an FDSN StationXML document. seisFile's own parser is not used: it writes to standard error, and builds
 * every response stage where a dozen values are needed.
 */
final class StationXml {
    private static final int DEEPEST = 32;

    private final List<Epoch> epochs = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final Map<String, String> station = new HashMap<>();
    private final Map<String, String> channel = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private String network = "";
    private double stageGains;

    private StationXml() {}

    static List<Epoch> read(String document) throws ReadException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The JDK's parser prints to standard error when a document type breaks off.
        if (document.contains("<!DOCTYPE")) {
            throw new ReadException("it declares a document type, which StationXML never does");
        }
        var parser = new StationXml();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(document.stripLeading()));
            while (xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> parser.begin(xml);
                    case XMLStreamConstants.END_ELEMENT -> parser.end();
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> parser.text.append(xml.getText());
                    default -> {}
                }
            }
        } catch (XMLStreamException malformed) {
            int line = malformed.getLocation() == null
                    ? 1
                    : malformed.getLocation().getLineNumber();
            throw new ReadException(line, "the XML is truncated or malformed");
        }
        return parser.epochs;
    }

    private void begin(XMLStreamReader xml) throws ReadException {
        String name = xml.getLocalName();
        if (open.size() > DEEPEST) {
            throw new ReadException("its elements are nested more than " + DEEPEST + " deep");
        }
        // Paths restart at each station and channel, so that their keys are short.
        boolean restart = name.equals("Station") || name.equals("Channel") || open.isEmpty();
        open.push(restart ? name : open.peek() + "/" + name);
        text.setLength(0);
        switch (name) {
            case "Network" -> network = attribute(xml, "code");
            case "Station" -> {
                station.clear();
                station.put("code", attribute(xml, "code"));
            }
            case "Channel" -> {
                channel.clear();
                stageGains = Double.NaN;
                List.of("code", "locationCode", "startDate", "endDate")
                        .forEach(key -> channel.put(key, attribute(xml, key)));
            }
            default -> {}
        }
    }

    private void end() {
        String path = open.pop();
        if (path.equals("Channel")) {
            epochs.add(epoch());
        } else if (path.equals("Channel/Response/Stage/StageGain/Value")) {
            stageGains = (Double.isNaN(stageGains) ? 1 : stageGains) * Epoch.number(text.toString());
        } else if (path.startsWith("Channel/")) {
            channel.putIfAbsent(
                    path.substring("Channel/".length()), text.toString().strip());
        } else if (path.startsWith("Station/")) {
            station.putIfAbsent(
                    path.substring("Station/".length()), text.toString().strip());
        }
        text.setLength(0);
    }

    private Epoch epoch() {
        boolean overall = channel.containsKey("Response/InstrumentSensitivity/Value");
        Map<String, String> place = channel.containsKey("Latitude") ? channel : station;
        return new Epoch(
                new SeedId(network, station.getOrDefault("code", ""), value("locationCode"), value("code")),
                Epoch.time(value("startDate"), Instant.MIN),
                Epoch.time(value("endDate"), Instant.MAX),
                station.getOrDefault("Site/Name", ""),
                Epoch.place(place.getOrDefault("Latitude", ""), place.getOrDefault("Longitude", "")),
                new Orientation((Epoch.number(value("Azimuth")) + 360) % 360, Epoch.number(value("Dip"))),
                overall ? Epoch.number(value("Response/InstrumentSensitivity/Value")) : stageGains,
                value(
                        overall
                                ? "Response/InstrumentSensitivity/InputUnits/Name"
                                : "Response/Stage/PolesZeros/InputUnits/Name"),
                Epoch.number(value(
                        overall ? "Response/InstrumentSensitivity/Frequency" : "Response/Stage/StageGain/Frequency")));
    }

    private String value(String key) {
        return channel.getOrDefault(key, "");
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
