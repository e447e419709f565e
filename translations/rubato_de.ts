<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>Big and little</source>
        <translation>Groß und klein</translation>
    </message>
    <message>
        <source>Hurrying costs energy, so each job takes its time: drag a deadline and watch the schedule follow.</source>
        <translation>Eile kostet Energie, also lässt sich jeder Job Zeit: Ziehen Sie an einer Frist, und der Plan folgt.</translation>
    </message>
    <message>
        <source>Densest first</source>
        <translation>Das Dichteste zuerst</translation>
    </message>
    <message>
        <source>On one processor the most crowded stretch sets the top speed, and the other jobs keep out of it.</source>
        <translation>Auf einem Prozessor bestimmt der vollste Abschnitt das Höchsttempo, und die übrigen Jobs meiden ihn.</translation>
    </message>
    <message>
        <source>Without foresight</source>
        <translation>Ohne Voraussicht</translation>
    </message>
    <message>
        <source>An online rule sees no job before its release, and ends in a sprint that costs nearly three times the least energy.</source>
        <translation>Eine Online-Regel sieht keinen Job vor seiner Freigabe und endet in einem Spurt, der fast das Dreifache des Optimums kostet.</translation>
    </message>
    <message>
        <source>Specialists</source>
        <translation>Spezialisten</translation>
    </message>
    <message>
        <source>A job&apos;s work differs by processor, and some are forbidden: here each job goes where it is lightest.</source>
        <translation>Die Arbeit eines Jobs hängt vom Prozessor ab, manche sind verboten: Hier geht jeder dorthin, wo er am leichtesten ist.</translation>
    </message>
    <message>
        <source>A roll of the dice</source>
        <translation>Ein Würfelwurf</translation>
    </message>
    <message>
        <source>What migration buys</source>
        <translation>Was Migration bringt</translation>
    </message>
    <message>
        <source>Three jobs share two processors evenly only if one moves; Non-migratory costs a third more.</source>
        <translation>Drei Jobs teilen sich zwei Prozessoren nur gleichmäßig, wenn einer wechselt; „Ohne Migration“ kostet ein Drittel mehr.</translation>
    </message>
    <message>
        <source>What preemption buys</source>
        <translation>Was Unterbrechen bringt</translation>
    </message>
    <message>
        <source>The long job may not pause for the calls, and has to rush; Non-migratory lets it, and saves over half.</source>
        <translation>Der lange Job darf für die Anrufe nicht pausieren und muss hetzen; „Ohne Migration“ erlaubt es und spart über die Hälfte.</translation>
    </message>
    <message>
        <source>A busy day</source>
        <translation>Ein voller Tag</translation>
    </message>
    <message>
        <source>Four cores share a day of jobs, and all of them speed up for the rush.</source>
        <translation>Vier Kerne teilen sich die Jobs eines Tages, und alle beschleunigen zur Stoßzeit.</translation>
    </message>
    <message>
        <source>A small workshop</source>
        <translation>Eine kleine Werkstatt</translation>
    </message>
    <message>
        <source>Each part visits its machines in order, and the work stretches to fill the whole day.</source>
        <translation>Jedes Teil durchläuft seine Maschinen der Reihe nach, und die Arbeit dehnt sich über den ganzen Tag.</translation>
    </message>
    <message>
        <source>The bottleneck</source>
        <translation>Der Engpass</translation>
    </message>
    <message>
        <source>Everything passes through the kiln, which hardly rests and uses most of the energy.</source>
        <translation>Alles muss durch den Brennofen, der kaum ruht und die meiste Energie braucht.</translation>
    </message>
    <message>
        <source>Detours pay</source>
        <translation>Umwege lohnen sich</translation>
    </message>
    <message>
        <source>A made-up backbone</source>
        <translation>Ein erdachtes Fernnetz</translation>
    </message>
    <message>
        <source>Eight demands cross a continent and give way to each other, which saves over a quarter on shortest paths.</source>
        <translation>Acht Bedarfe queren einen Kontinent und weichen einander aus; das spart gegenüber kürzesten Wegen über ein Viertel.</translation>
    </message>
    <message>
        <source>One-way streets</source>
        <translation>Einbahnstraßen</translation>
    </message>
    <message>
        <source>In a directed network the way back can be much longer than the way there.</source>
        <translation>In einem gerichteten Netz kann der Rückweg viel länger sein als der Hinweg.</translation>
    </message>
    <message>
        <source>A drone on a real chip</source>
        <translation>Eine Drohne auf echtem Chip</translation>
    </message>
    <message>
        <source>The relaxation splits jobs among processors, so the draws differ widely, yet the expected energy is at most guarantee × relaxation.</source>
        <translation>Die Relaxierung teilt Jobs auf Prozessoren auf, daher streuen die Ziehungen stark. Der Erwartungswert ist dennoch höchstens Garantie × Relaxierung.</translation>
    </message>
    <message>
        <source>A crowded edge is expensive, so six demands spread over three roads; Shortest path costs far more.</source>
        <translation>Eine volle Kante ist teuer, daher verteilen sich sechs Bedarfe auf drei Straßen; Kürzester Weg kostet weit mehr.</translation>
    </message>
    <message>
        <source>Of seven periodic tasks on an RK3399, only the camera needs a big core. Drag another there to see what that costs.</source>
        <translation>Von sieben periodischen Tasks auf einem RK3399 braucht nur die Kamera einen großen Kern. Ziehen Sie einen weiteren dorthin, um zu sehen, was das kostet.</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>“%1” could not be saved.</source>
        <translation>„%1“ konnte nicht gespeichert werden.</translation>
    </message>
</context>
<context>
    <name>Parts</name>
    <message>
        <source>… and %L1 more.</source>
        <translation>… und %L1 mehr.</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Proven to be the least possible</source>
        <translation>Bewiesenermaßen optimal</translation>
    </message>
    <message>
        <source>Nothing is proven about it yet</source>
        <translation>Darüber ist noch nichts bewiesen</translation>
    </message>
    <message>
        <source>At most %1 times the least possible</source>
        <translation>Höchstens das %1-Fache des Optimums</translation>
    </message>
    <message>
        <source>At most %1 above the least possible</source>
        <translation>Höchstens %1 über dem Optimum</translation>
    </message>
    <message>
        <source>The time limit ended the search.</source>
        <translation>Das Zeitlimit hat die Suche beendet.</translation>
    </message>
    <message>
        <source>Stopped: this is the best so far.</source>
        <translation>Gestoppt: Dies ist das bisher Beste.</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Where an earlier solve did better, its answer or bound is kept.</source>
        <translation>Wo ein früherer Lauf besser war, bleibt seine Antwort oder Schranke erhalten.</translation>
    </message>
    <message>
        <source>Saved with the file, and checked again.</source>
        <translation>Mit der Datei gespeichert und erneut geprüft.</translation>
    </message>
    <message>
        <source>Proven to be within a millionth of the least possible</source>
        <translation>Bewiesen optimal, bis auf ein Millionstel</translation>
    </message>
    <message>
        <source>%1 above the best known answer, %2</source>
        <translation>%1 über der besten bekannten Antwort, %2</translation>
    </message>
    <message>
        <source>There was not enough memory for the full method.</source>
        <translation>Der Speicher reichte nicht für das volle Verfahren.</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>Add a job</source>
        <translation>Job hinzufügen</translation>
    </message>
    <message>
        <source>Drag on empty space, or N</source>
        <translation>Auf freier Fläche ziehen oder N</translation>
    </message>
    <message>
        <source>Move its window</source>
        <translation>Sein Fenster verschieben</translation>
    </message>
    <message>
        <source>Drag its body, or Left and Right</source>
        <translation>Den Job ziehen oder Pfeil links/rechts</translation>
    </message>
    <message>
        <source>Change its release</source>
        <translation>Seine Freigabe ändern</translation>
    </message>
    <message>
        <source>Drag its left end, or Ctrl+Left and Ctrl+Right</source>
        <translation>Linkes Ende ziehen oder Strg+Links/Rechts</translation>
    </message>
    <message>
        <source>Change its deadline</source>
        <translation>Seine Frist ändern</translation>
    </message>
    <message>
        <source>Drag its right end, or Shift+Left and Shift+Right</source>
        <translation>Rechtes Ende ziehen oder Umschalt+Links/Rechts</translation>
    </message>
    <message>
        <source>Change its work</source>
        <translation>Seine Arbeit ändern</translation>
    </message>
    <message>
        <source>Drag its top edge, Shift+Up and Shift+Down, or Enter</source>
        <translation>Oberkante ziehen, Umschalt+Auf/Ab oder Eingabe</translation>
    </message>
    <message>
        <source>Add an operation to a job-shop job</source>
        <translation>Im Job-Shop eine Operation anhängen</translation>
    </message>
    <message>
        <source>Click the + after it, or O</source>
        <translation>Klick auf das + dahinter oder O</translation>
    </message>
    <message>
        <source>Pick a processor, or all of them</source>
        <translation>Einen Prozessor wählen oder alle</translation>
    </message>
    <message>
        <source>1 to 9, or 0</source>
        <translation>1 bis 9 oder 0</translation>
    </message>
    <message>
        <source>Forbid or allow the job there, or move the operation there</source>
        <translation>Job dort verbieten oder erlauben, Operation dorthin legen</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Leave the grid</source>
        <translation>Das Raster verlassen</translation>
    </message>
    <message>
        <source>Hold Alt</source>
        <translation>Alt halten</translation>
    </message>
    <message>
        <source>Select the next or the previous item</source>
        <translation>Nächstes oder voriges Element auswählen</translation>
    </message>
    <message>
        <source>Page Down or Page Up; Shift adds to the selection</source>
        <translation>Bild ab oder Bild auf; Umschalt erweitert die Auswahl</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>Abort a drag, or select nothing</source>
        <translation>Ziehen abbrechen oder Auswahl aufheben</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Add a node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Double-click, or N</source>
        <translation>Doppelklick oder N</translation>
    </message>
    <message>
        <source>Add an edge</source>
        <translation>Kante hinzufügen</translation>
    </message>
    <message>
        <source>Drag between nodes, or select two and press E</source>
        <translation>Zwischen Knoten ziehen oder zwei auswählen und E</translation>
    </message>
    <message>
        <source>Add a demand</source>
        <translation>Bedarf hinzufügen</translation>
    </message>
    <message>
        <source>The same with the demand tool, or D</source>
        <translation>Ebenso mit dem Werkzeug „Bedarf“ oder D</translation>
    </message>
    <message>
        <source>Move the selected nodes</source>
        <translation>Ausgewählte Knoten verschieben</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Reverse an edge or a demand</source>
        <translation>Kante oder Bedarf umkehren</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Set an edge&apos;s exponent or a demand&apos;s count</source>
        <translation>Exponent der Kante oder Anzahl des Bedarfs festlegen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Lay out all nodes</source>
        <translation>Alle Knoten anordnen</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Wheel, or + and -</source>
        <translation>Mausrad oder + und -</translation>
    </message>
    <message>
        <source>Zoom in height</source>
        <translation>In der Höhe zoomen</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or Ctrl+Up and Ctrl+Down</source>
        <translation>Strg+Mausrad oder Strg+Auf und Strg+Ab</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Blättern</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Umschalt+Mausrad</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ausschnitt verschieben</translation>
    </message>
    <message>
        <source>Drag (in the drawing with the middle button), or arrow keys</source>
        <translation>Ziehen (Zeichnung: mittlere Taste) oder Pfeiltasten</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Next or previous step</source>
        <translation>Nächster oder voriger Schritt</translation>
    </message>
    <message>
        <source>Alt+Right or Alt+Left</source>
        <translation>Alt+Rechts oder Alt+Links</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Strg+Leertaste</translation>
    </message>
    <message>
        <source>Next or previous step in a presentation</source>
        <translation>Nächster oder voriger Schritt einer Präsentation</translation>
    </message>
    <message>
        <source>Right or Left, Page Down or Page Up</source>
        <translation>Rechts oder Links, Bild ab oder Bild auf</translation>
    </message>
    <message>
        <source>End a presentation</source>
        <translation>Präsentation beenden</translation>
    </message>
    <message>
        <source>Move a level on the Power page</source>
        <translation>Eine Stufe auf der Seite Leistung verschieben</translation>
    </message>
    <message>
        <source>Drag it, or select it and use the arrow keys</source>
        <translation>Ziehen, oder auswählen und die Pfeiltasten benutzen</translation>
    </message>
    <message>
        <source>Draw again, on the Rounding page</source>
        <translation>Neu ziehen, auf der Seite Runden</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Strg+Umschalt+D</translation>
    </message>
</context>
<context>
    <name>Terms</name>
    <message>
        <source>Jobs</source>
        <translation>Jobs</translation>
    </message>
    <message>
        <source>Jobs with work and a time window, on processors whose speed can vary.</source>
        <translation>Jobs mit Arbeit und Zeitfenster, auf Prozessoren mit veränderlichem Tempo.</translation>
    </message>
    <message>
        <source>Job shop</source>
        <translation>Job-Shop</translation>
    </message>
    <message>
        <source>Each job is a chain of operations, each on a given processor.</source>
        <translation>Jeder Job ist eine Kette von Operationen, jede auf einem festen Prozessor.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Demands cross a network whose edges cost more the more they carry.</source>
        <translation>Bedarfe durchqueren ein Netz, dessen Kanten umso mehr kosten, je mehr sie tragen.</translation>
    </message>
    <message>
        <source>Non-migratory</source>
        <translation>Ohne Migration</translation>
    </message>
    <message>
        <source>A job may pause, but stays on one processor.</source>
        <translation>Ein Job darf pausieren, bleibt aber auf einem Prozessor.</translation>
    </message>
    <message>
        <source>Migratory</source>
        <translation>Mit Migration</translation>
    </message>
    <message>
        <source>A job may pause, and go on on another processor.</source>
        <translation>Ein Job darf pausieren und auf einem anderen Prozessor weiterlaufen.</translation>
    </message>
    <message>
        <source>Non-preemptive</source>
        <translation>Ohne Unterbrechung</translation>
    </message>
    <message>
        <source>Once started, a job runs to its end without a pause.</source>
        <translation>Einmal begonnen, läuft ein Job ohne Pause bis zum Ende.</translation>
    </message>
    <message>
        <source>The operations of a job run in order, each on its own processor.</source>
        <translation>Die Operationen eines Jobs laufen der Reihe nach, jede auf ihrem Prozessor.</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Routing</translation>
    </message>
    <message>
        <source>Each demand takes one path from its source to its target.</source>
        <translation>Jeder Bedarf nimmt einen einzigen Weg von seiner Quelle zu seinem Ziel.</translation>
    </message>
    <message>
        <source>Nodes: %1 · Edges: %2 · Demands: %3</source>
        <translation>Knoten: %1 · Kanten: %2 · Bedarfe: %3</translation>
    </message>
    <message>
        <source>Jobs: %1 · Processors: %2</source>
        <translation>Jobs: %1 · Prozessoren: %2</translation>
    </message>
    <message>
        <source>Solving ended early, so this is the best solution so far.</source>
        <translation>Das Lösen endete vorzeitig, daher ist dies die bisher beste Lösung.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Belegungsplan</translation>
    </message>
    <message>
        <source>Each task keeps one core, and each clock one level.</source>
        <translation>Jeder Task behält einen Kern und jeder Takt eine Stufe.</translation>
    </message>
    <message>
        <source>Tasks: %1 · Processors: %2</source>
        <translation>Tasks: %1 · Prozessoren: %2</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Mittlere Leistung</translation>
    </message>
    <message>
        <source>Ideal energy</source>
        <translation>Ideale Energie</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Mean power %1.</source>
        <translation>Mittlere Leistung %1.</translation>
    </message>
    <message>
        <source>Only the repetitions before time %1 are drawn.</source>
        <translation>Nur die Wiederholungen vor der Zeit %1 sind gezeichnet.</translation>
    </message>
    <message>
        <source>Charts show the plan as EDF runs it, without idle and shared power.</source>
        <translation>Die Diagramme zeigen den Plan, wie EDF ihn ausführt, ohne Leerlauf und gemeinsame Leistung.</translation>
    </message>
