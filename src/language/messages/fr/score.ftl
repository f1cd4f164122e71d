score-not-measured = non mesuré
score-loss-not_targeted = Non ciblés
score-loss-not_covered = Non couverts
score-loss-not_reached = Non atteints
score-loss-too_late = Trop tard
score-loss-did_not_act = N’ont pas agi
score-everyone-else = Le reste de la population
score-stage-alert = Du premier signe à l’alerte { $alert }
score-stage-update = Du premier signe à la mise à jour (alerte { $alert })
score-stage-on-air = { $channel } : mise en diffusion
score-stage-down = { $name } : en panne
score-stage-notice = { $channel } : perception de l’alerte
score-stage-seek = Chercher quoi faire
score-stage-decide = Se décider et se préparer
score-section-at-risk = Personnes exposées
score-section-losses = Causes de non-protection
score-section-everyone = Toute la population
score-section-warning = L’alerte
score-section-objectives = Objectifs
score-section-deciding = Délai de décision sur la première alerte
score-section-reached = Personnes atteintes
score-section-groups = Protégés, par groupe
score-until-alerted = Du premier signe à l’alerte
score-until-action = Du premier signe à l’action
score-lead-time = Préavis moyen
score-false-alarm-ratio = Taux de fausses alertes
score-up = en hausse
score-down = en baisse
score-b-protects-same = B protège autant de personnes que A : { $a }.
score-b-alerts-same = B alerte autant de personnes que A : { $a }.
score-b-protects-more = B protège { $count } { $count ->
    [one] personne
   *[other] personnes
} de plus que A : { $b } contre { $a }.
score-b-protects-fewer = B protège { $count } { $count ->
    [one] personne
   *[other] personnes
} de moins que A : { $b } contre { $a }.
score-b-alerts-more = B alerte { $count } { $count ->
    [one] personne
   *[other] personnes
} de plus que A : { $b } contre { $a }.
score-b-alerts-fewer = B alerte { $count } { $count ->
    [one] personne
   *[other] personnes
} de moins que A : { $b } contre { $a }.
score-same = identique
score-better-and-worse = B fait mieux que A sur { $better } de ces chiffres, et moins bien sur { $worse }.
score-caution-people = Les populations ou les aléas diffèrent : les effectifs ne sont pas comparables.
score-caution-seeds = Les tirages diffèrent : une partie de l’écart tient au hasard.
score-caution-signs = Les délais de l’alerte sont comptés à partir de premiers signes différents.
score-caution-clocks = Les horloges se sont arrêtées à des heures différentes.
design-missed = les alertes manquent environ { $share } % des personnes exposées
design-untested-mend = indiquez son identifiant dans la colonne objectif d’un incident qui le teste
design-untested = l’objectif { $id } n’a aucun incident
design-no-objective-mend = corrigez-le, ou ajoutez une section [[objective]] avec cet identifiant
design-no-objective = il n’y a pas d’objectif { $id }
design-language = aucune alerte n’est dans une langue du groupe { $group }
design-language-mend = ajoutez un bloc <info> dans l’une d’elles, sauf si c’est ce qui est testé
design-no-inject = { $name } ne reçoit aucun incident
design-no-inject-mend = si un joueur tient ce poste, adressez-lui un incident
design-swamped = { $name } est en surcharge : plus de { $most_in_a_burst } incidents en { $burst } de jeu, à partir de { $from }
design-swamped-mend = espacez-les, sauf si c’est ce qui est testé
design-idle = { $name } n’a rien à faire pendant { $gap } de jeu, de { $from } à { $until }
design-idle-mend = ajoutez-lui un incident dans l’intervalle, ou avancez l’horloge
design-unreached-mend = ajoutez "{ $id }" aux destinataires (tells) d’une organisation qui reçoit l’alerte
design-unreached = aucune alerte ne peut parvenir à { $name }
design-unreleased-mend = ajoutez "{ $id }" aux canaux (releases) d’une organisation qui reçoit l’alerte
design-unreleased = aucune alerte ne peut parvenir au canal { $name }
design-misses-all = cette alerte manque toutes les personnes exposées
design-misses-all-mend = placez sa zone sur l’aléa, sauf s’il s’agit d’une fausse alerte voulue
design-missed-mend = élargissez la zone d’une alerte, sauf si les joueurs doivent s’en apercevoir
fix-follow-plan = Veiller à ce que « { $name } » transmette et diffuse chaque alerte comme le prévoit le plan
fix-following-plan = faire suivre le plan à « { $name } »
fix-halve-desk-from = Réduire de moitié le délai de « { $name } », de { $took } à { $half }
fix-halve-desk = Réduire de moitié le délai de « { $name } »
fix-halving-desk = réduire de moitié le délai de « { $name } »
fix-next-organisations = les { $count } organisations suivantes
fix-skip-release = Autoriser « { $who } » à diffuser par { $released } sans attendre « { $skipped } »
fix-skip-tell = Autoriser « { $who } » à prévenir { $told } sans attendre « { $skipped } »
fix-skip-both = Autoriser « { $who } » à prévenir { $told } et à diffuser par { $released } sans attendre « { $skipped } »
fix-skipping = ne pas attendre « { $name } »
fix-halve-issuing = Réduire de moitié le temps que met « { $name } » à émettre l’alerte, de { $took } à { $half }
fix-channel = le canal « { $name } »
fix-failed-sirens = { $count ->
    [one] la sirène
   *[other] les { $count } sirènes
} en panne
fix-failed-sites = { $count ->
    [one] le site
   *[other] les { $count } sites
} en panne du canal « { $name } »
fix-mend = Réparer { $what }
fix-mending = réparer { $what }
fix-keep-working = Maintenir « { $name } » en service
fix-keeping-working = maintenir « { $name } » en service
fix-double-rate = Doubler la cadence du canal « { $name } »
fix-doubling-rate = doubler la cadence du canal « { $name } »
fix-halve-channel = Réduire de moitié le délai de mise en diffusion du canal « { $name } »
fix-halving-channel = réduire de moitié le délai de mise en diffusion du canal « { $name } »
fix-use = Charger « { $who } » de diffuser l’alerte par le canal « { $name } »
fix-using = utiliser le canal « { $name } »
fix-new-cell-broadcast = la diffusion cellulaire
fix-new-sms = les SMS
fix-new-app = une application d’alerte
fix-new-radio = la radio
fix-add-like = Ajouter { $what }, à la charge de « { $who } », avec la même portée que « { $like } »
fix-add = Ajouter { $what }, à la charge de « { $who } », avec la portée et la rapidité par défaut
fix-adding = ajouter { $what }
fix-widen = Élargir la zone d’alerte de { $by }
fix-widening = élargir la zone de { $by }
fix-translate = Émettre aussi chaque alerte dans une langue que comprend le groupe « { $name } » ({ $tags })
fix-translating = alerter dans une langue que comprend le groupe « { $name } » ({ $tags })
fix-put-up = Installer { $count } { $count ->
    [one] nouvelle sirène
   *[other] nouvelles sirènes
}
fix-put-up-at = Installer { $count } { $count ->
    [one] nouvelle sirène
   *[other] nouvelles sirènes
} à { $places }
fix-putting-up = installer { $count } { $count ->
    [one] nouvelle sirène
   *[other] nouvelles sirènes
}
fix-halving-that = réduire ce délai de moitié
score-gain = { $doing } protège { $count } { $count ->
    [one] personne
   *[other] personnes
} de plus.
score-gains = { $doing } protège { $count } { $count ->
    [one] personne
   *[other] personnes
} de plus ; { $other } en protège { $gain }.
score-longest-wait = L’attente la plus longue : « { $name } » a gardé l’alerte { $alert } pendant { $time } avant d’agir.
score-longest-wait-open = L’attente la plus longue : « { $name } » a gardé l’alerte { $alert } pendant { $time } sans y donner suite.
score-unmeasured-population = Le nombre de personnes protégées n’a pas été mesuré : il n’y a pas de population.
score-unmeasured-hazard = Le nombre de personnes protégées n’a pas été mesuré : il n’y a pas d’aléa.
score-unmeasured-clock = Le nombre de personnes protégées n’a pas été mesuré : l’horloge s’est arrêtée avant l’arrivée de l’aléa.
score-nobody-at-risk = Personne n’était exposé.
score-all-protected = Toutes les personnes exposées ont été protégées.
score-no-fix-helps = Aucune des mesures correctives testées ne protège davantage de personnes.
score-part-of-seconds = { $part } de ses { $whole } secondes
score-part-of-minutes = { $part } de ses { $whole } minutes
score-part-of-hours = { $part } de ses { $whole } heures
score-spent-until-update = L’alerte a passé { $part } de parcours entre le premier signe et la mise à jour qui a atteint la personne médiane.
score-spent-until-alert = L’alerte a passé { $part } de parcours entre le premier signe et sa rédaction.
score-spent-down = L’alerte a passé { $part } de parcours à attendre la fin de la panne de « { $name } ».
score-spent-going-on-air = L’alerte a passé { $part } de parcours à attendre sa diffusion par le canal « { $channel } ».
score-spent-unnoticed = L’alerte a passé { $part } de parcours en diffusion par le canal « { $channel } » avant d’être perçue.
score-spent-by-mouth = L’alerte a passé { $part } de parcours à circuler par le bouche-à-oreille.
score-spent-at = L’alerte a passé { $part } de parcours au poste « { $name } ».
score-spent-at-desk = L’alerte a passé { $part } de parcours au poste « { $name } ».
score-no-time-lost = L’alerte n’a pas perdu de temps en chemin.
score-not-on-air = L’alerte a été émise, mais pas diffusée.
score-no-warning = Aucune alerte n’a été émise à la population.
score-unmeasured = Non mesuré : { $why }
score-why-evaluator = laissé à l’appréciation de l’évaluateur
score-scale-limit = P jusqu’à { $best }, S jusqu’à { $some }, M jusqu’à { $major }, U au-delà
score-scale = P à partir de { $best }, S à partir de { $some }, M à partir de { $major }, U en deçà
score-wanted-false_alarm_ratio = Au plus { $goal } des personnes ciblées ne sont pas exposées
score-wanted-lead_time = Un préavis moyen d’au moins { $goal }
score-wanted-time_to_issue = Une alerte est émise au plus tard { $goal } après le premier signe
score-wanted-time_to_air = Chaque alerte est en diffusion au plus tard { $goal } après son émission
score-wanted-time_to_air-named = Chaque alerte est en diffusion par le canal « { $name } » au plus tard { $goal } après son émission
score-wanted-time_to_acknowledge = Chaque organisation accuse réception de chaque alerte dans un délai de { $goal }
score-wanted-time_to_acknowledge-named = « { $name } » accuse réception de chaque alerte dans un délai de { $goal }
score-wanted-time_to_decide = Chaque organisation donne suite à chaque alerte dans un délai de { $goal }
score-wanted-time_to_decide-named = « { $name } » donne suite à chaque alerte dans un délai de { $goal }
score-wanted-time_to_pass_on = Chaque organisation transmet chaque alerte dans un délai de { $goal }
score-wanted-time_to_pass_on-named = « { $name } » transmet chaque alerte dans un délai de { $goal }
score-wanted-time_to_correct = Une fausse alerte est corrigée au plus tard { $goal } après son émission
score-wanted-early_actions_on_time = { $goal } des actions précoces sont faites à temps
score-wanted-early_actions_on_time-named = { $goal } des actions précoces sont faites à temps par « { $name } »
score-wanted-expected_actions_on_time = { $goal } des actions attendues sont faites à temps
score-wanted-expected_actions_on_time-named = { $goal } des actions attendues sont faites à temps par « { $name } »
score-wanted-targeted = { $goal } { $whom } sont ciblées
score-wanted-alerted = { $goal } { $whom } sont alertées
score-wanted-informed = { $goal } { $whom } sont informées
score-wanted-acted = { $goal } { $whom } agissent
score-wanted-protected = { $goal } { $whom } sont protégées
score-wanted-within = { $aim } au plus tard { $time } après l’émission
score-whom-at_risk = des personnes exposées
score-whom-targeted = des personnes ciblées
score-whom-everyone = de toutes les personnes
score-whom-among = { $whom } du groupe « { $group } »
score-whom-in = { $whom } à { $place }
score-found-people = { $share } ({ $part } sur { $all } personnes)
score-found-lead = { $lead }, sur { $count } { $count ->
    [one] personne
   *[other] personnes
}
score-found-on-time = { $share } ({ $part } sur { $all } à temps)
score-why-no-population = le scénario n’a pas de population
score-why-no-hazard = le scénario n’a pas d’aléa
score-why-no-alert = aucune alerte appelant la population à agir n’a été émise
score-why-nobody = personne n’est concerné
score-why-people-had-time = l’horloge s’est arrêtée avant la fin du délai laissé à la population
score-why-none-in-time = aucune personne exposée n’a été ciblée à temps
score-why-none-targeted = personne n’a été ciblé
score-why-no-early-action = aucune action précoce n’est arrivée à échéance
score-why-no-expected-action = aucune action attendue n’est arrivée à échéance
score-found-undone = Pas fait après { $time } ({ $case })
score-found-slowest = { $time } pour le plus lent des { $cases } cas ({ $case })
score-case-no-alert = aucune alerte
score-case-alert = alerte { $id }
score-case-desk = { $name }, alerte { $id }
score-why-no-false-alert = il n’y a pas eu de fausse alerte
score-why-none-handled = aucune alerte n’a été à traiter
score-why-time-left = l’horloge s’est arrêtée avant la fin du délai
survey-asks-purpose = J’ai compris le but de l’exercice.
survey-asks-realism = La situation était crédible.
survey-asks-role = Je savais ce qu’on attendait de moi.
survey-asks-pace = Le rythme était soutenu sans être excessif.
survey-asks-readiness = Je saurai mieux faire face à une alerte réelle.
survey-asks-change = Que faudrait-il changer la prochaine fois ?
survey-disagree = Pas du tout d’accord
survey-agree = Tout à fait d’accord
survey-title = Questionnaire des participants
survey-empty-mend = ajoutez une section [[form.question]] avec un texte
survey-empty = ce questionnaire n’a aucune question
survey-nobody-mend = indiquez qui y répond, par exemple "observers", ou retirez la clé
survey-nobody = personne ne répond à ce questionnaire
survey-no-audience = { $name } ne peut pas répondre à un questionnaire
survey-both-mend = gardez l’un des deux, ou faites deux questions
survey-both = cette question a des choix et une échelle
survey-stray-mend = ajoutez "{ $needed }" à la question, ou retirez cette clé
survey-stray = cette clé n’a pas de sens sans "{ $needed }"
survey-scale-mend = écrivez un nombre entier de 2 à { $longest_scale } : scale = 5
survey-scale = une échelle ne peut pas finir à { $stated }
survey-one-choice-mend = indiquez-en au moins deux : choices = ["Oui", "Non"]
survey-one-choice = il n’y a pas de quoi choisir
survey-twice = le choix { $choice } figure deux fois
survey-twice-mend = retirez-en un
target-unknown-measure = mesure inconnue : { $name }
target-unknown-people = ensemble de personnes inconnu : { $name }
target-is-a-time = { $measure } se mesure par une durée
target-is-a-share = { $measure } se mesure par une proportion
target-missing-mend = ajoutez une ligne telle que : target = { $example }
target-missing = cette mesure n’a pas de cible
target-order-mend = target est le seuil le plus exigeant, puis some_challenges, puis major_challenges
target-order = ces seuils ne sont pas dans l’ordre
target-no-group = il n’y a pas de groupe { $id }
target-twins-mend = donnez à chacun son identifiant, sinon ils partagent leurs incidents et leur évaluation
target-twins = deux objectifs s’appellent { $id }
target-amount-mend = écrivez par exemple { $example }
target-no-measure-mend = ajoutez une ligne telle que : measure = "alerted"
target-no-measure = "{ $key }" nécessite une mesure
target-foreign = la mesure { $measure } n’a pas de clé "{ $key }"
target-foreign-mend = retirez-la
target-foreign-mend-keys = retirez-la : cette mesure accepte { $keys }
assumption-assumed = supposée
assumption-second-hand = de seconde main
assumption-density = { $count } habitants au km²
assumption-terms = { $terms } ; { $next }
assumption-term-mean = moyenne : { $value }
assumption-term-scale = échelle : { $value }
assumption-term-shape = forme : { $value }
assumption-term-after = après : { $value }
assumption-term-curve = courbe : { $value }
assumption-of-organisation-delay = { $name } : délai pour donner suite à une alerte
assumption-of-population-radius_m = Densité d’un lieu dont l’étendue n’est pas indiquée
assumption-of-public-seek = Délai pour savoir quoi faire après un simple signal
assumption-of-public-act_share = Part des personnes qui agissent après une alerte
assumption-of-public-act_delay = Délai pour se décider et se préparer
assumption-of-public-action_takes = Durée de l’action
assumption-of-channel-delay = { $name } : délai de mise en diffusion
assumption-of-channel-share = { $name } : part joignable de jour
assumption-of-channel-night_share = { $name } : part joignable de nuit
assumption-of-channel-notice = { $name } : délai de perception
assumption-of-channel-rate = { $name } : cadence
assumption-of-channel-db = { $name } : niveau sonore, en dB
assumption-of-channel-threshold_db = { $name } : seuil d’audibilité, en dB
assumption-note-desk = une permanence lit l’alerte et décide
assumption-note-density = la densité d’une petite ville
assumption-note-seek = se renseigner, ou allumer la radio
assumption-note-most-act = la plupart agissent si l’alerte est claire
assumption-note-urgent = une menace pressante
assumption-note-leaving = quitter la zone
assumption-note-floods = Sorensen et Mileti 2015, cités par Silva et al. 2025
assumption-note-tsunami = la valeur par défaut du modèle d’évacuation de Mostafizi
assumption-note-high-ground = gagner les hauteurs à pied
assumption-note-wildfire = l’exemple Roxborough de WUI-NITY
