<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <problem id="formula" name="Formula" collection="your own" class="org.talweg.formula.FormulaProblem">
      <formula>f(x), as you type it</formula>
      <description>
        A function that you type, such as (1 - x)^2 + 100*(y - x^2)^2 or sum(i = 1..n, exp(x[i]) - i*x[i]), with exact
        derivatives. Variables are ordered as they first appear, and x1, x2, … or x[1], x[2], … by index. A formula in n
        needs a size. The start is 0, or the first of 1, 0.5, −1, 2, 10, −10 and 100 if the gradient there is 0 or not
        finite.
      </description>
      <parameter name="f" type="text" required="true">The function to minimise.</parameter>
    </problem>
  </extension>
</plugin>
