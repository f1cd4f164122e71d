handbook-cima = CIMA: ejercicios sobre sistemas de alerta temprana
handbook-itu = UIT: ejercicio de mesa de telecomunicaciones de emergencia
handbook-ardex = ARDEX: ejercicio regional entre países
handbook-sarex = SAREX: búsqueda y salvamento
handbook-isps = PBIP (ISPS): protección de instalaciones portuarias
handbook-cima-basis = Las tareas están redactadas por nosotros, a partir de las directrices de la Fundación CIMA. Sus fechas son supuestas: muévalas según necesite.
handbook-itu-basis = Las tareas están redactadas por nosotros, a partir de la guía de la UIT y del Clúster de Telecomunicaciones de Emergencia. Sus fechas son supuestas: muévalas según necesite.
handbook-ardex-basis = Las tareas están redactadas por nosotros, a partir del manual del Centro AHA. Los hitos a 12, 10, 8, 6 y 3 meses y la prueba una semana antes son suyos. Las demás fechas son supuestas.
handbook-sarex-basis = Las tareas están redactadas por nosotros, a partir de la guía de la Autoridad de Aviación Civil de Tailandia. Sus fechas son supuestas: muévalas según necesite.
handbook-isps-basis = Las tareas están redactadas por nosotros, a partir del manual del APEC para instalaciones portuarias. Sus fechas son supuestas: muévalas según necesite.
task-team = Nombrar al director y al equipo de planificación
task-aim = Acordar el propósito, los objetivos y el alcance
task-stakeholders = Identificar a las partes interesadas de cada nivel, y quién avisa a quién
task-procedures = Reunir los planes y procedimientos que se van a probar
task-budget = Preparar el presupuesto y buscar quién lo financia
task-concept = Lograr la aprobación de la nota conceptual
task-hazard = Elegir la amenaza y cartografiar a quién alcanza
task-early-actions = Fijar las acciones tempranas de cada organización para cada nivel de alerta
task-injects = Terminar la lista de inyectos, con uno para cada objetivo y cada participante
task-forms = Preparar las fichas de observación y asignar un puesto a cada observador
task-invite = Invitar a los participantes y a los visitantes
task-train-staff = Capacitar a los controladores y a los observadores
task-tell-outsiders = Avisar a quienes podrían tomar el ejercicio por real
task-comms-test = Probar cada medio de comunicación con cada participante
task-print = Imprimir el dosier y probar el ordenador en la red de la sala
task-brief = Explicar a todos las reglas, la seguridad y las palabras clave
task-hold = Realizar el ejercicio
task-hot-wash = Hacer la evaluación en caliente y recoger las fichas
task-cold-debrief = Reunirse de nuevo para revisar los hallazgos
task-report = Enviar el informe posterior al ejercicio
task-improvement = Acordar el plan de mejora, con responsables y fechas
task-follow-up = Comprobar qué acciones de mejora se han cumplido
task-operators = Incorporar al regulador, a los operadores de red y a las emisoras
task-venue = Reservar las salas, la pantalla y la red
task-alerts = Redactar las alertas CAP y ver cómo las muestra cada canal
task-questions = Redactar las preguntas de cada inyecto y formar los grupos
task-dry-run = Ensayarlo con los facilitadores
task-first-meeting = Primera reunión de planificación: acordar el esquema del escenario
task-main-meeting = Reunión principal: acordar los eventos principales y quién participa
task-final-meeting = Reunión final: cerrar los documentos
task-entry = Gestionar la entrada y la aduana de los equipos visitantes
task-next-host = Entregar las lecciones al próximo anfitrión
task-units = Confirmar las unidades de búsqueda y quién las cubre ante una llamada real
task-risks = Evaluar los riesgos, nombrar a un responsable de seguridad y acordar las palabras clave
task-role-players = Elegir y preparar a los actores
task-record = Comprobar el asiento del ejercicio en el libro de registro
task-last-record = Leer el registro del último ejercicio y sus acciones pendientes
task-approval = Obtener el visto bueno del jefe de la instalación y de la autoridad
plan-phase-plan = Planificación
plan-phase-design = Diseño
plan-phase-conduct = Ejecución
plan-phase-evaluate = Evaluación
plan-phase-improve = Mejora
plan-phase-own = Tarea propia
plan-on-the-day = el mismo día
plan-distance-months-before = { $count } { $count ->
    [one] mes
   *[other] meses
} antes
plan-distance-months-after = { $count } { $count ->
    [one] mes
   *[other] meses
} después
plan-distance-weeks-before = { $count } { $count ->
    [one] semana
   *[other] semanas
} antes
plan-distance-weeks-after = { $count } { $count ->
    [one] semana
   *[other] semanas
} después
plan-distance-days-before = { $count } { $count ->
    [one] día
   *[other] días
} antes
plan-distance-days-after = { $count } { $count ->
    [one] día
   *[other] días
} después
plan-kind-drill = Simulacro
plan-kind-discussion = Discusión
plan-kind-table_top = Ejercicio de mesa
plan-kind-command_post = Puesto de mando
plan-kind-field = Ejercicio de campo
plan-kind-full_scale = A escala real
plan-role-director = Director
plan-role-designer = Diseñador
plan-role-controller = Controlador
plan-role-facilitator = Facilitador
plan-role-role_player = Actor
plan-role-observer = Observador
plan-role-evaluator = Evaluador
plan-role-safety_officer = Responsable de seguridad
plan-role-player = Participante
plan-role-visitor = Visitante
plan-tier-international = Internacional
plan-tier-national = Nacional
plan-tier-regional = Regional
plan-tier-local = Local
plan-tier-community = Comunitario
plan-status-to_do = Pendiente
plan-status-under_way = En curso
plan-status-done = Hecho
plan-status-not_needed = No hace falta
plan-call-start = INICIO
plan-call-hold = PAUSA
plan-call-go = SEGUIMOS
plan-call-abort = CANCELADO
plan-call-end = FIN DEL EJERCICIO
plan-call-real = CASO REAL
plan-call-start-means = Empieza el ejercicio.
plan-call-hold-means = Deténgase donde esté y espere.
plan-call-go-means = El ejercicio continúa.
plan-call-abort-means = El ejercicio se detiene definitivamente. Vuelva a sus tareas habituales.
plan-call-end-means = El ejercicio ha terminado. Quédese a la evaluación en caliente.
plan-call-real-means = Lo que sigue es real. Cualquiera puede decirlo, y todo el ejercicio se detiene.
plan-call-twice = la palabra clave { $word } significa dos cosas
plan-call-twice-mend = dé a cada orden su propia palabra
plan-figure-out-of-range = { $figure } está fuera de rango para un presupuesto
plan-figure-out-of-range-mend = indique una cifra de 0 a 999999999999
plan-brief-unsent = ningún inyecto viene de { $name }, así que esta ficha no tiene nada que decir
plan-also-plays = { $name } conoce la lista de inyectos como { $role }, y además participa
plan-also-plays-mend = dé el puesto a alguien que no sepa lo que viene
plan-task-unknown = ningún manual tiene una tarea { $id }
plan-task-unknown-mend = para una tarea propia, añada name = "…"
plan-task-meant = ¿quiso decir "{ $meant }"?
plan-not-a-date = { $written } no es una fecha
plan-not-a-date-mend = escriba año, mes y día: "2027-03-04"