</context>
<context>
    <name>rubato::Text</name>
    <message>
        <source>--%1 needs a value</source>
        <translation>--%1 braucht einen Wert</translation>
    </message>
    <message>
        <source>--%1 is missing</source>
        <translation>--%1 fehlt</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Check a solution and its certificate, and list every fault.</source>
        <translation>Prüft eine Lösung samt Zertifikat und nennt jeden Fehler.</translation>
    </message>
    <message>
        <source>cannot write to standard output: %1</source>
        <translation>Schreiben auf die Standardausgabe nicht möglich: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>Wrote %1: %2</source>
        <translation>%1 geschrieben: %2</translation>
    </message>
    <message>
        <source>Turn a workload, table, job shop or network into an instance file.</source>
        <translation>Macht aus Lastprotokoll, Tabelle, Job-Shop oder Netz eine Instanzdatei.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>The instance file to write.</source>
        <translation>Die zu schreibende Instanzdatei.</translation>
    </message>
    <message>
        <source>there is no display, so the window cannot open. The commands need none; for a chart, try</source>
        <translation>ohne Bildschirm lässt sich das Fenster nicht öffnen. Die Befehle brauchen keinen; ein Diagramm liefert</translation>
    </message>
    <message>
        <source>the view %1 does not apply to this instance, which has these: %2</source>
        <translation>die Ansicht %1 passt nicht zu dieser Instanz; möglich sind: %2</translation>
    </message>
    <message>
        <source>--%1 is ignored, since nothing needs solving</source>
        <translation>--%1 wird ignoriert, da nichts zu lösen ist</translation>
    </message>
    <message>
        <source>this solution was found without random draws, so there is no histogram</source>
        <translation>diese Lösung entstand ohne Ziehungen, daher gibt es kein Histogramm</translation>
    </message>
    <message>
        <source>Leave out the white background.</source>
        <translation>Den weißen Hintergrund weglassen.</translation>
    </message>
    <message>
        <source>What the speed view shows: speed, power, energy or price.</source>
        <translation>Was die Ansicht speed zeigt: speed, power, energy oder price.</translation>
    </message>
    <message>
        <source>Make the Gantt chart&apos;s bars as high as their speed.</source>
        <translation>Die Balken des Gantt-Diagramms so hoch wie ihr Tempo zeichnen.</translation>
    </message>
    <message>
        <source>Colour the edges by energy, without a strand for each demand.</source>
        <translation>Die Kanten nach Energie färben, ohne einen Strang je Bedarf.</translation>
    </message>
    <message>
        <source>Exit codes</source>
        <translation>Rückgabewerte</translation>
    </message>
    <message>
        <source>Success.</source>
        <translation>Erfolg.</translation>
    </message>
    <message>
        <source>The check found a fault.</source>
        <translation>Die Prüfung fand einen Fehler.</translation>
    </message>
    <message>
        <source>Bad input or usage.</source>
        <translation>Fehlerhafte Eingabe oder falscher Aufruf.</translation>
    </message>
    <message>
        <source>The input is valid, but has no feasible solution.</source>
        <translation>Die Eingabe ist gültig, hat aber keine zulässige Lösung.</translation>
    </message>
    <message>
        <source>A file could not be written.</source>
        <translation>Eine Datei konnte nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Import options</source>
        <translation>Importoptionen</translation>
    </message>
    <message>
        <source>%1 must be above 0, not %2</source>
        <translation>%1 muss größer als 0 sein, nicht %2</translation>
    </message>
    <message>
        <source>nodes: %1, edges: %2, demands: %3</source>
        <translation>Knoten: %1, Kanten: %2, Bedarfe: %3</translation>
    </message>
    <message>
        <source>jobs: %1, operations: %2, processors: %3</source>
        <translation>Jobs: %1, Operationen: %2, Prozessoren: %3</translation>
    </message>
    <message>
        <source>jobs: %1, processors: %2</source>
        <translation>Jobs: %1, Prozessoren: %2</translation>
    </message>
    <message>
        <source>--output would overwrite the input %1</source>
        <translation>--output würde die Eingabe %1 überschreiben</translation>
    </message>
    <message>
        <source>%1 is neither a command nor a file; --help lists the commands</source>
        <translation>%1 ist weder Befehl noch Datei; --help nennt die Befehle</translation>
    </message>
    <message>
        <source>there is not enough memory for this input</source>
        <translation>der Speicher reicht für diese Eingabe nicht</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>at most %1 above the optimum</source>
        <translation>höchstens %1 über dem Optimum</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxierung</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>%1, after %2 s</source>
        <translation>%1, nach %2 s</translation>
    </message>
    <message>
        <source>Solve an instance, and prove how close to the optimum the answer is.</source>
        <translation>Löst eine Instanz und beweist, wie nah die Antwort am Optimum liegt.</translation>
    </message>
    <message>
        <source>Print the solution instead of a summary.</source>
        <translation>Die Lösung statt einer Zusammenfassung ausgeben.</translation>
    </message>
    <message>
        <source>Write the solution to this file.</source>
        <translation>Die Lösung in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>--%1 is ignored: it does not apply to the variant %2 with the method %3.</source>
        <translation>--%1 wird ignoriert: Es gilt nicht für die Variante %2 mit dem Verfahren %3.</translation>
    </message>
    <message>
        <source>--%1 is ignored: --values takes its place.</source>
        <translation>--%1 wird ignoriert: --values tritt an seine Stelle.</translation>
    </message>
    <message>
        <source>Solve each file once for each value, and write a table.</source>
        <translation>Löst jede Datei einmal je Wert und schreibt eine Tabelle.</translation>
    </message>
    <message>
        <source>it is %1, not %2</source>
        <translation>der Wert ist %1, nicht %2</translation>
    </message>
    <message>
        <source>the prices prove %1, not %2</source>
        <translation>die Preise beweisen %1, nicht %2</translation>
    </message>
    <message>
        <source>%1 exceeds the energy</source>
        <translation>%1 übersteigt die Energie</translation>
    </message>
    <message>
        <source>%1 does not fit an instance of kind %2</source>
        <translation>%1 passt nicht zu einer Instanz der Art %2</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>the file is too large: the limit is 64 MB</source>
        <translation>die Datei ist zu groß: Die Grenze liegt bei 64 MB</translation>
    </message>
    <message>
        <source>the file name is empty</source>
        <translation>der Dateiname ist leer</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>the folder %1 does not exist</source>
        <translation>den Ordner %1 gibt es nicht</translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation>die Datei ist schreibgeschützt</translation>
    </message>
    <message>
        <source>the folder is read-only</source>
        <translation>der Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>cannot write %1: it could not be opened again, since the limit is 64 MB a file</source>
        <translation>%1 wird nicht geschrieben: Die Datei ließe sich nicht wieder öffnen, denn die Grenze liegt bei 64 MB</translation>
    </message>
    <message>
        <source>expected %1, but found %2</source>
        <translation>erwartet: %1; gefunden: %2</translation>
    </message>
    <message>
        <source>a key</source>
        <translation>ein Schlüssel</translation>
    </message>
    <message>
        <source>%1 stands outside the graph; is there a bracket too many?</source>
        <translation>%1 steht außerhalb des Graphen; ist eine Klammer zu viel?</translation>
    </message>
    <message>
        <source>the file holds no graph</source>
        <translation>die Datei enthält keinen Graphen</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>further faults are not listed</source>
        <translation>weitere Fehler sind nicht aufgeführt</translation>
    </message>
    <message>
        <source>The key %1 is unknown and has no effect (%2 in all). Did you mean %3?</source>
        <translation>Der Schlüssel %1 ist unbekannt und ohne Wirkung (insgesamt %2). Meinten Sie %3?</translation>
    </message>
    <message>
        <source>Unknown keys are kept, but have no effect: %1</source>
        <translation>Unbekannte Schlüssel bleiben erhalten, sind aber ohne Wirkung: %1</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>expected an object, but found %1</source>
        <translation>erwartet: ein Objekt; gefunden: %1</translation>
    </message>
    <message>
        <source>duplicate key %1</source>
        <translation>doppelter Schlüssel %1</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3</source>
        <translation>%1 muss %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2</source>
        <translation>%1 muss eine ganze Zahl sein, nicht %2</translation>
    </message>
    <message>
        <source>this JSON lacks &quot;format&quot;: %1</source>
        <translation>diesem JSON fehlt &quot;format&quot;: %1</translation>
    </message>
    <message>
        <source>the file&apos;s &quot;format&quot; is %1, where %2 is needed</source>
        <translation>das „format“ der Datei ist %1, gebraucht wird %2</translation>
    </message>
    <message>
        <source>the file has format version %1 and needs a newer Rubato; this one reads up to version %2</source>
        <translation>die Datei hat die Formatversion %1 und braucht ein neueres Rubato; dieses liest bis Version %2</translation>
    </message>
    <message>
        <source>there is no format version %1</source>
        <translation>eine Formatversion %1 gibt es nicht</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 is missing; is %2 a misspelling of it?</source>
        <translation>%1 fehlt; ist %2 ein Tippfehler dafür?</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>ein Wert</translation>
    </message>
    <message>
        <source>the nesting is too deep: the limit is %1 levels</source>
        <translation>die Verschachtelung ist zu tief: Die Grenze liegt bei %1 Ebenen</translation>
    </message>
    <message>
        <source>the file ends too early; expected %1</source>
        <translation>die Datei endet zu früh; erwartet: %1</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>%1 of this node: %2</source>
        <translation>%1 dieses Knotens: %2</translation>
    </message>
    <message>
        <source>the edge needs a source and a target</source>
        <translation>die Kante braucht eine Quelle und ein Ziel</translation>
    </message>
    <message>
        <source>the value of demand %1: %2</source>
        <translation>der Wert von Bedarf %1: %2</translation>
    </message>
    <message>
        <source>the value of demand %1 is negative</source>
        <translation>der Wert von Bedarf %1 ist negativ</translation>
    </message>
    <message>
        <source>unknown node %1</source>
        <translation>unbekannter Knoten %1</translation>
    </message>
    <message>
        <source>duplicate id: node %1 is already on line %2</source>
        <translation>doppelte ID: Knoten %1 steht schon in Zeile %2</translation>
    </message>
    <message>
        <source>Undirected edges that became two directed ones: %1</source>
        <translation>Ungerichtete Kanten, aus denen zwei gerichtete wurden: %1</translation>
    </message>
    <message>
        <source>Self-loops dropped: %1</source>
        <translation>Entfernte Schleifen: %1</translation>
    </message>
    <message>
        <source>Demands of value 0 skipped: %1</source>
        <translation>Übersprungene Bedarfe vom Wert 0: %1</translation>
    </message>
    <message>
        <source>Nodes without coordinates, which are laid out automatically: %1</source>
        <translation>Knoten ohne Koordinaten, die automatisch angeordnet werden: %1</translation>
    </message>
    <message>
        <source>Values ignored: %1 (%2)</source>
        <translation>Ignorierte Werte: %1 (%2)</translation>
    </message>
    <message>
        <source>No two nodes are connected, so no demands were drawn.</source>
        <translation>Keine zwei Knoten sind verbunden, daher wurden keine Bedarfe gezogen.</translation>
    </message>
    <message>
        <source>--%1 is ignored: it does not apply to this file (%2).</source>
        <translation>--%1 wird ignoriert: Es gilt nicht für diese Datei (%2).</translation>
    </message>
    <message>
        <source>Rubato instance</source>
        <translation>Rubato-Instanz</translation>
    </message>
    <message>
        <source>Table of jobs</source>
        <translation>Job-Tabelle</translation>
    </message>
    <message>
        <source>OR-Library job shop</source>
        <translation>Job-Shop (OR-Library)</translation>
    </message>
    <message>
        <source>Taillard job shop</source>
        <translation>Job-Shop (Taillard)</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>there are more rows than the header announces</source>
        <translation>es gibt mehr Zeilen, als der Kopf ankündigt</translation>
    </message>
    <message>
        <source>expected the numbers of jobs and machines, both at least 1</source>
        <translation>erwartet: die Zahl der Jobs und der Maschinen, beide mindestens 1</translation>
    </message>
    <message>
        <source>the file ends after %1 of the %2 rows that it announces</source>
        <translation>die Datei endet nach %1 von %2 angekündigten Zeilen</translation>
    </message>
    <message>
        <source>a duration must not be negative, but is %1</source>
        <translation>eine Dauer darf nicht negativ sein, ist aber %1</translation>
    </message>
    <message>
        <source>job %1 names a machine that is not one of %2 to %3</source>
        <translation>Job %1 nennt eine Maschine außerhalb von %2 bis %3</translation>
    </message>
    <message>
        <source>there is no instance %1: the file holds %2</source>
        <translation>eine Instanz %1 gibt es nicht: Die Datei enthält %2</translation>
    </message>
    <message>
        <source>The file holds %1 instances, and number %2 was read; --instance N picks another.</source>
        <translation>Die Datei enthält %1 Instanzen, gelesen wurde Nummer %2; --instance N wählt eine andere.</translation>
    </message>
    <message>
        <source>Lines of text skipped: %1</source>
        <translation>Übersprungene Textzeilen: %1</translation>
    </message>
    <message>
        <source>unknown section %1; there are %2</source>
        <translation>unbekannter Abschnitt %1; es gibt %2</translation>
    </message>
    <message>
        <source>this is no SNDlib network: it has no list of nodes</source>
        <translation>dies ist kein SNDlib-Netz: Die Liste der Knoten fehlt</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not %3</source>
        <translation>%1 muss eines von %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>a %1 solution does not fit an instance of kind &quot;%2&quot;</source>
        <translation>eine Lösung der Variante %1 passt nicht zu einer Instanz der Art „%2“</translation>
    </message>
    <message>
        <source>&quot;energies&quot; must hold numbers only</source>
        <translation>„energies“ darf nur Zahlen enthalten</translation>
    </message>
    <message>
        <source>&quot;edges&quot; must hold ids in quotes only</source>
        <translation>„edges“ darf nur IDs in Anführungszeichen enthalten</translation>
    </message>
    <message>
        <source>%1 cannot be %2</source>
        <translation>%1 kann nicht %2 sein</translation>
    </message>
    <message>
        <source>unknown id %1: it is not in the instance&apos;s %2</source>
        <translation>unbekannte ID %1: In der Instanz steht sie nicht unter %2</translation>
    </message>
    <message>
        <source>entry %1 of %2</source>
        <translation>Eintrag %1 von %2</translation>
    </message>
    <message>
        <source>the record has %1 fields, where the first has %2</source>
        <translation>der Eintrag hat eine andere Zahl von Feldern (%1) als der erste (%2)</translation>
    </message>
    <message>
        <source>too many jobs: the limit is 100,000; --first N keeps the first N</source>
        <translation>zu viele Jobs: Die Grenze liegt bei 100&#x202f;000; --first N behält die ersten N</translation>
    </message>
    <message>
        <source>line %1, field %2</source>
        <translation>Zeile %1, Feld %2</translation>
    </message>
    <message>
        <source>Lines skipped above the first record: %1</source>
        <translation>Übersprungene Zeilen vor dem ersten Eintrag: %1</translation>
    </message>
    <message>
        <source>Records skipped: %1 (run time 0 or unknown: %2, only the submit time unknown: %3)</source>
        <translation>Übersprungene Einträge: %1 (Laufzeit 0 oder unbekannt: %2, nur Abgabezeit unbekannt: %3)</translation>
    </message>
    <message>
        <source>Records left out after the first %1 jobs: %2</source>
        <translation>Weggelassene Einträge nach Job Nummer %1: %2</translation>
    </message>
    <message>
        <source>Jobs renamed because their number repeats: %1</source>
        <translation>Umbenannte Jobs, deren Nummer sich wiederholt: %1</translation>
    </message>
    <message>
        <source>The file holds no jobs.</source>
        <translation>Die Datei enthält keine Jobs.</translation>
    </message>
    <message>
        <source>Jobs without an id, named by their position: %1</source>
        <translation>Jobs ohne ID, nach ihrer Position benannt: %1</translation>
    </message>
    <message>
        <source>with a processor column, each row must name its job and its processor</source>
        <translation>gibt es eine Spalte für Prozessoren, muss jede Zeile Job und Prozessor nennen</translation>
    </message>
    <message>
        <source>job %1 on processor %2 is already in row %3</source>
        <translation>Job %1 auf Prozessor %2 steht schon in Zeile %3</translation>
    </message>
    <message>
        <source>%1 jobs, each allowed or forbidden on %2 processors, are too many: the limit is 64 MB a file</source>
        <translation>%1 Jobs, jeder auf %2 Prozessoren erlaubt oder verboten, sind zu viele: Die Grenze liegt bei 64 MB je Datei</translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation>Zeile %1, %2</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>the column %1 is missing</source>
        <translation>die Spalte %1 fehlt</translation>
    </message>
    <message>
        <source>Rows skipped above the header: %1</source>
        <translation>Übersprungene Zeilen über der Kopfzeile: %1</translation>
    </message>
    <message>
        <source>Columns ignored: %1 (%2)</source>
        <translation>Ignorierte Spalten: %1 (%2)</translation>
    </message>
    <message>
        <source>a quote is opened and never closed</source>
        <translation>ein Anführungszeichen wird geöffnet und nie geschlossen</translation>
    </message>
    <message>
        <source>Cells ignored in columns without a name: %1</source>
        <translation>Ignorierte Zellen in Spalten ohne Namen: %1</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>die Zelle ist leer</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2 or %3</source>
        <translation>%1 ist mehrdeutig: Es kann %2 oder %3 bedeuten</translation>
    </message>
    <message>
        <source>%1 is too large a number</source>
        <translation>%1 ist eine zu große Zahl</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>the XML is damaged: %1</source>
        <translation>das XML ist beschädigt: %1</translation>
    </message>
    <message>
        <source>XML that declares entities of its own is not read</source>
        <translation>XML, das eigene Entitäten deklariert, wird nicht gelesen</translation>
    </message>
    <message>
        <source>No grid of time fits this job shop, so nothing was relaxed or drawn.</source>
        <translation>Kein Zeitraster passt zu diesem Job-Shop, daher wurde weder relaxiert noch gezogen.</translation>
    </message>
    <message>
        <source>Best times</source>
        <translation>Beste Zeiten</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Verbessern</translation>
    </message>
    <message>
        <source>A search lets operations overtake and interrupt each other. The energy is now %1; prices prove that nothing costs less than %2.</source>
        <translation>Eine Suche lässt Operationen einander überholen und unterbrechen. Die Energie ist nun %1; Preise beweisen, dass nichts weniger als %2 kostet.</translation>
    </message>
    <message>
        <source>half done by %1</source>
        <translation>halb fertig bei %1</translation>
    </message>
    <message>
        <source>half done within %1</source>
        <translation>halb fertig in %1</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program would have %1 rows, and no number of slots makes it fit. Use the method &quot;rounding&quot;.</source>
        <translation>Das lineare Programm des Artikels hätte %1 Zeilen und ist bei jeder Zahl von Slots zu groß. Wählen Sie das Verfahren „Runden“ (rounding).</translation>
    </message>
    <message>
        <source>With %1 slots the paper&apos;s linear program would have %2 rows. The largest --slots that fits is %3.</source>
        <translation>Mit %1 Slots hätte das lineare Programm des Artikels %2 Zeilen. Möglich ist höchstens --slots %3.</translation>
    </message>
    <message>
        <source>%1 slots are too few to give each operation its own, so the paper&apos;s linear program is infeasible; --slots %2 is enough</source>
        <translation>Die Slots (%1) reichen nicht, um jeder Operation einen eigenen zu geben, daher ist das lineare Programm des Artikels unzulässig; --slots %2 genügt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on &quot;%2&quot;</source>
        <translation>„%1“ auf „%2“</translation>
    </message>
    <message>
        <source>Shares of time</source>
        <translation>Zeitanteile</translation>
    </message>
    <message>
        <source>Between neighbouring releases and deadlines, a convex program decides how long each job runs on each processor, but not yet when. A paler bar has less of its interval.</source>
        <translation>Zwischen benachbarten Freigaben und Fristen legt ein konvexes Programm fest, wie lange jeder Job auf jedem Prozessor läuft, aber noch nicht, wann. Ein blasserer Balken hat weniger von seinem Intervall.</translation>
    </message>
    <message>
        <source>One interval</source>
        <translation>Ein Intervall</translation>
    </message>
    <message>
        <source>Take the interval from %1 to %2. No job and no processor has more time in it than its length, so the times can be put in a row as matchings: in each, a job has at most one processor, and a processor at most one job.</source>
        <translation>Betrachten wir das Intervall von %1 bis %2. Kein Job und kein Prozessor hat darin mehr Zeit, als es lang ist. Daher lassen sich die Zeiten als Matchings aufreihen: In jedem hat ein Job höchstens einen Prozessor und ein Prozessor höchstens einen Job.</translation>
    </message>
    <message>
        <source>Matching %1</source>
        <translation>Matching %1</translation>
    </message>
    <message>
        <source>For time %1 run %2. A matching lasts until a job&apos;s time on its processor is used up, or something idle can wait no longer.</source>
        <translation>Für die Dauer %1 läuft: %2. Ein Matching hält, bis die Zeit eines Jobs auf seinem Prozessor aufgebraucht ist oder etwas Untätiges nicht länger warten kann.</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The same in every interval gives a schedule that costs %1. Prices on the jobs&apos; work prove that none costs less than %2.</source>
        <translation>Dasselbe in jedem Intervall ergibt einen Plan, der %1 kostet. Preise auf die Arbeit der Jobs beweisen, dass keiner weniger als %2 kostet.</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program would start with over %1 variables. Use the method &quot;best&quot;.</source>
        <translation>Das lineare Programm des Artikels begänne mit über %1 Variablen. Wählen Sie das Verfahren „Bestes“ (best).</translation>
    </message>
    <message>
        <source>Configuration %1</source>
        <translation>Konfiguration %1</translation>
    </message>
    <message>
        <source>A configuration matches jobs to processors and sets their speeds. The linear program runs this one for a time of %1; its interval has %2 in all.</source>
        <translation>Eine Konfiguration ordnet Jobs Prozessoren zu und legt ihre Tempi fest. Das lineare Programm lässt diese für die Dauer %1 laufen; ihr Intervall hat insgesamt %2.</translation>
    </message>
    <message>
        <source>Every interval runs its configurations in turn. That costs %1, and the program&apos;s prices prove that no schedule costs less than %2.</source>
        <translation>Jedes Intervall führt seine Konfigurationen nacheinander aus. Das kostet %1, und die Preise des Programms beweisen, dass kein Plan weniger als %2 kostet.</translation>
    </message>
    <message>
        <source>its pieces do %1 of its work, not all of it</source>
        <translation>die Stücke erledigen %1 der Arbeit, nicht die ganze</translation>
    </message>
    <message>
        <source>a piece names an unknown job, operation or processor</source>
        <translation>bei einem Stück ist Job, Operation oder Prozessor unbekannt</translation>
    </message>
    <message>
        <source>it has no work on processor &quot;%1&quot;</source>
        <translation>hat keine Arbeit auf Prozessor „%1“</translation>
    </message>
    <message>
        <source>its piece at time %1 is empty or endless</source>
        <translation>das Stück zur Zeit %1 ist leer oder endlos</translation>
    </message>
    <message>
        <source>it runs from %1 to %2, outside its window on processor &quot;%3&quot;</source>
        <translation>läuft von %1 bis %2, außerhalb des Fensters auf Prozessor „%3“</translation>
    </message>
    <message>
        <source>it runs two pieces at time %1</source>
        <translation>führt zur Zeit %1 zwei Stücke aus</translation>
    </message>
    <message>
        <source>it runs twice at time %1</source>
        <translation>läuft zur Zeit %1 doppelt</translation>
    </message>
    <message>
        <source>it runs at time %1, after a later operation</source>
        <translation>läuft zur Zeit %1, nach einer späteren Operation</translation>
    </message>
    <message>
        <source>it migrates to processor &quot;%1&quot; at time %2</source>
        <translation>migriert zur Zeit %2 auf Prozessor „%1“</translation>
    </message>
    <message>
        <source>it is preempted at time %1</source>
        <translation>wird zur Zeit %1 unterbrochen</translation>
    </message>
    <message>
        <source>certificate</source>
        <translation>Zertifikat</translation>
    </message>
    <message>
        <source>%1 prove nothing about the variant %2</source>
        <translation>%1 beweisen nichts über die Variante %2</translation>
    </message>
    <message>
        <source>a price is negative or not finite</source>
        <translation>ein Preis ist negativ oder nicht endlich</translation>
    </message>
    <message>
        <source>a price is given twice, or for something that cannot be priced</source>
        <translation>ein Preis steht doppelt da oder für etwas, das keinen Preis haben kann</translation>
    </message>
    <message>
        <source>&quot;subdivide&quot; must be at least 1</source>
        <translation>„subdivide“ muss mindestens 1 sein</translation>
    </message>
    <message>
        <source>a price step ends before it starts, or never</source>
        <translation>eine Preisstufe endet vor ihrem Beginn oder nie</translation>
    </message>
    <message>
        <source>its route cannot take edge &quot;%1&quot; from node &quot;%2&quot;</source>
        <translation>der Weg kann von Knoten „%2“ aus nicht die Kante „%1“ nehmen</translation>
    </message>
    <message>
        <source>its route ends at node &quot;%1&quot;, not at its target</source>
        <translation>der Weg endet bei Knoten „%1“, nicht am Ziel</translation>
    </message>
    <message>
        <source>a route names an unknown demand or edge</source>
        <translation>bei einem Weg ist ein Bedarf oder eine Kante unbekannt</translation>
    </message>
    <message>
        <source>a route&apos;s count must be positive, not %1</source>
        <translation>die Anzahl eines Wegs muss positiv sein, nicht %1</translation>
    </message>
    <message>
        <source>its routes add up to a count of %1, not %2</source>
        <translation>die Wege ergeben zusammen die Anzahl %1, nicht %2</translation>
    </message>
    <message>
        <source>it is forbidden on every processor</source>
        <translation>ist auf jedem Prozessor verboten</translation>
    </message>
    <message>
        <source>it has no time: it is due at %1, but an earlier operation of the job cannot start before %2</source>
        <translation>hat keine Zeit: Die Frist ist %1, doch eine frühere Operation des Jobs kann nicht vor %2 beginnen</translation>
    </message>
    <message>
        <source>its target is unreachable: no path leads from %1 to %2</source>
        <translation>das Ziel ist unerreichbar: Kein Weg führt von %1 nach %2</translation>
    </message>
    <message>
        <source>the method %1 schedules plain jobs, not a job shop or a network</source>
        <translation>das Verfahren %1 plant einfache Jobs, keinen Job-Shop und kein Netz</translation>
    </message>
    <message>
        <source>the method %1 needs one processor, and this instance has %2</source>
        <translation>das Verfahren %1 braucht genau einen Prozessor, diese Instanz hat %2</translation>
    </message>
    <message>
        <source>the method %1 interrupts jobs, which the non-preemptive variant forbids</source>
        <translation>das Verfahren %1 unterbricht Jobs, was die Variante ohne Unterbrechung verbietet</translation>
    </message>
    <message>
        <source>an additive epsilon must be at least 1e-6, not %1</source>
        <translation>ein additives Epsilon muss mindestens 1e-6 sein, nicht %1</translation>
    </message>
    <message>
        <source>epsilon must be from 1e-6 to below 1, not %1</source>
        <translation>Epsilon muss mindestens 1e-6 und kleiner als 1 sein, nicht %1</translation>
    </message>
    <message>
        <source>the variant %1 needs an instance of kind &quot;%2&quot;, and this one is of kind &quot;%3&quot;</source>
        <translation>die Variante %1 braucht eine Instanz der Art „%2“, diese ist von der Art „%3“</translation>
    </message>
    <message>
        <source>processor %1</source>
        <translation>Prozessor %1</translation>
    </message>
    <message>
        <source>node %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>edge %1</source>
        <translation>Kante %1</translation>
    </message>
    <message>
        <source>demand %1</source>
        <translation>Bedarf %1</translation>
    </message>
    <message>
        <source>job %1, operation %2</source>
        <translation>Job %1, Operation %2</translation>
    </message>
    <message>
        <source>job %1 on processor %2</source>
        <translation>Job %1 auf Prozessor %2</translation>
    </message>
    <message>
        <source>job %1</source>
        <translation>Job %1</translation>
    </message>
    <message>
        <source>too many processors: the limit is 1,024</source>
        <translation>zu viele Prozessoren: Die Grenze liegt bei 1024</translation>
    </message>
    <message>
        <source>too many jobs: the limit is 100,000</source>
        <translation>zu viele Jobs: Die Grenze liegt bei 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many operations: the limit is 100,000</source>
        <translation>zu viele Operationen: Die Grenze liegt bei 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many nodes: the limit is 100,000</source>
        <translation>zu viele Knoten: Die Grenze liegt bei 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many edges: the limit is 100,000</source>
        <translation>zu viele Kanten: Die Grenze liegt bei 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many demands: the limit is 1,000,000, counts included</source>
        <translation>zu viele Bedarfe: Die Grenze liegt bei 1&#x202f;000&#x202f;000, Anzahlen mitgezählt</translation>
    </message>
    <message>
        <source>there are jobs, but no processors</source>
        <translation>es gibt Jobs, aber keine Prozessoren</translation>
    </message>
    <message>
        <source>the id is empty</source>
        <translation>die ID ist leer</translation>
    </message>
    <message>
        <source>duplicate id: entries %1 and %2 both have it</source>
        <translation>doppelte ID: Die Einträge %1 und %2 tragen sie beide</translation>
    </message>
    <message>
        <source>count must be at least 1, not %1</source>
        <translation>die Anzahl muss mindestens 1 sein, nicht %1</translation>
    </message>
    <message>
        <source>unknown processor %1</source>
        <translation>unbekannter Prozessor %1</translation>
    </message>
    <message>
        <source>&quot;on&quot; names the unknown processor %1</source>
        <translation>„on“ nennt den unbekannten Prozessor %1</translation>
    </message>
    <message>
        <source>the processor is given twice</source>
        <translation>der Prozessor ist doppelt angegeben</translation>
    </message>
    <message>
        <source>the deadline (%1) must be after the release (%2)</source>
        <translation>die Frist (%1) muss nach der Freigabe (%2) liegen</translation>
    </message>
    <message>
        <source>work must not be negative, but is %1</source>
        <translation>die Arbeit darf nicht negativ sein, ist aber %1</translation>
    </message>
    <message>
        <source>it starts at the unknown node %1</source>
        <translation>beginnt am unbekannten Knoten %1</translation>
    </message>
    <message>
        <source>it ends at the unknown node %1</source>
        <translation>endet am unbekannten Knoten %1</translation>
    </message>
    <message>
        <source>%1 must be a finite number</source>
        <translation>%1 muss eine endliche Zahl sein</translation>
    </message>
    <message>
        <source>YDS gives each processor its best speeds, and a search tries other processors for the jobs (moved: %1). The energy is now %2; prices prove that nothing costs less than %3.</source>
        <translation>YDS gibt jedem Prozessor seine besten Tempi, und eine Suche probiert andere Prozessoren für die Jobs (verlegt: %1). Die Energie ist nun %2; Preise beweisen, dass nichts weniger als %3 kostet.</translation>
    </message>
    <message>
        <source>With --slots %1 the paper&apos;s linear program has no solution, since every job needs a whole slot, and more slots would make it too large. Use the method &quot;rounding&quot;.</source>
        <translation>Mit --slots %1 hat das lineare Programm des Artikels keine Lösung, da jeder Job einen ganzen Slot braucht, und mit mehr Slots würde es zu groß. Wählen Sie das Verfahren „Runden“ (rounding).</translation>
    </message>
    <message>
        <source>With --slots %1 the paper&apos;s linear program has no solution, since every job needs a whole slot. Use more slots: up to %2 fit.</source>
        <translation>Mit --slots %1 hat das lineare Programm des Artikels keine Lösung, da jeder Job einen ganzen Slot braucht. Nehmen Sie mehr Slots: Bis zu %2 sind möglich.</translation>
    </message>
    <message>
        <source>With %1 slots a job the paper&apos;s linear program would have about %2 variables; the limit is %3. Not even --slots 1 fits: use the method &quot;rounding&quot;.</source>
        <translation>Mit %1 Slots je Job hätte das lineare Programm des Artikels etwa %2 Variablen; die Grenze liegt bei %3. Selbst --slots 1 ist zu viel: Wählen Sie das Verfahren „Runden“ (rounding).</translation>
    </message>
    <message>
        <source>With %1 slots a job the paper&apos;s linear program would have about %2 variables; the limit is %3. The largest that fits is --slots %4.</source>
        <translation>Mit %1 Slots je Job hätte das lineare Programm des Artikels etwa %2 Variablen; die Grenze liegt bei %3. Möglich ist höchstens --slots %4.</translation>
    </message>
    <message>
        <source>Rounding the stretches was left out: at this size the search does better alone.</source>
        <translation>Das Runden der Abschnitte entfiel: Bei dieser Größe ist die Suche allein besser.</translation>
    </message>
    <message>
        <source>Each bar is a job&apos;s window. The first deadline is that of &quot;%1&quot;, at %2: cut time there.</source>
        <translation>Jeder Balken ist das Fenster eines Jobs. Die erste Frist hat „%1“, bei %2: Dort wird die Zeit geschnitten.</translation>
    </message>
    <message>
        <source>Of the jobs released after %1, &quot;%2&quot; is due first, at %3: cut there too. No job can run across both cuts, or &quot;%2&quot; would get no turn.</source>
        <translation>Von den nach %1 freigegebenen Jobs ist „%2“ zuerst fällig, bei %3: Auch dort wird geschnitten. Kein Job kann über beide Schnitte laufen, sonst käme „%2“ nicht an die Reihe.</translation>
    </message>
    <message>
        <source>Each processor is cut at the deadlines of the jobs that a greedy rule gives it. Stretches in all: %1. Each now counts as a processor, and a job must pick one.</source>
        <translation>Jeder Prozessor wird an den Fristen der Jobs geschnitten, die ihm eine Greedy-Regel gibt. Abschnitte insgesamt: %1. Jeder gilt nun als Prozessor, und ein Job muss einen wählen.</translation>
    </message>
    <message>
        <source>Each stretch now counts as a processor (here: %1), and a job must pick one. That costs at most a factor of %2, and within a stretch no job needs to be preempted.</source>
        <translation>Jeder Abschnitt gilt nun als Prozessor (hier: %1), und ein Job muss einen wählen. Das kostet höchstens den Faktor %2, und innerhalb eines Abschnitts muss kein Job unterbrochen werden.</translation>
    </message>
    <message>
        <source>Cut %1</source>
        <translation>Schnitt %1</translation>
    </message>
    <message>
        <source>Stretches</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Without the cuts, jobs may cross them and change places. That lowers the energy from %1 to %2. Prices prove that it cannot go below %3.</source>
        <translation>Ohne die Schnitte dürfen Jobs sie überqueren und die Plätze tauschen. Das senkt die Energie von %1 auf %2. Preise beweisen, dass sie nicht unter %3 fallen kann.</translation>
    </message>
    <message>
        <source>No other order that was tried costs less than %1. Prices prove that none costs less than %2.</source>
        <translation>Keine andere erprobte Reihenfolge kostet weniger als %1. Preise beweisen, dass keine weniger als %2 kostet.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation>%1, %2 bis %3</translation>
    </message>
    <message>
        <source>Fractional</source>
        <translation>Fraktional</translation>
    </message>
    <message>
        <source>The relaxation lets each job split its chances, but none does here: it is already whole, and costs %1.</source>
        <translation>Die Relaxierung erlaubt jedem Job, seine Chancen aufzuteilen, doch hier tut es keiner: Sie ist schon ganzzahlig und kostet %1.</translation>
    </message>
    <message>
        <source>The relaxation lets each job split its chances, and then costs %1. Jobs that split them: %2 of %3. A paler bar is less likely.</source>
        <translation>Die Relaxierung erlaubt jedem Job, seine Chancen aufzuteilen, und kostet dann %1. Jobs, die das tun: %2 von %3. Ein blasserer Balken ist weniger wahrscheinlich.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Ziehung</translation>
    </message>
    <message>
        <source>Each job drew an outcome that was certain, or all but certain.</source>
        <translation>Jeder Job hat ein Ergebnis gezogen, das sicher oder so gut wie sicher war.</translation>
    </message>
    <message>
        <source>Each job draws one outcome, without looking at the others. Here &quot;%1&quot; drew one that had a chance of %2.</source>
        <translation>Jeder Job zieht ein Ergebnis, unabhängig von den anderen. Hier zog „%1“ eines mit der Chance %2.</translation>
    </message>
    <message>
        <source>Collide</source>
        <translation>Kollisionen</translation>
    </message>
    <message>
        <source>No two jobs drew the same time on the same processor.</source>
        <translation>Keine zwei Jobs haben dieselbe Zeit auf demselben Prozessor gezogen.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>The paper&apos;s program would have %1 flow variables, and the limit is %2. This network has room for demands between %3 pairs of nodes. The method &quot;rounding&quot; has the same guarantee and no such limit.</source>
        <translation>Das Programm des Artikels hätte %1 Flussvariablen, die Grenze liegt bei %2. In diesem Netz reicht das für Bedarfe zwischen %3 Knotenpaaren. Das Verfahren „Runden“ (rounding) hat dieselbe Garantie und keine solche Grenze.</translation>
    </message>
    <message>
        <source>The relaxation did not get within epsilon of its bound. The bound is still proven.</source>
        <translation>Die Relaxierung kam ihrer Schranke nicht bis auf Epsilon nahe. Die Schranke ist dennoch bewiesen.</translation>
    </message>
    <message>
        <source>Let the demands split</source>
        <translation>Bedarfe aufteilen</translation>
    </message>
    <message>
        <source>Follow one demand</source>
        <translation>Einem Bedarf folgen</translation>
    </message>
    <message>
        <source>This is the flow of %1 alone. It comes apart into %2 paths.</source>
        <translation>Dies ist der Fluss von %1 allein. Er zerfällt in %2 Wege.</translation>
    </message>
    <message>
        <source>Peel off path %1</source>
        <translation>Weg %1 abspalten</translation>
    </message>
    <message>
        <source>The last path carries the remaining %1 % of %2. Each path&apos;s share is now its chance of being drawn.</source>
        <translation>Der letzte Weg trägt die übrigen %1&#xa0;% von %2. Der Anteil jedes Wegs ist nun seine Chance, gezogen zu werden.</translation>
    </message>
    <message>
        <source>This path carries %1 % of %2. Taking it away leaves %3 % in the flow.</source>
        <translation>Dieser Weg trägt %1&#xa0;% von %2. Ohne ihn bleiben %3&#xa0;% im Fluss.</translation>
    </message>
    <message>
        <source>Paths with chances</source>
        <translation>Wege mit Chancen</translation>
    </message>
    <message>
        <source>The cheapest draw costs %1. Draws made: %2.</source>
        <translation>Die sparsamste Ziehung kostet %1. Ziehungen: %2.</translation>
    </message>
    <message>
        <source>Rerouting demands saves %1 % and brings the energy to %2. The edge prices prove that no routing costs less than %3.</source>
        <translation>Das Umleiten von Bedarfen spart %1&#xa0;% und senkt die Energie auf %2. Die Kantenpreise beweisen, dass keine Wegewahl weniger als %3 kostet.</translation>
    </message>
    <message>
        <source>Rerouting finds nothing cheaper than %1. The edge prices prove that no routing costs less than %2.</source>
        <translation>Umleiten findet nichts Sparsameres als %1. Die Kantenpreise beweisen, dass keine Wegewahl weniger als %2 kostet.</translation>
    </message>
    <message>
        <source>A wrong candidate was dropped, which is a bug in Rubato: %1</source>
        <translation>Ein falscher Kandidat wurde verworfen; das ist ein Fehler in Rubato: %1</translation>
    </message>
    <message>
        <source>The relaxation would need over 4 GB, so this is the best answer without it.</source>
        <translation>Die Relaxierung bräuchte über 4 GB, daher ist dies die beste Antwort ohne sie.</translation>
    </message>
    <message>
        <source>The energy is beyond the range of a double (about 1.8e308). Use larger units of work or smaller units of time.</source>
        <translation>Die Energie übersteigt den Bereich eines double (etwa 1,8e308). Wählen Sie größere Einheiten für die Arbeit oder kleinere für die Zeit.</translation>
    </message>
    <message>
        <source>No solution could be written in doubles: the times or the amounts of work differ too much in size.</source>
        <translation>Keine Lösung ließ sich in Gleitkommazahlen schreiben: Die Zeiten oder die Arbeitsmengen sind zu verschieden groß.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>An interval&apos;s density is the work of the jobs whose windows lie inside it, divided by its length. No schedule can be slower there on average, so YDS starts with the densest interval.</source>
        <translation>Die Dichte eines Intervalls ist die Arbeit der Jobs, deren Fenster darin liegen, geteilt durch seine Länge. Kein Plan ist dort im Mittel langsamer, also beginnt YDS mit dem dichtesten Intervall.</translation>
    </message>
    <message>
        <source>Densest interval %1</source>
        <translation>Dichtestes Intervall Nr. %1</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>AVR spreads each job evenly over its window and adds up these rates, which makes speed %1 now. Right of the line is its plan if no other job comes.</source>
        <translation>AVR verteilt jeden Job gleichmäßig auf sein Fenster und addiert diese Raten; das ergibt jetzt Tempo %1. Rechts der Linie steht der Plan, falls kein Job mehr kommt.</translation>
    </message>
    <message>
        <source>OA plans the cheapest schedule for the work that is left, and starts it at speed %1. Right of the line is its plan if no other job comes.</source>
        <translation>OA berechnet den sparsamsten Plan für die übrige Arbeit und beginnt ihn mit Tempo %1. Rechts der Linie steht der Plan, falls kein Job mehr kommt.</translation>
    </message>
    <message>
        <source>BKP expects more work of the density that it has seen, and hurries at speed %1 to make room. Right of the line is its plan if no other job comes.</source>
        <translation>BKP erwartet mehr Arbeit der bisher gesehenen Dichte und beeilt sich mit Tempo %1, um Platz zu schaffen. Rechts der Linie steht der Plan, falls kein Job mehr kommt.</translation>
    </message>
    <message>
        <source>Time %1: &quot;%2&quot; arrives</source>
        <translation>Zeit %1: „%2“ trifft ein</translation>
    </message>
    <message>
        <source>Time %1: %2 jobs arrive</source>
        <translation>Zeit %1: %2 Jobs treffen ein</translation>
    </message>
    <message>
        <source>The whole schedule</source>
        <translation>Der ganze Plan</translation>
    </message>
    <message>
        <source>Learning of each job only at its release, the rule spent %1.</source>
        <translation>Die Regel erfuhr von jedem Job erst bei seiner Freigabe und brauchte %1.</translation>
    </message>
    <message>
        <source>With hindsight</source>
        <translation>Im Rückblick</translation>
    </message>
    <message>
        <source>YDS knows all jobs in advance and spends %1. The rule needed %2 times as much; on no instance does it need more than %3 times.</source>
        <translation>YDS kennt alle Jobs im Voraus und braucht %1. Die Regel brauchte das %2-Fache; auf keiner Instanz braucht sie mehr als das %3-Fache.</translation>
    </message>
    <message>
        <source>In a job shop every operation has its processor already. Open jobs or a network to choose by hand.</source>
        <translation>Im Job-Shop hat jede Operation schon ihren Prozessor. Öffnen Sie Jobs oder ein Netz, um selbst zu wählen.</translation>
    </message>
    <message>
        <source>Draw some jobs, then place them by hand.</source>
        <translation>Zeichnen Sie einige Jobs und ordnen Sie sie dann selbst zu.</translation>
    </message>
    <message>
        <source>Draw some demands, then route them by hand.</source>
        <translation>Zeichnen Sie einige Bedarfe und wählen Sie dann selbst die Wege.</translation>
    </message>
    <message>
        <source>One processor leaves nothing to choose. Add a second one.</source>
        <translation>Bei einem Prozessor gibt es nichts zu wählen. Fügen Sie einen zweiten hinzu.</translation>
    </message>
    <message>
        <source>Choosing by hand is for up to %1 jobs or demands, %2 processors and %3 edges.</source>
        <translation>Selbst wählen können Sie bei bis zu %1 Jobs oder Bedarfen, %2 Prozessoren und %3 Kanten.</translation>
    </message>
    <message>
        <source>A job shop or a network has only one variant.</source>
        <translation>Ein Job-Shop oder ein Netz hat nur eine Variante.</translation>
    </message>
    <message>
        <source>The online rules need jobs on one processor.</source>
        <translation>Die Online-Regeln brauchen Jobs auf einem einzigen Prozessor.</translation>
    </message>
    <message>
        <source>epsilon must be from %1 to below 1, not %2</source>
        <translation>Epsilon muss mindestens %1 und kleiner als 1 sein, nicht %2</translation>
    </message>
    <message>
        <source>a seed must be a whole number from 0 to %1, not %2</source>
        <translation>ein Startwert muss eine ganze Zahl von 0 bis %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>.</source>
        <extracomment>The decimal mark.</extracomment>
        <translation>,</translation>
    </message>
    <message>
        <source>--%1 is ignored: it does not apply to this view or file type.</source>
        <translation>--%1 wird ignoriert: Es gilt nicht für diese Ansicht oder diesen Dateityp.</translation>
    </message>
    <message>
        <source>Solving ended early (%1), so this is the best solution so far.</source>
        <translation>Das Lösen endete vorzeitig (%1), daher ist dies die bisher beste Lösung.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bestes</translation>
    </message>
    <message>
        <source>Rounds at random, then improves the result by local search.</source>
        <translation>Rundet zufällig und verbessert das Ergebnis durch lokale Suche.</translation>
    </message>
    <message>
        <source>Solves with fractions allowed, draws at random and keeps the cheapest draw.</source>
        <translation>Löst fraktional, zieht zufällig und behält die sparsamste Ziehung.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>The paper&apos;s own linear programs. For small instances only.</source>
        <translation>Die linearen Programme des Artikels. Nur für kleine Instanzen.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Searches until the answer is proven within epsilon. It can take long.</source>
        <translation>Sucht, bis die Antwort bis auf Epsilon bewiesen ist. Das kann dauern.</translation>
    </message>
    <message>
        <source>Greedy</source>
        <translation>Greedy</translation>
    </message>
    <message>
        <source>A baseline that decides one thing at a time and never looks back.</source>
        <translation>Ein Vergleichsverfahren, das eins nach dem anderen entscheidet und nie zurückblickt.</translation>
    </message>
    <message>
        <source>YDS</source>
        <translation>YDS</translation>
    </message>
    <message>
        <source>The optimum on one processor: the densest interval comes first.</source>
        <translation>Das Optimum auf einem Prozessor: Das dichteste Intervall kommt zuerst.</translation>
    </message>
    <message>
        <source>AVR</source>
        <translation>AVR</translation>
    </message>
    <message>
        <source>Average rate, an online rule: each job adds its own average speed.</source>
        <translation>Average Rate, eine Online-Regel: Jeder Job trägt sein mittleres Tempo bei.</translation>
    </message>
    <message>
        <source>OA</source>
        <translation>OA</translation>
    </message>
    <message>
        <source>Optimal available, an online rule: plans as if no more jobs will come.</source>
        <translation>Optimal Available, eine Online-Regel: Sie plant, als käme kein Job mehr.</translation>
    </message>
    <message>
        <source>BKP</source>
        <translation>BKP</translation>
    </message>
    <message>
        <source>An online rule that runs faster than needed, in case more jobs come.</source>
        <translation>Eine Online-Regel, die schneller läuft als nötig, falls noch Jobs kommen.</translation>
    </message>
    <message>
        <source>Shortest path</source>
        <translation>Kürzester Weg</translation>
    </message>
    <message>
        <source>A baseline in which each demand ignores all the others.</source>
        <translation>Ein Vergleichsverfahren, bei dem jeder Bedarf alle anderen ignoriert.</translation>
    </message>
    <message>
        <source>the method %1 does not solve the variant %2</source>
        <translation>das Verfahren %1 löst die Variante %2 nicht</translation>
    </message>
    <message>
        <source>the method %1 is for routing only</source>
        <translation>das Verfahren %1 gibt es nur beim Routing</translation>
    </message>
    <message>
        <source>the window cannot open on the Wayland display. Either it has closed, or Qt&apos;s plugin for it is missing: on Debian, install qt6-wayland.</source>
        <translation>das Fenster lässt sich auf der Wayland-Anzeige nicht öffnen. Entweder ist sie beendet, oder Qts Plugin dafür fehlt: Installieren Sie unter Debian qt6-wayland.</translation>
    </message>
    <message>
        <source>FILE is a .rubato instance, a table of jobs or periodic tasks (CSV, .xlsx, .ods), a log (SWF,
Slurm, Batsim), a job shop or flow shop, or a network (GML, GraphML, SNDlib, node-link JSON).
It may be inside gzip. Defaults are in brackets.</source>
        <translation>FILE ist eine .rubato-Instanz, eine Tabelle von Jobs oder periodischen Tasks (CSV, .xlsx, .ods), ein Log
