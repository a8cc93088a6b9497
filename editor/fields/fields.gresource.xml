<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcdgen/Editor/fields">
    <file>field-pane.ui</file>
    <file>field-trial.ui</file>
    <file>item-list.ui</file>
    <file>item-row.ui</file>
  </gresource>
</gresources>
