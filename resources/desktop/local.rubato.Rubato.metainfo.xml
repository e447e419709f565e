<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.rubato.Rubato</id>
  <name>Rubato</name>
  <summary>Explore energy-minimal scheduling and routing</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      A processor that runs twice as fast needs far more than twice the power. Rubato finds schedules that
      meet every deadline with little energy, and proves how close to the optimum each one is.
    </p>
    <ul>
      <li>Draw jobs, job shops and networks, and watch the solution follow the mouse</li>
      <li>Schedule on real chips, with speed levels, static power and a top speed</li>
      <li>Step through the algorithms, compare them, and learn from the lessons</li>
      <li>Import workloads, tables and benchmark files; export figures as PNG, SVG or PDF</li>
    </ul>
  </description>
  <launchable type="desktop-id">rubato.desktop</launchable>
  <provides>
    <binary>rubato</binary>
    <mediatype>application/x-rubato</mediatype>
    <mediatype>application/x-rubato-lesson</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-18"/>
  </releases>
</component>
