<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-veraplan-patient">
    <comment>Veraplan patient file</comment>
    <comment xml:lang="de">Veraplan-Patientendatei</comment>
    <sub-class-of type="application/json"/>
    <icon name="veraplan"/>
    <glob pattern="*.veraplan"/>
  </mime-type>
</mime-info>
