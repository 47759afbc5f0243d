<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- A third party's contributions: sound ones, and one of each kind of fault. -->
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <beta id="damped-fr" name="Damped Fletcher–Reeves" lineSearch="strong-wolfe c2=${accuracy}"
        class="org.talweg.catalog.tests.DampedBeta">
      <citation>A technical report, 2020.</citation>
      <parameter name="damping" type="real" default="1" range="(0, 1]">The factor on β.</parameter>
      <parameter name="accuracy" type="real" default="0.1">c2 of the default search.</parameter>
      <parameter name="powell" type="boolean" default="true">Replaces the shared declaration.</parameter>
      <parameter name="note" type="text">Has no default.</parameter>
    </beta>
    <beta id="no-such-class" name="Missing" lineSearch="armijo" class="org.talweg.catalog.tests.Missing"/>
    <solver id="wrong-shape" name="A β declared as a solver" class="org.talweg.catalog.tests.DampedBeta"/>
    <beta id="twice" name="First" lineSearch="armijo" class="a.B"/>
    <beta id="twice" name="Second" lineSearch="armijo" class="a.B"/>
    <beta id="no-search" name="No search" class="a.B"/>
    <solver id="bad-default" name="Bad default" class="a.B">
      <parameter name="size" type="integer" default="0" range="[1, inf)"/>
    </solver>
  </extension>
</plugin>
