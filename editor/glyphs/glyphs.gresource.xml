<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcdgen/Editor/glyphs">
    <file>glyph-pane.ui</file>
    <file>library-dialog.ui</file>
    <file>png-dialog.ui</file>
  </gresource>
  <gresource prefix="/org/lcdgen/Editor/icons/scalable/actions">
    <file alias="lcdgen-invert-symbolic.svg">invert-symbolic.svg</file>
  </gresource>
</gresources>
