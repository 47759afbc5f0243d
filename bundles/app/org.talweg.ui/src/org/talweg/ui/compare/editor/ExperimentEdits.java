package org.talweg.ui.compare.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.talweg.model.Experiment;

/** The undoable changes to one experiment. Keystrokes in one field are undone together. */
final class ExperimentEdits extends BasicCommandStack {
    private final Experiment experiment;

    private @Nullable Control typingIn;

    ExperimentEdits(Experiment experiment) {
        this.experiment = experiment;
    }

    Experiment experiment() {
        return experiment;
    }

    /** Makes whatever the action does to the model one undoable step. */
    void change(Runnable action) {
        execute(new ChangeCommand(experiment) {
            @Override
            protected void doExecute() {
                action.run();
            }
        });
    }

    /** As {@link #change}, for a step that is never part of typing. */
    void restructure(Runnable action) {
        typingIn = null;
        change(action);
        typingIn = null;
    }

    @Override
    public void execute(Command command) {
        Control focus = Display.getCurrent().getFocusControl();
        boolean continues = focus instanceof Text && focus == typingIn && top != saveIndex;
        int before = top;
        super.execute(command);
        typingIn = focus;
        if (continues && top > before && before >= 0) {
            Command latest = commandList.remove(top--);
            commandList.set(top, new CompoundCommand(new ArrayList<>(List.of(commandList.get(top), latest))));
        }
    }

    @Override
    public void undo() {
        typingIn = null;
        super.undo();
    }
}
