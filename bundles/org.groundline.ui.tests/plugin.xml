<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.groundline.ui.tests.other" name="Other" class="org.groundline.ui.tests.support.OtherPerspective"/>
  </extension>
</plugin>
