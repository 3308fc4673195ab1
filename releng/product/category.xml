<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.claybench.feature"><category name="claybench"/></feature>
  <category-def name="claybench" label="Claybench"/>
</site>
