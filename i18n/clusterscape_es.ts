<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. Corrections are welcome. -->
<TS version="2.1" language="es">
  <context>
    <name>Clusterscape</name>
    <message>
      <source>2021 is the end of 2020. Later events are left out. If not set, it is the time of the last event.</source>
      <translation>2021 es el final de 2020. Los eventos posteriores se excluyen. Si no se define, es el instante del último evento.</translation>
    </message>
    <message>
      <source>A Python package could not be imported: {error}</source>
      <translation>No se pudo importar un paquete de Python: {error}</translation>
    </message>
    <message>
      <source>A bandwidth changes the method to PCMS: each feature moves onto the nearest ridge of that one kernel density, and only the certain lines are kept.</source>
      <translation>Un ancho de banda cambia el método a PCMS: cada objeto se mueve a la cresta más cercana de esa única densidad, y solo se conservan las líneas seguras.</translation>
    </message>
    <message>
      <source>A bandwidth of {value:g} is too small for data that span {extent:g}. Raise {name}.</source>
      <translation>Un ancho de banda de {value:g} es demasiado pequeño para datos que abarcan {extent:g}. Aumente {name}.</translation>
    </message>
    <message>
      <source>A bound on the number of features in a cluster, or on the sum of a field.</source>
      <translation>Un límite al número de objetos de un grupo, o a la suma de un campo.</translation>
    </message>
    <message>
      <source>A catalog cannot tell these. Check them against what is known of the region.</source>
      <translation>Un catálogo no puede indicarlos. Compárelos con lo que se sabe de la región.</translation>
    </message>
    <message>
      <source>A change of sign would put these among the rest: {rows}.</source>
      <translation>Con un cambio de signo, estos quedarían entre los demás: {rows}.</translation>
    </message>
    <message>
      <source>A cluster with fewer from its completeness up gets NULL.</source>
      <translation>Un grupo con menos a partir de su completitud recibe NULL.</translation>
    </message>
    <message>
      <source>A factor on its work. More finds better zones, or meets tighter bounds.</source>
      <translation>Un factor sobre su trabajo. Con más se hallan mejores zonas o se cumplen límites más estrechos.</translation>
    </message>
    <message>
      <source>A few distant features lie outside this map.</source>
      <translation>Unos pocos objetos lejanos quedan fuera de este mapa.</translation>
    </message>
    <message>
      <source>A few distant features that would be a cluster of their own get NULL instead.</source>
      <translation>Unos pocos objetos lejanos que formarían un grupo propio reciben NULL.</translation>
    </message>
    <message>
      <source>A file of earthquakes with times and magnitudes, such as CSV, FDSN text or QuakeML.</source>
      <translation>Un archivo de terremotos con tiempos y magnitudes, como CSV, texto FDSN o QuakeML.</translation>
    </message>
    <message>
      <source>A line from each linked event to its parent.</source>
      <translation>Una línea de cada evento enlazado a su evento padre.</translation>
    </message>
    <message>
      <source>A line layer, in any CRS.</source>
      <translation>Una capa de líneas, en cualquier SRC.</translation>
    </message>
    <message>
      <source>A number of clusters is only chosen if each has at least so many features. Empty passes over a number that gives three or more very small clusters.</source>
      <translation>Un número de clústeres solo se elige si cada uno tiene al menos tantos objetos. Si se deja vacío, se descarta un número que dé tres o más clústeres muy pequeños.</translation>
    </message>
    <message>
      <source>A point at each mainshock or single event, with the figures of its sequence.</source>
      <translation>Un punto en cada sismo principal o aislado, con las cifras de su secuencia.</translation>
    </message>
    <message>
      <source>A point for each cluster, with its statistics.</source>
      <translation>Un punto por clúster, con sus estadísticas.</translation>
    </message>
    <message>
      <source>A polygon for each part, with the fields of its feature and its area.</source>
      <translation>Un polígono por parte, con los campos de su objeto y su área.</translation>
    </message>
    <message>
      <source>A radius of {radius:g} needs more than the limit of {most} centers. Raise {max_radius}.</source>
      <translation>Un radio de {radius:g} necesita más centros que el límite de {most}. Aumente {max_radius}.</translation>
    </message>
    <message>
      <source>A share of the objective of one cluster, such as 0.005. With 0 there is no early stop.</source>
      <translation>Una fracción de la función objetivo de un solo clúster, como 0.005. Con 0 no hay parada anticipada.</translation>
    </message>
    <message>
      <source>A source model needs longitudes and latitudes, but {layer} has no CRS of the Earth. Assign one (for a table, set TABLE_CRS), or skip SOURCE_MODEL.</source>
      <translation>Un modelo de fuentes necesita longitudes y latitudes, pero {layer} no tiene un SRC de la Tierra. Asigne uno (para una tabla, indique TABLE_CRS) u omita SOURCE_MODEL.</translation>
    </message>
    <message>
      <source>A table of the years from which each zone's magnitudes are complete.</source>
      <translation>Una tabla de los años desde los que las magnitudes de cada zona están completas.</translation>
    </message>
    <message>
      <source>A table with the objective and the indexes for each number of clusters.</source>
      <translation>Una tabla con la función objetivo y los índices para cada número de clústeres.</translation>
    </message>
    <message>
      <source>A table with the score of each number of clusters tried; higher is better.</source>
      <translation>Una tabla con la puntuación de cada número de clústeres probado; más alta es mejor.</translation>
    </message>
    <message>
      <source>A zone with fewer in its complete periods borrows from the region.</source>
      <translation>Una zona con menos en sus periodos completos toma valores de la región.</translation>
    </message>
    <message>
      <source>AIC charges less for a cluster than BIC, and so finds more.</source>
      <translation>AIC penaliza un clúster menos que BIC, y por eso encuentra más.</translation>
    </message>
    <message>
      <source>About 30 give each line a support and an uncertainty.</source>
      <translation>Unas 30 dan a cada línea un soporte y una incertidumbre.</translation>
    </message>
    <message>
      <source>Across the strike, in {unit}</source>
      <translation>Transversal al rumbo, en {unit}</translation>
    </message>
    <message>
      <source>Activity over time</source>
      <translation>Actividad en el tiempo</translation>
    </message>
    <message>
      <source>Adaptive bandwidth</source>
      <translation>Ancho de banda adaptativo</translation>
    </message>
    <message>
      <source>Addresses</source>
      <translation>Direcciones</translation>
    </message>
    <message>
      <source>Addresses to territories</source>
      <translation>De direcciones a territorios</translation>
    </message>
    <message>
      <source>Aftershock</source>
      <translation>Réplica</translation>
    </message>
    <message>
      <source>Algorithm</source>
      <translation>Algoritmo</translation>
    </message>
    <message>
      <source>All but the local one suit ridges that run in one direction.</source>
      <translation>Todas salvo la local convienen a crestas que siguen una sola dirección.</translation>
    </message>
    <message>
      <source>All candidates together have only {found:.1%} of the weight within reach. Lower {share}, raise {radius}, or add to {candidates}.</source>
      <translation>Todos los candidatos juntos alcanzan solo el {found:.1%} del peso. Reduzca {share}, aumente {radius} o amplíe {candidates}.</translation>
    </message>
    <message>
      <source>All events</source>
      <translation>Todos los eventos</translation>
    </message>
    <message>
      <source>All rows and fields</source>
      <translation>Todas las filas y campos</translation>
    </message>
    <message>
      <source>All times in {fields} are at midnight, and {clock} is not used. If it has the time of day, write it as hh:mm:ss or choose it as TIME_FIELD.</source>
      <translation>Todos los tiempos de {fields} caen a medianoche, y {clock} no se usa. Si contiene la hora, escríbala como hh:mm:ss o elija la columna como TIME_FIELD.</translation>
    </message>
    <message>
      <source>All times in {fields} are {value}. Check TIME_FIELD.</source>
      <translation>Todos los tiempos de {fields} son {value}. Revise TIME_FIELD.</translation>
    </message>
    <message>
      <source>All times in {fields} fall in 1970, as happens when a number is no Unix time. Check them and TIME_FIELD.</source>
      <translation>Todos los tiempos de {fields} caen en 1970, como ocurre cuando un número no es tiempo Unix. Revíselos, y también TIME_FIELD.</translation>
    </message>
    <message>
      <source>All together</source>
      <translation>Todos juntos</translation>
    </message>
    <message>
      <source>All {count} features are noise, with the value {value}.</source>
      <translation>Los {count} objetos son ruido, con el valor {value}.</translation>
    </message>
    <message>
      <source>All {count} points are farther than {limit:g} from the network; the nearest is {gap:g} away. Raise {name}.</source>
      <translation>Los {count} puntos están a más de {limit:g} de la red; el más cercano está a {gap:g}. Aumente {name}.</translation>
    </message>
    <message>
      <source>All {count} values of {name} are 0. At least one must be positive.</source>
      <translation>Los {count} valores de {name} son 0. Al menos uno debe ser positivo.</translation>
    </message>
    <message>
      <source>Allow for even scatter</source>
      <translation>Admitir dispersión uniforme</translation>
    </message>
    <message>
      <source>Also balance these fields</source>
      <translation>Equilibrar también estos campos</translation>
    </message>
    <message>
      <source>Amounts</source>
      <translation>Cantidades</translation>
    </message>
    <message>
      <source>An M-circle needs three points that are not on one line, and the {count} given do not include three such.</source>
      <translation>Un círculo M necesita tres puntos no alineados, y entre los {count} dados no los hay.</translation>
    </message>
    <message>
      <source>An amount such as assets or sales, whose concentration (CR and HHI) is measured.</source>
      <translation>Una cantidad, como activos o ventas, cuya concentración (CR y HHI) se mide.</translation>
    </message>
    <message>
      <source>An earlier run ended while it put its files in place. What they replaced is in {folder}.</source>
      <translation>Una ejecución anterior terminó mientras colocaba sus archivos. Lo que reemplazaron está en {folder}.</translation>
    </message>
    <message>
      <source>An earlier run ended while numba was loading, so the NumPy engine runs. Delete {marker} to try numba again.</source>
      <translation>Una ejecución anterior terminó mientras se cargaba numba, así que se usa el motor NumPy. Borre {marker} para volver a probar numba.</translation>
    </message>
    <message>
      <source>An edge</source>
      <translation>Un lado</translation>
    </message>
    <message>
      <source>An edge or a corner</source>
      <translation>Un lado o una esquina</translation>
    </message>
    <message>
      <source>An equal or exact sum counts as met within this share of it.</source>
      <translation>Una suma igual o exacta se da por cumplida dentro de esta fracción de ella.</translation>
    </message>
    <message>
      <source>And other events whose type is known to be no earthquake.</source>
      <translation>Y otros eventos cuyo tipo se sabe que no es un sismo.</translation>
    </message>
    <message>
      <source>Any value locks a feature, but for NULL, 0, false and no.</source>
      <translation>Cualquier valor bloquea un objeto, salvo NULL, 0, false y no.</translation>
    </message>
    <message>
      <source>Any vector layer, an earthquake catalog, or a table (CSV, xlsx) with coordinate columns. A line or a polygon counts as its centroid.</source>
      <translation>Cualquier capa vectorial, un catálogo sísmico o una tabla (CSV, xlsx) con columnas de coordenadas. Una línea o un polígono cuenta como su centroide.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Area of a part (square meters)</source>
      <translation>Área de una parte (metros cuadrados)</translation>
    </message>
    <message>
      <source>Area of the zone</source>
      <translation>Área de la zona</translation>
    </message>
    <message>
      <source>Area sources in the source model: {count}.</source>
      <translation>Fuentes de área en el modelo de fuentes: {count}.</translation>
    </message>
    <message>
      <source>Around each facility, the circle that reaches its farthest feature.</source>
      <translation>Alrededor de cada instalación, el círculo que llega a su objeto más lejano.</translation>
    </message>
    <message>
      <source>As heights, the Z values would put the events {low:.4g} to {high:.4g} m above the sea. They are read as depths of up to {deepest:.4g} km. If that is wrong, set Z_UNIT.</source>
      <translation>Como alturas, los valores Z pondrían los eventos entre {low:.4g} y {high:.4g} m sobre el mar. Se leen como profundidades de hasta {deepest:.4g} km. Si no es así, indique Z_UNIT.</translation>
    </message>
    <message>
      <source>As log₁₀ η, such as -5. If not set, it lies between the two modes.</source>
      <translation>Como log₁₀ η, por ejemplo -5. Si no se indica, queda entre las dos modas.</translation>
    </message>
    <message>
      <source>As many zones were made again without the held-out events, and then scored on them. A gain of 1 bit means that such an event was twice as likely as under an even rate. A smoothed map has no borders to keep, so zones seldom beat it.</source>
      <translation>Se volvieron a hacer otras tantas zonas sin los eventos reservados, y luego se puntuaron con ellos. Una ganancia de 1 bit significa que un evento así fue el doble de probable que con una tasa uniforme. Un mapa suavizado no tiene bordes que respetar, así que las zonas rara vez lo superan.</translation>
    </message>
    <message>
      <source>As your ground-motion logic tree names it, such as Stable Shallow Crust.</source>
      <translation>Como la nombra su árbol lógico de movimiento del suelo, por ejemplo Stable Shallow Crust.</translation>
    </message>
    <message>
      <source>Aspect ratio of the ruptures</source>
      <translation>Relación de aspecto de las rupturas</translation>
    </message>
    <message>
      <source>Assumptions of the source model</source>
      <translation>Supuestos del modelo de fuentes</translation>
    </message>
    <message>
      <source>At least {share} of the counted events look like aftershocks. For a hazard study, first run Earthquake sequences (clusterscape:sequences), and use its declustered catalog.</source>
      <translation>Al menos el {share} de los eventos contados parecen réplicas. Para un estudio de peligrosidad, ejecute antes Secuencias sísmicas (clusterscape:sequences) y use su catálogo depurado.</translation>
    </message>
    <message>
      <source>Attribute</source>
      <translation>Atributo</translation>
    </message>
    <message>
      <source>Attributes to cluster on</source>
      <translation>Atributos por los que agrupar</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automática</translation>
    </message>
    <message>
      <source>Automatic lies between Silverman's rule, which blurs, and the likelihood, which frays.</source>
      <translation>La automática queda entre la regla de Silverman, que difumina, y la verosimilitud, que fragmenta.</translation>
    </message>
    <message>
      <source>Averaged</source>
      <translation>Promediada</translation>
    </message>
    <message>
      <source>Azimuth of the long axis</source>
      <translation>Acimut del eje mayor</translation>
    </message>
    <message>
      <source>Backward direction</source>
      <translation>Sentido contrario</translation>
    </message>
    <message>
      <source>Balance the sum of this field</source>
      <translation>Equilibrar la suma de este campo</translation>
    </message>
    <message>
      <source>Bandwidth</source>
      <translation>Ancho de banda</translation>
    </message>
    <message>
      <source>Bandwidth from north to south</source>
      <translation>Ancho de banda de norte a sur</translation>
    </message>
    <message>
      <source>Bandwidth in days</source>
      <translation>Ancho de banda en días</translation>
    </message>
    <message>
      <source>Bandwidth in depth</source>
      <translation>Ancho de banda en profundidad</translation>
    </message>
    <message>
      <source>Bandwidth in meters (empty = choose)</source>
      <translation>Ancho de banda en metros (vacío = elegir)</translation>
    </message>
    <message>
      <source>Bandwidth in meters (empty = search every scale)</source>
      <translation>Ancho de banda en metros (vacío = buscar en todas las escalas)</translation>
    </message>
    <message>
      <source>Bandwidth of the density, not of the lines</source>
      <translation>Ancho de banda de la densidad, no de las líneas</translation>
    </message>
    <message>
      <source>Bandwidth of the density; with groups, their mean</source>
      <translation>Ancho de banda de la densidad; con grupos, su media</translation>
    </message>
    <message>
      <source>Barriers</source>
      <translation>Barreras</translation>
    </message>
    <message>
      <source>Barriers or locks leave no way to make so many zones that take in these units: {units}.</source>
      <translation>Las barreras o los bloqueos impiden formar tantas zonas que incluyan estas unidades: {units}.</translation>
    </message>
    <message>
      <source>Below 1, the features that are hardest to reach are left out, as NULL.</source>
      <translation>Por debajo de 1, los objetos más difíciles de alcanzar quedan fuera, como NULL.</translation>
    </message>
    <message>
      <source>Blurring passes</source>
      <translation>Pasadas de difuminado</translation>
    </message>
    <message>
      <source>Bootstrap resamples (0 = none)</source>
      <translation>Remuestras bootstrap (0 = ninguna)</translation>
    </message>
    <message>
      <source>Both directions</source>
      <translation>Ambos sentidos</translation>
    </message>
    <message>
      <source>Boundary of the region</source>
      <translation>Límite de la región</translation>
    </message>
    <message>
      <source>Boundary of the territories</source>
      <translation>Contorno de los territorios</translation>
    </message>
    <message>
      <source>Burn diagram: time of year and magnitude</source>
      <translation>Diagrama de Burn: época del año y magnitud</translation>
    </message>
    <message>
      <source>Burn diagram: time of year and weight</source>
      <translation>Diagrama de Burn: época del año y peso</translation>
    </message>
    <message>
      <source>By default the indexes are scaled from 0 to 1 and averaged.</source>
      <translation>De forma predeterminada, los índices se escalan de 0 a 1 y se promedian.</translation>
    </message>
    <message>
      <source>By its title, {field} counts toward the south or west.</source>
      <translation>Según su título, {field} cuenta hacia el sur o el oeste.</translation>
    </message>
    <message>
      <source>CLUSTERS is not used beside fixed centers. To keep these {count} and add others, set NEW_CENTERS.</source>
      <translation>CLUSTERS no se usa con centros fijos. Para conservar estos {count} y añadir otros, indique NEW_CENTERS.</translation>
    </message>
    <message>
      <source>CR is the share of this many largest values in the total.</source>
      <translation>CR es la parte del total que suman este número de valores mayores.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <source>CRS of the coordinate columns</source>
      <translation>SRC de las columnas de coordenadas</translation>
    </message>
    <message>
      <source>Came to rest</source>
      <translation>Llegó al reposo</translation>
    </message>
    <message>
      <source>Canceled. Every destination is as it was.</source>
      <translation>Cancelado. Todos los destinos siguen como estaban.</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Emplazamientos candidatos</translation>
    </message>
    <message>
      <source>Capacity of each fixed center</source>
      <translation>Capacidad de cada centro fijo</translation>
    </message>
    <message>
      <source>Catalog</source>
      <translation>Catálogo</translation>
    </message>
    <message>
      <source>Catalog file</source>
      <translation>Archivo del catálogo</translation>
    </message>
    <message>
      <source>Catalog to b-values</source>
      <translation>Del catálogo a los valores b</translation>
    </message>
    <message>
      <source>Catalog to source model</source>
      <translation>Del catálogo al modelo de fuentes</translation>
    </message>
    <message>
      <source>Catalog to zones to faults</source>
      <translation>Del catálogo a las zonas y las fallas</translation>
    </message>
    <message>
      <source>Center</source>
      <translation>Centro</translation>
    </message>
    <message>
      <source>Certain</source>
      <translation>Segura</translation>
    </message>
    <message>
      <source>Check installation</source>
      <translation>Comprobar la instalación</translation>
    </message>
    <message>
      <source>Choice of the bandwidth</source>
      <translation>Elección del ancho de banda</translation>
    </message>
    <message>
      <source>Choose a bandwidth for each axis</source>
      <translation>Elegir un ancho de banda para cada eje</translation>
    </message>
    <message>
      <source>Choose another for CLUSTER_FIELD.</source>
      <translation>Elija otro para CLUSTER_FIELD.</translation>
    </message>
    <message>
      <source>Chooses centers among the features or candidate sites, and groups the features by the shortest way along roads.</source>
      <translation>Elige centros entre los objetos o los sitios candidatos y agrupa los objetos por el camino más corto por carretera.</translation>
    </message>
    <message>
      <source>Circles</source>
      <translation>Círculos</translation>
    </message>
    <message>
      <source>Close QGIS, and run this in a terminal: {command}</source>
      <translation>Cierre QGIS y ejecute esto en un terminal: {command}</translation>
    </message>
    <message>
      <source>Close QGIS, and run this in the OSGeo4W Shell: {command}</source>
      <translation>Cierre QGIS y ejecute esto en OSGeo4W Shell: {command}</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Clúster</translation>
    </message>
    <message>
      <source>Cluster centers</source>
      <translation>Centros de los clústeres</translation>
    </message>
    <message>
      <source>Cluster field</source>
      <translation>Campo de clúster</translation>
    </message>
    <message>
      <source>Cluster field name</source>
      <translation>Nombre del campo de clúster</translation>
    </message>
    <message>
      <source>Cluster in 3D, with this field as the third coordinate.</source>
      <translation>Agrupa en 3D, con este campo como tercera coordenada.</translation>
    </message>
    <message>
      <source>Cluster size field name</source>
      <translation>Nombre del campo de tamaño del clúster</translation>
    </message>
    <message>
      <source>Cluster statistics</source>
      <translation>Estadísticas de los clústeres</translation>
    </message>
    <message>
      <source>Clusters</source>
      <translation>Clústeres</translation>
    </message>
    <message>
      <source>Clusters on a road network</source>
      <translation>Clústeres en una red viaria</translation>
    </message>
    <message>
      <source>Clusters with very few places, which may be chance: {count} of {best}. A larger MIN_SIZE avoids them.</source>
      <translation>Clústeres con muy pocos lugares, que pueden deberse al azar: {count} de {best}. Un MIN_SIZE mayor los evita.</translation>
    </message>
    <message>
      <source>Colorado areas</source>
      <translation>Áreas de Colorado</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Orden</translation>
    </message>
    <message>
      <source>Compactness, 1 for a circle</source>
      <translation>Compacidad, 1 en un círculo</translation>
    </message>
    <message>
      <source>Compare the sum of this field</source>
      <translation>Comparar la suma de este campo</translation>
    </message>
    <message>
      <source>Complete from here up</source>
      <translation>Completo desde aquí</translation>
    </message>
    <message>
      <source>Complete from magnitude</source>
      <translation>Completo desde la magnitud</translation>
    </message>
    <message>
      <source>Complete periods</source>
      <translation>Periodos completos</translation>
    </message>
    <message>
      <source>Complete since the year</source>
      <translation>Completo desde el año</translation>
    </message>
    <message>
      <source>Completeness table (empty = find it)</source>
      <translation>Tabla de completitud (vacía = hallarla)</translation>
    </message>
    <message>
      <source>Concentration ratio</source>
      <translation>Razón de concentración</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Convergencia</translation>
    </message>
    <message>
      <source>Coordinates come from the column {field}, in {crs}.</source>
      <translation>Las coordenadas proceden de la columna {field}, en {crs}.</translation>
    </message>
    <message>
      <source>Coordinates come from the columns {x} and {y}, in {crs}.</source>
      <translation>Las coordenadas proceden de las columnas {x} y {y}, en {crs}.</translation>
    </message>
    <message>
      <source>Counted, with one standard error</source>
      <translation>Contados, con un error típico</translation>
    </message>
    <message>
      <source>Covariance of PCMS</source>
      <translation>Covarianza de PCMS</translation>
    </message>
    <message>
      <source>Cover all, or a share</source>
      <translation>Cubrir todo o una parte</translation>
    </message>
    <message>
      <source>Covering that share needs more than the limit of {most} centers. Lower {share}, or raise {radius}.</source>
      <translation>Cubrir esa proporción necesita más centros que el límite de {most}. Reduzca {share} o aumente {radius}.</translation>
    </message>
    <message>
      <source>Criterion</source>
      <translation>Criterio</translation>
    </message>
    <message>
      <source>Cross-sections</source>
      <translation>Secciones transversales</translation>
    </message>
    <message>
      <source>Cut edges</source>
      <translation>Aristas cortadas</translation>
    </message>
    <message>
      <source>Cuts each polygon into compact parts of equal area, such as fields, search sectors or sampling strata.</source>
      <translation>Corta cada polígono en partes compactas de igual área, como parcelas, sectores de búsqueda o estratos de muestreo.</translation>
    </message>
    <message>
      <source>DIRECT searches the whole extent; global k-means tries the data points.</source>
      <translation>DIRECT busca en toda la extensión; k-medias global prueba los puntos de datos.</translation>
    </message>
    <message>
      <source>Data that span more than about 2,500 km need the same bandwidth east and north.</source>
      <translation>Los datos que abarcan más de unos 2500 km necesitan el mismo ancho de banda hacia el este y hacia el norte.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <source>Dates, or years. The report then shows each cluster's activity and the Burn diagram.</source>
      <translation>Fechas o años. El informe muestra entonces la actividad de cada clúster y el diagrama de Burn.</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Primero el día</translation>
    </message>
    <message>
      <source>Decimal logarithm of the Bayes factor over the runner-up</source>
      <translation>Logaritmo decimal del factor de Bayes frente al segundo mejor</translation>
    </message>
    <message>
      <source>Declustered catalog</source>
      <translation>Catálogo desagrupado</translation>
    </message>
    <message>
      <source>Decreasing bandwidth</source>
      <translation>Ancho de banda decreciente</translation>
    </message>
    <message>
      <source>Default direction</source>
      <translation>Sentido predeterminado</translation>
    </message>
    <message>
      <source>Default speed in km/h</source>
      <translation>Velocidad predeterminada en km/h</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <source>Density per km² or km³</source>
      <translation>Densidad por km² o km³</translation>
    </message>
    <message>
      <source>Density ridges (fault traces)</source>
      <translation>Crestas de densidad (trazas de falla)</translation>
    </message>
    <message>
      <source>Depots</source>
      <translation>Almacenes</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Profundidad</translation>
    </message>
    <message>
      <source>Depth field</source>
      <translation>Campo de profundidad</translation>
    </message>
    <message>
      <source>Depth in {unit}</source>
      <translation>Profundidad en {unit}</translation>
    </message>
    <message>
      <source>Depths come from the column {field}.</source>
      <translation>Las profundidades vienen de la columna {field}.</translation>
    </message>
    <message>
      <source>Depths from</source>
      <translation>Profundidades según</translation>
    </message>
    <message>
      <source>Describe clusters</source>
      <translation>Describir clústeres</translation>
    </message>
    <message>
      <source>Describes the clusters in any layer with a cluster field, such as the result of DBSCAN.</source>
      <translation>Describe los clústeres de cualquier capa con un campo de clúster, como el resultado de DBSCAN.</translation>
    </message>
    <message>
      <source>Deviation from the mean</source>
      <translation>Desviación de la media</translation>
    </message>
    <message>
      <source>Deviation of {field}</source>
      <translation>Desviación de {field}</translation>
    </message>
    <message>
      <source>Dip</source>
      <translation>Buzamiento</translation>
    </message>
    <message>
      <source>Dip direction</source>
      <translation>Dirección de buzamiento</translation>
    </message>
    <message>
      <source>Dip is settled</source>
      <translation>Buzamiento determinado</translation>
    </message>
    <message>
      <source>Dip of the ruptures, in degrees</source>
      <translation>Buzamiento de las rupturas, en grados</translation>
    </message>
    <message>
      <source>Direction field</source>
      <translation>Campo de sentido</translation>
    </message>
    <message>
      <source>Direction of travel</source>
      <translation>Sentido del viaje</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <source>Distance to the center</source>
      <translation>Distancia al centro</translation>
    </message>
    <message>
      <source>Distance to the place</source>
      <translation>Distancia al lugar</translation>
    </message>
    <message>
      <source>Distance to the ridge</source>
      <translation>Distancia a la cresta</translation>
    </message>
    <message>
      <source>Distance to the road</source>
      <translation>Distancia a la vía</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>Distancias</translation>
    </message>
    <message>
      <source>Distances are along the roads of {layer}.</source>
      <translation>Las distancias siguen las vías de {layer}.</translation>
    </message>
    <message>
      <source>Distortion</source>
      <translation>Distorsión</translation>
    </message>
    <message>
      <source>Distortion: the mean squared distance to the center</source>
      <translation>Distorsión: la distancia cuadrática media al centro</translation>
    </message>
    <message>
      <source>Divide polygons</source>
      <translation>Dividir polígonos</translation>
    </message>
    <message>
      <source>Divides a region into zones of an even rate of earthquakes, for a hazard model.</source>
      <translation>Divide una región en zonas de tasa uniforme de sismos, para un modelo de peligrosidad.</translation>
    </message>
    <message>
      <source>Divides an earthquake catalog into source zones, each with a direction of its own, and traces the faults in each zone with a bandwidth chosen for that zone.</source>
      <translation>Divide un catálogo de terremotos en zonas sismogénicas, cada una con su propia dirección, y traza las fallas de cada zona con un ancho de banda elegido para ella.</translation>
    </message>
    <message>
      <source>Divides features into a given number of clusters around their weighted means.</source>
      <translation>Divide los objetos en un número dado de clústeres en torno a sus medias ponderadas.</translation>
    </message>
    <message>
      <source>Divides features into compact clusters of equal size, or of sizes within bounds.</source>
      <translation>Divide los objetos en clústeres compactos de igual tamaño, o de tamaños dentro de unos límites.</translation>
    </message>
    <message>
      <source>Doubt about the dip</source>
      <translation>Duda sobre el buzamiento</translation>
    </message>
    <message>
      <source>Duration in days</source>
      <translation>Duración en días</translation>
    </message>
    <message>
      <source>Each center gets the name of the nearest of these, and its distance.</source>
      <translation>Cada centro recibe el nombre del más cercano de estos y su distancia.</translation>
    </message>
    <message>
      <source>Each cluster then gets its completeness, its b-value and its yearly rate.</source>
      <translation>Cada grupo recibe entonces su completitud, su valor b y su tasa anual.</translation>
    </message>
    <message>
      <source>Each color is one cluster</source>
      <translation>Cada color es un clúster</translation>
    </message>
    <message>
      <source>Each feature gets its likeliest cluster and the probability of that. Features of the background get no cluster.</source>
      <translation>Cada objeto recibe su clúster más probable y su probabilidad. Los objetos del fondo no reciben ningún clúster.</translation>
    </message>
    <message>
      <source>Each is standardized, so that it counts as much as one axis of the position.</source>
      <translation>Cada uno se estandariza, de modo que cuenta tanto como un eje de la posición.</translation>
    </message>
    <message>
      <source>Each line of {layer} counts as one point, its centroid. To follow the lines themselves, such as GPS tracks, turn on USE_VERTICES.</source>
      <translation>Cada línea de {layer} cuenta como un solo punto, su centroide. Para seguir las propias líneas, como las trazas GPS, active USE_VERTICES.</translation>
    </message>
    <message>
      <source>Each looks along the strike, through the middle of a surface, which dips to the right. Its own events are in color, and all others in light gray.</source>
      <translation>Cada una mira a lo largo del rumbo, por el centro de una superficie, que buza hacia la derecha. Sus eventos están en color, y los demás en gris claro.</translation>
    </message>
    <message>
      <source>Each of the {count} events needs a finite year and a magnitude.</source>
      <translation>Cada uno de los {count} eventos necesita un año finito y una magnitud.</translation>
    </message>
    <message>
      <source>Each polygon is cut into this many.</source>
      <translation>Cada polígono se corta en este número de partes.</translation>
    </message>
    <message>
      <source>Each polygon is divided on its own. To divide several as one, dissolve them.</source>
      <translation>Cada polígono se divide por separado. Para dividir varios como uno, disuélvalos.</translation>
    </message>
    <message>
      <source>Each row of a completeness table needs a year and a magnitude.</source>
      <translation>Cada fila de una tabla de completitud necesita un año y una magnitud.</translation>
    </message>
    <message>
      <source>Each surface as triangles, with strike, dip, their errors and DIP_OK.</source>
      <translation>Cada superficie como triángulos, con rumbo, buzamiento, sus errores y DIP_OK.</translation>
    </message>
    <message>
      <source>Each third of the events was held out in turn. The red line marks the fewest zones that are about as good as the best. The last third helped in that choice, so the gain above is a little flattering.</source>
      <translation>Cada tercio de los eventos se reservó por turno. La línea roja marca el menor número de zonas casi tan bueno como el mejor. El último tercio intervino en esa elección, así que la ganancia de arriba es algo optimista.</translation>
    </message>
    <message>
      <source>Each vertex of a line, a GPS track or a polygon counts as a feature, so that several walks give their mean path. Without it, each counts as its centroid.</source>
      <translation>Cada vértice de una línea, una traza GPS o un polígono cuenta como un objeto, de modo que varios recorridos dan su trayecto medio. Sin esta opción, cada geometría cuenta como su centroide.</translation>
    </message>
    <message>
      <source>Each zone with its completeness, b-value, a-value and yearly rate.</source>
      <translation>Cada zona con su completitud, valor b, valor a y tasa anual.</translation>
    </message>
    <message>
      <source>Earthquake catalog</source>
      <translation>Catálogo de terremotos</translation>
    </message>
    <message>
      <source>Earthquake catalogs</source>
      <translation>Catálogos sísmicos</translation>
    </message>
    <message>
      <source>Earthquake sequences (declustering)</source>
      <translation>Secuencias sísmicas (desagrupamiento)</translation>
    </message>
    <message>
      <source>Effort of the search</source>
      <translation>Esfuerzo de la búsqueda</translation>
    </message>
    <message>
      <source>Encoding of a text table</source>
      <translation>Codificación de una tabla de texto</translation>
    </message>
    <message>
      <source>End of the catalog, as a year</source>
      <translation>Final del catálogo, como año</translation>
    </message>
    <message>
      <source>Engine (auto takes numba for large jobs, if it is installed)</source>
      <translation>Motor (auto usa numba en los trabajos grandes, si está instalado)</translation>
    </message>
    <message>
      <source>Engine: {name}</source>
      <translation>Motor: {name}</translation>
    </message>
    <message>
      <source>Equal-size clusters (territories)</source>
      <translation>Clústeres de igual tamaño (territorios)</translation>
    </message>
    <message>
      <source>Error of the b-value</source>
      <translation>Error del valor b</translation>
    </message>
    <message>
      <source>Error of the dip</source>
      <translation>Error del buzamiento</translation>
    </message>
    <message>
      <source>Error of the strike</source>
      <translation>Error del rumbo</translation>
    </message>
    <message>
      <source>Error of the yearly number</source>
      <translation>Error del número anual</translation>
    </message>
    <message>
      <source>Euclidean</source>
      <translation>Euclídea</translation>
    </message>
    <message>
      <source>Euclidean gives round clusters. Mahalanobis stretches all of them along the trend of the data. Per cluster, each has its own direction.</source>
      <translation>La euclídea da clústeres redondos. La de Mahalanobis los alarga todos según la tendencia de los datos. Por clúster, cada uno tiene su propia dirección.</translation>
    </message>
    <message>
      <source>Even the farther mode is nearer than the usual threshold of -5. The catalog may be one swarm or sequence, which is then cut into bursts.</source>
      <translation>Incluso la moda más lejana queda por debajo del umbral habitual de -5. El catálogo puede ser un solo enjambre o secuencia, que entonces se divide en ráfagas.</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>Eventos</translation>
    </message>
    <message>
      <source>Events a year from magnitude 5 up</source>
      <translation>Eventos por año desde la magnitud 5</translation>
    </message>
    <message>
      <source>Events a year from the completeness up</source>
      <translation>Eventos por año desde la completitud</translation>
    </message>
    <message>
      <source>Events a year from there up</source>
      <translation>Eventos por año desde ahí</translation>
    </message>
    <message>
      <source>Events below magnitude {least}, where these windows are not defined: {count}. They get the window of that magnitude, which may be too wide. For such small events, choose nearest neighbors as METHOD.</source>
      <translation>Eventos por debajo de la magnitud {least}, donde estas ventanas no están definidas: {count}. Reciben la ventana de esa magnitud, que puede ser demasiado amplia. Para eventos tan pequeños, elija vecinos más próximos como METHOD.</translation>
    </message>
    <message>
      <source>Events by zone</source>
      <translation>Eventos por zona</translation>
    </message>
    <message>
      <source>Events from the completeness up</source>
      <translation>Eventos desde la completitud</translation>
    </message>
    <message>
      <source>Events from there up</source>
      <translation>Eventos a partir de ahí</translation>
    </message>
    <message>
      <source>Events over time</source>
      <translation>Eventos en el tiempo</translation>
    </message>
    <message>
      <source>Events read from {layer}: {count}.</source>
      <translation>Eventos leídos de {layer}: {count}.</translation>
    </message>
    <message>
      <source>Events that {file} marks as rejected or not existing are left out: {count}.</source>
      <translation>Se omiten los eventos que {file} marca como rechazados o inexistentes: {count}.</translation>
    </message>
    <message>
      <source>Every feature is within {radius} of one. No placement of as many can be below {bound}.</source>
      <translation>Cada objeto está a {radius} o menos de una. Ninguna ubicación de otras tantas puede bajar de {bound}.</translation>
    </message>
    <message>
      <source>Every number of clusters gives some that are too small, so the least is taken: {count}. Lower MIN_SIZE, or set LEAVE_OUT_STRAYS.</source>
      <translation>Todos los números de clústeres dan algunos demasiado pequeños, así que se toma el menor: {count}. Reduzca MIN_SIZE o active LEAVE_OUT_STRAYS.</translation>
    </message>
    <message>
      <source>Every number up to this one is scored: to choose one, and for the report.</source>
      <translation>Se puntúa cada número hasta este: para elegir uno y para el informe.</translation>
    </message>
    <message>
      <source>Everything is installed.</source>
      <translation>Todo está instalado.</translation>
    </message>
    <message>
      <source>Exact sizes</source>
      <translation>Tamaños exactos</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Modelos de ejemplo</translation>
    </message>
    <message>
      <source>Existed before</source>
      <translation>Ya existía</translation>
    </message>
    <message>
      <source>Existing facilities</source>
      <translation>Instalaciones existentes</translation>
    </message>
    <message>
      <source>F statistic</source>
      <translation>Estadístico F</translation>
    </message>
    <message>
      <source>Facilities for {layer}: {count}.</source>
      <translation>Instalaciones para {layer}: {count}.</translation>
    </message>
    <message>
      <source>Facilities for {layer}: {new} new and {existing} existing.</source>
      <translation>Instalaciones para {layer}: {new} nuevas y {existing} existentes.</translation>
    </message>
    <message>
      <source>Farthest points (Gonzalez)</source>
      <translation>Puntos más lejanos (Gonzalez)</translation>
    </message>
    <message>
      <source>Fastest</source>
      <translation>Más rápida</translation>
    </message>
    <message>
      <source>Fault surfaces in 3D</source>
      <translation>Superficies de falla en 3D</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Fallas</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Objetos</translation>
    </message>
    <message>
      <source>Features are snapped to the nearest road, and roads join wherever they share a vertex. Features that no center can reach get NULL.</source>
      <translation>Los objetos se ajustan a la vía más cercana, y las vías se unen donde comparten un vértice. Los objetos que ningún centro alcanza reciben NULL.</translation>
    </message>
    <message>
      <source>Features are then near each other only if they are so in time too.</source>
      <translation>Los objetos solo están entonces cerca si también lo están en el tiempo.</translation>
    </message>
    <message>
      <source>Features farther away get NULL. With 0 there is no limit.</source>
      <translation>Los objetos más alejados reciben NULL. Con 0 no hay límite.</translation>
    </message>
    <message>
      <source>Features for which the centers have no room or no reach get NULL.</source>
      <translation>Los objetos para los que los centros no tienen cabida o alcance reciben NULL.</translation>
    </message>
    <message>
      <source>Features from the threshold up</source>
      <translation>Objetos desde el umbral</translation>
    </message>
    <message>
      <source>Features in one place belong to different clusters. That place is in only one of their territories.</source>
      <translation>Hay objetos en un mismo lugar que pertenecen a clústeres distintos. Ese lugar está en uno solo de sus territorios.</translation>
    </message>
    <message>
      <source>Features so far</source>
      <translation>Objetos acumulados</translation>
    </message>
    <message>
      <source>Features that are taken for even scatter: {count}.</source>
      <translation>Objetos que se consideran dispersión uniforme: {count}.</translation>
    </message>
    <message>
      <source>Features that leave their zone in {field}: {count}, or {share}.</source>
      <translation>Objetos que dejan su zona de {field}: {count}, es decir, {share}.</translation>
    </message>
    <message>
      <source>Features that leave their zone in {field}: {count}, with {load} {noun}, or {share}.</source>
      <translation>Objetos que dejan su zona de {field}: {count}, con {load} {noun}, es decir, {share}.</translation>
    </message>
    <message>
      <source>Features that must stay in their zone</source>
      <translation>Objetos que deben quedarse en su zona</translation>
    </message>
    <message>
      <source>Features used</source>
      <translation>Objetos usados</translation>
    </message>
    <message>
      <source>Features where they are</source>
      <translation>Objetos en su lugar</translation>
    </message>
    <message>
      <source>Features with the same value form a cluster; those with NULL are left out.</source>
      <translation>Los objetos con el mismo valor forman un clúster; los que tienen NULL se omiten.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Feet, positive down</source>
      <translation>Pies, positivo hacia abajo</translation>
    </message>
    <message>
      <source>Feet, positive up</source>
      <translation>Pies, positivo hacia arriba</translation>
    </message>
    <message>
      <source>Fewest events for a b-value</source>
      <translation>Mínimo de eventos para un valor b</translation>
    </message>
    <message>
      <source>Field with the type of an event</source>
      <translation>Campo con el tipo de evento</translation>
    </message>
    <message>
      <source>Fields that were read</source>
      <translation>Campos leídos</translation>
    </message>
    <message>
      <source>Find few facilities that have every feature within this distance.</source>
      <translation>Busca pocas instalaciones que tengan todos los objetos a esta distancia como mucho.</translation>
    </message>
    <message>
      <source>Find out</source>
      <translation>Averiguar</translation>
    </message>
    <message>
      <source>Find their clusters…</source>
      <translation>Buscar sus clústeres…</translation>
    </message>
    <message>
      <source>Finds how many depots have every address within reach, then makes that many territories of equal size.</source>
      <translation>Halla cuántos almacenes tienen todas las direcciones a su alcance y crea ese número de territorios de igual tamaño.</translation>
    </message>
    <message>
      <source>Finds long or round clusters, which may cross, and sets even scatter aside.</source>
      <translation>Encuentra clústeres alargados o redondos, que pueden cruzarse, y aparta la dispersión uniforme.</translation>
    </message>
    <message>
      <source>Finds round clusters and their number, within a range, by an information criterion.</source>
      <translation>Busca clústeres redondos y su número, dentro de un intervalo, mediante un criterio de información.</translation>
    </message>
    <message>
      <source>Finds the best k-means partition for every number of clusters, and chooses among them.</source>
      <translation>Busca la mejor partición de k-medias para cada número de clústeres y elige entre ellas.</translation>
    </message>
    <message>
      <source>Finds the lines along which features concentrate: faults in a catalog, or roads in GPS fixes.</source>
      <translation>Busca las líneas a lo largo de las que se concentran los objetos: fallas en un catálogo o carreteras en posiciones GPS.</translation>
    </message>
    <message>
      <source>First time</source>
      <translation>Primer instante</translation>
    </message>
    <message>
      <source>Fit an M-circle</source>
      <translation>Ajustar un círculo M</translation>
    </message>
    <message>
      <source>Fits surfaces with strike and dip to hypocenters, and traces them at a series of depths.</source>
      <translation>Ajusta a los hipocentros superficies con rumbo y buzamiento, y las traza a varias profundidades.</translation>
    </message>
    <message>
      <source>Fits the Mahalanobis circle that passes closest to some points, such as selected centers.</source>
      <translation>Ajusta el círculo de Mahalanobis que pasa más cerca de unos puntos, como los centros seleccionados.</translation>
    </message>
    <message>
      <source>Fits the large events</source>
      <translation>Se ajusta a los eventos grandes</translation>
    </message>
    <message>
      <source>Fixed centers</source>
      <translation>Centros fijos</translation>
    </message>
    <message>
      <source>Floor of the largest magnitude</source>
      <translation>Límite inferior de la magnitud máxima</translation>
    </message>
    <message>
      <source>For a table of each zone's own, as lists such as 1980;1900 and 3.5;5. A zone with empty lists takes the general table.</source>
      <translation>Para una tabla propia de cada zona, como listas del tipo 1980;1900 y 3.5;5. Una zona con listas vacías toma la tabla general.</translation>
    </message>
    <message>
      <source>For a table. Without it, longitude and latitude are WGS 84, and X and Y have no CRS.</source>
      <translation>Para una tabla. Si no se indica, longitud y latitud son WGS 84, y X e Y no tienen SRC.</translation>
    </message>
    <message>
      <source>For a table: a name, or a number from 1. The usual names are found without this. If one column holds both coordinates, choose it only for the one that comes first.</source>
      <translation>Para una tabla: un nombre o un número desde 1. Los nombres habituales se encuentran sin esto. Si una columna contiene ambas coordenadas, elíjala solo para la que va primero.</translation>
    </message>
    <message>
      <source>For an earthquake catalog, choose the magnitude as the weight. The report shows why the number of clusters was chosen. The method is that of Scitovski and Scitovski (2013), with a refinement.</source>
      <translation>Para un catálogo sísmico, elija la magnitud como peso. El informe muestra por qué se eligió el número de clústeres. El método es el de Scitovski y Scitovski (2013), con un refinamiento.</translation>
    </message>
    <message>
      <source>For both error fields.</source>
      <translation>Para ambos campos de error.</translation>
    </message>
    <message>
      <source>For each cluster, the ellipse that holds most of its weight, with its axes and azimuth.</source>
      <translation>Para cada clúster, la elipse que contiene la mayor parte de su peso, con sus ejes y su acimut.</translation>
    </message>
    <message>
      <source>For polygons, the dissolved features; otherwise the cells around them.</source>
      <translation>Para polígonos, los objetos disueltos; si no, las celdas que los rodean.</translation>
    </message>
    <message>
      <source>For roads with any other value.</source>
      <translation>Para las vías con cualquier otro valor.</translation>
    </message>
    <message>
      <source>For roads without a positive speed.</source>
      <translation>Para las vías sin una velocidad positiva.</translation>
    </message>
    <message>
      <source>For the fastest paths, the objective and the field SECONDS are travel times.</source>
      <translation>Con las rutas más rápidas, la función objetivo y el campo SECONDS son tiempos de viaje.</translation>
    </message>
    <message>
      <source>For the rule of that name: how many peaks the density should have.</source>
      <translation>Para la regla de ese nombre: cuántos picos debe tener la densidad.</translation>
    </message>
    <message>
      <source>For the source model. Found by name, or else Z. Events with no depth still count.</source>
      <translation>Para el modelo de fuentes. Se busca por el nombre; si no, se usa Z. Los eventos sin profundidad cuentan igualmente.</translation>
    </message>
    <message>
      <source>Foreshock</source>
      <translation>Precursor</translation>
    </message>
    <message>
      <source>Foreshock window</source>
      <translation>Ventana de precursores</translation>
    </message>
    <message>
      <source>Forward direction</source>
      <translation>Sentido de avance</translation>
    </message>
    <message>
      <source>Found by name if not set.</source>
      <translation>Si no se indica, se busca por nombre.</translation>
    </message>
    <message>
      <source>Found by name if not set. A clock or a month in other columns is added to it.</source>
      <translation>Si no se indica, se busca por nombre. Se le añade la hora o el mes que haya en otras columnas.</translation>
    </message>
    <message>
      <source>Fractal dimension</source>
      <translation>Dimensión fractal</translation>
    </message>
    <message>
      <source>Frequency and magnitude</source>
      <translation>Frecuencia y magnitud</translation>
    </message>
    <message>
      <source>From a catalog's file to area sources for OpenQuake.</source>
      <translation>Del archivo de un catálogo a fuentes de área para OpenQuake.</translation>
    </message>
    <message>
      <source>From the centers</source>
      <translation>Desde los centros</translation>
    </message>
    <message>
      <source>From the start of each year on, no event of that magnitude or more is missing.</source>
      <translation>Desde el inicio de cada año no falta ningún evento de esa magnitud o mayor.</translation>
    </message>
    <message>
      <source>From the zone</source>
      <translation>De la zona</translation>
    </message>
    <message>
      <source>Further figures</source>
      <translation>Otras cifras</translation>
    </message>
    <message>
      <source>Gain in bits per event</source>
      <translation>Ganancia en bits por evento</translation>
    </message>
    <message>
      <source>Gain of a smoothed map</source>
      <translation>Ganancia de un mapa suavizado</translation>
    </message>
    <message>
      <source>Gain of an even rate</source>
      <translation>Ganancia de una tasa uniforme</translation>
    </message>
    <message>
      <source>Gain of the zones</source>
      <translation>Ganancia de las zonas</translation>
    </message>
    <message>
      <source>Gain on held-out events, in bits per event</source>
      <translation>Ganancia en los eventos reservados, en bits por evento</translation>
    </message>
    <message>
      <source>Gain on the zones' own events</source>
      <translation>Ganancia en los propios eventos de las zonas</translation>
    </message>
    <message>
      <source>Gaussian mixture</source>
      <translation>Mezcla gaussiana</translation>
    </message>
    <message>
      <source>Give either FIXED_CENTERS or START_CENTERS, not both.</source>
      <translation>Indique FIXED_CENTERS o START_CENTERS, no ambos.</translation>
    </message>
    <message>
      <source>Give either the number of parts or their area.</source>
      <translation>Indique el número de partes o bien su área.</translation>
    </message>
    <message>
      <source>Give either {n_clusters} or a positive {max_radius}.</source>
      <translation>Indique {n_clusters} o bien un valor positivo de {max_radius}.</translation>
    </message>
    <message>
      <source>Give either {sizes}, or {min_size} and {max_size}, not both.</source>
      <translation>Indique {sizes}, o bien {min_size} y {max_size}, no ambas cosas.</translation>
    </message>
    <message>
      <source>Give two of these: {n_clusters}, {radius} above 0, and {share} above 0 and up to 1.</source>
      <translation>Indique dos de estos: {n_clusters}, {radius} mayor que 0 y {share} mayor que 0 y de hasta 1.</translation>
    </message>
    <message>
      <source>Give {n_clusters}, or set {max_size} to at least 1.</source>
      <translation>Indique {n_clusters}, o un valor de al menos 1 en {max_size}.</translation>
    </message>
    <message>
      <source>Give {n_clusters}, {min_size} or {max_size}.</source>
      <translation>Indique {n_clusters}, {min_size} o {max_size}.</translation>
    </message>
    <message>
      <source>Give {new_centers} or {max_size}.</source>
      <translation>Indique {new_centers} o {max_size}.</translation>
    </message>
    <message>
      <source>Given alone, it leads to as many zones as can be found (max-p).</source>
      <translation>Si se da solo, lleva a tantas zonas como se puedan hallar (max-p).</translation>
    </message>
    <message>
      <source>Given alone, it leads to the fewest clusters that hold all features.</source>
      <translation>Por sí solo, da el menor número de clústeres que contiene todos los objetos.</translation>
    </message>
    <message>
      <source>Gives the area of a rupture from its magnitude. The names are OpenQuake's.</source>
      <translation>Da el área de una ruptura a partir de su magnitud. Los nombres son los de OpenQuake.</translation>
    </message>
    <message>
      <source>Gives the b-value and the yearly rate of earthquakes, for each zone or for all.</source>
      <translation>Da el valor b y la tasa anual de sismos, para cada zona o para todos.</translation>
    </message>
    <message>
      <source>Global</source>
      <translation>Global</translation>
    </message>
    <message>
      <source>Global k-means</source>
      <translation>K-medias global</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Meta</translation>
    </message>
    <message>
      <source>Greatest depth</source>
      <translation>Profundidad máxima</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Group by</source>
      <translation>Agrupar por</translation>
    </message>
    <message>
      <source>Groups earthquakes into sequences of foreshocks, a mainshock and aftershocks.</source>
      <translation>Agrupa los sismos en secuencias de precursores, un sismo principal y réplicas.</translation>
    </message>
    <message>
      <source>Groups the features that climb to the same peak of their kernel density.</source>
      <translation>Agrupa los objetos que ascienden al mismo pico de su densidad de núcleo.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <source>Half the long axis</source>
      <translation>Semieje mayor</translation>
    </message>
    <message>
      <source>Half the short axis</source>
      <translation>Semieje menor</translation>
    </message>
    <message>
      <source>Held-out events</source>
      <translation>Eventos reservados</translation>
    </message>
    <message>
      <source>Herfindahl-Hirschman index</source>
      <translation>Índice de Herfindahl-Hirschman</translation>
    </message>
    <message>
      <source>Horizontal error field</source>
      <translation>Campo del error horizontal</translation>
    </message>
    <message>
      <source>How many nearest features give the direction. With 0, the J criterion chooses.</source>
      <translation>Cuántos objetos más cercanos dan la dirección. Con 0, elige el criterio J.</translation>
    </message>
    <message>
      <source>How much each feature counts, such as magnitude or population. A feature of weight 0 has no pull. A missing weight gives NULL results, as does a negative one that is no magnitude.</source>
      <translation>Cuánto cuenta cada objeto, como la magnitud o la población. Un objeto de peso 0 no atrae. Un peso ausente da resultados NULL, igual que uno negativo que no sea una magnitud.</translation>
    </message>
    <message>
      <source>How much farther a larger event reaches.</source>
      <translation>Cuánto más lejos alcanza un evento mayor.</translation>
    </message>
    <message>
      <source>How the first centers are chosen among the points.</source>
      <translation>Cómo se eligen los primeros centros entre los puntos.</translation>
    </message>
    <message>
      <source>How to repeat this run</source>
      <translation>Cómo repetir esta ejecución</translation>
    </message>
    <message>
      <source>How well the zones foresee events</source>
      <translation>Cuánto anticipan las zonas los eventos</translation>
    </message>
    <message>
      <source>Hulls</source>
      <translation>Envolventes</translation>
    </message>
    <message>
      <source>Hypocenters</source>
      <translation>Hipocentros</translation>
    </message>
    <message>
      <source>Id of the event</source>
      <translation>Id del evento</translation>
    </message>
    <message>
      <source>Id of the feature</source>
      <translation>Id del objeto</translation>
    </message>
    <message>
      <source>Id of the nearest feature</source>
      <translation>Id del objeto más cercano</translation>
    </message>
    <message>
      <source>Id of the parent</source>
      <translation>Id del evento padre</translation>
    </message>
    <message>
      <source>If not set, depth comes from the Z of the geometry, or is found by name.</source>
      <translation>Si no se indica, la profundidad viene de la Z de la geometría, o se busca por nombre.</translation>
    </message>
    <message>
      <source>If not set, each cluster's is the peak of its histogram plus 0.2.</source>
      <translation>Si no se indica, la de cada grupo es el máximo de su histograma más 0,2.</translation>
    </message>
    <message>
      <source>If not set, it follows from the sizes or the centers, or is 5.</source>
      <translation>Si no se indica, resulta de los tamaños o de los centros, o es 5.</translation>
    </message>
    <message>
      <source>If not set, it follows from today's zones, the centers or the sizes, or is 5.</source>
      <translation>Si no se indica, resulta de las zonas actuales, los centros o los tamaños, o es 5.</translation>
    </message>
    <message>
      <source>If not set, it is to the spread in time as the bandwidth is to that on the map.</source>
      <translation>Si no se indica, es a la dispersión en el tiempo lo que el ancho de banda a la del mapa.</translation>
    </message>
    <message>
      <source>If not set, they are about a bandwidth apart, and at most 30.</source>
      <translation>Si no se indica, distan alrededor de un ancho de banda y son como mucho 30.</translation>
    </message>
    <message>
      <source>If the input has a field of this name, it is kept, and _2 is added to the new one.</source>
      <translation>Si la entrada tiene un campo con este nombre, se conserva y al nuevo se le añade _2.</translation>
    </message>
    <message>
      <source>Import earthquake catalog</source>
      <translation>Importar catálogo sísmico</translation>
    </message>
    <message>
      <source>Imports an earthquake catalog, removes its foreshocks and aftershocks, divides the mainshocks into source zones, and gives the b-value and the yearly rate of each zone.</source>
      <translation>Importa un catálogo de terremotos, quita los precursores y las réplicas, divide los sismos principales en zonas sismogénicas y da el valor b y la tasa anual de cada zona.</translation>
    </message>
    <message>
      <source>Imports an earthquake catalog, removes its foreshocks and aftershocks, draws zones of even rate, fits the law of each, and writes them as a source model for OpenQuake. Read both reports before you use it.</source>
      <translation>Importa un catálogo de terremotos, quita sus premonitores y réplicas, traza zonas de tasa uniforme, ajusta la ley de cada una y las escribe como modelo de fuentes para OpenQuake. Lea ambos informes antes de usarlo.</translation>
    </message>
    <message>
      <source>In a group whose weights are all 0, every feature counts the same.</source>
      <translation>En un grupo cuyos pesos son todos 0, todos los objetos cuentan igual.</translation>
    </message>
    <message>
      <source>In all {count} features, {cause}.</source>
      <translation>En los {count} objetos, {cause}.</translation>
    </message>
    <message>
      <source>In km/h, for the fastest paths.</source>
      <translation>En km/h, para las rutas más rápidas.</translation>
    </message>
    <message>
      <source>In place of their number; a hectare is 10,000. What is left over of a polygon is one smaller part.</source>
      <translation>En lugar de su número; una hectárea son 10 000. Lo que sobra de un polígono es una parte menor.</translation>
    </message>
    <message>
      <source>In the group {group}: {reason}</source>
      <translation>En el grupo {group}: {reason}</translation>
    </message>
    <message>
      <source>In the layer's coordinates</source>
      <translation>En las coordenadas de la capa</translation>
    </message>
    <message>
      <source>In the results, Z is the height in meters, so negative below sea level, as the 3D view expects.</source>
      <translation>En los resultados, Z es la altura en metros, negativa bajo el nivel del mar, como espera la vista 3D.</translation>
    </message>
    <message>
      <source>In the source model, a zone's largest magnitude is its largest observed one plus the margin, but not under the floor.</source>
      <translation>En el modelo de fuentes, la magnitud máxima de una zona es la mayor observada más el margen, pero no menos que el límite inferior.</translation>
    </message>
    <message>
      <source>In the unit of the bandwidth. If not set, it equals the bandwidth.</source>
      <translation>En la unidad del ancho de banda. Si no se indica, es igual a él.</translation>
    </message>
    <message>
      <source>In the zone {zone}: {reason}</source>
      <translation>En la zona {zone}: {reason}</translation>
    </message>
    <message>
      <source>In {column}, it is not clear whether dates such as {value} begin with the day or with the month. Set DATE_ORDER.</source>
      <translation>En {column} no está claro si fechas como {value} empiezan por el día o por el mes. Indique DATE_ORDER.</translation>
    </message>
    <message>
      <source>In {count} features, {cause}. They do not count for that field.</source>
      <translation>En {count} objetos, {cause}. No cuentan para ese campo.</translation>
    </message>
    <message>
      <source>In {count} of {total} polygons, the last part is smaller: it was left over.</source>
      <translation>En {count} de {total} polígonos, la última parte es menor: es lo que sobró.</translation>
    </message>
    <message>
      <source>In {count} polygons, such as the feature {id}, the areas differ by more than 0.1%. The parts may be too small for the precision of the coordinates.</source>
      <translation>En {count} polígonos, como el objeto {id}, las áreas difieren en más del 0,1 %. Las partes pueden ser demasiado pequeñas para la precisión de las coordenadas.</translation>
    </message>
    <message>
      <source>Index that chooses the number</source>
      <translation>Índice que elige el número</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Capa de entrada</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Islas</translation>
    </message>
    <message>
      <source>Islands count as neighbors of the nearest feature. Links made: {count}; by feature id: {links}</source>
      <translation>Las islas cuentan como vecinas del objeto más cercano. Enlaces creados: {count}; por id de objeto: {links}</translation>
    </message>
    <message>
      <source>Islands of the boundary are further parts of the zones nearest to them.</source>
      <translation>Las islas del límite son partes adicionales de las zonas más cercanas.</translation>
    </message>
    <message>
      <source>It also revises today's zones with the least change, or draws a catchment around each fixed center.</source>
      <translation>También revisa las zonas actuales con el menor cambio, o traza un área de influencia en torno a cada centro fijo.</translation>
    </message>
    <message>
      <source>It also works on attributes alone, in a table without geometry. Long clusters, such as faults, are cut into many pieces; use the optimal partition for those.</source>
      <translation>También funciona solo con atributos, en una tabla sin geometría. Los clústeres alargados, como las fallas, se cortan en muchos trozos; para ellos use la partición óptima.</translation>
    </message>
    <message>
      <source>It decides the number of territories. Making them equal in size can then leave some addresses farther than this from their depot.</source>
      <translation>Decide el número de territorios. Al igualar su tamaño, algunas direcciones pueden quedar más lejos de su almacén.</translation>
    </message>
    <message>
      <source>It gives statistics, hulls, M-circles and validity indexes, the concentration of a value, the activity over time, and b-values.</source>
      <translation>Da estadísticas, envolventes, M-círculos e índices de validez, la concentración de un valor, la actividad en el tiempo y valores b.</translation>
    </message>
    <message>
      <source>It is not clear which columns of {file} are coordinates. It has: {fields}.</source>
      <translation>No está claro qué columnas de {file} son coordenadas. Tiene: {fields}.</translation>
    </message>
    <message>
      <source>It knows QuakeML, SeisComP XML, FDSN text, ComCat, ISC, ISF, Nordic, ZMAP, hypoDD, GrowClust, NonLinLoc, NDK, CMTSOLUTION and tables with the usual titles, whatever the suffix. Choose All files in the file dialog.</source>
      <translation>Conoce QuakeML, XML de SeisComP, texto FDSN, ComCat, ISC, ISF, Nordic, ZMAP, hypoDD, GrowClust, NonLinLoc, NDK, CMTSOLUTION y tablas con los títulos habituales, sea cual sea la extensión. Elija Todos los archivos en el diálogo.</translation>
    </message>
    <message>
      <source>It matters on one-way streets.</source>
      <translation>Importa en las calles de sentido único.</translation>
    </message>
    <message>
      <source>It minimizes the sum of the absolute residuals, at the global optimum. Its radius RHO and the residuals are squared distances.</source>
      <translation>Minimiza la suma de los residuos absolutos, en el óptimo global. Su radio RHO y los residuos son distancias al cuadrado.</translation>
    </message>
    <message>
      <source>It scores a plan of zones by their totals, pieces and compactness.</source>
      <translation>Evalúa un plan de zonas por sus totales, piezas y compacidad.</translation>
    </message>
    <message>
      <source>It searches every scale, and judges each dip: DIP_OK is 0 where the events may as well be a layer or a thick zone. Fixed depths are recognized, and have no say.</source>
      <translation>Busca en todas las escalas y juzga cada buzamiento: DIP_OK es 0 donde los eventos bien podrían ser una capa o una zona gruesa. Las profundidades fijadas se reconocen y no cuentan.</translation>
    </message>
    <message>
      <source>It takes the parameters of the k-means in QGIS, so it can replace that one in a model.</source>
      <translation>Acepta los parámetros del k-medias de QGIS, así que puede sustituirlo en un modelo.</translation>
    </message>
    <message>
      <source>Iteration</source>
      <translation>Iteración</translation>
    </message>
    <message>
      <source>Its maximum size. Where it is NULL, the general maximum applies.</source>
      <translation>Su tamaño máximo. Donde es NULL, rige el máximo general.</translation>
    </message>
    <message>
      <source>J criterion</source>
      <translation>Criterio J</translation>
    </message>
    <message>
      <source>Joins neighboring polygons or points into zones that are each in one piece.</source>
      <translation>Une polígonos o puntos vecinos en zonas de una sola pieza.</translation>
    </message>
    <message>
      <source>K-center (cover with facilities)</source>
      <translation>K-centros (cubrir con instalaciones)</translation>
    </message>
    <message>
      <source>K-means</source>
      <translation>K-medias</translation>
    </message>
    <message>
      <source>Keep together the features of each value</source>
      <translation>Mantener juntos los objetos de cada valor</translation>
    </message>
    <message>
      <source>Kilometers</source>
      <translation>Kilómetros</translation>
    </message>
    <message>
      <source>Kilometers, positive down</source>
      <translation>Kilómetros, positivo hacia abajo</translation>
    </message>
    <message>
      <source>Kilometers, positive up</source>
      <translation>Kilómetros, positivo hacia arriba</translation>
    </message>
    <message>
      <source>LOCK_FIELD keeps features in the zones of START_FIELD. Set that too.</source>
      <translation>LOCK_FIELD mantiene los objetos en las zonas de START_FIELD. Indique también ese campo.</translation>
    </message>
    <message>
      <source>Largest deviation of a size from the mean, as a share</source>
      <translation>Mayor desviación de un tamaño respecto a la media, como fracción</translation>
    </message>
    <message>
      <source>Largest distance</source>
      <translation>Distancia máxima</translation>
    </message>
    <message>
      <source>Largest distance to a road, in meters</source>
      <translation>Distancia máxima a una vía, en metros</translation>
    </message>
    <message>
      <source>Largest magnitude</source>
      <translation>Magnitud máxima</translation>
    </message>
    <message>
      <source>Largest number of iterations</source>
      <translation>Número máximo de iteraciones</translation>
    </message>
    <message>
      <source>Largest number to try</source>
      <translation>Mayor número que se prueba</translation>
    </message>
    <message>
      <source>Largest radius, in meters</source>
      <translation>Radio máximo, en metros</translation>
    </message>
    <message>
      <source>Largest residual</source>
      <translation>Residuo máximo</translation>
    </message>
    <message>
      <source>Largest weight</source>
      <translation>Peso máximo</translation>
    </message>
    <message>
      <source>Last time</source>
      <translation>Último instante</translation>
    </message>
    <message>
      <source>Latitude or Y column</source>
      <translation>Columna de latitud o Y</translation>
    </message>
    <message>
      <source>Layer that gives the shape</source>
      <translation>Capa que da la forma</translation>
    </message>
    <message>
      <source>Least depth</source>
      <translation>Profundidad mínima</translation>
    </message>
    <message>
      <source>Least distance, in meters</source>
      <translation>Distancia mínima, en metros</translation>
    </message>
    <message>
      <source>Least magnitude</source>
      <translation>Magnitud mínima</translation>
    </message>
    <message>
      <source>Least magnitude for drawing the zones</source>
      <translation>Magnitud mínima para trazar las zonas</translation>
    </message>
    <message>
      <source>Least magnitude of the source model</source>
      <translation>Magnitud mínima del modelo de fuentes</translation>
    </message>
    <message>
      <source>Leave out blasts</source>
      <translation>Excluir las voladuras</translation>
    </message>
    <message>
      <source>Leave out strays</source>
      <translation>Excluir los objetos aislados</translation>
    </message>
    <message>
      <source>Leave-one-out log-likelihood</source>
      <translation>Log-verosimilitud dejando uno fuera</translation>
    </message>
    <message>
      <source>Left at their defaults: {settings}</source>
      <translation>Con su valor predeterminado: {settings}</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Likelihood cross-validation</source>
      <translation>Validación cruzada por verosimilitud</translation>
    </message>
    <message>
      <source>Line or surface</source>
      <translation>Línea o superficie</translation>
    </message>
    <message>
      <source>Line {line} of {file} cannot be read ({error}). Check its quotation marks.</source>
      <translation>No se puede leer la línea {line} de {file} ({error}). Revise sus comillas.</translation>
    </message>
    <message>
      <source>Line {line} of {file} has {found} values, but the header has {width}. Quote the values that contain the separator, such as decimal commas.</source>
      <translation>La línea {line} de {file} tiene {found} valores, pero el encabezado tiene {width}. Entrecomille los valores que contienen el separador, como las comas decimales.</translation>
    </message>
    <message>
      <source>Lines in 3D</source>
      <translation>Líneas en 3D</translation>
    </message>
    <message>
      <source>Lines or polygons, such as rivers or highways. No zone joins across one.</source>
      <translation>Líneas o polígonos, como ríos o autopistas. Ninguna zona se une a través de una.</translation>
    </message>
    <message>
      <source>Lines to the centers</source>
      <translation>Líneas a los centros</translation>
    </message>
    <message>
      <source>Lines: {certain} certain, and {probable} probable (dashed).</source>
      <translation>Líneas: {certain} seguras y {probable} probables (discontinuas).</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Enlaces</translation>
    </message>
    <message>
      <source>Links that were cut as too long for the parent's magnitude: {count}. Of these events, {linked} have another parent within reach.</source>
      <translation>Enlaces cortados por ser demasiado largos para la magnitud del evento padre: {count}. De estos eventos, {linked} tienen otro evento padre a su alcance.</translation>
    </message>
    <message>
      <source>Load sample data</source>
      <translation>Cargar datos de ejemplo</translation>
    </message>
    <message>
      <source>Local</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Longitude or X column</source>
      <translation>Columna de longitud o X</translation>
    </message>
    <message>
      <source>Lower bound of the radius</source>
      <translation>Cota inferior del radio</translation>
    </message>
    <message>
      <source>Lower hemisphere, equal area: a flat surface is in the middle, and a vertical one at the rim. Larger dots have more events, and open ones a dip that is not settled.</source>
      <translation>Hemisferio inferior, equiareal: una superficie horizontal queda en el centro y una vertical en el borde. Los puntos mayores tienen más eventos, y los huecos un buzamiento no determinado.</translation>
    </message>
    <message>
      <source>M-circle</source>
      <translation>Círculo M</translation>
    </message>
    <message>
      <source>M-circles</source>
      <translation>Círculos M</translation>
    </message>
    <message>
      <source>Magnitude</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <source>Magnitude above the largest aftershock</source>
      <translation>Magnitud sobre la mayor réplica</translation>
    </message>
    <message>
      <source>Magnitude field</source>
      <translation>Campo de magnitud</translation>
    </message>
    <message>
      <source>Magnitude of completeness</source>
      <translation>Magnitud de completitud</translation>
    </message>
    <message>
      <source>Magnitude of the event</source>
      <translation>Magnitud del evento</translation>
    </message>
    <message>
      <source>Magnitude used</source>
      <translation>Magnitud usada</translation>
    </message>
    <message>
      <source>Magnitudes</source>
      <translation>Magnitudes</translation>
    </message>
    <message>
      <source>Magnitudes come from the column {field}.</source>
      <translation>Las magnitudes vienen de la columna {field}.</translation>
    </message>
    <message>
      <source>Magnitudes of a zone's completeness</source>
      <translation>Magnitudes de completitud de una zona</translation>
    </message>
    <message>
      <source>Magnitudes that are not positive count as 0.1, so that no event is lost; a field with a magnitude's name is taken for one. The moment lets the largest events rule.</source>
      <translation>Las magnitudes no positivas cuentan como 0,1, para no perder ningún evento; un campo con nombre de magnitud se toma por tal. Con el momento dominan los eventos mayores.</translation>
    </message>
    <message>
      <source>Magnitudes, weighted by seismic moment</source>
      <translation>Magnitudes, ponderadas por el momento sísmico</translation>
    </message>
    <message>
      <source>Mahalanobis</source>
      <translation>Mahalanobis</translation>
    </message>
    <message>
      <source>Mahalanobis, per cluster</source>
      <translation>Mahalanobis, por clúster</translation>
    </message>
    <message>
      <source>Mainshock</source>
      <translation>Sismo principal</translation>
    </message>
    <message>
      <source>Mainshocks</source>
      <translation>Sismos principales</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Margin of the largest magnitude</source>
      <translation>Margen de la magnitud máxima</translation>
    </message>
    <message>
      <source>Maximum size</source>
      <translation>Tamaño máximo</translation>
    </message>
    <message>
      <source>Mean distance</source>
      <translation>Distancia media</translation>
    </message>
    <message>
      <source>Mean of {field}</source>
      <translation>Media de {field}</translation>
    </message>
    <message>
      <source>Mean probability</source>
      <translation>Probabilidad media</translation>
    </message>
    <message>
      <source>Mean shift</source>
      <translation>Desplazamiento de la media (mean shift)</translation>
    </message>
    <message>
      <source>Mean squared distance</source>
      <translation>Distancia cuadrática media</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>Instante medio</translation>
    </message>
    <message>
      <source>Measure distances</source>
      <translation>Medir las distancias</translation>
    </message>
    <message>
      <source>Meters</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Meters, positive down</source>
      <translation>Metros, positivo hacia abajo</translation>
    </message>
    <message>
      <source>Meters, positive up</source>
      <translation>Metros, positivo hacia arriba</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Method of declustering</source>
      <translation>Método de desagrupamiento</translation>
    </message>
    <message>
      <source>Method with one bandwidth</source>
      <translation>Método con un ancho de banda</translation>
    </message>
    <message>
      <source>Method: {name}.</source>
      <translation>Método: {name}.</translation>
    </message>
    <message>
      <source>Minimize</source>
      <translation>Minimizar</translation>
    </message>
    <message>
      <source>Minimum size</source>
      <translation>Tamaño mínimo</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Primero el mes</translation>
    </message>
    <message>
      <source>Most lines meet no other, so their neighbors are those of the cells around their centroids. To bridge gaps instead, raise TOLERANCE.</source>
      <translation>La mayoría de las líneas no toca a otra, así que sus vecinas son las de las celdas en torno a sus centroides. Para salvar los huecos, aumente TOLERANCE.</translation>
    </message>
    <message>
      <source>Most polygons touch no other, so their neighbors are those of the cells around their centroids. To bridge gaps instead, raise TOLERANCE.</source>
      <translation>La mayoría de los polígonos no toca a otro, así que sus vecinos son los de las celdas en torno a sus centroides. Para salvar los huecos, aumente TOLERANCE.</translation>
    </message>
    <message>
      <source>Move the points onto</source>
      <translation>Desplazar los puntos a</translation>
    </message>
    <message>
      <source>Moved to another zone</source>
      <translation>Pasó a otra zona</translation>
    </message>
    <message>
      <source>Moves centers to escape local optima. Off gives the algorithm of the paper.</source>
      <translation>Mueve centros para salir de óptimos locales. Desactivado da el algoritmo del artículo.</translation>
    </message>
    <message>
      <source>N_ABOVE counts the features of at least this weight, such as magnitude 5.</source>
      <translation>N_ABOVE cuenta los objetos con al menos este peso, como magnitud 5.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Name of a place</source>
      <translation>Nombre de un lugar</translation>
    </message>
    <message>
      <source>Name of a zone</source>
      <translation>Nombre de una zona</translation>
    </message>
    <message>
      <source>Name of the zone</source>
      <translation>Nombre de la zona</translation>
    </message>
    <message>
      <source>Nearer events count as this far apart. By default, from the rounding.</source>
      <translation>Los eventos más cercanos cuentan como separados por esta distancia. Por defecto, según el redondeo.</translation>
    </message>
    <message>
      <source>Nearest neighbors</source>
      <translation>Vecinos más próximos</translation>
    </message>
    <message>
      <source>Nearest neighbors adapt to the catalog. Windows are fixed by the magnitude.</source>
      <translation>Los vecinos más próximos se adaptan al catálogo. Las ventanas las fija la magnitud.</translation>
    </message>
    <message>
      <source>Nearest place</source>
      <translation>Lugar más cercano</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Necesario</translation>
    </message>
    <message>
      <source>Needed for lines and polygons</source>
      <translation>Necesario para líneas y polígonos</translation>
    </message>
    <message>
      <source>Needed only when no date in the field settles it.</source>
      <translation>Solo hace falta si ninguna fecha del campo lo aclara.</translation>
    </message>
    <message>
      <source>Neighbors of MBMS</source>
      <translation>Vecinos de MBMS</translation>
    </message>
    <message>
      <source>New zone {number}</source>
      <translation>Zona nueva {number}</translation>
    </message>
    <message>
      <source>No M-circle was found: {reason}</source>
      <translation>No se encontró ningún círculo M: {reason}</translation>
    </message>
    <message>
      <source>No candidate has any weight within {length:g}. Raise {radius}.</source>
      <translation>Ningún candidato tiene peso a {length:g} o menos. Aumente {radius}.</translation>
    </message>
    <message>
      <source>No center has a way to any of the {count} points.</source>
      <translation>Ningún centro tiene camino a ninguno de los {count} puntos.</translation>
    </message>
    <message>
      <source>No cluster</source>
      <translation>Sin clúster</translation>
    </message>
    <message>
      <source>No cluster stands out from even scatter, so all features get NULL.</source>
      <translation>Ningún clúster destaca sobre la dispersión uniforme, por lo que todos los objetos reciben NULL.</translation>
    </message>
    <message>
      <source>No column was recognized for {name}. If there is one, choose it.</source>
      <translation>No se reconoció ninguna columna para {name}. Si la hay, elíjala.</translation>
    </message>
    <message>
      <source>No feature is farther from its center. This comes before the sizes.</source>
      <translation>Ningún objeto queda más lejos de su centro. Esto prevalece sobre los tamaños.</translation>
    </message>
    <message>
      <source>No feature leaves its zone in {field}.</source>
      <translation>Ningún objeto deja su zona de {field}.</translation>
    </message>
    <message>
      <source>No field of {layer} was recognized for {name}. Choose it among: {fields}.</source>
      <translation>No se reconoció ningún campo de {layer} para {name}. Elíjalo entre: {fields}.</translation>
    </message>
    <message>
      <source>No line was found at this bandwidth. Try half or twice of it, or a lower SIGNIFICANCE, such as 1.5. With the defaults, every scale is searched.</source>
      <translation>No se encontró ninguna línea con este ancho de banda. Pruebe la mitad o el doble, o una SIGNIFICANCE menor, como 1,5. Con los valores predeterminados se busca en todas las escalas.</translation>
    </message>
    <message>
      <source>No line was found that swarms or even scatter would not explain. Try more features, such as smaller magnitudes or a longer time, or a lower SIGNIFICANCE, such as 1.5. If the features form round clusters, try a clustering algorithm.</source>
      <translation>No se encontró ninguna línea que no se explique por enjambres o por una dispersión uniforme. Pruebe con más objetos, como magnitudes menores o un periodo más largo, o con una SIGNIFICANCE menor, como 1,5. Si los objetos forman grupos redondos, pruebe un algoritmo de agrupamiento.</translation>
    </message>
    <message>
      <source>No number of clusters up to {last} fits better than it would fit even scatter. These {count} clusters divide the features, but are no evidence of natural groups.</source>
      <translation>Ningún número de clústeres hasta {last} se ajusta mejor de lo que se ajustaría a una dispersión uniforme. Estos {count} clústeres dividen los objetos, pero no son prueba de grupos naturales.</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Sin resultado</translation>
    </message>
    <message>
      <source>No surface was found that swarms or even scatter would not explain. A lower significance shows fainter ones.</source>
      <translation>No se halló ninguna superficie que no expliquen los enjambres o una dispersión uniforme. Una significación menor muestra otras más tenues.</translation>
    </message>
    <message>
      <source>No zone is in several pieces.</source>
      <translation>Ninguna zona está partida en varias piezas.</translation>
    </message>
    <message>
      <source>No zones foresee held-out events better than one even rate does.</source>
      <translation>Ninguna zonificación anticipa los eventos reservados mejor que una tasa uniforme.</translation>
    </message>
    <message>
      <source>No {k} clusters were found that have every point within {radius:g}; that took {needed}. Raise {max_radius} or {name}, or leave the number open.</source>
      <translation>No se hallaron {k} clústeres con todos los puntos a {radius:g} o menos; hicieron falta {needed}. Aumente {max_radius} o {name}, o deje el número sin indicar.</translation>
    </message>
    <message>
      <source>None of the {count} candidates is near a road that leads to the points.</source>
      <translation>Ninguno de los {count} candidatos está cerca de una vía que lleve a los puntos.</translation>
    </message>
    <message>
      <source>None of the {count} events has a magnitude of {least:g} or more. Lower MIN_MAGNITUDE, or set MAGNITUDE_FIELD.</source>
      <translation>Ninguno de los {count} eventos tiene magnitud {least:g} o más. Baje MIN_MAGNITUDE o defina MAGNITUDE_FIELD.</translation>
    </message>
    <message>
      <source>None of the {count} events is an earthquake: {kinds}. To count them, switch off EARTHQUAKES_ONLY.</source>
      <translation>Ninguno de los {count} eventos es un sismo: {kinds}. Para contarlos, desactive EARTHQUAKES_ONLY.</translation>
    </message>
    <message>
      <source>None of the {count} events lies in a zone. Check the CRS of both layers.</source>
      <translation>Ninguno de los {count} eventos está en una zona. Revise el SRC de ambas capas.</translation>
    </message>
    <message>
      <source>None of the {count} events lies in the boundary.</source>
      <translation>Ninguno de los {count} eventos está dentro del límite.</translation>
    </message>
    <message>
      <source>None of the {count} features of {layer} can be used: {causes}. Check the layer and the chosen fields.</source>
      <translation>No se puede usar ninguno de los {count} objetos de {layer}: {causes}. Revise la capa y los campos elegidos.</translation>
    </message>
    <message>
      <source>Not counted</source>
      <translation>No contados</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Desconocido</translation>
    </message>
    <message>
      <source>Not set: {settings}</source>
      <translation>Sin definir: {settings}</translation>
    </message>
    <message>
      <source>Not used if a largest radius is set, except to serve the most weight.</source>
      <translation>No se usa si hay un radio máximo, salvo para atender el mayor peso.</translation>
    </message>
    <message>
      <source>Number of aftershocks</source>
      <translation>Número de réplicas</translation>
    </message>
    <message>
      <source>Number of areas to keep whole that are split</source>
      <translation>Número de áreas que debían quedar enteras y están divididas</translation>
    </message>
    <message>
      <source>Number of clusters</source>
      <translation>Número de clústeres</translation>
    </message>
    <message>
      <source>Number of clusters (0 = choose)</source>
      <translation>Número de clústeres (0 = elegir)</translation>
    </message>
    <message>
      <source>Number of clusters outside their bounds</source>
      <translation>Número de clústeres fuera de sus límites</translation>
    </message>
    <message>
      <source>Number of depth slices</source>
      <translation>Número de cortes en profundidad</translation>
    </message>
    <message>
      <source>Number of events</source>
      <translation>Número de eventos</translation>
    </message>
    <message>
      <source>Number of features in the background</source>
      <translation>Número de objetos del fondo</translation>
    </message>
    <message>
      <source>Number of features that are not served</source>
      <translation>Número de objetos no atendidos</translation>
    </message>
    <message>
      <source>Number of features that moved to another zone</source>
      <translation>Número de objetos que pasaron a otra zona</translation>
    </message>
    <message>
      <source>Number of features with a fixed depth</source>
      <translation>Número de objetos con profundidad fijada</translation>
    </message>
    <message>
      <source>Number of foreshocks</source>
      <translation>Número de premonitores</translation>
    </message>
    <message>
      <source>Number of islands</source>
      <translation>Número de islas</translation>
    </message>
    <message>
      <source>Number of largest values in CR</source>
      <translation>Número de valores mayores en CR</translation>
    </message>
    <message>
      <source>Number of lines</source>
      <translation>Número de líneas</translation>
    </message>
    <message>
      <source>Number of mainshocks and single events</source>
      <translation>Número de sismos principales y aislados</translation>
    </message>
    <message>
      <source>Number of modes</source>
      <translation>Número de modas</translation>
    </message>
    <message>
      <source>Number of new centers</source>
      <translation>Número de centros nuevos</translation>
    </message>
    <message>
      <source>Number of new centers beside the fixed ones</source>
      <translation>Número de centros nuevos además de los fijos</translation>
    </message>
    <message>
      <source>Number of new facilities (unless a radius decides it)</source>
      <translation>Número de instalaciones nuevas (salvo que lo decida un radio)</translation>
    </message>
    <message>
      <source>Number of parts</source>
      <translation>Número de partes</translation>
    </message>
    <message>
      <source>Number of sequences of several events</source>
      <translation>Número de secuencias de varios eventos</translation>
    </message>
    <message>
      <source>Number of starts</source>
      <translation>Número de inicios</translation>
    </message>
    <message>
      <source>Number of surfaces</source>
      <translation>Número de superficies</translation>
    </message>
    <message>
      <source>Number of surfaces whose dip is not settled</source>
      <translation>Número de superficies con buzamiento no determinado</translation>
    </message>
    <message>
      <source>Number of zones</source>
      <translation>Número de zonas</translation>
    </message>
    <message>
      <source>Number of zones (0 = choose)</source>
      <translation>Número de zonas (0 = elegir)</translation>
    </message>
    <message>
      <source>Number of zones with the region's b-value</source>
      <translation>Número de zonas con el valor b de la región</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Función objetivo</translation>
    </message>
    <message>
      <source>Objective, in % above its last value</source>
      <translation>Objetivo, en % sobre su último valor</translation>
    </message>
    <message>
      <source>Objective, in % of the first</source>
      <translation>Objetivo, en % del primero</translation>
    </message>
    <message>
      <source>Of all ruptures in the source model. The default is a vertical strike-slip fault.</source>
      <translation>De todas las rupturas del modelo de fuentes. Por defecto, una falla vertical de desgarre.</translation>
    </message>
    <message>
      <source>Of the {count} events of {layer}, {kept} are mainshocks or single events, and {share} are foreshocks or aftershocks.</source>
      <translation>De los {count} eventos de {layer}, {kept} son sismos principales o eventos aislados, y el {share} son premonitores o réplicas.</translation>
    </message>
    <message>
      <source>Old years hold only the large events, so each magnitude is counted over the years in which it is complete. Use a declustered catalog, and look at the periods in the report.</source>
      <translation>Los años antiguos solo tienen los eventos grandes, así que cada magnitud se cuenta en los años en que está completa. Use un catálogo depurado y revise los periodos en el informe.</translation>
    </message>
    <message>
      <source>On a ridge</source>
      <translation>En una cresta</translation>
    </message>
    <message>
      <source>On no ridge</source>
      <translation>En ninguna cresta</translation>
    </message>
    <message>
      <source>On the ground</source>
      <translation>Sobre el terreno</translation>
    </message>
    <message>
      <source>On the ground, lengths are meters on the layer's ellipsoid, whatever its CRS. Otherwise, and in a layer without a CRS, they are in the layer's units.</source>
      <translation>Sobre el terreno, las longitudes son metros en el elipsoide de la capa, sea cual sea su SRC. Si no, y en una capa sin SRC, van en las unidades de la capa.</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>En el mapa</translation>
    </message>
    <message>
      <source>On {count} held-out events, such zones gain {gain} ± {error} bits per event over an even rate, and a smoothed map gains {smoothed}.</source>
      <translation>En {count} eventos reservados, zonas así ganan {gain} ± {error} bits por evento sobre una tasa uniforme, y un mapa suavizado gana {smoothed}.</translation>
    </message>
    <message>
      <source>One HTML page with the charts and tables of this run.</source>
      <translation>Una página HTML con los gráficos y las tablas de esta ejecución.</translation>
    </message>
    <message>
      <source>One for each cluster, such as 100, 250, 150. They must add up to the total.</source>
      <translation>Uno por clúster, como 100, 250, 150. Deben sumar el total.</translation>
    </message>
    <message>
      <source>One point alone has a load of {load:.10g}, above the maximum of {most:.10g}. Raise {name}.</source>
      <translation>Un solo punto tiene una carga de {load:.10g}, por encima del máximo de {most:.10g}. Aumente {name}.</translation>
    </message>
    <message>
      <source>One standard error of each event's place. Poorly located events count less, and the dip is corrected for errors that are longer in depth.</source>
      <translation>Un error estándar de la posición de cada evento. Los eventos mal localizados cuentan menos, y el buzamiento se corrige por los errores que son mayores en profundidad.</translation>
    </message>
    <message>
      <source>Only k = {best} was possible.</source>
      <translation>Solo era posible k = {best}.</translation>
    </message>
    <message>
      <source>Only the first {count} groups are shown.</source>
      <translation>Solo se muestran los primeros {count} grupos.</translation>
    </message>
    <message>
      <source>Only the {count} zones with the most events have a chart.</source>
      <translation>Solo las {count} zonas con más eventos tienen gráfico.</translation>
    </message>
    <message>
      <source>Optimal partition (best number of clusters)</source>
      <translation>Partición óptima (mejor número de clústeres)</translation>
    </message>
    <message>
      <source>Optional, for the charts of reports</source>
      <translation>Opcional, para los gráficos de los informes</translation>
    </message>
    <message>
      <source>Optional, makes large jobs faster</source>
      <translation>Opcional, acelera los trabajos grandes</translation>
    </message>
    <message>
      <source>Order in dates such as 01/02/2024</source>
      <translation>Orden en fechas como 01/02/2024</translation>
    </message>
    <message>
      <source>Origin of the period</source>
      <translation>Origen del periodo</translation>
    </message>
    <message>
      <source>Other groups with this warning ({count}): {names}</source>
      <translation>Otros grupos con esta advertencia ({count}): {names}</translation>
    </message>
    <message>
      <source>Outlines</source>
      <translation>Contornos</translation>
    </message>
    <message>
      <source>PCMS is that of Grillenzoni (2014). SCMS follows the Hessian, and MBMS the nearest neighbors.</source>
      <translation>PCMS es el de Grillenzoni (2014). SCMS sigue la matriz hessiana, y MBMS los vecinos más cercanos.</translation>
    </message>
    <message>
      <source>Pairs of neighbors in different zones</source>
      <translation>Pares de vecinos en zonas distintas</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Partes</translation>
    </message>
    <message>
      <source>Path type</source>
      <translation>Tipo de ruta</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Piezas</translation>
    </message>
    <message>
      <source>Place each new center by</source>
      <translation>Situar cada centro nuevo mediante</translation>
    </message>
    <message>
      <source>Place in the ranking</source>
      <translation>Puesto en la clasificación</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Lugares</translation>
    </message>
    <message>
      <source>Places facilities so that the farthest feature is as near to one as it can be.</source>
      <translation>Sitúa instalaciones de modo que el objeto más lejano quede lo más cerca posible de una.</translation>
    </message>
    <message>
      <source>Plunge</source>
      <translation>Inmersión</translation>
    </message>
    <message>
      <source>Points fitted</source>
      <translation>Puntos ajustados</translation>
    </message>
    <message>
      <source>Points in 3D</source>
      <translation>Puntos en 3D</translation>
    </message>
    <message>
      <source>Points on the ridges</source>
      <translation>Puntos en las crestas</translation>
    </message>
    <message>
      <source>Poles of the surfaces</source>
      <translation>Polos de las superficies</translation>
    </message>
    <message>
      <source>Polygons are neighbors if they share</source>
      <translation>Los polígonos son vecinos si comparten</translation>
    </message>
    <message>
      <source>Polygons that face each other across a street count as neighbors.</source>
      <translation>Los polígonos situados frente a frente en una calle cuentan como vecinos.</translation>
    </message>
    <message>
      <source>Polygons that hold their cluster's features, and tile the region.</source>
      <translation>Polígonos que contienen los objetos de su grupo y cubren la región sin huecos.</translation>
    </message>
    <message>
      <source>Polygons that tile the region, with their events, area and relative rate.</source>
      <translation>Polígonos que cubren la región, con sus eventos, área y tasa relativa.</translation>
    </message>
    <message>
      <source>Polygons this close count as touching. If not set, it is 0.2% of the usual width of a polygon.</source>
      <translation>Los polígonos así de cercanos cuentan como contiguos. Si no se indica, es el 0,2 % del ancho habitual de un polígono.</translation>
    </message>
    <message>
      <source>Principal surfaces</source>
      <translation>Superficies principales</translation>
    </message>
    <message>
      <source>Probability of the cluster</source>
      <translation>Probabilidad del clúster</translation>
    </message>
    <message>
      <source>Probable</source>
      <translation>Probable</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Perfiles</translation>
    </message>
    <message>
      <source>Proximities</source>
      <translation>Proximidades</translation>
    </message>
    <message>
      <source>Proximity, log₁₀ η</source>
      <translation>Proximidad, log₁₀ η</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <source>Rake of the ruptures, in degrees</source>
      <translation>Ángulo de deslizamiento de las rupturas, en grados</translation>
    </message>
    <message>
      <source>Random points</source>
      <translation>Puntos al azar</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <source>Rate over that of the whole region</source>
      <translation>Tasa respecto a la de toda la región</translation>
    </message>
    <message>
      <source>Reach of a depot, in meters</source>
      <translation>Alcance de un almacén, en metros</translation>
    </message>
    <message>
      <source>Reads the file of an agency or a locator into a styled layer of 3D points.</source>
      <translation>Lee el archivo de una agencia o de un localizador en una capa de puntos 3D con estilo.</translation>
    </message>
    <message>
      <source>Records that repeat another event, at nearly the same time and place and with a like magnitude: {count}. The declustered catalog has such an event at most once, with its largest magnitude. The repeats have a PARENT_ID and no PROXIMITY.</source>
      <translation>Registros que repiten otro evento, casi a la misma hora, en el mismo lugar y con una magnitud parecida: {count}. El catálogo desagrupado contiene ese evento una vez como máximo, con su mayor magnitud. Las repeticiones tienen PARENT_ID y no tienen PROXIMITY.</translation>
    </message>
    <message>
      <source>Recurrence (b-values and rates)</source>
      <translation>Recurrencia (valores b y tasas)</translation>
    </message>
    <message>
      <source>Recurrence laws</source>
      <translation>Leyes de recurrencia</translation>
    </message>
    <message>
      <source>Refine</source>
      <translation>Refinar</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Report on the laws</source>
      <translation>Informe de las leyes</translation>
    </message>
    <message>
      <source>Report on the zones</source>
      <translation>Informe de las zonas</translation>
    </message>
    <message>
      <source>Residual of the squared radius</source>
      <translation>Residuo del radio al cuadrado</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <source>Ridge lines</source>
      <translation>Líneas de cresta</translation>
    </message>
    <message>
      <source>Ridgecrest earthquakes 2019</source>
      <translation>Terremotos de Ridgecrest de 2019</translation>
    </message>
    <message>
      <source>Ridges and faults</source>
      <translation>Crestas y fallas</translation>
    </message>
    <message>
      <source>Ridges in 3D</source>
      <translation>Crestas en 3D</translation>
    </message>
    <message>
      <source>Road network</source>
      <translation>Red viaria</translation>
    </message>
    <message>
      <source>Role in the sequence</source>
      <translation>Papel en la secuencia</translation>
    </message>
    <message>
      <source>Root mean square distance</source>
      <translation>Media cuadrática de la distancia</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Rutas</translation>
    </message>
    <message>
      <source>Rows cannot be appended to {path}. Check its format and its permissions.</source>
      <translation>No se pueden añadir filas a {path}. Compruebe su formato y sus permisos.</translation>
    </message>
    <message>
      <source>Rule that chooses the bandwidth</source>
      <translation>Regla que elige el ancho de banda</translation>
    </message>
    <message>
      <source>Run again on the points as moved. It sharpens ridges, but shrinks curves.</source>
      <translation>Repite el cálculo con los puntos desplazados. Afina las crestas, pero encoge las curvas.</translation>
    </message>
    <message>
      <source>Run once from these centers. Their number and order are those of the clusters.</source>
      <translation>Ejecuta una vez desde estos centros. Su número y su orden son los de los clústeres.</translation>
    </message>
    <message>
      <source>Scale at which it stands out</source>
      <translation>Escala a la que destaca</translation>
    </message>
    <message>
      <source>Scaling law</source>
      <translation>Ley de escala</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Puntuación</translation>
    </message>
    <message>
      <source>Score of the evidence</source>
      <translation>Puntuación de la evidencia</translation>
    </message>
    <message>
      <source>Score, higher is better</source>
      <translation>Puntuación, mejor cuanto más alta</translation>
    </message>
    <message>
      <source>Scores</source>
      <translation>Puntuaciones</translation>
    </message>
    <message>
      <source>Search of every scale</source>
      <translation>Búsqueda en todas las escalas</translation>
    </message>
    <message>
      <source>Seismogenic depths</source>
      <translation>Profundidades sismogénicas</translation>
    </message>
    <message>
      <source>Sequences</source>
      <translation>Secuencias</translation>
    </message>
    <message>
      <source>Serve only what fits</source>
      <translation>Atender solo lo que cabe</translation>
    </message>
    <message>
      <source>Serve the most weight within the radius</source>
      <translation>Atender el mayor peso dentro del radio</translation>
    </message>
    <message>
      <source>Set CLUSTERS or MAX_SIZE.</source>
      <translation>Defina CLUSTERS o MAX_SIZE.</translation>
    </message>
    <message>
      <source>Set both ZONE_YEARS_FIELD and ZONE_MAGNITUDES_FIELD, or neither.</source>
      <translation>Defina tanto ZONE_YEARS_FIELD como ZONE_MAGNITUDES_FIELD, o ninguno.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Several columns hold magnitudes: {fields}. {field} is used; to choose another, set MAGNITUDE_FIELD.</source>
      <translation>Varias columnas contienen magnitudes: {fields}. Se usa {field}; para elegir otra, indique MAGNITUDE_FIELD.</translation>
    </message>
    <message>
      <source>Several columns of {layer} could hold the coordinates: {fields}. Name the right ones in X_FIELD and Y_FIELD.</source>
      <translation>Varias columnas de {layer} podrían contener las coordenadas: {fields}. Indique las correctas en X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <source>Share of the events that are linked</source>
      <translation>Parte de los eventos que están enlazados</translation>
    </message>
    <message>
      <source>Share of the smoothed map's gain</source>
      <translation>Parte de la ganancia del mapa suavizado</translation>
    </message>
    <message>
      <source>Share of the total</source>
      <translation>Parte del total</translation>
    </message>
    <message>
      <source>Share of the variance explained</source>
      <translation>Parte de la varianza explicada</translation>
    </message>
    <message>
      <source>Share of the weight</source>
      <translation>Parte del peso</translation>
    </message>
    <message>
      <source>Share of the weight in an M-circle</source>
      <translation>Fracción del peso en un círculo M</translation>
    </message>
    <message>
      <source>Share of the weight that is covered</source>
      <translation>Parte del peso cubierta</translation>
    </message>
    <message>
      <source>Share of the weight to cover</source>
      <translation>Parte del peso que se cubre</translation>
    </message>
    <message>
      <source>Share that resamples confirm</source>
      <translation>Parte que confirman los remuestreos</translation>
    </message>
    <message>
      <source>Shorter lines are dropped. Without a bandwidth, the unit is a line's own scale.</source>
      <translation>Las líneas más cortas se descartan. Sin ancho de banda, la unidad es la escala propia de cada línea.</translation>
    </message>
    <message>
      <source>Shortest</source>
      <translation>Más corta</translation>
    </message>
    <message>
      <source>Shortest line, in bandwidths</source>
      <translation>Línea más corta, en anchos de banda</translation>
    </message>
    <message>
      <source>Significance of a ridge</source>
      <translation>Significación de una cresta</translation>
    </message>
    <message>
      <source>Silhouette</source>
      <translation>Silueta</translation>
    </message>
    <message>
      <source>Silhouette of squared distances</source>
      <translation>Silueta de las distancias al cuadrado</translation>
    </message>
    <message>
      <source>Silverman's rule</source>
      <translation>Regla de Silverman</translation>
    </message>
    <message>
      <source>Simplified silhouette</source>
      <translation>Silueta simplificada</translation>
    </message>
    <message>
      <source>Simulated earthquakes</source>
      <translation>Sismos simulados</translation>
    </message>
    <message>
      <source>Single</source>
      <translation>Aislado</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Tamaño</translation>
    </message>
    <message>
      <source>Size before</source>
      <translation>Tamaño anterior</translation>
    </message>
    <message>
      <source>Size is the number of features, or the sum of a field such as population. If bounds are not met, a warning says whether that is impossible or no plan was found, and IN_BOUNDS is 0.</source>
      <translation>El tamaño es el número de objetos o la suma de un campo, como la población. Si no se cumplen los límites, un aviso dice si es imposible o si no se halló un plan, e IN_BOUNDS es 0.</translation>
    </message>
    <message>
      <source>Size of the features that moved</source>
      <translation>Tamaño de los objetos que cambiaron de zona</translation>
    </message>
    <message>
      <source>Sizes and distances</source>
      <translation>Tamaños y distancias</translation>
    </message>
    <message>
      <source>Sizes are sums of this field</source>
      <translation>Los tamaños son sumas de este campo</translation>
    </message>
    <message>
      <source>Sizes run from {least} to {most}, at most {share} from their mean.</source>
      <translation>Los tamaños van de {least} a {most}, como mucho a un {share} de su media.</translation>
    </message>
    <message>
      <source>Smaller events are left out. Where they are incomplete, they map the network.</source>
      <translation>Los eventos menores se excluyen. Donde están incompletos, reflejan la red.</translation>
    </message>
    <message>
      <source>Smaller events are taken to do no damage.</source>
      <translation>Se supone que los eventos menores no causan daños.</translation>
    </message>
    <message>
      <source>Smallest cluster</source>
      <translation>Clúster más pequeño</translation>
    </message>
    <message>
      <source>Smallest number of clusters</source>
      <translation>Menor número de clústeres</translation>
    </message>
    <message>
      <source>Smooth lines, with their grade, length, strike, width, scale and evidence.</source>
      <translation>Líneas suaves, con su grado, longitud, rumbo, anchura, escala y evidencia.</translation>
    </message>
    <message>
      <source>Some cells of the CSV output begin with =. They are kept as they are, and a spreadsheet would run them as formulas. For a spreadsheet, write xlsx instead.</source>
      <translation>Algunas celdas de la salida CSV empiezan por =. Se conservan tal cual, y una hoja de cálculo las ejecutaría como fórmulas. Para una hoja de cálculo, escriba xlsx.</translation>
    </message>
    <message>
      <source>Some programs mark noise with -1. Such features are left out.</source>
      <translation>Algunos programas marcan el ruido con -1. Esos objetos se omiten.</translation>
    </message>
    <message>
      <source>Some shapes reach beyond what the layer's CRS can show, and have no geometry.</source>
      <translation>Algunas formas exceden lo que puede mostrar el SRC de la capa y no tienen geometría.</translation>
    </message>
    <message>
      <source>Some values of {field} are cut to the {width} bytes that this format holds. A GeoPackage keeps them whole.</source>
      <translation>Algunos valores de {field} se recortan a los {width} bytes que admite este formato. Un GeoPackage los conserva enteros.</translation>
    </message>
    <message>
      <source>Source model</source>
      <translation>Modelo de fuentes</translation>
    </message>
    <message>
      <source>Source zones</source>
      <translation>Zonas sismogénicas</translation>
    </message>
    <message>
      <source>Source zones of a declustered catalog, with their b-values.</source>
      <translation>Zonas sismogénicas de un catálogo desagrupado, con sus valores b.</translation>
    </message>
    <message>
      <source>Source zones of an earthquake catalog, and the faults in each.</source>
      <translation>Zonas sismogénicas de un catálogo de terremotos y las fallas de cada una.</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Fuentes</translation>
    </message>
    <message>
      <source>Speed field</source>
      <translation>Campo de velocidad</translation>
    </message>
    <message>
      <source>Spread along the long axis</source>
      <translation>Dispersión en el eje mayor</translation>
    </message>
    <message>
      <source>Spread along the middle axis</source>
      <translation>Dispersión en el eje intermedio</translation>
    </message>
    <message>
      <source>Spread along the short axis</source>
      <translation>Dispersión en el eje menor</translation>
    </message>
    <message>
      <source>Squared Mahalanobis radius</source>
      <translation>Radio de Mahalanobis al cuadrado</translation>
    </message>
    <message>
      <source>Squared distances give round zones, and cut edges short borders. The variance gives regions of like attributes, of any size unless you ask for one.</source>
      <translation>Las distancias al cuadrado dan zonas redondas, y las aristas cortadas, fronteras cortas. La varianza da regiones de atributos semejantes, de cualquier tamaño salvo que pida uno.</translation>
    </message>
    <message>
      <source>Squared distances put centers at means; the total distance puts them at medians.</source>
      <translation>Las distancias al cuadrado ponen los centros en las medias; la distancia total, en las medianas.</translation>
    </message>
    <message>
      <source>Squared radius</source>
      <translation>Radio al cuadrado</translation>
    </message>
    <message>
      <source>Standard deviations from the mean of all features</source>
      <translation>Desviaciones típicas respecto a la media de todos los objetos</translation>
    </message>
    <message>
      <source>Start from</source>
      <translation>Empezar por</translation>
    </message>
    <message>
      <source>Start from the zones in this field</source>
      <translation>Partir de las zonas de este campo</translation>
    </message>
    <message>
      <source>Starting centers</source>
      <translation>Centros iniciales</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <source>Status on the ridge</source>
      <translation>Estado en la cresta</translation>
    </message>
    <message>
      <source>Stop when a cluster gains less than</source>
      <translation>Parar cuando un clúster gane menos de</translation>
    </message>
    <message>
      <source>Strike</source>
      <translation>Rumbo</translation>
    </message>
    <message>
      <source>Strike by the right-hand rule</source>
      <translation>Rumbo según la regla de la mano derecha</translation>
    </message>
    <message>
      <source>Strike of the ruptures, in degrees</source>
      <translation>Rumbo de las rupturas, en grados</translation>
    </message>
    <message>
      <source>Strikes, weighted by length</source>
      <translation>Rumbos, ponderados por longitud</translation>
    </message>
    <message>
      <source>Such as cp1250 or shift_jis. UTF-8 and UTF-16 are recognized without this.</source>
      <translation>Por ejemplo, cp1250 o shift_jis. UTF-8 y UTF-16 se reconocen sin esto.</translation>
    </message>
    <message>
      <source>Such as depots or schools. They stay where they are, and their order gives the ids.</source>
      <translation>Por ejemplo, almacenes o escuelas. Se quedan donde están, y su orden da los identificadores.</translation>
    </message>
    <message>
      <source>Such as homes beside people. Each sum is equal within the tolerance.</source>
      <translation>Como viviendas además de personas. Cada suma es igual dentro de la tolerancia.</translation>
    </message>
    <message>
      <source>Such as population or workload. Each cluster then gets its total, and its deviation from the mean.</source>
      <translation>Por ejemplo, población o carga de trabajo. Cada grupo recibe entonces su total y su desviación de la media.</translation>
    </message>
    <message>
      <source>Such as population or workload. Sizes then mean sums of this field.</source>
      <translation>Por ejemplo, población o carga de trabajo. Los tamaños son entonces sumas de este campo.</translation>
    </message>
    <message>
      <source>Such as population. It counts where not all features are covered.</source>
      <translation>Por ejemplo, la población. Cuenta cuando no se cubren todos los objetos.</translation>
    </message>
    <message>
      <source>Such as pupils. It is also the weight, unless a weight field is set.</source>
      <translation>Por ejemplo, alumnos. Es también el peso, salvo que se indique un campo de peso.</translation>
    </message>
    <message>
      <source>Such as schools or depots. Each gets a zone, and lies in it.</source>
      <translation>Como escuelas o almacenes. Cada uno recibe una zona y queda dentro de ella.</translation>
    </message>
    <message>
      <source>Such as towns. One is split only where the sizes need it. NULL is in no town.</source>
      <translation>Como municipios. Uno se divide solo donde los tamaños lo exigen. NULL no está en ningún municipio.</translation>
    </message>
    <message>
      <source>Sum of squared distances</source>
      <translation>Suma de distancias al cuadrado</translation>
    </message>
    <message>
      <source>Sum of {field}</source>
      <translation>Suma de {field}</translation>
    </message>
    <message>
      <source>Surface {id}: {dip:.0f}° ± {error:.1f}° toward {direction:.0f}°</source>
      <translation>Superficie {id}: {dip:.0f}° ± {error:.1f}° hacia {direction:.0f}°</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Superficies</translation>
    </message>
    <message>
      <source>Surfaces in the {count} events of {layer}: {surfaces}, and {settled} with a settled dip.</source>
      <translation>Superficies en los {count} eventos de {layer}: {surfaces}, y {settled} con buzamiento determinado.</translation>
    </message>
    <message>
      <source>Swapping X and Y would put these among the rest: {rows}.</source>
      <translation>Al intercambiar X e Y, estos quedarían entre los demás: {rows}.</translation>
    </message>
    <message>
      <source>Switch this off to cluster on the attributes alone.</source>
      <translation>Desactívelo para agrupar solo por los atributos.</translation>
    </message>
    <message>
      <source>Switched off: {names}.</source>
      <translation>Se ha ocultado: {names}.</translation>
    </message>
    <message>
      <source>Tectonic region</source>
      <translation>Región tectónica</translation>
    </message>
    <message>
      <source>Tells one-way streets, with the three values below.</source>
      <translation>Señala las calles de sentido único, con los tres valores siguientes.</translation>
    </message>
    <message>
      <source>Territories</source>
      <translation>Territorios</translation>
    </message>
    <message>
      <source>Territories and facilities</source>
      <translation>Territorios e instalaciones</translation>
    </message>
    <message>
      <source>Territories are clipped to these polygons, and those around points fill them.</source>
      <translation>Los territorios se recortan con estos polígonos, y los que rodean puntos los llenan.</translation>
    </message>
    <message>
      <source>Territories of equal size, as many as the reach of a depot calls for.</source>
      <translation>Territorios de igual tamaño, tantos como exija el alcance de un almacén.</translation>
    </message>
    <message>
      <source>That makes one event of magnitude 5 or more in {years} years.</source>
      <translation>Eso da un evento de magnitud 5 o más cada {years} años.</translation>
    </message>
    <message>
      <source>That makes {rate} events of magnitude 5 or more a year.</source>
      <translation>Eso da {rate} eventos de magnitud 5 o más al año.</translation>
    </message>
    <message>
      <source>That number of neighbors is at the edge of those tried. Set NEIGHBORS.</source>
      <translation>Ese número de vecinos está en el borde de los probados. Indique NEIGHBORS.</translation>
    </message>
    <message>
      <source>The CRS {crs} counts longitudes westward, in which lengths and directions on the ground would be wrong. Reproject the layer to a CRS on the body's sphere, or set SPACE to the layer's coordinates.</source>
      <translation>El SRC {crs} cuenta las longitudes hacia el oeste, con lo que las distancias y direcciones sobre el terreno serían erróneas. Reproyecte la capa a un SRC sobre la esfera del cuerpo, o ponga SPACE en las coordenadas de la capa.</translation>
    </message>
    <message>
      <source>The CRS {crs} is geocentric: its X and Y are no place on a map. Reproject the layer, for example to EPSG:4979.</source>
      <translation>El SRC {crs} es geocéntrico: su X y su Y no son un lugar en un mapa. Reproyecte la capa, por ejemplo a EPSG:4979.</translation>
    </message>
    <message>
      <source>The CRS {crs} rests on planetocentric latitudes, in which lengths on the ground would be wrong. Reproject the layer to a CRS on the body's sphere, or set SPACE to the layer's coordinates.</source>
      <translation>El SRC {crs} se basa en latitudes planetocéntricas, con las que las longitudes sobre el terreno serían erróneas. Reproyecte la capa a un SRC sobre la esfera del cuerpo, o ponga SPACE en las coordenadas de la capa.</translation>
    </message>
    <message>
      <source>The J criterion chose {count} neighbors.</source>
      <translation>El criterio J eligió {count} vecinos.</translation>
    </message>
    <message>
      <source>The M-circle has the covariance of this layer, such as the whole catalog. Without it, it is round.</source>
      <translation>El círculo M tiene la covarianza de esta capa, por ejemplo el catálogo entero. Sin ella, es redondo.</translation>
    </message>
    <message>
      <source>The M-circle through the {count} features of {layer} has semi-axes of {major} and {minor}.</source>
      <translation>El círculo M por los {count} objetos de {layer} tiene semiejes de {major} y {minor}.</translation>
    </message>
    <message>
      <source>The Z values put most events above the sea. If they are depths, set Z_UNIT.</source>
      <translation>Los valores Z ponen la mayoría de los eventos sobre el mar. Si son profundidades, indique Z_UNIT.</translation>
    </message>
    <message>
      <source>The addresses or customers: a layer, or a table with coordinate columns.</source>
      <translation>Las direcciones o los clientes: una capa, o una tabla con columnas de coordenadas.</translation>
    </message>
    <message>
      <source>The area of a part must be above 0, not {value}.</source>
      <translation>El área de una parte debe ser mayor que 0, no {value}.</translation>
    </message>
    <message>
      <source>The attributes have no effect on zones with the fewest cut edges.</source>
      <translation>Los atributos no influyen en las zonas con menos aristas cortadas.</translation>
    </message>
    <message>
      <source>The b-value is {value}.</source>
      <translation>El valor b es {value}.</translation>
    </message>
    <message>
      <source>The b-value must be from 0 to 10, the fractal dimension above 0 and up to 10, and the least distance positive.</source>
      <translation>El valor b debe estar entre 0 y 10, la dimensión fractal ser mayor que 0 y de hasta 10, y la distancia mínima ser positiva.</translation>
    </message>
    <message>
      <source>The bandwidth in time is {value:.4g} days.</source>
      <translation>El ancho de banda en el tiempo es de {value:.4g} días.</translation>
    </message>
    <message>
      <source>The bandwidth is {width}.</source>
      <translation>El ancho de banda es {width}.</translation>
    </message>
    <message>
      <source>The bandwidths of the axes are {values}.</source>
      <translation>Los anchos de banda de los ejes son {values}.</translation>
    </message>
    <message>
      <source>The barriers leave {parts} parts, but there are only {count} zones. The smallest part has these units: {units}.</source>
      <translation>Las barreras dejan {parts} partes, pero solo hay {count} zonas. La parte menor tiene estas unidades: {units}.</translation>
    </message>
    <message>
      <source>The best number of clusters is the largest one tried, {count}. Try a larger maximum.</source>
      <translation>El mejor número de clústeres es el mayor que se probó, {count}. Pruebe un máximo mayor.</translation>
    </message>
    <message>
      <source>The best number of clusters, {count}, is at the edge of the range tried, which ends at {last}. A larger one may be better.</source>
      <translation>El mejor número de clústeres, {count}, está en el borde del intervalo probado, que termina en {last}. Uno mayor puede ser mejor.</translation>
    </message>
    <message>
      <source>The best number of clusters, {count}, is the smallest that was scored. Fewer may be as good.</source>
      <translation>El mejor número de clústeres, {count}, es el menor que se puntuó. Uno menor puede ser igual de bueno.</translation>
    </message>
    <message>
      <source>The best result of this many starts is kept. More starts take longer.</source>
      <translation>Se conserva el mejor resultado de este número de inicios. Más inicios tardan más.</translation>
    </message>
    <message>
      <source>The best score is at k = {best}, but the data cannot tell it from k = {other}: the lead is within the luck of the search.</source>
      <translation>La mejor puntuación está en k = {best}, pero los datos no lo distinguen de k = {other}: la ventaja está dentro del azar de la búsqueda.</translation>
    </message>
    <message>
      <source>The best score is at k = {best}. Its Bayes factor over k = {other} is {factor}. On Jeffreys' scale that evidence is: {grade}.</source>
      <translation>La mejor puntuación está en k = {best}. Su factor de Bayes sobre k = {other} es {factor}. En la escala de Jeffreys, esa evidencia es: {grade}.</translation>
    </message>
    <message>
      <source>The best score is at k = {best}. Runners-up: {others}.</source>
      <translation>La mejor puntuación está en k = {best}. Le siguen: {others}.</translation>
    </message>
    <message>
      <source>The borders are straight, and each part is in one piece wherever the polygon is.</source>
      <translation>Los límites son rectos, y cada parte es de una pieza si el polígono lo es.</translation>
    </message>
    <message>
      <source>The boundary {layer} has no polygon that the CRS of the input can show.</source>
      <translation>El contorno {layer} no tiene ningún polígono que el SRC de la entrada pueda mostrar.</translation>
    </message>
    <message>
      <source>The bounds may be possible, but no plan found meets them. Try another seed, more EFFORT, or wider bounds.</source>
      <translation>Los límites quizá sean posibles, pero ningún plan hallado los cumple. Pruebe otra semilla, más EFFORT o límites más amplios.</translation>
    </message>
    <message>
      <source>The capacity {value} in {field} is negative or not a number.</source>
      <translation>La capacidad {value} de {field} es negativa o no es un número.</translation>
    </message>
    <message>
      <source>The catalog begins in {year}, long after a period of these zones: {zones}. If it was cut there, their rates of large events are too low.</source>
      <translation>El catálogo empieza en {year}, mucho después de un periodo de estas zonas: {zones}. Si se cortó ahí, sus tasas de eventos grandes son demasiado bajas.</translation>
    </message>
    <message>
      <source>The catalog has too few depths, so the source model puts all hypocenters at {depth} km, in a layer from {upper} to {lower} km.</source>
      <translation>El catálogo tiene muy pocas profundidades, así que el modelo de fuentes sitúa todos los hipocentros a {depth} km, en una franja de {upper} a {lower} km.</translation>
    </message>
    <message>
      <source>The chosen bandwidth is {value:.4g}.</source>
      <translation>El ancho de banda elegido es {value:.4g}.</translation>
    </message>
    <message>
      <source>The clusters may have any shape, and the bandwidth sets their number. The centers are the peaks.</source>
      <translation>Los clústeres pueden tener cualquier forma, y el ancho de banda fija su número. Los centros son los picos.</translation>
    </message>
    <message>
      <source>The clusters of a later run are in {field}.</source>
      <translation>Los clústeres de una ejecución posterior están en {field}.</translation>
    </message>
    <message>
      <source>The column {field} is taken as planar coordinates without a CRS. Set TABLE_CRS if they have one, such as EPSG:4326 for degrees.</source>
      <translation>La columna {field} se toma como coordenadas planas sin SRC. Indique TABLE_CRS si tienen uno, como EPSG:4326 para grados.</translation>
    </message>
    <message>
      <source>The columns {x} and {y} are taken as planar coordinates without a CRS. Set TABLE_CRS if they have one, such as EPSG:4326 for degrees.</source>
      <translation>Las columnas {x} e {y} se toman como coordenadas planas sin SRC. Indique TABLE_CRS si tienen uno, como EPSG:4326 para grados.</translation>
    </message>
    <message>
      <source>The command has no login for the database of {layer}.</source>
      <translation>La orden no incluye credenciales para la base de datos de {layer}.</translation>
    </message>
    <message>
      <source>The complete periods</source>
      <translation>Los periodos completos</translation>
    </message>
    <message>
      <source>The completeness changes with time, or the law does not fit the events, in these clusters: {clusters}. Their b-values and rates are likely wrong. The algorithm Recurrence (clusterscape:recurrence) finds the complete periods.</source>
      <translation>En estos clústeres la completitud cambia con el tiempo, o la ley no se ajusta a los eventos: {clusters}. Sus valores b y tasas son probablemente erróneos. El algoritmo Recurrencia (clusterscape:recurrence) halla los periodos completos.</translation>
    </message>
    <message>
      <source>The completeness table has a period from {year:g}, but the catalog ends in {end:g}.</source>
      <translation>La tabla de completitud tiene un periodo desde {year:g}, pero el catálogo termina en {end:g}.</translation>
    </message>
    <message>
      <source>The completeness table has magnitude {magnitude:g} from {year:g}, but a smaller one already from {earlier:g}. Larger events cannot be complete for a shorter time.</source>
      <translation>La tabla de completitud tiene la magnitud {magnitude:g} desde {year:g}, pero una menor ya desde {earlier:g}. Los eventos mayores no pueden estar completos durante menos tiempo.</translation>
    </message>
    <message>
      <source>The convex hull of each cluster.</source>
      <translation>La envolvente convexa de cada clúster.</translation>
    </message>
    <message>
      <source>The covariance must be a positive definite 2 × 2 matrix. That of points on one line is not.</source>
      <translation>La covarianza debe ser una matriz 2 × 2 definida positiva. La de puntos alineados no lo es.</translation>
    </message>
    <message>
      <source>The data cannot tell triggered events from the background: the proximities show no two modes. The catalog may be small, one sequence, or without any. The usual threshold of -5 is used; to choose another, set THRESHOLD.</source>
      <translation>Los datos no permiten distinguir los eventos desencadenados del fondo: las proximidades no muestran dos modas. El catálogo puede ser pequeño, una sola secuencia o no tener ninguna. Se usa el umbral habitual de -5; para elegir otro, indique THRESHOLD.</translation>
    </message>
    <message>
      <source>The data do not settle the dip of {count} of the {total} surfaces, which have DIP_OK = 0 and are hatched: {reasons}.</source>
      <translation>Los datos no determinan el buzamiento de {count} de las {total} superficies, que tienen DIP_OK = 0 y aparecen rayadas: {reasons}.</translation>
    </message>
    <message>
      <source>The data settle the dip of all {total} surfaces.</source>
      <translation>Los datos determinan el buzamiento de las {total} superficies.</translation>
    </message>
    <message>
      <source>The database {database} answers: {error}</source>
      <translation>La base de datos {database} responde: {error}</translation>
    </message>
    <message>
      <source>The dates in {fields}, such as {value}, seem to be of another calendar, and are not converted. Add a column with Gregorian dates, or choose it as TIME_FIELD.</source>
      <translation>Las fechas de {fields}, como {value}, parecen de otro calendario y no se convierten. Añada una columna con fechas gregorianas o elíjala como TIME_FIELD.</translation>
    </message>
    <message>
      <source>The depths in {field} would be about {wrong:.4g} km, where no earthquakes are. They are read in another unit, as about {right:.4g} km. If that is wrong, set DEPTH_UNIT.</source>
      <translation>Las profundidades de {field} serían de unos {wrong:.4g} km, donde no hay sismos. Se leen en otra unidad, como unos {right:.4g} km. Si no es así, indique DEPTH_UNIT.</translation>
    </message>
    <message>
      <source>The dissolved zones, with their load, area, number of parts and compactness.</source>
      <translation>Las zonas disueltas, con su carga, área, número de partes y compacidad.</translation>
    </message>
    <message>
      <source>The earthquakes: a layer, or a table with coordinate columns.</source>
      <translation>Los terremotos: una capa, o una tabla con columnas de coordenadas.</translation>
    </message>
    <message>
      <source>The engine {name} is not one of auto, numba and numpy, so auto is used.</source>
      <translation>El motor {name} no es auto, numba ni numpy, así que se usa auto.</translation>
    </message>
    <message>
      <source>The errors must be two numbers ≥ 0 for each of the {count} points.</source>
      <translation>Los errores deben ser dos números ≥ 0 para cada uno de los {count} puntos.</translation>
    </message>
    <message>
      <source>The events in the file's order, with TIME, MAGNITUDE and DEPTH_KM.</source>
      <translation>Los eventos en el orden del archivo, con TIME, MAGNITUDE y DEPTH_KM.</translation>
    </message>
    <message>
      <source>The events of {layer} give no law.</source>
      <translation>Los eventos de {layer} no dan ninguna ley.</translation>
    </message>
    <message>
      <source>The feature {id} cannot be divided. {reason}</source>
      <translation>El objeto {id} no se puede dividir. {reason}</translation>
    </message>
    <message>
      <source>The features of smaller clusters get NULL.</source>
      <translation>Los objetos de clústeres más pequeños reciben NULL.</translation>
    </message>
    <message>
      <source>The features of {layer} form no cluster.</source>
      <translation>Los objetos de {layer} no forman ningún clúster.</translation>
    </message>
    <message>
      <source>The field {field} has {count} different values, and the limit is {most} clusters. {hint}</source>
      <translation>El campo {field} tiene {count} valores distintos, y el límite es de {most} clústeres. {hint}</translation>
    </message>
    <message>
      <source>The figures of these curves</source>
      <translation>Las cifras de estas curvas</translation>
    </message>
    <message>
      <source>The first layer of {file} is empty, so its layer {layer} is read.</source>
      <translation>La primera capa de {file} está vacía, así que se lee su capa {layer}.</translation>
    </message>
    <message>
      <source>The fitted curve as a polygon, with its center, radius and axes.</source>
      <translation>La curva ajustada como polígono, con su centro, radio y ejes.</translation>
    </message>
    <message>
      <source>The folder {folder} does not exist.</source>
      <translation>La carpeta {folder} no existe.</translation>
    </message>
    <message>
      <source>The input features with their cluster, its size and the distance to its center.</source>
      <translation>Los objetos de entrada con su clúster, el tamaño de este y la distancia a su centro.</translation>
    </message>
    <message>
      <source>The input features with their residual, which is negative inside the M-circle.</source>
      <translation>Los objetos de entrada con su residuo, que es negativo dentro del círculo M.</translation>
    </message>
    <message>
      <source>The input features with their sequence, role, parent and proximity.</source>
      <translation>Los objetos de entrada con su secuencia, papel, evento padre y proximidad.</translation>
    </message>
    <message>
      <source>The input features, moved, with their ridge, shift and status.</source>
      <translation>Los objetos de entrada, desplazados, con su cresta, desplazamiento y estado.</translation>
    </message>
    <message>
      <source>The input features, not moved, with their ridge, shift and status.</source>
      <translation>Los objetos de entrada, sin mover, con su cresta, desplazamiento y estado.</translation>
    </message>
    <message>
      <source>The kernel density, as weight per km², or per square layer unit.</source>
      <translation>La densidad de núcleo, como peso por km² o por unidad cuadrada de la capa.</translation>
    </message>
    <message>
      <source>The largest cluster has {count} points, but {min_size} is {least}. Lower that, or raise {bandwidth}.</source>
      <translation>El clúster más grande tiene {count} puntos, pero {min_size} es {least}. Reduzca ese valor o aumente {bandwidth}.</translation>
    </message>
    <message>
      <source>The largest sequence has {count} events, and a mainshock of magnitude {magnitude}.</source>
      <translation>La mayor secuencia tiene {count} eventos y un sismo principal de magnitud {magnitude}.</translation>
    </message>
    <message>
      <source>The largest sequences</source>
      <translation>Las mayores secuencias</translation>
    </message>
    <message>
      <source>The last row of {file} is a total, and is left out.</source>
      <translation>La última fila de {file} es un total, y se excluye.</translation>
    </message>
    <message>
      <source>The law, in a band of one standard error</source>
      <translation>La ley, en una banda de un error típico</translation>
    </message>
    <message>
      <source>The least evidence of a line or a surface. With one bandwidth, also the standard errors over even scatter that make a ridge. Lower it to get fainter ones.</source>
      <translation>La evidencia mínima de una línea o superficie. Con un ancho de banda, también los errores estándar sobre una dispersión uniforme que definen una cresta. Redúzcala para obtener otras más tenues.</translation>
    </message>
    <message>
      <source>The locked units of the zone {zones} have {load:.10g}, but it may have at most {most:.6g}.</source>
      <translation>Las unidades bloqueadas de la zona {zones} suman {load:.10g}, pero puede tener como máximo {most:.6g}.</translation>
    </message>
    <message>
      <source>The lower end of the range.</source>
      <translation>El extremo inferior del intervalo.</translation>
    </message>
    <message>
      <source>The magnitude of each event, which is its weight.</source>
      <translation>La magnitud de cada evento, que es su peso.</translation>
    </message>
    <message>
      <source>The magnitudes must be a list of numbers, and their step from 0 to 1.</source>
      <translation>Las magnitudes deben ser una lista de números, y su paso estar entre 0 y 1.</translation>
    </message>
    <message>
      <source>The mainshocks and the single events are the declustered catalog, from which to find source zones. The report shows whether the data tell the two kinds apart.</source>
      <translation>Los sismos principales y los aislados son el catálogo desagrupado, del que se obtienen las zonas sismogénicas. El informe muestra si los datos distinguen los dos tipos.</translation>
    </message>
    <message>
      <source>The mainshocks and the single events, with all their fields.</source>
      <translation>Los sismos principales y los aislados, con todos sus campos.</translation>
    </message>
    <message>
      <source>The mean distance to the center is {mean}, weighted by {field}; the largest is {most}.</source>
      <translation>La distancia media al centro es {mean}, ponderada por {field}; la mayor es {most}.</translation>
    </message>
    <message>
      <source>The mean distance to the center is {mean}; the largest is {most}.</source>
      <translation>La distancia media al centro es {mean}; la mayor es {most}.</translation>
    </message>
    <message>
      <source>The neighbors must be pairs of indices below {count}.</source>
      <translation>Los vecinos deben ser pares de índices menores que {count}.</translation>
    </message>
    <message>
      <source>The network has more than the limit of {most} vertices. Clip it.</source>
      <translation>La red supera el límite de {most} vértices. Recórtela.</translation>
    </message>
    <message>
      <source>The network has no line with two different vertices.</source>
      <translation>La red no tiene ninguna línea con dos vértices distintos.</translation>
    </message>
    <message>
      <source>The network must be a line layer, and {layer} is not.</source>
      <translation>La red debe ser una capa de líneas, y {layer} no lo es.</translation>
    </message>
    <message>
      <source>The number of clusters</source>
      <translation>El número de clústeres</translation>
    </message>
    <message>
      <source>The number of clusters is not clear: k = {best} was chosen, but a runner-up is about as good (k = {others}), and may win with another seed. Compare the maps in the report, and set CLUSTERS.</source>
      <translation>El número de clústeres no está claro: se eligió k = {best}, pero otro es casi igual de bueno (k = {others}) y puede ganar con otra semilla. Compare los mapas del informe y defina CLUSTERS.</translation>
    </message>
    <message>
      <source>The number of zones</source>
      <translation>El número de zonas</translation>
    </message>
    <message>
      <source>The objective is that distance, the radius. It comes with a lower bound that no placement of as many facilities can beat.</source>
      <translation>La función objetivo es esa distancia, el radio. Se da con una cota inferior que ninguna colocación de otras tantas instalaciones puede mejorar.</translation>
    </message>
    <message>
      <source>The order in {field} is a guess. To state it, name the column lat_lon or lon_lat.</source>
      <translation>El orden en {field} es una suposición. Para fijarlo, llame a la columna lat_lon o lon_lat.</translation>
    </message>
    <message>
      <source>The other fields</source>
      <translation>Los demás campos</translation>
    </message>
    <message>
      <source>The other numbers of clusters with the best scores:</source>
      <translation>Los otros números de clústeres con las mejores puntuaciones:</translation>
    </message>
    <message>
      <source>The parts have no Z or M values.</source>
      <translation>Las partes no tienen valores Z ni M.</translation>
    </message>
    <message>
      <source>The points cover only a short arc and scatter around it, so the fitted radius is likely too small. Add points from other parts of the circle.</source>
      <translation>Los puntos solo cubren un arco corto y se dispersan a su alrededor, así que el radio ajustado es probablemente demasiado pequeño. Añada puntos de otras partes del círculo.</translation>
    </message>
    <message>
      <source>The points have {count} dimensions, counting position and attributes, but the limit is {most}.</source>
      <translation>Los puntos tienen {count} dimensiones, entre posición y atributos, pero el límite es {most}.</translation>
    </message>
    <message>
      <source>The points need at least {least} dimensions, but have {count}.</source>
      <translation>Los puntos necesitan al menos {least} dimensiones, pero tienen {count}.</translation>
    </message>
    <message>
      <source>The polygon has {count} vertices, but the limit is {most}. Simplify it first.</source>
      <translation>El polígono tiene {count} vértices, pero el límite es {most}. Simplifíquelo primero.</translation>
    </message>
    <message>
      <source>The polygon is too thin for its length. Split it first.</source>
      <translation>El polígono es demasiado estrecho para su longitud. Pártalo primero.</translation>
    </message>
    <message>
      <source>The polygon lies beyond the poles, or off its map. Check the CRS.</source>
      <translation>El polígono está más allá de los polos o fuera de su mapa. Compruebe el SRC.</translation>
    </message>
    <message>
      <source>The polygon must be valid, and have an area.</source>
      <translation>El polígono debe ser válido y tener área.</translation>
    </message>
    <message>
      <source>The polygon reaches more than {most} degrees from its middle. Split it first.</source>
      <translation>El polígono llega a más de {most} grados de su centro. Pártalo primero.</translation>
    </message>
    <message>
      <source>The power of the distance in the proximity. With depth, raise it.</source>
      <translation>El exponente de la distancia en la proximidad. Con profundidad, auméntelo.</translation>
    </message>
    <message>
      <source>The proximities have two modes, at {low:.3g} and {high:.3g}. The threshold between them is {value:.3g}.</source>
      <translation>Las proximidades tienen dos modas, en {low:.3g} y {high:.3g}. El umbral entre ellas es {value:.3g}.</translation>
    </message>
    <message>
      <source>The red line marks the partition on the map. Davies-Bouldin is best when low, and the other indexes when high; all use squared distances. The score scales the chosen indexes from 0 (worst) to 1 (best) and averages them.</source>
      <translation>La línea roja marca la partición del mapa. Davies-Bouldin es mejor cuanto más bajo, y los demás índices cuanto más altos; todos usan distancias al cuadrado. La puntuación escala los índices elegidos de 0 (peor) a 1 (mejor) y los promedia.</translation>
    </message>
    <message>
      <source>The report has no charts, because the Python package matplotlib is missing.</source>
      <translation>El informe no tiene gráficos porque falta el paquete de Python matplotlib.</translation>
    </message>
    <message>
      <source>The result is out of view.</source>
      <translation>El resultado queda fuera de la vista.</translation>
    </message>
    <message>
      <source>The result is too small to see at this scale.</source>
      <translation>El resultado es demasiado pequeño para verlo a esta escala.</translation>
    </message>
    <message>
      <source>The ridges of depth slices</source>
      <translation>Las crestas de cortes en profundidad</translation>
    </message>
    <message>
      <source>The ridges of each depth slice, or the ridges in 3D.</source>
      <translation>Las crestas de cada corte en profundidad, o las crestas en 3D.</translation>
    </message>
    <message>
      <source>The roads that each cluster uses.</source>
      <translation>Las vías que usa cada clúster.</translation>
    </message>
    <message>
      <source>The rule ended at the edge of its candidates, at {value:.4g}, so it has found no best bandwidth. Try another rule, or set BANDWIDTH.</source>
      <translation>La regla terminó en el borde de sus candidatos, en {value:.4g}, y no ha encontrado un ancho de banda óptimo. Pruebe otra regla o indique BANDWIDTH.</translation>
    </message>
    <message>
      <source>The rule then gives east, north and any further axis its own.</source>
      <translation>La regla da entonces uno propio al este, al norte y a cada eje adicional.</translation>
    </message>
    <message>
      <source>The same seed gives the same result. Another may find another solution.</source>
      <translation>La misma semilla da el mismo resultado. Otra puede encontrar otra solución.</translation>
    </message>
    <message>
      <source>The search begins with these centers, and adds more.</source>
      <translation>La búsqueda empieza con estos centros y añade más.</translation>
    </message>
    <message>
      <source>The search goes on from these, such as the centers of an earlier run.</source>
      <translation>La búsqueda continúa desde estos, por ejemplo los centros de una ejecución anterior.</translation>
    </message>
    <message>
      <source>The search stopped at its limit of iterations, before it had converged.</source>
      <translation>La búsqueda se detuvo en su límite de iteraciones, antes de converger.</translation>
    </message>
    <message>
      <source>The search stops here, with a warning, if it has not converged.</source>
      <translation>La búsqueda se detiene aquí, con un aviso, si no ha convergido.</translation>
    </message>
    <message>
      <source>The second needs both a number of facilities and a radius.</source>
      <translation>La segunda necesita un número de instalaciones y un radio.</translation>
    </message>
    <message>
      <source>The second pass has half the bandwidth, the third a third, and so on.</source>
      <translation>La segunda pasada usa la mitad del ancho de banda, la tercera un tercio, y así sucesivamente.</translation>
    </message>
    <message>
      <source>The settled one with the most events strikes {strike}° and dips {dip}° ± {error}° toward {direction}°.</source>
      <translation>La determinada con más eventos tiene rumbo {strike}° y buza {dip}° ± {error}° hacia {direction}°.</translation>
    </message>
    <message>
      <source>The shapes must be polygons, as shapely geometries or as WKB.</source>
      <translation>Las formas deben ser polígonos, como geometrías de shapely o como WKB.</translation>
    </message>
    <message>
      <source>The share for foreshocks must be from 0 to 1, and the threshold finite.</source>
      <translation>La parte para precursores debe estar entre 0 y 1, y el umbral ser finito.</translation>
    </message>
    <message>
      <source>The share must be above 0 and at most 1, not {share}.</source>
      <translation>La fracción debe ser mayor que 0 y como mucho 1, no {share}.</translation>
    </message>
    <message>
      <source>The share of a cluster's weight that its M-circle holds.</source>
      <translation>La fracción del peso de un clúster que contiene su círculo M.</translation>
    </message>
    <message>
      <source>The share of a window's duration by which it also reaches back in time.</source>
      <translation>La parte de la duración de una ventana con la que también se extiende hacia atrás.</translation>
    </message>
    <message>
      <source>The shortest line from each feature to its center.</source>
      <translation>La línea más corta de cada objeto a su centro.</translation>
    </message>
    <message>
      <source>The size bounds cannot be met, because parts of the network are not connected.</source>
      <translation>No se pueden cumplir los límites de tamaño porque hay partes de la red sin conectar.</translation>
    </message>
    <message>
      <source>The spatial index could not be built</source>
      <translation>No se pudo crear el índice espacial</translation>
    </message>
    <message>
      <source>The standard deviation of the kernel: about the finest detail that is kept. It is in layer units if distances are not measured on the ground.</source>
      <translation>La desviación típica del núcleo: aproximadamente el detalle más fino que se conserva. Va en unidades de la capa si las distancias no se miden sobre el terreno.</translation>
    </message>
    <message>
      <source>The sum of {sizes} is {wanted:.10g}, but that of {loads} is {total:.10g}.</source>
      <translation>La suma de {sizes} es {wanted:.10g}, pero la de {loads} es {total:.10g}.</translation>
    </message>
    <message>
      <source>The table {table} is no vector layer, and is not replaced. Choose another name.</source>
      <translation>La tabla {table} no es una capa vectorial y no se reemplaza. Elija otro nombre.</translation>
    </message>
    <message>
      <source>The threshold was set to {value:.3g}.</source>
      <translation>El umbral se fijó en {value:.3g}.</translation>
    </message>
    <message>
      <source>The times in {fields} reach into the future, up to {value}. Unless this is a forecast, check their calendar and TIME_FIELD.</source>
      <translation>Los tiempos de {fields} llegan al futuro, hasta {value}. Si no es un pronóstico, revise su calendario y TIME_FIELD.</translation>
    </message>
    <message>
      <source>The total distance needs one of {fixed_centers} for each zone.</source>
      <translation>La distancia total necesita un centro de {fixed_centers} para cada zona.</translation>
    </message>
    <message>
      <source>The total is best on average; the largest is best for the worst served feature.</source>
      <translation>La total es la mejor en promedio; la máxima es la mejor para el objeto peor atendido.</translation>
    </message>
    <message>
      <source>The unfinished table {name} could not be removed.</source>
      <translation>No se pudo eliminar la tabla inacabada {name}.</translation>
    </message>
    <message>
      <source>The unit and the sign of the values. The default gives way to a unit that the data state, or that alone is plausible. A layer without a CRS is taken to be in meters.</source>
      <translation>La unidad y el signo de los valores. El valor por defecto cede ante una unidad que indiquen los datos o que sea la única plausible. Una capa sin SRC se supone en metros.</translation>
    </message>
    <message>
      <source>The upper end of the range. It is never exceeded.</source>
      <translation>El extremo superior del intervalo. Nunca se supera.</translation>
    </message>
    <message>
      <source>The value of the direction field that means this.</source>
      <translation>El valor del campo de sentido que significa esto.</translation>
    </message>
    <message>
      <source>The value {value} in row {row} of {column} could be {first:g} or {second:g}. Save the table with decimal points and without thousands separators.</source>
      <translation>El valor {value} de la fila {row} de {column} podría ser {first:g} o {second:g}. Guarde la tabla con puntos decimales y sin separadores de miles.</translation>
    </message>
    <message>
      <source>The variance explained is the share of an attribute's variance that lies between the clusters. Near 100%, the cluster tells the value; near 0%, it tells nothing.</source>
      <translation>La varianza explicada es la parte de la varianza de un atributo que está entre los clústeres. Cerca del 100 %, el clúster indica el valor; cerca del 0 %, no indica nada.</translation>
    </message>
    <message>
      <source>The weights are</source>
      <translation>Los pesos son</translation>
    </message>
    <message>
      <source>The weights for the covariance, such as magnitudes.</source>
      <translation>Los pesos para la covarianza, como las magnitudes.</translation>
    </message>
    <message>
      <source>The zones and their laws as area sources for OpenQuake, in NRML 0.5.</source>
      <translation>Las zonas y sus leyes como fuentes de área para OpenQuake, en NRML 0.5.</translation>
    </message>
    <message>
      <source>The zones are equal or bounded in their number of features, or in the sum of a field. They are compact, or alike in their attributes. Islands count as neighbors of the nearest feature.</source>
      <translation>Las zonas son iguales o acotadas en su número de objetos o en la suma de un campo. Son compactas, o semejantes en sus atributos. Las islas cuentan como vecinas del objeto más cercano.</translation>
    </message>
    <message>
      <source>The zones fill these polygons. Without them, they fill the hull of the events.</source>
      <translation>Las zonas llenan estos polígonos. Sin ellos, llenan la envolvente de los eventos.</translation>
    </message>
    <message>
      <source>The zones overlap, so {count} events count in more than one.</source>
      <translation>Las zonas se solapan, así que {count} eventos cuentan en más de una.</translation>
    </message>
    <message>
      <source>The {count} events of {layer} show no surface.</source>
      <translation>Los {count} eventos de {layer} no muestran ninguna superficie.</translation>
    </message>
    <message>
      <source>The {count} features of {layer} show no line.</source>
      <translation>Los {count} objetos de {layer} no muestran ninguna línea.</translation>
    </message>
    <message>
      <source>The {count} features of {layer} show one line, which is {length} long and strikes {strike}°.</source>
      <translation>Los {count} objetos de {layer} muestran una línea, de {length} de largo y rumbo {strike}°.</translation>
    </message>
    <message>
      <source>The {count} features of {layer} show {lines} lines, {total} in all; the longest is {length} long and strikes {strike}°.</source>
      <translation>Los {count} objetos de {layer} muestran {lines} líneas, {total} en total; la más larga mide {length} y tiene rumbo {strike}°.</translation>
    </message>
    <message>
      <source>Their b-values run from {least} to {most}.</source>
      <translation>Sus valores b van de {least} a {most}.</translation>
    </message>
    <message>
      <source>Their length over their width.</source>
      <translation>Su longitud dividida por su anchura.</translation>
    </message>
    <message>
      <source>Their mean compactness is {value}, where a circle has 1.</source>
      <translation>Su compacidad media es {value}; un círculo tiene 1.</translation>
    </message>
    <message>
      <source>Their number was chosen from up to {most}; distance: {option}.</source>
      <translation>Su número se eligió entre un máximo de {most}; distancia: {option}.</translation>
    </message>
    <message>
      <source>Their number was given; distance: {option}.</source>
      <translation>Su número estaba dado; distancia: {option}.</translation>
    </message>
    <message>
      <source>Their sums of {field} run from {least} to {most}, at most {share} from the mean.</source>
      <translation>Sus sumas de {field} van de {least} a {most}, como mucho a un {share} de la media.</translation>
    </message>
    <message>
      <source>There are fewer if there are fewer distinct points.</source>
      <translation>Hay menos si hay menos puntos distintos.</translation>
    </message>
    <message>
      <source>There are partitions into {first} to {last} clusters, but none into {k}.</source>
      <translation>Hay particiones en {first} a {last} clústeres, pero ninguna en {k}.</translation>
    </message>
    <message>
      <source>There are {count} clusters, but the limit is {most}.</source>
      <translation>Hay {count} clústeres, pero el límite es {most}.</translation>
    </message>
    <message>
      <source>There are {count} points, but the limit is {most}.</source>
      <translation>Hay {count} puntos, pero el límite es {most}.</translation>
    </message>
    <message>
      <source>There is not enough memory. Use fewer features, or fewer clusters.</source>
      <translation>No hay memoria suficiente. Use menos objetos o menos clústeres.</translation>
    </message>
    <message>
      <source>These are the Ridgecrest earthquakes. Spatial bookmarks lead to the other samples.</source>
      <translation>Estos son los terremotos de Ridgecrest. Los marcadores espaciales llevan a los demás ejemplos.</translation>
    </message>
    <message>
      <source>These are the first {shown} of {count} rows.</source>
      <translation>Estas son las primeras {shown} de {count} filas.</translation>
    </message>
    <message>
      <source>These are the {count} largest clusters.</source>
      <translation>Estos son los {count} clústeres mayores.</translation>
    </message>
    <message>
      <source>These features are locked, but have no zone in START_FIELD: {features}.</source>
      <translation>Estos objetos están bloqueados, pero no tienen zona en START_FIELD: {features}.</translation>
    </message>
    <message>
      <source>These fixed centers lie in no polygon, and count as in the nearest: {features}.</source>
      <translation>Estos centros fijos no están en ningún polígono y cuentan como del más cercano: {features}.</translation>
    </message>
    <message>
      <source>These may be located in the wrong place: {rows}.</source>
      <translation>Estos pueden estar mal ubicados: {rows}.</translation>
    </message>
    <message>
      <source>These names of fields are taken: {taken}. The new results are in {fields}.</source>
      <translation>Estos nombres de campo ya existen: {taken}. Los nuevos resultados están en {fields}.</translation>
    </message>
    <message>
      <source>These units are in one place, but must be in different zones: {units}.</source>
      <translation>Estas unidades están en un mismo lugar, pero deben estar en zonas distintas: {units}.</translation>
    </message>
    <message>
      <source>These units are locked, but have no zone: {units}.</source>
      <translation>Estas unidades están bloqueadas, pero no tienen zona: {units}.</translation>
    </message>
    <message>
      <source>These units hold a fixed center, but are locked in the zone of another: {units}.</source>
      <translation>Estas unidades contienen un centro fijo, pero están bloqueadas en la zona de otro: {units}.</translation>
    </message>
    <message>
      <source>These units hold several fixed centers, but can lie in only one zone: {units}. Join those centers, or divide the units.</source>
      <translation>Estas unidades contienen varios centros fijos, pero solo pueden estar en una zona: {units}. Una esos centros o divida las unidades.</translation>
    </message>
    <message>
      <source>These units must be in the zone {zones}, but barriers or the locked units of other zones lie between them: {units}.</source>
      <translation>Estas unidades deben estar en la zona {zones}, pero entre ellas hay barreras o unidades bloqueadas de otras zonas: {units}.</translation>
    </message>
    <message>
      <source>These zones are not in the source model, because they have no law, rate or shape: {zones}. The hazard there will be too low.</source>
      <translation>Estas zonas no están en el modelo de fuentes, porque no tienen ley, tasa o forma: {zones}. Allí la peligrosidad será demasiado baja.</translation>
    </message>
    <message>
      <source>These zones foresee the held-out events no better than one even rate does.</source>
      <translation>Estas zonas no anticipan los eventos reservados mejor que una tasa uniforme.</translation>
    </message>
    <message>
      <source>These zones have an unusual b-value, which often comes from mixed scales of magnitude or from missing events: {zones}.</source>
      <translation>Estas zonas tienen un valor b inusual, que suele deberse a escalas de magnitud mezcladas o a eventos que faltan: {zones}.</translation>
    </message>
    <message>
      <source>These zones have few events, and borrow the b-value of the region: {zones}.</source>
      <translation>Estas zonas tienen pocos eventos y toman el valor b de la región: {zones}.</translation>
    </message>
    <message>
      <source>These zones have few events, and borrow the complete periods of the region: {zones}. Where their own record is poorer, their rate is too low.</source>
      <translation>Estas zonas tienen pocos eventos y toman los periodos completos de la región: {zones}. Donde su propio registro es peor, su tasa es demasiado baja.</translation>
    </message>
    <message>
      <source>These zones have no law, because they and their region have fewer than {count} events that follow one: {zones}. Use more events, or lower MIN_EVENTS and set COMPLETENESS_TABLE.</source>
      <translation>Estas zonas no tienen ley, porque ellas y su región tienen menos de {count} eventos que sigan una: {zones}. Use más eventos, o baje MIN_EVENTS y defina COMPLETENESS_TABLE.</translation>
    </message>
    <message>
      <source>These zones have no rate, because they have no event in a complete period: {zones}. That does not show that they have no earthquakes.</source>
      <translation>Estas zonas no tienen tasa, porque no tienen ningún evento en un periodo completo: {zones}. Eso no demuestra que no tengan sismos.</translation>
    </message>
    <message>
      <source>These zones hold both shallow and deep events, which shake the ground differently: {zones}. Filter the catalog by depth, and make a source model for each part.</source>
      <translation>Estas zonas contienen eventos superficiales y profundos, que sacuden el suelo de forma distinta: {zones}. Filtre el catálogo por profundidad y haga un modelo de fuentes para cada parte.</translation>
    </message>
    <message>
      <source>These zones reach only {share} of the gain of a smoothed map.</source>
      <translation>Estas zonas alcanzan solo el {share} de la ganancia de un mapa suavizado.</translation>
    </message>
    <message>
      <source>They are kept, and get the first ids.</source>
      <translation>Se conservan y reciben los primeros identificadores.</translation>
    </message>
    <message>
      <source>They can also cover a share of the weight, or the most weight within a radius.</source>
      <translation>También pueden cubrir una parte del peso, o el mayor peso dentro de un radio.</translation>
    </message>
    <message>
      <source>They explain {share} of the variance of {fields}.</source>
      <translation>Explican el {share} de la varianza de {fields}.</translation>
    </message>
    <message>
      <source>They fill {least} to {most} of their capacity.</source>
      <translation>Ocupan del {least} al {most} de su capacidad.</translation>
    </message>
    <message>
      <source>They keep their names, and change as little as the sizes allow.</source>
      <translation>Conservan sus nombres y cambian tan poco como permitan los tamaños.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Espesor</translation>
    </message>
    <message>
      <source>This algorithm needs Python packages that QGIS lacks: {packages}. {advice}</source>
      <translation>Este algoritmo necesita paquetes de Python que le faltan a QGIS: {packages}. {advice}</translation>
    </message>
    <message>
      <source>This curve is the mean over all thirds, and so differs from the gain above.</source>
      <translation>Esta curva es la media de todos los tercios, y por eso difiere de la ganancia de arriba.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <source>Threshold of the proximity</source>
      <translation>Umbral de la proximidad</translation>
    </message>
    <message>
      <source>Time as a further axis</source>
      <translation>Tiempo como eje adicional</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>Campo de tiempo</translation>
    </message>
    <message>
      <source>Time in UTC</source>
      <translation>Hora en UTC</translation>
    </message>
    <message>
      <source>Time of the peak</source>
      <translation>Instante del máximo</translation>
    </message>
    <message>
      <source>Times come from {fields}.</source>
      <translation>Los tiempos vienen de {fields}.</translation>
    </message>
    <message>
      <source>Times the mean rate:</source>
      <translation>Veces la tasa media:</translation>
    </message>
    <message>
      <source>To cut a polygon into equal parts, use clusterscape:dividepolygons.</source>
      <translation>Para cortar un polígono en partes iguales, use clusterscape:dividepolygons.</translation>
    </message>
    <message>
      <source>To meet the bounds is impossible, because {reason}.</source>
      <translation>Cumplir los límites es imposible, porque {reason}.</translation>
    </message>
    <message>
      <source>To minimize the total distance to fixed centers, set FIXED_CENTERS.</source>
      <translation>Para minimizar la distancia total a los centros fijos, indique FIXED_CENTERS.</translation>
    </message>
    <message>
      <source>To minimize the variance of attributes, choose at least one in {name}.</source>
      <translation>Para minimizar la varianza de los atributos, elija al menos uno en {name}.</translation>
    </message>
    <message>
      <source>To serve the most weight within a radius, set MAX_RADIUS.</source>
      <translation>Para atender el mayor peso dentro de un radio, indique MAX_RADIUS.</translation>
    </message>
    <message>
      <source>To the centers</source>
      <translation>Hacia los centros</translation>
    </message>
    <message>
      <source>To the zone</source>
      <translation>A la zona</translation>
    </message>
    <message>
      <source>Tolerance of equal sizes</source>
      <translation>Tolerancia de los tamaños iguales</translation>
    </message>
    <message>
      <source>Tolerance of equal sums</source>
      <translation>Tolerancia de las sumas iguales</translation>
    </message>
    <message>
      <source>Too large for any zone: {features}.</source>
      <translation>Demasiado grande para cualquier zona: {features}.</translation>
    </message>
    <message>
      <source>Topology tolerance, in meters</source>
      <translation>Tolerancia topológica, en metros</translation>
    </message>
    <message>
      <source>Total distance</source>
      <translation>Distancia total</translation>
    </message>
    <message>
      <source>Total distance to fixed centers</source>
      <translation>Distancia total a los centros fijos</translation>
    </message>
    <message>
      <source>Total weight</source>
      <translation>Peso total</translation>
    </message>
    <message>
      <source>Travel time</source>
      <translation>Tiempo de viaje</translation>
    </message>
    <message>
      <source>Treat the features of each value on their own. Ids stay unique over all groups.</source>
      <translation>Trata por separado los objetos de cada valor. Los identificadores son únicos entre todos los grupos.</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Dirección de inmersión</translation>
    </message>
    <message>
      <source>US places</source>
      <translation>Lugares de EE. UU.</translation>
    </message>
    <message>
      <source>Uncertainty of the position</source>
      <translation>Incertidumbre de la posición</translation>
    </message>
    <message>
      <source>Unit of Z in the input</source>
      <translation>Unidad de Z en la entrada</translation>
    </message>
    <message>
      <source>Unit of depth</source>
      <translation>Unidad de la profundidad</translation>
    </message>
    <message>
      <source>Unit of lengths</source>
      <translation>Unidad de longitud</translation>
    </message>
    <message>
      <source>Unit of the errors</source>
      <translation>Unidad de los errores</translation>
    </message>
    <message>
      <source>Unweighted</source>
      <translation>Sin ponderar</translation>
    </message>
    <message>
      <source>Use a declustered catalog. The report shows how well such zones foresee events that were held out. Recurrence then gives each zone its law.</source>
      <translation>Use un catálogo depurado. El informe muestra cuánto anticipan zonas así los eventos reservados. Después, Recurrencia da a cada zona su ley.</translation>
    </message>
    <message>
      <source>Use the position as well as the attributes</source>
      <translation>Usar la posición además de los atributos</translation>
    </message>
    <message>
      <source>Use the vertices of lines</source>
      <translation>Usar los vértices de las líneas</translation>
    </message>
    <message>
      <source>Validity indexes</source>
      <translation>Índices de validez</translation>
    </message>
    <message>
      <source>Value field</source>
      <translation>Campo de valor</translation>
    </message>
    <message>
      <source>Value for backward direction</source>
      <translation>Valor para el sentido contrario</translation>
    </message>
    <message>
      <source>Value for both directions</source>
      <translation>Valor para ambos sentidos</translation>
    </message>
    <message>
      <source>Value for forward direction</source>
      <translation>Valor para el sentido de avance</translation>
    </message>
    <message>
      <source>Value that means no cluster</source>
      <translation>Valor que significa sin clúster</translation>
    </message>
    <message>
      <source>Value that was minimized</source>
      <translation>Valor minimizado</translation>
    </message>
    <message>
      <source>Values of {field} that are split among zones: {count}, namely {names}.</source>
      <translation>Valores de {field} divididos entre zonas: {count}, a saber, {names}.</translation>
    </message>
    <message>
      <source>Variance explained</source>
      <translation>Varianza explicada</translation>
    </message>
    <message>
      <source>Variance of the attributes</source>
      <translation>Varianza de los atributos</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Versión</translation>
    </message>
    <message>
      <source>Vertical error field</source>
      <translation>Campo del error vertical</translation>
    </message>
    <message>
      <source>Vertices this close count as one, which closes gaps in the network.</source>
      <translation>Los vértices así de próximos cuentan como uno, lo que cierra huecos en la red.</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Campo de peso</translation>
    </message>
    <message>
      <source>Weight field of that layer</source>
      <translation>Campo de peso de esa capa</translation>
    </message>
    <message>
      <source>Weight that is covered</source>
      <translation>Peso cubierto</translation>
    </message>
    <message>
      <source>Weight threshold</source>
      <translation>Umbral de peso</translation>
    </message>
    <message>
      <source>What is split</source>
      <translation>Qué queda dividido</translation>
    </message>
    <message>
      <source>What moved</source>
      <translation>Qué cambió de zona</translation>
    </message>
    <message>
      <source>Wider kernels where features are sparse.</source>
      <translation>Núcleos más anchos donde hay pocos objetos.</translation>
    </message>
    <message>
      <source>Widest sliver, in meters</source>
      <translation>Rendija más ancha, en metros</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Anchura</translation>
    </message>
    <message>
      <source>Windows are fixed by the magnitude: they also take in unrelated events.</source>
      <translation>Las ventanas las fija la magnitud: también abarcan eventos sin relación.</translation>
    </message>
    <message>
      <source>With 0, BIC chooses it.</source>
      <translation>Con 0, lo elige el BIC.</translation>
    </message>
    <message>
      <source>With 0, as few are added as the maximum size and the radius need.</source>
      <translation>Con 0 se añaden tan pocos como exijan el tamaño máximo y el radio.</translation>
    </message>
    <message>
      <source>With 0, as few as the maximum size allows, or the existing ones alone.</source>
      <translation>Con 0, tan pocos como permita el tamaño máximo, o solo los existentes.</translation>
    </message>
    <message>
      <source>With 0, it is the number that best foresees held-out events, up to 40.</source>
      <translation>Con 0, es el número que mejor anticipa los eventos reservados, hasta 40.</translation>
    </message>
    <message>
      <source>With 0, the validity indexes choose it.</source>
      <translation>Con 0, lo eligen los índices de validez.</translation>
    </message>
    <message>
      <source>With an ellipsoid, the first three columns must be geocentric meters. Convert longitude and latitude with geocentric().</source>
      <translation>Con un elipsoide, las tres primeras columnas deben ser metros geocéntricos. Convierta longitud y latitud con geocentric().</translation>
    </message>
    <message>
      <source>With corners, the pieces of a zone may touch in one point only.</source>
      <translation>Con esquinas, las piezas de una zona pueden tocarse en un solo punto.</translation>
    </message>
    <message>
      <source>With fewer than {count} events, none can be held out to judge zones.</source>
      <translation>Con menos de {count} eventos no se puede reservar ninguno para juzgar las zonas.</translation>
    </message>
    <message>
      <source>With ridges in 3D, the lines are those ridges; otherwise they are the depth slices.</source>
      <translation>Con crestas en 3D, las líneas son esas crestas; si no, son los cortes en profundidad.</translation>
    </message>
    <message>
      <source>Within its bounds</source>
      <translation>Dentro de sus límites</translation>
    </message>
    <message>
      <source>Without a bandwidth it searches every scale. Certain lines stand out all along. Probable ones, which are dashed, explain the features better than swarms and scatter do.</source>
      <translation>Sin ancho de banda busca en todas las escalas. Las líneas seguras destacan en toda su longitud. Las probables, que son discontinuas, explican los objetos mejor que los enjambres y la dispersión.</translation>
    </message>
    <message>
      <source>Without a minimum and a maximum, all clusters have the same size.</source>
      <translation>Sin mínimo ni máximo, todos los clústeres tienen el mismo tamaño.</translation>
    </message>
    <message>
      <source>Without a number of zones, it leads to as few as can be found.</source>
      <translation>Sin un número de zonas, lleva a tan pocas como se puedan hallar.</translation>
    </message>
    <message>
      <source>Without bounds, a size may miss the mean by this share. If not set, sums may by 0.01, and numbers of features by less than 1.</source>
      <translation>Sin límites, un tamaño puede apartarse de la media en esta proporción. Si no se indica, las sumas en 0,01 y los números de objetos en menos de 1.</translation>
    </message>
    <message>
      <source>Without it, every feature belongs to a cluster.</source>
      <translation>Sin ella, cada objeto pertenece a un clúster.</translation>
    </message>
    <message>
      <source>Without these, all events form one zone.</source>
      <translation>Sin ellas, todos los eventos forman una zona.</translation>
    </message>
    <message>
      <source>Without these, facilities are placed at features of the input.</source>
      <translation>Sin ellos, las instalaciones se sitúan en objetos de la entrada.</translation>
    </message>
    <message>
      <source>Without this, a field called name is used, or else the first text field.</source>
      <translation>Si no se indica, se usa un campo llamado name o, en su defecto, el primer campo de texto.</translation>
    </message>
    <message>
      <source>Without times that span a period there are no yearly rates. Set TIME_FIELD.</source>
      <translation>Sin tiempos que abarquen un periodo no hay tasas anuales. Indique TIME_FIELD.</translation>
    </message>
    <message>
      <source>Writing to {path} failed: {error}</source>
      <translation>Falló la escritura en {path}: {error}</translation>
    </message>
    <message>
      <source>X of the center</source>
      <translation>X del centro</translation>
    </message>
    <message>
      <source>X-means</source>
      <translation>X-medias</translation>
    </message>
    <message>
      <source>XML files (*.xml)</source>
      <translation>Archivos XML (*.xml)</translation>
    </message>
    <message>
      <source>Y of the center</source>
      <translation>Y del centro</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <source>Yearly events of magnitude 5 or more, per million km²:</source>
      <translation>Eventos anuales de magnitud 5 o más, por millón de km²:</translation>
    </message>
    <message>
      <source>Years of a zone's completeness</source>
      <translation>Años de completitud de una zona</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <source>Zone {zone} has {load} of {field}, which is {share} from the mean of {mean}</source>
      <translation>La zona {zone} tiene {load} de {field}, a un {share} de la media de {mean}</translation>
    </message>
    <message>
      <source>Zone {zone} has {load}, which is {gap} above its maximum of {bound}</source>
      <translation>La zona {zone} tiene {load}, {gap} por encima de su máximo de {bound}</translation>
    </message>
    <message>
      <source>Zone {zone} has {load}, which is {gap} below its minimum of {bound}</source>
      <translation>La zona {zone} tiene {load}, {gap} por debajo de su mínimo de {bound}</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Zones in one piece (districts, regions)</source>
      <translation>Zonas de una pieza (distritos, regiones)</translation>
    </message>
    <message>
      <source>Zones in several pieces: {count}.</source>
      <translation>Zonas en varias piezas: {count}.</translation>
    </message>
    <message>
      <source>Zones in the source model</source>
      <translation>Zonas del modelo de fuentes</translation>
    </message>
    <message>
      <source>Zones outside their bounds, with IN_BOUNDS = 0: {count}. {misses}.</source>
      <translation>Zonas fuera de sus límites, con IN_BOUNDS = 0: {count}. {misses}.</translation>
    </message>
    <message>
      <source>Zoom to it</source>
      <translation>Zoom al resultado</translation>
    </message>
    <message>
      <source>a complete search shows that the {count} features fit in no way</source>
      <translation>una búsqueda completa muestra que los {count} objetos no caben de ningún modo</translation>
    </message>
    <message>
      <source>a-value</source>
      <translation>Valor a</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>y {count} más</translation>
    </message>
    <message>
      <source>at (0, 0), far from all others</source>
      <translation>en (0, 0), lejos de todos los demás</translation>
    </message>
    <message>
      <source>at least {count} features have less than the minimum of {least:.10g} within twice the radius</source>
      <translation>al menos {count} objetos tienen menos del mínimo de {least:.10g} dentro del doble del radio</translation>
    </message>
    <message>
      <source>at least {count} features would have to go to a center that is out of their reach</source>
      <translation>al menos {count} objetos tendrían que ir a un centro fuera de su alcance</translation>
    </message>
    <message>
      <source>b of the region</source>
      <translation>b de la región</translation>
    </message>
    <message>
      <source>b-value</source>
      <translation>Valor b</translation>
    </message>
    <message>
      <source>b-value is the region's</source>
      <translation>El valor b es el de la región</translation>
    </message>
    <message>
      <source>b-value of the proximity</source>
      <translation>Valor b de la proximidad</translation>
    </message>
    <message>
      <source>barely worth a mention</source>
      <translation>apenas digna de mención</translation>
    </message>
    <message>
      <source>decisive</source>
      <translation>decisiva</translation>
    </message>
    <message>
      <source>event</source>
      <translation>evento</translation>
    </message>
    <message>
      <source>events</source>
      <translation>eventos</translation>
    </message>
    <message>
      <source>every sum is a multiple of {step}, and no such sums within the bounds add up to {total:.10g}</source>
      <translation>toda suma es múltiplo de {step}, y ninguna combinación de tales sumas dentro de los límites da {total:.10g}</translation>
    </message>
    <message>
      <source>feature</source>
      <translation>objeto</translation>
    </message>
    <message>
      <source>features</source>
      <translation>objetos</translation>
    </message>
    <message>
      <source>flat, and may be just a band of depths</source>
      <translation>casi horizontal, y quizá solo una franja de profundidades</translation>
    </message>
    <message>
      <source>id {number}</source>
      <translation>id {number}</translation>
    </message>
    <message>
      <source>k = {other} would score better than k = {best}, but has clusters that are too small. To allow them, set MIN_SIZE to 1.</source>
      <translation>k = {other} puntuaría mejor que k = {best}, pero tiene clústeres demasiado pequeños. Para permitirlos, ponga MIN_SIZE en 1.</translation>
    </message>
    <message>
      <source>layer units</source>
      <translation>unidades de la capa</translation>
    </message>
    <message>
      <source>log₁₀ of the rescaled distance</source>
      <translation>log₁₀ de la distancia reescalada</translation>
    </message>
    <message>
      <source>log₁₀ of the rescaled time</source>
      <translation>log₁₀ del tiempo reescalado</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>falta</translation>
    </message>
    <message>
      <source>nearly as thick as wide</source>
      <translation>casi tan gruesa como ancha</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>no deeper than the errors of depth</source>
      <translation>no más profunda que los errores de profundidad</translation>
    </message>
    <message>
      <source>no valid position</source>
      <translation>sin posición válida</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <source>numba failed to load ({error}), so the NumPy engine runs.</source>
      <translation>No se pudo cargar numba ({error}), así que se usa el motor NumPy.</translation>
    </message>
    <message>
      <source>numba is not installed, so the NumPy engine runs. numba makes large jobs faster.</source>
      <translation>numba no está instalado, así que se usa el motor NumPy. numba acelera los trabajos grandes.</translation>
    </message>
    <message>
      <source>numba is older than 0.56, so the NumPy engine runs.</source>
      <translation>numba es anterior a 0.56, así que se usa el motor NumPy.</translation>
    </message>
    <message>
      <source>of a fixed center</source>
      <translation>de un centro fijo</translation>
    </message>
    <message>
      <source>one feature alone has {load:.10g}, and a cluster may have at most {most:.10g}</source>
      <translation>un solo objeto tiene {load:.10g}, y un grupo puede tener como máximo {most:.10g}</translation>
    </message>
    <message>
      <source>only {found} of {count} rows arrived.</source>
      <translation>solo llegaron {found} de {count} filas.</translation>
    </message>
    <message>
      <source>over a million</source>
      <translation>más de un millón</translation>
    </message>
    <message>
      <source>people</source>
      <translation>personas</translation>
    </message>
    <message>
      <source>person</source>
      <translation>persona</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>positiva</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>fila {number}</translation>
    </message>
    <message>
      <source>rows {numbers} below the header</source>
      <translation>filas {numbers} bajo el encabezado</translation>
    </message>
    <message>
      <source>standard deviations</source>
      <translation>desviaciones típicas</translation>
    </message>
    <message>
      <source>strong</source>
      <translation>fuerte</translation>
    </message>
    <message>
      <source>the barriers enclose a load of {load:.10g}, which fits no number of zones, in the units {units}</source>
      <translation>las barreras encierran una carga de {load:.10g}, que no encaja en ningún número de zonas, en las unidades {units}</translation>
    </message>
    <message>
      <source>the default</source>
      <translation>el valor predeterminado</translation>
    </message>
    <message>
      <source>the error of the dip is over 15°</source>
      <translation>el error del buzamiento supera los 15°</translation>
    </message>
    <message>
      <source>the last {count}, from {year}</source>
      <translation>los últimos {count}, desde {year}</translation>
    </message>
    <message>
      <source>the minimums take at least {needed} features, and there are only {count}</source>
      <translation>los mínimos requieren al menos {needed} objetos, y solo hay {count}</translation>
    </message>
    <message>
      <source>the region</source>
      <translation>la región</translation>
    </message>
    <message>
      <source>the zone</source>
      <translation>la zona</translation>
    </message>
    <message>
      <source>too faint to hold if a few events are left out</source>
      <translation>demasiado débil para mantenerse si se omiten algunos eventos</translation>
    </message>
    <message>
      <source>too few events</source>
      <translation>muy pocos eventos</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>{caption} (b-value of the region)</source>
      <translation>{caption} (valor b de la región)</translation>
    </message>
    <message>
      <source>{caption} · {factor} × the mean rate</source>
      <translation>{caption} · {factor} × la tasa media</translation>
    </message>
    <message>
      <source>{count} clusters are outside their bounds, and have IN_BOUNDS = 0. To meet the bounds is impossible, because {reason}.</source>
      <translation>{count} grupos están fuera de sus límites y tienen IN_BOUNDS = 0. Cumplir los límites es imposible, porque {reason}.</translation>
    </message>
    <message>
      <source>{count} clusters are outside their bounds, and have IN_BOUNDS = 0: no plan found meets them, though one may exist. Try another seed, or wider bounds.</source>
      <translation>{count} grupos están fuera de sus límites y tienen IN_BOUNDS = 0: ningún plan hallado los cumple, aunque puede existir uno. Pruebe otra semilla o límites más amplios.</translation>
    </message>
    <message>
      <source>{count} clusters are split into several pieces. For clusters that are each in one piece, use the algorithm Zones (clusterscape:zones).</source>
      <translation>{count} grupos están partidos en varias piezas. Para grupos de una sola pieza, use el algoritmo Zonas (clusterscape:zones).</translation>
    </message>
    <message>
      <source>{count} clusters have fewer than {least} events from their completeness up, or all of one magnitude. Their b-value is NULL.</source>
      <translation>{count} grupos tienen menos de {least} eventos a partir de su completitud, o todos de una magnitud. Su valor b es NULL.</translation>
    </message>
    <message>
      <source>{count} clusters have no extent on the map, and so no M-circle.</source>
      <translation>{count} clústeres no tienen extensión en el mapa, y por tanto tampoco círculo M.</translation>
    </message>
    <message>
      <source>{count} clusters lie in the middle of wider ones. They may be dense cores, and no groups of their own.</source>
      <translation>{count} clústeres están en medio de otros más anchos. Pueden ser núcleos densos y no grupos propios.</translation>
    </message>
    <message>
      <source>{count} depths in {field} are where no earthquakes are, such as {value:.6g} km. Check them and DEPTH_UNIT.</source>
      <translation>{count} profundidades de {field} están donde no hay sismos, como {value:.6g} km. Revíselas, y también DEPTH_UNIT.</translation>
    </message>
    <message>
      <source>{count} events are no earthquakes, and are left out: {kinds}.</source>
      <translation>{count} eventos no son sismos y se excluyen: {kinds}.</translation>
    </message>
    <message>
      <source>{count} events are no earthquakes, and distort these laws: {kinds}. The algorithm Recurrence (clusterscape:recurrence) leaves them out.</source>
      <translation>{count} eventos no son sismos y distorsionan estas leyes: {kinds}. El algoritmo Recurrencia (clusterscape:recurrence) los excluye.</translation>
    </message>
    <message>
      <source>{count} events have no depth. Their Z is 0.</source>
      <translation>{count} eventos no tienen profundidad. Su Z es 0.</translation>
    </message>
    <message>
      <source>{count} events have no valid position, and so no geometry.</source>
      <translation>{count} eventos no tienen una posición válida y, por tanto, tampoco geometría.</translation>
    </message>
    <message>
      <source>{count} events lie in no zone.</source>
      <translation>{count} eventos no están en ninguna zona.</translation>
    </message>
    <message>
      <source>{count} events lie outside the boundary, and get NULL.</source>
      <translation>{count} eventos están fuera del límite y reciben NULL.</translation>
    </message>
    <message>
      <source>{count} events of {layer} form one zone.</source>
      <translation>{count} eventos de {layer} forman una zona.</translation>
    </message>
    <message>
      <source>{count} events of {layer} form {k} zones.</source>
      <translation>{count} eventos de {layer} forman {k} zonas.</translation>
    </message>
    <message>
      <source>{count} events of {layer} lie in complete periods, and give b = {b} ± {error} and {rate} events a year from magnitude {magnitude} up.</source>
      <translation>{count} eventos de {layer} están en periodos completos, y dan b = {b} ± {error} y {rate} eventos al año desde la magnitud {magnitude}.</translation>
    </message>
    <message>
      <source>{count} events of {layer} lie in the complete periods of {zones} zones, whose b-values run from {least} to {most}.</source>
      <translation>{count} eventos de {layer} están en los periodos completos de {zones} zonas, cuyos valores b van de {least} a {most}.</translation>
    </message>
    <message>
      <source>{count} existing facilities are farther than {limit:g} from the network, up to {gap:g}. Leave them out, or raise {name}.</source>
      <translation>{count} instalaciones existentes están a más de {limit:g} de la red, hasta {gap:g}. Exclúyalas o aumente {name}.</translation>
    </message>
    <message>
      <source>{count} features are in clusters below the smallest size, and get NULL.</source>
      <translation>{count} objetos están en clústeres por debajo del tamaño mínimo y reciben NULL.</translation>
    </message>
    <message>
      <source>{count} features are noise, with the value {value}, and are left out.</source>
      <translation>{count} objetos son ruido, con el valor {value}, y se omiten.</translation>
    </message>
    <message>
      <source>{count} features did not come to rest, and make no lines.</source>
      <translation>{count} objetos no llegaron a detenerse y no forman líneas.</translation>
    </message>
    <message>
      <source>{count} features each fill a cluster alone, and the others have only {rest:.10g} for the remaining {k} clusters</source>
      <translation>{count} objetos llenan un grupo cada uno, y los demás solo tienen {rest:.10g} para los {k} grupos restantes</translation>
    </message>
    <message>
      <source>{count} features get NULL: {far} are more than {limit:g} from a road, and {cut_off} are unreachable.</source>
      <translation>{count} objetos reciben NULL: {far} están a más de {limit:g} de una vía y {cut_off} son inaccesibles.</translation>
    </message>
    <message>
      <source>{count} features have fixed depths, and have no say in the surfaces: {depths}.</source>
      <translation>{count} objetos tienen profundidades fijadas y no cuentan para las superficies: {depths}.</translation>
    </message>
    <message>
      <source>{count} features have no area. Their rows are kept with NULL results, and without points or lines.</source>
      <translation>{count} objetos no tienen área. Sus filas se conservan con resultados NULL, sin puntos ni líneas.</translation>
    </message>
    <message>
      <source>{count} features have {load:.10g} or more each, and the clusters can hold only {places} of them</source>
      <translation>{count} objetos tienen {load:.10g} o más cada uno, y en los grupos solo caben {places} de ellos</translation>
    </message>
    <message>
      <source>{count} features lie at (0, 0), which often stands for an unknown position: {rows}.</source>
      <translation>{count} objetos están en (0, 0), lo que suele indicar una posición desconocida: {rows}.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form one cluster.</source>
      <translation>{count} objetos de {layer} forman un clúster.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form one zone.</source>
      <translation>{count} objetos de {layer} forman una zona.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form {k} clusters of {least} to {most}.</source>
      <translation>{count} objetos de {layer} forman {k} clústeres de {least} a {most}.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form {k} clusters of {size}.</source>
      <translation>{count} objetos de {layer} forman {k} clústeres de {size}.</translation>
    </message>
    <message>
      <source>{count} features of {layer} form {k} zones.</source>
      <translation>{count} objetos de {layer} forman {k} zonas.</translation>
    </message>
    <message>
      <source>{count} features of {layer} lie far from the rest, and can distort the result. If they are wrong, correct them or filter them out.</source>
      <translation>{count} objetos de {layer} están lejos de los demás y pueden distorsionar el resultado. Si son erróneos, corríjalos o fíltrelos.</translation>
    </message>
    <message>
      <source>{count} features were no valid polygons, and were mended.</source>
      <translation>{count} objetos no eran polígonos válidos y se han reparado.</translation>
    </message>
    <message>
      <source>{count} features with a size of {load:.10g} in all find no room or no center in reach. They get NULL.</source>
      <translation>{count} objetos, con un tamaño total de {load:.10g}, no tienen cabida o un centro a su alcance. Reciben NULL.</translation>
    </message>
    <message>
      <source>{count} latitudes are beyond 90 degrees, such as {value:g}. Check that longitude and latitude are not swapped, and that the CRS is the right one.</source>
      <translation>{count} latitudes superan los 90 grados, como {value:g}. Compruebe que la longitud y la latitud no están intercambiadas y que el SRC es el correcto.</translation>
    </message>
    <message>
      <source>{count} latitudes are beyond 90 degrees, such as {value:g}: {rows}. Check that longitude and latitude are not swapped, and that the CRS is the right one.</source>
      <translation>{count} latitudes superan los 90 grados, como {value:g}: {rows}. Compruebe que la longitud y la latitud no están intercambiadas y que el SRC es el correcto.</translation>
    </message>
    <message>
      <source>{count} lines of the network have no valid course, and are left out.</source>
      <translation>{count} líneas de la red no tienen un trazado válido y se omiten.</translation>
    </message>
    <message>
      <source>{count} longitudes are far beyond 360 degrees, such as {value:g}. Check that the CRS is the right one.</source>
      <translation>{count} longitudes superan con mucho los 360 grados, como {value:g}. Compruebe que el SRC es el correcto.</translation>
    </message>
    <message>
      <source>{count} magnitudes are not positive. Each of them has the weight {weight:g}.</source>
      <translation>{count} magnitudes no son positivas. Cada una tiene el peso {weight:g}.</translation>
    </message>
    <message>
      <source>{count} of the {total} clusters in the field {field} have only one feature.</source>
      <translation>{count} de los {total} clústeres del campo {field} tienen un solo objeto.</translation>
    </message>
    <message>
      <source>{count} parallel lines thin out from their middles, as swarms do that are smeared one way. They may be errors of location, so they are not called certain.</source>
      <translation>{count} líneas paralelas se aclaran desde su centro, como enjambres estirados en una dirección. Pueden ser errores de localización, así que no se consideran seguras.</translation>
    </message>
    <message>
      <source>{count} parts are in several pieces. The field PARTS counts them.</source>
      <translation>{count} partes constan de varias piezas. El campo PARTS las cuenta.</translation>
    </message>
    <message>
      <source>{count} points and {clusters} clusters make {pairs} pairs, but the limit is {most}. Use fewer points, or fewer clusters.</source>
      <translation>{count} puntos y {clusters} clústeres forman {pairs} pares, pero el límite es {most}. Use menos puntos o menos clústeres.</translation>
    </message>
    <message>
      <source>{count} points are farther than {radius:g} from every candidate, up to {most:g}. Raise {max_radius}, or add to {candidates}.</source>
      <translation>{count} puntos están a más de {radius:g} de todos los candidatos, hasta {most:g}. Aumente {max_radius} o amplíe {candidates}.</translation>
    </message>
    <message>
      <source>{count} points are farther than {radius:g} from every center. Raise {max_radius} or {new_centers}, or turn on {serve_what_fits}.</source>
      <translation>{count} puntos están a más de {radius:g} de todos los centros. Aumente {max_radius} o {new_centers}, o active {serve_what_fits}.</translation>
    </message>
    <message>
      <source>{count} polygons stay whole, with NULL results, such as the feature {id}. {reason}</source>
      <translation>{count} polígonos quedan enteros, con resultados NULL, como el objeto {id}. {reason}</translation>
    </message>
    <message>
      <source>{count} stray features form clusters of their own, which distorts the others. To leave them out, set LEAVE_OUT_STRAYS.</source>
      <translation>{count} objetos aislados forman grupos propios, lo que distorsiona los demás. Para excluirlos, active LEAVE_OUT_STRAYS.</translation>
    </message>
    <message>
      <source>{count} strays are left out, and get NULL.</source>
      <translation>Se excluyen {count} objetos aislados, que reciben NULL.</translation>
    </message>
    <message>
      <source>{count}, at random</source>
      <translation>{count}, al azar</translation>
    </message>
    <message>
      <source>{criterion} chose their number.</source>
      <translation>{criterion} eligió su número.</translation>
    </message>
    <message>
      <source>{criterion}, less its best value</source>
      <translation>{criterion}, menos su mejor valor</translation>
    </message>
    <message>
      <source>{date} is read as the day of {clock}. If it is that of {other}, {count} times are off by one day.</source>
      <translation>{date} se lee como el día de {clock}. Si es el de {other}, {count} tiempos se desvían un día.</translation>
    </message>
    <message>
      <source>{error}. If it is open in QGIS or in another program, close it there.</source>
      <translation>{error}. Si está abierto en QGIS o en otro programa, ciérrelo allí.</translation>
    </message>
    <message>
      <source>{field} has the same value everywhere, so it has no effect.</source>
      <translation>{field} tiene el mismo valor en todas partes, así que no influye.</translation>
    </message>
    <message>
      <source>{field} is missing</source>
      <translation>falta {field}</translation>
    </message>
    <message>
      <source>{field} is missing or not a date</source>
      <translation>{field} falta o no es una fecha</translation>
    </message>
    <message>
      <source>{field} is missing or not a number</source>
      <translation>{field} falta o no es un número</translation>
    </message>
    <message>
      <source>{field} is missing, negative or not a number</source>
      <translation>{field} falta, es negativo o no es un número</translation>
    </message>
    <message>
      <source>{field} of {layer} is read as latitude, longitude. If the longitude comes first, name the column lon_lat or, in the input layer, choose it as X_FIELD alone.</source>
      <translation>{field} de {layer} se lee como latitud, longitud. Si la longitud va primero, llame a la columna lon_lat o, en la capa de entrada, elíjala solo como X_FIELD.</translation>
    </message>
    <message>
      <source>{field} of {layer} is read as longitude, latitude. If the latitude comes first, name the column lat_lon or, in the input layer, choose it as Y_FIELD alone.</source>
      <translation>{field} de {layer} se lee como longitud, latitud. Si la latitud va primero, llame a la columna lat_lon o, en la capa de entrada, elíjala solo como Y_FIELD.</translation>
    </message>
    <message>
      <source>{file} cannot be opened as a spreadsheet.</source>
      <translation>{file} no se puede abrir como hoja de cálculo.</translation>
    </message>
    <message>
      <source>{file} cannot be opened: {value}</source>
      <translation>No se puede abrir {file}: {value}</translation>
    </message>
    <message>
      <source>{file} cannot be read as {encoding}: {error}</source>
      <translation>{file} no se puede leer como {encoding}: {error}</translation>
    </message>
    <message>
      <source>{file} declares XML entities, which are not read.</source>
      <translation>{file} declara entidades XML, que no se leen.</translation>
    </message>
    <message>
      <source>{file} gets no style file, because {style} is your own or would also style other data of that name. Give it another name to keep its style.</source>
      <translation>{file} no recibe archivo de estilo, porque {style} es suyo o se aplicaría también a otros datos con ese nombre. Póngale otro nombre para conservar su estilo.</translation>
    </message>
    <message>
      <source>{file} has no header. Put the column names in its first line, or give the numbers of the columns, from 1, in X_FIELD and Y_FIELD.</source>
      <translation>{file} no tiene encabezado. Ponga los nombres de las columnas en la primera línea, o indique sus números, desde 1, en X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <source>{file} has {count} columns, but the limit is {most}. Remove those that are not needed, or check whether its rows and columns are swapped.</source>
      <translation>{file} tiene {count} columnas, pero el límite es {most}. Quite las que no necesite, o compruebe si las filas y las columnas están intercambiadas.</translation>
    </message>
    <message>
      <source>{file} has {count} damaged characters.</source>
      <translation>{file} tiene {count} caracteres dañados.</translation>
    </message>
    <message>
      <source>{file} is XML, but neither QuakeML nor a workbook nor events from SeisComP.</source>
      <translation>{file} es XML, pero no es QuakeML, ni un libro de cálculo, ni eventos de SeisComP.</translation>
    </message>
    <message>
      <source>{file} is damaged or cut off: {error}</source>
      <translation>{file} está dañado o truncado: {error}</translation>
    </message>
    <message>
      <source>{file} is empty.</source>
      <translation>{file} está vacío.</translation>
    </message>
    <message>
      <source>{file} is larger than the 500 MB that can be read as a table. Convert it to GeoPackage.</source>
      <translation>{file} supera los 500 MB que se pueden leer como tabla. Conviértalo a GeoPackage.</translation>
    </message>
    <message>
      <source>{file} is no table or catalog in a form that can be read.</source>
      <translation>{file} no es una tabla ni un catálogo en una forma que se pueda leer.</translation>
    </message>
    <message>
      <source>{file} is not UTF-8 and was read as {encoding}. Numbers are not affected. If letters look wrong, set ENCODING.</source>
      <translation>{file} no es UTF-8 y se leyó como {encoding}. Los números no se ven afectados. Si las letras se ven mal, indique ENCODING.</translation>
    </message>
    <message>
      <source>{id} · strike {strike:.0f}°, dip {dip:.0f}°</source>
      <translation>{id} · rumbo {strike:.0f}°, buzamiento {dip:.0f}°</translation>
    </message>
    <message>
      <source>{k} clusters of at least {least:.10g} need {needed:.10g}, but there are only {total:.10g}. Lower {min_size} or {name}.</source>
      <translation>{k} clústeres de al menos {least:.10g} necesitan {needed:.10g}, pero solo hay {total:.10g}. Reduzca {min_size} o {name}.</translation>
    </message>
    <message>
      <source>{k} clusters of at most {most:.10g} hold {room:.10g}, but there are {total:.10g}. Raise {max_size} or {name}.</source>
      <translation>{k} clústeres de como máximo {most:.10g} admiten {room:.10g}, pero hay {total:.10g}. Aumente {max_size} o {name}.</translation>
    </message>
    <message>
      <source>{k} clusters, score {score}</source>
      <translation>{k} clústeres, puntuación {score}</translation>
    </message>
    <message>
      <source>{layer} (vertices)</source>
      <translation>{layer} (vértices)</translation>
    </message>
    <message>
      <source>{layer} changed while the algorithm was running.</source>
      <translation>{layer} cambió mientras se ejecutaba el algoritmo.</translation>
    </message>
    <message>
      <source>{layer} has 0 features, but these layers of its file have some: {layers}. Add one to the project and choose it, or give its path as {path}.</source>
      <translation>{layer} tiene 0 objetos, pero estas capas de su archivo sí tienen: {layers}. Añada una al proyecto y elíjala, o indique su ruta como {path}.</translation>
    </message>
    <message>
      <source>{layer} has 0 features. Check its selection and its filter.</source>
      <translation>{layer} tiene 0 objetos. Revise su selección y su filtro.</translation>
    </message>
    <message>
      <source>{layer} has no Z values. Set DEPTH_FIELD.</source>
      <translation>{layer} no tiene valores Z. Indique DEPTH_FIELD.</translation>
    </message>
    <message>
      <source>{layer} has no field {field}. Its fields are: {fields}.</source>
      <translation>{layer} no tiene el campo {field}. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <source>{layer} has no geometry, and no columns named like longitude and latitude or X and Y. Name them in X_FIELD and Y_FIELD. Its columns are: {fields}.</source>
      <translation>{layer} no tiene geometría ni columnas con nombres como longitud y latitud o X e Y. Indíquelas en X_FIELD e Y_FIELD. Sus columnas son: {fields}.</translation>
    </message>
    <message>
      <source>{layer} has no line or polygon to serve as a barrier.</source>
      <translation>{layer} no tiene ninguna línea ni polígono que sirva de barrera.</translation>
    </message>
    <message>
      <source>{layer} has no lines, so USE_VERTICES changes nothing. The tracks of a GPX file are in its layer tracks.</source>
      <translation>{layer} no tiene líneas, así que USE_VERTICES no cambia nada. Las trazas de un archivo GPX están en su capa tracks.</translation>
    </message>
    <message>
      <source>{layer} has {count} features, but the limit is {most}. Filter it, or work on parts.</source>
      <translation>{layer} tiene {count} objetos, pero el límite es {most}. Fíltrela o trabaje por partes.</translation>
    </message>
    <message>
      <source>{layer} is a temporary or a remote layer. Save its features as {file} first.</source>
      <translation>{layer} es una capa temporal o remota. Guarde antes sus objetos como {file}.</translation>
    </message>
    <message>
      <source>{layer} is cut into {k} parts, with a mean compactness of {compactness}.</source>
      <translation>{layer} se corta en {k} partes, con una compacidad media de {compactness}.</translation>
    </message>
    <message>
      <source>{layer} was used with a selection, a filter or other changes made in the project. Save it as it was used, and name that file in the command.</source>
      <translation>{layer} se usó con una selección, un filtro u otros cambios hechos en el proyecto. Guárdela tal como se usó e indique ese archivo en la orden.</translation>
    </message>
    <message>
      <source>{left_out} of the {count} features of {layer} are left out: {causes}.</source>
      <translation>Se omiten {left_out} de los {count} objetos de {layer}: {causes}.</translation>
    </message>
    <message>
      <source>{length} at {latitude}</source>
      <translation>{length} a {latitude}</translation>
    </message>
    <message>
      <source>{locked} needs {start}.</source>
      <translation>{locked} necesita {start}.</translation>
    </message>
    <message>
      <source>{min_size} is {least:.10g}, but {max_size} is only {most:.10g}.</source>
      <translation>{min_size} es {least:.10g}, pero {max_size} es solo {most:.10g}.</translation>
    </message>
    <message>
      <source>{name} cannot be opened: {value}</source>
      <translation>No se puede abrir {name}: {value}</translation>
    </message>
    <message>
      <source>{name} has {count} points, but at most {most} clusters are wanted.</source>
      <translation>{name} tiene {count} puntos, pero se quieren como mucho {most} clústeres.</translation>
    </message>
    <message>
      <source>{name} has {count} values, but there are {k} clusters.</source>
      <translation>{name} tiene {count} valores, pero hay {k} clústeres.</translation>
    </message>
    <message>
      <source>{name} is not used, because of {other}.</source>
      <translation>{name} no se usa, debido a {other}.</translation>
    </message>
    <message>
      <source>{name} is {value:.10g}, but must be at least {least:.10g}.</source>
      <translation>{name} es {value:.10g}, pero debe ser al menos {least:.10g}.</translation>
    </message>
    <message>
      <source>{name} is {value:.10g}, but the limit is {most:.10g}.</source>
      <translation>{name} es {value:.10g}, pero el límite es {most:.10g}.</translation>
    </message>
    <message>
      <source>{name} is {value}, but the limit is {most}.</source>
      <translation>{name} es {value}, pero el límite es {most}.</translation>
    </message>
    <message>
      <source>{name} is {value}, but there are {count} zones or fixed centers to start from. To close a zone, leave its units without one in the plan.</source>
      <translation>{name} es {value}, pero se parte de {count} zonas o centros fijos. Para cerrar una zona, deje sus unidades sin zona en el plan.</translation>
    </message>
    <message>
      <source>{name} leads to {count} clusters, but the limit is {most}.</source>
      <translation>{name} da lugar a {count} clústeres, pero el límite es {most}.</translation>
    </message>
    <message>
      <source>{name} leads to {count} parts, and to {largest} in one polygon. The limits are {most} and {each}.</source>
      <translation>{name} lleva a {count} partes, y a {largest} en un polígono. Los límites son {most} y {each}.</translation>
    </message>
    <message>
      <source>{name} must be 0 or more, not {value}.</source>
      <translation>{name} debe ser 0 o más, no {value}.</translation>
    </message>
    <message>
      <source>{name} must be a finite number, not {value}.</source>
      <translation>{name} debe ser un número finito, no {value}.</translation>
    </message>
    <message>
      <source>{name} must be a layer with polygons, and {layer} has none.</source>
      <translation>{name} debe ser una capa con polígonos, y {layer} no tiene ninguno.</translation>
    </message>
    <message>
      <source>{name} must be a whole number of at least {least}, not {value}.</source>
      <translation>{name} debe ser un número entero de al menos {least}, no {value}.</translation>
    </message>
    <message>
      <source>{name} must be an array of numbers.</source>
      <translation>{name} debe ser una matriz de números.</translation>
    </message>
    <message>
      <source>{name} must be finite and below 1e100, but {count} rows are not.</source>
      <translation>{name} debe ser finito y menor que 1e100, pero {count} filas no lo son.</translation>
    </message>
    <message>
      <source>{name} must be finite and not negative, but {count} are not.</source>
      <translation>Los valores de {name} deben ser finitos y no negativos, pero {count} no lo son.</translation>
    </message>
    <message>
      <source>{name} must be numbers separated by commas, such as 10, 20, 30, not {value}.</source>
      <translation>{name} debe ser números separados por comas, como 10, 20, 30, no {value}.</translation>
    </message>
    <message>
      <source>{name} must be one of {choices}, not {value}.</source>
      <translation>{name} debe ser uno de {choices}, no {value}.</translation>
    </message>
    <message>
      <source>{name} must be one positive number, or {count} with one for each axis, not {value}.</source>
      <translation>{name} debe ser un número positivo, o {count} con uno por eje, no {value}.</translation>
    </message>
    <message>
      <source>{name} must be positive whole numbers that add up to the {count} points, but they add up to {total:.10g}.</source>
      <translation>{name} deben ser enteros positivos que sumen los {count} puntos, pero suman {total:.10g}.</translation>
    </message>
    <message>
      <source>{name} must be positive, not {value}.</source>
      <translation>{name} debe ser positivo, no {value}.</translation>
    </message>
    <message>
      <source>{name} must have the shape (n, {columns}) with at least one row, not {shape}.</source>
      <translation>{name} debe tener la forma (n, {columns}) con al menos una fila, no {shape}.</translation>
    </message>
    <message>
      <source>{name} must hold numbers, such as 1950 and 4.5, not {value}.</source>
      <translation>{name} debe contener números, como 1950 y 4.5, no {value}.</translation>
    </message>
    <message>
      <source>{name} must hold one value for each of the {count} points, not the shape {shape}.</source>
      <translation>{name} debe tener un valor para cada uno de los {count} puntos, no la forma {shape}.</translation>
    </message>
    <message>
      <source>{name} must hold whole numbers from -1 up.</source>
      <translation>{name} debe contener números enteros desde -1.</translation>
    </message>
    <message>
      <source>{name} must number its zones from 0, without gaps.</source>
      <translation>{name} debe numerar sus zonas desde 0, sin huecos.</translation>
    </message>
    <message>
      <source>{name} needs an input layer with positions.</source>
      <translation>{name} necesita una capa de entrada con posiciones.</translation>
    </message>
    <message>
      <source>{name} with one bandwidth</source>
      <translation>{name} con un ancho de banda</translation>
    </message>
    <message>
      <source>{name}, not settled</source>
      <translation>{name}, sin determinar</translation>
    </message>
    <message>
      <source>{new_centers} adds to {fixed_centers}, but there are none.</source>
      <translation>{new_centers} se añade a {fixed_centers}, pero no hay ninguno.</translation>
    </message>
    <message>
      <source>{output} would overwrite the layer {layer}, which has unsaved edits. Save or discard them, or choose another destination.</source>
      <translation>{output} sobrescribiría la capa {layer}, que tiene cambios sin guardar. Guárdelos o descártelos, o elija otro destino.</translation>
    </message>
    <message>
      <source>{output} would overwrite {other}, which is also in {path}. Choose another destination.</source>
      <translation>{output} sobrescribiría {other}, que también está en {path}. Elija otro destino.</translation>
    </message>
    <message>
      <source>{package} {oldest} or later (it has {found})</source>
      <translation>{package} {oldest} o posterior (tiene {found})</translation>
    </message>
    <message>
      <source>{package} {oldest} or later (it is missing, or does not load)</source>
      <translation>{package} {oldest} o posterior (falta o no se carga)</translation>
    </message>
    <message>
      <source>{path} exists, and a file in an archive cannot be replaced.</source>
      <translation>{path} existe, y un archivo dentro de un archivo comprimido no se puede reemplazar.</translation>
    </message>
    <message>
      <source>{path} is a folder or a device, not a file.</source>
      <translation>{path} es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
      <source>{path} is write-protected.</source>
      <translation>{path} está protegido contra escritura.</translation>
    </message>
    <message>
      <source>{path} was changed by someone else during the run, and stays as they left it.</source>
      <translation>Otra persona cambió {path} durante la ejecución, y queda como lo dejó.</translation>
    </message>
    <message>
      <source>{path} will be read as degrees, because its format cannot say that there is no CRS. A GeoPackage can.</source>
      <translation>{path} se leerá como grados, porque su formato no puede indicar que no hay SRC. Un GeoPackage sí puede.</translation>
    </message>
    <message>
      <source>{path} would lose the {count} rows that have no geometry, which its format cannot hold. Choose another format, such as GeoPackage.</source>
      <translation>{path} perdería las {count} filas sin geometría, que su formato no admite. Elija otro formato, como GeoPackage.</translation>
    </message>
    <message>
      <source>{reason} These outputs were already in place, and hold the new results: {names}.</source>
      <translation>{reason} Estas salidas ya estaban en su lugar y contienen los nuevos resultados: {names}.</translation>
    </message>
    <message>
      <source>{reason} This kind of destination cannot be written aside, so check what {output} holds now.</source>
      <translation>{reason} Un destino de este tipo no se puede escribir aparte; compruebe qué contiene ahora {output}.</translation>
    </message>
    <message>
      <source>{share:.1%} of the features lie outside the boundary, and so outside their territories.</source>
      <translation>El {share:.1%} de los objetos queda fuera del contorno y, por tanto, de sus territorios.</translation>
    </message>
    <message>
      <source>{share} of the weight is within {radius} of one. The other {count} features get NULL.</source>
      <translation>El {share} del peso está a {radius} o menos de una. Los otros {count} objetos reciben NULL.</translation>
    </message>
    <message>
      <source>{used} of the {count} events have a magnitude of {least:g} or more.</source>
      <translation>{used} de los {count} eventos tienen magnitud {least:g} o más.</translation>
    </message>
    <message>
      <source>{used} of {count}</source>
      <translation>{used} de {count}</translation>
    </message>
    <message>
      <source>{value} (not used)</source>
      <translation>{value} (no se usa)</translation>
    </message>
    <message>
      <source>{version}, too old</source>
      <translation>{version}, demasiado antiguo</translation>
    </message>
    <message>
      <source>{wanted} clusters were asked for, but only {found} are the likeliest for any feature.</source>
      <translation>Se pidieron {wanted} clústeres, pero solo {found} son los más probables para algún objeto.</translation>
    </message>
    <message>
      <source>{wanted} clusters were asked for, but there are only {found} distinct points with a weight, and so {found} clusters.</source>
      <translation>Se pidieron {wanted} clústeres, pero solo hay {found} puntos distintos con peso, y por tanto {found} clústeres.</translation>
    </message>
    <message>
      <source>{wanted} facilities were asked for, but only {found} bring any feature nearer.</source>
      <translation>Se pidieron {wanted} instalaciones, pero solo {found} acercan algún objeto.</translation>
    </message>
    <message>
      <source>{wanted} zones were asked for, but the events and the region allow only {found}.</source>
      <translation>Se pidieron {wanted} zonas, pero los eventos y la región solo permiten {found}.</translation>
    </message>
    <message>
      <source>{zone} · b = {b} · {rate} of M ≥ 5 a year</source>
      <translation>{zone} · b = {b} · {rate} de M ≥ 5 al año</translation>
    </message>
    <message>
      <source>{zone} · no law</source>
      <translation>{zone} · sin ley</translation>
    </message>
    <message>
      <source>{zone}: the law does not fit the large events. From magnitude {magnitude} up it expects {expected}, but {observed} were counted.</source>
      <translation>{zone}: la ley no se ajusta a los eventos grandes. Desde la magnitud {magnitude} espera {expected}, pero se contaron {observed}.</translation>
    </message>
  </context>
</TS>
