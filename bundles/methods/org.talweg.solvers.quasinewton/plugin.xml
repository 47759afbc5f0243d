<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="fletcher-1963" authors="R. Fletcher and M. J. D. Powell" year="1963"
        title="A rapidly convergent descent method for minimization"
        journal="Computer J." volume="6" pages="163–168"/>
    <publication id="liu-1989" authors="D. C. Liu and J. Nocedal" year="1989"
        title="On the limited memory BFGS method for large scale optimization"
        journal="Math. Programming" volume="45" pages="503–528"/>
    <publication id="moghrabi-2018" authors="I. A. R. Moghrabi" year="2018"
        title="Curvature-based quasi-Newton methods for optimization"
        journal="Int. J. Pure Appl. Math."/>
    <publication id="dehghani-2018" authors="R. Dehghani, N. Bidabadi and M. M. Hosseini" year="2018"
        title="A new modified BFGS method for unconstrained optimization problems"
        journal="Comput. Appl. Math."/>
    <publication id="shanno-1978" authors="D. F. Shanno and K. H. Phua" year="1978"
        title="Numerical comparison of several variable-metric algorithms"
        journal="J. Optim. Theory Appl." volume="25" pages="507–518"/>
    <publication id="moghrabi-2002" authors="I. A. R. Moghrabi" year="2002"
        title="Scaling methods for quasi-Newton methods" publisher="undated print, believed to be J. KSIAM"/>
    <publication id="al-issa-2024" authors="A. J. Al-Issa, B. A. Hassan, I. A. R. Moghrabi and I. M. Sulaiman"
        year="2024" title="A modified Davidon-Fletcher-Powell method for solving nonlinear optimization problems"
        journal="Iraqi J. Sci." volume="65" pages="1476–1484"/>
    <parameterGroup id="org.talweg.multistep.h0">
      <parameter name="h0" type="real" default="1" range="(0, inf)">H starts as h0 · I.</parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.multistep.cautious">
      <parameter name="delta" type="real" default="1e-6" range="[0, inf)">
        No update is made if ŝ·ŷ &lt; delta ‖ŝ‖².
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.variablemetric.scale">
      <parameter name="scale" type="boolean" default="true">
        Whether H becomes (s·y / y·y) I just before the first update.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.variablemetric.b0">
      <parameter name="b0" type="text" default="1">
        The diagonal of the first B: one positive number, or one for each variable, as in 1,2.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.variablemetric.h0">
      <parameter name="h0" type="real" default="1" range="(0, inf)">H starts as h0 I.</parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.variablemetric.oren">
      <parameter name="phi" type="real" default="0" range="[0, 1]">Mixes the two scaling factors in γ.</parameter>
      <parameter name="theta" type="real" default="0" range="[0, 1]">
        0 scales DFP, which needs accurate steps, and 1 scales BFGS.
      </parameter>
    </parameterGroup>
    <direction id="bfgs" name="BFGS"
        family="Quasi-Newton" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.quasinewton.Bfgs">
      <formula>
        d = −Hg,  u = Hy
        H⁺ = H − (suᵀ + usᵀ)/s·y + (1 + y·u/s·y) ssᵀ/s·y
      </formula>
      <description>
        Broyden–Fletcher–Goldfarb–Shanno. No update is made if s·y ≤ 0. H starts as I and is never scaled; it takes n²
        numbers.
      </description>
      <citation publication="nocedal-2006">section 6.1</citation>
    </direction>
    <direction id="dfp" name="DFP"
        family="Quasi-Newton" lineSearch="more-thuente c2=0.1 first=natural"
        class="org.talweg.solvers.quasinewton.Dfp">
      <formula>
        d = −Hg,  u = Hy
        H⁺ = H + ssᵀ/s·y − uuᵀ/y·u
      </formula>
      <description>
        Davidon–Fletcher–Powell; it needs accurate line searches. No update is made if s·y ≤ 0. H starts as I and is
        never scaled; it takes n² numbers.
      </description>
      <citation publication="fletcher-1963"/>
    </direction>
    <direction id="broyden-class" name="Broyden class"
        family="Quasi-Newton" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.quasinewton.BroydenClass">
      <formula>
        d = −Hg,  u = Hy,  w = s/s·y − u/y·u
        H⁺ = H + ssᵀ/s·y − uuᵀ/y·u + phi (y·u) wwᵀ
      </formula>
      <description>
        phi mixes the inverse updates, which is not the same as mixing the updates of the Hessian. No update is made
        if s·y ≤ 0. H starts as I and is never scaled; it takes n² numbers.
      </description>
      <citation publication="nocedal-2006">section 6.3</citation>
      <parameter name="phi" type="real" default="0.5">
        0 gives dfp and 1 gives bfgs. H stays positive definite for phi ≥ 0.
      </parameter>
    </direction>
    <direction id="sr1" name="Symmetric rank one"
        family="Quasi-Newton" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.quasinewton.SymmetricRankOne">
      <formula>
        d = −Hg,  v = s − Hy
        H⁺ = H + vvᵀ/v·y
      </formula>
      <description>
        No update is made if |v·y| ≤ 1e-8 ‖v‖‖y‖. H may be indefinite; an uphill direction is replaced by −g. H starts
        as I and is never scaled; it takes n² numbers.
      </description>
      <citation publication="nocedal-2006">section 6.2</citation>
    </direction>
    <direction id="lbfgs" name="Limited-memory BFGS" forLargeProblems="true"
        family="Quasi-Newton" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.quasinewton.LimitedMemoryBfgs">
      <formula>
        d = −Hg,  H = γI updated by BFGS with the newest pairs (s, y)
        γ = s·y / y·y of the newest pair
      </formula>
      <description>
        For large n: it stores two vectors for each pair. A pair with s·y ≤ 0 is left out. With scale, the natural
        step of the first iteration goes to the vertex of a parabola that falls to f = 0, within bounds.
      </description>
      <citation publication="liu-1989"/>
      <parameter name="memory" type="integer" default="5" range="[1, inf]">How many pairs are kept.</parameter>
      <parameter name="scale" type="boolean" default="true">Whether γ scales the identity; otherwise γ = 1.</parameter>
    </direction>
    <direction id="two-step-a1" name="Two-step BFGS, A1"
        family="Multi-step" lineSearch="weak-wolfe cubic=true first=natural"
        class="org.talweg.solvers.quasinewton.multistep.TwoStepA1">
      <formula>
        d = −Hg, with H updated by BFGS so that H⁺(y − ψ y_{k−1}) = s − ψ s_{k−1}
        ψ = δ²/(2δ + 1),  δ = ‖s‖/‖s_{k−1}‖
      </formula>
      <description>
        Ford and Moghrabi's method: the pair is the tangent of a quadratic curve through the last three iterates. The
        paper only names it; we take the Euclidean distances that it gives as its example. We start the two-step update
        as soon as two steps exist, and add a safeguard: the plain s and y serve unless the cosine between the two sides
        exceeds 1e-4. H takes n² numbers.
      </description>
      <citation publication="moghrabi-2018"/>
      <use group="org.talweg.multistep.h0"/>
    </direction>
    <direction id="two-step-c1" name="Two-step BFGS, C1"
        family="Multi-step" lineSearch="weak-wolfe cubic=true first=natural"
        class="org.talweg.solvers.quasinewton.multistep.TwoStepC1">
      <formula>
        As two-step-a1, but where a = ‖s‖ and b = ‖s_{k−1}‖ have 7 (2a + b)² a (a + b) &lt; 4:
        θ = sign · (1/a + 1/(a + b))/2
        ψ = a² (1 − θ (a + b)) / (b (2a + b − θ a (a + b)))
      </formula>
      <description>
        A rational curve that is meant to have the least curvature. Its θ is in fact a local maximum, and the test on a
        and b, kept as printed, depends on the units of x. ψ has a factor that the printed (14) lacks, without which the
        pair is no tangent.
      </description>
      <citation publication="moghrabi-2018"/>
      <use group="org.talweg.multistep.h0"/>
      <parameter name="sign" type="integer" default="1" range="[-1, 1]">
        1 or -1. The print has -1, but only 1 solves the paper's own equation for θ.
      </parameter>
    </direction>
    <direction id="two-step-c2" name="Two-step BFGS, C2"
        family="Multi-step" lineSearch="weak-wolfe cubic=true first=natural"
        class="org.talweg.solvers.quasinewton.multistep.TwoStepC2">
      <formula>
        As two-step-a1, with δ the positive root of δ³ − μδ² + μδ − σ
        σ = ‖s‖²/‖s_{k−1}‖²,  μ = s·s_{k−1}/‖s_{k−1}‖²
      </formula>
      <description>
        δ minimises the curvature (1 + δ)² (σ − 2μδ + δ²)/δ². The print garbles that function and μ; both are restored
        so as to give its cubic. It names no metric, and we take the identity.
      </description>
      <citation publication="moghrabi-2018"/>
      <use group="org.talweg.multistep.h0"/>
    </direction>
    <direction id="two-step-c3" name="Two-step BFGS, C3"
        family="Multi-step" lineSearch="weak-wolfe cubic=true first=natural"
        class="org.talweg.solvers.quasinewton.multistep.TwoStepC3">
      <formula>
        As two-step-a1, with δ the smallest positive root, if any, of δ³ − 3μδ² + (2σ − μ) δ + σ
        σ = ‖s‖²/‖s_{k−1}‖²,  μ = s·s_{k−1}/‖s_{k−1}‖²
      </formula>
      <description>
        The paper's best. δ is the local minimiser of the curvature (σ − 2μδ + δ²)/(δ² (1 + δ)²), in the identity
        metric. The print assumes one positive root, but there are two or none: taking the smaller, and A1's δ where
        there is none, is our choice.
      </description>
      <citation publication="moghrabi-2018"/>
      <use group="org.talweg.multistep.h0"/>
    </direction>
    <direction id="bfgs-two-step" name="Two-step BFGS of Dehghani, Bidabadi and Hosseini"
        family="Multi-step" lineSearch="weak-wolfe c1=0.01 first=unit"
        class="org.talweg.solvers.quasinewton.multistep.RationalTwoStep">
      <formula>
        Bd = −g, with B updated by BFGS so that B⁺ŝ = ŷ
        ŝ = w_2,  ŷ = y + y_{k−1} − B w_1 − B_{k−1} w_0,  w_j = ∫ L_j X′ dt over [−1, 1]
        X(t) = (quadratic in t)/(1 + θt) through the last three iterates; L_j are the Lagrange quadratics
        θ = (f_{k+1} − f_{k−1} − (s + s_{k−1})·g_k) / (s − s_{k−1})·g_k, or 0 unless |θ| &lt; 1
      </formula>
      <description>
        The paper's MBFGS. The integrals are taken in closed form. The print does not cover the first update, which
        uses s and y, or a zero denominator in θ. Errors in B can grow from step to step, so it is often much slower
        than bfgs; angle=0.9 removes most of that. B and its inverse take 2n² numbers.
      </description>
      <citation publication="dehghani-2018"/>
      <use group="org.talweg.multistep.cautious"/>
      <parameter name="angle" type="real" default="1e-4" range="[0, 1]">
        The plain s and y serve if ŝ·ŷ &lt; angle ‖ŝ‖ ‖ŷ‖.
      </parameter>
      <parameter name="rational" type="boolean" default="true">
        false fixes θ = 0, which is not in the paper.
      </parameter>
    </direction>
    <direction id="bfgs-wei" name="BFGS of Wei, Li and Qi"
        family="Multi-step" lineSearch="weak-wolfe c1=0.01 first=unit"
        class="org.talweg.solvers.quasinewton.multistep.WeiLiQi">
      <formula>
        BFGS with ŝ = s and ŷ = y + ϑ s/‖s‖²
        ϑ = 2 (f_k − f_{k+1}) + (g_k + g)·s
      </formula>
      <description>
        Wei, Li and Qi's secant equation of 2006, which also uses values of f; a rival of bfgs-two-step. The paper
        gives it no safeguard, so it has that method's test on delta. H takes n² numbers.
      </description>
      <citation publication="dehghani-2018">equation 7</citation>
      <use group="org.talweg.multistep.cautious"/>
    </direction>
    <direction id="bfgs-yuan-wei" name="BFGS of Yuan and Wei"
        family="Multi-step" lineSearch="weak-wolfe c1=0.01 first=unit"
        class="org.talweg.solvers.quasinewton.multistep.YuanWei">
      <formula>
        BFGS with ŝ = s and ŷ = y + max(ϑ, 0) s/‖s‖²
        ϑ = 2 (f_k − f_{k+1}) + (g_k + g)·s
      </formula>
      <description>
        Yuan and Wei's form of bfgs-wei (2010), which never lowers the curvature; a rival of bfgs-two-step. The paper
        gives it no safeguard, so it has that method's test on delta. H takes n² numbers.
      </description>
      <citation publication="dehghani-2018">equation 8</citation>
      <use group="org.talweg.multistep.cautious"/>
    </direction>
    <direction id="bfgs-scaled" name="BFGS with initial scaling"
        family="Variable metric" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.quasinewton.ScaledBfgs">
      <formula>bfgs, with H = (s·y / y·y) I just before the first update</formula>
      <description>
        Its cost does not depend on the scale of f. The paper does not describe its loose search; strong Wolfe with
        c2 = 0.9 stands in. Added: no update if s·y ≤ 0.
      </description>
      <citation publication="shanno-1978"/>
    </direction>
    <direction id="bfgs-ldl" name="Factored BFGS"
        family="Variable metric" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.LdlBfgs">
      <formula>
        Bd = −g,  B = LDLᵀ,  r = Bs
        B⁺ = B + yyᵀ/s·y − rrᵀ/s·r
      </formula>
      <description>
        The iterates of bfgs-scaled, or with scale=0 of bfgs, up to rounding. The factors are updated by Fletcher and
        Powell's composite-t method, so D stays positive. Added: no update if s·y ≤ 0.
      </description>
      <citation publication="shanno-1978"/>
      <use group="org.talweg.variablemetric.scale"/>
      <use group="org.talweg.variablemetric.b0"/>
    </direction>
    <direction id="bfgs-projected" name="BFGS with Davidon's projections"
        family="Variable metric" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.ProjectedBfgs">
      <formula>
        v = s − Hy,  Y = [v, u],  W = H⁻¹Y,  M = YᵀW
        z = YM⁻¹Wᵀs,  q = WM⁻¹Yᵀy
        H⁺ = BFGS(H, z, q),  u⁺ = (v·y) u − (u·y) v
      </formula>
      <description>
        In exact arithmetic it finds the inverse Hessian of a quadratic in n updates without exact searches. The
        printed recurrence (19) for w = H⁻¹u has a wrong sign and inverts the unprojected update; we use the exact
        one. The order of the eps tests, and the gradient at which u is reset, are our reading. Added: no update if
        s·y ≤ 0.
      </description>
      <citation publication="shanno-1978"/>
      <use group="org.talweg.variablemetric.scale"/>
      <parameter name="eps" type="real" default="1e-10" range="(0, inf)">
        An absolute threshold. With v·H⁻¹v below it H is kept; with s·y or z·q below it the update is plain BFGS.
      </parameter>
    </direction>
    <solver id="bfgs-dogleg" name="BFGS with the double dogleg"
        family="Variable metric"
        class="org.talweg.solvers.quasinewton.variablemetric.DoglegBfgs">
      <formula>
        N = −B⁻¹g,  C = −(g·g / g·Bg) g,  η = 0.2 + 0.8 (g·g)² / (g·Bg g·B⁻¹g)
        s = the last point of the path 0, C, ηN, N with ‖s‖ ≤ Δ
        ρ = actual / predicted change:  Δ⁺ = ‖s‖/2 if ρ &lt; 0.1,  max(Δ, 2‖s‖) if ρ ≥ 0.75
      </formula>
      <description>
        A trust-region method on the B of bfgs-ldl. The paper only cites Dennis and Mei, so the rule for Δ is ours and
        the counts differ. A step is taken if f falls by 1e-4 |g·s|; rejected trials are not iterations. A change in f
        that is lost in rounding is taken from the slopes, and B is reset once before the run is given up.
      </description>
      <citation publication="shanno-1978"/>
      <parameter name="radius" type="real" default="1" range="(0, inf)">The first Δ.</parameter>
    </solver>
    <direction id="ssvm" name="Self-scaling variable metric"
        family="Self-scaling" lineSearch="more-thuente c1=1e-4 c2=1e-3 first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.OrenSelfScaling">
      <formula>
        d = −Hg,  u = Hy,  w = s/s·y − u/y·u
        H⁺ = γ [H − uuᵀ/y·u + theta (y·u) wwᵀ] + ssᵀ/s·y
        γ = phi s·H⁻¹s/s·y + (1 − phi) s·y/y·u
      </formula>
      <description>
        On a quadratic the condition of H against the Hessian never worsens. The paper's cubic search has no stated
        tolerance; c2 = 1e-3 is ours. Where s·y ≤ 0 the paper lengthens the step; we skip the update.
      </description>
      <citation publication="oren-1973"/>
      <use group="org.talweg.variablemetric.oren"/>
      <use group="org.talweg.variablemetric.h0"/>
    </direction>
    <direction id="ssvm-unit-step" name="Self-scaling variable metric with unit steps"
        family="Self-scaling" lineSearch="oren-unit-step sigma=${sigma} c2=0.1"
        class="org.talweg.solvers.quasinewton.variablemetric.OrenSelfScaling">
      <formula>ssvm, with α = 1 if sigma &lt; (φ(1) − φ(0)) / φ′(0) &lt; 1 − sigma and s·y &gt; 0</formula>
      <description>
        It searches only where the unit step fails the test. With theta=0 it is erratic below sigma = 0.2. The full
        search's c2 = 0.1 is ours, and so is the skipped update where s·y ≤ 0.
      </description>
      <citation publication="oren-1973"/>
      <use group="org.talweg.variablemetric.oren"/>
      <use group="org.talweg.variablemetric.h0"/>
      <parameter name="sigma" type="real" default="0.2" range="[0, 0.5]">
        Passed to oren-unit-step: 0.5 searches always, and 0.01 hardly ever.
      </parameter>
    </direction>
    <direction id="fletcher-switch" name="Fletcher's switch"
        family="Variable metric" lineSearch="weak-wolfe first=unit"
        class="org.talweg.solvers.quasinewton.variablemetric.FletcherSwitch">
      <formula>dfp if s·y &lt; y·Hy, otherwise bfgs</formula>
      <description>
        Fletcher's method of 1970, with which Oren compares. Oren prints only the test; the branches follow Fletcher's
        rule. A weak Wolfe search stands in for Fletcher's own. Added: no update if s·y ≤ 0.
      </description>
      <citation publication="oren-1973"/>
      <use group="org.talweg.variablemetric.h0"/>
    </direction>
    <direction id="bfgs-self-scaling" name="Self-scaling BFGS"
        family="Self-scaling" lineSearch="nocedal-yuan first=unit"
        class="org.talweg.solvers.quasinewton.variablemetric.SelfScalingBfgs">
      <formula>
        Bd = −g,  r = Bs
        B⁺ = (s·y / s·r) [B − rrᵀ/s·r] + yyᵀ/s·y
      </formula>
      <description>
        Oren and Luenberger's scaling, which the paper analyses and advises against: the direction tends to Newton's
        but its length need not. It is ssvm phi=1 theta=1, but holds B as LDLᵀ. Added: no update if s·y ≤ 0.
      </description>
      <citation publication="nocedal-1993"/>
      <use group="org.talweg.variablemetric.b0"/>
    </direction>
    <direction id="bfgs-oren" name="BFGS with Oren's scaling"
        family="Self-scaling" lineSearch="more-thuente c1=1e-4 c2=1e-3 first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.OrenBfgs">
      <formula>
        V = I − syᵀ/s·y,  σ = y·Hy/s·y
        H⁺ = VHVᵀ/σ + ssᵀ/s·y
      </formula>
      <description>
        It is ssvm theta=1. Minus signs that the print loses are restored. The paper's cubic search has no stated
        tolerance; c2 = 1e-3 is ours. Added: no update if s·y ≤ 0.
      </description>
      <citation publication="moghrabi-2002">methods I and VII</citation>
    </direction>
    <direction id="bfgs-shanno-phua-1" name="BFGS with Shanno and Phua's first scaling"
        family="Variable metric" lineSearch="more-thuente c1=1e-4 c2=1e-3 first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.StepScaledBfgs">
      <formula>bfgs, with H = αI just before the first update</formula>
      <description>
        α is the length of that step. The search is as for bfgs-oren. Added: no update if s·y ≤ 0.
      </description>
      <citation publication="moghrabi-2002"/>
    </direction>
    <direction id="bfgs-shanno-phua-2" name="BFGS with Shanno and Phua's second scaling"
        family="Variable metric" lineSearch="more-thuente c1=1e-4 c2=1e-3 first=natural"
        class="org.talweg.solvers.quasinewton.ScaledBfgs">
      <formula>bfgs, with H = (s·y / y·y) I just before the first update</formula>
      <description>
        bfgs-scaled with the search of bfgs-oren. The printed equations (12) and (39) conflict; we follow (12). Added:
        no update if s·y ≤ 0.
      </description>
      <citation publication="moghrabi-2002">method II</citation>
    </direction>
    <direction id="bfgs-biggs" name="BFGS with Biggs's weight"
        family="Variable metric" lineSearch="more-thuente c1=1e-4 c2=1e-3 first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.BiggsBfgs">
      <formula>
        V = I − syᵀ/s·y,  ρ = s·y / (4 s·g + 2 s·g_k − 6 (f − f_k))
        H⁺ = VHVᵀ + ρ ssᵀ/s·y
      </formula>
      <description>
        The curvature comes from a cubic along the step, so ρ = 1 on a quadratic. The search is as for bfgs-oren.
        Added: ρ = 1 in place of a value outside [0.01, 100], and no update if s·y ≤ 0.
      </description>
      <citation publication="moghrabi-2002">method III</citation>
    </direction>
    <direction id="bfgs-al-bayati" name="Al-Bayati's self-scaling BFGS"
        family="Self-scaling" lineSearch="more-thuente c1=1e-4 c2=1e-3 first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.AlBayatiBfgs">
      <formula>
        V = I − syᵀ/s·y,  σ = y·Hy/s·y
        H⁺ = VHVᵀ + σ ssᵀ/s·y
      </formula>
      <description>
        H is σ times that of bfgs-oren, so the two differ only in the trial step. Its natural step is 1/σ, with which
        it repeats bfgs-oren; first=unit tries 1, at more evaluations. The print divides ssᵀ by y·y, against its own
        equation (20). The search is as for bfgs-oren. Added: no update if s·y ≤ 0.
      </description>
      <citation publication="moghrabi-2002">methods IV (NEWH) and VI</citation>
    </direction>
    <direction id="bfgs-snewh" name="Al-Bayati's BFGS with initial scaling"
        family="Self-scaling" lineSearch="more-thuente c1=1e-4 c2=1e-3 first=natural"
        class="org.talweg.solvers.quasinewton.variablemetric.ScaledAlBayatiBfgs">
      <formula>bfgs-al-bayati, with VHVᵀ multiplied by ασ in the first update</formula>
      <description>
        Equation (57) can be read as plain BFGS after the first update; we keep the weight σ, as section 5 and the
        tables suggest. The natural step, the search and the safeguard are those of bfgs-al-bayati.
      </description>
      <citation publication="moghrabi-2002">method V</citation>
    </direction>
    <direction id="dfp-ihms" name="DFP with a function-value scaling"
        family="Variable metric" lineSearch="weak-wolfe first=unit"
        class="org.talweg.solvers.quasinewton.variablemetric.FunctionValueDfp">
      <formula>
        Bd = −g,  V = I − ysᵀ/s·y,  τ = [2 (f_k − f) + 2 g·s + (1 − p) g_k·s] / p
        B⁺ = VBVᵀ + yyᵀ/τ
      </formula>
      <description>
        IHMSDFP, also printed HASDFP. The printed update gives s·B⁺s = (s·y)²/τ, not the τ that the paper derives. We
        keep B⁻¹, which needs no solve. The paper gives no Wolfe constants and no value of p. Added: no update if
        s·y ≤ 0 or τ ≤ 0, which a Wolfe step allows for p &lt; 3.
      </description>
      <citation publication="al-issa-2024"/>
      <parameter name="p" type="real" default="n" range="(0, inf)">The weight in τ, which the paper calls n.</parameter>
      <parameter name="form" type="choice" default="printed" choices="printed secant">
        secant makes the last term τ yyᵀ/(s·y)², so that s·B⁺s = τ.
      </parameter>
    </direction>
  </extension>
</plugin>
