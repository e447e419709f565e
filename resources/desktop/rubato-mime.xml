<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rubato">
    <comment>Rubato instance</comment>
    <comment xml:lang="de">Rubato-Instanz</comment>
    <comment xml:lang="fr">Instance Rubato</comment>
    <sub-class-of type="application/json"/>
    <icon name="rubato"/>
    <glob pattern="*.rubato"/>
  </mime-type>
  <mime-type type="application/x-rubato-lesson">
    <comment>Rubato lesson</comment>
    <comment xml:lang="de">Rubato-Lektion</comment>
    <comment xml:lang="fr">Leçon Rubato</comment>
    <sub-class-of type="application/json"/>
    <icon name="rubato"/>
    <glob pattern="*.rubato-lesson"/>
  </mime-type>
</mime-info>
