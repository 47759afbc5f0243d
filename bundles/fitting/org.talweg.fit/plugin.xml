<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <problem id="fit" name="Curve fit" collection="your own" class="org.talweg.fit.FitProblem">
      <formula>f = Σ w_i (model_i − response_i)²</formula>
      <description>
        The residual sum of squares of a model on a table, with the settings of talweg fit. The variables are the
        parameters that are not fixed; a bounded one is searched through its logarithm or logit. Give a start to compare
        solvers, since one that is searched for lies near the minimum.
      </description>
      <parameter name="data" type="file" required="true">The table: CSV, text in columns, xlsx or NIST StRD.</parameter>
      <parameter name="model" type="text">A formula such as y = a*exp(-k*x), or the id of a ready-made model.</parameter>
      <parameter name="start" type="text">Such as a=1, k=0.1; for a NIST file also 1 or 2.</parameter>
      <parameter name="x" type="text">The column that x stands for.</parameter>
      <parameter name="y" type="text">The column that y stands for.</parameter>
      <parameter name="fix" type="text">Parameters that keep a value, such as c=0.</parameter>
      <parameter name="positive" type="text">Parameters that cannot be negative.</parameter>
      <parameter name="bounds" type="text">Such as 0&lt;=k&lt;=1, a&gt;=2.</parameter>
      <parameter name="weights" type="text">A column or formula that multiplies each squared residual.</parameter>
      <parameter name="sigma" type="text">A column or formula for each response's standard deviation.</parameter>
      <parameter name="sheet" type="text">A workbook's sheet, by name or number.</parameter>
      <parameter name="decimal" type="choice" choices="point comma">The decimal mark, where the numbers leave doubt.</parameter>
      <parameter name="eliminate" type="boolean" default="false">
        Solve for the unbounded parameters that enter linearly at each point, and search only the others.
      </parameter>
    </problem>
  </extension>
</plugin>
