<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.talweg.methods" label="Talweg Methods" version="0.1.0.qualifier" provider-name="Talweg">
  <description>The built-in solvers and line searches.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Made available under the Eclipse Public License 2.0.</license>

  <plugin id="org.talweg.linesearch" version="0.0.0"/>
  <plugin id="org.talweg.solvers.auto" version="0.0.0"/>
  <plugin id="org.talweg.solvers.cg" version="0.0.0"/>
  <plugin id="org.talweg.solvers.direct" version="0.0.0"/>
  <plugin id="org.talweg.solvers.gradient" version="0.0.0"/>
  <plugin id="org.talweg.solvers.leastsquares" version="0.0.0"/>
  <plugin id="org.talweg.solvers.newton" version="0.0.0"/>
  <plugin id="org.talweg.solvers.quasinewton" version="0.0.0"/>
  <plugin id="org.talweg.solvers.trustregion" version="0.0.0"/>
  <plugin id="org.talweg.solvers.typed" version="0.0.0"/>
  <plugin id="org.talweg.solvers.variablestorage" version="0.0.0"/>
  <plugin id="org.talweg.papers" version="0.0.0"/>
</feature>