(SWF, Slurm, Batsim), ein Job-Shop oder Flow-Shop oder ein Netz (GML, GraphML, SNDlib, Node-Link-JSON).
Sie darf mit gzip gepackt sein. Vorgaben stehen in Klammern.</translation>
    </message>
    <message>
        <source>--column needs a role and a column, such as work=Burst, not %1</source>
        <translation>--column braucht eine Rolle und eine Spalte, etwa work=Burst, nicht %1</translation>
    </message>
    <message>
        <source>the file is too large once it is unpacked: the limit is 64 MB</source>
        <translation>die Datei ist entpackt zu groß: Die Grenze liegt bei 64 MB</translation>
    </message>
    <message>
        <source>too many sheets: the limit is %1</source>
        <translation>zu viele Blätter: Die Grenze liegt bei %1</translation>
    </message>
    <message>
        <source>the archive is damaged, cut short or encrypted</source>
        <translation>das Archiv ist beschädigt, abgeschnitten oder verschlüsselt</translation>
    </message>
    <message>
        <source>the workbook is encrypted; save it without a password</source>
        <translation>die Arbeitsmappe ist verschlüsselt; speichern Sie sie ohne Passwort</translation>
    </message>
    <message>
        <source>this archive is no .xlsx or .ods workbook; unpack it first</source>
        <translation>dieses Archiv ist keine .xlsx- oder .ods-Arbeitsmappe; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>the workbook is damaged: the sheet %1 is missing</source>
        <translation>die Arbeitsmappe ist beschädigt: Das Blatt %1 fehlt</translation>
    </message>
    <message>
        <source>the workbook is damaged: a cell&apos;s text is missing</source>
        <translation>die Arbeitsmappe ist beschädigt: Der Text einer Zelle fehlt</translation>
    </message>
    <message>
        <source>Taillard flow shop</source>
        <translation>Taillard-Flow-Shop</translation>
    </message>
    <message>
        <source>Node-link JSON</source>
        <translation>Node-Link-JSON</translation>
    </message>
    <message>
        <source>there is no sheet %1; the sheets are %2</source>
        <translation>es gibt kein Blatt %1; die Blätter sind %2</translation>
    </message>
    <message>
        <source>the sheet is empty</source>
        <translation>das Blatt ist leer</translation>
    </message>
    <message>
        <source>The format was taken to be %1; --format NAME picks another.</source>
        <translation>Als Format wurde %1 angenommen; --format NAME wählt ein anderes.</translation>
    </message>
    <message>
        <source>this is a network in the format %1, which Rubato does not read; save it as GML, GraphML or node-link JSON</source>
        <translation>dies ist ein Netz im Format %1, das Rubato nicht liest; speichern Sie es als GML, GraphML oder Node-Link-JSON</translation>
    </message>
    <message>
        <source>this is a log in OAR&apos;s format, OWF, which Rubato does not read; convert it to SWF</source>
        <translation>dies ist ein Log in OWF, dem Format von OAR, das Rubato nicht liest; wandeln Sie es in SWF um</translation>
    </message>
    <message>
        <source>this is an open shop, in which a job&apos;s operations may run in any order. Rubato needs them in a fixed order</source>
        <translation>dies ist ein Open-Shop, in dem die Operationen eines Jobs in beliebiger Reihenfolge laufen dürfen. Rubato braucht eine feste Reihenfolge</translation>
    </message>
    <message>
        <source>it may be something else; --format NAME says what</source>
        <translation>es kann auch etwas anderes sein; --format NAME sagt, was</translation>
    </message>
    <message>
        <source>unknown format: nothing shows this to be an instance, a log, a shop or a network, and a table of jobs needs a header row; --format NAME says what it is: %1</source>
        <translation>unbekanntes Format: Nichts weist dies als Instanz, Log, Job-Shop oder Netz aus, und eine Tabelle von Jobs braucht eine Kopfzeile; --format NAME sagt, was es ist: %1</translation>
    </message>
    <message>
        <source>the key %1 is missing</source>
        <translation>der Schlüssel %1 fehlt</translation>
    </message>
    <message>
        <source>Groups dropped, while their nodes are kept: %1</source>
        <translation>Weggelassene Gruppen, deren Knoten bleiben: %1</translation>
    </message>
    <message>
        <source>Nodes without an id, named by their position: %1</source>
        <translation>Knoten ohne ID, nach ihrer Position benannt: %1</translation>
    </message>
    <message>
        <source>The network is directed, so each edge carries traffic one way only; --undirected lets it carry both ways.</source>
        <translation>Das Netz ist gerichtet, jede Kante trägt Verkehr also nur in eine Richtung; --undirected erlaubt beide.</translation>
    </message>
    <message>
        <source>Demands whose routing unit is not 1, which is ignored: %1; --unit U splits demands by their value.</source>
        <translation>Bedarfe, deren Routing-Einheit nicht 1 ist, was ignoriert wird: %1; --unit U teilt Bedarfe nach ihrem Wert.</translation>
    </message>
    <message>
        <source>there is no column %1</source>
        <translation>es gibt keine Spalte %1</translation>
    </message>
    <message>
        <source>the column %1 is missing; --column release= releases every job at 0</source>
        <translation>die Spalte %1 fehlt; --column release= gibt jeden Job bei 0 frei</translation>
    </message>
    <message>
        <source>the column %1 is missing; --column deadline= takes the windows from --slack</source>
        <translation>die Spalte %1 fehlt; --column deadline= nimmt die Fenster aus --slack</translation>
    </message>
    <message>
        <source>the columns are %1; --column %2=NAME chooses one, and the same goes for each role</source>
        <translation>die Spalten sind %1; --column %2=NAME wählt eine, und das gilt für jede Rolle</translation>
    </message>
    <message>
        <source>Columns taken by their names: %1; --column ROLE=NAME picks others.</source>
        <translation>Nach ihren Namen gewählte Spalten: %1; --column ROLE=NAME wählt andere.</translation>
    </message>
    <message>
        <source>each row must name one edge or one demand, and both its ends</source>
        <translation>jede Zeile muss eine Kante oder einen Bedarf nennen, und beide Enden</translation>
    </message>
    <message>
        <source>the period must be above 0, not %1</source>
        <translation>die Periode muss über 0 liegen, nicht %1</translation>
    </message>
    <message>
        <source>more than 100,000 jobs are released before the horizon; --horizon T sets an earlier one</source>
        <translation>vor dem Horizont werden mehr als 100.000 Jobs freigegeben; --horizon T setzt einen früheren</translation>
    </message>
    <message>
        <source>its times are too large</source>
        <translation>ihre Zeiten sind zu groß</translation>
    </message>
    <message>
        <source>Each deadline counts from its job&apos;s release.</source>
        <translation>Jede Frist zählt ab der Freigabe ihres Jobs.</translation>
    </message>
    <message>
        <source>Tasks that start after the horizon: %1</source>
        <translation>Tasks, die erst nach dem Horizont beginnen: %1</translation>
    </message>
    <message>
        <source>operation %1 of job %2 is already in row %3</source>
        <translation>Operation %1 von Job %2 steht schon in Zeile %3</translation>
    </message>
    <message>
        <source>job %1 has no deadline in any of its rows</source>
        <translation>Job %1 hat in keiner seiner Zeilen eine Frist</translation>
    </message>
    <message>
        <source>Operations that have names, not numbers, run in the order of their rows.</source>
        <translation>Operationen mit Namen statt Nummern laufen in der Reihenfolge ihrer Zeilen.</translation>
    </message>
    <message>
        <source>there is no table: no row has several cells of numbers</source>
        <translation>es gibt keine Tabelle: Keine Zeile hat mehrere Zellen mit Zahlen</translation>
    </message>
    <message>
        <source>Closing rows skipped: %1 (%2)</source>
        <translation>Übersprungene Schlusszeilen: %1 (%2)</translation>
    </message>
    <message>
        <source>Job steps skipped: %1</source>
        <translation>Übersprungene Job-Schritte: %1</translation>
    </message>
    <message>
        <source>in dates such as %1, the day could come first, or the month; --dates day-first or --dates month-first says which</source>
        <translation>in Daten wie %1 könnte der Tag vorn stehen oder der Monat; --dates day-first oder --dates month-first klärt das</translation>
    </message>
    <message>
        <source>Times are in %1, and so are numbers without a unit; --time-unit UNIT picks another.</source>
        <translation>Zeiten sind in %1 angegeben, ebenso Zahlen ohne Einheit; --time-unit UNIT wählt eine andere.</translation>
    </message>
    <message>
        <source>Time starts at the earliest release, %1.</source>
        <translation>Die Zeit beginnt mit der frühesten Freigabe, %1.</translation>
    </message>
    <message>
        <source>%1 is a date, where a length of time is needed</source>
        <translation>%1 ist ein Datum, wo eine Dauer gebraucht wird</translation>
    </message>
    <message>
        <source>%1 could be hours and minutes, or minutes and seconds; write (h:mm) or (mm:ss) after the column&apos;s name</source>
        <translation>%1 könnten Stunden und Minuten sein oder Minuten und Sekunden; schreiben Sie (h:mm) oder (mm:ss) hinter den Namen der Spalte</translation>
    </message>
    <message>
        <source>%1; --decimal comma or --decimal point says which</source>
        <translation>%1; --decimal comma oder --decimal point klärt das</translation>
    </message>
    <message>
        <source>%1 is no date, unlike other times of the table</source>
        <translation>%1 ist kein Datum, anders als andere Zeiten der Tabelle</translation>
    </message>
    <message>
        <source>%1 is no date, unlike other times of the table; --column relative-deadline=NAME counts it from the release</source>
        <translation>%1 ist kein Datum, anders als andere Zeiten der Tabelle; --column relative-deadline=NAME zählt es ab der Freigabe</translation>
    </message>
    <message>
        <source>some times have a zone and others have none, so %1 cannot be placed</source>
        <translation>manche Zeiten haben eine Zeitzone und andere nicht, daher lässt sich %1 nicht einordnen</translation>
    </message>
    <message>
        <source>there is no such date as %1</source>
        <translation>das Datum %1 gibt es nicht</translation>
    </message>
    <message>
        <source>%1 is no date if the day comes first</source>
        <translation>%1 ist kein Datum, wenn der Tag vorn steht</translation>
    </message>
    <message>
        <source>%1 is no date if the month comes first</source>
        <translation>%1 ist kein Datum, wenn der Monat vorn steht</translation>
    </message>
    <message>
        <source>%1 is a date, but no release is, so time has no start</source>
        <translation>%1 ist ein Datum, aber keine Freigabe ist eines, daher hat die Zeit keinen Anfang</translation>
    </message>
    <message>
        <source>nanoseconds</source>
        <translation>Nanosekunden</translation>
    </message>
    <message>
        <source>microseconds</source>
        <translation>Mikrosekunden</translation>
    </message>
    <message>
        <source>milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tagen</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>Wochen</translation>
    </message>
    <message>
        <source>months</source>
        <translation>Monaten</translation>
    </message>
    <message>
        <source>years</source>
        <translation>Jahren</translation>
    </message>
    <message>
        <source>this is an old or encrypted Office file, such as .xls; save it as .xlsx, .ods or CSV, without a password</source>
        <translation>dies ist eine alte oder verschlüsselte Office-Datei, etwa .xls; speichern Sie sie ohne Passwort als .xlsx, .ods oder CSV</translation>
    </message>
    <message>
        <source>%1 is a formula without a stored value; open the file in a spreadsheet and save it</source>
        <translation>%1 ist eine Formel ohne gespeicherten Wert; öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie</translation>
    </message>
    <message>
        <source>this is not XML</source>
        <translation>dies ist kein XML</translation>
    </message>
    <message>
        <source>the list has %1 entries, where the durations have %2</source>
        <translation>die Liste hat %1 Einträge, die der Dauern aber %2</translation>
    </message>
    <message>
        <source>the machine %1 is not one of 0 to %2</source>
        <translation>die Maschine %1 ist keine von 0 bis %2</translation>
    </message>
    <message>
        <source>A log has no deadlines, so each window is %1 times the job&apos;s run time; --slack S changes that.</source>
        <translation>Ein Log hat keine Fristen, daher ist jedes Fenster das %1-Fache der Laufzeit; --slack S ändert das.</translation>
    </message>
    <message>
        <source>Processor counts are ignored: a job&apos;s work is its run time.</source>
        <translation>Prozessorzahlen werden ignoriert: Die Arbeit eines Jobs ist seine Laufzeit.</translation>
    </message>
    <message>
        <source>this is a flexible job shop, in which an operation can choose its machine. Rubato needs one machine for each operation</source>
        <translation>dies ist ein flexibler Job-Shop, in dem eine Operation ihre Maschine wählen kann. Rubato braucht genau eine Maschine je Operation</translation>
    </message>
    <message>
        <source>the row of job %1 has %2 numbers, but each operation needs two: a machine and a duration</source>
        <translation>die Zeile von Job %1 hat %2 Zahlen, aber jede Operation braucht zwei: eine Maschine und eine Dauer</translation>
    </message>
    <message>
        <source>the row has %1 numbers, where %2 are needed</source>
        <translation>die Zeile hat %1 Zahlen, gebraucht werden %2</translation>
    </message>
    <message>
        <source>Jobs with more or fewer operations than there are machines: %1</source>
        <translation>Jobs mit mehr oder weniger Operationen, als es Maschinen gibt: %1</translation>
    </message>
    <message>
        <source>no line is a record, which starts with a job&apos;s number, submit time, wait time and run time</source>
        <translation>keine Zeile ist ein Eintrag, der mit Nummer, Einreichzeit, Wartezeit und Laufzeit eines Jobs beginnt</translation>
    </message>
    <message>
        <source>Records for parts of jobs, counted once for each job: %1</source>
        <translation>Einträge für Teile von Jobs, je Job einmal gezählt: %1</translation>
    </message>
    <message>
        <source>Jobs that failed: %1. Jobs that were cancelled: %2. Those that ran are kept.</source>
        <translation>Fehlgeschlagene Jobs: %1. Abgebrochene Jobs: %2. Die gelaufen sind, bleiben erhalten.</translation>
    </message>
    <message>
        <source>The sheet %1 was read, one of %2; --sheet NAME picks another.</source>
        <translation>Gelesen wurde das Blatt %1, eines von %2; --sheet NAME wählt ein anderes.</translation>
    </message>
    <message>
        <source>%1, by search; prices prove %2</source>
        <translation>%1, durch Suche; Preise beweisen %2</translation>
    </message>
    <message>
        <source>No schedule was found under the top speeds, though one may exist.</source>
        <translation>Unter den Höchsttempi wurde kein Plan gefunden, doch es kann einen geben.</translation>
    </message>
    <message>
        <source>draws: %1, all overloaded</source>
        <translation>Ziehungen: %1, alle überlastet</translation>
    </message>
    <message>
        <source>draws: %1, mean energy: %2</source>
        <translation>Ziehungen: %1, mittlere Energie: %2</translation>
    </message>
    <message>
        <source>draws: %1, overloaded: %2, mean energy of the others: %3</source>
        <translation>Ziehungen: %1, überlastet: %2, mittlere Energie der übrigen: %3</translation>
    </message>
    <message>
        <source>Solve options, which override those in the file</source>
        <translation>Optionen zum Lösen, die denen der Datei vorgehen</translation>
    </message>
    <message>
        <source>the table holds no levels</source>
        <translation>die Tabelle enthält keine Stufen</translation>
    </message>
    <message>
        <source>the columns %1 and %2 could both be %3</source>
        <translation>die Spalten %1 und %2 könnten beide %3 sein</translation>
    </message>
    <message>
        <source>%1 is no unit of power, such as mW or W</source>
        <translation>%1 ist keine Einheit der Leistung wie mW oder W</translation>
    </message>
    <message>
        <source>%1 is no unit of frequency, such as MHz or GHz</source>
        <translation>%1 ist keine Einheit der Frequenz wie MHz oder GHz</translation>
    </message>
    <message>
        <source>%1 has no unit, unlike other cells of the column</source>
        <translation>%1 hat keine Einheit, anders als andere Zellen der Spalte</translation>
    </message>
    <message>
        <source>the count must be a whole number from 1 to 1,024, not %1</source>
        <translation>die Anzahl muss eine ganze Zahl von 1 bis 1024 sein, nicht %1</translation>
    </message>
    <message>
        <source>Levels skipped because their power is 0 or less: %1</source>
        <translation>Übersprungene Stufen mit Leistung 0 oder weniger: %1</translation>
    </message>
    <message>
        <source>freqbench measures one core of each cluster, so each became one processor; a column &quot;count&quot; gives more.</source>
        <translation>freqbench misst einen Kern je Cluster, also wurde aus jedem ein Prozessor; eine Spalte „count“ ergibt mehr.</translation>
    </message>
    <message>
        <source>All cores are taken to be equally fast at equal frequencies; a column &quot;speed&quot; tells them apart.</source>
        <translation>Alle Kerne gelten bei gleicher Frequenz als gleich schnell; eine Spalte „speed“ unterscheidet sie.</translation>
    </message>
    <message>
        <source>a chip cannot be put into a network, which has no processors</source>
        <translation>ein Chip passt nicht in ein Netz, das keine Prozessoren hat</translation>
    </message>
    <message>
        <source>a chip cannot be put into a job shop, whose operations name their processors</source>
        <translation>ein Chip passt nicht in einen Job-Shop, dessen Operationen ihre Prozessoren nennen</translation>
    </message>
    <message>
        <source>The sheet %1 was read, one of %2.</source>
        <translation>Gelesen wurde das Blatt %1, eines von %2.</translation>
    </message>
    <message>
        <source>the chip %1 is no file, and none of %2</source>
        <translation>der Chip %1 ist keine Datei und keiner von %2</translation>
    </message>
    <message>
        <source>--%1 cannot go with --chip, which brings its own processors</source>
        <translation>--%1 verträgt sich nicht mit --chip, das eigene Prozessoren mitbringt</translation>
    </message>
    <message>
        <source>The times have no unit, so the energy is not in joules; --time-unit UNIT names it.</source>
        <translation>Die Zeiten haben keine Einheit, daher steht die Energie nicht in Joule; --time-unit UNIT nennt sie.</translation>
    </message>
    <message>
        <source>&quot;levels&quot; excludes %1: the levels are all the speeds and powers that the processor has</source>
        <translation>„levels“ schließt %1 aus: Die Stufen sind alle Tempi und Leistungen, die der Prozessor hat</translation>
    </message>
    <message>
        <source>this table holds the levels of a chip, not jobs; --chip FILE puts them into a file of jobs</source>
        <translation>diese Tabelle enthält die Stufen eines Chips, keine Jobs; --chip FILE setzt sie in eine Datei mit Jobs ein</translation>
    </message>
    <message>
        <source>processor %1, level %2</source>
        <translation>Prozessor %1, Stufe %2</translation>
    </message>
    <message>
        <source>the static power must not be negative, but is %1</source>
        <translation>die statische Leistung darf nicht negativ sein, ist aber %1</translation>
    </message>
    <message>
        <source>alpha 1 with static power needs a top speed (max_speed), since faster would always be cheaper</source>
        <translation>Alpha 1 mit statischer Leistung braucht ein Höchsttempo (max_speed), denn schneller wäre immer sparsamer</translation>
    </message>
    <message>
        <source>level %1 has the speed %2 too</source>
        <translation>auch Stufe %1 hat das Tempo %2</translation>
    </message>
    <message>
        <source>a colour is written like &quot;#1f77b4&quot;, not %1</source>
        <translation>eine Farbe schreibt man wie „#1f77b4“, nicht %1</translation>
    </message>
    <message>
        <source>%1 must be a short name on one line, not %2</source>
        <translation>%1 muss ein kurzer, einzeiliger Name sein, nicht %2</translation>
    </message>
    <message>
        <source>the variant %1 does not fit an instance of kind &quot;%2&quot;</source>
        <translation>die Variante %1 passt nicht zu einer Instanz der Art „%2“</translation>
    </message>
    <message>
        <source>there must be from 1 to %1 levels, not %2</source>
        <translation>es muss 1 bis %1 Stufen geben, nicht %2</translation>
    </message>
    <message>
        <source>it runs at speed %1, which processor &quot;%2&quot; does not have</source>
        <translation>es läuft mit Tempo %1, das der Prozessor „%2“ nicht hat</translation>
    </message>
    <message>
        <source>A job is so short that, at these times, doubles cannot say when it ends on its level. Count time from a nearer origin, or leave the shortest jobs out.</source>
        <translation>Ein Job ist so kurz, dass Gleitkommazahlen bei diesen Zeiten nicht angeben können, wann er auf seiner Stufe endet. Zählen Sie die Zeit von einem näheren Ursprung, oder lassen Sie die kürzesten Jobs weg.</translation>
    </message>
    <message>
        <source>Each stretch now counts as a processor (here: %1), and a job must pick one. Within a stretch no job needs to be preempted.</source>
        <translation>Jeder Abschnitt zählt nun als Prozessor (hier: %1), und ein Job muss einen wählen. Innerhalb eines Abschnitts muss kein Job unterbrochen werden.</translation>
    </message>
    <message>
        <source>YDS knows all jobs in advance and spends %1. The rule needed %2 times as much.</source>
        <translation>YDS kennt alle Jobs im Voraus und verbraucht %1. Die Regel brauchte %2-mal so viel.</translation>
    </message>
    <message>
        <source>Race to idle</source>
        <translation>Sprinten</translation>
    </message>
    <message>
        <source>A baseline that runs every job at the top speed, and then stands still.</source>
        <translation>Ein Vergleichsverfahren, das jeden Job mit Höchsttempo ausführt und dann stillsteht.</translation>
    </message>
    <message>
        <source>jobs %1</source>
        <translation>Jobs %1</translation>
    </message>
    <message>
        <source>the processors</source>
        <translation>die Prozessoren</translation>
    </message>
    <message>
        <source>no schedule exists: for %1 between %2 and %3%6, %4 would have to be at least %5 % faster</source>
        <translation>es gibt keinen Plan: Für %1 zwischen %2 und %3%6 fehlen mindestens %5&#xa0;% Tempo (%4)</translation>
    </message>
    <message>
        <source>. Preemption would help; --variant non-migratory allows it</source>
        <translation>. Unterbrechung würde helfen; --variant non-migratory erlaubt sie</translation>
    </message>
    <message>
        <source>. Migration would help; --variant migratory allows it</source>
        <translation>. Migration würde helfen; --variant migratory erlaubt sie</translation>
    </message>
    <message>
        <source>for %1 between %2 and %3%6, %4 would have to be %5 % faster</source>
        <translation>für %1 zwischen %2 und %3%6 fehlen %5&#xa0;% Tempo (%4)</translation>
    </message>
    <message>
        <source>no schedule of this variant exists. The nearest miss: %1</source>
        <translation>es gibt keinen Plan dieser Variante. Am knappsten verfehlt: %1</translation>
    </message>
    <message>
        <source>the method %1 misses a deadline: %2; --method best may find a schedule</source>
        <translation>das Verfahren %1 verpasst eine Frist: %2; --method best findet vielleicht einen Plan</translation>
    </message>
    <message>
        <source>no schedule was found, and none is proven impossible. The nearest miss: %1</source>
        <translation>es wurde kein Plan gefunden, aber auch nicht bewiesen, dass es keinen gibt. Am knappsten verfehlt: %1</translation>
    </message>
    <message>
        <source>Processor %1 would have to be %2 % faster for its jobs.</source>
        <translation>Prozessor %1 müsste für seine Jobs %2&#xa0;% schneller sein.</translation>
    </message>
    <message>
        <source>Every processor has levels, so there is no alpha to vary.</source>
        <translation>Jeder Prozessor hat Stufen, also gibt es kein Alpha zu variieren.</translation>
    </message>
    <message>
        <source>Processors with levels have no alpha, and stay as they are.</source>
        <translation>Prozessoren mit Stufen haben kein Alpha und bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>the method paper needs the plain law, coefficient * speed^alpha, and processor %1 has levels, static power or a top speed</source>
        <translation>das Verfahren paper braucht das einfache Gesetz Koeffizient * Tempo^Alpha, und der Prozessor %1 hat Stufen, statische Leistung oder ein Höchsttempo</translation>
    </message>
    <message>
        <source>the method race needs a top speed, and processor %1 has none</source>
        <translation>das Verfahren race braucht ein Höchsttempo, und der Prozessor %1 hat keines</translation>
    </message>
    <message>
        <source>Print the verdict and the faults as JSON.</source>
        <translation>Gibt das Urteil und die Fehler als JSON aus.</translation>
    </message>
    <message>
        <source>Draw this solution instead of solving; - reads it from standard input.</source>
        <translation>Zeichnet diese Lösung, statt zu lösen; - liest sie von der Standardeingabe.</translation>
    </message>
    <message>
        <source>--size needs a width, or a width and a height, such as 8.5cm, 7x4in or 1600x900, each from %1 to %2 pixels (1.1 to 105 cm), not %3</source>
        <translation>--size braucht eine Breite oder Breite und Höhe, etwa 8.5cm, 7x4in oder 1600x900, jeweils von %1 bis %2 Pixel (1,1 bis 105 cm), nicht %3</translation>
    </message>
    <message>
        <source>--type-size needs a size such as 8pt or 3mm, from %1 to %2 pixels (1.2 to 60 pt), not %3</source>
        <translation>--type-size braucht eine Größe wie 8pt oder 3mm, von %1 bis %2 Pixel (1,2 bis 60 pt), nicht %3</translation>
    </message>
    <message>
        <source>Size, looks and excerpt</source>
        <translation>Größe, Aussehen und Ausschnitt</translation>
    </message>
    <message>
        <source>In cm, mm, in or pixels (1600). With a width alone, such as 8.5cm, the height suits the chart.</source>
        <translation>In cm, mm, in oder Pixeln (1600). Bei einer Breite allein, etwa 8.5cm, richtet sich die Höhe nach dem Diagramm.</translation>
    </message>
    <message>
        <source>Of the text, in pt, mm, in or pixels (8pt).</source>
        <translation>Des Textes, in pt, mm, in oder Pixeln (8pt).</translation>
    </message>
    <message>
        <source>A line above the figure.</source>
        <translation>Eine Zeile über der Abbildung.</translation>
    </message>
    <message>
        <source>Leave out the legend, and print its remarks instead.</source>
        <translation>Lässt die Legende weg und gibt stattdessen ihre Anmerkungen aus.</translation>
    </message>
    <message>
        <source>Keep a long schedule on one time axis.</source>
        <translation>Lässt einen langen Plan auf einer Zeitachse.</translation>
    </message>
    <message>
        <source>Use greys and hatching in place of colours.</source>
        <translation>Nimmt Grautöne und Schraffuren statt Farben.</translation>
    </message>
    <message>
        <source>Show only the time from T.</source>
        <translation>Zeigt nur die Zeit ab T.</translation>
    </message>
    <message>
        <source>Show only the time up to T.</source>
        <translation>Zeigt nur die Zeit bis T.</translation>
    </message>
    <message>
        <source>Show only these processors, such as P2,P5; in the instance view, these jobs or groups.</source>
        <translation>Zeigt nur diese Prozessoren, etwa P2,P5; in der Ansicht instance diese Jobs oder Gruppen.</translation>
    </message>
    <message>
        <source>--from must lie before --to, and the two must show some of the instance&apos;s time, which runs from %1 to %2</source>
        <translation>--from muss vor --to liegen, und beide müssen etwas von der Zeit der Instanz zeigen, die von %1 bis %2 reicht</translation>
    </message>
    <message>
        <source>--lanes: no processor, job or group is called %1</source>
        <translation>--lanes: Kein Prozessor, kein Job und keine Gruppe heißt %1</translation>
    </message>
    <message>
        <source>--%1 does not apply to an instance of kind %2</source>
        <translation>--%1 passt nicht zu einer Instanz der Art %2</translation>
    </message>
    <message>
        <source>Make a random instance, the same as in the window.</source>
        <translation>Erzeugt eine zufällige Instanz, dieselbe wie im Fenster.</translation>
    </message>
    <message>
        <source>Another seed gives another instance (1).</source>
        <translation>Ein anderer Startwert ergibt eine andere Instanz (1).</translation>
    </message>
    <message>
        <source>The instance file to write (standard output).</source>
        <translation>Die zu schreibende Instanzdatei (Standardausgabe).</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Größen</translation>
    </message>
    <message>
        <source>Processors (3).</source>
        <translation>Prozessoren (3).</translation>
    </message>
    <message>
        <source>Nodes of a network (12).</source>
        <translation>Knoten eines Netzes (12).</translation>
    </message>
    <message>
        <source>Demands of a network (8).</source>
        <translation>Bedarfe eines Netzes (8).</translation>
    </message>
    <message>
        <source>Print no notes and no progress.</source>
        <translation>Gibt weder Hinweise noch Fortschritt aus.</translation>
    </message>
    <message>
        <source>%1 of %2: %3: failed</source>
        <translation>%1 von %2: %3: fehlgeschlagen</translation>
    </message>
    <message>
        <source>Give what fails a row with its cause, and go on.</source>
        <translation>Gibt jedem Fehlschlag eine Zeile mit der Ursache und macht weiter.</translation>
    </message>
    <message>
        <source>The CSV file to write, row by row (standard output).</source>
        <translation>Die zeilenweise zu schreibende CSV-Datei (Standardausgabe).</translation>
    </message>
    <message>
        <source>%1 (and %2 more)</source>
        <translation>%1 (und %2 weitere)</translation>
    </message>
    <message>
        <source>too many values: the limit is 10,000</source>
        <translation>zu viele Werte: Die Grenze liegt bei 10 000</translation>
    </message>
    <message>
        <source>a step of %1 does not lead from %2 to %3</source>
        <translation>ein Schritt von %1 führt nicht von %2 nach %3</translation>
    </message>
    <message>
        <source>a range cannot have that many digits</source>
        <translation>ein Bereich kann nicht so viele Stellen haben</translation>
    </message>
    <message>
        <source>the step, %1, is longer than the range; write FROM..TO:STEP</source>
        <translation>der Schritt, %1, ist länger als der Bereich; schreiben Sie VON..BIS:SCHRITT</translation>
    </message>
    <message>
        <source>it needs numbers or ranges with commas between them, such as 1.5,2,3 or 1..10 or 1..3:0.5</source>
        <translation>nötig sind Zahlen oder Bereiche, durch Kommas getrennt, etwa 1.5,2,3 oder 1..10 oder 1..3:0.5</translation>
    </message>
    <message>
        <source>it is not clear which number is the step; write FROM..TO:STEP</source>
        <translation>es ist unklar, welche Zahl der Schritt ist; schreiben Sie VON..BIS:SCHRITT</translation>
    </message>
    <message>
        <source>it needs &quot;all&quot;, or some of %1</source>
        <translation>nötig ist „all“ oder eine Auswahl aus %1</translation>
    </message>
    <message>
        <source>this is no solution: that is JSON, or a table with the columns job, processor, start, end and speed</source>
        <translation>das ist keine Lösung: Eine solche ist JSON oder eine Tabelle mit den Spalten job, processor, start, end und speed</translation>
    </message>
    <message>
        <source>a table of pieces needs the column %1, but has only %2</source>
        <translation>eine Tabelle von Stücken braucht die Spalte %1, hat aber nur %2</translation>
    </message>
    <message>
        <source>the job has no operation %1; they are counted from 0</source>
        <translation>der Job hat keine Operation %1; gezählt wird ab 0</translation>
    </message>
    <message>
        <source>a network needs routes, which a table cannot hold</source>
        <translation>ein Netz braucht Routen, die eine Tabelle nicht fassen kann</translation>
    </message>
    <message>
        <source>with each job held to a stretch</source>
        <translation>jeder Job auf einen Abschnitt beschränkt</translation>
    </message>
    <message>
        <source>on a grid of time</source>
        <translation>auf einem Zeitraster</translation>
    </message>
    <message>
        <source>solved only to epsilon</source>
        <translation>nur bis auf Epsilon gelöst</translation>
    </message>
    <message>
        <source>not solved to the end</source>
        <translation>nicht zu Ende gelöst</translation>
    </message>
    <message>
        <source>the number of processors must be a whole number from 1 to %1, not %2</source>
        <translation>die Zahl der Prozessoren muss eine ganze Zahl von 1 bis %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>A job shop ties each operation to its processor, so their number cannot vary.</source>
        <translation>Ein Job-Shop bindet jede Operation an ihren Prozessor, daher lässt sich deren Zahl nicht ändern.</translation>
    </message>
    <message>
        <source>This instance has no processors, so their number cannot vary.</source>
        <translation>Diese Instanz hat keine Prozessoren, daher lässt sich deren Zahl nicht ändern.</translation>
    </message>
    <message>
        <source>A network has no deadlines, so there is no slack to vary.</source>
        <translation>Ein Netz hat keine Fristen, also auch keinen Spielraum, der sich ändern ließe.</translation>
    </message>
    <message>
        <source>Some operations have windows of their own, which a job&apos;s slack cannot set.</source>
        <translation>Einige Operationen haben eigene Fenster, die der Spielraum eines Jobs nicht festlegen kann.</translation>
    </message>
    <message>
        <source>The processors differ, so the sweep takes the first ones, and beyond %1 adds copies of the last.</source>
        <translation>Die Prozessoren sind verschieden, daher nimmt die Messreihe die ersten und ergänzt über %1 hinaus Kopien des letzten.</translation>
    </message>
    <message>
        <source>The sweep replaces the deadlines: each job&apos;s window is the slack times its work.</source>
        <translation>Die Messreihe ersetzt die Fristen: Das Fenster jedes Jobs ist der Spielraum mal seine Arbeit.</translation>
    </message>
    <message>
        <source>the jobs would have too many overrides on %1 processors</source>
        <translation>die Jobs hätten auf %1 Prozessoren zu viele abweichende Werte</translation>
    </message>
    <message>
        <source>its pieces do %1 times its work</source>
        <translation>die Stücke erledigen das %1-Fache der Arbeit</translation>
    </message>
    <message>
        <source>the view %1 cannot be saved as .%2, only as %3</source>
        <translation>die Ansicht %1 lässt sich nicht als .%2 speichern, nur als %3</translation>
    </message>
    <message>
        <source>%1. For a web page, use --view report</source>
        <translation>%1. Für eine Webseite dient --view report</translation>
    </message>
    <message>
        <source>%1. For an animation, use --view play or --view steps</source>
        <translation>%1. Für eine Animation dient --view play oder --view steps</translation>
    </message>
    <message>
        <source>Make a figure, a hand-out, an animation or a web page, or write its numbers as CSV.</source>
        <translation>Erstellt eine Abbildung, ein Arbeitsblatt, eine Animation oder eine Webseite, oder schreibt die Zahlen als CSV.</translation>
    </message>
    <message>
        <source>The reader&apos;s: en, de or fr. Hand-outs follow the locale, other figures are English.</source>
        <translation>Die der Lesenden: en, de oder fr. Unterlagen folgen dem Gebietsschema, andere Abbildungen sind englisch.</translation>
    </message>
    <message>
        <source>the view %1 tells the steps of solving, which a solution file does not hold; leave out --solution</source>
        <translation>die Ansicht %1 zeigt die Schritte des Lösens, die eine Lösungsdatei nicht enthält; lassen Sie --solution weg</translation>
    </message>
    <message>
        <source>Expectation</source>
        <translation>Erwartungswert</translation>
    </message>
    <message>
        <source>Guarantee</source>
        <translation>Garantie</translation>
    </message>
    <message>
        <source>%1 (the factor on the relaxation that bounds the expectation, not a sample&apos;s mean)</source>
        <translation>%1 (der Faktor auf die Relaxierung, der den Erwartungswert beschränkt, nicht das Mittel einer Stichprobe)</translation>
    </message>
    <message>
        <source>Where it is marked, several jobs want the same processor at once, so this is not yet a schedule. Collisions: %1.</source>
        <translation>An den markierten Stellen wollen mehrere Jobs zugleich denselben Prozessor; das ist also noch kein Plan. Kollisionen: %1.</translation>
    </message>
    <message>
        <source>All %1 draws exceed a top speed; this one is the nearest.</source>
        <translation>Alle %1 Ziehungen übersteigen ein Höchsttempo; diese kommt am nächsten.</translation>
    </message>
    <message>
        <source>This draw costs %1, the least of %2; %3 more exceed a top speed.</source>
        <translation>Diese Ziehung kostet %1, am wenigsten von %2; %3 weitere übersteigen ein Höchsttempo.</translation>
    </message>
    <message>
        <source>This draw costs %1, the least of %2; their sample mean is %3.</source>
        <translation>Diese Ziehung kostet %1, am wenigsten von %2; das Stichprobenmittel ist %3.</translation>
    </message>
    <message>
        <source>Without a collision, nobody has to run faster.</source>
        <translation>Ohne Kollision muss niemand schneller laufen.</translation>
    </message>
    <message>
        <source>Jobs that collide take turns at the sum of their speeds.</source>
        <translation>Kollidierende Jobs laufen nacheinander, mit der Summe ihrer Tempi.</translation>
    </message>
    <message>
        <source>Jobs that collide take turns, and so must run faster.</source>
        <translation>Kollidierende Jobs wechseln sich ab und müssen daher schneller laufen.</translation>
    </message>
    <message>
        <source>The densest free time lies between %1 and %2: work %3 in time %4 needs speed %5. %6 Energy so far: %7.</source>
        <translation>Die dichteste freie Zeit liegt zwischen %1 und %2: Die Arbeit %3 in der Zeit %4 braucht Tempo %5. %6 Energie bisher: %7.</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>Die Antwort</translation>
    </message>
    <message>
        <source>These steps end at energy %1. The method %2 searches on its own, and finds %3.</source>
        <translation>Diese Schritte enden bei der Energie %1. Das Verfahren „%2“ sucht selbst und findet %3.</translation>
    </message>
    <message>
        <source>Every demand picks a path on its own. The expected energy is %1. It cannot be more than the flow&apos;s cost times the guarantee, Bell(α) = %2.</source>
        <translation>Jeder Bedarf wählt für sich einen Weg. Der Erwartungswert der Energie ist %1. Er ist höchstens so hoch wie die Kosten des Flusses mal die Garantie, Bell(α) = %2.</translation>
    </message>
    <message>
        <source>So far, time was cut into fixed slots. Now each operation gets one speed, and pushes its neighbours aside until time is worth the same to all of them. The draw then costs %1.</source>
        <translation>Bisher war die Zeit in feste Abschnitte geteilt. Nun erhält jede Operation ein Tempo und drängt ihre Nachbarn beiseite, bis die Zeit allen gleich viel wert ist. Die Ziehung kostet dann %1.</translation>
    </message>
    <message>
        <source>Its jobs run at that speed, earliest deadline first, and the time is taken. They cost time × power = %1.</source>
        <translation>Ihre Jobs laufen mit diesem Tempo, die früheste Frist zuerst, und die Zeit ist vergeben. Sie kosten Zeit × Leistung = %1.</translation>
    </message>
    <message>
        <source>That is only the mean: power / speed, the cost of work, is least at the critical speed %1, so the jobs run at that and stop early. They cost time × power = %2.</source>
        <translation>Das ist nur das Mittel: Leistung / Tempo, der Preis der Arbeit, ist beim kritischen Tempo %1 am kleinsten, also laufen die Jobs damit und halten früher an. Sie kosten Zeit × Leistung = %2.</translation>
    </message>
    <message>
        <source>That is only the mean: the cheapest way to it is a mix of the levels %1 and %2. They cost time × power = %3 + %4.</source>
        <translation>Das ist nur das Mittel: Am günstigsten entsteht es als Mischung der Stufen %1 und %2. Die Jobs kosten Zeit × Leistung = %3 + %4.</translation>
    </message>
    <message>
        <source>Here each mean speed is made of the speeds that the processor really runs at. No job has a cheaper moment to move work to, so the energy of %1 is optimal.</source>
        <translation>Hier besteht jedes mittlere Tempo aus den Tempi, mit denen der Prozessor wirklich läuft. Kein Job hat einen günstigeren Moment für seine Arbeit, also ist die Energie von %1 optimal.</translation>
    </message>
    <message>
        <source>Every job runs at one speed, and has no slower moment in its window to move work to. So the energy of %1 is optimal.</source>
        <translation>Jeder Job läuft mit einem einzigen Tempo und hat in seinem Fenster keinen langsameren Moment, in den er Arbeit verlegen könnte. Also ist die Energie von %1 optimal.</translation>
    </message>
    <message>
        <source>Whose rules apply (the solution&apos;s own, else the file&apos;s, else the default).</source>
        <translation>Wessen Regeln gelten (die der Lösung, sonst die der Datei, sonst die Vorgabe).</translation>
    </message>
    <message>
        <source>--%1 does not apply to this view or file type</source>
        <translation>--%1 gilt nicht für diese Ansicht oder diesen Dateityp</translation>
    </message>
    <message>
        <source>a lesson</source>
        <translation>eine Lektion</translation>
    </message>
    <message>
        <source>an instance</source>
        <translation>eine Instanz</translation>
    </message>
    <message>
        <source>a solution</source>
        <translation>eine Lösung</translation>
    </message>
    <message>
        <source>something else</source>
        <translation>etwas anderes</translation>
    </message>
    <message>
        <source>%1 would hold %2, whatever its name says; rubato export writes figures and their tables</source>
        <translation>%1 würde %2 enthalten, was auch immer der Name sagt; rubato export schreibt Abbildungen und ihre Tabellen</translation>
    </message>
    <message>
        <source>--output would overwrite %1, which holds %2; choose another name, or remove it first</source>
        <translation>--output würde %1 überschreiben, worin %2 steht; wählen Sie einen anderen Namen, oder löschen Sie die Datei zuerst</translation>
    </message>
    <message>
        <source>%1, in place of %2</source>
        <translation>%1, anstelle von %2</translation>
    </message>
    <message>
        <source>--additive needs the variant migratory; %1 would take epsilon for a share</source>
        <translation>--additive braucht die Variante migratory; %1 läse Epsilon als Anteil</translation>
    </message>
    <message>
        <source>--%1 does not apply to this file (%2)</source>
        <translation>--%1 gilt nicht für diese Datei (%2)</translation>
    </message>
    <message>
        <source>The solution names no variant, and was checked as %1; --variant NAME picks another.</source>
        <translation>Die Lösung nennt keine Variante und wurde als %1 geprüft; --variant NAME wählt eine andere.</translation>
    </message>
    <message>
        <source>every demand counted as 1</source>
        <translation>jeder Bedarf als 1 gezählt</translation>
    </message>
    <message>
        <source>1 random demand</source>
        <translation>1 zufälliger Bedarf</translation>
    </message>
    <message>
        <source>%1 random demands</source>
        <translation>%1 zufällige Bedarfe</translation>
    </message>
    <message>
        <source>a level is a speed and its power, such as 0.2=60, not %1</source>
        <translation>eine Stufe ist ein Tempo mit seiner Leistung, etwa 0.2=60, nicht %1</translation>
    </message>
    <message>
        <source>processor %1 needs either an alpha or levels in one of its rows</source>
        <translation>Prozessor %1 braucht in einer seiner Zeilen entweder alpha oder levels</translation>
    </message>
    <message>
        <source>invented deadlines at slack %1</source>
        <translation>erfundene Fristen mit Spielraum %1</translation>
    </message>
    <message>
        <source>invented deadline %1</source>
        <translation>erfundene Frist %1</translation>
    </message>
    <message>
        <source>its times are too coarse: near %1 doubles are %2 apart, and its window is only %3 long. Count time from a nearer origin</source>
        <translation>seine Zeiten sind zu grob: Nahe %1 liegen Gleitkommazahlen %2 auseinander, und sein Fenster ist nur %3 lang. Zählen Sie die Zeit von einem näheren Ursprung an</translation>
    </message>
    <message>
        <source>the key %1 is unknown, but looks like %2; rename it to that, or to %3 if it should have no effect</source>
        <translation>der Schlüssel %1 ist unbekannt, sieht aber aus wie %2; nennen Sie ihn so, oder %3, wenn er nichts bewirken soll</translation>
    </message>
    <message>
        <source>the key %1 has no effect, because it comes from a file of version 1; write %2 in a file with &quot;version&quot;: 2, or %3 if it should have none</source>
        <translation>der Schlüssel %1 bewirkt nichts, weil er aus einer Datei der Version 1 stammt; schreiben Sie %2 in eine Datei mit &quot;version&quot;: 2, oder %3, wenn er nichts bewirken soll</translation>
    </message>
    <message>
        <source>%1 (%2 in all)</source>
        <translation>%1 (insgesamt %2)</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program was not solved.</source>
        <translation>Das lineare Programm des Artikels wurde nicht gelöst.</translation>
    </message>
    <message>
        <source>Demands may split. The flow that was found costs %1; prices prove that no routing costs less than %2.</source>
        <translation>Bedarfe dürfen sich aufteilen. Der gefundene Fluss kostet %1; Preise beweisen, dass keine Wegewahl weniger als %2 kostet.</translation>
    </message>
    <message>
        <source>It splits no demand, so every draw will give the same routing.</source>
        <translation>Er teilt keinen Bedarf, also ergibt jede Ziehung dieselben Wege.</translation>
    </message>
    <message>
        <source>Demands that use more than one path: %1 of %2.</source>
        <translation>Bedarfe mit mehr als einem Weg: %1 von %2.</translation>
    </message>
    <message>
        <source>The memory ran out, so this is the best answer so far.</source>
        <translation>Der Speicher ging aus, daher ist dies die bisher beste Antwort.</translation>
    </message>
    <message>
        <source>Branch and bound takes up to %1 operations.</source>
        <translation>Branch-and-Bound schafft bis zu %1 Operationen.</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program stalled short of epsilon.</source>
        <translation>Das lineare Programm des Artikels stockte vor Epsilon.</translation>
    </message>
    <message>
        <source>Branch and bound takes up to %1 jobs.</source>
        <translation>Branch-and-Bound schafft bis zu %1 Jobs.</translation>
    </message>
    <message>
        <source>%1 is less than any solution can cost, which is proven to be at least %2</source>
        <translation>%1 ist weniger, als eine Lösung kosten kann; bewiesen sind mindestens %2</translation>
    </message>
    <message>
        <source>This is the answer of %1, in place of %2.</source>
        <translation>Dies ist die Antwort von %1, anstelle von %2.</translation>
    </message>
    <message>
        <source>No draw fits under the top speeds.</source>
        <translation>Keine Ziehung passt unter die Höchsttempi.</translation>
    </message>
    <message>
        <source>These are the steps of the method %1, not of %2.</source>
        <translation>Dies sind die Schritte des Verfahrens %1, nicht die von %2.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Commands, each with a --help of its own</source>
        <translation>Befehle, jeder mit eigenem --help</translation>
    </message>
    <message>
        <source>%1; %2 --help says how to use it</source>
        <translation>%1; %2 --help erklärt den Gebrauch</translation>
    </message>
    <message>
        <source>%1 takes %2, not these: %3</source>
        <translation>%1 nimmt %2, nicht diese: %3</translation>
    </message>
    <message>
        <source>Rubato explores energy-minimal scheduling and routing. Without a command it opens the window.</source>
        <translation>Rubato erkundet energieminimale Ablaufplanung und Wegewahl. Ohne Befehl öffnet es das Fenster.</translation>
    </message>
    <message>
        <source>Levels skipped because a cheaper one has the same speed: %1</source>
        <translation>Übergangene Stufen, weil eine günstigere dasselbe Tempo hat: %1</translation>
    </message>
    <message>
        <source>an earlier row gives the core %1 the count %2</source>
        <translation>eine frühere Zeile gibt dem Kern %1 die Anzahl %2</translation>
    </message>
    <message>
        <source>a chip needs a table with the columns speed or frequency, and power</source>
        <translation>ein Chip braucht eine Tabelle mit den Spalten speed oder frequency, und power</translation>
    </message>
    <message>
        <source>a chip needs the columns speed or frequency, and power, but the columns are %1</source>
        <translation>ein Chip braucht die Spalten speed oder frequency, und power, aber die Spalten sind %1</translation>
    </message>
    <message>
        <source>Rows skipped because they are hidden: %1</source>
        <translation>Übergangene Zeilen, weil sie ausgeblendet sind: %1</translation>
    </message>
    <message>
        <source>the role in --column ROLE=NAME</source>
        <translation>die Rolle in --column ROLLE=NAME</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>What kind of file this is; by default its content tells</source>
        <translation>Die Art der Datei; sonst entscheidet ihr Inhalt</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>That of text which is not UTF-8, such as windows-1252</source>
        <translation>Die von Text, der nicht UTF-8 ist, etwa windows-1252</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Which of a workbook&apos;s sheets; by default the first with a usable header</source>
        <translation>Welches Blatt der Mappe; sonst das erste mit brauchbarer Kopfzeile</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>The exponent of every processor or edge; by default the file&apos;s own, or 3</source>
        <translation>Der Exponent aller Prozessoren oder Kanten; sonst der der Datei, oder 3</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Prozessoren</translation>
    </message>
    <message>
        <source>How many equal processors; by default 4 for a log and 1 for a table</source>
        <translation>Wie viele gleiche Prozessoren; sonst 4 für ein Protokoll und 1 für eine Tabelle</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Spielraum</translation>
    </message>
    <message>
        <source>In a log, a job&apos;s window is this many times its run time; by default 2</source>
        <translation>In einem Protokoll ist das Fenster eines Jobs dieses Vielfache seiner Laufzeit; sonst 2</translation>
    </message>
    <message>
        <source>First jobs</source>
        <translation>Erste Jobs</translation>
    </message>
    <message>
        <source>Keep only so many jobs of a log</source>
        <translation>Nur so viele Jobs eines Protokolls behalten</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Horizont</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Frist</translation>
    </message>
    <message>
        <source>When the jobs of a shop must be done; by default the makespan of a greedy schedule</source>
        <translation>Wann die Jobs eines Shops fertig sein müssen; sonst die Gesamtdauer eines gierigen Ablaufplans</translation>
    </message>
    <message>
        <source>Job shop</source>
        <translation>Job-Shop</translation>
    </message>
    <message>
        <source>Which of the file&apos;s job shops; by default the first</source>
        <translation>Welcher Job-Shop der Datei; sonst der erste</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>How many pairs of nodes to draw for a network without demands; by default 20</source>
        <translation>Wie viele Knotenpaare für ein Netz ohne Bedarfe gezogen werden; sonst 20</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>A listed demand counts once for each unit of its value, rounded up</source>
        <translation>Ein aufgeführter Bedarf zählt einmal je Einheit seines Werts, aufgerundet</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same draws</source>
        <translation>Derselbe Startwert ergibt dieselben Ziehungen</translation>
    </message>
    <message>
        <source>Times in</source>
        <translation>Zeiten in</translation>
    </message>
    <message>
        <source>The unit that all times are converted to; by default the first that the table names</source>
        <translation>Die Einheit, in die alle Zeiten umgerechnet werden; sonst die erste, die die Tabelle nennt</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Whether 03/04/2025 is in April or in March</source>
        <translation>Ob 03/04/2025 im April liegt oder im März</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Whether 1,234 is a little over one, or over a thousand</source>
        <translation>Ob 1,234 etwas über eins oder über tausend ist</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Let traffic cross an edge against its direction too</source>
        <translation>Verkehr darf eine Kante auch gegen ihre Richtung nutzen</translation>
    </message>
    <message>
        <source>ROLE=NAME says which column of a table holds what. NAME may be a number, or empty for none</source>
        <translation>ROLLE=NAME sagt, welche Spalte was enthält. NAME darf eine Nummer sein, oder leer für keine</translation>
    </message>
    <message>
        <source>Pass over this column of a table</source>
        <translation>Diese Spalte einer Tabelle übergehen</translation>
    </message>
    <message>
        <source>%1 looks like %2 in row %3; spell them alike, or make them differ more</source>
        <translation>%1 sieht aus wie %2 in Zeile %3; schreiben Sie beide gleich, oder deutlicher verschieden</translation>
    </message>
    <message>
        <source>the JSON is damaged: %1</source>
        <translation>das JSON ist beschädigt: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>What each job is called</source>
        <translation>Wie jeder Job heißt</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>When a job may start</source>
        <translation>Wann ein Job beginnen darf</translation>
    </message>
    <message>
        <source>When a job must be done</source>
        <translation>Wann ein Job fertig sein muss</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>How long a job takes at speed 1</source>
        <translation>Wie lange ein Job bei Tempo 1 braucht</translation>
    </message>
    <message>
        <source>Relative deadline</source>
        <translation>Relative Frist</translation>
    </message>
    <message>
        <source>How long after its release a job must be done</source>
        <translation>Wie lange nach seiner Freigabe ein Job fertig sein muss</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>How often a task releases a job</source>
        <translation>Wie oft ein Task einen Job freigibt</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>The day of a release and a deadline that are times of day</source>
        <translation>Der Tag zu einer Freigabe und einer Frist, die Uhrzeiten sind</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Where a job may run, or an operation must</source>
        <translation>Wo ein Job laufen darf oder eine Operation laufen muss</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operation</translation>
    </message>
    <message>
        <source>In a job shop, the order of a job&apos;s operations</source>
        <translation>Im Job-Shop die Reihenfolge der Operationen eines Jobs</translation>
    </message>
    <message>
        <source>the cell belongs to no job and machine</source>
        <translation>die Zelle gehört zu keinem Job und keiner Maschine</translation>
    </message>
    <message>
        <source>the column %1 puts jobs in an order, which Rubato cannot keep; --ignore %1 passes over it</source>
        <translation>die Spalte %1 gibt den Jobs eine Reihenfolge, die Rubato nicht einhalten kann; --ignore %1 übergeht sie</translation>
    </message>
    <message>
        <source>the column %1 counts only beside one called &quot;alpha&quot;; --ignore %1 passes over it</source>
        <translation>die Spalte %1 zählt nur neben einer namens &quot;alpha&quot;; --ignore %1 übergeht sie</translation>
    </message>
    <message>
        <source>the column %1 may change the problem; --column ROLE=%1 takes it, and --ignore %1 passes over it</source>
        <translation>die Spalte %1 könnte das Problem ändern; --column ROLLE=%1 nimmt sie, und --ignore %1 übergeht sie</translation>
    </message>
    <message>
        <source>the column %1 looks like %2; --ignore %1 passes over it</source>
        <translation>die Spalte %1 sieht aus wie %2; --ignore %1 übergeht sie</translation>
    </message>
    <message>
        <source>the column %1 may be meant as %2; --column %3=%1 takes it, and --ignore %1 passes over it</source>
        <translation>die Spalte %1 könnte als %2 gemeint sein; --column %3=%1 nimmt sie, und --ignore %1 übergeht sie</translation>
    </message>
    <message>
        <source>Slurm&apos;s fixed widths cut names short and leave gaps; sacct --parsable2 does neither</source>
        <translation>Slurms feste Breiten kürzen Namen und lassen Lücken; sacct --parsable2 tut beides nicht</translation>
    </message>
    <message>
        <source>%1 may be a job or one of its steps, which only a whole JobID tells apart</source>
        <translation>%1 kann ein Job oder einer seiner Schritte sein, was nur eine vollständige JobID unterscheidet</translation>
    </message>
    <message>
        <source>%1 is not the sum or the mean of the rows above it; put a # before the row to pass over it, or rename the job</source>
        <translation>%1 ist weder Summe noch Mittel der Zeilen darüber; setzen Sie ein # vor die Zeile, um sie zu übergehen, oder benennen Sie den Job um</translation>
    </message>
    <message>
        <source>it is before the release; if it lies past midnight, give each time its date</source>
        <translation>sie liegt vor der Freigabe; liegt sie nach Mitternacht, so geben Sie jeder Zeit ihr Datum</translation>
    </message>
    <message>
        <source>the cell</source>
        <translation>die Zelle</translation>
    </message>
    <message>
        <source>the cell must hold a whole number from 0 to %1, not %2</source>
        <translation>die Zelle muss eine ganze Zahl von 0 bis %1 enthalten, nicht %2</translation>
    </message>
    <message>
        <source>%1 contradicts %2 in row %3; --ignore %4 passes over the column</source>
        <translation>%1 widerspricht %2 in Zeile %3; --ignore %4 übergeht die Spalte</translation>
    </message>
    <message>
        <source>%1 stands among the rows without any number; a # before it makes it a comment</source>
        <translation>%1 steht ohne jede Zahl zwischen den Zeilen; ein # davor macht daraus einen Kommentar</translation>
    </message>
    <message>
        <source>the row&apos;s cells do not match the header&apos;s %1, so it is ambiguous; a cell that holds the separator, such as a decimal comma, needs quotes, and aligned text needs every cell</source>
        <translation>die Zellen der Zeile passen nicht zu den %1 der Kopfzeile, daher ist sie mehrdeutig; eine Zelle mit dem Trennzeichen, etwa einem Dezimalkomma, braucht Anführungszeichen, und ausgerichteter Text braucht jede Zelle</translation>
    </message>
    <message>
        <source>Rows skipped because they start with # or //: %1 (%2)</source>
        <translation>Übergangene Zeilen, weil sie mit # oder // beginnen: %1 (%2)</translation>
    </message>
    <message>
        <source>Remarks skipped below the table: %1 (%2)</source>
        <translation>Übergangene Anmerkungen unter der Tabelle: %1 (%2)</translation>
    </message>
    <message>
        <source>%1 is not understood as the unit of the column %2; write one unit of time, such as (ms), or none</source>
        <translation>%1 wird nicht als Einheit der Spalte %2 verstanden; schreiben Sie eine Zeiteinheit, etwa (ms), oder keine</translation>
    </message>
    <message>
        <source>the unit of %1 cannot be converted to a time; give the column in a unit such as (ms)</source>
        <translation>die Einheit von %1 lässt sich nicht in eine Zeit umrechnen; geben Sie die Spalte in einer Einheit wie (ms) an</translation>
    </message>
    <message>
        <source>Work is in %1, so a speed is %1 in a unit of time.</source>
        <translation>Die Arbeit ist in %1, ein Tempo also in %1 je Zeiteinheit.</translation>
    </message>
    <message>
        <source>%1 has no unit, and the other columns suggest none; --time-unit UNIT names it</source>
        <translation>%1 hat keine Einheit, und die anderen Spalten legen keine nahe; --time-unit EINHEIT nennt sie</translation>
    </message>
    <message>
        <source>the encoding %1 is unknown; --encoding takes names such as windows-1252</source>
        <translation>die Kodierung %1 ist unbekannt; --encoding nimmt Namen wie windows-1252</translation>
    </message>
    <message>
        <source>this is no text in %1; --encoding NAME says which encoding it has, such as windows-1252</source>
        <translation>dies ist kein Text in %1; --encoding NAME nennt die Kodierung, etwa windows-1252</translation>
    </message>
    <message>
        <source>%1 needs a number such as 2.5, not %2</source>
        <translation>%1 braucht eine Zahl wie 2.5, nicht %2</translation>
    </message>
    <message>
        <source>The due dates are hard deadlines here: no job may be late.</source>
        <translation>Die Fälligkeiten sind hier harte Fristen: Kein Job darf sich verspäten.</translation>
    </message>
    <message>
        <source>Jobs without a deadline get %1, the makespan of a greedy schedule.</source>
        <translation>Jobs ohne Frist erhalten %1, die Gesamtdauer eines gierigen Ablaufplans.</translation>
    </message>
    <message>
        <source>A name that no other in this list has</source>
        <translation>Ein Name, den es in dieser Liste nur einmal gibt</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Such as #1f77b4; blank for an automatic one</source>
        <translation>Etwa #1f77b4; leer für eine automatische</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>Multiplies its energy</source>
        <translation>Multipliziert die Energie</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The node where it starts</source>
        <translation>Der Startknoten</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>The node where it ends</source>
        <translation>Der Zielknoten</translation>
    </message>
    <message>
        <source>The earliest time at which it may run</source>
        <translation>Der früheste mögliche Beginn</translation>
    </message>
    <message>
        <source>The time by which it must be done</source>
        <translation>Die Zeit, zu der alles erledigt sein muss</translation>
    </message>
    <message>
        <source>How much there is to do: speed times duration</source>
        <translation>Wie viel zu tun ist: Tempo mal Dauer</translation>
    </message>
    <message>
        <source>Whether jobs may be interrupted, and change their processor</source>
        <translation>Ob Jobs unterbrochen werden und den Prozessor wechseln dürfen</translation>
    </message>
    <message>
        <source>How to solve</source>
        <translation>Wie gelöst wird</translation>
    </message>
    <message>
        <source>Epsilon</source>
        <translation>Epsilon</translation>
    </message>
    <message>
        <source>Relative accuracy, from 1e-6 to below 1</source>
        <translation>Relative Genauigkeit, von 1e-6 bis unter 1</translation>
    </message>
    <message>
        <source>Epsilon is in energy units</source>
        <translation>Epsilon in Energieeinheiten</translation>
    </message>
    <message>
        <source>With migration, epsilon is an amount of energy, not a share of it</source>
        <translation>Mit Migration ist Epsilon eine Energiemenge, kein Anteil</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Ziehungen</translation>
    </message>
    <message>
        <source>How often the rounding is drawn at random</source>
        <translation>Wie oft beim Runden zufällig gezogen wird</translation>
    </message>
    <message>
        <source>Slots per job</source>
        <translation>Slots je Job</translation>
    </message>
    <message>
        <source>How finely the paper&apos;s programs cut time; 0 is the paper&apos;s own number</source>
        <translation>Wie fein die Programme des Artikels die Zeit teilen; 0 ist die Zahl des Artikels</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>0 uses all cores. The answer is the same with any number</source>
        <translation>0 nutzt alle Kerne. Die Antwort ist bei jeder Zahl dieselbe</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>Zeitlimit (s)</translation>
    </message>
    <message>
        <source>After this many seconds, the best so far is the answer</source>
        <translation>Nach so vielen Sekunden gilt die bisher beste Antwort</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>Such as ms. It names the numbers, and changes none</source>
        <translation>Etwa ms. Sie benennt die Zahlen und ändert keine</translation>
    </message>
    <message>
        <source>Unit of power</source>
        <translation>Leistungseinheit</translation>
    </message>
    <message>
        <source>Such as mW. With both units, energy is shown in joules</source>
        <translation>Etwa mW. Mit beiden Einheiten erscheint die Energie in Joule</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The work done in a unit of time</source>
        <translation>Die Arbeit, die in einer Zeiteinheit erledigt wird</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>What the processor draws at this speed</source>
        <translation>Was der Prozessor bei diesem Tempo aufnimmt</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Its name in charts, such as 816 MHz</source>
        <translation>Ihr Name in Diagrammen, etwa 816 MHz</translation>
    </message>
    <message>
        <source>Speed levels</source>
        <translation>Tempostufen</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Power grows as speed to this exponent</source>
        <translation>Die Leistung wächst wie das Tempo hoch diesen Exponenten</translation>
    </message>
    <message>
        <source>Static power</source>
        <translation>Statische Leistung</translation>
    </message>
    <message>
        <source>Added to the power while the processor runs</source>
        <translation>Kommt zur Leistung hinzu, solange der Prozessor läuft</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchsttempo</translation>
    </message>
    <message>
        <source>It cannot run faster; blank for no limit</source>
        <translation>Schneller kann er nicht laufen; leer für unbegrenzt</translation>
    </message>
    <message>
        <source>The processor that runs this operation</source>
        <translation>Der Prozessor, der diese Operation ausführt</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Jobs of a group share a colour and a legend entry</source>
        <translation>Jobs einer Gruppe teilen sich eine Farbe und einen Legendeneintrag</translation>
    </message>
    <message>
        <source>Shown in place of the name</source>
        <translation>Wird statt des Namens gezeigt</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>Its place from left to right; blank for automatic layout</source>
        <translation>Die Lage von links nach rechts; leer für automatische Anordnung</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Its place from bottom to top; blank for automatic layout</source>
        <translation>Die Lage von unten nach oben; leer für automatische Anordnung</translation>
    </message>
    <message>
        <source>Energy grows as load to this exponent</source>
        <translation>Die Energie wächst wie die Last hoch diesen Exponenten</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>This many equal demands, each free to take its own path</source>
        <translation>So viele gleiche Bedarfe, jeder mit eigenem Weg</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>What this instance is called</source>
        <translation>Wie diese Instanz heißt</translation>
    </message>
    <message>
        <source>Directed</source>
        <translation>Gerichtet</translation>
    </message>
    <message>
        <source>Whether edges carry traffic one way only</source>
        <translation>Ob Kanten Verkehr nur in einer Richtung tragen</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>The load that one demand puts on each edge of its path</source>
        <translation>Die Last, die ein Bedarf auf jede Kante seines Wegs legt</translation>
    </message>
    <message>
        <source>%1 must be at least %2, not %3</source>
        <translation>%1 muss mindestens %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4</source>
        <translation>%1 muss zwischen %2 und %3 liegen, nicht bei %4</translation>
    </message>
    <message>
        <source>unknown key %1</source>
        <translation>unbekannter Schlüssel %1</translation>
    </message>
    <message>
        <source>unknown key %1; is %2 meant?</source>
        <translation>unbekannter Schlüssel %1; ist %2 gemeint?</translation>
    </message>
    <message>
        <source>valid: %1, proven bound %2, gap %3, variant %4</source>
        <translation>gültig: %1, bewiesene Schranke %2, Lücke %3, Variante %4</translation>
    </message>
    <message>
        <source>ideal energy %1</source>
        <translation>ideale Energie %1</translation>
    </message>
    <message>
        <source>energy %1</source>
        <translation>Energie %1</translation>
    </message>
    <message>
        <source>mean power %1, %2</source>
        <translation>mittlere Leistung %1, %2</translation>
    </message>
    <message>
        <source>%1, mean power %2</source>
        <translation>%1, mittlere Leistung %2</translation>
    </message>
    <message>
        <source>the view %1 is about a timetable, and has no meaning for a plan; --variant non-migratory gives one</source>
        <translation>die Ansicht %1 zeigt einen Fahrplan und hat für einen Plan keinen Sinn; --variant non-migratory liefert einen</translation>
    </message>
    <message>
        <source>The view %1 has no meaning for a plan, so it shows a non-migratory timetable.</source>
        <translation>Die Ansicht %1 hat für einen Plan keinen Sinn und zeigt daher einen Fahrplan ohne Migration.</translation>
    </message>
    <message>
        <source>--load is a percentage of the chip, above 0 and at most 100, not %1</source>
        <translation>--load ist ein Prozentsatz des Chips, über 0 und höchstens 100, nicht %1</translation>
    </message>
    <message>
        <source>jobs (default), jobshop, network, or periodic tasks on a chip: tasks.</source>
        <translation>jobs (Standard), jobshop, network oder periodische Tasks auf einem Chip: tasks.</translation>
    </message>
    <message>
        <source>Jobs (8), those of a job shop (4), or tasks (12).</source>
        <translation>Jobs (8), die eines Job-Shops (4) oder Tasks (12).</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tasks</translation>
    </message>
    <message>
        <source>A built-in chip, or a file with a table of levels (rk3399).</source>
        <translation>Ein eingebauter Chip oder eine Datei mit einer Tabelle von Stufen (rk3399).</translation>
    </message>
    <message>
        <source>How much they use of all cores at their top levels (50).</source>
        <translation>Wie viel sie von allen Kernen auf deren höchsten Stufen brauchen (50).</translation>
    </message>
    <message>
        <source>tasks: %1, processors: %2</source>
        <translation>Tasks: %1, Prozessoren: %2</translation>
    </message>
    <message>
        <source>tasks: %1, other jobs: %2, processors: %3</source>
        <translation>Tasks: %1, andere Jobs: %2, Prozessoren: %3</translation>
    </message>
    <message>
        <source>%1 s: %2, lower bound %3</source>
        <translation>%1 s: %2, untere Schranke %3</translation>
    </message>
    <message>
        <source>%1, and %2 more, which --json lists</source>
        <translation>%1 und %2 weitere, die --json aufführt</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>Tempo %1</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Mittlere Leistung</translation>
    </message>
    <message>
        <source>%1 (ideal)</source>
        <translation>%1 (ideal)</translation>
    </message>
    <message>
        <source>the run time at the fastest level of %1</source>
        <translation>die Laufzeit auf der schnellsten Stufe von %1</translation>
    </message>
    <message>
        <source>Most load</source>
        <translation>Höchstlast</translation>
    </message>
    <message>
        <source>%1 of %2: %3: %4, lower bound %5</source>
        <translation>%1 von %2: %3: %4, untere Schranke %5</translation>
    </message>
    <message>
        <source>The powers follow Linux&apos;s formula on its device trees, without leakage or idle power. The speeds are estimates: the device trees&apos; ratios, scaled to freqbench&apos;s measurements.</source>
        <translation>Die Leistungen folgen der Formel von Linux auf seinen Device Trees, ohne Leckstrom und Leerlauf. Die Tempi sind geschätzt: die Verhältnisse der Device Trees, skaliert auf die Messungen von freqbench.</translation>
    </message>
    <message>
        <source>The powers come from the Wattson model in Google&apos;s Perfetto, with the A55 taken at the A76&apos;s lowest level. The speeds come from freqbench.</source>
        <translation>Die Leistungen stammen aus dem Modell Wattson in Googles Perfetto, für den A55 bei der niedrigsten Stufe des A76. Die Tempi stammen von freqbench.</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>keine Einheit</translation>
    </message>
    <message>
        <source>the work was measured on %1, whose speeds (%2) cannot be compared with those of %3 (%4). Give both the same unit, as in &quot;speed (CoreMarks)&quot;; --measured-on CHIP names another chip for the work</source>
        <translation>die Arbeit wurde auf %1 gemessen, dessen Tempi (%2) sich nicht mit denen von %3 (%4) vergleichen lassen. Geben Sie beiden dieselbe Einheit, etwa &quot;speed (CoreMarks)&quot;; --measured-on CHIP nennt einen anderen Chip für die Arbeit</translation>
    </message>
    <message>
        <source>it names the processor %1, and the chip has no core to take its place</source>
        <translation>er nennt den Prozessor %1, und der Chip hat keinen Kern, der ihn ersetzen könnte</translation>
    </message>
    <message>
        <source>the instance has a chip already, but does not record how fast that is; --measured-on CHIP says on which chip the work was measured</source>
        <translation>die Instanz hat schon einen Chip, vermerkt aber nicht, wie schnell er ist; --measured-on CHIP sagt, auf welchem Chip die Arbeit gemessen wurde</translation>
    </message>
    <message>
        <source>Work is the run time at the fastest level of %1; --measured-on CHIP names another chip.</source>
        <translation>Arbeit ist die Laufzeit auf der schnellsten Stufe von %1; --measured-on CHIP nennt einen anderen Chip.</translation>
    </message>
    <message>
        <source>Work is the run time at the fastest level of %1, and that of %2 is %3 times as fast; --measured-on CHIP names another chip.</source>
        <translation>Arbeit ist die Laufzeit auf der schnellsten Stufe von %1, und die von %2 ist %3-mal so schnell; --measured-on CHIP nennt einen anderen Chip.</translation>
    </message>
    <message>
        <source>the column %1 could count the cores, or number them. Call it &quot;count&quot;, or list Linux&apos;s numbers, as in 0-3</source>
        <translation>die Spalte %1 könnte die Kerne zählen oder nummerieren. Nennen Sie sie &quot;count&quot;, oder führen Sie die Nummern von Linux auf, etwa 0-3</translation>
    </message>
    <message>
        <source>it has a unit, so the column %1 needs one too</source>
        <translation>der Wert hat eine Einheit, also braucht auch die Spalte %1 eine</translation>
    </message>
    <message>
        <source>it is above the power, %1, which is all that the core draws while it runs</source>
        <translation>der Wert liegt über der Leistung %1, die alles ist, was der Kern im Betrieb aufnimmt</translation>
    </message>
    <message>
        <source>%1 is no list of CPU numbers, such as 0-3 or 4 6</source>
        <translation>%1 ist keine Liste von CPU-Nummern wie 0-3 oder 4 6</translation>
    </message>
    <message>
        <source>an earlier row gives the core %1 other CPUs. Cores of one kind share a clock, so give each clock a name of its own</source>
        <translation>eine frühere Zeile gibt dem Kern %1 andere CPUs. Kerne einer Art teilen einen Takt; geben Sie also jedem Takt einen eigenen Namen</translation>
    </message>
    <message>
        <source>it lists %1 CPUs, but the count is %2</source>
        <translation>sie führt %1 CPUs auf, aber die Anzahl ist %2</translation>
    </message>
    <message>
        <source>CPU %1 belongs to the core %2 already</source>
        <translation>CPU %1 gehört schon zum Kern %2</translation>
    </message>
    <message>
        <source>max-load is a share, at most 1, not %1</source>
        <translation>max-load ist ein Anteil, höchstens 1, nicht %1</translation>
    </message>
    <message>
        <source>Measured on</source>
        <translation>Gemessen auf</translation>
    </message>
    <message>
        <source>Work is the run time at the fastest level of this chip; by default the first that the jobs had</source>
        <translation>Arbeit ist die Laufzeit auf der schnellsten Stufe dieses Chips; sonst auf dem ersten, den die Jobs hatten</translation>
    </message>
    <message>
        <source>Periodic tasks repeat until this time; by default for one hyperperiod, or two if windows overlap its end</source>
        <translation>Periodische Tasks wiederholen sich bis zu dieser Zeit; sonst eine Hyperperiode lang, oder zwei, wenn Fenster über ihr Ende ragen</translation>
    </message>
    <message>
        <source>In a plan, the share of a core&apos;s time that tasks may use; with a chip, by default 0.95</source>
        <translation>Der Anteil der Zeit eines Kerns, den Tasks in einem Plan nutzen dürfen; mit einem Chip sonst 0,95</translation>
    </message>
    <message>
        <source>the file has no known chip to compare with that on which the work was measured; --chip NAME gives one</source>
        <translation>die Datei hat keinen bekannten Chip zum Vergleich mit dem, auf dem die Arbeit gemessen wurde; --chip NAME gibt einen an</translation>
    </message>
    <message>
        <source>this is a plan, which cannot be checked as %1</source>
        <translation>dies ist ein Plan, der sich nicht als %1 prüfen lässt</translation>
    </message>
    <message>
        <source>this is a timetable of pieces, but the variant partitioned needs &quot;placements&quot;</source>
        <translation>dies ist ein Fahrplan aus Stücken, aber die Variante partitioned braucht &quot;placements&quot;</translation>
    </message>
    <message>
        <source>These keys need &quot;version&quot;: %1. They have no effect, and now end in %2: %3</source>
        <translation>Diese Schlüssel brauchen &quot;version&quot;: %1. Sie wirken nicht und enden nun auf %2: %3</translation>
    </message>
    <message>
        <source>the columns %1 and %2 both give a run time for one core; --ignore NAME passes over one</source>
        <translation>die Spalten %1 und %2 geben beide eine Laufzeit für denselben Kern an; --ignore NAME übergeht eine</translation>
    </message>
    <message>
        <source>the job takes time elsewhere, but none here. If it cannot run here, leave the cell empty</source>
        <translation>der Job braucht anderswo Zeit, hier aber keine. Kann er hier nicht laufen, lassen Sie die Zelle leer</translation>
    </message>
    <message>
        <source>Jobs have several rows, so each time is the run time at the top level of the row&apos;s core. A job runs only where it has a row.</source>
        <translation>Jobs haben mehrere Zeilen, also ist jede Zeit die Laufzeit auf der höchsten Stufe des Kerns dieser Zeile. Ein Job läuft nur, wo er eine Zeile hat.</translation>
    </message>
    <message>
        <source>The column %1 pins jobs to cores, and an empty cell means any.</source>
        <translation>Die Spalte %1 bindet Jobs an Kerne; eine leere Zelle erlaubt jeden.</translation>
    </message>
    <message>
        <source>A time for a kind of core is the run time at its top level. Where a job has none, the column %1 counts.</source>
        <translation>Eine Zeit für eine Kernart ist die Laufzeit auf deren höchster Stufe. Wo ein Job keine hat, gilt die Spalte %1.</translation>
    </message>
    <message>
        <source>A time for a kind of core is the run time at its top level. Where a job has none, it cannot run.</source>
        <translation>Eine Zeit für eine Kernart ist die Laufzeit auf deren höchster Stufe. Wo ein Job keine hat, kann er nicht laufen.</translation>
    </message>
    <message>
        <source>the chip has no core %1, but only %2; --column processor= ignores the column</source>
        <translation>der Chip hat keinen Kern %1, sondern nur %2; --column processor= übergeht die Spalte</translation>
    </message>
    <message>
        <source>the job has no run time on any core that it may use</source>
        <translation>der Job hat auf keinem erlaubten Kern eine Laufzeit</translation>
    </message>
    <message>
        <source>%1, which are the CPUs from %2 on</source>
        <translation>%1, also die CPUs ab %2</translation>
    </message>
    <message>
        <source>The tasks repeat their pattern only after too many jobs, so the horizon is cut short at %1. A plan does not depend on it; --horizon T sets another.</source>
        <translation>Die Tasks wiederholen ihr Muster erst nach zu vielen Jobs, daher endet der Horizont schon bei %1. Ein Plan hängt nicht davon ab; --horizon T setzt einen anderen.</translation>
    </message>
    <message>
        <source>A window reaches past the hyperperiod, so the horizon is the last offset plus two hyperperiods, %1; --horizon T sets another.</source>
        <translation>Ein Fenster ragt über die Hyperperiode, daher ist der Horizont der letzte Versatz plus zwei Hyperperioden, %1; --horizon T setzt einen anderen.</translation>
    </message>
    <message>
        <source>The tasks are periodic, and the horizon is one hyperperiod, %1; --horizon T sets another.</source>
        <translation>Die Tasks sind periodisch, und der Horizont ist eine Hyperperiode, %1; --horizon T setzt einen anderen.</translation>
    </message>
    <message>
        <source>row %1 gives the task %2 another period</source>
        <translation>Zeile %1 gibt dem Task %2 eine andere Periode</translation>
    </message>
    <message>
        <source>The column %1 is taken to hold rates in Hz.</source>
        <translation>Die Spalte %1 wird als Raten in Hz gelesen.</translation>
    </message>
    <message>
        <source>the column %1 cannot be converted to the table&apos;s unit of time; --ignore %1 passes over it, and --horizon T sets the horizon</source>
        <translation>die Spalte %1 lässt sich nicht in die Zeiteinheit der Tabelle umrechnen; --ignore %1 übergeht sie, und --horizon T setzt den Horizont</translation>
    </message>
    <message>
        <source>%1 has no unit; write (Hz) after the column&apos;s name if it is a rate</source>
        <translation>%1 hat keine Einheit; schreiben Sie (Hz) hinter den Namen der Spalte, wenn es eine Rate ist</translation>
    </message>
    <message>
        <source>the rate must be above 0, not %1</source>
        <translation>die Rate muss über 0 liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>Idle power</source>
        <translation>Leerlaufleistung</translation>
    </message>
    <message>
        <source>In a plan, what a core with tasks draws while it waits</source>
        <translation>Was ein Kern mit Tasks in einem Plan aufnimmt, während er wartet</translation>
    </message>
    <message>
        <source>Shared power</source>
        <translation>Gemeinsame Leistung</translation>
    </message>
    <message>
        <source>In a plan, what the cluster draws if any of its cores has tasks</source>
        <translation>Was der Cluster in einem Plan aufnimmt, wenn einer seiner Kerne Tasks hat</translation>
    </message>
    <message>
        <source>Frequency (kHz)</source>
        <translation>Frequenz (kHz)</translation>
    </message>
    <message>
        <source>The frequency that Linux sets for this level</source>
        <translation>Die Frequenz, die Linux für diese Stufe einstellt</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>Processors with the same clock run at the same level</source>
        <translation>Prozessoren mit demselben Takt laufen auf derselben Stufe</translation>
    </message>
    <message>
        <source>CPU number</source>
        <translation>CPU-Nummer</translation>
    </message>
    <message>
        <source>Linux&apos;s number for this core</source>
        <translation>Die Nummer dieses Kerns in Linux</translation>
    </message>
    <message>
        <source>How often it repeats; blank if it runs once</source>
        <translation>In welchem Abstand er sich wiederholt; leer, wenn er einmal läuft</translation>
    </message>
    <message>
        <source>Tasks repeat until this time</source>
        <translation>Tasks wiederholen sich bis zu dieser Zeit</translation>
    </message>
    <message>
        <source>In a plan, the share of a core&apos;s time that tasks may use</source>
        <translation>Der Anteil der Zeit eines Kerns, den Tasks in einem Plan nutzen dürfen</translation>
    </message>
    <message>
        <source>a plan needs periodic tasks, and no job has a period</source>
        <translation>ein Plan braucht periodische Tasks, und kein Job hat eine Periode</translation>
    </message>
    <message>
        <source>a plan needs periodic tasks, and job %1 has no period</source>
        <translation>ein Plan braucht periodische Tasks, und Job %1 hat keine Periode</translation>
    </message>
    <message>
        <source>a plan needs speed levels, and processor %1 has none; --chip NAME gives real ones</source>
        <translation>ein Plan braucht Stufen, und Prozessor %1 hat keine; --chip NAME liefert echte</translation>
    </message>
    <message>
        <source>more than 100,000 jobs are released before it; --horizon T sets an earlier one</source>
        <translation>vor ihm werden mehr als 100.000 Jobs freigegeben; --horizon T setzt einen früheren</translation>
    </message>
    <message>
        <source>tasks with a period need a &quot;horizon&quot;, until which they repeat</source>
        <translation>Tasks mit einer Periode brauchen einen &quot;horizon&quot;, bis zu dem sie sich wiederholen</translation>
    </message>
    <message>
        <source>max_load is a share, at most 1, not %1</source>
        <translation>max_load ist ein Anteil, höchstens 1, nicht %1</translation>
    </message>
    <message>
        <source>processor %1 has the number %2 too</source>
        <translation>auch Prozessor %1 hat die Nummer %2</translation>
    </message>
    <message>
        <source>it shares the clock %1 with processor %2, so both must have the same levels</source>
        <translation>er teilt den Takt %1 mit Prozessor %2, also müssen beide dieselben Stufen haben</translation>
    </message>
    <message>
        <source>a repetition of the task %1 has this name</source>
        <translation>eine Wiederholung des Tasks %1 hat diesen Namen</translation>
    </message>
    <message>
        <source>it runs at speed %1 at time %2, while processor &quot;%3&quot; has set their clock to %4</source>
        <translation>er läuft mit Tempo %1 zur Zeit %2, während Prozessor &quot;%3&quot; den gemeinsamen Takt auf %4 gestellt hat</translation>
    </message>
    <message>
        <source>it is so nearly full that the test of its deadlines does not end</source>
        <translation>er ist so nahezu voll, dass die Prüfung seiner Fristen nicht endet</translation>
    </message>
    <message>
        <source>its load is %1, and may be at most %2</source>
        <translation>seine Last ist %1 und darf höchstens %2 sein</translation>
    </message>
    <message>
        <source>more work can fall due within a span of %1 than it gets done</source>
        <translation>in einer Spanne von %1 kann mehr Arbeit fällig werden, als er schafft</translation>
    </message>
    <message>
        <source>a placement names an unknown task or processor</source>
        <translation>eine Zuordnung nennt einen unbekannten Task oder Prozessor</translation>
    </message>
    <message>
        <source>it is placed twice</source>
        <translation>er ist zweimal zugeordnet</translation>
    </message>
    <message>
        <source>it runs at speed %1, but the clock of processor &quot;%2&quot; is set to %3</source>
        <translation>er läuft mit Tempo %1, aber der Takt von Prozessor &quot;%2&quot; steht auf %3</translation>
    </message>
    <message>
        <source>it has no processor</source>
        <translation>er hat keinen Prozessor</translation>
    </message>
    <message>
        <source>Linux EAS</source>
        <translation>Linux EAS</translation>
    </message>
    <message>
        <source>A model, not a measurement, of Linux&apos;s energy-aware scheduler with schedutil.</source>
        <translation>Ein Modell, keine Messung, des energiebewussten Schedulers von Linux mit schedutil.</translation>
    </message>
    <message>
        <source>. A timetable would do; --variant %1 makes one</source>
        <translation>. Ein Fahrplan würde genügen; --variant %1 erstellt einen</translation>
    </message>
    <message>
        <source>. No timetable exists either</source>
        <translation>. Auch einen Fahrplan gibt es nicht</translation>
    </message>
    <message>
        <source>the method %1 finds no core for a task; --method best finds a plan</source>
        <translation>das Verfahren %1 findet für einen Task keinen Kern; --method best findet einen Plan</translation>
    </message>
    <message>
        <source>no plan exists: the cores have no room for %1</source>
        <translation>es gibt keinen Plan: Die Kerne haben keinen Platz für %1</translation>
    </message>
    <message>
        <source>no plan was found, and none is proven impossible</source>
        <translation>es wurde kein Plan gefunden, und dass es keinen gibt, ist nicht bewiesen</translation>
    </message>
    <message>
        <source>. The chip would have to be about %1 % faster</source>
        <translation>. Der Chip müsste etwa %1 % schneller sein</translation>
    </message>
    <message>
        <source>. A higher load would do; --max-load %1 allows it</source>
        <translation>. Eine höhere Last würde genügen; --max-load %1 erlaubt sie</translation>
    </message>
    <message>
        <source>. Not even a load of 1 would do</source>
        <translation>. Nicht einmal eine Last von 1 würde genügen</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>task %1</source>
        <translation>Task %1</translation>
    </message>
    <message>
        <source>tasks %1</source>
        <translation>die Tasks %1</translation>
    </message>
    <message>
        <source>no schedule exists: in the long run, for %1, %2 would have to be at least %3 % faster</source>
        <translation>es gibt keinen Plan: Auf Dauer müssten für %1 %2 mindestens %3 % schneller sein</translation>
    </message>
    <message>
        <source>Choosing by hand is for jobs that run once, not for periodic tasks.</source>
        <translation>Von Hand wählen lässt sich bei Jobs, die einmal laufen, nicht bei periodischen Tasks.</translation>
    </message>
    <message>
        <source>This is the ideal: a timetable knows the future, and switches cores off and changes level for free.</source>
        <translation>Dies ist das Ideal: Ein Fahrplan kennt die Zukunft, schaltet Kerne kostenlos ab und wechselt kostenlos die Stufe.</translation>
    </message>
    <message>
        <source>No other plan is better.</source>
        <translation>Kein anderer Plan ist besser.</translation>
    </message>
    <message>
        <source>Nothing is proven about other plans.</source>
        <translation>Über andere Pläne ist nichts bewiesen.</translation>
    </message>
    <message>
        <source>No other plan is more than %1 % better.</source>
        <translation>Kein Plan ist mehr als %1 % besser.</translation>
    </message>
    <message>
        <source>Nothing is proven about other schedulers.</source>
        <translation>Über andere Scheduler ist nichts bewiesen.</translation>
    </message>
    <message>
        <source>No scheduler at all could go below %1.</source>
        <translation>Kein Scheduler käme unter %1.</translation>
    </message>
    <message>
        <source>running %1, idle %2, shared %3</source>
        <translation>Betrieb %1, Leerlauf %2, gemeinsam %3</translation>
    </message>
    <message>
        <source>a load of %1 % needs at least %2 tasks, since none may use more than %3 % of the fastest core</source>
        <translation>eine Last von %1 % braucht mindestens %2 Tasks, da keiner mehr als %3 % des schnellsten Kerns nutzen darf</translation>
    </message>
    <message>
        <source>These steps make a timetable; a plan has no steps to tell.</source>
        <translation>Diese Schritte erstellen einen Fahrplan; ein Plan hat keine Schritte zu erzählen.</translation>
    </message>
    <message>
        <source>%1. For a board, use --view plan</source>
        <translation>%1. Für ein Board nehmen Sie --view plan</translation>
    </message>
    <message>
        <source>instance, plan, gantt, speed, power, routes, distribution, report, steps, play, exercise or worked.</source>
        <translation>instance, plan, gantt, speed, power, routes, distribution, report, steps, play, exercise oder worked.</translation>
    </message>
    <message>
        <source>Its extension picks .png, .svg, .pdf or .csv; .html for report, .gif for play and steps, .json (rt-app) or .sh (cpufreq) for plan.</source>
        <translation>Die Endung wählt .png, .svg, .pdf oder .csv; .html für report, .gif für play und steps, .json (rt-app) oder .sh (cpufreq) für plan.</translation>
    </message>
    <message>
        <source>the view plan needs the variant partitioned, not %1</source>
        <translation>die Ansicht plan braucht die Variante partitioned, nicht %1</translation>
    </message>
    <message>
        <source>the view plan needs a plan, and this solution is a timetable</source>
        <translation>die Ansicht plan braucht einen Belegungsplan, und diese Lösung ist ein Fahrplan</translation>
    </message>
    <message>
        <source>a sweep over chips reads its file once for each, so it cannot take standard input</source>
        <translation>eine Reihe über Chips liest ihre Datei für jeden einmal und kann daher nicht die Standardeingabe nehmen</translation>
    </message>
    <message>
        <source>alpha (of every processor or edge), epsilon, seed, method, variant, chip, processors (how many) or slack (a job&apos;s window over its work).</source>
        <translation>alpha (jedes Prozessors oder jeder Kante), epsilon, seed, method, variant, chip, processors (wie viele) oder slack (das Fenster eines Jobs geteilt durch seine Arbeit).</translation>
    </message>
    <message>
        <source>Numbers and ranges with commas between them, such as 1..4,8 or 1..3:0.5; names of methods, variants or chips, or all.</source>
        <translation>Zahlen und Bereiche, durch Kommas getrennt, etwa 1..4,8 oder 1..3:0.5; Namen von Verfahren, Varianten oder Chips, oder all.</translation>
    </message>
    <message>
        <source>it needs &quot;all&quot;, files, or some of %1</source>
        <translation>es braucht &quot;all&quot;, Dateien oder einige von %1</translation>
    </message>
    <message>
        <source>a board needs its CPU number, which the column &quot;cpus&quot; of a chip&apos;s table gives</source>
        <translation>ein Board braucht seine CPU-Nummer, die die Spalte &quot;cpus&quot; in der Tabelle eines Chips angibt</translation>
    </message>
    <message>
        <source>a board needs its frequencies, which the column &quot;frequency (MHz)&quot; of a chip&apos;s table gives</source>
        <translation>ein Board braucht seine Frequenzen, die die Spalte &quot;frequency (MHz)&quot; in der Tabelle eines Chips angibt</translation>
    </message>
    <message>
        <source>rt-app needs real times, and these have no unit such as ms; --time-unit UNIT names it</source>
        <translation>rt-app braucht echte Zeiten, und diese haben keine Einheit wie ms; --time-unit UNIT nennt sie</translation>
    </message>
    <message>
        <source>SCHED_DEADLINE cannot promise its deadlines, since it takes none beyond a task&apos;s period, or beyond 2 s. Shorten those</source>
        <translation>SCHED_DEADLINE kann seine Fristen nicht zusagen, da es keine jenseits der Periode eines Tasks oder jenseits von 2 s annimmt. Verkürzen Sie diese</translation>
    </message>
    <message>
        <source>rt-app needs a period from 100 µs to 2,000 s, and a deadline of at least 2 µs</source>
        <translation>rt-app braucht eine Periode von 100 µs bis 2000 s und eine Frist von mindestens 2 µs</translation>
    </message>
    <message>
        <source>no task has work, so there is nothing to run</source>
        <translation>kein Task hat Arbeit, also gibt es nichts auszuführen</translation>
    </message>
    <message>
        <source>it is pinned to a level that the chip does not have</source>
        <translation>er ist an eine Stufe gebunden, die der Chip nicht hat</translation>
    </message>
    <message>
        <source>line %1 gives this file another value</source>
        <translation>Zeile %1 gibt dieser Datei einen anderen Wert</translation>
    </message>
    <message>
        <source>this folder has no file %1; was the text cut short?</source>
        <translation>dieser Ordner hat keine Datei %1; wurde der Text abgeschnitten?</translation>
    </message>
    <message>
        <source>%1 must be a whole number of at least %2, not %3</source>
        <translation>%1 muss eine ganze Zahl von mindestens %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>the energy model of %1 is artificial: its numbers rank the levels, but are no watts. Measure the levels, and give them as a table</source>
        <translation>das Energiemodell von %1 ist künstlich: Seine Zahlen ordnen die Stufen, sind aber keine Watt. Messen Sie die Stufen, und geben Sie sie als Tabelle an</translation>
    </message>
    <message>
        <source>no domain of the energy model has a file &quot;cpus&quot;, so it holds no processors</source>
        <translation>keine Domäne des Energiemodells hat eine Datei &quot;cpus&quot;, also enthält es keine Prozessoren</translation>
    </message>
    <message>
        <source>These domains have no CPUs, and were skipped: %1</source>
        <translation>Diese Domänen haben keine CPUs und wurden übergangen: %1</translation>
    </message>
    <message>
        <source>this domain has no frequencies; was the text cut short?</source>
        <translation>diese Domäne hat keine Frequenzen; wurde der Text abgeschnitten?</translation>
    </message>
    <message>
        <source>CPU %1 is in two domains</source>
        <translation>CPU %1 liegt in zwei Domänen</translation>
    </message>
    <message>
        <source>CPU %1 is in no domain of the energy model, and was skipped.</source>
        <translation>CPU %1 liegt in keiner Domäne des Energiemodells und wurde übergangen.</translation>
    </message>
    <message>
        <source>how fast are the CPUs %1 beside the others? Their capacity is missing. Add what &quot;grep . /sys/devices/system/cpu/cpu*/cpu_capacity&quot; prints, or for each domain a line such as &quot;cpu%2/cpu_capacity:446&quot;, where the fastest CPU has 1024</source>
        <translation>wie schnell sind die CPUs %1 im Vergleich zu den anderen? Ihre Kapazität fehlt. Ergänzen Sie die Ausgabe von &quot;grep . /sys/devices/system/cpu/cpu*/cpu_capacity&quot; oder für jede Domäne eine Zeile wie &quot;cpu%2/cpu_capacity:446&quot;, wobei die schnellste CPU 1024 hat</translation>
    </message>
    <message>
        <source>Linux&apos;s energy model has no idle or shared power, so both are 0.</source>
        <translation>Das Energiemodell von Linux kennt weder Leerlauf noch gemeinsame Leistung, also sind beide 0.</translation>
    </message>
    <message>
        <source>Run the jobs on a real chip: rk3399, rk3588, tensor-g1, or a file with a table of levels or Linux&apos;s energy model</source>
        <translation>Die Jobs auf einem echten Chip ausführen: rk3399, rk3588, tensor-g1 oder eine Datei mit einer Tabelle von Stufen oder dem Energiemodell von Linux</translation>
    </message>
    <message>
        <source>%1 is in %2, so it must be null in &quot;on&quot;</source>
        <translation>%1 steht in %2 und muss daher in &quot;on&quot; null sein</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Gebunden</translation>
    </message>
    <message>
        <source>A plan must set the clock to this level</source>
        <translation>Ein Belegungsplan muss den Takt auf diese Stufe stellen</translation>
    </message>
    <message>
        <source>it runs at speed %1, but processor &quot;%2&quot; is pinned to another level</source>
        <translation>er läuft mit Tempo %1, aber Prozessor &quot;%2&quot; ist an eine andere Stufe gebunden</translation>
    </message>
    <message>
        <source>, given the pins</source>
        <translation>, bei diesen Bindungen</translation>
    </message>
    <message>
        <source>The ladder of schedulers needs periodic tasks on a chip.</source>
        <translation>Die Leiter der Scheduler braucht periodische Tasks auf einem Chip.</translation>
    </message>
    <message>
        <source>Chips are compared on periodic tasks.</source>
        <translation>Chips werden an periodischen Tasks verglichen.</translation>
    </message>
    <message>
        <source>The frequency of %1 will no longer be pinned.</source>
        <translation>Die Frequenz von %1 ist dann nicht mehr gebunden.</translation>
    </message>
    <message>
        <source>%1 will lose its run time for a kind of core.</source>
        <translation>%1 verliert seine Laufzeit für eine Kernart.</translation>
    </message>
    <message>
        <source>%1 will lose its pin.</source>
        <translation>%1 verliert seine Bindung.</translation>
    </message>
    <message>
        <source>With the pins: %1</source>
        <translation>Mit den Bindungen: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::AboutDialog</name>
    <message>
        <source>An explorer for energy-minimal scheduling and routing. Every answer comes with a proof of how good it is.</source>
        <translation>Ein Werkzeug zum Erkunden von energieminimalem Scheduling und Routing. Jede Antwort kommt mit einem Beweis ihrer Güte.</translation>
    </message>
    <message>
        <source>Its methods follow “Energy Efficient Scheduling and Routing via Randomized Rounding” by Bampis, Kononov, Letsios, Lucarelli and Sviridenko.</source>
        <translation>Die Verfahren folgen „Energy Efficient Scheduling and Routing via Randomized Rounding“ von Bampis, Kononov, Letsios, Lucarelli und Sviridenko.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. It uses Qt, QCustomPlot, GLPK, Eigen, libzip and zlib. The German and French translations are model-made.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später, ohne jede Gewährleistung. Sie nutzt Qt, QCustomPlot, GLPK, Eigen, libzip und zlib. Die deutsche und die französische Übersetzung stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>About Rubato</source>
        <translation>Über Rubato</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Arithmetic</name>
    <message>
        <source>%1 (%L2 more terms)</source>
        <translation>%1 (%L2 weitere Summanden)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ArithmeticPanel</name>
    <message>
        <source>Arithmetic</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>time · power: %1</source>
        <translation>Zeit · Leistung: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::BackgroundSolver</name>
    <message>
        <source>There is not enough memory to solve this instance.</source>
        <translation>Der Speicher reicht nicht, um diese Instanz zu lösen.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::BlankChart</name>
    <message>
        <source>Empty axes</source>
        <translation>Leere Achsen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChallengePage</name>
    <message>
        <source>Show answer</source>
        <translation>Lösung zeigen</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Beat the solver</source>
        <translation>Duell</translation>
    </message>
    <message>
        <source>Assign the jobs or pick the paths yourself, and see how near you come to the optimum</source>
        <translation>Schlagen Sie den Löser: Ordnen Sie Jobs selbst zu oder wählen Sie Wege, und sehen Sie, wie nah Sie dem Optimum kommen</translation>
    </message>
    <message>
        <source>Show the solver&apos;s choices in place of yours</source>
        <translation>Die Wahl des Lösers statt Ihrer zeigen</translation>
    </message>
    <message>
        <source>Forget your choices</source>
        <translation>Ihre Wahl verwerfen</translation>
    </message>
    <message>
        <source>These are the solver&apos;s choices.</source>
        <translation>Dies ist die Wahl des Lösers.</translation>
    </message>
    <message>
        <source>Click an edge to send “%1” over it, or choose paths in the list.</source>
        <translation>Klicken Sie auf eine Kante, um „%1“ darüber zu schicken, oder wählen Sie Wege in der Liste.</translation>
    </message>
    <message>
        <source>Your energy is %1. The solver is still thinking.</source>
        <translation>Ihre Energie ist %1. Der Löser rechnet noch.</translation>
    </message>
    <message>
        <source>Your energy is %1. That is the optimum!</source>
        <translation>Ihre Energie ist %1. Das ist das Optimum!</translation>
    </message>
    <message>
        <source>Your energy is %1. You beat the solver&apos;s %2!</source>
        <translation>Ihre Energie ist %1. Sie schlagen den Löser mit seinen %2!</translation>
    </message>
    <message>
        <source>Your energy is %1. You match the solver!</source>
        <translation>Ihre Energie ist %1. Gleichauf mit dem Löser!</translation>
    </message>
    <message>
        <source>Found no path for “%1” over that edge.</source>
        <translation>Für „%1“ wurde kein Weg über diese Kante gefunden.</translation>
    </message>
    <message>
        <source>By hand: %1</source>
        <translation>Ihre Wahl: %1</translation>
    </message>
    <message>
        <source>Solver: %1</source>
        <translation>Löser: %1</translation>
    </message>
    <message>
        <source>Your choices against the solver&apos;s</source>
        <translation>Ihre Wahl gegen die des Lösers</translation>
    </message>
    <message>
        <source>Your energy is %1. That is %2 above the optimum of %3.</source>
        <translation>Ihre Energie ist %1. Das liegt %2 über dem Optimum von %3.</translation>
    </message>
    <message>
        <source>Your energy is %1. That is %2 above the solver&apos;s %3.</source>
        <translation>Ihre Energie ist %1. Das liegt %2 über den %3 des Lösers.</translation>
    </message>
    <message>
        <source>Drag a job to another processor, or choose in the list.</source>
        <translation>Ziehen Sie einen Job auf einen anderen Prozessor, oder wählen Sie in der Liste.</translation>
    </message>
    <message>
        <source>You both play the variant %1: each demand takes one path.</source>
        <translation>Beide spielen die Variante „%1“: Jeder Bedarf nimmt einen Weg.</translation>
    </message>
    <message>
        <source>You both play the variant %1: a job may pause, but stays on its processor.</source>
        <translation>Beide spielen die Variante „%1“: Ein Job darf pausieren, bleibt aber auf seinem Prozessor.</translation>
    </message>
    <message>
        <source>You both play the variant %1, not %2: a job may pause, but stays on its processor.</source>
        <translation>Beide spielen die Variante „%1“, nicht „%2“: Ein Job darf pausieren, bleibt aber auf seinem Prozessor.</translation>
    </message>
    <message>
        <source>Your choices</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Here each core has a clock of its own.</source>
        <translation>Hier hat jeder Kern einen eigenen Takt.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChanceChart</name>
    <message>
        <source>Chances, and how often each was drawn</source>
        <translation>Chancen und wie oft jede gezogen wurde</translation>
    </message>
    <message>
        <source>There are no chances to show.</source>
        <translation>Es gibt keine Chancen zu zeigen.</translation>
    </message>
    <message>
        <source>choice %1</source>
        <translation>Wahl %1</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>Share (%), rows %1 to %2 of %3</source>
        <translation>Anteil (%), Zeilen %1 bis %2 von %3</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>Gezogen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Chance %1, drawn %2</source>
        <translation>Chance %1, gezogen %2</translation>
    </message>
    <message>
        <source>Job or demand</source>
        <translation>Job oder Bedarf</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Share of the draws</source>
        <translation>Anteil der Ziehungen</translation>
    </message>
    <message>
        <source>Bars are the chances in the relaxation, the undecided first.</source>
        <translation>Die Balken sind die Chancen in der Relaxierung, die unentschiedenen zuerst.</translation>
    </message>
    <message>
        <source>Chances below %1 are left out.</source>
        <translation>Chancen unter %1 fehlen.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Chart</name>
    <message>
        <source>Plus and minus zoom, the arrow keys pan, and F shows everything.</source>
        <translation>Plus und Minus zoomen, die Pfeiltasten verschieben, F zeigt alles.</translation>
    </message>
    <message>
        <source>Some colours serve several groups or jobs.</source>
        <translation>Manche Farben stehen für mehrere Gruppen oder Jobs.</translation>
    </message>
    <message>
        <source>Other jobs are not listed.</source>
        <translation>Andere Jobs sind nicht aufgeführt.</translation>
    </message>
    <message>
        <source>Patterns tell jobs apart, and repeat.</source>
        <translation>Die Muster unterscheiden die Jobs und wiederholen sich.</translation>
    </message>
    <message>
        <source>Colours tell jobs apart, and repeat.</source>
        <translation>Die Farben unterscheiden die Jobs und wiederholen sich.</translation>
    </message>
    <message>
        <source>Other groups: %L1</source>
        <translation>Andere Gruppen: %L1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChipMenu</name>
    <message>
        <source>C&amp;hip</source>
        <translation>C&amp;hip</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>Aus einer &amp;Datei…</translation>
    </message>
    <message>
        <source>Open a Table of Levels, or freqbench&apos;s Results</source>
        <translation>Tabelle mit Stufen oder Ergebnisse von freqbench öffnen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Choose Chip</source>
        <translation>Chip wählen</translation>
    </message>
    <message>
        <source>Give a unit of time under Selection to see the energy in joules.</source>
        <translation>Geben Sie unter Auswahl eine Zeiteinheit an, um die Energie in Joule zu sehen.</translation>
    </message>
    <message>
        <source>The chip cannot be used.</source>
        <translation>Der Chip lässt sich nicht verwenden.</translation>
    </message>
    <message>
        <source>Take the work as the run time at the fastest level of %1?</source>
        <translation>Die Arbeit als Laufzeit auf der schnellsten Stufe von %1 auffassen?</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>%1 lacks cores or levels that you have used. Change the chip anyway?</source>
        <translation>%1 fehlen Kerne oder Stufen, die Sie verwendet haben. Den Chip trotzdem wechseln?</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChoiceList</name>
    <message>
        <source>Your choices</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>The path that this demand takes</source>
        <translation>Der Weg, den dieser Bedarf nimmt</translation>
    </message>
    <message>
        <source>The processor that runs this job</source>
        <translation>Der Prozessor, der diesen Job ausführt</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ColumnChooser</name>
    <message>
        <source>Numbered</source>
        <translation>Nummeriert</translation>
    </message>
    <message>
        <source>All at 0</source>
        <translation>Alle bei 0</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>The table&apos;s first rows</source>
        <translation>Die ersten Zeilen der Tabelle</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Ignore “%1”</source>
        <translation>„%1“ ignorieren</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Put variants, methods or online rules side by side on this instance</source>
        <translation>Varianten, Verfahren oder Online-Regeln auf dieser Instanz nebeneinanderstellen</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Was verglichen wird</translation>
    </message>
    <message>
        <source>What to put side by side</source>
        <translation>Was nebeneinandergestellt wird</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Online rules</source>
        <translation>Online-Regeln</translation>
    </message>
    <message>
        <source>Results of the comparison</source>
        <translation>Ergebnisse des Vergleichs</translation>
    </message>
    <message>
        <source>What does it cost to forbid migration or preemption?</source>
        <translation>Was kostet es, Migration oder Unterbrechen zu verbieten?</translation>
    </message>
    <message>
        <source>How near does each method come to the optimum?</source>
        <translation>Wie nah kommt jedes Verfahren dem Optimum?</translation>
    </message>
    <message>
        <source>What does it cost not to know the future?</source>
        <translation>Was kostet es, die Zukunft nicht zu kennen?</translation>
    </message>
    <message>
        <source>Comparison, side by side</source>
        <translation>Vergleich, nebeneinander</translation>
    </message>
    <message>
        <source>Comparison, as bars</source>
        <translation>Vergleich, als Balken</translation>
    </message>
    <message>
        <source>Pick a row to see its chart beside the first.</source>
        <translation>Wählen Sie eine Zeile, um ihr Diagramm neben dem ersten zu sehen.</translation>
    </message>
    <message>
        <source>Schedulers</source>
        <translation>Scheduler</translation>
    </message>
    <message>
        <source>Chips</source>
        <translation>Chips</translation>
    </message>
    <message>
        <source>What does the best plan save, and what could any scheduler? Click a rung to see its plan.</source>
        <translation>Was spart der beste Plan, und was ein beliebiger Scheduler? Ein Klick auf eine Sprosse zeigt ihren Plan.</translation>
    </message>
    <message>
        <source>Which chip does the same work with the least power? Click one to see its plan.</source>
        <translation>Welcher Chip braucht für dieselbe Arbeit am wenigsten? Ein Klick zeigt seinen Plan.</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Leiter</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Comparison</name>
    <message>
        <source>Preemptive</source>
        <translation>Mit Unterbrechung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Ratio to %1</source>
        <translation>Relativ zu „%1“</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Bewiesene Schranke</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>stopped early</source>
        <translation>vorzeitig gestoppt</translation>
    </message>
    <message>
        <source>too slow</source>
        <translation>zu langsam</translation>
    </message>
    <message>
        <source>Sample mean</source>
        <translation>Stichprobenmittel</translation>
    </message>
    <message>
        <source>Guarantee (at most)</source>
        <translation>Garantie (höchstens)</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 statt %2</translation>
    </message>
    <message>
        <source>%1: %2 (ideal)</source>
        <translation>%1: %2 (ideal)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ConvergenceChart</name>
    <message>
        <source>Energy and bound over the time of solving</source>
        <translation>Energie und Schranke im Lauf des Lösens</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
