<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="unmask" path="/" name="Unmask Reliability" icon="icons/unmask.png"
              description="Component reliability from incomplete system data"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/unmask" factory-class="org.unmask.knime.WarrantyDataNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.ClaimsForecastNodeFactory"
          after="org.unmask.knime.WarrantyDataNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.SrpFitNodeFactory"
          after="org.unmask.knime.ClaimsForecastNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.MaskedSeriesFitNodeFactory"
          after="org.unmask.knime.SrpFitNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.EquivalentFailureEmNodeFactory"
          after="org.unmask.knime.MaskedSeriesFitNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.BathtubEmNodeFactory"
          after="org.unmask.knime.EquivalentFailureEmNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.ModelSelectorNodeFactory"
          after="org.unmask.knime.BathtubEmNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.ReliabilityForecastNodeFactory"
          after="org.unmask.knime.ModelSelectorNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.ReliabilityPredictorNodeFactory"
          after="org.unmask.knime.ReliabilityForecastNodeFactory"/>
    <node category-path="/unmask" factory-class="org.unmask.knime.SimulatorNodeFactory"
          after="org.unmask.knime.ReliabilityPredictorNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Unmask Model" color="#0072b2" hidden="false"
              objectClass="org.unmask.knime.base.ModelPortObject"
              objectSerializer="org.unmask.knime.base.ModelPortObject$Serializer"
              specClass="org.unmask.knime.base.ModelPortSpec"
              specSerializer="org.unmask.knime.base.ModelPortSpec$Serializer"/>
  </extension>
</plugin>
