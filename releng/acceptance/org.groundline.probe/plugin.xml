<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.startup"><startup class="org.groundline.probe.Probe"/></extension>
</plugin>