</context>
<context>
    <name>rubato::ui::DocumentFile</name>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
</context>
<context>
    <name>rubato::ui::DrawAccount</name>
    <message>
        <source>%1 exceeds a top speed, so it has no energy</source>
        <translation>%1 überschreitet ein Höchsttempo und hat daher keine Energie</translation>
    </message>
    <message>
        <source>%1: energy %2</source>
        <translation>%1: Energie %2</translation>
    </message>
    <message>
        <source>%1: energy %2, or %3 × the relaxation&apos;s %4</source>
        <translation>%1: Energie %2, also %3 × die %4 der Relaxierung</translation>
    </message>
    <message>
        <source>no two demands drew the same edge</source>
        <translation>keine zwei Bedarfe zogen dieselbe Kante</translation>
    </message>
    <message>
        <source>no two jobs drew the same processor at the same time</source>
        <translation>keine zwei Jobs zogen denselben Prozessor zur selben Zeit</translation>
    </message>
    <message>
        <source>the marked edges, which several demands drew</source>
        <translation>die markierten Kanten, die mehrere Bedarfe zogen</translation>
    </message>
    <message>
        <source>the marked times, for which several jobs drew one processor</source>
        <translation>die markierten Zeiten, für die mehrere Jobs einen Prozessor zogen</translation>
    </message>
    <message>
        <source>Collisions: %1 (%2)</source>
        <translation>Kollisionen: %1 (%2)</translation>
    </message>
    <message>
        <source>Energy, edge by edge: %1 %2</source>
        <translation>Energie, Kante für Kante: %1 %2</translation>
    </message>
    <message>
        <source>Time × power, once merged: %1 %2</source>
        <translation>Zeit × Leistung, zusammengeführt: %1 %2</translation>
    </message>
    <message>
        <source>Energy by processor, once merged: %1 %2</source>
        <translation>Energie je Prozessor, zusammengeführt: %1 %2</translation>
    </message>
    <message>
        <source>copies of %1 share %2</source>
        <translation>Kopien von %1 teilen sich %2</translation>
    </message>
    <message>
        <source>%1 share %2</source>
        <translation>%1 teilen sich %2</translation>
    </message>
    <message>
        <source>%1 drew %2 for the times %3</source>
        <translation>%1 zogen %2 für die Zeiten %3</translation>
    </message>
