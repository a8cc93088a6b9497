<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/lcdgen/sketches">
    <file>arduino.ino.in</file>
    <file>micropython.py.in</file>
  </gresource>
</gresources>
