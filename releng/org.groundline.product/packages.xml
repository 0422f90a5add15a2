<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the installations that p2 makes into packages. They start by scripts, since Maven Central has no native launchers. -->
<project>
  <property name="products" location="target/products/groundline"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="windows" location="${products}/win32/win32/x86_64"/>
  <property name="macos" location="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>

  <macrodef name="complete">
    <attribute name="folder"/>
    <attribute name="scripts"/>
    <sequential>
      <copy todir="@{folder}" flatten="true">
        <fileset dir="../.." includes="@{scripts} docs/licences.md"/>
      </copy>
      <chmod file="@{folder}/groundline" perm="755"/>
      <!-- The start scripts compare with this list to see whether plug-ins have been installed. -->
      <copy file="@{folder}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"
          tofile="@{folder}/configuration/shipped-bundles.info"/>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="folder"/>
    <attribute name="system"/>
    <sequential>
      <tar destfile="target/groundline-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{folder}" prefix="groundline" excludes="groundline"/>
        <tarfileset dir="@{folder}" prefix="groundline" includes="groundline" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="start-scripts">
    <property name="unix-scripts" value="releng/org.groundline.product/start/groundline releng/find-java.sh"/>
    <complete folder="${linux}" scripts="${unix-scripts}"/>
    <complete folder="${macos}" scripts="${unix-scripts}"/>
    <complete folder="${windows}" scripts="releng/org.groundline.product/start/groundline.cmd"/>
  </target>

  <target name="archives">
    <tarball folder="${linux}" system="linux-x86_64"/>
    <tarball folder="${macos}" system="macos-aarch64"/>
    <zip destfile="target/groundline-windows-x86_64.zip">
      <zipfileset dir="${windows}" prefix="groundline"/>
    </zip>
  </target>
</project>
