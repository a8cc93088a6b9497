<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcdgen/Editor/window">
    <file>disk-bar.ui</file>
    <file>open-popover.ui</file>
    <file>problem-list.ui</file>
    <file>shelf.ui</file>
    <file>shortcuts.ui</file>
    <file>sidebar.ui</file>
    <file>window.ui</file>
  </gresource>
</gresources>
