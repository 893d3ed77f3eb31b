package org.pmuplan.workbench.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.pmuplan.formats.internal.editor.StudySchema;

/** Which of the workspace's files are studies. Other tools' YAML must get no markers from us. */
final class Studies {

    private static final QualifiedName USED = new QualifiedName("org.pmuplan.workbench", "usedAsStudy");
    private static final Pattern YAML = Pattern.compile("(?i).*\\.ya?ml");
    private static final Pattern NAMED_STUDY = Pattern.compile("(?i).*study\\.ya?ml");
    private static final int HEAD_BYTES = 512;

    private Studies() {
    }

    /** A quick test, which every study passes. */
    static boolean mayBe(String fileName) {
        return YAML.matcher(fileName).matches() || fileName.endsWith(".json");
    }

    static boolean is(IFile file) throws CoreException {
        return file.exists() && mayBe(file.getName()) && (NAMED_STUDY.matcher(file.getName()).matches()
                || file.getPersistentProperty(USED) != null
                || YAML.matcher(file.getName()).matches() && namesSchema(file));
    }

    static void rememberUse(IFile file) throws CoreException {
        file.setPersistentProperty(USED, "true");
    }

    private static boolean namesSchema(IFile file) {
        try (InputStream in = file.getContents(true)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains(StudySchema.FILE_NAME);
        } catch (CoreException | IOException e) {
            // Nothing says that this file is ours, so its trouble is not ours to report.
            return false;
        }
    }

    /** The text editor, where none is installed for such files: Eclipse would hand them to the desktop. */
    static Optional<String> fallbackEditor(IFile file) {
        return PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(file.getName(),
                IDE.guessContentType(file)) == null ? Optional.of("org.eclipse.ui.DefaultTextEditor")
                : Optional.empty();
    }
}