</context>
<context>
    <name>rubato::ui::DrawingSurface</name>
    <message>
        <source>P&amp;in To</source>
        <translation>B&amp;inden an</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Binden</translation>
    </message>
    <message>
        <source>%1 has no run time there.</source>
        <translation>%1 hat dort keine Laufzeit.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::EditActions</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Move the selection to the clipboard</source>
        <translation>Die Auswahl in die Zwischenablage verschieben</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy the selection, for another window or a spreadsheet</source>
        <translation>Die Auswahl kopieren, für ein anderes Fenster oder eine Tabellenkalkulation</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Add what was copied, or jobs from a spreadsheet&apos;s cells</source>
        <translation>Kopiertes einfügen oder Jobs aus den Zellen einer Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Add a copy of the selection</source>
        <translation>Eine Kopie der Auswahl hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Remove the selection</source>
        <translation>Die Auswahl entfernen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Alles au&amp;swählen</translation>
    </message>
    <message>
        <source>Select everything in the drawing</source>
        <translation>Alles in der Zeichnung auswählen</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>The clipboard holds nothing that can be pasted here.</source>
        <translation>Die Zwischenablage enthält nichts, was sich hier einfügen lässt.</translation>
    </message>
    <message>
        <source>The clipboard holds jobs. Start new jobs from the File menu, and paste there.</source>
        <translation>Die Zwischenablage enthält Jobs. Legen Sie im Menü „Datei“ neue Jobs an und fügen Sie dort ein.</translation>
    </message>
    <message>
        <source>The clipboard holds part of a job shop. Start a new job shop from the File menu, and paste there.</source>
        <translation>Die Zwischenablage enthält Teile eines Job-Shops. Legen Sie im Menü „Datei“ einen an und fügen Sie dort ein.</translation>
    </message>
    <message>
        <source>The clipboard holds part of a network. Start a new network from the File menu, and paste there.</source>
        <translation>Die Zwischenablage enthält Teile eines Netzes. Legen Sie im Menü „Datei“ eines an und fügen Sie dort ein.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Pasted: %1</source>
        <translation>Eingefügt: %1</translation>
    </message>
    <message>
        <source>Nothing was pasted: %1</source>
        <translation>Nichts eingefügt: %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Nothing was added: %1</source>
        <translation>Nichts hinzugefügt: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::EnergyTables</name>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Energy = time · power</source>
        <translation>Energie = Zeit · Leistung</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>Demands k</source>
        <translation>Bedarfe k</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>the sum of the last column</source>
        <translation>die Summe der letzten Spalte</translation>
    </message>
    <message>
        <source>varies from %1 to %2</source>
        <translation>schwankt von %1 bis %2</translation>
    </message>
    <message>
        <source>the sum over %L1 speeds</source>
        <translation>die Summe über %L1 Tempi</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ExampleGallery</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ExportDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Which chart to export.</source>
        <translation>Welches Diagramm exportiert wird.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>PDF and SVG stay sharp at any size and keep their text.</source>
        <translation>PDF und SVG bleiben in jeder Größe scharf und behalten ihren Text.</translation>
    </message>
    <message>
        <source>&amp;Figure</source>
        <translation>Abbil&amp;dung</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>F&amp;ormat</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Write the figure to a file.</source>
        <translation>Die Abbildung in eine Datei schreiben.</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Put the figure on the clipboard.</source>
        <translation>Die Abbildung in die Zwischenablage legen.</translation>
    </message>
    <message>
        <source>Save the figure</source>
        <translation>Abbildung speichern</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>Nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>Die Abbildung liegt in der Zwischenablage.</translation>
    </message>
    <message>
        <source>%1 × %2 cm, or %3 × %4 pixels, with %5-point type.</source>
        <translation>%1 × %2 cm oder %3 × %4 Pixel, mit %5-Punkt-Schrift.</translation>
    </message>
    <message>
        <source>For your caption: %1</source>
        <translation>Für Ihre Bildunterschrift: %1</translation>
    </message>
    <message>
        <source>Not for this figure</source>
        <translation>Nicht für diese Abbildung</translation>
    </message>
    <message>
        <source>For papers and printing</source>
        <translation>Für Artikel und zum Drucken</translation>
    </message>
    <message>
        <source>For editing and the web</source>
        <translation>Zum Bearbeiten und fürs Web</translation>
    </message>
    <message>
        <source>For slides</source>
        <translation>Für Folien</translation>
    </message>
    <message>
        <source>The numbers</source>
        <translation>Die Zahlen</translation>
    </message>
    <message>
        <source>An animation, for slides</source>
        <translation>Eine Animation, für Folien</translation>
    </message>
    <message>
        <source>Only for steps and playback</source>
        <translation>Nur für Schritte und Ablauf</translation>
    </message>
    <message>
        <source>A page for any browser</source>
        <translation>Eine Seite für jeden Browser</translation>
    </message>
    <message>
        <source>Only for the report</source>
        <translation>Nur für den Bericht</translation>
    </message>
    <message>
        <source>Solving, to record the steps…</source>
        <translation>Wird gelöst, um die Schritte aufzuzeichnen…</translation>
    </message>
    <message>
        <source>One file for any browser, with these charts, the steps, playback and the instance.</source>
        <translation>Eine Datei für jeden Browser, mit diesen Diagrammen, den Schritten, dem Ablauf und der Instanz.</translation>
    </message>
    <message>
        <source>Some of the numbered files exist. Save over them?</source>
        <translation>Einige der nummerierten Dateien gibt es schon. Überschreiben?</translation>
    </message>
    <message>
        <source>the name&apos;s extension is not that of the chosen format</source>
        <translation>die Endung des Namens passt nicht zum gewählten Format</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>The page that the preview shows.</source>
        <translation>Die Seite, die die Vorschau zeigt.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>That of the figure&apos;s readers.</source>
        <translation>Die Sprache derer, die die Abbildung lesen.</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>von %L1</translation>
    </message>
    <message>
        <source>Each page gets a numbered file.</source>
        <translation>Jede Seite bekommt eine nummerierte Datei.</translation>
    </message>
    <message>
        <source>Drawing “%1”…</source>
        <translation>„%1“ wird gezeichnet…</translation>
    </message>
    <message>
        <source>you stopped it</source>
        <translation>Sie haben abgebrochen</translation>
    </message>
    <message>
        <source>One file for any browser, with these charts and playback.</source>
        <translation>Eine Datei für jeden Browser, mit diesen Diagrammen und Wiedergabe.</translation>
    </message>
    <message>
        <source>A workload for rt-app, which runs the plan&apos;s tasks on a board.</source>
        <translation>Eine Last für rt-app, das die Tasks des Plans auf einem Board ausführt.</translation>
    </message>
    <message>
        <source>Only for a plan</source>
        <translation>Nur für einen Plan</translation>
    </message>
    <message>
        <source>A script that sets the plan&apos;s frequencies on a board, and can put the old ones back.</source>
        <translation>Ein Skript, das die Frequenzen des Plans auf einem Board einstellt und die alten wiederherstellen kann.</translation>
    </message>
    <message>
        <source>It has not been tried on one; the manual says what the board needs.</source>
        <translation>Auf einem Board wurde das nicht erprobt; das Handbuch sagt, was es braucht.</translation>
    </message>
    <message>
        <source>The formats CSV, JSON and SH hand the plan to a board.</source>
        <translation>Die Formate CSV, JSON und SH übergeben den Plan an ein Board.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Facts</name>
    <message>
        <source>&quot;%1&quot; is neither a variant nor a method</source>
        <translation>„%1“ ist weder Variante noch Verfahren</translation>
    </message>
    <message>
        <source>there is no quantity &quot;%1&quot;</source>
        <translation>eine Größe „%1“ gibt es nicht</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too much in its parentheses</source>
        <translation>bei „%1“ steht zu viel in den Klammern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a job in parentheses</source>
        <translation>„%1“ braucht einen Job in Klammern</translation>
    </message>
    <message>
        <source>the instance has no processor &quot;%1&quot;</source>
        <translation>die Instanz hat keinen Prozessor „%1“</translation>
    </message>
    <message>
        <source>the instance has no job &quot;%1&quot;</source>
        <translation>die Instanz hat keinen Job „%1“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs the label of a level in parentheses</source>
        <translation>„%1“ braucht die Beschriftung einer Stufe in Klammern</translation>
    </message>
    <message>
        <source>the instance has no level &quot;%1&quot;</source>
        <translation>die Instanz hat keine Stufe „%1“</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FieldForm</name>
    <message>
        <source>Runs on</source>
        <translation>Läuft auf</translation>
    </message>
    <message>
        <source>Untick a processor to forbid it; type beside it what differs there</source>
        <translation>Ohne Haken ist ein Prozessor verboten; daneben steht, was dort abweicht</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>For the other processors, use the table of overrides.</source>
        <translation>Die übrigen Prozessoren stehen in der Tabelle der Abweichungen.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>%1 processors</source>
        <translation>%1 Prozessoren</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>%1 nodes</source>
        <translation>%1 Knoten</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>%1 edges</source>
        <translation>%1 Kanten</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>%1 demands</source>
        <translation>%1 Bedarfe</translation>
    </message>
    <message>
        <source>Operation %1 of %2</source>
        <translation>Operation %1 von %2</translation>
    </message>
    <message>
        <source>%1 operations</source>
        <translation>%1 Operationen</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>%1 jobs</source>
        <translation>%1 Jobs</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>Whether the job may run on %1</source>
        <translation>Ob der Job auf %1 laufen darf</translation>
    </message>
    <message>
        <source>What differs on %1; leave it blank for the job&apos;s own value</source>
        <translation>Was auf %1 abweicht; leer gilt der Wert des Jobs</translation>
    </message>
    <message>
        <source>Edit the Levels</source>
        <translation>Stufen bearbeiten</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>Stufe von %1</translation>
    </message>
    <message>
        <source>A level of %1 processors</source>
        <translation>Eine Stufe von %1 Prozessoren</translation>
    </message>
    <message>
        <source>%1 levels</source>
        <translation>%1 Stufen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>%1 tasks</source>
        <translation>%1 Tasks</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Fields</name>
    <message>
        <source>The processor on which the job differs</source>
        <translation>Der Prozessor, auf dem der Job abweicht</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Its place in the job&apos;s order of operations</source>
        <translation>Der Platz in der Reihenfolge der Operationen des Jobs</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>The job that this belongs to</source>
        <translation>Der Job, zu dem dies gehört</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>Whether the job may run on this processor</source>
        <translation>Ob der Job auf diesem Prozessor laufen darf</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>gemischt</translation>
    </message>
    <message>
        <source>The processor that has this level</source>
        <translation>Der Prozessor, der diese Stufe hat</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Whether it has only a few speeds, in place of a formula</source>
        <translation>Ob er statt einer Formel nur wenige Tempi hat</translation>
    </message>
    <message>
        <source>Solve options</source>
        <translation>Optionen zum Lösen</translation>
    </message>
    <message>
        <source>The file has solve options that are wrong; untick to drop them</source>
        <translation>Die Datei hat falsche Optionen zum Lösen; ohne Haken entfallen sie</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>The share of its period that it takes at speed 1</source>
        <translation>Der Anteil seiner Periode, den er bei Tempo 1 braucht</translation>
    </message>
    <message>
        <source>Pinned to</source>
        <translation>Gebunden an</translation>
    </message>
    <message>
        <source>The core or the cluster on which it must run</source>
        <translation>Der Kern oder Cluster, auf dem er laufen muss</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FigurePreview</name>
    <message>
        <source>Preview of the figure</source>
        <translation>Vorschau der Abbildung</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FindBar</name>
    <message>
        <source>Find by name</source>
        <translation>Nach Namen suchen</translation>
    </message>
    <message>
        <source>Any part of the name of a job, processor, node, edge or demand</source>
        <translation>Ein Teil des Namens eines Jobs, Prozessors, Knotens, einer Kante oder eines Bedarfs</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Vorheriger Treffer</translation>
    </message>
    <message>
        <source>Previous match (Shift+Return)</source>
        <translation>Vorheriger Treffer (Umschalt+Eingabe)</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>Next match (Return)</source>
        <translation>Nächster Treffer (Eingabe)</translation>
    </message>
    <message>
        <source>Select Matches</source>
        <translation>Treffer auswählen</translation>
    </message>
    <message>
        <source>Select all that match (Alt+Return)</source>
        <translation>Alle Treffer auswählen (Alt+Eingabe)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close (Escape)</source>
        <translation>Schließen (Esc)</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>Matches: %L1</source>
        <translation>Treffer: %L1</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FittedScroller</name>
    <message>
        <source>Read on</source>
        <translation>Weiterlesen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FormulaReader</name>
    <message>
        <source>expected an operator or the end</source>
        <translation>Operator oder Ende erwartet</translation>
    </message>
    <message>
        <source>nested too deeply</source>
        <translation>zu tief verschachtelt</translation>
    </message>
    <message>
        <source>expected a number, a name or an opening parenthesis</source>
        <translation>Zahl, Name oder öffnende Klammer erwartet</translation>
    </message>
    <message>
        <source>expected a name</source>
        <translation>Name erwartet</translation>
    </message>
    <message>
        <source>expected a closing parenthesis</source>
        <translation>schließende Klammer erwartet</translation>
    </message>
    <message>
        <source>expected an opening parenthesis</source>
        <translation>öffnende Klammer erwartet</translation>
    </message>
    <message>
        <source>%1 at character %2</source>
        <translation>%1 bei Zeichen %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::GanttChart</name>
    <message>
        <source>Gantt chart of the schedule</source>
        <translation>Gantt-Diagramm des Plans</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Bars are as high as their speed, up to %1.</source>
        <translation>Die Balken sind so hoch wie ihr Tempo, bis %1.</translation>
    </message>
    <message>
        <source>Pieces too short to tell apart are drawn as one.</source>
        <translation>Zu kurze Stücke sind als eines gezeichnet.</translation>
    </message>
    <message>
        <source>Pieces that overlap share their lane, inside a frame.</source>
        <translation>Überlappende Stücke teilen sich ihre Zeile, in einem Rahmen.</translation>
    </message>
    <message>
        <source>The shortest pieces are drawn wider than they are.</source>
        <translation>Die kürzesten Stücke sind breiter gezeichnet, als sie sind.</translation>
    </message>
    <message>
        <source>An arrowhead marks what runs off the scale.</source>
        <translation>Eine Pfeilspitze markiert, was über die Skala hinausgeht.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Heading</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>rubato::ui::HistogramChart</name>
    <message>
        <source>Histogram of the rounding&apos;s draws</source>
        <translation>Histogramm der Ziehungen beim Runden</translation>
    </message>
    <message>
        <source>There are no draws yet.</source>
        <translation>Es gibt noch keine Ziehungen.</translation>
    </message>
    <message>
        <source>The migratory variant draws nothing. Jobs may change processor, so its fractional solution is already a schedule.</source>
        <translation>Mit Migration wird nichts gezogen. Jobs dürfen den Prozessor wechseln, daher ist die fraktionale Lösung schon ein Plan.</translation>
    </message>
    <message>
        <source>This answer was found without random draws. Choose the rounding method to see them.</source>
        <translation>Diese Antwort entstand ohne Ziehungen. Wählen Sie das Verfahren „Runden“, um welche zu sehen.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>No solution costs less.</source>
        <translation>Keine Lösung kostet weniger.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>The solution that was returned.</source>
        <translation>Die gelieferte Lösung.</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxierung</translation>
    </message>
    <message>
        <source>The fractional solution that was rounded.</source>
        <translation>Die fraktionale Lösung, die gerundet wurde.</translation>
    </message>
    <message>
        <source>Energy of a draw</source>
        <translation>Energie einer Ziehung</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Ziehungen</translation>
    </message>
    <message>
        <source>The relaxation is already whole, so all draws agree.</source>
        <translation>Die Relaxierung ist schon ganzzahlig, alle Ziehungen sind gleich.</translation>
    </message>
    <message>
        <source>All draws have the same energy.</source>
        <translation>Alle Ziehungen haben dieselbe Energie.</translation>
    </message>
    <message>
        <source>%1 %2. %3</source>
        <translation>%1 %2. %3</translation>
    </message>
    <message>
        <source>Draws with energy from %1 to %2: %3</source>
        <translation>Ziehungen mit Energie von %1 bis %2: %3</translation>
    </message>
    <message>
        <source>Click, or press the space key, to see one.</source>
        <translation>Ein Klick oder die Leertaste zeigt eine davon.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Ziehung</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Every draw overloaded a processor, so none has an energy to show. Draws: %L1</source>
        <translation>Jede Ziehung hat einen Prozessor überlastet, daher hat keine eine Energie. Ziehungen: %L1</translation>
    </message>
    <message>
        <source>%1 %2, off the axis.</source>
        <translation>%1 %2, außerhalb der Achse.</translation>
    </message>
    <message>
        <source>The relaxation is above the answer: %1.</source>
        <translation>Die Relaxierung liegt über der Antwort: %1.</translation>
    </message>
    <message>
        <source>Draws that overloaded a processor and are left out: %L1 of %L2.</source>
        <translation>Ziehungen, die einen Prozessor überlasten und fehlen: %L1 von %L2.</translation>
    </message>
    <message>
        <source>Sample mean</source>
        <translation>Stichprobenmittel</translation>
    </message>
    <message>
        <source>The average of these draws. Another seed gives another.</source>
        <translation>Der Durchschnitt dieser Ziehungen. Ein anderer Startwert ergibt einen anderen.</translation>
    </message>
    <message>
        <source>Expectation</source>
        <translation>Erwartungswert</translation>
    </message>
    <message>
        <source>The average of all possible draws, each weighted by its chance.</source>
        <translation>Der Durchschnitt aller möglichen Ziehungen, jede mit ihrer Chance gewichtet.</translation>
    </message>
    <message>
        <source>Guarantee × relaxation</source>
        <translation>Garantie × Relaxierung</translation>
    </message>
    <message>
        <source>The guarantee is %1: the expectation is at most that times the relaxation. One draw, or a sample mean, can be higher.</source>
        <translation>Die Garantie ist %1: Der Erwartungswert ist höchstens dieses Vielfache der Relaxierung. Eine Ziehung oder ein Stichprobenmittel kann höher sein.</translation>
    </message>
    <message>
        <source>A sample mean is above guarantee × relaxation. Only the expectation must stay below it: that sample holds more than its share of expensive draws.</source>
        <translation>Ein Stichprobenmittel liegt über Garantie × Relaxierung. Nur der Erwartungswert muss darunter bleiben: Diese Stichprobe enthält zufällig zu viele teure Ziehungen.</translation>
    </message>
    <message>
        <source>This draw</source>
        <translation>Diese Ziehung</translation>
    </message>
    <message>
        <source>This draw, off the axis</source>
        <translation>Diese Ziehung, jenseits der Achse</translation>
    </message>
    <message>
        <source>On one processor no job has a choice, so nothing is drawn. YDS finds the optimum.</source>
        <translation>Auf einem Prozessor hat kein Job eine Wahl, also wird nichts gezogen. YDS findet das Optimum.</translation>
    </message>
    <message>
        <source>A plan is found by search, so nothing is drawn. The timetables of the other variants have draws.</source>
        <translation>Ein Plan wird durch Suche gefunden, also wird nichts gezogen. Die Fahrpläne der anderen Varianten haben Ziehungen.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>There is not enough memory for this file.</source>
        <translation>Der Speicher reicht für diese Datei nicht.</translation>
    </message>
    <message>
        <source>To mend after importing</source>
        <translation>Nach dem Import zu beheben</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>Nichts.</translation>
    </message>
    <message>
        <source>It cannot be imported like this</source>
        <translation>So ist kein Import möglich</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Eine Richtung</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Beide Richtungen</translation>
    </message>
    <message>
        <source>Nothing to import yet</source>
        <translation>Noch nichts zu importieren</translation>
    </message>
    <message>
        <source>Assumed, skipped or ignored</source>
        <translation>Angenommen, übersprungen oder ignoriert</translation>
    </message>
    <message>
        <source>Rubato cannot tell by their names what the columns hold. Please choose them.</source>
        <translation>Rubato erkennt an ihren Namen nicht, was die Spalten enthalten. Bitte wählen Sie sie.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Some columns may change the problem. Please give each a role, or ignore it.</source>
        <translation>Manche Spalten könnten das Problem ändern. Bitte geben Sie jeder eine Rolle, oder ignorieren Sie sie.</translation>
    </message>
    <message>
        <source>Please choose the file&apos;s encoding.</source>
        <translation>Bitte wählen Sie die Kodierung der Datei.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>The same chip</source>
        <translation>Derselbe Chip</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceChart</name>
    <message>
        <source>Jobs and their windows</source>
        <translation>Jobs und ihre Fenster</translation>
    </message>
    <message>
        <source>There are no jobs.</source>
        <translation>Es gibt keine Jobs.</translation>
    </message>
    <message>
        <source>%1, operation %2 on %3</source>
        <translation>%1, Operation %2 auf %3</translation>
    </message>
    <message>
        <source>Window %1 to %2, work %3</source>
        <translation>Fenster %1 bis %2, Arbeit %3</translation>
    </message>
    <message>
        <source>On %1: forbidden</source>
        <translation>Auf %1: verboten</translation>
    </message>
    <message>
        <source>On %1: window %2 to %3, work %4</source>
        <translation>Auf %1: Fenster %2 bis %3, Arbeit %4</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>work %1</source>
        <translation>Arbeit %1</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>verboten</translation>
    </message>
    <message>
        <source>A job&apos;s area is its work.</source>
        <translation>Die Fläche eines Jobs ist seine Arbeit.</translation>
    </message>
    <message>
        <source>Each of the %L1 jobs is a line from its release to its deadline.</source>
        <translation>Jeder der %L1 Jobs ist eine Linie von seiner Freigabe bis zu seiner Frist.</translation>
    </message>
    <message>
        <source>A job marked × has so many times the work that it shows.</source>
        <translation>Ein Job mit × hat so viel mal mehr Arbeit, als er zeigt.</translation>
    </message>
    <message>
        <source>Arrows are a job&apos;s operations in order, each with its processor and its work; they are not on the time axis. The line below them is the job&apos;s window.</source>
        <translation>Pfeile sind die Operationen eines Jobs in ihrer Reihenfolge, je mit Prozessor und Arbeit; sie liegen nicht auf der Zeitachse. Die Linie darunter ist das Fenster des Jobs.</translation>
    </message>
    <message>
        <source>A job has a row for each window and work that it has on some processors.</source>
        <translation>Ein Job hat eine Zeile für jedes Paar aus Fenster und Arbeit, das er auf einem Prozessor hat.</translation>
    </message>
    <message>
        <source>Jobs are drawn as they are on %1; a * marks one that differs from its default there.</source>
        <translation>Die Jobs sind gezeichnet, wie sie auf %1 sind; ein * markiert einen, der dort von seiner Vorgabe abweicht.</translation>
    </message>
    <message>
        <source>A job with a * has another window or work on some processors, or may not run there. There is room to draw only its default.</source>
        <translation>Ein Job mit * hat auf manchen Prozessoren ein anderes Fenster oder andere Arbeit, oder darf dort nicht laufen. Der Platz reicht nur für seine Vorgabe.</translation>
    </message>
    <message>
        <source>not on %1</source>
        <translation>nicht auf %1</translation>
    </message>
    <message>
        <source>%1: work %2</source>
        <translation>%1: Arbeit %2</translation>
    </message>
    <message>
        <source>any processor</source>
        <translation>jeder Prozessor</translation>
    </message>
    <message>
        <source>the other %L1 processors</source>
        <translation>die anderen %L1 Prozessoren</translation>
    </message>
    <message>
        <source>%L1 of the processors</source>
        <translation>%L1 der Prozessoren</translation>
    </message>
    <message>
        <source>A very dense job is drawn lower than its work says.</source>
        <translation>Ein sehr dichter Job ist niedriger gezeichnet, als seine Arbeit verlangt.</translation>
    </message>
    <message>
        <source>Some have no room for their labels; a wider one has more work.</source>
        <translation>Manche haben keinen Platz für ihre Beschriftung; ein breiterer hat mehr Arbeit.</translation>
    </message>
    <message>
        <source>A lone number is the work.</source>
        <translation>Eine Zahl allein ist die Arbeit.</translation>
    </message>
    <message>
        <source>Operations in order, as processor: work. Only the line below is time.</source>
        <translation>Operationen der Reihe nach, als Prozessor: Arbeit. Nur die Linie darunter ist Zeit.</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 ab %2</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>An upright on a window is an operation&apos;s own release or deadline.</source>
        <translation>Ein Strich auf einem Fenster ist die eigene Freigabe oder Frist einer Operation.</translation>
    </message>
    <message>
        <source>Period %1, load %2</source>
        <translation>Periode %1, Last %2</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>Last %1</translation>
    </message>
    <message>
        <source>A task&apos;s area is its work. Its later repetitions are faint.</source>
        <translation>Die Fläche eines Tasks ist seine Arbeit. Seine späteren Wiederholungen sind blass.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceCsv</name>
    <message>
        <source>a table cannot hold this instance; a .rubato file keeps everything</source>
        <translation>eine Tabelle fasst diese Instanz nicht; eine .rubato-Datei bewahrt alles</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceEditor</name>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Dragging on empty space draws a job; with Shift it selects</source>
        <translation>Ziehen auf freier Fläche zeichnet einen Job; mit Umschalt wählt es aus</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Dragging on empty space selects jobs</source>
        <translation>Ziehen auf freier Fläche wählt Jobs aus</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Drag between nodes to join them; with Shift, to move one</source>
        <translation>Ziehen verbindet Knoten; mit Umschalt verschiebt es sie</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Drag from a node to where its traffic should go</source>
        <translation>Ziehen Sie von einem Knoten zum Ziel seines Verkehrs</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Drag a node to move it; with Alt, off the grid</source>
        <translation>Ziehen verschiebt einen Knoten; mit Alt ohne Raster</translation>
    </message>
    <message>
        <source>Replace the processors by those of a real chip</source>
        <translation>Die Prozessoren durch die eines echten Chips ersetzen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceTable</name>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a row (Insert)</source>
        <translation>Eine Zeile hinzufügen (Einfg)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove the selected rows (Delete)</source>
        <translation>Die ausgewählten Zeilen entfernen (Entf)</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Which part of the instance the table shows</source>
        <translation>Welchen Teil der Instanz die Tabelle zeigt</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Prozessoren</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Jobs</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Operationen</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Abweichungen</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Zeile hinzufügen</translation>
    </message>
    <message>
        <source>This job has a row for every processor. Select another job first.</source>
        <translation>Dieser Job hat schon für jeden Prozessor eine Zeile. Wählen Sie zuerst einen anderen.</translation>
    </message>
    <message>
        <source>Remove Rows</source>
        <translation>Zeilen entfernen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Show only some of the rows</source>
        <translation>Nur einen Teil der Zeilen zeigen</translation>
    </message>
    <message>
        <source>A word, or work &gt; 10</source>
        <translation>Ein Wort oder Arbeit &gt; 10</translation>
    </message>
    <message>
        <source>Show only the rows with these words or numbers, or compare a column by its title with &lt;, = or &gt;</source>
        <translation>Zeigt nur die Zeilen mit diesen Wörtern oder Zahlen, oder vergleicht eine Spalte über ihren Titel mit &lt;, = oder &gt;</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tasks</translation>
    </message>
