<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.talweg.problems" label="Talweg Problems" version="0.1.0.qualifier" provider-name="Talweg">
  <description>The built-in test problems.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Made available under the Eclipse Public License 2.0.</license>

  <plugin id="org.talweg.problems.mgh" version="0.0.0"/>
  <plugin id="org.talweg.problems.probe" version="0.0.0"/>
  <plugin id="org.talweg.problems.richards" version="0.0.0"/>
  <plugin id="org.talweg.problems.shapes" version="0.0.0"/>
  <plugin id="org.talweg.problems.quadratic" version="0.0.0"/>
  <plugin id="org.talweg.problems.matrix" version="0.0.0"/>
  <plugin id="org.talweg.problems.literature" version="0.0.0"/>
  <plugin id="org.talweg.problems.andrei" version="0.0.0"/>
  <plugin id="org.talweg.problems.nonsmooth" version="0.0.0"/>
  <plugin id="org.talweg.problems.sif" version="0.0.0"/>
</feature>
