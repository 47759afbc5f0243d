<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <publication id="shanno-1978" authors="D. F. Shanno and K. H. Phua" year="1978"
        title="Numerical comparison of several variable-metric algorithms"
        journal="J. Optim. Theory Appl." volume="25" pages="507–518"/>
    <publication id="lee-1992" authors="A. Lee" year="1992"
        title="Updating conjugate directions by the BFGS formula with variable storage"
        publisher="M.Sc. thesis, University of Victoria"/>
    <publication id="qin-2007" authors="Z. Qin" year="2007"
        title="The relationships between CG, BFGS, and two limited-memory algorithms"
        publisher="University of British Columbia"/>
    <publication id="nocedal-1993" authors="J. Nocedal and Y. Yuan" year="1993"
        title="Analysis of a self-scaling quasi-Newton method" journal="Math. Programming" volume="61" pages="19–37"/>
    <publication id="oren-1973" authors="S. S. Oren" year="1973"
        title="Self-scaling variable metric algorithms without line search for unconstrained minimization"
        journal="Math. Comp." volume="27" pages="873–885"/>
    <problem id="diagonal-quadratic" name="Diagonal quadratic" collection="quadratic"
        n="10" minN="1" class="org.talweg.problems.quadratic.LinearDiagonal">
      <formula>f = Σ i x_i²</formula>
      <description>The condition number is n. Start 1; minimum 0 at the origin.</description>
      <citation publication="shanno-1978"/>
    </problem>
    <problem id="ones-plus-diagonal" name="Ones plus a diagonal" collection="quadratic"
        n="10" minN="1" class="org.talweg.problems.quadratic.OnesPlusDiagonal">
      <formula>f = ½ y·Ay,  A_ii = θ i,  A_ij = θ for i ≠ j,  y = Zx</formula>
      <description>
        Tests how a method recovers from a badly scaled first matrix. Minimum 0 at the origin. Without a transform, θ =
        1 and n = 10 give eigenvalues from 0.234 to 15.31.
      </description>
      <citation publication="lee-1992"/>
      <parameter name="theta" type="real" default="1" range="(0, inf)">The scale θ.</parameter>
      <parameter name="start" type="choice" choices="e1 ones" default="e1">
        y at the start: (1, 0, …, 0) or (1, …, 1).
      </parameter>
      <parameter name="transform" type="choice" choices="identity step diagonal" default="identity">
        The matrix Z: step has 1 for j ≤ i and 2 for j &gt; i, and diagonal is diag(1, …, n).
      </parameter>
    </problem>
    <problem id="geometric-diagonal" name="Geometric diagonal" collection="quadratic"
        n="60" minN="2" class="org.talweg.problems.quadratic.GeometricDiagonal">
      <formula>f = ½ Σ a_i x_i² − Σ x_i,  a_i = 10^(6 (i − 1)/(n − 1))</formula>
      <description>
        The condition number is 1e6, and rounding makes conjugate gradients take several times n steps. Start 0; minimum
        at x_i = 1/a_i.
      </description>
    </problem>
    <problem id="gr-30-30" name="Nine-point Laplacian on a 30 × 30 grid" collection="quadratic"
        n="900" class="org.talweg.problems.quadratic.NinePointGrid">
      <formula>f = ½ x·Ax − Σ x_i,  A_ii = 8,  A_ij = −1 for each of the up to eight neighbours on the grid</formula>
      <description>
        The Matrix Market matrix GR 30 30, built without its file. Start 0. Qin prints neither the start nor the
        right-hand side; with these, conjugate gradients take the printed 34 iterations to reduce ‖g‖ by 1e-6.
      </description>
      <citation publication="qin-2007"/>
    </problem>
    <problem id="nocedal-yuan-quadratic" name="Nocedal and Yuan's quadratic" collection="quadratic"
        n="2" class="org.talweg.problems.quadratic.NocedalYuanQuadratic">
      <formula>f = ½ (x₁² + x₂²)</formula>
      <description>
        The start (1e15, 1e20) leaves room to watch a rate of convergence. Minimum 0 at the origin.
      </description>
      <citation publication="nocedal-1993"/>
    </problem>
    <problem id="oren-quadratic" name="Oren's quadratic" collection="quadratic"
        n="6" class="org.talweg.problems.quadratic.OrenQuadratic">
      <formula>f = ½ Σ q_i x_i²,  q = (300, 280, 260, 240, 220, 200)</formula>
      <description>
        Well conditioned, but far from the scale of the identity. Start 1; minimum 0 at the origin.
      </description>
      <citation publication="oren-1973"/>
    </problem>
    <problem id="oren-hilbert" name="Oren's Hilbert quadratic" collection="quadratic"
        n="6" class="org.talweg.problems.quadratic.OrenHilbert">
      <formula>f = Σ_i Σ_j (x_i − 1)(x_j − 1)/(i + j − 1)</formula>
      <description>The condition number is 1.5e7. Start x_i = −4/i; minimum 0 at all 1.</description>
      <citation publication="oren-1973"/>
    </problem>
    <problem id="zangwill-quadratic" name="Zangwill's quadratic" collection="quadratic"
        n="3" class="org.talweg.problems.quadratic.ZangwillQuadratic">
      <formula>f = (x₁ − x₂ + x₃)² + (−x₁ + x₂ + x₃)² + (x₁ + x₂ − x₃)²</formula>
      <description>
        From the start (½, 1, ½), a conjugate direction method that always replaces its first direction sticks at f = ½.
        Phua also starts at (100, −1, 2.5). Minimum 0 at the origin.
      </description>
      <citation>K.-H. Phua, thesis, University of Victoria, 1971, after W. I. Zangwill.</citation>
    </problem>
  </extension>
</plugin>
