<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.lineSearches">
    <publication id="more-1994" authors="J. J. Moré and D. J. Thuente" year="1994"
        title="Line search algorithms with guaranteed sufficient decrease"
        journal="ACM Trans. Math. Software" volume="20" pages="286–307"/>
    <publication id="hager-2006" authors="W. W. Hager and H. Zhang" year="2006"
        title="Algorithm 851: CG_DESCENT, a conjugate gradient method with guaranteed descent"
        journal="ACM Trans. Math. Software" volume="32" pages="113–137"/>
    <publication id="lewis-2013" authors="A. S. Lewis and M. L. Overton" year="2013"
        title="Nonsmooth optimization via quasi-Newton methods"
        journal="Math. Programming" volume="141" pages="135–163"/>
    <publication id="armijo-1966" authors="L. Armijo" year="1966"
        title="Minimization of functions having Lipschitz continuous first partial derivatives"
        journal="Pacific J. Math." volume="16" pages="1–3"/>
    <publication id="goldstein-1965" authors="A. A. Goldstein" year="1965"
        title="On steepest descent"
        journal="J. SIAM Control" volume="3" pages="147–151"/>
    <publication id="grippo-1986" authors="L. Grippo, F. Lampariello and S. Lucidi" year="1986"
        title="A nonmonotone line search technique for Newton's method"
        journal="SIAM J. Numer. Anal." volume="23" pages="707–716"/>
    <publication id="zhang-2004" authors="H. Zhang and W. W. Hager" year="2004"
        title="A nonmonotone line search technique and its application to unconstrained optimization"
        journal="SIAM J. Optim." volume="14" pages="1043–1056"/>
    <publication id="phua-1971" authors="K.-H. Phua" year="1971"
        title="[Unconstrained optimisation and least-squares fitting of the Richards function]"
        publisher="thesis, University of Victoria"/>
    <publication id="zhou-2015" authors="W. Zhou" year="2015"
        title="A globally and R-linearly convergent hybrid HS and PRP method and its inexact version with applications"
        journal="Ukrainian Mathematical Journal"/>
    <publication id="al-bayati-qasim-2007" authors="A. Y. Al-Bayati and A. M. Qasim" year="2007"
        title="A new self scaling PCG algorithm with dynamical retards"
        publisher="University of Mosul"/>
    <publication id="al-bayati-sharif-2012" authors="A. Y. Al-Bayati and W. H. Sharif" year="2012"
        title="Computational treatments of an improved conjugate gradient method for unconstrained minimization"/>
    <publication id="oren-1973" authors="S. S. Oren" year="1973"
        title="Self-scaling variable metric algorithms without line search for unconstrained minimization"
        journal="Math. Comp." volume="27" pages="873–885"/>
    <publication id="nocedal-1993" authors="J. Nocedal and Y. Yuan" year="1993"
        title="Analysis of a self-scaling quasi-Newton method"
        journal="Math. Programming" volume="61" pages="19–37"/>
    <parameterGroup id="org.talweg.trials">
      <parameter name="first" type="choice" default="natural" choices="unit natural quadratic decrease slope length previous probe refine">
        The first trial step. unit: 1. natural: the step that the direction is scaled for, usually 1. decrease: the
        vertex of a parabola that falls as far as f did last time. quadratic: the same, but at most the natural step.
        slope: the same α g·d as last time. length: the same ‖αd‖. previous: the same α. probe: from one extra value
        of f, as Hager and Zhang do. refine: as length, but if a trial there shows a parabola, its vertex.
        Except for unit and probe, the first iteration tries a step of length max(1,
        max|x_i|/100).
      </parameter>
      <parameter name="max-trials" type="integer" default="60" range="[1, inf)">
        The most trial steps in one search.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.wolfe">
      <parameter name="c1" type="real" default="1e-4" range="(0, 1)">The constant of sufficient decrease.</parameter>
      <parameter name="c2" type="real" default="0.9" range="(0, 1)">
        The constant of the curvature condition, at least c1. Smaller is more exact.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.noise">
      <parameter name="noise" type="real" default="1e-10" range="[0, 1)">
        A change in f below noise·|f| is taken from the slopes instead, which gives the approximate Wolfe conditions.
        0 keeps the textbook conditions.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.backtracking">
      <parameter name="c1" type="real" default="1e-4" range="(0, 1)">The constant of sufficient decrease.</parameter>
      <parameter name="shrink" type="real" default="0.5" range="(0, 1)">
        The factor by which a rejected step is shortened.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.direct.steps">
      <parameter name="h" type="real" default="1" range="(0, inf)">The first trial step.</parameter>
      <parameter name="tol" type="real" default="1e-5" range="(0, inf)">The accuracy in α at which a search ends.</parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.direct.reach">
      <parameter name="max_step" type="real" default="10" range="(0, inf)">
        The farthest that powell-quadratic goes beyond its best point in one round.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.threeterm.cut">
      <parameter name="window" type="integer" default="1" range="[0, inf)">
        M: how many earlier values of f count towards F.
      </parameter>
      <parameter name="cut" type="real" default="0.1" range="(0, 1)">δ, the factor by which a step is cut.</parameter>
      <parameter name="margin" type="real" default="0.001" range="[0, 1)">
        γ, the constant of the decrease without which a step is cut.
      </parameter>
    </parameterGroup>
    <lineSearch id="more-thuente" name="Moré–Thuente"
        family="Wolfe"
        class="org.talweg.linesearch.MoreThuente">
      <formula>
        φ(α) ≤ φ(0) + c1 α φ′(0)
        |φ′(α)| ≤ c2 |φ′(0)|
      </formula>
      <description>
        The strong Wolfe conditions by safeguarded cubic and quadratic steps. The default of most solvers.
      </description>
      <citation publication="more-1994"/>
      <use group="org.talweg.wolfe"/>
      <use group="org.talweg.noise"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="hager-zhang" name="Hager–Zhang"
        family="Wolfe"
        class="org.talweg.linesearch.HagerZhang">
      <formula>
        φ′(α) ≥ c2 φ′(0), and either φ(α) ≤ φ(0) + c1 α φ′(0)
        or φ′(α) ≤ (2 c1 − 1) φ′(0) with φ(α) ≤ φ(0) + epsilon |φ(0)|
      </formula>
      <description>
        The Wolfe or the approximate Wolfe conditions, by double secant steps. It stays accurate where differences of
        f are lost in rounding. The approximate conditions count from the first iteration.
      </description>
      <citation publication="hager-2006"/>
      <parameter name="c1" type="real" default="0.1" range="(0, 0.5)">
        The constant of sufficient decrease, δ.
      </parameter>
      <parameter name="c2" type="real" default="0.9" range="(0, 1)">
        The constant of the curvature condition, σ; at least c1.
      </parameter>
      <parameter name="epsilon" type="real" default="1e-6" range="[0, inf)">
        The relative rise in f that the approximate conditions allow.
      </parameter>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="strong-wolfe" name="Strong Wolfe by zoom"
        family="Wolfe"
        class="org.talweg.linesearch.StrongWolfe">
      <formula>
        φ(α) ≤ φ(0) + c1 α φ′(0)
        |φ′(α)| ≤ c2 |φ′(0)|
      </formula>
      <description>Brackets an acceptable step, then narrows the bracket by cubic interpolation.</description>
      <citation publication="nocedal-2006">algorithms 3.5 and 3.6</citation>
      <use group="org.talweg.wolfe"/>
      <use group="org.talweg.noise"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="weak-wolfe" name="Weak Wolfe by bisection"
        family="Wolfe"
        class="org.talweg.linesearch.WeakWolfe">
      <formula>
        φ(α) ≤ φ(0) + c1 α φ′(0)
        φ′(α) ≥ c2 φ′(0)
      </formula>
      <description>Doubles the step until it is too long, then bisects. It needs no smoothness.</description>
      <citation publication="lewis-2013"/>
      <use group="org.talweg.wolfe"/>
      <parameter name="cubic" type="boolean" default="false">
        Whether to try the minimiser of the cubic through the ends of the bracket, in place of its middle.
      </parameter>
      <use group="org.talweg.noise"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="near-exact" name="Near-exact"
        family="Wolfe"
        class="org.talweg.linesearch.NearExact">
      <formula>
        φ(α) &lt; φ(0)
        |φ′(α)| ≤ tolerance |φ′(0)|
      </formula>
      <description>
        Minimises along the line by secant steps on the slope, as far as rounding allows. For checking theory that
        assumes exact searches.
      </description>
      <parameter name="tolerance" type="real" default="1e-10" range="[0, 1)">
        The share of the first slope that may remain.
      </parameter>
      <use group="org.talweg.noise"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="exact" name="Exact step for quadratics"
        family="Wolfe"
        class="org.talweg.linesearch.Exact">
      <formula>α = −g·d / d·∇²f d</formula>
      <description>
        The minimiser along the line of a convex quadratic, for one Hessian product and one evaluation. If that step
        leaves too much of the slope, as on other functions, the search goes on from it like near-exact.
      </description>
      <parameter name="tolerance" type="real" default="1e-6" range="[0, 1)">
        The share of the first slope that may remain.
      </parameter>
      <use group="org.talweg.noise"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="armijo" name="Armijo backtracking"
        family="Values only"
        class="org.talweg.linesearch.Armijo">
      <formula>φ(α) ≤ φ(0) + c1 α φ′(0)</formula>
      <description>Shortens the first trial step until f falls enough. It never lengthens a step.</description>
      <citation publication="armijo-1966"/>
      <use group="org.talweg.backtracking"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="goldstein" name="Goldstein"
        family="Values only"
        class="org.talweg.linesearch.Goldstein">
      <formula>c ≤ (φ(α) − φ(0)) / (α φ′(0)) ≤ 1 − c</formula>
      <description>Doubles the step until it is too long, then bisects.</description>
      <citation publication="goldstein-1965"/>
      <parameter name="c" type="real" default="0.25" range="(0, 0.5)">The margin on either side.</parameter>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="nonmonotone-gll" name="Non-monotone, Grippo–Lampariello–Lucidi"
        family="Values only"
        class="org.talweg.linesearch.GrippoLamparielloLucidi">
      <formula>φ(α) ≤ max(f_k, …, f_{k−window}) + c1 α φ′(0)</formula>
      <description>Backtracking against the highest recent value, so that f may rise.</description>
      <citation publication="grippo-1986"/>
      <parameter name="window" type="integer" default="10" range="[0, inf)">
        How many earlier values count; 0 gives armijo.
      </parameter>
      <use group="org.talweg.backtracking"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="nonmonotone-zh" name="Non-monotone, Zhang–Hager"
        family="Values only"
        class="org.talweg.linesearch.ZhangHager">
      <formula>
        φ(α) ≤ C_k + c1 α φ′(0)
        Q_k = eta Q_{k−1} + 1,  C_k = (eta Q_{k−1} C_{k−1} + f_k) / Q_k
      </formula>
      <description>
        Backtracking against a weighted average of all earlier values: the paper's Armijo form.
      </description>
      <citation publication="zhang-2004"/>
      <parameter name="eta" type="real" default="0.85" range="[0, 1]">
        The weight of the past; 0 gives armijo.
      </parameter>
      <use group="org.talweg.backtracking"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="fixed" name="Fixed step"
        family="Without a search"
        class="org.talweg.linesearch.FixedStep">
      <formula>α = step</formula>
      <description>
        Takes the same step along any direction, uphill too. For checking a direction formula, whose errors a line
        search would hide.
      </description>
      <parameter name="step" type="real" default="1" range="(0, inf)">The step length.</parameter>
    </lineSearch>
    <lineSearch id="powell-quadratic" name="Powell's quadratic interpolation"
        family="Values only"
        class="org.talweg.linesearch.values.PowellQuadratic">
      <formula>From α = 0, h and 2h or −h, go to the vertex of the parabola through the three points kept</formula>
      <description>
        Minimises over both signs of α. It stops when the vertex is within tol of any of the three points; the print
        tests only the best, which lets points coincide. Ours too: the rule for the point to drop, halving towards a
        value that is not finite, longer strides if φ still falls after 100 rounds, and, under a direction rule, a
        smaller h and tol when no lower point is found.
      </description>
      <citation publication="phua-1971"/>
      <use group="org.talweg.direct.steps"/>
      <use group="org.talweg.direct.reach"/>
    </lineSearch>
    <lineSearch id="dsc-golden" name="Davies–Swann–Campey bracket, golden section"
        family="Values only"
        class="org.talweg.linesearch.values.GoldenSection">
      <formula>Double the stride downhill from ±h until φ stops falling, then cut the bracket in the ratio 0.618</formula>
      <description>
        Minimises over both signs of α. The thesis only suggests this search, so the details are ours. Under a direction
        rule it tries again with a smaller h and tol when no lower point is found.
      </description>
      <citation publication="phua-1971"/>
      <use group="org.talweg.direct.steps"/>
    </lineSearch>
    <lineSearch id="dsc-fibonacci" name="Davies–Swann–Campey bracket, Fibonacci search"
        family="Values only"
        class="org.talweg.linesearch.values.FibonacciSection">
      <formula>Double the stride downhill from ±h until φ stops falling, then cut the bracket in the ratios F_{k−1}/F_k</formula>
      <description>As dsc-golden, with the ratios that suit the number of cuts to be made.</description>
      <citation publication="phua-1971"/>
      <use group="org.talweg.direct.steps"/>
    </lineSearch>
    <lineSearch id="zhou-backtracking" name="Zhou's backtracking"
        family="Values only"
        class="org.talweg.linesearch.steprules.ZhouBacktracking">
      <formula>
        The first of α = γ, γ rho, γ rho², … with φ(α) ≤ φ(0) − delta α² d·d + 2ε,  γ = |g·d| / d·d
      </formula>
      <description>
        ε is the tolerance of an inexact method, and otherwise 0. The search never lengthens γ, so it is slow where the
        curvature is small. The paper gives no values for the constants; the defaults are ours.
      </description>
      <citation publication="zhou-2015"/>
      <parameter name="delta" type="real" default="0.1" range="(0, inf)">The constant of sufficient decrease.</parameter>
      <parameter name="rho" type="real" default="0.5" range="(0, 1)">
        The factor by which a rejected step is shortened.
      </parameter>
      <parameter name="rho1" type="real" default="0.5" range="(0, 1)">The tolerance of a trial, as a share of ε.</parameter>
      <parameter name="max-trials" type="integer" default="60" range="[1, inf)">
        The most trial steps in one search.
      </parameter>
    </lineSearch>
    <lineSearch id="retard-cut" name="Single cut"
        family="Backtracking"
        class="org.talweg.linesearch.steprules.SingleCut">
      <formula>
        Take the first trial α, or δα if φ(α) &gt; F + γ α φ′(0)
        F = max(f_k, …, f_{k−M})
      </formula>
      <description>
        The step rule of gradient-retards. As printed, the cut step is not tested, so f can rise without limit. We cut
        again only where f or its gradient is not finite. The print restarts the window every n steps; ours runs on.
        It tallies its cuts.
      </description>
      <citation publication="al-bayati-qasim-2007"/>
      <use group="org.talweg.threeterm.cut"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="retard-armijo" name="Armijo with a single cut"
        family="Backtracking"
        class="org.talweg.linesearch.steprules.ArmijoThenCut">
      <formula>
        The first α of 1, 0.2, 0.04, … with φ(α) − φ(0) ≤ 0.1 α (1 − α/2) φ′(0)
        Then δα instead, untested, if φ(α) &gt; max(f_k, …, f_{k−M}) − γ α ‖g‖²
      </formula>
      <description>
        The step rule of pcg-retards. The second test depends on the scale of f, and cuts good steps where the curvature
        is high. The sequence begins at the first trial step if that is below 1, and the window is never restarted. It
        tallies its reductions and cuts; the paper's evaluations are 2 · iterations + 1 + reductions.
      </description>
      <citation publication="al-bayati-qasim-2007"/>
      <use group="org.talweg.threeterm.cut"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="sharif-cubic" name="Clipped cubic"
        family="Wolfe"
        class="org.talweg.linesearch.steprules.ClippedCubic">
      <formula>
        φ(α) ≤ φ(0) + c1 α φ′(0) and |φ′(α)| ≤ c2 |φ′(0)|, or the first alone where ‖αd‖ = longest
        Extrapolate within [α/phi2, α/phi1]; interpolate between the shares phi1 and phi2 of the bracket
      </formula>
      <description>
        The search of cg-sharif3. The print has max for both upper clips and a wrong sign in the first condition. The
        cubic, which it leaves open, matches the values and slopes at both ends; where that has no minimiser we take
        α/phi1, or the midpoint.
      </description>
      <citation publication="al-bayati-sharif-2012"/>
      <use group="org.talweg.wolfe"/>
      <parameter name="phi1" type="real" default="0.01" range="(0, 1)">The least share of the bracket.</parameter>
      <parameter name="phi2" type="real" default="0.9" range="(0, 1)">The greatest share of the bracket.</parameter>
      <parameter name="longest" type="real" default="1000" range="(0, inf]">The greatest ‖αd‖.</parameter>
      <use group="org.talweg.noise"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
    <lineSearch id="oren-unit-step" name="Oren's unit step"
        family="Step rules of papers"
        class="org.talweg.linesearch.steprules.OrenUnitStep">
      <formula>
        α = 1 if sigma &lt; (φ(1) − φ(0)) / φ′(0) &lt; 1 − sigma and φ′(1) &gt; φ′(0)
        otherwise strong-wolfe, from α = 1
      </formula>
      <description>
        The tally "full searches" counts the rejected unit steps. The paper's cubic search has no stated tolerance, so
        c1 and c2 are ours.
      </description>
      <citation publication="oren-1973"/>
      <parameter name="sigma" type="real" default="0.2" range="[0, 0.5]">
        The margin of Goldstein's test. The paper recommends 0.15 to 0.25.
      </parameter>
      <parameter name="c2" type="real" default="0.1" range="(0, 1)">
        The constant of the full search's curvature condition, at least c1.
      </parameter>
      <parameter name="max-trials" type="integer" default="60" range="[1, inf)">
        The most trial steps in a full search.
      </parameter>
      <use group="org.talweg.wolfe"/>
      <use group="org.talweg.noise"/>
    </lineSearch>
    <lineSearch id="nocedal-yuan" name="Weak Wolfe by quadratic interpolation"
        family="Step rules of papers"
        class="org.talweg.linesearch.steprules.InterpolatingWolfe">
      <formula>
        φ(α) ≤ φ(0) + c1 α φ′(0)
        φ′(α) ≥ c2 φ′(0)
      </formula>
      <description>
        A step that is too long gives way to the vertex of a parabola. The safeguards are ours: the vertex keeps a
        tenth of the bracket from either end, and a step that is too short is doubled.
      </description>
      <citation publication="nocedal-1993"/>
      <parameter name="always" type="boolean" default="false">
        Whether to interpolate even after an acceptable first trial. That makes bfgs-self-scaling superlinear, at two
        evaluations a step.
      </parameter>
      <use group="org.talweg.wolfe"/>
      <use group="org.talweg.noise"/>
      <use group="org.talweg.trials"/>
    </lineSearch>
  </extension>
</plugin>
