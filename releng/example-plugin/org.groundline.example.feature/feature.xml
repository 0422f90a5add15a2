<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.groundline.example.feature" label="Groundline Example Plug-in" version="1.0.0.qualifier">
  <description>Adds a step, a reader and a view to Groundline.</description>
  <plugin id="org.groundline.example" version="0.0.0"/>
</feature>
