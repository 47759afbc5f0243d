<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="barzilai-1988" authors="J. Barzilai and J. M. Borwein" year="1988"
        title="Two-point step size gradient methods"
        journal="IMA J. Numer. Anal." volume="8" pages="141–148"/>
    <publication id="raydan-1997" authors="M. Raydan" year="1997"
        title="The Barzilai and Borwein gradient method for the large scale unconstrained minimization problem"
        journal="SIAM J. Optim." volume="7" pages="26–33"/>
    <direction id="barzilai-borwein" name="Barzilai–Borwein"
        family="Gradient" lineSearch="nonmonotone-gll first=natural"
        class="org.talweg.solvers.gradient.BarzilaiBorwein">
      <formula>d = −λg,  λ = s·s / s·y (long) or s·y / y·y (short)</formula>
      <description>
        The spectral gradient method, made global by a non-monotone search as Raydan does. Where s·y ≤ 0 it restarts,
        and the search chooses the length; Raydan takes it from ‖g‖, and backtracks by interpolation.
      </description>
      <citation publication="barzilai-1988"/>
      <citation publication="raydan-1997"/>
      <parameter name="variant" type="choice" choices="long short" default="long">Which of the two steps.</parameter>
    </direction>
    <direction id="gradient-retards" name="Gradient method with retards"
        family="Gradient"
        lineSearch="retard-cut window=${window} cut=${delta} margin=${gamma} first=unit"
        class="org.talweg.solvers.gradient.RetardedGradient">
      <formula>
        d = −λg,  λ = s·s / s·y
        At the start and if s·y ≤ 0: λ = 1/max(1, min(1/epsilon, ‖g‖))
      </formula>
      <description>
        Barzilai and Borwein's step with a non-monotone test; the rival of pcg-retards. The print renews λ only after an
        uncut step and d only every n steps, which overflows; we renew both at every step. The rule for s·y ≤ 0 is ours,
        and gamma is not printed for this method.
      </description>
      <citation publication="al-bayati-qasim-2007"/>
      <parameter name="epsilon" type="real" default="0.05" range="(0, 1]">The least first λ.</parameter>
      <use group="org.talweg.threeterm.retards"/>
    </direction>
  </extension>
</plugin>
