package org.pmuplan.it.scripting;

import java.io.IOException;
import java.nio.file.Path;

class DropInIT extends ItoolsContract {

    @Override
    Itools installIn(Path home) throws IOException {
        return Itools.withDropIn(home);
    }
}
