screen-name-table-top = Ejercicio de mesa
table-top-codeword = EJERCICIO DE MESA
table-top-clock = El reloj avanza con cada inyecto.
table-top-usual-question = ¿Qué hacen ahora y a quién avisan?
table-top-none-left = no queda ningún inyecto por presentar
table-top-not-for-players = una acción esperada no se muestra a los participantes: elija otro inyecto
table-top-so-many-questions = este inyecto solo tiene { $count } { $count ->
    [one] pregunta
   *[other] preguntas
}
table-top-write-an-answer = responda al menos una pregunta
table-top-not-presented = este inyecto no es el que se está presentando
table-top-already-shown = las respuestas ya se mostraron, así que esta discusión está cerrada
table-top-time-left = restantes
table-top-time-up = Se acabó el tiempo
table-top-groups = Grupos
table-top-has-answered = ha respondido
table-top-discussing = está deliberando
table-top-no-answer = Sin respuesta
table-top-nobody-answered = Ningún grupo ha respondido.
table-top-previous = Inyecto anterior
table-top-more-time = Un minuto más
table-top-show = Mostrar las respuestas
table-top-on-wall = En la pantalla de sala:
table-top-all-questions = Todas las preguntas
table-top-question = Pregunta { $number }
table-top-next = Siguiente inyecto
table-top-begin = Comenzar el ejercicio de mesa
table-top-was-last = No quedan más inyectos.
table-top-end = Terminar el ejercicio
table-top-staff-only = Solo para control y observadores
table-top-answers = Respuestas
table-top-shown = a la vista de todos
table-top-hidden = aún no se muestran a la sala
table-top-stop = Dejar de presentar y volver a la pantalla de sala habitual
table-top-over = Las respuestas de los grupos están en el informe posterior al ejercicio.
table-top-how = Discutir el escenario, inyecto por inyecto
table-top-how-wall = Proyecte la <a href="wall" target="_blank">pantalla de sala</a>.
table-top-how-groups = Dé a cada grupo un enlace de participante. Para varios grupos de una misma organización, el organizador crea más en Enlaces de puestos.
table-top-how-present = Presente un inyecto. El reloj avanza hasta su hora y se detiene; cada grupo recibe sus preguntas y una cuenta regresiva.
table-top-how-show = Muestre las respuestas lado a lado, coméntelas y pase al siguiente.
table-top-no-groups = Ningún grupo ha abierto aún su enlace.
table-top-answered = { $count } { $count ->
    [one] respuesta
   *[other] respuestas
}
table-top-present = Presentar
table-top-present-this = Presentar: { $title }
table-top-passes-over = El reloj avanza hasta este inyecto y no puede volver atrás. Los anteriores también se envían. ¿Presentarlo?
table-top-no-injects = El escenario no tiene inyectos. Añada uno en la pantalla Control.
table-top-send = Enviar nuestras respuestas
table-top-send-again = Enviar nuestros cambios
table-top-sent = enviadas
table-top-unsent = aún sin enviar
table-top-may-change = Pueden cambiarlas hasta que control las muestre. Ningún otro grupo las ve antes.
table-top-story-presented = Control presenta «{ $title }» para su discusión.
table-top-story-answered = { $who } responde las preguntas sobre «{ $title }».
table-top-story-shown = Control muestra las respuestas sobre «{ $title }».
sheet-no-discussion-time = { $text } no es una duración de discusión, así que se dan los 5 minutos habituales
sheet-no-discussion-time-mend = escriba una duración, como «10min»
inject-label-questions = Preguntas
inject-help-questions = Para un ejercicio de mesa: lo que se pregunta a cada grupo, una pregunta por línea.
inject-label-discuss = Tiempo de discusión
inject-help-discuss = Para un ejercicio de mesa, como 10min. Vacío: 5 minutos.
table-top-report-part = Respuestas de los grupos
