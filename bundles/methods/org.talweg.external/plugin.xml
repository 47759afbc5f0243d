<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <source settings="external." class="org.talweg.external.ProgramSource"/>
    <publication id="virtanen-2020" authors="P. Virtanen and others" year="2020"
        title="SciPy 1.0: fundamental algorithms for scientific computing in Python"
        journal="Nature Methods" volume="17" pages="261–272"/>
    <solver id="scipy-bfgs" name="SciPy's BFGS"
        family="SciPy"
        class="org.talweg.external.SciPySolver" availability="org.talweg.external.Pythons">
      <formula>scipy.optimize.minimize(method="BFGS")</formula>
      <description>
        Runs in Python. SciPy's own stopping tests are off, so that the referee alone ends the run.
        It updates by products of n×n matrices, so a step costs O(n³).
      </description>
      <citation publication="virtanen-2020"/>
      <constant name="method">BFGS</constant>
    </solver>
    <solver id="scipy-lbfgsb" name="SciPy's L-BFGS-B"
        family="SciPy"
        class="org.talweg.external.SciPySolver" availability="org.talweg.external.Pythons">
      <formula>scipy.optimize.minimize(method="L-BFGS-B")</formula>
      <description>
        Runs in Python. SciPy's own stopping tests are off, so that the referee alone ends the run. No bounds are set.
      </description>
      <citation publication="virtanen-2020"/>
      <constant name="method">L-BFGS-B</constant>
      <parameter name="memory" type="integer" default="10" range="[1, inf)">
        The number of pairs (s, y) that are kept; SciPy's maxcor.
      </parameter>
    </solver>
    <solver id="scipy-cg" name="SciPy's conjugate gradients"
        family="SciPy"
        class="org.talweg.external.SciPySolver" availability="org.talweg.external.Pythons">
      <formula>scipy.optimize.minimize(method="CG")</formula>
      <description>
        Runs in Python. SciPy's own stopping tests are off, so that the referee alone ends the run.
        Its β is Polak and Ribière's, cut off at 0.
      </description>
      <citation publication="virtanen-2020"/>
      <constant name="method">CG</constant>
    </solver>
    <solver id="scipy-nelder-mead" name="SciPy's Nelder–Mead"
        family="SciPy" needs="values"
        class="org.talweg.external.SciPySolver" availability="org.talweg.external.Pythons">
      <formula>scipy.optimize.minimize(method="Nelder-Mead")</formula>
      <description>
        Runs in Python until the simplex is as small as the region tolerance. A simplex can close on a point that is no
        minimum, so 2n more evaluations, which are ours, must then find no lower neighbour along an axis.
      </description>
      <citation publication="virtanen-2020"/>
      <constant name="method">Nelder-Mead</constant>
      <parameter name="adaptive" type="boolean" default="false">
        Whether the coefficients are Gao and Han's, which depend on n.
      </parameter>
    </solver>
  </extension>
  <extension point="org.talweg.catalog.problems">
    <source settings="external." class="org.talweg.external.ProgramSource"/>
  </extension>
</plugin>
