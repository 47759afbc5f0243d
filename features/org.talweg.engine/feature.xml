<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.talweg.engine" label="Talweg Engine" version="0.1.0.qualifier" provider-name="Talweg">
  <description>The referee, the extension points, experiments, results and the command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Made available under the Eclipse Public License 2.0.</license>

  <plugin id="org.talweg.core" version="0.0.0"/>
  <plugin id="org.talweg.catalog" version="0.0.0"/>
  <plugin id="org.talweg.data" version="0.0.0"/>
  <plugin id="org.talweg.figure" version="0.0.0"/>
  <plugin id="org.talweg.model" version="0.0.0"/>
  <plugin id="org.talweg.experiment" version="0.0.0"/>
  <plugin id="org.talweg.results" version="0.0.0"/>
  <plugin id="org.talweg.runner" version="0.0.0"/>
  <plugin id="org.talweg.solve" version="0.0.0"/>
  <plugin id="org.talweg.analysis" version="0.0.0"/>
  <plugin id="org.talweg.cli" version="0.0.0"/>
  <plugin id="org.talweg.reproduce" version="0.0.0"/>
  <plugin id="org.talweg.formula" version="0.0.0"/>
  <plugin id="org.talweg.fit" version="0.0.0"/>
  <plugin id="org.talweg.plugins" version="0.0.0"/>
  <plugin id="org.talweg.export" version="0.0.0"/>
  <plugin id="org.talweg.external" version="0.0.0"/>
  <plugin id="org.talweg.checker" version="0.0.0"/>
  <plugin id="org.talweg.explore" version="0.0.0"/>
  <plugin id="org.talweg.slurm" version="0.0.0"/>
  <plugin id="org.talweg.launcher" version="0.0.0"/>
</feature>
