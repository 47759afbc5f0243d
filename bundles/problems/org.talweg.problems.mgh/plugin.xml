<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <publication id="more-1981" authors="J. J. Moré, B. S. Garbow and K. E. Hillstrom" year="1981"
        title="Testing unconstrained optimization software" journal="ACM Trans. Math. Software" volume="7" pages="17–41"/>
    <problem id="rosenbrock" name="Rosenbrock" collection="mgh" n="2"
        class="org.talweg.problems.mgh.ExtendedRosenbrock">
      <formula>
        f = 100 (x₂ − x₁²)² + (1 − x₁)²
      </formula>
      <description>A curved valley. Start (−1.2, 1); minimum 0 at (1, 1).</description>
      <citation publication="more-1981">problem 1</citation>
    </problem>
    <problem id="freudenstein-roth" name="Freudenstein and Roth" collection="mgh" n="2"
        class="org.talweg.problems.mgh.FreudensteinRoth">
      <formula>
        r₁ = −13 + x₁ + ((5 − x₂) x₂ − 2) x₂
        r₂ = −29 + x₁ + ((x₂ + 1) x₂ − 14) x₂
      </formula>
      <description>Minimum 0 at (5, 4). From (0.5, −2) most methods reach the local minimum 48.984.</description>
      <citation publication="more-1981">problem 2</citation>
    </problem>
    <problem id="powell-badly-scaled" name="Powell badly scaled" collection="mgh" n="2"
        class="org.talweg.problems.mgh.PowellBadlyScaled">
      <formula>
        r₁ = 10⁴ x₁ x₂ − 1
        r₂ = exp(−x₁) + exp(−x₂) − 1.0001
      </formula>
      <description>Start (0, 1); minimum 0 near (1.098e-5, 9.106).</description>
      <citation publication="more-1981">problem 3</citation>
    </problem>
    <problem id="brown-badly-scaled" name="Brown badly scaled" collection="mgh" n="2"
        class="org.talweg.problems.mgh.BrownBadlyScaled">
      <formula>
        r = (x₁ − 10⁶, x₂ − 2·10⁻⁶, x₁ x₂ − 2)
      </formula>
      <description>Start (1, 1); minimum 0 at (1e6, 2e-6).</description>
      <citation publication="more-1981">problem 4</citation>
    </problem>
    <problem id="beale" name="Beale" collection="mgh" n="2"
        class="org.talweg.problems.mgh.Beale">
      <formula>
        r_i = y_i − x₁ (1 − x₂^i),  y = (1.5, 2.25, 2.625)
      </formula>
      <description>Start (1, 1); minimum 0 at (3, 0.5).</description>
      <citation publication="more-1981">problem 5</citation>
    </problem>
    <problem id="jennrich-sampson" name="Jennrich and Sampson" collection="mgh" n="2"
        class="org.talweg.problems.mgh.JennrichSampson">
      <formula>
        r_i = 2 + 2i − exp(i x₁) − exp(i x₂)
      </formula>
      <description>Start (0.3, 0.4); minimum 124.362 for m = 10.</description>
      <citation publication="more-1981">problem 6</citation>
      <parameter name="m" type="integer" default="10" range="[2, inf)">The number of residuals.</parameter>
    </problem>
    <problem id="helical-valley" name="Helical valley" collection="mgh" n="3"
        class="org.talweg.problems.mgh.HelicalValley">
      <formula>
        r = (10 (x₃ − 10θ), 10 (√(x₁² + x₂²) − 1), x₃)
        θ = atan(x₂/x₁) / 2π, plus ½ if x₁ &lt; 0
      </formula>
      <description>Start (−1, 0, 0); minimum 0 at (1, 0, 0).</description>
      <citation publication="more-1981">problem 7</citation>
    </problem>
    <problem id="bard" name="Bard" collection="mgh" n="3"
        class="org.talweg.problems.mgh.Bard">
      <formula>
        r_i = y_i − x₁ − i / ((16 − i) x₂ + min(i, 16 − i) x₃)
      </formula>
      <description>A fit to 15 values. Start (1, 1, 1); minimum 8.21488e-3.</description>
      <citation publication="more-1981">problem 8</citation>
    </problem>
    <problem id="gaussian" name="Gaussian" collection="mgh" n="3"
        class="org.talweg.problems.mgh.Gaussian">
      <formula>
        r_i = x₁ exp(−x₂ (t − x₃)²/2) − y_i,  t = (8 − i)/2
      </formula>
      <description>A fit to 15 values. Start (0.4, 1, 0); minimum 1.12793e-8.</description>
      <citation publication="more-1981">problem 9</citation>
    </problem>
    <problem id="meyer" name="Meyer" collection="mgh" n="3"
        class="org.talweg.problems.mgh.Meyer">
      <formula>
        r_i = x₁ exp(x₂ / (t + x₃)) − y_i,  t = 45 + 5i
      </formula>
      <description>A very badly scaled fit to 16 values. Start (0.02, 4000, 250); minimum 87.9459, where rounding alone keeps the gradient near 1e-4.</description>
      <citation publication="more-1981">problem 10</citation>
    </problem>
    <problem id="gulf" name="Gulf research and development" collection="mgh" n="3"
        class="org.talweg.problems.mgh.Gulf">
      <formula>
        r_i = exp(−|y − x₂|^x₃ / x₁) − t,  t = i/100,  y = 25 + (−50 ln t)^(2/3)
      </formula>
      <description>Start (5, 2.5, 0.15); minimum 0 at (50, 25, 1.5). The minus sign in y − x₂ is misprinted in the paper.</description>
      <citation publication="more-1981">problem 11</citation>
      <parameter name="m" type="integer" default="99" range="[3, 100]">The number of residuals.</parameter>
    </problem>
    <problem id="box-3d" name="Box three-dimensional" collection="mgh" n="3"
        class="org.talweg.problems.mgh.Box3d">
      <formula>
        r_i = exp(−t x₁) − exp(−t x₂) − x₃ (exp(−t) − exp(−10t)),  t = i/10
      </formula>
      <description>Start (0, 10, 20); minimum 0 at (1, 10, 1), among other places.</description>
      <citation publication="more-1981">problem 12</citation>
      <parameter name="m" type="integer" default="10" range="[3, inf)">The number of residuals.</parameter>
    </problem>
    <problem id="powell-singular" name="Powell singular" collection="mgh" n="4"
        class="org.talweg.problems.mgh.ExtendedPowellSingular">
      <formula>
        f = (x₁ + 10x₂)² + 5 (x₃ − x₄)² + (x₂ − 2x₃)⁴ + 10 (x₁ − x₄)⁴
      </formula>
      <description>Start (3, −1, 0, 1); minimum 0 at the origin, where the Hessian is singular.</description>
      <citation publication="more-1981">problem 13</citation>
    </problem>
    <problem id="wood" name="Wood" collection="mgh" n="4"
        class="org.talweg.problems.mgh.Wood">
      <formula>
        f = 100 (x₂ − x₁²)² + (1 − x₁)² + 90 (x₄ − x₃²)² + (1 − x₃)²
        + 10 (x₂ + x₄ − 2)² + (x₂ − x₄)²/10
      </formula>
      <description>Start (−3, −1, −3, −1); minimum 0 at (1, 1, 1, 1).</description>
      <citation publication="more-1981">problem 14</citation>
    </problem>
    <problem id="kowalik-osborne" name="Kowalik and Osborne" collection="mgh" n="4"
        class="org.talweg.problems.mgh.KowalikOsborne">
      <formula>
        r_i = y_i − x₁ (u_i² + u_i x₂) / (u_i² + u_i x₃ + x₄)
      </formula>
      <description>A fit to 11 values. Start (0.25, 0.39, 0.415, 0.39); minimum 3.07506e-4.</description>
      <citation publication="more-1981">problem 15</citation>
    </problem>
    <problem id="brown-dennis" name="Brown and Dennis" collection="mgh" n="4"
        class="org.talweg.problems.mgh.BrownDennis">
      <formula>
        r_i = (x₁ + t x₂ − exp t)² + (x₃ + x₄ sin t − cos t)²,  t = i/5
      </formula>
      <description>Large residuals. Start (25, 5, −5, −1); minimum 85822.2 for m = 20.</description>
      <citation publication="more-1981">problem 16</citation>
      <parameter name="m" type="integer" default="20" range="[4, inf)">The number of residuals.</parameter>
    </problem>
    <problem id="osborne-1" name="Osborne 1" collection="mgh" n="5"
        class="org.talweg.problems.mgh.Osborne1">
      <formula>
        r_i = y_i − x₁ − x₂ exp(−t x₄) − x₃ exp(−t x₅),  t = 10 (i − 1)
      </formula>
      <description>A fit to 33 values. Start (0.5, 1.5, −1, 0.01, 0.02); minimum 5.46489e-5.</description>
      <citation publication="more-1981">problem 17</citation>
    </problem>
    <problem id="biggs-exp6" name="Biggs EXP6" collection="mgh" n="6"
        class="org.talweg.problems.mgh.BiggsExp6">
      <formula>
        r_i = x₃ exp(−t x₁) − x₄ exp(−t x₂) + x₆ exp(−t x₅) − y,  t = i/10
        y = exp(−t) − 5 exp(−10t) + 3 exp(−4t)
      </formula>
      <description>Minimum 0 at (1, 10, 1, 5, 4, 3). From (1, 2, 1, 1, 1, 1) many methods stop at a saddle point with f = 5.65565e-3.</description>
      <citation publication="more-1981">problem 18</citation>
      <parameter name="m" type="integer" default="13" range="[6, inf)">The number of residuals.</parameter>
    </problem>
    <problem id="osborne-2" name="Osborne 2" collection="mgh" n="11"
        class="org.talweg.problems.mgh.Osborne2">
      <formula>
        r_i = y_i − x₁ exp(−t x₅) − Σ_{k=2..4} x_k exp(−(t − x_{k+7})² x_{k+4}),  t = (i − 1)/10
      </formula>
      <description>A decay and three peaks, fitted to 65 values. Minimum 4.01377e-2.</description>
      <citation publication="more-1981">problem 19</citation>
    </problem>
    <problem id="watson" name="Watson" collection="mgh" n="9" minN="2" maxN="31"
        class="org.talweg.problems.mgh.Watson">
      <formula>
        r_i = p′(t) − p(t)² − 1 for i ≤ 29,  t = i/29,  p(t) = Σ x_j t^(j−1)
        r₃₀ = x₁,  r₃₁ = x₂ − x₁² − 1
      </formula>
      <description>Ever worse conditioned as n grows. Start 0; minimum 1.39976e-6 for n = 9.</description>
      <citation publication="more-1981">problem 20</citation>
    </problem>
    <problem id="extended-rosenbrock" name="Extended Rosenbrock" collection="mgh" n="10" minN="2" multipleOf="2"
        class="org.talweg.problems.mgh.ExtendedRosenbrock">
      <formula>
        f = Σ over pairs (a, b) of 100 (b − a²)² + (1 − a)²
      </formula>
      <description>Start (−1.2, 1) repeated; minimum 0 at all ones.</description>
      <citation publication="more-1981">problem 21</citation>
    </problem>
    <problem id="extended-powell-singular" name="Extended Powell singular" collection="mgh" n="12" minN="4" multipleOf="4"
        class="org.talweg.problems.mgh.ExtendedPowellSingular">
      <formula>
        f = Σ over fours (a, b, c, d) of (a + 10b)² + 5 (c − d)² + (b − 2c)⁴ + 10 (a − d)⁴
      </formula>
      <description>Start (3, −1, 0, 1) repeated; minimum 0 at the origin.</description>
      <citation publication="more-1981">problem 22</citation>
    </problem>
    <problem id="penalty-1" name="Penalty I" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.Penalty1">
      <formula>
        f = 10⁻⁵ Σ (x_j − 1)² + (Σ x_j² − ¼)²
      </formula>
      <description>Start x_j = j; minimum 7.08765e-5 for n = 10.</description>
      <citation publication="more-1981">problem 23</citation>
    </problem>
    <problem id="penalty-2" name="Penalty II" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.Penalty2">
      <formula>
        f = (x₁ − 0.2)² + (Σ (n − j + 1) x_j² − 1)²
        + 10⁻⁵ Σ_{j≥2} [(E(x_j) + E(x_{j−1}) − E(j) − E(j − 1))² + (E(x_j) − E(−1))²],  E(z) = exp(z/10)
      </formula>
      <description>Start 0.5; minimum 2.93661e-4 for n = 10. Beyond n ≈ 3500, f overflows double precision everywhere near the start.</description>
      <citation publication="more-1981">problem 24</citation>
    </problem>
    <problem id="variably-dimensioned" name="Variably dimensioned" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.VariablyDimensioned">
      <formula>
        f = Σ (x_j − 1)² + s² + s⁴,  s = Σ j (x_j − 1)
      </formula>
      <description>Start x_j = 1 − j/n; minimum 0 at all ones.</description>
      <citation publication="more-1981">problem 25</citation>
    </problem>
    <problem id="trigonometric" name="Trigonometric" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.Trigonometric">
      <formula>
        r_i = n − Σ cos x_j + i (1 − cos x_i) − sin x_i
      </formula>
      <description>Start 1/n; minimum 0. For n = 10 methods often end at the local minimum 2.79506e-5.</description>
      <citation publication="more-1981">problem 26</citation>
    </problem>
    <problem id="brown-almost-linear" name="Brown almost-linear" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.BrownAlmostLinear">
      <formula>
        r_i = x_i + Σ x_j − (n + 1) for i &lt; n,  r_n = Π x_j − 1
      </formula>
      <description>Start 0.5; minimum 0 at all ones, among other places.</description>
      <citation publication="more-1981">problem 27</citation>
    </problem>
    <problem id="discrete-boundary-value" name="Discrete boundary value" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.DiscreteBoundaryValue">
      <formula>
        r_i = 2x_i − x_{i−1} − x_{i+1} + h² (x_i + t_i + 1)³/2
        h = 1/(n + 1),  t_i = i h,  x₀ = x_{n+1} = 0
      </formula>
      <description>Start x_j = t_j (t_j − 1); minimum 0.</description>
      <citation publication="more-1981">problem 28</citation>
    </problem>
    <problem id="discrete-integral-equation" name="Discrete integral equation" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.DiscreteIntegralEquation">
      <formula>
        r_i = x_i + (h/2) [(1 − t_i) Σ_{j≤i} t_j c_j + t_i Σ_{j&gt;i} (1 − t_j) c_j]
        c_j = (x_j + t_j + 1)³,  h = 1/(n + 1),  t_i = i h
      </formula>
      <description>Start x_j = t_j (t_j − 1); minimum 0.</description>
      <citation publication="more-1981">problem 29</citation>
    </problem>
    <problem id="broyden-tridiagonal" name="Broyden tridiagonal" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.BroydenTridiagonal">
      <formula>
        r_i = (3 − 2x_i) x_i − x_{i−1} − 2x_{i+1} + 1,  x₀ = x_{n+1} = 0
      </formula>
      <description>Start −1; minimum 0.</description>
      <citation publication="more-1981">problem 30</citation>
    </problem>
    <problem id="broyden-banded" name="Broyden banded" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.BroydenBanded">
      <formula>
        r_i = x_i (2 + 5x_i²) + 1 − Σ x_j (1 + x_j), over j ≠ i from i − 5 to i + 1
      </formula>
      <description>Start −1; minimum 0.</description>
      <citation publication="more-1981">problem 31</citation>
    </problem>
    <problem id="linear-full-rank" name="Linear function, full rank" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.LinearFullRank">
      <formula>
        r_i = x_i − s for i ≤ n, and −s beyond,  s = (2/m) Σ x_j + 1
      </formula>
      <description>Start 1; minimum m − n at all −1. Needs m ≥ n.</description>
      <citation publication="more-1981">problem 32</citation>
      <parameter name="m" type="integer" default="2n" range="[1, inf)">The number of residuals.</parameter>
    </problem>
    <problem id="linear-rank-1" name="Linear function, rank 1" collection="mgh" n="10" minN="1"
        class="org.talweg.problems.mgh.LinearRank1">
      <formula>
        r_i = i Σ j x_j − 1
      </formula>
      <description>Start 1; minimum m (m − 1) / (2 (2m + 1)) on a hyperplane. Needs m ≥ n.</description>
      <citation publication="more-1981">problem 33</citation>
      <parameter name="m" type="integer" default="2n" range="[1, inf)">The number of residuals.</parameter>
    </problem>
    <problem id="linear-rank-1-zero" name="Linear function, rank 1 with zero columns and rows" collection="mgh" n="10" minN="3"
        class="org.talweg.problems.mgh.LinearRank1Zero">
      <formula>
        r₁ = r_m = −1, otherwise r_i = (i − 1) Σ_{j=2..n−1} j x_j − 1
      </formula>
      <description>Start 1; minimum (m² + 3m − 6) / (2 (2m − 3)) on a hyperplane. Needs m ≥ n.</description>
      <citation publication="more-1981">problem 34</citation>
      <parameter name="m" type="integer" default="2n" range="[3, inf)">The number of residuals.</parameter>
    </problem>
    <problem id="chebyquad" name="Chebyquad" collection="mgh" n="8" minN="1"
        class="org.talweg.problems.mgh.Chebyquad">
      <formula>
        r_i = (1/n) Σ_j T_i(2x_j − 1) − ∫₀¹ T_i(2x − 1) dx,  T_i the Chebyshev polynomials
      </formula>
      <description>Nodes for equal-weight quadrature. Start x_j = j/(n + 1); minimum 3.51687e-3 for n = m = 8. Needs m ≥ n; an evaluation costs n·m.</description>
      <citation publication="more-1981">problem 35</citation>
      <parameter name="m" type="integer" default="n" range="[1, inf)">The number of residuals.</parameter>
    </problem>
  </extension>
</plugin>
