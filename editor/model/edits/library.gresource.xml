<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdgen/library">
    <file>library.json</file>
  </gresource>
</gresources>
