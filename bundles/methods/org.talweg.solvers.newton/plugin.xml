<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="dembo-1983" authors="R. S. Dembo and T. Steihaug" year="1983"
        title="Truncated-Newton algorithms for large-scale unconstrained optimization"
        journal="Math. Programming" volume="26" pages="190–212"/>
    <parameterGroup id="org.talweg.newton.eps">
      <parameter name="eps" type="real" range="(0, inf)">
        Stop when max|g_i| is at most this.
        The thesis has 1e-3. Unset, the referee alone ends the run; when set, this stop is added, and is not convergence.
      </parameter>
    </parameterGroup>
    <direction id="newton" name="Modified Newton"
        family="Newton" needs="gradient hessian" lineSearch="more-thuente first=unit"
        class="org.talweg.solvers.newton.ModifiedNewton">
      <formula>(∇²f + τD) d = −g,  D = |diag ∇²f|</formula>
      <description>
        τ = 0 where the Hessian is positive definite; elsewhere it is raised until the matrix is. D stands for the
        textbook's identity, so that the shift suits each variable's scale. A Hessian that the problem lacks costs n
        gradients.
      </description>
      <citation publication="nocedal-2006">algorithm 3.3</citation>
    </direction>
    <solver id="newton-raphson" name="Newton–Raphson"
        family="Newton" needs="gradient hessian"
        class="org.talweg.solvers.newton.NewtonRaphson">
      <formula>x⁺ = x − (∇²f)⁻¹ g</formula>
      <description>
        The Hessian is not modified and the step is not tested, so the run may diverge or end at a saddle point or a
        maximum; newton is the safeguarded method. A singular Hessian ends the run.
      </description>
      <citation publication="phua-1971">method NR</citation>
      <use group="org.talweg.newton.eps"/>
    </solver>
    <solver id="newton-davidon" name="Newton–Raphson with Davidon's step"
        family="Newton" needs="gradient hessian"
        class="org.talweg.solvers.newton.NewtonDavidon">
      <formula>
        d = −(∇²f)⁻¹ g,  α = min(2, −2 (f − estimate) / g·d)
        unless f is lower and still falling there, α moves once to the minimum of the cubic
      </formula>
      <description>
        Follows the thesis's program listing, where its text goes on along d until the minimum is straddled. As
        unguarded as newton-raphson. Where f is not above the estimate the formula for α has no meaning, and we try 1.
      </description>
      <citation publication="phua-1971">method NRD</citation>
      <parameter name="estimate" type="real" default="0">A value below the minimum; 0.4 in the thesis.</parameter>
      <use group="org.talweg.newton.eps"/>
    </solver>
    <direction id="newton-cg" name="Truncated Newton"
        family="Newton" needs="gradient hessian" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.newton.TruncatedNewton">
      <formula>Conjugate gradients on ∇²f d = −g, until ‖∇²f d + g‖ ≤ min(½, √‖g‖) ‖g‖</formula>
      <description>
        Newton's method for large n: it needs only Hessian-vector products. The inner iteration also ends at negative
        curvature, or after 10n products. The first step is along −g.
      </description>
      <citation publication="dembo-1983"/>
      <citation publication="nocedal-2006">algorithm 7.1</citation>
    </direction>
  </extension>
</plugin>
