package org.pmuplan.cases;

import com.powsybl.commons.io.TreeDataFormat;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.pmuplan.InputException;

/** Writes a network in one of the IIDM formats, the only ones that keep its extensions. */
public final class CaseWriter {

    private final TreeDataFormat format;
    private final boolean compressed;

    private CaseWriter(TreeDataFormat format, boolean compressed) {
        this.format = format;
        this.compressed = compressed;
    }

    /** Chooses the format by the file's name, or throws an {@link InputException}. Doesn't touch the file. */
    public static CaseWriter forName(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean compressed = name.endsWith(".gz");
        String bare = compressed ? name.substring(0, name.lastIndexOf('.')) : name;
        return new CaseWriter(switch (bare.substring(Math.max(0, bare.lastIndexOf('.')))) {
            case ".xiidm", ".iidm", ".xml" -> TreeDataFormat.XML;
            case ".jiidm" -> TreeDataFormat.JSON;
            case ".biidm" -> TreeDataFormat.BIN;
            default -> throw new InputException(file + ": a network is written as .xiidm, .jiidm or .biidm, with or"
                    + " without .gz");
        }, compressed);
    }

    /** Leaves the stream open. */
    public void write(Network network, OutputStream out) throws IOException {
        try (OutputStream packed = compressed ? new GZIPOutputStream(keptOpen(out)) : keptOpen(out);
                OutputStream plain = keptOpen(packed)) {
            NetworkSerDe.write(network, new ExportOptions().setFormat(format), plain);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static OutputStream keptOpen(OutputStream out) {
        return new BufferedOutputStream(out) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }
}
