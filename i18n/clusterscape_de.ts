<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. Corrections are welcome. -->
<TS version="2.1" language="de">
  <context>
    <name>Clusterscape</name>
    <message>
      <source>2021 is the end of 2020. Later events are left out. If not set, it is the time of the last event.</source>
      <translation>2021 ist das Ende von 2020. Spätere Ereignisse werden weggelassen. Ohne Angabe gilt die Zeit des letzten Ereignisses.</translation>
    </message>
    <message>
      <source>A Python package could not be imported: {error}</source>
      <translation>Ein Python-Paket konnte nicht importiert werden: {error}</translation>
    </message>
    <message>
      <source>A bandwidth changes the method to PCMS: each feature moves onto the nearest ridge of that one kernel density, and only the certain lines are kept.</source>
      <translation>Eine Bandbreite wechselt zur Methode PCMS: Jedes Objekt wandert auf den nächsten Grat dieser einen Kerndichte, und nur die sicheren Linien bleiben.</translation>
    </message>
    <message>
      <source>A bandwidth of {value:g} is too small for data that span {extent:g}. Raise {name}.</source>
      <translation>Eine Bandbreite von {value:g} ist zu klein für Daten mit der Ausdehnung {extent:g}. Erhöhen Sie {name}.</translation>
    </message>
    <message>
      <source>A bound on the number of features in a cluster, or on the sum of a field.</source>
      <translation>Eine Grenze für die Zahl der Objekte in einem Cluster oder für die Summe eines Feldes.</translation>
    </message>
    <message>
      <source>A catalog cannot tell these. Check them against what is known of the region.</source>
      <translation>Ein Katalog sagt darüber nichts. Prüfen Sie sie an dem, was über die Region bekannt ist.</translation>
    </message>
    <message>
      <source>A change of sign would put these among the rest: {rows}.</source>
      <translation>Mit anderem Vorzeichen lägen diese bei den übrigen: {rows}.</translation>
    </message>
    <message>
      <source>A cluster with fewer from its completeness up gets NULL.</source>
      <translation>Ein Cluster mit weniger ab seiner Vollständigkeit erhält NULL.</translation>
    </message>
    <message>
      <source>A factor on its work. More finds better zones, or meets tighter bounds.</source>
      <translation>Ein Faktor auf ihre Arbeit. Mehr findet bessere Zonen oder hält engere Grenzen ein.</translation>
    </message>
    <message>
      <source>A few distant features lie outside this map.</source>
      <translation>Einige weit entfernte Objekte liegen außerhalb dieser Karte.</translation>
    </message>
    <message>
      <source>A few distant features that would be a cluster of their own get NULL instead.</source>
      <translation>Wenige ferne Objekte, die einen eigenen Cluster bilden würden, erhalten stattdessen NULL.</translation>
    </message>
    <message>
      <source>A file of earthquakes with times and magnitudes, such as CSV, FDSN text or QuakeML.</source>
      <translation>Eine Datei mit Erdbeben samt Zeiten und Magnituden, etwa CSV, FDSN-Text oder QuakeML.</translation>
    </message>
    <message>
      <source>A line from each linked event to its parent.</source>
      <translation>Eine Linie von jedem verbundenen Ereignis zu seinem Elternereignis.</translation>
    </message>
    <message>
      <source>A line layer, in any CRS.</source>
      <translation>Ein Linienlayer in beliebigem KBS.</translation>
    </message>
    <message>
      <source>A number of clusters is only chosen if each has at least so many features. Empty passes over a number that gives three or more very small clusters.</source>
      <translation>Eine Anzahl von Clustern wird nur gewählt, wenn jeder mindestens so viele Objekte hat. Ohne Angabe wird eine Anzahl übergangen, die drei oder mehr sehr kleine Cluster ergibt.</translation>
    </message>
    <message>
      <source>A point at each mainshock or single event, with the figures of its sequence.</source>
      <translation>Ein Punkt an jedem Haupt- oder Einzelbeben, mit den Kennzahlen seiner Sequenz.</translation>
    </message>
    <message>
      <source>A point for each cluster, with its statistics.</source>
      <translation>Ein Punkt je Cluster mit seiner Statistik.</translation>
    </message>
    <message>
      <source>A polygon for each part, with the fields of its feature and its area.</source>
      <translation>Ein Polygon je Teilfläche, mit den Feldern seines Objekts und seiner Fläche.</translation>
    </message>
    <message>
      <source>A radius of {radius:g} needs more than the limit of {most} centers. Raise {max_radius}.</source>
      <translation>Ein Radius von {radius:g} braucht mehr als die erlaubten {most} Zentren. Erhöhen Sie {max_radius}.</translation>
    </message>
    <message>
      <source>A share of the objective of one cluster, such as 0.005. With 0 there is no early stop.</source>
      <translation>Ein Anteil der Zielfunktion eines einzigen Clusters, etwa 0.005. Bei 0 wird nicht vorzeitig angehalten.</translation>
    </message>
    <message>
      <source>A source model needs longitudes and latitudes, but {layer} has no CRS of the Earth. Assign one (for a table, set TABLE_CRS), or skip SOURCE_MODEL.</source>
      <translation>Ein Quellenmodell braucht Längen- und Breitengrade, aber {layer} hat kein KBS der Erde. Weisen Sie eines zu (für eine Tabelle setzen Sie TABLE_CRS), oder lassen Sie SOURCE_MODEL aus.</translation>
    </message>
    <message>
      <source>A table of the years from which each zone's magnitudes are complete.</source>
      <translation>Eine Tabelle der Jahre, ab denen die Magnituden jeder Zone vollständig sind.</translation>
    </message>
    <message>
      <source>A table with the objective and the indexes for each number of clusters.</source>
      <translation>Eine Tabelle mit Zielfunktion und Gütemaßen für jede Anzahl von Clustern.</translation>
    </message>
    <message>
      <source>A table with the score of each number of clusters tried; higher is better.</source>
      <translation>Eine Tabelle mit der Bewertung jeder geprüften Anzahl von Clustern; höher ist besser.</translation>
    </message>
    <message>
      <source>A zone with fewer in its complete periods borrows from the region.</source>
      <translation>Eine Zone mit weniger in ihren vollständigen Zeiträumen übernimmt Werte der Region.</translation>
    </message>
    <message>
      <source>AIC charges less for a cluster than BIC, and so finds more.</source>
      <translation>AIC bestraft einen Cluster weniger als BIC und findet daher mehr.</translation>
    </message>
    <message>
      <source>About 30 give each line a support and an uncertainty.</source>
      <translation>Etwa 30 geben jeder Linie einen Stützwert und eine Unsicherheit.</translation>
    </message>
    <message>
      <source>Across the strike, in {unit}</source>
      <translation>Quer zum Streichen, in {unit}</translation>
    </message>
    <message>
      <source>Activity over time</source>
      <translation>Aktivität im Zeitverlauf</translation>
    </message>
    <message>
      <source>Adaptive bandwidth</source>
      <translation>Adaptive Bandbreite</translation>
    </message>
    <message>
      <source>Addresses</source>
      <translation>Adressen</translation>
    </message>
    <message>
      <source>Addresses to territories</source>
      <translation>Von Adressen zu Gebieten</translation>
    </message>
    <message>
      <source>Aftershock</source>
      <translation>Nachbeben</translation>
    </message>
    <message>
      <source>Algorithm</source>
      <translation>Algorithmus</translation>
    </message>
    <message>
      <source>All but the local one suit ridges that run in one direction.</source>
      <translation>Alle außer der lokalen eignen sich für Grate, die in einer Richtung verlaufen.</translation>
    </message>
    <message>
      <source>All candidates together have only {found:.1%} of the weight within reach. Lower {share}, raise {radius}, or add to {candidates}.</source>
      <translation>Alle möglichen Standorte zusammen erreichen nur {found:.1%} des Gewichts. Senken Sie {share}, erhöhen Sie {radius}, oder ergänzen Sie {candidates}.</translation>
    </message>
    <message>
      <source>All events</source>
      <translation>Alle Ereignisse</translation>
    </message>
    <message>
      <source>All rows and fields</source>
      <translation>Alle Zeilen und Felder</translation>
    </message>
    <message>
      <source>All times in {fields} are at midnight, and {clock} is not used. If it has the time of day, write it as hh:mm:ss or choose it as TIME_FIELD.</source>
      <translation>Alle Zeiten in {fields} liegen auf Mitternacht, und {clock} wird nicht verwendet. Steht dort die Uhrzeit, schreiben Sie sie als hh:mm:ss oder wählen Sie die Spalte als TIME_FIELD.</translation>
    </message>
    <message>
      <source>All times in {fields} are {value}. Check TIME_FIELD.</source>
      <translation>Alle Zeiten in {fields} sind {value}. Prüfen Sie TIME_FIELD.</translation>
    </message>
    <message>
      <source>All times in {fields} fall in 1970, as happens when a number is no Unix time. Check them and TIME_FIELD.</source>
      <translation>Alle Zeiten in {fields} fallen ins Jahr 1970, wie es geschieht, wenn eine Zahl keine Unixzeit ist. Prüfen Sie sie und TIME_FIELD.</translation>
    </message>
    <message>
      <source>All together</source>
      <translation>Alle zusammen</translation>
    </message>
    <message>
      <source>All {count} features are noise, with the value {value}.</source>
      <translation>Alle {count} Objekte sind Rauschen, mit dem Wert {value}.</translation>
    </message>
    <message>
      <source>All {count} points are farther than {limit:g} from the network; the nearest is {gap:g} away. Raise {name}.</source>
      <translation>Alle {count} Punkte sind weiter als {limit:g} vom Netz entfernt; der nächste liegt {gap:g} entfernt. Erhöhen Sie {name}.</translation>
    </message>
    <message>
      <source>All {count} values of {name} are 0. At least one must be positive.</source>
      <translation>Alle {count} Werte von {name} sind 0. Mindestens einer muss positiv sein.</translation>
    </message>
    <message>
      <source>Allow for even scatter</source>
      <translation>Gleichmäßige Streuung zulassen</translation>
    </message>
    <message>
      <source>Also balance these fields</source>
      <translation>Auch diese Felder ausgleichen</translation>
    </message>
    <message>
      <source>Amounts</source>
      <translation>Mengen</translation>
    </message>
    <message>
      <source>An M-circle needs three points that are not on one line, and the {count} given do not include three such.</source>
      <translation>Ein M-Kreis braucht drei Punkte, die nicht auf einer Geraden liegen, und unter den {count} gegebenen gibt es keine solchen.</translation>
    </message>
    <message>
      <source>An amount such as assets or sales, whose concentration (CR and HHI) is measured.</source>
      <translation>Eine Größe wie Vermögen oder Umsatz, deren Konzentration (CR und HHI) gemessen wird.</translation>
    </message>
    <message>
      <source>An earlier run ended while it put its files in place. What they replaced is in {folder}.</source>
      <translation>Ein früherer Lauf endete, während er seine Dateien an ihren Platz brachte. Was sie ersetzt haben, liegt in {folder}.</translation>
    </message>
    <message>
      <source>An earlier run ended while numba was loading, so the NumPy engine runs. Delete {marker} to try numba again.</source>
      <translation>Ein früherer Lauf endete beim Laden von numba, daher läuft die NumPy-Engine. Löschen Sie {marker}, um numba erneut zu versuchen.</translation>
    </message>
    <message>
      <source>An edge</source>
      <translation>Eine Kante</translation>
    </message>
    <message>
      <source>An edge or a corner</source>
      <translation>Eine Kante oder eine Ecke</translation>
    </message>
    <message>
      <source>An equal or exact sum counts as met within this share of it.</source>
      <translation>Eine gleiche oder genaue Summe gilt innerhalb dieses Anteils als erreicht.</translation>
    </message>
    <message>
      <source>And other events whose type is known to be no earthquake.</source>
      <translation>Und andere Ereignisse, deren Art bekanntlich kein Erdbeben ist.</translation>
    </message>
    <message>
      <source>Any value locks a feature, but for NULL, 0, false and no.</source>
      <translation>Jeder Wert sperrt ein Objekt, außer NULL, 0, false und no.</translation>
    </message>
    <message>
      <source>Any vector layer, an earthquake catalog, or a table (CSV, xlsx) with coordinate columns. A line or a polygon counts as its centroid.</source>
      <translation>Ein beliebiger Vektorlayer, ein Erdbebenkatalog oder eine Tabelle (CSV, xlsx) mit Koordinatenspalten. Eine Linie oder ein Polygon zählt als sein Schwerpunkt.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>Area of a part (square meters)</source>
      <translation>Größe einer Teilfläche (Quadratmeter)</translation>
    </message>
    <message>
      <source>Area of the zone</source>
      <translation>Fläche der Zone</translation>
    </message>
    <message>
      <source>Area sources in the source model: {count}.</source>
      <translation>Flächenquellen im Quellenmodell: {count}.</translation>
    </message>
    <message>
      <source>Around each facility, the circle that reaches its farthest feature.</source>
      <translation>Um jeden Standort der Kreis, der sein entferntestes Objekt erreicht.</translation>
    </message>
    <message>
      <source>As heights, the Z values would put the events {low:.4g} to {high:.4g} m above the sea. They are read as depths of up to {deepest:.4g} km. If that is wrong, set Z_UNIT.</source>
      <translation>Als Höhen würden die Z-Werte die Ereignisse {low:.4g} bis {high:.4g} m über das Meer setzen. Sie werden als Tiefen bis {deepest:.4g} km gelesen. Ist das falsch, setzen Sie Z_UNIT.</translation>
    </message>
    <message>
      <source>As log₁₀ η, such as -5. If not set, it lies between the two modes.</source>
      <translation>Als log₁₀ η, etwa -5. Ohne Angabe liegt sie zwischen den beiden Modi.</translation>
    </message>
    <message>
      <source>As many zones were made again without the held-out events, and then scored on them. A gain of 1 bit means that such an event was twice as likely as under an even rate. A smoothed map has no borders to keep, so zones seldom beat it.</source>
      <translation>Ebenso viele Zonen wurden ohne die zurückgehaltenen Ereignisse neu gebildet und dann an ihnen bewertet. Ein Gewinn von 1 Bit heißt, dass ein solches Ereignis doppelt so wahrscheinlich war wie bei gleichmäßiger Rate. Eine geglättete Karte muss keine Grenzen einhalten, daher übertreffen Zonen sie selten.</translation>
    </message>
    <message>
      <source>As your ground-motion logic tree names it, such as Stable Shallow Crust.</source>
      <translation>Wie Ihr logischer Baum der Bodenbewegung sie nennt, etwa Stable Shallow Crust.</translation>
    </message>
    <message>
      <source>Aspect ratio of the ruptures</source>
      <translation>Seitenverhältnis der Brüche</translation>
    </message>
    <message>
      <source>Assumptions of the source model</source>
      <translation>Annahmen des Quellenmodells</translation>
    </message>
    <message>
      <source>At least {share} of the counted events look like aftershocks. For a hazard study, first run Earthquake sequences (clusterscape:sequences), and use its declustered catalog.</source>
      <translation>Mindestens {share} der gezählten Ereignisse sehen wie Nachbeben aus. Führen Sie für eine Gefährdungsstudie zuerst Erdbebensequenzen (clusterscape:sequences) aus, und verwenden Sie den bereinigten Katalog.</translation>
    </message>
    <message>
      <source>Attribute</source>
      <translation>Attribut</translation>
    </message>
    <message>
      <source>Attributes to cluster on</source>
      <translation>Attribute für die Clusterbildung</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Automatic lies between Silverman's rule, which blurs, and the likelihood, which frays.</source>
      <translation>Automatisch liegt zwischen Silvermans Regel, die verwischt, und der Likelihood, die zerfasert.</translation>
    </message>
    <message>
      <source>Averaged</source>
      <translation>Gemittelt</translation>
    </message>
    <message>
      <source>Azimuth of the long axis</source>
      <translation>Azimut der langen Achse</translation>
    </message>
    <message>
      <source>Backward direction</source>
      <translation>Rückwärtsrichtung</translation>
    </message>
    <message>
      <source>Balance the sum of this field</source>
      <translation>Summe dieses Felds ausgleichen</translation>
    </message>
    <message>
      <source>Bandwidth</source>
      <translation>Bandbreite</translation>
    </message>
    <message>
      <source>Bandwidth from north to south</source>
      <translation>Bandbreite von Nord nach Süd</translation>
    </message>
    <message>
      <source>Bandwidth in days</source>
      <translation>Bandbreite in Tagen</translation>
    </message>
    <message>
      <source>Bandwidth in depth</source>
      <translation>Bandbreite in der Tiefe</translation>
    </message>
    <message>
      <source>Bandwidth in meters (empty = choose)</source>
      <translation>Bandbreite in Metern (leer = wählen)</translation>
    </message>
    <message>
      <source>Bandwidth in meters (empty = search every scale)</source>
      <translation>Bandbreite in Metern (leer = alle Maßstäbe durchsuchen)</translation>
    </message>
    <message>
      <source>Bandwidth of the density, not of the lines</source>
      <translation>Bandbreite der Dichte, nicht der Linien</translation>
    </message>
    <message>
      <source>Bandwidth of the density; with groups, their mean</source>
      <translation>Bandbreite der Dichte; bei Gruppen ihr Mittel</translation>
    </message>
    <message>
      <source>Barriers</source>
      <translation>Barrieren</translation>
    </message>
    <message>
      <source>Barriers or locks leave no way to make so many zones that take in these units: {units}.</source>
      <translation>Barrieren oder Sperren lassen nicht zu, so viele Zonen zu bilden, die diese Einheiten aufnehmen: {units}.</translation>
    </message>
    <message>
      <source>Below 1, the features that are hardest to reach are left out, as NULL.</source>
      <translation>Unter 1 bleiben die am schwersten erreichbaren Objekte als NULL außen vor.</translation>
    </message>
    <message>
      <source>Blurring passes</source>
      <translation>Glättungsdurchläufe</translation>
    </message>
    <message>
      <source>Bootstrap resamples (0 = none)</source>
      <translation>Bootstrap-Stichproben (0 = keine)</translation>
    </message>
    <message>
      <source>Both directions</source>
      <translation>Beide Richtungen</translation>
    </message>
    <message>
      <source>Boundary of the region</source>
      <translation>Grenze der Region</translation>
    </message>
    <message>
      <source>Boundary of the territories</source>
      <translation>Außengrenze der Gebiete</translation>
    </message>
    <message>
      <source>Burn diagram: time of year and magnitude</source>
      <translation>Burn-Diagramm: Jahreszeit und Magnitude</translation>
    </message>
    <message>
      <source>Burn diagram: time of year and weight</source>
      <translation>Burn-Diagramm: Jahreszeit und Gewicht</translation>
    </message>
    <message>
      <source>By default the indexes are scaled from 0 to 1 and averaged.</source>
      <translation>Standardmäßig werden die Gütemaße auf 0 bis 1 skaliert und gemittelt.</translation>
    </message>
    <message>
      <source>By its title, {field} counts toward the south or west.</source>
      <translation>Dem Titel nach zählt {field} nach Süden oder Westen.</translation>
    </message>
    <message>
      <source>CLUSTERS is not used beside fixed centers. To keep these {count} and add others, set NEW_CENTERS.</source>
      <translation>CLUSTERS wird neben festen Zentren nicht verwendet. Um diese {count} zu behalten und weitere hinzuzufügen, setzen Sie NEW_CENTERS.</translation>
    </message>
    <message>
      <source>CR is the share of this many largest values in the total.</source>
      <translation>CR ist der Anteil so vieler größter Werte an der Summe.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KBS</translation>
    </message>
    <message>
      <source>CRS of the coordinate columns</source>
      <translation>KBS der Koordinatenspalten</translation>
    </message>
    <message>
      <source>Came to rest</source>
      <translation>Zur Ruhe gekommen</translation>
    </message>
    <message>
      <source>Canceled. Every destination is as it was.</source>
      <translation>Abgebrochen. Jedes Ziel ist unverändert.</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Mögliche Standorte</translation>
    </message>
    <message>
      <source>Capacity of each fixed center</source>
      <translation>Kapazität jedes festen Zentrums</translation>
    </message>
    <message>
      <source>Catalog</source>
      <translation>Katalog</translation>
    </message>
    <message>
      <source>Catalog file</source>
      <translation>Katalogdatei</translation>
    </message>
    <message>
      <source>Catalog to b-values</source>
      <translation>Vom Katalog zu b-Werten</translation>
    </message>
    <message>
      <source>Catalog to source model</source>
      <translation>Vom Katalog zum Quellenmodell</translation>
    </message>
    <message>
      <source>Catalog to zones to faults</source>
      <translation>Vom Katalog über Zonen zu Störungen</translation>
    </message>
    <message>
      <source>Center</source>
      <translation>Zentrum</translation>
    </message>
    <message>
      <source>Certain</source>
      <translation>Sicher</translation>
    </message>
    <message>
      <source>Check installation</source>
      <translation>Installation prüfen</translation>
    </message>
    <message>
      <source>Choice of the bandwidth</source>
      <translation>Wahl der Bandbreite</translation>
    </message>
    <message>
      <source>Choose a bandwidth for each axis</source>
      <translation>Für jede Achse eine Bandbreite wählen</translation>
    </message>
    <message>
      <source>Choose another for CLUSTER_FIELD.</source>
      <translation>Wählen Sie für CLUSTER_FIELD ein anderes.</translation>
    </message>
    <message>
      <source>Chooses centers among the features or candidate sites, and groups the features by the shortest way along roads.</source>
      <translation>Wählt Zentren unter den Objekten oder möglichen Standorten und gruppiert die Objekte nach dem kürzesten Straßenweg.</translation>
    </message>
    <message>
      <source>Circles</source>
      <translation>Kreise</translation>
    </message>
    <message>
      <source>Close QGIS, and run this in a terminal: {command}</source>
      <translation>Schließen Sie QGIS und führen Sie dies in einem Terminal aus: {command}</translation>
    </message>
    <message>
      <source>Close QGIS, and run this in the OSGeo4W Shell: {command}</source>
      <translation>Schließen Sie QGIS und führen Sie dies in der OSGeo4W Shell aus: {command}</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <source>Cluster centers</source>
      <translation>Clusterzentren</translation>
    </message>
    <message>
      <source>Cluster field</source>
      <translation>Clusterfeld</translation>
    </message>
    <message>
      <source>Cluster field name</source>
      <translation>Name des Clusterfelds</translation>
    </message>
    <message>
      <source>Cluster in 3D, with this field as the third coordinate.</source>
      <translation>Bildet Cluster in 3D, mit diesem Feld als dritter Koordinate.</translation>
    </message>
    <message>
      <source>Cluster size field name</source>
      <translation>Name des Felds für die Clustergröße</translation>
    </message>
    <message>
      <source>Cluster statistics</source>
      <translation>Clusterstatistik</translation>
    </message>
    <message>
      <source>Clusters</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <source>Clusters on a road network</source>
      <translation>Cluster im Straßennetz</translation>
    </message>
    <message>
      <source>Clusters with very few places, which may be chance: {count} of {best}. A larger MIN_SIZE avoids them.</source>
      <translation>Cluster mit sehr wenigen Orten, die Zufall sein können: {count} von {best}. Ein größeres MIN_SIZE vermeidet sie.</translation>
    </message>
    <message>
      <source>Colorado areas</source>
      <translation>Gebiete von Colorado</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Befehl</translation>
    </message>
    <message>
      <source>Compactness, 1 for a circle</source>
      <translation>Kompaktheit, 1 beim Kreis</translation>
    </message>
    <message>
      <source>Compare the sum of this field</source>
      <translation>Summe dieses Felds vergleichen</translation>
    </message>
    <message>
      <source>Complete from here up</source>
      <translation>Ab hier vollständig</translation>
    </message>
    <message>
      <source>Complete from magnitude</source>
      <translation>Vollständig ab Magnitude</translation>
    </message>
    <message>
      <source>Complete periods</source>
      <translation>Vollständige Zeiträume</translation>
    </message>
    <message>
      <source>Complete since the year</source>
      <translation>Vollständig seit dem Jahr</translation>
    </message>
    <message>
      <source>Completeness table (empty = find it)</source>
      <translation>Vollständigkeitstabelle (leer = ermitteln)</translation>
    </message>
    <message>
      <source>Concentration ratio</source>
      <translation>Konzentrationsrate</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Konvergenz</translation>
    </message>
    <message>
      <source>Coordinates come from the column {field}, in {crs}.</source>
      <translation>Die Koordinaten stammen aus der Spalte {field}, in {crs}.</translation>
    </message>
    <message>
      <source>Coordinates come from the columns {x} and {y}, in {crs}.</source>
      <translation>Die Koordinaten stammen aus den Spalten {x} und {y}, in {crs}.</translation>
    </message>
    <message>
      <source>Counted, with one standard error</source>
      <translation>Gezählt, mit einem Standardfehler</translation>
    </message>
    <message>
      <source>Covariance of PCMS</source>
      <translation>Kovarianz von PCMS</translation>
    </message>
    <message>
      <source>Cover all, or a share</source>
      <translation>Alles oder einen Anteil abdecken</translation>
    </message>
    <message>
      <source>Covering that share needs more than the limit of {most} centers. Lower {share}, or raise {radius}.</source>
      <translation>Dieser Anteil braucht mehr als die erlaubten {most} Zentren. Senken Sie {share}, oder erhöhen Sie {radius}.</translation>
    </message>
    <message>
      <source>Criterion</source>
      <translation>Kriterium</translation>
    </message>
    <message>
      <source>Cross-sections</source>
      <translation>Querschnitte</translation>
    </message>
    <message>
      <source>Cut edges</source>
      <translation>Geschnittene Kanten</translation>
    </message>
    <message>
      <source>Cuts each polygon into compact parts of equal area, such as fields, search sectors or sampling strata.</source>
      <translation>Zerlegt jedes Polygon in kompakte, gleich große Teilflächen, etwa Äcker, Suchsektoren oder Schichten einer Stichprobe.</translation>
    </message>
    <message>
      <source>DIRECT searches the whole extent; global k-means tries the data points.</source>
      <translation>DIRECT durchsucht die ganze Ausdehnung; globales K-Means probiert die Datenpunkte.</translation>
    </message>
    <message>
      <source>Data that span more than about 2,500 km need the same bandwidth east and north.</source>
      <translation>Daten, die sich über mehr als etwa 2500 km erstrecken, brauchen nach Osten und Norden dieselbe Bandbreite.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Dates, or years. The report then shows each cluster's activity and the Burn diagram.</source>
      <translation>Datumsangaben oder Jahre. Der Bericht zeigt dann die Aktivität jedes Clusters und das Burn-Diagramm.</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Tag zuerst</translation>
    </message>
    <message>
      <source>Decimal logarithm of the Bayes factor over the runner-up</source>
      <translation>Zehnerlogarithmus des Bayes-Faktors gegenüber dem Zweitbesten</translation>
    </message>
    <message>
      <source>Declustered catalog</source>
      <translation>Bereinigter Katalog</translation>
    </message>
    <message>
      <source>Decreasing bandwidth</source>
      <translation>Abnehmende Bandbreite</translation>
    </message>
    <message>
      <source>Default direction</source>
      <translation>Standardrichtung</translation>
    </message>
    <message>
      <source>Default speed in km/h</source>
      <translation>Standardgeschwindigkeit in km/h</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <source>Density per km² or km³</source>
      <translation>Dichte je km² oder km³</translation>
    </message>
    <message>
      <source>Density ridges (fault traces)</source>
      <translation>Dichtegrate (Störungsspuren)</translation>
    </message>
    <message>
      <source>Depots</source>
      <translation>Depots</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Tiefe</translation>
    </message>
    <message>
      <source>Depth field</source>
      <translation>Tiefenfeld</translation>
    </message>
    <message>
      <source>Depth in {unit}</source>
      <translation>Tiefe in {unit}</translation>
    </message>
    <message>
      <source>Depths come from the column {field}.</source>
      <translation>Die Tiefen kommen aus der Spalte {field}.</translation>
    </message>
    <message>
      <source>Depths from</source>
      <translation>Tiefen aus</translation>
    </message>
    <message>
      <source>Describe clusters</source>
      <translation>Cluster beschreiben</translation>
    </message>
    <message>
      <source>Describes the clusters in any layer with a cluster field, such as the result of DBSCAN.</source>
      <translation>Beschreibt die Cluster eines beliebigen Layers mit Clusterfeld, etwa das Ergebnis von DBSCAN.</translation>
    </message>
    <message>
      <source>Deviation from the mean</source>
      <translation>Abweichung vom Mittel</translation>
    </message>
    <message>
      <source>Deviation of {field}</source>
      <translation>Abweichung von {field}</translation>
    </message>
    <message>
      <source>Dip</source>
      <translation>Einfallen</translation>
    </message>
    <message>
      <source>Dip direction</source>
      <translation>Einfallrichtung</translation>
    </message>
    <message>
      <source>Dip is settled</source>
      <translation>Einfallen gesichert</translation>
    </message>
    <message>
      <source>Dip of the ruptures, in degrees</source>
      <translation>Fallen der Brüche, in Grad</translation>
    </message>
    <message>
      <source>Direction field</source>
      <translation>Richtungsfeld</translation>
    </message>
    <message>
      <source>Direction of travel</source>
      <translation>Fahrtrichtung</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distanzmaß</translation>
    </message>
    <message>
      <source>Distance to the center</source>
      <translation>Entfernung zum Zentrum</translation>
    </message>
    <message>
      <source>Distance to the place</source>
      <translation>Entfernung zum Ort</translation>
    </message>
    <message>
      <source>Distance to the ridge</source>
      <translation>Entfernung zum Grat</translation>
    </message>
    <message>
      <source>Distance to the road</source>
      <translation>Entfernung zur Straße</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>Entfernungen</translation>
    </message>
    <message>
      <source>Distances are along the roads of {layer}.</source>
      <translation>Die Entfernungen folgen den Straßen von {layer}.</translation>
    </message>
    <message>
      <source>Distortion</source>
      <translation>Verzerrung</translation>
    </message>
    <message>
      <source>Distortion: the mean squared distance to the center</source>
      <translation>Verzerrung: der mittlere quadrierte Abstand zum Zentrum</translation>
    </message>
    <message>
      <source>Divide polygons</source>
      <translation>Polygone aufteilen</translation>
    </message>
    <message>
      <source>Divides a region into zones of an even rate of earthquakes, for a hazard model.</source>
      <translation>Teilt eine Region in Zonen gleichmäßiger Erdbebenrate, für ein Gefährdungsmodell.</translation>
    </message>
    <message>
      <source>Divides an earthquake catalog into source zones, each with a direction of its own, and traces the faults in each zone with a bandwidth chosen for that zone.</source>
      <translation>Teilt einen Erdbebenkatalog in Herdzonen mit je eigener Richtung und zeichnet die Störungen jeder Zone mit einer für sie gewählten Bandbreite nach.</translation>
    </message>
    <message>
      <source>Divides features into a given number of clusters around their weighted means.</source>
      <translation>Teilt Objekte in eine gegebene Anzahl von Clustern um ihre gewichteten Mittelwerte.</translation>
    </message>
    <message>
      <source>Divides features into compact clusters of equal size, or of sizes within bounds.</source>
      <translation>Teilt Objekte in kompakte Cluster gleicher Größe oder mit Größen innerhalb von Grenzen.</translation>
    </message>
    <message>
      <source>Doubt about the dip</source>
      <translation>Zweifel am Einfallen</translation>
    </message>
    <message>
      <source>Duration in days</source>
      <translation>Dauer in Tagen</translation>
    </message>
    <message>
      <source>Each center gets the name of the nearest of these, and its distance.</source>
      <translation>Jedes Zentrum erhält den Namen des nächsten dieser Orte und dessen Entfernung.</translation>
    </message>
    <message>
      <source>Each cluster then gets its completeness, its b-value and its yearly rate.</source>
      <translation>Jeder Cluster erhält dann seine Vollständigkeit, seinen b-Wert und seine jährliche Rate.</translation>
    </message>
    <message>
      <source>Each color is one cluster</source>
      <translation>Jede Farbe ist ein Cluster</translation>
    </message>
    <message>
      <source>Each feature gets its likeliest cluster and the probability of that. Features of the background get no cluster.</source>
      <translation>Jedes Objekt erhält seinen wahrscheinlichsten Cluster und dessen Wahrscheinlichkeit. Objekte des Hintergrunds erhalten keinen Cluster.</translation>
    </message>
    <message>
      <source>Each is standardized, so that it counts as much as one axis of the position.</source>
      <translation>Jedes wird standardisiert, sodass es so viel zählt wie eine Achse der Position.</translation>
    </message>
    <message>
      <source>Each line of {layer} counts as one point, its centroid. To follow the lines themselves, such as GPS tracks, turn on USE_VERTICES.</source>
      <translation>Jede Linie von {layer} zählt als ein Punkt, ihr Schwerpunkt. Um den Linien selbst zu folgen, etwa GPS-Tracks, schalten Sie USE_VERTICES ein.</translation>
    </message>
    <message>
      <source>Each looks along the strike, through the middle of a surface, which dips to the right. Its own events are in color, and all others in light gray.</source>
      <translation>Jeder blickt entlang des Streichens durch die Mitte einer Fläche, die nach rechts einfällt. Ihre eigenen Ereignisse sind farbig, alle anderen hellgrau.</translation>
    </message>
    <message>
      <source>Each of the {count} events needs a finite year and a magnitude.</source>
      <translation>Jedes der {count} Ereignisse braucht ein endliches Jahr und eine Magnitude.</translation>
    </message>
    <message>
      <source>Each polygon is cut into this many.</source>
      <translation>Jedes Polygon wird in so viele zerlegt.</translation>
    </message>
    <message>
      <source>Each polygon is divided on its own. To divide several as one, dissolve them.</source>
      <translation>Jedes Polygon wird für sich aufgeteilt. Um mehrere als eines aufzuteilen, lösen Sie sie auf.</translation>
    </message>
    <message>
      <source>Each row of a completeness table needs a year and a magnitude.</source>
      <translation>Jede Zeile einer Vollständigkeitstabelle braucht ein Jahr und eine Magnitude.</translation>
    </message>
    <message>
      <source>Each surface as triangles, with strike, dip, their errors and DIP_OK.</source>
      <translation>Jede Fläche als Dreiecke, mit Streichen, Einfallen, deren Fehlern und DIP_OK.</translation>
    </message>
    <message>
      <source>Each third of the events was held out in turn. The red line marks the fewest zones that are about as good as the best. The last third helped in that choice, so the gain above is a little flattering.</source>
      <translation>Jedes Drittel der Ereignisse wurde einmal zurückgehalten. Die rote Linie markiert die wenigsten Zonen, die etwa so gut sind wie die besten. Das letzte Drittel half bei dieser Wahl, daher ist der Gewinn oben etwas geschönt.</translation>
    </message>
    <message>
      <source>Each vertex of a line, a GPS track or a polygon counts as a feature, so that several walks give their mean path. Without it, each counts as its centroid.</source>
      <translation>Jeder Stützpunkt einer Linie, eines GPS-Tracks oder eines Polygons zählt als Objekt, sodass mehrere Begehungen ihren mittleren Weg ergeben. Ohne diese Option zählt jede Geometrie als ihr Schwerpunkt.</translation>
    </message>
    <message>
      <source>Each zone with its completeness, b-value, a-value and yearly rate.</source>
      <translation>Jede Zone mit ihrer Vollständigkeit, ihrem b-Wert, a-Wert und ihrer jährlichen Rate.</translation>
    </message>
    <message>
      <source>Earthquake catalog</source>
      <translation>Erdbebenkatalog</translation>
    </message>
    <message>
      <source>Earthquake catalogs</source>
      <translation>Erdbebenkataloge</translation>
    </message>
    <message>
      <source>Earthquake sequences (declustering)</source>
      <translation>Erdbebensequenzen (Declustering)</translation>
    </message>
    <message>
      <source>Effort of the search</source>
      <translation>Aufwand der Suche</translation>
    </message>
    <message>
      <source>Encoding of a text table</source>
      <translation>Kodierung einer Texttabelle</translation>
    </message>
    <message>
      <source>End of the catalog, as a year</source>
      <translation>Ende des Katalogs, als Jahr</translation>
    </message>
    <message>
      <source>Engine (auto takes numba for large jobs, if it is installed)</source>
      <translation>Engine (auto nimmt numba für große Aufgaben, falls installiert)</translation>
    </message>
    <message>
      <source>Engine: {name}</source>
      <translation>Engine: {name}</translation>
    </message>
    <message>
      <source>Equal-size clusters (territories)</source>
      <translation>Gleich große Cluster (Gebiete)</translation>
    </message>
    <message>
      <source>Error of the b-value</source>
      <translation>Fehler des b-Werts</translation>
    </message>
    <message>
      <source>Error of the dip</source>
      <translation>Fehler des Einfallens</translation>
    </message>
    <message>
      <source>Error of the strike</source>
      <translation>Fehler des Streichens</translation>
    </message>
    <message>
      <source>Error of the yearly number</source>
      <translation>Fehler der jährlichen Anzahl</translation>
    </message>
    <message>
      <source>Euclidean</source>
      <translation>Euklidisch</translation>
    </message>
    <message>
      <source>Euclidean gives round clusters. Mahalanobis stretches all of them along the trend of the data. Per cluster, each has its own direction.</source>
      <translation>Euklidisch ergibt runde Cluster. Mahalanobis streckt alle entlang des Trends der Daten. Je Cluster hat jeder seine eigene Richtung.</translation>
    </message>
    <message>
      <source>Even the farther mode is nearer than the usual threshold of -5. The catalog may be one swarm or sequence, which is then cut into bursts.</source>
      <translation>Selbst der fernere Modus liegt näher als die übliche Schwelle von -5. Der Katalog ist vielleicht ein einziger Schwarm oder eine Sequenz, die dann in Schübe zerlegt wird.</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>Ereignisse</translation>
    </message>
    <message>
      <source>Events a year from magnitude 5 up</source>
      <translation>Ereignisse je Jahr ab Magnitude 5</translation>
    </message>
    <message>
      <source>Events a year from the completeness up</source>
      <translation>Ereignisse je Jahr ab der Vollständigkeit</translation>
    </message>
    <message>
      <source>Events a year from there up</source>
      <translation>Ereignisse je Jahr ab dort</translation>
    </message>
    <message>
      <source>Events below magnitude {least}, where these windows are not defined: {count}. They get the window of that magnitude, which may be too wide. For such small events, choose nearest neighbors as METHOD.</source>
      <translation>Ereignisse unter der Magnitude {least}, für die diese Fenster nicht definiert sind: {count}. Sie erhalten das Fenster dieser Magnitude, das zu weit sein kann. Wählen Sie für so kleine Ereignisse nächste Nachbarn als METHOD.</translation>
    </message>
    <message>
      <source>Events by zone</source>
      <translation>Ereignisse nach Zone</translation>
    </message>
    <message>
      <source>Events from the completeness up</source>
      <translation>Ereignisse ab der Vollständigkeit</translation>
    </message>
    <message>
      <source>Events from there up</source>
      <translation>Ereignisse ab dort</translation>
    </message>
    <message>
      <source>Events over time</source>
      <translation>Ereignisse über die Zeit</translation>
    </message>
    <message>
      <source>Events read from {layer}: {count}.</source>
      <translation>Aus {layer} gelesene Ereignisse: {count}.</translation>
    </message>
    <message>
      <source>Events that {file} marks as rejected or not existing are left out: {count}.</source>
      <translation>Ereignisse, die {file} als verworfen oder nicht existent kennzeichnet, werden ausgelassen: {count}.</translation>
    </message>
    <message>
      <source>Every feature is within {radius} of one. No placement of as many can be below {bound}.</source>
      <translation>Jedes Objekt liegt höchstens {radius} von einem entfernt. Keine Anordnung ebenso vieler kann unter {bound} kommen.</translation>
    </message>
    <message>
      <source>Every number of clusters gives some that are too small, so the least is taken: {count}. Lower MIN_SIZE, or set LEAVE_OUT_STRAYS.</source>
      <translation>Jede Anzahl von Clustern ergibt einige, die zu klein sind; daher wird die kleinste genommen: {count}. Verringern Sie MIN_SIZE oder setzen Sie LEAVE_OUT_STRAYS.</translation>
    </message>
    <message>
      <source>Every number up to this one is scored: to choose one, and for the report.</source>
      <translation>Jede Anzahl bis zu dieser wird bewertet: für die Wahl und für den Bericht.</translation>
    </message>
    <message>
      <source>Everything is installed.</source>
      <translation>Alles ist installiert.</translation>
    </message>
    <message>
      <source>Exact sizes</source>
      <translation>Genaue Größen</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Beispielmodelle</translation>
    </message>
    <message>
      <source>Existed before</source>
      <translation>Bestand schon</translation>
    </message>
    <message>
      <source>Existing facilities</source>
      <translation>Vorhandene Standorte</translation>
    </message>
    <message>
      <source>F statistic</source>
      <translation>F-Statistik</translation>
    </message>
    <message>
      <source>Facilities for {layer}: {count}.</source>
      <translation>Standorte für {layer}: {count}.</translation>
    </message>
    <message>
      <source>Facilities for {layer}: {new} new and {existing} existing.</source>
      <translation>Standorte für {layer}: {new} neue und {existing} bestehende.</translation>
    </message>
    <message>
      <source>Farthest points (Gonzalez)</source>
      <translation>Entfernteste Punkte (Gonzalez)</translation>
    </message>
    <message>
      <source>Fastest</source>
      <translation>Schnellster</translation>
    </message>
    <message>
      <source>Fault surfaces in 3D</source>
      <translation>Störungsflächen in 3D</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Störungen</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Objekte</translation>
    </message>
    <message>
      <source>Features are snapped to the nearest road, and roads join wherever they share a vertex. Features that no center can reach get NULL.</source>
      <translation>Objekte werden auf die nächste Straße gesetzt, und Straßen sind verbunden, wo sie einen Stützpunkt teilen. Objekte, die kein Zentrum erreicht, erhalten NULL.</translation>
    </message>
    <message>
      <source>Features are then near each other only if they are so in time too.</source>
      <translation>Objekte sind einander dann nur nahe, wenn sie es auch zeitlich sind.</translation>
    </message>
    <message>
      <source>Features farther away get NULL. With 0 there is no limit.</source>
      <translation>Weiter entfernte Objekte erhalten NULL. Bei 0 gibt es keine Grenze.</translation>
    </message>
    <message>
      <source>Features for which the centers have no room or no reach get NULL.</source>
      <translation>Objekte, für die den Zentren Platz oder Reichweite fehlt, erhalten NULL.</translation>
    </message>
    <message>
      <source>Features from the threshold up</source>
      <translation>Objekte ab der Schwelle</translation>
    </message>
    <message>
      <source>Features in one place belong to different clusters. That place is in only one of their territories.</source>
      <translation>Objekte am selben Ort gehören zu verschiedenen Clustern. Dieser Ort liegt nur in einem ihrer Gebiete.</translation>
    </message>
    <message>
      <source>Features so far</source>
      <translation>Objekte bisher</translation>
    </message>
    <message>
      <source>Features that are taken for even scatter: {count}.</source>
      <translation>Objekte, die als gleichmäßige Streuung gelten: {count}.</translation>
    </message>
    <message>
      <source>Features that leave their zone in {field}: {count}, or {share}.</source>
      <translation>Objekte, die ihre Zone in {field} verlassen: {count}, also {share}.</translation>
    </message>
    <message>
      <source>Features that leave their zone in {field}: {count}, with {load} {noun}, or {share}.</source>
      <translation>Objekte, die ihre Zone in {field} verlassen: {count}, mit {load} {noun}, also {share}.</translation>
    </message>
    <message>
      <source>Features that must stay in their zone</source>
      <translation>Objekte, die in ihrer Zone bleiben müssen</translation>
    </message>
    <message>
      <source>Features used</source>
      <translation>Verwendete Objekte</translation>
    </message>
    <message>
      <source>Features where they are</source>
      <translation>Objekte an ihrem Ort</translation>
    </message>
    <message>
      <source>Features with the same value form a cluster; those with NULL are left out.</source>
      <translation>Objekte mit gleichem Wert bilden einen Cluster; solche mit NULL bleiben unberücksichtigt.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <source>Feet, positive down</source>
      <translation>Fuß, positiv nach unten</translation>
    </message>
    <message>
      <source>Feet, positive up</source>
      <translation>Fuß, positiv nach oben</translation>
    </message>
    <message>
      <source>Fewest events for a b-value</source>
      <translation>Wenigste Ereignisse für einen b-Wert</translation>
    </message>
    <message>
      <source>Field with the type of an event</source>
      <translation>Feld mit der Art eines Ereignisses</translation>
    </message>
    <message>
      <source>Fields that were read</source>
      <translation>Gelesene Felder</translation>
    </message>
    <message>
      <source>Find few facilities that have every feature within this distance.</source>
      <translation>Sucht wenige Standorte, die jedes Objekt innerhalb dieser Entfernung haben.</translation>
    </message>
    <message>
      <source>Find out</source>
      <translation>Ermitteln</translation>
    </message>
    <message>
      <source>Find their clusters…</source>
      <translation>Ihre Cluster finden…</translation>
    </message>
    <message>
      <source>Finds how many depots have every address within reach, then makes that many territories of equal size.</source>
      <translation>Findet, wie viele Depots jede Adresse in Reichweite haben, und bildet dann so viele gleich große Gebiete.</translation>
    </message>
    <message>
      <source>Finds long or round clusters, which may cross, and sets even scatter aside.</source>
      <translation>Findet lange oder runde Cluster, die sich kreuzen dürfen, und sondert gleichmäßige Streuung aus.</translation>
    </message>
    <message>
      <source>Finds round clusters and their number, within a range, by an information criterion.</source>
      <translation>Findet runde Cluster und ihre Anzahl innerhalb eines Bereichs anhand eines Informationskriteriums.</translation>
    </message>
    <message>
      <source>Finds the best k-means partition for every number of clusters, and chooses among them.</source>
      <translation>Sucht die beste K-Means-Partition für jede Anzahl von Clustern und wählt unter ihnen.</translation>
    </message>
    <message>
      <source>Finds the lines along which features concentrate: faults in a catalog, or roads in GPS fixes.</source>
      <translation>Findet die Linien, entlang derer sich Objekte häufen: Störungen in einem Katalog oder Straßen in GPS-Positionen.</translation>
    </message>
    <message>
      <source>First time</source>
      <translation>Erste Zeit</translation>
    </message>
    <message>
      <source>Fit an M-circle</source>
      <translation>M-Kreis anpassen</translation>
    </message>
    <message>
      <source>Fits surfaces with strike and dip to hypocenters, and traces them at a series of depths.</source>
      <translation>Passt Flächen mit Streichen und Fallen an Hypozentren an und zeichnet sie in einer Reihe von Tiefen nach.</translation>
    </message>
    <message>
      <source>Fits the Mahalanobis circle that passes closest to some points, such as selected centers.</source>
      <translation>Passt den Mahalanobis-Kreis an, der einigen Punkten am nächsten kommt, etwa gewählten Zentren.</translation>
    </message>
    <message>
      <source>Fits the large events</source>
      <translation>Passt zu den großen Ereignissen</translation>
    </message>
    <message>
      <source>Fixed centers</source>
      <translation>Feste Zentren</translation>
    </message>
    <message>
      <source>Floor of the largest magnitude</source>
      <translation>Untergrenze der größten Magnitude</translation>
    </message>
    <message>
      <source>For a table of each zone's own, as lists such as 1980;1900 and 3.5;5. A zone with empty lists takes the general table.</source>
      <translation>Für eine eigene Tabelle jeder Zone, als Listen wie 1980;1900 und 3.5;5. Eine Zone mit leeren Listen nimmt die allgemeine Tabelle.</translation>
    </message>
    <message>
      <source>For a table. Without it, longitude and latitude are WGS 84, and X and Y have no CRS.</source>
      <translation>Für eine Tabelle. Ohne Angabe sind Länge und Breite WGS 84, und X und Y haben kein KBS.</translation>
    </message>
    <message>
      <source>For a table: a name, or a number from 1. The usual names are found without this. If one column holds both coordinates, choose it only for the one that comes first.</source>
      <translation>Für eine Tabelle: ein Name oder eine Nummer ab 1. Die üblichen Namen werden auch so gefunden. Enthält eine Spalte beide Koordinaten, wählen Sie sie nur für die, die zuerst steht.</translation>
    </message>
    <message>
      <source>For an earthquake catalog, choose the magnitude as the weight. The report shows why the number of clusters was chosen. The method is that of Scitovski and Scitovski (2013), with a refinement.</source>
      <translation>Wählen Sie bei einem Erdbebenkatalog die Magnitude als Gewicht. Der Bericht zeigt, warum die Anzahl der Cluster gewählt wurde. Die Methode ist die von Scitovski und Scitovski (2013), mit einer Verfeinerung.</translation>
    </message>
    <message>
      <source>For both error fields.</source>
      <translation>Für beide Fehlerfelder.</translation>
    </message>
    <message>
      <source>For each cluster, the ellipse that holds most of its weight, with its axes and azimuth.</source>
      <translation>Für jeden Cluster die Ellipse, die den größten Teil seines Gewichts enthält, mit Achsen und Azimut.</translation>
    </message>
    <message>
      <source>For polygons, the dissolved features; otherwise the cells around them.</source>
      <translation>Bei Polygonen die aufgelösten Objekte, sonst die Zellen um sie herum.</translation>
    </message>
    <message>
      <source>For roads with any other value.</source>
      <translation>Für Straßen mit jedem anderen Wert.</translation>
    </message>
    <message>
      <source>For roads without a positive speed.</source>
      <translation>Für Straßen ohne positive Geschwindigkeit.</translation>
    </message>
    <message>
      <source>For the fastest paths, the objective and the field SECONDS are travel times.</source>
      <translation>Bei den schnellsten Wegen sind die Zielfunktion und das Feld SECONDS Fahrzeiten.</translation>
    </message>
    <message>
      <source>For the rule of that name: how many peaks the density should have.</source>
      <translation>Für die gleichnamige Regel: wie viele Gipfel die Dichte haben soll.</translation>
    </message>
    <message>
      <source>For the source model. Found by name, or else Z. Events with no depth still count.</source>
      <translation>Für das Quellenmodell. Wird am Namen erkannt, sonst gilt Z. Ereignisse ohne Tiefe zählen trotzdem.</translation>
    </message>
    <message>
      <source>Foreshock</source>
      <translation>Vorbeben</translation>
    </message>
    <message>
      <source>Foreshock window</source>
      <translation>Vorbebenfenster</translation>
    </message>
    <message>
      <source>Forward direction</source>
      <translation>Vorwärtsrichtung</translation>
    </message>
    <message>
      <source>Found by name if not set.</source>
      <translation>Ohne Angabe am Namen erkannt.</translation>
    </message>
    <message>
      <source>Found by name if not set. A clock or a month in other columns is added to it.</source>
      <translation>Ohne Angabe am Namen erkannt. Eine Uhrzeit oder ein Monat in anderen Spalten wird ergänzt.</translation>
    </message>
    <message>
      <source>Fractal dimension</source>
      <translation>Fraktale Dimension</translation>
    </message>
    <message>
      <source>Frequency and magnitude</source>
      <translation>Häufigkeit und Magnitude</translation>
    </message>
    <message>
      <source>From a catalog's file to area sources for OpenQuake.</source>
      <translation>Von der Datei eines Katalogs zu Flächenquellen für OpenQuake.</translation>
    </message>
    <message>
      <source>From the centers</source>
      <translation>Von den Zentren</translation>
    </message>
    <message>
      <source>From the start of each year on, no event of that magnitude or more is missing.</source>
      <translation>Ab Beginn des jeweiligen Jahres fehlt kein Ereignis dieser oder größerer Magnitude.</translation>
    </message>
    <message>
      <source>From the zone</source>
      <translation>Aus der Zone</translation>
    </message>
    <message>
      <source>Further figures</source>
      <translation>Weitere Zahlen</translation>
    </message>
    <message>
      <source>Gain in bits per event</source>
      <translation>Gewinn in Bit je Ereignis</translation>
    </message>
    <message>
      <source>Gain of a smoothed map</source>
      <translation>Gewinn einer geglätteten Karte</translation>
    </message>
    <message>
      <source>Gain of an even rate</source>
      <translation>Gewinn einer gleichmäßigen Rate</translation>
    </message>
    <message>
      <source>Gain of the zones</source>
      <translation>Gewinn der Zonen</translation>
    </message>
    <message>
      <source>Gain on held-out events, in bits per event</source>
      <translation>Gewinn an zurückgehaltenen Ereignissen, in Bit je Ereignis</translation>
    </message>
    <message>
      <source>Gain on the zones' own events</source>
      <translation>Gewinn an den eigenen Ereignissen der Zonen</translation>
    </message>
    <message>
      <source>Gaussian mixture</source>
      <translation>Gaußsches Mischmodell</translation>
    </message>
    <message>
      <source>Give either FIXED_CENTERS or START_CENTERS, not both.</source>
      <translation>Geben Sie entweder FIXED_CENTERS oder START_CENTERS an, nicht beides.</translation>
    </message>
    <message>
      <source>Give either the number of parts or their area.</source>
      <translation>Geben Sie entweder die Anzahl der Teilflächen oder ihre Größe an.</translation>
    </message>
    <message>
      <source>Give either {n_clusters} or a positive {max_radius}.</source>
      <translation>Geben Sie entweder {n_clusters} oder einen positiven Wert für {max_radius} an.</translation>
    </message>
    <message>
      <source>Give either {sizes}, or {min_size} and {max_size}, not both.</source>
      <translation>Geben Sie entweder {sizes} oder {min_size} und {max_size} an, nicht beides.</translation>
    </message>
    <message>
      <source>Give two of these: {n_clusters}, {radius} above 0, and {share} above 0 and up to 1.</source>
      <translation>Geben Sie zwei davon an: {n_clusters}, {radius} über 0 und {share} über 0 und bis 1.</translation>
    </message>
    <message>
      <source>Give {n_clusters}, or set {max_size} to at least 1.</source>
      <translation>Geben Sie {n_clusters} an, oder setzen Sie {max_size} auf mindestens 1.</translation>
    </message>
    <message>
      <source>Give {n_clusters}, {min_size} or {max_size}.</source>
      <translation>Geben Sie {n_clusters}, {min_size} oder {max_size} an.</translation>
    </message>
    <message>
      <source>Give {new_centers} or {max_size}.</source>
      <translation>Geben Sie {new_centers} oder {max_size} an.</translation>
    </message>
    <message>
      <source>Given alone, it leads to as many zones as can be found (max-p).</source>
      <translation>Allein angegeben, führt sie zu so vielen Zonen, wie sich finden lassen (max-p).</translation>
    </message>
    <message>
      <source>Given alone, it leads to the fewest clusters that hold all features.</source>
      <translation>Allein angegeben, ergibt sie die wenigsten Cluster, die alle Objekte fassen.</translation>
    </message>
    <message>
      <source>Gives the area of a rupture from its magnitude. The names are OpenQuake's.</source>
      <translation>Gibt die Fläche eines Bruchs aus seiner Magnitude. Die Namen sind die von OpenQuake.</translation>
    </message>
    <message>
      <source>Gives the b-value and the yearly rate of earthquakes, for each zone or for all.</source>
      <translation>Liefert den b-Wert und die jährliche Rate der Erdbeben, für jede Zone oder für alle.</translation>
    </message>
    <message>
      <source>Global</source>
      <translation>Global</translation>
    </message>
    <message>
      <source>Global k-means</source>
      <translation>Globales K-Means</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>Greatest depth</source>
      <translation>Größte Tiefe</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Group by</source>
      <translation>Gruppieren nach</translation>
    </message>
    <message>
      <source>Groups earthquakes into sequences of foreshocks, a mainshock and aftershocks.</source>
      <translation>Gruppiert Erdbeben zu Sequenzen aus Vorbeben, einem Hauptbeben und Nachbeben.</translation>
    </message>
    <message>
      <source>Groups the features that climb to the same peak of their kernel density.</source>
      <translation>Gruppiert die Objekte, die zum selben Gipfel ihrer Kerndichte aufsteigen.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <source>Half the long axis</source>
      <translation>Lange Halbachse</translation>
    </message>
    <message>
      <source>Half the short axis</source>
      <translation>Kurze Halbachse</translation>
    </message>
    <message>
      <source>Held-out events</source>
      <translation>Zurückgehaltene Ereignisse</translation>
    </message>
    <message>
      <source>Herfindahl-Hirschman index</source>
      <translation>Herfindahl-Hirschman-Index</translation>
    </message>
    <message>
      <source>Horizontal error field</source>
      <translation>Feld des horizontalen Fehlers</translation>
    </message>
    <message>
      <source>How many nearest features give the direction. With 0, the J criterion chooses.</source>
      <translation>Wie viele nächste Objekte die Richtung angeben. Bei 0 wählt das J-Kriterium.</translation>
    </message>
    <message>
      <source>How much each feature counts, such as magnitude or population. A feature of weight 0 has no pull. A missing weight gives NULL results, as does a negative one that is no magnitude.</source>
      <translation>Wie viel jedes Objekt zählt, etwa Magnitude oder Bevölkerung. Ein Objekt mit Gewicht 0 zieht nicht. Ein fehlendes Gewicht ergibt NULL, ebenso ein negatives, das keine Magnitude ist.</translation>
    </message>
    <message>
      <source>How much farther a larger event reaches.</source>
      <translation>Wie viel weiter ein größeres Ereignis reicht.</translation>
    </message>
    <message>
      <source>How the first centers are chosen among the points.</source>
      <translation>Wie die ersten Zentren unter den Punkten gewählt werden.</translation>
    </message>
    <message>
      <source>How to repeat this run</source>
      <translation>So wiederholen Sie diesen Lauf</translation>
    </message>
    <message>
      <source>How well the zones foresee events</source>
      <translation>Wie gut die Zonen Ereignisse vorhersehen</translation>
    </message>
    <message>
      <source>Hulls</source>
      <translation>Hüllen</translation>
    </message>
    <message>
      <source>Hypocenters</source>
      <translation>Hypozentren</translation>
    </message>
    <message>
      <source>Id of the event</source>
      <translation>ID des Ereignisses</translation>
    </message>
    <message>
      <source>Id of the feature</source>
      <translation>ID des Objekts</translation>
    </message>
    <message>
      <source>Id of the nearest feature</source>
      <translation>ID des nächsten Objekts</translation>
    </message>
    <message>
      <source>Id of the parent</source>
      <translation>ID des Vorgängers</translation>
    </message>
    <message>
      <source>If not set, depth comes from the Z of the geometry, or is found by name.</source>
      <translation>Ohne Angabe kommt die Tiefe aus dem Z der Geometrie oder wird am Namen erkannt.</translation>
    </message>
    <message>
      <source>If not set, each cluster's is the peak of its histogram plus 0.2.</source>
      <translation>Ohne Angabe ist sie für jeden Cluster das Maximum seines Histogramms plus 0,2.</translation>
    </message>
    <message>
      <source>If not set, it follows from the sizes or the centers, or is 5.</source>
      <translation>Ohne Angabe folgt sie aus den Größen oder den Zentren oder ist 5.</translation>
    </message>
    <message>
      <source>If not set, it follows from today's zones, the centers or the sizes, or is 5.</source>
      <translation>Ohne Angabe folgt sie aus den heutigen Zonen, den Zentren oder den Größen, oder ist 5.</translation>
    </message>
    <message>
      <source>If not set, it is to the spread in time as the bandwidth is to that on the map.</source>
      <translation>Ohne Angabe verhält sie sich zur zeitlichen Streuung wie die Bandbreite zu der auf der Karte.</translation>
    </message>
    <message>
      <source>If not set, they are about a bandwidth apart, and at most 30.</source>
      <translation>Ohne Angabe liegen sie etwa eine Bandbreite auseinander, und es sind höchstens 30.</translation>
    </message>
    <message>
      <source>If the input has a field of this name, it is kept, and _2 is added to the new one.</source>
      <translation>Hat die Eingabe ein Feld dieses Namens, bleibt es erhalten, und an das neue wird _2 angehängt.</translation>
    </message>
    <message>
      <source>Import earthquake catalog</source>
      <translation>Erdbebenkatalog importieren</translation>
    </message>
    <message>
      <source>Imports an earthquake catalog, removes its foreshocks and aftershocks, divides the mainshocks into source zones, and gives the b-value and the yearly rate of each zone.</source>
      <translation>Importiert einen Erdbebenkatalog, entfernt Vor- und Nachbeben, teilt die Hauptbeben in Herdzonen und gibt für jede Zone den b-Wert und die jährliche Rate an.</translation>
    </message>
    <message>
      <source>Imports an earthquake catalog, removes its foreshocks and aftershocks, draws zones of even rate, fits the law of each, and writes them as a source model for OpenQuake. Read both reports before you use it.</source>
      <translation>Importiert einen Erdbebenkatalog, entfernt Vor- und Nachbeben, zeichnet Zonen gleichmäßiger Rate, passt das Gesetz jeder Zone an und schreibt sie als Quellenmodell für OpenQuake. Lesen Sie beide Berichte, bevor Sie es verwenden.</translation>
    </message>
    <message>
      <source>In a group whose weights are all 0, every feature counts the same.</source>
      <translation>In einer Gruppe, deren Gewichte alle 0 sind, zählt jedes Objekt gleich.</translation>
    </message>
    <message>
      <source>In all {count} features, {cause}.</source>
      <translation>Bei allen {count} Objekten gilt: {cause}.</translation>
    </message>
    <message>
      <source>In km/h, for the fastest paths.</source>
      <translation>In km/h, für die schnellsten Wege.</translation>
    </message>
    <message>
      <source>In place of their number; a hectare is 10,000. What is left over of a polygon is one smaller part.</source>
      <translation>Anstelle ihrer Anzahl; ein Hektar sind 10.000. Der Rest eines Polygons wird eine kleinere Teilfläche.</translation>
    </message>
    <message>
      <source>In the group {group}: {reason}</source>
      <translation>In der Gruppe {group}: {reason}</translation>
    </message>
    <message>
      <source>In the layer's coordinates</source>
      <translation>In den Koordinaten des Layers</translation>
    </message>
    <message>
      <source>In the results, Z is the height in meters, so negative below sea level, as the 3D view expects.</source>
      <translation>In den Ergebnissen ist Z die Höhe in Metern, unter dem Meeresspiegel also negativ, wie es die 3D-Ansicht erwartet.</translation>
    </message>
    <message>
      <source>In the source model, a zone's largest magnitude is its largest observed one plus the margin, but not under the floor.</source>
      <translation>Im Quellenmodell ist die größte Magnitude einer Zone ihre größte beobachtete plus der Zuschlag, aber nicht unter der Untergrenze.</translation>
    </message>
    <message>
      <source>In the unit of the bandwidth. If not set, it equals the bandwidth.</source>
      <translation>In der Einheit der Bandbreite. Ohne Angabe gleich der Bandbreite.</translation>
    </message>
    <message>
      <source>In the zone {zone}: {reason}</source>
      <translation>In der Zone {zone}: {reason}</translation>
    </message>
    <message>
      <source>In {column}, it is not clear whether dates such as {value} begin with the day or with the month. Set DATE_ORDER.</source>
      <translation>In {column} ist unklar, ob Datumsangaben wie {value} mit dem Tag oder dem Monat beginnen. Setzen Sie DATE_ORDER.</translation>
    </message>
    <message>
      <source>In {count} features, {cause}. They do not count for that field.</source>
      <translation>Bei {count} Objekten gilt: {cause}. Sie zählen für dieses Feld nicht.</translation>
    </message>
    <message>
      <source>In {count} of {total} polygons, the last part is smaller: it was left over.</source>
      <translation>In {count} von {total} Polygonen ist die letzte Teilfläche kleiner: Sie ist der Rest.</translation>
    </message>
    <message>
      <source>In {count} polygons, such as the feature {id}, the areas differ by more than 0.1%. The parts may be too small for the precision of the coordinates.</source>
      <translation>In {count} Polygonen, etwa dem Objekt {id}, weichen die Flächen um mehr als 0,1 % voneinander ab. Die Teilflächen sind vielleicht zu klein für die Genauigkeit der Koordinaten.</translation>
    </message>
    <message>
      <source>Index that chooses the number</source>
      <translation>Gütemaß für die Wahl der Anzahl</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Eingabelayer</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Inseln</translation>
    </message>
    <message>
      <source>Islands count as neighbors of the nearest feature. Links made: {count}; by feature id: {links}</source>
      <translation>Inseln gelten als Nachbarn des nächsten Objekts. Verbindungen: {count}; nach Objekt-ID: {links}</translation>
    </message>
    <message>
      <source>Islands of the boundary are further parts of the zones nearest to them.</source>
      <translation>Inseln der Grenze sind weitere Teile der ihnen nächsten Zonen.</translation>
    </message>
    <message>
      <source>It also revises today's zones with the least change, or draws a catchment around each fixed center.</source>
      <translation>Es überarbeitet auch die heutigen Zonen mit der kleinsten Änderung oder zeichnet ein Einzugsgebiet um jedes feste Zentrum.</translation>
    </message>
    <message>
      <source>It also works on attributes alone, in a table without geometry. Long clusters, such as faults, are cut into many pieces; use the optimal partition for those.</source>
      <translation>Es arbeitet auch allein mit Attributen, in einer Tabelle ohne Geometrie. Lange Cluster wie Störungen werden in viele Stücke zerlegt; verwenden Sie dafür die optimale Partition.</translation>
    </message>
    <message>
      <source>It decides the number of territories. Making them equal in size can then leave some addresses farther than this from their depot.</source>
      <translation>Sie bestimmt die Zahl der Gebiete. Weil diese gleich groß werden, können manche Adressen weiter von ihrem Depot entfernt liegen.</translation>
    </message>
    <message>
      <source>It gives statistics, hulls, M-circles and validity indexes, the concentration of a value, the activity over time, and b-values.</source>
      <translation>Es liefert Kennzahlen, Hüllen, M-Kreise und Gütemaße, die Konzentration eines Wertes, die Aktivität über die Zeit und b-Werte.</translation>
    </message>
    <message>
      <source>It is not clear which columns of {file} are coordinates. It has: {fields}.</source>
      <translation>Es ist unklar, welche Spalten von {file} Koordinaten sind. Sie hat: {fields}.</translation>
    </message>
    <message>
      <source>It knows QuakeML, SeisComP XML, FDSN text, ComCat, ISC, ISF, Nordic, ZMAP, hypoDD, GrowClust, NonLinLoc, NDK, CMTSOLUTION and tables with the usual titles, whatever the suffix. Choose All files in the file dialog.</source>
      <translation>Es kennt QuakeML, SeisComP-XML, FDSN-Text, ComCat, ISC, ISF, Nordic, ZMAP, hypoDD, GrowClust, NonLinLoc, NDK, CMTSOLUTION und Tabellen mit den üblichen Titeln, unabhängig von der Endung. Wählen Sie im Dateidialog Alle Dateien.</translation>
    </message>
    <message>
      <source>It matters on one-way streets.</source>
      <translation>Sie spielt in Einbahnstraßen eine Rolle.</translation>
    </message>
    <message>
      <source>It minimizes the sum of the absolute residuals, at the global optimum. Its radius RHO and the residuals are squared distances.</source>
      <translation>Die Summe der absoluten Residuen wird global minimiert. Der Radius RHO und die Residuen sind quadrierte Entfernungen.</translation>
    </message>
    <message>
      <source>It scores a plan of zones by their totals, pieces and compactness.</source>
      <translation>Bewertet einen Zonenplan nach Summen, Stücken und Kompaktheit.</translation>
    </message>
    <message>
      <source>It searches every scale, and judges each dip: DIP_OK is 0 where the events may as well be a layer or a thick zone. Fixed depths are recognized, and have no say.</source>
      <translation>Es sucht in jedem Maßstab und beurteilt jedes Einfallen: DIP_OK ist 0, wo die Ereignisse ebenso eine Schicht oder eine dicke Zone sein können. Festgesetzte Tiefen werden erkannt und zählen nicht.</translation>
    </message>
    <message>
      <source>It takes the parameters of the k-means in QGIS, so it can replace that one in a model.</source>
      <translation>Es nimmt die Parameter des K-Means von QGIS an und kann dieses daher in einem Modell ersetzen.</translation>
    </message>
    <message>
      <source>Iteration</source>
      <translation>Iteration</translation>
    </message>
    <message>
      <source>Its maximum size. Where it is NULL, the general maximum applies.</source>
      <translation>Seine Höchstgröße. Wo sie NULL ist, gilt das allgemeine Maximum.</translation>
    </message>
    <message>
      <source>J criterion</source>
      <translation>J-Kriterium</translation>
    </message>
    <message>
      <source>Joins neighboring polygons or points into zones that are each in one piece.</source>
      <translation>Verbindet benachbarte Polygone oder Punkte zu Zonen, die jeweils zusammenhängen.</translation>
    </message>
    <message>
      <source>K-center (cover with facilities)</source>
      <translation>K-Center (mit Standorten abdecken)</translation>
    </message>
    <message>
      <source>K-means</source>
      <translation>K-Means</translation>
    </message>
    <message>
      <source>Keep together the features of each value</source>
      <translation>Die Objekte jedes Werts zusammenhalten</translation>
    </message>
    <message>
      <source>Kilometers</source>
      <translation>Kilometer</translation>
    </message>
    <message>
      <source>Kilometers, positive down</source>
      <translation>Kilometer, positiv nach unten</translation>
    </message>
    <message>
      <source>Kilometers, positive up</source>
      <translation>Kilometer, positiv nach oben</translation>
    </message>
    <message>
      <source>LOCK_FIELD keeps features in the zones of START_FIELD. Set that too.</source>
      <translation>LOCK_FIELD hält Objekte in den Zonen von START_FIELD. Setzen Sie auch dieses.</translation>
    </message>
    <message>
      <source>Largest deviation of a size from the mean, as a share</source>
      <translation>Größte Abweichung einer Größe vom Mittel, als Anteil</translation>
    </message>
    <message>
      <source>Largest distance</source>
      <translation>Größte Entfernung</translation>
    </message>
    <message>
      <source>Largest distance to a road, in meters</source>
      <translation>Größte Entfernung zu einer Straße in Metern</translation>
    </message>
    <message>
      <source>Largest magnitude</source>
      <translation>Größte Magnitude</translation>
    </message>
    <message>
      <source>Largest number of iterations</source>
      <translation>Höchstzahl der Iterationen</translation>
    </message>
    <message>
      <source>Largest number to try</source>
      <translation>Größte zu prüfende Anzahl</translation>
    </message>
    <message>
      <source>Largest radius, in meters</source>
      <translation>Größter Radius in Metern</translation>
    </message>
    <message>
      <source>Largest residual</source>
      <translation>Größtes Residuum</translation>
    </message>
    <message>
      <source>Largest weight</source>
      <translation>Größtes Gewicht</translation>
    </message>
    <message>
      <source>Last time</source>
      <translation>Letzte Zeit</translation>
    </message>
    <message>
      <source>Latitude or Y column</source>
      <translation>Spalte mit Breitengrad oder Y</translation>
    </message>
    <message>
      <source>Layer that gives the shape</source>
      <translation>Layer, der die Form vorgibt</translation>
    </message>
    <message>
      <source>Least depth</source>
      <translation>Kleinste Tiefe</translation>
    </message>
    <message>
      <source>Least distance, in meters</source>
      <translation>Kleinster Abstand, in Metern</translation>
    </message>
    <message>
      <source>Least magnitude</source>
      <translation>Kleinste Magnitude</translation>
    </message>
    <message>
      <source>Least magnitude for drawing the zones</source>
      <translation>Kleinste Magnitude zum Zeichnen der Zonen</translation>
    </message>
    <message>
      <source>Least magnitude of the source model</source>
      <translation>Kleinste Magnitude des Quellenmodells</translation>
    </message>
    <message>
      <source>Leave out blasts</source>
      <translation>Sprengungen weglassen</translation>
    </message>
    <message>
      <source>Leave out strays</source>
      <translation>Ausreißer weglassen</translation>
    </message>
    <message>
      <source>Leave-one-out log-likelihood</source>
      <translation>Leave-one-out-Log-Likelihood</translation>
    </message>
    <message>
      <source>Left at their defaults: {settings}</source>
      <translation>Auf ihrer Vorgabe belassen: {settings}</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Likelihood cross-validation</source>
      <translation>Likelihood-Kreuzvalidierung</translation>
    </message>
    <message>
      <source>Line or surface</source>
      <translation>Linie oder Fläche</translation>
    </message>
    <message>
      <source>Line {line} of {file} cannot be read ({error}). Check its quotation marks.</source>
      <translation>Zeile {line} von {file} kann nicht gelesen werden ({error}). Prüfen Sie ihre Anführungszeichen.</translation>
    </message>
    <message>
      <source>Line {line} of {file} has {found} values, but the header has {width}. Quote the values that contain the separator, such as decimal commas.</source>
      <translation>Zeile {line} von {file} hat {found} Werte, die Kopfzeile aber {width}. Setzen Sie Werte, die das Trennzeichen enthalten, etwa Dezimalkommas, in Anführungszeichen.</translation>
    </message>
    <message>
      <source>Lines in 3D</source>
      <translation>Linien in 3D</translation>
    </message>
    <message>
      <source>Lines or polygons, such as rivers or highways. No zone joins across one.</source>
      <translation>Linien oder Polygone, etwa Flüsse oder Autobahnen. Keine Zone verbindet sich über eine hinweg.</translation>
    </message>
    <message>
      <source>Lines to the centers</source>
      <translation>Linien zu den Zentren</translation>
    </message>
    <message>
      <source>Lines: {certain} certain, and {probable} probable (dashed).</source>
      <translation>Linien: {certain} sicher und {probable} wahrscheinlich (gestrichelt).</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Verbindungen</translation>
    </message>
    <message>
      <source>Links that were cut as too long for the parent's magnitude: {count}. Of these events, {linked} have another parent within reach.</source>
      <translation>Verbindungen, die als zu lang für die Magnitude des Elternereignisses getrennt wurden: {count}. Von diesen Ereignissen haben {linked} ein anderes Elternereignis in Reichweite.</translation>
    </message>
    <message>
      <source>Load sample data</source>
      <translation>Beispieldaten laden</translation>
    </message>
    <message>
      <source>Local</source>
      <translation>Lokal</translation>
    </message>
    <message>
      <source>Longitude or X column</source>
      <translation>Spalte mit Längengrad oder X</translation>
    </message>
    <message>
      <source>Lower bound of the radius</source>
      <translation>Untere Schranke des Radius</translation>
    </message>
    <message>
      <source>Lower hemisphere, equal area: a flat surface is in the middle, and a vertical one at the rim. Larger dots have more events, and open ones a dip that is not settled.</source>
      <translation>Untere Halbkugel, flächentreu: Eine flache Fläche liegt in der Mitte, eine senkrechte am Rand. Größere Punkte haben mehr Ereignisse, offene ein ungesichertes Einfallen.</translation>
    </message>
    <message>
      <source>M-circle</source>
      <translation>M-Kreis</translation>
    </message>
    <message>
      <source>M-circles</source>
      <translation>M-Kreise</translation>
    </message>
    <message>
      <source>Magnitude</source>
      <translation>Magnitude</translation>
    </message>
    <message>
      <source>Magnitude above the largest aftershock</source>
      <translation>Magnitude über dem größten Nachbeben</translation>
    </message>
    <message>
      <source>Magnitude field</source>
      <translation>Magnitudenfeld</translation>
    </message>
    <message>
      <source>Magnitude of completeness</source>
      <translation>Vollständigkeitsmagnitude</translation>
    </message>
    <message>
      <source>Magnitude of the event</source>
      <translation>Magnitude des Ereignisses</translation>
    </message>
    <message>
      <source>Magnitude used</source>
      <translation>Verwendete Magnitude</translation>
    </message>
    <message>
      <source>Magnitudes</source>
      <translation>Magnituden</translation>
    </message>
    <message>
      <source>Magnitudes come from the column {field}.</source>
      <translation>Die Magnituden kommen aus der Spalte {field}.</translation>
    </message>
    <message>
      <source>Magnitudes of a zone's completeness</source>
      <translation>Magnituden der Vollständigkeit einer Zone</translation>
    </message>
    <message>
      <source>Magnitudes that are not positive count as 0.1, so that no event is lost; a field with a magnitude's name is taken for one. The moment lets the largest events rule.</source>
      <translation>Nicht positive Magnituden zählen als 0,1, damit kein Ereignis verloren geht; ein Feld mit dem Namen einer Magnitude gilt als solche. Mit dem Moment bestimmen die größten Ereignisse.</translation>
    </message>
    <message>
      <source>Magnitudes, weighted by seismic moment</source>
      <translation>Magnituden, gewichtet nach seismischem Moment</translation>
    </message>
    <message>
      <source>Mahalanobis</source>
      <translation>Mahalanobis</translation>
    </message>
    <message>
      <source>Mahalanobis, per cluster</source>
      <translation>Mahalanobis, je Cluster</translation>
    </message>
    <message>
      <source>Mainshock</source>
      <translation>Hauptbeben</translation>
    </message>
    <message>
      <source>Mainshocks</source>
      <translation>Hauptbeben</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Handbuch</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>Margin of the largest magnitude</source>
      <translation>Zuschlag zur größten Magnitude</translation>
    </message>
    <message>
      <source>Maximum size</source>
      <translation>Höchstgröße</translation>
    </message>
    <message>
      <source>Mean distance</source>
      <translation>Mittlere Entfernung</translation>
    </message>
    <message>
      <source>Mean of {field}</source>
      <translation>Mittel von {field}</translation>
    </message>
    <message>
      <source>Mean probability</source>
      <translation>Mittlere Wahrscheinlichkeit</translation>
    </message>
    <message>
      <source>Mean shift</source>
      <translation>Mean Shift</translation>
    </message>
    <message>
      <source>Mean squared distance</source>
      <translation>Mittlere quadrierte Entfernung</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>Mittlere Zeit</translation>
    </message>
    <message>
      <source>Measure distances</source>
      <translation>Entfernungen messen</translation>
    </message>
    <message>
      <source>Meters</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>Meters, positive down</source>
      <translation>Meter, positiv nach unten</translation>
    </message>
    <message>
      <source>Meters, positive up</source>
      <translation>Meter, positiv nach oben</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Method of declustering</source>
      <translation>Methode des Declusterings</translation>
    </message>
    <message>
      <source>Method with one bandwidth</source>
      <translation>Methode mit einer Bandbreite</translation>
    </message>
    <message>
      <source>Method: {name}.</source>
      <translation>Methode: {name}.</translation>
    </message>
    <message>
      <source>Minimize</source>
      <translation>Minimieren</translation>
    </message>
    <message>
      <source>Minimum size</source>
      <translation>Mindestgröße</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Monat zuerst</translation>
    </message>
    <message>
      <source>Most lines meet no other, so their neighbors are those of the cells around their centroids. To bridge gaps instead, raise TOLERANCE.</source>
      <translation>Die meisten Linien treffen keine andere, daher gelten die Nachbarn der Zellen um ihre Schwerpunkte. Um stattdessen Lücken zu überbrücken, erhöhen Sie TOLERANCE.</translation>
    </message>
    <message>
      <source>Most polygons touch no other, so their neighbors are those of the cells around their centroids. To bridge gaps instead, raise TOLERANCE.</source>
      <translation>Die meisten Polygone berühren kein anderes, daher gelten die Nachbarn der Zellen um ihre Schwerpunkte. Um stattdessen Lücken zu überbrücken, erhöhen Sie TOLERANCE.</translation>
    </message>
    <message>
      <source>Move the points onto</source>
      <translation>Punkte verschieben auf</translation>
    </message>
    <message>
      <source>Moved to another zone</source>
      <translation>In eine andere Zone gewechselt</translation>
    </message>
    <message>
      <source>Moves centers to escape local optima. Off gives the algorithm of the paper.</source>
      <translation>Versetzt Zentren, um lokalen Optima zu entkommen. Ausgeschaltet ergibt sich der Algorithmus des Artikels.</translation>
    </message>
    <message>
      <source>N_ABOVE counts the features of at least this weight, such as magnitude 5.</source>
      <translation>N_ABOVE zählt die Objekte mit mindestens diesem Gewicht, etwa Magnitude 5.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name of a place</source>
      <translation>Name eines Orts</translation>
    </message>
    <message>
      <source>Name of a zone</source>
      <translation>Name einer Zone</translation>
    </message>
    <message>
      <source>Name of the zone</source>
      <translation>Name der Zone</translation>
    </message>
    <message>
      <source>Nearer events count as this far apart. By default, from the rounding.</source>
      <translation>Nähere Ereignisse gelten als so weit entfernt. Standardmäßig aus der Rundung.</translation>
    </message>
    <message>
      <source>Nearest neighbors</source>
      <translation>Nächste Nachbarn</translation>
    </message>
    <message>
      <source>Nearest neighbors adapt to the catalog. Windows are fixed by the magnitude.</source>
      <translation>Nächste Nachbarn passen sich dem Katalog an. Fenster sind durch die Magnitude festgelegt.</translation>
    </message>
    <message>
      <source>Nearest place</source>
      <translation>Nächster Ort</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Nötig</translation>
    </message>
    <message>
      <source>Needed for lines and polygons</source>
      <translation>Nötig für Linien und Polygone</translation>
    </message>
    <message>
      <source>Needed only when no date in the field settles it.</source>
      <translation>Nur nötig, wenn kein Datum im Feld sie erkennen lässt.</translation>
    </message>
    <message>
      <source>Neighbors of MBMS</source>
      <translation>Nachbarn für MBMS</translation>
    </message>
    <message>
      <source>New zone {number}</source>
      <translation>Neue Zone {number}</translation>
    </message>
    <message>
      <source>No M-circle was found: {reason}</source>
      <translation>Es wurde kein M-Kreis gefunden: {reason}</translation>
    </message>
    <message>
      <source>No candidate has any weight within {length:g}. Raise {radius}.</source>
      <translation>Kein möglicher Standort hat Gewicht innerhalb von {length:g}. Erhöhen Sie {radius}.</translation>
    </message>
    <message>
      <source>No center has a way to any of the {count} points.</source>
      <translation>Kein Zentrum hat einen Weg zu einem der {count} Punkte.</translation>
    </message>
    <message>
      <source>No cluster</source>
      <translation>Kein Cluster</translation>
    </message>
    <message>
      <source>No cluster stands out from even scatter, so all features get NULL.</source>
      <translation>Kein Cluster hebt sich von gleichmäßiger Streuung ab, daher erhalten alle Objekte NULL.</translation>
    </message>
    <message>
      <source>No column was recognized for {name}. If there is one, choose it.</source>
      <translation>Für {name} wurde keine Spalte erkannt. Falls es eine gibt, wählen Sie sie.</translation>
    </message>
    <message>
      <source>No feature is farther from its center. This comes before the sizes.</source>
      <translation>Kein Objekt ist weiter von seinem Zentrum entfernt. Das geht den Größen vor.</translation>
    </message>
    <message>
      <source>No feature leaves its zone in {field}.</source>
      <translation>Kein Objekt verlässt seine Zone in {field}.</translation>
    </message>
    <message>
      <source>No field of {layer} was recognized for {name}. Choose it among: {fields}.</source>
      <translation>Kein Feld von {layer} wurde für {name} erkannt. Wählen Sie es unter: {fields}.</translation>
    </message>
    <message>
      <source>No line was found at this bandwidth. Try half or twice of it, or a lower SIGNIFICANCE, such as 1.5. With the defaults, every scale is searched.</source>
      <translation>Bei dieser Bandbreite wurde keine Linie gefunden. Versuchen Sie die halbe oder die doppelte, oder eine kleinere SIGNIFICANCE, etwa 1,5. Mit den Vorgaben werden alle Maßstäbe durchsucht.</translation>
    </message>
    <message>
      <source>No line was found that swarms or even scatter would not explain. Try more features, such as smaller magnitudes or a longer time, or a lower SIGNIFICANCE, such as 1.5. If the features form round clusters, try a clustering algorithm.</source>
      <translation>Es wurde keine Linie gefunden, die sich nicht durch Schwärme oder gleichmäßige Streuung erklären ließe. Versuchen Sie mehr Objekte, etwa kleinere Magnituden oder einen längeren Zeitraum, oder eine kleinere SIGNIFICANCE, etwa 1,5. Bilden die Objekte runde Cluster, versuchen Sie ein Clusterverfahren.</translation>
    </message>
    <message>
      <source>No number of clusters up to {last} fits better than it would fit even scatter. These {count} clusters divide the features, but are no evidence of natural groups.</source>
      <translation>Keine Anzahl von Clustern bis {last} passt besser, als sie zu gleichmäßig verstreuten Punkten passen würde. Diese {count} Cluster teilen die Objekte auf, sind aber kein Beleg für natürliche Gruppen.</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Kein Ergebnis</translation>
    </message>
    <message>
      <source>No surface was found that swarms or even scatter would not explain. A lower significance shows fainter ones.</source>
      <translation>Es wurde keine Fläche gefunden, die nicht auch Schwärme oder gleichmäßige Streuung erklären würden. Eine geringere Signifikanz zeigt schwächere.</translation>
    </message>
    <message>
      <source>No zone is in several pieces.</source>
      <translation>Keine Zone zerfällt in mehrere Stücke.</translation>
    </message>
    <message>
      <source>No zones foresee held-out events better than one even rate does.</source>
      <translation>Keine Zonen sehen zurückgehaltene Ereignisse besser vorher als eine gleichmäßige Rate.</translation>
    </message>
    <message>
      <source>No {k} clusters were found that have every point within {radius:g}; that took {needed}. Raise {max_radius} or {name}, or leave the number open.</source>
      <translation>Es wurden keine {k} Cluster gefunden, die jeden Punkt innerhalb von {radius:g} haben; dafür waren {needed} nötig. Erhöhen Sie {max_radius} oder {name}, oder lassen Sie die Zahl offen.</translation>
    </message>
    <message>
      <source>None of the {count} candidates is near a road that leads to the points.</source>
      <translation>Keiner der {count} möglichen Standorte liegt nahe einer Straße, die zu den Punkten führt.</translation>
    </message>
    <message>
      <source>None of the {count} events has a magnitude of {least:g} or more. Lower MIN_MAGNITUDE, or set MAGNITUDE_FIELD.</source>
      <translation>Keines der {count} Ereignisse hat eine Magnitude von {least:g} oder mehr. Senken Sie MIN_MAGNITUDE, oder setzen Sie MAGNITUDE_FIELD.</translation>
    </message>
    <message>
      <source>None of the {count} events is an earthquake: {kinds}. To count them, switch off EARTHQUAKES_ONLY.</source>
      <translation>Keines der {count} Ereignisse ist ein Erdbeben: {kinds}. Um sie zu zählen, schalten Sie EARTHQUAKES_ONLY aus.</translation>
    </message>
    <message>
      <source>None of the {count} events lies in a zone. Check the CRS of both layers.</source>
      <translation>Keines der {count} Ereignisse liegt in einer Zone. Prüfen Sie das KBS beider Layer.</translation>
    </message>
    <message>
      <source>None of the {count} events lies in the boundary.</source>
      <translation>Keines der {count} Ereignisse liegt innerhalb der Grenze.</translation>
    </message>
    <message>
      <source>None of the {count} features of {layer} can be used: {causes}. Check the layer and the chosen fields.</source>
      <translation>Keines der {count} Objekte von {layer} ist verwendbar: {causes}. Prüfen Sie den Layer und die gewählten Felder.</translation>
    </message>
    <message>
      <source>Not counted</source>
      <translation>Nicht gezählt</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Nicht bekannt</translation>
    </message>
    <message>
      <source>Not set: {settings}</source>
      <translation>Nicht gesetzt: {settings}</translation>
    </message>
    <message>
      <source>Not used if a largest radius is set, except to serve the most weight.</source>
      <translation>Wird bei gesetztem größtem Radius nur verwendet, um das meiste Gewicht zu versorgen.</translation>
    </message>
    <message>
      <source>Number of aftershocks</source>
      <translation>Anzahl der Nachbeben</translation>
    </message>
    <message>
      <source>Number of areas to keep whole that are split</source>
      <translation>Anzahl der zusammenzuhaltenden Gebiete, die geteilt sind</translation>
    </message>
    <message>
      <source>Number of clusters</source>
      <translation>Anzahl der Cluster</translation>
    </message>
    <message>
      <source>Number of clusters (0 = choose)</source>
      <translation>Anzahl der Cluster (0 = wählen)</translation>
    </message>
    <message>
      <source>Number of clusters outside their bounds</source>
      <translation>Anzahl der Cluster außerhalb ihrer Grenzen</translation>
    </message>
    <message>
      <source>Number of depth slices</source>
      <translation>Anzahl der Tiefenschnitte</translation>
    </message>
    <message>
      <source>Number of events</source>
      <translation>Zahl der Ereignisse</translation>
    </message>
    <message>
      <source>Number of features in the background</source>
      <translation>Anzahl der Objekte im Hintergrund</translation>
    </message>
    <message>
      <source>Number of features that are not served</source>
      <translation>Zahl der nicht versorgten Objekte</translation>
    </message>
    <message>
      <source>Number of features that moved to another zone</source>
      <translation>Anzahl der Objekte, die die Zone gewechselt haben</translation>
    </message>
    <message>
      <source>Number of features with a fixed depth</source>
      <translation>Anzahl der Objekte mit festgesetzter Tiefe</translation>
    </message>
    <message>
      <source>Number of foreshocks</source>
      <translation>Anzahl der Vorbeben</translation>
    </message>
    <message>
      <source>Number of islands</source>
      <translation>Zahl der Inseln</translation>
    </message>
    <message>
      <source>Number of largest values in CR</source>
      <translation>Anzahl der größten Werte in CR</translation>
    </message>
    <message>
      <source>Number of lines</source>
      <translation>Anzahl der Linien</translation>
    </message>
    <message>
      <source>Number of mainshocks and single events</source>
      <translation>Zahl der Haupt- und Einzelbeben</translation>
    </message>
    <message>
      <source>Number of modes</source>
      <translation>Anzahl der Modi</translation>
    </message>
    <message>
      <source>Number of new centers</source>
      <translation>Zahl neuer Zentren</translation>
    </message>
    <message>
      <source>Number of new centers beside the fixed ones</source>
      <translation>Zahl neuer Zentren neben den festen</translation>
    </message>
    <message>
      <source>Number of new facilities (unless a radius decides it)</source>
      <translation>Anzahl neuer Standorte (sofern kein Radius sie bestimmt)</translation>
    </message>
    <message>
      <source>Number of parts</source>
      <translation>Anzahl der Teilflächen</translation>
    </message>
    <message>
      <source>Number of sequences of several events</source>
      <translation>Zahl der Sequenzen aus mehreren Ereignissen</translation>
    </message>
    <message>
      <source>Number of starts</source>
      <translation>Anzahl der Starts</translation>
    </message>
    <message>
      <source>Number of surfaces</source>
      <translation>Anzahl der Flächen</translation>
    </message>
    <message>
      <source>Number of surfaces whose dip is not settled</source>
      <translation>Anzahl der Flächen mit ungesichertem Einfallen</translation>
    </message>
    <message>
      <source>Number of zones</source>
      <translation>Zahl der Zonen</translation>
    </message>
    <message>
      <source>Number of zones (0 = choose)</source>
      <translation>Anzahl der Zonen (0 = wählen)</translation>
    </message>
    <message>
      <source>Number of zones with the region's b-value</source>
      <translation>Anzahl der Zonen mit dem b-Wert der Region</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Zielfunktion</translation>
    </message>
    <message>
      <source>Objective, in % above its last value</source>
      <translation>Zielwert, in % über dem letzten</translation>
    </message>
    <message>
      <source>Objective, in % of the first</source>
      <translation>Zielwert, in % des ersten</translation>
    </message>
    <message>
      <source>Of all ruptures in the source model. The default is a vertical strike-slip fault.</source>
      <translation>Für alle Brüche im Quellenmodell. Die Vorgabe ist eine senkrechte Blattverschiebung.</translation>
    </message>
    <message>
      <source>Of the {count} events of {layer}, {kept} are mainshocks or single events, and {share} are foreshocks or aftershocks.</source>
      <translation>Von den {count} Ereignissen in {layer} sind {kept} Hauptbeben oder Einzelereignisse und {share} Vor- oder Nachbeben.</translation>
    </message>
    <message>
      <source>Old years hold only the large events, so each magnitude is counted over the years in which it is complete. Use a declustered catalog, and look at the periods in the report.</source>
      <translation>Frühe Jahre enthalten nur die großen Ereignisse; daher wird jede Magnitude über die Jahre gezählt, in denen sie vollständig ist. Verwenden Sie einen bereinigten Katalog, und prüfen Sie die Zeiträume im Bericht.</translation>
    </message>
    <message>
      <source>On a ridge</source>
      <translation>Auf einem Grat</translation>
    </message>
    <message>
      <source>On no ridge</source>
      <translation>Auf keinem Grat</translation>
    </message>
    <message>
      <source>On the ground</source>
      <translation>Auf der Erde</translation>
    </message>
    <message>
      <source>On the ground, lengths are meters on the layer's ellipsoid, whatever its CRS. Otherwise, and in a layer without a CRS, they are in the layer's units.</source>
      <translation>Auf der Erde sind Längen Meter auf dem Ellipsoid des Layers, unabhängig von seinem KBS. Sonst, und in einem Layer ohne KBS, gelten die Einheiten des Layers.</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>Auf der Karte</translation>
    </message>
    <message>
      <source>On {count} held-out events, such zones gain {gain} ± {error} bits per event over an even rate, and a smoothed map gains {smoothed}.</source>
      <translation>An {count} zurückgehaltenen Ereignissen gewinnen solche Zonen {gain} ± {error} Bit je Ereignis gegenüber einer gleichmäßigen Rate, und eine geglättete Karte {smoothed}.</translation>
    </message>
    <message>
      <source>One HTML page with the charts and tables of this run.</source>
      <translation>Eine HTML-Seite mit den Diagrammen und Tabellen dieses Laufs.</translation>
    </message>
    <message>
      <source>One for each cluster, such as 100, 250, 150. They must add up to the total.</source>
      <translation>Eine je Cluster, etwa 100, 250, 150. Zusammen müssen sie die Gesamtsumme ergeben.</translation>
    </message>
    <message>
      <source>One point alone has a load of {load:.10g}, above the maximum of {most:.10g}. Raise {name}.</source>
      <translation>Ein einzelner Punkt hat die Last {load:.10g}, mehr als das Maximum von {most:.10g}. Erhöhen Sie {name}.</translation>
    </message>
    <message>
      <source>One standard error of each event's place. Poorly located events count less, and the dip is corrected for errors that are longer in depth.</source>
      <translation>Ein Standardfehler der Lage jedes Ereignisses. Schlecht georteten Ereignissen kommt weniger Gewicht zu, und das Einfallen wird um Fehler korrigiert, die in der Tiefe größer sind.</translation>
    </message>
    <message>
      <source>Only k = {best} was possible.</source>
      <translation>Nur k = {best} war möglich.</translation>
    </message>
    <message>
      <source>Only the first {count} groups are shown.</source>
      <translation>Nur die ersten {count} Gruppen werden gezeigt.</translation>
    </message>
    <message>
      <source>Only the {count} zones with the most events have a chart.</source>
      <translation>Nur die {count} Zonen mit den meisten Ereignissen haben ein Diagramm.</translation>
    </message>
    <message>
      <source>Optimal partition (best number of clusters)</source>
      <translation>Optimale Partition (beste Clusterzahl)</translation>
    </message>
    <message>
      <source>Optional, for the charts of reports</source>
      <translation>Optional, für die Diagramme der Berichte</translation>
    </message>
    <message>
      <source>Optional, makes large jobs faster</source>
      <translation>Optional, beschleunigt große Aufgaben</translation>
    </message>
    <message>
      <source>Order in dates such as 01/02/2024</source>
      <translation>Reihenfolge in Datumsangaben wie 01/02/2024</translation>
    </message>
    <message>
      <source>Origin of the period</source>
      <translation>Herkunft des Zeitraums</translation>
    </message>
    <message>
      <source>Other groups with this warning ({count}): {names}</source>
      <translation>Weitere Gruppen mit dieser Warnung ({count}): {names}</translation>
    </message>
    <message>
      <source>Outlines</source>
      <translation>Umrisse</translation>
    </message>
    <message>
      <source>PCMS is that of Grillenzoni (2014). SCMS follows the Hessian, and MBMS the nearest neighbors.</source>
      <translation>PCMS stammt von Grillenzoni (2014). SCMS folgt der Hesse-Matrix, MBMS den nächsten Nachbarn.</translation>
    </message>
    <message>
      <source>Pairs of neighbors in different zones</source>
      <translation>Nachbarpaare in verschiedenen Zonen</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Teilflächen</translation>
    </message>
    <message>
      <source>Path type</source>
      <translation>Art des Wegs</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Teile</translation>
    </message>
    <message>
      <source>Place each new center by</source>
      <translation>Jedes neue Zentrum platzieren mit</translation>
    </message>
    <message>
      <source>Place in the ranking</source>
      <translation>Platz in der Rangfolge</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Orte</translation>
    </message>
    <message>
      <source>Places facilities so that the farthest feature is as near to one as it can be.</source>
      <translation>Platziert Standorte so, dass das entfernteste Objekt einem davon möglichst nahe ist.</translation>
    </message>
    <message>
      <source>Plunge</source>
      <translation>Abtauchen</translation>
    </message>
    <message>
      <source>Points fitted</source>
      <translation>Angepasste Punkte</translation>
    </message>
    <message>
      <source>Points in 3D</source>
      <translation>Punkte in 3D</translation>
    </message>
    <message>
      <source>Points on the ridges</source>
      <translation>Punkte auf den Graten</translation>
    </message>
    <message>
      <source>Poles of the surfaces</source>
      <translation>Pole der Flächen</translation>
    </message>
    <message>
      <source>Polygons are neighbors if they share</source>
      <translation>Polygone sind Nachbarn, wenn sie Folgendes teilen</translation>
    </message>
    <message>
      <source>Polygons that face each other across a street count as neighbors.</source>
      <translation>Polygone, die sich an einer Straße gegenüberliegen, gelten als Nachbarn.</translation>
    </message>
    <message>
      <source>Polygons that hold their cluster's features, and tile the region.</source>
      <translation>Polygone, die die Objekte ihres Clusters enthalten und die Region lückenlos füllen.</translation>
    </message>
    <message>
      <source>Polygons that tile the region, with their events, area and relative rate.</source>
      <translation>Polygone, die die Region lückenlos füllen, mit Ereignissen, Fläche und relativer Rate.</translation>
    </message>
    <message>
      <source>Polygons this close count as touching. If not set, it is 0.2% of the usual width of a polygon.</source>
      <translation>So nahe Polygone gelten als sich berührend. Ohne Angabe sind es 0,2 % der üblichen Breite eines Polygons.</translation>
    </message>
    <message>
      <source>Principal surfaces</source>
      <translation>Hauptflächen</translation>
    </message>
    <message>
      <source>Probability of the cluster</source>
      <translation>Wahrscheinlichkeit des Clusters</translation>
    </message>
    <message>
      <source>Probable</source>
      <translation>Wahrscheinlich</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>Proximities</source>
      <translation>Nähewerte</translation>
    </message>
    <message>
      <source>Proximity, log₁₀ η</source>
      <translation>Nähe, log₁₀ η</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <source>Rake of the ruptures, in degrees</source>
      <translation>Gleitwinkel der Brüche, in Grad</translation>
    </message>
    <message>
      <source>Random points</source>
      <translation>Zufällige Punkte</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Zufallsstartwert</translation>
    </message>
    <message>
      <source>Rate over that of the whole region</source>
      <translation>Rate im Verhältnis zur ganzen Region</translation>
    </message>
    <message>
      <source>Reach of a depot, in meters</source>
      <translation>Reichweite eines Depots, in Metern</translation>
    </message>
    <message>
      <source>Reads the file of an agency or a locator into a styled layer of 3D points.</source>
      <translation>Liest die Datei eines Dienstes oder eines Lokalisierungsprogramms in einen gestalteten Layer aus 3D-Punkten.</translation>
    </message>
    <message>
      <source>Records that repeat another event, at nearly the same time and place and with a like magnitude: {count}. The declustered catalog has such an event at most once, with its largest magnitude. The repeats have a PARENT_ID and no PROXIMITY.</source>
      <translation>Einträge, die ein anderes Ereignis wiederholen, fast zur selben Zeit, am selben Ort und mit ähnlicher Magnitude: {count}. Der bereinigte Katalog enthält ein solches Ereignis höchstens einmal, mit seiner größten Magnitude. Die Wiederholungen haben eine PARENT_ID und keine PROXIMITY.</translation>
    </message>
    <message>
      <source>Recurrence (b-values and rates)</source>
      <translation>Wiederkehr (b-Werte und Raten)</translation>
    </message>
    <message>
      <source>Recurrence laws</source>
      <translation>Wiederkehrgesetze</translation>
    </message>
    <message>
      <source>Refine</source>
      <translation>Verfeinern</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Report on the laws</source>
      <translation>Bericht über die Gesetze</translation>
    </message>
    <message>
      <source>Report on the zones</source>
      <translation>Bericht über die Zonen</translation>
    </message>
    <message>
      <source>Residual of the squared radius</source>
      <translation>Residuum des quadrierten Radius</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuen</translation>
    </message>
    <message>
      <source>Ridge lines</source>
      <translation>Gratlinien</translation>
    </message>
    <message>
      <source>Ridgecrest earthquakes 2019</source>
      <translation>Ridgecrest-Erdbeben 2019</translation>
    </message>
    <message>
      <source>Ridges and faults</source>
      <translation>Grate und Störungen</translation>
    </message>
    <message>
      <source>Ridges in 3D</source>
      <translation>Grate in 3D</translation>
    </message>
    <message>
      <source>Road network</source>
      <translation>Straßennetz</translation>
    </message>
    <message>
      <source>Role in the sequence</source>
      <translation>Rolle in der Sequenz</translation>
    </message>
    <message>
      <source>Root mean square distance</source>
      <translation>Quadratisches Mittel der Entfernung</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Routen</translation>
    </message>
    <message>
      <source>Rows cannot be appended to {path}. Check its format and its permissions.</source>
      <translation>An {path} lassen sich keine Zeilen anhängen. Prüfen Sie das Format und die Berechtigungen.</translation>
    </message>
    <message>
      <source>Rule that chooses the bandwidth</source>
      <translation>Regel für die Wahl der Bandbreite</translation>
    </message>
    <message>
      <source>Run again on the points as moved. It sharpens ridges, but shrinks curves.</source>
      <translation>Rechnet erneut mit den verschobenen Punkten. Das schärft Grate, lässt aber Kurven schrumpfen.</translation>
    </message>
    <message>
      <source>Run once from these centers. Their number and order are those of the clusters.</source>
      <translation>Ein Lauf von diesen Zentren aus. Ihre Anzahl und Reihenfolge sind die der Cluster.</translation>
    </message>
    <message>
      <source>Scale at which it stands out</source>
      <translation>Maßstab, in dem es hervortritt</translation>
    </message>
    <message>
      <source>Scaling law</source>
      <translation>Skalierungsgesetz</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Bewertung</translation>
    </message>
    <message>
      <source>Score of the evidence</source>
      <translation>Bewertung der Evidenz</translation>
    </message>
    <message>
      <source>Score, higher is better</source>
      <translation>Bewertung, höher ist besser</translation>
    </message>
    <message>
      <source>Scores</source>
      <translation>Bewertungen</translation>
    </message>
    <message>
      <source>Search of every scale</source>
      <translation>Suche in allen Maßstäben</translation>
    </message>
    <message>
      <source>Seismogenic depths</source>
      <translation>Seismogene Tiefen</translation>
    </message>
    <message>
      <source>Sequences</source>
      <translation>Sequenzen</translation>
    </message>
    <message>
      <source>Serve only what fits</source>
      <translation>Nur versorgen, was Platz hat</translation>
    </message>
    <message>
      <source>Serve the most weight within the radius</source>
      <translation>Das meiste Gewicht im Radius versorgen</translation>
    </message>
    <message>
      <source>Set CLUSTERS or MAX_SIZE.</source>
      <translation>Setzen Sie CLUSTERS oder MAX_SIZE.</translation>
    </message>
    <message>
      <source>Set both ZONE_YEARS_FIELD and ZONE_MAGNITUDES_FIELD, or neither.</source>
      <translation>Setzen Sie sowohl ZONE_YEARS_FIELD als auch ZONE_MAGNITUDES_FIELD, oder keines.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <source>Several columns hold magnitudes: {fields}. {field} is used; to choose another, set MAGNITUDE_FIELD.</source>
      <translation>Mehrere Spalten enthalten Magnituden: {fields}. {field} wird verwendet; für eine andere setzen Sie MAGNITUDE_FIELD.</translation>
    </message>
    <message>
      <source>Several columns of {layer} could hold the coordinates: {fields}. Name the right ones in X_FIELD and Y_FIELD.</source>
      <translation>Mehrere Spalten von {layer} könnten die Koordinaten enthalten: {fields}. Nennen Sie die richtigen in X_FIELD und Y_FIELD.</translation>
    </message>
    <message>
      <source>Share of the events that are linked</source>
      <translation>Anteil der verbundenen Ereignisse</translation>
    </message>
    <message>
      <source>Share of the smoothed map's gain</source>
      <translation>Anteil am Gewinn der geglätteten Karte</translation>
    </message>
    <message>
      <source>Share of the total</source>
      <translation>Anteil an der Summe</translation>
    </message>
    <message>
      <source>Share of the variance explained</source>
      <translation>Erklärter Anteil der Varianz</translation>
    </message>
    <message>
      <source>Share of the weight</source>
      <translation>Anteil am Gewicht</translation>
    </message>
    <message>
      <source>Share of the weight in an M-circle</source>
      <translation>Gewichtsanteil in einem M-Kreis</translation>
    </message>
    <message>
      <source>Share of the weight that is covered</source>
      <translation>Abgedeckter Anteil des Gewichts</translation>
    </message>
    <message>
      <source>Share of the weight to cover</source>
      <translation>Abzudeckender Anteil des Gewichts</translation>
    </message>
    <message>
      <source>Share that resamples confirm</source>
      <translation>Anteil, den Stichproben bestätigen</translation>
    </message>
    <message>
      <source>Shorter lines are dropped. Without a bandwidth, the unit is a line's own scale.</source>
      <translation>Kürzere Linien entfallen. Ohne Bandbreite ist die Einheit der eigene Maßstab einer Linie.</translation>
    </message>
    <message>
      <source>Shortest</source>
      <translation>Kürzester</translation>
    </message>
    <message>
      <source>Shortest line, in bandwidths</source>
      <translation>Kürzeste Linie, in Bandbreiten</translation>
    </message>
    <message>
      <source>Significance of a ridge</source>
      <translation>Signifikanz eines Grats</translation>
    </message>
    <message>
      <source>Silhouette</source>
      <translation>Silhouette</translation>
    </message>
    <message>
      <source>Silhouette of squared distances</source>
      <translation>Silhouette der quadrierten Entfernungen</translation>
    </message>
    <message>
      <source>Silverman's rule</source>
      <translation>Silvermans Regel</translation>
    </message>
    <message>
      <source>Simplified silhouette</source>
      <translation>Vereinfachte Silhouette</translation>
    </message>
    <message>
      <source>Simulated earthquakes</source>
      <translation>Simulierte Erdbeben</translation>
    </message>
    <message>
      <source>Single</source>
      <translation>Einzelbeben</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>Size before</source>
      <translation>Größe vorher</translation>
    </message>
    <message>
      <source>Size is the number of features, or the sum of a field such as population. If bounds are not met, a warning says whether that is impossible or no plan was found, and IN_BOUNDS is 0.</source>
      <translation>Die Größe ist die Zahl der Objekte oder die Summe eines Feldes wie der Bevölkerung. Werden Grenzen verfehlt, sagt eine Warnung, ob das unvermeidlich ist oder kein Plan gefunden wurde, und IN_BOUNDS ist 0.</translation>
    </message>
    <message>
      <source>Size of the features that moved</source>
      <translation>Größe der Objekte, die gewechselt haben</translation>
    </message>
    <message>
      <source>Sizes and distances</source>
      <translation>Größen und Entfernungen</translation>
    </message>
    <message>
      <source>Sizes are sums of this field</source>
      <translation>Größen sind Summen dieses Feldes</translation>
    </message>
    <message>
      <source>Sizes run from {least} to {most}, at most {share} from their mean.</source>
      <translation>Die Größen reichen von {least} bis {most} und weichen höchstens {share} vom Mittel ab.</translation>
    </message>
    <message>
      <source>Smaller events are left out. Where they are incomplete, they map the network.</source>
      <translation>Kleinere Ereignisse werden weggelassen. Wo sie unvollständig sind, bilden sie das Messnetz ab.</translation>
    </message>
    <message>
      <source>Smaller events are taken to do no damage.</source>
      <translation>Kleinere Ereignisse gelten als unschädlich.</translation>
    </message>
    <message>
      <source>Smallest cluster</source>
      <translation>Kleinster Cluster</translation>
    </message>
    <message>
      <source>Smallest number of clusters</source>
      <translation>Kleinste Anzahl der Cluster</translation>
    </message>
    <message>
      <source>Smooth lines, with their grade, length, strike, width, scale and evidence.</source>
      <translation>Glatte Linien mit Einstufung, Länge, Streichen, Breite, Maßstab und Evidenz.</translation>
    </message>
    <message>
      <source>Some cells of the CSV output begin with =. They are kept as they are, and a spreadsheet would run them as formulas. For a spreadsheet, write xlsx instead.</source>
      <translation>Einige Zellen der CSV-Ausgabe beginnen mit =. Sie bleiben unverändert, und eine Tabellenkalkulation würde sie als Formeln ausführen. Schreiben Sie dafür stattdessen xlsx.</translation>
    </message>
    <message>
      <source>Some programs mark noise with -1. Such features are left out.</source>
      <translation>Manche Programme kennzeichnen Rauschen mit -1. Solche Objekte bleiben unberücksichtigt.</translation>
    </message>
    <message>
      <source>Some shapes reach beyond what the layer's CRS can show, and have no geometry.</source>
      <translation>Einige Formen reichen über das hinaus, was das KBS des Layers darstellen kann, und haben keine Geometrie.</translation>
    </message>
    <message>
      <source>Some values of {field} are cut to the {width} bytes that this format holds. A GeoPackage keeps them whole.</source>
      <translation>Einige Werte von {field} werden auf die {width} Bytes gekürzt, die dieses Format fasst. Ein GeoPackage behält sie vollständig.</translation>
    </message>
    <message>
      <source>Source model</source>
      <translation>Quellenmodell</translation>
    </message>
    <message>
      <source>Source zones</source>
      <translation>Quellzonen</translation>
    </message>
    <message>
      <source>Source zones of a declustered catalog, with their b-values.</source>
      <translation>Herdzonen eines Katalogs ohne Vor- und Nachbeben, mit ihren b-Werten.</translation>
    </message>
    <message>
      <source>Source zones of an earthquake catalog, and the faults in each.</source>
      <translation>Herdzonen eines Erdbebenkatalogs und die Störungen in jeder.</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Quellen</translation>
    </message>
    <message>
      <source>Speed field</source>
      <translation>Geschwindigkeitsfeld</translation>
    </message>
    <message>
      <source>Spread along the long axis</source>
      <translation>Streuung entlang der langen Achse</translation>
    </message>
    <message>
      <source>Spread along the middle axis</source>
      <translation>Streuung entlang der mittleren Achse</translation>
    </message>
    <message>
      <source>Spread along the short axis</source>
      <translation>Streuung entlang der kurzen Achse</translation>
    </message>
    <message>
      <source>Squared Mahalanobis radius</source>
      <translation>Quadrierter Mahalanobis-Radius</translation>
    </message>
    <message>
      <source>Squared distances give round zones, and cut edges short borders. The variance gives regions of like attributes, of any size unless you ask for one.</source>
      <translation>Quadrierte Abstände ergeben runde Zonen, geschnittene Kanten kurze Grenzen. Die Varianz ergibt Regionen ähnlicher Attribute, von beliebiger Größe, sofern Sie keine verlangen.</translation>
    </message>
    <message>
      <source>Squared distances put centers at means; the total distance puts them at medians.</source>
      <translation>Quadrierte Entfernungen legen die Zentren auf Mittelwerte, die Gesamtentfernung auf Mediane.</translation>
    </message>
    <message>
      <source>Squared radius</source>
      <translation>Quadrierter Radius</translation>
    </message>
    <message>
      <source>Standard deviations from the mean of all features</source>
      <translation>Standardabweichungen vom Mittel aller Objekte</translation>
    </message>
    <message>
      <source>Start from</source>
      <translation>Beginnen mit</translation>
    </message>
    <message>
      <source>Start from the zones in this field</source>
      <translation>Von den Zonen in diesem Feld ausgehen</translation>
    </message>
    <message>
      <source>Starting centers</source>
      <translation>Startzentren</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Statistik</translation>
    </message>
    <message>
      <source>Status on the ridge</source>
      <translation>Status am Grat</translation>
    </message>
    <message>
      <source>Stop when a cluster gains less than</source>
      <translation>Anhalten, wenn ein Cluster weniger bringt als</translation>
    </message>
    <message>
      <source>Strike</source>
      <translation>Streichen</translation>
    </message>
    <message>
      <source>Strike by the right-hand rule</source>
      <translation>Streichen nach der Rechte-Hand-Regel</translation>
    </message>
    <message>
      <source>Strike of the ruptures, in degrees</source>
      <translation>Streichen der Brüche, in Grad</translation>
    </message>
    <message>
      <source>Strikes, weighted by length</source>
      <translation>Streichrichtungen, nach Länge gewichtet</translation>
    </message>
    <message>
      <source>Such as cp1250 or shift_jis. UTF-8 and UTF-16 are recognized without this.</source>
      <translation>Etwa cp1250 oder shift_jis. UTF-8 und UTF-16 werden auch ohne Angabe erkannt.</translation>
    </message>
    <message>
      <source>Such as depots or schools. They stay where they are, and their order gives the ids.</source>
      <translation>Etwa Depots oder Schulen. Sie bleiben an ihrem Ort, und ihre Reihenfolge ergibt die Kennungen.</translation>
    </message>
    <message>
      <source>Such as homes beside people. Each sum is equal within the tolerance.</source>
      <translation>Etwa Wohnungen neben Personen. Jede Summe ist innerhalb der Toleranz gleich.</translation>
    </message>
    <message>
      <source>Such as population or workload. Each cluster then gets its total, and its deviation from the mean.</source>
      <translation>Etwa Bevölkerung oder Arbeitslast. Jeder Cluster erhält dann seine Summe und deren Abweichung vom Mittel.</translation>
    </message>
    <message>
      <source>Such as population or workload. Sizes then mean sums of this field.</source>
      <translation>Etwa Bevölkerung oder Arbeitslast. Größen sind dann Summen dieses Felds.</translation>
    </message>
    <message>
      <source>Such as population. It counts where not all features are covered.</source>
      <translation>Etwa die Bevölkerung. Es zählt, wenn nicht alle Objekte abgedeckt werden.</translation>
    </message>
    <message>
      <source>Such as pupils. It is also the weight, unless a weight field is set.</source>
      <translation>Etwa Schüler. Es ist auch das Gewicht, sofern kein Gewichtsfeld gesetzt ist.</translation>
    </message>
    <message>
      <source>Such as schools or depots. Each gets a zone, and lies in it.</source>
      <translation>Etwa Schulen oder Depots. Jedes erhält eine Zone und liegt in ihr.</translation>
    </message>
    <message>
      <source>Such as towns. One is split only where the sizes need it. NULL is in no town.</source>
      <translation>Etwa Gemeinden. Eine wird nur geteilt, wo die Größen es verlangen. NULL gehört zu keiner Gemeinde.</translation>
    </message>
    <message>
      <source>Sum of squared distances</source>
      <translation>Summe der quadrierten Entfernungen</translation>
    </message>
    <message>
      <source>Sum of {field}</source>
      <translation>Summe von {field}</translation>
    </message>
    <message>
      <source>Surface {id}: {dip:.0f}° ± {error:.1f}° toward {direction:.0f}°</source>
      <translation>Fläche {id}: {dip:.0f}° ± {error:.1f}° nach {direction:.0f}°</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Flächen</translation>
    </message>
    <message>
      <source>Surfaces in the {count} events of {layer}: {surfaces}, and {settled} with a settled dip.</source>
      <translation>Flächen in den {count} Ereignissen von {layer}: {surfaces}, davon {settled} mit gesichertem Einfallen.</translation>
    </message>
    <message>
      <source>Swapping X and Y would put these among the rest: {rows}.</source>
      <translation>Nach einem Tausch von X und Y lägen diese bei den übrigen: {rows}.</translation>
    </message>
    <message>
      <source>Switch this off to cluster on the attributes alone.</source>
      <translation>Ausschalten, um Cluster allein nach den Attributen zu bilden.</translation>
    </message>
    <message>
      <source>Switched off: {names}.</source>
      <translation>Ausgeblendet: {names}.</translation>
    </message>
    <message>
      <source>Tectonic region</source>
      <translation>Tektonische Region</translation>
    </message>
    <message>
      <source>Tells one-way streets, with the three values below.</source>
      <translation>Kennzeichnet Einbahnstraßen mit den drei folgenden Werten.</translation>
    </message>
    <message>
      <source>Territories</source>
      <translation>Gebiete</translation>
    </message>
    <message>
      <source>Territories and facilities</source>
      <translation>Gebiete und Standorte</translation>
    </message>
    <message>
      <source>Territories are clipped to these polygons, and those around points fill them.</source>
      <translation>Die Gebiete werden auf diese Polygone zugeschnitten, und die um Punkte füllen sie aus.</translation>
    </message>
    <message>
      <source>Territories of equal size, as many as the reach of a depot calls for.</source>
      <translation>Gleich große Gebiete, so viele, wie die Reichweite eines Depots verlangt.</translation>
    </message>
    <message>
      <source>That makes one event of magnitude 5 or more in {years} years.</source>
      <translation>Das ergibt ein Ereignis ab Magnitude 5 in {years} Jahren.</translation>
    </message>
    <message>
      <source>That makes {rate} events of magnitude 5 or more a year.</source>
      <translation>Das ergibt {rate} Ereignisse ab Magnitude 5 im Jahr.</translation>
    </message>
    <message>
      <source>That number of neighbors is at the edge of those tried. Set NEIGHBORS.</source>
      <translation>Diese Zahl von Nachbarn liegt am Rand der geprüften. Setzen Sie NEIGHBORS.</translation>
    </message>
    <message>
      <source>The CRS {crs} counts longitudes westward, in which lengths and directions on the ground would be wrong. Reproject the layer to a CRS on the body's sphere, or set SPACE to the layer's coordinates.</source>
      <translation>Das KBS {crs} zählt Längengrade nach Westen, wodurch Längen und Richtungen am Boden falsch wären. Projizieren Sie den Layer in ein KBS auf der Kugel des Himmelskörpers um, oder stellen Sie SPACE auf die Koordinaten des Layers.</translation>
    </message>
    <message>
      <source>The CRS {crs} is geocentric: its X and Y are no place on a map. Reproject the layer, for example to EPSG:4979.</source>
      <translation>Das KBS {crs} ist geozentrisch: X und Y sind kein Ort auf einer Karte. Projizieren Sie den Layer um, etwa nach EPSG:4979.</translation>
    </message>
    <message>
      <source>The CRS {crs} rests on planetocentric latitudes, in which lengths on the ground would be wrong. Reproject the layer to a CRS on the body's sphere, or set SPACE to the layer's coordinates.</source>
      <translation>Das KBS {crs} beruht auf planetozentrischen Breiten, in denen Längen am Boden falsch wären. Projizieren Sie den Layer in ein KBS auf der Kugel des Himmelskörpers um, oder stellen Sie SPACE auf die Koordinaten des Layers.</translation>
    </message>
    <message>
      <source>The J criterion chose {count} neighbors.</source>
      <translation>Das J-Kriterium hat {count} Nachbarn gewählt.</translation>
    </message>
    <message>
      <source>The M-circle has the covariance of this layer, such as the whole catalog. Without it, it is round.</source>
      <translation>Der M-Kreis hat die Kovarianz dieses Layers, etwa des ganzen Katalogs. Ohne ihn ist er rund.</translation>
    </message>
    <message>
      <source>The M-circle through the {count} features of {layer} has semi-axes of {major} and {minor}.</source>
      <translation>Der M-Kreis durch die {count} Objekte von {layer} hat Halbachsen von {major} und {minor}.</translation>
    </message>
    <message>
      <source>The Z values put most events above the sea. If they are depths, set Z_UNIT.</source>
      <translation>Die Z-Werte setzen die meisten Ereignisse über das Meer. Sind es Tiefen, setzen Sie Z_UNIT.</translation>
    </message>
    <message>
      <source>The addresses or customers: a layer, or a table with coordinate columns.</source>
      <translation>Die Adressen oder Kunden: ein Layer oder eine Tabelle mit Koordinatenspalten.</translation>
    </message>
    <message>
      <source>The area of a part must be above 0, not {value}.</source>
      <translation>Die Größe einer Teilfläche muss über 0 liegen, nicht bei {value}.</translation>
    </message>
    <message>
      <source>The attributes have no effect on zones with the fewest cut edges.</source>
      <translation>Die Attribute haben auf Zonen mit den wenigsten geschnittenen Kanten keine Wirkung.</translation>
    </message>
    <message>
      <source>The b-value is {value}.</source>
      <translation>Der b-Wert ist {value}.</translation>
    </message>
    <message>
      <source>The b-value must be from 0 to 10, the fractal dimension above 0 and up to 10, and the least distance positive.</source>
      <translation>Der b-Wert muss zwischen 0 und 10 liegen, die fraktale Dimension über 0 und bis 10, und der kleinste Abstand positiv sein.</translation>
    </message>
    <message>
      <source>The bandwidth in time is {value:.4g} days.</source>
      <translation>Die zeitliche Bandbreite beträgt {value:.4g} Tage.</translation>
    </message>
    <message>
      <source>The bandwidth is {width}.</source>
      <translation>Die Bandbreite ist {width}.</translation>
    </message>
    <message>
      <source>The bandwidths of the axes are {values}.</source>
      <translation>Die Bandbreiten der Achsen sind {values}.</translation>
    </message>
    <message>
      <source>The barriers leave {parts} parts, but there are only {count} zones. The smallest part has these units: {units}.</source>
      <translation>Die Barrieren lassen {parts} Teile, aber es gibt nur {count} Zonen. Der kleinste Teil hat diese Einheiten: {units}.</translation>
    </message>
    <message>
      <source>The best number of clusters is the largest one tried, {count}. Try a larger maximum.</source>
      <translation>Die beste Anzahl von Clustern ist die größte geprüfte, {count}. Versuchen Sie ein größeres Maximum.</translation>
    </message>
    <message>
      <source>The best number of clusters, {count}, is at the edge of the range tried, which ends at {last}. A larger one may be better.</source>
      <translation>Die beste Anzahl von Clustern, {count}, liegt am Rand des geprüften Bereichs, der bei {last} endet. Eine größere kann besser sein.</translation>
    </message>
    <message>
      <source>The best number of clusters, {count}, is the smallest that was scored. Fewer may be as good.</source>
      <translation>Die beste Anzahl von Clustern, {count}, ist die kleinste bewertete. Weniger können ebenso gut sein.</translation>
    </message>
    <message>
      <source>The best result of this many starts is kept. More starts take longer.</source>
      <translation>Das beste Ergebnis so vieler Starts wird behalten. Mehr Starts dauern länger.</translation>
    </message>
    <message>
      <source>The best score is at k = {best}, but the data cannot tell it from k = {other}: the lead is within the luck of the search.</source>
      <translation>Die beste Bewertung liegt bei k = {best}, aber die Daten können es nicht von k = {other} unterscheiden: Der Vorsprung liegt im Zufall der Suche.</translation>
    </message>
    <message>
      <source>The best score is at k = {best}. Its Bayes factor over k = {other} is {factor}. On Jeffreys' scale that evidence is: {grade}.</source>
      <translation>Die beste Bewertung liegt bei k = {best}. Ihr Bayes-Faktor gegenüber k = {other} ist {factor}. Auf Jeffreys' Skala ist diese Evidenz: {grade}.</translation>
    </message>
    <message>
      <source>The best score is at k = {best}. Runners-up: {others}.</source>
      <translation>Die beste Bewertung liegt bei k = {best}. Es folgen: {others}.</translation>
    </message>
    <message>
      <source>The borders are straight, and each part is in one piece wherever the polygon is.</source>
      <translation>Die Grenzen sind gerade, und jede Teilfläche hängt zusammen, wo das Polygon es tut.</translation>
    </message>
    <message>
      <source>The boundary {layer} has no polygon that the CRS of the input can show.</source>
      <translation>Die Außengrenze {layer} hat kein Polygon, das das KBS der Eingabe darstellen kann.</translation>
    </message>
    <message>
      <source>The bounds may be possible, but no plan found meets them. Try another seed, more EFFORT, or wider bounds.</source>
      <translation>Die Grenzen sind vielleicht möglich, aber kein gefundener Plan hält sie ein. Versuchen Sie einen anderen Startwert, mehr EFFORT oder weitere Grenzen.</translation>
    </message>
    <message>
      <source>The capacity {value} in {field} is negative or not a number.</source>
      <translation>Die Kapazität {value} in {field} ist negativ oder keine Zahl.</translation>
    </message>
    <message>
      <source>The catalog begins in {year}, long after a period of these zones: {zones}. If it was cut there, their rates of large events are too low.</source>
      <translation>Der Katalog beginnt {year}, lange nach einem Zeitraum dieser Zonen: {zones}. Wurde er dort abgeschnitten, sind ihre Raten großer Ereignisse zu niedrig.</translation>
    </message>
    <message>
      <source>The catalog has too few depths, so the source model puts all hypocenters at {depth} km, in a layer from {upper} to {lower} km.</source>
      <translation>Der Katalog hat zu wenige Tiefen, daher legt das Quellenmodell alle Hypozentren in {depth} km Tiefe, in eine Schicht von {upper} bis {lower} km.</translation>
    </message>
    <message>
      <source>The chosen bandwidth is {value:.4g}.</source>
      <translation>Die gewählte Bandbreite ist {value:.4g}.</translation>
    </message>
    <message>
      <source>The clusters may have any shape, and the bandwidth sets their number. The centers are the peaks.</source>
      <translation>Die Cluster können jede Form haben, und die Bandbreite bestimmt ihre Anzahl. Die Zentren sind die Gipfel.</translation>
    </message>
    <message>
      <source>The clusters of a later run are in {field}.</source>
      <translation>Die Cluster eines späteren Laufs stehen in {field}.</translation>
    </message>
    <message>
      <source>The column {field} is taken as planar coordinates without a CRS. Set TABLE_CRS if they have one, such as EPSG:4326 for degrees.</source>
      <translation>Die Spalte {field} gilt als ebene Koordinaten ohne KBS. Setzen Sie TABLE_CRS, falls sie eines haben, etwa EPSG:4326 für Grad.</translation>
    </message>
    <message>
      <source>The columns {x} and {y} are taken as planar coordinates without a CRS. Set TABLE_CRS if they have one, such as EPSG:4326 for degrees.</source>
      <translation>Die Spalten {x} und {y} gelten als ebene Koordinaten ohne KBS. Setzen Sie TABLE_CRS, falls sie eines haben, etwa EPSG:4326 für Grad.</translation>
    </message>
    <message>
      <source>The command has no login for the database of {layer}.</source>
      <translation>Der Befehl enthält keine Anmeldung für die Datenbank von {layer}.</translation>
    </message>
    <message>
      <source>The complete periods</source>
      <translation>Die vollständigen Zeiträume</translation>
    </message>
    <message>
      <source>The completeness changes with time, or the law does not fit the events, in these clusters: {clusters}. Their b-values and rates are likely wrong. The algorithm Recurrence (clusterscape:recurrence) finds the complete periods.</source>
      <translation>In diesen Clustern ändert sich die Vollständigkeit mit der Zeit, oder das Gesetz passt nicht zu den Ereignissen: {clusters}. Ihre b-Werte und Raten sind wohl falsch. Der Algorithmus Wiederkehr (clusterscape:recurrence) ermittelt die vollständigen Zeiträume.</translation>
    </message>
    <message>
      <source>The completeness table has a period from {year:g}, but the catalog ends in {end:g}.</source>
      <translation>Die Vollständigkeitstabelle hat einen Zeitraum ab {year:g}, aber der Katalog endet {end:g}.</translation>
    </message>
    <message>
      <source>The completeness table has magnitude {magnitude:g} from {year:g}, but a smaller one already from {earlier:g}. Larger events cannot be complete for a shorter time.</source>
      <translation>Die Vollständigkeitstabelle hat Magnitude {magnitude:g} ab {year:g}, eine kleinere aber schon ab {earlier:g}. Größere Ereignisse können nicht für kürzere Zeit vollständig sein.</translation>
    </message>
    <message>
      <source>The convex hull of each cluster.</source>
      <translation>Die konvexe Hülle jedes Clusters.</translation>
    </message>
    <message>
      <source>The covariance must be a positive definite 2 × 2 matrix. That of points on one line is not.</source>
      <translation>Die Kovarianz muss eine positiv definite 2 × 2-Matrix sein. Die von Punkten auf einer Geraden ist es nicht.</translation>
    </message>
    <message>
      <source>The data cannot tell triggered events from the background: the proximities show no two modes. The catalog may be small, one sequence, or without any. The usual threshold of -5 is used; to choose another, set THRESHOLD.</source>
      <translation>Die Daten können ausgelöste Ereignisse nicht vom Hintergrund unterscheiden: Die Nähewerte zeigen keine zwei Modi. Der Katalog ist vielleicht klein, eine einzige Sequenz oder ohne jede. Es gilt die übliche Schwelle von -5; für eine andere setzen Sie THRESHOLD.</translation>
    </message>
    <message>
      <source>The data do not settle the dip of {count} of the {total} surfaces, which have DIP_OK = 0 and are hatched: {reasons}.</source>
      <translation>Die Daten sichern das Einfallen von {count} der {total} Flächen nicht; sie haben DIP_OK = 0 und sind schraffiert: {reasons}.</translation>
    </message>
    <message>
      <source>The data settle the dip of all {total} surfaces.</source>
      <translation>Die Daten sichern das Einfallen aller {total} Flächen.</translation>
    </message>
    <message>
      <source>The database {database} answers: {error}</source>
      <translation>Die Datenbank {database} antwortet: {error}</translation>
    </message>
    <message>
      <source>The dates in {fields}, such as {value}, seem to be of another calendar, and are not converted. Add a column with Gregorian dates, or choose it as TIME_FIELD.</source>
      <translation>Die Datumsangaben in {fields}, etwa {value}, gehören wohl zu einem anderen Kalender und werden nicht umgerechnet. Fügen Sie eine Spalte mit gregorianischem Datum hinzu oder wählen Sie sie als TIME_FIELD.</translation>
    </message>
    <message>
      <source>The depths in {field} would be about {wrong:.4g} km, where no earthquakes are. They are read in another unit, as about {right:.4g} km. If that is wrong, set DEPTH_UNIT.</source>
      <translation>Die Tiefen in {field} lägen bei etwa {wrong:.4g} km, wo es keine Erdbeben gibt. Sie werden in einer anderen Einheit gelesen, als etwa {right:.4g} km. Ist das falsch, setzen Sie DEPTH_UNIT.</translation>
    </message>
    <message>
      <source>The dissolved zones, with their load, area, number of parts and compactness.</source>
      <translation>Die aufgelösten Zonen mit Last, Fläche, Zahl der Teile und Kompaktheit.</translation>
    </message>
    <message>
      <source>The earthquakes: a layer, or a table with coordinate columns.</source>
      <translation>Die Erdbeben: ein Layer oder eine Tabelle mit Koordinatenspalten.</translation>
    </message>
    <message>
      <source>The engine {name} is not one of auto, numba and numpy, so auto is used.</source>
      <translation>Die Engine {name} ist weder auto noch numba noch numpy, daher wird auto verwendet.</translation>
    </message>
    <message>
      <source>The errors must be two numbers ≥ 0 for each of the {count} points.</source>
      <translation>Die Fehler müssen für jeden der {count} Punkte zwei Zahlen ≥ 0 sein.</translation>
    </message>
    <message>
      <source>The events in the file's order, with TIME, MAGNITUDE and DEPTH_KM.</source>
      <translation>Die Ereignisse in der Reihenfolge der Datei, mit TIME, MAGNITUDE und DEPTH_KM.</translation>
    </message>
    <message>
      <source>The events of {layer} give no law.</source>
      <translation>Die Ereignisse von {layer} ergeben kein Gesetz.</translation>
    </message>
    <message>
      <source>The feature {id} cannot be divided. {reason}</source>
      <translation>Das Objekt {id} lässt sich nicht aufteilen. {reason}</translation>
    </message>
    <message>
      <source>The features of smaller clusters get NULL.</source>
      <translation>Die Objekte kleinerer Cluster erhalten NULL.</translation>
    </message>
    <message>
      <source>The features of {layer} form no cluster.</source>
      <translation>Die Objekte von {layer} bilden keinen Cluster.</translation>
    </message>
    <message>
      <source>The field {field} has {count} different values, and the limit is {most} clusters. {hint}</source>
      <translation>Das Feld {field} hat {count} verschiedene Werte, und die Grenze liegt bei {most} Clustern. {hint}</translation>
    </message>
    <message>
      <source>The figures of these curves</source>
      <translation>Die Zahlen dieser Kurven</translation>
    </message>
    <message>
      <source>The first layer of {file} is empty, so its layer {layer} is read.</source>
      <translation>Der erste Layer von {file} ist leer, daher wird der Layer {layer} gelesen.</translation>
    </message>
    <message>
      <source>The fitted curve as a polygon, with its center, radius and axes.</source>
      <translation>Die angepasste Kurve als Polygon, mit Zentrum, Radius und Achsen.</translation>
    </message>
    <message>
      <source>The folder {folder} does not exist.</source>
      <translation>Der Ordner {folder} existiert nicht.</translation>
    </message>
    <message>
      <source>The input features with their cluster, its size and the distance to its center.</source>
      <translation>Die Eingabeobjekte mit ihrem Cluster, dessen Größe und der Entfernung zu seinem Zentrum.</translation>
    </message>
    <message>
      <source>The input features with their residual, which is negative inside the M-circle.</source>
      <translation>Die Eingabeobjekte mit ihrem Residuum, das innerhalb des M-Kreises negativ ist.</translation>
    </message>
    <message>
      <source>The input features with their sequence, role, parent and proximity.</source>
      <translation>Die Eingabeobjekte mit ihrer Sequenz, Rolle, ihrem Elternereignis und ihrer Nähe.</translation>
    </message>
    <message>
      <source>The input features, moved, with their ridge, shift and status.</source>
      <translation>Die verschobenen Eingabeobjekte mit Grat, Verschiebung und Status.</translation>
    </message>
    <message>
      <source>The input features, not moved, with their ridge, shift and status.</source>
      <translation>Die Eingabeobjekte, nicht verschoben, mit Grat, Verschiebung und Status.</translation>
    </message>
    <message>
      <source>The kernel density, as weight per km², or per square layer unit.</source>
      <translation>Die Kerndichte als Gewicht je km² oder je Layereinheit zum Quadrat.</translation>
    </message>
    <message>
      <source>The largest cluster has {count} points, but {min_size} is {least}. Lower that, or raise {bandwidth}.</source>
      <translation>Der größte Cluster hat {count} Punkte, aber {min_size} ist {least}. Verringern Sie diesen Wert, oder erhöhen Sie {bandwidth}.</translation>
    </message>
    <message>
      <source>The largest sequence has {count} events, and a mainshock of magnitude {magnitude}.</source>
      <translation>Die größte Sequenz hat {count} Ereignisse und ein Hauptbeben der Magnitude {magnitude}.</translation>
    </message>
    <message>
      <source>The largest sequences</source>
      <translation>Die größten Sequenzen</translation>
    </message>
    <message>
      <source>The last row of {file} is a total, and is left out.</source>
      <translation>Die letzte Zeile von {file} ist eine Summe und wird weggelassen.</translation>
    </message>
    <message>
      <source>The law, in a band of one standard error</source>
      <translation>Das Gesetz, in einem Band von einem Standardfehler</translation>
    </message>
    <message>
      <source>The least evidence of a line or a surface. With one bandwidth, also the standard errors over even scatter that make a ridge. Lower it to get fainter ones.</source>
      <translation>Die geringste Evidenz einer Linie oder Fläche. Mit einer Bandbreite auch die Standardfehler über gleichmäßiger Streuung, die einen Grat ausmachen. Ein kleinerer Wert zeigt schwächere.</translation>
    </message>
    <message>
      <source>The locked units of the zone {zones} have {load:.10g}, but it may have at most {most:.6g}.</source>
      <translation>Die gesperrten Einheiten der Zone {zones} haben {load:.10g}, sie darf aber höchstens {most:.6g} haben.</translation>
    </message>
    <message>
      <source>The lower end of the range.</source>
      <translation>Das untere Ende des Bereichs.</translation>
    </message>
    <message>
      <source>The magnitude of each event, which is its weight.</source>
      <translation>Die Magnitude jedes Ereignisses; sie ist sein Gewicht.</translation>
    </message>
    <message>
      <source>The magnitudes must be a list of numbers, and their step from 0 to 1.</source>
      <translation>Die Magnituden müssen eine Liste von Zahlen sein und ihre Schrittweite zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
      <source>The mainshocks and the single events are the declustered catalog, from which to find source zones. The report shows whether the data tell the two kinds apart.</source>
      <translation>Die Haupt- und Einzelbeben sind der bereinigte Katalog, aus dem sich Quellzonen bestimmen lassen. Der Bericht zeigt, ob die Daten beide Arten unterscheiden.</translation>
    </message>
    <message>
      <source>The mainshocks and the single events, with all their fields.</source>
      <translation>Die Haupt- und Einzelbeben mit allen ihren Feldern.</translation>
    </message>
    <message>
      <source>The mean distance to the center is {mean}, weighted by {field}; the largest is {most}.</source>
      <translation>Die mittlere Entfernung zum Zentrum ist {mean}, gewichtet nach {field}; die größte ist {most}.</translation>
    </message>
    <message>
      <source>The mean distance to the center is {mean}; the largest is {most}.</source>
      <translation>Die mittlere Entfernung zum Zentrum ist {mean}; die größte ist {most}.</translation>
    </message>
    <message>
      <source>The neighbors must be pairs of indices below {count}.</source>
      <translation>Die Nachbarn müssen Paare von Indizes unter {count} sein.</translation>
    </message>
    <message>
      <source>The network has more than the limit of {most} vertices. Clip it.</source>
      <translation>Das Netz überschreitet die Grenze von {most} Stützpunkten. Schneiden Sie es zu.</translation>
    </message>
    <message>
      <source>The network has no line with two different vertices.</source>
      <translation>Das Netz hat keine Linie mit zwei verschiedenen Stützpunkten.</translation>
    </message>
    <message>
      <source>The network must be a line layer, and {layer} is not.</source>
      <translation>Das Netz muss ein Linienlayer sein, und {layer} ist keiner.</translation>
    </message>
    <message>
      <source>The number of clusters</source>
      <translation>Die Anzahl der Cluster</translation>
    </message>
    <message>
      <source>The number of clusters is not clear: k = {best} was chosen, but a runner-up is about as good (k = {others}), and may win with another seed. Compare the maps in the report, and set CLUSTERS.</source>
      <translation>Die Anzahl der Cluster ist nicht eindeutig: Gewählt wurde k = {best}, aber eine andere ist etwa ebenso gut (k = {others}) und kann mit einem anderen Zufallsstartwert gewinnen. Vergleichen Sie die Karten im Bericht und setzen Sie CLUSTERS.</translation>
    </message>
    <message>
      <source>The number of zones</source>
      <translation>Die Anzahl der Zonen</translation>
    </message>
    <message>
      <source>The objective is that distance, the radius. It comes with a lower bound that no placement of as many facilities can beat.</source>
      <translation>Die Zielfunktion ist diese Entfernung, der Radius. Dazu gibt es eine untere Schranke, die keine Platzierung ebenso vieler Standorte unterbieten kann.</translation>
    </message>
    <message>
      <source>The order in {field} is a guess. To state it, name the column lat_lon or lon_lat.</source>
      <translation>Die Reihenfolge in {field} ist eine Vermutung. Um sie festzulegen, nennen Sie die Spalte lat_lon oder lon_lat.</translation>
    </message>
    <message>
      <source>The other fields</source>
      <translation>Die übrigen Felder</translation>
    </message>
    <message>
      <source>The other numbers of clusters with the best scores:</source>
      <translation>Die anderen Anzahlen von Clustern mit den besten Bewertungen:</translation>
    </message>
    <message>
      <source>The parts have no Z or M values.</source>
      <translation>Die Teilflächen haben keine Z- oder M-Werte.</translation>
    </message>
    <message>
      <source>The points cover only a short arc and scatter around it, so the fitted radius is likely too small. Add points from other parts of the circle.</source>
      <translation>Die Punkte decken nur einen kurzen Bogen ab und streuen um ihn, daher ist der angepasste Radius wahrscheinlich zu klein. Fügen Sie Punkte von anderen Teilen des Kreises hinzu.</translation>
    </message>
    <message>
      <source>The points have {count} dimensions, counting position and attributes, but the limit is {most}.</source>
      <translation>Die Punkte haben mit Lage und Attributen {count} Dimensionen, die Grenze ist aber {most}.</translation>
    </message>
    <message>
      <source>The points need at least {least} dimensions, but have {count}.</source>
      <translation>Die Punkte brauchen mindestens {least} Dimensionen, haben aber {count}.</translation>
    </message>
    <message>
      <source>The polygon has {count} vertices, but the limit is {most}. Simplify it first.</source>
      <translation>Das Polygon hat {count} Stützpunkte, aber die Grenze ist {most}. Vereinfachen Sie es zuerst.</translation>
    </message>
    <message>
      <source>The polygon is too thin for its length. Split it first.</source>
      <translation>Das Polygon ist zu schmal für seine Länge. Zerteilen Sie es zuerst.</translation>
    </message>
    <message>
      <source>The polygon lies beyond the poles, or off its map. Check the CRS.</source>
      <translation>Das Polygon liegt jenseits der Pole oder außerhalb seiner Karte. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <source>The polygon must be valid, and have an area.</source>
      <translation>Das Polygon muss gültig sein und eine Fläche haben.</translation>
    </message>
    <message>
      <source>The polygon reaches more than {most} degrees from its middle. Split it first.</source>
      <translation>Das Polygon reicht mehr als {most} Grad von seiner Mitte weg. Zerteilen Sie es zuerst.</translation>
    </message>
    <message>
      <source>The power of the distance in the proximity. With depth, raise it.</source>
      <translation>Der Exponent des Abstands in der Nähe. Erhöhen Sie ihn bei Tiefen.</translation>
    </message>
    <message>
      <source>The proximities have two modes, at {low:.3g} and {high:.3g}. The threshold between them is {value:.3g}.</source>
      <translation>Die Nähewerte haben zwei Modi, bei {low:.3g} und {high:.3g}. Die Schwelle dazwischen ist {value:.3g}.</translation>
    </message>
    <message>
      <source>The red line marks the partition on the map. Davies-Bouldin is best when low, and the other indexes when high; all use squared distances. The score scales the chosen indexes from 0 (worst) to 1 (best) and averages them.</source>
      <translation>Die rote Linie markiert die Partition auf der Karte. Davies-Bouldin ist am besten, wenn er niedrig ist, die anderen Maße, wenn sie hoch sind; alle verwenden quadrierte Entfernungen. Die Bewertung skaliert die gewählten Maße von 0 (am schlechtesten) bis 1 (am besten) und mittelt sie.</translation>
    </message>
    <message>
      <source>The report has no charts, because the Python package matplotlib is missing.</source>
      <translation>Der Bericht hat keine Diagramme, weil das Python-Paket matplotlib fehlt.</translation>
    </message>
    <message>
      <source>The result is out of view.</source>
      <translation>Das Ergebnis liegt außerhalb der Ansicht.</translation>
    </message>
    <message>
      <source>The result is too small to see at this scale.</source>
      <translation>Das Ergebnis ist in diesem Maßstab zu klein, um es zu sehen.</translation>
    </message>
    <message>
      <source>The ridges of depth slices</source>
      <translation>Die Grate von Tiefenschnitten</translation>
    </message>
    <message>
      <source>The ridges of each depth slice, or the ridges in 3D.</source>
      <translation>Die Grate jedes Tiefenschnitts oder die Grate in 3D.</translation>
    </message>
    <message>
      <source>The roads that each cluster uses.</source>
      <translation>Die Straßen, die jeder Cluster benutzt.</translation>
    </message>
    <message>
      <source>The rule ended at the edge of its candidates, at {value:.4g}, so it has found no best bandwidth. Try another rule, or set BANDWIDTH.</source>
      <translation>Die Regel endete am Rand ihrer Kandidaten, bei {value:.4g}, und hat daher keine beste Bandbreite gefunden. Versuchen Sie eine andere Regel oder setzen Sie BANDWIDTH.</translation>
    </message>
    <message>
      <source>The rule then gives east, north and any further axis its own.</source>
      <translation>Die Regel gibt dann Ost, Nord und jeder weiteren Achse eine eigene.</translation>
    </message>
    <message>
      <source>The same seed gives the same result. Another may find another solution.</source>
      <translation>Derselbe Startwert ergibt dasselbe Ergebnis. Ein anderer findet vielleicht eine andere Lösung.</translation>
    </message>
    <message>
      <source>The search begins with these centers, and adds more.</source>
      <translation>Die Suche beginnt mit diesen Zentren und fügt weitere hinzu.</translation>
    </message>
    <message>
      <source>The search goes on from these, such as the centers of an earlier run.</source>
      <translation>Die Suche geht von diesen aus, etwa den Zentren eines früheren Laufs.</translation>
    </message>
    <message>
      <source>The search stopped at its limit of iterations, before it had converged.</source>
      <translation>Die Suche endete an ihrer Iterationsgrenze, bevor sie konvergiert war.</translation>
    </message>
    <message>
      <source>The search stops here, with a warning, if it has not converged.</source>
      <translation>Die Suche endet hier mit einer Warnung, wenn sie nicht konvergiert ist.</translation>
    </message>
    <message>
      <source>The second needs both a number of facilities and a radius.</source>
      <translation>Das zweite braucht sowohl eine Zahl von Einrichtungen als auch einen Radius.</translation>
    </message>
    <message>
      <source>The second pass has half the bandwidth, the third a third, and so on.</source>
      <translation>Der zweite Durchlauf hat die halbe Bandbreite, der dritte ein Drittel und so weiter.</translation>
    </message>
    <message>
      <source>The settled one with the most events strikes {strike}° and dips {dip}° ± {error}° toward {direction}°.</source>
      <translation>Die gesicherte mit den meisten Ereignissen streicht {strike}° und fällt mit {dip}° ± {error}° nach {direction}° ein.</translation>
    </message>
    <message>
      <source>The shapes must be polygons, as shapely geometries or as WKB.</source>
      <translation>Die Formen müssen Polygone sein, als shapely-Geometrien oder als WKB.</translation>
    </message>
    <message>
      <source>The share for foreshocks must be from 0 to 1, and the threshold finite.</source>
      <translation>Der Anteil für Vorbeben muss zwischen 0 und 1 liegen und die Schwelle endlich sein.</translation>
    </message>
    <message>
      <source>The share must be above 0 and at most 1, not {share}.</source>
      <translation>Der Anteil muss größer als 0 und höchstens 1 sein, nicht {share}.</translation>
    </message>
    <message>
      <source>The share of a cluster's weight that its M-circle holds.</source>
      <translation>Der Anteil am Gewicht eines Clusters, den sein M-Kreis enthält.</translation>
    </message>
    <message>
      <source>The share of a window's duration by which it also reaches back in time.</source>
      <translation>Der Anteil der Dauer eines Fensters, um den es auch in der Zeit zurückreicht.</translation>
    </message>
    <message>
      <source>The shortest line from each feature to its center.</source>
      <translation>Die kürzeste Linie von jedem Objekt zu seinem Zentrum.</translation>
    </message>
    <message>
      <source>The size bounds cannot be met, because parts of the network are not connected.</source>
      <translation>Die Größengrenzen sind nicht einzuhalten, weil Teile des Netzes nicht verbunden sind.</translation>
    </message>
    <message>
      <source>The spatial index could not be built</source>
      <translation>Der räumliche Index konnte nicht erstellt werden</translation>
    </message>
    <message>
      <source>The standard deviation of the kernel: about the finest detail that is kept. It is in layer units if distances are not measured on the ground.</source>
      <translation>Die Standardabweichung des Kerns: etwa das feinste Detail, das erhalten bleibt. Sie gilt in Layereinheiten, wenn Entfernungen nicht auf der Erde gemessen werden.</translation>
    </message>
    <message>
      <source>The sum of {sizes} is {wanted:.10g}, but that of {loads} is {total:.10g}.</source>
      <translation>Die Summe von {sizes} ist {wanted:.10g}, die von {loads} aber {total:.10g}.</translation>
    </message>
    <message>
      <source>The table {table} is no vector layer, and is not replaced. Choose another name.</source>
      <translation>Die Tabelle {table} ist kein Vektorlayer und wird nicht ersetzt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>The threshold was set to {value:.3g}.</source>
      <translation>Die Schwelle wurde auf {value:.3g} gesetzt.</translation>
    </message>
    <message>
      <source>The times in {fields} reach into the future, up to {value}. Unless this is a forecast, check their calendar and TIME_FIELD.</source>
      <translation>Die Zeiten in {fields} reichen in die Zukunft, bis {value}. Wenn dies keine Vorhersage ist, prüfen Sie ihren Kalender und TIME_FIELD.</translation>
    </message>
    <message>
      <source>The total distance needs one of {fixed_centers} for each zone.</source>
      <translation>Die Gesamtentfernung braucht für jede Zone ein Zentrum aus {fixed_centers}.</translation>
    </message>
    <message>
      <source>The total is best on average; the largest is best for the worst served feature.</source>
      <translation>Die Gesamtentfernung ist im Mittel am besten, die größte für das am schlechtesten versorgte Objekt.</translation>
    </message>
    <message>
      <source>The unfinished table {name} could not be removed.</source>
      <translation>Die unfertige Tabelle {name} konnte nicht entfernt werden.</translation>
    </message>
    <message>
      <source>The unit and the sign of the values. The default gives way to a unit that the data state, or that alone is plausible. A layer without a CRS is taken to be in meters.</source>
      <translation>Einheit und Vorzeichen der Werte. Die Vorgabe weicht einer Einheit, die die Daten nennen oder die allein plausibel ist. Ein Layer ohne KBS gilt als in Metern.</translation>
    </message>
    <message>
      <source>The upper end of the range. It is never exceeded.</source>
      <translation>Das obere Ende des Bereichs. Es wird nie überschritten.</translation>
    </message>
    <message>
      <source>The value of the direction field that means this.</source>
      <translation>Der Wert des Richtungsfelds, der dies bedeutet.</translation>
    </message>
    <message>
      <source>The value {value} in row {row} of {column} could be {first:g} or {second:g}. Save the table with decimal points and without thousands separators.</source>
      <translation>Der Wert {value} in Zeile {row} von {column} könnte {first:g} oder {second:g} sein. Speichern Sie die Tabelle mit Dezimalpunkten und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <source>The variance explained is the share of an attribute's variance that lies between the clusters. Near 100%, the cluster tells the value; near 0%, it tells nothing.</source>
      <translation>Die erklärte Varianz ist der Anteil der Varianz eines Attributs, der zwischen den Clustern liegt. Nahe 100 % verrät der Cluster den Wert; nahe 0 % verrät er nichts.</translation>
    </message>
    <message>
      <source>The weights are</source>
      <translation>Die Gewichte sind</translation>
    </message>
    <message>
      <source>The weights for the covariance, such as magnitudes.</source>
      <translation>Die Gewichte für die Kovarianz, etwa Magnituden.</translation>
    </message>
    <message>
      <source>The zones and their laws as area sources for OpenQuake, in NRML 0.5.</source>
      <translation>Die Zonen und ihre Gesetze als Flächenquellen für OpenQuake, in NRML 0.5.</translation>
    </message>
    <message>
      <source>The zones are equal or bounded in their number of features, or in the sum of a field. They are compact, or alike in their attributes. Islands count as neighbors of the nearest feature.</source>
      <translation>Die Zonen sind in der Zahl ihrer Objekte oder in der Summe eines Feldes gleich oder begrenzt. Sie sind kompakt oder in ihren Attributen ähnlich. Inseln gelten als Nachbarn des nächsten Objekts.</translation>
    </message>
    <message>
      <source>The zones fill these polygons. Without them, they fill the hull of the events.</source>
      <translation>Die Zonen füllen diese Polygone. Ohne sie füllen sie die Hülle der Ereignisse.</translation>
    </message>
    <message>
      <source>The zones overlap, so {count} events count in more than one.</source>
      <translation>Die Zonen überlappen, daher zählen {count} Ereignisse in mehr als einer.</translation>
    </message>
    <message>
      <source>The {count} events of {layer} show no surface.</source>
      <translation>Die {count} Ereignisse von {layer} zeigen keine Fläche.</translation>
    </message>
    <message>
      <source>The {count} features of {layer} show no line.</source>
      <translation>Die {count} Objekte von {layer} zeigen keine Linie.</translation>
    </message>
    <message>
      <source>The {count} features of {layer} show one line, which is {length} long and strikes {strike}°.</source>
      <translation>Die {count} Objekte von {layer} zeigen eine Linie, die {length} lang ist und {strike}° streicht.</translation>
    </message>
    <message>
      <source>The {count} features of {layer} show {lines} lines, {total} in all; the longest is {length} long and strikes {strike}°.</source>
      <translation>Die {count} Objekte von {layer} zeigen {lines} Linien, zusammen {total}; die längste ist {length} lang und streicht {strike}°.</translation>
    </message>
    <message>
      <source>Their b-values run from {least} to {most}.</source>
      <translation>Ihre b-Werte reichen von {least} bis {most}.</translation>
    </message>
    <message>
      <source>Their length over their width.</source>
      <translation>Ihre Länge durch ihre Breite.</translation>
    </message>
    <message>
      <source>Their mean compactness is {value}, where a circle has 1.</source>
      <translation>Ihre mittlere Kompaktheit ist {value}; ein Kreis hat 1.</translation>
    </message>
    <message>
      <source>Their number was chosen from up to {most}; distance: {option}.</source>
      <translation>Ihre Anzahl wurde aus bis zu {most} gewählt; Distanz: {option}.</translation>
    </message>
    <message>
      <source>Their number was given; distance: {option}.</source>
      <translation>Ihre Anzahl war vorgegeben; Distanz: {option}.</translation>
    </message>
    <message>
      <source>Their sums of {field} run from {least} to {most}, at most {share} from the mean.</source>
      <translation>Ihre Summen von {field} reichen von {least} bis {most} und weichen höchstens {share} vom Mittel ab.</translation>
    </message>
    <message>
      <source>There are fewer if there are fewer distinct points.</source>
      <translation>Es werden weniger, wenn es weniger verschiedene Punkte gibt.</translation>
    </message>
    <message>
      <source>There are partitions into {first} to {last} clusters, but none into {k}.</source>
      <translation>Es gibt Partitionen in {first} bis {last} Cluster, aber keine in {k}.</translation>
    </message>
    <message>
      <source>There are {count} clusters, but the limit is {most}.</source>
      <translation>Es gibt {count} Cluster, die Grenze ist aber {most}.</translation>
    </message>
    <message>
      <source>There are {count} points, but the limit is {most}.</source>
      <translation>Es gibt {count} Punkte, die Grenze ist aber {most}.</translation>
    </message>
    <message>
      <source>There is not enough memory. Use fewer features, or fewer clusters.</source>
      <translation>Der Speicher reicht nicht aus. Verwenden Sie weniger Objekte oder weniger Cluster.</translation>
    </message>
    <message>
      <source>These are the Ridgecrest earthquakes. Spatial bookmarks lead to the other samples.</source>
      <translation>Dies sind die Erdbeben von Ridgecrest. Räumliche Lesezeichen führen zu den anderen Beispielen.</translation>
    </message>
    <message>
      <source>These are the first {shown} of {count} rows.</source>
      <translation>Dies sind die ersten {shown} von {count} Zeilen.</translation>
    </message>
    <message>
      <source>These are the {count} largest clusters.</source>
      <translation>Dies sind die {count} größten Cluster.</translation>
    </message>
    <message>
      <source>These features are locked, but have no zone in START_FIELD: {features}.</source>
      <translation>Diese Objekte sind gesperrt, haben aber keine Zone in START_FIELD: {features}.</translation>
    </message>
    <message>
      <source>These fixed centers lie in no polygon, and count as in the nearest: {features}.</source>
      <translation>Diese festen Zentren liegen in keinem Polygon und zählen zum nächsten: {features}.</translation>
    </message>
    <message>
      <source>These may be located in the wrong place: {rows}.</source>
      <translation>Diese sind vielleicht falsch verortet: {rows}.</translation>
    </message>
    <message>
      <source>These names of fields are taken: {taken}. The new results are in {fields}.</source>
      <translation>Diese Feldnamen sind vergeben: {taken}. Die neuen Ergebnisse stehen in {fields}.</translation>
    </message>
    <message>
      <source>These units are in one place, but must be in different zones: {units}.</source>
      <translation>Diese Einheiten liegen am selben Ort, müssen aber in verschiedenen Zonen sein: {units}.</translation>
    </message>
    <message>
      <source>These units are locked, but have no zone: {units}.</source>
      <translation>Diese Einheiten sind gesperrt, haben aber keine Zone: {units}.</translation>
    </message>
    <message>
      <source>These units hold a fixed center, but are locked in the zone of another: {units}.</source>
      <translation>Diese Einheiten enthalten ein festes Zentrum, sind aber in der Zone eines anderen gesperrt: {units}.</translation>
    </message>
    <message>
      <source>These units hold several fixed centers, but can lie in only one zone: {units}. Join those centers, or divide the units.</source>
      <translation>Diese Einheiten enthalten mehrere feste Zentren, können aber nur in einer Zone liegen: {units}. Fassen Sie die Zentren zusammen oder teilen Sie die Einheiten.</translation>
    </message>
    <message>
      <source>These units must be in the zone {zones}, but barriers or the locked units of other zones lie between them: {units}.</source>
      <translation>Diese Einheiten müssen in der Zone {zones} liegen, aber Barrieren oder gesperrte Einheiten anderer Zonen liegen zwischen ihnen: {units}.</translation>
    </message>
    <message>
      <source>These zones are not in the source model, because they have no law, rate or shape: {zones}. The hazard there will be too low.</source>
      <translation>Diese Zonen fehlen im Quellenmodell, weil sie kein Gesetz, keine Rate oder keine Form haben: {zones}. Die Gefährdung wird dort zu niedrig sein.</translation>
    </message>
    <message>
      <source>These zones foresee the held-out events no better than one even rate does.</source>
      <translation>Diese Zonen sehen die zurückgehaltenen Ereignisse nicht besser vorher als eine gleichmäßige Rate.</translation>
    </message>
    <message>
      <source>These zones have an unusual b-value, which often comes from mixed scales of magnitude or from missing events: {zones}.</source>
      <translation>Diese Zonen haben einen ungewöhnlichen b-Wert, was oft an gemischten Magnitudenskalen oder fehlenden Ereignissen liegt: {zones}.</translation>
    </message>
    <message>
      <source>These zones have few events, and borrow the b-value of the region: {zones}.</source>
      <translation>Diese Zonen haben wenige Ereignisse und übernehmen den b-Wert der Region: {zones}.</translation>
    </message>
    <message>
      <source>These zones have few events, and borrow the complete periods of the region: {zones}. Where their own record is poorer, their rate is too low.</source>
      <translation>Diese Zonen haben wenige Ereignisse und übernehmen die vollständigen Zeiträume der Region: {zones}. Wo ihre eigene Erfassung schlechter ist, ist ihre Rate zu niedrig.</translation>
    </message>
    <message>
      <source>These zones have no law, because they and their region have fewer than {count} events that follow one: {zones}. Use more events, or lower MIN_EVENTS and set COMPLETENESS_TABLE.</source>
      <translation>Diese Zonen haben kein Gesetz, weil sie und ihre Region weniger als {count} Ereignisse haben, die einem folgen: {zones}. Verwenden Sie mehr Ereignisse, oder senken Sie MIN_EVENTS und setzen Sie COMPLETENESS_TABLE.</translation>
    </message>
    <message>
      <source>These zones have no rate, because they have no event in a complete period: {zones}. That does not show that they have no earthquakes.</source>
      <translation>Diese Zonen haben keine Rate, weil sie kein Ereignis in einem vollständigen Zeitraum haben: {zones}. Das zeigt nicht, dass sie keine Erdbeben haben.</translation>
    </message>
    <message>
      <source>These zones hold both shallow and deep events, which shake the ground differently: {zones}. Filter the catalog by depth, and make a source model for each part.</source>
      <translation>Diese Zonen enthalten flache und tiefe Ereignisse, die den Boden verschieden erschüttern: {zones}. Filtern Sie den Katalog nach der Tiefe, und erstellen Sie für jeden Teil ein Quellenmodell.</translation>
    </message>
    <message>
      <source>These zones reach only {share} of the gain of a smoothed map.</source>
      <translation>Diese Zonen erreichen nur {share} des Gewinns einer geglätteten Karte.</translation>
    </message>
    <message>
      <source>They are kept, and get the first ids.</source>
      <translation>Sie bleiben erhalten und bekommen die ersten Kennungen.</translation>
    </message>
    <message>
      <source>They can also cover a share of the weight, or the most weight within a radius.</source>
      <translation>Sie können auch einen Anteil des Gewichts abdecken oder das meiste Gewicht in einem Radius.</translation>
    </message>
    <message>
      <source>They explain {share} of the variance of {fields}.</source>
      <translation>Sie erklären {share} der Varianz von {fields}.</translation>
    </message>
    <message>
      <source>They fill {least} to {most} of their capacity.</source>
      <translation>Sie füllen {least} bis {most} ihrer Kapazität.</translation>
    </message>
    <message>
      <source>They keep their names, and change as little as the sizes allow.</source>
      <translation>Sie behalten ihre Namen und ändern sich so wenig, wie die Größen erlauben.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Dicke</translation>
    </message>
    <message>
      <source>This algorithm needs Python packages that QGIS lacks: {packages}. {advice}</source>
      <translation>Dieser Algorithmus braucht Python-Pakete, die QGIS fehlen: {packages}. {advice}</translation>
    </message>
    <message>
      <source>This curve is the mean over all thirds, and so differs from the gain above.</source>
      <translation>Diese Kurve ist das Mittel über alle Drittel und weicht daher vom Gewinn oben ab.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Schwelle</translation>
    </message>
    <message>
      <source>Threshold of the proximity</source>
      <translation>Schwelle der Nähe</translation>
    </message>
    <message>
      <source>Time as a further axis</source>
      <translation>Zeit als weitere Achse</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>Zeitfeld</translation>
    </message>
    <message>
      <source>Time in UTC</source>
      <translation>Zeit in UTC</translation>
    </message>
    <message>
      <source>Time of the peak</source>
      <translation>Zeit des Gipfels</translation>
    </message>
    <message>
      <source>Times come from {fields}.</source>
      <translation>Die Zeiten kommen aus {fields}.</translation>
    </message>
    <message>
      <source>Times the mean rate:</source>
      <translation>Vielfaches der mittleren Rate:</translation>
    </message>
    <message>
      <source>To cut a polygon into equal parts, use clusterscape:dividepolygons.</source>
      <translation>Um ein Polygon in gleich große Teile zu schneiden, verwenden Sie clusterscape:dividepolygons.</translation>
    </message>
    <message>
      <source>To meet the bounds is impossible, because {reason}.</source>
      <translation>Die Grenzen einzuhalten ist unmöglich, denn {reason}.</translation>
    </message>
    <message>
      <source>To minimize the total distance to fixed centers, set FIXED_CENTERS.</source>
      <translation>Um die Gesamtentfernung zu festen Zentren zu minimieren, setzen Sie FIXED_CENTERS.</translation>
    </message>
    <message>
      <source>To minimize the variance of attributes, choose at least one in {name}.</source>
      <translation>Um die Varianz von Attributen zu minimieren, wählen Sie mindestens eines in {name}.</translation>
    </message>
    <message>
      <source>To serve the most weight within a radius, set MAX_RADIUS.</source>
      <translation>Um das meiste Gewicht in einem Radius zu versorgen, setzen Sie MAX_RADIUS.</translation>
    </message>
    <message>
      <source>To the centers</source>
      <translation>Zu den Zentren</translation>
    </message>
    <message>
      <source>To the zone</source>
      <translation>In die Zone</translation>
    </message>
    <message>
      <source>Tolerance of equal sizes</source>
      <translation>Toleranz gleicher Größen</translation>
    </message>
    <message>
      <source>Tolerance of equal sums</source>
      <translation>Toleranz gleicher Summen</translation>
    </message>
    <message>
      <source>Too large for any zone: {features}.</source>
      <translation>Zu groß für jede Zone: {features}.</translation>
    </message>
    <message>
      <source>Topology tolerance, in meters</source>
      <translation>Topologietoleranz in Metern</translation>
    </message>
    <message>
      <source>Total distance</source>
      <translation>Gesamtentfernung</translation>
    </message>
    <message>
      <source>Total distance to fixed centers</source>
      <translation>Gesamtentfernung zu festen Zentren</translation>
    </message>
    <message>
      <source>Total weight</source>
      <translation>Gesamtgewicht</translation>
    </message>
    <message>
      <source>Travel time</source>
      <translation>Fahrzeit</translation>
    </message>
    <message>
      <source>Treat the features of each value on their own. Ids stay unique over all groups.</source>
      <translation>Behandelt die Objekte jedes Werts für sich. Die Kennungen bleiben über alle Gruppen eindeutig.</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Abtauchrichtung</translation>
    </message>
    <message>
      <source>US places</source>
      <translation>Orte in den USA</translation>
    </message>
    <message>
      <source>Uncertainty of the position</source>
      <translation>Unsicherheit der Lage</translation>
    </message>
    <message>
      <source>Unit of Z in the input</source>
      <translation>Einheit von Z in der Eingabe</translation>
    </message>
    <message>
      <source>Unit of depth</source>
      <translation>Einheit der Tiefe</translation>
    </message>
    <message>
      <source>Unit of lengths</source>
      <translation>Längeneinheit</translation>
    </message>
    <message>
      <source>Unit of the errors</source>
      <translation>Einheit der Fehler</translation>
    </message>
    <message>
      <source>Unweighted</source>
      <translation>Ungewichtet</translation>
    </message>
    <message>
      <source>Use a declustered catalog. The report shows how well such zones foresee events that were held out. Recurrence then gives each zone its law.</source>
      <translation>Verwenden Sie einen bereinigten Katalog. Der Bericht zeigt, wie gut solche Zonen zurückgehaltene Ereignisse vorhersehen. Wiederkehr gibt dann jeder Zone ihr Gesetz.</translation>
    </message>
    <message>
      <source>Use the position as well as the attributes</source>
      <translation>Position zusätzlich zu den Attributen verwenden</translation>
    </message>
    <message>
      <source>Use the vertices of lines</source>
      <translation>Stützpunkte der Linien verwenden</translation>
    </message>
    <message>
      <source>Validity indexes</source>
      <translation>Gütemaße</translation>
    </message>
    <message>
      <source>Value field</source>
      <translation>Wertefeld</translation>
    </message>
    <message>
      <source>Value for backward direction</source>
      <translation>Wert für Rückwärtsrichtung</translation>
    </message>
    <message>
      <source>Value for both directions</source>
      <translation>Wert für beide Richtungen</translation>
    </message>
    <message>
      <source>Value for forward direction</source>
      <translation>Wert für Vorwärtsrichtung</translation>
    </message>
    <message>
      <source>Value that means no cluster</source>
      <translation>Wert, der „kein Cluster“ bedeutet</translation>
    </message>
    <message>
      <source>Value that was minimized</source>
      <translation>Minimierter Wert</translation>
    </message>
    <message>
      <source>Values of {field} that are split among zones: {count}, namely {names}.</source>
      <translation>Werte von {field}, die auf mehrere Zonen verteilt sind: {count}, nämlich {names}.</translation>
    </message>
    <message>
      <source>Variance explained</source>
      <translation>Erklärte Varianz</translation>
    </message>
    <message>
      <source>Variance of the attributes</source>
      <translation>Varianz der Attribute</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Version</translation>
    </message>
    <message>
      <source>Vertical error field</source>
      <translation>Feld des vertikalen Fehlers</translation>
    </message>
    <message>
      <source>Vertices this close count as one, which closes gaps in the network.</source>
      <translation>So nahe Stützpunkte zählen als einer, was Lücken im Netz schließt.</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Gewichtsfeld</translation>
    </message>
    <message>
      <source>Weight field of that layer</source>
      <translation>Gewichtsfeld dieses Layers</translation>
    </message>
    <message>
      <source>Weight that is covered</source>
      <translation>Abgedecktes Gewicht</translation>
    </message>
    <message>
      <source>Weight threshold</source>
      <translation>Gewichtsschwelle</translation>
    </message>
    <message>
      <source>What is split</source>
      <translation>Was geteilt ist</translation>
    </message>
    <message>
      <source>What moved</source>
      <translation>Was gewechselt hat</translation>
    </message>
    <message>
      <source>Wider kernels where features are sparse.</source>
      <translation>Breitere Kerne, wo Objekte spärlich sind.</translation>
    </message>
    <message>
      <source>Widest sliver, in meters</source>
      <translation>Breitester Spalt, in Metern</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Windows are fixed by the magnitude: they also take in unrelated events.</source>
      <translation>Fenster sind durch die Magnitude festgelegt: Sie erfassen auch unabhängige Ereignisse.</translation>
    </message>
    <message>
      <source>With 0, BIC chooses it.</source>
      <translation>Bei 0 wählt das BIC sie.</translation>
    </message>
    <message>
      <source>With 0, as few are added as the maximum size and the radius need.</source>
      <translation>Bei 0 kommen so wenige hinzu, wie Höchstgröße und Radius erfordern.</translation>
    </message>
    <message>
      <source>With 0, as few as the maximum size allows, or the existing ones alone.</source>
      <translation>Bei 0 so wenige, wie die Höchstgröße erlaubt, oder nur die bestehenden.</translation>
    </message>
    <message>
      <source>With 0, it is the number that best foresees held-out events, up to 40.</source>
      <translation>Bei 0 ist es die Anzahl, die zurückgehaltene Ereignisse am besten vorhersieht, bis zu 40.</translation>
    </message>
    <message>
      <source>With 0, the validity indexes choose it.</source>
      <translation>Bei 0 wird sie anhand der Gütemaße gewählt.</translation>
    </message>
    <message>
      <source>With an ellipsoid, the first three columns must be geocentric meters. Convert longitude and latitude with geocentric().</source>
      <translation>Mit einem Ellipsoid müssen die ersten drei Spalten geozentrische Meter sein. Rechnen Sie Länge und Breite mit geocentric() um.</translation>
    </message>
    <message>
      <source>With corners, the pieces of a zone may touch in one point only.</source>
      <translation>Mit Ecken können sich die Stücke einer Zone in nur einem Punkt berühren.</translation>
    </message>
    <message>
      <source>With fewer than {count} events, none can be held out to judge zones.</source>
      <translation>Bei weniger als {count} Ereignissen lassen sich keine zurückhalten, um Zonen zu beurteilen.</translation>
    </message>
    <message>
      <source>With ridges in 3D, the lines are those ridges; otherwise they are the depth slices.</source>
      <translation>Bei Graten in 3D sind die Linien diese Grate, sonst die Tiefenschnitte.</translation>
    </message>
    <message>
      <source>Within its bounds</source>
      <translation>In seinen Grenzen</translation>
    </message>
    <message>
      <source>Without a bandwidth it searches every scale. Certain lines stand out all along. Probable ones, which are dashed, explain the features better than swarms and scatter do.</source>
      <translation>Ohne Bandbreite werden alle Maßstäbe durchsucht. Sichere Linien heben sich auf ganzer Länge ab. Wahrscheinliche, die gestrichelt sind, erklären die Objekte besser als Schwärme und Streuung.</translation>
    </message>
    <message>
      <source>Without a minimum and a maximum, all clusters have the same size.</source>
      <translation>Ohne Minimum und Maximum sind alle Cluster gleich groß.</translation>
    </message>
    <message>
      <source>Without a number of zones, it leads to as few as can be found.</source>
      <translation>Ohne eine Zahl von Zonen führt sie zu so wenigen, wie sich finden lassen.</translation>
    </message>
    <message>
      <source>Without bounds, a size may miss the mean by this share. If not set, sums may by 0.01, and numbers of features by less than 1.</source>
      <translation>Ohne Grenzen darf eine Größe um diesen Anteil vom Mittel abweichen. Ohne Angabe dürfen es Summen um 0,01 und Objektzahlen um weniger als 1.</translation>
    </message>
    <message>
      <source>Without it, every feature belongs to a cluster.</source>
      <translation>Ohne sie gehört jedes Objekt zu einem Cluster.</translation>
    </message>
    <message>
      <source>Without these, all events form one zone.</source>
      <translation>Ohne sie bilden alle Ereignisse eine Zone.</translation>
    </message>
    <message>
      <source>Without these, facilities are placed at features of the input.</source>
      <translation>Ohne diese werden Standorte auf Objekte der Eingabe gelegt.</translation>
    </message>
    <message>
      <source>Without this, a field called name is used, or else the first text field.</source>
      <translation>Ohne Angabe wird ein Feld namens name verwendet, sonst das erste Textfeld.</translation>
    </message>
    <message>
      <source>Without times that span a period there are no yearly rates. Set TIME_FIELD.</source>
      <translation>Ohne Zeiten, die einen Zeitraum umfassen, gibt es keine jährlichen Raten. Setzen Sie TIME_FIELD.</translation>
    </message>
    <message>
      <source>Writing to {path} failed: {error}</source>
      <translation>Das Schreiben nach {path} schlug fehl: {error}</translation>
    </message>
    <message>
      <source>X of the center</source>
      <translation>X des Zentrums</translation>
    </message>
    <message>
      <source>X-means</source>
      <translation>X-Means</translation>
    </message>
    <message>
      <source>XML files (*.xml)</source>
      <translation>XML-Dateien (*.xml)</translation>
    </message>
    <message>
      <source>Y of the center</source>
      <translation>Y des Zentrums</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Jahr</translation>
    </message>
    <message>
      <source>Yearly events of magnitude 5 or more, per million km²:</source>
      <translation>Jährliche Ereignisse ab Magnitude 5, je Million km²:</translation>
    </message>
    <message>
      <source>Years of a zone's completeness</source>
      <translation>Jahre der Vollständigkeit einer Zone</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Zone {zone} has {load} of {field}, which is {share} from the mean of {mean}</source>
      <translation>Zone {zone} hat {load} von {field}, was um {share} vom Mittel {mean} abweicht</translation>
    </message>
    <message>
      <source>Zone {zone} has {load}, which is {gap} above its maximum of {bound}</source>
      <translation>Zone {zone} hat {load}, also {gap} mehr als ihr Maximum von {bound}</translation>
    </message>
    <message>
      <source>Zone {zone} has {load}, which is {gap} below its minimum of {bound}</source>
      <translation>Zone {zone} hat {load}, also {gap} weniger als ihr Minimum von {bound}</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <source>Zones in one piece (districts, regions)</source>
      <translation>Zusammenhängende Zonen (Bezirke, Regionen)</translation>
    </message>
    <message>
      <source>Zones in several pieces: {count}.</source>
      <translation>Zonen in mehreren Stücken: {count}.</translation>
    </message>
    <message>
      <source>Zones in the source model</source>
      <translation>Zonen im Quellenmodell</translation>
    </message>
    <message>
      <source>Zones outside their bounds, with IN_BOUNDS = 0: {count}. {misses}.</source>
      <translation>Zonen außerhalb ihrer Grenzen, mit IN_BOUNDS = 0: {count}. {misses}.</translation>
    </message>
    <message>
      <source>Zoom to it</source>
      <translation>Dorthin zoomen</translation>
    </message>
    <message>
      <source>a complete search shows that the {count} features fit in no way</source>
      <translation>eine vollständige Suche zeigt, dass die {count} Objekte auf keine Weise passen</translation>
    </message>
    <message>
      <source>a-value</source>
      <translation>a-Wert</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>und {count} weitere</translation>
    </message>
    <message>
      <source>at (0, 0), far from all others</source>
      <translation>bei (0, 0), weit von allen anderen</translation>
    </message>
    <message>
      <source>at least {count} features have less than the minimum of {least:.10g} within twice the radius</source>
      <translation>mindestens {count} Objekte haben im doppelten Radius weniger als das Minimum von {least:.10g}</translation>
    </message>
    <message>
      <source>at least {count} features would have to go to a center that is out of their reach</source>
      <translation>mindestens {count} Objekte müssten zu einem Zentrum außerhalb ihrer Reichweite</translation>
    </message>
    <message>
      <source>b of the region</source>
      <translation>b der Region</translation>
    </message>
    <message>
      <source>b-value</source>
      <translation>b-Wert</translation>
    </message>
    <message>
      <source>b-value is the region's</source>
      <translation>b-Wert ist der der Region</translation>
    </message>
    <message>
      <source>b-value of the proximity</source>
      <translation>b-Wert der Nähe</translation>
    </message>
    <message>
      <source>barely worth a mention</source>
      <translation>kaum erwähnenswert</translation>
    </message>
    <message>
      <source>decisive</source>
      <translation>entscheidend</translation>
    </message>
    <message>
      <source>event</source>
      <translation>Ereignis</translation>
    </message>
    <message>
      <source>events</source>
      <translation>Ereignisse</translation>
    </message>
    <message>
      <source>every sum is a multiple of {step}, and no such sums within the bounds add up to {total:.10g}</source>
      <translation>jede Summe ist ein Vielfaches von {step}, und keine solchen Summen innerhalb der Grenzen ergeben {total:.10g}</translation>
    </message>
    <message>
      <source>feature</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <source>features</source>
      <translation>Objekte</translation>
    </message>
    <message>
      <source>flat, and may be just a band of depths</source>
      <translation>flach und vielleicht nur ein Tiefenband</translation>
    </message>
    <message>
      <source>id {number}</source>
      <translation>ID {number}</translation>
    </message>
    <message>
      <source>k = {other} would score better than k = {best}, but has clusters that are too small. To allow them, set MIN_SIZE to 1.</source>
      <translation>k = {other} würde besser bewertet als k = {best}, hat aber zu kleine Cluster. Um sie zuzulassen, setzen Sie MIN_SIZE auf 1.</translation>
    </message>
    <message>
      <source>layer units</source>
      <translation>Layereinheiten</translation>
    </message>
    <message>
      <source>log₁₀ of the rescaled distance</source>
      <translation>log₁₀ des skalierten Abstands</translation>
    </message>
    <message>
      <source>log₁₀ of the rescaled time</source>
      <translation>log₁₀ der skalierten Zeit</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>fehlt</translation>
    </message>
    <message>
      <source>nearly as thick as wide</source>
      <translation>fast so dick wie breit</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no deeper than the errors of depth</source>
      <translation>nicht tiefer reichend als die Tiefenfehler</translation>
    </message>
    <message>
      <source>no valid position</source>
      <translation>keine gültige Position</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keines</translation>
    </message>
    <message>
      <source>numba failed to load ({error}), so the NumPy engine runs.</source>
      <translation>numba konnte nicht geladen werden ({error}), daher läuft die NumPy-Engine.</translation>
    </message>
    <message>
      <source>numba is not installed, so the NumPy engine runs. numba makes large jobs faster.</source>
      <translation>numba ist nicht installiert, daher läuft die NumPy-Engine. numba beschleunigt große Aufgaben.</translation>
    </message>
    <message>
      <source>numba is older than 0.56, so the NumPy engine runs.</source>
      <translation>numba ist älter als 0.56, daher läuft die NumPy-Engine.</translation>
    </message>
    <message>
      <source>of a fixed center</source>
      <translation>eines festen Zentrums</translation>
    </message>
    <message>
      <source>one feature alone has {load:.10g}, and a cluster may have at most {most:.10g}</source>
      <translation>ein Objekt allein hat {load:.10g}, und ein Cluster darf höchstens {most:.10g} haben</translation>
    </message>
    <message>
      <source>only {found} of {count} rows arrived.</source>
      <translation>nur {found} von {count} Zeilen sind angekommen.</translation>
    </message>
    <message>
      <source>over a million</source>
      <translation>über eine Million</translation>
    </message>
    <message>
      <source>people</source>
      <translation>Personen</translation>
    </message>
    <message>
      <source>person</source>
      <translation>Person</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>positiv</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>Zeile {number}</translation>
    </message>
    <message>
      <source>rows {numbers} below the header</source>
      <translation>Zeilen {numbers} unter der Kopfzeile</translation>
    </message>
    <message>
      <source>standard deviations</source>
      <translation>Standardabweichungen</translation>
    </message>
    <message>
      <source>strong</source>
      <translation>stark</translation>
    </message>
    <message>
      <source>the barriers enclose a load of {load:.10g}, which fits no number of zones, in the units {units}</source>
      <translation>die Barrieren schließen in den Einheiten {units} eine Last von {load:.10g} ein, die zu keiner Anzahl von Zonen passt</translation>
    </message>
    <message>
      <source>the default</source>
      <translation>der Vorgabe</translation>
    </message>
    <message>
      <source>the error of the dip is over 15°</source>
      <translation>der Fehler des Einfallens liegt über 15°</translation>
    </message>
    <message>
      <source>the last {count}, from {year}</source>
      <translation>die letzten {count}, ab {year}</translation>
    </message>
    <message>
      <source>the minimums take at least {needed} features, and there are only {count}</source>
      <translation>die Mindestgrößen erfordern wenigstens {needed} Objekte, und es gibt nur {count}</translation>
    </message>
    <message>
      <source>the region</source>
      <translation>der Region</translation>
    </message>
    <message>
      <source>the zone</source>
      <translation>der Zone</translation>
    </message>
    <message>
      <source>too faint to hold if a few events are left out</source>
      <translation>zu schwach, um zu bestehen, wenn einige Ereignisse wegfallen</translation>
    </message>
    <message>
      <source>too few events</source>
      <translation>zu wenige Ereignisse</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>{caption} (b-value of the region)</source>
      <translation>{caption} (b-Wert der Region)</translation>
    </message>
    <message>
      <source>{caption} · {factor} × the mean rate</source>
      <translation>{caption} · {factor} × die mittlere Rate</translation>
    </message>
    <message>
      <source>{count} clusters are outside their bounds, and have IN_BOUNDS = 0. To meet the bounds is impossible, because {reason}.</source>
      <translation>{count} Cluster liegen außerhalb ihrer Grenzen und haben IN_BOUNDS = 0. Die Grenzen einzuhalten ist unmöglich, denn {reason}.</translation>
    </message>
    <message>
      <source>{count} clusters are outside their bounds, and have IN_BOUNDS = 0: no plan found meets them, though one may exist. Try another seed, or wider bounds.</source>
      <translation>{count} Cluster liegen außerhalb ihrer Grenzen und haben IN_BOUNDS = 0: Kein gefundener Plan hält sie ein, es kann aber einen geben. Versuchen Sie einen anderen Startwert oder weitere Grenzen.</translation>
    </message>
    <message>
      <source>{count} clusters are split into several pieces. For clusters that are each in one piece, use the algorithm Zones (clusterscape:zones).</source>
      <translation>{count} Cluster zerfallen in mehrere Stücke. Für zusammenhängende Cluster verwenden Sie den Algorithmus Zonen (clusterscape:zones).</translation>
    </message>
    <message>
      <source>{count} clusters have fewer than {least} events from their completeness up, or all of one magnitude. Their b-value is NULL.</source>
      <translation>{count} Cluster haben ab ihrer Vollständigkeit weniger als {least} Ereignisse oder nur eine Magnitude. Ihr b-Wert ist NULL.</translation>
    </message>
    <message>
      <source>{count} clusters have no extent on the map, and so no M-circle.</source>
      <translation>{count} Cluster haben auf der Karte keine Ausdehnung und daher keinen M-Kreis.</translation>
    </message>
    <message>
      <source>{count} clusters lie in the middle of wider ones. They may be dense cores, and no groups of their own.</source>
      <translation>{count} Cluster liegen mitten in breiteren. Sie sind vielleicht dichte Kerne und keine eigenen Gruppen.</translation>
    </message>
    <message>
      <source>{count} depths in {field} are where no earthquakes are, such as {value:.6g} km. Check them and DEPTH_UNIT.</source>
      <translation>{count} Tiefen in {field} liegen, wo es keine Erdbeben gibt, etwa bei {value:.6g} km. Prüfen Sie sie und DEPTH_UNIT.</translation>
    </message>
    <message>
      <source>{count} events are no earthquakes, and are left out: {kinds}.</source>
      <translation>{count} Ereignisse sind keine Erdbeben und werden weggelassen: {kinds}.</translation>
    </message>
    <message>
      <source>{count} events are no earthquakes, and distort these laws: {kinds}. The algorithm Recurrence (clusterscape:recurrence) leaves them out.</source>
      <translation>{count} Ereignisse sind keine Erdbeben und verzerren diese Gesetze: {kinds}. Der Algorithmus Wiederkehr (clusterscape:recurrence) lässt sie weg.</translation>
    </message>
    <message>
      <source>{count} events have no depth. Their Z is 0.</source>
      <translation>{count} Ereignisse haben keine Tiefe. Ihr Z ist 0.</translation>
    </message>
    <message>
      <source>{count} events have no valid position, and so no geometry.</source>
      <translation>{count} Ereignisse haben keine gültige Position und daher keine Geometrie.</translation>
    </message>
    <message>
      <source>{count} events lie in no zone.</source>
      <translation>{count} Ereignisse liegen in keiner Zone.</translation>
    </message>
    <message>
      <source>{count} events lie outside the boundary, and get NULL.</source>
      <translation>{count} Ereignisse liegen außerhalb der Grenze und erhalten NULL.</translation>
    </message>
    <message>
      <source>{count} events of {layer} form one zone.</source>
      <translation>{count} Ereignisse von {layer} bilden eine Zone.</translation>
    </message>
    <message>
      <source>{count} events of {layer} form {k} zones.</source>
      <translation>{count} Ereignisse von {layer} bilden {k} Zonen.</translation>
    </message>
    <message>
      <source>{count} events of {layer} lie in complete periods, and give b = {b} ± {error} and {rate} events a year from magnitude {magnitude} up.</source>
      <translation>{count} Ereignisse von {layer} liegen in vollständigen Zeiträumen und ergeben b = {b} ± {error} und {rate} Ereignisse im Jahr ab Magnitude {magnitude}.</translation>
    </message>
    <message>
      <source>{count} events of {layer} lie in the complete periods of {zones} zones, whose b-values run from {least} to {most}.</source>
      <translation>{count} Ereignisse von {layer} liegen in den vollständigen Zeiträumen von {zones} Zonen, deren b-Werte von {least} bis {most} reichen.</translation>
    </message>
    <message>
      <source>{count} existing facilities are farther than {limit:g} from the network, up to {gap:g}. Leave them out, or raise {name}.</source>
      <translation>{count} bestehende Einrichtungen sind weiter als {limit:g} vom Netz entfernt, bis zu {gap:g}. Lassen Sie sie weg, oder erhöhen Sie {name}.</translation>
    </message>
    <message>
      <source>{count} features are in clusters below the smallest size, and get NULL.</source>
      <translation>{count} Objekte liegen in Clustern unter der Mindestgröße und erhalten NULL.</translation>
    </message>
    <message>
      <source>{count} features are noise, with the value {value}, and are left out.</source>
      <translation>{count} Objekte sind Rauschen, mit dem Wert {value}, und bleiben unberücksichtigt.</translation>
    </message>
    <message>
      <source>{count} features did not come to rest, and make no lines.</source>
      <translation>{count} Objekte kamen nicht zur Ruhe und bilden keine Linien.</translation>
    </message>
    <message>
      <source>{count} features each fill a cluster alone, and the others have only {rest:.10g} for the remaining {k} clusters</source>
      <translation>{count} Objekte füllen je allein einen Cluster, und die anderen haben nur {rest:.10g} für die übrigen {k} Cluster</translation>
    </message>
    <message>
      <source>{count} features get NULL: {far} are more than {limit:g} from a road, and {cut_off} are unreachable.</source>
      <translation>{count} Objekte erhalten NULL: {far} liegen mehr als {limit:g} von einer Straße entfernt, und {cut_off} sind unerreichbar.</translation>
    </message>
    <message>
      <source>{count} features have fixed depths, and have no say in the surfaces: {depths}.</source>
      <translation>{count} Objekte haben festgesetzte Tiefen und zählen für die Flächen nicht: {depths}.</translation>
    </message>
    <message>
      <source>{count} features have no area. Their rows are kept with NULL results, and without points or lines.</source>
      <translation>{count} Objekte haben keine Fläche. Ihre Zeilen bleiben mit NULL als Ergebnis erhalten, ohne Punkte oder Linien.</translation>
    </message>
    <message>
      <source>{count} features have {load:.10g} or more each, and the clusters can hold only {places} of them</source>
      <translation>{count} Objekte haben je {load:.10g} oder mehr, und die Cluster fassen nur {places} davon</translation>
    </message>
    <message>
      <source>{count} features lie at (0, 0), which often stands for an unknown position: {rows}.</source>
      <translation>{count} Objekte liegen bei (0, 0), was oft für eine unbekannte Lage steht: {rows}.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form one cluster.</source>
      <translation>{count} Objekte von {layer} bilden einen Cluster.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form one zone.</source>
      <translation>{count} Objekte von {layer} bilden eine Zone.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form {k} clusters of {least} to {most}.</source>
      <translation>{count} Objekte von {layer} bilden {k} Cluster mit {least} bis {most}.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form {k} clusters of {size}.</source>
      <translation>{count} Objekte von {layer} bilden {k} Cluster mit je {size}.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form {k} zones.</source>
      <translation>{count} Objekte von {layer} bilden {k} Zonen.</translation>
    </message>
    <message>
      <source>{count} features of {layer} lie far from the rest, and can distort the result. If they are wrong, correct them or filter them out.</source>
      <translation>{count} Objekte von {layer} liegen weit von den übrigen und können das Ergebnis verzerren. Sind sie falsch, korrigieren Sie sie oder filtern Sie sie heraus.</translation>
    </message>
    <message>
      <source>{count} features were no valid polygons, and were mended.</source>
      <translation>{count} Objekte waren keine gültigen Polygone und wurden repariert.</translation>
    </message>
    <message>
      <source>{count} features with a size of {load:.10g} in all find no room or no center in reach. They get NULL.</source>
      <translation>{count} Objekte mit einer Größe von zusammen {load:.10g} finden keinen Platz oder kein Zentrum in Reichweite. Sie erhalten NULL.</translation>
    </message>
    <message>
      <source>{count} latitudes are beyond 90 degrees, such as {value:g}. Check that longitude and latitude are not swapped, and that the CRS is the right one.</source>
      <translation>{count} Breitengrade liegen über 90 Grad, etwa {value:g}. Prüfen Sie, ob Länge und Breite vertauscht sind und ob das KBS stimmt.</translation>
    </message>
    <message>
      <source>{count} latitudes are beyond 90 degrees, such as {value:g}: {rows}. Check that longitude and latitude are not swapped, and that the CRS is the right one.</source>
      <translation>{count} Breitengrade liegen über 90 Grad, etwa {value:g}: {rows}. Prüfen Sie, ob Länge und Breite vertauscht sind und ob das KBS stimmt.</translation>
    </message>
    <message>
      <source>{count} lines of the network have no valid course, and are left out.</source>
      <translation>{count} Linien des Netzes haben keinen gültigen Verlauf und bleiben unberücksichtigt.</translation>
    </message>
    <message>
      <source>{count} longitudes are far beyond 360 degrees, such as {value:g}. Check that the CRS is the right one.</source>
      <translation>{count} Längengrade liegen weit über 360 Grad, etwa {value:g}. Prüfen Sie, ob das KBS stimmt.</translation>
    </message>
    <message>
      <source>{count} magnitudes are not positive. Each of them has the weight {weight:g}.</source>
      <translation>{count} Magnituden sind nicht positiv. Jede davon hat das Gewicht {weight:g}.</translation>
    </message>
    <message>
      <source>{count} of the {total} clusters in the field {field} have only one feature.</source>
      <translation>{count} der {total} Cluster im Feld {field} haben nur ein Objekt.</translation>
    </message>
    <message>
      <source>{count} parallel lines thin out from their middles, as swarms do that are smeared one way. They may be errors of location, so they are not called certain.</source>
      <translation>{count} parallele Linien dünnen von ihrer Mitte her aus, wie Schwärme, die in eine Richtung verschmiert sind. Sie können Ortungsfehler sein und gelten daher nicht als sicher.</translation>
    </message>
    <message>
      <source>{count} parts are in several pieces. The field PARTS counts them.</source>
      <translation>{count} Teilflächen bestehen aus mehreren Teilen. Das Feld PARTS zählt sie.</translation>
    </message>
    <message>
      <source>{count} points and {clusters} clusters make {pairs} pairs, but the limit is {most}. Use fewer points, or fewer clusters.</source>
      <translation>{count} Punkte und {clusters} Cluster ergeben {pairs} Paare, die Grenze ist aber {most}. Verwenden Sie weniger Punkte oder weniger Cluster.</translation>
    </message>
    <message>
      <source>{count} points are farther than {radius:g} from every candidate, up to {most:g}. Raise {max_radius}, or add to {candidates}.</source>
      <translation>{count} Punkte sind weiter als {radius:g} von jedem möglichen Standort entfernt, bis zu {most:g}. Erhöhen Sie {max_radius}, oder ergänzen Sie {candidates}.</translation>
    </message>
    <message>
      <source>{count} points are farther than {radius:g} from every center. Raise {max_radius} or {new_centers}, or turn on {serve_what_fits}.</source>
      <translation>{count} Punkte sind von jedem Zentrum weiter als {radius:g} entfernt. Erhöhen Sie {max_radius} oder {new_centers}, oder schalten Sie {serve_what_fits} ein.</translation>
    </message>
    <message>
      <source>{count} polygons stay whole, with NULL results, such as the feature {id}. {reason}</source>
      <translation>{count} Polygone bleiben ganz, mit NULL als Ergebnis, etwa das Objekt {id}. {reason}</translation>
    </message>
    <message>
      <source>{count} stray features form clusters of their own, which distorts the others. To leave them out, set LEAVE_OUT_STRAYS.</source>
      <translation>{count} Ausreißer bilden eigene Cluster, was die anderen verzerrt. Um sie wegzulassen, setzen Sie LEAVE_OUT_STRAYS.</translation>
    </message>
    <message>
      <source>{count} strays are left out, and get NULL.</source>
      <translation>{count} Ausreißer werden weggelassen und erhalten NULL.</translation>
    </message>
    <message>
      <source>{count}, at random</source>
      <translation>{count}, zufällig</translation>
    </message>
    <message>
      <source>{criterion} chose their number.</source>
      <translation>{criterion} hat ihre Anzahl gewählt.</translation>
    </message>
    <message>
      <source>{criterion}, less its best value</source>
      <translation>{criterion}, abzüglich seines besten Werts</translation>
    </message>
    <message>
      <source>{date} is read as the day of {clock}. If it is that of {other}, {count} times are off by one day.</source>
      <translation>{date} wird als der Tag von {clock} gelesen. Ist es der von {other}, liegen {count} Zeiten um einen Tag daneben.</translation>
    </message>
    <message>
      <source>{error}. If it is open in QGIS or in another program, close it there.</source>
      <translation>{error}. Falls die Datei in QGIS oder einem anderen Programm geöffnet ist, schließen Sie sie dort.</translation>
    </message>
    <message>
      <source>{field} has the same value everywhere, so it has no effect.</source>
      <translation>{field} hat überall denselben Wert und daher keine Wirkung.</translation>
    </message>
    <message>
      <source>{field} is missing</source>
      <translation>{field} fehlt</translation>
    </message>
    <message>
      <source>{field} is missing or not a date</source>
      <translation>{field} fehlt oder ist kein Datum</translation>
    </message>
    <message>
      <source>{field} is missing or not a number</source>
      <translation>{field} fehlt oder ist keine Zahl</translation>
    </message>
    <message>
      <source>{field} is missing, negative or not a number</source>
      <translation>{field} fehlt, ist negativ oder keine Zahl</translation>
    </message>
    <message>
      <source>{field} of {layer} is read as latitude, longitude. If the longitude comes first, name the column lon_lat or, in the input layer, choose it as X_FIELD alone.</source>
      <translation>{field} von {layer} wird als Breite, Länge gelesen. Steht die Länge zuerst, nennen Sie die Spalte lon_lat, oder wählen Sie sie beim Eingabelayer nur als X_FIELD.</translation>
    </message>
    <message>
      <source>{field} of {layer} is read as longitude, latitude. If the latitude comes first, name the column lat_lon or, in the input layer, choose it as Y_FIELD alone.</source>
      <translation>{field} von {layer} wird als Länge, Breite gelesen. Steht die Breite zuerst, nennen Sie die Spalte lat_lon, oder wählen Sie sie beim Eingabelayer nur als Y_FIELD.</translation>
    </message>
    <message>
      <source>{file} cannot be opened as a spreadsheet.</source>
      <translation>{file} kann nicht als Tabellendokument geöffnet werden.</translation>
    </message>
    <message>
      <source>{file} cannot be opened: {value}</source>
      <translation>{file} kann nicht geöffnet werden: {value}</translation>
    </message>
    <message>
      <source>{file} cannot be read as {encoding}: {error}</source>
      <translation>{file} kann nicht als {encoding} gelesen werden: {error}</translation>
    </message>
    <message>
      <source>{file} declares XML entities, which are not read.</source>
      <translation>{file} deklariert XML-Entitäten, die nicht gelesen werden.</translation>
    </message>
    <message>
      <source>{file} gets no style file, because {style} is your own or would also style other data of that name. Give it another name to keep its style.</source>
      <translation>{file} erhält keine Stildatei, weil {style} Ihre eigene ist oder auch für andere Daten dieses Namens gälte. Wählen Sie einen anderen Namen, um den Stil zu behalten.</translation>
    </message>
    <message>
      <source>{file} has no header. Put the column names in its first line, or give the numbers of the columns, from 1, in X_FIELD and Y_FIELD.</source>
      <translation>{file} hat keine Kopfzeile. Schreiben Sie die Spaltennamen in die erste Zeile, oder geben Sie die Nummern der Spalten ab 1 in X_FIELD und Y_FIELD an.</translation>
    </message>
    <message>
      <source>{file} has {count} columns, but the limit is {most}. Remove those that are not needed, or check whether its rows and columns are swapped.</source>
      <translation>{file} hat {count} Spalten, die Grenze liegt aber bei {most}. Entfernen Sie unnötige Spalten, oder prüfen Sie, ob Zeilen und Spalten vertauscht sind.</translation>
    </message>
    <message>
      <source>{file} has {count} damaged characters.</source>
      <translation>{file} hat {count} beschädigte Zeichen.</translation>
    </message>
    <message>
      <source>{file} is XML, but neither QuakeML nor a workbook nor events from SeisComP.</source>
      <translation>{file} ist XML, aber weder QuakeML noch eine Arbeitsmappe noch Ereignisse aus SeisComP.</translation>
    </message>
    <message>
      <source>{file} is damaged or cut off: {error}</source>
      <translation>{file} ist beschädigt oder abgeschnitten: {error}</translation>
    </message>
    <message>
      <source>{file} is empty.</source>
      <translation>{file} ist leer.</translation>
    </message>
    <message>
      <source>{file} is larger than the 500 MB that can be read as a table. Convert it to GeoPackage.</source>
      <translation>{file} ist größer als die 500 MB, die als Tabelle gelesen werden können. Wandeln Sie die Datei in ein GeoPackage um.</translation>
    </message>
    <message>
      <source>{file} is no table or catalog in a form that can be read.</source>
      <translation>{file} ist keine Tabelle und kein Katalog in lesbarer Form.</translation>
    </message>
    <message>
      <source>{file} is not UTF-8 and was read as {encoding}. Numbers are not affected. If letters look wrong, set ENCODING.</source>
      <translation>{file} ist nicht UTF-8 und wurde als {encoding} gelesen. Zahlen sind nicht betroffen. Wenn Buchstaben falsch aussehen, setzen Sie ENCODING.</translation>
    </message>
    <message>
      <source>{id} · strike {strike:.0f}°, dip {dip:.0f}°</source>
      <translation>{id} · Streichen {strike:.0f}°, Einfallen {dip:.0f}°</translation>
    </message>
    <message>
      <source>{k} clusters of at least {least:.10g} need {needed:.10g}, but there are only {total:.10g}. Lower {min_size} or {name}.</source>
      <translation>{k} Cluster von mindestens {least:.10g} brauchen {needed:.10g}, es gibt aber nur {total:.10g}. Verringern Sie {min_size} oder {name}.</translation>
    </message>
    <message>
      <source>{k} clusters of at most {most:.10g} hold {room:.10g}, but there are {total:.10g}. Raise {max_size} or {name}.</source>
      <translation>{k} Cluster von höchstens {most:.10g} fassen {room:.10g}, es gibt aber {total:.10g}. Erhöhen Sie {max_size} oder {name}.</translation>
    </message>
    <message>
      <source>{k} clusters, score {score}</source>
      <translation>{k} Cluster, Bewertung {score}</translation>
    </message>
    <message>
      <source>{layer} (vertices)</source>
      <translation>{layer} (Stützpunkte)</translation>
    </message>
    <message>
      <source>{layer} changed while the algorithm was running.</source>
      <translation>{layer} wurde geändert, während der Algorithmus lief.</translation>
    </message>
    <message>
      <source>{layer} has 0 features, but these layers of its file have some: {layers}. Add one to the project and choose it, or give its path as {path}.</source>
      <translation>{layer} hat 0 Objekte, aber diese Layer derselben Datei haben welche: {layers}. Fügen Sie einen zum Projekt hinzu und wählen Sie ihn, oder geben Sie seinen Pfad als {path} an.</translation>
    </message>
    <message>
      <source>{layer} has 0 features. Check its selection and its filter.</source>
      <translation>{layer} hat 0 Objekte. Prüfen Sie Auswahl und Filter.</translation>
    </message>
    <message>
      <source>{layer} has no Z values. Set DEPTH_FIELD.</source>
      <translation>{layer} hat keine Z-Werte. Setzen Sie DEPTH_FIELD.</translation>
    </message>
    <message>
      <source>{layer} has no field {field}. Its fields are: {fields}.</source>
      <translation>{layer} hat kein Feld {field}. Die Felder sind: {fields}.</translation>
    </message>
    <message>
      <source>{layer} has no geometry, and no columns named like longitude and latitude or X and Y. Name them in X_FIELD and Y_FIELD. Its columns are: {fields}.</source>
      <translation>{layer} hat keine Geometrie und keine Spalten mit Namen wie Längengrad und Breitengrad oder X und Y. Nennen Sie diese in X_FIELD und Y_FIELD. Die Spalten sind: {fields}.</translation>
    </message>
    <message>
      <source>{layer} has no line or polygon to serve as a barrier.</source>
      <translation>{layer} hat keine Linie und kein Polygon, die als Barriere dienen könnten.</translation>
    </message>
    <message>
      <source>{layer} has no lines, so USE_VERTICES changes nothing. The tracks of a GPX file are in its layer tracks.</source>
      <translation>{layer} hat keine Linien, daher ändert USE_VERTICES nichts. Die Tracks einer GPX-Datei stehen in ihrem Layer tracks.</translation>
    </message>
    <message>
      <source>{layer} has {count} features, but the limit is {most}. Filter it, or work on parts.</source>
      <translation>{layer} hat {count} Objekte, aber die Grenze ist {most}. Filtern Sie den Layer oder arbeiten Sie in Teilen.</translation>
    </message>
    <message>
      <source>{layer} is a temporary or a remote layer. Save its features as {file} first.</source>
      <translation>{layer} ist ein temporärer oder entfernter Layer. Speichern Sie seine Objekte zuerst als {file}.</translation>
    </message>
    <message>
      <source>{layer} is cut into {k} parts, with a mean compactness of {compactness}.</source>
      <translation>{layer} ist in {k} Teilflächen zerlegt, mit einer mittleren Kompaktheit von {compactness}.</translation>
    </message>
    <message>
      <source>{layer} was used with a selection, a filter or other changes made in the project. Save it as it was used, and name that file in the command.</source>
      <translation>{layer} wurde mit einer Auswahl, einem Filter oder anderen Änderungen aus dem Projekt verwendet. Speichern Sie ihn so, und nennen Sie diese Datei im Befehl.</translation>
    </message>
    <message>
      <source>{left_out} of the {count} features of {layer} are left out: {causes}.</source>
      <translation>{left_out} der {count} Objekte von {layer} bleiben unberücksichtigt: {causes}.</translation>
    </message>
    <message>
      <source>{length} at {latitude}</source>
      <translation>{length} bei {latitude}</translation>
    </message>
    <message>
      <source>{locked} needs {start}.</source>
      <translation>{locked} braucht {start}.</translation>
    </message>
    <message>
      <source>{min_size} is {least:.10g}, but {max_size} is only {most:.10g}.</source>
      <translation>{min_size} ist {least:.10g}, aber {max_size} ist nur {most:.10g}.</translation>
    </message>
    <message>
      <source>{name} cannot be opened: {value}</source>
      <translation>{name} kann nicht geöffnet werden: {value}</translation>
    </message>
    <message>
      <source>{name} has {count} points, but at most {most} clusters are wanted.</source>
      <translation>{name} hat {count} Punkte, gewünscht sind aber höchstens {most} Cluster.</translation>
    </message>
    <message>
      <source>{name} has {count} values, but there are {k} clusters.</source>
      <translation>{name} hat {count} Werte, aber es gibt {k} Cluster.</translation>
    </message>
    <message>
      <source>{name} is not used, because of {other}.</source>
      <translation>{name} wird wegen {other} nicht verwendet.</translation>
    </message>
    <message>
      <source>{name} is {value:.10g}, but must be at least {least:.10g}.</source>
      <translation>{name} ist {value:.10g}, muss aber mindestens {least:.10g} sein.</translation>
    </message>
    <message>
      <source>{name} is {value:.10g}, but the limit is {most:.10g}.</source>
      <translation>{name} ist {value:.10g}, die Grenze ist aber {most:.10g}.</translation>
    </message>
    <message>
      <source>{name} is {value}, but the limit is {most}.</source>
      <translation>{name} ist {value}, aber die Grenze ist {most}.</translation>
    </message>
    <message>
      <source>{name} is {value}, but there are {count} zones or fixed centers to start from. To close a zone, leave its units without one in the plan.</source>
      <translation>{name} ist {value}, aber es gibt schon {count} Zonen oder feste Zentren. Um eine Zone aufzulösen, lassen Sie ihre Einheiten im Plan ohne Zone.</translation>
    </message>
    <message>
      <source>{name} leads to {count} clusters, but the limit is {most}.</source>
      <translation>{name} führt zu {count} Clustern, die Grenze ist aber {most}.</translation>
    </message>
    <message>
      <source>{name} leads to {count} parts, and to {largest} in one polygon. The limits are {most} and {each}.</source>
      <translation>{name} führt zu {count} Teilflächen und zu {largest} in einem Polygon. Die Grenzen sind {most} und {each}.</translation>
    </message>
    <message>
      <source>{name} must be 0 or more, not {value}.</source>
      <translation>{name} muss 0 oder mehr sein, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must be a finite number, not {value}.</source>
      <translation>{name} muss eine endliche Zahl sein, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must be a layer with polygons, and {layer} has none.</source>
      <translation>{name} muss ein Layer mit Polygonen sein, und {layer} hat keine.</translation>
    </message>
    <message>
      <source>{name} must be a whole number of at least {least}, not {value}.</source>
      <translation>{name} muss eine ganze Zahl von mindestens {least} sein, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must be an array of numbers.</source>
      <translation>{name} muss ein Array von Zahlen sein.</translation>
    </message>
    <message>
      <source>{name} must be finite and below 1e100, but {count} rows are not.</source>
      <translation>{name} muss endlich und kleiner als 1e100 sein, aber {count} Zeilen sind es nicht.</translation>
    </message>
    <message>
      <source>{name} must be finite and not negative, but {count} are not.</source>
      <translation>Die Werte von {name} müssen endlich und nicht negativ sein, aber {count} sind es nicht.</translation>
    </message>
    <message>
      <source>{name} must be numbers separated by commas, such as 10, 20, 30, not {value}.</source>
      <translation>{name} muss aus kommagetrennten Zahlen bestehen, etwa 10, 20, 30, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must be one of {choices}, not {value}.</source>
      <translation>{name} muss eines von {choices} sein, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must be one positive number, or {count} with one for each axis, not {value}.</source>
      <translation>{name} muss eine positive Zahl sein oder {count} Zahlen, eine je Achse, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must be positive whole numbers that add up to the {count} points, but they add up to {total:.10g}.</source>
      <translation>{name} müssen positive ganze Zahlen sein, die zusammen die {count} Punkte ergeben, ihre Summe ist aber {total:.10g}.</translation>
    </message>
    <message>
      <source>{name} must be positive, not {value}.</source>
      <translation>{name} muss positiv sein, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must have the shape (n, {columns}) with at least one row, not {shape}.</source>
      <translation>{name} muss die Form (n, {columns}) mit mindestens einer Zeile haben, nicht {shape}.</translation>
    </message>
    <message>
      <source>{name} must hold numbers, such as 1950 and 4.5, not {value}.</source>
      <translation>{name} muss Zahlen wie 1950 und 4.5 enthalten, nicht {value}.</translation>
    </message>
    <message>
      <source>{name} must hold one value for each of the {count} points, not the shape {shape}.</source>
      <translation>{name} muss für jeden der {count} Punkte einen Wert enthalten, nicht die Form {shape} haben.</translation>
    </message>
    <message>
      <source>{name} must hold whole numbers from -1 up.</source>
      <translation>{name} muss ganze Zahlen ab -1 enthalten.</translation>
    </message>
    <message>
      <source>{name} must number its zones from 0, without gaps.</source>
      <translation>{name} muss seine Zonen ab 0 und ohne Lücken nummerieren.</translation>
    </message>
    <message>
      <source>{name} needs an input layer with positions.</source>
      <translation>{name} braucht einen Eingabelayer mit Positionen.</translation>
    </message>
    <message>
      <source>{name} with one bandwidth</source>
      <translation>{name} mit einer Bandbreite</translation>
    </message>
    <message>
      <source>{name}, not settled</source>
      <translation>{name}, ungesichert</translation>
    </message>
    <message>
      <source>{new_centers} adds to {fixed_centers}, but there are none.</source>
      <translation>{new_centers} kommt zu {fixed_centers} hinzu, aber es gibt keine.</translation>
    </message>
    <message>
      <source>{output} would overwrite the layer {layer}, which has unsaved edits. Save or discard them, or choose another destination.</source>
      <translation>{output} würde den Layer {layer} überschreiben, der ungespeicherte Änderungen hat. Speichern oder verwerfen Sie diese, oder wählen Sie ein anderes Ziel.</translation>
    </message>
    <message>
      <source>{output} would overwrite {other}, which is also in {path}. Choose another destination.</source>
      <translation>{output} würde {other} überschreiben, das ebenfalls in {path} liegt. Wählen Sie ein anderes Ziel.</translation>
    </message>
    <message>
      <source>{package} {oldest} or later (it has {found})</source>
      <translation>{package} {oldest} oder neuer (vorhanden ist {found})</translation>
    </message>
    <message>
      <source>{package} {oldest} or later (it is missing, or does not load)</source>
      <translation>{package} {oldest} oder neuer (fehlt oder lässt sich nicht laden)</translation>
    </message>
    <message>
      <source>{path} exists, and a file in an archive cannot be replaced.</source>
      <translation>{path} existiert, und eine Datei in einem Archiv lässt sich nicht ersetzen.</translation>
    </message>
    <message>
      <source>{path} is a folder or a device, not a file.</source>
      <translation>{path} ist ein Ordner oder ein Gerät, keine Datei.</translation>
    </message>
    <message>
      <source>{path} is write-protected.</source>
      <translation>{path} ist schreibgeschützt.</translation>
    </message>
    <message>
      <source>{path} was changed by someone else during the run, and stays as they left it.</source>
      <translation>{path} wurde während des Laufs von jemand anderem geändert und bleibt in diesem Zustand.</translation>
    </message>
    <message>
      <source>{path} will be read as degrees, because its format cannot say that there is no CRS. A GeoPackage can.</source>
      <translation>{path} wird als Grad gelesen werden, weil das Format nicht angeben kann, dass es kein KBS gibt. Ein GeoPackage kann das.</translation>
    </message>
    <message>
      <source>{path} would lose the {count} rows that have no geometry, which its format cannot hold. Choose another format, such as GeoPackage.</source>
      <translation>{path} würde die {count} Zeilen ohne Geometrie verlieren, die das Format nicht aufnehmen kann. Wählen Sie ein anderes Format, etwa GeoPackage.</translation>
    </message>
    <message>
      <source>{reason} These outputs were already in place, and hold the new results: {names}.</source>
      <translation>{reason} Diese Ausgaben waren schon an ihrem Platz und enthalten die neuen Ergebnisse: {names}.</translation>
    </message>
    <message>
      <source>{reason} This kind of destination cannot be written aside, so check what {output} holds now.</source>
      <translation>{reason} Ein Ziel dieser Art lässt sich nicht abseits schreiben; prüfen Sie, was {output} jetzt enthält.</translation>
    </message>
    <message>
      <source>{share:.1%} of the features lie outside the boundary, and so outside their territories.</source>
      <translation>{share:.1%} der Objekte liegen außerhalb der Außengrenze und damit außerhalb ihrer Gebiete.</translation>
    </message>
    <message>
      <source>{share} of the weight is within {radius} of one. The other {count} features get NULL.</source>
      <translation>{share} des Gewichts liegen höchstens {radius} von einem entfernt. Die übrigen {count} Objekte erhalten NULL.</translation>
    </message>
    <message>
      <source>{used} of the {count} events have a magnitude of {least:g} or more.</source>
      <translation>{used} der {count} Ereignisse haben eine Magnitude von {least:g} oder mehr.</translation>
    </message>
    <message>
      <source>{used} of {count}</source>
      <translation>{used} von {count}</translation>
    </message>
    <message>
      <source>{value} (not used)</source>
      <translation>{value} (nicht verwendet)</translation>
    </message>
    <message>
      <source>{version}, too old</source>
      <translation>{version}, zu alt</translation>
    </message>
    <message>
      <source>{wanted} clusters were asked for, but only {found} are the likeliest for any feature.</source>
      <translation>{wanted} Cluster wurden verlangt, aber nur {found} sind für irgendein Objekt am wahrscheinlichsten.</translation>
    </message>
    <message>
      <source>{wanted} clusters were asked for, but there are only {found} distinct points with a weight, and so {found} clusters.</source>
      <translation>Verlangt waren {wanted} Cluster, aber es gibt nur {found} verschiedene Punkte mit Gewicht und daher {found} Cluster.</translation>
    </message>
    <message>
      <source>{wanted} facilities were asked for, but only {found} bring any feature nearer.</source>
      <translation>Verlangt waren {wanted} Standorte, aber nur {found} bringen ein Objekt näher.</translation>
    </message>
    <message>
      <source>{wanted} zones were asked for, but the events and the region allow only {found}.</source>
      <translation>Verlangt waren {wanted} Zonen, aber Ereignisse und Region erlauben nur {found}.</translation>
    </message>
    <message>
      <source>{zone} · b = {b} · {rate} of M ≥ 5 a year</source>
      <translation>{zone} · b = {b} · {rate} mit M ≥ 5 im Jahr</translation>
    </message>
    <message>
      <source>{zone} · no law</source>
      <translation>{zone} · kein Gesetz</translation>
    </message>
    <message>
      <source>{zone}: the law does not fit the large events. From magnitude {magnitude} up it expects {expected}, but {observed} were counted.</source>
      <translation>{zone}: Das Gesetz passt nicht zu den großen Ereignissen. Ab Magnitude {magnitude} erwartet es {expected}, gezählt wurden aber {observed}.</translation>
    </message>
  </context>
</TS>
