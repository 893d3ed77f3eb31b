package org.pmuplan.highs.internal;

class JnaBackendTest extends BackendContract {

    @Override
    String binding() {
        return "jna";
    }
}
