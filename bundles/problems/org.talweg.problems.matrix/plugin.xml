<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <problem id="matrix" name="Quadratic from a Matrix Market file" collection="your own"
        class="org.talweg.problems.matrix.MatrixQuadratic">
      <formula>f = ½ x·Ax − b·x</formula>
      <description>
        A is symmetric, and is held as a sparse matrix. Start 0. If A is positive definite, the minimiser solves Ax = b.
        Qin prints no right-hand side or start; these give the printed count of CG iterations on gr-30-30.
      </description>
      <citation publication="qin-2007"/>
      <parameter name="file" type="file" required="true">The matrix A, in a .mtx or .mtx.gz file.</parameter>
      <parameter name="rhs" type="choice" choices="ones row-sums" default="ones">
        b is (1, …, 1), or A·(1, …, 1), so that the solution is (1, …, 1).
      </parameter>
    </problem>
  </extension>
</plugin>