</context>
<context>
    <name>rubato::ui::KeyMender</name>
    <message>
        <source>Ignore It</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Rename the key, so that it takes effect</source>
        <translation>Den Schlüssel umbenennen, damit er wirkt</translation>
    </message>
    <message>
        <source>Keep the key under a name that means nothing</source>
        <translation>Den Schlüssel unter einem Namen ohne Bedeutung behalten</translation>
    </message>
    <message>
        <source>Use as “%1”</source>
        <translation>Als „%1“ nutzen</translation>
    </message>
    <message>
        <source>Mend a Key</source>
        <translation>Schlüssel berichtigen</translation>
    </message>
    <message>
        <source>The key cannot be renamed to “%1”.</source>
        <translation>Der Schlüssel lässt sich nicht in „%1“ umbenennen.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LadderChart</name>
    <message>
        <source>Ladder of mean powers</source>
        <translation>Leiter der mittleren Leistungen</translation>
    </message>
    <message>
        <source>Up and Down choose a rung.</source>
        <translation>Auf und Ab wählen eine Sprosse.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Mittlere Leistung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Laws</name>
    <message>
        <source>1 level</source>
        <translation>1 Stufe</translation>
    </message>
    <message>
        <source>%1 levels</source>
        <translation>%1 Stufen</translation>
    </message>
    <message>
        <source>Power at speed s: %1</source>
        <translation>Leistung bei Tempo s: %1</translation>
    </message>
    <message>
        <source>Top speed %1</source>
        <translation>Höchsttempo %1</translation>
    </message>
    <message>
        <source>Speed %1, power %2</source>
        <translation>Tempo %1, Leistung %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LessonDialog</name>
    <message>
        <source>Read **bold** and {formulas} in these texts</source>
        <translation>**Fett** und {Formeln} in diesen Texten auswerten</translation>
    </message>
    <message>
        <source>Try the lesson after saving</source>
        <translation>Die Lektion nach dem Speichern ausprobieren</translation>
    </message>
    <message>
        <source>The lesson opens on this instance, with its options and the page in front.</source>
        <translation>Die Lektion öffnet mit dieser Instanz, ihren Optionen und der Seite, die gerade zu sehen ist.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The heading of the lesson</source>
        <translation>Die Überschrift der Lektion</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>What the student reads first; each line is a paragraph</source>
        <translation>Was die Lernenden zuerst lesen; jede Zeile ist ein Absatz</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>What the student should try</source>
        <translation>Was die Lernenden versuchen sollen</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>It is ticked when the student meets it</source>
        <translation>Es wird abgehakt, sobald es erreicht ist</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>The number in the goal</source>
        <translation>Die Zahl im Ziel</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>True once the goal is met. The manual lists the names under “Writing lessons”</source>
        <translation>Wahr, sobald das Ziel erreicht ist. Das Handbuch nennt die Namen unter „Writing lessons“</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>In Worten</translation>
    </message>
    <message>
        <source>What the student reads beside the tick; else the formula</source>
        <translation>Was neben dem Haken steht; sonst die Formel</translation>
    </message>
    <message>
        <source>Save as a Lesson</source>
        <translation>Als Lektion speichern</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Otherwise everything is shown just as you type it</source>
        <translation>Sonst erscheint alles genau so, wie Sie es tippen</translation>
    </message>
    <message>
        <source>A lesson needs an instance that can be solved.</source>
        <translation>Eine Lektion braucht eine Instanz, die sich lösen lässt.</translation>
    </message>
    <message>
        <source>A formula of my own</source>
        <translation>Eine eigene Formel</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>The lesson needs a title.</source>
        <translation>Die Lektion braucht einen Titel.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Trying the goal on this instance…</source>
        <translation>Das Ziel wird an dieser Instanz geprüft…</translation>
    </message>
    <message>
        <source>This goal is met already, so the student has nothing to do.</source>
        <translation>Dieses Ziel ist schon erreicht; es bleibt also nichts zu tun.</translation>
    </message>
    <message>
        <source>“%1” has no value on this instance, so the goal may never be met.</source>
        <translation>„%1“ hat auf dieser Instanz keinen Wert; das Ziel wird also vielleicht nie erreicht.</translation>
    </message>
    <message>
        <source>The goal is not met yet, as it should be.</source>
        <translation>Gut so: Das Ziel ist noch nicht erreicht.</translation>
    </message>
    <message>
        <source>This lesson could not be opened again, so it is not saved.</source>
        <translation>Diese Lektion ließe sich nicht wieder öffnen und wird daher nicht gespeichert.</translation>
    </message>
    <message>
        <source>Lessons (*.rubato-lesson)</source>
        <translation>Lektionen (*.rubato-lesson)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LessonPanel</name>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Go on to the next lesson</source>
        <translation>Zur nächsten Lektion gehen</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Open this lesson afresh</source>
        <translation>Diese Lektion neu öffnen</translation>
    </message>
    <message>
        <source>Close lesson</source>
        <translation>Lektion schließen</translation>
    </message>
    <message>
        <source>Close the lesson and keep its instance</source>
        <translation>Die Lektion schließen und ihre Instanz behalten</translation>
    </message>
    <message>
        <source>Lesson text</source>
        <translation>Text der Lektion</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>The text&apos;s numbers are from the start.</source>
        <translation>Der Text nennt die Zahlen vom Anfang.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LessonReader</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>in the instance</source>
        <translation>in der Instanz</translation>
    </message>
    <message>
        <source>a lesson may have up to %1 goals</source>
        <translation>eine Lektion darf bis zu %1 Ziele haben</translation>
    </message>
    <message>
        <source>in the formula &quot;%1&quot;</source>
        <translation>in der Formel „%1“</translation>
    </message>
    <message>
        <source>there is no text in any language</source>
        <translation>es gibt in keiner Sprache einen Text</translation>
    </message>
    <message>
        <source>a text may have up to %1 bytes</source>
        <translation>ein Text darf bis zu %1 Bytes haben</translation>
    </message>
    <message>
        <source>expected text in quotes</source>
        <translation>Text in Anführungszeichen erwartet</translation>
    </message>
    <message>
        <source>in the text</source>
        <translation>im Text</translation>
    </message>
    <message>
        <source>it must be an ordinary file</source>
        <translation>es muss eine gewöhnliche Datei sein</translation>
    </message>
    <message>
        <source>only the views rounding, compare and sweep have a topic</source>
        <translation>nur die Ansichten rounding, compare und sweep haben ein Thema</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LineChart</name>
    <message>
        <source>Line chart</source>
        <translation>Liniendiagramm</translation>
    </message>
    <message>
        <source>There is nothing to plot yet.</source>
        <translation>Es gibt noch nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Link</name>
    <message>
        <source>Draw Edge</source>
        <translation>Kante zeichnen</translation>
    </message>
    <message>
        <source>Draw Demand</source>
        <translation>Bedarf zeichnen</translation>
    </message>
    <message>
        <source>Drop on a node</source>
        <translation>Auf einem Knoten loslassen</translation>
    </message>
    <message>
        <source>Edge from %1 to %2</source>
        <translation>Kante von %1 nach %2</translation>
    </message>
    <message>
        <source>Demand from %1 to %2</source>
        <translation>Bedarf von %1 nach %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::MainWindow</name>
    <message>
        <source>Saved “%1”</source>
        <translation>„%1“ gespeichert</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ManualWindow</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>The page before (Alt+Left)</source>
        <translation>Die vorige Seite (Alt+Links)</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>The page after (Alt+Right)</source>
        <translation>Die nächste Seite (Alt+Rechts)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Lists the pages that have these words; Return goes to the next place</source>
        <translation>Listet die Seiten mit diesen Wörtern; die Eingabetaste geht zur nächsten Stelle</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Seiten des Handbuchs</translation>
    </message>
    <message>
        <source>Text of the page</source>
        <translation>Text der Seite</translation>
    </message>
    <message>
        <source>Rubato Help</source>
        <translation>Rubato-Hilfe</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Keine Seite enthält diese Wörter.</translation>
    </message>
    <message>
        <source>The manual is in English; the glossary is in your language.</source>
        <translation>Das Handbuch ist englisch; das Glossar ist in Ihrer Sprache.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>Le&amp;ktionen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>&amp;Open or Import…</source>
        <translation>Ö&amp;ffnen oder importieren…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Be&amp;ispiele</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save So&amp;lution…</source>
        <translation>&amp;Lösung speichern…</translation>
    </message>
    <message>
        <source>With its proof, for “rubato check”</source>
        <translation>Mit ihrem Beweis, für „rubato check“</translation>
    </message>
    <message>
        <source>Solve first</source>
        <translation>Zuerst lösen</translation>
    </message>
    <message>
        <source>&amp;Export Figure…</source>
        <translation>Abbildung &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Browse Examples…</source>
        <translation>&amp;Beispiele durchsehen…</translation>
    </message>
    <message>
        <source>No Recent Files</source>
        <translation>Keine Dateien</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>&amp;Fit All Charts</source>
        <translation>Alle Diagramme &amp;einpassen</translation>
    </message>
    <message>
        <source>Show &amp;Numbers as a Table…</source>
        <translation>&amp;Zahlen als Tabelle…</translation>
    </message>
    <message>
        <source>P&amp;anels</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Go to the &amp;Next Panel</source>
        <translation>Zum &amp;nächsten Bereich</translation>
    </message>
    <message>
        <source>Go to &amp;Selection</source>
        <translation>Zur &amp;Auswahl</translation>
    </message>
    <message>
        <source>Go to &amp;Table</source>
        <translation>Zur &amp;Tabelle</translation>
    </message>
    <message>
        <source>Go to &amp;Problems</source>
        <translation>Zu den &amp;Problemen</translation>
    </message>
    <message>
        <source>Show or &amp;Hide the Side Panel</source>
        <translation>&amp;Seitenleiste ein- oder ausblenden</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Anordnung zu&amp;rücksetzen</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>%1 (model-made translation)</source>
        <translation>%1 (von einem Sprachmodell übersetzt)</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>L&amp;ive</translation>
    </message>
    <message>
        <source>&amp;Variant…</source>
        <translation>&amp;Variante…</translation>
    </message>
    <message>
        <source>&amp;Method…</source>
        <translation>Ver&amp;fahren…</translation>
    </message>
    <message>
        <source>More &amp;Options…</source>
        <translation>Weitere &amp;Optionen…</translation>
    </message>
    <message>
        <source>&amp;Keyboard and Mouse…</source>
        <translation>&amp;Tastatur und Maus…</translation>
    </message>
    <message>
        <source>&amp;About Rubato</source>
        <translation>Über &amp;Rubato</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>S&amp;uchen…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>&amp;Nächster Treffer</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>&amp;Vorheriger Treffer</translation>
    </message>
    <message>
        <source>F&amp;ilter the Table</source>
        <translation>&amp;Tabelle filtern</translation>
    </message>
    <message>
        <source>&amp;Clear the Ticks</source>
        <translation>&amp;Haken entfernen</translation>
    </message>
    <message>
        <source>&amp;Open Lesson…</source>
        <translation>Lektion ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save as a Lesson…</source>
        <translation>Als Lektion &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Messages</name>
    <message>
        <source>Saved “%1”</source>
        <translation>„%1“ gespeichert</translation>
    </message>
    <message>
        <source>Saved “%1” to “%2”.</source>
        <translation>„%1“ bis „%2“ gespeichert.</translation>
    </message>
    <message>
        <source>%1 “%2” is older, and not one of them.</source>
        <translation>%1 „%2“ ist älter und gehört nicht dazu.</translation>
    </message>
    <message>
        <source>this figure cannot be saved in that format</source>
        <translation>diese Abbildung lässt sich nicht in diesem Format speichern</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf, .csv, .gif, .html, .json or .sh</source>
        <translation>der Name muss auf .png, .svg, .pdf, .csv, .gif, .html, .json oder .sh enden</translation>
    </message>
