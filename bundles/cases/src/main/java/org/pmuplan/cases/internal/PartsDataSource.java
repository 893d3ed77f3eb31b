package org.pmuplan.cases.internal;

import com.powsybl.commons.datasource.DataSourceUtil;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Shows an importer the chosen parts, under the names that it expects, and nothing else. */
record PartsDataSource(String baseName, Map<String, Part> parts) implements ReadOnlyDataSource {

    @Override
    public String getBaseName() {
        return baseName;
    }

    @Override
    public boolean exists(@Nullable String suffix, String extension) {
        return exists(DataSourceUtil.getFileName(baseName, suffix, extension));
    }

    @Override
    public boolean exists(String fileName) {
        return parts.containsKey(fileName);
    }

    @Override
    public boolean isDataExtension(String extension) {
        return true;
    }

    @Override
    public InputStream newInputStream(@Nullable String suffix, String extension) throws IOException {
        return newInputStream(DataSourceUtil.getFileName(baseName, suffix, extension));
    }

    @Override
    public InputStream newInputStream(String fileName) throws IOException {
        Part part = parts.get(fileName);
        if (part == null) {
            throw new NoSuchFileException(fileName);
        }
        return part.open();
    }

    @Override
    public Set<String> listNames(String regex) {
        Set<String> names = new TreeSet<>(parts.keySet());
        names.removeIf(name -> !name.matches(regex));
        return names;
    }
}
