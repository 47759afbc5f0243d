<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <parameterGroup id="org.talweg.typed.step">
      <parameter name="restart" type="formula">
        A condition on which the method starts afresh along −g, such as steps &gt;= n.
      </parameter>
      <term name="dot(a, b)">inner product</term>
      <term name="norm(a)">Euclidean norm</term>
      <term name="maxnorm(a)">largest |a_i|</term>
      <term name="if(c, a, b)">a if c holds, else b</term>
      <term name="g">new gradient</term>
      <term name="g_prev or g_k">previous gradient</term>
      <term name="d">last direction</term>
      <term name="s">last step, alpha*d</term>
      <term name="y">change in the gradient, g − g_prev</term>
      <term name="f">new value</term>
      <term name="f_prev or f_k">previous value</term>
      <term name="alpha or α">last step length</term>
      <term name="k">index of the last step, from 0</term>
      <term name="n">number of variables</term>
      <term name="steps">steps since the last restart</term>
    </parameterGroup>
    <direction id="cg-formula" name="Typed conjugate gradient"
        family="Your own formula" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.typed.TypedBeta">
      <formula>d⁺ = −g + beta d</formula>
      <description>
        Type the coefficient, as in beta="dot(g, y - t*s)/dot(d, y)" t=0.1. A name that is not built in is a parameter
        of your own. The method restarts along −g where beta is 0 or not finite, or d⁺ is uphill.
      </description>
      <citation publication="nocedal-2006">section 5.2</citation>
      <parameter name="beta" type="formula" default="dot(g, y) / dot(d, y)">
        The coefficient, a number. The default is that of Hestenes and Stiefel.
      </parameter>
      <use group="org.talweg.typed.step"/>
      <use group="org.talweg.restarts"/>
    </direction>
    <direction id="direction-formula" name="Typed direction"
        family="Your own formula" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.typed.TypedDirection">
      <formula>d⁺ = direction, any linear combination of g, g_prev, d, s and y</formula>
      <description>
        For three-term, spectral and memoryless quasi-Newton methods. A name that is not built in is a parameter of
        your own. The first direction is −g, and so is any that would be uphill or not finite.
      </description>
      <citation publication="nocedal-2006">section 7.2</citation>
      <parameter name="direction" type="formula" default="-g + (dot(g, y)*d - dot(g, d)*y) / dot(d, y)">
        The next direction, a vector. The default is the three-term Hestenes–Stiefel method.
      </parameter>
      <use group="org.talweg.typed.step"/>
    </direction>
    <direction id="broyden-formula" name="Typed Broyden update"
        family="Your own formula" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.typed.TypedBroyden">
      <formula>
        d = −Hg,  u = Hy,  w = s/s·y − u/y·u
        H⁺ = scale [H − uuᵀ/y·u + mix (y·u) wwᵀ] + secant ssᵀ/s·y
      </formula>
      <description>
        Type the factors, as in scale="dot(s, y)/dot(y, Hy)"; the defaults give BFGS. A name that is not built in is a
        parameter of your own. An update is skipped unless s·y, scale and secant are positive and all are finite. H
        starts and restarts as I; it takes n² numbers.
      </description>
      <citation publication="nocedal-2006">section 6.3</citation>
      <parameter name="scale" type="formula" default="1">The factor on what H knew.</parameter>
      <parameter name="mix" type="formula" default="1">0 for DFP and 1 for BFGS.</parameter>
      <parameter name="secant" type="formula" default="1">The factor on the new term: H⁺y = secant s.</parameter>
      <use group="org.talweg.typed.step"/>
      <term name="Hy">H times y, before the update</term>
      <term name="Bs">H⁻¹s, as −alpha*g_prev</term>
      <term name="updates">updates since H was I</term>
    </direction>
  </extension>
</plugin>
