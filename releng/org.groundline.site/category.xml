<?xml version="1.0" encoding="UTF-8"?>
<site>
  <description name="Groundline">Groundline and the libraries that it needs.</description>
  <feature id="org.groundline.feature"><category name="org.groundline"/></feature>
  <!-- What a stock Eclipse lacks. -->
  <bundle id="com.google.gson"/>
  <bundle id="edu.sc.seis.seedCodec"/>
  <bundle id="edu.sc.seis.seisFile"/>
  <bundle id="json"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.eclipse.swtchart"/>
  <bundle id="picocli"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.jdk14"/>
  <category-def name="org.groundline" label="Groundline">
    <description>Strong-motion processing: baseline correction, permanent displacement and spectra.</description>
  </category-def>
</site>
