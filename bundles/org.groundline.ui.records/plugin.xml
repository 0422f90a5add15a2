<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.groundline.ui.views.waveforms" name="Waveforms" category="org.groundline.ui.views" inject="true"
        icon="platform:/plugin/org.groundline.ui/icons/waveforms.svg"
        class="org.groundline.ui.records.internal.waveforms.WaveformsView"/>
  </extension>
</plugin>
