<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <publication id="phua-1971" authors="K.-H. Phua" year="1971"
        title="[Unconstrained optimisation and least-squares fitting of the Richards function]"
        publisher="thesis, University of Victoria"/>
    <problem id="richards-fir-2" name="Richards curve, firs 2 inches apart, two variables"
        collection="richards" n="2"
        class="org.talweg.problems.richards.FirFits$Reduced">
      <constant name="inches">2</constant>
      <formula>f(β, K) = min over a and m of Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
        The minimum is not attained: f falls towards it as β → ∞ with K/β ≈ −1.984.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
    <problem id="richards-fir-4" name="Richards curve, firs 4 inches apart, two variables"
        collection="richards" n="2"
        class="org.talweg.problems.richards.FirFits$Reduced">
      <constant name="inches">4</constant>
      <formula>f(β, K) = min over a and m of Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
        Week 38 has 7.797 for the printed 7.979, since only that gives the thesis's own results.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
    <problem id="richards-fir-6" name="Richards curve, firs 6 inches apart, two variables"
        collection="richards" n="2"
        class="org.talweg.problems.richards.FirFits$Reduced">
      <constant name="inches">6</constant>
      <formula>f(β, K) = min over a and m of Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
    <problem id="richards-fir-12" name="Richards curve, firs 12 inches apart, two variables"
        collection="richards" n="2"
        class="org.talweg.problems.richards.FirFits$Reduced">
      <constant name="inches">12</constant>
      <formula>f(β, K) = min over a and m of Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
    <problem id="richards-fir-2-full" name="Richards curve, firs 2 inches apart, four variables"
        collection="richards" n="4"
        class="org.talweg.problems.richards.FirFits$Full">
      <constant name="inches">2</constant>
      <formula>f(a, m, β, K) = Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
        The minimum is not attained: f falls towards it as β → ∞ with K/β ≈ −1.984.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
    <problem id="richards-fir-4-full" name="Richards curve, firs 4 inches apart, four variables"
        collection="richards" n="4"
        class="org.talweg.problems.richards.FirFits$Full">
      <constant name="inches">4</constant>
      <formula>f(a, m, β, K) = Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
        Week 38 has 7.797 for the printed 7.979, since only that gives the thesis's own results.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
    <problem id="richards-fir-6-full" name="Richards curve, firs 6 inches apart, four variables"
        collection="richards" n="4"
        class="org.talweg.problems.richards.FirFits$Full">
      <constant name="inches">6</constant>
      <formula>f(a, m, β, K) = Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
    <problem id="richards-fir-12-full" name="Richards curve, firs 12 inches apart, four variables"
        collection="richards" n="4"
        class="org.talweg.problems.richards.FirFits$Full">
      <constant name="inches">12</constant>
      <formula>f(a, m, β, K) = Σ (ln W_i − a − m ln(1 + e^{β+Kt_i}))²</formula>
      <description>
        Fits 21 dry weights of Douglas fir seedlings, from Causton's start.
      </description>
      <citation publication="phua-1971">table 5.1</citation>
    </problem>
  </extension>
</plugin>
