<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>Big and little</source>
        <translation>Grand et petit</translation>
    </message>
    <message>
        <source>Hurrying costs energy, so each job takes its time: drag a deadline and watch the schedule follow.</source>
        <translation>La hâte coûte de l’énergie, donc chaque tâche prend son temps&#xa0;: tirez une échéance et l’ordonnancement suit.</translation>
    </message>
    <message>
        <source>Densest first</source>
        <translation>Le plus dense d’abord</translation>
    </message>
    <message>
        <source>On one processor the most crowded stretch sets the top speed, and the other jobs keep out of it.</source>
        <translation>Sur un processeur, la période la plus chargée fixe la vitesse de pointe, et les autres tâches l’évitent.</translation>
    </message>
    <message>
        <source>Without foresight</source>
        <translation>Sans voir venir</translation>
    </message>
    <message>
        <source>An online rule sees no job before its release, and ends in a sprint that costs nearly three times the least energy.</source>
        <translation>Une règle en ligne ne voit aucune tâche avant son arrivée, et finit par un sprint qui coûte près du triple de l’optimum.</translation>
    </message>
    <message>
        <source>Specialists</source>
        <translation>Spécialistes</translation>
    </message>
    <message>
        <source>A job&apos;s work differs by processor, and some are forbidden: here each job goes where it is lightest.</source>
        <translation>Le travail d’une tâche dépend du processeur, et certains sont interdits&#xa0;: ici chacune va où elle pèse le moins.</translation>
    </message>
    <message>
        <source>A roll of the dice</source>
        <translation>Un coup de dés</translation>
    </message>
    <message>
        <source>What migration buys</source>
        <translation>Ce que rapporte la migration</translation>
    </message>
    <message>
        <source>Three jobs share two processors evenly only if one moves; Non-migratory costs a third more.</source>
        <translation>Trois tâches ne se partagent bien deux processeurs que si l’une migre&#xa0;; «&#xa0;Sans migration&#xa0;» coûte un tiers de plus.</translation>
    </message>
    <message>
        <source>What preemption buys</source>
        <translation>Ce que rapporte la préemption</translation>
    </message>
    <message>
        <source>The long job may not pause for the calls, and has to rush; Non-migratory lets it, and saves over half.</source>
        <translation>La tâche longue ne peut pas céder la place aux appels et doit courir&#xa0;; «&#xa0;Sans migration&#xa0;» le permet et économise plus de la moitié.</translation>
    </message>
    <message>
        <source>A busy day</source>
        <translation>Une journée chargée</translation>
    </message>
    <message>
        <source>Four cores share a day of jobs, and all of them speed up for the rush.</source>
        <translation>Quatre cœurs se partagent une journée de tâches, et tous accélèrent à l’heure de pointe.</translation>
    </message>
    <message>
        <source>A small workshop</source>
        <translation>Un petit atelier</translation>
    </message>
    <message>
        <source>Each part visits its machines in order, and the work stretches to fill the whole day.</source>
        <translation>Chaque pièce passe par ses machines dans l’ordre, et le travail s’étale sur toute la journée.</translation>
    </message>
    <message>
        <source>The bottleneck</source>
        <translation>Le goulet d’étranglement</translation>
    </message>
    <message>
        <source>Everything passes through the kiln, which hardly rests and uses most of the energy.</source>
        <translation>Tout passe par le four, qui ne se repose guère et consomme l’essentiel de l’énergie.</translation>
    </message>
    <message>
        <source>Detours pay</source>
        <translation>Les détours paient</translation>
    </message>
    <message>
        <source>A made-up backbone</source>
        <translation>Une dorsale imaginaire</translation>
    </message>
    <message>
        <source>Eight demands cross a continent and give way to each other, which saves over a quarter on shortest paths.</source>
        <translation>Huit demandes traversent un continent en s’évitant, ce qui économise plus d’un quart sur les plus courts chemins.</translation>
    </message>
    <message>
        <source>One-way streets</source>
        <translation>Sens uniques</translation>
    </message>
    <message>
        <source>In a directed network the way back can be much longer than the way there.</source>
        <translation>Dans un réseau orienté, le retour peut être bien plus long que l’aller.</translation>
    </message>
    <message>
        <source>A drone on a real chip</source>
        <translation>Un drone sur une vraie puce</translation>
    </message>
    <message>
        <source>The relaxation splits jobs among processors, so the draws differ widely, yet the expected energy is at most guarantee × relaxation.</source>
        <translation>La relaxation partage les tâches entre processeurs, donc les tirages varient beaucoup&#xa0;; l’espérance reste pourtant au plus garantie × relaxation.</translation>
    </message>
    <message>
        <source>A crowded edge is expensive, so six demands spread over three roads; Shortest path costs far more.</source>
        <translation>Une arête chargée coûte cher, donc six demandes se répartissent sur trois routes&#xa0;; Plus court chemin coûte bien plus.</translation>
    </message>
    <message>
        <source>Of seven periodic tasks on an RK3399, only the camera needs a big core. Drag another there to see what that costs.</source>
        <translation>De sept tâches périodiques sur un RK3399, seule la caméra demande un grand cœur. Tirez-en une autre sur ce cœur pour voir ce que cela coûte.</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>“%1” could not be saved.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas pu être enregistré.</translation>
    </message>
