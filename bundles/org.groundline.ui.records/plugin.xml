<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.groundline.ui.views.records" name="Records" category="org.groundline.ui.views"
        icon="platform:/plugin/org.groundline.ui/icons/records.svg"
        class="org.groundline.ui.records.internal.list.RecordsView">
      <description>The project's channels, with their peaks, offsets and warnings</description>
    </view>
    <view id="org.groundline.ui.views.waveforms" name="Waveforms" category="org.groundline.ui.views" inject="true"
        icon="platform:/plugin/org.groundline.ui/icons/waveforms.svg"
        class="org.groundline.ui.records.internal.waveforms.WaveformsView"/>
    <view id="org.groundline.ui.views.section" name="Section" category="org.groundline.ui.views"
        icon="platform:/plugin/org.groundline.ui/icons/section.svg"
        class="org.groundline.ui.records.internal.section.SectionView">
      <description>Many stations by distance or azimuth</description>
    </view>
  </extension>
</plugin>
