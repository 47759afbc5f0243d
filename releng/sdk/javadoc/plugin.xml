<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.pde.core.javadoc">
    <javadoc path="api">
      <plugin id="org.talweg.core"/>
      <plugin id="org.talweg.catalog"/>
      <plugin id="org.talweg.linesearch"/>
      <plugin id="org.talweg.problems.shapes"/>
      <plugin id="org.talweg.solvers.quasinewton"/>
    </javadoc>
  </extension>
</plugin>
