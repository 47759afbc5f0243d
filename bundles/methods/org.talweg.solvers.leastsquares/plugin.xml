<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="more-1978" authors="J. J. Moré" year="1978"
        title="The Levenberg–Marquardt algorithm: implementation and theory"
        publisher="Lecture Notes in Mathematics 630, Springer"/>
    <publication id="nielsen-1999" authors="H. B. Nielsen" year="1999"
        title="Damping parameter in Marquardt's method"
        publisher="report IMM-REP-1999-05, Technical University of Denmark"/>
    <direction id="gauss-newton" name="Gauss–Newton"
        family="Least squares" needs="gradient residuals jacobian" lineSearch="more-thuente first=unit"
        class="org.talweg.solvers.leastsquares.GaussNewton">
      <formula>d minimises ‖r + Jd‖</formula>
      <description>
        For sums of squares with small residuals. Where J has deficient rank it takes the shortest such d, with the
        columns of J scaled to unit length.
      </description>
      <citation publication="nocedal-2006">section 10.3</citation>
    </direction>
    <solver id="levenberg-marquardt" name="Levenberg–Marquardt"
        family="Least squares" needs="gradient residuals jacobian"
        class="org.talweg.solvers.leastsquares.LevenbergMarquardt">
      <formula>
        d minimises ‖r + Jd‖² + λ‖Dd‖²
        λ⁺ = λ max(⅓, 1 − (2ρ − 1)³),  ρ = actual / predicted decrease
      </formula>
      <description>
        For sums of squares. D holds the largest norm that each column of J has had. Rejected steps multiply λ by 2,
        4, 8, … and are not iterations.
      </description>
      <citation publication="more-1978"/>
      <citation publication="nielsen-1999"/>
      <parameter name="damping" type="real" default="1e-3" range="(0, 1e30]">The first λ.</parameter>
    </solver>
    <solver id="marquardt" name="Marquardt"
        family="Least squares" needs="gradient residuals jacobian"
        class="org.talweg.solvers.leastsquares.Marquardt">
      <formula>
        (JᵀJ + λ diag JᵀJ) d = −Jᵀr
        Each iteration divides λ, at first 0.01, by 10, then multiplies it by 10 until f(x + d) ≤ f
      </formula>
      <description>
        Marquardt's original damping. The system is solved by a singular value decomposition, so a singular one is no
        failure. The printed stop divides by the right-hand side b_j, which we read as the variable x_j.
      </description>
      <citation publication="phua-1971">method ML2</citation>
      <parameter name="eps" type="real" range="(0, inf)">
        Stop when every |d_j| / (1e-3 + |x_j|) is below this.
        The thesis has 1e-3. Unset, the referee alone ends the run; when set, this stop is added, and is not convergence.
      </parameter>
    </solver>
  </extension>
</plugin>
