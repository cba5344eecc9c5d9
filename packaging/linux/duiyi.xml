<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-duiyi">
    <comment>Duiyi project</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="duiyi"/>
    <glob pattern="*.duiyi"/>
  </mime-type>
</mime-info>
