package org.pmuplan.iidm.extension.internal;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.extensions.AbstractExtensionSerDe;
import com.powsybl.commons.io.DeserializerContext;
import com.powsybl.commons.io.SerializerContext;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Terminal;
import java.util.List;
import org.pmuplan.iidm.extension.Device;
import org.pmuplan.iidm.extension.InstalledDevices;

/** Version 1.0: one attribute for each side that has a device. A later version gets a namespace of its own. */
public final class InstalledDevicesSerDe<C extends Connectable<C>>
        extends AbstractExtensionSerDe<C, InstalledDevices<C>> {

    /** The binary format has no attribute names, so all three are always written and read. */
    private static final List<String> SIDES = List.of("side1", "side2", "side3");

    public InstalledDevicesSerDe() {
        super(InstalledDevices.NAME, "network", InstalledDevices.class, "pmuplanInstalledDevices_V1_0.xsd",
                "urn:pmuplan:iidm:installed-devices:1_0", "pmu");
    }

    @Override
    public void write(InstalledDevices<C> devices, SerializerContext context) {
        List<? extends Terminal> ends = devices.getExtendable().getTerminals();
        for (int side = 0; side < SIDES.size(); side++) {
            context.getWriter().writeEnumAttribute(SIDES.get(side),
                    side < ends.size() ? InstalledDevices.at(ends.get(side)).orElse(null) : null);
        }
    }

    @Override
    public InstalledDevices<C> read(C equipment, DeserializerContext context) {
        List<? extends Terminal> ends = equipment.getTerminals();
        for (int side = 0; side < SIDES.size(); side++) {
            Device device = context.getReader().readEnumAttribute(SIDES.get(side), Device.class);
            if (device != null && side >= ends.size()) {
                throw new PowsyblException(equipment.getId() + " has a device at " + SIDES.get(side)
                        + ", but no such side");
            } else if (device != null) {
                InstalledDevices.install(ends.get(side), device);
            }
        }
        context.getReader().readEndNode();
        InstalledDevices<C> devices = equipment.getExtensionByName(InstalledDevices.NAME);
        if (devices == null) {
            throw new PowsyblException("the devices recorded on " + equipment.getId() + " name no side; they may be"
                    + " from a later version of pmuplan");
        }
        return devices;
    }
}
