package org.groundline.formats.internal.volumes;

import org.groundline.formats.internal.text.Channels;
import org.groundline.formats.internal.text.Lines;
import org.groundline.formats.internal.text.TextReader;
import org.groundline.processing.Flag;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.RecordReader;
import org.osgi.service.component.annotations.Component;

/** Reads the files of the University of Chile's RENADIC network, which follow CSMIP's layout. */
@Component(service = RecordReader.class)
public final class RenadicReader extends TextReader {
    private static final Flag DOUBTFUL_CLOCK = Flag.of(
            Flag.Kind.NOTE,
            "the start is given as stated, but RENADIC's times can be local or unset although labelled GMT");

    public RenadicReader() {
        super("renadic", "RENADIC (Chile)");
    }

    @Override
    protected boolean recognises(String head) {
        return CsmipReader.hasLayout(head) && head.contains("RENADIC");
    }

    @Override
    protected void read(Lines lines, Channels channels) throws ReadException {
        do {
            Volume volume = Volume.read(lines);
            volume.readData(
                    lines,
                    CsmipReader.PAIRS,
                    channel -> CsmipReader.describe(volume, channel).flag(DOUBTFUL_CLOCK),
                    channels);
        } while (lines.nextChannel(Volume::opens));
    }
}
