package org.groundline.formats.internal.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundline.formats.internal.archive.Content;
import org.groundline.formats.internal.archive.Gzip;
import org.groundline.formats.internal.archive.Member;
import org.groundline.formats.internal.archive.Tar;
import org.groundline.formats.internal.archive.UnpackedArchives;
import org.groundline.formats.internal.archive.Zip;
import org.groundline.formats.internal.input.Limits;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadException;

/** Lists the inputs in one file on disk: itself, or the members of it and of the archives inside it. */
final class Unpacking {
    static final String SEPARATOR = "!/";

    private final UnpackedArchives unpacked;
    private final List<Input> inputs = new ArrayList<>();
    private final List<LoadFailure> failures = new ArrayList<>();
    private final long byteLimit;
    private long bytes;
    private int members;

    private Unpacking(UnpackedArchives unpacked, long size) {
        this.unpacked = unpacked;
        this.byteLimit = Limits.unpackedBytes(size);
    }

    static Listing of(StoredInput file, UnpackedArchives unpacked) {
        try {
            var unpacking = new Unpacking(unpacked, file.content().size());
            unpacking.add(file, 0);
            return new Listing(unpacking.inputs, unpacking.failures);
        } catch (IOException failure) {
            return new Listing(List.of(), List.of(LoadFailure.of(file.name(), failure)));
        } catch (OutOfMemoryError full) {
            return new Listing(List.of(), List.of(LoadFailure.of(file.name(), Loader.outOfMemory())));
        }
    }

    private void add(StoredInput input, int depth) throws IOException {
        byte[] head = input.content().head(Tar.BLOCK);
        boolean gzip = Gzip.begins(head);
        boolean zip = Zip.begins(head);
        if (!gzip && !zip && !Tar.begins(head) || SideFiles.isDocument(input.name())) {
            inputs.add(input);
        } else if (depth >= Limits.NESTING) {
            throw new ReadException(
                    "archives lie inside one another more than the limit of " + Limits.NESTING + " deep");
        } else if (gzip) {
            var content = new Gzip(input.content());
            if (depth > 0) {
                charge(content.size());
            }
            add(input.holding(content), depth + 1);
        } else {
            Content archive = unpacked.seekable(input.content());
            addMembers(input, zip ? Zip.members(archive) : Tar.members(archive), depth + 1);
        }
    }

    private void addMembers(StoredInput archive, List<Member> found, int depth) throws IOException {
        members += found.size();
        for (Member member : found) {
            charge(member.content().size());
        }
        int first = inputs.size();
        List<Input> beside = new ArrayList<>();
        var folder = new Folder(() -> beside, Optional.of(archive));
        Map<String, Integer> uses = new HashMap<>();
        for (Member member :
                found.stream().sorted(Comparator.comparing(Member::path)).toList()) {
            // A name must lead back to one member, yet archives may repeat it.
            int use = uses.merge(member.path(), 1, Integer::sum);
            String name = archive.name() + SEPARATOR + member.path() + (use > 1 ? " (" + use + ")" : "");
            try {
                if (!SideFiles.isHidden(name)) {
                    add(new StoredInput(name, member.content(), folder, true), depth);
                }
            } catch (IOException failure) {
                if (bytes > byteLimit || members > Limits.MEMBERS) {
                    throw failure;
                }
                failures.add(LoadFailure.of(name, failure));
            }
        }
        beside.addAll(inputs.subList(first, inputs.size()));
    }

    private void charge(long size) throws ReadException {
        bytes += Math.min(size, byteLimit + 1);
        if (members > Limits.MEMBERS) {
            throw new ReadException("the archive holds more than the limit of " + Limits.MEMBERS + " files");
        }
        if (bytes > byteLimit) {
            throw new ReadException("the archive unpacks to more than the limit of " + (byteLimit >> 20) + " MiB, "
                    + "which is set by its own size");
        }
    }
}
