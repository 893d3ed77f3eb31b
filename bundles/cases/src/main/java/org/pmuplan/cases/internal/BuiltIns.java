package org.pmuplan.cases.internal;

import com.powsybl.ieeecdf.converter.IeeeCdfNetworkFactory;
import com.powsybl.iidm.network.Network;
import org.pmuplan.InputException;

/** The IEEE test systems that come with PowSyBl. */
final class BuiltIns {

    static final String PREFIX = "ieee:";

    private BuiltIns() {
    }

    static Network create(String caseName) {
        return switch (caseName.substring(PREFIX.length()).strip()) {
            case "14" -> IeeeCdfNetworkFactory.create14();
            case "30" -> IeeeCdfNetworkFactory.create30();
            case "57" -> IeeeCdfNetworkFactory.create57();
            case "118" -> IeeeCdfNetworkFactory.create118();
            case "300" -> IeeeCdfNetworkFactory.create300();
            default -> throw new InputException(caseName + ": no such built-in case; there are ieee:14, ieee:30,"
                    + " ieee:57, ieee:118 and ieee:300");
        };
    }
}