</context>
<context>
    <name>rubato::ui::MoveNodes</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>x %1   y %2</source>
        <translation>x %1   y %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NetworkChart</name>
    <message>
        <source>The network and its demands</source>
        <translation>Das Netz und seine Bedarfe</translation>
    </message>
    <message>
        <source>Edge %1 from %2 to %3</source>
        <translation>Kante %1 von %2 nach %3</translation>
    </message>
    <message>
        <source>Edge %1 between %2 and %3</source>
        <translation>Kante %1 zwischen %2 und %3</translation>
    </message>
    <message>
        <source>Exponent %1, coefficient %2</source>
        <translation>Exponent %1, Koeffizient %2</translation>
    </message>
    <message>
        <source>Demand %1 from %2 to %3</source>
        <translation>Bedarf %1 von %2 nach %3</translation>
    </message>
    <message>
        <source>Count %1</source>
        <translation>Anzahl %1</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>Node %1: %2</source>
        <translation>Knoten %1: %2</translation>
    </message>
    <message>
        <source>There are no nodes.</source>
        <translation>Es gibt keine Knoten.</translation>
    </message>
    <message>
        <source>Discs show where demands start and end. Select some in the table to see them.</source>
        <translation>Scheiben zeigen, wo Bedarfe beginnen und enden. Wählen Sie welche in der Tabelle, um sie zu sehen.</translation>
    </message>
    <message>
        <source>The %L1 demands are added up: the disc around a node grows with those that start or end there, up to %2.</source>
        <translation>Die %L1 Bedarfe sind zusammengezählt: Die Scheibe um einen Knoten wächst mit denen, die dort beginnen oder enden, bis %2.</translation>
    </message>
    <message>
        <source>Nodes shown: %L1 of %L2.</source>
        <translation>Gezeigte Knoten: %L1 von %L2.</translation>
    </message>
    <message>
        <source>An empty stretch of the map is shortened.</source>
        <translation>Ein leerer Teil der Karte ist gestaucht.</translation>
    </message>
    <message>
        <source>Nodes named: %L1 of %L2.</source>
        <translation>Benannte Knoten: %L1 von %L2.</translation>
    </message>
    <message>
        <source>Some colours serve two demands.</source>
        <translation>Manche Farben stehen für zwei Bedarfe.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NetworkSurface</name>
    <message>
        <source>Double-click to place a node. Then drag from one node to another to join them.</source>
        <translation>Ein Doppelklick setzt einen Knoten. Ziehen Sie dann von Knoten zu Knoten, um sie zu verbinden.</translation>
    </message>
    <message>
        <source>N adds a node. Page Up and Page Down select, the arrows move, E adds an edge and D a demand.</source>
        <translation>N fügt einen Knoten hinzu. Bild auf und Bild ab wählen aus, die Pfeile verschieben, E fügt eine Kante hinzu und D einen Bedarf.</translation>
    </message>
    <message>
        <source>Add &amp;Node</source>
        <translation>K&amp;noten hinzufügen</translation>
    </message>
    <message>
        <source>Add a node (N, or double-click where it should be)</source>
        <translation>Einen Knoten hinzufügen (N oder Doppelklick an die Stelle)</translation>
    </message>
    <message>
        <source>Add &amp;Edge</source>
        <translation>Kan&amp;te hinzufügen</translation>
    </message>
    <message>
        <source>Add De&amp;mand</source>
        <translation>&amp;Bedarf hinzufügen</translation>
    </message>
    <message>
        <source>Re&amp;verse</source>
        <translation>U&amp;mkehren</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Set E&amp;xponent</source>
        <translation>E&amp;xponent festlegen</translation>
    </message>
    <message>
        <source>Set C&amp;ount</source>
        <translation>An&amp;zahl festlegen</translation>
    </message>
    <message>
        <source>La&amp;y Out</source>
        <translation>An&amp;ordnen</translation>
    </message>
    <message>
        <source>Give all nodes new places, by how they are joined (L)</source>
        <translation>Alle Knoten nach ihren Verbindungen neu anordnen (L)</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Add Node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Add Edge</source>
        <translation>Kante hinzufügen</translation>
    </message>
    <message>
        <source>Add Demand</source>
        <translation>Bedarf hinzufügen</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Lay Out</source>
        <translation>Anordnen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NewDialog</name>
    <message>
        <source>Fill it at random</source>
        <translation>Zufällig füllen</translation>
    </message>
    <message>
        <source>Kind of instance</source>
        <translation>Art der Instanz</translation>
    </message>
    <message>
        <source>Otherwise it is blank, for you to draw</source>
        <translation>Sonst bleibt sie leer, und Sie zeichnen selbst</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Jobs</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Prozessoren</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Another seed gives another instance</source>
        <translation>Ein anderer Startwert ergibt eine andere Instanz</translation>
    </message>
    <message>
        <source>New Instance</source>
        <translation>Neue Instanz</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>From %L1 to %L2</source>
        <translation>Von %L1 bis %L2</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NoticeBar</name>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NumberField</name>
    <message>
        <source>%1 can be read in two ways. Leave out the thousands separator, and write decimals like %2.</source>
        <translation>%1 lässt sich auf zwei Arten lesen. Lassen Sie das Tausendertrennzeichen weg und schreiben Sie Dezimalzahlen wie %2.</translation>
    </message>
    <message>
        <source>Type a number, such as %1.</source>
        <translation>Geben Sie eine Zahl ein, etwa %1.</translation>
    </message>
    <message>
        <source>Type a whole number.</source>
        <translation>Geben Sie eine ganze Zahl ein.</translation>
    </message>
    <message>
        <source>Type a number from %1 to %2.</source>
        <translation>Geben Sie eine Zahl von %1 bis %2 ein.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NumberWriter</name>
    <message>
        <source>Its solution, term by term</source>
        <translation>Seine Lösung, Summand für Summand</translation>
    </message>
    <message>
        <source>In all: %1 %2</source>
        <translation>Insgesamt: %1 %2</translation>
    </message>
    <message>
        <source>The chances of %1</source>
        <translation>Die Chancen von %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The time of %1, %2</source>
        <translation>Die Zeit von %1, %2</translation>
    </message>
    <message>
        <source>%1: chance × energy. Configurations: %2</source>
        <translation>%1: Chance × Energie. Konfigurationen: %2</translation>
    </message>
    <message>
        <source>%1, at load %2</source>
        <translation>%1, bei Last %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NumbersDialog</name>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Copy All</source>
        <translation>Alles kopieren</translation>
    </message>
    <message>
        <source>With all digits, to paste into a spreadsheet</source>
        <translation>Mit allen Stellen, zum Einfügen in eine Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Als CSV speichern…</translation>
    </message>
    <message>
        <source>With all digits, and the same in every locale</source>
        <translation>Mit allen Stellen und in jeder Sprache gleich</translation>
    </message>
    <message>
        <source>Save Numbers</source>
        <translation>Zahlen speichern</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Opener</name>
    <message>
        <source>Open or Import</source>
        <translation>Öffnen oder importieren</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Rubato instances (*.rubato)</source>
        <translation>Rubato-Instanzen (*.rubato)</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>„%1“ konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Show All Notes</source>
        <translation>Alle Hinweise</translation>
    </message>
    <message>
        <source>Notes on “%1”</source>
        <translation>Hinweise zu „%1“</translation>
    </message>
    <message>
        <source>Imported from: %1.</source>
        <translation>Importiert aus: %1.</translation>
    </message>
    <message>
        <source>Import Options…</source>
        <translation>Importoptionen…</translation>
    </message>
    <message>
        <source>Reload “%1” and lose your changes?</source>
        <translation>„%1“ neu laden und Ihre Änderungen verlieren?</translation>
    </message>
    <message>
        <source>Save As would keep them in another file.</source>
        <translation>„Speichern unter“ bewahrt sie in einer anderen Datei.</translation>
    </message>
    <message>
        <source>“%1” has changed on disk.</source>
        <translation>„%1“ wurde auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Diese Fassung behalten</translation>
    </message>
    <message>
        <source>“%1” has been deleted or moved. Save to keep what you see.</source>
        <translation>„%1“ wurde gelöscht oder verschoben. Speichern Sie, um das Gezeigte zu behalten.</translation>
    </message>
    <message>
        <source>Solutions (*.json *.csv)</source>
        <translation>Lösungen (*.json *.csv)</translation>
    </message>
    <message>
        <source>The result in “%1” cannot be used, so it is solved again.</source>
        <translation>Das Ergebnis in „%1“ ist unbrauchbar, daher wird neu gelöst.</translation>
    </message>
    <message>
        <source>Open its own instance first.</source>
        <translation>Öffnen Sie zuerst die zugehörige Instanz.</translation>
    </message>
    <message>
        <source>“%1” could not be shown as a solution of “%2”.</source>
        <translation>„%1“ ließ sich nicht als Lösung von „%2“ zeigen.</translation>
    </message>
    <message>
        <source>Reload “%1” and lose its result?</source>
        <translation>„%1“ neu laden und das Ergebnis verlieren?</translation>
    </message>
    <message>
        <source>Save As would keep it with another file.</source>
        <translation>„Speichern unter“ würde es bei einer anderen Datei behalten.</translation>
    </message>
    <message>
        <source>Read from “%1”, and checked as: %2.</source>
        <translation>Aus „%1“ gelesen und geprüft als: %2.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::OptionsPopover</name>
    <message>
        <source>More options</source>
        <translation>Weitere Optionen</translation>
    </message>
    <message>
        <source>Epsilon is in energy units</source>
        <translation>Epsilon in Energieeinheiten</translation>
    </message>
    <message>
        <source>Epsilon is then an amount of energy, not a share of it</source>
        <translation>Epsilon ist dann eine Energiemenge, kein Anteil</translation>
    </message>
    <message>
        <source>Only for the migratory variant.</source>
        <translation>Nur für die Variante mit Migration.</translation>
    </message>
    <message>
        <source>It has no effect with this variant and method.</source>
        <translation>Bei dieser Variante und diesem Verfahren ohne Wirkung.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Page</name>
    <message>
        <source>At this height there is no room for the tables.</source>
        <translation>Bei dieser Höhe ist kein Platz für die Tabellen.</translation>
    </message>
    <message>
        <source>One page of this height is too low for all of it. As a PDF, it runs on over several.</source>
        <translation>Eine Seite dieser Höhe ist zu niedrig für alles. Als PDF läuft es über mehrere.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PageStack</name>
    <message>
        <source>Views of the solution</source>
        <translation>Ansichten der Lösung</translation>
    </message>
    <message>
        <source>The solution that was found</source>
        <translation>Die gefundene Lösung</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>What the random draws cost, and how they were drawn</source>
        <translation>Was die Ziehungen kosten und wie gezogen wurde</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>There is no solution to show.</source>
        <translation>Es gibt keine Lösung zu zeigen.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PathNames</name>
    <message>
        <source>direct</source>
        <translation>direkt</translation>
    </message>
    <message>
        <source>via %1</source>
        <translation>über %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Pins</name>
    <message>
        <source>Any core</source>
        <translation>Jeder Kern</translation>
    </message>
    <message>
        <source>Any %1</source>
        <translation>Jeder %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlanChart</name>
    <message>
        <source>The tasks of each core</source>
        <translation>Die Tasks jedes Kerns</translation>
    </message>
    <message>
        <source>Choose the variant Plan to see one.</source>
        <translation>Wählen Sie die Variante Belegungsplan, um einen zu sehen.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>No core of this clock has tasks, so it draws nothing.</source>
        <translation>Kein Kern dieses Takts hat Tasks, also nimmt er nichts auf.</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Tempo %1</translation>
    </message>
    <message>
        <source>A core draws %1 while it runs, and %2 while it waits</source>
        <translation>Ein Kern nimmt im Betrieb %1 auf und beim Warten %2</translation>
    </message>
    <message>
        <source>The cluster adds %1</source>
        <translation>Der Cluster fügt %1 hinzu</translation>
    </message>
    <message>
        <source>Tasks: %L1, mean power %2</source>
        <translation>Tasks: %L1, mittlere Leistung %2</translation>
    </message>
    <message>
        <source>%1 on %2, pinned</source>
        <translation>%1 auf %2, gebunden</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>Runs for %1 every %2</source>
        <translation>Läuft %1 lang, alle %2</translation>
    </message>
    <message>
        <source>Load %1, running power %2</source>
        <translation>Last %1, Leistung im Betrieb %2</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Mean power of the plan</source>
        <translation>Mittlere Leistung des Plans</translation>
    </message>
    <message>
        <source>Other tasks: %L1</source>
        <translation>Andere Tasks: %L1</translation>
    </message>
    <message>
        <source>Most load, %1</source>
        <translation>Höchstlast, %1</translation>
    </message>
    <message>
        <source>Load (%)</source>
        <translation>Last (%)</translation>
    </message>
    <message>
        <source>A dot marks what was pinned.</source>
        <translation>Ein Punkt markiert, was gebunden wurde.</translation>
    </message>
    <message>
        <source>Mean power %1</source>
        <translation>Mittlere Leistung %1</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Mittlere Leistung</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlanPage</name>
    <message>
        <source>Plan</source>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>The core of each periodic task, and the frequency of each clock</source>
        <translation>Der Kern jedes periodischen Tasks und die Frequenz jedes Takts</translation>
    </message>
    <message>
        <source>Drag a task to another core, or click a frequency, to pin it. The rest is solved again.</source>
        <translation>Ziehen Sie einen Task auf einen Kern, oder klicken Sie auf eine Frequenz, um sie zu binden. Der Rest wird neu gelöst.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlanSurface</name>
    <message>
        <source>Pin</source>
        <translation>Binden</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>It has no run time there</source>
        <translation>Er hat dort keine Laufzeit</translation>
    </message>
    <message>
        <source>Re&amp;lease All Pins</source>
        <translation>Alle Bindungen &amp;lösen</translation>
    </message>
    <message>
        <source>Page Up and Page Down select a task, and Up and Down pin it to another core. The context menu has the frequencies.</source>
        <translation>Bild auf und Bild ab wählen einen Task, Auf und Ab binden ihn an einen anderen Kern. Das Kontextmenü enthält die Frequenzen.</translation>
    </message>
    <message>
        <source>Let the solver choose every core and frequency again</source>
        <translation>Jeden Kern und jede Frequenz wieder automatisch wählen lassen</translation>
    </message>
    <message>
        <source>Release Pins</source>
        <translation>Bindungen lösen</translation>
    </message>
    <message>
        <source>Pin Frequency</source>
        <translation>Frequenz binden</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>&amp;Frequency</source>
        <translation>&amp;Frequenz</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlayPage</name>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Play or pause the schedule (Ctrl+Space)</source>
        <translation>Den Plan abspielen oder anhalten (Strg+Leertaste)</translation>
    </message>
    <message>
        <source>Watch the schedule run: work drains, and energy adds up</source>
        <translation>Dem Plan zusehen: Die Arbeit schwindet, die Energie wächst</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to move through time</source>
        <translation>Ziehen oder Pfeiltasten bewegen durch die Zeit</translation>
    </message>
    <message>
        <source>A routing has no time, so there is nothing to play. Try Step through.</source>
        <translation>Beim Routing gibt es keine Zeit, also nichts abzuspielen. Versuchen Sie „Schrittweise“.</translation>
    </message>
    <message>
        <source>There is no schedule to play yet.</source>
        <translation>Es gibt noch keinen Plan zum Abspielen.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>This moment</source>
        <translation>Dieser Moment</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Playback</name>
    <message>
        <source>Time %1  ·  work left %2  ·  energy %3 of %4</source>
        <translation>Zeit %1  ·  Restarbeit %2  ·  Energie %3 von %4</translation>
    </message>
    <message>
        <source>Time %1  ·  work left %2  ·  running energy %3 of %4</source>
        <translation>Zeit %1  ·  übrige Arbeit %2  ·  Betriebsenergie %3 von %4</translation>
    </message>
    <message>
        <source>Time %1  ·  work left %2  ·  ideal energy %3 of %4</source>
        <translation>Zeit %1  ·  übrige Arbeit %2  ·  ideale Energie %3 von %4</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PowerChart</name>
    <message>
        <source>Power of each processor against its speed</source>
        <translation>Leistung jedes Prozessors über seinem Tempo</translation>
    </message>
    <message>
        <source>There is no curve until the problems of the processors are mended.</source>
        <translation>Es gibt keine Kurve, bis die Probleme der Prozessoren behoben sind.</translation>
    </message>
    <message>
        <source>There are no processors.</source>
        <translation>Es gibt keine Prozessoren.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Speed %1, power %2</source>
        <translation>Tempo %1, Leistung %2</translation>
    </message>
    <message>
        <source>A unit of work costs %1</source>
        <translation>Eine Einheit Arbeit kostet %1</translation>
    </message>
    <message>
        <source>Never worth using: other levels reach this mean speed with %1</source>
        <translation>Lohnt nie: Andere Stufen erreichen dieses mittlere Tempo mit %1</translation>
    </message>
    <message>
        <source>The critical speed: at no other does work cost less</source>
        <translation>Das kritische Tempo: Bei keinem anderen kostet Arbeit weniger</translation>
    </message>
    <message>
        <source>Time at this speed: %1</source>
        <translation>Zeit bei diesem Tempo: %1</translation>
    </message>
    <message>
        <source>%1 at speed %2: %3</source>
        <translation>%1 bei Tempo %2: %3</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Prozessoren</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Hülle</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Critical speed</source>
        <translation>Kritisches Tempo</translation>
    </message>
    <message>
        <source>Run, then stop</source>
        <translation>Laufen, dann Pause</translation>
    </message>
    <message>
        <source>Never worth using</source>
        <translation>Lohnt nie</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchsttempo</translation>
    </message>
    <message>
        <source>A curve for each of %L1 power laws.</source>
        <translation>Eine Kurve für jedes von %L1 Leistungsgesetzen.</translation>
    </message>
    <message>
        <source>A few pieces run faster than the axis reaches.</source>
        <translation>Einige Stücke laufen schneller, als die Achse reicht.</translation>
    </message>
    <message>
        <source>Only a plan may need it, since a timetable mixes other levels</source>
        <translation>Nur ein Plan kann sie brauchen, da ein Fahrplan andere Stufen mischt</translation>
    </message>
    <message>
        <source>Only for a plan</source>
        <translation>Nur für einen Plan</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PowerPage</name>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>What each processor draws at each speed, and how long it runs there</source>
        <translation>Was jeder Prozessor bei jedem Tempo aufnimmt und wie lange er dort läuft</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Prozessoren</translation>
    </message>
    <message>
        <source>Show all curves, or one on axes of its own</source>
        <translation>Alle Kurven zeigen, oder eine auf eigenen Achsen</translation>
    </message>
    <message>
        <source>On the curve of the selected processor, or else on the first (N)</source>
        <translation>Auf der Kurve des ausgewählten Prozessors, sonst auf der ersten (N)</translation>
    </message>
    <message>
        <source>A network has no processors. Hover over an edge to see its law.</source>
        <translation>Ein Netz hat keine Prozessoren. Zeigen Sie auf eine Kante, um ihr Gesetz zu sehen.</translation>
    </message>
    <message>
        <source>All processors</source>
        <translation>Alle Prozessoren</translation>
    </message>
    <message>
        <source>Turn into Levels</source>
        <translation>In Stufen umwandeln</translation>
    </message>
    <message>
        <source>Drag a level, or click it to type its numbers.</source>
        <translation>Ziehen Sie eine Stufe, oder klicken Sie darauf, um ihre Zahlen einzugeben.</translation>
    </message>
    <message>
        <source>Power and speeds</source>
        <translation>Leistung und Tempi</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PowerSurface</name>
    <message>
        <source>Move Level</source>
        <translation>Stufe verschieben</translation>
    </message>
    <message>
        <source>Speed %1, power %2</source>
        <translation>Tempo %1, Leistung %2</translation>
    </message>
    <message>
        <source>Add &amp;Level</source>
        <translation>S&amp;tufe hinzufügen</translation>
    </message>
    <message>
        <source>Page Up and Page Down select a level, the arrow keys move it, and N adds one.</source>
        <translation>Bild auf und Bild ab wählen eine Stufe, die Pfeiltasten verschieben sie, und N fügt eine hinzu.</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Stufe hinzufügen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Presentation</name>
    <message>
        <source>&amp;Presentation Mode</source>
        <translation>&amp;Präsentation</translation>
    </message>
    <message>
        <source>Full screen and large type; the arrow keys go through the steps, Escape ends it</source>
        <translation>Vollbild und große Schrift; die Pfeiltasten führen durch die Schritte, Esc beendet</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>No problems. This instance can be solved.</source>
        <translation>Keine Probleme. Diese Instanz ist lösbar.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 problems. Click one to see its cause.</source>
        <translation>Dies sind die ersten %1 von %2 Problemen. Ein Klick zeigt die Ursache.</translation>
    </message>
    <message>
        <source>No solution exists. Click a problem to see its cause.</source>
        <translation>Es gibt keine Lösung. Ein Klick auf ein Problem zeigt die Ursache.</translation>
    </message>
    <message>
        <source>Click a problem to see its cause.</source>
        <translation>Ein Klick auf ein Problem zeigt die Ursache.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProblemStatement</name>
    <message>
        <source>%1: each demand takes one path from its source to its target. A demand with a count stands for so many, which may take different paths.</source>
        <translation>%1: Jeder Bedarf nimmt einen Weg von seiner Quelle zu seinem Ziel. Ein Bedarf mit einer Anzahl steht für so viele, die verschiedene Wege nehmen dürfen.</translation>
    </message>
    <message>
        <source>An edge can be used only in its direction.</source>
        <translation>Eine Kante lässt sich nur in ihrer Richtung benutzen.</translation>
    </message>
    <message>
        <source>An edge can be used in both directions, which add up.</source>
        <translation>Eine Kante lässt sich in beiden Richtungen benutzen; beide zählen zusammen.</translation>
    </message>
    <message>
        <source>Its energy depends on the number k of demands that use it, as the table says. The energy of a routing is the sum over all edges.</source>
        <translation>Ihre Energie hängt von der Zahl k der Bedarfe ab, die sie benutzen, wie es die Tabelle angibt. Die Energie eines Routings ist die Summe über alle Kanten.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>All work must be done between release and deadline, and a processor runs one job at a time.</source>
        <translation>Alle Arbeit muss zwischen Freigabe und Frist geschehen, und ein Prozessor bearbeitet nur einen Job zugleich.</translation>
    </message>
    <message>
        <source>Find a routing with the least energy. Mark its paths, and work out its energy.</source>
        <translation>Finden Sie ein Routing mit der geringsten Energie. Zeichnen Sie seine Wege ein, und berechnen Sie seine Energie.</translation>
    </message>
    <message>
        <source>Find a schedule with the least energy. Draw it, and work out its energy.</source>
        <translation>Finden Sie einen Plan mit der geringsten Energie. Zeichnen Sie ihn, und berechnen Sie seine Energie.</translation>
    </message>
    <message>
        <source>Draw the schedule of the online rule %1, and work out its energy. The rule learns of a job at its release, and runs the unfinished job with the earliest deadline.</source>
        <translation>Zeichnen Sie den Plan der Online-Regel %1, und berechnen Sie seine Energie. Die Regel erfährt von einem Job bei seiner Freigabe und bearbeitet den unfertigen Job mit der frühesten Frist.</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Speed s</source>
        <translation>Tempo s</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operation</translation>
    </message>
    <message>
        <source>On processor</source>
        <translation>Auf Prozessor</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Frist</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>no operations</source>
        <translation>keine Operationen</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Zwischen</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Energy for k demands</source>
        <translation>Energie für k Bedarfe</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>a job may pause and go on on another processor, but never runs on two at once.</source>
        <translation>Ein Job darf pausieren und auf einem anderen Prozessor weiterlaufen, läuft aber nie auf zweien zugleich.</translation>
    </message>
    <message>
        <source>Where its work differs by processor, it is done when its shares add up to 1. A share is the work done on a processor over the job&apos;s work there.</source>
        <translation>Hängt seine Arbeit vom Prozessor ab, so ist er fertig, wenn seine Anteile zusammen 1 ergeben. Ein Anteil ist die auf einem Prozessor getane Arbeit, geteilt durch die Arbeit des Jobs dort.</translation>
    </message>
    <message>
        <source>once started, a job runs to its end on one processor, without a pause.</source>
        <translation>Einmal begonnen, läuft ein Job auf einem Prozessor ohne Pause bis zum Ende.</translation>
    </message>
    <message>
        <source>the operations of a job run in order, each on its own processor. An operation may pause, and the next one starts only when it is complete.</source>
        <translation>Die Operationen eines Jobs laufen der Reihe nach, jede auf ihrem Prozessor. Eine Operation darf pausieren, und die nächste beginnt erst, wenn sie fertig ist.</translation>
    </message>
    <message>
        <source>a job may pause, but stays on one processor.</source>
        <translation>Ein Job darf pausieren, bleibt aber auf einem Prozessor.</translation>
    </message>
    <message>
        <source>At speed s a processor does s units of work in a unit of time, and draws the power in the table. It can change its speed at any moment, and draws nothing while it is idle.</source>
        <translation>Bei Tempo s erledigt ein Prozessor s Einheiten Arbeit je Zeiteinheit und braucht die Leistung aus der Tabelle. Er kann sein Tempo jederzeit ändern und braucht nichts, solange er ruht.</translation>
    </message>
    <message>
        <source>Where speeds are listed, it has no others.</source>
        <translation>Wo Tempi aufgezählt sind, hat er keine anderen.</translation>
    </message>
    <message>
        <source>Energy is power times time, added up over all processors.</source>
        <translation>Energie ist Leistung mal Zeit, summiert über alle Prozessoren.</translation>
    </message>
    <message>
        <source>Its speed is the sum of %1 over the jobs whose windows are open.</source>
        <translation>Ihr Tempo ist die Summe von %1 über die Jobs, deren Fenster offen sind.</translation>
    </message>
    <message>
        <source>work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>deadline − release</source>
        <translation>Frist − Freigabe</translation>
    </message>
    <message>
        <source>At each release it finds the cheapest schedule for the work that is known and left, and follows it until the next.</source>
        <translation>Bei jeder Freigabe sucht sie den sparsamsten Plan für die bekannte restliche Arbeit und folgt ihm bis zur nächsten.</translation>
    </message>
    <message>
        <source>At time t its speed is the largest %1, where W(u) is the work of the jobs that have arrived and whose windows lie between t − (e − 1)·u and t + u. It is idle while no work waits. The solution follows this in small steps, and so costs a little more.</source>
        <translation>Zur Zeit t ist ihr Tempo das größte %1, wobei W(u) die Arbeit der freigegebenen Jobs ist, deren Fenster zwischen t − (e − 1)·u und t + u liegen. Wartet keine Arbeit, so ruht sie. Die Lösung folgt dem in kleinen Schritten und kostet daher etwas mehr.</translation>
    </message>
    <message>
        <source>Take that speed as a mean, and reach it in the cheapest way.</source>
        <translation>Nehmen Sie dieses Tempo als Mittel, und erreichen Sie es auf die sparsamste Weise.</translation>
    </message>
    <message>
        <source>all %L1</source>
        <translation>alle %L1</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>jeder andere</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>verboten</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Those of %1 that run at the same moment run at the same speed.</source>
        <translation>Diejenigen von %1, die im selben Moment laufen, haben dasselbe Tempo.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProcessorButton</name>
    <message>
        <source>Remove Processor</source>
        <translation>Prozessor entfernen</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Set &amp;Exponent</source>
        <translation>E&amp;xponent festlegen</translation>
    </message>
    <message>
        <source>Set &amp;Coefficient</source>
        <translation>&amp;Koeffizient festlegen</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Processor %1, power %2</source>
        <translation>Prozessor %1, Leistung %2</translation>
    </message>
    <message>
        <source>Space picks it, Return edits its law, F2 renames it, Delete removes it.</source>
        <translation>Die Leertaste wählt ihn, Eingabe bearbeitet sein Gesetz, F2 benennt ihn um, Entf entfernt ihn.</translation>
    </message>
    <message>
        <source>%1: click to draw on it, double-click to rename it, click its law to edit that</source>
        <translation>%1: Klick, um darauf zu zeichnen; Doppelklick zum Umbenennen; Klick auf das Gesetz, um es zu bearbeiten</translation>
    </message>
    <message>
        <source>Edit the &amp;Levels</source>
        <translation>&amp;Stufen bearbeiten</translation>
    </message>
    <message>
        <source>Set &amp;Static Power</source>
        <translation>&amp;Statische Leistung festlegen</translation>
    </message>
    <message>
        <source>Set &amp;Top Speed</source>
        <translation>&amp;Höchsttempo festlegen</translation>
    </message>
    <message>
        <source>%1: these cores share a clock. Click to see each</source>
        <translation>%1: Diese Kerne teilen einen Takt. Ein Klick zeigt jeden</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProcessorStrip</name>
    <message>
        <source>Pick one of the other processors</source>
        <translation>Einen der übrigen Prozessoren wählen</translation>
    </message>
    <message>
        <source>Add a processor</source>
        <translation>Einen Prozessor hinzufügen</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Prozessoren</translation>
    </message>
    <message>
        <source>In turn</source>
        <translation>Reihum</translation>
    </message>
    <message>
        <source>All processors</source>
        <translation>Alle Prozessoren</translation>
    </message>
    <message>
        <source>Each new operation goes to the next processor (0)</source>
        <translation>Jede neue Operation kommt auf den nächsten Prozessor (0)</translation>
    </message>
    <message>
        <source>Show and edit what holds on every processor (0)</source>
        <translation>Zeigen und ändern, was auf jedem Prozessor gilt (0)</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 mehr…</translation>
    </message>
    <message>
        <source>Add Processor</source>
        <translation>Prozessor hinzufügen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProgramWriter</name>
    <message>
        <source>min %1</source>
        <translation>min %1</translation>
    </message>
    <message>
        <source>%1: no solution within the top speeds was found</source>
        <translation>%1: Keine Lösung innerhalb der Höchsttempi gefunden</translation>
    </message>
    <message>
        <source>%1: its schedule costs %2</source>
        <translation>%1: Sein Plan kostet %2</translation>
    </message>
    <message>
        <source>%1: value %2</source>
        <translation>%1: Wert %2</translation>
    </message>
    <message>
        <source>One processor, solved exactly by YDS</source>
        <translation>Ein Prozessor, von YDS exakt gelöst</translation>
    </message>
    <message>
        <source>The energy: time × power at the speed work/time. Job j has work w and runs for time p.</source>
        <translation>Die Energie: Zeit × Leistung beim Tempo Arbeit/Zeit. Job j hat die Arbeit w und läuft die Zeit p.</translation>
    </message>
    <message>
        <source>Its time t lies in the intervals k of its window.</source>
        <translation>Seine Zeit t liegt in den Intervallen k seines Fensters.</translation>
    </message>
    <message>
        <source>No interval is overbooked. There is nothing to choose, so all draws agree.</source>
        <translation>Kein Intervall ist überbucht. Es gibt nichts zu wählen, also sind alle Ziehungen gleich.</translation>
    </message>
    <message>
        <source>Its time t lies in the intervals k of its window, which is cut at all releases and deadlines.</source>
        <translation>Seine Zeit t liegt in den Intervallen k seines Fensters, das an allen Freigaben und Fristen geteilt ist.</translation>
    </message>
    <message>
        <source>The relaxation on stretches</source>
        <translation>Die Relaxierung auf Abschnitten</translation>
    </message>
    <message>
        <source>The relaxation</source>
        <translation>Die Relaxierung</translation>
    </message>
    <message>
        <source>The energy if nothing collided: time × power at the speed work/time. Job j, with work w, has the chance y of stretch i, and the expected time p there.</source>
        <translation>Die Energie, wenn nichts kollidierte: Zeit × Leistung beim Tempo Arbeit/Zeit. Job j mit Arbeit w hat die Chance y auf Abschnitt i und dort die erwartete Zeit p.</translation>
    </message>
    <message>
        <source>The energy if nothing collided: time × power at the speed work/time. Job j, with work w, has the chance y of processor i, and the expected time p there.</source>
        <translation>Die Energie, wenn nichts kollidierte: Zeit × Leistung beim Tempo Arbeit/Zeit. Job j mit Arbeit w hat die Chance y auf Prozessor i und dort die erwartete Zeit p.</translation>
    </message>
    <message>
        <source>Each job&apos;s chances add up to 1.</source>
        <translation>Die Chancen jedes Jobs ergeben zusammen 1.</translation>
    </message>
    <message>
        <source>If drawn, a job takes at most the length |k| of an interval.</source>
        <translation>Wird er gezogen, nimmt ein Job höchstens die Länge |k| eines Intervalls.</translation>
    </message>
    <message>
        <source>No interval is overbooked on average. In a draw it can be.</source>
        <translation>Im Mittel ist kein Intervall überbucht. In einer Ziehung kann es das sein.</translation>
    </message>
    <message>
        <source>Its solution here gives equal chances to %1 whole schedules, whose mean energy is proven to be within epsilon of the least.</source>
        <translation>Die Lösung gibt hier %1 ganzen Plänen gleiche Chancen; ihre mittlere Energie liegt bewiesen bis auf Epsilon am Minimum.</translation>
    </message>
    <message>
        <source>A stretch is a processor&apos;s time between two cuts. No job may cross a cut, so the value can lie above the optimum.</source>
        <translation>Ein Abschnitt ist die Zeit eines Prozessors zwischen zwei Schnitten. Kein Job darf einen Schnitt überqueren, daher kann der Wert über dem Optimum liegen.</translation>
    </message>
    <message>
        <source>The program with migration</source>
        <translation>Das Programm mit Migration</translation>
    </message>
    <message>
        <source>The energy: time × power at the speed work/time. Job j does the share y of its work w on processor i, in the time p.</source>
        <translation>Die Energie: Zeit × Leistung beim Tempo Arbeit/Zeit. Job j erledigt den Anteil y seiner Arbeit w auf Prozessor i, in der Zeit p.</translation>
    </message>
    <message>
        <source>Each job gets done.</source>
        <translation>Jeder Job wird fertig.</translation>
    </message>
    <message>
        <source>A job runs on one processor at a time.</source>
        <translation>Ein Job läuft nur auf einem Prozessor zugleich.</translation>
    </message>
    <message>
        <source>A processor runs one job at a time.</source>
        <translation>Ein Prozessor bearbeitet nur einen Job zugleich.</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program</source>
        <translation>Das lineare Programm des Artikels</translation>
    </message>
    <message>
        <source>The energy: time × power. A configuration c matches jobs to processors i and gives each a speed s. It runs for the time x in interval k.</source>
        <translation>Die Energie: Zeit × Leistung. Eine Konfiguration c ordnet Jobs den Prozessoren i zu und gibt jedem ein Tempo s. Sie läuft die Zeit x im Intervall k.</translation>
    </message>
    <message>
        <source>The configurations fit in their interval.</source>
        <translation>Die Konfigurationen passen in ihr Intervall.</translation>
    </message>
    <message>
        <source>Each job j gets done. Its speed s and work w are those on the processor that c gives it.</source>
        <translation>Jeder Job j wird fertig. Tempo s und Arbeit w sind die auf dem Prozessor, den c ihm gibt.</translation>
    </message>
    <message>
        <source>The energy if nothing collided. Job j, with work w, has the chance y of running on processor i for q slots of length l.</source>
        <translation>Die Energie, wenn nichts kollidierte. Job j mit Arbeit w hat die Chance y, auf Prozessor i für q Slots der Länge l zu laufen.</translation>
    </message>
    <message>
        <source>It then takes q slots; z is the chance that slot t is among them.</source>
        <translation>Er nimmt dann q Slots; z ist die Chance, dass Slot t dazugehört.</translation>
    </message>
    <message>
        <source>It takes no slot twice.</source>
        <translation>Er nimmt keinen Slot doppelt.</translation>
    </message>
    <message>
        <source>For each moment of a processor, over the slots that cover it: it is not overbooked on average. In a draw it can be.</source>
        <translation>Für jeden Moment eines Prozessors, über die Slots, die ihn enthalten: Im Mittel ist er nicht überbucht. In einer Ziehung kann er es sein.</translation>
    </message>
    <message>
        <source>The energy if nothing collided. Job j, with work w, has the chance x of configuration c: neighbouring slots in one stretch, of total length p.</source>
        <translation>Die Energie, wenn nichts kollidierte. Job j mit Arbeit w hat die Chance x auf Konfiguration c: benachbarte Slots eines Abschnitts mit der Gesamtlänge p.</translation>
    </message>
    <message>
        <source>For each moment of a processor, over the configurations that cover it: it is not overbooked on average. In a draw it can be.</source>
        <translation>Für jeden Moment eines Prozessors, über die Konfigurationen, die ihn enthalten: Im Mittel ist er nicht überbucht. In einer Ziehung kann er es sein.</translation>
    </message>
    <message>
        <source>The configuration LP</source>
        <translation>Das Konfigurations-LP</translation>
    </message>
    <message>
        <source>The energy if nothing collided. Job j has the chance x of configuration c, which gives its operations, in order, their own cells of a grid of time.</source>
        <translation>Die Energie, wenn nichts kollidierte. Job j hat die Chance x auf Konfiguration c, die seinen Operationen der Reihe nach eigene Zellen eines Zeitgitters gibt.</translation>
    </message>
    <message>
        <source>Time × power: c does the work w in the time t in cell k of processor i.</source>
        <translation>Zeit × Leistung: c erledigt die Arbeit w in der Zeit t in Zelle k von Prozessor i.</translation>
    </message>
    <message>
        <source>No cell is overbooked on average. In a draw it can be.</source>
        <translation>Im Mittel ist keine Zelle überbucht. In einer Ziehung kann sie es sein.</translation>
    </message>
    <message>
        <source>The grid leaves out some schedules, so the value can lie above the optimum.</source>
        <translation>Das Gitter lässt manche Pläne aus, daher kann der Wert über dem Optimum liegen.</translation>
    </message>
    <message>
        <source>It was solved approximately, by adjusting prices. The grid leaves out some schedules too, so the value can lie above the optimum.</source>
        <translation>Es wurde näherungsweise gelöst, durch Anpassen von Preisen. Auch lässt das Gitter manche Pläne aus, daher kann der Wert über dem Optimum liegen.</translation>
    </message>
    <message>
        <source>The energy of all edges e at their expected loads x.</source>
        <translation>Die Energie aller Kanten e bei ihren erwarteten Lasten x.</translation>
    </message>
    <message>
        <source>What k demands of bandwidth b cost on an edge. Between whole loads, f is a straight line.</source>
        <translation>Was k Bedarfe der Bandbreite b auf einer Kante kosten. Zwischen ganzen Lasten ist f eine Gerade.</translation>
    </message>
    <message>
        <source>Over the paths p through e: each of the n copies of demand d has the chance y of path p.</source>
        <translation>Über die Wege p durch e: Jede der n Kopien von Bedarf d hat die Chance y auf Weg p.</translation>
    </message>
    <message>
        <source>Each demand&apos;s chances add up to 1.</source>
        <translation>Die Chancen jedes Bedarfs ergeben zusammen 1.</translation>
    </message>
    <message>
        <source>The paper&apos;s program</source>
        <translation>Das Programm des Artikels</translation>
    </message>
    <message>
        <source>The energy of all edges e at their expected loads x, for demands of bandwidth b. Below a load of 1 it is a straight line.</source>
        <translation>Die Energie aller Kanten e bei ihren erwarteten Lasten x, für Bedarfe der Bandbreite b. Unter der Last 1 ist sie eine Gerade.</translation>
    </message>
    <message>
        <source>Over the directions a of e: y is the flow of demand d there.</source>
        <translation>Über die Richtungen a von e: y ist dort der Fluss von Bedarf d.</translation>
    </message>
    <message>
        <source>What leaves node v, less what enters: the demand&apos;s count at its source, minus that at its target, and otherwise 0.</source>
        <translation>Was Knoten v verlässt, abzüglich dessen, was ankommt: die Anzahl des Bedarfs an seiner Quelle, ihr Negatives an seinem Ziel, sonst 0.</translation>
    </message>
    <message>
        <source>The power of processor i at speed s.</source>
        <translation>Die Leistung von Prozessor i bei Tempo s.</translation>
    </message>
    <message>
        <source>A processor&apos;s power at speed s.</source>
        <translation>Die Leistung eines Prozessors bei Tempo s.</translation>
    </message>
    <message>
        <source>The power at speed s of: %1</source>
        <translation>Die Leistung bei Tempo s von: %1</translation>
    </message>
    <message>
        <source>Here f(s) is the least mean power at the mean speed s: a processor may mix two levels, or run faster and then stand still. It cannot exceed its top speed.</source>
        <translation>Hier ist f(s) die geringste mittlere Leistung beim mittleren Tempo s: Ein Prozessor darf zwei Stufen mischen, oder schneller laufen und dann ruhen. Sein Höchsttempo kann er nicht überschreiten.</translation>
    </message>
    <message>
        <source>Slots in a window: %L1</source>
        <translation>Slots je Fenster: %L1</translation>
    </message>
    <message>
        <source>Cells in use: %L1</source>
        <translation>Benutzte Zellen: %L1</translation>
    </message>
    <message>
        <source>Intervals of all processors: %L1</source>
        <translation>Intervalle aller Prozessoren: %L1</translation>
    </message>
    <message>
        <source>Chances above 0: %L1</source>
        <translation>Chancen über 0: %L1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ReadyGoal</name>
    <message>
        <source>Save energy</source>
        <translation>Energie sparen</translation>
    </message>
    <message>
        <source>Save at least %1 of the energy (now %2)</source>
        <translation>Mindestens %1 der Energie sparen (jetzt %2)</translation>
    </message>
    <message>
        <source>Come near the solver by hand</source>
        <translation>Von Hand an den Löser herankommen</translation>
    </message>
    <message>
        <source>Under **Beat the solver**, stay within %1 of the solver (now %2 above)</source>
        <translation>Unter **Duell** höchstens %1 über dem Löser bleiben (jetzt %2 darüber)</translation>
    </message>
    <message>
        <source>Make migration worthless</source>
        <translation>Migration wertlos machen</translation>
    </message>
    <message>
        <source>Migration saves at most %1 (now %2)</source>
        <translation>Migration spart höchstens %1 (jetzt %2)</translation>
    </message>
    <message>
        <source>Make preemption worthless</source>
        <translation>Unterbrechung wertlos machen</translation>
    </message>
    <message>
        <source>Preemption saves at most %1 (now %2)</source>
        <translation>Unterbrechung spart höchstens %1 (jetzt %2)</translation>
    </message>
    <message>
        <source>Be the adversary of OA</source>
        <translation>Der Gegner von OA sein</translation>
    </message>
    <message>
        <source>OA needs at least %1 more than the optimum (now %2)</source>
        <translation>OA braucht mindestens %1 mehr als das Optimum (jetzt %2)</translation>
    </message>
    <message>
        <source>Go through all steps</source>
        <translation>Alle Schritte durchgehen</translation>
    </message>
    <message>
        <source>Go to the last step under **Step through**</source>
        <translation>Unter **Schrittweise** bis zum letzten Schritt gehen</translation>
    </message>
    <message>
        <source>Play the schedule</source>
        <translation>Den Plan abspielen</translation>
    </message>
    <message>
        <source>Under **Play**, run the schedule to its end</source>
        <translation>Unter **Abspielen** den Plan bis zum Ende laufen lassen</translation>
    </message>
    <message>
        <source>No demand is dropped</source>
        <translation>Kein Bedarf entfällt</translation>
    </message>
    <message>
        <source>No job and no work is dropped</source>
        <translation>Kein Job und keine Arbeit entfällt</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Recording</name>
    <message>
        <source>A solution file does not hold the steps that led to it.</source>
        <translation>Eine Lösungsdatei enthält nicht die Schritte, die zu ihr führten.</translation>
    </message>
    <message>
        <source>Solving ended before the algorithm had made its first step.</source>
        <translation>Das Lösen endete vor dem ersten Schritt des Algorithmus.</translation>
    </message>
    <message>
        <source>This algorithm has nothing to do on this instance.</source>
        <translation>Dieser Algorithmus hat bei dieser Instanz nichts zu tun.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::RecoveryOffer</name>
    <message>
        <source>No recovery copy can be kept, so save often (%1).</source>
        <translation>Es lässt sich keine Sicherungskopie anlegen, speichern Sie also oft (%1).</translation>
    </message>
    <message>
        <source>Rubato ended before your work was saved. There is a copy from %1.</source>
        <translation>Rubato endete, bevor Ihre Arbeit gespeichert war. Es gibt eine Kopie vom %1.</translation>
    </message>
    <message>
        <source>Rubato ended before “%1” was saved. There is a copy from %2.</source>
        <translation>Rubato endete, bevor „%1“ gespeichert war. Es gibt eine Kopie vom %2.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>The copy “%1” could not be restored.</source>
        <translation>Die Kopie „%1“ konnte nicht wiederhergestellt werden.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Rendering</name>
    <message>
        <source>there is not enough memory for an image of this size</source>
        <translation>der Speicher reicht für ein Bild dieser Größe nicht</translation>
    </message>
    <message>
        <source>an image needs a thread, and none could be started: %1</source>
        <translation>ein Bild braucht einen Thread, und es ließ sich keiner starten: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ResultFile</name>
    <message>
        <source>it has been changed since it was saved</source>
        <translation>es wurde seit dem Speichern verändert</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ResultPanel</name>
    <message>
        <source>Show the Cause</source>
        <translation>Ursache zeigen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Power added up over time and processors, or the cost of all edges</source>
        <translation>Die Leistung, summiert über Zeit und Prozessoren, oder die Kosten aller Kanten</translation>
    </message>
    <message>
        <source>Every answer comes with prices that prove how much better any other could be</source>
        <translation>Zu jeder Antwort gehören Preise, die beweisen, wie viel besser eine andere höchstens sein kann</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>No solution can use less energy than this</source>
        <translation>Keine Lösung braucht weniger Energie</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxierung</translation>
    </message>
    <message>
        <source>The energy if choices could be made in fractions</source>
        <translation>Die Energie, wenn man sich auch anteilig entscheiden dürfte</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Rechenzeit</translation>
    </message>
    <message>
        <source>How long solving took</source>
        <translation>Wie lange das Lösen dauerte</translation>
    </message>
    <message>
        <source>Further problems: %L1</source>
        <translation>Weitere Probleme: %L1</translation>
    </message>
    <message>
        <source>Looking for a first solution</source>
        <translation>Suche nach einer ersten Lösung</translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation>Noch nicht gelöst</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Keine Lösung</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Bound by search</source>
        <translation>Schranke der Suche</translation>
    </message>
    <message>
        <source>A search found that no solution uses less energy. Prices alone prove %1</source>
        <translation>Eine Suche hat ergeben, dass keine Lösung weniger Energie braucht. Preise allein beweisen %1</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>Too slow</source>
        <translation>Zu langsam</translation>
    </message>
    <message>
        <source>Proven impossible</source>
        <translation>Bewiesen unmöglich</translation>
    </message>
    <message>
        <source>Not proven impossible</source>
        <translation>Vielleicht möglich</translation>
    </message>
    <message>
        <source>Faults of the solution</source>
        <translation>Fehler der Lösung</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>Faults: %L1. Click one to see its cause.</source>
        <translation>Fehler: %L1. Ein Klick zeigt die Ursache.</translation>
    </message>
    <message>
        <source>Valid, but it comes without a lower bound</source>
        <translation>Gültig, aber ohne untere Schranke</translation>
    </message>
    <message>
        <source>The relaxation is above the answer: %1.</source>
        <translation>Die Relaxierung liegt über der Antwort: %1.</translation>
    </message>
    <message>
        <source>The solver&apos;s energy</source>
        <translation>Energie des Lösers</translation>
    </message>
    <message>
        <source>The file&apos;s energy</source>
        <translation>Energie der Datei</translation>
    </message>
    <message>
        <source>%1, from the file</source>
        <translation>%1, aus der Datei</translation>
    </message>
    <message>
        <source>%1 by %2, not by %3</source>
        <translation>%1 mit %2, nicht mit %3</translation>
    </message>
    <message>
        <source>What the chip draws on average</source>
        <translation>Was der Chip im Mittel aufnimmt</translation>
    </message>
    <message>
        <source>Choose a chip above the drawing to get a plan for these tasks.</source>
        <translation>Wählen Sie über der Zeichnung einen Chip, um einen Belegungsplan für diese Tasks zu erhalten.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::RoundingView</name>
    <message>
        <source>Draw again</source>
        <translation>Neu ziehen</translation>
    </message>
    <message>
        <source>The program that was solved</source>
        <translation>Das gelöste Programm</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Chances</source>
        <translation>Chancen</translation>
    </message>
    <message>
        <source>Each job&apos;s or demand&apos;s chances, and how often each was drawn</source>
        <translation>Die Chancen jedes Jobs oder Bedarfs, und wie oft jede gezogen wurde</translation>
    </message>
    <message>
        <source>One draw</source>
        <translation>Eine Ziehung</translation>
    </message>
    <message>
        <source>What each job or demand drew, with the collisions marked</source>
        <translation>Was jeder Job oder Bedarf zog, mit markierten Kollisionen</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Zusammengeführt</translation>
    </message>
    <message>
        <source>That draw as a schedule: jobs that collide take turns, and run faster</source>
        <translation>Diese Ziehung als Plan: Kollidierende Jobs laufen nacheinander, und schneller</translation>
    </message>
    <message>
        <source>Make a fresh draw from the same chances. The answer stays as it is. (%1)</source>
        <translation>Mit denselben Chancen neu ziehen. Die Antwort bleibt, wie sie ist. (%1)</translation>
    </message>
    <message>
        <source>Draw %L1</source>
        <translation>Ziehung %L1</translation>
    </message>
    <message>
        <source>Fresh draw %L1</source>
        <translation>Neue Ziehung %L1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::RouteChart</name>
    <message>
        <source>Routes and the load on each edge</source>
        <translation>Wege und die Last jeder Kante</translation>
    </message>
    <message>
        <source>There are no routes yet.</source>
        <translation>Es gibt noch keine Wege.</translation>
    </message>
    <message>
        <source>Load %1, energy %2</source>
        <translation>Last %1, Energie %2</translation>
    </message>
    <message>
        <source>Carries %1</source>
        <translation>Trägt %1</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>An edge&apos;s rim darkens with its energy.</source>
        <translation>Der Rand einer Kante wird mit ihrer Energie dunkler.</translation>
    </message>
    <message>
        <source>The routes of the %L1 demands are added up on each edge.</source>
        <translation>Die Routen der %L1 Bedarfe sind auf jeder Kante zusammengezählt.</translation>
    </message>
    <message>
        <source>A dotted arrow is a demand with a fault.</source>
        <translation>Ein gepunkteter Pfeil ist ein Bedarf mit einem Fehler.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Rungs</name>
    <message>
        <source>stopped early</source>
        <translation>vorzeitig gestoppt</translation>
    </message>
    <message>
        <source>no plan found</source>
        <translation>kein Plan gefunden</translation>
    </message>
    <message>
        <source>Ideal timetable</source>
        <translation>Idealer Fahrplan</translation>
    </message>
    <message>
        <source>does not repeat</source>
        <translation>wiederholt sich nicht</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>keiner gefunden</translation>
    </message>
    <message>
        <source>Bound, any scheduler</source>
        <translation>Schranke für alle</translation>
    </message>
    <message>
        <source>Opened solution</source>
        <translation>Geöffnete Lösung</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>Opened plan</source>
        <translation>Geöffneter Plan</translation>
    </message>
    <message>
        <source>Opened timetable</source>
        <translation>Geöffneter Fahrplan</translation>
    </message>
    <message>
        <source>its units do not compare</source>
        <translation>Einheiten nicht vergleichbar</translation>
    </message>
    <message>
        <source>Linux EAS (model)</source>
        <translation>Linux EAS (Modell)</translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation>Bester Plan</translation>
    </message>
    <message>
        <source>There is neither a plan nor a timetable to compare.</source>
        <translation>Es gibt weder einen Belegungsplan noch einen Fahrplan zu vergleichen.</translation>
    </message>
    <message>
        <source>The ideal timetable switches cores off and changes level for free.</source>
        <translation>Der ideale Fahrplan schaltet Kerne kostenlos ab und wechselt kostenlos die Stufe.</translation>
    </message>
    <message>
        <source>These processors</source>
        <translation>Diese Prozessoren</translation>
    </message>
    <message>
        <source>The best plan on each chip. Work is the run time at speed 1.</source>
        <translation>Der beste Plan auf jedem Chip. Arbeit ist die Laufzeit bei Tempo 1.</translation>
    </message>
    <message>
        <source>The best plan on each chip. Work is the run time at the fastest level of %1.</source>
        <translation>Der beste Plan auf jedem Chip. Arbeit ist die Laufzeit auf der schnellsten Stufe von %1.</translation>
    </message>
    <message>
        <source>The pins are left out.</source>
        <translation>Die Bindungen bleiben außer Betracht.</translation>
    </message>
    <message>
        <source>A chip with a * lacks a kind of core for which a task has its own run time.</source>
        <translation>Einem Chip mit * fehlt eine Kernart, für die ein Task eine eigene Laufzeit hat.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Saver</name>
    <message>
        <source>“%1” has changed on disk. Save over it?</source>
        <translation>„%1“ wurde auf dem Datenträger geändert. Überschreiben?</translation>
    </message>
    <message>
        <source>What was written there since you opened it will be lost. Save As keeps both.</source>
        <translation>Was seit dem Öffnen dort geschrieben wurde, geht verloren. „Speichern unter“ bewahrt beides.</translation>
    </message>
    <message>
        <source>Save Instance</source>
        <translation>Instanz speichern</translation>
    </message>
    <message>
        <source>Rubato instances (*.rubato)</source>
        <translation>Rubato-Instanzen (*.rubato)</translation>
    </message>
    <message>
        <source>Save Solution</source>
        <translation>Lösung speichern</translation>
    </message>
    <message>
        <source>Rubato solutions (*.json)</source>
        <translation>Rubato-Lösungen (*.json)</translation>
    </message>
    <message>
        <source>Save your changes to “%1”?</source>
        <translation>Ihre Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Without saving, they will be lost.</source>
        <translation>Ohne Speichern gehen sie verloren.</translation>
    </message>
    <message>
        <source>Saved “%1”</source>
        <translation>„%1“ gespeichert</translation>
    </message>
    <message>
        <source>Save “%1” with its result?</source>
        <translation>„%1“ mit dem Ergebnis speichern?</translation>
    </message>
    <message>
        <source>It took a while to find. Without saving, it will be lost.</source>
        <translation>Es zu finden hat gedauert. Ohne Speichern geht es verloren.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SceneTables</name>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>Operation (from 0)</source>
        <translation>Operation (ab 0)</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Frist</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ScheduleChart</name>
    <message>
        <source>There is no schedule yet.</source>
        <translation>Es gibt noch keinen Plan.</translation>
    </message>
    <message>
        <source>There is no work to do, so the schedule is empty and costs nothing.</source>
        <translation>Es gibt keine Arbeit, daher ist der Plan leer und kostet nichts.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>%1, operation %2 on %3</source>
        <translation>%1, Operation %2 auf %3</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 bis %2</translation>
    </message>
    <message>
        <source>Speed %1, work %2</source>
        <translation>Tempo %1, Arbeit %2</translation>
    </message>
    <message>
        <source>Power %1, energy %2</source>
        <translation>Leistung %1, Energie %2</translation>
    </message>
    <message>
        <source>Chance %1</source>
        <translation>Chance %1</translation>
    </message>
    <message>
        <source>Energy %1</source>
        <translation>Energie %1</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>ruht</translation>
    </message>
    <message>
        <source>energy %1</source>
        <translation>Energie %1</translation>
    </message>
    <message>
        <source>A heavy outline marks a fault.</source>
        <translation>Ein dicker Umriss markiert einen Fehler.</translation>
    </message>
    <message>
        <source>Several processors share a line, which shows only when one of them is busy.</source>
        <translation>Mehrere Prozessoren teilen sich eine Linie, die nur zeigt, wann einer von ihnen arbeitet.</translation>
    </message>
    <message>
        <source>No task runs before the horizon.</source>
        <translation>Vor dem Horizont läuft kein Task.</translation>
    </message>
    <message>
        <source>%1 · load %2</source>
        <translation>%1 · Last %2</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SchedulePage</name>
    <message>
        <source>How much work each processor does per unit of time</source>
        <translation>Wie viel Arbeit jeder Prozessor je Zeiteinheit erledigt</translation>
    </message>
    <message>
        <source>The energy that each processor has used so far</source>
        <translation>Die Energie, die jeder Prozessor bisher gebraucht hat</translation>
    </message>
    <message>
        <source>What a moment of each processor is worth; these prices prove the bound</source>
        <translation>Was ein Moment jedes Prozessors wert ist; diese Preise beweisen die Schranke</translation>
    </message>
    <message>
        <source>No curve</source>
        <translation>Keine Kurve</translation>
    </message>
    <message>
        <source>Give the whole page to the Gantt chart</source>
        <translation>Die ganze Seite dem Gantt-Diagramm geben</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeile</translation>
    </message>
    <message>
        <source>Show the order of operations for all jobs at once</source>
        <translation>Die Reihenfolge der Operationen für alle Jobs zugleich zeigen</translation>
    </message>
    <message>
        <source>Height from speed</source>
        <translation>Höhe nach Tempo</translation>
    </message>
    <message>
        <source>Faster pieces get higher bars</source>
        <translation>Schnellere Stücke erhalten höhere Balken</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>Each demand is a strand of its own colour</source>
        <translation>Jeder Bedarf ist ein Strang in eigener Farbe</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Width is load, and colour is energy</source>
        <translation>Die Breite zeigt die Last, die Farbe die Energie</translation>
    </message>
    <message>
        <source>Fractional paths</source>
        <translation>Fraktionale Wege</translation>
    </message>
    <message>
        <source>The paths of the relaxation, each with its chance</source>
        <translation>Die Wege der Relaxierung, jeder mit seiner Chance</translation>
    </message>
    <message>
        <source>Energy per unit of time</source>
        <translation>Energie je Zeiteinheit</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Section</name>
    <message>
        <source>Time runs on from band to band, past any pause. Each band has its own scale.</source>
        <translation>Die Zeit läuft von Band zu Band weiter, über Pausen hinweg. Jedes Band hat seinen eigenen Maßstab.</translation>
    </message>
    <message>
        <source>At this height there is room only for the upper chart.</source>
        <translation>Bei dieser Höhe ist nur für das obere Diagramm Platz.</translation>
    </message>
    <message>
        <source>The legend has no room at this height.</source>
        <translation>Bei dieser Höhe ist kein Platz für die Legende.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SelectedEnergy</name>
    <message>
        <source>Nothing runs.</source>
        <translation>Nichts läuft.</translation>
    </message>
    <message>
        <source>Time · power, for each speed:</source>
        <translation>Zeit · Leistung, für jedes Tempo:</translation>
    </message>
    <message>
        <source>All its pieces: %1</source>
        <translation>Alle seine Stücke: %1</translation>
    </message>
    <message>
        <source>Its edges, each with all the demands on it:</source>
        <translation>Seine Kanten, jede mit allen Bedarfen darauf:</translation>
    </message>
    <message>
        <source>demands on it: k = %1</source>
        <translation>Bedarfe darauf: k = %1</translation>
    </message>
    <message>
        <source>energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Energy of the selection</source>
        <translation>Energie der Auswahl</translation>
    </message>
    <message>
        <source>Energy along %1</source>
        <translation>Energie entlang %1</translation>
    </message>
    <message>
        <source>Energy of %1, operation %2</source>
        <translation>Energie von %1, Operation %2</translation>
    </message>
    <message>
        <source>Energy of %1</source>
        <translation>Energie von %1</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>power at that level: %1</source>
        <translation>Leistung auf dieser Stufe: %1</translation>
    </message>
    <message>
        <source>time · power</source>
        <translation>Zeit · Leistung</translation>
    </message>
    <message>
        <source>%1 on %2, time %3</source>
        <translation>%1 auf %2, Zeit %3</translation>
    </message>
    <message>
        <source>Mean power of the whole plan</source>
        <translation>Mittlere Leistung des ganzen Plans</translation>
    </message>
    <message>
        <source>Running, idle and shared:</source>
        <translation>Betrieb, Leerlauf und gemeinsam:</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SelectionPanel</name>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Click a job or an operation to see its numbers here. Drag a block to reorder it, its right edge for work, or the + after the last block for one more.</source>
        <translation>Ein Klick auf einen Job oder eine Operation zeigt hier die Zahlen. Ziehen Sie einen Block, um ihn umzureihen, seinen rechten Rand für die Arbeit oder das + hinter dem letzten Block für einen weiteren.</translation>
    </message>
    <message>
        <source>Click a node, an edge or a demand to see its numbers here. Double-click empty space for a new node.</source>
        <translation>Ein Klick auf Knoten, Kante oder Bedarf zeigt hier die Zahlen. Ein Doppelklick auf freie Fläche setzt einen neuen Knoten.</translation>
    </message>
    <message>
        <source>Click a job to see its numbers here. Drag its ends for release and deadline, its top edge for work, or empty space for a new job.</source>
        <translation>Ein Klick auf einen Job zeigt hier seine Zahlen. Ziehen Sie seine Enden für Freigabe und Frist, seine Oberkante für die Arbeit oder auf freier Fläche für einen neuen Job.</translation>
    </message>
    <message>
        <source>Click a task to see its numbers here, or to pin it. Drag its right end for the deadline, its top edge for work, and a faint repetition for the period.</source>
        <translation>Klicken Sie auf einen Task, um hier seine Zahlen zu sehen oder ihn zu binden. Sein rechtes Ende zieht die Frist, die Oberkante die Arbeit und eine blasse Wiederholung die Periode.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SheetModel</name>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>The job&apos;s own value; type another to replace it</source>
        <translation>Der Wert des Jobs selbst; eine Eingabe ersetzt ihn</translation>
    </message>
    <message>
        <source>%L1 %</source>
        <translation>%L1&#xa0;%</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Sheets</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This table is cut after %L1 of its %L2 rows. A CSV file holds them all.</source>
        <translation>Diese Tabelle endet nach %L1 ihrer %L2 Zeilen. Eine CSV-Datei enthält alle.</translation>
    </message>
    <message>
        <source>The program that was solved</source>
        <translation>Das gelöste Programm</translation>
    </message>
    <message>
        <source>Too many numbers for a figure: the exercise sheet lists them.</source>
        <translation>Zu viele Zahlen für eine Abbildung: Das Aufgabenblatt nennt sie.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>This instance is not valid: %1</source>
        <translation>Diese Instanz ist ungültig: %1</translation>
    </message>
    <message>
        <source>The network</source>
        <translation>Das Netz</translation>
    </message>
    <message>
        <source>The jobs</source>
        <translation>Die Jobs</translation>
    </message>
    <message>
        <source>Energy = %1</source>
        <translation>Energie = %1</translation>
    </message>
    <message>
        <source>Your schedule</source>
        <translation>Ihr Plan</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>The routing</source>
        <translation>Das Routing</translation>
    </message>
    <message>
        <source>The schedule</source>
        <translation>Der Plan</translation>
    </message>
    <message>
        <source>Its energy</source>
        <translation>Seine Energie</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>The exercise asks for the optimum, which this method may miss. The method %1 looks for it.</source>
        <translation>Die Aufgabe fragt nach dem Optimum, das dieses Verfahren verfehlen kann. Das Verfahren „%1“ sucht es.</translation>
    </message>
    <message>
        <source>The exercise asks for a timetable, and this is a plan. Choose another variant to have its energy worked out.</source>
        <translation>Die Aufgabe verlangt einen Fahrplan, und dies ist ein Plan. Wählen Sie eine andere Variante, damit die Energie vorgerechnet wird.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ShortcutsDialog</name>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Jobs and job shops</source>
        <translation>Jobs und Job-Shops</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Netze</translation>
    </message>
    <message>
        <source>Charts and steps</source>
        <translation>Diagramme und Schritte</translation>
    </message>
    <message>
        <source>Keyboard and Mouse</source>
        <translation>Tastatur und Maus</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SidePanel</name>
    <message>
        <source>Side panels</source>
        <translation>Seitenleiste</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>The text of the lesson, and something to try</source>
        <translation>Der Text der Lektion und etwas zum Ausprobieren</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>The numbers of what is selected</source>
        <translation>Die Zahlen der Auswahl</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>The whole instance, to edit by keyboard</source>
        <translation>Die ganze Instanz, zum Bearbeiten per Tastatur</translation>
    </message>
    <message>
        <source>What keeps the instance from being solved</source>
        <translation>Was das Lösen der Instanz verhindert</translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation>Probleme (%L1)</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SolveBar</name>
    <message>
        <source>Needs a job shop: start one with File &gt; New, or open an example.</source>
        <translation>Braucht einen Job-Shop: Legen Sie mit Datei &gt; Neu einen an oder öffnen Sie ein Beispiel.</translation>
    </message>
    <message>
        <source>Needs a network: start one with File &gt; New, or open an example.</source>
        <translation>Braucht ein Netz: Legen Sie mit Datei &gt; Neu eines an oder öffnen Sie ein Beispiel.</translation>
    </message>
    <message>
        <source>Needs plain jobs: start some with File &gt; New, or open an example.</source>
        <translation>Braucht einfache Jobs: Legen Sie mit Datei &gt; Neu welche an oder öffnen Sie ein Beispiel.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Open an example that shows one idea</source>
        <translation>Ein Beispiel öffnen, das eine Idee zeigt</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Save or copy a chart as a figure</source>
        <translation>Ein Diagramm als Abbildung speichern oder kopieren</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>The rules that a solution must keep</source>
        <translation>Die Regeln, die eine Lösung einhalten muss</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>How the solution is found</source>
        <translation>Wie die Lösung gefunden wird</translation>
    </message>
    <message>
        <source>How close to the best possible is close enough: 0.01 is one percent</source>
        <translation>Wie nah am Optimum nah genug ist: 0,01 ist ein Prozent</translation>
    </message>
    <message>
        <source>Epsilon</source>
        <translation>Epsilon</translation>
    </message>
    <message>
        <source>Epsilon in steps</source>
        <translation>Epsilon in Stufen</translation>
    </message>
    <message>
        <source>More options: draws, seed, time limit</source>
        <translation>Weitere Optionen: Ziehungen, Startwert, Zeitlimit</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Weitere Optionen</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Solve again after each change, even while you drag</source>
        <translation>Nach jeder Änderung neu lösen, auch während des Ziehens</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop, and keep the best solution so far</source>
        <translation>Stoppen und die bisher beste Lösung behalten</translation>
    </message>
    <message>
        <source>Find the least energy</source>
        <translation>Die geringste Energie finden</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>Aus einer Datei</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SpeedChart</name>
    <message>
        <source>Speed of each processor over time</source>
        <translation>Tempo jedes Prozessors über der Zeit</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Energy so far</source>
        <translation>Energie bisher</translation>
    </message>
    <message>
        <source>Price of time</source>
        <translation>Zeitpreis</translation>
    </message>
    <message>
        <source>This answer is proven by prices on each job&apos;s work, so time has no price to show.</source>
        <translation>Diese Antwort wird durch Preise auf die Arbeit der Jobs bewiesen, daher hat die Zeit keinen Preis.</translation>
    </message>
    <message>
        <source>Time is free in this answer&apos;s proof: every price is 0.</source>
        <translation>Im Beweis dieser Antwort ist die Zeit kostenlos: Jeder Preis ist 0.</translation>
    </message>
    <message>
        <source>From %1 to %2, a unit of time costs %3</source>
        <translation>Von %1 bis %2 kostet eine Zeiteinheit %3</translation>
    </message>
    <message>
        <source>Energy up to time %1: %2</source>
        <translation>Energie bis zur Zeit %1: %2</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchsttempo</translation>
    </message>
    <message>
        <source>Of pieces too short to tell apart, the highest is drawn.</source>
        <translation>Von zu kurzen Stücken ist das höchste gezeichnet.</translation>
    </message>
    <message>
        <source>A lane with a top speed runs from 0 to that speed.</source>
        <translation>Eine Zeile mit Höchsttempo reicht von 0 bis zu diesem.</translation>
    </message>
    <message>
        <source>A lane runs from 0 to %1.</source>
        <translation>Eine Zeile reicht von 0 bis %1.</translation>
    </message>
    <message>
        <source>An arrowhead marks what runs off the scale.</source>
        <translation>Eine Pfeilspitze markiert, was über die Skala hinausgeht.</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Running power</source>
        <translation>Leistung im Betrieb</translation>
    </message>
    <message>
        <source>Running energy</source>
        <translation>Betriebsenergie</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Statement</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::StepFigures</name>
    <message>
        <source>%1 (Energies are in %2.)</source>
        <translation>%1 (Energien in %2.)</translation>
    </message>
    <message>
        <source>%1 to %2: %3 (densest)</source>
        <translation>%1 bis %2: %3 (am dichtesten)</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 bis %2: %3</translation>
    </message>
    <message>
        <source>Work over free time:</source>
        <translation>Arbeit durch freie Zeit:</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::StepPage</name>
    <message>
        <source>YDS</source>
        <translation>YDS</translation>
    </message>
    <message>
        <source>The densest interval first, then the densest of what is left</source>
        <translation>Erst das dichteste Intervall, dann das dichteste vom Rest</translation>
    </message>
    <message>
        <source>Online: AVR</source>
        <translation>Online: AVR</translation>
    </message>
    <message>
        <source>Each arriving job adds its average rate to the speed</source>
        <translation>Jeder eintreffende Job erhöht das Tempo um seine mittlere Rate</translation>
    </message>
    <message>
        <source>Online: OA</source>
        <translation>Online: OA</translation>
    </message>
    <message>
        <source>Each arriving job leads to a new optimal plan</source>
        <translation>Jeder eintreffende Job führt zu einem neuen optimalen Plan</translation>
    </message>
    <message>
        <source>Online: BKP</source>
        <translation>Online: BKP</translation>
    </message>
    <message>
        <source>Hurries now to be ready for work that may come</source>
        <translation>Beeilt sich jetzt, um für kommende Arbeit bereit zu sein</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>From chances to a draw, a merged schedule and a polished one</source>
        <translation>Von den Chancen über eine Ziehung zum zusammengeführten und verbesserten Plan</translation>
    </message>
    <message>
        <source>Matchings</source>
        <translation>Matchings</translation>
    </message>
    <message>
        <source>With migration: how shares of an interval become a schedule</source>
        <translation>Mit Migration: wie aus Anteilen eines Intervalls ein Plan wird</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Without preemption: time is cut into stretches</source>
        <translation>Ohne Unterbrechung: Die Zeit wird in Abschnitte geschnitten</translation>
    </message>
    <message>
        <source>Job shop rounding</source>
        <translation>Runden im Job-Shop</translation>
    </message>
    <message>
        <source>Each job draws one timetable for all its operations</source>
        <translation>Jeder Job zieht einen Zeitplan für alle seine Operationen</translation>
    </message>
    <message>
        <source>Flow into paths</source>
        <translation>Vom Fluss zu Wegen</translation>
    </message>
    <message>
        <source>A fractional flow comes apart into paths, and one is drawn</source>
        <translation>Ein fraktionaler Fluss zerfällt in Wege, und einer wird gezogen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>The step before (Alt+Left)</source>
        <translation>Der vorige Schritt (Alt+Links)</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>The next step (Alt+Right)</source>
        <translation>Der nächste Schritt (Alt+Rechts)</translation>
    </message>
    <message>
        <source>Step through</source>
        <translation>Schrittweise</translation>
    </message>
    <message>
        <source>Watch an algorithm work on this instance, one step at a time</source>
        <translation>Einem Algorithmus Schritt für Schritt bei dieser Instanz zusehen</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>The algorithm to step through</source>
        <translation>Der Algorithmus, der schrittweise gezeigt wird</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to go through the steps</source>
        <translation>Ziehen oder Pfeiltasten führen durch die Schritte</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Dieser Schritt</translation>
    </message>
    <message>
        <source>All steps of this page</source>
        <translation>Alle Schritte dieser Seite</translation>
    </message>
