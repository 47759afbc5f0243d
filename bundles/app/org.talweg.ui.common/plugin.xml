<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.talweg.ui.common.CommonServiceFactory">
      <service serviceClass="org.talweg.ui.common.services.CatalogService"/>
      <service serviceClass="org.talweg.ui.common.services.ExportSettings"/>
      <service serviceClass="org.talweg.ui.common.services.ResultsService"/>
      <service serviceClass="org.talweg.ui.common.services.RunSelection"/>
    </serviceFactory>
  </extension>
</plugin>
