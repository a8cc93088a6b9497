<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdgen/editor">
    <file>empty.json</file>
    <file>welcome.json</file>
  </gresource>
</gresources>
