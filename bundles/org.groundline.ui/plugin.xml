<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.groundline.ui.perspective" name="Strong Motion" icon="icons/perspective.svg"
        class="org.groundline.ui.internal.StrongMotionPerspective">
      <description>Correct accelerograms, and see their displacements and spectra.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.groundline.ui.views" name="Strong Motion"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.groundline.ui.preferences" name="Strong Motion" class="org.groundline.ui.internal.preferences.PreferencesPage"/>
  </extension>

  <!-- Menus, toolbars and keys exist only in the perspective, so that a host application keeps its own. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.groundline.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.groundline.ui.perspective"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.groundline.ui.context" name="In the Strong Motion perspective" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.groundline.ui.commands" name="Strong Motion"/>
    <command id="org.groundline.ui.commands.open" name="Open Records or Project" categoryId="org.groundline.ui.commands"
        description="Open files of records, or a project"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
    <command id="org.groundline.ui.commands.openExample" name="Open the Example" categoryId="org.groundline.ui.commands"
        description="Open a synthetic record whose offsets are known"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
    <command id="org.groundline.ui.commands.newProject" name="New Project" categoryId="org.groundline.ui.commands"
        description="Close the project and start an empty one"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
    <command id="org.groundline.ui.commands.save" name="Save Project" categoryId="org.groundline.ui.commands"
        description="Save the records, recipes and comparisons"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
    <command id="org.groundline.ui.commands.saveAs" name="Save Project As" categoryId="org.groundline.ui.commands"
        description="Save the project under another name"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
    <command id="org.groundline.ui.commands.relink" name="Check and Relink Inputs" categoryId="org.groundline.ui.commands"
        description="Find inputs that have moved or changed, and relink them"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
    <command id="org.groundline.ui.commands.nextChannel" name="Next Channel" categoryId="org.groundline.ui.commands"
        description="Show the next channel"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
    <command id="org.groundline.ui.commands.previousChannel" name="Previous Channel" categoryId="org.groundline.ui.commands"
        description="Show the previous channel"
        defaultHandler="org.groundline.ui.internal.commands.ProjectHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.groundline.ui.commands.open" contextId="org.groundline.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+S" commandId="org.groundline.ui.commands.save" contextId="org.groundline.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+S" commandId="org.groundline.ui.commands.saveAs" contextId="org.groundline.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+ARROW_DOWN" commandId="org.groundline.ui.commands.nextChannel" contextId="org.groundline.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+ARROW_UP" commandId="org.groundline.ui.commands.previousChannel" contextId="org.groundline.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.groundline.ui.menu" label="Strong Motion" mnemonic="M">
        <visibleWhen checkEnabled="false"><reference definitionId="org.groundline.ui.inPerspective"/></visibleWhen>
        <separator name="open" visible="true"/>
        <command commandId="org.groundline.ui.commands.open" label="Open…" icon="icons/open.svg"/>
        <menu id="org.groundline.ui.menu.recent" label="Open Recent">
          <dynamic id="org.groundline.ui.recent" class="org.groundline.ui.internal.commands.RecentMenu"/>
        </menu>
        <command commandId="org.groundline.ui.commands.openExample" label="Open the Example" icon="icons/example.svg"/>
        <separator name="import" visible="true"/>
        <separator name="correct" visible="true"/>
        <separator name="analyse" visible="true"/>
        <separator name="export" visible="true"/>
        <separator name="navigate" visible="true"/>
        <command commandId="org.groundline.ui.commands.nextChannel" label="Next Channel"/>
        <command commandId="org.groundline.ui.commands.previousChannel" label="Previous Channel"/>
        <separator name="project" visible="true"/>
        <command commandId="org.groundline.ui.commands.newProject" label="New Project"/>
        <command commandId="org.groundline.ui.commands.save" label="Save Project" icon="icons/save.svg"/>
        <command commandId="org.groundline.ui.commands.saveAs" label="Save Project As…"/>
        <command commandId="org.groundline.ui.commands.relink" label="Check and Relink Inputs…" icon="icons/relink.svg"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.groundline.ui.toolbar" label="Strong Motion">
        <command commandId="org.groundline.ui.commands.open" icon="icons/open.svg" tooltip="Open records or a project">
          <visibleWhen checkEnabled="false"><reference definitionId="org.groundline.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.groundline.ui.commands.save" icon="icons/save.svg" tooltip="Save the project">
          <visibleWhen checkEnabled="false"><reference definitionId="org.groundline.ui.inPerspective"/></visibleWhen>
        </command>
        <separator name="import"/>
        <separator name="correct" visible="true"/>
        <separator name="analyse" visible="true"/>
        <separator name="export" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
