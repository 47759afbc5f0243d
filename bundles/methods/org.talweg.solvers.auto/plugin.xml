<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="biggs-1971" authors="M. C. Biggs" year="1971"
        title="Minimization algorithms making use of non-quadratic properties of the objective function"
        journal="J. Inst. Math. Appl." volume="8" pages="315–327"/>
    <direction id="auto" name="Automatic choice"
        family="Automatic" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.auto.Automatic">
      <formula>
        n ≤ 200: γI updated by BFGS with every pair, γ = ‖s‖/‖y‖ of the newest; by SR1 where y·Hy &lt; s·y
        n &gt; 200: lbfgs, with memory=30 up to n = 10,000 and memory=10 beyond
        y is scaled by 6 (f_k − f + s·g) / s·y − 2, kept within [1/5, 5]
      </formula>
      <description>
        The default: a good general method that costs the same however f is scaled. It restarts after 100 + 20n steps,
        and ever more rarely from then on. Without a gradient it uses forward differences and a search of its own on
        values, and then Nelder–Mead if differences fail. What it chooses may change between releases, so name a
        method in a study.
      </description>
      <citation publication="liu-1989"/>
      <citation publication="biggs-1971"/>
    </direction>
  </extension>
</plugin>
