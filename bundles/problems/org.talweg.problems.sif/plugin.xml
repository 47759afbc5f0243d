<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <publication id="gould-2015" authors="N. I. M. Gould, D. Orban and Ph. L. Toint" year="2015"
        title="CUTEst: a constrained and unconstrained testing environment with safe threads for mathematical optimization"
        journal="Comput. Optim. Appl." volume="60"/>
    <problem id="sif" name="CUTEst problem from a SIF file" collection="your own"
        class="org.talweg.problems.sif.SifProblem" survey="org.talweg.problems.sif.SifSurvey"
        folderCollection="cutest" fileExtension="SIF">
      <formula>f = Σ g_i(a_i·x − b_i + Σ w_ie f_e(x)) / s_i + ½ x·Hx</formula>
      <description>
        A file in the Standard Input Format, from its first start. Its settable parameters, such as N, are parameters
        here too. Files with constraints, bounds or external functions are refused.
      </description>
      <citation publication="gould-2015"/>
      <parameter name="file" type="file" required="true">The SIF file.</parameter>
      <parameter name="derivatives" type="choice" choices="file automatic" default="file">
        Those that the file writes out, as in CUTEst, or those worked out from its values, for a file that has them
        wrong.
      </parameter>
    </problem>
  </extension>
</plugin>
