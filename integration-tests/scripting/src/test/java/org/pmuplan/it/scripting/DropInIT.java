package org.pmuplan.it.scripting;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class DropInIT extends ItoolsContract {

    private static Itools installed;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        installed = Itools.withDropIn(home);
    }

    @Override
    Itools itools() {
        return installed;
    }
}
