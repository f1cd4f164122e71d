export-other-kind = ce fichier n’est pas un exercice exporté par warnchain
export-other-kind-mend = choisissez le fichier qui se termine par .warnchain
export-damaged = cet export est endommagé, rien n’a donc été importé : { $why }
export-damaged-mend = copiez de nouveau le fichier, ou exportez de nouveau l’exercice
export-changed = { $file } n’est plus tel qu’il a été écrit
export-lacks = il y manque { $file }
export-newer = cet export vient d’un warnchain plus récent, rien n’a donc été importé : il est en version { $version }, et celui-ci lit la version { $known }
export-unknown = cet export, fait par warnchain { $made_by }, contient ce que celui-ci ne connaît pas, rien n’a donc été importé ({ $what })
export-newer-mend = importez-le avec le warnchain qui l’a créé, ou un plus récent
export-line = { $file }, ligne { $line }
carried-title = Actions reportées
carried-area = Reportée de { $source }. { $problem }
carried-lead = Actions laissées en cours par des exercices précédents : { $all }. Le défaut est revenu pour { $count } d’entre elles.
carried-status = État à la préparation
carried-fault = Son défaut
carried-came-back = Est revenu
carried-gone = N’est pas revenu
carried-untested = Non éprouvé cette fois
plan-progress-proposed = Proposée
plan-progress-agreed = Acceptée
plan-progress-under_way = En cours
plan-progress-done = Faite
plan-progress-dropped = Abandonnée
programme-title = Programme d’exercices
programme-record-book = Registre des exercices
programme-as-of = Au { $date }
programme-next = Prochaines échéances
programme-held = Exercices réalisés
programme-scores = Résultats au fil du temps
programme-recurring = Défauts qui sont revenus
programme-actions = Actions d’amélioration en cours
programme-every = un exercice au moins tous les { $count ->
    [one] mois
   *[other] { $count } mois
}
programme-every-drill = un entraînement au moins tous les { $count ->
    [one] mois
   *[other] { $count } mois
}
programme-every-year = un exercice par année civile, à { $count } mois d’intervalle au plus
programme-rule-handbook = La règle, d’après { $handbook } : { $terms }.
programme-rule-own = Votre règle : { $terms }.
programme-rule-assumed = Aucune règle n’a été choisie : on suppose donc { $terms }.
programme-no-rule = donnez un nombre de mois de 1 à { $most }, ou l’un de : { $handbooks }
programme-exercise-none = Aucun exercice n’est encore inscrit : il faut en tenir un.
programme-drill-none = Aucun entraînement n’est encore inscrit : il faut en tenir un.
programme-exercise-due = Le prochain exercice doit avoir lieu d’ici le { $date }, dans { $count } { $count ->
    [one] jour
   *[other] jours
}.
programme-drill-due = Le prochain entraînement doit avoir lieu d’ici le { $date }, dans { $count } { $count ->
    [one] jour
   *[other] jours
}.
programme-exercise-overdue = Un exercice devait avoir lieu avant le { $date } : le retard est de { $count } { $count ->
    [one] jour
   *[other] jours
}.
programme-drill-overdue = Un entraînement devait avoir lieu avant le { $date } : le retard est de { $count } { $count ->
    [one] jour
   *[other] jours
}.
programme-aborted = Interrompu : il ne compte pas comme réalisé
programme-simulated = Personne : tout était simulé
programme-exercise = Exercice
programme-lasted = Durée
programme-played-by = Joué par
programme-ratings = Notes des objectifs
programme-met = Objectifs atteints
programme-protected = Protégés
programme-faults = Défauts
programme-again = Déjà vus
programme-scores-how = Atteint signifie noté P. Protégés est la part simulée des personnes exposées : elle ne se compare qu’entre exercices d’un même scénario. Un défaut est un objectif manqué, un point à améliorer relevé par un évaluateur, ou ce que corrigerait l’une des meilleures mesures.
programme-fault = Objectif manqué, faiblesse ou mesure
programme-times = Fois
programme-seen = Lors des exercices du
programme-recurring-too-few = Cela apparaît à partir du deuxième exercice.
programme-recurring-none = Aucun défaut n’est revenu.
programme-overdue = En retard
programme-actions-none = Aucune action n’est en cours.
