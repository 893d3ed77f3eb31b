package org.pmuplan.cases.internal;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Archives and compressions, known by their first bytes whatever the file is called. */
enum Packing {
    ZIP(0, "504b0304"),
    EMPTY_ZIP(0, "504b0506"),
    TAR(257, "757374617200"),
    GNU_TAR(257, "7573746172202000"),
    GZIP(0, "1f8b"),
    BZIP2(0, "425a68"),
    XZ(0, "fd377a585a00"),
    ZSTD(0, "28b52ffd"),
    SEVEN_ZIP(0, "377abcaf271c"),
    RAR(0, "526172211a07");

    private final int offset;
    private final byte[] signature;

    Packing(int offset, String signature) {
        this.offset = offset;
        this.signature = HexFormat.of().parseHex(signature);
    }

    static Optional<Packing> of(byte[] head) {
        for (Packing packing : values()) {
            int end = packing.offset + packing.signature.length;
            if (head.length >= end
                    && Arrays.equals(head, packing.offset, end, packing.signature, 0, packing.signature.length)) {
                return Optional.of(packing);
            }
        }
        return Optional.empty();
    }
}
