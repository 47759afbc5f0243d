<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <publication id="andrei-2008" authors="N. Andrei" year="2008"
        title="An unconstrained optimization test functions collection"
        journal="Advanced Modeling and Optimization" volume="10" pages="147–161"/>
    <problem id="extended-freudenstein-roth" name="Extended Freudenstein and Roth" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedFreudensteinRoth">
      <formula>f = Σ over pairs (a, b) of (−13 + a + ((5 − b) b − 2) b)² + (−29 + a + ((b + 1) b − 14) b)²</formula>
      <description>
        Minimum 0 at (5, 4). From (0.5, −2) most methods reach a local minimum, 48.98425 a pair.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-white-holst" name="Extended White and Holst" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedWhiteHolst">
      <formula>f = Σ over pairs (a, b) of 100 (b − a³)² + (1 − a)²</formula>
      <description>Also called the extended cube. Start (−1.2, 1); minimum 0 at all 1.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-beale" name="Extended Beale" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedBeale">
      <formula>f = Σ over pairs (a, b) of (1.5 − a (1 − b))² + (2.25 − a (1 − b²))² + (2.625 − a (1 − b³))²</formula>
      <description>Start (1, 0.8); minimum 0 at (3, 0.5).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-tridiagonal-1" name="Extended tridiagonal 1" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedTridiagonal1">
      <formula>f = Σ over pairs (a, b) of (a + b − 3)² + (a − b + 1)⁴</formula>
      <description>Start 2; minimum 0 at (1, 2), where the Hessian is singular.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-tet" name="Extended three exponential terms" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedTet">
      <formula>f = Σ over pairs (a, b) of exp(a + 3b − 0.1) + exp(a − 3b − 0.1) + exp(−a − 0.1)</formula>
      <description>Start 0.1; minimum n √2 exp(−0.1) at (−½ ln 2, 0).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-4" name="Diagonal 4" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.Diagonal4">
      <formula>f = Σ over pairs (a, b) of (a² + 100 b²)/2</formula>
      <description>A quadratic with two eigenvalues. Start 1; minimum 0 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-himmelblau" name="Extended Himmelblau" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedHimmelblau">
      <formula>f = Σ over pairs (a, b) of (a² + b − 11)² + (a + b² − 7)²</formula>
      <description>Start 1; minimum 0 at (3, 2) and at three other points.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-psc1" name="Extended PSC1" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedPsc1">
      <formula>f = Σ over pairs (a, b) of (a² + b² + ab)² + sin² a + cos² b</formula>
      <description>Also listed as SINCOS. Start (3, 0.1); minimum 0.773199 a pair.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-bd1" name="Extended block diagonal 1" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedBd1">
      <formula>f = Σ over pairs (a, b) of (a² + b² − 2)² + (exp(a − 1) − b)²</formula>
      <description>Start 0.1; minimum 0 at all 1.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-maratos" name="Extended Maratos" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedMaratos">
      <formula>f = Σ over pairs (a, b) of a + 100 (a² + b² − 1)²</formula>
      <description>A circular valley. Start (1.1, 0.1); minimum −1.000624 a pair, near (−1, 0).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-cliff" name="Extended cliff" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedCliff">
      <formula>f = Σ over pairs (a, b) of ((a − 3)/100)² − (a − b) + exp(20 (a − b))</formula>
      <description>Start (0, −1), high on the cliff; minimum n (1 + ln 20)/40.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-hiebert" name="Extended Hiebert" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedHiebert">
      <formula>f = Σ over pairs (a, b) of (a − 10)² + (ab − 50000)²</formula>
      <description>Badly scaled. Start 0; minimum 0 at (10, 5000).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-ep1" name="Extended quadratic exponential EP1" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedEp1">
      <formula>f = Σ over pairs (a, b) of (exp(a − b) − 5)² + (a − b)² (a − b − 11)²</formula>
      <description>Only a − b matters. Start 1.5; minimum 15.8635 a pair.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-denschnb" name="Extended DENSCHNB" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedDenschnb">
      <formula>f = Σ over pairs (a, b) of (a − 2)² + (a − 2)² b² + (b + 1)²</formula>
      <description>Start 1; minimum 0 at (2, −1).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-denschnf" name="Extended DENSCHNF" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedDenschnf">
      <formula>f = Σ over pairs (a, b) of (2 (a + b)² + (a − b)² − 8)² + (5a² + (b − 3)² − 9)²</formula>
      <description>Start (2, 0); minimum 0, at all 1 among other points.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-himmelbg" name="Extended HIMMELBG" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedHimmelbg">
      <formula>f = Σ over pairs (a, b) of (2a² + 3b²) exp(−a − b)</formula>
      <description>Minimum 0 at the origin, but from the start 1.5 runs approach 0 by going to infinity.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-himmelh" name="Extended HIMMELH" collection="andrei"
        n="100" minN="2" multipleOf="2" class="org.talweg.problems.andrei.ExtendedHimmelh">
      <formula>f = Σ over pairs (a, b) of −3a − 2b + 2 + a³ + b²</formula>
      <description>Unbounded below. Start 1.5; local minimum −n/2 at all 1.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="generalized-rosenbrock" name="Generalised Rosenbrock" collection="andrei"
        n="100" minN="2" class="org.talweg.problems.andrei.GeneralizedRosenbrock">
      <formula>f = Σ over neighbours (a, b) of 100 (b − a²)² + (1 − a)²</formula>
      <description>
        The chained valley. Start (−1.2, 1); minimum 0 at all 1. For n ≥ 4 there is a local minimum near x₁ = −1.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="generalized-white-holst" name="Generalised White and Holst" collection="andrei"
        n="100" minN="2" class="org.talweg.problems.andrei.GeneralizedWhiteHolst">
      <formula>f = Σ over neighbours (a, b) of 100 (b − a³)² + (1 − a)²</formula>
      <description>Start (−1.2, 1); minimum 0 at all 1.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="generalized-tridiagonal-1" name="Generalised tridiagonal 1" collection="andrei"
        n="100" minN="2" class="org.talweg.problems.andrei.GeneralizedTridiagonal1">
      <formula>f = Σ over neighbours (a, b) of (a + b − 3)² + (a − b + 1)⁴</formula>
      <description>Convex, with no closed form for the minimum. Start 2.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-tridiagonal-2" name="Extended tridiagonal 2" collection="andrei"
        n="100" minN="2" class="org.talweg.problems.andrei.ExtendedTridiagonal2">
      <formula>f = Σ over neighbours (a, b) of (ab − 1)² + 0.1 (a + 1)(b + 1)</formula>
      <description>Unbounded below; the start 1 is near a local minimum.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="generalized-psc1" name="Generalised PSC1" collection="andrei"
        n="100" minN="2" class="org.talweg.problems.andrei.GeneralizedPsc1">
      <formula>f = Σ over neighbours (a, b) of (a² + b² + ab)² + sin² a + cos² a</formula>
      <description>
        Start (3, 0.1); minimum n − 1 at the origin. The last two terms add up to 1; a variant has cos² b, which may be
        what was meant.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="generalized-quartic" name="Generalised quartic" collection="andrei"
        n="100" minN="2" class="org.talweg.problems.andrei.GeneralizedQuartic">
      <formula>f = Σ over neighbours (a, b) of a² + (b + a²)²</formula>
      <description>Also called GQ1. Start 1; minimum 0 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="sine" name="Sine" collection="andrei"
        n="100" minN="2" class="org.talweg.problems.andrei.Sine">
      <formula>f = Σ over neighbours (a, b) of sin(a² − b/2)</formula>
      <description>Start 1; minimum −(n − 1), at many points.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="raydan-1" name="Raydan 1" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Raydan1">
      <formula>f = Σ (i/10)(exp x_i − x_i)</formula>
      <description>Start 1; minimum n (n + 1)/20 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="raydan-2" name="Raydan 2" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Raydan2">
      <formula>f = Σ (exp x_i − x_i)</formula>
      <description>Start 1; minimum n at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-1" name="Diagonal 1" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal1">
      <formula>f = Σ (exp x_i − i x_i)</formula>
      <description>Start 1/n; minimum at x_i = ln i.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-2" name="Diagonal 2" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal2">
      <formula>f = Σ (exp x_i − x_i/i)</formula>
      <description>Start x_i = 1/i; minimum at x_i = −ln i.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-3" name="Diagonal 3" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal3">
      <formula>f = Σ (exp x_i − i sin x_i)</formula>
      <description>
        Start 1. The many local minima fall towards −n (n + 1)/2 as x → −∞; none is the lowest.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="hager" name="Hager" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Hager">
      <formula>f = Σ (exp x_i − √i x_i)</formula>
      <description>Start 1; minimum at x_i = ½ ln i.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-5" name="Diagonal 5" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal5">
      <formula>f = Σ ln(exp x_i + exp(−x_i))</formula>
      <description>Start 1.1; minimum n ln 2 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-6" name="Diagonal 6" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal6">
      <formula>f = Σ (exp x_i + 1 − x_i)</formula>
      <description>
        This is raydan-2 plus n; a variant has exp(−x) − (1 − x). Start 1; minimum 2n at the origin.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-7" name="Diagonal 7" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal7">
      <formula>f = Σ (exp x_i − 2x_i − x_i²)</formula>
      <description>Unbounded below. Start 1; local minimum at all 1.67835.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-8" name="Diagonal 8" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal8">
      <formula>f = Σ (x_i exp x_i − 2x_i − x_i²)</formula>
      <description>Unbounded below. Start 1; local minimum −n (ln 2)² at all ln 2.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-penalty" name="Extended penalty" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.ExtendedPenalty">
      <formula>f = Σ_{i&lt;n} (x_i − 1)² + (Σ x_j² − ¼)²</formula>
      <description>
        Start x_i = i. At the minimum x_n = 0 and the others are equal. Variants take ¼ from each x_j², or run the first
        sum to n.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-trigonometric" name="Extended trigonometric" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.ExtendedTrigonometric">
      <formula>f = Σ (n − Σ_j cos x_j + i (1 − cos x_i) − sin x_i)²</formula>
      <description>
        The problem trigonometric from the start 0.2. Minimum 0 at the origin; there are local minima just above it.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="perturbed-quadratic" name="Perturbed quadratic" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.PerturbedQuadratic">
      <formula>f = Σ i x_i² + (Σ x_i)²/100</formula>
      <description>Start 0.5; minimum 0 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="perturbed-quadratic-diagonal" name="Perturbed quadratic diagonal" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.PerturbedQuadraticDiagonal">
      <formula>f = (Σ x_i)² + Σ (i/100) x_i²</formula>
      <description>Start 0.5; minimum 0 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="partial-perturbed-quadratic" name="Partial perturbed quadratic" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.PartialPerturbedQuadratic">
      <formula>f = x₁² + Σ (i x_i² + S_i²/100),  S_i = x₁ + … + x_i</formula>
      <description>Start 0.5; minimum 0 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="almost-perturbed-quadratic" name="Almost perturbed quadratic" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.AlmostPerturbedQuadratic">
      <formula>f = Σ i x_i² + (x₁ + x_n)²/100</formula>
      <description>Start 0.5; minimum 0 at the origin. A variant adds the last term n times.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="perturbed-tridiagonal-quadratic" name="Perturbed tridiagonal quadratic" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.PerturbedTridiagonalQuadratic">
      <formula>f = x₁² + Σ_{1&lt;i&lt;n} (i x_i² + (x_{i−1} + x_i + x_{i+1})²)</formula>
      <description>Start 0.5; minimum 0 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="generalized-tridiagonal-2" name="Generalised tridiagonal 2" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.GeneralizedTridiagonal2">
      <formula>f = Σ ((5 − 3x_i − x_i²) x_i − x_{i−1} − 3x_{i+1} + 1)²,  x₀ = x_{n+1} = 0</formula>
      <description>
        Start −1. The minimum is 0 at every n, since the cubic terms force a root.
      </description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="quadratic-qf1" name="Quadratic QF1" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.QuadraticQf1">
      <formula>f = ½ Σ i x_i² − x_n</formula>
      <description>Start 1; minimum −1/(2n) at (0, …, 0, 1/n).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="quadratic-qf2" name="Quadratic QF2" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.QuadraticQf2">
      <formula>f = ½ Σ i (x_i² − 1)² − x_n</formula>
      <description>A quartic, despite its name. Start 0.5; minimum about −1 − 1/(8n).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-qp1" name="Extended quadratic penalty QP1" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.ExtendedQp1">
      <formula>f = Σ_{i&lt;n} (x_i² − 2)² + (Σ x_j² − ½)²</formula>
      <description>Start 1; for n &gt; 1, minimum n (2 − 2.5/n)² at x_i² = 2.5/n and x_n = 0.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="extended-qp2" name="Extended quadratic penalty QP2" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.ExtendedQp2">
      <formula>f = Σ_{i&lt;n} (x_i² − sin x_i)² + (Σ x_j² − 100)²</formula>
      <description>Start 1; minimum 0, at (0, …, 0, 10) among other points.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="full-hessian-1" name="Full Hessian FH1" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.FullHessian1">
      <formula>f = (x₁ − 3)² + Σ_{i&gt;1} (x₁ − 3 − 2 S_i²)²,  S_i = x₁ + … + x_i</formula>
      <description>Start 0.01; minimum 0 at (3, −3, 0, …, 0), where the Hessian is singular.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="full-hessian-2" name="Full Hessian FH2" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.FullHessian2">
      <formula>f = (x₁ − 5)² + Σ_{i&gt;1} (S_i − 1)²,  S_i = x₁ + … + x_i</formula>
      <description>Start 0.01; minimum 0 at (5, −4, 0, …, 0).</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="full-hessian-3" name="Full Hessian FH3" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.FullHessian3">
      <formula>f = (Σ x_i)² + Σ (x_i exp x_i − 2x_i − x_i²)</formula>
      <description>Unbounded below. Start 1; there is a stationary point near the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="diagonal-9" name="Diagonal 9" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Diagonal9">
      <formula>f = Σ_{i&lt;n} (exp x_i − i x_i) + 10000 x_n²</formula>
      <description>Start 1; minimum at x_i = ln i and x_n = 0.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="staircase-1" name="Staircase 1" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Staircase1">
      <formula>f = Σ S_i²,  S_i = x₁ + … + x_i</formula>
      <description>Start 1; minimum 0 at the origin.</description>
      <citation publication="andrei-2008"/>
    </problem>
    <problem id="staircase-2" name="Staircase 2" collection="andrei"
        n="100" minN="1" class="org.talweg.problems.andrei.Staircase2">
      <formula>f = Σ (S_i − i)²,  S_i = x₁ + … + x_i</formula>
      <description>Start 0; minimum 0 at all 1.</description>
      <citation publication="andrei-2008"/>
    </problem>
  </extension>
</plugin>
