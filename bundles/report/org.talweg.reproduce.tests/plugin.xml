<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- A third party's papers: a sound one, and one with no publication. -->
<plugin>
  <extension point="org.talweg.catalog.solvers">
    <publication id="sample-2000" authors="Anonymous" year="2000" title="A sample"/>
  </extension>
  <extension point="org.talweg.reproduce.papers">
    <paper id="sample-2000" class="org.talweg.reproduce.tests.SampleStudy"/>
    <paper id="unpublished" class="org.talweg.reproduce.tests.SampleStudy"/>
  </extension>
</plugin>
