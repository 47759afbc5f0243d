<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.talweg.catalog.problems">
    <problem id="faulty" name="Faulty" n="1" class="faults.Faulty">
      <parameter name="fault" type="choice" default="print" choices="print hang memory exit halt crash"/>
    </problem>
  </extension>
</plugin>