</context>
<context>
    <name>Parts</name>
    <message>
        <source>… and %L1 more.</source>
        <translation>… et %L1 de plus.</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Proven to be the least possible</source>
        <translation>Optimalité prouvée</translation>
    </message>
    <message>
        <source>Nothing is proven about it yet</source>
        <translation>Rien n’est encore prouvé</translation>
    </message>
    <message>
        <source>At most %1 times the least possible</source>
        <translation>Au plus %1 fois l’optimum</translation>
    </message>
    <message>
        <source>At most %1 above the least possible</source>
        <translation>Au plus %1 de plus que l’optimum</translation>
    </message>
    <message>
        <source>The time limit ended the search.</source>
        <translation>La limite de temps a arrêté la recherche.</translation>
    </message>
    <message>
        <source>Stopped: this is the best so far.</source>
        <translation>Arrêté&#xa0;: voici le meilleur résultat obtenu.</translation>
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
        <translation>Si un calcul antérieur a fait mieux, sa réponse ou sa borne est conservée.</translation>
    </message>
    <message>
        <source>Saved with the file, and checked again.</source>
        <translation>Enregistré avec le fichier, et vérifié de nouveau.</translation>
    </message>
    <message>
        <source>Proven to be within a millionth of the least possible</source>
        <translation>Optimalité prouvée, à un millionième près</translation>
    </message>
    <message>
        <source>%1 above the best known answer, %2</source>
        <translation>%1 au-dessus de la meilleure réponse connue, %2</translation>
    </message>
    <message>
        <source>There was not enough memory for the full method.</source>
        <translation>La mémoire n’a pas suffi pour la méthode complète.</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>Add a job</source>
        <translation>Ajouter une tâche</translation>
    </message>
    <message>
        <source>Drag on empty space, or N</source>
        <translation>Glisser dans le vide, ou N</translation>
    </message>
    <message>
        <source>Move its window</source>
        <translation>Déplacer sa fenêtre</translation>
    </message>
    <message>
        <source>Drag its body, or Left and Right</source>
        <translation>La faire glisser, ou Gauche et Droite</translation>
    </message>
    <message>
        <source>Change its release</source>
        <translation>Modifier son arrivée</translation>
    </message>
    <message>
        <source>Drag its left end, or Ctrl+Left and Ctrl+Right</source>
        <translation>Tirer son extrémité gauche, ou Ctrl+Gauche/Droite</translation>
    </message>
    <message>
        <source>Change its deadline</source>
        <translation>Modifier son échéance</translation>
    </message>
    <message>
        <source>Drag its right end, or Shift+Left and Shift+Right</source>
        <translation>Tirer son extrémité droite, ou Maj+Gauche/Droite</translation>
    </message>
    <message>
        <source>Change its work</source>
        <translation>Modifier son travail</translation>
    </message>
    <message>
        <source>Drag its top edge, Shift+Up and Shift+Down, or Enter</source>
        <translation>Tirer son bord supérieur, Maj+Haut/Bas, ou Entrée</translation>
    </message>
    <message>
        <source>Add an operation to a job-shop job</source>
        <translation>Ajouter une opération, dans un atelier</translation>
    </message>
    <message>
        <source>Click the + after it, or O</source>
        <translation>Cliquer sur le + qui la suit, ou O</translation>
    </message>
    <message>
        <source>Pick a processor, or all of them</source>
        <translation>Choisir un processeur, ou tous</translation>
    </message>
    <message>
        <source>1 to 9, or 0</source>
        <translation>1 à 9, ou 0</translation>
    </message>
    <message>
        <source>Forbid or allow the job there, or move the operation there</source>
        <translation>Y interdire ou permettre la tâche, y placer l’opération</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Leave the grid</source>
        <translation>Quitter la grille</translation>
    </message>
    <message>
        <source>Hold Alt</source>
        <translation>Maintenir Alt</translation>
    </message>
    <message>
        <source>Select the next or the previous item</source>
        <translation>Sélectionner l’élément suivant ou précédent</translation>
    </message>
    <message>
        <source>Page Down or Page Up; Shift adds to the selection</source>
        <translation>Page suiv. ou Page préc.&#xa0;; Maj étend la sélection</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>Abort a drag, or select nothing</source>
        <translation>Annuler un glissement, ou tout désélectionner</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Échap</translation>
    </message>
    <message>
        <source>Add a node</source>
        <translation>Ajouter un nœud</translation>
    </message>
    <message>
        <source>Double-click, or N</source>
        <translation>Double-clic, ou N</translation>
    </message>
    <message>
        <source>Add an edge</source>
        <translation>Ajouter une arête</translation>
    </message>
    <message>
        <source>Drag between nodes, or select two and press E</source>
        <translation>Glisser entre deux nœuds, ou les sélectionner puis E</translation>
    </message>
    <message>
        <source>Add a demand</source>
        <translation>Ajouter une demande</translation>
    </message>
    <message>
        <source>The same with the demand tool, or D</source>
        <translation>De même avec l’outil «&#xa0;Demande&#xa0;», ou D</translation>
    </message>
    <message>
        <source>Move the selected nodes</source>
        <translation>Déplacer les nœuds sélectionnés</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Flèches</translation>
    </message>
    <message>
        <source>Reverse an edge or a demand</source>
        <translation>Inverser une arête ou une demande</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Set an edge&apos;s exponent or a demand&apos;s count</source>
        <translation>Régler l’exposant (arête) ou le nombre (demande)</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Lay out all nodes</source>
        <translation>Disposer tous les nœuds</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomer</translation>
    </message>
    <message>
        <source>Wheel, or + and -</source>
        <translation>Molette, ou + et -</translation>
    </message>
    <message>
        <source>Zoom in height</source>
        <translation>Zoomer en hauteur</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or Ctrl+Up and Ctrl+Down</source>
        <translation>Ctrl+molette, ou Ctrl+Haut et Ctrl+Bas</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Faire défiler</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Maj+molette</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Déplacer la vue</translation>
    </message>
    <message>
        <source>Drag (in the drawing with the middle button), or arrow keys</source>
        <translation>Glisser (dessin&#xa0;: bouton du milieu), ou flèches</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Next or previous step</source>
        <translation>Étape suivante ou précédente</translation>
    </message>
    <message>
        <source>Alt+Right or Alt+Left</source>
        <translation>Alt+Droite ou Alt+Gauche</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Ctrl+Espace</translation>
    </message>
    <message>
        <source>Next or previous step in a presentation</source>
        <translation>Étape suivante ou précédente en présentation</translation>
    </message>
    <message>
        <source>Right or Left, Page Down or Page Up</source>
        <translation>Droite ou Gauche, Page suiv. ou Page préc.</translation>
    </message>
    <message>
        <source>End a presentation</source>
        <translation>Quitter la présentation</translation>
    </message>
    <message>
        <source>Move a level on the Power page</source>
        <translation>Déplacer un palier sur la page Puissance</translation>
    </message>
    <message>
        <source>Drag it, or select it and use the arrow keys</source>
        <translation>Le tirer, ou le sélectionner et utiliser les flèches</translation>
    </message>
    <message>
        <source>Draw again, on the Rounding page</source>
        <translation>Tirer à nouveau, sur la page Arrondi</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Maj+D</translation>
    </message>
</context>
<context>
    <name>Terms</name>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Jobs with work and a time window, on processors whose speed can vary.</source>
        <translation>Des tâches avec un travail et une fenêtre de temps, sur des processeurs à vitesse variable.</translation>
    </message>
    <message>
        <source>Job shop</source>
        <translation>Atelier</translation>
    </message>
    <message>
        <source>Each job is a chain of operations, each on a given processor.</source>
        <translation>Chaque tâche est une chaîne d’opérations, chacune sur un processeur imposé.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Demands cross a network whose edges cost more the more they carry.</source>
        <translation>Des demandes traversent un réseau dont les arêtes coûtent d’autant plus qu’elles sont chargées.</translation>
    </message>
    <message>
        <source>Non-migratory</source>
        <translation>Sans migration</translation>
    </message>
    <message>
        <source>A job may pause, but stays on one processor.</source>
        <translation>Une tâche peut s’interrompre, mais reste sur un seul processeur.</translation>
    </message>
    <message>
        <source>Migratory</source>
        <translation>Avec migration</translation>
    </message>
    <message>
        <source>A job may pause, and go on on another processor.</source>
        <translation>Une tâche peut s’interrompre et reprendre sur un autre processeur.</translation>
    </message>
    <message>
        <source>Non-preemptive</source>
        <translation>Sans préemption</translation>
    </message>
    <message>
        <source>Once started, a job runs to its end without a pause.</source>
        <translation>Une fois commencée, une tâche s’exécute d’un bloc jusqu’au bout.</translation>
    </message>
    <message>
        <source>The operations of a job run in order, each on its own processor.</source>
        <translation>Les opérations d’une tâche s’exécutent dans l’ordre, chacune sur son processeur.</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Routage</translation>
    </message>
    <message>
        <source>Each demand takes one path from its source to its target.</source>
        <translation>Chaque demande suit un seul chemin de sa source à sa destination.</translation>
    </message>
    <message>
        <source>Nodes: %1 · Edges: %2 · Demands: %3</source>
        <translation>Nœuds&#xa0;: %1 · Arêtes&#xa0;: %2 · Demandes&#xa0;: %3</translation>
    </message>
    <message>
        <source>Jobs: %1 · Processors: %2</source>
        <translation>Tâches&#xa0;: %1 · Processeurs&#xa0;: %2</translation>
    </message>
    <message>
        <source>Solving ended early, so this is the best solution so far.</source>
        <translation>La résolution s’est arrêtée avant la fin&#xa0;; voici la meilleure solution trouvée.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Each task keeps one core, and each clock one level.</source>
        <translation>Chaque tâche garde un cœur, et chaque horloge un palier.</translation>
    </message>
    <message>
        <source>Tasks: %1 · Processors: %2</source>
        <translation>Tâches périodiques&#xa0;: %1 · Processeurs&#xa0;: %2</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Puissance moyenne</translation>
    </message>
    <message>
        <source>Ideal energy</source>
        <translation>Énergie idéale</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Mean power %1.</source>
        <translation>Puissance moyenne %1.</translation>
    </message>
    <message>
        <source>Only the repetitions before time %1 are drawn.</source>
        <translation>Seules les répétitions avant l’instant %1 sont dessinées.</translation>
    </message>
    <message>
        <source>Charts show the plan as EDF runs it, without idle and shared power.</source>
        <translation>Les graphiques montrent le plan tel qu’EDF l’exécute, sans les puissances de repos et partagée.</translation>
    </message>
</context>
<context>
    <name>rubato::Text</name>
    <message>
        <source>--%1 needs a value</source>
        <translation>--%1 attend une valeur</translation>
    </message>
    <message>
        <source>--%1 is missing</source>
        <translation>il manque --%1</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Check a solution and its certificate, and list every fault.</source>
        <translation>Vérifie une solution et son certificat, et signale chaque erreur.</translation>
    </message>
    <message>
        <source>cannot write to standard output: %1</source>
        <translation>impossible d’écrire sur la sortie standard&#xa0;: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Remarque&#xa0;: %1</translation>
    </message>
    <message>
        <source>Wrote %1: %2</source>
        <translation>%1 écrit&#xa0;: %2</translation>
    </message>
    <message>
        <source>Turn a workload, table, job shop or network into an instance file.</source>
        <translation>Convertit une trace, un tableau, un atelier ou un réseau en fichier d’instance.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>The instance file to write.</source>
        <translation>Le fichier d’instance à écrire.</translation>
    </message>
    <message>
        <source>there is no display, so the window cannot open. The commands need none; for a chart, try</source>
        <translation>sans affichage, la fenêtre ne peut pas s’ouvrir. Les commandes s’en passent&#xa0;; pour un graphique, essayez</translation>
    </message>
    <message>
        <source>the view %1 does not apply to this instance, which has these: %2</source>
        <translation>la vue %1 ne s’applique pas à cette instance, qui offre&#xa0;: %2</translation>
    </message>
    <message>
        <source>--%1 is ignored, since nothing needs solving</source>
        <translation>--%1 est ignoré, car il n’y a rien à résoudre</translation>
    </message>
    <message>
        <source>this solution was found without random draws, so there is no histogram</source>
        <translation>cette solution a été trouvée sans tirage, il n’y a donc pas d’histogramme</translation>
    </message>
    <message>
        <source>Leave out the white background.</source>
        <translation>Omettre le fond blanc.</translation>
    </message>
    <message>
        <source>What the speed view shows: speed, power, energy or price.</source>
        <translation>Ce que montre la vue speed&#xa0;: speed, power, energy ou price.</translation>
    </message>
    <message>
        <source>Make the Gantt chart&apos;s bars as high as their speed.</source>
        <translation>Donner aux barres du diagramme de Gantt la hauteur de leur vitesse.</translation>
    </message>
    <message>
        <source>Colour the edges by energy, without a strand for each demand.</source>
        <translation>Colorer les arêtes selon l’énergie, sans un brin par demande.</translation>
    </message>
    <message>
        <source>Exit codes</source>
        <translation>Codes de sortie</translation>
    </message>
    <message>
        <source>Success.</source>
        <translation>Succès.</translation>
    </message>
    <message>
        <source>The check found a fault.</source>
        <translation>La vérification a trouvé une erreur.</translation>
    </message>
    <message>
        <source>Bad input or usage.</source>
        <translation>Entrée ou usage incorrect.</translation>
    </message>
    <message>
        <source>The input is valid, but has no feasible solution.</source>
        <translation>L’entrée est valide, mais sans solution réalisable.</translation>
    </message>
    <message>
        <source>A file could not be written.</source>
        <translation>Un fichier n’a pas pu être écrit.</translation>
    </message>
    <message>
        <source>Import options</source>
        <translation>Options d’import</translation>
    </message>
    <message>
        <source>%1 must be above 0, not %2</source>
        <translation>%1 doit être supérieur à 0, et non %2</translation>
    </message>
    <message>
        <source>nodes: %1, edges: %2, demands: %3</source>
        <translation>nœuds&#xa0;: %1, arêtes&#xa0;: %2, demandes&#xa0;: %3</translation>
    </message>
    <message>
        <source>jobs: %1, operations: %2, processors: %3</source>
        <translation>tâches&#xa0;: %1, opérations&#xa0;: %2, processeurs&#xa0;: %3</translation>
    </message>
    <message>
        <source>jobs: %1, processors: %2</source>
        <translation>tâches&#xa0;: %1, processeurs&#xa0;: %2</translation>
    </message>
    <message>
        <source>--output would overwrite the input %1</source>
        <translation>--output écraserait l’entrée %1</translation>
    </message>
    <message>
        <source>%1 is neither a command nor a file; --help lists the commands</source>
        <translation>%1 n’est ni une commande ni un fichier&#xa0;; --help énumère les commandes</translation>
    </message>
    <message>
        <source>there is not enough memory for this input</source>
        <translation>la mémoire ne suffit pas pour cette entrée</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instance</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>at most %1 above the optimum</source>
        <translation>au plus %1 au-dessus de l’optimum</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arrondi</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>%1, after %2 s</source>
        <translation>%1, après %2 s</translation>
    </message>
    <message>
        <source>Solve an instance, and prove how close to the optimum the answer is.</source>
        <translation>Résout une instance et prouve à quel point la réponse est proche de l’optimum.</translation>
    </message>
    <message>
        <source>Print the solution instead of a summary.</source>
        <translation>Afficher la solution au lieu d’un résumé.</translation>
    </message>
    <message>
        <source>Write the solution to this file.</source>
        <translation>Écrire la solution dans ce fichier.</translation>
    </message>
    <message>
        <source>--%1 is ignored: it does not apply to the variant %2 with the method %3.</source>
        <translation>--%1 est ignoré&#xa0;: il ne s’applique pas à la variante %2 avec la méthode %3.</translation>
    </message>
    <message>
        <source>--%1 is ignored: --values takes its place.</source>
        <translation>--%1 est ignoré&#xa0;: --values le remplace.</translation>
    </message>
    <message>
        <source>Solve each file once for each value, and write a table.</source>
        <translation>Résout chaque fichier pour chaque valeur et écrit un tableau.</translation>
    </message>
    <message>
        <source>it is %1, not %2</source>
        <translation>la valeur est %1, et non %2</translation>
    </message>
    <message>
        <source>the prices prove %1, not %2</source>
        <translation>les prix prouvent %1, et non %2</translation>
    </message>
    <message>
        <source>%1 exceeds the energy</source>
        <translation>%1 dépasse l’énergie</translation>
    </message>
    <message>
        <source>%1 does not fit an instance of kind %2</source>
        <translation>%1 ne convient pas à une instance de type %2</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>the file is too large: the limit is 64 MB</source>
        <translation>le fichier est trop gros&#xa0;: la limite est de 64 Mo</translation>
    </message>
    <message>
        <source>the file name is empty</source>
        <translation>le nom du fichier est vide</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>c’est un dossier</translation>
    </message>
    <message>
        <source>the folder %1 does not exist</source>
        <translation>le dossier %1 n’existe pas</translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation>le fichier est en lecture seule</translation>
    </message>
    <message>
        <source>the folder is read-only</source>
        <translation>le dossier est en lecture seule</translation>
    </message>
    <message>
        <source>cannot write %1: it could not be opened again, since the limit is 64 MB a file</source>
        <translation>impossible d’écrire %1&#xa0;: il ne pourrait pas être rouvert, la limite étant de 64 Mo par fichier</translation>
    </message>
    <message>
        <source>expected %1, but found %2</source>
        <translation>attendu&#xa0;: %1&#xa0;; trouvé&#xa0;: %2</translation>
    </message>
    <message>
        <source>a key</source>
        <translation>une clé</translation>
    </message>
    <message>
        <source>%1 stands outside the graph; is there a bracket too many?</source>
        <translation>%1 se trouve hors du graphe&#xa0;; y a-t-il un crochet de trop&#xa0;?</translation>
    </message>
    <message>
        <source>the file holds no graph</source>
        <translation>le fichier ne contient aucun graphe</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>further faults are not listed</source>
        <translation>les autres erreurs ne sont pas listées</translation>
    </message>
    <message>
        <source>The key %1 is unknown and has no effect (%2 in all). Did you mean %3?</source>
        <translation>La clé %1 est inconnue et sans effet (%2 en tout). Vouliez-vous dire %3&#xa0;?</translation>
    </message>
    <message>
        <source>Unknown keys are kept, but have no effect: %1</source>
        <translation>Les clés inconnues sont conservées, mais sans effet&#xa0;: %1</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>du texte entre guillemets</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>une liste</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objet</translation>
    </message>
    <message>
        <source>expected an object, but found %1</source>
        <translation>attendu&#xa0;: un objet&#xa0;; trouvé&#xa0;: %1</translation>
    </message>
    <message>
        <source>duplicate key %1</source>
        <translation>clé %1 en double</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3</source>
        <translation>%1 doit être %2, et non %3</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2</source>
        <translation>%1 doit être un entier, et non %2</translation>
    </message>
    <message>
        <source>this JSON lacks &quot;format&quot;: %1</source>
        <translation>il manque à ce JSON &quot;format&quot;: %1</translation>
    </message>
    <message>
        <source>the file&apos;s &quot;format&quot; is %1, where %2 is needed</source>
        <translation>le «&#xa0;format&#xa0;» du fichier est %1, alors qu’il faut %2</translation>
    </message>
    <message>
        <source>the file has format version %1 and needs a newer Rubato; this one reads up to version %2</source>
        <translation>le fichier est au format version %1 et demande un Rubato plus récent&#xa0;; celui-ci lit jusqu’à la version %2</translation>
    </message>
    <message>
        <source>there is no format version %1</source>
        <translation>il n’existe pas de version %1 du format</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>il manque %1</translation>
    </message>
    <message>
        <source>%1 is missing; is %2 a misspelling of it?</source>
        <translation>il manque %1&#xa0;; %2 serait-il une faute de frappe&#xa0;?</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>une valeur</translation>
    </message>
    <message>
        <source>the nesting is too deep: the limit is %1 levels</source>
        <translation>l’imbrication est trop profonde&#xa0;: la limite est de %1 niveaux</translation>
    </message>
    <message>
        <source>the file ends too early; expected %1</source>
        <translation>le fichier se termine trop tôt&#xa0;; attendu&#xa0;: %1</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>%1 of this node: %2</source>
        <translation>%1 de ce nœud&#xa0;: %2</translation>
    </message>
    <message>
        <source>the edge needs a source and a target</source>
        <translation>il faut à l’arête une source et une destination</translation>
    </message>
    <message>
        <source>the value of demand %1: %2</source>
        <translation>la valeur de la demande %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>the value of demand %1 is negative</source>
        <translation>la valeur de la demande %1 est négative</translation>
    </message>
    <message>
        <source>unknown node %1</source>
        <translation>nœud %1 inconnu</translation>
    </message>
    <message>
        <source>duplicate id: node %1 is already on line %2</source>
        <translation>identifiant en double&#xa0;: le nœud %1 figure déjà à la ligne %2</translation>
    </message>
    <message>
        <source>Undirected edges that became two directed ones: %1</source>
        <translation>Arêtes non orientées devenues deux arcs&#xa0;: %1</translation>
    </message>
    <message>
        <source>Self-loops dropped: %1</source>
        <translation>Boucles supprimées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Demands of value 0 skipped: %1</source>
        <translation>Demandes de valeur 0 omises&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nodes without coordinates, which are laid out automatically: %1</source>
        <translation>Nœuds sans coordonnées, placés automatiquement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Values ignored: %1 (%2)</source>
        <translation>Valeurs ignorées&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>No two nodes are connected, so no demands were drawn.</source>
        <translation>Aucun nœud n’est relié à un autre&#xa0;: aucune demande n’a été tirée.</translation>
    </message>
    <message>
        <source>--%1 is ignored: it does not apply to this file (%2).</source>
        <translation>--%1 est ignoré&#xa0;: il ne s’applique pas à ce fichier (%2).</translation>
    </message>
    <message>
        <source>Rubato instance</source>
        <translation>Instance Rubato</translation>
    </message>
    <message>
        <source>Table of jobs</source>
        <translation>Tableau de tâches</translation>
    </message>
    <message>
        <source>OR-Library job shop</source>
        <translation>Atelier OR-Library</translation>
    </message>
    <message>
        <source>Taillard job shop</source>
        <translation>Atelier Taillard</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>there are more rows than the header announces</source>
        <translation>il y a plus de lignes que l’en-tête n’en annonce</translation>
    </message>
    <message>
        <source>expected the numbers of jobs and machines, both at least 1</source>
        <translation>attendu&#xa0;: les nombres de tâches et de machines, tous deux d’au moins 1</translation>
    </message>
    <message>
        <source>the file ends after %1 of the %2 rows that it announces</source>
        <translation>le fichier se termine trop tôt (lignes lues&#xa0;: %1, annoncées&#xa0;: %2)</translation>
    </message>
    <message>
        <source>a duration must not be negative, but is %1</source>
        <translation>une durée ne peut pas être négative, mais vaut %1</translation>
    </message>
    <message>
        <source>job %1 names a machine that is not one of %2 to %3</source>
        <translation>la tâche %1 cite une machine qui n’est pas entre %2 et %3</translation>
    </message>
    <message>
        <source>there is no instance %1: the file holds %2</source>
        <translation>il n’y a pas d’instance %1&#xa0;: le fichier en contient %2</translation>
    </message>
    <message>
        <source>The file holds %1 instances, and number %2 was read; --instance N picks another.</source>
        <translation>Le fichier contient %1 instances, et la numéro %2 a été lue&#xa0;; --instance N en choisit une autre.</translation>
    </message>
    <message>
        <source>Lines of text skipped: %1</source>
        <translation>Lignes de texte omises&#xa0;: %1</translation>
    </message>
    <message>
        <source>unknown section %1; there are %2</source>
        <translation>section %1 inconnue&#xa0;; il existe %2</translation>
    </message>
    <message>
        <source>this is no SNDlib network: it has no list of nodes</source>
        <translation>ce n’est pas un réseau SNDlib&#xa0;: il manque la liste des nœuds</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not %3</source>
        <translation>%1 doit être parmi %2, et non %3</translation>
    </message>
    <message>
        <source>a %1 solution does not fit an instance of kind &quot;%2&quot;</source>
        <translation>une solution %1 ne convient pas à une instance de type «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>&quot;energies&quot; must hold numbers only</source>
        <translation>«&#xa0;energies&#xa0;» ne doit contenir que des nombres</translation>
    </message>
    <message>
        <source>&quot;edges&quot; must hold ids in quotes only</source>
        <translation>«&#xa0;edges&#xa0;» ne doit contenir que des identifiants entre guillemets</translation>
    </message>
    <message>
        <source>%1 cannot be %2</source>
        <translation>%1 ne peut pas valoir %2</translation>
    </message>
    <message>
        <source>unknown id %1: it is not in the instance&apos;s %2</source>
        <translation>identifiant %1 inconnu&#xa0;: il ne figure pas dans %2 de l’instance</translation>
    </message>
    <message>
        <source>entry %1 of %2</source>
        <translation>entrée %1 de %2</translation>
    </message>
    <message>
        <source>the record has %1 fields, where the first has %2</source>
        <translation>l’enregistrement n’a pas autant de champs (%1) que le premier (%2)</translation>
    </message>
    <message>
        <source>too many jobs: the limit is 100,000; --first N keeps the first N</source>
        <translation>trop de tâches&#xa0;: la limite est de 100&#x202f;000&#xa0;; --first N garde les N premières</translation>
    </message>
    <message>
        <source>line %1, field %2</source>
        <translation>ligne %1, champ %2</translation>
    </message>
    <message>
        <source>Lines skipped above the first record: %1</source>
        <translation>Lignes omises avant le premier enregistrement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Records skipped: %1 (run time 0 or unknown: %2, only the submit time unknown: %3)</source>
        <translation>Enregistrements omis&#xa0;: %1 (durée nulle ou inconnue&#xa0;: %2, seule la date de soumission inconnue&#xa0;: %3)</translation>
    </message>
    <message>
        <source>Records left out after the first %1 jobs: %2</source>
        <translation>Enregistrements laissés de côté après la tâche numéro %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Jobs renamed because their number repeats: %1</source>
        <translation>Tâches renommées car leur numéro se répète&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file holds no jobs.</source>
        <translation>Le fichier ne contient aucune tâche.</translation>
    </message>
    <message>
        <source>Jobs without an id, named by their position: %1</source>
        <translation>Tâches sans identifiant, nommées d’après leur rang&#xa0;: %1</translation>
    </message>
    <message>
        <source>with a processor column, each row must name its job and its processor</source>
        <translation>avec une colonne de processeurs, chaque ligne doit nommer sa tâche et son processeur</translation>
    </message>
    <message>
        <source>job %1 on processor %2 is already in row %3</source>
        <translation>la tâche %1 sur le processeur %2 figure déjà à la ligne %3</translation>
    </message>
    <message>
        <source>%1 jobs, each allowed or forbidden on %2 processors, are too many: the limit is 64 MB a file</source>
        <translation>%1 tâches, chacune permise ou interdite sur %2 processeurs, c’est trop&#xa0;: la limite est de 64 Mo par fichier</translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation>ligne %1, %2</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>the column %1 is missing</source>
        <translation>il manque la colonne %1</translation>
    </message>
    <message>
        <source>Rows skipped above the header: %1</source>
        <translation>Lignes omises au-dessus de l’en-tête&#xa0;: %1</translation>
    </message>
    <message>
        <source>Columns ignored: %1 (%2)</source>
        <translation>Colonnes ignorées&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>a quote is opened and never closed</source>
        <translation>un guillemet est ouvert et jamais fermé</translation>
    </message>
    <message>
        <source>Cells ignored in columns without a name: %1</source>
        <translation>Cellules ignorées dans des colonnes sans nom&#xa0;: %1</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>la cellule est vide</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2 or %3</source>
        <translation>%1 est ambigu&#xa0;: ce peut être %2 ou %3</translation>
    </message>
    <message>
        <source>%1 is too large a number</source>
        <translation>%1 est un nombre trop grand</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 n’est pas un nombre</translation>
    </message>
    <message>
        <source>the XML is damaged: %1</source>
        <translation>le XML est endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>XML that declares entities of its own is not read</source>
        <translation>un XML qui déclare ses propres entités n’est pas lu</translation>
    </message>
    <message>
        <source>No grid of time fits this job shop, so nothing was relaxed or drawn.</source>
        <translation>Aucune grille de temps ne convient à cet atelier&#xa0;: il n’y a eu ni relaxation ni tirage.</translation>
    </message>
    <message>
        <source>Best times</source>
        <translation>Meilleures dates</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Amélioration</translation>
    </message>
    <message>
        <source>A search lets operations overtake and interrupt each other. The energy is now %1; prices prove that nothing costs less than %2.</source>
        <translation>Une recherche laisse les opérations se doubler et s’interrompre. L’énergie vaut maintenant %1&#xa0;; des prix prouvent que rien ne coûte moins de %2.</translation>
    </message>
    <message>
        <source>half done by %1</source>
        <translation>à moitié faite à %1</translation>
    </message>
    <message>
        <source>half done within %1</source>
        <translation>à moitié faite en %1</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program would have %1 rows, and no number of slots makes it fit. Use the method &quot;rounding&quot;.</source>
        <translation>Le programme linéaire de l’article aurait %1 lignes, et reste trop grand quel que soit le nombre de créneaux. Choisissez la méthode «&#xa0;Arrondi&#xa0;» (rounding).</translation>
    </message>
    <message>
        <source>With %1 slots the paper&apos;s linear program would have %2 rows. The largest --slots that fits is %3.</source>
        <translation>Avec %1 créneaux, le programme linéaire de l’article aurait %2 lignes. Le maximum possible est --slots %3.</translation>
    </message>
    <message>
        <source>%1 slots are too few to give each operation its own, so the paper&apos;s linear program is infeasible; --slots %2 is enough</source>
        <translation>Il y a trop peu de créneaux (%1) pour que chaque opération ait le sien&#xa0;: le programme linéaire de l’article est irréalisable&#xa0;; --slots %2 suffit</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on &quot;%2&quot;</source>
        <translation>«&#xa0;%1&#xa0;» sur «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Shares of time</source>
        <translation>Parts de temps</translation>
    </message>
    <message>
        <source>Between neighbouring releases and deadlines, a convex program decides how long each job runs on each processor, but not yet when. A paler bar has less of its interval.</source>
        <translation>Entre arrivées et échéances voisines, un programme convexe décide combien de temps chaque tâche passe sur chaque processeur, mais pas encore quand. Une barre plus pâle occupe moins de son intervalle.</translation>
    </message>
    <message>
        <source>One interval</source>
        <translation>Un intervalle</translation>
    </message>
    <message>
        <source>Take the interval from %1 to %2. No job and no processor has more time in it than its length, so the times can be put in a row as matchings: in each, a job has at most one processor, and a processor at most one job.</source>
        <translation>Prenons l’intervalle de %1 à %2. Aucune tâche ni aucun processeur n’y a plus de temps que sa longueur&#xa0;; on peut donc ranger les durées en couplages successifs&#xa0;: dans chacun, une tâche a au plus un processeur, et un processeur au plus une tâche.</translation>
    </message>
    <message>
        <source>Matching %1</source>
        <translation>Couplage %1</translation>
    </message>
    <message>
        <source>For time %1 run %2. A matching lasts until a job&apos;s time on its processor is used up, or something idle can wait no longer.</source>
        <translation>Pendant une durée %1, on exécute %2. Un couplage dure jusqu’à ce qu’une tâche ait épuisé son temps sur son processeur, ou qu’un élément inactif ne puisse plus attendre.</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ordonnancement</translation>
    </message>
    <message>
        <source>The same in every interval gives a schedule that costs %1. Prices on the jobs&apos; work prove that none costs less than %2.</source>
        <translation>En faisant de même dans chaque intervalle, on obtient un ordonnancement qui coûte %1. Des prix sur le travail des tâches prouvent qu’aucun ne coûte moins de %2.</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program would start with over %1 variables. Use the method &quot;best&quot;.</source>
        <translation>Le programme linéaire de l’article aurait d’emblée plus de %1 variables. Choisissez la méthode «&#xa0;Meilleure&#xa0;» (best).</translation>
    </message>
    <message>
        <source>Configuration %1</source>
        <translation>Configuration %1</translation>
    </message>
    <message>
        <source>A configuration matches jobs to processors and sets their speeds. The linear program runs this one for a time of %1; its interval has %2 in all.</source>
        <translation>Une configuration couple tâches et processeurs et fixe leurs vitesses. Le programme linéaire exécute celle-ci pendant %1&#xa0;; son intervalle dure %2 en tout.</translation>
    </message>
    <message>
        <source>Every interval runs its configurations in turn. That costs %1, and the program&apos;s prices prove that no schedule costs less than %2.</source>
        <translation>Chaque intervalle exécute ses configurations tour à tour. Cela coûte %1, et les prix du programme prouvent qu’aucun ordonnancement ne coûte moins de %2.</translation>
    </message>
    <message>
        <source>its pieces do %1 of its work, not all of it</source>
        <translation>ses morceaux font %1 de son travail, et non la totalité</translation>
    </message>
    <message>
        <source>a piece names an unknown job, operation or processor</source>
        <translation>un morceau cite une tâche, une opération ou un processeur inconnu</translation>
    </message>
    <message>
        <source>it has no work on processor &quot;%1&quot;</source>
        <translation>elle n’a pas de travail sur le processeur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>its piece at time %1 is empty or endless</source>
        <translation>son morceau à l’instant %1 est vide ou sans fin</translation>
    </message>
    <message>
        <source>it runs from %1 to %2, outside its window on processor &quot;%3&quot;</source>
        <translation>elle s’exécute de %1 à %2, hors de sa fenêtre sur le processeur «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>it runs two pieces at time %1</source>
        <translation>il exécute deux morceaux à l’instant %1</translation>
    </message>
    <message>
        <source>it runs twice at time %1</source>
        <translation>elle s’exécute deux fois à l’instant %1</translation>
    </message>
    <message>
        <source>it runs at time %1, after a later operation</source>
        <translation>elle s’exécute à l’instant %1, après une opération ultérieure</translation>
    </message>
    <message>
        <source>it migrates to processor &quot;%1&quot; at time %2</source>
        <translation>elle migre vers le processeur «&#xa0;%1&#xa0;» à l’instant %2</translation>
    </message>
    <message>
        <source>it is preempted at time %1</source>
        <translation>elle est préemptée à l’instant %1</translation>
    </message>
    <message>
        <source>certificate</source>
        <translation>certificat</translation>
    </message>
    <message>
        <source>%1 prove nothing about the variant %2</source>
        <translation>%1 ne prouvent rien pour la variante %2</translation>
    </message>
    <message>
        <source>a price is negative or not finite</source>
        <translation>un prix est négatif ou n’est pas fini</translation>
    </message>
    <message>
        <source>a price is given twice, or for something that cannot be priced</source>
        <translation>un prix est donné deux fois, ou pour ce qui ne peut pas en avoir</translation>
    </message>
    <message>
        <source>&quot;subdivide&quot; must be at least 1</source>
        <translation>«&#xa0;subdivide&#xa0;» doit valoir au moins 1</translation>
    </message>
    <message>
        <source>a price step ends before it starts, or never</source>
        <translation>un palier de prix finit avant de commencer, ou jamais</translation>
    </message>
    <message>
        <source>its route cannot take edge &quot;%1&quot; from node &quot;%2&quot;</source>
        <translation>sa route ne peut pas prendre l’arête «&#xa0;%1&#xa0;» depuis le nœud «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>its route ends at node &quot;%1&quot;, not at its target</source>
        <translation>sa route finit au nœud «&#xa0;%1&#xa0;», et non à sa destination</translation>
    </message>
    <message>
        <source>a route names an unknown demand or edge</source>
        <translation>une route cite une demande ou une arête inconnue</translation>
    </message>
    <message>
        <source>a route&apos;s count must be positive, not %1</source>
        <translation>le nombre d’une route doit être positif, et non %1</translation>
    </message>
    <message>
        <source>its routes add up to a count of %1, not %2</source>
        <translation>ses routes totalisent un nombre de %1, et non %2</translation>
    </message>
    <message>
        <source>it is forbidden on every processor</source>
        <translation>elle est interdite sur tous les processeurs</translation>
    </message>
    <message>
        <source>it has no time: it is due at %1, but an earlier operation of the job cannot start before %2</source>
        <translation>elle n’a pas de temps&#xa0;: son échéance est %1, mais une opération antérieure de la tâche ne peut pas commencer avant %2</translation>
    </message>
    <message>
        <source>its target is unreachable: no path leads from %1 to %2</source>
        <translation>sa destination est inaccessible&#xa0;: aucun chemin ne mène de %1 à %2</translation>
    </message>
    <message>
        <source>the method %1 schedules plain jobs, not a job shop or a network</source>
        <translation>la méthode %1 ordonnance des tâches simples, pas un atelier ni un réseau</translation>
    </message>
    <message>
        <source>the method %1 needs one processor, and this instance has %2</source>
        <translation>la méthode %1 demande un seul processeur, et cette instance en a %2</translation>
    </message>
    <message>
        <source>the method %1 interrupts jobs, which the non-preemptive variant forbids</source>
        <translation>la méthode %1 interrompt des tâches, ce que la variante sans préemption interdit</translation>
    </message>
    <message>
        <source>an additive epsilon must be at least 1e-6, not %1</source>
        <translation>un epsilon additif doit valoir au moins 1e-6, et non %1</translation>
    </message>
    <message>
        <source>epsilon must be from 1e-6 to below 1, not %1</source>
        <translation>epsilon doit aller de 1e-6 à 1 exclu, mais vaut %1</translation>
    </message>
    <message>
        <source>the variant %1 needs an instance of kind &quot;%2&quot;, and this one is of kind &quot;%3&quot;</source>
        <translation>la variante %1 demande une instance de type «&#xa0;%2&#xa0;», et celle-ci est de type «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>processor %1</source>
        <translation>processeur %1</translation>
    </message>
    <message>
        <source>node %1</source>
        <translation>nœud %1</translation>
    </message>
    <message>
        <source>edge %1</source>
        <translation>arête %1</translation>
    </message>
    <message>
        <source>demand %1</source>
        <translation>demande %1</translation>
    </message>
    <message>
        <source>job %1, operation %2</source>
        <translation>tâche %1, opération %2</translation>
    </message>
    <message>
        <source>job %1 on processor %2</source>
        <translation>tâche %1 sur le processeur %2</translation>
    </message>
    <message>
        <source>job %1</source>
        <translation>tâche %1</translation>
    </message>
    <message>
        <source>too many processors: the limit is 1,024</source>
        <translation>trop de processeurs&#xa0;: la limite est de 1&#x202f;024</translation>
    </message>
    <message>
        <source>too many jobs: the limit is 100,000</source>
        <translation>trop de tâches&#xa0;: la limite est de 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many operations: the limit is 100,000</source>
        <translation>trop d’opérations&#xa0;: la limite est de 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many nodes: the limit is 100,000</source>
        <translation>trop de nœuds&#xa0;: la limite est de 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many edges: the limit is 100,000</source>
        <translation>trop d’arêtes&#xa0;: la limite est de 100&#x202f;000</translation>
    </message>
    <message>
        <source>too many demands: the limit is 1,000,000, counts included</source>
        <translation>trop de demandes&#xa0;: la limite est de 1&#x202f;000&#x202f;000, multiples compris</translation>
    </message>
    <message>
        <source>there are jobs, but no processors</source>
        <translation>il y a des tâches, mais aucun processeur</translation>
    </message>
    <message>
        <source>the id is empty</source>
        <translation>l’identifiant est vide</translation>
    </message>
    <message>
        <source>duplicate id: entries %1 and %2 both have it</source>
        <translation>identifiant en double&#xa0;: les entrées %1 et %2 le portent toutes deux</translation>
    </message>
    <message>
        <source>count must be at least 1, not %1</source>
        <translation>le nombre doit valoir au moins 1, et non %1</translation>
    </message>
    <message>
        <source>unknown processor %1</source>
        <translation>processeur %1 inconnu</translation>
    </message>
    <message>
        <source>&quot;on&quot; names the unknown processor %1</source>
        <translation>«&#xa0;on&#xa0;» cite le processeur inconnu %1</translation>
    </message>
    <message>
        <source>the processor is given twice</source>
        <translation>le processeur est donné deux fois</translation>
    </message>
    <message>
        <source>the deadline (%1) must be after the release (%2)</source>
        <translation>l’échéance (%1) doit suivre l’arrivée (%2)</translation>
    </message>
    <message>
        <source>work must not be negative, but is %1</source>
        <translation>le travail ne peut pas être négatif, mais vaut %1</translation>
    </message>
    <message>
        <source>it starts at the unknown node %1</source>
        <translation>elle part du nœud inconnu %1</translation>
    </message>
    <message>
        <source>it ends at the unknown node %1</source>
        <translation>elle aboutit au nœud inconnu %1</translation>
    </message>
    <message>
        <source>%1 must be a finite number</source>
        <translation>%1 doit être un nombre fini</translation>
    </message>
    <message>
        <source>YDS gives each processor its best speeds, and a search tries other processors for the jobs (moved: %1). The energy is now %2; prices prove that nothing costs less than %3.</source>
        <translation>YDS donne à chaque processeur ses meilleures vitesses, et une recherche essaie d’autres processeurs pour les tâches (déplacées&#xa0;: %1). L’énergie vaut maintenant %2&#xa0;; des prix prouvent que rien ne coûte moins de %3.</translation>
    </message>
    <message>
        <source>With --slots %1 the paper&apos;s linear program has no solution, since every job needs a whole slot, and more slots would make it too large. Use the method &quot;rounding&quot;.</source>
        <translation>Avec --slots %1, le programme linéaire de l’article n’a pas de solution, car chaque tâche exige un créneau entier, et plus de créneaux le rendraient trop grand. Choisissez la méthode «&#xa0;Arrondi&#xa0;» (rounding).</translation>
    </message>
    <message>
        <source>With --slots %1 the paper&apos;s linear program has no solution, since every job needs a whole slot. Use more slots: up to %2 fit.</source>
        <translation>Avec --slots %1, le programme linéaire de l’article n’a pas de solution, car chaque tâche exige un créneau entier. Prenez plus de créneaux&#xa0;: jusqu’à %2.</translation>
    </message>
    <message>
        <source>With %1 slots a job the paper&apos;s linear program would have about %2 variables; the limit is %3. Not even --slots 1 fits: use the method &quot;rounding&quot;.</source>
        <translation>Avec %1 créneaux par tâche, le programme linéaire de l’article aurait environ %2 variables&#xa0;; la limite est de %3. Même --slots 1 est trop&#xa0;: choisissez la méthode «&#xa0;Arrondi&#xa0;» (rounding).</translation>
    </message>
    <message>
        <source>With %1 slots a job the paper&apos;s linear program would have about %2 variables; the limit is %3. The largest that fits is --slots %4.</source>
        <translation>Avec %1 créneaux par tâche, le programme linéaire de l’article aurait environ %2 variables&#xa0;; la limite est de %3. Le maximum possible est --slots %4.</translation>
    </message>
    <message>
        <source>Rounding the stretches was left out: at this size the search does better alone.</source>
        <translation>L’arrondi des tronçons a été omis&#xa0;: à cette taille, la recherche seule fait mieux.</translation>
    </message>
    <message>
        <source>Each bar is a job&apos;s window. The first deadline is that of &quot;%1&quot;, at %2: cut time there.</source>
        <translation>Chaque barre est la fenêtre d’une tâche. La première échéance est celle de «&#xa0;%1&#xa0;», à %2&#xa0;: on y coupe le temps.</translation>
    </message>
    <message>
        <source>Of the jobs released after %1, &quot;%2&quot; is due first, at %3: cut there too. No job can run across both cuts, or &quot;%2&quot; would get no turn.</source>
        <translation>Parmi les tâches arrivées après %1, «&#xa0;%2&#xa0;» échoit la première, à %3&#xa0;: on y coupe aussi. Aucune tâche ne peut franchir les deux coupes, sinon «&#xa0;%2&#xa0;» n’aurait pas son tour.</translation>
    </message>
    <message>
        <source>Each processor is cut at the deadlines of the jobs that a greedy rule gives it. Stretches in all: %1. Each now counts as a processor, and a job must pick one.</source>
        <translation>Chaque processeur est coupé aux échéances des tâches que lui donne une règle gloutonne. Tronçons en tout&#xa0;: %1. Chacun compte désormais pour un processeur, et une tâche doit en choisir un.</translation>
    </message>
    <message>
        <source>Each stretch now counts as a processor (here: %1), and a job must pick one. That costs at most a factor of %2, and within a stretch no job needs to be preempted.</source>
        <translation>Chaque tronçon compte désormais pour un processeur (ici&#xa0;: %1), et une tâche doit en choisir un. Cela coûte au plus un facteur %2, et dans un tronçon aucune tâche n’a besoin d’être préemptée.</translation>
    </message>
    <message>
        <source>Cut %1</source>
        <translation>Coupe %1</translation>
    </message>
    <message>
        <source>Stretches</source>
        <translation>Tronçons</translation>
    </message>
    <message>
        <source>Without the cuts, jobs may cross them and change places. That lowers the energy from %1 to %2. Prices prove that it cannot go below %3.</source>
        <translation>Sans les coupes, les tâches peuvent les franchir et changer de place. L’énergie baisse ainsi de %1 à %2. Des prix prouvent qu’elle ne peut pas descendre sous %3.</translation>
    </message>
    <message>
        <source>No other order that was tried costs less than %1. Prices prove that none costs less than %2.</source>
        <translation>Aucun autre ordre essayé ne coûte moins de %1. Des prix prouvent qu’aucun ne coûte moins de %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation>%1, de %2 à %3</translation>
    </message>
    <message>
        <source>Fractional</source>
        <translation>Fractionnaire</translation>
    </message>
    <message>
        <source>The relaxation lets each job split its chances, but none does here: it is already whole, and costs %1.</source>
        <translation>La relaxation permet à chaque tâche de partager ses probabilités, mais aucune ne le fait ici&#xa0;: elle est déjà entière et coûte %1.</translation>
    </message>
    <message>
        <source>The relaxation lets each job split its chances, and then costs %1. Jobs that split them: %2 of %3. A paler bar is less likely.</source>
        <translation>La relaxation permet à chaque tâche de partager ses probabilités, et coûte alors %1. Tâches qui les partagent&#xa0;: %2 sur %3. Une barre plus pâle est moins probable.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Tirage</translation>
    </message>
    <message>
        <source>Each job drew an outcome that was certain, or all but certain.</source>
        <translation>Chaque tâche a tiré une issue certaine, ou presque certaine.</translation>
    </message>
    <message>
        <source>Each job draws one outcome, without looking at the others. Here &quot;%1&quot; drew one that had a chance of %2.</source>
        <translation>Chaque tâche tire une issue, indépendamment des autres. Ici «&#xa0;%1&#xa0;» en a tiré une de probabilité %2.</translation>
    </message>
    <message>
        <source>Collide</source>
        <translation>Collisions</translation>
    </message>
    <message>
        <source>No two jobs drew the same time on the same processor.</source>
        <translation>Il n’y a pas deux tâches qui aient tiré le même moment sur le même processeur.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusion</translation>
    </message>
    <message>
        <source>The paper&apos;s program would have %1 flow variables, and the limit is %2. This network has room for demands between %3 pairs of nodes. The method &quot;rounding&quot; has the same guarantee and no such limit.</source>
        <translation>Le programme de l’article aurait %1 variables de flot, et la limite est de %2. Ce réseau admet des demandes entre %3 paires de nœuds. La méthode «&#xa0;Arrondi&#xa0;» (rounding) a la même garantie, sans cette limite.</translation>
    </message>
    <message>
        <source>The relaxation did not get within epsilon of its bound. The bound is still proven.</source>
        <translation>La relaxation n’est pas arrivée à epsilon de sa borne. La borne reste prouvée.</translation>
    </message>
    <message>
        <source>Let the demands split</source>
        <translation>Partager les demandes</translation>
    </message>
    <message>
        <source>Follow one demand</source>
        <translation>Suivre une demande</translation>
    </message>
    <message>
        <source>This is the flow of %1 alone. It comes apart into %2 paths.</source>
        <translation>Voici le flot de %1 seul. Il se décompose en %2 chemins.</translation>
    </message>
    <message>
        <source>Peel off path %1</source>
        <translation>Détacher le chemin %1</translation>
    </message>
    <message>
        <source>The last path carries the remaining %1 % of %2. Each path&apos;s share is now its chance of being drawn.</source>
        <translation>Le dernier chemin porte les %1&#xa0;% restants de %2. La part de chaque chemin devient sa probabilité d’être tiré.</translation>
    </message>
    <message>
        <source>This path carries %1 % of %2. Taking it away leaves %3 % in the flow.</source>
        <translation>Ce chemin porte %1&#xa0;% de %2. Sans lui, il reste %3&#xa0;% dans le flot.</translation>
    </message>
    <message>
        <source>Paths with chances</source>
        <translation>Chemins et probabilités</translation>
    </message>
    <message>
        <source>The cheapest draw costs %1. Draws made: %2.</source>
        <translation>Le tirage le plus économe coûte %1. Tirages effectués&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Rerouting demands saves %1 % and brings the energy to %2. The edge prices prove that no routing costs less than %3.</source>
        <translation>Rerouter des demandes économise %1&#xa0;% et ramène l’énergie à %2. Les prix des arêtes prouvent qu’aucun routage ne coûte moins de %3.</translation>
    </message>
    <message>
        <source>Rerouting finds nothing cheaper than %1. The edge prices prove that no routing costs less than %2.</source>
        <translation>Rerouter ne trouve rien de mieux que %1. Les prix des arêtes prouvent qu’aucun routage ne coûte moins de %2.</translation>
    </message>
    <message>
        <source>A wrong candidate was dropped, which is a bug in Rubato: %1</source>
        <translation>Un candidat erroné a été écarté, ce qui est un bogue de Rubato&#xa0;: %1</translation>
    </message>
    <message>
        <source>The relaxation would need over 4 GB, so this is the best answer without it.</source>
        <translation>La relaxation demanderait plus de 4 Go&#xa0;: voici la meilleure réponse sans elle.</translation>
    </message>
    <message>
        <source>The energy is beyond the range of a double (about 1.8e308). Use larger units of work or smaller units of time.</source>
        <translation>L’énergie dépasse la plage d’un double (environ 1,8e308). Prenez des unités de travail plus grandes ou des unités de temps plus petites.</translation>
    </message>
    <message>
        <source>No solution could be written in doubles: the times or the amounts of work differ too much in size.</source>
        <translation>Aucune solution n’a pu s’écrire en virgule flottante&#xa0;: les dates ou les quantités de travail sont d’ordres de grandeur trop différents.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>An interval&apos;s density is the work of the jobs whose windows lie inside it, divided by its length. No schedule can be slower there on average, so YDS starts with the densest interval.</source>
        <translation>La densité d’un intervalle est le travail des tâches dont il contient la fenêtre, divisé par sa longueur. Aucun ordonnancement n’y est plus lent en moyenne&#xa0;: YDS commence donc par l’intervalle le plus dense.</translation>
    </message>
    <message>
        <source>Densest interval %1</source>
        <translation>Intervalle le plus dense n° %1</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>AVR spreads each job evenly over its window and adds up these rates, which makes speed %1 now. Right of the line is its plan if no other job comes.</source>
        <translation>AVR étale chaque tâche sur sa fenêtre et additionne ces débits, d’où la vitesse actuelle de %1. À droite du trait, son plan si aucune autre tâche n’arrive.</translation>
    </message>
    <message>
        <source>OA plans the cheapest schedule for the work that is left, and starts it at speed %1. Right of the line is its plan if no other job comes.</source>
        <translation>OA planifie au mieux le travail restant et démarre à la vitesse %1. À droite du trait, son plan si aucune autre tâche n’arrive.</translation>
    </message>
    <message>
        <source>BKP expects more work of the density that it has seen, and hurries at speed %1 to make room. Right of the line is its plan if no other job comes.</source>
        <translation>BKP s’attend à d’autre travail de la densité déjà vue, et se dépêche à la vitesse %1 pour faire de la place. À droite du trait, son plan si aucune autre tâche n’arrive.</translation>
    </message>
    <message>
        <source>Time %1: &quot;%2&quot; arrives</source>
        <translation>Instant %1&#xa0;: «&#xa0;%2&#xa0;» arrive</translation>
    </message>
    <message>
        <source>Time %1: %2 jobs arrive</source>
        <translation>Instant %1&#xa0;: %2 tâches arrivent</translation>
    </message>
    <message>
        <source>The whole schedule</source>
        <translation>L’ordonnancement complet</translation>
    </message>
    <message>
        <source>Learning of each job only at its release, the rule spent %1.</source>
        <translation>Ne découvrant chaque tâche qu’à son arrivée, la règle a dépensé %1.</translation>
    </message>
    <message>
        <source>With hindsight</source>
        <translation>Avec le recul</translation>
    </message>
    <message>
        <source>YDS knows all jobs in advance and spends %1. The rule needed %2 times as much; on no instance does it need more than %3 times.</source>
        <translation>YDS connaît toutes les tâches d’avance et dépense %1. La règle a dépensé %2 fois autant&#xa0;; sur aucune instance elle ne dépasse %3 fois.</translation>
    </message>
    <message>
        <source>In a job shop every operation has its processor already. Open jobs or a network to choose by hand.</source>
        <translation>Dans un atelier, chaque opération a déjà son processeur. Ouvrez des tâches ou un réseau pour choisir vous-même.</translation>
    </message>
    <message>
        <source>Draw some jobs, then place them by hand.</source>
        <translation>Dessinez quelques tâches, puis affectez-les vous-même.</translation>
    </message>
    <message>
        <source>Draw some demands, then route them by hand.</source>
        <translation>Dessinez quelques demandes, puis routez-les vous-même.</translation>
    </message>
    <message>
        <source>One processor leaves nothing to choose. Add a second one.</source>
        <translation>Avec un seul processeur, il n’y a rien à choisir. Ajoutez-en un second.</translation>
    </message>
    <message>
        <source>Choosing by hand is for up to %1 jobs or demands, %2 processors and %3 edges.</source>
        <translation>Le choix à la main est limité à %1 tâches ou demandes, %2 processeurs et %3 arêtes.</translation>
    </message>
    <message>
        <source>A job shop or a network has only one variant.</source>
        <translation>Un atelier ou un réseau n’a qu’une variante.</translation>
    </message>
    <message>
        <source>The online rules need jobs on one processor.</source>
        <translation>Les règles en ligne demandent des tâches sur un seul processeur.</translation>
    </message>
    <message>
        <source>epsilon must be from %1 to below 1, not %2</source>
        <translation>epsilon doit aller de %1 à 1 exclu, mais vaut %2</translation>
    </message>
    <message>
        <source>a seed must be a whole number from 0 to %1, not %2</source>
        <translation>une graine doit être un entier de 0 à %1, et non %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>.</source>
        <extracomment>The decimal mark.</extracomment>
        <translation>,</translation>
    </message>
    <message>
        <source>--%1 is ignored: it does not apply to this view or file type.</source>
        <translation>--%1 est ignoré&#xa0;: il ne s’applique pas à cette vue ou à ce type de fichier.</translation>
    </message>
    <message>
        <source>Solving ended early (%1), so this is the best solution so far.</source>
        <translation>La résolution s’est arrêtée tôt (%1)&#xa0;: c’est donc la meilleure solution trouvée jusque-là.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Meilleure</translation>
    </message>
    <message>
        <source>Rounds at random, then improves the result by local search.</source>
        <translation>Arrondit au hasard, puis améliore le résultat par recherche locale.</translation>
    </message>
    <message>
        <source>Solves with fractions allowed, draws at random and keeps the cheapest draw.</source>
        <translation>Résout en fractions, tire au sort et garde le tirage le plus économe.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>The paper&apos;s own linear programs. For small instances only.</source>
        <translation>Les programmes linéaires de l’article. Pour de petites instances seulement.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacte</translation>
    </message>
    <message>
        <source>Searches until the answer is proven within epsilon. It can take long.</source>
        <translation>Cherche jusqu’à prouver la réponse à epsilon près. Cela peut être long.</translation>
    </message>
    <message>
        <source>Greedy</source>
        <translation>Gloutonne</translation>
    </message>
    <message>
        <source>A baseline that decides one thing at a time and never looks back.</source>
        <translation>Une méthode de référence qui décide pas à pas, sans jamais revenir en arrière.</translation>
    </message>
    <message>
        <source>YDS</source>
        <translation>YDS</translation>
    </message>
    <message>
        <source>The optimum on one processor: the densest interval comes first.</source>
        <translation>L’optimum sur un processeur&#xa0;: l’intervalle le plus dense passe d’abord.</translation>
    </message>
    <message>
        <source>AVR</source>
        <translation>AVR</translation>
    </message>
    <message>
        <source>Average rate, an online rule: each job adds its own average speed.</source>
        <translation>Average Rate, une règle en ligne&#xa0;: chaque tâche ajoute sa vitesse moyenne.</translation>
    </message>
    <message>
        <source>OA</source>
        <translation>OA</translation>
    </message>
    <message>
        <source>Optimal available, an online rule: plans as if no more jobs will come.</source>
        <translation>Optimal Available, une règle en ligne&#xa0;: planifie comme si plus rien n’allait arriver.</translation>
    </message>
    <message>
        <source>BKP</source>
        <translation>BKP</translation>
    </message>
    <message>
        <source>An online rule that runs faster than needed, in case more jobs come.</source>
        <translation>Une règle en ligne qui va plus vite que nécessaire, au cas où d’autres tâches viendraient.</translation>
    </message>
    <message>
        <source>Shortest path</source>
        <translation>Plus court chemin</translation>
    </message>
    <message>
        <source>A baseline in which each demand ignores all the others.</source>
        <translation>Une méthode de référence où chaque demande ignore toutes les autres.</translation>
    </message>
    <message>
        <source>the method %1 does not solve the variant %2</source>
        <translation>la méthode %1 ne résout pas la variante %2</translation>
    </message>
    <message>
        <source>the method %1 is for routing only</source>
        <translation>la méthode %1 est réservée au routage</translation>
    </message>
    <message>
        <source>the window cannot open on the Wayland display. Either it has closed, or Qt&apos;s plugin for it is missing: on Debian, install qt6-wayland.</source>
        <translation>la fenêtre ne peut pas s’ouvrir sur l’affichage Wayland. Soit il est fermé, soit le greffon de Qt manque&#xa0;: sous Debian, installez qt6-wayland.</translation>
    </message>
    <message>
        <source>FILE is a .rubato instance, a table of jobs or periodic tasks (CSV, .xlsx, .ods), a log (SWF,
Slurm, Batsim), a job shop or flow shop, or a network (GML, GraphML, SNDlib, node-link JSON).
It may be inside gzip. Defaults are in brackets.</source>
        <translation>FILE est une instance .rubato, un tableau de tâches, périodiques ou non (CSV, .xlsx, .ods), un journal
(SWF, Slurm, Batsim), un atelier ou un réseau (GML, GraphML, SNDlib, JSON node-link).
Il peut être compressé par gzip. Les valeurs par défaut sont entre parenthèses.</translation>
    </message>
    <message>
        <source>--column needs a role and a column, such as work=Burst, not %1</source>
        <translation>--column attend un rôle et une colonne, comme work=Burst, et non %1</translation>
    </message>
    <message>
        <source>the file is too large once it is unpacked: the limit is 64 MB</source>
        <translation>le fichier est trop gros une fois décompressé&#xa0;: la limite est de 64 Mo</translation>
    </message>
    <message>
        <source>too many sheets: the limit is %1</source>
        <translation>trop de feuilles&#xa0;: la limite est de %1</translation>
    </message>
    <message>
        <source>the archive is damaged, cut short or encrypted</source>
        <translation>l’archive est endommagée, tronquée ou chiffrée</translation>
    </message>
    <message>
        <source>the workbook is encrypted; save it without a password</source>
        <translation>le classeur est chiffré&#xa0;; enregistrez-le sans mot de passe</translation>
    </message>
    <message>
        <source>this archive is no .xlsx or .ods workbook; unpack it first</source>
        <translation>cette archive n’est pas un classeur .xlsx ou .ods&#xa0;; décompressez-la d’abord</translation>
    </message>
    <message>
        <source>the workbook is damaged: the sheet %1 is missing</source>
        <translation>le classeur est endommagé&#xa0;: la feuille %1 manque</translation>
    </message>
    <message>
        <source>the workbook is damaged: a cell&apos;s text is missing</source>
        <translation>le classeur est endommagé&#xa0;: le texte d’une cellule manque</translation>
    </message>
    <message>
        <source>Taillard flow shop</source>
        <translation>Flow shop de Taillard</translation>
    </message>
    <message>
        <source>Node-link JSON</source>
        <translation>JSON node-link</translation>
    </message>
    <message>
        <source>there is no sheet %1; the sheets are %2</source>
        <translation>il n’y a pas de feuille %1&#xa0;; les feuilles sont %2</translation>
    </message>
    <message>
        <source>the sheet is empty</source>
        <translation>la feuille est vide</translation>
    </message>
    <message>
        <source>The format was taken to be %1; --format NAME picks another.</source>
        <translation>Le format supposé est %1&#xa0;; --format NAME en choisit un autre.</translation>
    </message>
    <message>
        <source>this is a network in the format %1, which Rubato does not read; save it as GML, GraphML or node-link JSON</source>
        <translation>c’est un réseau au format %1, que Rubato ne lit pas&#xa0;; enregistrez-le en GML, GraphML ou JSON node-link</translation>
    </message>
    <message>
        <source>this is a log in OAR&apos;s format, OWF, which Rubato does not read; convert it to SWF</source>
        <translation>c’est un journal au format d’OAR, OWF, que Rubato ne lit pas&#xa0;; convertissez-le en SWF</translation>
    </message>
    <message>
        <source>this is an open shop, in which a job&apos;s operations may run in any order. Rubato needs them in a fixed order</source>
        <translation>c’est un open shop, où les opérations d’une tâche se font dans n’importe quel ordre. Rubato a besoin d’un ordre fixe</translation>
    </message>
    <message>
        <source>it may be something else; --format NAME says what</source>
        <translation>ce peut être autre chose&#xa0;; --format NAME dit quoi</translation>
    </message>
    <message>
        <source>unknown format: nothing shows this to be an instance, a log, a shop or a network, and a table of jobs needs a header row; --format NAME says what it is: %1</source>
        <translation>format inconnu&#xa0;: rien n’indique une instance, un journal, un atelier ou un réseau, et un tableau de tâches a besoin d’un en-tête&#xa0;; --format NAME dit ce que c’est&#xa0;: %1</translation>
    </message>
    <message>
        <source>the key %1 is missing</source>
        <translation>la clé %1 manque</translation>
    </message>
    <message>
        <source>Groups dropped, while their nodes are kept: %1</source>
        <translation>Groupes écartés, dont les nœuds sont gardés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nodes without an id, named by their position: %1</source>
        <translation>Nœuds sans identifiant, nommés d’après leur position&#xa0;: %1</translation>
    </message>
    <message>
        <source>The network is directed, so each edge carries traffic one way only; --undirected lets it carry both ways.</source>
        <translation>Le réseau est orienté, chaque arête ne porte donc le trafic que dans un sens&#xa0;; --undirected permet les deux.</translation>
    </message>
    <message>
        <source>Demands whose routing unit is not 1, which is ignored: %1; --unit U splits demands by their value.</source>
        <translation>Demandes dont l’unité de routage n’est pas 1, ce qui est ignoré&#xa0;: %1&#xa0;; --unit U divise les demandes selon leur valeur.</translation>
    </message>
    <message>
        <source>there is no column %1</source>
        <translation>il n’y a pas de colonne %1</translation>
    </message>
    <message>
        <source>the column %1 is missing; --column release= releases every job at 0</source>
        <translation>la colonne %1 manque&#xa0;; --column release= fait arriver chaque tâche à 0</translation>
    </message>
    <message>
        <source>the column %1 is missing; --column deadline= takes the windows from --slack</source>
        <translation>la colonne %1 manque&#xa0;; --column deadline= tire les fenêtres de --slack</translation>
    </message>
    <message>
        <source>the columns are %1; --column %2=NAME chooses one, and the same goes for each role</source>
        <translation>les colonnes sont %1&#xa0;; --column %2=NAME en choisit une, et de même pour chaque rôle</translation>
    </message>
    <message>
        <source>Columns taken by their names: %1; --column ROLE=NAME picks others.</source>
        <translation>Colonnes choisies d’après leur nom&#xa0;: %1&#xa0;; --column ROLE=NAME en choisit d’autres.</translation>
    </message>
    <message>
        <source>each row must name one edge or one demand, and both its ends</source>
        <translation>chaque ligne doit nommer une arête ou une demande, et ses deux extrémités</translation>
    </message>
    <message>
        <source>the period must be above 0, not %1</source>
        <translation>la période doit dépasser 0, et non valoir %1</translation>
    </message>
    <message>
        <source>more than 100,000 jobs are released before the horizon; --horizon T sets an earlier one</source>
        <translation>plus de 100 000 tâches arrivent avant l’horizon&#xa0;; --horizon T en fixe un plus proche</translation>
    </message>
    <message>
        <source>its times are too large</source>
        <translation>ses temps sont trop grands</translation>
    </message>
    <message>
        <source>Each deadline counts from its job&apos;s release.</source>
        <translation>Chaque échéance se compte depuis l’arrivée de sa tâche.</translation>
    </message>
    <message>
        <source>Tasks that start after the horizon: %1</source>
        <translation>Tâches qui commencent après l’horizon&#xa0;: %1</translation>
    </message>
    <message>
        <source>operation %1 of job %2 is already in row %3</source>
        <translation>l’opération %1 de la tâche %2 figure déjà à la ligne %3</translation>
    </message>
    <message>
        <source>job %1 has no deadline in any of its rows</source>
        <translation>la tâche %1 n’a d’échéance dans aucune de ses lignes</translation>
    </message>
    <message>
        <source>Operations that have names, not numbers, run in the order of their rows.</source>
        <translation>Les opérations nommées, et non numérotées, suivent l’ordre de leurs lignes.</translation>
    </message>
    <message>
        <source>there is no table: no row has several cells of numbers</source>
        <translation>il n’y a pas de tableau&#xa0;: aucune ligne n’a plusieurs cellules de nombres</translation>
    </message>
    <message>
        <source>Closing rows skipped: %1 (%2)</source>
        <translation>Lignes de bilan sautées&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>Job steps skipped: %1</source>
        <translation>Étapes de tâches sautées&#xa0;: %1</translation>
    </message>
    <message>
        <source>in dates such as %1, the day could come first, or the month; --dates day-first or --dates month-first says which</source>
        <translation>dans les dates comme %1, le jour peut venir en premier, ou le mois&#xa0;; --dates day-first ou --dates month-first tranche</translation>
    </message>
    <message>
        <source>Times are in %1, and so are numbers without a unit; --time-unit UNIT picks another.</source>
        <translation>Les temps sont en %1, tout comme les nombres sans unité&#xa0;; --time-unit UNIT en choisit une autre.</translation>
    </message>
    <message>
        <source>Time starts at the earliest release, %1.</source>
        <translation>Le temps commence à la première arrivée, %1.</translation>
    </message>
    <message>
        <source>%1 is a date, where a length of time is needed</source>
        <translation>%1 est une date, là où il faut une durée</translation>
    </message>
    <message>
        <source>%1 could be hours and minutes, or minutes and seconds; write (h:mm) or (mm:ss) after the column&apos;s name</source>
        <translation>%1 peut désigner des heures et des minutes, ou des minutes et des secondes&#xa0;; écrivez (h:mm) ou (mm:ss) après le nom de la colonne</translation>
    </message>
    <message>
        <source>%1; --decimal comma or --decimal point says which</source>
        <translation>%1&#xa0;; --decimal comma ou --decimal point tranche</translation>
    </message>
    <message>
        <source>%1 is no date, unlike other times of the table</source>
        <translation>%1 n’est pas une date, contrairement à d’autres temps du tableau</translation>
    </message>
    <message>
        <source>%1 is no date, unlike other times of the table; --column relative-deadline=NAME counts it from the release</source>
        <translation>%1 n’est pas une date, contrairement à d’autres temps du tableau&#xa0;; --column relative-deadline=NAME le compte depuis l’arrivée</translation>
    </message>
    <message>
        <source>some times have a zone and others have none, so %1 cannot be placed</source>
        <translation>certains temps ont un fuseau et d’autres non, on ne peut donc pas situer %1</translation>
    </message>
    <message>
        <source>there is no such date as %1</source>
        <translation>la date %1 n’existe pas</translation>
    </message>
    <message>
        <source>%1 is no date if the day comes first</source>
        <translation>%1 n’est pas une date si le jour vient en premier</translation>
    </message>
    <message>
        <source>%1 is no date if the month comes first</source>
        <translation>%1 n’est pas une date si le mois vient en premier</translation>
    </message>
    <message>
        <source>%1 is a date, but no release is, so time has no start</source>
        <translation>%1 est une date, mais aucune arrivée n’en est une, le temps n’a donc pas d’origine</translation>
    </message>
    <message>
        <source>nanoseconds</source>
        <translation>nanosecondes</translation>
    </message>
    <message>
        <source>microseconds</source>
        <translation>microsecondes</translation>
    </message>
    <message>
        <source>milliseconds</source>
        <translation>millisecondes</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>secondes</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutes</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>heures</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>semaines</translation>
    </message>
    <message>
        <source>months</source>
        <translation>mois</translation>
    </message>
    <message>
        <source>years</source>
        <translation>années</translation>
    </message>
    <message>
        <source>this is an old or encrypted Office file, such as .xls; save it as .xlsx, .ods or CSV, without a password</source>
        <translation>c’est un fichier Office ancien ou chiffré, comme .xls&#xa0;; enregistrez-le sans mot de passe en .xlsx, .ods ou CSV</translation>
    </message>
    <message>
        <source>%1 is a formula without a stored value; open the file in a spreadsheet and save it</source>
        <translation>%1 est une formule sans valeur enregistrée&#xa0;; ouvrez le fichier dans un tableur et enregistrez-le</translation>
    </message>
    <message>
        <source>this is not XML</source>
        <translation>ce n’est pas du XML</translation>
    </message>
    <message>
        <source>the list has %1 entries, where the durations have %2</source>
        <translation>la liste a %1 éléments, alors que celle des durées en a %2</translation>
    </message>
    <message>
        <source>the machine %1 is not one of 0 to %2</source>
        <translation>la machine %1 n’est pas entre 0 et %2</translation>
    </message>
    <message>
        <source>A log has no deadlines, so each window is %1 times the job&apos;s run time; --slack S changes that.</source>
        <translation>Un journal n’a pas d’échéances, chaque fenêtre vaut donc %1 fois la durée de la tâche&#xa0;; --slack S change cela.</translation>
    </message>
    <message>
        <source>Processor counts are ignored: a job&apos;s work is its run time.</source>
        <translation>Les nombres de processeurs sont ignorés&#xa0;: le travail d’une tâche est sa durée.</translation>
    </message>
    <message>
        <source>this is a flexible job shop, in which an operation can choose its machine. Rubato needs one machine for each operation</source>
        <translation>c’est un atelier flexible, où une opération peut choisir sa machine. Rubato a besoin d’une seule machine par opération</translation>
    </message>
    <message>
        <source>the row of job %1 has %2 numbers, but each operation needs two: a machine and a duration</source>
        <translation>la ligne de la tâche %1 a %2 nombres, mais chaque opération en demande deux&#xa0;: une machine et une durée</translation>
    </message>
    <message>
        <source>the row has %1 numbers, where %2 are needed</source>
        <translation>la ligne a %1 nombres, alors qu’il en faut %2</translation>
    </message>
    <message>
        <source>Jobs with more or fewer operations than there are machines: %1</source>
        <translation>Tâches ayant plus ou moins d’opérations qu’il n’y a de machines&#xa0;: %1</translation>
    </message>
    <message>
        <source>no line is a record, which starts with a job&apos;s number, submit time, wait time and run time</source>
        <translation>aucune ligne n’est un enregistrement, qui commence par le numéro d’une tâche, sa soumission, son attente et sa durée</translation>
    </message>
    <message>
        <source>Records for parts of jobs, counted once for each job: %1</source>
        <translation>Enregistrements de parties de tâches, comptés une fois par tâche&#xa0;: %1</translation>
    </message>
    <message>
        <source>Jobs that failed: %1. Jobs that were cancelled: %2. Those that ran are kept.</source>
        <translation>Tâches en échec&#xa0;: %1. Tâches annulées&#xa0;: %2. Celles qui ont tourné sont gardées.</translation>
    </message>
    <message>
        <source>The sheet %1 was read, one of %2; --sheet NAME picks another.</source>
        <translation>La feuille %1 a été lue, parmi %2&#xa0;; --sheet NAME en choisit une autre.</translation>
    </message>
    <message>
        <source>%1, by search; prices prove %2</source>
        <translation>%1, par recherche&#xa0;; les prix prouvent %2</translation>
    </message>
    <message>
        <source>No schedule was found under the top speeds, though one may exist.</source>
        <translation>Aucun ordonnancement n’a été trouvé sous les vitesses maximales, mais il peut en exister un.</translation>
    </message>
    <message>
        <source>draws: %1, all overloaded</source>
        <translation>tirages&#xa0;: %1, tous en surcharge</translation>
    </message>
    <message>
        <source>draws: %1, mean energy: %2</source>
        <translation>tirages&#xa0;: %1, énergie moyenne&#xa0;: %2</translation>
    </message>
    <message>
        <source>draws: %1, overloaded: %2, mean energy of the others: %3</source>
        <translation>tirages&#xa0;: %1, en surcharge&#xa0;: %2, énergie moyenne des autres&#xa0;: %3</translation>
    </message>
    <message>
        <source>Solve options, which override those in the file</source>
        <translation>Options de résolution, qui priment sur celles du fichier</translation>
    </message>
    <message>
        <source>the table holds no levels</source>
        <translation>le tableau ne contient aucun palier</translation>
    </message>
    <message>
        <source>the columns %1 and %2 could both be %3</source>
        <translation>les colonnes %1 et %2 pourraient toutes deux être %3</translation>
    </message>
    <message>
        <source>%1 is no unit of power, such as mW or W</source>
        <translation>%1 n’est pas une unité de puissance comme mW ou W</translation>
    </message>
    <message>
        <source>%1 is no unit of frequency, such as MHz or GHz</source>
        <translation>%1 n’est pas une unité de fréquence comme MHz ou GHz</translation>
    </message>
    <message>
        <source>%1 has no unit, unlike other cells of the column</source>
        <translation>%1 n’a pas d’unité, contrairement à d’autres cellules de la colonne</translation>
    </message>
    <message>
        <source>the count must be a whole number from 1 to 1,024, not %1</source>
        <translation>le nombre doit être un entier de 1 à 1024, et non %1</translation>
    </message>
    <message>
        <source>Levels skipped because their power is 0 or less: %1</source>
        <translation>Paliers ignorés car leur puissance est nulle ou négative&#xa0;: %1</translation>
    </message>
    <message>
        <source>freqbench measures one core of each cluster, so each became one processor; a column &quot;count&quot; gives more.</source>
        <translation>freqbench mesure un cœur par grappe, chacune est donc devenue un processeur&#xa0;; une colonne «&#xa0;count&#xa0;» en donne plus.</translation>
    </message>
    <message>
        <source>All cores are taken to be equally fast at equal frequencies; a column &quot;speed&quot; tells them apart.</source>
        <translation>Tous les cœurs sont supposés aussi rapides à fréquence égale&#xa0;; une colonne «&#xa0;speed&#xa0;» les distingue.</translation>
    </message>
    <message>
        <source>a chip cannot be put into a network, which has no processors</source>
        <translation>une puce ne peut aller dans un réseau, qui n’a pas de processeurs</translation>
    </message>
    <message>
        <source>a chip cannot be put into a job shop, whose operations name their processors</source>
        <translation>une puce ne peut aller dans un atelier, dont les opérations nomment leurs processeurs</translation>
    </message>
    <message>
        <source>The sheet %1 was read, one of %2.</source>
        <translation>La feuille %1 a été lue, parmi %2.</translation>
    </message>
    <message>
        <source>the chip %1 is no file, and none of %2</source>
        <translation>la puce %1 n’est ni un fichier, ni l’une de %2</translation>
    </message>
    <message>
        <source>--%1 cannot go with --chip, which brings its own processors</source>
        <translation>--%1 est incompatible avec --chip, qui apporte ses propres processeurs</translation>
    </message>
    <message>
        <source>The times have no unit, so the energy is not in joules; --time-unit UNIT names it.</source>
        <translation>Les temps n’ont pas d’unité, l’énergie n’est donc pas en joules&#xa0;; --time-unit UNIT la nomme.</translation>
    </message>
    <message>
        <source>&quot;levels&quot; excludes %1: the levels are all the speeds and powers that the processor has</source>
        <translation>«&#xa0;levels&#xa0;» exclut %1&#xa0;: les paliers sont toutes les vitesses et puissances du processeur</translation>
    </message>
    <message>
        <source>this table holds the levels of a chip, not jobs; --chip FILE puts them into a file of jobs</source>
        <translation>ce tableau contient les paliers d’une puce, pas des tâches&#xa0;; --chip FILE les place dans un fichier de tâches</translation>
    </message>
    <message>
        <source>processor %1, level %2</source>
        <translation>processeur %1, palier %2</translation>
    </message>
    <message>
        <source>the static power must not be negative, but is %1</source>
        <translation>la puissance statique ne doit pas être négative, mais vaut %1</translation>
    </message>
    <message>
        <source>alpha 1 with static power needs a top speed (max_speed), since faster would always be cheaper</source>
        <translation>alpha 1 avec une puissance statique exige une vitesse maximale (max_speed), car plus vite serait toujours plus économe</translation>
    </message>
    <message>
        <source>level %1 has the speed %2 too</source>
        <translation>le palier %1 a aussi la vitesse %2</translation>
    </message>
    <message>
        <source>a colour is written like &quot;#1f77b4&quot;, not %1</source>
        <translation>une couleur s’écrit comme «&#xa0;#1f77b4&#xa0;», et non %1</translation>
    </message>
    <message>
        <source>%1 must be a short name on one line, not %2</source>
        <translation>%1 doit être un nom court sur une ligne, et non %2</translation>
    </message>
    <message>
        <source>the variant %1 does not fit an instance of kind &quot;%2&quot;</source>
        <translation>la variante %1 ne convient pas à une instance de type «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>there must be from 1 to %1 levels, not %2</source>
        <translation>il faut de 1 à %1 paliers, et non %2</translation>
    </message>
    <message>
        <source>it runs at speed %1, which processor &quot;%2&quot; does not have</source>
        <translation>il tourne à la vitesse %1, que le processeur «&#xa0;%2&#xa0;» n’a pas</translation>
    </message>
    <message>
        <source>A job is so short that, at these times, doubles cannot say when it ends on its level. Count time from a nearer origin, or leave the shortest jobs out.</source>
        <translation>Une tâche est si courte qu’à ces dates les nombres flottants ne peuvent dire quand elle finit sur son palier. Comptez le temps depuis une origine plus proche, ou omettez les tâches les plus courtes.</translation>
    </message>
    <message>
        <source>Each stretch now counts as a processor (here: %1), and a job must pick one. Within a stretch no job needs to be preempted.</source>
        <translation>Chaque tronçon compte maintenant comme un processeur (ici&#xa0;: %1), et une tâche doit en choisir un. Dans un tronçon, aucune tâche n’a besoin d’être préemptée.</translation>
    </message>
    <message>
        <source>YDS knows all jobs in advance and spends %1. The rule needed %2 times as much.</source>
        <translation>YDS connaît toutes les tâches à l’avance et dépense %1. La règle a demandé %2 fois autant.</translation>
    </message>
    <message>
        <source>Race to idle</source>
        <translation>Sprint</translation>
    </message>
    <message>
        <source>A baseline that runs every job at the top speed, and then stands still.</source>
        <translation>Une méthode de référence qui exécute chaque tâche à la vitesse maximale, puis s’arrête.</translation>
    </message>
    <message>
        <source>jobs %1</source>
        <translation>tâches %1</translation>
    </message>
    <message>
        <source>the processors</source>
        <translation>les processeurs</translation>
    </message>
    <message>
        <source>no schedule exists: for %1 between %2 and %3%6, %4 would have to be at least %5 % faster</source>
        <translation>aucun ordonnancement n’existe&#xa0;: entre %2 et %3%6 (%1), il faudrait accélérer %4 d’au moins %5&#xa0;%</translation>
    </message>
    <message>
        <source>. Preemption would help; --variant non-migratory allows it</source>
        <translation>. La préemption aiderait&#xa0;; --variant non-migratory l’autorise</translation>
    </message>
    <message>
        <source>. Migration would help; --variant migratory allows it</source>
        <translation>. La migration aiderait&#xa0;; --variant migratory l’autorise</translation>
    </message>
    <message>
        <source>for %1 between %2 and %3%6, %4 would have to be %5 % faster</source>
        <translation>entre %2 et %3%6 (%1), il faudrait accélérer %4 de %5&#xa0;%</translation>
    </message>
    <message>
        <source>no schedule of this variant exists. The nearest miss: %1</source>
        <translation>aucun ordonnancement de cette variante n’existe. L’échec le plus proche&#xa0;: %1</translation>
    </message>
    <message>
        <source>the method %1 misses a deadline: %2; --method best may find a schedule</source>
        <translation>la méthode %1 manque une échéance&#xa0;: %2&#xa0;; --method best trouvera peut-être un ordonnancement</translation>
    </message>
    <message>
        <source>no schedule was found, and none is proven impossible. The nearest miss: %1</source>
        <translation>aucun ordonnancement n’a été trouvé, sans preuve qu’il n’en existe pas. L’échec le plus proche&#xa0;: %1</translation>
    </message>
    <message>
        <source>Processor %1 would have to be %2 % faster for its jobs.</source>
        <translation>Le processeur %1 devrait être %2&#xa0;% plus rapide pour ses tâches.</translation>
    </message>
    <message>
        <source>Every processor has levels, so there is no alpha to vary.</source>
        <translation>Chaque processeur a des paliers, il n’y a donc pas d’alpha à faire varier.</translation>
    </message>
    <message>
        <source>Processors with levels have no alpha, and stay as they are.</source>
        <translation>Les processeurs à paliers n’ont pas d’alpha, et restent tels quels.</translation>
    </message>
    <message>
        <source>the method paper needs the plain law, coefficient * speed^alpha, and processor %1 has levels, static power or a top speed</source>
        <translation>la méthode paper exige la loi simple, coefficient * vitesse^alpha, et le processeur %1 a des paliers, une puissance statique ou une vitesse maximale</translation>
    </message>
    <message>
        <source>the method race needs a top speed, and processor %1 has none</source>
        <translation>la méthode race exige une vitesse maximale, et le processeur %1 n’en a pas</translation>
    </message>
    <message>
        <source>Print the verdict and the faults as JSON.</source>
        <translation>Affiche le verdict et les erreurs en JSON.</translation>
    </message>
    <message>
        <source>Draw this solution instead of solving; - reads it from standard input.</source>
        <translation>Dessine cette solution au lieu de résoudre&#xa0;; - la lit sur l’entrée standard.</translation>
    </message>
    <message>
        <source>--size needs a width, or a width and a height, such as 8.5cm, 7x4in or 1600x900, each from %1 to %2 pixels (1.1 to 105 cm), not %3</source>
        <translation>--size demande une largeur, ou une largeur et une hauteur, comme 8.5cm, 7x4in ou 1600x900, chacune de %1 à %2 pixels (1,1 à 105 cm), et non %3</translation>
    </message>
    <message>
        <source>--type-size needs a size such as 8pt or 3mm, from %1 to %2 pixels (1.2 to 60 pt), not %3</source>
        <translation>--type-size demande une taille comme 8pt ou 3mm, de %1 à %2 pixels (1,2 à 60 pt), et non %3</translation>
    </message>
    <message>
        <source>Size, looks and excerpt</source>
        <translation>Taille, aspect et extrait</translation>
    </message>
    <message>
        <source>In cm, mm, in or pixels (1600). With a width alone, such as 8.5cm, the height suits the chart.</source>
        <translation>En cm, mm, in ou pixels (1600). Avec une largeur seule, comme 8.5cm, la hauteur s’adapte au graphique.</translation>
    </message>
    <message>
        <source>Of the text, in pt, mm, in or pixels (8pt).</source>
        <translation>Du texte, en pt, mm, in ou pixels (8pt).</translation>
    </message>
    <message>
        <source>A line above the figure.</source>
        <translation>Une ligne au-dessus de la figure.</translation>
    </message>
    <message>
        <source>Leave out the legend, and print its remarks instead.</source>
        <translation>Omet la légende, et affiche ses remarques à la place.</translation>
    </message>
    <message>
        <source>Keep a long schedule on one time axis.</source>
        <translation>Garde un long ordonnancement sur un seul axe du temps.</translation>
    </message>
    <message>
        <source>Use greys and hatching in place of colours.</source>
        <translation>Remplace les couleurs par des gris et des hachures.</translation>
    </message>
    <message>
        <source>Show only the time from T.</source>
        <translation>Ne montre que le temps à partir de T.</translation>
    </message>
    <message>
        <source>Show only the time up to T.</source>
        <translation>Ne montre que le temps jusqu’à T.</translation>
    </message>
    <message>
        <source>Show only these processors, such as P2,P5; in the instance view, these jobs or groups.</source>
        <translation>Ne montre que ces processeurs, comme P2,P5&#xa0;; dans la vue instance, ces tâches ou groupes.</translation>
    </message>
    <message>
        <source>--from must lie before --to, and the two must show some of the instance&apos;s time, which runs from %1 to %2</source>
        <translation>--from doit précéder --to, et les deux doivent montrer une partie du temps de l’instance, qui va de %1 à %2</translation>
    </message>
    <message>
        <source>--lanes: no processor, job or group is called %1</source>
        <translation>--lanes&#xa0;: aucun processeur, aucune tâche ni aucun groupe ne s’appelle %1</translation>
    </message>
    <message>
        <source>--%1 does not apply to an instance of kind %2</source>
        <translation>--%1 ne s’applique pas à une instance de type %2</translation>
    </message>
    <message>
        <source>Make a random instance, the same as in the window.</source>
        <translation>Crée une instance aléatoire, la même que dans la fenêtre.</translation>
    </message>
    <message>
        <source>Another seed gives another instance (1).</source>
        <translation>Une autre graine donne une autre instance (1).</translation>
    </message>
    <message>
        <source>The instance file to write (standard output).</source>
        <translation>Le fichier d’instance à écrire (sortie standard).</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tailles</translation>
    </message>
    <message>
        <source>Processors (3).</source>
        <translation>Processeurs (3).</translation>
    </message>
    <message>
        <source>Nodes of a network (12).</source>
        <translation>Nœuds d’un réseau (12).</translation>
    </message>
    <message>
        <source>Demands of a network (8).</source>
        <translation>Demandes d’un réseau (8).</translation>
    </message>
    <message>
        <source>Print no notes and no progress.</source>
        <translation>N’affiche ni remarques ni progression.</translation>
    </message>
    <message>
        <source>%1 of %2: %3: failed</source>
        <translation>%1 sur %2&#xa0;: %3&#xa0;: échec</translation>
    </message>
    <message>
        <source>Give what fails a row with its cause, and go on.</source>
        <translation>Donne à chaque échec une ligne avec sa cause, et continue.</translation>
    </message>
    <message>
        <source>The CSV file to write, row by row (standard output).</source>
        <translation>Le fichier CSV à écrire, ligne par ligne (sortie standard).</translation>
    </message>
    <message>
        <source>%1 (and %2 more)</source>
        <translation>%1 (et %2 de plus)</translation>
    </message>
    <message>
        <source>too many values: the limit is 10,000</source>
        <translation>trop de valeurs&#xa0;: la limite est de 10 000</translation>
    </message>
    <message>
        <source>a step of %1 does not lead from %2 to %3</source>
        <translation>un pas de %1 ne mène pas de %2 à %3</translation>
    </message>
    <message>
        <source>a range cannot have that many digits</source>
        <translation>un intervalle ne peut pas avoir autant de chiffres</translation>
    </message>
    <message>
        <source>the step, %1, is longer than the range; write FROM..TO:STEP</source>
        <translation>le pas, %1, dépasse l’intervalle&#xa0;; écrivez DÉBUT..FIN:PAS</translation>
    </message>
    <message>
        <source>it needs numbers or ranges with commas between them, such as 1.5,2,3 or 1..10 or 1..3:0.5</source>
        <translation>il faut des nombres ou des intervalles séparés par des virgules, comme 1.5,2,3 ou 1..10 ou 1..3:0.5</translation>
    </message>
    <message>
        <source>it is not clear which number is the step; write FROM..TO:STEP</source>
        <translation>on ne sait pas quel nombre est le pas&#xa0;; écrivez DÉBUT..FIN:PAS</translation>
    </message>
    <message>
        <source>it needs &quot;all&quot;, or some of %1</source>
        <translation>il faut «&#xa0;all&#xa0;», ou un choix parmi %1</translation>
    </message>
    <message>
        <source>this is no solution: that is JSON, or a table with the columns job, processor, start, end and speed</source>
        <translation>ce n’est pas une solution&#xa0;: il faut du JSON, ou un tableau avec les colonnes job, processor, start, end et speed</translation>
    </message>
    <message>
        <source>a table of pieces needs the column %1, but has only %2</source>
        <translation>un tableau de morceaux demande la colonne %1, mais n’a que %2</translation>
    </message>
    <message>
        <source>the job has no operation %1; they are counted from 0</source>
        <translation>la tâche n’a pas d’opération %1&#xa0;; elles sont comptées à partir de 0</translation>
    </message>
    <message>
        <source>a network needs routes, which a table cannot hold</source>
        <translation>un réseau demande des routes, qu’un tableau ne peut pas contenir</translation>
    </message>
    <message>
        <source>with each job held to a stretch</source>
        <translation>chaque tâche étant confinée à un tronçon</translation>
    </message>
    <message>
        <source>on a grid of time</source>
        <translation>sur une grille de temps</translation>
    </message>
    <message>
        <source>solved only to epsilon</source>
        <translation>résolue à epsilon près seulement</translation>
    </message>
    <message>
        <source>not solved to the end</source>
        <translation>non résolue jusqu’au bout</translation>
    </message>
    <message>
        <source>the number of processors must be a whole number from 1 to %1, not %2</source>
        <translation>le nombre de processeurs doit être un entier de 1 à %1, et non %2</translation>
    </message>
    <message>
        <source>A job shop ties each operation to its processor, so their number cannot vary.</source>
        <translation>Un atelier lie chaque opération à son processeur, leur nombre ne peut donc pas varier.</translation>
    </message>
    <message>
        <source>This instance has no processors, so their number cannot vary.</source>
        <translation>Cette instance n’a pas de processeurs, leur nombre ne peut donc pas varier.</translation>
    </message>
    <message>
        <source>A network has no deadlines, so there is no slack to vary.</source>
        <translation>Un réseau n’a pas d’échéances, donc pas de marge à faire varier.</translation>
    </message>
    <message>
        <source>Some operations have windows of their own, which a job&apos;s slack cannot set.</source>
        <translation>Certaines opérations ont leur propre fenêtre, que la marge d’une tâche ne peut pas fixer.</translation>
    </message>
    <message>
        <source>The processors differ, so the sweep takes the first ones, and beyond %1 adds copies of the last.</source>
        <translation>Les processeurs diffèrent&#xa0;: le balayage prend les premiers et, au-delà de %1, ajoute des copies du dernier.</translation>
    </message>
    <message>
        <source>The sweep replaces the deadlines: each job&apos;s window is the slack times its work.</source>
        <translation>Le balayage remplace les échéances&#xa0;: la fenêtre de chaque tâche vaut la marge fois son travail.</translation>
    </message>
    <message>
        <source>the jobs would have too many overrides on %1 processors</source>
        <translation>les tâches auraient trop de valeurs particulières sur %1 processeurs</translation>
    </message>
    <message>
        <source>its pieces do %1 times its work</source>
        <translation>ses morceaux font %1 fois son travail</translation>
    </message>
    <message>
        <source>the view %1 cannot be saved as .%2, only as %3</source>
        <translation>la vue %1 ne peut pas être enregistrée en .%2, seulement en %3</translation>
    </message>
    <message>
        <source>%1. For a web page, use --view report</source>
        <translation>%1. Pour une page web, utilisez --view report</translation>
    </message>
    <message>
        <source>%1. For an animation, use --view play or --view steps</source>
        <translation>%1. Pour une animation, utilisez --view play ou --view steps</translation>
    </message>
    <message>
        <source>Make a figure, a hand-out, an animation or a web page, or write its numbers as CSV.</source>
        <translation>Produit une figure, une fiche, une animation ou une page web, ou écrit ses nombres en CSV.</translation>
    </message>
    <message>
        <source>The reader&apos;s: en, de or fr. Hand-outs follow the locale, other figures are English.</source>
        <translation>Celle du lecteur&#xa0;: en, de ou fr. Les fiches suivent la langue du système, les autres figures sont en anglais.</translation>
    </message>
    <message>
        <source>the view %1 tells the steps of solving, which a solution file does not hold; leave out --solution</source>
        <translation>la vue %1 montre les étapes de la résolution, qu’un fichier de solution ne contient pas&#xa0;; retirez --solution</translation>
    </message>
    <message>
        <source>Expectation</source>
        <translation>Espérance</translation>
    </message>
    <message>
        <source>Guarantee</source>
        <translation>Garantie</translation>
    </message>
    <message>
        <source>%1 (the factor on the relaxation that bounds the expectation, not a sample&apos;s mean)</source>
        <translation>%1 (le facteur sur la relaxation qui borne l’espérance, non la moyenne d’un échantillon)</translation>
    </message>
    <message>
        <source>Where it is marked, several jobs want the same processor at once, so this is not yet a schedule. Collisions: %1.</source>
        <translation>Aux endroits marqués, plusieurs tâches veulent le même processeur en même temps&#xa0;: ce n’est pas encore un ordonnancement. Collisions&#xa0;: %1.</translation>
    </message>
    <message>
        <source>All %1 draws exceed a top speed; this one is the nearest.</source>
        <translation>Les %1 tirages dépassent tous une vitesse maximale&#xa0;; celui-ci est le plus proche.</translation>
    </message>
    <message>
        <source>This draw costs %1, the least of %2; %3 more exceed a top speed.</source>
        <translation>Ce tirage coûte %1, le minimum sur %2&#xa0;; %3 autres dépassent une vitesse maximale.</translation>
    </message>
    <message>
        <source>This draw costs %1, the least of %2; their sample mean is %3.</source>
        <translation>Ce tirage coûte %1, le minimum sur %2&#xa0;; leur moyenne empirique est %3.</translation>
    </message>
    <message>
        <source>Without a collision, nobody has to run faster.</source>
        <translation>Sans collision, personne ne doit aller plus vite.</translation>
    </message>
    <message>
        <source>Jobs that collide take turns at the sum of their speeds.</source>
        <translation>Les tâches en collision passent tour à tour, à la somme de leurs vitesses.</translation>
    </message>
    <message>
        <source>Jobs that collide take turns, and so must run faster.</source>
        <translation>Les tâches en collision se relaient, et doivent donc aller plus vite.</translation>
    </message>
    <message>
        <source>The densest free time lies between %1 and %2: work %3 in time %4 needs speed %5. %6 Energy so far: %7.</source>
        <translation>Le temps libre le plus dense va de %1 à %2&#xa0;: un travail de %3 en un temps %4 exige la vitesse %5. %6 Énergie jusqu’ici&#xa0;: %7.</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>La réponse</translation>
    </message>
    <message>
        <source>These steps end at energy %1. The method %2 searches on its own, and finds %3.</source>
        <translation>Ces étapes aboutissent à l’énergie %1. La méthode « %2 » cherche de son côté et trouve %3.</translation>
    </message>
    <message>
        <source>Every demand picks a path on its own. The expected energy is %1. It cannot be more than the flow&apos;s cost times the guarantee, Bell(α) = %2.</source>
        <translation>Chaque demande choisit seule un chemin. L’espérance de l’énergie est %1. Elle ne peut dépasser le coût du flot multiplié par la garantie, Bell(α) = %2.</translation>
    </message>
    <message>
        <source>So far, time was cut into fixed slots. Now each operation gets one speed, and pushes its neighbours aside until time is worth the same to all of them. The draw then costs %1.</source>
        <translation>Jusqu’ici, le temps était découpé en créneaux fixes. Chaque opération reçoit maintenant une vitesse et repousse ses voisines jusqu’à ce que le temps ait la même valeur pour toutes. Le tirage coûte alors %1.</translation>
    </message>
    <message>
        <source>Its jobs run at that speed, earliest deadline first, and the time is taken. They cost time × power = %1.</source>
        <translation>Ses tâches tournent à cette vitesse, par échéance croissante, et ce temps est pris. Elles coûtent temps × puissance = %1.</translation>
    </message>
    <message>
        <source>That is only the mean: power / speed, the cost of work, is least at the critical speed %1, so the jobs run at that and stop early. They cost time × power = %2.</source>
        <translation>Ce n’est que la moyenne&#xa0;: puissance / vitesse, le coût du travail, est minimal à la vitesse critique %1, donc les tâches tournent ainsi et s’arrêtent plus tôt. Elles coûtent temps × puissance = %2.</translation>
    </message>
    <message>
        <source>That is only the mean: the cheapest way to it is a mix of the levels %1 and %2. They cost time × power = %3 + %4.</source>
        <translation>Ce n’est que la moyenne&#xa0;: le moins coûteux est de l’obtenir en mêlant les paliers %1 et %2. Les tâches coûtent temps × puissance = %3 + %4.</translation>
    </message>
    <message>
        <source>Here each mean speed is made of the speeds that the processor really runs at. No job has a cheaper moment to move work to, so the energy of %1 is optimal.</source>
        <translation>Ici, chaque vitesse moyenne est faite des vitesses auxquelles le processeur tourne vraiment. Aucune tâche n’a d’instant moins coûteux pour son travail, donc l’énergie de %1 est optimale.</translation>
    </message>
    <message>
        <source>Every job runs at one speed, and has no slower moment in its window to move work to. So the energy of %1 is optimal.</source>
        <translation>Chaque tâche tourne à une seule vitesse, et sa fenêtre n’a aucun moment plus lent où reporter du travail. L’énergie de %1 est donc optimale.</translation>
    </message>
    <message>
        <source>Whose rules apply (the solution&apos;s own, else the file&apos;s, else the default).</source>
        <translation>Les règles à appliquer (celles de la solution, sinon du fichier, sinon par défaut).</translation>
    </message>
    <message>
        <source>--%1 does not apply to this view or file type</source>
        <translation>--%1 ne s’applique pas à cette vue ou à ce type de fichier</translation>
    </message>
    <message>
        <source>a lesson</source>
        <translation>une leçon</translation>
    </message>
    <message>
        <source>an instance</source>
        <translation>une instance</translation>
    </message>
    <message>
        <source>a solution</source>
        <translation>une solution</translation>
    </message>
    <message>
        <source>something else</source>
        <translation>autre chose</translation>
    </message>
    <message>
        <source>%1 would hold %2, whatever its name says; rubato export writes figures and their tables</source>
        <translation>%1 contiendrait %2, quoi qu’en dise son nom&#xa0;; rubato export écrit les figures et leurs tableaux</translation>
    </message>
    <message>
        <source>--output would overwrite %1, which holds %2; choose another name, or remove it first</source>
        <translation>--output écraserait %1, qui contient %2&#xa0;; choisissez un autre nom, ou supprimez d’abord ce fichier</translation>
    </message>
    <message>
        <source>%1, in place of %2</source>
        <translation>%1, à la place de %2</translation>
    </message>
    <message>
        <source>--additive needs the variant migratory; %1 would take epsilon for a share</source>
        <translation>--additive exige la variante migratory&#xa0;; %1 lirait epsilon comme une proportion</translation>
    </message>
    <message>
        <source>--%1 does not apply to this file (%2)</source>
        <translation>--%1 ne s’applique pas à ce fichier (%2)</translation>
    </message>
    <message>
        <source>The solution names no variant, and was checked as %1; --variant NAME picks another.</source>
        <translation>La solution ne nomme aucune variante et a été vérifiée comme %1&#xa0;; --variant NOM en choisit une autre.</translation>
    </message>
    <message>
        <source>every demand counted as 1</source>
        <translation>chaque demande comptée pour 1</translation>
    </message>
    <message>
        <source>1 random demand</source>
        <translation>1 demande aléatoire</translation>
    </message>
    <message>
        <source>%1 random demands</source>
        <translation>%1 demandes aléatoires</translation>
    </message>
    <message>
        <source>a level is a speed and its power, such as 0.2=60, not %1</source>
        <translation>un palier est une vitesse et sa puissance, comme 0.2=60, et non %1</translation>
    </message>
    <message>
        <source>processor %1 needs either an alpha or levels in one of its rows</source>
        <translation>le processeur %1 doit avoir soit alpha, soit levels dans l’une de ses lignes</translation>
    </message>
    <message>
        <source>invented deadlines at slack %1</source>
        <translation>échéances inventées avec une marge de %1</translation>
    </message>
    <message>
        <source>invented deadline %1</source>
        <translation>échéance inventée %1</translation>
    </message>
    <message>
        <source>its times are too coarse: near %1 doubles are %2 apart, and its window is only %3 long. Count time from a nearer origin</source>
        <translation>ses dates sont trop grossières&#xa0;: près de %1, les flottants sont espacés de %2, et sa fenêtre ne dure que %3. Comptez le temps depuis une origine plus proche</translation>
    </message>
    <message>
        <source>the key %1 is unknown, but looks like %2; rename it to that, or to %3 if it should have no effect</source>
        <translation>la clé %1 est inconnue, mais ressemble à %2&#xa0;; renommez-la ainsi, ou en %3 si elle doit rester sans effet</translation>
    </message>
    <message>
        <source>the key %1 has no effect, because it comes from a file of version 1; write %2 in a file with &quot;version&quot;: 2, or %3 if it should have none</source>
        <translation>la clé %1 est sans effet, car elle vient d’un fichier de version 1&#xa0;; écrivez %2 dans un fichier avec &quot;version&quot;: 2, ou %3 si elle doit le rester</translation>
    </message>
    <message>
        <source>%1 (%2 in all)</source>
        <translation>%1 (%2 en tout)</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program was not solved.</source>
        <translation>Le programme linéaire de l’article n’a pas été résolu.</translation>
    </message>
    <message>
        <source>Demands may split. The flow that was found costs %1; prices prove that no routing costs less than %2.</source>
        <translation>Les demandes peuvent se partager. Le flot trouvé coûte %1&#xa0;; des prix prouvent qu’aucun routage ne coûte moins de %2.</translation>
    </message>
    <message>
        <source>It splits no demand, so every draw will give the same routing.</source>
        <translation>Il ne partage aucune demande, donc chaque tirage donnera le même routage.</translation>
    </message>
    <message>
        <source>Demands that use more than one path: %1 of %2.</source>
        <translation>Demandes qui prennent plus d’un chemin&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>The memory ran out, so this is the best answer so far.</source>
        <translation>La mémoire a manqué&#xa0;; voici la meilleure réponse trouvée.</translation>
    </message>
    <message>
        <source>Branch and bound takes up to %1 operations.</source>
        <translation>La séparation et évaluation accepte jusqu’à %1 opérations.</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program stalled short of epsilon.</source>
        <translation>Le programme linéaire de l’article a stagné avant epsilon.</translation>
    </message>
    <message>
        <source>Branch and bound takes up to %1 jobs.</source>
        <translation>La séparation et évaluation accepte jusqu’à %1 tâches.</translation>
    </message>
    <message>
        <source>%1 is less than any solution can cost, which is proven to be at least %2</source>
        <translation>%1 est inférieur au coût de toute solution, qui est prouvé d’au moins %2</translation>
    </message>
    <message>
        <source>This is the answer of %1, in place of %2.</source>
        <translation>Ceci est la réponse de %1, à la place de %2.</translation>
    </message>
    <message>
        <source>No draw fits under the top speeds.</source>
        <translation>Aucun tirage ne tient sous les vitesses maximales.</translation>
    </message>
    <message>
        <source>These are the steps of the method %1, not of %2.</source>
        <translation>Ce sont les étapes de la méthode %1, et non de %2.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Commands, each with a --help of its own</source>
        <translation>Commandes, chacune avec son propre --help</translation>
    </message>
    <message>
        <source>%1; %2 --help says how to use it</source>
        <translation>%1&#xa0;; %2 --help en explique l’usage</translation>
    </message>
    <message>
        <source>%1 takes %2, not these: %3</source>
        <translation>%1 prend %2, et non ceci&#xa0;: %3</translation>
    </message>
    <message>
        <source>Rubato explores energy-minimal scheduling and routing. Without a command it opens the window.</source>
        <translation>Rubato explore l’ordonnancement et le routage à énergie minimale. Sans commande, il ouvre la fenêtre.</translation>
    </message>
    <message>
        <source>Levels skipped because a cheaper one has the same speed: %1</source>
        <translation>Paliers ignorés car un autre, moins cher, a la même vitesse&#xa0;: %1</translation>
    </message>
    <message>
        <source>an earlier row gives the core %1 the count %2</source>
        <translation>une ligne précédente donne au cœur %1 le nombre %2</translation>
    </message>
    <message>
        <source>a chip needs a table with the columns speed or frequency, and power</source>
        <translation>une puce exige un tableau avec les colonnes speed ou frequency, et power</translation>
    </message>
    <message>
        <source>a chip needs the columns speed or frequency, and power, but the columns are %1</source>
        <translation>une puce exige les colonnes speed ou frequency, et power, mais les colonnes sont %1</translation>
    </message>
    <message>
        <source>Rows skipped because they are hidden: %1</source>
        <translation>Lignes ignorées car masquées&#xa0;: %1</translation>
    </message>
    <message>
        <source>the role in --column ROLE=NAME</source>
        <translation>le rôle dans --column RÔLE=NOM</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>What kind of file this is; by default its content tells</source>
        <translation>Le type du fichier&#xa0;; par défaut, son contenu en décide</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>That of text which is not UTF-8, such as windows-1252</source>
        <translation>Celui d’un texte qui n’est pas en UTF-8, comme windows-1252</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Which of a workbook&apos;s sheets; by default the first with a usable header</source>
        <translation>Quelle feuille du classeur&#xa0;; par défaut la première dont l’en-tête convient</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Puce</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>The exponent of every processor or edge; by default the file&apos;s own, or 3</source>
        <translation>L’exposant de chaque processeur ou arête&#xa0;; par défaut celui du fichier, ou 3</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Processeurs</translation>
    </message>
    <message>
        <source>How many equal processors; by default 4 for a log and 1 for a table</source>
        <translation>Combien de processeurs identiques&#xa0;; par défaut 4 pour un journal et 1 pour un tableau</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>In a log, a job&apos;s window is this many times its run time; by default 2</source>
        <translation>Dans un journal, la fenêtre d’une tâche est ce multiple de sa durée&#xa0;; par défaut 2</translation>
    </message>
    <message>
        <source>First jobs</source>
        <translation>Premières tâches</translation>
    </message>
    <message>
        <source>Keep only so many jobs of a log</source>
        <translation>Ne garder que ce nombre de tâches d’un journal</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Horizon</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>When the jobs of a shop must be done; by default the makespan of a greedy schedule</source>
        <translation>Quand les tâches d’un atelier doivent être finies&#xa0;; par défaut la durée totale d’un ordonnancement glouton</translation>
    </message>
    <message>
        <source>Job shop</source>
        <translation>Atelier</translation>
    </message>
    <message>
        <source>Which of the file&apos;s job shops; by default the first</source>
        <translation>Quel atelier du fichier&#xa0;; par défaut le premier</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>How many pairs of nodes to draw for a network without demands; by default 20</source>
        <translation>Combien de paires de nœuds tirer pour un réseau sans demandes&#xa0;; par défaut 20</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>A listed demand counts once for each unit of its value, rounded up</source>
        <translation>Une demande listée compte une fois par unité de sa valeur, arrondie au-dessus</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same seed gives the same draws</source>
        <translation>La même graine donne les mêmes tirages</translation>
    </message>
    <message>
        <source>Times in</source>
        <translation>Temps en</translation>
    </message>
    <message>
        <source>The unit that all times are converted to; by default the first that the table names</source>
        <translation>L’unité dans laquelle tous les temps sont convertis&#xa0;; par défaut la première que nomme le tableau</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Whether 03/04/2025 is in April or in March</source>
        <translation>Si 03/04/2025 est en avril ou en mars</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Whether 1,234 is a little over one, or over a thousand</source>
        <translation>Si 1,234 vaut un peu plus de un, ou plus de mille</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Arêtes</translation>
    </message>
    <message>
        <source>Let traffic cross an edge against its direction too</source>
        <translation>Laisser le trafic emprunter une arête aussi à contresens</translation>
    </message>
    <message>
        <source>ROLE=NAME says which column of a table holds what. NAME may be a number, or empty for none</source>
        <translation>RÔLE=NOM dit quelle colonne contient quoi. NOM peut être un numéro, ou vide pour aucune</translation>
    </message>
    <message>
        <source>Pass over this column of a table</source>
        <translation>Ignorer cette colonne d’un tableau</translation>
    </message>
    <message>
        <source>%1 looks like %2 in row %3; spell them alike, or make them differ more</source>
        <translation>%1 ressemble à %2 à la ligne %3&#xa0;; écrivez-les pareil, ou distinguez-les davantage</translation>
    </message>
    <message>
        <source>the JSON is damaged: %1</source>
        <translation>le JSON est endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>What each job is called</source>
        <translation>Comment s’appelle chaque tâche</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>When a job may start</source>
        <translation>Quand une tâche peut commencer</translation>
    </message>
    <message>
        <source>When a job must be done</source>
        <translation>Quand une tâche doit être finie</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>How long a job takes at speed 1</source>
        <translation>Combien de temps prend une tâche à la vitesse 1</translation>
    </message>
    <message>
        <source>Relative deadline</source>
        <translation>Échéance relative</translation>
    </message>
    <message>
        <source>How long after its release a job must be done</source>
        <translation>Combien de temps après son arrivée une tâche doit être finie</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>How often a task releases a job</source>
        <translation>À quel intervalle une tâche revient</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>The day of a release and a deadline that are times of day</source>
        <translation>Le jour d’une arrivée et d’une échéance données en heures</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>Where a job may run, or an operation must</source>
        <translation>Où une tâche peut tourner, ou une opération le doit</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Opération</translation>
    </message>
    <message>
        <source>In a job shop, the order of a job&apos;s operations</source>
        <translation>Dans un atelier, l’ordre des opérations d’une tâche</translation>
    </message>
    <message>
        <source>the cell belongs to no job and machine</source>
        <translation>la cellule n’appartient à aucune tâche ni machine</translation>
    </message>
    <message>
        <source>the column %1 puts jobs in an order, which Rubato cannot keep; --ignore %1 passes over it</source>
        <translation>la colonne %1 impose aux tâches un ordre que Rubato ne peut pas tenir&#xa0;; --ignore %1 l’ignore</translation>
    </message>
    <message>
        <source>the column %1 counts only beside one called &quot;alpha&quot;; --ignore %1 passes over it</source>
        <translation>la colonne %1 ne compte qu’à côté d’une colonne &quot;alpha&quot;&#xa0;; --ignore %1 l’ignore</translation>
    </message>
    <message>
        <source>the column %1 may change the problem; --column ROLE=%1 takes it, and --ignore %1 passes over it</source>
        <translation>la colonne %1 pourrait changer le problème&#xa0;; --column RÔLE=%1 la prend, et --ignore %1 l’ignore</translation>
    </message>
    <message>
        <source>the column %1 looks like %2; --ignore %1 passes over it</source>
        <translation>la colonne %1 ressemble à %2&#xa0;; --ignore %1 l’ignore</translation>
    </message>
    <message>
        <source>the column %1 may be meant as %2; --column %3=%1 takes it, and --ignore %1 passes over it</source>
        <translation>la colonne %1 signifie peut-être %2&#xa0;; --column %3=%1 la prend, et --ignore %1 l’ignore</translation>
    </message>
    <message>
        <source>Slurm&apos;s fixed widths cut names short and leave gaps; sacct --parsable2 does neither</source>
        <translation>les largeurs fixes de Slurm tronquent les noms et laissent des vides&#xa0;; sacct --parsable2 évite les deux</translation>
    </message>
    <message>
        <source>%1 may be a job or one of its steps, which only a whole JobID tells apart</source>
        <translation>%1 peut être une tâche ou l’une de ses étapes, ce que seul un JobID entier distingue</translation>
    </message>
    <message>
        <source>%1 is not the sum or the mean of the rows above it; put a # before the row to pass over it, or rename the job</source>
        <translation>%1 n’est ni la somme ni la moyenne des lignes au-dessus&#xa0;; mettez un # devant la ligne pour l’ignorer, ou renommez la tâche</translation>
    </message>
    <message>
        <source>it is before the release; if it lies past midnight, give each time its date</source>
        <translation>elle précède l’arrivée&#xa0;; si elle tombe après minuit, donnez sa date à chaque heure</translation>
    </message>
    <message>
        <source>the cell</source>
        <translation>la cellule</translation>
    </message>
    <message>
        <source>the cell must hold a whole number from 0 to %1, not %2</source>
        <translation>la cellule doit contenir un entier de 0 à %1, et non %2</translation>
    </message>
    <message>
        <source>%1 contradicts %2 in row %3; --ignore %4 passes over the column</source>
        <translation>%1 contredit %2 à la ligne %3&#xa0;; --ignore %4 ignore la colonne</translation>
    </message>
    <message>
        <source>%1 stands among the rows without any number; a # before it makes it a comment</source>
        <translation>%1 figure parmi les lignes sans aucun nombre&#xa0;; un # devant en fait un commentaire</translation>
    </message>
    <message>
        <source>the row&apos;s cells do not match the header&apos;s %1, so it is ambiguous; a cell that holds the separator, such as a decimal comma, needs quotes, and aligned text needs every cell</source>
        <translation>les cellules de la ligne ne correspondent pas aux %1 de l’en-tête, elle est donc ambiguë&#xa0;; une cellule qui contient le séparateur, comme une virgule décimale, exige des guillemets, et un texte aligné exige toutes ses cellules</translation>
    </message>
    <message>
        <source>Rows skipped because they start with # or //: %1 (%2)</source>
        <translation>Lignes ignorées car elles commencent par # ou //&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>Remarks skipped below the table: %1 (%2)</source>
        <translation>Remarques ignorées sous le tableau&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>%1 is not understood as the unit of the column %2; write one unit of time, such as (ms), or none</source>
        <translation>%1 n’est pas compris comme unité de la colonne %2&#xa0;; écrivez une unité de temps, comme (ms), ou aucune</translation>
    </message>
    <message>
        <source>the unit of %1 cannot be converted to a time; give the column in a unit such as (ms)</source>
        <translation>l’unité de %1 ne se convertit pas en temps&#xa0;; donnez la colonne dans une unité comme (ms)</translation>
    </message>
    <message>
        <source>Work is in %1, so a speed is %1 in a unit of time.</source>
        <translation>Le travail est en %1, donc une vitesse est en %1 par unité de temps.</translation>
    </message>
    <message>
        <source>%1 has no unit, and the other columns suggest none; --time-unit UNIT names it</source>
        <translation>%1 n’a pas d’unité, et les autres colonnes n’en suggèrent aucune&#xa0;; --time-unit UNITÉ la nomme</translation>
    </message>
    <message>
        <source>the encoding %1 is unknown; --encoding takes names such as windows-1252</source>
        <translation>l’encodage %1 est inconnu&#xa0;; --encoding prend des noms comme windows-1252</translation>
    </message>
    <message>
        <source>this is no text in %1; --encoding NAME says which encoding it has, such as windows-1252</source>
        <translation>ceci n’est pas un texte en %1&#xa0;; --encoding NOM indique son encodage, comme windows-1252</translation>
    </message>
    <message>
        <source>%1 needs a number such as 2.5, not %2</source>
        <translation>%1 exige un nombre comme 2.5, et non %2</translation>
    </message>
    <message>
        <source>The due dates are hard deadlines here: no job may be late.</source>
        <translation>Les dates dues sont ici des échéances strictes&#xa0;: aucune tâche ne peut être en retard.</translation>
    </message>
    <message>
        <source>Jobs without a deadline get %1, the makespan of a greedy schedule.</source>
        <translation>Les tâches sans échéance reçoivent %1, la durée totale d’un ordonnancement glouton.</translation>
    </message>
    <message>
        <source>A name that no other in this list has</source>
        <translation>Un nom unique dans cette liste</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Such as #1f77b4; blank for an automatic one</source>
        <translation>Par exemple #1f77b4&#xa0;; vide pour une couleur automatique</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coefficient</translation>
    </message>
    <message>
        <source>Multiplies its energy</source>
        <translation>Multiplie son énergie</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>The node where it starts</source>
        <translation>Le nœud de départ</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>The node where it ends</source>
        <translation>Le nœud d’arrivée</translation>
    </message>
    <message>
        <source>The earliest time at which it may run</source>
        <translation>La date à partir de laquelle elle peut s’exécuter</translation>
    </message>
    <message>
        <source>The time by which it must be done</source>
        <translation>La date à laquelle elle doit être terminée</translation>
    </message>
    <message>
        <source>How much there is to do: speed times duration</source>
        <translation>Ce qu’il y a à faire&#xa0;: vitesse fois durée</translation>
    </message>
    <message>
        <source>Whether jobs may be interrupted, and change their processor</source>
        <translation>Si les tâches peuvent être interrompues, et changer de processeur</translation>
    </message>
    <message>
        <source>How to solve</source>
        <translation>Comment résoudre</translation>
    </message>
    <message>
        <source>Epsilon</source>
        <translation>Epsilon</translation>
    </message>
    <message>
        <source>Relative accuracy, from 1e-6 to below 1</source>
        <translation>Précision relative, de 1e-6 à moins de 1</translation>
    </message>
    <message>
        <source>Epsilon is in energy units</source>
        <translation>Epsilon en unités d’énergie</translation>
    </message>
    <message>
        <source>With migration, epsilon is an amount of energy, not a share of it</source>
        <translation>Avec migration, epsilon est une quantité d’énergie, et non une proportion</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Tirages</translation>
    </message>
    <message>
        <source>How often the rounding is drawn at random</source>
        <translation>Le nombre de tirages au sort de l’arrondi</translation>
    </message>
    <message>
        <source>Slots per job</source>
        <translation>Créneaux par tâche</translation>
    </message>
    <message>
        <source>How finely the paper&apos;s programs cut time; 0 is the paper&apos;s own number</source>
        <translation>La finesse du découpage du temps dans les programmes de l’article&#xa0;; 0 prend le nombre de l’article</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>0 uses all cores. The answer is the same with any number</source>
        <translation>0 utilise tous les cœurs. La réponse ne dépend pas de ce nombre</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>Limite de temps (s)</translation>
    </message>
    <message>
        <source>After this many seconds, the best so far is the answer</source>
        <translation>Après ce nombre de secondes, la meilleure réponse trouvée est retenue</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Unité de temps</translation>
    </message>
    <message>
        <source>Such as ms. It names the numbers, and changes none</source>
        <translation>Par exemple ms. Elle nomme les nombres sans en changer aucun</translation>
    </message>
    <message>
        <source>Unit of power</source>
        <translation>Unité de puissance</translation>
    </message>
    <message>
        <source>Such as mW. With both units, energy is shown in joules</source>
        <translation>Par exemple mW. Avec les deux unités, l’énergie s’affiche en joules</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>The work done in a unit of time</source>
        <translation>Le travail fait en une unité de temps</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>What the processor draws at this speed</source>
        <translation>Ce que le processeur consomme à cette vitesse</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>Its name in charts, such as 816 MHz</source>
        <translation>Son nom dans les graphiques, par exemple 816 MHz</translation>
    </message>
    <message>
        <source>Speed levels</source>
        <translation>Paliers de vitesse</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>Power grows as speed to this exponent</source>
        <translation>La puissance croît comme la vitesse élevée à cet exposant</translation>
    </message>
    <message>
        <source>Static power</source>
        <translation>Puissance statique</translation>
    </message>
    <message>
        <source>Added to the power while the processor runs</source>
        <translation>S’ajoute à la puissance tant que le processeur tourne</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Vitesse maximale</translation>
    </message>
    <message>
        <source>It cannot run faster; blank for no limit</source>
        <translation>Il ne peut pas aller plus vite&#xa0;; vide pour aucune limite</translation>
    </message>
    <message>
        <source>The processor that runs this operation</source>
        <translation>Le processeur qui exécute cette opération</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Jobs of a group share a colour and a legend entry</source>
        <translation>Les tâches d’un groupe partagent une couleur et une entrée de légende</translation>
    </message>
    <message>
        <source>Shown in place of the name</source>
        <translation>Affichée à la place du nom</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>Its place from left to right; blank for automatic layout</source>
        <translation>Sa position de gauche à droite&#xa0;; vide pour un placement automatique</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Its place from bottom to top; blank for automatic layout</source>
        <translation>Sa position de bas en haut&#xa0;; vide pour un placement automatique</translation>
    </message>
    <message>
        <source>Energy grows as load to this exponent</source>
        <translation>L’énergie croît comme la charge élevée à cet exposant</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>This many equal demands, each free to take its own path</source>
        <translation>Autant de demandes identiques, chacune libre de son chemin</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>What this instance is called</source>
        <translation>Le nom de cette instance</translation>
    </message>
    <message>
        <source>Directed</source>
        <translation>Orienté</translation>
    </message>
    <message>
        <source>Whether edges carry traffic one way only</source>
        <translation>Si les arêtes sont à sens unique</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Débit</translation>
    </message>
    <message>
        <source>The load that one demand puts on each edge of its path</source>
        <translation>La charge qu’une demande impose à chaque arête de son chemin</translation>
    </message>
    <message>
        <source>%1 must be at least %2, not %3</source>
        <translation>%1 doit valoir au moins %2, et non %3</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4</source>
        <translation>%1 doit aller de %2 à %3, et non valoir %4</translation>
    </message>
    <message>
        <source>unknown key %1</source>
        <translation>clé inconnue %1</translation>
    </message>
    <message>
        <source>unknown key %1; is %2 meant?</source>
        <translation>clé inconnue %1&#xa0;; s’agit-il de %2&#xa0;?</translation>
    </message>
    <message>
        <source>valid: %1, proven bound %2, gap %3, variant %4</source>
        <translation>valide&#xa0;: %1, borne prouvée %2, écart %3, variante %4</translation>
    </message>
    <message>
        <source>ideal energy %1</source>
        <translation>énergie idéale %1</translation>
    </message>
    <message>
        <source>energy %1</source>
        <translation>énergie %1</translation>
    </message>
    <message>
        <source>mean power %1, %2</source>
        <translation>puissance moyenne %1, %2</translation>
    </message>
    <message>
        <source>%1, mean power %2</source>
        <translation>%1, puissance moyenne %2</translation>
    </message>
    <message>
        <source>the view %1 is about a timetable, and has no meaning for a plan; --variant non-migratory gives one</source>
        <translation>la vue %1 porte sur un horaire et n’a pas de sens pour un plan&#xa0;; --variant non-migratory en donne un</translation>
    </message>
    <message>
        <source>The view %1 has no meaning for a plan, so it shows a non-migratory timetable.</source>
        <translation>La vue %1 n’a pas de sens pour un plan, elle montre donc un horaire sans migration.</translation>
    </message>
    <message>
        <source>--load is a percentage of the chip, above 0 and at most 100, not %1</source>
        <translation>--load est un pourcentage de la puce, supérieur à 0 et d’au plus 100, et non %1</translation>
    </message>
    <message>
        <source>jobs (default), jobshop, network, or periodic tasks on a chip: tasks.</source>
        <translation>jobs (par défaut), jobshop, network, ou des tâches périodiques sur une puce&#xa0;: tasks.</translation>
    </message>
    <message>
        <source>Jobs (8), those of a job shop (4), or tasks (12).</source>
        <translation>Tâches (8), celles d’un atelier (4) ou tâches périodiques (12).</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches périodiques</translation>
    </message>
    <message>
        <source>A built-in chip, or a file with a table of levels (rk3399).</source>
        <translation>Une puce intégrée, ou un fichier avec un tableau de paliers (rk3399).</translation>
    </message>
    <message>
        <source>How much they use of all cores at their top levels (50).</source>
        <translation>La part qu’elles utilisent de tous les cœurs à leur palier le plus haut (50).</translation>
    </message>
    <message>
        <source>tasks: %1, processors: %2</source>
        <translation>tâches périodiques&#xa0;: %1, processeurs&#xa0;: %2</translation>
    </message>
    <message>
        <source>tasks: %1, other jobs: %2, processors: %3</source>
        <translation>tâches périodiques&#xa0;: %1, autres tâches&#xa0;: %2, processeurs&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 s: %2, lower bound %3</source>
        <translation>%1 s&#xa0;: %2, borne inférieure %3</translation>
    </message>
    <message>
        <source>%1, and %2 more, which --json lists</source>
        <translation>%1, et %2 autres, que --json énumère</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Cœur</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>off</source>
        <translation>éteint</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>vitesse %1</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Puissance moyenne</translation>
    </message>
    <message>
        <source>%1 (ideal)</source>
        <translation>%1 (idéal)</translation>
    </message>
    <message>
        <source>the run time at the fastest level of %1</source>
        <translation>la durée au palier le plus rapide de %1</translation>
    </message>
    <message>
        <source>Most load</source>
        <translation>Charge maximale</translation>
    </message>
    <message>
        <source>%1 of %2: %3: %4, lower bound %5</source>
        <translation>%1 sur %2&#xa0;: %3&#xa0;: %4, borne inférieure %5</translation>
    </message>
    <message>
        <source>The powers follow Linux&apos;s formula on its device trees, without leakage or idle power. The speeds are estimates: the device trees&apos; ratios, scaled to freqbench&apos;s measurements.</source>
        <translation>Les puissances suivent la formule de Linux sur ses device trees, sans fuites ni repos. Les vitesses sont estimées&#xa0;: les rapports des device trees, à l’échelle des mesures de freqbench.</translation>
    </message>
    <message>
        <source>The powers come from the Wattson model in Google&apos;s Perfetto, with the A55 taken at the A76&apos;s lowest level. The speeds come from freqbench.</source>
        <translation>Les puissances viennent du modèle Wattson de Perfetto (Google), l’A55 étant pris au palier le plus bas de l’A76. Les vitesses viennent de freqbench.</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sans unité</translation>
    </message>
    <message>
        <source>the work was measured on %1, whose speeds (%2) cannot be compared with those of %3 (%4). Give both the same unit, as in &quot;speed (CoreMarks)&quot;; --measured-on CHIP names another chip for the work</source>
        <translation>le travail a été mesuré sur %1, dont les vitesses (%2) ne sont pas comparables à celles de %3 (%4). Donnez-leur la même unité, comme dans &quot;speed (CoreMarks)&quot;&#xa0;; --measured-on CHIP nomme une autre puce pour le travail</translation>
    </message>
    <message>
        <source>it names the processor %1, and the chip has no core to take its place</source>
        <translation>elle nomme le processeur %1, et la puce n’a aucun cœur pour le remplacer</translation>
    </message>
    <message>
        <source>the instance has a chip already, but does not record how fast that is; --measured-on CHIP says on which chip the work was measured</source>
        <translation>l’instance a déjà une puce, mais n’indique pas sa vitesse&#xa0;; --measured-on CHIP dit sur quelle puce le travail a été mesuré</translation>
    </message>
    <message>
        <source>Work is the run time at the fastest level of %1; --measured-on CHIP names another chip.</source>
        <translation>Le travail est la durée au palier le plus rapide de %1&#xa0;; --measured-on CHIP nomme une autre puce.</translation>
    </message>
    <message>
        <source>Work is the run time at the fastest level of %1, and that of %2 is %3 times as fast; --measured-on CHIP names another chip.</source>
        <translation>Le travail est la durée au palier le plus rapide de %1, et celui de %2 est %3 fois plus rapide&#xa0;; --measured-on CHIP nomme une autre puce.</translation>
    </message>
    <message>
        <source>the column %1 could count the cores, or number them. Call it &quot;count&quot;, or list Linux&apos;s numbers, as in 0-3</source>
        <translation>la colonne %1 pourrait compter les cœurs ou les numéroter. Nommez-la &quot;count&quot;, ou énumérez les numéros de Linux, comme 0-3</translation>
    </message>
    <message>
        <source>it has a unit, so the column %1 needs one too</source>
        <translation>la valeur a une unité, la colonne %1 en demande donc une aussi</translation>
    </message>
    <message>
        <source>it is above the power, %1, which is all that the core draws while it runs</source>
        <translation>la valeur dépasse la puissance, %1, qui est tout ce que le cœur consomme en marche</translation>
    </message>
    <message>
        <source>%1 is no list of CPU numbers, such as 0-3 or 4 6</source>
        <translation>%1 n’est pas une liste de numéros de CPU, comme 0-3 ou 4 6</translation>
    </message>
    <message>
        <source>an earlier row gives the core %1 other CPUs. Cores of one kind share a clock, so give each clock a name of its own</source>
        <translation>une ligne précédente donne d’autres CPU au cœur %1. Les cœurs d’un même type partagent une horloge&#xa0;: donnez donc un nom propre à chaque horloge</translation>
    </message>
    <message>
        <source>it lists %1 CPUs, but the count is %2</source>
        <translation>elle énumère %1 CPU, mais le nombre est %2</translation>
    </message>
    <message>
        <source>CPU %1 belongs to the core %2 already</source>
        <translation>le CPU %1 appartient déjà au cœur %2</translation>
    </message>
    <message>
        <source>max-load is a share, at most 1, not %1</source>
        <translation>max-load est une part, d’au plus 1, et non %1</translation>
    </message>
    <message>
        <source>Measured on</source>
        <translation>Mesuré sur</translation>
    </message>
    <message>
        <source>Work is the run time at the fastest level of this chip; by default the first that the jobs had</source>
        <translation>Le travail est la durée au palier le plus rapide de cette puce&#xa0;; par défaut, la première qu’ont eue les tâches</translation>
    </message>
    <message>
        <source>Periodic tasks repeat until this time; by default for one hyperperiod, or two if windows overlap its end</source>
        <translation>Les tâches périodiques se répètent jusqu’à cet instant&#xa0;; par défaut pendant une hyperpériode, ou deux si des fenêtres en dépassent la fin</translation>
    </message>
    <message>
        <source>In a plan, the share of a core&apos;s time that tasks may use; with a chip, by default 0.95</source>
        <translation>Dans un plan, la part du temps d’un cœur que les tâches peuvent utiliser&#xa0;; avec une puce, 0,95 par défaut</translation>
    </message>
    <message>
        <source>the file has no known chip to compare with that on which the work was measured; --chip NAME gives one</source>
        <translation>le fichier n’a aucune puce connue à comparer à celle où le travail a été mesuré&#xa0;; --chip NAME en donne une</translation>
    </message>
    <message>
        <source>this is a plan, which cannot be checked as %1</source>
        <translation>ceci est un plan, qui ne peut pas être vérifié comme %1</translation>
    </message>
    <message>
        <source>this is a timetable of pieces, but the variant partitioned needs &quot;placements&quot;</source>
        <translation>ceci est un horaire fait de morceaux, mais la variante partitioned demande &quot;placements&quot;</translation>
    </message>
    <message>
        <source>These keys need &quot;version&quot;: %1. They have no effect, and now end in %2: %3</source>
        <translation>Ces clés demandent &quot;version&quot;: %1. Elles sont sans effet et finissent désormais par %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>the columns %1 and %2 both give a run time for one core; --ignore NAME passes over one</source>
        <translation>les colonnes %1 et %2 donnent toutes deux une durée pour un même cœur&#xa0;; --ignore NAME en écarte une</translation>
    </message>
    <message>
        <source>the job takes time elsewhere, but none here. If it cannot run here, leave the cell empty</source>
        <translation>la tâche prend du temps ailleurs, mais pas ici. Si elle ne peut pas tourner ici, laissez la cellule vide</translation>
    </message>
    <message>
        <source>Jobs have several rows, so each time is the run time at the top level of the row&apos;s core. A job runs only where it has a row.</source>
        <translation>Des tâches ont plusieurs lignes&#xa0;: chaque durée est donc celle au palier le plus haut du cœur de la ligne. Une tâche ne tourne que là où elle a une ligne.</translation>
    </message>
    <message>
        <source>The column %1 pins jobs to cores, and an empty cell means any.</source>
        <translation>La colonne %1 fixe les tâches sur des cœurs, et une cellule vide les permet tous.</translation>
    </message>
    <message>
        <source>A time for a kind of core is the run time at its top level. Where a job has none, the column %1 counts.</source>
        <translation>Une durée pour un type de cœur vaut à son palier le plus haut. Là où une tâche n’en a pas, la colonne %1 compte.</translation>
    </message>
    <message>
        <source>A time for a kind of core is the run time at its top level. Where a job has none, it cannot run.</source>
        <translation>Une durée pour un type de cœur vaut à son palier le plus haut. Là où une tâche n’en a pas, elle ne peut pas tourner.</translation>
    </message>
    <message>
        <source>the chip has no core %1, but only %2; --column processor= ignores the column</source>
        <translation>la puce n’a pas de cœur %1, mais seulement %2&#xa0;; --column processor= ignore la colonne</translation>
    </message>
    <message>
        <source>the job has no run time on any core that it may use</source>
        <translation>la tâche n’a de durée sur aucun des cœurs permis</translation>
    </message>
    <message>
        <source>%1, which are the CPUs from %2 on</source>
        <translation>%1, soit les CPU à partir de %2</translation>
    </message>
    <message>
        <source>The tasks repeat their pattern only after too many jobs, so the horizon is cut short at %1. A plan does not depend on it; --horizon T sets another.</source>
        <translation>Les tâches ne retrouvent leur motif qu’après trop de répétitions, l’horizon est donc ramené à %1. Un plan n’en dépend pas&#xa0;; --horizon T en fixe un autre.</translation>
    </message>
    <message>
        <source>A window reaches past the hyperperiod, so the horizon is the last offset plus two hyperperiods, %1; --horizon T sets another.</source>
        <translation>Une fenêtre dépasse l’hyperpériode, l’horizon est donc le dernier décalage plus deux hyperpériodes, %1&#xa0;; --horizon T en fixe un autre.</translation>
    </message>
    <message>
        <source>The tasks are periodic, and the horizon is one hyperperiod, %1; --horizon T sets another.</source>
        <translation>Les tâches sont périodiques, et l’horizon est une hyperpériode, %1&#xa0;; --horizon T en fixe un autre.</translation>
    </message>
    <message>
        <source>row %1 gives the task %2 another period</source>
        <translation>la ligne %1 donne une autre période à la tâche %2</translation>
    </message>
    <message>
        <source>The column %1 is taken to hold rates in Hz.</source>
        <translation>La colonne %1 est lue comme des cadences en Hz.</translation>
    </message>
    <message>
        <source>the column %1 cannot be converted to the table&apos;s unit of time; --ignore %1 passes over it, and --horizon T sets the horizon</source>
        <translation>la colonne %1 ne peut pas être convertie dans l’unité de temps du tableau&#xa0;; --ignore %1 l’écarte, et --horizon T fixe l’horizon</translation>
    </message>
    <message>
        <source>%1 has no unit; write (Hz) after the column&apos;s name if it is a rate</source>
        <translation>%1 n’a pas d’unité&#xa0;; écrivez (Hz) après le nom de la colonne si c’est une cadence</translation>
    </message>
    <message>
        <source>the rate must be above 0, not %1</source>
        <translation>la cadence doit être supérieure à 0, et non %1</translation>
    </message>
    <message>
        <source>Idle power</source>
        <translation>Puissance de repos</translation>
    </message>
    <message>
        <source>In a plan, what a core with tasks draws while it waits</source>
        <translation>Dans un plan, ce qu’un cœur qui a des tâches consomme en attendant</translation>
    </message>
    <message>
        <source>Shared power</source>
        <translation>Puissance partagée</translation>
    </message>
    <message>
        <source>In a plan, what the cluster draws if any of its cores has tasks</source>
        <translation>Dans un plan, ce que la grappe consomme si l’un de ses cœurs a des tâches</translation>
    </message>
    <message>
        <source>Frequency (kHz)</source>
        <translation>Fréquence (kHz)</translation>
    </message>
    <message>
        <source>The frequency that Linux sets for this level</source>
        <translation>La fréquence que Linux règle pour ce palier</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Horloge</translation>
    </message>
    <message>
        <source>Processors with the same clock run at the same level</source>
        <translation>Les processeurs d’une même horloge tournent au même palier</translation>
    </message>
    <message>
        <source>CPU number</source>
        <translation>Numéro de CPU</translation>
    </message>
    <message>
        <source>Linux&apos;s number for this core</source>
        <translation>Le numéro de ce cœur sous Linux</translation>
    </message>
    <message>
        <source>How often it repeats; blank if it runs once</source>
        <translation>L’intervalle entre ses répétitions&#xa0;; vide si elle ne tourne qu’une fois</translation>
    </message>
    <message>
        <source>Tasks repeat until this time</source>
        <translation>Les tâches périodiques se répètent jusqu’à cet instant</translation>
    </message>
    <message>
        <source>In a plan, the share of a core&apos;s time that tasks may use</source>
        <translation>Dans un plan, la part du temps d’un cœur que les tâches peuvent utiliser</translation>
    </message>
    <message>
        <source>a plan needs periodic tasks, and no job has a period</source>
        <translation>un plan demande des tâches périodiques, et aucune n’a de période</translation>
    </message>
    <message>
        <source>a plan needs periodic tasks, and job %1 has no period</source>
        <translation>un plan demande des tâches périodiques, et la tâche %1 n’a pas de période</translation>
    </message>
    <message>
        <source>a plan needs speed levels, and processor %1 has none; --chip NAME gives real ones</source>
        <translation>un plan demande des paliers, et le processeur %1 n’en a pas&#xa0;; --chip NAME en donne de vrais</translation>
    </message>
    <message>
        <source>more than 100,000 jobs are released before it; --horizon T sets an earlier one</source>
        <translation>plus de 100 000 tâches arrivent avant lui&#xa0;; --horizon T en fixe un plus proche</translation>
    </message>
    <message>
        <source>tasks with a period need a &quot;horizon&quot;, until which they repeat</source>
        <translation>les tâches périodiques demandent un &quot;horizon&quot;, jusqu’auquel elles se répètent</translation>
    </message>
    <message>
        <source>max_load is a share, at most 1, not %1</source>
        <translation>max_load est une part, d’au plus 1, et non %1</translation>
    </message>
    <message>
        <source>processor %1 has the number %2 too</source>
        <translation>le processeur %1 a aussi le numéro %2</translation>
    </message>
    <message>
        <source>it shares the clock %1 with processor %2, so both must have the same levels</source>
        <translation>il partage l’horloge %1 avec le processeur %2, tous deux doivent donc avoir les mêmes paliers</translation>
    </message>
    <message>
        <source>a repetition of the task %1 has this name</source>
        <translation>une répétition de la tâche %1 porte ce nom</translation>
    </message>
    <message>
        <source>it runs at speed %1 at time %2, while processor &quot;%3&quot; has set their clock to %4</source>
        <translation>il tourne à la vitesse %1 à l’instant %2, alors que le processeur &quot;%3&quot; a réglé leur horloge sur %4</translation>
    </message>
    <message>
        <source>it is so nearly full that the test of its deadlines does not end</source>
        <translation>il est si près d’être plein que le test de ses échéances ne se termine pas</translation>
    </message>
    <message>
        <source>its load is %1, and may be at most %2</source>
        <translation>sa charge est de %1, et ne peut dépasser %2</translation>
    </message>
    <message>
        <source>more work can fall due within a span of %1 than it gets done</source>
        <translation>en une durée de %1, il peut échoir plus de travail qu’il n’en fait</translation>
    </message>
    <message>
        <source>a placement names an unknown task or processor</source>
        <translation>un placement nomme une tâche ou un processeur inconnus</translation>
    </message>
    <message>
        <source>it is placed twice</source>
        <translation>elle est placée deux fois</translation>
    </message>
    <message>
        <source>it runs at speed %1, but the clock of processor &quot;%2&quot; is set to %3</source>
        <translation>elle tourne à la vitesse %1, mais l’horloge du processeur &quot;%2&quot; est réglée sur %3</translation>
    </message>
    <message>
        <source>it has no processor</source>
        <translation>elle n’a pas de processeur</translation>
    </message>
    <message>
        <source>Linux EAS</source>
        <translation>Linux EAS</translation>
    </message>
    <message>
        <source>A model, not a measurement, of Linux&apos;s energy-aware scheduler with schedutil.</source>
        <translation>Un modèle, et non une mesure, de l’ordonnanceur économe de Linux avec schedutil.</translation>
    </message>
    <message>
        <source>. A timetable would do; --variant %1 makes one</source>
        <translation>. Un horaire suffirait&#xa0;; --variant %1 en fait un</translation>
    </message>
    <message>
        <source>. No timetable exists either</source>
        <translation>. Il n’existe pas non plus d’horaire</translation>
    </message>
    <message>
        <source>the method %1 finds no core for a task; --method best finds a plan</source>
        <translation>la méthode %1 ne trouve pas de cœur pour une tâche&#xa0;; --method best trouve un plan</translation>
    </message>
    <message>
        <source>no plan exists: the cores have no room for %1</source>
        <translation>aucun plan n’existe&#xa0;: les cœurs n’ont pas de place pour %1</translation>
    </message>
    <message>
        <source>no plan was found, and none is proven impossible</source>
        <translation>aucun plan n’a été trouvé, sans preuve qu’il n’en existe pas</translation>
    </message>
    <message>
        <source>. The chip would have to be about %1 % faster</source>
        <translation>. La puce devrait être environ %1 % plus rapide</translation>
    </message>
    <message>
        <source>. A higher load would do; --max-load %1 allows it</source>
        <translation>. Une charge plus haute suffirait&#xa0;; --max-load %1 la permet</translation>
    </message>
    <message>
        <source>. Not even a load of 1 would do</source>
        <translation>. Même une charge de 1 ne suffirait pas</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 autres</translation>
    </message>
    <message>
        <source>task %1</source>
        <translation>la tâche %1</translation>
    </message>
    <message>
        <source>tasks %1</source>
        <translation>les tâches %1</translation>
    </message>
    <message>
        <source>no schedule exists: in the long run, for %1, %2 would have to be at least %3 % faster</source>
        <translation>aucun ordonnancement n’existe&#xa0;: à la longue, pour %1, il faudrait accélérer %2 d’au moins %3 %</translation>
    </message>
    <message>
        <source>Choosing by hand is for jobs that run once, not for periodic tasks.</source>
        <translation>Le choix à la main vaut pour des tâches qui tournent une fois, pas pour des tâches périodiques.</translation>
    </message>
    <message>
        <source>This is the ideal: a timetable knows the future, and switches cores off and changes level for free.</source>
        <translation>C’est l’idéal&#xa0;: un horaire connaît l’avenir, éteint les cœurs et change de palier sans frais.</translation>
    </message>
    <message>
        <source>No other plan is better.</source>
        <translation>Aucun autre plan n’est meilleur.</translation>
    </message>
    <message>
        <source>Nothing is proven about other plans.</source>
        <translation>Rien n’est prouvé sur les autres plans.</translation>
    </message>
    <message>
        <source>No other plan is more than %1 % better.</source>
        <translation>Aucun plan ne gagne plus de %1 %.</translation>
    </message>
    <message>
        <source>Nothing is proven about other schedulers.</source>
        <translation>Rien n’est prouvé sur les autres ordonnanceurs.</translation>
    </message>
    <message>
        <source>No scheduler at all could go below %1.</source>
        <translation>Aucun ordonnanceur ne passe sous %1.</translation>
    </message>
    <message>
        <source>running %1, idle %2, shared %3</source>
        <translation>marche %1, repos %2, partagée %3</translation>
    </message>
    <message>
        <source>a load of %1 % needs at least %2 tasks, since none may use more than %3 % of the fastest core</source>
        <translation>une charge de %1 % demande au moins %2 tâches, car aucune ne peut utiliser plus de %3 % du cœur le plus rapide</translation>
    </message>
    <message>
        <source>These steps make a timetable; a plan has no steps to tell.</source>
        <translation>Ces étapes font un horaire&#xa0;; un plan n’a pas d’étapes à raconter.</translation>
    </message>
    <message>
        <source>%1. For a board, use --view plan</source>
        <translation>%1. Pour une carte, prenez --view plan</translation>
    </message>
    <message>
        <source>instance, plan, gantt, speed, power, routes, distribution, report, steps, play, exercise or worked.</source>
        <translation>instance, plan, gantt, speed, power, routes, distribution, report, steps, play, exercise ou worked.</translation>
    </message>
    <message>
        <source>Its extension picks .png, .svg, .pdf or .csv; .html for report, .gif for play and steps, .json (rt-app) or .sh (cpufreq) for plan.</source>
        <translation>Son extension choisit .png, .svg, .pdf ou .csv&#xa0;; .html pour report, .gif pour play et steps, .json (rt-app) ou .sh (cpufreq) pour plan.</translation>
    </message>
    <message>
        <source>the view plan needs the variant partitioned, not %1</source>
        <translation>la vue plan demande la variante partitioned, et non %1</translation>
    </message>
    <message>
        <source>the view plan needs a plan, and this solution is a timetable</source>
        <translation>la vue plan demande un plan, et cette solution est un horaire</translation>
    </message>
    <message>
        <source>a sweep over chips reads its file once for each, so it cannot take standard input</source>
        <translation>un balayage des puces lit son fichier une fois pour chacune, il ne peut donc pas prendre l’entrée standard</translation>
    </message>
    <message>
        <source>alpha (of every processor or edge), epsilon, seed, method, variant, chip, processors (how many) or slack (a job&apos;s window over its work).</source>
        <translation>alpha (de chaque processeur ou arête), epsilon, seed, method, variant, chip, processors (leur nombre) ou slack (la fenêtre d’une tâche divisée par son travail).</translation>
    </message>
    <message>
        <source>Numbers and ranges with commas between them, such as 1..4,8 or 1..3:0.5; names of methods, variants or chips, or all.</source>
        <translation>Des nombres et des plages séparés par des virgules, comme 1..4,8 ou 1..3:0.5&#xa0;; des noms de méthodes, de variantes ou de puces, ou all.</translation>
    </message>
    <message>
        <source>it needs &quot;all&quot;, files, or some of %1</source>
        <translation>il faut &quot;all&quot;, des fichiers, ou certains de %1</translation>
    </message>
    <message>
        <source>a board needs its CPU number, which the column &quot;cpus&quot; of a chip&apos;s table gives</source>
        <translation>une carte demande son numéro de CPU, que donne la colonne &quot;cpus&quot; du tableau d’une puce</translation>
    </message>
    <message>
        <source>a board needs its frequencies, which the column &quot;frequency (MHz)&quot; of a chip&apos;s table gives</source>
        <translation>une carte demande ses fréquences, que donne la colonne &quot;frequency (MHz)&quot; du tableau d’une puce</translation>
    </message>
    <message>
        <source>rt-app needs real times, and these have no unit such as ms; --time-unit UNIT names it</source>
        <translation>rt-app demande de vrais temps, et ceux-ci n’ont pas d’unité comme ms&#xa0;; --time-unit UNIT la nomme</translation>
    </message>
    <message>
        <source>SCHED_DEADLINE cannot promise its deadlines, since it takes none beyond a task&apos;s period, or beyond 2 s. Shorten those</source>
        <translation>SCHED_DEADLINE ne peut pas garantir ses échéances, car il n’en accepte aucune au-delà de la période d’une tâche, ni au-delà de 2 s. Raccourcissez-les</translation>
    </message>
    <message>
        <source>rt-app needs a period from 100 µs to 2,000 s, and a deadline of at least 2 µs</source>
        <translation>rt-app demande une période de 100 µs à 2000 s, et une échéance d’au moins 2 µs</translation>
    </message>
    <message>
        <source>no task has work, so there is nothing to run</source>
        <translation>aucune tâche n’a de travail, il n’y a donc rien à exécuter</translation>
    </message>
    <message>
        <source>it is pinned to a level that the chip does not have</source>
        <translation>il est fixé sur un palier que la puce n’a pas</translation>
    </message>
    <message>
        <source>line %1 gives this file another value</source>
        <translation>la ligne %1 donne une autre valeur à ce fichier</translation>
    </message>
    <message>
        <source>this folder has no file %1; was the text cut short?</source>
        <translation>ce dossier n’a pas de fichier %1&#xa0;; le texte a-t-il été tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>%1 must be a whole number of at least %2, not %3</source>
        <translation>%1 doit être un entier d’au moins %2, et non %3</translation>
    </message>
    <message>
        <source>the energy model of %1 is artificial: its numbers rank the levels, but are no watts. Measure the levels, and give them as a table</source>
        <translation>le modèle d’énergie de %1 est artificiel&#xa0;: ses nombres classent les paliers, mais ne sont pas des watts. Mesurez les paliers, et donnez-les dans un tableau</translation>
    </message>
    <message>
        <source>no domain of the energy model has a file &quot;cpus&quot;, so it holds no processors</source>
        <translation>aucun domaine du modèle d’énergie n’a de fichier &quot;cpus&quot;, il ne contient donc aucun processeur</translation>
    </message>
    <message>
        <source>These domains have no CPUs, and were skipped: %1</source>
        <translation>Ces domaines n’ont pas de CPU et ont été ignorés&#xa0;: %1</translation>
    </message>
    <message>
        <source>this domain has no frequencies; was the text cut short?</source>
        <translation>ce domaine n’a pas de fréquences&#xa0;; le texte a-t-il été tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>CPU %1 is in two domains</source>
        <translation>le CPU %1 est dans deux domaines</translation>
    </message>
    <message>
        <source>CPU %1 is in no domain of the energy model, and was skipped.</source>
        <translation>Le CPU %1 n’est dans aucun domaine du modèle d’énergie et a été ignoré.</translation>
    </message>
    <message>
        <source>how fast are the CPUs %1 beside the others? Their capacity is missing. Add what &quot;grep . /sys/devices/system/cpu/cpu*/cpu_capacity&quot; prints, or for each domain a line such as &quot;cpu%2/cpu_capacity:446&quot;, where the fastest CPU has 1024</source>
        <translation>quelle est la vitesse des CPU %1 par rapport aux autres&#xa0;? Leur capacité manque. Ajoutez ce qu’affiche &quot;grep . /sys/devices/system/cpu/cpu*/cpu_capacity&quot;, ou pour chaque domaine une ligne comme &quot;cpu%2/cpu_capacity:446&quot;, où le CPU le plus rapide a 1024</translation>
    </message>
    <message>
        <source>Linux&apos;s energy model has no idle or shared power, so both are 0.</source>
        <translation>Le modèle d’énergie de Linux n’a ni puissance de repos ni puissance partagée&#xa0;: toutes deux valent 0.</translation>
    </message>
    <message>
        <source>Run the jobs on a real chip: rk3399, rk3588, tensor-g1, or a file with a table of levels or Linux&apos;s energy model</source>
        <translation>Exécuter les tâches sur une vraie puce&#xa0;: rk3399, rk3588, tensor-g1, ou un fichier avec un tableau de paliers ou le modèle d’énergie de Linux</translation>
    </message>
    <message>
        <source>%1 is in %2, so it must be null in &quot;on&quot;</source>
        <translation>%1 figure dans %2, il doit donc valoir null dans &quot;on&quot;</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixé</translation>
    </message>
    <message>
        <source>A plan must set the clock to this level</source>
        <translation>Un plan doit régler l’horloge sur ce palier</translation>
    </message>
    <message>
        <source>it runs at speed %1, but processor &quot;%2&quot; is pinned to another level</source>
        <translation>elle tourne à la vitesse %1, mais le processeur &quot;%2&quot; est fixé sur un autre palier</translation>
    </message>
    <message>
        <source>, given the pins</source>
        <translation>, vu les choix fixés</translation>
    </message>
    <message>
        <source>The ladder of schedulers needs periodic tasks on a chip.</source>
        <translation>L’échelle des ordonnanceurs demande des tâches périodiques sur une puce.</translation>
    </message>
    <message>
        <source>Chips are compared on periodic tasks.</source>
        <translation>Les puces se comparent sur des tâches périodiques.</translation>
    </message>
    <message>
        <source>The frequency of %1 will no longer be pinned.</source>
        <translation>La fréquence de %1 ne sera plus fixée.</translation>
    </message>
    <message>
        <source>%1 will lose its run time for a kind of core.</source>
        <translation>%1 perdra sa durée pour un type de cœur.</translation>
    </message>
    <message>
        <source>%1 will lose its pin.</source>
        <translation>%1 ne sera plus fixée.</translation>
    </message>
    <message>
        <source>With the pins: %1</source>
        <translation>Vu les choix fixés&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::AboutDialog</name>
    <message>
        <source>An explorer for energy-minimal scheduling and routing. Every answer comes with a proof of how good it is.</source>
        <translation>Un explorateur de l’ordonnancement et du routage à énergie minimale. Chaque réponse vient avec une preuve de sa qualité.</translation>
    </message>
    <message>
        <source>Its methods follow “Energy Efficient Scheduling and Routing via Randomized Rounding” by Bampis, Kononov, Letsios, Lucarelli and Sviridenko.</source>
        <translation>Ses méthodes suivent «&#xa0;Energy Efficient Scheduling and Routing via Randomized Rounding&#xa0;» de Bampis, Kononov, Letsios, Lucarelli et Sviridenko.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. It uses Qt, QCustomPlot, GLPK, Eigen, libzip and zlib. The German and French translations are model-made.</source>
        <translation>Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure, sans aucune garantie. Il utilise Qt, QCustomPlot, GLPK, Eigen, libzip et zlib. Les traductions allemande et française sont produites par un modèle de langage.</translation>
    </message>
    <message>
        <source>About Rubato</source>
        <translation>À propos de Rubato</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Arithmetic</name>
    <message>
        <source>%1 (%L2 more terms)</source>
        <translation>%1 (%L2 autres termes)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ArithmeticPanel</name>
    <message>
        <source>Arithmetic</source>
        <translation>Calcul</translation>
    </message>
    <message>
        <source>time · power: %1</source>
        <translation>temps · puissance&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::BackgroundSolver</name>
    <message>
        <source>There is not enough memory to solve this instance.</source>
        <translation>La mémoire ne suffit pas pour résoudre cette instance.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::BlankChart</name>
    <message>
        <source>Empty axes</source>
        <translation>Axes vides</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChallengePage</name>
    <message>
        <source>Show answer</source>
        <translation>Voir la réponse</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Beat the solver</source>
        <translation>Défi</translation>
    </message>
    <message>
        <source>Assign the jobs or pick the paths yourself, and see how near you come to the optimum</source>
        <translation>Battez le solveur&#xa0;: affectez les tâches ou choisissez les chemins vous-même, et voyez votre écart à l’optimum</translation>
    </message>
    <message>
        <source>Show the solver&apos;s choices in place of yours</source>
        <translation>Montrer les choix du solveur à la place des vôtres</translation>
    </message>
    <message>
        <source>Forget your choices</source>
        <translation>Oublier vos choix</translation>
    </message>
    <message>
        <source>These are the solver&apos;s choices.</source>
        <translation>Voici les choix du solveur.</translation>
    </message>
    <message>
        <source>Click an edge to send “%1” over it, or choose paths in the list.</source>
        <translation>Cliquez sur une arête pour y faire passer «&#xa0;%1&#xa0;», ou choisissez des chemins dans la liste.</translation>
    </message>
    <message>
        <source>Your energy is %1. The solver is still thinking.</source>
        <translation>Votre énergie est de %1. Le solveur réfléchit encore.</translation>
    </message>
    <message>
        <source>Your energy is %1. That is the optimum!</source>
        <translation>Votre énergie est de %1. C’est l’optimum&#xa0;!</translation>
    </message>
    <message>
        <source>Your energy is %1. You beat the solver&apos;s %2!</source>
        <translation>Votre énergie est de %1. Vous battez le solveur et ses %2&#xa0;!</translation>
    </message>
    <message>
        <source>Your energy is %1. You match the solver!</source>
        <translation>Votre énergie est de %1. Vous égalez le solveur&#xa0;!</translation>
    </message>
    <message>
        <source>Found no path for “%1” over that edge.</source>
        <translation>Aucun chemin trouvé pour «&#xa0;%1&#xa0;» par cette arête.</translation>
    </message>
    <message>
        <source>By hand: %1</source>
        <translation>À la main&#xa0;: %1</translation>
    </message>
    <message>
        <source>Solver: %1</source>
        <translation>Solveur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Your choices against the solver&apos;s</source>
        <translation>Vos choix face à ceux du solveur</translation>
    </message>
    <message>
        <source>Your energy is %1. That is %2 above the optimum of %3.</source>
        <translation>Votre énergie est de %1, soit %2 de plus que l’optimum (%3).</translation>
    </message>
    <message>
        <source>Your energy is %1. That is %2 above the solver&apos;s %3.</source>
        <translation>Votre énergie est de %1, soit %2 de plus que le solveur (%3).</translation>
    </message>
    <message>
        <source>Drag a job to another processor, or choose in the list.</source>
        <translation>Glissez une tâche vers un autre processeur, ou choisissez dans la liste.</translation>
    </message>
    <message>
        <source>You both play the variant %1: each demand takes one path.</source>
        <translation>Vous jouez tous deux la variante «&#xa0;%1&#xa0;»&#xa0;: chaque demande prend un seul chemin.</translation>
    </message>
    <message>
        <source>You both play the variant %1: a job may pause, but stays on its processor.</source>
        <translation>Vous jouez tous deux la variante «&#xa0;%1&#xa0;»&#xa0;: une tâche peut s’interrompre, mais reste sur son processeur.</translation>
    </message>
    <message>
        <source>You both play the variant %1, not %2: a job may pause, but stays on its processor.</source>
        <translation>Vous jouez tous deux la variante «&#xa0;%1&#xa0;», non «&#xa0;%2&#xa0;»&#xa0;: une tâche peut s’interrompre, mais reste sur son processeur.</translation>
    </message>
    <message>
        <source>Your choices</source>
        <translation>Vos choix</translation>
    </message>
    <message>
        <source>Here each core has a clock of its own.</source>
        <translation>Ici, chaque cœur a sa propre horloge.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChanceChart</name>
    <message>
        <source>Chances, and how often each was drawn</source>
        <translation>Probabilités et fréquences des tirages</translation>
    </message>
    <message>
        <source>There are no chances to show.</source>
        <translation>Il n’y a aucune probabilité à montrer.</translation>
    </message>
    <message>
        <source>choice %1</source>
        <translation>choix %1</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Part (%)</translation>
    </message>
    <message>
        <source>Share (%), rows %1 to %2 of %3</source>
        <translation>Part (%), lignes %1 à %2 sur %3</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>Tiré</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Chance %1, drawn %2</source>
        <translation>Probabilité %1, tiré %2</translation>
    </message>
    <message>
        <source>Job or demand</source>
        <translation>Tâche ou demande</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Issue</translation>
    </message>
    <message>
        <source>Share of the draws</source>
        <translation>Part des tirages</translation>
    </message>
    <message>
        <source>Bars are the chances in the relaxation, the undecided first.</source>
        <translation>Les barres sont les probabilités de la relaxation, les indécises d’abord.</translation>
    </message>
    <message>
        <source>Chances below %1 are left out.</source>
        <translation>Les probabilités inférieures à %1 sont omises.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Chart</name>
    <message>
        <source>Plus and minus zoom, the arrow keys pan, and F shows everything.</source>
        <translation>Plus et moins zooment, les flèches font défiler, F montre tout.</translation>
    </message>
    <message>
        <source>Some colours serve several groups or jobs.</source>
        <translation>Certaines couleurs servent à plusieurs groupes ou tâches.</translation>
    </message>
    <message>
        <source>Other jobs are not listed.</source>
        <translation>Les autres tâches ne sont pas listées.</translation>
    </message>
    <message>
        <source>Patterns tell jobs apart, and repeat.</source>
        <translation>Les motifs distinguent les tâches, et se répètent.</translation>
    </message>
    <message>
        <source>Colours tell jobs apart, and repeat.</source>
        <translation>Les couleurs distinguent les tâches, et se répètent.</translation>
    </message>
    <message>
        <source>Other groups: %L1</source>
        <translation>Autres groupes&#xa0;: %L1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChipMenu</name>
    <message>
        <source>C&amp;hip</source>
        <translation>&amp;Puce</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>Depuis un &amp;fichier…</translation>
    </message>
    <message>
        <source>Open a Table of Levels, or freqbench&apos;s Results</source>
        <translation>Ouvrir un tableau de paliers ou des résultats de freqbench</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Choose Chip</source>
        <translation>Choisir une puce</translation>
    </message>
    <message>
        <source>Give a unit of time under Selection to see the energy in joules.</source>
        <translation>Indiquez une unité de temps sous Sélection pour voir l’énergie en joules.</translation>
    </message>
    <message>
        <source>The chip cannot be used.</source>
        <translation>La puce ne peut pas être utilisée.</translation>
    </message>
    <message>
        <source>Take the work as the run time at the fastest level of %1?</source>
        <translation>Prendre le travail comme la durée au palier le plus rapide de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Puce</translation>
    </message>
    <message>
        <source>%1 lacks cores or levels that you have used. Change the chip anyway?</source>
        <translation>Il manque à %1 des cœurs ou des paliers que vous avez utilisés. Changer quand même de puce&#xa0;?</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ChoiceList</name>
    <message>
        <source>Your choices</source>
        <translation>Vos choix</translation>
    </message>
    <message>
        <source>The path that this demand takes</source>
        <translation>Le chemin que suit cette demande</translation>
    </message>
    <message>
        <source>The processor that runs this job</source>
        <translation>Le processeur qui exécute cette tâche</translation>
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
        <translation>Numérotées</translation>
    </message>
    <message>
        <source>All at 0</source>
        <translation>Toutes à 0</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>The table&apos;s first rows</source>
        <translation>Les premières lignes du tableau</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>Ignore “%1”</source>
        <translation>Ignorer «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Put variants, methods or online rules side by side on this instance</source>
        <translation>Mettre côte à côte variantes, méthodes ou règles en ligne sur cette instance</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Quoi comparer</translation>
    </message>
    <message>
        <source>What to put side by side</source>
        <translation>Ce qu’il faut mettre côte à côte</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Online rules</source>
        <translation>Règles en ligne</translation>
    </message>
    <message>
        <source>Results of the comparison</source>
        <translation>Résultats de la comparaison</translation>
    </message>
    <message>
        <source>What does it cost to forbid migration or preemption?</source>
        <translation>Que coûte l’interdiction de la migration ou de la préemption&#xa0;?</translation>
    </message>
    <message>
        <source>How near does each method come to the optimum?</source>
        <translation>À quel point chaque méthode approche-t-elle l’optimum&#xa0;?</translation>
    </message>
    <message>
        <source>What does it cost not to know the future?</source>
        <translation>Que coûte l’ignorance de l’avenir&#xa0;?</translation>
    </message>
    <message>
        <source>Comparison, side by side</source>
        <translation>Comparaison, côte à côte</translation>
    </message>
    <message>
        <source>Comparison, as bars</source>
        <translation>Comparaison, en barres</translation>
    </message>
    <message>
        <source>Pick a row to see its chart beside the first.</source>
        <translation>Choisissez une ligne pour voir son graphique à côté du premier.</translation>
    </message>
    <message>
        <source>Schedulers</source>
        <translation>Ordonnanceurs</translation>
    </message>
    <message>
        <source>Chips</source>
        <translation>Puces</translation>
    </message>
    <message>
        <source>What does the best plan save, and what could any scheduler? Click a rung to see its plan.</source>
        <translation>Que gagne le meilleur plan, et un ordonnanceur quelconque&#xa0;? Cliquez sur un échelon pour voir son plan.</translation>
    </message>
    <message>
        <source>Which chip does the same work with the least power? Click one to see its plan.</source>
        <translation>Quelle puce consomme le moins pour le même travail&#xa0;? Cliquez pour voir son plan.</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Échelle</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Comparison</name>
    <message>
        <source>Preemptive</source>
        <translation>Avec préemption</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Ratio to %1</source>
        <translation>Rapport à «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Borne prouvée</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>stopped early</source>
        <translation>arrêté avant la fin</translation>
    </message>
    <message>
        <source>too slow</source>
        <translation>trop lent</translation>
    </message>
    <message>
        <source>Sample mean</source>
        <translation>Moyenne empirique</translation>
    </message>
    <message>
        <source>Guarantee (at most)</source>
        <translation>Garantie (au plus)</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 au lieu de %2</translation>
    </message>
    <message>
        <source>%1: %2 (ideal)</source>
        <translation>%1&#xa0;: %2 (idéal)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ConvergenceChart</name>
    <message>
        <source>Energy and bound over the time of solving</source>
        <translation>Énergie et borne au fil de la résolution</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
</context>
<context>
    <name>rubato::ui::DocumentFile</name>
    <message>
        <source>untitled</source>
        <translation>sans-titre</translation>
    </message>
</context>
<context>
    <name>rubato::ui::DrawAccount</name>
    <message>
        <source>%1 exceeds a top speed, so it has no energy</source>
        <translation>%1 dépasse une vitesse maximale et n’a donc pas d’énergie</translation>
    </message>
    <message>
        <source>%1: energy %2</source>
        <translation>%1&#xa0;: énergie %2</translation>
    </message>
    <message>
        <source>%1: energy %2, or %3 × the relaxation&apos;s %4</source>
        <translation>%1&#xa0;: énergie %2, soit %3 × les %4 de la relaxation</translation>
    </message>
    <message>
        <source>no two demands drew the same edge</source>
        <translation>aucune arête n’a été tirée par deux demandes</translation>
    </message>
    <message>
        <source>no two jobs drew the same processor at the same time</source>
        <translation>aucun processeur n’a été tiré par deux tâches au même moment</translation>
    </message>
    <message>
        <source>the marked edges, which several demands drew</source>
        <translation>les arêtes marquées, tirées par plusieurs demandes</translation>
    </message>
    <message>
        <source>the marked times, for which several jobs drew one processor</source>
        <translation>les périodes marquées, où plusieurs tâches ont tiré un même processeur</translation>
    </message>
    <message>
        <source>Collisions: %1 (%2)</source>
        <translation>Collisions&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>Energy, edge by edge: %1 %2</source>
        <translation>Énergie, arête par arête&#xa0;: %1 %2</translation>
    </message>
    <message>
        <source>Time × power, once merged: %1 %2</source>
        <translation>Temps × puissance, après fusion&#xa0;: %1 %2</translation>
    </message>
    <message>
        <source>Energy by processor, once merged: %1 %2</source>
        <translation>Énergie par processeur, après fusion&#xa0;: %1 %2</translation>
    </message>
    <message>
        <source>copies of %1 share %2</source>
        <translation>des copies de %1 partagent %2</translation>
    </message>
    <message>
        <source>%1 share %2</source>
        <translation>%1 partagent %2</translation>
    </message>
    <message>
        <source>%1 drew %2 for the times %3</source>
        <translation>%1 ont tiré %2 pour les temps %3</translation>
    </message>
</context>
<context>
    <name>rubato::ui::DrawingSurface</name>
    <message>
        <source>P&amp;in To</source>
        <translation>F&amp;ixer sur</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixer</translation>
    </message>
    <message>
        <source>%1 has no run time there.</source>
        <translation>%1 n’y a pas de durée.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::EditActions</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>Move the selection to the clipboard</source>
        <translation>Déplacer la sélection dans le presse-papiers</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Copy the selection, for another window or a spreadsheet</source>
        <translation>Copier la sélection, pour une autre fenêtre ou un tableur</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>Add what was copied, or jobs from a spreadsheet&apos;s cells</source>
        <translation>Ajouter ce qui a été copié, ou des tâches venant d’un tableur</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>Add a copy of the selection</source>
        <translation>Ajouter une copie de la sélection</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Remove the selection</source>
        <translation>Supprimer la sélection</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>Select everything in the drawing</source>
        <translation>Tout sélectionner dans le dessin</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>The clipboard holds nothing that can be pasted here.</source>
        <translation>Le presse-papiers ne contient rien qui puisse être collé ici.</translation>
    </message>
    <message>
        <source>The clipboard holds jobs. Start new jobs from the File menu, and paste there.</source>
        <translation>Le presse-papiers contient des tâches. Créez de nouvelles tâches depuis le menu Fichier, et collez-y.</translation>
    </message>
    <message>
        <source>The clipboard holds part of a job shop. Start a new job shop from the File menu, and paste there.</source>
        <translation>Le presse-papiers contient une partie d’atelier. Créez un atelier depuis le menu Fichier, et collez-y.</translation>
    </message>
    <message>
        <source>The clipboard holds part of a network. Start a new network from the File menu, and paste there.</source>
        <translation>Le presse-papiers contient une partie de réseau. Créez un réseau depuis le menu Fichier, et collez-y.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Pasted: %1</source>
        <translation>Collé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing was pasted: %1</source>
        <translation>Rien n’a été collé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Nothing was added: %1</source>
        <translation>Rien n’a été ajouté&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::EnergyTables</name>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>S’exécute</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>work</source>
        <translation>travail</translation>
    </message>
    <message>
        <source>time</source>
        <translation>temps</translation>
    </message>
    <message>
        <source>Energy = time · power</source>
        <translation>Énergie = temps · puissance</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Chemin</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Arêtes</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Arête</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extrémités</translation>
    </message>
    <message>
        <source>Demands k</source>
        <translation>Demandes k</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>the sum of the last column</source>
        <translation>la somme de la dernière colonne</translation>
    </message>
    <message>
        <source>varies from %1 to %2</source>
        <translation>varie de %1 à %2</translation>
    </message>
    <message>
        <source>the sum over %L1 speeds</source>
        <translation>la somme sur %L1 vitesses</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ExampleGallery</name>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ExportDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>Exporter une figure</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figure</translation>
    </message>
    <message>
        <source>Which chart to export.</source>
        <translation>Le graphique à exporter.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>PDF and SVG stay sharp at any size and keep their text.</source>
        <translation>PDF et SVG restent nets à toute taille et gardent leur texte.</translation>
    </message>
    <message>
        <source>&amp;Figure</source>
        <translation>Fi&amp;gure</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>F&amp;ormat</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>Write the figure to a file.</source>
        <translation>Écrire la figure dans un fichier.</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>Co&amp;pier</translation>
    </message>
    <message>
        <source>Put the figure on the clipboard.</source>
        <translation>Placer la figure dans le presse-papiers.</translation>
    </message>
    <message>
        <source>Save the figure</source>
        <translation>Enregistrer la figure</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Fichiers %1 (*.%2)</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>Non enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>La figure est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>%1 × %2 cm, or %3 × %4 pixels, with %5-point type.</source>
        <translation>%1 × %2 cm, ou %3 × %4 pixels, en corps %5.</translation>
    </message>
    <message>
        <source>For your caption: %1</source>
        <translation>Pour votre légende&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not for this figure</source>
        <translation>Pas pour cette figure</translation>
    </message>
    <message>
        <source>For papers and printing</source>
        <translation>Pour les articles et l’impression</translation>
    </message>
    <message>
        <source>For editing and the web</source>
        <translation>Pour la retouche et le web</translation>
    </message>
    <message>
        <source>For slides</source>
        <translation>Pour les diapositives</translation>
    </message>
    <message>
        <source>The numbers</source>
        <translation>Les nombres</translation>
    </message>
    <message>
        <source>An animation, for slides</source>
        <translation>Une animation, pour les diapositives</translation>
    </message>
    <message>
        <source>Only for steps and playback</source>
        <translation>Seulement pour les étapes et la lecture</translation>
    </message>
    <message>
        <source>A page for any browser</source>
        <translation>Une page pour tout navigateur</translation>
    </message>
    <message>
        <source>Only for the report</source>
        <translation>Seulement pour le rapport</translation>
    </message>
    <message>
        <source>Solving, to record the steps…</source>
        <translation>Résolution, pour enregistrer les étapes…</translation>
    </message>
    <message>
        <source>One file for any browser, with these charts, the steps, playback and the instance.</source>
        <translation>Un seul fichier pour tout navigateur, avec ces graphiques, les étapes, la lecture et l’instance.</translation>
    </message>
    <message>
        <source>Some of the numbered files exist. Save over them?</source>
        <translation>Certains des fichiers numérotés existent déjà. Les remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>the name&apos;s extension is not that of the chosen format</source>
        <translation>l’extension du nom n’est pas celle du format choisi</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>The page that the preview shows.</source>
        <translation>La page que montre l’aperçu.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>That of the figure&apos;s readers.</source>
        <translation>Celle des lecteurs de la figure.</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>sur %L1</translation>
    </message>
    <message>
        <source>Each page gets a numbered file.</source>
        <translation>Chaque page reçoit un fichier numéroté.</translation>
    </message>
    <message>
        <source>Drawing “%1”…</source>
        <translation>Dessin de « %1 »…</translation>
    </message>
    <message>
        <source>you stopped it</source>
        <translation>vous l’avez arrêté</translation>
    </message>
    <message>
        <source>One file for any browser, with these charts and playback.</source>
        <translation>Un seul fichier pour tout navigateur, avec ces graphiques et la lecture.</translation>
    </message>
    <message>
        <source>A workload for rt-app, which runs the plan&apos;s tasks on a board.</source>
        <translation>Une charge pour rt-app, qui exécute les tâches du plan sur une carte.</translation>
    </message>
    <message>
        <source>Only for a plan</source>
        <translation>Seulement pour un plan</translation>
    </message>
    <message>
        <source>A script that sets the plan&apos;s frequencies on a board, and can put the old ones back.</source>
        <translation>Un script qui règle les fréquences du plan sur une carte, et peut remettre les anciennes.</translation>
    </message>
    <message>
        <source>It has not been tried on one; the manual says what the board needs.</source>
        <translation>Cela n’a été essayé sur aucune&#xa0;; le manuel dit ce qu’il faut à la carte.</translation>
    </message>
    <message>
        <source>The formats CSV, JSON and SH hand the plan to a board.</source>
        <translation>Les formats CSV, JSON et SH transmettent le plan à une carte.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Facts</name>
    <message>
        <source>&quot;%1&quot; is neither a variant nor a method</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une variante ni une méthode</translation>
    </message>
    <message>
        <source>there is no quantity &quot;%1&quot;</source>
        <translation>il n’existe pas de grandeur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too much in its parentheses</source>
        <translation>«&#xa0;%1&#xa0;» a trop d’éléments entre parenthèses</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a job in parentheses</source>
        <translation>«&#xa0;%1&#xa0;» attend une tâche entre parenthèses</translation>
    </message>
    <message>
        <source>the instance has no processor &quot;%1&quot;</source>
        <translation>l’instance n’a pas de processeur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the instance has no job &quot;%1&quot;</source>
        <translation>l’instance n’a pas de tâche «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs the label of a level in parentheses</source>
        <translation>«&#xa0;%1&#xa0;» exige le libellé d’un palier entre parenthèses</translation>
    </message>
    <message>
        <source>the instance has no level &quot;%1&quot;</source>
        <translation>l’instance n’a pas de palier «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FieldForm</name>
    <message>
        <source>Runs on</source>
        <translation>S’exécute sur</translation>
    </message>
    <message>
        <source>Untick a processor to forbid it; type beside it what differs there</source>
        <translation>Décochez un processeur pour l’interdire&#xa0;; saisissez à côté ce qui y diffère</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>For the other processors, use the table of overrides.</source>
        <translation>Pour les autres processeurs, utilisez le tableau des exceptions.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>%1 processors</source>
        <translation>%1 processeurs</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nœud</translation>
    </message>
    <message>
        <source>%1 nodes</source>
        <translation>%1 nœuds</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Arête</translation>
    </message>
    <message>
        <source>%1 edges</source>
        <translation>%1 arêtes</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>%1 demands</source>
        <translation>%1 demandes</translation>
    </message>
    <message>
        <source>Operation %1 of %2</source>
        <translation>Opération %1 de %2</translation>
    </message>
    <message>
        <source>%1 operations</source>
        <translation>%1 opérations</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>%1 jobs</source>
        <translation>%1 tâches</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Whether the job may run on %1</source>
        <translation>Si la tâche peut s’exécuter sur %1</translation>
    </message>
    <message>
        <source>What differs on %1; leave it blank for the job&apos;s own value</source>
        <translation>Ce qui diffère sur %1&#xa0;; laissez vide pour la valeur de la tâche</translation>
    </message>
    <message>
        <source>Edit the Levels</source>
        <translation>Modifier les paliers</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>Palier de %1</translation>
    </message>
    <message>
        <source>A level of %1 processors</source>
        <translation>Un palier de %1 processeurs</translation>
    </message>
    <message>
        <source>%1 levels</source>
        <translation>%1 paliers</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>%1 tasks</source>
        <translation>%1 tâches</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Fields</name>
    <message>
        <source>The processor on which the job differs</source>
        <translation>Le processeur sur lequel la tâche diffère</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nom ne peut pas être vide.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est déjà pris.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Its place in the job&apos;s order of operations</source>
        <translation>Son rang parmi les opérations de la tâche</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>The job that this belongs to</source>
        <translation>La tâche à laquelle ceci appartient</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Permis</translation>
    </message>
    <message>
        <source>Whether the job may run on this processor</source>
        <translation>Si la tâche peut s’exécuter sur ce processeur</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>The processor that has this level</source>
        <translation>Le processeur qui a ce palier</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Paliers</translation>
    </message>
    <message>
        <source>Whether it has only a few speeds, in place of a formula</source>
        <translation>S’il n’a que quelques vitesses, au lieu d’une formule</translation>
    </message>
    <message>
        <source>Solve options</source>
        <translation>Options de résolution</translation>
    </message>
    <message>
        <source>The file has solve options that are wrong; untick to drop them</source>
        <translation>Le fichier a des options de résolution erronées&#xa0;; décochez pour les retirer</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>The share of its period that it takes at speed 1</source>
        <translation>La part de sa période qu’elle prend à la vitesse 1</translation>
    </message>
    <message>
        <source>Pinned to</source>
        <translation>Fixée sur</translation>
    </message>
    <message>
        <source>The core or the cluster on which it must run</source>
        <translation>Le cœur ou la grappe où elle doit tourner</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FigurePreview</name>
    <message>
        <source>Preview of the figure</source>
        <translation>Aperçu de la figure</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FindBar</name>
    <message>
        <source>Find by name</source>
        <translation>Rechercher par nom</translation>
    </message>
    <message>
        <source>Any part of the name of a job, processor, node, edge or demand</source>
        <translation>Une partie du nom d’une tâche, d’un processeur, d’un nœud, d’une arête ou d’une demande</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Résultat précédent</translation>
    </message>
    <message>
        <source>Previous match (Shift+Return)</source>
        <translation>Résultat précédent (Maj+Entrée)</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Résultat suivant</translation>
    </message>
    <message>
        <source>Next match (Return)</source>
        <translation>Résultat suivant (Entrée)</translation>
    </message>
    <message>
        <source>Select Matches</source>
        <translation>Sélectionner les résultats</translation>
    </message>
    <message>
        <source>Select all that match (Alt+Return)</source>
        <translation>Sélectionner tous les résultats (Alt+Entrée)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Close (Escape)</source>
        <translation>Fermer (Échap)</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>Matches: %L1</source>
        <translation>Résultats&#xa0;: %L1</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 sur %L2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FittedScroller</name>
    <message>
        <source>Read on</source>
        <translation>Lire la suite</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
</context>
<context>
    <name>rubato::ui::FormulaReader</name>
    <message>
        <source>expected an operator or the end</source>
        <translation>opérateur ou fin attendu</translation>
    </message>
    <message>
        <source>nested too deeply</source>
        <translation>imbrication trop profonde</translation>
    </message>
    <message>
        <source>expected a number, a name or an opening parenthesis</source>
        <translation>nombre, nom ou parenthèse ouvrante attendu</translation>
    </message>
    <message>
        <source>expected a name</source>
        <translation>nom attendu</translation>
    </message>
    <message>
        <source>expected a closing parenthesis</source>
        <translation>parenthèse fermante attendue</translation>
    </message>
    <message>
        <source>expected an opening parenthesis</source>
        <translation>parenthèse ouvrante attendue</translation>
    </message>
    <message>
        <source>%1 at character %2</source>
        <translation>%1 au caractère %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::GanttChart</name>
    <message>
        <source>Gantt chart of the schedule</source>
        <translation>Diagramme de Gantt de l’ordonnancement</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>Bars are as high as their speed, up to %1.</source>
        <translation>Les barres sont aussi hautes que leur vitesse, jusqu’à %1.</translation>
    </message>
    <message>
        <source>Pieces too short to tell apart are drawn as one.</source>
        <translation>Les morceaux trop courts pour être distingués sont dessinés ensemble.</translation>
    </message>
    <message>
        <source>Pieces that overlap share their lane, inside a frame.</source>
        <translation>Les morceaux qui se chevauchent partagent leur ligne, dans un cadre.</translation>
    </message>
    <message>
        <source>The shortest pieces are drawn wider than they are.</source>
        <translation>Les morceaux les plus courts sont dessinés plus larges qu’ils ne sont.</translation>
    </message>
    <message>
        <source>An arrowhead marks what runs off the scale.</source>
        <translation>Une pointe de flèche signale ce qui dépasse l’échelle.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Heading</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
</context>
<context>
    <name>rubato::ui::HistogramChart</name>
    <message>
        <source>Histogram of the rounding&apos;s draws</source>
        <translation>Histogramme des tirages de l’arrondi</translation>
    </message>
    <message>
        <source>There are no draws yet.</source>
        <translation>Il n’y a pas encore de tirage.</translation>
    </message>
    <message>
        <source>The migratory variant draws nothing. Jobs may change processor, so its fractional solution is already a schedule.</source>
        <translation>Avec migration, rien n’est tiré au sort. Les tâches peuvent changer de processeur&#xa0;: la solution fractionnaire est déjà un ordonnancement.</translation>
    </message>
    <message>
        <source>This answer was found without random draws. Choose the rounding method to see them.</source>
        <translation>Cette réponse a été trouvée sans tirage. Choisissez la méthode «&#xa0;Arrondi&#xa0;» pour en voir.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>No solution costs less.</source>
        <translation>Aucune solution ne coûte moins.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>The solution that was returned.</source>
        <translation>La solution retenue.</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>The fractional solution that was rounded.</source>
        <translation>La solution fractionnaire qui a été arrondie.</translation>
    </message>
    <message>
        <source>Energy of a draw</source>
        <translation>Énergie d’un tirage</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Tirages</translation>
    </message>
    <message>
        <source>The relaxation is already whole, so all draws agree.</source>
        <translation>La relaxation est déjà entière&#xa0;: tous les tirages coïncident.</translation>
    </message>
    <message>
        <source>All draws have the same energy.</source>
        <translation>Tous les tirages ont la même énergie.</translation>
    </message>
    <message>
        <source>%1 %2. %3</source>
        <translation>%1 %2. %3</translation>
    </message>
    <message>
        <source>Draws with energy from %1 to %2: %3</source>
        <translation>Tirages d’énergie %1 à %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Click, or press the space key, to see one.</source>
        <translation>Cliquez ou appuyez sur Espace pour en voir un.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Tirage</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Every draw overloaded a processor, so none has an energy to show. Draws: %L1</source>
        <translation>Chaque tirage a surchargé un processeur, aucun n’a donc d’énergie à montrer. Tirages&#xa0;: %L1</translation>
    </message>
    <message>
        <source>%1 %2, off the axis.</source>
        <translation>%1 %2, hors de l’axe.</translation>
    </message>
    <message>
        <source>The relaxation is above the answer: %1.</source>
        <translation>La relaxation dépasse la réponse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Draws that overloaded a processor and are left out: %L1 of %L2.</source>
        <translation>Tirages omis car ils surchargent un processeur&#xa0;: %L1 sur %L2.</translation>
    </message>
    <message>
        <source>Sample mean</source>
        <translation>Moyenne empirique</translation>
    </message>
    <message>
        <source>The average of these draws. Another seed gives another.</source>
        <translation>La moyenne de ces tirages. Une autre graine en donne une autre.</translation>
    </message>
    <message>
        <source>Expectation</source>
        <translation>Espérance</translation>
    </message>
    <message>
        <source>The average of all possible draws, each weighted by its chance.</source>
        <translation>La moyenne de tous les tirages possibles, chacun pondéré par sa probabilité.</translation>
    </message>
    <message>
        <source>Guarantee × relaxation</source>
        <translation>Garantie × relaxation</translation>
    </message>
    <message>
        <source>The guarantee is %1: the expectation is at most that times the relaxation. One draw, or a sample mean, can be higher.</source>
        <translation>La garantie est %1&#xa0;: l’espérance vaut au plus autant de fois la relaxation. Un tirage, ou une moyenne empirique, peut être plus élevé.</translation>
    </message>
    <message>
        <source>A sample mean is above guarantee × relaxation. Only the expectation must stay below it: that sample holds more than its share of expensive draws.</source>
        <translation>Une moyenne empirique dépasse garantie × relaxation. Seule l’espérance doit rester en dessous&#xa0;: cet échantillon contient plus que sa part de tirages coûteux.</translation>
    </message>
    <message>
        <source>This draw</source>
        <translation>Ce tirage</translation>
    </message>
    <message>
        <source>This draw, off the axis</source>
        <translation>Ce tirage, hors de l’axe</translation>
    </message>
    <message>
        <source>On one processor no job has a choice, so nothing is drawn. YDS finds the optimum.</source>
        <translation>Sur un seul processeur, aucune tâche n’a le choix, donc rien n’est tiré. YDS trouve l’optimum.</translation>
    </message>
    <message>
        <source>A plan is found by search, so nothing is drawn. The timetables of the other variants have draws.</source>
        <translation>Un plan se trouve par recherche, il n’y a donc pas de tirage. Les horaires des autres variantes en ont.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>all</source>
        <translation>toutes</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>There is not enough memory for this file.</source>
        <translation>La mémoire ne suffit pas pour ce fichier.</translation>
    </message>
    <message>
        <source>To mend after importing</source>
        <translation>À corriger après l’import</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>Rien.</translation>
    </message>
    <message>
        <source>It cannot be imported like this</source>
        <translation>L’import est impossible ainsi</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour d’abord</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois d’abord</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Sens unique</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Double sens</translation>
    </message>
    <message>
        <source>Nothing to import yet</source>
        <translation>Rien à importer pour l’instant</translation>
    </message>
    <message>
        <source>Assumed, skipped or ignored</source>
        <translation>Supposé, sauté ou ignoré</translation>
    </message>
    <message>
        <source>Rubato cannot tell by their names what the columns hold. Please choose them.</source>
        <translation>Rubato ne reconnaît pas à leur nom ce que contiennent les colonnes. Veuillez les choisir.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgule</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Some columns may change the problem. Please give each a role, or ignore it.</source>
        <translation>Certaines colonnes pourraient changer le problème. Donnez un rôle à chacune, ou ignorez-la.</translation>
    </message>
    <message>
        <source>Please choose the file&apos;s encoding.</source>
        <translation>Veuillez choisir l’encodage du fichier.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>The same chip</source>
        <translation>La même puce</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceChart</name>
    <message>
        <source>Jobs and their windows</source>
        <translation>Les tâches et leurs fenêtres</translation>
    </message>
    <message>
        <source>There are no jobs.</source>
        <translation>Il n’y a aucune tâche.</translation>
    </message>
    <message>
        <source>%1, operation %2 on %3</source>
        <translation>%1, opération %2 sur %3</translation>
    </message>
    <message>
        <source>Window %1 to %2, work %3</source>
        <translation>Fenêtre de %1 à %2, travail %3</translation>
    </message>
    <message>
        <source>On %1: forbidden</source>
        <translation>Sur %1&#xa0;: interdite</translation>
    </message>
    <message>
        <source>On %1: window %2 to %3, work %4</source>
        <translation>Sur %1&#xa0;: fenêtre de %2 à %3, travail %4</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>work %1</source>
        <translation>travail %1</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>interdite</translation>
    </message>
    <message>
        <source>A job&apos;s area is its work.</source>
        <translation>L’aire d’une tâche est son travail.</translation>
    </message>
    <message>
        <source>Each of the %L1 jobs is a line from its release to its deadline.</source>
        <translation>Chacune des %L1 tâches est un trait de son arrivée à son échéance.</translation>
    </message>
    <message>
        <source>A job marked × has so many times the work that it shows.</source>
        <translation>Une tâche marquée × a autant de fois le travail qu’elle montre.</translation>
    </message>
    <message>
        <source>Arrows are a job&apos;s operations in order, each with its processor and its work; they are not on the time axis. The line below them is the job&apos;s window.</source>
        <translation>Les flèches sont les opérations d’une tâche, dans l’ordre, chacune avec son processeur et son travail&#xa0;; elles ne sont pas sur l’axe du temps. La ligne en dessous est la fenêtre de la tâche.</translation>
    </message>
    <message>
        <source>A job has a row for each window and work that it has on some processors.</source>
        <translation>Une tâche a une ligne pour chaque fenêtre et travail qu’elle a sur certains processeurs.</translation>
    </message>
    <message>
        <source>Jobs are drawn as they are on %1; a * marks one that differs from its default there.</source>
        <translation>Les tâches sont dessinées telles qu’elles sont sur %1&#xa0;; un * marque celle qui y diffère de ses valeurs par défaut.</translation>
    </message>
    <message>
        <source>A job with a * has another window or work on some processors, or may not run there. There is room to draw only its default.</source>
        <translation>Une tâche avec * a une autre fenêtre ou un autre travail sur certains processeurs, ou y est interdite. La place ne suffit que pour ses valeurs par défaut.</translation>
    </message>
    <message>
        <source>not on %1</source>
        <translation>pas sur %1</translation>
    </message>
    <message>
        <source>%1: work %2</source>
        <translation>%1&#xa0;: travail %2</translation>
    </message>
    <message>
        <source>any processor</source>
        <translation>tout processeur</translation>
    </message>
    <message>
        <source>the other %L1 processors</source>
        <translation>les %L1 autres processeurs</translation>
    </message>
    <message>
        <source>%L1 of the processors</source>
        <translation>%L1 des processeurs</translation>
    </message>
    <message>
        <source>A very dense job is drawn lower than its work says.</source>
        <translation>Une tâche très dense est dessinée plus basse que ne le veut son travail.</translation>
    </message>
    <message>
        <source>Some have no room for their labels; a wider one has more work.</source>
        <translation>Certaines n’ont pas de place pour leur étiquette&#xa0;; une plus large a plus de travail.</translation>
    </message>
    <message>
        <source>A lone number is the work.</source>
        <translation>Un nombre seul est le travail.</translation>
    </message>
    <message>
        <source>Operations in order, as processor: work. Only the line below is time.</source>
        <translation>Opérations dans l’ordre, en processeur&#xa0;: travail. Seule la ligne en dessous est du temps.</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>nº %1</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 dès %2</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 avant %2</translation>
    </message>
    <message>
        <source>An upright on a window is an operation&apos;s own release or deadline.</source>
        <translation>Un trait sur une fenêtre est l’arrivée ou l’échéance propre d’une opération.</translation>
    </message>
    <message>
        <source>Period %1, load %2</source>
        <translation>Période %1, charge %2</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>charge %1</translation>
    </message>
    <message>
        <source>A task&apos;s area is its work. Its later repetitions are faint.</source>
        <translation>L’aire d’une tâche est son travail. Ses répétitions suivantes sont pâles.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceCsv</name>
    <message>
        <source>a table cannot hold this instance; a .rubato file keeps everything</source>
        <translation>un tableau ne peut pas contenir cette instance&#xa0;; un fichier .rubato garde tout</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceEditor</name>
    <message>
        <source>Instance</source>
        <translation>Instance</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dessiner</translation>
    </message>
    <message>
        <source>Dragging on empty space draws a job; with Shift it selects</source>
        <translation>Glisser dans le vide dessine une tâche&#xa0;; avec Maj, sélectionne</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélectionner</translation>
    </message>
    <message>
        <source>Dragging on empty space selects jobs</source>
        <translation>Glisser dans le vide sélectionne des tâches</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Arête</translation>
    </message>
    <message>
        <source>Drag between nodes to join them; with Shift, to move one</source>
        <translation>Glissez entre deux nœuds pour les relier&#xa0;; avec Maj, pour en déplacer un</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>Drag from a node to where its traffic should go</source>
        <translation>Glissez d’un nœud vers la destination de son trafic</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Drag a node to move it; with Alt, off the grid</source>
        <translation>Faites glisser un nœud pour le déplacer&#xa0;; avec Alt, hors grille</translation>
    </message>
    <message>
        <source>Replace the processors by those of a real chip</source>
        <translation>Remplacer les processeurs par ceux d’une vraie puce</translation>
    </message>
</context>
<context>
    <name>rubato::ui::InstanceTable</name>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add a row (Insert)</source>
        <translation>Ajouter une ligne (Inser)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove the selected rows (Delete)</source>
        <translation>Retirer les lignes sélectionnées (Suppr)</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Which part of the instance the table shows</source>
        <translation>La partie de l’instance que montre le tableau</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Processeurs</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Opérations</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Arêtes</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Exceptions</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Ajouter une ligne</translation>
    </message>
    <message>
        <source>This job has a row for every processor. Select another job first.</source>
        <translation>Cette tâche a déjà une ligne par processeur. Sélectionnez d’abord une autre tâche.</translation>
    </message>
    <message>
        <source>Remove Rows</source>
        <translation>Retirer des lignes</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Paliers</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Show only some of the rows</source>
        <translation>Ne montrer qu’une partie des lignes</translation>
    </message>
    <message>
        <source>A word, or work &gt; 10</source>
        <translation>Un mot, ou travail &gt; 10</translation>
    </message>
    <message>
        <source>Show only the rows with these words or numbers, or compare a column by its title with &lt;, = or &gt;</source>
        <translation>Ne montre que les lignes contenant ces mots ou nombres, ou compare une colonne par son titre avec &lt;, = ou &gt;</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 sur %L2</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches périodiques</translation>
    </message>
</context>
<context>
    <name>rubato::ui::KeyMender</name>
    <message>
        <source>Ignore It</source>
        <translation>L’ignorer</translation>
    </message>
    <message>
        <source>Rename the key, so that it takes effect</source>
        <translation>Renommer la clé pour qu’elle prenne effet</translation>
    </message>
    <message>
        <source>Keep the key under a name that means nothing</source>
        <translation>Garder la clé sous un nom sans signification</translation>
    </message>
    <message>
        <source>Use as “%1”</source>
        <translation>Utiliser «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Mend a Key</source>
        <translation>Corriger une clé</translation>
    </message>
    <message>
        <source>The key cannot be renamed to “%1”.</source>
        <translation>La clé ne peut pas être renommée en «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LadderChart</name>
    <message>
        <source>Ladder of mean powers</source>
        <translation>Échelle des puissances moyennes</translation>
    </message>
    <message>
        <source>Up and Down choose a rung.</source>
        <translation>Haut et Bas choisissent un échelon.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Puissance moyenne</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Laws</name>
    <message>
        <source>1 level</source>
        <translation>1 palier</translation>
    </message>
    <message>
        <source>%1 levels</source>
        <translation>%1 paliers</translation>
    </message>
    <message>
        <source>Power at speed s: %1</source>
        <translation>Puissance à la vitesse s&#xa0;: %1</translation>
    </message>
    <message>
        <source>Top speed %1</source>
        <translation>Vitesse maximale %1</translation>
    </message>
    <message>
        <source>Speed %1, power %2</source>
        <translation>Vitesse %1, puissance %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LessonDialog</name>
    <message>
        <source>Read **bold** and {formulas} in these texts</source>
        <translation>Interpréter **gras** et {formules} dans ces textes</translation>
    </message>
    <message>
        <source>Try the lesson after saving</source>
        <translation>Essayer la leçon après l’enregistrement</translation>
    </message>
    <message>
        <source>The lesson opens on this instance, with its options and the page in front.</source>
        <translation>La leçon s’ouvre sur cette instance, avec ses options et la page affichée.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>The heading of the lesson</source>
        <translation>Le titre de la leçon</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>What the student reads first; each line is a paragraph</source>
        <translation>Ce que l’étudiant lit d’abord&#xa0;; chaque ligne est un paragraphe</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Consigne</translation>
    </message>
    <message>
        <source>What the student should try</source>
        <translation>Ce que l’étudiant doit essayer</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>It is ticked when the student meets it</source>
        <translation>Il est coché quand l’étudiant l’atteint</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Pourcentage</translation>
    </message>
    <message>
        <source>The number in the goal</source>
        <translation>Le nombre dans l’objectif</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>True once the goal is met. The manual lists the names under “Writing lessons”</source>
        <translation>Vraie quand l’objectif est atteint. Le manuel donne les noms sous «&#xa0;Writing lessons&#xa0;»</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>En mots</translation>
    </message>
    <message>
        <source>What the student reads beside the tick; else the formula</source>
        <translation>Ce que l’étudiant lit à côté de la coche&#xa0;; sinon la formule</translation>
    </message>
    <message>
        <source>Save as a Lesson</source>
        <translation>Enregistrer comme leçon</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Otherwise everything is shown just as you type it</source>
        <translation>Sinon, tout s’affiche tel que vous le tapez</translation>
    </message>
    <message>
        <source>A lesson needs an instance that can be solved.</source>
        <translation>Une leçon a besoin d’une instance qui peut être résolue.</translation>
    </message>
    <message>
        <source>A formula of my own</source>
        <translation>Ma propre formule</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>The lesson needs a title.</source>
        <translation>La leçon a besoin d’un titre.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Trying the goal on this instance…</source>
        <translation>Essai de l’objectif sur cette instance…</translation>
    </message>
    <message>
        <source>This goal is met already, so the student has nothing to do.</source>
        <translation>Cet objectif est déjà atteint&#xa0;: l’étudiant n’a rien à faire.</translation>
    </message>
    <message>
        <source>“%1” has no value on this instance, so the goal may never be met.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de valeur sur cette instance&#xa0;: l’objectif risque de ne jamais être atteint.</translation>
    </message>
    <message>
        <source>The goal is not met yet, as it should be.</source>
        <translation>L’objectif n’est pas encore atteint, comme il se doit.</translation>
    </message>
    <message>
        <source>This lesson could not be opened again, so it is not saved.</source>
        <translation>Cette leçon ne pourrait pas être rouverte&#xa0;; elle n’est donc pas enregistrée.</translation>
    </message>
    <message>
        <source>Lessons (*.rubato-lesson)</source>
        <translation>Leçons (*.rubato-lesson)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LessonPanel</name>
    <message>
        <source>Next</source>
        <translation>Suivante</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>Go on to the next lesson</source>
        <translation>Passer à la leçon suivante</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Open this lesson afresh</source>
        <translation>Rouvrir cette leçon depuis le début</translation>
    </message>
    <message>
        <source>Close lesson</source>
        <translation>Fermer la leçon</translation>
    </message>
    <message>
        <source>Close the lesson and keep its instance</source>
        <translation>Fermer la leçon et garder son instance</translation>
    </message>
    <message>
        <source>Lesson text</source>
        <translation>Texte de la leçon</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Consigne</translation>
    </message>
    <message>
        <source>The text&apos;s numbers are from the start.</source>
        <translation>Le texte garde les nombres du départ.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LessonReader</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>in the instance</source>
        <translation>dans l’instance</translation>
    </message>
    <message>
        <source>a lesson may have up to %1 goals</source>
        <translation>une leçon peut avoir jusqu’à %1 objectifs</translation>
    </message>
    <message>
        <source>in the formula &quot;%1&quot;</source>
        <translation>dans la formule «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>there is no text in any language</source>
        <translation>il n’y a de texte dans aucune langue</translation>
    </message>
    <message>
        <source>a text may have up to %1 bytes</source>
        <translation>un texte peut compter jusqu’à %1 octets</translation>
    </message>
    <message>
        <source>expected text in quotes</source>
        <translation>texte entre guillemets attendu</translation>
    </message>
    <message>
        <source>in the text</source>
        <translation>dans le texte</translation>
    </message>
    <message>
        <source>it must be an ordinary file</source>
        <translation>ce doit être un fichier ordinaire</translation>
    </message>
    <message>
        <source>only the views rounding, compare and sweep have a topic</source>
        <translation>seules les vues rounding, compare et sweep ont un sujet</translation>
    </message>
</context>
<context>
    <name>rubato::ui::LineChart</name>
    <message>
        <source>Line chart</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>There is nothing to plot yet.</source>
        <translation>Il n’y a encore rien à tracer.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Link</name>
    <message>
        <source>Draw Edge</source>
        <translation>Dessiner une arête</translation>
    </message>
    <message>
        <source>Draw Demand</source>
        <translation>Dessiner une demande</translation>
    </message>
    <message>
        <source>Drop on a node</source>
        <translation>Relâchez sur un nœud</translation>
    </message>
    <message>
        <source>Edge from %1 to %2</source>
        <translation>Arête de %1 vers %2</translation>
    </message>
    <message>
        <source>Demand from %1 to %2</source>
        <translation>Demande de %1 vers %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::MainWindow</name>
    <message>
        <source>Saved “%1”</source>
        <translation>«&#xa0;%1&#xa0;» enregistré</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ManualWindow</name>
    <message>
        <source>Back</source>
        <translation>Précédente</translation>
    </message>
    <message>
        <source>The page before (Alt+Left)</source>
        <translation>La page précédente (Alt+Gauche)</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivante</translation>
    </message>
    <message>
        <source>The page after (Alt+Right)</source>
        <translation>La page suivante (Alt+Droite)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Lists the pages that have these words; Return goes to the next place</source>
        <translation>Liste les pages qui contiennent ces mots&#xa0;; Entrée va à l’endroit suivant</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Pages du manuel</translation>
    </message>
    <message>
        <source>Text of the page</source>
        <translation>Texte de la page</translation>
    </message>
    <message>
        <source>Rubato Help</source>
        <translation>Aide de Rubato</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Aucune page ne contient ces mots.</translation>
    </message>
    <message>
        <source>The manual is in English; the glossary is in your language.</source>
        <translation>Le manuel est en anglais&#xa0;; le glossaire est dans votre langue.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Résoudre</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Leçons</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nouveau…</translation>
    </message>
    <message>
        <source>&amp;Open or Import…</source>
        <translation>&amp;Ouvrir ou importer…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Save So&amp;lution…</source>
        <translation>Enregistrer la so&amp;lution…</translation>
    </message>
    <message>
        <source>With its proof, for “rubato check”</source>
        <translation>Avec sa preuve, pour «&#xa0;rubato check&#xa0;»</translation>
    </message>
    <message>
        <source>Solve first</source>
        <translation>Résolvez d’abord</translation>
    </message>
    <message>
        <source>&amp;Export Figure…</source>
        <translation>Exporter une &amp;figure…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Browse Examples…</source>
        <translation>&amp;Parcourir les exemples…</translation>
    </message>
    <message>
        <source>No Recent Files</source>
        <translation>Aucun fichier récent</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>&amp;Fit All Charts</source>
        <translation>&amp;Ajuster tous les graphiques</translation>
    </message>
    <message>
        <source>Show &amp;Numbers as a Table…</source>
        <translation>&amp;Valeurs en tableau…</translation>
    </message>
    <message>
        <source>P&amp;anels</source>
        <translation>Pa&amp;nneaux</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>Go to the &amp;Next Panel</source>
        <translation>Aller au panneau s&amp;uivant</translation>
    </message>
    <message>
        <source>Go to &amp;Selection</source>
        <translation>Aller à la &amp;sélection</translation>
    </message>
    <message>
        <source>Go to &amp;Table</source>
        <translation>Aller au &amp;tableau</translation>
    </message>
    <message>
        <source>Go to &amp;Problems</source>
        <translation>Aller aux &amp;problèmes</translation>
    </message>
    <message>
        <source>Show or &amp;Hide the Side Panel</source>
        <translation>Afficher ou &amp;masquer le panneau latéral</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>&amp;Rétablir la disposition</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>%1 (model-made translation)</source>
        <translation>%1 (traduit par un modèle de langage)</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>En &amp;direct</translation>
    </message>
    <message>
        <source>&amp;Variant…</source>
        <translation>&amp;Variante…</translation>
    </message>
    <message>
        <source>&amp;Method…</source>
        <translation>&amp;Méthode…</translation>
    </message>
    <message>
        <source>More &amp;Options…</source>
        <translation>Autres &amp;options…</translation>
    </message>
    <message>
        <source>&amp;Keyboard and Mouse…</source>
        <translation>&amp;Clavier et souris…</translation>
    </message>
    <message>
        <source>&amp;About Rubato</source>
        <translation>À &amp;propos de Rubato</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Résultat sui&amp;vant</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Résultat précéd&amp;ent</translation>
    </message>
    <message>
        <source>F&amp;ilter the Table</source>
        <translation>&amp;Filtrer le tableau</translation>
    </message>
    <message>
        <source>&amp;Clear the Ticks</source>
        <translation>Effacer les &amp;coches</translation>
    </message>
    <message>
        <source>&amp;Open Lesson…</source>
        <translation>&amp;Ouvrir une leçon…</translation>
    </message>
    <message>
        <source>&amp;Save as a Lesson…</source>
        <translation>&amp;Enregistrer comme leçon…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossaire</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Messages</name>
    <message>
        <source>Saved “%1”</source>
        <translation>«&#xa0;%1&#xa0;» enregistré</translation>
    </message>
    <message>
        <source>Saved “%1” to “%2”.</source>
        <translation>Enregistré de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 “%2” is older, and not one of them.</source>
        <translation>%1 «&#xa0;%2&#xa0;» est plus ancien et n’en fait pas partie.</translation>
    </message>
    <message>
        <source>this figure cannot be saved in that format</source>
        <translation>cette figure ne peut pas être enregistrée dans ce format</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf, .csv, .gif, .html, .json or .sh</source>
        <translation>le nom doit finir par .png, .svg, .pdf, .csv, .gif, .html, .json ou .sh</translation>
    </message>
</context>
<context>
    <name>rubato::ui::MoveNodes</name>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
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
        <translation>Le réseau et ses demandes</translation>
    </message>
    <message>
        <source>Edge %1 from %2 to %3</source>
        <translation>Arête %1 de %2 vers %3</translation>
    </message>
    <message>
        <source>Edge %1 between %2 and %3</source>
        <translation>Arête %1 entre %2 et %3</translation>
    </message>
    <message>
        <source>Exponent %1, coefficient %2</source>
        <translation>Exposant %1, coefficient %2</translation>
    </message>
    <message>
        <source>Demand %1 from %2 to %3</source>
        <translation>Demande %1 de %2 vers %3</translation>
    </message>
    <message>
        <source>Count %1</source>
        <translation>Nombre %1</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>Nœud %1</translation>
    </message>
    <message>
        <source>Node %1: %2</source>
        <translation>Nœud %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>There are no nodes.</source>
        <translation>Il n’y a aucun nœud.</translation>
    </message>
    <message>
        <source>Discs show where demands start and end. Select some in the table to see them.</source>
        <translation>Les disques montrent où les demandes partent et arrivent. Sélectionnez-en dans le tableau pour les voir.</translation>
    </message>
    <message>
        <source>The %L1 demands are added up: the disc around a node grows with those that start or end there, up to %2.</source>
        <translation>Les %L1 demandes sont cumulées&#xa0;: le disque autour d’un nœud grandit avec celles qui y partent ou y arrivent, jusqu’à %2.</translation>
    </message>
    <message>
        <source>Nodes shown: %L1 of %L2.</source>
        <translation>Nœuds montrés&#xa0;: %L1 sur %L2.</translation>
    </message>
    <message>
        <source>An empty stretch of the map is shortened.</source>
        <translation>Une étendue vide de la carte est raccourcie.</translation>
    </message>
    <message>
        <source>Nodes named: %L1 of %L2.</source>
        <translation>Nœuds nommés&#xa0;: %L1 sur %L2.</translation>
    </message>
    <message>
        <source>Some colours serve two demands.</source>
        <translation>Certaines couleurs servent à deux demandes.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NetworkSurface</name>
    <message>
        <source>Double-click to place a node. Then drag from one node to another to join them.</source>
        <translation>Double-cliquez pour placer un nœud. Glissez ensuite d’un nœud à un autre pour les relier.</translation>
    </message>
    <message>
        <source>N adds a node. Page Up and Page Down select, the arrows move, E adds an edge and D a demand.</source>
        <translation>N ajoute un nœud. Page préc. et Page suiv. sélectionnent, les flèches déplacent, E ajoute une arête et D une demande.</translation>
    </message>
    <message>
        <source>Add &amp;Node</source>
        <translation>Ajouter un &amp;nœud</translation>
    </message>
    <message>
        <source>Add a node (N, or double-click where it should be)</source>
        <translation>Ajouter un nœud (N, ou double-clic à l’endroit voulu)</translation>
    </message>
    <message>
        <source>Add &amp;Edge</source>
        <translation>&amp;Ajouter une arête</translation>
    </message>
    <message>
        <source>Add De&amp;mand</source>
        <translation>Ajouter une d&amp;emande</translation>
    </message>
    <message>
        <source>Re&amp;verse</source>
        <translation>In&amp;verser</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renommer</translation>
    </message>
    <message>
        <source>Set E&amp;xponent</source>
        <translation>Régler l’e&amp;xposant</translation>
    </message>
    <message>
        <source>Set C&amp;ount</source>
        <translation>Régler le nom&amp;bre</translation>
    </message>
    <message>
        <source>La&amp;y Out</source>
        <translation>Dis&amp;poser</translation>
    </message>
    <message>
        <source>Give all nodes new places, by how they are joined (L)</source>
        <translation>Replacer tous les nœuds selon leurs liaisons (L)</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Add Node</source>
        <translation>Ajouter un nœud</translation>
    </message>
    <message>
        <source>Add Edge</source>
        <translation>Ajouter une arête</translation>
    </message>
    <message>
        <source>Add Demand</source>
        <translation>Ajouter une demande</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverser</translation>
    </message>
    <message>
        <source>Lay Out</source>
        <translation>Disposer</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NewDialog</name>
    <message>
        <source>Fill it at random</source>
        <translation>Remplir au hasard</translation>
    </message>
    <message>
        <source>Kind of instance</source>
        <translation>Type d’instance</translation>
    </message>
    <message>
        <source>Otherwise it is blank, for you to draw</source>
        <translation>Sinon elle reste vide, à vous de dessiner</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Processeurs</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Another seed gives another instance</source>
        <translation>Une autre graine donne une autre instance</translation>
    </message>
    <message>
        <source>New Instance</source>
        <translation>Nouvelle instance</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>From %L1 to %L2</source>
        <translation>De %L1 à %L2</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NoticeBar</name>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NumberField</name>
    <message>
        <source>%1 can be read in two ways. Leave out the thousands separator, and write decimals like %2.</source>
        <translation>%1 peut se lire de deux façons. Omettez le séparateur de milliers, et écrivez les décimales comme %2.</translation>
    </message>
    <message>
        <source>Type a number, such as %1.</source>
        <translation>Saisissez un nombre, par exemple %1.</translation>
    </message>
    <message>
        <source>Type a whole number.</source>
        <translation>Saisissez un nombre entier.</translation>
    </message>
    <message>
        <source>Type a number from %1 to %2.</source>
        <translation>Saisissez un nombre de %1 à %2.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NumberWriter</name>
    <message>
        <source>Its solution, term by term</source>
        <translation>Sa solution, terme par terme</translation>
    </message>
    <message>
        <source>In all: %1 %2</source>
        <translation>Au total&#xa0;: %1 %2</translation>
    </message>
    <message>
        <source>The chances of %1</source>
        <translation>Les probabilités de %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The time of %1, %2</source>
        <translation>Le temps de %1, %2</translation>
    </message>
    <message>
        <source>%1: chance × energy. Configurations: %2</source>
        <translation>%1&#xa0;: probabilité × énergie. Configurations&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, at load %2</source>
        <translation>%1, à la charge %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::NumbersDialog</name>
    <message>
        <source>Charts</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Copy All</source>
        <translation>Tout copier</translation>
    </message>
    <message>
        <source>With all digits, to paste into a spreadsheet</source>
        <translation>Avec tous les chiffres, à coller dans un tableur</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Enregistrer en CSV…</translation>
    </message>
    <message>
        <source>With all digits, and the same in every locale</source>
        <translation>Avec tous les chiffres, et identique dans toutes les langues</translation>
    </message>
    <message>
        <source>Save Numbers</source>
        <translation>Enregistrer les valeurs</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Opener</name>
    <message>
        <source>Open or Import</source>
        <translation>Ouvrir ou importer</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Rubato instances (*.rubato)</source>
        <translation>Instances Rubato (*.rubato)</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas pu être ouvert.</translation>
    </message>
    <message>
        <source>Show All Notes</source>
        <translation>Toutes les remarques</translation>
    </message>
    <message>
        <source>Notes on “%1”</source>
        <translation>Remarques sur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Imported from: %1.</source>
        <translation>Importé depuis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Import Options…</source>
        <translation>Options d’import…</translation>
    </message>
    <message>
        <source>Reload “%1” and lose your changes?</source>
        <translation>Recharger «&#xa0;%1&#xa0;» et perdre vos modifications&#xa0;?</translation>
    </message>
    <message>
        <source>Save As would keep them in another file.</source>
        <translation>«&#xa0;Enregistrer sous&#xa0;» les garderait dans un autre fichier.</translation>
    </message>
    <message>
        <source>“%1” has changed on disk.</source>
        <translation>«&#xa0;%1&#xa0;» a changé sur le disque.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Garder cette version</translation>
    </message>
    <message>
        <source>“%1” has been deleted or moved. Save to keep what you see.</source>
        <translation>«&#xa0;%1&#xa0;» a été supprimé ou déplacé. Enregistrez pour garder ce que vous voyez.</translation>
    </message>
    <message>
        <source>Solutions (*.json *.csv)</source>
        <translation>Solutions (*.json *.csv)</translation>
    </message>
    <message>
        <source>The result in “%1” cannot be used, so it is solved again.</source>
        <translation>Le résultat de «&#xa0;%1&#xa0;» est inutilisable, il est donc recalculé.</translation>
    </message>
    <message>
        <source>Open its own instance first.</source>
        <translation>Ouvrez d’abord son instance.</translation>
    </message>
    <message>
        <source>“%1” could not be shown as a solution of “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas pu être montré comme solution de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Reload “%1” and lose its result?</source>
        <translation>Recharger «&#xa0;%1&#xa0;» et perdre son résultat&#xa0;?</translation>
    </message>
    <message>
        <source>Save As would keep it with another file.</source>
        <translation>«&#xa0;Enregistrer sous&#xa0;» le garderait avec un autre fichier.</translation>
    </message>
    <message>
        <source>Read from “%1”, and checked as: %2.</source>
        <translation>Lue dans «&#xa0;%1&#xa0;» et vérifiée comme&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::OptionsPopover</name>
    <message>
        <source>More options</source>
        <translation>Autres options</translation>
    </message>
    <message>
        <source>Epsilon is in energy units</source>
        <translation>Epsilon en unités d’énergie</translation>
    </message>
    <message>
        <source>Epsilon is then an amount of energy, not a share of it</source>
        <translation>Epsilon est alors une quantité d’énergie, et non une proportion</translation>
    </message>
    <message>
        <source>Only for the migratory variant.</source>
        <translation>Seulement pour la variante avec migration.</translation>
    </message>
    <message>
        <source>It has no effect with this variant and method.</source>
        <translation>Sans effet avec cette variante et cette méthode.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Page</name>
    <message>
        <source>At this height there is no room for the tables.</source>
        <translation>À cette hauteur, il n’y a pas de place pour les tableaux.</translation>
    </message>
    <message>
        <source>One page of this height is too low for all of it. As a PDF, it runs on over several.</source>
        <translation>Une page de cette hauteur ne suffit pas pour tout. En PDF, le contenu continue sur plusieurs.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PageStack</name>
    <message>
        <source>Views of the solution</source>
        <translation>Vues de la solution</translation>
    </message>
    <message>
        <source>The solution that was found</source>
        <translation>La solution trouvée</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arrondi</translation>
    </message>
    <message>
        <source>What the random draws cost, and how they were drawn</source>
        <translation>Ce que coûtent les tirages, et comment ils ont été faits</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Routes</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Ordonnancement</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
    <message>
        <source>There is no solution to show.</source>
        <translation>Il n’y a aucune solution à montrer.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PathNames</name>
    <message>
        <source>direct</source>
        <translation>direct</translation>
    </message>
    <message>
        <source>via %1</source>
        <translation>par %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Pins</name>
    <message>
        <source>Any core</source>
        <translation>Tout cœur</translation>
    </message>
    <message>
        <source>Any %1</source>
        <translation>Tout %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlanChart</name>
    <message>
        <source>The tasks of each core</source>
        <translation>Les tâches de chaque cœur</translation>
    </message>
    <message>
        <source>Choose the variant Plan to see one.</source>
        <translation>Choisissez la variante Plan pour en voir un.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>éteint</translation>
    </message>
    <message>
        <source>No core of this clock has tasks, so it draws nothing.</source>
        <translation>Aucun cœur de cette horloge n’a de tâches, elle ne consomme donc rien.</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Vitesse %1</translation>
    </message>
    <message>
        <source>A core draws %1 while it runs, and %2 while it waits</source>
        <translation>Un cœur consomme %1 en marche, et %2 en attendant</translation>
    </message>
    <message>
        <source>The cluster adds %1</source>
        <translation>La grappe ajoute %1</translation>
    </message>
    <message>
        <source>Tasks: %L1, mean power %2</source>
        <translation>Tâches&#xa0;: %L1, puissance moyenne %2</translation>
    </message>
    <message>
        <source>%1 on %2, pinned</source>
        <translation>%1 sur %2, fixée</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Runs for %1 every %2</source>
        <translation>Tourne pendant %1 toutes les %2</translation>
    </message>
    <message>
        <source>Load %1, running power %2</source>
        <translation>Charge %1, puissance en marche %2</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Cœur</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Mean power of the plan</source>
        <translation>Puissance moyenne du plan</translation>
    </message>
    <message>
        <source>Other tasks: %L1</source>
        <translation>Autres tâches&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Most load, %1</source>
        <translation>Charge maximale, %1</translation>
    </message>
    <message>
        <source>Load (%)</source>
        <translation>Charge (%)</translation>
    </message>
    <message>
        <source>A dot marks what was pinned.</source>
        <translation>Un point marque ce qui a été fixé.</translation>
    </message>
    <message>
        <source>Mean power %1</source>
        <translation>Puissance moyenne %1</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Puissance moyenne</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Marche</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Repos</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Partagée</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Écart</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlanPage</name>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The core of each periodic task, and the frequency of each clock</source>
        <translation>Le cœur de chaque tâche périodique, et la fréquence de chaque horloge</translation>
    </message>
    <message>
        <source>Drag a task to another core, or click a frequency, to pin it. The rest is solved again.</source>
        <translation>Tirez une tâche sur un cœur, ou cliquez sur une fréquence, pour la fixer. Le reste est résolu à nouveau.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlanSurface</name>
    <message>
        <source>Pin</source>
        <translation>Fixer</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>It has no run time there</source>
        <translation>Elle n’y a pas de durée</translation>
    </message>
    <message>
        <source>Re&amp;lease All Pins</source>
        <translation>Tout &amp;libérer</translation>
    </message>
    <message>
        <source>Page Up and Page Down select a task, and Up and Down pin it to another core. The context menu has the frequencies.</source>
        <translation>Page précédente et Page suivante choisissent une tâche, Haut et Bas la fixent sur un autre cœur. Le menu contextuel offre les fréquences.</translation>
    </message>
    <message>
        <source>Let the solver choose every core and frequency again</source>
        <translation>Laisser le solveur choisir à nouveau chaque cœur et chaque fréquence</translation>
    </message>
    <message>
        <source>Release Pins</source>
        <translation>Tout libérer</translation>
    </message>
    <message>
        <source>Pin Frequency</source>
        <translation>Fixer la fréquence</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>&amp;Frequency</source>
        <translation>&amp;Fréquence</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PlayPage</name>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Play or pause the schedule (Ctrl+Space)</source>
        <translation>Lire l’ordonnancement ou le mettre en pause (Ctrl+Espace)</translation>
    </message>
    <message>
        <source>Watch the schedule run: work drains, and energy adds up</source>
        <translation>Regarder l’ordonnancement se dérouler&#xa0;: le travail s’écoule, l’énergie s’accumule</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to move through time</source>
        <translation>Glissez ou utilisez les flèches pour parcourir le temps</translation>
    </message>
    <message>
        <source>A routing has no time, so there is nothing to play. Try Step through.</source>
        <translation>Un routage n’a pas de temps&#xa0;: il n’y a rien à lire. Essayez «&#xa0;Pas à pas&#xa0;».</translation>
    </message>
    <message>
        <source>There is no schedule to play yet.</source>
        <translation>Il n’y a pas encore d’ordonnancement à lire.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>This moment</source>
        <translation>Cet instant</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Playback</name>
    <message>
        <source>Time %1  ·  work left %2  ·  energy %3 of %4</source>
        <translation>Instant %1  ·  travail restant %2  ·  énergie %3 sur %4</translation>
    </message>
    <message>
        <source>Time %1  ·  work left %2  ·  running energy %3 of %4</source>
        <translation>Temps %1  ·  travail restant %2  ·  énergie en marche %3 sur %4</translation>
    </message>
    <message>
        <source>Time %1  ·  work left %2  ·  ideal energy %3 of %4</source>
        <translation>Temps %1  ·  travail restant %2  ·  énergie idéale %3 sur %4</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PowerChart</name>
    <message>
        <source>Power of each processor against its speed</source>
        <translation>Puissance de chaque processeur selon sa vitesse</translation>
    </message>
    <message>
        <source>There is no curve until the problems of the processors are mended.</source>
        <translation>Il n’y a pas de courbe tant que les problèmes des processeurs ne sont pas corrigés.</translation>
    </message>
    <message>
        <source>There are no processors.</source>
        <translation>Il n’y a pas de processeurs.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Speed %1, power %2</source>
        <translation>Vitesse %1, puissance %2</translation>
    </message>
    <message>
        <source>A unit of work costs %1</source>
        <translation>Une unité de travail coûte %1</translation>
    </message>
    <message>
        <source>Never worth using: other levels reach this mean speed with %1</source>
        <translation>Jamais utile&#xa0;: d’autres paliers atteignent cette vitesse moyenne avec %1</translation>
    </message>
    <message>
        <source>The critical speed: at no other does work cost less</source>
        <translation>La vitesse critique&#xa0;: à aucune autre le travail ne coûte moins</translation>
    </message>
    <message>
        <source>Time at this speed: %1</source>
        <translation>Temps à cette vitesse&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 at speed %2: %3</source>
        <translation>%1 à la vitesse %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Processeurs</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Enveloppe</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Critical speed</source>
        <translation>Vitesse critique</translation>
    </message>
    <message>
        <source>Run, then stop</source>
        <translation>Marche, puis arrêt</translation>
    </message>
    <message>
        <source>Never worth using</source>
        <translation>Jamais utile</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Vitesse maximale</translation>
    </message>
    <message>
        <source>A curve for each of %L1 power laws.</source>
        <translation>Une courbe pour chacune des %L1 lois de puissance.</translation>
    </message>
    <message>
        <source>A few pieces run faster than the axis reaches.</source>
        <translation>Quelques morceaux vont plus vite que l’axe ne le montre.</translation>
    </message>
    <message>
        <source>Only a plan may need it, since a timetable mixes other levels</source>
        <translation>Seul un plan peut en avoir besoin, car un horaire mêle d’autres paliers</translation>
    </message>
    <message>
        <source>Only for a plan</source>
        <translation>Seulement pour un plan</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PowerPage</name>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>What each processor draws at each speed, and how long it runs there</source>
        <translation>Ce que chaque processeur consomme à chaque vitesse, et combien de temps il y tourne</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Processeurs</translation>
    </message>
    <message>
        <source>Show all curves, or one on axes of its own</source>
        <translation>Montrer toutes les courbes, ou une seule sur ses propres axes</translation>
    </message>
    <message>
        <source>On the curve of the selected processor, or else on the first (N)</source>
        <translation>Sur la courbe du processeur sélectionné, ou sinon sur la première (N)</translation>
    </message>
    <message>
        <source>A network has no processors. Hover over an edge to see its law.</source>
        <translation>Un réseau n’a pas de processeurs. Survolez une arête pour voir sa loi.</translation>
    </message>
    <message>
        <source>All processors</source>
        <translation>Tous les processeurs</translation>
    </message>
    <message>
        <source>Turn into Levels</source>
        <translation>Convertir en paliers</translation>
    </message>
    <message>
        <source>Drag a level, or click it to type its numbers.</source>
        <translation>Tirez un palier, ou cliquez dessus pour saisir ses valeurs.</translation>
    </message>
    <message>
        <source>Power and speeds</source>
        <translation>Puissance et vitesses</translation>
    </message>
</context>
<context>
    <name>rubato::ui::PowerSurface</name>
    <message>
        <source>Move Level</source>
        <translation>Déplacer le palier</translation>
    </message>
    <message>
        <source>Speed %1, power %2</source>
        <translation>Vitesse %1, puissance %2</translation>
    </message>
    <message>
        <source>Add &amp;Level</source>
        <translation>Ajouter un &amp;palier</translation>
    </message>
    <message>
        <source>Page Up and Page Down select a level, the arrow keys move it, and N adds one.</source>
        <translation>Page précédente et Page suivante sélectionnent un palier, les flèches le déplacent, et N en ajoute un.</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Ajouter un palier</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Presentation</name>
    <message>
        <source>&amp;Presentation Mode</source>
        <translation>Mode &amp;présentation</translation>
    </message>
    <message>
        <source>Full screen and large type; the arrow keys go through the steps, Escape ends it</source>
        <translation>Plein écran et gros caractères&#xa0;; les flèches parcourent les étapes, Échap y met fin</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>No problems. This instance can be solved.</source>
        <translation>Aucun problème. Cette instance peut être résolue.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 problems. Click one to see its cause.</source>
        <translation>Voici les %1 premiers problèmes sur %2. Cliquez sur l’un d’eux pour en voir la cause.</translation>
    </message>
    <message>
        <source>No solution exists. Click a problem to see its cause.</source>
        <translation>Il n’existe aucune solution. Cliquez sur un problème pour en voir la cause.</translation>
    </message>
    <message>
        <source>Click a problem to see its cause.</source>
        <translation>Cliquez sur un problème pour en voir la cause.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProblemStatement</name>
    <message>
        <source>%1: each demand takes one path from its source to its target. A demand with a count stands for so many, which may take different paths.</source>
        <translation>%1&#xa0;: chaque demande prend un seul chemin de sa source à sa destination. Une demande avec un nombre en représente autant, qui peuvent prendre des chemins différents.</translation>
    </message>
    <message>
        <source>An edge can be used only in its direction.</source>
        <translation>Une arête ne s’emprunte que dans son sens.</translation>
    </message>
    <message>
        <source>An edge can be used in both directions, which add up.</source>
        <translation>Une arête s’emprunte dans les deux sens, qui s’additionnent.</translation>
    </message>
    <message>
        <source>Its energy depends on the number k of demands that use it, as the table says. The energy of a routing is the sum over all edges.</source>
        <translation>Son énergie dépend du nombre k de demandes qui l’empruntent, comme l’indique le tableau. L’énergie d’un routage est la somme sur toutes les arêtes.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>All work must be done between release and deadline, and a processor runs one job at a time.</source>
        <translation>Tout le travail doit se faire entre l’arrivée et l’échéance, et un processeur exécute une seule tâche à la fois.</translation>
    </message>
    <message>
        <source>Find a routing with the least energy. Mark its paths, and work out its energy.</source>
        <translation>Trouvez un routage d’énergie minimale. Tracez ses chemins et calculez son énergie.</translation>
    </message>
    <message>
        <source>Find a schedule with the least energy. Draw it, and work out its energy.</source>
        <translation>Trouvez un ordonnancement d’énergie minimale. Dessinez-le et calculez son énergie.</translation>
    </message>
    <message>
        <source>Draw the schedule of the online rule %1, and work out its energy. The rule learns of a job at its release, and runs the unfinished job with the earliest deadline.</source>
        <translation>Dessinez l’ordonnancement de la règle en ligne %1 et calculez son énergie. La règle découvre une tâche à son arrivée, et exécute la tâche inachevée dont l’échéance est la plus proche.</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>Speed s</source>
        <translation>Vitesse s</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>jusqu’à %1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>au choix</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Opération</translation>
    </message>
    <message>
        <source>On processor</source>
        <translation>Sur le processeur</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>no operations</source>
        <translation>aucune opération</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Arête</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Entre</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>and</source>
        <translation>et</translation>
    </message>
    <message>
        <source>Energy for k demands</source>
        <translation>Énergie pour k demandes</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Chemins</translation>
    </message>
    <message>
        <source>a job may pause and go on on another processor, but never runs on two at once.</source>
        <translation>une tâche peut s’interrompre et reprendre sur un autre processeur, mais ne s’exécute jamais sur deux à la fois.</translation>
    </message>
    <message>
        <source>Where its work differs by processor, it is done when its shares add up to 1. A share is the work done on a processor over the job&apos;s work there.</source>
        <translation>Si son travail dépend du processeur, elle est finie quand la somme de ses parts vaut 1. Une part est le travail fait sur un processeur, divisé par le travail de la tâche sur celui-ci.</translation>
    </message>
    <message>
        <source>once started, a job runs to its end on one processor, without a pause.</source>
        <translation>une fois commencée, une tâche va jusqu’au bout sur un seul processeur, sans pause.</translation>
    </message>
    <message>
        <source>the operations of a job run in order, each on its own processor. An operation may pause, and the next one starts only when it is complete.</source>
        <translation>les opérations d’une tâche s’exécutent dans l’ordre, chacune sur son processeur. Une opération peut s’interrompre, et la suivante ne commence que lorsqu’elle est finie.</translation>
    </message>
    <message>
        <source>a job may pause, but stays on one processor.</source>
        <translation>une tâche peut s’interrompre, mais reste sur un seul processeur.</translation>
    </message>
    <message>
        <source>At speed s a processor does s units of work in a unit of time, and draws the power in the table. It can change its speed at any moment, and draws nothing while it is idle.</source>
        <translation>À la vitesse s, un processeur fait s unités de travail par unité de temps et consomme la puissance du tableau. Il peut changer de vitesse à tout instant, et ne consomme rien au repos.</translation>
    </message>
    <message>
        <source>Where speeds are listed, it has no others.</source>
        <translation>Là où des vitesses sont listées, il n’en a pas d’autres.</translation>
    </message>
    <message>
        <source>Energy is power times time, added up over all processors.</source>
        <translation>L’énergie est la puissance multipliée par le temps, sommée sur tous les processeurs.</translation>
    </message>
    <message>
        <source>Its speed is the sum of %1 over the jobs whose windows are open.</source>
        <translation>Sa vitesse est la somme de %1 sur les tâches dont la fenêtre est ouverte.</translation>
    </message>
    <message>
        <source>work</source>
        <translation>travail</translation>
    </message>
    <message>
        <source>deadline − release</source>
        <translation>échéance − arrivée</translation>
    </message>
    <message>
        <source>At each release it finds the cheapest schedule for the work that is known and left, and follows it until the next.</source>
        <translation>À chaque arrivée, elle cherche l’ordonnancement le plus économe pour le travail connu qui reste, et le suit jusqu’à la suivante.</translation>
    </message>
    <message>
        <source>At time t its speed is the largest %1, where W(u) is the work of the jobs that have arrived and whose windows lie between t − (e − 1)·u and t + u. It is idle while no work waits. The solution follows this in small steps, and so costs a little more.</source>
        <translation>Au temps t, sa vitesse est le plus grand %1, où W(u) est le travail des tâches arrivées dont la fenêtre est entre t − (e − 1)·u et t + u. Elle est au repos quand aucun travail n’attend. La solution la suit par petits pas, et coûte donc un peu plus.</translation>
    </message>
    <message>
        <source>Take that speed as a mean, and reach it in the cheapest way.</source>
        <translation>Prenez cette vitesse comme une moyenne, et atteignez-la de la façon la plus économe.</translation>
    </message>
    <message>
        <source>all %L1</source>
        <translation>les %L1</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>tout autre</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>interdite</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Those of %1 that run at the same moment run at the same speed.</source>
        <translation>Ceux de %1 qui tournent au même moment ont la même vitesse.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProcessorButton</name>
    <message>
        <source>Remove Processor</source>
        <translation>Retirer le processeur</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renommer</translation>
    </message>
    <message>
        <source>Set &amp;Exponent</source>
        <translation>Régler l’e&amp;xposant</translation>
    </message>
    <message>
        <source>Set &amp;Coefficient</source>
        <translation>Régler le &amp;coefficient</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>Re&amp;tirer</translation>
    </message>
    <message>
        <source>Processor %1, power %2</source>
        <translation>Processeur %1, puissance %2</translation>
    </message>
    <message>
        <source>Space picks it, Return edits its law, F2 renames it, Delete removes it.</source>
        <translation>Espace le choisit, Entrée modifie sa loi, F2 le renomme, Suppr le retire.</translation>
    </message>
    <message>
        <source>%1: click to draw on it, double-click to rename it, click its law to edit that</source>
        <translation>%1&#xa0;: cliquez pour y dessiner, double-cliquez pour le renommer, cliquez sur sa loi pour la modifier</translation>
    </message>
    <message>
        <source>Edit the &amp;Levels</source>
        <translation>Modifier les &amp;paliers</translation>
    </message>
    <message>
        <source>Set &amp;Static Power</source>
        <translation>Régler la puissance &amp;statique</translation>
    </message>
    <message>
        <source>Set &amp;Top Speed</source>
        <translation>Régler la &amp;vitesse maximale</translation>
    </message>
    <message>
        <source>%1: these cores share a clock. Click to see each</source>
        <translation>%1&#xa0;: ces cœurs partagent une horloge. Cliquez pour voir chacun</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ProcessorStrip</name>
    <message>
        <source>Pick one of the other processors</source>
        <translation>Choisir l’un des autres processeurs</translation>
    </message>
    <message>
        <source>Add a processor</source>
        <translation>Ajouter un processeur</translation>
    </message>
    <message>
        <source>Processors</source>
        <translation>Processeurs</translation>
    </message>
    <message>
        <source>In turn</source>
        <translation>Tour à tour</translation>
    </message>
    <message>
        <source>All processors</source>
        <translation>Tous les processeurs</translation>
    </message>
    <message>
        <source>Each new operation goes to the next processor (0)</source>
        <translation>Chaque nouvelle opération va au processeur suivant (0)</translation>
    </message>
    <message>
        <source>Show and edit what holds on every processor (0)</source>
        <translation>Voir et modifier ce qui vaut sur tous les processeurs (0)</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 de plus…</translation>
    </message>
    <message>
        <source>Add Processor</source>
        <translation>Ajouter un processeur</translation>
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
        <translation>%1&#xa0;: aucune solution trouvée sous les vitesses maximales</translation>
    </message>
    <message>
        <source>%1: its schedule costs %2</source>
        <translation>%1&#xa0;: son ordonnancement coûte %2</translation>
    </message>
    <message>
        <source>%1: value %2</source>
        <translation>%1&#xa0;: valeur %2</translation>
    </message>
    <message>
        <source>One processor, solved exactly by YDS</source>
        <translation>Un processeur, résolu exactement par YDS</translation>
    </message>
    <message>
        <source>The energy: time × power at the speed work/time. Job j has work w and runs for time p.</source>
        <translation>L’énergie&#xa0;: temps × puissance à la vitesse travail/temps. La tâche j a le travail w et dure le temps p.</translation>
    </message>
    <message>
        <source>Its time t lies in the intervals k of its window.</source>
        <translation>Son temps t est dans les intervalles k de sa fenêtre.</translation>
    </message>
    <message>
        <source>No interval is overbooked. There is nothing to choose, so all draws agree.</source>
        <translation>Aucun intervalle n’est surchargé. Il n’y a rien à choisir, donc tous les tirages sont égaux.</translation>
    </message>
    <message>
        <source>Its time t lies in the intervals k of its window, which is cut at all releases and deadlines.</source>
        <translation>Son temps t est dans les intervalles k de sa fenêtre, coupée à toutes les arrivées et échéances.</translation>
    </message>
    <message>
        <source>The relaxation on stretches</source>
        <translation>La relaxation par tronçons</translation>
    </message>
    <message>
        <source>The relaxation</source>
        <translation>La relaxation</translation>
    </message>
    <message>
        <source>The energy if nothing collided: time × power at the speed work/time. Job j, with work w, has the chance y of stretch i, and the expected time p there.</source>
        <translation>L’énergie sans collision&#xa0;: temps × puissance à la vitesse travail/temps. La tâche j, de travail w, a la probabilité y du tronçon i, et le temps moyen p sur celui-ci.</translation>
    </message>
    <message>
        <source>The energy if nothing collided: time × power at the speed work/time. Job j, with work w, has the chance y of processor i, and the expected time p there.</source>
        <translation>L’énergie sans collision&#xa0;: temps × puissance à la vitesse travail/temps. La tâche j, de travail w, a la probabilité y du processeur i, et le temps moyen p sur celui-ci.</translation>
    </message>
    <message>
        <source>Each job&apos;s chances add up to 1.</source>
        <translation>La somme des probabilités de chaque tâche vaut 1.</translation>
    </message>
    <message>
        <source>If drawn, a job takes at most the length |k| of an interval.</source>
        <translation>Si elle est tirée, une tâche prend au plus la longueur |k| d’un intervalle.</translation>
    </message>
    <message>
        <source>No interval is overbooked on average. In a draw it can be.</source>
        <translation>En moyenne, aucun intervalle n’est surchargé. Dans un tirage, il peut l’être.</translation>
    </message>
    <message>
        <source>Its solution here gives equal chances to %1 whole schedules, whose mean energy is proven to be within epsilon of the least.</source>
        <translation>Sa solution donne ici la même probabilité à %1 ordonnancements entiers, dont l’énergie moyenne est prouvée minimale à epsilon près.</translation>
    </message>
    <message>
        <source>A stretch is a processor&apos;s time between two cuts. No job may cross a cut, so the value can lie above the optimum.</source>
        <translation>Un tronçon est le temps d’un processeur entre deux coupes. Aucune tâche ne franchit une coupe, donc la valeur peut dépasser l’optimum.</translation>
    </message>
    <message>
        <source>The program with migration</source>
        <translation>Le programme avec migration</translation>
    </message>
    <message>
        <source>The energy: time × power at the speed work/time. Job j does the share y of its work w on processor i, in the time p.</source>
        <translation>L’énergie&#xa0;: temps × puissance à la vitesse travail/temps. La tâche j fait la part y de son travail w sur le processeur i, dans le temps p.</translation>
    </message>
    <message>
        <source>Each job gets done.</source>
        <translation>Chaque tâche est terminée.</translation>
    </message>
    <message>
        <source>A job runs on one processor at a time.</source>
        <translation>Une tâche s’exécute sur un seul processeur à la fois.</translation>
    </message>
    <message>
        <source>A processor runs one job at a time.</source>
        <translation>Un processeur exécute une seule tâche à la fois.</translation>
    </message>
    <message>
        <source>The paper&apos;s linear program</source>
        <translation>Le programme linéaire de l’article</translation>
    </message>
    <message>
        <source>The energy: time × power. A configuration c matches jobs to processors i and gives each a speed s. It runs for the time x in interval k.</source>
        <translation>L’énergie&#xa0;: temps × puissance. Une configuration c couple des tâches aux processeurs i et donne à chacun une vitesse s. Elle dure le temps x dans l’intervalle k.</translation>
    </message>
    <message>
        <source>The configurations fit in their interval.</source>
        <translation>Les configurations tiennent dans leur intervalle.</translation>
    </message>
    <message>
        <source>Each job j gets done. Its speed s and work w are those on the processor that c gives it.</source>
        <translation>Chaque tâche j est terminée. Sa vitesse s et son travail w sont ceux du processeur que c lui donne.</translation>
    </message>
    <message>
        <source>The energy if nothing collided. Job j, with work w, has the chance y of running on processor i for q slots of length l.</source>
        <translation>L’énergie sans collision. La tâche j, de travail w, a la probabilité y de s’exécuter sur le processeur i pendant q créneaux de longueur l.</translation>
    </message>
    <message>
        <source>It then takes q slots; z is the chance that slot t is among them.</source>
        <translation>Elle prend alors q créneaux&#xa0;; z est la probabilité que le créneau t en fasse partie.</translation>
    </message>
    <message>
        <source>It takes no slot twice.</source>
        <translation>Elle ne prend aucun créneau deux fois.</translation>
    </message>
    <message>
        <source>For each moment of a processor, over the slots that cover it: it is not overbooked on average. In a draw it can be.</source>
        <translation>Pour chaque instant d’un processeur, sur les créneaux qui le couvrent&#xa0;: il n’est pas surchargé en moyenne. Dans un tirage, il peut l’être.</translation>
    </message>
    <message>
        <source>The energy if nothing collided. Job j, with work w, has the chance x of configuration c: neighbouring slots in one stretch, of total length p.</source>
        <translation>L’énergie sans collision. La tâche j, de travail w, a la probabilité x de la configuration c&#xa0;: des créneaux voisins d’un tronçon, de longueur totale p.</translation>
    </message>
    <message>
        <source>For each moment of a processor, over the configurations that cover it: it is not overbooked on average. In a draw it can be.</source>
        <translation>Pour chaque instant d’un processeur, sur les configurations qui le couvrent&#xa0;: il n’est pas surchargé en moyenne. Dans un tirage, il peut l’être.</translation>
    </message>
    <message>
        <source>The configuration LP</source>
        <translation>Le programme linéaire des configurations</translation>
    </message>
    <message>
        <source>The energy if nothing collided. Job j has the chance x of configuration c, which gives its operations, in order, their own cells of a grid of time.</source>
        <translation>L’énergie sans collision. La tâche j a la probabilité x de la configuration c, qui donne à ses opérations, dans l’ordre, leurs propres cases d’une grille de temps.</translation>
    </message>
    <message>
        <source>Time × power: c does the work w in the time t in cell k of processor i.</source>
        <translation>Temps × puissance&#xa0;: c fait le travail w dans le temps t, dans la case k du processeur i.</translation>
    </message>
    <message>
        <source>No cell is overbooked on average. In a draw it can be.</source>
        <translation>En moyenne, aucune case n’est surchargée. Dans un tirage, elle peut l’être.</translation>
    </message>
    <message>
        <source>The grid leaves out some schedules, so the value can lie above the optimum.</source>
        <translation>La grille exclut certains ordonnancements, donc la valeur peut dépasser l’optimum.</translation>
    </message>
    <message>
        <source>It was solved approximately, by adjusting prices. The grid leaves out some schedules too, so the value can lie above the optimum.</source>
        <translation>Il a été résolu de façon approchée, en ajustant des prix. La grille exclut aussi certains ordonnancements, donc la valeur peut dépasser l’optimum.</translation>
    </message>
    <message>
        <source>The energy of all edges e at their expected loads x.</source>
        <translation>L’énergie de toutes les arêtes e à leurs charges moyennes x.</translation>
    </message>
    <message>
        <source>What k demands of bandwidth b cost on an edge. Between whole loads, f is a straight line.</source>
        <translation>Ce que coûtent k demandes de débit b sur une arête. Entre deux charges entières, f est une droite.</translation>
    </message>
    <message>
        <source>Over the paths p through e: each of the n copies of demand d has the chance y of path p.</source>
        <translation>Sur les chemins p passant par e&#xa0;: chacune des n copies de la demande d a la probabilité y du chemin p.</translation>
    </message>
    <message>
        <source>Each demand&apos;s chances add up to 1.</source>
        <translation>La somme des probabilités de chaque demande vaut 1.</translation>
    </message>
    <message>
        <source>The paper&apos;s program</source>
        <translation>Le programme de l’article</translation>
    </message>
    <message>
        <source>The energy of all edges e at their expected loads x, for demands of bandwidth b. Below a load of 1 it is a straight line.</source>
        <translation>L’énergie de toutes les arêtes e à leurs charges moyennes x, pour des demandes de débit b. Sous une charge de 1, c’est une droite.</translation>
    </message>
    <message>
        <source>Over the directions a of e: y is the flow of demand d there.</source>
        <translation>Sur les sens a de e&#xa0;: y est le flot de la demande d dans ce sens.</translation>
    </message>
    <message>
        <source>What leaves node v, less what enters: the demand&apos;s count at its source, minus that at its target, and otherwise 0.</source>
        <translation>Ce qui sort du nœud v, moins ce qui y entre&#xa0;: le nombre de la demande à sa source, son opposé à sa destination, et 0 ailleurs.</translation>
    </message>
    <message>
        <source>The power of processor i at speed s.</source>
        <translation>La puissance du processeur i à la vitesse s.</translation>
    </message>
    <message>
        <source>A processor&apos;s power at speed s.</source>
        <translation>La puissance d’un processeur à la vitesse s.</translation>
    </message>
    <message>
        <source>The power at speed s of: %1</source>
        <translation>La puissance à la vitesse s de&#xa0;: %1</translation>
    </message>
    <message>
        <source>Here f(s) is the least mean power at the mean speed s: a processor may mix two levels, or run faster and then stand still. It cannot exceed its top speed.</source>
        <translation>Ici f(s) est la plus faible puissance moyenne à la vitesse moyenne s&#xa0;: un processeur peut mêler deux paliers, ou aller plus vite puis s’arrêter. Il ne peut dépasser sa vitesse maximale.</translation>
    </message>
    <message>
        <source>Slots in a window: %L1</source>
        <translation>Créneaux par fenêtre&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Cells in use: %L1</source>
        <translation>Cases utilisées&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Intervals of all processors: %L1</source>
        <translation>Intervalles de tous les processeurs&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Chances above 0: %L1</source>
        <translation>Probabilités non nulles&#xa0;: %L1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ReadyGoal</name>
    <message>
        <source>Save energy</source>
        <translation>Économiser de l’énergie</translation>
    </message>
    <message>
        <source>Save at least %1 of the energy (now %2)</source>
        <translation>Économiser au moins %1 de l’énergie (actuellement %2)</translation>
    </message>
    <message>
        <source>Come near the solver by hand</source>
        <translation>S’approcher du solveur à la main</translation>
    </message>
    <message>
        <source>Under **Beat the solver**, stay within %1 of the solver (now %2 above)</source>
        <translation>Dans **Défi**, rester à moins de %1 du solveur (actuellement %2 de plus)</translation>
    </message>
    <message>
        <source>Make migration worthless</source>
        <translation>Rendre la migration inutile</translation>
    </message>
    <message>
        <source>Migration saves at most %1 (now %2)</source>
        <translation>La migration économise au plus %1 (actuellement %2)</translation>
    </message>
    <message>
        <source>Make preemption worthless</source>
        <translation>Rendre la préemption inutile</translation>
    </message>
    <message>
        <source>Preemption saves at most %1 (now %2)</source>
        <translation>La préemption économise au plus %1 (actuellement %2)</translation>
    </message>
    <message>
        <source>Be the adversary of OA</source>
        <translation>Être l’adversaire d’OA</translation>
    </message>
    <message>
        <source>OA needs at least %1 more than the optimum (now %2)</source>
        <translation>OA demande au moins %1 de plus que l’optimum (actuellement %2)</translation>
    </message>
    <message>
        <source>Go through all steps</source>
        <translation>Parcourir toutes les étapes</translation>
    </message>
    <message>
        <source>Go to the last step under **Step through**</source>
        <translation>Aller à la dernière étape dans **Pas à pas**</translation>
    </message>
    <message>
        <source>Play the schedule</source>
        <translation>Lire l’ordonnancement</translation>
    </message>
    <message>
        <source>Under **Play**, run the schedule to its end</source>
        <translation>Dans **Lecture**, dérouler l’ordonnancement jusqu’au bout</translation>
    </message>
    <message>
        <source>No demand is dropped</source>
        <translation>Aucune demande n’est retirée</translation>
    </message>
    <message>
        <source>No job and no work is dropped</source>
        <translation>Aucune tâche ni aucun travail n’est retiré</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Recording</name>
    <message>
        <source>A solution file does not hold the steps that led to it.</source>
        <translation>Un fichier de solution ne contient pas les étapes qui y ont mené.</translation>
    </message>
    <message>
        <source>Solving ended before the algorithm had made its first step.</source>
        <translation>La résolution s’est terminée avant la première étape de l’algorithme.</translation>
    </message>
    <message>
        <source>This algorithm has nothing to do on this instance.</source>
        <translation>Cet algorithme n’a rien à faire sur cette instance.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::RecoveryOffer</name>
    <message>
        <source>No recovery copy can be kept, so save often (%1).</source>
        <translation>Aucune copie de secours ne peut être conservée&#xa0;: enregistrez souvent (%1).</translation>
    </message>
    <message>
        <source>Rubato ended before your work was saved. There is a copy from %1.</source>
        <translation>Rubato s’est arrêté avant l’enregistrement de votre travail. Il existe une copie du %1.</translation>
    </message>
    <message>
        <source>Rubato ended before “%1” was saved. There is a copy from %2.</source>
        <translation>Rubato s’est arrêté avant l’enregistrement de «&#xa0;%1&#xa0;». Il existe une copie du %2.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>The copy “%1” could not be restored.</source>
        <translation>La copie «&#xa0;%1&#xa0;» n’a pas pu être restaurée.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Rendering</name>
    <message>
        <source>there is not enough memory for an image of this size</source>
        <translation>la mémoire ne suffit pas pour une image de cette taille</translation>
    </message>
    <message>
        <source>an image needs a thread, and none could be started: %1</source>
        <translation>une image exige un fil d’exécution, et aucun n’a pu démarrer&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ResultFile</name>
    <message>
        <source>it has been changed since it was saved</source>
        <translation>il a été modifié depuis son enregistrement</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ResultPanel</name>
    <message>
        <source>Show the Cause</source>
        <translation>Voir la cause</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Power added up over time and processors, or the cost of all edges</source>
        <translation>La puissance cumulée sur le temps et les processeurs, ou le coût de toutes les arêtes</translation>
    </message>
    <message>
        <source>Every answer comes with prices that prove how much better any other could be</source>
        <translation>Chaque réponse vient avec des prix qui prouvent de combien une autre pourrait au plus être meilleure</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>No solution can use less energy than this</source>
        <translation>Aucune solution ne peut consommer moins</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>The energy if choices could be made in fractions</source>
        <translation>L’énergie si les choix pouvaient être fractionnaires</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>How long solving took</source>
        <translation>Le temps qu’a pris la résolution</translation>
    </message>
    <message>
        <source>Further problems: %L1</source>
        <translation>Autres problèmes&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Looking for a first solution</source>
        <translation>Recherche d’une première solution</translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation>Pas encore résolu</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Aucune solution</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Bound by search</source>
        <translation>Borne par recherche</translation>
    </message>
    <message>
        <source>A search found that no solution uses less energy. Prices alone prove %1</source>
        <translation>Une recherche a établi qu’aucune solution ne consomme moins. Les prix seuls prouvent %1</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Rien trouvé</translation>
    </message>
    <message>
        <source>Too slow</source>
        <translation>Trop lent</translation>
    </message>
    <message>
        <source>Proven impossible</source>
        <translation>Impossibilité prouvée</translation>
    </message>
    <message>
        <source>Not proven impossible</source>
        <translation>Peut-être possible</translation>
    </message>
    <message>
        <source>Faults of the solution</source>
        <translation>Erreurs de la solution</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Non valide</translation>
    </message>
    <message>
        <source>Faults: %L1. Click one to see its cause.</source>
        <translation>Erreurs&#xa0;: %L1. Cliquez sur l’une pour voir sa cause.</translation>
    </message>
    <message>
        <source>Valid, but it comes without a lower bound</source>
        <translation>Valide, mais sans borne inférieure</translation>
    </message>
    <message>
        <source>The relaxation is above the answer: %1.</source>
        <translation>La relaxation dépasse la réponse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The solver&apos;s energy</source>
        <translation>Énergie du solveur</translation>
    </message>
    <message>
        <source>The file&apos;s energy</source>
        <translation>Énergie du fichier</translation>
    </message>
    <message>
        <source>%1, from the file</source>
        <translation>%1, d’après le fichier</translation>
    </message>
    <message>
        <source>%1 by %2, not by %3</source>
        <translation>%1 par %2, et non par %3</translation>
    </message>
    <message>
        <source>What the chip draws on average</source>
        <translation>Ce que la puce consomme en moyenne</translation>
    </message>
    <message>
        <source>Choose a chip above the drawing to get a plan for these tasks.</source>
        <translation>Choisissez une puce au-dessus du dessin pour obtenir un plan pour ces tâches.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::RoundingView</name>
    <message>
        <source>Draw again</source>
        <translation>Tirer à nouveau</translation>
    </message>
    <message>
        <source>The program that was solved</source>
        <translation>Le programme résolu</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Chances</source>
        <translation>Probabilités</translation>
    </message>
    <message>
        <source>Each job&apos;s or demand&apos;s chances, and how often each was drawn</source>
        <translation>Les probabilités de chaque tâche ou demande, et la fréquence de leur tirage</translation>
    </message>
    <message>
        <source>One draw</source>
        <translation>Un tirage</translation>
    </message>
    <message>
        <source>What each job or demand drew, with the collisions marked</source>
        <translation>Ce que chaque tâche ou demande a tiré, collisions marquées</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Fusionné</translation>
    </message>
    <message>
        <source>That draw as a schedule: jobs that collide take turns, and run faster</source>
        <translation>Ce tirage en ordonnancement&#xa0;: les tâches en collision passent tour à tour, et plus vite</translation>
    </message>
    <message>
        <source>Make a fresh draw from the same chances. The answer stays as it is. (%1)</source>
        <translation>Faire un nouveau tirage avec les mêmes probabilités. La réponse ne change pas. (%1)</translation>
    </message>
    <message>
        <source>Draw %L1</source>
        <translation>Tirage %L1</translation>
    </message>
    <message>
        <source>Fresh draw %L1</source>
        <translation>Nouveau tirage %L1</translation>
    </message>
</context>
<context>
    <name>rubato::ui::RouteChart</name>
    <message>
        <source>Routes and the load on each edge</source>
        <translation>Les routes et la charge de chaque arête</translation>
    </message>
    <message>
        <source>There are no routes yet.</source>
        <translation>Il n’y a pas encore de routes.</translation>
    </message>
    <message>
        <source>Load %1, energy %2</source>
        <translation>Charge %1, énergie %2</translation>
    </message>
    <message>
        <source>Carries %1</source>
        <translation>Porte %1</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Arête</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>An edge&apos;s rim darkens with its energy.</source>
        <translation>Le bord d’une arête fonce avec son énergie.</translation>
    </message>
    <message>
        <source>The routes of the %L1 demands are added up on each edge.</source>
        <translation>Les routes des %L1 demandes sont cumulées sur chaque arête.</translation>
    </message>
    <message>
        <source>A dotted arrow is a demand with a fault.</source>
        <translation>Une flèche pointillée est une demande erronée.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Rungs</name>
    <message>
        <source>stopped early</source>
        <translation>arrêté avant la fin</translation>
    </message>
    <message>
        <source>no plan found</source>
        <translation>aucun plan trouvé</translation>
    </message>
    <message>
        <source>Ideal timetable</source>
        <translation>Horaire idéal</translation>
    </message>
    <message>
        <source>does not repeat</source>
        <translation>ne se répète pas</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>aucun trouvé</translation>
    </message>
    <message>
        <source>Bound, any scheduler</source>
        <translation>Borne pour tous</translation>
    </message>
    <message>
        <source>Opened solution</source>
        <translation>Solution ouverte</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>non valide</translation>
    </message>
    <message>
        <source>Opened plan</source>
        <translation>Plan ouvert</translation>
    </message>
    <message>
        <source>Opened timetable</source>
        <translation>Horaire ouvert</translation>
    </message>
    <message>
        <source>its units do not compare</source>
        <translation>unités non comparables</translation>
    </message>
    <message>
        <source>Linux EAS (model)</source>
        <translation>Linux EAS (modèle)</translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation>Meilleur plan</translation>
    </message>
    <message>
        <source>There is neither a plan nor a timetable to compare.</source>
        <translation>Il n’y a ni plan ni horaire à comparer.</translation>
    </message>
    <message>
        <source>The ideal timetable switches cores off and changes level for free.</source>
        <translation>L’horaire idéal éteint les cœurs et change de palier sans frais.</translation>
    </message>
    <message>
        <source>These processors</source>
        <translation>Ces processeurs</translation>
    </message>
    <message>
        <source>The best plan on each chip. Work is the run time at speed 1.</source>
        <translation>Le meilleur plan sur chaque puce. Le travail est la durée à la vitesse 1.</translation>
    </message>
    <message>
        <source>The best plan on each chip. Work is the run time at the fastest level of %1.</source>
        <translation>Le meilleur plan sur chaque puce. Le travail est la durée au palier le plus rapide de %1.</translation>
    </message>
    <message>
        <source>The pins are left out.</source>
        <translation>Les choix fixés sont laissés de côté.</translation>
    </message>
    <message>
        <source>A chip with a * lacks a kind of core for which a task has its own run time.</source>
        <translation>Il manque à une puce marquée * un type de cœur pour lequel une tâche a sa propre durée.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Saver</name>
    <message>
        <source>“%1” has changed on disk. Save over it?</source>
        <translation>«&#xa0;%1&#xa0;» a changé sur le disque. L’écraser&#xa0;?</translation>
    </message>
    <message>
        <source>What was written there since you opened it will be lost. Save As keeps both.</source>
        <translation>Ce qui y a été écrit depuis son ouverture sera perdu. «&#xa0;Enregistrer sous&#xa0;» garde les deux.</translation>
    </message>
    <message>
        <source>Save Instance</source>
        <translation>Enregistrer l’instance</translation>
    </message>
    <message>
        <source>Rubato instances (*.rubato)</source>
        <translation>Instances Rubato (*.rubato)</translation>
    </message>
    <message>
        <source>Save Solution</source>
        <translation>Enregistrer la solution</translation>
    </message>
    <message>
        <source>Rubato solutions (*.json)</source>
        <translation>Solutions Rubato (*.json)</translation>
    </message>
    <message>
        <source>Save your changes to “%1”?</source>
        <translation>Enregistrer vos modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Without saving, they will be lost.</source>
        <translation>Sans enregistrement, elles seront perdues.</translation>
    </message>
    <message>
        <source>Saved “%1”</source>
        <translation>«&#xa0;%1&#xa0;» enregistré</translation>
    </message>
    <message>
        <source>Save “%1” with its result?</source>
        <translation>Enregistrer «&#xa0;%1&#xa0;» avec son résultat&#xa0;?</translation>
    </message>
    <message>
        <source>It took a while to find. Without saving, it will be lost.</source>
        <translation>Il a fallu du temps pour le trouver. Sans enregistrement, il sera perdu.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SceneTables</name>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Operation (from 0)</source>
        <translation>Opération (depuis 0)</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Arête</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coefficient</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Probabilité</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ScheduleChart</name>
    <message>
        <source>There is no schedule yet.</source>
        <translation>Il n’y a pas encore d’ordonnancement.</translation>
    </message>
    <message>
        <source>There is no work to do, so the schedule is empty and costs nothing.</source>
        <translation>Il n’y a aucun travail&#xa0;: l’ordonnancement est vide et ne coûte rien.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1, operation %2 on %3</source>
        <translation>%1, opération %2 sur %3</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 à %2</translation>
    </message>
    <message>
        <source>Speed %1, work %2</source>
        <translation>Vitesse %1, travail %2</translation>
    </message>
    <message>
        <source>Power %1, energy %2</source>
        <translation>Puissance %1, énergie %2</translation>
    </message>
    <message>
        <source>Chance %1</source>
        <translation>Probabilité %1</translation>
    </message>
    <message>
        <source>Energy %1</source>
        <translation>Énergie %1</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>inactif</translation>
    </message>
    <message>
        <source>energy %1</source>
        <translation>énergie %1</translation>
    </message>
    <message>
        <source>A heavy outline marks a fault.</source>
        <translation>Un contour épais signale une erreur.</translation>
    </message>
    <message>
        <source>Several processors share a line, which shows only when one of them is busy.</source>
        <translation>Plusieurs processeurs partagent un trait, qui montre seulement quand l’un d’eux travaille.</translation>
    </message>
    <message>
        <source>No task runs before the horizon.</source>
        <translation>Aucune tâche ne tourne avant l’horizon.</translation>
    </message>
    <message>
        <source>%1 · load %2</source>
        <translation>%1 · charge %2</translation>
    </message>
    <message>
        <source>off</source>
        <translation>éteint</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SchedulePage</name>
    <message>
        <source>How much work each processor does per unit of time</source>
        <translation>Le travail que fait chaque processeur par unité de temps</translation>
    </message>
    <message>
        <source>The energy that each processor has used so far</source>
        <translation>L’énergie que chaque processeur a consommée jusque-là</translation>
    </message>
    <message>
        <source>What a moment of each processor is worth; these prices prove the bound</source>
        <translation>Ce que vaut un instant de chaque processeur&#xa0;; ces prix prouvent la borne</translation>
    </message>
    <message>
        <source>No curve</source>
        <translation>Sans courbe</translation>
    </message>
    <message>
        <source>Give the whole page to the Gantt chart</source>
        <translation>Laisser toute la page au diagramme de Gantt</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Flèches</translation>
    </message>
    <message>
        <source>Show the order of operations for all jobs at once</source>
        <translation>Montrer l’ordre des opérations de toutes les tâches à la fois</translation>
    </message>
    <message>
        <source>Height from speed</source>
        <translation>Hauteur selon la vitesse</translation>
    </message>
    <message>
        <source>Faster pieces get higher bars</source>
        <translation>Les morceaux plus rapides ont des barres plus hautes</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>Each demand is a strand of its own colour</source>
        <translation>Chaque demande est un brin de sa propre couleur</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Charges</translation>
    </message>
    <message>
        <source>Width is load, and colour is energy</source>
        <translation>La largeur indique la charge, la couleur l’énergie</translation>
    </message>
    <message>
        <source>Fractional paths</source>
        <translation>Chemins fractionnaires</translation>
    </message>
    <message>
        <source>The paths of the relaxation, each with its chance</source>
        <translation>Les chemins de la relaxation, chacun avec sa probabilité</translation>
    </message>
    <message>
        <source>Energy per unit of time</source>
        <translation>Énergie par unité de temps</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Section</name>
    <message>
        <source>Time runs on from band to band, past any pause. Each band has its own scale.</source>
        <translation>Le temps continue de bande en bande, en sautant les pauses. Chaque bande a sa propre échelle.</translation>
    </message>
    <message>
        <source>At this height there is room only for the upper chart.</source>
        <translation>À cette hauteur, seul le graphique du haut a sa place.</translation>
    </message>
    <message>
        <source>The legend has no room at this height.</source>
        <translation>À cette hauteur, la légende n’a pas sa place.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SelectedEnergy</name>
    <message>
        <source>Nothing runs.</source>
        <translation>Rien ne s’exécute.</translation>
    </message>
    <message>
        <source>Time · power, for each speed:</source>
        <translation>Temps · puissance, pour chaque vitesse&#xa0;:</translation>
    </message>
    <message>
        <source>All its pieces: %1</source>
        <translation>Tous ses morceaux&#xa0;: %1</translation>
    </message>
    <message>
        <source>Its edges, each with all the demands on it:</source>
        <translation>Ses arêtes, chacune avec toutes ses demandes&#xa0;:</translation>
    </message>
    <message>
        <source>demands on it: k = %1</source>
        <translation>demandes dessus&#xa0;: k = %1</translation>
    </message>
    <message>
        <source>energy</source>
        <translation>énergie</translation>
    </message>
    <message>
        <source>Energy of the selection</source>
        <translation>Énergie de la sélection</translation>
    </message>
    <message>
        <source>Energy along %1</source>
        <translation>Énergie le long de %1</translation>
    </message>
    <message>
        <source>Energy of %1, operation %2</source>
        <translation>Énergie de %1, opération %2</translation>
    </message>
    <message>
        <source>Energy of %1</source>
        <translation>Énergie de %1</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>vitesse</translation>
    </message>
    <message>
        <source>work</source>
        <translation>travail</translation>
    </message>
    <message>
        <source>time</source>
        <translation>temps</translation>
    </message>
    <message>
        <source>power at that level: %1</source>
        <translation>puissance à ce palier&#xa0;: %1</translation>
    </message>
    <message>
        <source>time · power</source>
        <translation>temps · puissance</translation>
    </message>
    <message>
        <source>%1 on %2, time %3</source>
        <translation>%1 sur %2, temps %3</translation>
    </message>
    <message>
        <source>Mean power of the whole plan</source>
        <translation>Puissance moyenne de tout le plan</translation>
    </message>
    <message>
        <source>Running, idle and shared:</source>
        <translation>Marche, repos et partagée&#xa0;:</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SelectionPanel</name>
    <message>
        <source>Selection</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Click a job or an operation to see its numbers here. Drag a block to reorder it, its right edge for work, or the + after the last block for one more.</source>
        <translation>Cliquez sur une tâche ou une opération pour voir ici ses valeurs. Faites glisser un bloc pour changer son rang, son bord droit pour le travail, ou le + après le dernier bloc pour en ajouter un.</translation>
    </message>
    <message>
        <source>Click a node, an edge or a demand to see its numbers here. Double-click empty space for a new node.</source>
        <translation>Cliquez sur un nœud, une arête ou une demande pour voir ici ses valeurs. Double-cliquez dans le vide pour créer un nœud.</translation>
    </message>
    <message>
        <source>Click a job to see its numbers here. Drag its ends for release and deadline, its top edge for work, or empty space for a new job.</source>
        <translation>Cliquez sur une tâche pour voir ici ses valeurs. Tirez ses extrémités pour l’arrivée et l’échéance, son bord supérieur pour le travail, ou glissez dans le vide pour en créer une.</translation>
    </message>
    <message>
        <source>Click a task to see its numbers here, or to pin it. Drag its right end for the deadline, its top edge for work, and a faint repetition for the period.</source>
        <translation>Cliquez sur une tâche pour voir ses nombres ici, ou la fixer. Tirez son bord droit pour l’échéance, son bord supérieur pour le travail, et une répétition pâle pour la période.</translation>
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
        <translation>La valeur propre de la tâche&#xa0;; saisissez-en une autre pour la remplacer</translation>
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
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>This table is cut after %L1 of its %L2 rows. A CSV file holds them all.</source>
        <translation>Ce tableau s’arrête après %L1 de ses %L2 lignes. Un fichier CSV les contient toutes.</translation>
    </message>
    <message>
        <source>The program that was solved</source>
        <translation>Le programme résolu</translation>
    </message>
    <message>
        <source>Too many numbers for a figure: the exercise sheet lists them.</source>
        <translation>Trop de nombres pour une figure&#xa0;: la fiche d’exercice les donne.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>This instance is not valid: %1</source>
        <translation>Cette instance n’est pas valide&#xa0;: %1</translation>
    </message>
    <message>
        <source>The network</source>
        <translation>Le réseau</translation>
    </message>
    <message>
        <source>The jobs</source>
        <translation>Les tâches</translation>
    </message>
    <message>
        <source>Energy = %1</source>
        <translation>Énergie = %1</translation>
    </message>
    <message>
        <source>Your schedule</source>
        <translation>Votre ordonnancement</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Corrigé</translation>
    </message>
    <message>
        <source>The routing</source>
        <translation>Le routage</translation>
    </message>
    <message>
        <source>The schedule</source>
        <translation>L’ordonnancement</translation>
    </message>
    <message>
        <source>Its energy</source>
        <translation>Son énergie</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Étape %1</translation>
    </message>
    <message>
        <source>The exercise asks for the optimum, which this method may miss. The method %1 looks for it.</source>
        <translation>L’exercice demande l’optimum, que cette méthode peut manquer. La méthode « %1 » le cherche.</translation>
    </message>
    <message>
        <source>The exercise asks for a timetable, and this is a plan. Choose another variant to have its energy worked out.</source>
        <translation>L’exercice demande un horaire, et ceci est un plan. Choisissez une autre variante pour que son énergie soit calculée.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::ShortcutsDialog</name>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Jobs and job shops</source>
        <translation>Tâches et ateliers</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Réseaux</translation>
    </message>
    <message>
        <source>Charts and steps</source>
        <translation>Graphiques et étapes</translation>
    </message>
    <message>
        <source>Keyboard and Mouse</source>
        <translation>Clavier et souris</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SidePanel</name>
    <message>
        <source>Side panels</source>
        <translation>Panneaux latéraux</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>The text of the lesson, and something to try</source>
        <translation>Le texte de la leçon, et de quoi essayer</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>The numbers of what is selected</source>
        <translation>Les valeurs de la sélection</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>The whole instance, to edit by keyboard</source>
        <translation>Toute l’instance, à modifier au clavier</translation>
    </message>
    <message>
        <source>What keeps the instance from being solved</source>
        <translation>Ce qui empêche de résoudre l’instance</translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation>Problèmes (%L1)</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SolveBar</name>
    <message>
        <source>Needs a job shop: start one with File &gt; New, or open an example.</source>
        <translation>Demande un atelier&#xa0;: créez-en un avec Fichier &gt; Nouveau, ou ouvrez un exemple.</translation>
    </message>
    <message>
        <source>Needs a network: start one with File &gt; New, or open an example.</source>
        <translation>Demande un réseau&#xa0;: créez-en un avec Fichier &gt; Nouveau, ou ouvrez un exemple.</translation>
    </message>
    <message>
        <source>Needs plain jobs: start some with File &gt; New, or open an example.</source>
        <translation>Demande des tâches simples&#xa0;: créez-en avec Fichier &gt; Nouveau, ou ouvrez un exemple.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Open an example that shows one idea</source>
        <translation>Ouvrir un exemple qui illustre une idée</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Save or copy a chart as a figure</source>
        <translation>Enregistrer ou copier un graphique comme figure</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>The rules that a solution must keep</source>
        <translation>Les règles qu’une solution doit respecter</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>How the solution is found</source>
        <translation>Comment la solution est trouvée</translation>
    </message>
    <message>
        <source>How close to the best possible is close enough: 0.01 is one percent</source>
        <translation>L’écart à l’optimum que l’on accepte&#xa0;: 0,01 vaut un pour cent</translation>
    </message>
    <message>
        <source>Epsilon</source>
        <translation>Epsilon</translation>
    </message>
    <message>
        <source>Epsilon in steps</source>
        <translation>Epsilon par paliers</translation>
    </message>
    <message>
        <source>More options: draws, seed, time limit</source>
        <translation>Autres options&#xa0;: tirages, graine, limite de temps</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Autres options</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En direct</translation>
    </message>
    <message>
        <source>Solve again after each change, even while you drag</source>
        <translation>Résoudre après chaque modification, même pendant un glissement</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Résoudre</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stop, and keep the best solution so far</source>
        <translation>Arrêter et garder la meilleure solution trouvée</translation>
    </message>
    <message>
        <source>Find the least energy</source>
        <translation>Trouver l’énergie minimale</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>D’un fichier</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SpeedChart</name>
    <message>
        <source>Speed of each processor over time</source>
        <translation>Vitesse de chaque processeur au cours du temps</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Energy so far</source>
        <translation>Énergie cumulée</translation>
    </message>
    <message>
        <source>Price of time</source>
        <translation>Prix du temps</translation>
    </message>
    <message>
        <source>This answer is proven by prices on each job&apos;s work, so time has no price to show.</source>
        <translation>Cette réponse est prouvée par des prix sur le travail des tâches&#xa0;: le temps n’a donc pas de prix à montrer.</translation>
    </message>
    <message>
        <source>Time is free in this answer&apos;s proof: every price is 0.</source>
        <translation>Dans la preuve de cette réponse, le temps est gratuit&#xa0;: tous les prix sont nuls.</translation>
    </message>
    <message>
        <source>From %1 to %2, a unit of time costs %3</source>
        <translation>De %1 à %2, une unité de temps coûte %3</translation>
    </message>
    <message>
        <source>Energy up to time %1: %2</source>
        <translation>Énergie jusqu’à l’instant %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Vitesse maximale</translation>
    </message>
    <message>
        <source>Of pieces too short to tell apart, the highest is drawn.</source>
        <translation>Parmi les morceaux trop courts pour être distingués, le plus haut est dessiné.</translation>
    </message>
    <message>
        <source>A lane with a top speed runs from 0 to that speed.</source>
        <translation>Une ligne avec une vitesse maximale va de 0 à cette vitesse.</translation>
    </message>
    <message>
        <source>A lane runs from 0 to %1.</source>
        <translation>Une ligne va de 0 à %1.</translation>
    </message>
    <message>
        <source>An arrowhead marks what runs off the scale.</source>
        <translation>Une pointe de flèche signale ce qui dépasse l’échelle.</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Running power</source>
        <translation>Puissance en marche</translation>
    </message>
    <message>
        <source>Running energy</source>
        <translation>Énergie en marche</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Statement</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::StepFigures</name>
    <message>
        <source>%1 (Energies are in %2.)</source>
        <translation>%1 (Énergies en %2.)</translation>
    </message>
    <message>
        <source>%1 to %2: %3 (densest)</source>
        <translation>%1 à %2&#xa0;: %3 (le plus dense)</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 à %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Work over free time:</source>
        <translation>Travail sur temps libre&#xa0;:</translation>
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
        <translation>D’abord l’intervalle le plus dense, puis le plus dense de ce qui reste</translation>
    </message>
    <message>
        <source>Online: AVR</source>
        <translation>En ligne&#xa0;: AVR</translation>
    </message>
    <message>
        <source>Each arriving job adds its average rate to the speed</source>
        <translation>Chaque tâche qui arrive ajoute son débit moyen à la vitesse</translation>
    </message>
    <message>
        <source>Online: OA</source>
        <translation>En ligne&#xa0;: OA</translation>
    </message>
    <message>
        <source>Each arriving job leads to a new optimal plan</source>
        <translation>Chaque tâche qui arrive mène à un nouveau plan optimal</translation>
    </message>
    <message>
        <source>Online: BKP</source>
        <translation>En ligne&#xa0;: BKP</translation>
    </message>
    <message>
        <source>Hurries now to be ready for work that may come</source>
        <translation>Se dépêche pour être prêt au travail qui pourrait venir</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arrondi</translation>
    </message>
    <message>
        <source>From chances to a draw, a merged schedule and a polished one</source>
        <translation>Des probabilités à un tirage, puis à un ordonnancement fusionné et amélioré</translation>
    </message>
    <message>
        <source>Matchings</source>
        <translation>Couplages</translation>
    </message>
    <message>
        <source>With migration: how shares of an interval become a schedule</source>
        <translation>Avec migration&#xa0;: comment les parts d’un intervalle deviennent un ordonnancement</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Coupes</translation>
    </message>
    <message>
        <source>Without preemption: time is cut into stretches</source>
        <translation>Sans préemption&#xa0;: le temps est coupé en tronçons</translation>
    </message>
    <message>
        <source>Job shop rounding</source>
        <translation>Arrondi d’atelier</translation>
    </message>
    <message>
        <source>Each job draws one timetable for all its operations</source>
        <translation>Chaque tâche tire un seul horaire pour toutes ses opérations</translation>
    </message>
    <message>
        <source>Flow into paths</source>
        <translation>Du flot aux chemins</translation>
    </message>
    <message>
        <source>A fractional flow comes apart into paths, and one is drawn</source>
        <translation>Un flot fractionnaire se décompose en chemins, dont un est tiré au sort</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédente</translation>
    </message>
    <message>
        <source>The step before (Alt+Left)</source>
        <translation>L’étape précédente (Alt+Gauche)</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivante</translation>
    </message>
    <message>
        <source>The next step (Alt+Right)</source>
        <translation>L’étape suivante (Alt+Droite)</translation>
    </message>
    <message>
        <source>Step through</source>
        <translation>Pas à pas</translation>
    </message>
    <message>
        <source>Watch an algorithm work on this instance, one step at a time</source>
        <translation>Regarder un algorithme traiter cette instance, étape par étape</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>The algorithm to step through</source>
        <translation>L’algorithme à suivre pas à pas</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to go through the steps</source>
        <translation>Glissez ou utilisez les flèches pour parcourir les étapes</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Cette étape</translation>
    </message>
    <message>
        <source>All steps of this page</source>
        <translation>Toutes les étapes de cette page</translation>
    </message>
</context>
<context>
    <name>rubato::ui::StyleForm</name>
    <message>
        <source>Two columns</source>
        <translation>Deux colonnes</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Une colonne</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Diapositive, 16:9</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>&amp;Légende</translation>
    </message>
    <message>
        <source>Fol&amp;d long schedules</source>
        <translation>Replier en &amp;bandes</translation>
    </message>
    <message>
        <source>&amp;Grey, with hatching</source>
        <translation>Gris, avec &amp;hachures</translation>
    </message>
    <message>
        <source>T&amp;ransparent</source>
        <translation>T&amp;ransparent</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisée</translation>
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
        <translation>Taille</translation>
    </message>
    <message>
        <source>Sizes that papers and slides use.</source>
        <translation>Les tailles des articles et des diapositives.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>The width of the figure.</source>
        <translation>La largeur de la figure.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>The height of the figure. At 0 it is as high as its charts need.</source>
        <translation>La hauteur de la figure. À 0, elle est aussi haute que ses graphiques le demandent.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>The unit of width and height. An inch has 240 pixels.</source>
        <translation>L’unité de la largeur et de la hauteur. Un pouce compte 240 pixels.</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>Corps</translation>
    </message>
    <message>
        <source>The size of the text; lines and gaps grow with it.</source>
        <translation>La taille du texte&#xa0;; traits et espaces grandissent avec elle.</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>Ta&amp;ille</translation>
    </message>
    <message>
        <source>T&amp;ype size</source>
        <translation>&amp;Corps</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>What I see now</source>
        <translation>Ce que je vois</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>A line above the figure.</source>
        <translation>Une ligne au-dessus de la figure.</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Extrait</translation>
    </message>
    <message>
        <source>Zoom or scroll in the window first, to export an excerpt.</source>
        <translation>Zoomez ou faites défiler d’abord dans la fenêtre pour exporter un extrait.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>Explain the colours, and say what was merged or left out.</source>
        <translation>Explique les couleurs, et dit ce qui a été regroupé ou omis.</translation>
    </message>
    <message>
        <source>Fold long schedules</source>
        <translation>Replier les longs ordonnancements</translation>
    </message>
    <message>
        <source>Break time into bands, so that short pieces show.</source>
        <translation>Découpe le temps en bandes, pour que les morceaux courts se voient.</translation>
    </message>
    <message>
        <source>Grey, with hatching</source>
        <translation>Gris, avec hachures</translation>
    </message>
    <message>
        <source>For printing without colour.</source>
        <translation>Pour imprimer sans couleur.</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Fond transparent</translation>
    </message>
    <message>
        <source>Let a slide&apos;s own background show through.</source>
        <translation>Laisse voir le fond d’une diapositive.</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titre</translation>
    </message>
    <message>
        <source>P&amp;art</source>
        <translation>E&amp;xtrait</translation>
    </message>
    <message>
        <source>Animation, 16:9</source>
        <translation>Animation, 16:9</translation>
    </message>
    <message>
        <source>Pages of A4</source>
        <translation>Pages A4</translation>
    </message>
    <message>
        <source>Pages of US Letter</source>
        <translation>Pages US Letter</translation>
    </message>
</context>
<context>
    <name>rubato::ui::SweepPage</name>
    <message>
        <source>Exponent α</source>
        <translation>Exposant α</translation>
    </message>
    <message>
        <source>Give every processor or edge each of these exponents in turn</source>
        <translation>Donner tour à tour ces exposants à chaque processeur ou arête</translation>
    </message>
    <message>
        <source>Accuracy ε</source>
        <translation>Précision ε</translation>
    </message>
    <message>
        <source>Ask the solver for more and more accuracy</source>
        <translation>Demander au solveur toujours plus de précision</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Repeat the random draws with other luck</source>
        <translation>Refaire les tirages avec un autre hasard</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Borne prouvée</translation>
    </message>
    <message>
        <source>Guarantee</source>
        <translation>Garantie</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>Solve again and again while the exponent or the accuracy changes</source>
        <translation>Résoudre encore et encore en faisant varier l’exposant ou la précision</translation>
    </message>
    <message>
        <source>What to sweep</source>
        <translation>Quoi faire varier</translation>
    </message>
    <message>
        <source>The quantity that changes from solve to solve</source>
        <translation>La grandeur qui change d’une résolution à l’autre</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Première valeur</translation>
    </message>
    <message>
        <source>Where the sweep begins</source>
        <translation>Le début du balayage</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Dernière valeur</translation>
    </message>
    <message>
        <source>Where the sweep ends</source>
        <translation>La fin du balayage</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Energy over the sweep</source>
        <translation>Énergie au fil du balayage</translation>
    </message>
    <message>
        <source>Ratio to the proven bound over the sweep</source>
        <translation>Rapport à la borne prouvée au fil du balayage</translation>
    </message>
    <message>
        <source>Ratio to the bound</source>
        <translation>Rapport à la borne</translation>
    </message>
    <message>
        <source>Sweep: energy</source>
        <translation>Balayage&#xa0;: énergie</translation>
    </message>
    <message>
        <source>Sweep: ratio to the bound</source>
        <translation>Balayage&#xa0;: rapport à la borne</translation>
    </message>
    <message>
        <source>Sample mean</source>
        <translation>Moyenne empirique</translation>
    </message>
    <message>
        <source>Guarantee × relaxation</source>
        <translation>Garantie × relaxation</translation>
    </message>
    <message>
        <source>Guarantee × bound</source>
        <translation>Garantie × borne</translation>
    </message>
    <message>
        <source>Expectation</source>
        <translation>Espérance</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TableChart</name>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TaskCard</name>
    <message>
        <source>Hint</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>Montrer un indice</translation>
    </message>
    <message>
        <source>Well done</source>
        <translation>Bravo</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>À vous</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Atteint</translation>
    </message>
    <message>
        <source>Not met yet</source>
        <translation>Pas encore atteint</translation>
    </message>
    <message>
        <source>That was when you met the goals; you have changed something since.</source>
        <translation>C’était quand vous avez atteint les objectifs&#xa0;; vous avez changé quelque chose depuis.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Teaching</name>
    <message>
        <source>Open Lesson</source>
        <translation>Ouvrir une leçon</translation>
    </message>
    <message>
        <source>Lessons (*.rubato-lesson);;All files (*)</source>
        <translation>Leçons (*.rubato-lesson);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a lesson.

%2</source>
        <translation>Impossible d’ouvrir %1 comme leçon.

%2</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TeachingPage</name>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Solve Again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Stop solving for this page, and keep what has been found</source>
        <translation>Arrêter la résolution pour cette page et garder ce qui a été trouvé</translation>
    </message>
    <message>
        <source>This page was stopped early; solve it in full</source>
        <translation>Cette page a été arrêtée avant la fin&#xa0;; la résoudre en entier</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TimeChart</name>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>An excerpt: the instance runs from %1 to %2.</source>
        <translation>Un extrait&#xa0;: l’instance va de %1 à %2.</translation>
    </message>
    <message>
        <source>A few windows run on beyond the axis, the last until %1.</source>
        <translation>Quelques fenêtres dépassent l’axe, la dernière jusqu’à %1.</translation>
    </message>
    <message>
        <source>Jobs shown: %L1 of %L2.</source>
        <translation>Tâches montrées&#xa0;: %L1 sur %L2.</translation>
    </message>
    <message>
        <source>Processors shown: %L1 of %L2.</source>
        <translation>Processeurs montrés&#xa0;: %L1 sur %L2.</translation>
    </message>
    <message>
        <source>One row in %L1 is named.</source>
        <translation>Une ligne sur %L1 est nommée.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TimelineSurface</name>
    <message>
        <source>N adds a job. Up and Down select one, Left and Right move it; with Shift they set its deadline and work, with Ctrl its release.</source>
        <translation>N ajoute une tâche. Haut et Bas en sélectionnent une, Gauche et Droite la déplacent&#xa0;; avec Maj, elles règlent l’échéance et le travail, avec Ctrl l’arrivée.</translation>
    </message>
    <message>
        <source>Drag here, from release to deadline, to draw your first job</source>
        <translation>Glissez ici, de l’arrivée à l’échéance, pour dessiner votre première tâche</translation>
    </message>
    <message>
        <source>Drag here to draw a job</source>
        <translation>Glissez ici pour dessiner une tâche</translation>
    </message>
    <message>
        <source>Drag here to draw a job that starts on %1</source>
        <translation>Glissez ici pour dessiner une tâche qui commence sur %1</translation>
    </message>
    <message>
        <source>Drag here to draw a job that runs only on %1</source>
        <translation>Glissez ici pour dessiner une tâche réservée à %1</translation>
    </message>
    <message>
        <source>Add &amp;Job</source>
        <translation>&amp;Ajouter une tâche</translation>
    </message>
    <message>
        <source>Add &amp;Operation</source>
        <translation>Ajouter une &amp;opération</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renommer</translation>
    </message>
    <message>
        <source>Set &amp;Work</source>
        <translation>Régler le tra&amp;vail</translation>
    </message>
    <message>
        <source>Move Here</source>
        <translation>Placer ici</translation>
    </message>
    <message>
        <source>Forbid Here</source>
        <translation>Interdire ici</translation>
    </message>
    <message>
        <source>Allow Here</source>
        <translation>Permettre ici</translation>
    </message>
    <message>
        <source>Run the selected operations on %1 (X)</source>
        <translation>Exécuter les opérations sélectionnées sur %1 (X)</translation>
    </message>
    <message>
        <source>Forbid or allow the selected jobs on %1 (X)</source>
        <translation>Interdire ou permettre les tâches sélectionnées sur %1 (X)</translation>
    </message>
    <message>
        <source>Add Job</source>
        <translation>Ajouter une tâche</translation>
    </message>
    <message>
        <source>Add Operation</source>
        <translation>Ajouter une opération</translation>
    </message>
    <message>
        <source>Change Processor</source>
        <translation>Changer de processeur</translation>
    </message>
    <message>
        <source>Forbid Processor</source>
        <translation>Interdire un processeur</translation>
    </message>
    <message>
        <source>Allow Processor</source>
        <translation>Permettre un processeur</translation>
    </message>
    <message>
        <source>Runs O&amp;n</source>
        <translation>S’&amp;exécute sur</translation>
    </message>
    <message>
        <source>May Run O&amp;n</source>
        <translation>Peut s’&amp;exécuter sur</translation>
    </message>
    <message>
        <source>Reorder Operations</source>
        <translation>Réordonner les opérations</translation>
    </message>
    <message>
        <source>Drag here to draw a task</source>
        <translation>Tirez ici pour dessiner une tâche</translation>
    </message>
</context>
<context>
    <name>rubato::ui::TimelineTool</name>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Change Release</source>
        <translation>Modifier l’arrivée</translation>
    </message>
    <message>
        <source>Change Deadline</source>
        <translation>Modifier l’échéance</translation>
    </message>
    <message>
        <source>Change Work</source>
        <translation>Modifier le travail</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>Arrivée %1</translation>
    </message>
    <message>
        <source>Deadline %1</source>
        <translation>Échéance %1</translation>
    </message>
    <message>
        <source>Work %1</source>
        <translation>Travail %1</translation>
    </message>
    <message>
        <source>Draw Job</source>
        <translation>Dessiner une tâche</translation>
    </message>
    <message>
        <source>Draw Window</source>
        <translation>Dessiner une fenêtre</translation>
    </message>
    <message>
        <source>Reorder Operations</source>
        <translation>Réordonner les opérations</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>Add Operation</source>
        <translation>Ajouter une opération</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Période %1</translation>
    </message>
    <message>
        <source>Change Period</source>
        <translation>Modifier la période</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Views</name>
    <message>
        <source>Instance</source>
        <translation>Instance</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Diagramme de Gantt</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Routes</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arrondi</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>The bound comes from a search.</source>
        <translation>La borne provient d’une recherche.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>This is no valid solution. Faults: %L1. The first: %2</source>
        <translation>Cette solution n’est pas valide. Erreurs&#xa0;: %L1. La première&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, from a solution file.</source>
        <translation>%1, d’un fichier de solution.</translation>
    </message>
    <message>
        <source>%1, method: %2.</source>
        <translation>%1, méthode&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Energy %1, which is optimal.</source>
        <translation>Énergie %1, ce qui est optimal.</translation>
    </message>
    <message>
        <source>Energy %1; no bound is proven.</source>
        <translation>Énergie %1&#xa0;; aucune borne n’est prouvée.</translation>
    </message>
    <message>
        <source>Energy %1; no solution costs less than %2. The proven gap is %3.</source>
        <translation>Énergie %1&#xa0;; aucune solution ne coûte moins de %2. L’écart prouvé est de %3.</translation>
    </message>
    <message>
        <source>Energy %1, which is optimal to within a millionth.</source>
        <translation>Énergie %1, optimale à un millionième près.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Exercise sheet</source>
        <translation>Fiche d’exercice</translation>
    </message>
    <message>
        <source>Solution sheet</source>
        <translation>Corrigé</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Waiting</name>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Wording</name>
    <message>
        <source>the brace at character %1 is not closed</source>
        <translation>l’accolade au caractère %1 n’est pas fermée</translation>
    </message>
</context>
<context>
    <name>rubato::ui::WorkArea</name>
    <message>
        <source>Enlarge the &amp;Charts</source>
        <translation>Agrandir les &amp;graphiques</translation>
    </message>
    <message>
        <source>Hide the drawing, or show it again</source>
        <translation>Masquer le dessin, ou le réafficher</translation>
    </message>
    <message>
        <source>Enlarge the &amp;Drawing</source>
        <translation>Agrandir le &amp;dessin</translation>
    </message>
    <message>
        <source>Hide the charts, or show them again</source>
        <translation>Masquer les graphiques, ou les réafficher</translation>
    </message>
    <message>
        <source>This result is out of date: it does not answer the instance and the options as they are now.</source>
        <translation>Ce résultat est périmé&#xa0;: il ne répond pas à l’instance et aux options actuelles.</translation>
    </message>
    <message>
        <source>Solving has not finished, so this is only the best result so far.</source>
        <translation>La résolution n’est pas finie&#xa0;: ce n’est que le meilleur résultat à ce stade.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::WorkChart</name>
    <message>
        <source>Work over time</source>
        <translation>Travail au fil du temps</translation>
    </message>
    <message>
        <source>Below, the work of all is spread over their windows and added up.</source>
        <translation>Dessous, le travail de toutes est réparti sur leurs fenêtres et cumulé.</translation>
    </message>
    <message>
        <source>Work per time</source>
        <translation>Travail par temps</translation>
    </message>
    <message>
        <source>Work marked by an arrowhead runs off the scale, up to %1.</source>
        <translation>Le travail signalé par une pointe de flèche dépasse l’échelle, jusqu’à %1.</translation>
    </message>
</context>
<context>
    <name>rubato::ui::Workspace</name>
    <message>
        <source>Change Solve Options</source>
        <translation>Modifier les options</translation>
    </message>
</context>
<context>
    <name>rubato::ui::web::WebReport</name>
    <message>
        <source>Steps and playback</source>
        <translation>Étapes et lecture</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>This method has no steps to tell here.</source>
        <translation>Cette méthode n’a pas d’étapes à montrer ici.</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation>Étape %1 sur %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Point at a chart or tap it to see its numbers. By keyboard, go to it with Tab and use the arrow keys.</source>
        <translation>Pointez ou touchez un graphique pour voir ses nombres. Au clavier, atteignez-le avec Tab, puis utilisez les flèches.</translation>
    </message>
    <message>
        <source>Download the instance</source>
        <translation>Télécharger l’instance</translation>
    </message>
    <message>
        <source>Made with Rubato, which opens the downloaded instance. It is plain JSON.</source>
        <translation>Réalisé avec Rubato, qui ouvre l’instance téléchargée. C’est du simple JSON.</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Graphique&#xa0;: %1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Tableau&#xa0;: %1</translation>
    </message>
    <message>
        <source>These are the first %L1 of %L2 rows.</source>
        <translation>Voici les %L1 premières lignes sur %L2.</translation>
    </message>
    <message>
        <source>The numbers as a table</source>
        <translation>Les nombres en tableau</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédente</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivante</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>These pictures need JavaScript.</source>
        <translation>Ces images demandent JavaScript.</translation>
    </message>
    <message>
        <source>Made with Rubato.</source>
        <translation>Réalisé avec Rubato.</translation>
    </message>
</context>
</TS>
