<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="buckley-1983" authors="A. Buckley and A. LeNir" year="1983"
        title="QN-like variable storage conjugate gradients"
        journal="Math. Programming" volume="27" pages="155–175"/>
    <publication id="qin-2007" authors="Z. Qin" year="2007"
        title="The relationships between CG, BFGS, and two limited-memory algorithms"
        publisher="University of British Columbia"/>
    <publication id="powell-1985" authors="M. J. D. Powell" year="1985"
        title="Updating conjugate directions by the BFGS formula" publisher="Report DAMTP 1985/NA11"/>
    <publication id="lee-1992" authors="A. Lee" year="1992"
        title="Updating conjugate directions by the BFGS formula with variable storage"
        publisher="M.Sc. thesis, University of Victoria"/>
    <parameterGroup id="vscg">
      <parameter name="memory" type="integer" default="5" range="[0, inf]">
        How many updates P keeps before it is frozen.
      </parameter>
      <parameter name="tau" type="real" default="0.2" range="[0, inf)">
        With P frozen, restart when |g·Pg_k| ≥ tau · g_k·Pg_k; 0 for never.
      </parameter>
      <parameter name="period" type="integer" default="n" range="[0, inf)">
        With P frozen, restart at each iteration whose number is a multiple of this; 0 for never.
      </parameter>
    </parameterGroup>
    <parameterGroup id="zz-factor">
      <parameter name="rescale" type="boolean" default="true">
        Whether a stored update stretches the columns that are shorter than σ.
      </parameter>
      <parameter name="z0" type="text" default="1">
        The first Z: a positive number for that multiple of I, or a matrix by name, with entry (i, j) counted from 1:
        identity; singular, (i − j)²; hilbert, 1 / (i + j + mu); step, 1 for j ≤ i and else 2; diagonal, diag(1, …, n).
      </parameter>
      <parameter name="mu" type="real" default="0" range="(-2, inf)">The shift in z0=hilbert.</parameter>
    </parameterGroup>
    <parameterGroup id="zz-memory">
      <parameter name="memory" type="integer" default="5" range="[0, inf]">
        How many updates Z keeps before it is frozen. The thesis suggests 3 to 5.
      </parameter>
    </parameterGroup>
    <direction id="buckley-cgqn" name="Buckley's combined CG and quasi-Newton method"
        family="Variable storage" lineSearch="more-thuente c2=0.2 first=quadratic"
        class="org.talweg.solvers.variablestorage.BuckleyCgqn">
      <formula>
        d⁺ = −Hg + βd,  β = y·Hg / g_k·Hg_k   while |g_k·Hg| &lt; rho · g·Hg
        otherwise update H by BFGS, and d⁺ = −Hg
      </formula>
      <description>
        Polak–Ribière steps preconditioned by H, which is I and a list of updates of two vectors each. Any line search
        must also meet β d·g ≤ 0.2 g·Hg, unless rho ≤ 0. The print gives the ratio test as the sign to restart; we read
        it as the sign to go on, since rho = ∞ is said never to update. It does not say what follows when a full list is
        emptied: we update I at once, which fits the published counts. Its product with H is unsymmetric as printed, so
        we use the two-loop recursion. Our safeguards: an uphill d⁺ leads to an update, and s·y ≤ 0 to H = I.
      </description>
      <citation publication="buckley-1978"/>
      <parameter name="rho" type="real" default="0.2" range="[-1, inf]">
        The loss of orthogonality that leads to an update. −1 always updates, as bfgs; inf never does, as cg-prp.
      </parameter>
      <parameter name="memory" type="integer" default="5" range="[1, inf]">
        How many updates are kept before all are dropped.
      </parameter>
    </direction>
    <direction id="vscg" name="Variable-storage conjugate gradients"
        family="Variable storage" lineSearch="more-thuente c2=0.2 first=quadratic"
        class="org.talweg.solvers.variablestorage.VariableStorageCg">
      <formula>
        d = −U(P, s, y) g,  U the BFGS update
        P = U(P, s, y) for the first memory steps after a restart; a restart sets P = I
      </formula>
      <description>
        Buckley and LeNir's method, Qin's VSCG2: BFGS until the memory is full, then conjugate gradients preconditioned
        by P. Nothing is scaled. Qin quotes the ratio test with no threshold and replaces it by the period. We keep
        both, with an absolute value and Buckley's 0.2, since the ratio helps on functions that are not quadratic. A
        period that falls due before the memory is full is ignored. Our safeguard: s·y ≤ 0 or an uphill direction gives
        P = I and −g. The paper runs only quadratics, with the search exact.
      </description>
      <citation publication="qin-2007"/>
      <citation publication="buckley-1983"/>
      <use group="vscg"/>
    </direction>
    <direction id="vscg-diagonal" name="Variable-storage conjugate gradients with diagonal restarts"
        family="Variable storage" lineSearch="more-thuente c2=0.2 first=quadratic"
        class="org.talweg.solvers.variablestorage.DiagonalRestartCg">
      <formula>
        d = −U(P, s, y) g,  U the BFGS update
        P = U(P, s, y) for the first memory steps after a restart; a restart sets P = diag(P)
      </formula>
      <description>
        Qin's VSCG4, with the readings and the safeguard of vscg. It was proposed for linear systems only, with the
        search exact.
      </description>
      <citation publication="qin-2007"/>
      <use group="vscg"/>
    </direction>
    <direction id="powell-zz" name="Powell's factored BFGS"
        family="Variable storage" lineSearch="more-thuente first=natural"
        class="org.talweg.solvers.variablestorage.PowellZz">
      <formula>
        d = −ZZᵀg;  rotate Z until z_1 is parallel to s
        z⁺_1 = s / √(s·y),  z⁺_j = z_j − (y·z_j / s·y) s
        stretch each column to at least σ, the least ‖z⁺_1‖ so far
      </formula>
      <description>
        BFGS on a dense factor of n² numbers, whose rescaling mends a first Z that is too small or singular. The
        rotations start from c_K², as in Lee's Algorithm 3.1; her Appendix A drops the square. Our safeguards: no update
        is made if s·y ≤ 0, and where the thesis ends a run at a direction that is not downhill, we restart from I (from
        z0 · I if z0 is a number). The thesis runs only quadratics, with the search exact.
      </description>
      <citation publication="lee-1992">chapter 3</citation>
      <citation publication="powell-1985"/>
      <use group="zz-factor"/>
    </direction>
    <direction id="vs-zz" name="Lee's variable-storage factored BFGS"
        family="Variable storage" lineSearch="more-thuente c2=0.2 first=quadratic"
        class="org.talweg.solvers.variablestorage.VariableStorageZz">
      <formula>
        the first memory updates are those of powell-zz
        then d = −U(ZZᵀ, s, y) g,  U the BFGS update, which is not kept
      </formula>
      <description>
        Z is never formed: its columns are made anew from the stored updates, four vectors each, so storage is linear in
        n but an iteration costs O(memory · n²). We store σ where the thesis stores the norms of the columns, which gives
        the same Z. The readings and safeguards are those of powell-zz.
      </description>
      <citation publication="lee-1992">chapter 4</citation>
      <use group="zz-memory"/>
      <use group="zz-factor"/>
    </direction>
    <direction id="vs-zz-factored" name="Lee's variable-storage factored BFGS, factored throughout"
        family="Variable storage" lineSearch="more-thuente c2=0.1 first=decrease"
        class="org.talweg.solvers.variablestorage.VariableStorageZzFactored">
      <formula>
        the first memory updates are those of powell-zz
        then d = −Z⁺Z⁺ᵀg,  Z⁺ the factored update of the frozen Z, which is not kept
      </formula>
      <description>
        As vs-zz, but only the first passing update is a BFGS update. The later ones can be singular, so the method
        needs accurate line searches. The text hints at rescaling them; its algorithm and tables have none, nor do we.
      </description>
      <citation publication="lee-1992">appendix B</citation>
      <use group="zz-memory"/>
      <use group="zz-factor"/>
    </direction>
  </extension>
</plugin>
