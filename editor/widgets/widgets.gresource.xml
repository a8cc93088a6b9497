<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcdgen/Editor/widgets">
    <file>form-row.ui</file>
    <file>rename-dialog.ui</file>
  </gresource>
</gresources>
