<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="fletcher-1964" authors="R. Fletcher and C. M. Reeves" year="1964"
        title="Function minimization by conjugate gradients"
        journal="Computer J." volume="7" pages="149–154"/>
    <publication id="polak-1969" authors="E. Polak and G. Ribière" year="1969"
        title="Note sur la convergence de méthodes de directions conjuguées"
        journal="Rev. Française Informat. Recherche Opérationnelle" volume="3" pages="35–43"/>
    <publication id="gilbert-1992" authors="J. C. Gilbert and J. Nocedal" year="1992"
        title="Global convergence properties of conjugate gradient methods for optimization"
        journal="SIAM J. Optim." volume="2" pages="21–42"/>
    <publication id="hestenes-1952" authors="M. R. Hestenes and E. Stiefel" year="1952"
        title="Methods of conjugate gradients for solving linear systems"
        journal="J. Res. Nat. Bur. Standards" volume="49" pages="409–436"/>
    <publication id="dai-1999" authors="Y. H. Dai and Y. Yuan" year="1999"
        title="A nonlinear conjugate gradient method with a strong global convergence property"
        journal="SIAM J. Optim." volume="10" pages="177–182"/>
    <publication id="fletcher-1987" authors="R. Fletcher" year="1987"
        title="Practical Methods of Optimization"
        publisher="2nd edition, Wiley"/>
    <publication id="liu-1991" authors="Y. Liu and C. Storey" year="1991"
        title="Efficient generalized conjugate gradient algorithms, part 1: theory"
        journal="J. Optim. Theory Appl." volume="69" pages="129–137"/>
    <publication id="dai-2001" authors="Y. H. Dai and L. Z. Liao" year="2001"
        title="New conjugacy conditions and related nonlinear conjugate gradient methods"
        journal="Appl. Math. Optim." volume="43" pages="87–101"/>
    <publication id="hager-2005" authors="W. W. Hager and H. Zhang" year="2005"
        title="A new conjugate gradient method with guaranteed descent and an efficient line search"
        journal="SIAM J. Optim." volume="16" pages="170–192"/>
    <publication id="dai-2013" authors="Y. H. Dai and C. X. Kou" year="2013"
        title="A nonlinear conjugate gradient algorithm with an optimal property and an improved Wolfe line search"
        journal="SIAM J. Optim." volume="23" pages="296–320"/>
    <publication id="hager-2013" authors="W. W. Hager and H. Zhang" year="2013"
        title="The limited memory conjugate gradient method"
        journal="SIAM J. Optim." volume="23" pages="2150–2168"/>
    <publication id="al-naemi-2022" authors="G. M. Al-Naemi" year="2022"
        title="The convergent properties of a new parameter for unconstrained optimization"
        journal="European Journal of Pure and Applied Mathematics" volume="15"/>
    <publication id="al-bayati-2004" authors="A. Y. Al-Bayati, K. K. Abbo and A. M. Abdalah" year="2004"
        title="New Hybrid CG Algorithm Based on PR and FR Steps"
        publisher="University of Mosul"/>
    <publication id="younis-2008" authors="M. S. Younis" year="2008"
        title="A new restarting criterion for FR-CG method with exact and inexact line searches"
        publisher="University of Mosul"/>
    <publication id="aljarjary-2024" authors="H. K. Aljarjary, K. K. Abbo and E. M. Nori Mahmood" year="2024"
        title="A modification of Dai and Yuan Method for Solving Unconstrained Optimization Problems"/>
    <publication id="ismael-2013" authors="S. S. Ismael and B. A. Hassan" year="2013"
        title="Development a Hybrid Conjugate Gradient Algorithm for Solving Unconstrained Minimization Problems"
        publisher="University of Mosul"/>
    <publication id="hassan-2013" authors="B. A. Hassan and H. M. Sadiq" year="2013"
        title="A Nonlinear Conjugate Gradient Methods Based on a Modified Secant Condition"
        publisher="University of Mosul"/>
    <publication id="wu-2021" authors="X. Wu, Y. Zhu and J. Yin" year="2021"
        title="A HS-PRP-Type Hybrid Conjugate Gradient Method with Sufficient Descent Property"/>
    <publication id="al-bayati-ali-undated" authors="A. Y. Al-Bayati and M. M. M. Ali" year="undated"
        title="New switching algorithm for combining new multi-step CG and self-scaling VM algorithms for nonlinear optimization"
        publisher="University of Mosul"/>
    <publication id="al-bayati-hassen-2001" authors="A. Y. Al-Bayati and N. F. Hassen" year="2001"
        title="New sampling three-term preconditioned PB algorithm"
        publisher="University of Mosul"/>
    <publication id="buckley-1978" authors="A. G. Buckley" year="1978"
        title="A combined conjugate-gradient quasi-Newton minimization algorithm"
        journal="Math. Programming" volume="15" pages="200–210"/>
    <publication id="powell-1977" authors="M. J. D. Powell" year="1977"
        title="Restart procedures for the conjugate gradient method"
        journal="Math. Programming" volume="12" pages="241–254"/>
    <parameterGroup id="org.talweg.hybrid.powell">
      <parameter name="powell" type="boolean" default="true">
        Restart along −g when |g·g_k| ≥ 0.2 g·g (Powell's test).
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.hybrid.period">
      <parameter name="period" type="integer" default="n" range="[0, inf)">
        Restart along −g once this many steps have been taken since the last −g, that step included. 0 for never.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.hybrid.younis">
      <parameter name="kappa" type="real" default="0.125" range="(-inf, inf)">
        The constant of the bound, which the paper fixes at 1/8. Lower values restart more often.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.hybrid.secant">
      <parameter name="eta" type="real" default="1" range="(0, inf)">
        The shift in the secant condition B s = y + eta s. The paper gives no value; 1 is the least that keeps w
        below 1 on every problem.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.hybrid.daiWen">
      <parameter name="mu" type="real" default="2" range="(1, inf)">The weight of |g·d| in the divisor.</parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.inexact.denominator">
      <parameter name="denominator" type="choice" default="max" choices="max prp hs">
        D. max: Zhou's hybrid. prp: g_k·g_k, and hs: d·y, the two parent methods of Zhang, Zhou and Li.
      </parameter>
    </parameterGroup>
    <parameterGroup id="org.talweg.threeterm.retards">
      <parameter name="window" type="integer" default="1" range="[0, inf)">
        M of the step rule: how many earlier values of f it looks back on. Not printed; fitted to the table for n = 4.
      </parameter>
      <parameter name="delta" type="real" default="0.1" range="(0, 1)">
        The factor by which the step rule cuts a step. Not printed; fitted to the table for n = 4.
      </parameter>
      <parameter name="gamma" type="real" default="0.001" range="[0, 1)">
        The constant of the decrease without which the step rule cuts a step.
      </parameter>
    </parameterGroup>
    <beta id="steepest-descent" name="Steepest descent"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.SteepestDescent">
      <formula>
        d⁺ = −g + β d
        β = 0
      </formula>
      <description>
        Always along −g, so every step counts as a restart. Slow wherever the problem is ill-conditioned.
      </description>
      <citation publication="nocedal-2006">chapter 3</citation>
    </beta>
    <beta id="cg-fr" name="Fletcher–Reeves"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.FletcherReeves">
      <formula>
        d⁺ = −g + β d
        β = g·g / g_k·g_k
      </formula>
      <description>
        Downhill under strong Wolfe steps with c2 &lt; ½. Without restarts it can crawl after one poor step.
      </description>
      <citation publication="fletcher-1964"/>
    </beta>
    <beta id="cg-prp" name="Polak–Ribière–Polyak"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.PolakRibiere">
      <formula>
        d⁺ = −g + β d
        β = g·y / g_k·g_k
      </formula>
      <description>β is small after a short step, so the method restarts by itself.</description>
      <citation publication="polak-1969"/>
    </beta>
    <beta id="cg-prp-plus" name="Polak–Ribière–Polyak, non-negative"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.PolakRibierePlus">
      <formula>
        d⁺ = −g + β d
        β = max(0, g·y / g_k·g_k)
      </formula>
      <description>Restarts where the plain β would be negative.</description>
      <citation publication="gilbert-1992"/>
    </beta>
    <beta id="cg-hs" name="Hestenes–Stiefel"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.HestenesStiefel">
      <formula>
        d⁺ = −g + β d
        β = g·y / d·y
      </formula>
      <description>Keeps d⁺·y = 0 whatever the step length.</description>
      <citation publication="hestenes-1952"/>
    </beta>
    <beta id="cg-dy" name="Dai–Yuan"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.DaiYuan">
      <formula>
        d⁺ = −g + β d
        β = g·g / d·y
      </formula>
      <description>Downhill under weak Wolfe steps.</description>
      <citation publication="dai-1999"/>
    </beta>
    <beta id="cg-cd" name="Conjugate descent"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.ConjugateDescent">
      <formula>
        d⁺ = −g + β d
        β = −g·g / d·g_k
      </formula>
      <description>Downhill under strong Wolfe steps.</description>
      <citation publication="fletcher-1987"/>
    </beta>
    <beta id="cg-ls" name="Liu–Storey"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.LiuStorey">
      <formula>
        d⁺ = −g + β d
        β = −g·y / d·g_k
      </formula>
      <description>Equal to Polak–Ribière–Polyak under exact searches.</description>
      <citation publication="liu-1991"/>
    </beta>
    <beta id="cg-dl" name="Dai–Liao"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.DaiLiao">
      <formula>
        d⁺ = −g + β d
        β = g·(y − t s) / d·y
      </formula>
      <description>Keeps d⁺·y = −t g·s.</description>
      <citation publication="dai-2001"/>
      <parameter name="t" type="real" default="0.1" range="[0, inf)">The weight of the step; 0 gives cg-hs.</parameter>
    </beta>
    <beta id="cg-hz" name="Hager–Zhang" forLargeProblems="true"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.2 first=refine"
        class="org.talweg.solvers.cg.HagerZhangBeta">
      <formula>
        d⁺ = −g + β d
        β = max(β_N, −1 / (‖d‖ min(eta, ‖g_k‖)))
        β_N = (y − 2 (y·y / d·y) d)·g / d·y
      </formula>
      <description>
        The direction of CG_DESCENT: g·d⁺ ≤ −(7/8) g·g under any line search. That program's own search is
        hager-zhang c2=0.9 first=probe, which takes more evaluations than the default here.
      </description>
      <citation publication="hager-2005"/>
      <parameter name="eta" type="real" default="0.01" range="(0, inf)">Sets the lower bound on β.</parameter>
    </beta>
    <beta id="cg-dk" name="Dai–Kou"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.2 first=refine"
        class="org.talweg.solvers.cg.DaiKou">
      <formula>
        d⁺ = −g + β d
        β = max((y − (y·y / d·y) d)·g / d·y, eta g·d / d·d)
      </formula>
      <description>
        The direction of CGOPT, nearest to that of scaled memoryless BFGS: g·d⁺ ≤ −min(3/4, 1 − eta) g·g under any
        line search. The paper's own line search and its adaptive restarts are not included.
      </description>
      <citation publication="dai-2013"/>
      <parameter name="eta" type="real" default="0.5" range="[0, 1)">Sets the lower bound on β.</parameter>
    </beta>
    <direction id="cg-limited-memory" name="Limited-memory conjugate gradient"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.LimitedMemoryCg">
      <formula>
        d⁺ = −g + β d,  β = max((y − (y·y / d·y) d)·g / d·y, eta d·g_k / d·d)
        From dist(g, S) ≤ enter ‖g‖ until dist(g, S) ≥ leave ‖g‖: L-BFGS within S, the span of the last directions
        Then one step preconditioned by that L-BFGS matrix in S, and by (s·y / y·y) I outside it
      </formula>
      <description>
        In the manner of CG_DESCENT 6: it restores the orthogonality that conjugate gradients lose on ill-conditioned
        problems. For n ≤ memory it is lbfgs. It keeps an orthonormal basis of S, where the paper keeps the directions
        and a triangular factor, and it has neither that program's line search nor its restarts, so its counts are
        not that program's.
      </description>
      <citation publication="hager-2013"/>
      <parameter name="memory" type="integer" default="11" range="[1, inf)">How many directions span S.</parameter>
      <parameter name="eta" type="real" default="0.4" range="[0, 1)">Sets the lower bound on β.</parameter>
      <parameter name="enter" type="real" default="0.001" range="(0, 1)">
        η0: the relative distance of g from S at which the search is confined to S.
      </parameter>
      <parameter name="leave" type="real" default="0.9" range="(0, 1)">
        η1: the distance at which it is freed again; more than enter.
      </parameter>
    </direction>
    <beta id="cg-gh" name="Al-Naemi"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=0.001 c2=0.5 first=decrease"
        class="org.talweg.solvers.cg.hybrid.AlNaemi">
      <formula>
        d⁺ = −g + β d
        β = g·y / d·y − g·d / d·d
      </formula>
      <description>
        A coefficient from the memoryless self-scaling DFP update; it is Dai and Liao's with t = s·y / s·s. With
        Powell's test and strong Wolfe steps, g·d⁺ ≤ −(1 − 1.2 c2 / (1 + c2)) g·g. The paper's constant 0.8 is too
        large.
      </description>
      <description>
        Departures: equation (18) divides the second term by s·s. We divide by d·d, as the line before it and both
        proofs do; only then is d⁺ independent of the length of d. We add restarts for d·y ≤ 0 and for an uphill
        direction, and choose the first trial step.
      </description>
      <citation publication="al-naemi-2022">doi:10.29020/nybg.ejpam.v15i4.4538</citation>
      <use group="org.talweg.hybrid.powell"/>
    </beta>
    <direction id="cg-hpf" name="Al-Bayati–Abbo–Abdalah hybrid of PR and FR"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=1e-4 c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.hybrid.ProjectedHybrid">
      <formula>
        d⁺ = −g + β p,  p = d − (g·d / g·g) g
        β = β_PR if 0 &lt; β_PR ≤ β_FR − √β_FR, else β_FR = g·g / g_k·g_k
        β_PR = g·(g − h) / h·g_k,  h = ∇f(x − min(1, √zeta / ‖p‖) p)
      </formula>
      <description>
        The projection gives g·d⁺ = −g·g under any line search. It restarts every n steps if n > 2. The extra
        gradient h is counted. The difference g − h is not rescaled, so β_PR is tiny and acts as a restart.
      </description>
      <description>
        Departures: we follow the paper's numbered steps. Its prose applies the same test to the ordinary β_PR, which
        never passes it. We evaluate h only if β_FR > 1, since the test must fail otherwise, and take β_FR if p = 0 or
        h·g_k = 0. The constants of the search are ours, and so is the option switch=storey.
      </description>
      <citation publication="al-bayati-2004"/>
      <parameter name="switch" type="choice" default="printed" choices="printed storey">
        printed: the test above. storey: the rule of Touati-Ahmed and Storey, β_PR = g·y / g_k·g_k if it is between 0
        and β_FR, with no extra gradient.
      </parameter>
      <parameter name="zeta" type="real" default="1e-16" range="(0, inf)">
        The square of the greatest distance at which h is taken.
      </parameter>
    </direction>
    <beta id="cg-fr-enr" name="Fletcher–Reeves with Younis's restart for exact searches"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=1e-4 c2=0.001 first=decrease"
        class="org.talweg.solvers.cg.hybrid.YounisExact">
      <formula>
        d⁺ = −g + β d
        β = 0 if g·d > kappa ‖g_k‖, else g·g / g_k·g_k
      </formula>
      <description>
        Restarts only after a step that overshoots, so never under a truly exact search. The test changes when f is
        multiplied by a constant.
      </description>
      <description>
        Departures: the paper states a bound on g·d⁺ but no algorithm. We restart when the bound fails, and when d⁺ is
        uphill. We restore the squares that equation (23) drops from β. The constants of the search are ours.
      </description>
      <citation publication="younis-2008"/>
      <use group="org.talweg.hybrid.younis"/>
    </beta>
    <beta id="cg-fr-inr" name="Fletcher–Reeves with Younis's restart for inexact searches"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=1e-4 c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.hybrid.YounisInexact">
      <formula>
        d⁺ = −g + β d
        β = 0 if g·d > kappa ‖g_k‖ + 2 (g·d)² / ‖g_k‖, else g·g / g_k·g_k
      </formula>
      <description>
        At the paper's kappa the test can never fire, by its own Theorem 2.1, so this is cg-fr without restarts.
      </description>
      <description>
        Departures: the paper states a bound on g·d⁺ but no algorithm. We restart when the bound fails, since the
        opposite reading is steepest descent, and when d⁺ is uphill. We restore the squares that equation (23) drops
        from β. The constants of the search are ours.
      </description>
      <citation publication="younis-2008"/>
      <use group="org.talweg.hybrid.younis"/>
    </beta>
    <beta id="cg-hdy" name="Aljarjary–Abbo–Mahmood modified Dai–Yuan"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=1e-4 c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.hybrid.ScaledDaiYuan">
      <formula>
        d⁺ = −g + θ (g·g / s·y) s
        θ = (g·y − rho |g·y| s·g / s·y) / g·g
      </formula>
      <description>
        Hestenes–Stiefel under exact searches. With Powell's test, g·d⁺ ≤ −(1 − 0.3 / rho) g·g under any search;
        without it d⁺ can be uphill.
      </description>
      <description>
        Departures: the paper prints two methods. The default is its equation (9), which the algorithm and the proofs
        cite, with g·y for the misprinted first numerator; fallback=true is equation (8). The coefficient multiplies
        s as in the proofs, not d as in step 5. We read “k = n” as every n steps, let Powell's test fire at equality
        too, and add restarts for s·y ≤ 0 and for an uphill direction. The constants of the search are ours.
      </description>
      <citation publication="aljarjary-2024"/>
      <parameter name="rho" type="real" default="0.5" range="(0, inf)">The weight of the correction.</parameter>
      <parameter name="fallback" type="boolean" default="false">
        Take θ = 1, which is Dai–Yuan, unless 0 &lt; θ &lt; 1.
      </parameter>
      <use group="org.talweg.hybrid.powell"/>
      <use group="org.talweg.hybrid.period"/>
    </beta>
    <beta id="cg-ismael-hassan" name="Ismael–Hassan"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=1e-4 c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.hybrid.IsmaelHassan">
      <formula>
        d⁺ = −g + (y·g / D) v,  D = u y·v + (1 − u) η
        η = 2 (f_k − f) + (g + g_k)·s
        u = ((y·g)(s·y) + η (s·g − y·g)) / ((y·g − s·g)(s·y − η)), clipped to [0, 1]
      </formula>
      <description>
        Hestenes–Stiefel at u = 1. Where u needs no clipping η cancels, and the step is cg-dl's with t = 1.
      </description>
      <description>
        Departures: v is s, as in the derivation and Theorem 3.1; the algorithm's steps have d, which is form=d. We
        read “k = n” as every n steps. We add restarts for s·y ≤ 0, for an uphill direction, and for |D| ≤ 1e-8 y·v,
        since u = 0 divides by zero on a quadratic. The first trial step and the options clip and u are ours.
      </description>
      <citation publication="ismael-2013"/>
      <parameter name="form" type="choice" default="s" choices="s d">The vector v.</parameter>
      <parameter name="clip" type="boolean" default="true">Keep the computed u within [0, 1].</parameter>
      <parameter name="u" type="real" range="(-inf, inf)">A fixed weight in place of the computed one.</parameter>
      <use group="org.talweg.hybrid.period"/>
    </beta>
    <beta id="cg-hassan-sadiq-1" name="Hassan–Sadiq, first method"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=0.001 c2=0.9 first=length"
        class="org.talweg.solvers.cg.hybrid.HassanSadiqFirst">
      <formula>
        d⁺ = −g + β d
        β = (1 − w) g·y / d·y,  w = s·y / (y·y + eta s·y)
      </formula>
      <description>
        A shortened Hestenes–Stiefel coefficient, so a quadratic does not end in n steps. The search is the paper's;
        c2=0.1 is far faster and comes nearer to the published counts.
      </description>
      <description>
        Departures: the text says standard Wolfe but cites the strong conditions, which we take. We choose eta, and
        add restarts for s·y ≤ 0 and for an uphill direction.
      </description>
      <citation publication="hassan-2013">New1</citation>
      <use group="org.talweg.hybrid.secant"/>
      <use group="org.talweg.hybrid.powell"/>
    </beta>
    <beta id="cg-hassan-sadiq-2" name="Hassan–Sadiq, second method"
        family="Hybrid conjugate gradient" lineSearch="strong-wolfe c1=0.001 c2=0.9 first=length"
        class="org.talweg.solvers.cg.hybrid.HassanSadiqSecond">
      <formula>
        d⁺ = −g + β d
        β = ((1 − w) g·y + g·s) / d·y,  w = s·y / (y·y + eta s·y)
      </formula>
      <description>
        Equal to the first method under exact searches. Otherwise the formula can point uphill, even on a convex
        quadratic. The search is the paper's; c2=0.1 is far faster and comes nearer to the published counts.
      </description>
      <description>
        Departures: the last term is g·s / d·y, as derived and as in equations (35), (37) and (52), not the
        g·y / s·y of (36). We take the strong Wolfe conditions, choose eta, and add restarts for s·y ≤ 0 and for an
        uphill direction.
      </description>
      <citation publication="hassan-2013">New2</citation>
      <use group="org.talweg.hybrid.secant"/>
      <use group="org.talweg.hybrid.powell"/>
    </beta>
    <beta id="cg-hhpr" name="Wu–Zhu–Yin hybrid of HS and PRP"
        family="Hybrid conjugate gradient" lineSearch="weak-wolfe c1=0.01 c2=0.1 first=length"
        class="org.talweg.solvers.cg.hybrid.WuZhuYin">
      <formula>
        d⁺ = −g + β d
        β = min(|g·y / d·y|, (g·g − r g·g_k) / (g_k·g_k + gamma |g·d|)),  r = ‖g‖ / ‖g_k‖
      </formula>
      <description>g·d⁺ ≤ −(1 − 2 / gamma) g·g under any line search.</description>
      <description>
        Departures: the print has the product of the norms for r, and |g·g_k| for g·g_k. We follow its equations (15)
        and (24), the form that matches its table. If d·y = 0 we take the second entry. The first trial step is ours.
      </description>
      <citation publication="wu-2021"/>
      <parameter name="gamma" type="real" default="3" range="(2, inf)">The weight of |g·d| in the divisor.</parameter>
      <parameter name="absolute" type="boolean" default="false">Use |g·g_k|, as printed. Much slower.</parameter>
    </beta>
    <beta id="cg-dhs" name="Dai–Wen Hestenes–Stiefel"
        family="Hybrid conjugate gradient" lineSearch="weak-wolfe c1=0.01 c2=0.1 first=length"
        class="org.talweg.solvers.cg.hybrid.DaiWenHestenesStiefel">
      <formula>
        d⁺ = −g + β d
        β = (g·g − r |g·g_k|) / (d·y + mu |g·d|),  r = ‖g‖ / ‖g_k‖
      </formula>
      <description>g·d⁺ ≤ −(1 − 1 / mu) g·g under Wolfe steps.</description>
      <description>
        Departures: Wu, Zhu and Yin print the product of the norms for r; their equation (24) has the ratio. We
        restart if the divisor is not positive, which a Wolfe step rules out. The first trial step is ours.
      </description>
      <citation publication="wu-2021">after Dai and Wen, Appl. Math. Comput. 218 (2012)</citation>
      <use group="org.talweg.hybrid.daiWen"/>
    </beta>
    <beta id="cg-dprp" name="Dai–Wen Polak–Ribière–Polyak"
        family="Hybrid conjugate gradient" lineSearch="weak-wolfe c1=0.01 c2=0.1 first=length"
        class="org.talweg.solvers.cg.hybrid.DaiWenPolakRibiere">
      <formula>
        d⁺ = −g + β d
        β = (g·g − r |g·g_k|) / (g_k·g_k + mu |g·d|),  r = ‖g‖ / ‖g_k‖
      </formula>
      <description>g·d⁺ ≤ −(1 − 1 / mu) g·g under any line search.</description>
      <description>
        Departures: Wu, Zhu and Yin print the product of the norms for r; their equation (24) has the ratio. The first
        trial step is ours.
      </description>
      <citation publication="wu-2021">after Dai and Wen, Appl. Math. Comput. 218 (2012)</citation>
      <use group="org.talweg.hybrid.daiWen"/>
    </beta>
    <direction id="cg-hs-prp3" name="Three-term hybrid of HS and PRP"
        family="Three-term conjugate gradient" lineSearch="zhou-backtracking"
        class="org.talweg.solvers.cg.threeterm.HsPrpThreeTerm">
      <formula>d⁺ = −g + (g·y/D) d − (g·d/D) y,  D = max(d·y, g_k·g_k)</formula>
      <description>
        g·d⁺ = −g·g whatever the step, so a search on values alone will do. We restart along −g where D ≤ 0, which
        only denominator=hs allows, or where rounding spoils the descent.
      </description>
      <citation publication="zhou-2015"/>
      <use group="org.talweg.inexact.denominator"/>
    </direction>
    <direction id="cg-hs-prp3-inexact" name="Three-term hybrid of HS and PRP, for inexact objectives"
        family="Three-term conjugate gradient" lineSearch="zhou-backtracking"
        class="org.talweg.solvers.cg.threeterm.InexactHsPrp">
      <formula>The direction of cg-hs-prp3, from f and g that may err by ε_k = eps0 · shrink^k</formula>
      <description>
        For a problem that takes a tolerance, such as the Moreau–Yosida envelope of a nonsmooth convex function. The
        referee adds ε_k to the gradient norm. The paper asks only for a summable sequence, and the one that it
        suggests is circular, so we keep its halving part. d need not be downhill for the true f, so other searches
        than the default may fail.
      </description>
      <citation publication="zhou-2015">algorithm 3.1</citation>
      <parameter name="eps0" type="real" default="0.5" range="(0, inf)">The first tolerance.</parameter>
      <parameter name="shrink" type="real" default="0.5" range="(0, 1)">
        The factor on the tolerance in each iteration.
      </parameter>
      <use group="org.talweg.inexact.denominator"/>
    </direction>
    <direction id="cg-multistep" name="Multi-step conjugate gradients"
        family="Multi-step" lineSearch="strong-wolfe c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.multistep.MultistepCg">
      <formula>
        c⁺ = c + (g·u_{k−1}/u_{k−1}·u_{k−1}) u_{k−1},  u = g − (g·u_k/u_k·u_k) u_k − c⁺
        d⁺ = −u + (u·z / d·z) d,  z = u − u_k
        Restart after n steps, or if |u·u_k| ≥ 0.2 ‖u‖², or if d⁺·u &gt; −0.8 ‖u‖²
      </formula>
      <description>
        The paper's NEW1: Hestenes–Stiefel on orthogonalised gradients. The print adds c, but Gram–Schmidt subtracts
        it. Its garbled (31a) is read as Powell's test. We also restart if u or d·z vanishes, or d⁺ is uphill. The
        printed c2 = 0.9 makes it fail on some problems, and the published counts fit a far tighter search.
      </description>
      <citation publication="al-bayati-ali-undated"/>
      <parameter name="restarts" type="boolean" default="true">
        false drops the two tests on u and the test for an uphill direction. It serves only to check the formula.
      </parameter>
    </direction>
    <direction id="cg-vm-interleaved" name="Interleaved multi-step CG and variable metric"
        family="Multi-step" lineSearch="strong-wolfe c2=0.1 first=decrease"
        class="org.talweg.solvers.cg.multistep.InterleavedCg">
      <formula>
        d⁺ = −Hu + (u·Hz / d·z) d, with u and z as in cg-multistep
        After n steps, or if |d⁺·y| &gt; switch ‖d⁺‖ ‖y‖, begin again with u = g and d⁺ = −H⁺g:
        H⁺ = H − (s (Hy)ᵀ + Hy sᵀ)/s·y + 2 (y·Hy) ssᵀ/(s·y)²
      </formula>
      <description>
        The paper's NEW2. The switch is in doubt: as printed it depends on the scale of f, so we drop its quotient by
        y·y and test the new direction. The garbled update is read as Al-Bayati's, which the text specifies. That a
        switch restarts the orthogonalisation is inferred. We add the n-step rule, and also switch if u or d·z vanishes,
        or d⁺ is uphill. H takes n² numbers.
      </description>
      <citation publication="al-bayati-ali-undated"/>
      <parameter name="switch" type="real" default="0.0015" range="[0, 1]">
        The largest cosine between d⁺ and y at which a cycle goes on.
      </parameter>
    </direction>
    <direction id="pcg-retards" name="Preconditioned CG with retards"
        family="Preconditioned conjugate gradient"
        lineSearch="retard-armijo window=${window} cut=${delta} margin=${gamma} first=unit"
        class="org.talweg.solvers.cg.preconditioned.RetardedPcg">
      <formula>
        d⁺ = −H⁺g + (s·s / s·y)(g·H⁺y / d·y) d, with H⁺ by BFGS
        Restart along −H⁺g after period steps, or if g·d⁺ ≥ 0
      </formula>
      <description>
        BFGS plus a term that vanishes under exact searches. The print has d·Hy as the denominator and leaves open which
        H is meant; this reading is the one that gives six of its rows exactly. We add that s·y ≤ 0 keeps H and
        restarts. H takes n² numbers.
      </description>
      <citation publication="al-bayati-qasim-2007"/>
      <parameter name="period" type="integer" default="n" range="[1, inf]">The most steps in a cycle.</parameter>
      <use group="org.talweg.threeterm.retards"/>
    </direction>
    <direction id="pcg-sampling" name="Sampling preconditioned CG"
        family="Preconditioned conjugate gradient" lineSearch="strong-wolfe c1=1e-4 c2=0.01 first=decrease"
        class="org.talweg.solvers.cg.preconditioned.SamplingPcg">
      <formula>
        d⁺ = −Hg + (g·Hy / d·y) d, plus (g·y / d·y) d for direction j of a cycle if
        j = 1 + (h + l) 2^c,  h = ⌊m/2⌋,  0 ≤ l &lt; h,  c ≥ 1
        H⁺ = H − (s (Hy)ᵀ + Hy sᵀ)/s·y + 2 (y·Hy) ssᵀ/(s·y)²
        Restart along −H⁺g after period steps, or if s·y ≤ 0 or g·d⁺ ≥ 0
      </formula>
      <description>
        A reconstruction, since the printed listing cannot be run. When the third term acts, the period of n + 1 and
        keeping H at a restart are inferred from the tables. The update has ssᵀ for the printed syᵀ, and drops a change
        of sign that makes H indefinite. The rule for s·y ≤ 0 is ours. The paper's text speaks of m stored pairs, but
        its listing keeps the whole H: n² numbers.
      </description>
      <citation publication="al-bayati-hassen-2001"/>
      <parameter name="m" type="integer" default="9" range="[1, inf)">
        Sets the sampling indices: 9, 11, 13, 15, 17, 21, … for 9, and none for 1.
      </parameter>
      <parameter name="period" type="integer" default="n+1" range="[1, inf]">The most steps in a cycle.</parameter>
    </direction>
    <direction id="cg-pb-reset" name="Powell–Beale, restarting along −g"
        family="Three-term conjugate gradient" lineSearch="strong-wolfe c1=1e-4 c2=0.01 first=decrease"
        class="org.talweg.solvers.cg.threeterm.ResettingBeale">
      <formula>
        d⁺ = −g + (g·y / d·y) d + (g·y_t / d_t·y_t) d_t, where the cycle began with d_t = −g_t
        Its second direction has no third term. Later ones restart if |g·g_k| ≥ 0.2 ‖g‖²,
        or if g·d⁺ is outside [−1.2, −0.8] ‖g‖². A cycle has at most n steps.
      </formula>
      <description>
        The rival of pcg-sampling, as listed; the paper's tables call it preconditioned but describe no preconditioner.
        The print has y for y_t in the third numerator and reverses the slope test. We also restart if d·y ≤ 0 or d⁺ is
        uphill.
      </description>
      <citation publication="al-bayati-hassen-2001"/>
      <parameter name="restart" type="boolean" default="true">
        false drops Powell's two tests and the test for an uphill direction. It serves only to check the formula.
      </parameter>
    </direction>
    <direction id="cg-zxw3" name="Three-term CG of Zhang, Xiao and Wei"
        family="Three-term conjugate gradient" lineSearch="sharif-cubic c2=0.1 first=unit"
        class="org.talweg.solvers.cg.threeterm.ZhangXiaoWei">
      <formula>d⁺ = −g + (g·y / d·y) d − (g·d / d·y) y</formula>
      <description>
        The method of 2009, for which g·d⁺ = −‖g‖² after any step. The printed parameter t cancels, since s is parallel
        to d, and leaves the three-term Hestenes–Stiefel method. We restart if d·y ≤ 0 or d⁺ is uphill.
      </description>
      <citation publication="al-bayati-sharif-2012"/>
    </direction>
    <direction id="cg-altae3" name="Three-term CG of Al-Bayati and Altae"
        family="Three-term conjugate gradient" lineSearch="sharif-cubic c2=0.1 first=unit"
        class="org.talweg.solvers.cg.threeterm.AlBayatiAltae">
      <formula>d⁺ = −g + max(g·y / d·y, 0) d − (g·d / d·y) y</formula>
      <description>
        The method of 2010; the rival of cg-sharif3. The printed terms in t cancel. The claimed g·d⁺ = −‖g‖² holds only
        where g·y ≥ 0, so we restart if d⁺ is uphill, and if d·y ≤ 0.
      </description>
      <citation publication="al-bayati-sharif-2012"/>
    </direction>
    <direction id="cg-sharif3" name="Scaled three-term CG of Al-Bayati and Sharif"
        family="Three-term conjugate gradient" lineSearch="sharif-cubic c2=0.1 first=unit"
        class="org.talweg.solvers.cg.threeterm.AlBayatiSharif">
      <formula>
        d⁺ = γp, with p from cg-altae3 and γ = s·y / y·y clipped to [gamma_min, gamma_max]
        p = −g if g·y &lt; 0, or g·y &gt; eta ‖g‖², or lambda ‖g‖² &gt; omega
      </formula>
      <description>
        γ changes only the first trial step. The last two restart tests are reversed, as the paper's proof needs them:
        as printed the method restarts whenever ‖g‖ ≤ 100. The print does not say what a restart sets, or what γ is at
        the start or where s·y ≤ 0; we take −γg, and 1.
      </description>
      <citation publication="al-bayati-sharif-2012"/>
      <parameter name="gamma_min" type="real" default="0.005" range="(0, inf)">The least γ.</parameter>
      <parameter name="gamma_max" type="real" default="200" range="(0, inf)">The greatest γ.</parameter>
      <parameter name="restart" type="boolean" default="true">Whether the three restart tests apply.</parameter>
      <parameter name="eta" type="real" default="1.34" range="(0, inf]">
        The greatest ratio of the Polak–Ribière coefficient to the Fletcher–Reeves one.
      </parameter>
      <parameter name="lambda" type="real" default="1e-8" range="[0, inf)">The factor on ‖g‖² in the last test.</parameter>
      <parameter name="omega" type="real" default="1e-4" range="(0, inf)">The bound in the last test.</parameter>
    </direction>
    <direction id="cg-beale-powell" name="Beale–Powell restarts"
        family="Conjugate gradient" lineSearch="more-thuente c2=0.2 first=decrease"
        class="org.talweg.solvers.cg.BealePowell">
      <formula>
        d⁺ = −g + (g·y / d·y) d + (g·y_t / d_t·y_t) d_t
        restart: leave out the last term, and set t = k
      </formula>
      <description>
        The rule of the Harwell code VA14A, with which Buckley compares his method; the line search is not that code's.
        It restarts when the anchor d_t is n steps old, or by the tests of rho and band. Our safeguard: an uphill
        direction is replaced by −g, and the anchor is dropped.
      </description>
      <citation publication="powell-1977"/>
      <citation publication="buckley-1978"/>
      <parameter name="rho" type="real" default="0.2" range="[0, inf]">Restart when |g_k·g| ≥ rho · g·g.</parameter>
      <parameter name="band" type="real" default="0.2" range="[0, inf]">
        Restart when |g·d⁺ + g·g| &gt; band · g·g.
      </parameter>
    </direction>
  </extension>
</plugin>
