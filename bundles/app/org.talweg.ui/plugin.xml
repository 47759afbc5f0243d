<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.talweg.ui.WorkbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Talweg" application="org.talweg.ui.application">
      <property name="appName" value="Talweg"/>
      <property name="windowImages" value="icons/window.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.talweg.ui.ApplicationServiceFactory">
      <service serviceClass="org.talweg.ui.common.services.DocumentService"/>
    </serviceFactory>
    <serviceFactory factoryClass="org.talweg.ui.compare.services.CompareServiceFactory">
      <service serviceClass="org.talweg.ui.compare.services.ComparisonService"/>
      <service serviceClass="org.talweg.ui.compare.services.ExperimentLauncher"/>
      <service serviceClass="org.talweg.ui.compare.services.ResultsLoader"/>
    </serviceFactory>
    <serviceFactory factoryClass="org.talweg.ui.explore.ExploreServiceFactory">
      <service serviceClass="org.talweg.ui.explore.ExplorationService"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.talweg.ui.perspective" name="Compare" icon="icons/profile.svg"
        class="org.talweg.ui.compare.ComparePerspective"/>
    <perspective id="org.talweg.ui.explore" name="Explore" icon="icons/explore.svg"
        class="org.talweg.ui.explore.ExplorePerspective"/>
    <perspective id="org.talweg.ui.reruns" name="Papers" icon="icons/papers.svg"
        class="org.talweg.ui.papers.PapersPerspective"/>
    <perspective id="org.talweg.ui.fitting" name="Fit" icon="icons/fit.svg"
        class="org.talweg.ui.fit.FitPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.talweg.ui.perspective">
      <view id="org.talweg.ui.heatMap" relationship="stack" relative="org.talweg.ui.results"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.talweg.ui.experiment" name="Experiment" icon="icons/talweg.svg"
        class="org.talweg.ui.compare.editor.ExperimentEditor"/>
    <editor id="org.talweg.ui.fit" name="Fit" icon="icons/fit.svg"
        class="org.talweg.ui.fit.FitEditor"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.talweg.ui.welcome" name="Welcome" icon="icons/talweg.svg"
        class="org.talweg.ui.compare.WelcomeView"/>
    <view id="org.talweg.ui.catalog" name="Catalogue" icon="icons/catalog.svg"
        class="org.talweg.ui.compare.catalog.CatalogView"/>
    <view id="org.talweg.ui.results" name="Results" icon="icons/table.svg"
        class="org.talweg.ui.compare.results.ResultsView"/>
    <view id="org.talweg.ui.heatMap" name="Heat Map" icon="icons/heat.svg"
        class="org.talweg.ui.compare.results.HeatMapView"/>
    <view id="org.talweg.ui.quickSolve" name="Quick Solve" icon="icons/run.svg"
        class="org.talweg.ui.explore.QuickSolveView"/>
    <view id="org.talweg.ui.contours" name="Contours" icon="icons/explore.svg"
        class="org.talweg.ui.explore.ContourView"/>
    <view id="org.talweg.ui.history" name="History" icon="icons/convergence.svg"
        class="org.talweg.ui.explore.HistoryView"/>
    <view id="org.talweg.ui.lineSearch" name="Line Search" icon="icons/search.svg"
        class="org.talweg.ui.explore.LineSearchView"/>
    <view id="org.talweg.ui.convergence" name="Convergence" icon="icons/convergence.svg"
        class="org.talweg.ui.compare.results.ConvergenceView"/>
    <view id="org.talweg.ui.profile" name="Performance Profile" icon="icons/profile.svg"
        class="org.talweg.ui.compare.analysis.ProfileView"/>
    <view id="org.talweg.ui.comparison" name="Comparison" icon="icons/comparison.svg"
        class="org.talweg.ui.compare.analysis.ComparisonView"/>
    <view id="org.talweg.ui.robustness" name="Robustness" icon="icons/robustness.svg"
        class="org.talweg.ui.compare.analysis.RobustnessView"/>
    <view id="org.talweg.ui.papers" name="Papers" icon="icons/papers.svg"
        class="org.talweg.ui.papers.PapersView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.talweg.ui.showWelcome" name="Welcome" defaultHandler="org.talweg.ui.compare.WelcomeView$Show"/>
    <command id="org.talweg.ui.new" name="New Experiment"
        defaultHandler="org.talweg.ui.compare.editor.ExperimentHandlers$New"/>
    <command id="org.talweg.ui.open" name="Open…" defaultHandler="org.talweg.ui.ApplicationHandlers$Open"/>
    <command id="org.talweg.ui.openExample" name="Open the Example"
        defaultHandler="org.talweg.ui.ApplicationHandlers$OpenExample"/>
    <command id="org.talweg.ui.export" name="Export…"
        defaultHandler="org.talweg.ui.compare.results.ResultsDialog$Open"/>
    <command id="org.talweg.ui.saveFigure" name="Save Figure…"
        defaultHandler="org.talweg.ui.ApplicationHandlers$SaveFigure"/>
    <command id="org.talweg.ui.cutestFolder" name="Set the CUTEst Folder…"
        defaultHandler="org.talweg.ui.ApplicationHandlers$SetCutestFolder"/>
    <command id="org.talweg.ui.openTable" name="Fit a Table…" defaultHandler="org.talweg.ui.fit.FitEditors$Open"/>
    <command id="org.talweg.ui.externalPrograms" name="External Programs…"
        defaultHandler="org.talweg.ui.external.ProgramsDialog$Open"/>
    <command id="org.talweg.ui.plugins" name="Plug-ins…"
        defaultHandler="org.talweg.ui.ApplicationHandlers$ManagePlugins"/>
    <command id="org.talweg.ui.undo" name="Undo" defaultHandler="org.talweg.ui.compare.editor.ExperimentHandlers$Undo"/>
    <command id="org.talweg.ui.redo" name="Redo" defaultHandler="org.talweg.ui.compare.editor.ExperimentHandlers$Redo"/>
    <command id="org.talweg.ui.run" name="Run" defaultHandler="org.talweg.ui.compare.editor.ExperimentHandlers$Run"/>
    <command id="org.talweg.ui.runAfresh" name="Run Afresh"
        defaultHandler="org.talweg.ui.compare.editor.ExperimentHandlers$RunAfresh"/>
    <command id="org.talweg.ui.retryErrors" name="Retry Errors"
        defaultHandler="org.talweg.ui.compare.editor.ExperimentHandlers$RetryErrors"/>
    <command id="org.talweg.ui.quickSolve" name="Quick Solve"
        defaultHandler="org.talweg.ui.explore.ExploreHandlers$ShowQuickSolve"/>
    <command id="org.talweg.ui.cancel" name="Cancel" defaultHandler="org.talweg.ui.ApplicationHandlers$Cancel"/>
    <command id="org.talweg.ui.checkRobustness" name="Check Robustness"
        defaultHandler="org.talweg.ui.compare.analysis.RobustnessView$Check"/>
    <command id="org.talweg.ui.exploreRuns" name="Explore the Selected Runs"
        defaultHandler="org.talweg.ui.explore.ExploreHandlers$ExploreRuns"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.talweg.ui.run" class="org.talweg.ui.explore.ExploreHandlers$Solve">
      <activeWhen>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="org.talweg.ui.explore"/>
        </with>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.talweg.ui.keys" name="Talweg"/>
    <key schemeId="org.talweg.ui.keys" sequence="F1" commandId="org.talweg.ui.showWelcome"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+1" commandId="org.eclipse.ui.perspectives.showPerspective">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.talweg.ui.perspective"/>
    </key>
    <key schemeId="org.talweg.ui.keys" sequence="M1+2" commandId="org.eclipse.ui.perspectives.showPerspective">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.talweg.ui.explore"/>
    </key>
    <key schemeId="org.talweg.ui.keys" sequence="M1+3" commandId="org.eclipse.ui.perspectives.showPerspective">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.talweg.ui.fitting"/>
    </key>
    <key schemeId="org.talweg.ui.keys" sequence="M1+4" commandId="org.eclipse.ui.perspectives.showPerspective">
      <parameter id="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.talweg.ui.reruns"/>
    </key>
    <key schemeId="org.talweg.ui.keys" sequence="M1+F" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.catalog"/>
    </key>
    <key schemeId="org.talweg.ui.keys" sequence="F6" commandId="org.eclipse.ui.window.nextView"/>
    <key schemeId="org.talweg.ui.keys" sequence="F12" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+N" commandId="org.talweg.ui.new"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+O" commandId="org.talweg.ui.open"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+E" commandId="org.talweg.ui.export"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+M2+E" commandId="org.talweg.ui.saveFigure"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+Z" commandId="org.talweg.ui.undo"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+M2+Z" commandId="org.talweg.ui.redo"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+Y" commandId="org.talweg.ui.redo"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+R" commandId="org.talweg.ui.run"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+M2+R" commandId="org.talweg.ui.runAfresh"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+K" commandId="org.talweg.ui.quickSolve"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+." commandId="org.talweg.ui.cancel"/>
    <key schemeId="org.talweg.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.talweg.ui.file" label="File" mnemonic="F">
        <command commandId="org.talweg.ui.new" icon="icons/new.svg"/>
        <command commandId="org.talweg.ui.open" icon="icons/open.svg"/>
        <menu label="Open Recent">
          <dynamic id="org.talweg.ui.recent" class="org.talweg.ui.RecentFilesMenu"/>
        </menu>
        <command commandId="org.talweg.ui.openExample"/>
        <command commandId="org.talweg.ui.openTable" icon="icons/fit.svg"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.talweg.ui.export" icon="icons/export.svg"/>
        <command commandId="org.talweg.ui.saveFigure"/>
        <command commandId="org.talweg.ui.cutestFolder"/>
        <command commandId="org.talweg.ui.externalPrograms"/>
        <command commandId="org.talweg.ui.plugins"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="org.talweg.ui.edit" label="Edit" mnemonic="E">
        <command commandId="org.talweg.ui.undo"/>
        <command commandId="org.talweg.ui.redo"/>
      </menu>
      <menu id="org.talweg.ui.runMenu" label="Run" mnemonic="R">
        <command commandId="org.talweg.ui.run" icon="icons/run.svg"/>
        <command commandId="org.talweg.ui.runAfresh"/>
        <command commandId="org.talweg.ui.retryErrors"/>
        <command commandId="org.talweg.ui.cancel"/>
        <command commandId="org.talweg.ui.checkRobustness" icon="icons/robustness.svg"/>
        <command commandId="org.talweg.ui.quickSolve" icon="icons/explore.svg"/>
      </menu>
      <menu id="org.talweg.ui.window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Compare" icon="icons/profile.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
              value="org.talweg.ui.perspective"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Explore" icon="icons/explore.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.talweg.ui.explore"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Fit" icon="icons/fit.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.talweg.ui.fitting"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Papers" icon="icons/papers.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.talweg.ui.reruns"/>
        </command>
        <separator name="group0" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Catalogue" icon="icons/catalog.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.catalog"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Results" icon="icons/table.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.results"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Heat Map" icon="icons/heat.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.heatMap"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Convergence" icon="icons/convergence.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.convergence"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Performance Profile" icon="icons/profile.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.profile"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Comparison" icon="icons/comparison.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.comparison"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Robustness" icon="icons/robustness.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.talweg.ui.robustness"/>
        </command>
        <separator name="group1" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…"/>
        <menu id="org.talweg.ui.theme" label="Theme" mnemonic="T">
          <dynamic id="org.talweg.ui.themes" class="org.talweg.ui.ThemeMenu"/>
        </menu>
      </menu>
      <menu id="org.talweg.ui.help" label="Help" mnemonic="H">
        <command commandId="org.talweg.ui.showWelcome" icon="icons/talweg.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.talweg.ui.tools">
        <command commandId="org.talweg.ui.new" icon="icons/new.svg" tooltip="New experiment"/>
        <command commandId="org.talweg.ui.open" icon="icons/open.svg" tooltip="Open an experiment, results or a table"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg" tooltip="Save the experiment"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
