<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <problem id="throwing" name="Throws" n="1" class="org.talweg.runner.tests.ThrowingProblem">
      <parameter name="when" type="choice" default="evaluated" choices="created started evaluated"/>
    </problem>
    <problem id="distance-file" name="Distance from the point in a file" class="org.talweg.runner.tests.Distance">
      <parameter name="file" type="file" required="true">The centre.</parameter>
    </problem>
    <problem id="distance-text" name="Distance from a point" class="org.talweg.runner.tests.Distance">
      <parameter name="text" type="text" required="true">The centre.</parameter>
    </problem>
  </extension>
</plugin>
