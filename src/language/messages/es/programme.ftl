export-other-kind = este archivo no es un ejercicio exportado por warnchain
export-other-kind-mend = elija el archivo que termina en .warnchain
export-damaged = esta exportación está dañada, así que no se importó nada: { $why }
export-damaged-mend = copie de nuevo el archivo, o exporte otra vez el ejercicio
export-changed = { $file } no está como se escribió
export-lacks = le falta { $file }
export-newer = esta exportación viene de un warnchain más reciente, así que no se importó nada: es de la versión { $version }, y este lee la versión { $known }
export-unknown = esta exportación, de warnchain { $made_by }, contiene algo que este no conoce, así que no se importó nada ({ $what })
export-newer-mend = impórtela con el warnchain que la creó, o uno más reciente
export-line = { $file }, línea { $line }
carried-title = Acciones heredadas
carried-area = Heredada de { $source }. { $problem }
carried-lead = Acciones que dejaron pendientes ejercicios anteriores: { $all }. El fallo se repitió en { $count } de ellas.
carried-status = Estado al planificar
carried-fault = Su fallo
carried-came-back = Se repitió
carried-gone = No se repitió
carried-untested = No se probó esta vez
plan-progress-proposed = Propuesta
plan-progress-agreed = Acordada
plan-progress-under_way = En curso
plan-progress-done = Hecha
plan-progress-dropped = Descartada
programme-title = Programa de ejercicios
programme-record-book = Libro de registro
programme-as-of = A { $date }
programme-next = Próximos plazos
programme-held = Ejercicios realizados
programme-scores = Resultados en el tiempo
programme-recurring = Fallos que se repitieron
programme-actions = Acciones de mejora pendientes
programme-every = un ejercicio al menos cada { $count ->
    [one] mes
   *[other] { $count } meses
}
programme-every-drill = un simulacro al menos cada { $count ->
    [one] mes
   *[other] { $count } meses
}
programme-every-year = un ejercicio cada año natural, con { $count } meses de separación como máximo
programme-rule-handbook = La regla, según { $handbook }: { $terms }.
programme-rule-own = Su regla: { $terms }.
programme-rule-assumed = No se ha elegido ninguna regla, así que se supone { $terms }.
programme-no-rule = indique un número de meses de 1 a { $most }, o uno de: { $handbooks }
programme-exercise-none = Aún no consta ningún ejercicio, así que toca hacer uno.
programme-drill-none = Aún no consta ningún simulacro, así que toca hacer uno.
programme-exercise-due = El próximo ejercicio debe hacerse a más tardar el { $date }, dentro de { $count } { $count ->
    [one] día
   *[other] días
}.
programme-drill-due = El próximo simulacro debe hacerse a más tardar el { $date }, dentro de { $count } { $count ->
    [one] día
   *[other] días
}.
programme-exercise-overdue = Debía hacerse un ejercicio antes del { $date }: lleva { $count } { $count ->
    [one] día
   *[other] días
} de retraso.
programme-drill-overdue = Debía hacerse un simulacro antes del { $date }: lleva { $count } { $count ->
    [one] día
   *[other] días
} de retraso.
programme-aborted = Suspendido, así que no cuenta como realizado
programme-simulated = Nadie: todo fue simulado
programme-exercise = Ejercicio
programme-lasted = Duración
programme-played-by = Participaron
programme-ratings = Calificación de los objetivos
programme-met = Objetivos cumplidos
programme-protected = Protegidas
programme-faults = Fallos
programme-again = Ya vistos
programme-scores-how = Cumplido significa calificado con P. Protegidas es la proporción simulada de las personas en riesgo, así que solo se compara entre ejercicios de un mismo escenario. Un fallo es un objetivo no cumplido, un aspecto que mejorar según un evaluador, o lo que corregiría una de las mejores medidas.
programme-fault = Objetivo no cumplido, debilidad o medida
programme-times = Veces
programme-seen = En los ejercicios del
programme-recurring-too-few = Esto aparece a partir del segundo ejercicio.
programme-recurring-none = Ningún fallo se ha repetido.
programme-overdue = Vencida
programme-actions-none = No hay acciones pendientes.
