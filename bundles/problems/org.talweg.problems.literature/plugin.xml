<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <publication id="oren-1973" authors="S. S. Oren" year="1973"
        title="Self-scaling variable metric algorithms without line search for unconstrained minimization"
        journal="Math. Comp." volume="27" pages="873–885"/>
    <publication id="shanno-1978" authors="D. F. Shanno and K. H. Phua" year="1978"
        title="Numerical comparison of several variable-metric algorithms"
        journal="J. Optim. Theory Appl." volume="25" pages="507–518"/>
    <publication id="al-bayati-2004" authors="A. Y. Al-Bayati, K. K. Abbo and A. M. Abdalah" year="2004"
        title="New hybrid CG algorithm based on PR and FR steps" publisher="University of Mosul"/>
    <publication id="al-bayati-qasim-2007" authors="A. Y. Al-Bayati and A. M. Qasim" year="2007"
        title="A new self scaling PCG algorithm with dynamical retards" publisher="University of Mosul"/>
    <publication id="younis-2008" authors="M. S. Younis" year="2008"
        title="A new restarting criterion for FR-CG method with exact and inexact line searches"
        publisher="University of Mosul"/>
    <publication id="ismael-2013" authors="S. S. Ismael and B. A. Hassan" year="2013"
        title="Development a hybrid conjugate gradient algorithm for solving unconstrained minimization problems"
        publisher="University of Mosul"/>
    <problem id="cube" name="Cube" collection="literature"
        n="2" class="org.talweg.problems.literature.Cube">
      <formula>f = 100 (x₂ − x₁³)² + (1 − x₁)²</formula>
      <description>One pair of extended-white-holst. Start (−1.2, 1); minimum 0 at (1, 1).</description>
      <citation>I. A. R. Moghrabi, “Scaling methods for quasi-Newton methods”.</citation>
    </problem>
    <problem id="box-2d" name="Box two-dimensional" collection="literature"
        n="2" class="org.talweg.problems.literature.Box2d">
      <formula>r_i = exp(−z x₁) − exp(−z x₂) − exp(−z) + exp(−10z), z = i/10, i = 1..10</formula>
      <description>Start (5, 0); minimum 0 at (1, 10). The misprinted formula is repaired.</description>
      <citation>I. A. R. Moghrabi, “Scaling methods for quasi-Newton methods”.</citation>
    </problem>
    <problem id="biggs-exp3" name="Biggs EXP3" collection="literature"
        n="3" class="org.talweg.problems.literature.BiggsExp3">
      <formula>r_i = exp(−z x₁) − x₃ exp(−z x₂) − exp(−z) + 5 exp(−10z), z = i/10, i = 1..10</formula>
      <description>Start (1, 2, 1); minimum 0 at (1, 10, 5). The misprinted formula is repaired.</description>
      <citation>I. A. R. Moghrabi, “Scaling methods for quasi-Newton methods”.</citation>
    </problem>
    <problem id="gulf-weibull" name="Gulf research, as Shanno and Phua order it" collection="literature"
        n="3" class="org.talweg.problems.literature.GulfWeibull">
      <formula>r_i = exp(−|u_i − x₃|^x₂ / x₁) − i/100,  u_i = 25 + (−50 ln(i/100))^(2/3),  i = 1..99</formula>
      <description>
        The problem gulf with x₂ and x₃ exchanged. Start (5, 0.15, 2.5); the paper also uses (250, 0.3, 5) and (100, 3,
        12.5), where f is almost flat. Minimum 0 at (50, 1.5, 25).
      </description>
      <citation publication="shanno-1978"/>
    </problem>
    <problem id="edgar" name="Edgar" collection="literature"
        n="2" class="org.talweg.problems.literature.ExtendedEdgar">
      <formula>f = (a − 2)⁴ + (a − 2)² b² + (b + 1)²,  x = (a, b)</formula>
      <description>Start (1, 0); minimum 0 at (2, −1). The misprinted formula is repaired.</description>
      <citation>A. Y. Al-Bayati and M. M. M. Ali, “New switching algorithm for combining new multi-step CG and self-scaling VM algorithms for nonlinear optimization”.</citation>
    </problem>
    <problem id="extended-edgar" name="Extended Edgar" collection="literature"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.literature.ExtendedEdgar">
      <formula>f = Σ over pairs (a, b) of (a − 2)⁴ + (a − 2)² b² + (b + 1)²</formula>
      <description>Start (1, 0); minimum 0 at (2, −1).</description>
      <citation publication="al-bayati-2004"/>
    </problem>
    <problem id="extended-shallow" name="Extended shallow" collection="literature"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.literature.ExtendedShallow">
      <formula>f = Σ over pairs (a, b) of (a² − b)² + (1 − a)²</formula>
      <description>Rosenbrock's valley with low walls. Start −2; minimum 0 at all 1.</description>
      <citation publication="al-bayati-qasim-2007"/>
    </problem>
    <problem id="strait" name="Strait" collection="literature"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.literature.Strait">
      <formula>f = Σ over pairs (a, b) of (a² − b)² + 100 (1 − a)²</formula>
      <description>The paper gives no start; −2 is our choice. Minimum 0 at all 1.</description>
      <citation>A. Y. Al-Bayati and M. M. M. Ali, “New switching algorithm for combining new multi-step CG and self-scaling VM algorithms for nonlinear optimization”.</citation>
    </problem>
    <problem id="extended-denschna" name="Extended DENSCHNA" collection="literature"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.literature.ExtendedDenschna">
      <formula>f = Σ over pairs (a, b) of a⁴ + (a + b)² + (exp b − 1)²</formula>
      <description>CUTEst's DENSCHNA on each pair. Start 1; minimum 0 at the origin.</description>
    </problem>
    <problem id="extended-denschnc" name="Extended DENSCHNC" collection="literature"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.literature.ExtendedDenschnc">
      <formula>f = Σ over pairs (a, b) of (a² + b² − 2)² + (exp(a − 1) + b³ − 2)²</formula>
      <description>
        Start (2, 3); minimum 0 at all 1, and a local minimum besides. The papers only name it, and this usual form is
        not checked against a source.
      </description>
    </problem>
    <problem id="recipe" name="Recipe" collection="literature"
        n="3" class="org.talweg.problems.literature.ExtendedRecipe">
      <formula>f = (a − 5)² + b² + c²/(a − b)²,  x = (a, b, c)</formula>
      <description>Start (2, 5, 1); minimum 0 at (5, 0, 0), beyond the pole a = b.</description>
      <citation>I. A. R. Moghrabi, “Scaling methods for quasi-Newton methods”.</citation>
    </problem>
    <problem id="extended-recipe" name="Extended recipe" collection="literature"
        n="99" minN="3" class="org.talweg.problems.literature.ExtendedRecipe">
      <formula>f = Σ over triples (a, b, c) of (a − 5)² + b² + c²/(a − b)²</formula>
      <description>
        Start (2, 5, 1); minimum 0 at (5, 0, 0), beyond the pole a = b. Variables beyond the last triple are ignored.
      </description>
      <citation publication="younis-2008"/>
    </problem>
    <problem id="powell-3" name="Powell's function of three variables" collection="literature"
        n="3" class="org.talweg.problems.literature.ExtendedPowell3">
      <formula>f = 3 − 1/(1 + (a − b)²) − sin(πbc/2) − exp(−((a + c)/b − 2)²),  x = (a, b, c)</formula>
      <description>
        Start (0, 1, 2); minimum 0, at all 1 among other points. The misprinted formula is repaired.
      </description>
      <citation>A. Y. Al-Bayati and M. M. M. Ali, “New switching algorithm for combining new multi-step CG and self-scaling VM algorithms for nonlinear optimization”.</citation>
    </problem>
    <problem id="extended-powell-3" name="Extended Powell, three variables" collection="literature"
        n="99" minN="3" class="org.talweg.problems.literature.ExtendedPowell3">
      <formula>f = Σ over triples (a, b, c) of 3 − 1/(1 + (a − b)²) − sin(πbc/2) − exp(−((a + c)/b − 2)²)</formula>
      <description>
        Start (0, 1, 2); minimum 0, at all 1 among other points. Variables beyond the last triple are ignored.
      </description>
      <citation publication="younis-2008"/>
    </problem>
    <problem id="extended-helical-valley" name="Extended helical valley" collection="literature"
        n="99" minN="3" class="org.talweg.problems.literature.ExtendedHelicalValley">
      <formula>
        f = Σ over triples (a, b, c) of 100 ((c − 10θ)² + (√(a² + b²) − 1)²) + c²
        θ = atan(b/a)/2π, plus ½ if a &lt; 0
      </formula>
      <description>
        Start (−1, 0, 0); minimum 0 at (1, 0, 0). Variables beyond the last triple are ignored.
      </description>
      <citation publication="younis-2008"/>
    </problem>
    <problem id="extended-wood" name="Extended Wood" collection="literature"
        n="100" minN="4" multipleOf="4" class="org.talweg.problems.literature.ExtendedWood">
      <formula>
        f = Σ over fours (a, b, c, d) of 100 (b − a²)² + (1 − a)² + 90 (d − c²)² + (1 − c)²
        + 10.1 ((b − 1)² + (d − 1)²) + 19.8 (b − 1)(d − 1)
      </formula>
      <description>Start (−3, −1); minimum 0 at all 1.</description>
      <citation publication="al-bayati-qasim-2007"/>
    </problem>
    <problem id="miele" name="Miele" collection="literature"
        n="4" class="org.talweg.problems.literature.ExtendedMiele">
      <formula>f = (exp a − b)² + 100 (b − c)⁶ + tan⁴(c − d) + a⁸ + (d − 1)²,  x = (a, b, c, d)</formula>
      <description>
        Start (1, 2, 2, 2); minimum 0 at (0, 1, 1, 1), where the Hessian is singular. The misprinted formula is
        repaired.
      </description>
      <citation>I. A. R. Moghrabi, “Scaling methods for quasi-Newton methods”.</citation>
    </problem>
    <problem id="extended-miele" name="Extended Miele" collection="literature"
        n="100" minN="4" multipleOf="4" class="org.talweg.problems.literature.ExtendedMiele">
      <formula>f = Σ over fours (a, b, c, d) of (exp a − b)² + 100 (b − c)⁶ + tan⁴(c − d) + a⁸ + (d − 1)²</formula>
      <description>Start (1, 2, 2, 2); minimum 0 at (0, 1, 1, 1), where the Hessian is singular.</description>
      <citation publication="al-bayati-qasim-2007"/>
    </problem>
    <problem id="cantrell" name="Cantrell" collection="literature"
        n="4" class="org.talweg.problems.literature.ExtendedCantrell">
      <formula>f = (exp a − b)⁴ + 100 (b − c)⁶ + atan⁴(c − d) + a⁸,  x = (a, b, c, d)</formula>
      <description>
        Start (1, 2, 2, 2); minimum 0 at (0, 1, 1, 1), where the Hessian is zero. The misprinted formula is repaired.
      </description>
      <citation>A. Y. Al-Bayati and M. M. M. Ali, “New switching algorithm for combining new multi-step CG and self-scaling VM algorithms for nonlinear optimization”.</citation>
    </problem>
    <problem id="extended-cantrell" name="Extended Cantrell" collection="literature"
        n="100" minN="4" multipleOf="4" class="org.talweg.problems.literature.ExtendedCantrell">
      <formula>f = Σ over fours (a, b, c, d) of (exp a − b)⁴ + 100 (b − c)⁶ + atan⁴(c − d) + a⁸</formula>
      <description>Start (1, 2, 2, 2); minimum 0 at (0, 1, 1, 1), where the Hessian is zero.</description>
      <citation publication="al-bayati-qasim-2007"/>
    </problem>
    <problem id="dixon" name="Dixon" collection="literature"
        n="10" minN="2" class="org.talweg.problems.literature.Dixon">
      <formula>f = (1 − x₁)² + (1 − x_n)² + Σ_{i&lt;n} (x_i² − x_{i+1})²</formula>
      <description>
        Start −1; minimum 0 at all 1. For large n a run may stop on a plateau at f ≈ ½. This is not CUTEst's
        DIXON3DQ.
      </description>
      <citation publication="al-bayati-qasim-2007"/>
    </problem>
    <problem id="cosine" name="Cosine" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.Cosine">
      <formula>f = Σ over neighbours (a, b) of cos(a² − b/2)</formula>
      <description>
        Start 1; minimum −(n − 1), at many points. The papers only name it, and this usual form is not checked against a
        source.
      </description>
    </problem>
    <problem id="fletchcr-andrei" name="FLETCHCR, in Andrei's form" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.FletchcrAndrei">
      <formula>f = Σ over neighbours (a, b) of 100 (b − a + 1 − a²)²</formula>
      <description>
        Start 0; minimum 0, at all 1 among other points. This is not CUTEst's FLETCHCR. The papers only name it, and
        this usual form is not checked against a source.
      </description>
    </problem>
    <problem id="generalized-quartic-2" name="Generalised quartic 2" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.GeneralizedQuartic2">
      <formula>f = (x₁² − 1)² + Σ_{i&gt;1} (x_i² − x_{i−1} − 2)²</formula>
      <description>
        Also called GQ2. Start 1; minimum 0 at x₁ = 1, x_i = √(x_{i−1} + 2). The papers only name it, and this usual
        form is not checked against a source.
      </description>
    </problem>
    <problem id="nonscomp" name="NONSCOMP, without bounds" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.Nonscomp">
      <formula>f = (x₁ − 1)² + Σ_{i&gt;1} 4 (x_i − x_{i−1}²)²</formula>
      <description>
        Start 3; minimum 0 at all 1. The papers only name it, and this usual form is not checked against a source.
      </description>
    </problem>
    <problem id="tridiagonal-white-holst" name="Tridiagonal White and Holst" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.TridiagonalWhiteHolst">
      <formula>f = Σ over neighbours (a, b) of 4 (b − a³)² + (1 − a)²</formula>
      <description>
        Start (−1.2, 1); minimum 0 at all 1. The papers only name it, and this usual form is not checked against a
        source.
      </description>
    </problem>
    <problem id="bdexp" name="BDEXP, without bounds" collection="literature"
        n="100" minN="3" class="org.talweg.problems.literature.Bdexp">
      <formula>f = Σ_{i≤n−2} (x_i + x_{i+1}) exp(−x_{i+2} (x_i + x_{i+1}))</formula>
      <description>
        Unbounded below. From the start 1, f and the gradient fade as x grows. The papers only name it, and this usual
        form is not checked against a source.
      </description>
    </problem>
    <problem id="eg2" name="EG2" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.Eg2">
      <formula>f = Σ_{i&lt;n} sin(x₁ + x_i² − 1) + ½ sin(x_n²)</formula>
      <description>
        Start 1; minimum −(n − ½), among many local minima. The papers only name it, and this usual form is not checked
        against a source.
      </description>
    </problem>
    <problem id="non-diagonal" name="Non-diagonal Rosenbrock" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.NonDiagonal">
      <formula>f = Σ_{i&gt;1} (100 (x₁ − x_i²)² + (1 − x_i)²)</formula>
      <description>Start −1; minimum 0 at all 1. This is not CUTEst's NONDIA.</description>
      <citation publication="younis-2008"/>
    </problem>
    <problem id="oren-power" name="Oren's power function" collection="literature"
        n="20" minN="1" class="org.talweg.problems.literature.OrenPower">
      <formula>f = (Σ i x_i²)²</formula>
      <description>CUTEst's POWER. Start 1; minimum 0 at the origin, where the Hessian is zero.</description>
      <citation publication="oren-1973"/>
    </problem>
    <problem id="wolfe" name="Wolfe" collection="literature"
        n="100" minN="1" class="org.talweg.problems.literature.Wolfe">
      <formula>f = Σ (x_{i−1} − x_i (3 − x_i/2) + 2x_{i+1} − 1)²,  x₀ = x_{n+1} = 0</formula>
      <description>A tridiagonal system of equations. Start −1; minimum 0.</description>
      <citation publication="al-bayati-qasim-2007"/>
    </problem>
    <problem id="mancino" name="Mancino" collection="literature"
        n="10" minN="1" maxN="5000" class="org.talweg.problems.literature.Mancino">
      <formula>r_i = 14n x_i + (i − n/2)³ + Σ_{j≠i} v (sin⁵ ln v + cos⁵ ln v),  v = √(x_j² + i/j)</formula>
      <description>
        Start x_i = −14n r_i(0)/(196n² − 36 (n − 1)²); minimum 0. An evaluation costs n² logarithms, hence the limit on
        n. The paper only names it; this is the usual form, not known to equal CUTEst's MANCINO.
      </description>
      <citation publication="shanno-1978"/>
    </problem>
    <problem id="sum-of-quartics" name="Sum of quartics" collection="literature"
        n="100" minN="1" class="org.talweg.problems.literature.SumOfQuartics">
      <formula>f = Σ (x_i − i)⁴</formula>
      <description>CUTEst's DQRTIC and QUARTC. Start 2; minimum 0 at x_i = i.</description>
      <citation publication="al-bayati-qasim-2007"/>
    </problem>
    <problem id="quartc-andrei" name="QUARTC, in Andrei's form" collection="literature"
        n="100" minN="1" class="org.talweg.problems.literature.QuartcAndrei">
      <formula>f = Σ (x_i − 1)⁴</formula>
      <description>
        Start 2; minimum 0 at all 1. CUTEst's QUARTC is sum-of-quartics. The papers only name it, and this usual form is
        not checked against a source.
      </description>
    </problem>
    <problem id="separable-penalty-1" name="Separable penalty 1" collection="literature"
        n="90" minN="1" class="org.talweg.problems.literature.SeparablePenalty1">
      <formula>f = Σ ((x_i − 1)² + ε (x_i² − ¼)²)</formula>
      <description>
        A guess: the print has “exp” where we read a weight, and gives it no value. Start x_i = i.
      </description>
      <citation>A. Y. Al-Bayati and M. M. M. Ali, “New switching algorithm for combining new multi-step CG and self-scaling VM algorithms for nonlinear optimization”.</citation>
      <parameter name="epsilon" type="real" default="1e-3" range="(0, inf)">The weight ε.</parameter>
    </problem>
    <problem id="separable-penalty-2" name="Separable penalty 2" collection="literature"
        n="30" minN="1" class="org.talweg.problems.literature.SeparablePenalty2">
      <formula>f = Σ (ε (x_i − 1)² + (x_i² − ¼)²)</formula>
      <description>
        A guess: the print has “exp” where we read a weight, and gives it no value. Start x_i = i. Each variable also
        has a local minimum near −½.
      </description>
      <citation>A. Y. Al-Bayati and M. M. M. Ali, “New switching algorithm for combining new multi-step CG and self-scaling VM algorithms for nonlinear optimization”.</citation>
      <parameter name="epsilon" type="real" default="1e-3" range="(0, inf)">The weight ε.</parameter>
    </problem>
    <problem id="exponential-penalty-1" name="Exponential penalty 1" collection="literature"
        n="2" minN="1" class="org.talweg.problems.literature.ExponentialPenalty1">
      <formula>f = Σ ((x_i − 1)² + exp((x_i² − ¼)²))</formula>
      <description>
        A doubtful reading of the print. At its start x_i = i, f overflows for n &gt; 5: give another start there.
      </description>
      <citation publication="al-bayati-2004"/>
    </problem>
    <problem id="exponential-penalty-2" name="Exponential penalty 2" collection="literature"
        n="100" minN="1" class="org.talweg.problems.literature.ExponentialPenalty2">
      <formula>f = Σ (exp((x_i − 1)²) + (x_i² − ¼)²)</formula>
      <description>A doubtful reading of the print. Start (1, 2); minimum 1.151758 n at all 0.69792.</description>
      <citation publication="ismael-2013"/>
    </problem>
    <problem id="tridia" name="TRIDIA" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.Tridia">
      <formula>f = (x₁ − 1)² + Σ_{i&gt;1} i (2x_i − x_{i−1})²</formula>
      <description>CUTEst's TRIDIA, which Moghrabi calls FULL. Start 1; minimum 0 at x_i = 2^(1 − i).</description>
      <citation>I. A. R. Moghrabi, “Scaling methods for quasi-Newton methods”.</citation>
    </problem>
    <problem id="tridia-homogeneous" name="TRIDIA without its first term" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.TridiaHomogeneous">
      <formula>f = Σ_{i&gt;1} i (2x_i − x_{i−1})²</formula>
      <description>Start 1; minimum 0 on a line through the origin. The misprinted formula is repaired.</description>
      <citation>I. A. R. Moghrabi, “Scaling methods for quasi-Newton methods”.</citation>
    </problem>
    <problem id="biggsb1" name="BIGGSB1, without bounds" collection="literature"
        n="100" minN="2" class="org.talweg.problems.literature.Biggsb1">
      <formula>f = (x₁ − 1)² + Σ_{i&lt;n} (x_{i+1} − x_i)² + (1 − x_n)²</formula>
      <description>
        Start 0; minimum 0 at all 1. The papers only name it, and this usual form is not checked against a source.
      </description>
    </problem>
    <problem id="dqdrtic" name="DQDRTIC" collection="literature"
        n="100" minN="3" class="org.talweg.problems.literature.Dqdrtic">
      <formula>f = Σ_{i≤n−2} (x_i² + 100 x_{i+1}² + 100 x_{i+2}²)</formula>
      <description>
        Start 3; minimum 0 at the origin. The papers only name it, and this usual form is not checked against a source.
      </description>
    </problem>
    <problem id="power-andrei" name="POWER, in Andrei's form" collection="literature"
        n="100" minN="1" class="org.talweg.problems.literature.PowerAndrei">
      <formula>f = Σ (i x_i)²</formula>
      <description>
        Start 1; minimum 0 at the origin. CUTEst's POWER is oren-power. The papers only name it, and this usual form is
        not checked against a source.
      </description>
    </problem>
    <problem id="dixmaana" name="Dixon and Maany A" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$A">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = 1,  β = 0,  γ = 0.125,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaanb" name="Dixon and Maany B" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$B">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = 1,  β = 0.0625,  γ = 0.0625,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaanc" name="Dixon and Maany C" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$C">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = 1,  β = 0.125,  γ = 0.125,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaand" name="Dixon and Maany D" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$D">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = 1,  β = 0.26,  γ = 0.26,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaane" name="Dixon and Maany E" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$E">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = i/n,  β = 0,  γ = 0.125,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaanf" name="Dixon and Maany F" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$F">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = i/n,  β = 0.0625,  γ = 0.0625,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaang" name="Dixon and Maany G" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$G">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = i/n,  β = 0.125,  γ = 0.125,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaanh" name="Dixon and Maany H" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$H">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = i/n,  β = 0.26,  γ = 0.26,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaani" name="Dixon and Maany I" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$I">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = (i/n)²,  β = 0,  γ = 0.125,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaanj" name="Dixon and Maany J" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$J">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = (i/n)²,  β = 0.0625,  γ = 0.0625,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaank" name="Dixon and Maany K" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$K">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = (i/n)²,  β = 0.125,  γ = 0.125,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
    <problem id="dixmaanl" name="Dixon and Maany L" collection="literature"
        n="300" minN="3" class="org.talweg.problems.literature.DixonMaany$L">
      <formula>
        f = 1 + Σ w_i x_i² + β Σ_{i&lt;n} x_i² (x_{i+1} + x_{i+1}²)²
        + γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}
        w_i = (i/n)²,  β = 0.26,  γ = 0.26,  m = ⌊n/3⌋
      </formula>
      <description>
        Start 2; minimum 1 at the origin. CUTEst has only n = 3m; rounding m down is our reading.
      </description>
    </problem>
  </extension>
</plugin>