</context>
<context>
    <name>rubato::ui::StyleForm</name>
    <message>
        <source>Two columns</source>
        <translation>Zwei Spalten</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Eine Spalte</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Folie, 16:9</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>&amp;Legende</translation>
    </message>
    <message>
        <source>Fol&amp;d long schedules</source>
        <translation>Lange Pläne &amp;falten</translation>
    </message>
    <message>
        <source>&amp;Grey, with hatching</source>
        <translation>&amp;Grau, mit Schraffur</translation>
    </message>
    <message>
        <source>T&amp;ransparent</source>
        <translation>T&amp;ransparent</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Sizes that papers and slides use.</source>
        <translation>Größen, wie Artikel und Folien sie brauchen.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The width of the figure.</source>
        <translation>Die Breite der Abbildung.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The height of the figure. At 0 it is as high as its charts need.</source>
        <translation>Die Höhe der Abbildung. Bei 0 ist sie so hoch, wie ihre Diagramme es brauchen.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>The unit of width and height. An inch has 240 pixels.</source>
        <translation>Die Einheit von Breite und Höhe. Ein Zoll hat 240 Pixel.</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>The size of the text; lines and gaps grow with it.</source>
        <translation>Die Größe des Textes; Linien und Abstände wachsen mit.</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>Größ&amp;e</translation>
    </message>
    <message>
        <source>T&amp;ype size</source>
        <translation>S&amp;chrift</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>What I see now</source>
        <translation>Was ich jetzt sehe</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>A line above the figure.</source>
        <translation>Eine Zeile über der Abbildung.</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>Zoom or scroll in the window first, to export an excerpt.</source>
        <translation>Zoomen oder scrollen Sie zuerst im Fenster, um einen Ausschnitt zu exportieren.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Explain the colours, and say what was merged or left out.</source>
        <translation>Erklärt die Farben und sagt, was zusammengefasst oder weggelassen wurde.</translation>
    </message>
    <message>
        <source>Fold long schedules</source>
        <translation>Lange Pläne falten</translation>
    </message>
    <message>
        <source>Break time into bands, so that short pieces show.</source>
        <translation>Teilt die Zeit in Bänder, damit kurze Stücke sichtbar werden.</translation>
    </message>
    <message>
        <source>Grey, with hatching</source>
        <translation>Grau, mit Schraffur</translation>
    </message>
    <message>
        <source>For printing without colour.</source>
        <translation>Zum Drucken ohne Farbe.</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Transparenter Hintergrund</translation>
    </message>
    <message>
        <source>Let a slide&apos;s own background show through.</source>
        <translation>Lässt den Hintergrund einer Folie durchscheinen.</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>P&amp;art</source>
        <translation>&amp;Ausschnitt</translation>
    </message>
    <message>
        <source>Animation, 16:9</source>
        <translation>Animation, 16:9</translation>
    </message>
    <message>
        <source>Pages of A4</source>
        <translation>A4-Seiten</translation>
    </message>
    <message>
        <source>Pages of US Letter</source>
        <translation>US-Letter-Seiten</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SweepPage</name>
    <message>
        <source>Exponent α</source>
        <translation>Exponent α</translation>
    </message>
    <message>
        <source>Give every processor or edge each of these exponents in turn</source>
        <translation>Allen Prozessoren oder Kanten der Reihe nach diese Exponenten geben</translation>
    </message>
    <message>
        <source>Accuracy ε</source>
        <translation>Genauigkeit ε</translation>
    </message>
    <message>
        <source>Ask the solver for more and more accuracy</source>
        <translation>Vom Löser immer mehr Genauigkeit verlangen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Repeat the random draws with other luck</source>
        <translation>Die Ziehungen mit anderem Zufall wiederholen</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Bewiesene Schranke</translation>
    </message>
    <message>
        <source>Guarantee</source>
        <translation>Garantie</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>Solve again and again while the exponent or the accuracy changes</source>
        <translation>Immer wieder lösen, während sich Exponent oder Genauigkeit ändern</translation>
    </message>
    <message>
        <source>What to sweep</source>
        <translation>Was variiert wird</translation>
    </message>
    <message>
        <source>The quantity that changes from solve to solve</source>
        <translation>Die Größe, die sich von Lauf zu Lauf ändert</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Erster Wert</translation>
    </message>
    <message>
        <source>Where the sweep begins</source>
        <translation>Wo die Messreihe beginnt</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Letzter Wert</translation>
    </message>
    <message>
        <source>Where the sweep ends</source>
        <translation>Wo die Messreihe endet</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Energy over the sweep</source>
        <translation>Energie in der Messreihe</translation>
    </message>
    <message>
        <source>Ratio to the proven bound over the sweep</source>
        <translation>Verhältnis zur bewiesenen Schranke in der Messreihe</translation>
    </message>
    <message>
        <source>Ratio to the bound</source>
        <translation>Verhältnis zur Schranke</translation>
    </message>
    <message>
        <source>Sweep: energy</source>
        <translation>Messreihe: Energie</translation>
    </message>
    <message>
        <source>Sweep: ratio to the bound</source>
        <translation>Messreihe: Verhältnis zur Schranke</translation>
    </message>
    <message>
        <source>Sample mean</source>
        <translation>Stichprobenmittel</translation>
    </message>
    <message>
        <source>Guarantee × relaxation</source>
        <translation>Garantie × Relaxierung</translation>
    </message>
    <message>
        <source>Guarantee × bound</source>
        <translation>Garantie × Schranke</translation>
    </message>
    <message>
        <source>Expectation</source>
        <translation>Erwartungswert</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TableChart</name>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TaskCard</name>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>Einen Tipp zeigen</translation>
    </message>
    <message>
        <source>Well done</source>
        <translation>Gut gemacht</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probieren Sie es</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Not met yet</source>
        <translation>Noch nicht erfüllt</translation>
    </message>
    <message>
        <source>That was when you met the goals; you have changed something since.</source>
        <translation>Das galt, als Sie die Ziele erreichten; seither haben Sie etwas geändert.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Teaching</name>
    <message>
        <source>Open Lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>Lessons (*.rubato-lesson);;All files (*)</source>
        <translation>Lektionen (*.rubato-lesson);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a lesson.

%2</source>
        <translation>%1 lässt sich nicht als Lektion öffnen.

%2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TeachingPage</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Solve Again</source>
        <translation>Erneut lösen</translation>
    </message>
    <message>
        <source>Stop solving for this page, and keep what has been found</source>
        <translation>Das Lösen für diese Seite stoppen und das Gefundene behalten</translation>
    </message>
    <message>
        <source>This page was stopped early; solve it in full</source>
        <translation>Diese Seite wurde vorzeitig gestoppt; vollständig lösen</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TimeChart</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>An excerpt: the instance runs from %1 to %2.</source>
        <translation>Ein Ausschnitt: Die Instanz reicht von %1 bis %2.</translation>
    </message>
    <message>
        <source>A few windows run on beyond the axis, the last until %1.</source>
        <translation>Einige Fenster reichen über die Achse hinaus, das letzte bis %1.</translation>
    </message>
    <message>
        <source>Jobs shown: %L1 of %L2.</source>
        <translation>Gezeigte Jobs: %L1 von %L2.</translation>
    </message>
    <message>
        <source>Processors shown: %L1 of %L2.</source>
        <translation>Gezeigte Prozessoren: %L1 von %L2.</translation>
    </message>
    <message>
        <source>One row in %L1 is named.</source>
        <translation>Eine von %L1 Zeilen ist benannt.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TimelineSurface</name>
    <message>
        <source>N adds a job. Up and Down select one, Left and Right move it; with Shift they set its deadline and work, with Ctrl its release.</source>
        <translation>N fügt einen Job hinzu. Auf und Ab wählen einen aus, Links und Rechts verschieben ihn; mit Umschalt ändern sie Frist und Arbeit, mit Strg die Freigabe.</translation>
    </message>
    <message>
        <source>Drag here, from release to deadline, to draw your first job</source>
        <translation>Ziehen Sie hier von der Freigabe bis zur Frist, um Ihren ersten Job zu zeichnen</translation>
    </message>
    <message>
        <source>Drag here to draw a job</source>
        <translation>Hier ziehen, um einen Job zu zeichnen</translation>
    </message>
    <message>
        <source>Drag here to draw a job that starts on %1</source>
        <translation>Hier ziehen für einen Job, der auf %1 beginnt</translation>
    </message>
    <message>
        <source>Drag here to draw a job that runs only on %1</source>
        <translation>Hier ziehen für einen Job, der nur auf %1 läuft</translation>
    </message>
    <message>
        <source>Add &amp;Job</source>
        <translation>&amp;Job hinzufügen</translation>
    </message>
    <message>
        <source>Add &amp;Operation</source>
        <translation>&amp;Operation hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Set &amp;Work</source>
        <translation>Ar&amp;beit festlegen</translation>
    </message>
    <message>
        <source>Move Here</source>
        <translation>Hierher verlegen</translation>
    </message>
    <message>
        <source>Forbid Here</source>
        <translation>Hier verbieten</translation>
    </message>
    <message>
        <source>Allow Here</source>
        <translation>Hier erlauben</translation>
    </message>
    <message>
        <source>Run the selected operations on %1 (X)</source>
        <translation>Die ausgewählten Operationen auf %1 ausführen (X)</translation>
    </message>
    <message>
        <source>Forbid or allow the selected jobs on %1 (X)</source>
        <translation>Die ausgewählten Jobs auf %1 verbieten oder erlauben (X)</translation>
    </message>
    <message>
        <source>Add Job</source>
        <translation>Job hinzufügen</translation>
    </message>
    <message>
        <source>Add Operation</source>
        <translation>Operation hinzufügen</translation>
    </message>
    <message>
        <source>Change Processor</source>
        <translation>Prozessor wechseln</translation>
    </message>
    <message>
        <source>Forbid Processor</source>
        <translation>Prozessor verbieten</translation>
    </message>
    <message>
        <source>Allow Processor</source>
        <translation>Prozessor erlauben</translation>
    </message>
    <message>
        <source>Runs O&amp;n</source>
        <translation>Läuft au&amp;f</translation>
    </message>
    <message>
        <source>May Run O&amp;n</source>
        <translation>Darf lau&amp;fen auf</translation>
    </message>
    <message>
        <source>Reorder Operations</source>
        <translation>Operationen umreihen</translation>
    </message>
    <message>
        <source>Drag here to draw a task</source>
        <translation>Hier ziehen, um einen Task zu zeichnen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TimelineTool</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Change Release</source>
        <translation>Freigabe ändern</translation>
    </message>
    <message>
        <source>Change Deadline</source>
        <translation>Frist ändern</translation>
    </message>
    <message>
        <source>Change Work</source>
        <translation>Arbeit ändern</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>Freigabe %1</translation>
    </message>
    <message>
        <source>Deadline %1</source>
        <translation>Frist %1</translation>
    </message>
    <message>
        <source>Work %1</source>
        <translation>Arbeit %1</translation>
    </message>
    <message>
        <source>Draw Job</source>
        <translation>Job zeichnen</translation>
    </message>
    <message>
        <source>Draw Window</source>
        <translation>Fenster zeichnen</translation>
    </message>
    <message>
        <source>Reorder Operations</source>
        <translation>Operationen umreihen</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Add Operation</source>
        <translation>Operation hinzufügen</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Periode %1</translation>
    </message>
    <message>
        <source>Change Period</source>
        <translation>Periode ändern</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Views</name>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Gantt-Diagramm</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>The bound comes from a search.</source>
        <translation>Die Schranke stammt aus einer Suche.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>This is no valid solution. Faults: %L1. The first: %2</source>
        <translation>Das ist keine gültige Lösung. Fehler: %L1. Der erste: %2</translation>
    </message>
    <message>
        <source>%1, from a solution file.</source>
        <translation>%1, aus einer Lösungsdatei.</translation>
    </message>
    <message>
        <source>%1, method: %2.</source>
        <translation>%1, Verfahren: %2.</translation>
    </message>
    <message>
        <source>Energy %1, which is optimal.</source>
        <translation>Energie %1, und das ist optimal.</translation>
    </message>
    <message>
        <source>Energy %1; no bound is proven.</source>
        <translation>Energie %1; keine Schranke ist bewiesen.</translation>
    </message>
    <message>
        <source>Energy %1; no solution costs less than %2. The proven gap is %3.</source>
        <translation>Energie %1; keine Lösung kostet weniger als %2. Die bewiesene Lücke ist %3.</translation>
    </message>
    <message>
        <source>Energy %1, which is optimal to within a millionth.</source>
        <translation>Energie %1, bis auf ein Millionstel optimal.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Exercise sheet</source>
        <translation>Aufgabenblatt</translation>
    </message>
    <message>
        <source>Solution sheet</source>
        <translation>Lösungsblatt</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Belegungsplan</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Waiting</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Wording</name>
    <message>
        <source>the brace at character %1 is not closed</source>
        <translation>die geschweifte Klammer bei Zeichen %1 wird nicht geschlossen</translation>
    </message>
</context>
<context>
    <name>rubato::ui::WorkArea</name>
    <message>
        <source>Enlarge the &amp;Charts</source>
        <translation>&amp;Diagramme vergrößern</translation>
    </message>
    <message>
        <source>Hide the drawing, or show it again</source>
        <translation>Die Zeichnung aus- oder wieder einblenden</translation>
    </message>
    <message>
        <source>Enlarge the &amp;Drawing</source>
        <translation>&amp;Zeichnung vergrößern</translation>
    </message>
    <message>
        <source>Hide the charts, or show them again</source>
        <translation>Die Diagramme aus- oder wieder einblenden</translation>
    </message>
    <message>
        <source>This result is out of date: it does not answer the instance and the options as they are now.</source>
        <translation>Dieses Ergebnis ist veraltet: Es passt nicht zum jetzigen Stand der Instanz und der Optionen.</translation>
    </message>
    <message>
        <source>Solving has not finished, so this is only the best result so far.</source>
        <translation>Das Lösen ist nicht beendet, dies ist also nur das bisher beste Ergebnis.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::WorkChart</name>
    <message>
        <source>Work over time</source>
        <translation>Arbeit über die Zeit</translation>
    </message>
    <message>
        <source>Below, the work of all is spread over their windows and added up.</source>
        <translation>Darunter ist die Arbeit aller über ihre Fenster verteilt und zusammengezählt.</translation>
    </message>
    <message>
        <source>Work per time</source>
        <translation>Arbeit pro Zeit</translation>
    </message>
    <message>
        <source>Work marked by an arrowhead runs off the scale, up to %1.</source>
        <translation>Arbeit unter einer Pfeilspitze geht über die Skala hinaus, bis %1.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Workspace</name>
    <message>
        <source>Change Solve Options</source>
        <translation>Optionen ändern</translation>
    </message>
</context>
<context>
    <name>rubato::ui::web::WebReport</name>
    <message>
        <source>Steps and playback</source>
        <translation>Schritte und Ablauf</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>This method has no steps to tell here.</source>
        <translation>Dieses Verfahren hat hier keine Schritte zu zeigen.</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation>Schritt %1 von %2: %3</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Point at a chart or tap it to see its numbers. By keyboard, go to it with Tab and use the arrow keys.</source>
        <translation>Zeigen oder tippen Sie auf ein Diagramm, um seine Zahlen zu sehen. Mit der Tastatur: Tab führt hin, dann die Pfeiltasten.</translation>
    </message>
    <message>
        <source>Download the instance</source>
        <translation>Die Instanz herunterladen</translation>
    </message>
    <message>
        <source>Made with Rubato, which opens the downloaded instance. It is plain JSON.</source>
        <translation>Erstellt mit Rubato, das die heruntergeladene Instanz öffnet. Sie ist einfaches JSON.</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Diagramm: %1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Tabelle: %1</translation>
    </message>
    <message>
        <source>These are the first %L1 of %L2 rows.</source>
        <translation>Dies sind die ersten %L1 von %L2 Zeilen.</translation>
    </message>
    <message>
        <source>The numbers as a table</source>
        <translation>Die Zahlen als Tabelle</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>These pictures need JavaScript.</source>
        <translation>Diese Bilder brauchen JavaScript.</translation>
    </message>
    <message>
        <source>Made with Rubato.</source>
        <translation>Erstellt mit Rubato.</translation>
    </message>
</context>
</TS>
