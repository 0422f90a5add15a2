<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.groundline.example.peaks" name="Example Peaks" class="org.groundline.example.PeaksView"/>
  </extension>
</plugin>
