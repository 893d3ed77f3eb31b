package org.pmuplan.highs.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Removes the library search path from a 64-bit little-endian ELF file. The path in the Linux builds of HiGHS has
 * empty entries, which would let a {@code libstdc++} in the working directory run inside the JVM.
 */
final class ElfSearchPath {

    private static final int PROGRAM_HEADERS_AT = 0x20;
    private static final int PROGRAM_HEADER_SIZE_AT = 0x36;
    private static final int PROGRAM_HEADER_COUNT_AT = 0x38;
    private static final int SEGMENT_OFFSET_AT = 0x08;
    private static final int SEGMENT_SIZE_AT = 0x20;
    private static final int PT_DYNAMIC = 2;
    private static final int ENTRY_SIZE = 16;
    private static final long DT_RPATH = 15;
    private static final long DT_RUNPATH = 29;

    private ElfSearchPath() {
    }

    /** Returns how many entries it has removed. */
    static int remove(byte[] library) {
        ByteBuffer elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        int removed = 0;
        for (int i = 0; i < elf.getShort(PROGRAM_HEADER_COUNT_AT); i++) {
            int header = (int) elf.getLong(PROGRAM_HEADERS_AT) + i * elf.getShort(PROGRAM_HEADER_SIZE_AT);
            if (elf.getInt(header) == PT_DYNAMIC) {
                int start = (int) elf.getLong(header + SEGMENT_OFFSET_AT);
                int end = start + (int) elf.getLong(header + SEGMENT_SIZE_AT);
                for (int entry = end - ENTRY_SIZE; entry >= start; entry -= ENTRY_SIZE) {
                    long tag = elf.getLong(entry);
                    if (tag == DT_RPATH || tag == DT_RUNPATH) {
                        // The table ends in a null entry, which this repeats.
                        System.arraycopy(library, entry + ENTRY_SIZE, library, entry, end - entry - ENTRY_SIZE);
                        removed++;
                    }
                }
            }
        }
        return removed;
    }
}
