<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcdgen/Editor/code">
    <file>code-pane.ui</file>
    <file>export-dialog.ui</file>
    <file>source-view.ui</file>
    <file>target-report.ui</file>
  </gresource>
</gresources>
