<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.groundline.ui.views.recipe" name="Recipe" category="org.groundline.ui.views"
        icon="platform:/plugin/org.groundline.ui/icons/recipe.svg"
        class="org.groundline.ui.correction.internal.recipe.RecipeView">
      <description>The steps that correct the current channel, and what they found.</description>
    </view>
    <view id="org.groundline.ui.views.hinges" name="Hinges" category="org.groundline.ui.views"
        icon="platform:/plugin/org.groundline.ui/icons/hinges.svg"
        class="org.groundline.ui.correction.internal.hinges.HingesView">
      <description>Fit hinged straight segments to the velocity with the mouse.</description>
    </view>
    <view id="org.groundline.ui.views.sensitivity" name="Sensitivity" category="org.groundline.ui.views"
        icon="platform:/plugin/org.groundline.ui/icons/sensitivity.svg"
        class="org.groundline.ui.correction.internal.sensitivity.SensitivityView">
      <description>How the residual displacement depends on t1, t2 and the fit window.</description>
    </view>
    <view id="org.groundline.ui.views.offset" name="Offset" category="org.groundline.ui.views"
        icon="platform:/plugin/org.groundline.ui/icons/offset.svg"
        class="org.groundline.ui.correction.internal.offset.OffsetView">
      <description>The permanent offset by each method, with an interval and a grade.</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.groundline.ui.correction.correct" name="Correct" categoryId="org.groundline.ui.commands"
        description="Choose a correction for the current channel, and preview it"
        defaultHandler="org.groundline.ui.correction.internal.wizard.CorrectHandler"/>
    <command id="org.groundline.ui.correction.recoverOffset" name="Recover Permanent Offset"
        categoryId="org.groundline.ui.commands"
        description="Remove the drift of the selected channels, and keep their permanent displacement"
        defaultHandler="org.groundline.ui.correction.internal.offset.RecoverOffsetHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="org.groundline.ui.correction.correct" contextId="org.groundline.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+R" commandId="org.groundline.ui.correction.recoverOffset" contextId="org.groundline.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.groundline.ui.menu?endof=correct">
      <command commandId="org.groundline.ui.correction.correct" label="Correct…" mnemonic="C"
          icon="platform:/plugin/org.groundline.ui/icons/correct.svg"/>
      <command commandId="org.groundline.ui.correction.recoverOffset" mnemonic="P"
          icon="platform:/plugin/org.groundline.ui/icons/offset.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.groundline.ui.toolbar?endof=correct">
      <command commandId="org.groundline.ui.correction.correct" label="Correct…" mode="FORCE_TEXT"
          icon="platform:/plugin/org.groundline.ui/icons/correct.svg" tooltip="Choose a correction, and preview it">
        <visibleWhen checkEnabled="false"><reference definitionId="org.groundline.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.groundline.ui.correction.recoverOffset" label="Recover Offset" mode="FORCE_TEXT"
          icon="platform:/plugin/org.groundline.ui/icons/offset.svg" tooltip="Recover the permanent offset automatically">
        <visibleWhen checkEnabled="false"><reference definitionId="org.groundline.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
