<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="nelder-1965" authors="J. A. Nelder and R. Mead" year="1965"
        title="A simplex method for function minimization"
        journal="Computer J." volume="7" pages="308–313"/>
    <publication id="gao-2012" authors="F. Gao and L. Han" year="2012"
        title="Implementing the Nelder–Mead simplex algorithm with adaptive parameters"
        journal="Comput. Optim. Appl." volume="51" pages="259–277"/>
    <parameterGroup id="org.talweg.direct.search">
      <parameter name="search" type="choice" default="powell-quadratic" choices="powell-quadratic dsc-golden dsc-fibonacci">
        The line search, which must work from values alone.
      </parameter>
    </parameterGroup>
    <solver id="nelder-mead" name="Nelder–Mead"
        family="Direct search" needs="values"
        class="org.talweg.solvers.direct.NelderMead">
      <formula>
        Replace the worst of n + 1 vertices by c + t (c − worst), c the centroid of the rest:
        t = 1 reflects, 2 expands, ±½ contracts; failing those, shrink towards the best
      </formula>
      <description>
        Uses values alone; for small n. A simplex can close on a point that is no minimum, so it is rebuilt there,
        which counts as a restart. The run converges once a rebuilt simplex closes on the same place.
      </description>
      <citation publication="nelder-1965"/>
      <citation publication="gao-2012"/>
      <parameter name="adaptive" type="boolean" default="true">
        Whether the coefficients are Gao and Han's, which depend on n and equal the classical ones for n ≤ 2.
      </parameter>
      <parameter name="size" type="real" default="0.05" range="(0, inf)">
        The edges of a new simplex, relative to max(1, |x_i|).
      </parameter>
    </solver>
    <solver id="powell-direct" name="Powell's conjugate directions"
        family="Direct search" needs="values"
        class="org.talweg.solvers.direct.PowellDirect">
      <formula>
        Search along n directions from x⁰ to x. With f1 = f(x⁰), f2 = f(x), f3 = f(2x − x⁰) and Δ the largest single
        fall, x − x⁰ replaces the direction of Δ if f3 &lt; f1 and (f1 − 2f2 + f3)(f1 − f2 − Δ)² &lt; ½Δ(f1 − f3)²
      </formula>
      <description>
        Uses values alone.
        Without eps, the searches are refined whenever the method stops moving, and it is restarted until it closes
        twice on the same place; see the parameter eps for the thesis's stop.
      </description>
      <citation publication="phua-1971">method PDS</citation>
      <parameter name="eps" type="real" range="(0, inf)">
        Stop when an iteration changes every variable by less than this.
        The thesis has 1e-3. Unset, the referee alone ends the run; when set, this stop is added, and is not convergence.
      </parameter>
      <parameter name="confirm" type="boolean" default="false">
        Powell's stricter stop, which needs eps: converge to eps/10, again from 10 eps away, and compare the two.
      </parameter>
      <use group="org.talweg.direct.search"/>
      <use group="org.talweg.direct.steps"/>
      <use group="org.talweg.direct.reach"/>
    </solver>
    <solver id="zangwill" name="Zangwill's conjugate directions"
        family="Direct search" needs="values"
        class="org.talweg.solvers.direct.Zangwill">
      <formula>
        From x⁰, search along the coordinates in turn until x moves, then along n directions; x − x⁰ replaces the oldest
      </formula>
      <description>
        Uses values alone. The print starts the new direction after the coordinate search, which destroys conjugacy.
        Without eps, the searches are refined whenever the method stops moving, and it is restarted until it closes
        twice on the same place; see the parameter eps for the thesis's stop.
      </description>
      <citation publication="phua-1971"/>
      <parameter name="eps" type="real" range="(0, inf)">
        Stop when n coordinate searches in a row move x by less than this.
        The thesis has 1e-3. Unset, the referee alone ends the run; when set, this stop is added, and is not convergence.
      </parameter>
      <use group="org.talweg.direct.search"/>
      <use group="org.talweg.direct.steps"/>
      <use group="org.talweg.direct.reach"/>
    </solver>
    <solver id="powell-least-squares" name="Powell's least squares without derivatives"
        family="Least squares" needs="values residuals"
        class="org.talweg.solvers.direct.PowellLeastSquares">
      <formula>
        d = Dq, where q minimises ‖r + Γq‖ and Γ estimates the derivatives of r along the columns of D
        d then replaces the column t with the largest |(Γᵀr)_t q_t|, and the search supplies its derivative
      </formula>
      <description>
        Uses residuals alone, and differences them only at a start. The print rescales d before the move, which would
        go to a point that the search did not find. A singular Γ ends the run only when eps is set.
        Without eps, the searches are refined whenever the method stops moving, and it is restarted until it closes
        twice on the same place; see the parameter eps for the thesis's stop.
      </description>
      <citation publication="phua-1971">method PGL2</citation>
      <parameter name="eps" type="real" range="(0, inf)">
        Stop when every component of d and of the step is below this.
        The thesis has 1e-3. Unset, the referee alone ends the run; when set, this stop is added, and is not convergence.
      </parameter>
      <use group="org.talweg.direct.search"/>
      <use group="org.talweg.direct.steps"/>
      <use group="org.talweg.direct.reach"/>
    </solver>
  </extension>
</plugin>
