package org.talweg.ui.compare.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.explore.HeatMap;
import org.talweg.results.Results;
import org.talweg.ui.common.jobs.SerialJob;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;
import org.talweg.ui.compare.services.ComparisonService;

/** The runs as a grid of problems and solvers. A click opens one in the Explore perspective. */
public final class HeatMapView extends ViewPart {
    public static final String ID = "org.talweg.ui.heatMap";

    private final SerialJob worker = new SerialJob("Drawing the heat map", this::update);
    private @Nullable HeatGrid grid;
    private boolean hidden;
    private String filter = "";
    private Optional<Results> drawn = Optional.empty();
    private Criteria drawnBy = Criteria.DEFAULT;

    @Override
    public void createPartControl(Composite parent) {
        RunSelection selection = getSite().getService(RunSelection.class);
        getSite().setSelectionProvider(selection);
        GridLayoutFactory.swtDefaults().margins(4, 4).spacing(4, 4).applyTo(parent);
        Text words = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        words.setMessage("Filter by problem");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
        words.addModifyListener(event -> {
            filter = words.getText();
            drawn = Optional.empty();
            update();
        });
        Label detail = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(detail);
        HeatGrid created = new HeatGrid(parent, text -> detail.setText(text.replace("&", "&&")), run -> {
            selection.select(List.of(run));
            ExploreCommand.execute(getSite());
        });
        GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
        created.moveAbove(detail);
        grid = created;
        IPartListener2 visibility = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                visibilityChanged(part, true);
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                visibilityChanged(part, false);
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(visibility);
        parent.addDisposeListener(event -> {
            page.removePartListener(visibility);
            worker.abandon();
        });
        getSite().getService(ComparisonService.class).watch(parent, this::update);
    }

    private void visibilityChanged(IWorkbenchPartReference part, boolean visible) {
        if (ID.equals(part.getId())) {
            hidden = !visible;
            update();
        }
    }

    /** A map that is being made is finished first, so that a running experiment cannot keep it from appearing. */
    private void update() {
        Results results = getSite().getService(ResultsService.class).results();
        Criteria criteria = getSite().getService(ComparisonService.class).criteria();
        if (hidden
                || worker.isBusy()
                || drawn.filter(before -> before == results && criteria.equals(drawnBy))
                        .isPresent()) {
            return;
        }
        drawn = Optional.of(results);
        drawnBy = criteria;
        String words = filter;
        worker.start((cancelled, onUiThread) -> {
            HeatMap map = new HeatMap(Comparison.of(results, criteria), words);
            onUiThread.accept(() -> Objects.requireNonNull(grid).show(map));
        });
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(grid).setFocus();
    }
}
