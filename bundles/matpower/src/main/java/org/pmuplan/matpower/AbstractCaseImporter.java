package org.pmuplan.matpower;

import com.powsybl.commons.datasource.ReadOnlyDataSource;
import com.powsybl.commons.parameters.Parameter;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;

/** What the text and the binary form share, so that both give the same network. */
abstract class AbstractCaseImporter implements Importer {

    /** Some ten times the largest public case, which has 82,000 buses. */
    static final int LARGEST_MIB = 256;

    private final String extension;

    AbstractCaseImporter(String extension) {
        this.extension = extension;
    }

    abstract MatpowerCase read(String file, String caseName, byte[] content) throws IOException;

    @Override
    public List<String> getSupportedExtensions() {
        return List.of(extension);
    }

    @Override
    public List<Parameter> getParameters() {
        return List.of(CaseConverter.IGNORE_BASE_VOLTAGE);
    }

    @Override
    public boolean exists(ReadOnlyDataSource dataSource) {
        try {
            return dataSource.isDataExtension(extension) && dataSource.exists(null, extension);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Network importData(ReadOnlyDataSource dataSource, NetworkFactory factory, @Nullable Properties parameters) {
        String file = dataSource.getBaseName() + "." + extension;
        try (InputStream in = dataSource.newInputStream(null, extension)) {
            byte[] content = in.readNBytes(LARGEST_MIB << 20);
            if (in.read() >= 0) {
                throw tooLarge(file);
            }
            return CaseConverter.convert(read(file, dataSource.getBaseName(), content), factory, parameters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputException tooLarge(String file) {
        return new InputException(file + ": its size is beyond the limit of " + LARGEST_MIB + " MiB");
    }
}
