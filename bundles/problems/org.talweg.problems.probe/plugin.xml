<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <problem id="probe" name="Probe for direction formulas"
        collection="checks" n="6"
        class="org.talweg.problems.probe.Probe">
      <formula>f = Σ_{i=1..6} (exp x_i − √i x_i) + ¼ Σ_{i=1..5} (x_{i+1} − x_i)²</formula>
      <description>
        A line search hides errors in a direction formula. Five steps of 'fixed step=0.2' from (1, −0.5, 0.8, 0.2,
        1.3, −0.1) end at a point that another implementation must match to 1e-9.
      </description>
    </problem>
  </extension>
</plugin>
