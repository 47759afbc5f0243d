package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.analysis.Criteria;
import org.talweg.testing.Checkout;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.compare.WelcomeView;
import org.talweg.ui.compare.analysis.ComparisonView;
import org.talweg.ui.compare.results.ResultsView;
import org.talweg.ui.compare.services.ComparisonService;

@ExtendWith(CleanLog.class)
class WelcomeTest {
    @TempDir
    Path folder;

    @AfterEach
    void goBack() {
        User.page().closeAllEditors(false);
        Perspectives.show(User.page(), Perspectives.COMPARE);
        User.page().hideView(User.page().findView(WelcomeView.ID));
        Perspectives.showView(User.page(), ResultsView.ID, IWorkbenchPage.VIEW_ACTIVATE);
        User.service(ComparisonService.class).setCriteria(Criteria.DEFAULT);
    }

    static boolean theExampleHasBeenRun() {
        return Files.exists(Checkout.ROOT.resolve("examples/classics.results"));
    }

    @Test
    @DisabledIf(
            value = "theExampleHasBeenRun",
            disabledReason = "the example has been run here; move examples/classics.results away")
    void aNewcomerSeesItBesideTheExample() {
        assertTrue(
                User.FIRST_BUTTONS.containsAll(List.of("Run", "Compare Methods", "Minimise a Function", "Fit a Curve")),
                User.FIRST_BUTTONS::toString);
    }

    @Test
    void itLeadsToAFunctionAndToAFit() throws Exception {
        User.command("org.talweg.ui.showWelcome");
        User.press("Minimise a Function");
        assertTrue(User.tab("Quick Solve").isVisible());
        User.command("org.talweg.ui.showWelcome");
        User.press("Fit a Curve");
        User.waitUntil("the example is fitted", () -> User.reads("Converged"));
    }

    @Test
    void aResearcherSetsANewFormulaAgainstAKnownOneAndReadsTheVerdict() throws Exception {
        User.open(Files.writeString(folder.resolve("idea.experiment"), """
                <t:Experiment xmlns:t='urn:talweg:experiment:1'>
                  <stopping maxEvaluations='500'/><solver id='cg-hz'/>
                  <problem id='rosenbrock'/><problem id='beale'/><problem id='wood'/><problem id='bard'/>
                  <problem id='helical-valley'/><problem id='powell-singular'/><problem id='kowalik-osborne'/>
                </t:Experiment>"""));
        User.command("org.talweg.ui.showWelcome");
        Text search = User.visible(User.tab("Catalogue"), Text.class).getFirst();
        search.setText("cg-formula");
        User.select(User.tab("Catalogue"), "cg-formula");
        User.press("Add to Experiment");
        search.setText("");
        User.type("Label", "mine");
        // Steepest descent, in effect.
        User.type("beta", "0");
        User.press("Compare Methods");
        User.waitUntil("the run has ended", () -> !User.isRunning());
        assertFalse(User.sees("Welcome to Talweg"));
        assertEquals(
                14, User.visible(User.tab("Results"), Table.class).getFirst().getItemCount());
        User.page().showView(ComparisonView.ID);
        User.settle();
        assertTrue(User.reads("cg-hz is better than mine"));
    }
}
