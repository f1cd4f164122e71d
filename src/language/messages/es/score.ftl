score-not-measured = sin medir
score-loss-not_targeted = Fuera del área
score-loss-not_covered = Sin cobertura
score-loss-not_reached = No alcanzadas
score-loss-too_late = Demasiado tarde
score-loss-did_not_act = No actuaron
score-everyone-else = El resto de la población
score-stage-alert = Del primer indicio a la alerta { $alert }
score-stage-update = Del primer indicio a la actualización (alerta { $alert })
score-stage-on-air = { $channel }: puesta en emisión
score-stage-down = { $name }: fuera de servicio
score-stage-notice = { $channel }: percepción del aviso
score-stage-seek = Averiguar qué hacer
score-stage-decide = Decidir y prepararse
score-section-at-risk = En riesgo
score-section-losses = Causas de desprotección
score-section-everyone = Toda la población
score-section-warning = El aviso
score-section-objectives = Objetivos
score-section-deciding = Tiempo de decisión ante la primera alerta
score-section-reached = Personas alcanzadas
score-section-groups = Protegidas, por grupo
score-until-alerted = Del primer indicio a la alerta
score-until-action = Del primer indicio a la acción
score-lead-time = Antelación media
score-false-alarm-ratio = Tasa de falsas alarmas
score-up = sube
score-down = baja
score-b-protects-same = B protege a tantas personas como A: { $a }.
score-b-alerts-same = B alerta a tantas personas como A: { $a }.
score-b-protects-more = B protege a { $count } { $count ->
    [one] persona
   *[other] personas
} más que A: { $b } frente a { $a }.
score-b-protects-fewer = B protege a { $count } { $count ->
    [one] persona
   *[other] personas
} menos que A: { $b } frente a { $a }.
score-b-alerts-more = B alerta a { $count } { $count ->
    [one] persona
   *[other] personas
} más que A: { $b } frente a { $a }.
score-b-alerts-fewer = B alerta a { $count } { $count ->
    [one] persona
   *[other] personas
} menos que A: { $b } frente a { $a }.
score-same = igual
score-better-and-worse = B es mejor que A en { $better } de estas cifras, y peor en { $worse }.
score-caution-people = Las poblaciones o las amenazas difieren, así que las cifras no son comparables.
score-caution-seeds = Las semillas difieren, así que parte de la diferencia se debe al azar.
score-caution-signs = Los tiempos del aviso se cuentan desde primeros indicios distintos.
score-caution-clocks = Los relojes se detuvieron en momentos distintos.
design-missed = las alertas dejan fuera a cerca del { $share } % de las personas en riesgo
design-untested-mend = escriba su identificador en la columna de objetivo de un inyecto que lo ponga a prueba
design-untested = el objetivo { $id } no tiene ningún inyecto
design-no-objective-mend = corríjalo, o añada una sección [[objective]] con ese identificador
design-no-objective = no existe el objetivo { $id }
design-language = ninguna alerta está en un idioma del grupo { $group }
design-language-mend = añada un bloque <info> en uno de ellos, salvo que sea eso lo que se pone a prueba
design-no-inject = { $name } no recibe ningún inyecto
design-no-inject-mend = si la representa una persona, diríjale uno
design-swamped = { $name } tiene sobrecarga: recibe más de { $most_in_a_burst } inyectos en { $burst } de juego, a partir de las { $from }
design-swamped-mend = espácielos, salvo que sea eso lo que se pone a prueba
design-idle = { $name } no tiene nada que hacer durante { $gap } de juego, de { $from } a { $until }
design-idle-mend = dele un inyecto en ese intervalo, o adelante el reloj
design-unreached-mend = añada "{ $id }" a los destinatarios (tells) de una organización que reciba la alerta
design-unreached = ninguna alerta puede llegar a { $name }
design-unreleased-mend = añada "{ $id }" a los canales (releases) de una organización que reciba la alerta
design-unreleased = ninguna alerta puede llegar al canal { $name }
design-misses-all = esta alerta deja fuera a todas las personas en riesgo
design-misses-all-mend = sitúe su área sobre la amenaza, salvo que sea una falsa alarma intencionada
design-missed-mend = amplíe el área de una alerta, salvo que los participantes deban darse cuenta
fix-follow-plan = Hacer que «{ $name }» transmita y difunda cada alerta según el plan
fix-following-plan = seguir el plan en «{ $name }»
fix-halve-desk-from = Reducir a la mitad el tiempo que tarda «{ $name }», de { $took } a { $half }
fix-halve-desk = Reducir a la mitad el tiempo que tarda «{ $name }»
fix-halving-desk = reducir a la mitad el tiempo de «{ $name }»
fix-next-organisations = las { $count } organizaciones siguientes
fix-skip-release = Permitir que «{ $who }» difunda por { $released } sin esperar a «{ $skipped }»
fix-skip-tell = Permitir que «{ $who }» avise a { $told } sin esperar a «{ $skipped }»
fix-skip-both = Permitir que «{ $who }» avise a { $told } y difunda por { $released } sin esperar a «{ $skipped }»
fix-skipping = no esperar a «{ $name }»
fix-halve-issuing = Reducir a la mitad el tiempo que tarda «{ $name }» en emitir la alerta, de { $took } a { $half }
fix-channel = el canal «{ $name }»
fix-failed-sirens = { $count ->
    [one] la sirena averiada
   *[other] las { $count } sirenas averiadas
}
fix-failed-sites = { $count ->
    [one] el emplazamiento averiado
   *[other] los { $count } emplazamientos averiados
} del canal «{ $name }»
fix-mend = Reparar { $what }
fix-mending = reparar { $what }
fix-keep-working = Mantener «{ $name }» en servicio
fix-keeping-working = mantener «{ $name }» en servicio
fix-double-rate = Duplicar el ritmo del canal «{ $name }»
fix-doubling-rate = duplicar el ritmo del canal «{ $name }»
fix-halve-channel = Reducir a la mitad el tiempo de puesta en emisión del canal «{ $name }»
fix-halving-channel = reducir a la mitad el tiempo de puesta en emisión del canal «{ $name }»
fix-use = Hacer que «{ $who }» difunda la alerta por el canal «{ $name }»
fix-using = usar el canal «{ $name }»
fix-new-cell-broadcast = la difusión celular
fix-new-sms = los SMS
fix-new-app = una aplicación de avisos
fix-new-radio = la radio
fix-add-like = Añadir { $what }, a cargo de «{ $who }», con el mismo alcance que «{ $like }»
fix-add = Añadir { $what }, a cargo de «{ $who }», con el alcance y la rapidez predeterminados
fix-adding = añadir { $what }
fix-widen = Ampliar el área de la alerta en { $by }
fix-widening = ampliar el área en { $by }
fix-translate = Emitir también cada alerta en un idioma que entienda el grupo «{ $name }» ({ $tags })
fix-translating = avisar en un idioma que entienda el grupo «{ $name }» ({ $tags })
fix-put-up = Instalar { $count } { $count ->
    [one] sirena nueva
   *[other] sirenas nuevas
}
fix-put-up-at = Instalar { $count } { $count ->
    [one] sirena nueva
   *[other] sirenas nuevas
} en { $places }
fix-putting-up = instalar { $count } { $count ->
    [one] sirena nueva
   *[other] sirenas nuevas
}
fix-halving-that = reducir ese tiempo a la mitad
score-gain = { $doing } protege a { $count } { $count ->
    [one] persona
   *[other] personas
} más.
score-gains = { $doing } protege a { $count } { $count ->
    [one] persona
   *[other] personas
} más; { $other }, a { $gain }.
score-longest-wait = La espera más larga: «{ $name }» tuvo la alerta { $alert } durante { $time } antes de actuar.
score-longest-wait-open = La espera más larga: «{ $name }» tuvo la alerta { $alert } durante { $time } y no hizo nada.
score-unmeasured-population = No se midieron las personas protegidas: no hay población.
score-unmeasured-hazard = No se midieron las personas protegidas: no hay amenaza.
score-unmeasured-clock = No se midieron las personas protegidas: el reloj se detuvo antes de que llegara la amenaza.
score-nobody-at-risk = Nadie estaba en riesgo.
score-all-protected = Todas las personas en riesgo quedaron protegidas.
score-no-fix-helps = Ninguna de las medidas correctoras probadas protege a más personas.
score-part-of-seconds = { $part } de sus { $whole } segundos
score-part-of-minutes = { $part } de sus { $whole } minutos
score-part-of-hours = { $part } de sus { $whole } horas
score-spent-until-update = El aviso pasó { $part } de recorrido entre el primer indicio y la actualización que llegó a la persona mediana.
score-spent-until-alert = El aviso pasó { $part } de recorrido entre el primer indicio y la alerta.
score-spent-down = El aviso pasó { $part } de recorrido esperando mientras «{ $name }» estaba fuera de servicio.
score-spent-going-on-air = El aviso pasó { $part } de recorrido esperando su emisión por el canal «{ $channel }».
score-spent-unnoticed = El aviso pasó { $part } de recorrido en emisión por el canal «{ $channel }» antes de ser percibido.
score-spent-by-mouth = El aviso pasó { $part } de recorrido circulando de boca a boca.
score-spent-at = El aviso pasó { $part } de recorrido en el puesto «{ $name }».
score-spent-at-desk = El aviso pasó { $part } de recorrido en el puesto «{ $name }».
score-no-time-lost = El aviso no perdió tiempo en el camino.
score-not-on-air = El aviso se emitió, pero no llegó a difundirse.
score-no-warning = No se emitió ningún aviso a la población.
score-unmeasured = No se midió: { $why }
score-why-evaluator = queda a criterio del evaluador
score-scale-limit = P hasta { $best }, S hasta { $some }, M hasta { $major }, U por encima
score-scale = P desde { $best }, S desde { $some }, M desde { $major }, U por debajo
score-wanted-false_alarm_ratio = Como máximo, el { $goal } de las personas destinatarias no está en riesgo
score-wanted-lead_time = Una antelación media de al menos { $goal }
score-wanted-time_to_issue = Se emite una alerta en un plazo de { $goal } desde el primer indicio
score-wanted-time_to_air = Cada alerta se difunde en un plazo de { $goal } desde su emisión
score-wanted-time_to_air-named = Cada alerta se difunde por el canal «{ $name }» en un plazo de { $goal } desde su emisión
score-wanted-time_to_acknowledge = Cada organización acusa recibo de cada alerta en un plazo de { $goal }
score-wanted-time_to_acknowledge-named = «{ $name }» acusa recibo de cada alerta en un plazo de { $goal }
score-wanted-time_to_decide = Cada organización actúa ante cada alerta en un plazo de { $goal }
score-wanted-time_to_decide-named = «{ $name }» actúa ante cada alerta en un plazo de { $goal }
score-wanted-time_to_pass_on = Cada organización transmite cada alerta en un plazo de { $goal }
score-wanted-time_to_pass_on-named = «{ $name }» transmite cada alerta en un plazo de { $goal }
score-wanted-time_to_correct = Una falsa alerta se corrige en un plazo de { $goal } desde su emisión
score-wanted-early_actions_on_time = El { $goal } de las acciones tempranas se hace a tiempo
score-wanted-early_actions_on_time-named = «{ $name }» hace a tiempo el { $goal } de las acciones tempranas
score-wanted-expected_actions_on_time = El { $goal } de las acciones esperadas se hace a tiempo
score-wanted-expected_actions_on_time-named = «{ $name }» hace a tiempo el { $goal } de las acciones esperadas
score-wanted-targeted = El { $goal } de { $whom } queda dentro del área de aviso
score-wanted-alerted = El { $goal } de { $whom } recibe la alerta
score-wanted-informed = El { $goal } de { $whom } sabe qué hacer
score-wanted-acted = El { $goal } de { $whom } actúa
score-wanted-protected = El { $goal } de { $whom } queda a salvo
score-wanted-within = { $aim } en un plazo de { $time } desde la emisión
score-whom-at_risk = las personas en riesgo
score-whom-targeted = las personas destinatarias
score-whom-everyone = todas las personas
score-whom-among = { $whom } del grupo «{ $group }»
score-whom-in = { $whom } en { $place }
score-found-people = { $share } ({ $part } de { $all } personas)
score-found-lead = { $lead }, sobre { $count } { $count ->
    [one] persona
   *[other] personas
}
score-found-on-time = { $share } ({ $part } de { $all } a tiempo)
score-why-no-population = el escenario no tiene población
score-why-no-hazard = el escenario no tiene amenaza
score-why-no-alert = no se emitió ninguna alerta que haga actuar a la población
score-why-nobody = no se aplica a nadie
score-why-people-had-time = el reloj se detuvo antes de que venciera el plazo de la población
score-why-none-in-time = ninguna persona en riesgo fue destinataria a tiempo
score-why-none-targeted = no hubo personas destinatarias
score-why-no-early-action = no venció ninguna acción temprana
score-why-no-expected-action = no venció ninguna acción esperada
score-found-undone = Sin hacer tras { $time } ({ $case })
score-found-slowest = { $time } en el más lento de { $cases } casos ({ $case })
score-case-no-alert = ninguna alerta
score-case-alert = alerta { $id }
score-case-desk = { $name }, alerta { $id }
score-why-no-false-alert = no hubo ninguna falsa alerta
score-why-none-handled = no llegó ninguna alerta que tramitar
score-why-time-left = el reloj se detuvo antes de que venciera el plazo
survey-asks-purpose = Entendí para qué era el ejercicio.
survey-asks-realism = La situación era creíble.
survey-asks-role = Sabía qué se esperaba de mí.
survey-asks-pace = El ritmo me mantuvo en actividad sin desbordarme.
survey-asks-readiness = Ahora tengo mejor preparación para un aviso real.
survey-asks-change = ¿Qué debería cambiar la próxima vez?
survey-disagree = Totalmente en desacuerdo
survey-agree = Totalmente de acuerdo
survey-title = Encuesta a los participantes
survey-empty-mend = añada una sección [[form.question]] con un texto
survey-empty = este cuestionario no tiene preguntas
survey-nobody-mend = indique quién lo responde, por ejemplo "observers", o quite la clave
survey-nobody = nadie responde este cuestionario
survey-no-audience = { $name } no puede responder un cuestionario
survey-both-mend = deje solo una de las dos, o haga dos preguntas
survey-both = esta pregunta tiene opciones y una escala
survey-stray-mend = añada "{ $needed }" a la pregunta, o quite esta clave
survey-stray = esta clave no significa nada sin "{ $needed }"
survey-scale-mend = escriba un número entero de 2 a { $longest_scale }: scale = 5
survey-scale = una escala no puede terminar en { $stated }
survey-one-choice-mend = indique dos o más: choices = ["Sí", "No"]
survey-one-choice = no hay entre qué elegir
survey-twice = la opción { $choice } figura dos veces
survey-twice-mend = quite una
target-unknown-measure = medida desconocida: { $name }
target-unknown-people = conjunto de personas desconocido: { $name }
target-is-a-time = { $measure } se mide como un tiempo
target-is-a-share = { $measure } se mide como una proporción
target-missing-mend = añada una línea como: target = { $example }
target-missing = esta medida no tiene meta
target-order-mend = target es el umbral más exigente, luego some_challenges y luego major_challenges
target-order = estos umbrales no están en orden
target-no-group = no existe el grupo { $id }
target-twins-mend = dé a cada uno su propio identificador, o compartirán sus inyectos y su evaluación
target-twins = dos objetivos se llaman { $id }
target-amount-mend = escriba, por ejemplo, { $example }
target-no-measure-mend = añada una línea como: measure = "alerted"
target-no-measure = "{ $key }" necesita una medida
target-foreign = la medida { $measure } no tiene la clave "{ $key }"
target-foreign-mend = quítela
target-foreign-mend-keys = quítela: esta medida admite { $keys }
assumption-assumed = supuesto
assumption-second-hand = de segunda mano
assumption-density = { $count } habitantes por km²
assumption-terms = { $terms }; { $next }
assumption-term-mean = media: { $value }
assumption-term-scale = escala: { $value }
assumption-term-shape = forma: { $value }
assumption-term-after = después de: { $value }
assumption-term-curve = curva: { $value }
assumption-of-organisation-delay = { $name }: tiempo para actuar ante una alerta
assumption-of-population-radius_m = Densidad de un lugar cuya extensión no se indica
assumption-of-public-seek = Tiempo para averiguar qué hacer tras una simple señal
assumption-of-public-act_share = Proporción que actúa ante un aviso
assumption-of-public-act_delay = Tiempo para decidir y prepararse
assumption-of-public-action_takes = Duración de la acción
assumption-of-channel-delay = { $name }: tiempo de puesta en emisión
assumption-of-channel-share = { $name }: proporción alcanzable de día
assumption-of-channel-night_share = { $name }: proporción alcanzable de noche
assumption-of-channel-notice = { $name }: tiempo para percibir el aviso
assumption-of-channel-rate = { $name }: ritmo
assumption-of-channel-db = { $name }: nivel sonoro, en dB
assumption-of-channel-threshold_db = { $name }: umbral de audición, en dB
assumption-note-desk = un puesto atendido lee la alerta y decide
assumption-note-density = la densidad de una ciudad pequeña
assumption-note-seek = preguntar, o sintonizar una emisora
assumption-note-most-act = la mayoría actúa ante un aviso claro
assumption-note-urgent = una amenaza urgente
assumption-note-leaving = salir de la zona
assumption-note-floods = Sorensen y Mileti 2015, citados por Silva y otros 2025
assumption-note-tsunami = el valor predeterminado del modelo de evacuación de Mostafizi
assumption-note-high-ground = caminar hasta una zona alta
assumption-note-wildfire = el ejemplo Roxborough de WUI-NITY
