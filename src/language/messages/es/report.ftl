report-column-no = N.º
report-column-sent = Envío
report-column-inject = Inyecto
report-column-to = Para
report-column-expected = Acción esperada
report-column-outcome = Resultado
report-column-channel = Canal
report-column-time = Hora
report-column-message = Mensaje
report-column-alert = Alerta
report-column-event = Evento
report-column-why-they-were-not-protected = Por qué no quedaron protegidas
report-column-people = Personas
report-column-share = Proporción
report-column-at-risk = En riesgo
report-column-protected = Protegidas
report-column-acted = Actuaron
report-column-group = Grupo
report-column-alerted = Alertadas
report-column-informed = Informadas
report-column-question = Pregunta
report-column-from = Desde
report-column-note = Nota
report-column-choice = Opción
report-column-votes = Votos
report-column-form = Cuestionario
report-column-respondent = Encuestado
report-column-role = Función
report-column-answer = Respuesta
report-column-objective = Objetivo
report-column-capability = Capacidad
report-column-target = Meta
report-column-found = Resultado
report-column-thresholds = Umbrales
report-column-measured-rating = Calificación medida
report-column-evaluators-rating = Calificación del evaluador
report-column-reason = Motivo
report-column-rating = Calificación
report-column-kind = Tipo
report-column-finding = Hallazgo
report-column-analysis = Análisis
report-column-recommendation = Recomendación
report-column-by = Por
report-column-entry = Anotación
report-column-decision = Decisión
report-column-rested-on = Fundamento
report-column-called = Llamada
report-column-organisation = Organización
report-column-answered-by = Medio de respuesta
report-column-after = Demora
report-column-place = Lugar
report-column-joined = Se unieron
report-column-saw-an-alert = Vieron una alerta
report-column-did-what-it-said = Siguieron la instrucción
report-column-area-for-improvement = Aspecto por mejorar
report-column-element = Componente
report-column-action = Acción
report-column-priority = Prioridad
report-column-owner = Responsable
report-column-due = Plazo
report-column-indicator = Indicador
report-column-status = Estado
report-column-change = Cambio
report-column-more-protected = Protegidas adicionales
report-column-step = Paso
report-column-at-risk-alerted = En riesgo: alertadas
report-column-at-risk-informed = En riesgo: informadas
report-column-at-risk-acted = En riesgo: actuaron
report-column-stage = Etapa
report-column-took = Duración
report-column-received = Recepción
report-column-to-acknowledge = Hasta el acuse
report-column-to-decide = Hasta decidir
report-column-to-pass-on = Hasta transmitir
report-column-not-passed-to = No transmitida a
report-column-issued = Emisión
report-column-people-reached = Personas alcanzadas
report-column-corrected-by = Corregida por
report-column-acknowledged = Acuse
report-column-on-air = En emisión
report-column-covered = Cubiertas
report-column-reached = Alcanzadas
report-column-reached-first = Alcanzadas primero
report-column-headline = Titular
report-column-level = Nivel
report-column-targeted = Destinatarias
report-column-alerted-by-the-end = Alertadas al final
report-column-not-protected = No protegidas
report-column-value = Valor
report-column-standing = Solidez
report-column-source-or-reason = Fuente o motivo
report-why-no-population = el escenario no tiene población
report-why-no-hazard = el escenario no sitúa ninguna amenaza en el mapa
report-why-nobody-at-risk = nadie está expuesto a la amenaza
report-why-stopped = el reloj se detuvo antes de que llegara la amenaza
report-why-not-yet = la amenaza aún no ha llegado
report-axis-hazard = Amenaza { $time }
report-link-on-air = emisión { $time } (+{ $took })
report-link-acted = actuación { $time } (+{ $took })
report-link-holding = la tiene desde las { $time }
report-link-not-released = no difundida
report-link-not-received = no recibida
report-link-down = { $said }; fuera de servicio
report-inject-not-needed = no fue necesario
report-inject-not-sent = no enviado
report-inject-sent = enviado
report-workbook-title = EJERCICIO: { $title }
report-workbook-injects = lista de inyectos
report-luck-protected = Con { $count } { $count ->
    [one] semilla
   *[other] semillas
}, la mediana es de { $middle } personas protegidas; del percentil 5 al 95, de { $low } a { $high }.
report-luck-alerted = Con { $count } { $count ->
    [one] semilla
   *[other] semillas
}, la mediana es de { $middle } personas alertadas; del percentil 5 al 95, de { $low } a { $high }.
report-column-acted-at = Actuación
report-too-low = { $level }, demasiado bajo para actuar
report-expected-first = Acciones esperadas, las primeras { $count }
report-done-by = respuesta: { $names }
report-not-done-by = sin respuesta: { $names }
report-column-assumption = Supuesto
report-objectives = Objetivos
report-chain = La cadena, con la primera alerta que llegó a cada organización
report-channels = Canales
report-alerts = Alertas
report-early-actions = Acciones tempranas
report-expected = Acciones esperadas
report-places = Lugares
report-assumptions = Supuestos
report-done-late = hecha con { $by } de retraso
report-done-early = hecha con { $by } de adelanto
report-done = hecha
report-done-in-time = hecha a tiempo
report-not-called = no requerida
report-called-off = anulada
report-not-done-yet = aún sin hacer
report-overdue = VENCIDA
report-by-player = por un participante
report-by-staff = por el control del ejercicio
report-protected-so-far = De las { $all } personas en riesgo, { $count } ({ $share }) { $count ->
    [one] está protegida
   *[other] están protegidas
} hasta ahora.
report-protected-in-time = De las { $all } personas en riesgo, { $count } ({ $share }) { $count ->
    [one] quedó protegida
   *[other] quedaron protegidas
} a tiempo.
report-protected-unmeasured = No se midieron las personas protegidas: el reloj se detuvo antes de que llegara la amenaza. De las { $all } personas en riesgo, { $count } ({ $share }) ya { $count ->
    [one] había sido alertada
   *[other] habían sido alertadas
}.
report-protected-when-stopped = De las { $all } personas en riesgo, { $count } ({ $share }) { $count ->
    [one] estaba protegida
   *[other] estaban protegidas
} al detenerse el reloj. Aún quedaba tiempo para { $others } más.
report-organisations-acted = Organizaciones que actuaron ante una alerta: { $acted } de { $all }.
report-everyone-alerted = De { $all } personas, { $alerted } ({ $share }) fueron alertadas y { $acted } actuaron.
report-skill = El aviso se emitió con { $lead } de antelación, en promedio. De sus { $targeted } personas destinatarias, el { $share } no estaba en riesgo.
report-step-at-risk = En riesgo
report-step-targeted-in-time = Destinatarias a tiempo
report-step-alerted-in-time = Alertadas a tiempo
report-step-informed-in-time = Informadas a tiempo
report-step-acted-in-time = Actuaron a tiempo
report-step-protected = Protegidas
report-step-people = Personas
report-step-targeted = Destinatarias
report-step-alerted = Alertadas
report-step-informed = Informadas
report-step-acted = Actuaron
report-meaning-at-risk = Expuestas a la amenaza
report-meaning-people = Toda la población del escenario
report-meaning-targeted = Dentro del área de una alerta emitida
report-meaning-alerted = Percibieron un aviso
report-meaning-informed = Sabían qué hacer
report-meaning-acted = Empezaron a hacerlo
report-meaning-protected = Terminaron antes de que llegara la amenaza
report-curves-at-risk = Las { $people } personas en riesgo, antes de la amenaza
report-curves-everyone = El total de { $people } personas
report-curves-described = { $title }: proporción que había dado cada paso, a lo largo del tiempo
report-legend-alert = Área de la alerta, con el color de su nivel
report-legend-hazard = Amenaza
report-legend-dot = Cada punto representa a { $people }.
report-legend-faint = Los tenues son personas que no están en riesgo.
report-map-described = Mapa. { $title }
report-legend-people = { $count ->
    [one] una persona
   *[other] { $count } personas
}
report-sign-site = Emplazamiento
report-sign-site-failed = Fuera de servicio
report-sign-unwarned = Sin aviso
report-sign-alerted = Alertadas
report-sign-acting = Actuando
report-sign-safe = Acción terminada
report-sign-unprotected = No protegidas a tiempo
report-map-whole = Toda la zona
report-map-first = Donde la amenaza llega primero, a las { $time }
report-log-note = Los números entre corchetes de este informe remiten aquí. Se omiten las recepciones y los acuses de recibo, salvo que se citen; figuran en el libro de cálculo.
report-log-note-cut = Los números entre corchetes de este informe remiten aquí. Se omiten las recepciones, los acuses de recibo y todo lo posterior al número { $count }, salvo que se citen; figuran en el libro de cálculo.
report-everybody = todos
report-inject-from = de: { $sender }
report-injects = Inyectos
report-as-written = Texto original
report-no-text = No tiene texto y ningún canal la difundió.
report-messages = Mensajes
report-model = Las cifras sobre la población son resultados de un modelo, no mediciones. Valen tanto como las demoras y proporciones que indica el escenario, y sirven sobre todo para comparar un plan con otro. El modelo cuenta las personas protegidas a tiempo; no dice nada sobre víctimas.
report-defaults = El escenario no indica los valores siguientes, por lo que se usan los predeterminados. Un valor supuesto es una estimación, no fruto de una investigación. Uno de segunda mano procede de una transcripción o de una noticia, no del original.
report-nothing-yet = Aún no ha ocurrido nada.
report-log = Registro
report-signal = Señal: { $tone }, durante { $seconds } s
report-nothing-sent = No se envió nada.
report-by-place-worst = Por lugar: los { $count } peor atendidos
report-lost-not_targeted = Estaban fuera del área de todas las alertas.
report-lost-not_covered = Estaban en el área de una alerta, pero no las cubría ningún canal que la difundió.
report-lost-not_reached = Un canal las cubría, pero no percibieron nada.
report-lost-too_late = Recibieron el aviso demasiado tarde para terminar de actuar.
report-lost-did_not_act = Recibieron el aviso a tiempo, pero no habrían actuado.
report-causes = Causas de desprotección
report-losses-unmeasured = No se mide quién quedó sin protección ni por qué: { $why }.
report-no-losses = La amenaza no ha alcanzado a nadie sin protección.
report-losses = La amenaza alcanzó a { $count } { $count ->
    [one] persona que no había
   *[other] personas que no habían
} terminado de actuar. Cada una se cuenta en una sola causa.
report-not-understood = De quienes no actuaron, { $count } no { $count ->
    [one] recibió ninguna alerta en un idioma que entienda
   *[other] recibieron ninguna alerta en un idioma que entiendan
}.
report-undecided = El reloj se detuvo antes de que la amenaza alcanzara a { $count } { $count ->
    [one] persona más, aún sin proteger
   *[other] personas más, aún sin proteger
}.
report-by-group = Por grupo
report-by-place = Por lugar
report-groups = Grupos
report-column-difference = Diferencia
report-better = { $change }, mejor
report-worse = { $change }, peor
report-what-if-more = Se protege a { $count } { $count ->
    [one] persona
   *[other] personas
} más: { $after } frente a { $before }.
report-what-if-fewer = Se protege a { $count } { $count ->
    [one] persona
   *[other] personas
} menos: { $after } frente a { $before }.
report-sides = A es el otro ejercicio, «{ $name }». B es este. Las calificaciones son las medidas.
report-take-care = Atención.
report-side-a = A: el otro
report-side-b = B: este
report-what-if-unmeasured = En este ejercicio no se miden las personas protegidas.
report-what-if-same = Se protege a tantas personas como antes: { $people }.
report-no-change = Ninguna cifra cambia.
report-only-changes = Solo se muestran las cifras que cambian.
report-as-played = Tal como se jugó
report-changed = Variante
report-column-author = Autor
report-column-answers = Respuestas
report-column-mean = Media
report-forms-returned = { $count } { $count ->
    [one] cuestionario recibido
   *[other] cuestionarios recibidos
}.
report-marks = Respuestas por puntuación
report-hot-wash = Evaluación en caliente
report-poll = Sondeo: { $question }
report-polls = Sondeos
report-answers = Respuestas
report-nobody-answered = Nadie respondió.
report-workbook-has-all = Las { $count } respuestas figuran en el libro de cálculo.
report-credit = EJERCICIO · Hecho con warnchain { $version }, semilla { $seed }.
report-coasts = Las costas y las fronteras, que son aproximadas, proceden de Natural Earth.
report-dateline = Tiempo del escenario: { $day }, de { $from } a { $until } ({ $zone })
report-dateline-days = Tiempo del escenario: del { $day } a las { $from } al { $last } a las { $until } ({ $zone })
report-only-until-then = Las cifras solo abarcan lo ocurrido hasta entonces.
report-not-started = El ejercicio no ha empezado.
report-nothing-measured = Aún no se ha medido nada.
report-in-play = El ejercicio sigue en curso.
report-stood = Esta era la situación a las { $at }, tras { $played } de una duración prevista de { $planned }.
report-aborted = El ejercicio se interrumpió a las { $at }, tras { $played } de una duración prevista de { $planned }.
report-ended-early = El ejercicio se dio por terminado a las { $at }, tras { $played } de una duración prevista de { $planned }.
report-people = { $count } { $count ->
    [one] persona
   *[other] personas
}
report-labelled = { $label }: { $text }
report-part-summary = Resumen
report-part-recommendations = Recomendaciones
report-part-exercise = El ejercicio
report-part-findings = Hallazgos por objetivo
report-part-result = Quién recibió el aviso y cuándo
report-part-minutes = En qué se fueron los minutos
report-part-left-out = Quién quedó fuera y por qué
report-part-records = Lo que se registró
report-part-feedback = Lo que dijeron los participantes
report-part-plan = Plan de mejora
report-part-injects = Inyectos tal como se jugaron
report-part-messages = Mensajes tal como se enviaron
report-part-chains = El recorrido de las demás alertas por la cadena
report-part-assumptions = En qué se basan las cifras
report-part-log = El registro
report-kind = Informe posterior al ejercicio
report-rating-key = P: realizado sin dificultades. S: realizado con algunas dificultades. M: realizado con dificultades importantes. U: no se pudo realizar.
report-rated-not = Sin calificar.
report-rated-p = Calificación P: realizado sin dificultades.
report-rated-s = Calificación S: realizado con algunas dificultades.
report-rated-m = Calificación M: realizado con dificultades importantes.
report-rated-u = Calificación U: no se pudo realizar.
report-scale = Escala
report-objective = Objetivo { $number }: { $text }
report-measured = medida: { $measured }
report-by-evaluator = por un evaluador
report-other-findings = Otros hallazgos
report-findings = Hallazgos
report-brackets = Los números entre corchetes son eventos del registro, que es el último anexo.
report-overruled = { $by } cambió la calificación medida { $measured } por { $own }:
report-evaluator-rated = { $by } le dio la calificación { $own }:
report-overrule-withdrawn = { $by } restableció la calificación medida:
report-recommendation = Recomendación:
report-by-phone = { $count } { $count ->
    [one] persona real participó
   *[other] personas reales participaron
} por teléfono.
report-nobody-played = Nadie ocupó un puesto. Las organizaciones se simularon, con las demoras que les asigna el escenario: { $others }.
report-all-played = Todas las organizaciones tuvieron participantes: { $players }.
report-some-played = Organizaciones con participantes: { $players }. Las demás se simularon: { $others }.
report-real-people = Son personas reales, que respondieron en sus propios teléfonos. Solo se cuentan aquí y no cambian ninguna cifra de la población simulada.
report-observations = Observaciones
report-exchanges = Partes de situación y llamadas
report-decisions = Decisiones
report-no-answer = sin respuesta
report-comms-check = Prueba de comunicaciones
report-phones = Participantes con teléfono
report-capability-deciding = Toma de decisiones
report-capability-levels = Comunicación entre niveles
report-capability-issuing = Emisión de avisos
report-capability-dissemination = Difusión
report-fix-indicator = El cambio está implantado y se mantiene en el próximo ejercicio.
report-put-right = Acordar cómo corregirlo.
report-to-agree = por acordar
report-proposed = Una acción propuesta surge de las medidas correctoras, los objetivos o los hallazgos. Su responsable aún no la ha aceptado.
report-gain = En el modelo, esto protege a { $count } { $count ->
    [one] persona
   *[other] personas
} más.
report-gain-share = En el modelo, esto protege a { $count } { $count ->
    [one] persona
   *[other] personas
} más: el { $after } de quienes están en riesgo, frente al { $before }.
report-tried = El ejercicio se repitió con { $count } { $count ->
    [one] cambio
   *[other] cambios
}, de uno en uno, con las mismas personas y el mismo azar.
report-none-helped = Ninguno protegió a más personas.
report-each-helped = Cada uno protegió a más personas. Las mejoras se solapan, así que no pueden sumarse. No se tienen en cuenta los costos.
report-some-helped = De ellos, { $count } { $count ->
    [one] protegió
   *[other] protegieron
} a más personas. Las mejoras se solapan, así que no pueden sumarse. No se tienen en cuenta los costos.
report-fixes-not-yet = Las medidas correctoras se prueban cuando termina el ejercicio.
report-no-advice = Los evaluadores no han recomendado nada.
report-evaluators-found = Hallazgo de los evaluadores: { $finding }
report-look-into = Averiguar por qué no se cumplió el objetivo { $number } y volver a ejercitarlo.
report-miss = Objetivo: { $objective } Resultado: { $found }
report-fixes = Medidas correctoras
report-every-fix = Todas las medidas correctoras útiles
report-untried = No se probó ninguna medida correctora porque { $why }.
report-untried-no-warning = No se probó ninguna medida correctora: no hubo ningún aviso a la población que mejorar.
report-played-on = Realizado el { $day }.
report-aim = Propósito.
report-situation = Situación.
report-who-took-part = Quién participó.
report-failures = Averías
report-no-alert = Ninguna alerta entró en la cadena.
report-chain-only = El escenario no tiene población, así que solo se mide la cadena.
report-in-the-way = En la zona hay { $people }, y { $count } { $count ->
    [one] está expuesta
   *[other] están expuestas
} a la amenaza.
report-in-the-area = En la zona hay { $people }. El escenario no sitúa ninguna amenaza en el mapa.
report-arrives = La amenaza llega a las { $first }.
report-arrives-between = La amenaza llega entre las { $first } y las { $last }.
report-warned-by = Se puede avisar a la población por: { $channels }.
report-result = Resultado
report-no-population = No se midió: el escenario no tiene población.
report-on-the-map = En el mapa, a las { $time }
report-over-time = A lo largo del tiempo
report-by-the-minute = Minuto a minuto
report-figure-protected = de las personas en riesgo quedaron protegidas
report-figure-alerted-in-time = de las personas en riesgo fueron alertadas a tiempo
report-figure-alerted = de toda la población fue alertada
report-lacking-protected = proporción protegida de las personas en riesgo
report-lacking-alerted = proporción alertada de toda la población
report-figure-until-on-air = desde el primer indicio hasta la emisión de un aviso
report-figure-until-alerted = desde el primer indicio hasta alertar a la persona mediana
report-figure-rated-objectives = objetivos calificados cumplidos del todo
report-figure-objectives = objetivos cumplidos del todo
report-chief-not_targeted = Principal causa de desprotección: un área de aviso insuficiente.
report-chief-not_covered = Principal causa de desprotección: la falta de cobertura.
report-chief-not_reached = Principal causa de desprotección: el aviso no se percibió.
report-chief-too_late = Principal causa de desprotección: un aviso tardío.
report-chief-did_not_act = Principal causa de desprotección: la inacción.
report-most-not_targeted = De { $lost } sin protección, { $count } ({ $share }) { $count ->
    [one] estaba
   *[other] estaban
} fuera del área de todas las alertas.
report-most-not_covered = De { $lost } sin protección, { $count } ({ $share }) { $count ->
    [one] estaba
   *[other] estaban
} en el área de una alerta, pero fuera del alcance de los canales que la difundieron.
report-most-not_reached = De { $lost } sin protección, { $count } ({ $share }) { $count ->
    [one] tenía cobertura de un canal, pero no percibió
   *[other] tenían cobertura de un canal, pero no percibieron
} nada.
report-most-too_late = De { $lost } sin protección, { $count } ({ $share }) { $count ->
    [one] recibió
   *[other] recibieron
} el aviso demasiado tarde para terminar de actuar.
report-most-did_not_act = De { $lost } sin protección, { $count } ({ $share }) { $count ->
    [one] recibió el aviso a tiempo, pero no habría
   *[other] recibieron el aviso a tiempo, pero no habrían
} actuado.
report-false-count = { $count } { $count ->
    [one] falsa alerta
   *[other] falsas alertas
}.
report-false-reached-corrected = «{ $alert }» llegó a { $people } y se corrigió tras { $took }.
report-false-reached = «{ $alert }» llegó a { $people } y no se corrigió.
report-false-corrected = «{ $alert }» se corrigió tras { $took }.
report-false-uncorrected = «{ $alert }» no se corrigió.
report-were-on-time = { $count } se { $count ->
    [one] hizo
   *[other] hicieron
} a tiempo
report-were-late = { $count } se { $count ->
    [one] hizo
   *[other] hicieron
} con retraso
report-were-undone = { $count } no se { $count ->
    [one] hizo
   *[other] hicieron
}
report-called-for = De { $count } { $count ->
    [one] acción requerida
   *[other] acciones requeridas
}, { $outcomes }.
report-deadlines = Plazos.
report-conclusion = Conclusión de los evaluadores.
report-brief-result = El resultado
report-brief-why = Lo que encontramos
report-brief-next = Qué hacer primero
report-brief = Resumen ejecutivo del ejercicio
report-simulated = La población es simulada: sus cifras proceden de un modelo y de los supuestos del escenario, y no son mediciones.
report-met = { $met } de { $all }
report-lead-in = { $label }:
report-worst-places = La mayoría de las personas no protegidas estaba en { $places }.
report-worst-group = El grupo «{ $group }» fue el peor protegido: el { $theirs }, frente al { $all } de todas las personas en riesgo.
report-left-out = Quién quedó fuera.
report-no-way = No se mide el recorrido del aviso: no se emitió ningún aviso a la población.
report-whole-chain = { $alert }: recorrido por toda la cadena
report-bars = Cada barra va de la recepción de la alerta a su transmisión, o de la orden de difusión a la emisión.
report-way = Este es el recorrido de «{ $alert }» hasta la persona mediana, situada en el medio de quienes actuaron. Desde el primer indicio, a las { $from }, se tardó { $warning } en alertarla y { $total } hasta que empezó a actuar.
report-way-to-air = Desde el primer indicio, a las { $from }, «{ $alert }» tardó { $total } en emitirse. No se mide la parte de la población: nadie empezó a actuar.
report-critical-path = Ruta crítica
report-handling = { $alert }: tiempos de cada organización
report-organisations = Organizaciones
report-not-corrected = no corregida
report-false-alerts = Falsas alertas
report-tone-wail = tono ondulante
report-tone-steady = tono continuo
