<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcdgen/Editor/screens">
    <file>display-form.ui</file>
    <file>display-panel.ui</file>
    <file>layout-editor.ui</file>
    <file>screen-form.ui</file>
    <file>slot-meter.ui</file>
  </gresource>
</gresources>
