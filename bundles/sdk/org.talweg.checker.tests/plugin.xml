<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <beta id="flawed-beta" name="A β with a flaw" lineSearch="more-thuente c2=0.1"
        class="org.talweg.checker.tests.FlawedBeta">
      <parameter name="flaw" type="text" default="none"/>
    </beta>
    <direction id="flawed-direction" name="A direction with a flaw" lineSearch="fixed step=0.001"
        class="org.talweg.checker.tests.FlawedDirection">
      <parameter name="flaw" type="text" default="none"/>
    </direction>
    <solver id="flawed-solver" name="A loop with a flaw" needs="gradient" class="org.talweg.checker.tests.FlawedSolver">
      <parameter name="flaw" type="text" default="none"/>
    </solver>
    <solver id="flawed-direct" name="The same, judged by its region" needs="values"
        class="org.talweg.checker.tests.FlawedSolver">
      <parameter name="flaw" type="text" default="none"/>
    </solver>
    <beta id="flawed-default" name="Rejects its own default" lineSearch="armijo"
        class="org.talweg.checker.tests.FlawedBeta">
      <parameter name="flaw" type="text" default="rejects"/>
    </beta>
    <beta id="flawed-class" name="Has no class" lineSearch="armijo" class="org.talweg.checker.tests.Absent"/>
  </extension>
  <extension point="org.talweg.catalog.lineSearches">
    <lineSearch id="flawed-search" name="A search with a flaw" class="org.talweg.checker.tests.FlawedSearch">
      <parameter name="flaw" type="text" default="none"/>
    </lineSearch>
  </extension>
  <extension point="org.talweg.catalog.problems">
    <problem id="flawed-problem" name="A problem with a flaw" n="5" minN="1"
        class="org.talweg.checker.tests.FlawedProblem">
      <parameter name="flaw" type="text" default="none"/>
    </problem>
    <problem id="flawed-sizes" name="Allows a size that it cannot have" n="5" minN="1"
        class="org.talweg.checker.tests.FlawedProblem">
      <parameter name="flaw" type="text" default="needs-two"/>
    </problem>
  </extension>
</plugin>
