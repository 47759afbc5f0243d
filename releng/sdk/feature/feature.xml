<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.talweg.sdk" label="Talweg SDK" version="0.1.0.qualifier" provider-name="Talweg">
  <description>The API for plug-ins, with its sources, Javadoc and extension point schemas.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Made available under the Eclipse Public License 2.0.</license>

  <plugin id="org.talweg.core" version="0.0.0"/>
  <plugin id="org.talweg.core.source" version="0.0.0"/>
  <plugin id="org.talweg.catalog" version="0.0.0"/>
  <plugin id="org.talweg.catalog.source" version="0.0.0"/>
  <plugin id="org.talweg.linesearch" version="0.0.0"/>
  <plugin id="org.talweg.linesearch.source" version="0.0.0"/>
  <plugin id="org.talweg.problems.shapes" version="0.0.0"/>
  <plugin id="org.talweg.problems.shapes.source" version="0.0.0"/>
  <plugin id="org.talweg.solvers.quasinewton" version="0.0.0"/>
  <plugin id="org.talweg.solvers.quasinewton.source" version="0.0.0"/>
  <plugin id="org.talweg.javadoc" version="0.0.0"/>
</feature>
