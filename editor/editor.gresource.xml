<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcdgen/Editor">
    <file>style.css</file>
    <file alias="icons/scalable/apps/org.lcdgen.Editor.svg">../data/org.lcdgen.Editor.svg</file>
  </gresource>
</gresources>
