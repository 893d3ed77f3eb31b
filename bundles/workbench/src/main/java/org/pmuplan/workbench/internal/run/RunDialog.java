package org.pmuplan.workbench.internal.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.pmuplan.InputException;
import org.pmuplan.solver.Solver;
import org.pmuplan.workbench.internal.Locations;
import org.pmuplan.workbench.internal.result.ResultFiles;
import org.pmuplan.workbench.internal.study.StudyChecks;

/** Asks for the study, and for the solver or the plan where the command has one. */
final class RunDialog extends Dialog {

    private static final int WIDTH_CHARACTERS = 56;
    private static final int COLUMNS = 3;

    private final Action action;
    private final Subject subject;
    private final List<Solver> solvers;
    /** The last study, for each folder of cases. The solver isn't kept, since it would overrule the next study's. */
    private final IDialogSettings lastStudies =
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RunDialog.class)).getDialogSettings();
    /** By the ids of the command's parameters. */
    private final Map<String, String> texts = new HashMap<>();
    private Runnable validate = () -> { };

    RunDialog(Shell parent, Action action, Subject subject, List<Solver> solvers, Choices given) {
        super(parent);
        this.action = action;
        this.subject = subject;
        this.solvers = solvers;
        texts.put("study", given.study().map(Locations::label).orElseGet(this::likelyStudy));
        given.solver().ifPresent(name -> texts.put("solver", name));
        given.plan().ifPresent(file -> texts.put("plan", Locations.label(file)));
        given.folder().ifPresent(folder -> texts.put("folder", folder.toString()));
    }

    Optional<Choices> ask() {
        if (open() != OK) {
            return Optional.empty();
        }
        Choices choices = Choices.parse(this::text);
        lastStudies.put(homeKey(), choices.study().map(Path::toString).orElse(""));
        return Optional.of(choices);
    }

    private String likelyStudy() {
        List<Path> beside = StudyChecks.knownStudies().stream()
                .filter(study -> subject.home().equals(Optional.ofNullable(study.getParent()))).toList();
        return Optional.ofNullable(lastStudies.get(homeKey())).map(Path::of).filter(Files::isRegularFile)
                .or(() -> beside.stream().findFirst().filter(only -> beside.size() == 1))
                .map(Locations::label).orElse("");
    }

    private String homeKey() {
        return subject.home().map(Path::toString).orElse("");
    }

    private String text(String id) {
        return texts.getOrDefault(id, "");
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(action.title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = COLUMNS;
        new Label(area, SWT.NONE).setText("Network:");
        wrapping(area, SWT.DEFAULT).setText(subject.label().replace("&", "&&"));
        fileRow(area, "study", "&Study:", studies(), "Without one, the defaults hold.");
        if (action == Action.PLACE) {
            solverRow(area);
        } else if (action == Action.CHECK) {
            fileRow(area, "plan", "&Plan:", beside(file -> ResultFiles.of(file).filter(Action.PLACE::made).isPresent()),
                    "A result or a list of sites. Without one, the existing devices are judged alone.");
        }
        Label problem = note(area, "");
        problem.setForeground(area.getDisplay().getSystemColor(SWT.COLOR_RED));
        validate = () -> {
            problem.setText(problem().replace("&", "&&"));
            getButton(IDialogConstants.OK_ID).setEnabled(problem.getText().isEmpty());
        };
        return area;
    }

    @Override
    public void create() {
        super.create();
        validate.run();
    }

    private String problem() {
        try {
            Choices choices = Choices.parse(this::text);
            return Stream.concat(choices.study().stream(), choices.plan().stream())
                    .filter(file -> !Files.isRegularFile(file)).findFirst()
                    .map(file -> "There is no file " + Locations.label(file) + ".").orElse("");
        } catch (InputException e) {
            return e.getMessage() + ".";
        }
    }

    private void fileRow(Composite area, String id, String label, List<Path> offered, String hint) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).hint(convertWidthInCharsToPixels(WIDTH_CHARACTERS),
                SWT.DEFAULT).applyTo(combo);
        combo.setItems(offered.stream().map(Locations::label).toArray(String[]::new));
        combo.setText(text(id));
        combo.addModifyListener(event -> {
            texts.put(id, combo.getText());
            validate.run();
        });
        Button browse = new Button(area, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog chooser = new FileDialog(getShell(), SWT.OPEN);
            chooser.setFilterPath(homeKey());
            Optional.ofNullable(chooser.open()).ifPresent(file -> combo.setText(Locations.label(Path.of(file))));
        });
        note(area, hint);
    }

    private void solverRow(Composite area) {
        new Label(area, SWT.NONE).setText("S&olver:");
        Combo combo = new Combo(area, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().applyTo(combo);
        combo.add("as the study says");
        solvers.forEach(solver -> combo.add(solver.name()));
        combo.select(Math.max(0, combo.indexOf(text("solver"))));
        new Label(area, SWT.NONE);
        Label description = note(area, "");
        Runnable take = () -> {
            Optional<Solver> chosen = solvers.stream().filter(solver -> solver.name().equals(combo.getText()))
                    .findAny();
            texts.put("solver", chosen.map(Solver::name).orElse(""));
            description.setText(chosen.map(Solver::description).orElse("Where it names none, the exact solver."));
        };
        take.run();
        combo.addListener(SWT.Selection, event -> take.run());
    }

    private List<Path> studies() {
        return Stream.concat(beside(file -> file.toString().matches("(?i).*\\.ya?ml")).stream(),
                StudyChecks.knownStudies().stream()).distinct().toList();
    }

    private List<Path> beside(Predicate<Path> wanted) {
        return subject.home().map(folder -> folder.toFile().listFiles()).stream().flatMap(Arrays::stream)
                .map(File::toPath).filter(wanted).sorted().toList();
    }

    /** Two lines high, under the fields. */
    private Label note(Composite area, String text) {
        new Label(area, SWT.NONE);
        Label label = wrapping(area, convertHeightInCharsToPixels(2));
        label.setText(text);
        return label;
    }

    private Label wrapping(Composite area, int height) {
        Label label = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).hint(convertWidthInCharsToPixels(WIDTH_CHARACTERS), height)
                .applyTo(label);
        return label;
    }
}
