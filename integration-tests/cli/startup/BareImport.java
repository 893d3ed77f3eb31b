import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.iidm.network.ImportConfig;
import com.powsybl.iidm.network.Network;
import java.nio.file.Path;
import java.util.Properties;

/** The start-up baseline: a JVM that only imports a case with PowSyBl. */
public final class BareImport {

    private BareImport() {
    }

    public static void main(String[] args) throws Exception {
        try (LocalComputationManager manager = new LocalComputationManager(Path.of(args[1]))) {
            Network network = Network.read(Path.of(args[0]), manager, new ImportConfig(), new Properties());
            System.out.println(network.getId());
        }
    }
}
