<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.groundline.example.feature"><category name="examples"/></feature>
  <category-def name="examples" label="Groundline Examples"/>
</site>
