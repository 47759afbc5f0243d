<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <publication id="zhou-2015" authors="W. Zhou" year="2015"
        title="A globally and R-linearly convergent hybrid HS and PRP method and its inexact version with applications"
        journal="Ukrainian Mathematical Journal"/>
    <parameterGroup id="org.talweg.envelope">
      <parameter name="lambda" type="real" default="1" range="[1e-100, 1e100]">
        The smoothing. f has the minimum and the minimisers of F for any value, and curvature at most 1/lambda. So
        a large value calls for a small gradient tolerance.
      </parameter>
    </parameterGroup>
    <problem id="l1-norm" name="ℓ1 norm, smoothed"
        collection="nonsmooth" n="3" minN="1"
        class="org.talweg.problems.nonsmooth.L1Norm">
      <formula>
        f(x) = min over z of F(z) + ‖z − x‖²/(2 lambda)
        F = Σ |x_i|
      </formula>
      <description>
        The start repeats (5, −3.5, 0.5). Minimum 0 at the origin; the proximal map is exact.
      </description>
      <citation publication="zhou-2015">section 4, for the envelope</citation>
      <use group="org.talweg.envelope"/>
    </problem>
    <problem id="maxl" name="Largest magnitude, smoothed"
        collection="nonsmooth" n="20" minN="1"
        class="org.talweg.problems.nonsmooth.LargestMagnitude$Plain">
      <formula>
        f(x) = min over z of F(z) + ‖z − x‖²/(2 lambda)
        F = max |x_i|
      </formula>
      <description>
        From x_i = i in the first half and −i in the second. Minimum 0 at the origin; the proximal map is exact.
      </description>
      <citation>L. Lukšan and J. Vlček, test problems for nonsmooth optimisation.</citation>
      <use group="org.talweg.envelope"/>
    </problem>
    <problem id="maxq" name="Largest square, smoothed"
        collection="nonsmooth" n="20" minN="1"
        class="org.talweg.problems.nonsmooth.LargestMagnitude$Squared">
      <formula>
        f(x) = min over z of F(z) + ‖z − x‖²/(2 lambda)
        F = max x_i²
      </formula>
      <description>
        From x_i = i in the first half and −i in the second. Minimum 0 at the origin; the proximal map is exact.
      </description>
      <citation>L. Lukšan and J. Vlček, test problems for nonsmooth optimisation.</citation>
      <use group="org.talweg.envelope"/>
    </problem>
    <problem id="max-dem" name="Demyanov–Malozemov, smoothed"
        collection="nonsmooth" n="2"
        class="org.talweg.problems.nonsmooth.MinimaxProblems$Dem">
      <formula>
        f(x) = min over z of F(z) + ‖z − x‖²/(2 lambda)
        F = max(5x₁ + x₂, −5x₁ + x₂, x₁² + x₂² + 4x₂)
      </formula>
      <description>
        Minimum −3 at (0, −3). The proximal map is iterative, and stops at the tolerance that the solver passes.
      </description>
      <citation>L. Lukšan and J. Vlček, test problems for nonsmooth optimisation.</citation>
      <use group="org.talweg.envelope"/>
    </problem>
    <problem id="max-ql" name="QL, smoothed"
        collection="nonsmooth" n="2"
        class="org.talweg.problems.nonsmooth.MinimaxProblems$Ql">
      <formula>
        f(x) = min over z of F(z) + ‖z − x‖²/(2 lambda)
        F = x₁² + x₂² + 10 max(0, 4 − 4x₁ − x₂, 6 − x₁ − 2x₂)
      </formula>
      <description>
        Minimum 7.2 at (1.2, 2.4). The proximal map is iterative, and stops at the tolerance that the solver passes.
      </description>
      <citation>L. Lukšan and J. Vlček, test problems for nonsmooth optimisation.</citation>
      <use group="org.talweg.envelope"/>
    </problem>
    <problem id="max-lq" name="LQ, smoothed"
        collection="nonsmooth" n="2"
        class="org.talweg.problems.nonsmooth.MinimaxProblems$Lq">
      <formula>
        f(x) = min over z of F(z) + ‖z − x‖²/(2 lambda)
        F = −x₁ − x₂ + max(0, x₁² + x₂² − 1)
      </formula>
      <description>
        Minimum −√2 at (1, 1)/√2. The proximal map is iterative, and stops at the tolerance that the solver passes.
      </description>
      <citation>L. Lukšan and J. Vlček, test problems for nonsmooth optimisation.</citation>
      <use group="org.talweg.envelope"/>
    </problem>
    <problem id="max-rosen-suzuki" name="Rosen–Suzuki, smoothed"
        collection="nonsmooth" n="4"
        class="org.talweg.problems.nonsmooth.MinimaxProblems$RosenSuzuki">
      <formula>
        f(x) = min over z of F(z) + ‖z − x‖²/(2 lambda)
        F = x₁² + x₂² + 2x₃² + x₄² − 5x₁ − 5x₂ − 21x₃ + 7x₄ + 10 max(0, c₁, c₂, c₃)
        c₁ = x₁² + x₂² + x₃² + x₄² + x₁ − x₂ + x₃ − x₄ − 8
        c₂ = x₁² + 2x₂² + x₃² + 2x₄² − x₁ − x₄ − 10
        c₃ = 2x₁² + x₂² + x₃² + 2x₁ − x₂ − x₄ − 5
      </formula>
      <description>
        Minimum −44 at (0, 1, 2, −1). The proximal map is iterative, and stops at the tolerance that the solver passes.
      </description>
      <citation>J. B. Rosen and S. Suzuki, “Construction of nonlinear programming test problems”, Comm. ACM 8 (1965) 113.</citation>
      <use group="org.talweg.envelope"/>
    </problem>
  </extension>
</plugin>
