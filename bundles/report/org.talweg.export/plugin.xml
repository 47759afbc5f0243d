<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The sources of the analysis, which every report cites. -->
  <extension point="org.talweg.catalog.solvers">
    <publication id="dolan-2002" authors="E. D. Dolan and J. J. Moré" year="2002"
        title="Benchmarking optimization software with performance profiles"
        journal="Math. Programming" volume="91" pages="201–213"/>
    <publication id="more-2009" authors="J. J. Moré and S. M. Wild" year="2009"
        title="Benchmarking derivative-free optimization algorithms"
        journal="SIAM J. Optim." volume="20" pages="172–191"/>
    <publication id="wilcoxon-1945" authors="F. Wilcoxon" year="1945"
        title="Individual comparisons by ranking methods"
        journal="Biometrics Bulletin" volume="1" pages="80–83"/>
    <publication id="holm-1979" authors="S. Holm" year="1979"
        title="A simple sequentially rejective multiple test procedure"
        journal="Scand. J. Statist." volume="6" pages="65–70"/>
  </extension>
</plugin>
