<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="steihaug-1983" authors="T. Steihaug" year="1983"
        title="The conjugate gradient method and trust regions in large scale optimization"
        journal="SIAM J. Numer. Anal." volume="20" pages="626–637"/>
    <publication id="byrd-1996" authors="R. H. Byrd, H. F. Khalfan and R. B. Schnabel" year="1996"
        title="Analysis of a symmetric rank-one trust region method"
        journal="SIAM J. Optim." volume="6" pages="1025–1039"/>
    <parameterGroup id="org.talweg.trust-region">
      <parameter name="radius" type="real" default="1" range="(0, inf)">The first radius Δ.</parameter>
      <parameter name="eta" type="real" default="1e-4" range="[0, 0.1)">
        A step is taken if ρ, the fall of f over the predicted fall, exceeds this.
      </parameter>
    </parameterGroup>
    <solver id="powell-dogleg" name="Powell's dogleg with the symmetric Broyden update"
        family="Trust region" needs="gradient"
        class="org.talweg.solvers.trustregion.PowellDogleg">
      <formula>
        s lies on the line from the Cauchy point to −Hg, with ‖s‖ ≤ Δ
        B⁺ = B + (μsᵀ + sμᵀ)/s·s − (μ·s) ssᵀ/(s·s)²,  μ = y − Bs,  H = B⁻¹
      </formula>
      <description>
        B may be indefinite; y is damped so that |det B| falls at most tenfold. Rejected steps count as iterations. The
        print divides by Δ in the Cauchy test, where the step's length calls for a product, and scales Δ where we scale
        ‖s‖, since Δ would overflow. Ours too: the form of the special step, no update from a point that is not finite,
        and a fresh model when rounding has spoilt the old one.
      </description>
      <citation publication="phua-1971">method PFD</citation>
      <parameter name="radius" type="real" default="1" range="(0, inf)">The first Δ.</parameter>
      <parameter name="special" type="boolean" default="true">
        Whether every third step goes along the next coordinate, to keep B accurate in all directions.
      </parameter>
      <parameter name="eps" type="real" range="(0, inf)">
        Stop when ‖g‖ is at most this.
        The thesis has 1e-3. Unset, the referee alone ends the run; when set, this stop is added, and is not convergence.
      </parameter>
    </solver>
    <solver id="trust-steihaug" name="Steihaug's trust region"
        family="Trust region" needs="gradient hessian"
        class="org.talweg.solvers.trustregion.Steihaug">
      <formula>
        Conjugate gradients on g·s + ½ s·∇²f s, until ‖s‖ = Δ or ‖∇²f s + g‖ ≤ min(½, √‖g‖) ‖g‖
        Δ⁺ = ‖s‖/4 if ρ &lt; ¼;  2Δ if ρ &gt; ¾ and ‖s‖ = Δ
      </formula>
      <description>
        It needs only Hessian-vector products, and follows negative curvature to the boundary. A rejected step is no
        iteration. A change in f below 1e-10 |f| is taken from the slopes.
      </description>
      <citation publication="steihaug-1983"/>
      <citation publication="nocedal-2006">algorithms 4.1 and 7.2</citation>
      <use group="org.talweg.trust-region"/>
    </solver>
    <solver id="trust-sr1" name="Symmetric rank one in a trust region"
        family="Trust region" needs="gradient"
        class="org.talweg.solvers.trustregion.TrustSymmetricRankOne">
      <formula>
        s lowers g·s + ½ s·Bs within ‖s‖ ≤ Δ
        B⁺ = B + vvᵀ/v·s,  v = y − Bs
        Δ⁺ = Δ/2 if ρ &lt; 0.1;  2Δ if ρ &gt; ¾ and ‖s‖ &gt; 0.8 Δ
      </formula>
      <description>
        B starts as I, may be indefinite, and takes n² numbers. It learns from rejected steps too, which are no
        iterations. No update is made if |v·s| ≤ 1e-8 ‖v‖‖s‖. Steihaug's conjugate gradients give the step. A change
        in f below 1e-10 |f| is taken from the slopes.
      </description>
      <citation publication="byrd-1996"/>
      <citation publication="nocedal-2006">algorithm 6.2</citation>
      <use group="org.talweg.trust-region"/>
    </solver>
  </extension>
</plugin>
