<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="run" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.unmask.knime.inside.TestApplication"/>
    </application>
  </extension>
  <extension id="examples" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.unmask.knime.inside.ExampleWorkflows"/>
    </application>
  </extension>
</plugin>
