report-column-no = N°
report-column-sent = Envoi
report-column-inject = Incident
report-column-to = Destinataires
report-column-expected = Action attendue
report-column-outcome = Résultat
report-column-channel = Canal
report-column-time = Heure
report-column-message = Message
report-column-alert = Alerte
report-column-event = Événement
report-column-why-they-were-not-protected = Cause de non-protection
report-column-people = Personnes
report-column-share = Part
report-column-at-risk = Exposés
report-column-protected = Protégés
report-column-acted = Ont agi
report-column-group = Groupe
report-column-alerted = Alertés
report-column-informed = Informés
report-column-question = Question
report-column-from = Début
report-column-note = Note
report-column-choice = Choix
report-column-votes = Votes
report-column-form = Questionnaire
report-column-respondent = Répondant
report-column-role = Rôle
report-column-answer = Réponse
report-column-objective = Objectif
report-column-capability = Capacité
report-column-target = Cible
report-column-found = Résultat
report-column-thresholds = Seuils
report-column-measured-rating = Note mesurée
report-column-evaluators-rating = Note de l’évaluateur
report-column-reason = Motif
report-column-rating = Note
report-column-kind = Type
report-column-finding = Constat
report-column-analysis = Analyse
report-column-recommendation = Recommandation
report-column-by = Par
report-column-entry = Entrée
report-column-decision = Décision
report-column-rested-on = Fondement
report-column-called = Appel
report-column-organisation = Organisation
report-column-answered-by = Moyen de réponse
report-column-after = Délai
report-column-place = Lieu
report-column-joined = Inscrits
report-column-saw-an-alert = Ont vu une alerte
report-column-did-what-it-said = Ont suivi la consigne
report-column-area-for-improvement = Axe d’amélioration
report-column-element = Composante
report-column-action = Action
report-column-priority = Priorité
report-column-owner = Responsable
report-column-due = Échéance
report-column-indicator = Indicateur
report-column-status = État
report-column-change = Changement
report-column-more-protected = Protégés en plus
report-column-step = Étape
report-column-at-risk-alerted = Exposés : alertés
report-column-at-risk-informed = Exposés : informés
report-column-at-risk-acted = Exposés : ont agi
report-column-stage = Étape
report-column-took = Durée
report-column-received = Réception
report-column-to-acknowledge = Délai d’accusé
report-column-to-decide = Délai de décision
report-column-to-pass-on = Délai de transmission
report-column-not-passed-to = Non transmise à
report-column-issued = Émission
report-column-people-reached = Personnes atteintes
report-column-corrected-by = Corrigée par
report-column-acknowledged = Accusé
report-column-on-air = En diffusion
report-column-covered = Couverts
report-column-reached = Atteints
report-column-reached-first = Atteints en premier
report-column-headline = Titre
report-column-level = Niveau
report-column-targeted = Ciblés
report-column-alerted-by-the-end = Alertés à la fin
report-column-not-protected = Non protégés
report-column-value = Valeur
report-column-standing = Fiabilité
report-column-source-or-reason = Source ou justification
report-why-no-population = le scénario n’a pas de population
report-why-no-hazard = le scénario ne cartographie aucun aléa
report-why-nobody-at-risk = personne n’est exposé à l’aléa
report-why-stopped = l’horloge s’est arrêtée avant l’arrivée de l’aléa
report-why-not-yet = l’aléa n’est pas encore arrivé
report-axis-hazard = Aléa { $time }
report-link-on-air = diffusion { $time } (+{ $took })
report-link-acted = action { $time } (+{ $took })
report-link-holding = a l’alerte depuis { $time }
report-link-not-released = alerte non diffusée
report-link-not-received = alerte non reçue
report-link-down = { $said } ; en panne
report-inject-not-needed = sans objet
report-inject-not-sent = non envoyé
report-inject-sent = envoyé
report-workbook-title = EXERCICE : { $title }
report-workbook-injects = chronogramme
report-luck-protected = Sur { $count } { $count ->
    [one] tirage
   *[other] tirages
}, la médiane est de { $middle } personnes protégées ; du 5e au 95e centile, de { $low } à { $high }.
report-luck-alerted = Sur { $count } { $count ->
    [one] tirage
   *[other] tirages
}, la médiane est de { $middle } personnes alertées ; du 5e au 95e centile, de { $low } à { $high }.
report-column-acted-at = Action
report-too-low = { $level }, trop faible pour agir
report-expected-first = Actions attendues, les { $count } premières
report-done-by = réponse : { $names }
report-not-done-by = sans réponse : { $names }
report-column-assumption = Hypothèse
report-objectives = Objectifs
report-chain = La chaîne, avec la première alerte reçue par chacun
report-channels = Canaux
report-alerts = Alertes
report-early-actions = Actions précoces
report-expected = Actions attendues
report-places = Lieux
report-assumptions = Hypothèses
report-done-late = faite avec { $by } de retard
report-done-early = faite avec { $by } d’avance
report-done = faite
report-done-in-time = faite à temps
report-not-called = non requise
report-called-off = annulée
report-not-done-yet = pas encore faite
report-overdue = EN RETARD
report-by-player = par un joueur
report-by-staff = par l’animation
report-protected-so-far = Sur { $all } personnes exposées, { $count } ({ $share }) { $count ->
    [one] est protégée
   *[other] sont protégées
} à ce stade.
report-protected-in-time = Sur { $all } personnes exposées, { $count } ({ $share }) { $count ->
    [one] a été protégée
   *[other] ont été protégées
} à temps.
report-protected-unmeasured = Le nombre de personnes protégées n’a pas été mesuré : l’horloge s’est arrêtée avant l’arrivée de l’aléa. Sur { $all } personnes exposées, { $count } ({ $share }) { $count ->
    [one] avait alors été alertée
   *[other] avaient alors été alertées
}.
report-protected-when-stopped = Sur { $all } personnes exposées, { $count } ({ $share }) { $count ->
    [one] était protégée
   *[other] étaient protégées
} à l’arrêt de l’horloge. Il restait du temps pour { $others } de plus.
report-organisations-acted = Organisations ayant donné suite à une alerte : { $acted } sur { $all }.
report-everyone-alerted = Sur { $all } personnes, { $alerted } ({ $share }) ont été alertées et { $acted } ont agi.
report-skill = L’alerte a été émise avec un préavis moyen de { $lead }. Sur les { $targeted } personnes ciblées, { $share } n’étaient pas exposées.
report-step-at-risk = Exposés
report-step-targeted-in-time = Ciblés à temps
report-step-alerted-in-time = Alertés à temps
report-step-informed-in-time = Informés à temps
report-step-acted-in-time = Ont agi à temps
report-step-protected = Protégés
report-step-people = Personnes
report-step-targeted = Ciblés
report-step-alerted = Alertés
report-step-informed = Informés
report-step-acted = Ont agi
report-meaning-at-risk = Dans la zone de l’aléa
report-meaning-people = Toute la population du scénario
report-meaning-targeted = Dans la zone d’une alerte émise
report-meaning-alerted = Ont perçu une alerte
report-meaning-informed = Savaient quoi faire
report-meaning-acted = Ont commencé à le faire
report-meaning-protected = Ont terminé avant l’arrivée de l’aléa
report-curves-at-risk = Les { $people } personnes exposées, avant l’aléa
report-curves-everyone = L’ensemble des { $people } personnes
report-curves-described = { $title } : part des personnes ayant franchi chaque étape, au fil du temps
report-legend-alert = Zone d’alerte, à la couleur de son niveau
report-legend-hazard = Aléa
report-legend-dot = Chaque point représente { $people }.
report-legend-faint = Les points pâles sont des personnes non exposées.
report-map-described = Carte. { $title }
report-legend-people = { $count ->
    [one] une personne
   *[other] { $count } personnes
}
report-sign-site = Site
report-sign-site-failed = Site en panne
report-sign-unwarned = Non alertés
report-sign-alerted = Alertés
report-sign-acting = En train d’agir
report-sign-safe = Action terminée
report-sign-unprotected = Non protégés à temps
report-map-whole = L’ensemble de la zone
report-map-first = Là où l’aléa arrive en premier, à { $time }
report-log-note = Les numéros entre crochets de ce rapport renvoient ici. Les réceptions et accusés de réception sont omis, sauf s’ils sont cités ; ils figurent dans le classeur.
report-log-note-cut = Les numéros entre crochets de ce rapport renvoient ici. Les réceptions, les accusés de réception et tout ce qui suit le numéro { $count } sont omis, sauf s’ils sont cités ; ils figurent dans le classeur.
report-everybody = tous
report-inject-from = de : { $sender }
report-injects = Incidents
report-as-written = Texte original
report-no-text = Elle n’a pas de texte et aucun canal ne l’a diffusée.
report-messages = Messages
report-model = Les chiffres sur la population sont les résultats d’un modèle, non des mesures. Ils valent ce que valent les délais et les proportions du scénario, et servent surtout à comparer un plan à un autre. Le modèle compte les personnes protégées à temps ; il ne dit rien des victimes.
report-defaults = Le scénario ne précise pas les valeurs ci-dessous, qui sont donc celles par défaut. Une valeur supposée est une estimation, non un résultat de recherche. Une valeur de seconde main provient d’une transcription ou d’un article de presse, non de l’original.
report-nothing-yet = Il ne s’est encore rien passé.
report-log = Journal
report-signal = Signal : { $tone }, pendant { $seconds } s
report-nothing-sent = Rien n’a été envoyé.
report-by-place-worst = Par lieu : les { $count } moins bien desservis
report-lost-not_targeted = Ils n’étaient dans la zone d’aucune alerte.
report-lost-not_covered = Ils étaient dans la zone d’une alerte, mais aucun des canaux utilisés ne les couvrait.
report-lost-not_reached = Ils étaient couverts par un canal, mais n’ont rien perçu.
report-lost-too_late = Ils ont été alertés trop tard pour finir d’agir.
report-lost-did_not_act = Ils ont été alertés à temps, mais n’auraient pas agi.
report-causes = Causes de non-protection
report-losses-unmeasured = Les personnes non protégées et les causes ne sont pas mesurées : { $why }.
report-no-losses = L’aléa n’a atteint aucune personne non protégée.
report-losses = L’aléa a atteint { $count } { $count ->
    [one] personne qui n’avait
   *[other] personnes qui n’avaient
} pas fini d’agir. Chacune est comptée sous une seule cause.
report-not-understood = Parmi les personnes qui n’ont pas agi, { $count } { $count ->
    [one] n’a reçu aucune alerte dans une langue qu’elle comprend
   *[other] n’ont reçu aucune alerte dans une langue qu’elles comprennent
}.
report-undecided = L’horloge s’est arrêtée avant que l’aléa n’atteigne { $count } { $count ->
    [one] autre personne, pas encore protégée
   *[other] autres personnes, pas encore protégées
}.
report-by-group = Par groupe
report-by-place = Par lieu
report-groups = Groupes
report-column-difference = Écart
report-better = { $change }, mieux
report-worse = { $change }, moins bien
report-what-if-more = { $count } { $count ->
    [one] personne de plus est protégée
   *[other] personnes de plus sont protégées
} : { $after } contre { $before }.
report-what-if-fewer = { $count } { $count ->
    [one] personne de moins est protégée
   *[other] personnes de moins sont protégées
} : { $after } contre { $before }.
report-sides = A est l’autre exercice, « { $name } ». B est celui-ci. Les notes sont celles qui ont été mesurées.
report-take-care = Attention.
report-side-a = A : l’autre
report-side-b = B : celui-ci
report-what-if-unmeasured = Le nombre de personnes protégées n’est pas mesuré dans cet exercice.
report-what-if-same = Autant de personnes sont protégées qu’avant : { $people }.
report-no-change = Aucun chiffre ne change.
report-only-changes = Seuls les chiffres qui changent sont affichés.
report-as-played = Tel que joué
report-changed = Variante
report-column-author = Auteur
report-column-answers = Réponses
report-column-mean = Moyenne
report-forms-returned = { $count } { $count ->
    [one] questionnaire reçu
   *[other] questionnaires reçus
}.
report-marks = Réponses par note
report-hot-wash = Retour à chaud
report-poll = Sondage : { $question }
report-polls = Sondages
report-answers = Réponses
report-nobody-answered = Personne n’a répondu.
report-workbook-has-all = Les { $count } réponses figurent dans le classeur.
report-credit = EXERCICE · Réalisé avec warnchain { $version }, tirage { $seed }.
report-coasts = Les côtes et les frontières, approximatives, proviennent de Natural Earth.
report-dateline = Temps du scénario : { $day }, de { $from } à { $until } ({ $zone })
report-dateline-days = Temps du scénario : du { $day } à { $from } au { $last } à { $until } ({ $zone })
report-only-until-then = Les chiffres ne portent que sur ce qui s’était passé jusque-là.
report-not-started = L’exercice n’a pas commencé.
report-nothing-measured = Rien n’est encore mesuré.
report-in-play = L’exercice est toujours en cours.
report-stood = Voici la situation à { $at }, après { $played } sur une durée prévue de { $planned }.
report-aborted = L’exercice a été interrompu à { $at }, après { $played } sur une durée prévue de { $planned }.
report-ended-early = L’exercice a pris fin à { $at }, après { $played } sur une durée prévue de { $planned }.
report-people = { $count } { $count ->
    [one] personne
   *[other] personnes
}
report-labelled = { $label } : { $text }
report-part-summary = Synthèse
report-part-recommendations = Recommandations
report-part-exercise = L’exercice
report-part-findings = Constats par objectif
report-part-result = Qui a été alerté, et quand
report-part-minutes = Où sont passées les minutes
report-part-left-out = Qui a été laissé de côté, et pourquoi
report-part-records = Ce qui a été consigné
report-part-feedback = Ce qu’ont dit les participants
report-part-plan = Plan d’amélioration
report-part-injects = Incidents tels que joués
report-part-messages = Messages tels qu’envoyés
report-part-chains = Le parcours des autres alertes dans la chaîne
report-part-assumptions = Sur quoi reposent les chiffres
report-part-log = Le journal
report-kind = Rapport de retour d’expérience
report-rating-key = P : réalisé sans difficulté. S : réalisé avec quelques difficultés. M : réalisé avec des difficultés majeures. U : non réalisé.
report-rated-not = Non noté.
report-rated-p = Note P : réalisé sans difficulté.
report-rated-s = Note S : réalisé avec quelques difficultés.
report-rated-m = Note M : réalisé avec des difficultés majeures.
report-rated-u = Note U : non réalisé.
report-scale = Barème
report-objective = Objectif { $number } : { $text }
report-measured = mesurée : { $measured }
report-by-evaluator = par un évaluateur
report-other-findings = Autres constats
report-findings = Constats
report-brackets = Les numéros entre crochets renvoient aux événements du journal, en dernière annexe.
report-overruled = { $by } a remplacé la note mesurée { $measured } par { $own } :
report-evaluator-rated = { $by } a attribué la note { $own } :
report-overrule-withdrawn = { $by } a rétabli la note mesurée :
report-recommendation = Recommandation :
report-by-phone = { $count } { $count ->
    [one] personne réelle a
   *[other] personnes réelles ont
} participé par téléphone.
report-nobody-played = Personne n’a pris de poste. Les organisations ont été simulées, avec les délais prévus par le scénario : { $others }.
report-all-played = Toutes les organisations étaient tenues par des joueurs : { $players }.
report-some-played = Organisations tenues par des joueurs : { $players }. Les autres ont été simulées : { $others }.
report-real-people = Il s’agit de personnes réelles, qui ont répondu sur leur propre téléphone. Elles ne sont comptées qu’ici et ne changent aucun chiffre sur la population simulée.
report-observations = Observations
report-exchanges = Points de situation et appels
report-decisions = Décisions
report-no-answer = pas de réponse
report-comms-check = Essai des liaisons
report-phones = Participants sur téléphone
report-capability-deciding = Prise de décision
report-capability-levels = Communication entre échelons
report-capability-issuing = Émission des alertes
report-capability-dissemination = Diffusion
report-fix-indicator = Le changement est en place et se confirme au prochain exercice.
report-put-right = Convenir de la manière d’y remédier.
report-to-agree = à convenir
report-proposed = Une action proposée découle des mesures correctives, des objectifs ou des constats. Son responsable ne l’a pas encore acceptée.
report-gain = Dans le modèle, cela protège { $count } { $count ->
    [one] personne
   *[other] personnes
} de plus.
report-gain-share = Dans le modèle, cela protège { $count } { $count ->
    [one] personne
   *[other] personnes
} de plus : { $after } des exposés, contre { $before }.
report-tried = L’exercice a été rejoué avec { $count } { $count ->
    [one] changement
   *[other] changements
}, un à la fois, sur la même population et avec le même tirage au sort.
report-none-helped = Aucun n’a protégé davantage de personnes.
report-each-helped = Chacun a protégé davantage de personnes. Les gains se recoupent et ne s’additionnent donc pas. Les coûts ne sont pas pris en compte.
report-some-helped = Parmi eux, { $count } { $count ->
    [one] a
   *[other] ont
} protégé davantage de personnes. Les gains se recoupent et ne s’additionnent donc pas. Les coûts ne sont pas pris en compte.
report-fixes-not-yet = Les mesures correctives sont testées une fois l’exercice terminé.
report-no-advice = Les évaluateurs n’ont rien recommandé.
report-evaluators-found = Constat des évaluateurs : { $finding }
report-look-into = Rechercher pourquoi l’objectif { $number } n’a pas été atteint, et le tester de nouveau.
report-miss = Objectif : { $objective } Résultat : { $found }
report-fixes = Mesures correctives
report-every-fix = Toutes les mesures correctives utiles
report-untried = Aucune mesure corrective n’a été testée, car { $why }.
report-untried-no-warning = Aucune mesure corrective n’a été testée : il n’y avait pas d’alerte à la population à améliorer.
report-played-on = Joué le { $day }.
report-aim = But.
report-situation = Situation.
report-who-took-part = Participants.
report-failures = Pannes
report-no-alert = Aucune alerte n’est entrée dans la chaîne.
report-chain-only = Le scénario n’a pas de population : seule la chaîne est mesurée.
report-in-the-way = La zone compte { $people }, dont { $count } { $count ->
    [one] est exposée
   *[other] sont exposées
} à l’aléa.
report-in-the-area = La zone compte { $people }. Le scénario ne cartographie aucun aléa.
report-arrives = L’aléa arrive à { $first }.
report-arrives-between = L’aléa arrive entre { $first } et { $last }.
report-warned-by = La population peut être alertée par : { $channels }.
report-result = Résultat
report-no-population = Non mesuré : le scénario n’a pas de population.
report-on-the-map = Sur la carte, à { $time }
report-over-time = Au fil du temps
report-by-the-minute = Minute par minute
report-figure-protected = des personnes exposées ont été protégées
report-figure-alerted-in-time = des personnes exposées ont été alertées à temps
report-figure-alerted = de la population a été alertée
report-lacking-protected = part des personnes exposées protégées
report-lacking-alerted = part de la population alertée
report-figure-until-on-air = du premier signe à la diffusion d’une alerte
report-figure-until-alerted = du premier signe à l’alerte de la personne médiane
report-figure-rated-objectives = objectifs notés pleinement atteints
report-figure-objectives = objectifs pleinement atteints
report-chief-not_targeted = Première cause d’échec : une zone d’alerte trop étroite.
report-chief-not_covered = Première cause d’échec : l’absence de couverture.
report-chief-not_reached = Première cause d’échec : l’alerte n’a pas été perçue.
report-chief-too_late = Première cause d’échec : une alerte trop tardive.
report-chief-did_not_act = Première cause d’échec : l’inaction.
report-most-not_targeted = Sur { $lost } sans protection, { $count } ({ $share }) { $count ->
    [one] n’était
   *[other] n’étaient
} dans la zone d’aucune alerte.
report-most-not_covered = Sur { $lost } sans protection, { $count } ({ $share }) { $count ->
    [one] était
   *[other] étaient
} dans la zone d’une alerte, mais hors de portée des canaux utilisés.
report-most-not_reached = Sur { $lost } sans protection, { $count } ({ $share }) { $count ->
    [one] était couverte par un canal, mais n’a
   *[other] étaient couvertes par un canal, mais n’ont
} rien perçu.
report-most-too_late = Sur { $lost } sans protection, { $count } ({ $share }) { $count ->
    [one] a été alertée
   *[other] ont été alertées
} trop tard pour finir d’agir.
report-most-did_not_act = Sur { $lost } sans protection, { $count } ({ $share }) { $count ->
    [one] a été alertée à temps, mais n’aurait
   *[other] ont été alertées à temps, mais n’auraient
} pas agi.
report-false-count = { $count } { $count ->
    [one] fausse alerte
   *[other] fausses alertes
}.
report-false-reached-corrected = « { $alert } » a atteint { $people } et a été corrigée après { $took }.
report-false-reached = « { $alert } » a atteint { $people } et n’a pas été corrigée.
report-false-corrected = « { $alert } » a été corrigée après { $took }.
report-false-uncorrected = « { $alert } » n’a pas été corrigée.
report-were-on-time = { $count } { $count ->
    [one] a été faite
   *[other] ont été faites
} à temps
report-were-late = { $count } { $count ->
    [one] a été faite
   *[other] ont été faites
} en retard
report-were-undone = { $count } { $count ->
    [one] n’a pas été faite
   *[other] n’ont pas été faites
}
report-called-for = Sur { $count } { $count ->
    [one] action requise
   *[other] actions requises
}, { $outcomes }.
report-deadlines = Délais.
report-conclusion = Conclusion des évaluateurs.
report-brief-result = Le résultat
report-brief-why = Nos constats
report-brief-next = À faire en priorité
report-brief = Note de synthèse de l’exercice
report-simulated = La population est simulée : les chiffres qui la concernent proviennent d’un modèle et des hypothèses du scénario, et ne sont pas des mesures.
report-met = { $met } sur { $all }
report-lead-in = { $label } :
report-worst-places = Les personnes non protégées étaient surtout à { $places }.
report-worst-group = Le groupe « { $group } » est le moins bien protégé : { $theirs }, contre { $all } pour l’ensemble des personnes exposées.
report-left-out = Qui a été laissé de côté.
report-no-way = Le parcours de l’alerte n’est pas mesuré : aucune alerte à la population n’a été diffusée.
report-whole-chain = { $alert } : parcours dans toute la chaîne
report-bars = Chaque barre va de la réception de l’alerte à sa transmission, ou de l’ordre de diffusion à la diffusion effective.
report-way = Voici le parcours de « { $alert } » jusqu’à la personne médiane, située au milieu de celles qui ont agi. Depuis le premier signe, à { $from }, il a fallu { $warning } pour l’alerter et { $total } pour qu’elle commence à agir.
report-way-to-air = Depuis le premier signe, à { $from }, il a fallu { $total } pour diffuser « { $alert } ». La part de la population n’est pas mesurée : personne n’a commencé à agir.
report-critical-path = Chemin critique
report-handling = { $alert } : délais de chaque organisation
report-organisations = Organisations
report-not-corrected = non corrigée
report-false-alerts = Fausses alertes
report-tone-wail = son modulé
report-tone-steady = son continu
