<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="lineSearches" name="Line searches" schema="schema/lineSearches.exsd"/>
  <extension-point id="problems" name="Problems" schema="schema/problems.exsd"/>

  <extension point="org.talweg.catalog.solvers">
    <parameterGroup id="org.talweg.restarts">
      <parameter name="period" type="integer" default="0" range="[0, inf)">
        Restart along −g once this many steps have been taken since the last −g, that step included. 0 for never; n is
        a common choice.
      </parameter>
      <parameter name="powell" type="boolean" default="false">
        Restart along −g when |g·g_k| ≥ 0.2 g·g (Powell's test).
      </parameter>
    </parameterGroup>
    <publication id="nocedal-2006" authors="J. Nocedal and S. J. Wright" year="2006"
        title="Numerical Optimization"
        publisher="2nd edition, Springer"/>
  </extension>
</plugin>
