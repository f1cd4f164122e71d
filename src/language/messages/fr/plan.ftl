handbook-cima = CIMA : exercices sur les systèmes d’alerte précoce
handbook-itu = UIT : exercice sur table de télécommunications d’urgence
handbook-ardex = ARDEX : exercice régional entre pays
handbook-sarex = SAREX : recherche et sauvetage
handbook-isps = ISPS : sûreté des installations portuaires
handbook-cima-basis = Les tâches sont formulées par nous, d’après les lignes directrices de la Fondation CIMA. Leurs dates sont des hypothèses : déplacez-les au besoin.
handbook-itu-basis = Les tâches sont formulées par nous, d’après le guide de l’UIT et du Cluster des télécommunications d’urgence. Leurs dates sont des hypothèses : déplacez-les au besoin.
handbook-ardex-basis = Les tâches sont formulées par nous, d’après le manuel du Centre AHA. Les jalons à 12, 10, 8, 6 et 3 mois et l’essai une semaine avant en viennent. Les autres dates sont des hypothèses.
handbook-sarex-basis = Les tâches sont formulées par nous, d’après le guide de l’Autorité de l’aviation civile de Thaïlande. Leurs dates sont des hypothèses : déplacez-les au besoin.
handbook-isps-basis = Les tâches sont formulées par nous, d’après le manuel de l’APEC pour les installations portuaires. Leurs dates sont des hypothèses : déplacez-les au besoin.
task-team = Désigner le directeur et l’équipe de préparation
task-aim = Arrêter le but, les objectifs et le périmètre
task-stakeholders = Recenser les parties prenantes à chaque niveau, et qui prévient qui
task-procedures = Réunir les plans et procédures à éprouver
task-budget = Établir le budget et trouver les financeurs
task-concept = Faire approuver la note de cadrage
task-hazard = Choisir l’aléa et cartographier qui il atteint
task-early-actions = Fixer les actions précoces de chaque organisme pour chaque niveau d’alerte
task-injects = Terminer le chronogramme, avec un incident pour chaque objectif et chaque joueur
task-forms = Préparer les fiches d’observation et affecter chaque observateur à un poste
task-invite = Inviter les joueurs et les visiteurs
task-train-staff = Former les animateurs et les observateurs
task-tell-outsiders = Prévenir ceux qui pourraient croire l’exercice réel
task-comms-test = Essayer chaque moyen de communication avec chaque joueur
task-print = Imprimer le dossier et essayer l’ordinateur sur le réseau de la salle
task-brief = Présenter à tous les règles, les consignes de sécurité et les mots de code
task-hold = Conduire l’exercice
task-hot-wash = Tenir le retour à chaud et ramasser les fiches
task-cold-debrief = Se réunir de nouveau pour examiner les constats
task-report = Diffuser le rapport de retour d’expérience
task-improvement = Arrêter le plan d’amélioration, avec responsables et échéances
task-follow-up = Vérifier quelles actions d’amélioration sont faites
task-operators = Associer le régulateur, les opérateurs de réseau et les diffuseurs
task-venue = Réserver les salles, l’écran et le réseau
task-alerts = Rédiger les alertes CAP et voir leur rendu sur chaque canal
task-questions = Rédiger les questions de chaque incident et former les groupes
task-dry-run = Le jouer à blanc avec les facilitateurs
task-first-meeting = Première réunion de préparation : arrêter les grandes lignes du scénario
task-main-meeting = Réunion principale : arrêter les événements majeurs et les participants
task-final-meeting = Dernière réunion : valider les documents
task-entry = Régler l’entrée et le passage en douane des équipes invitées
task-next-host = Transmettre les enseignements au prochain pays hôte
task-units = Confirmer les unités de recherche et leur relève en cas d’appel réel
task-risks = Évaluer les risques, désigner un responsable de la sécurité et fixer les mots de code
task-role-players = Choisir et préparer les figurants
task-record = Vérifier l’inscription de l’exercice au registre
task-last-record = Relire le compte rendu du dernier exercice et ses actions en cours
task-approval = Obtenir l’accord du chef de l’installation et de l’autorité
plan-phase-plan = Planification
plan-phase-design = Conception
plan-phase-conduct = Conduite
plan-phase-evaluate = Évaluation
plan-phase-improve = Amélioration
plan-phase-own = Tâche ajoutée
plan-on-the-day = le jour même
plan-distance-months-before = { $count } { $count ->
    [one] mois
   *[other] mois
} avant
plan-distance-months-after = { $count } { $count ->
    [one] mois
   *[other] mois
} après
plan-distance-weeks-before = { $count } { $count ->
    [one] semaine
   *[other] semaines
} avant
plan-distance-weeks-after = { $count } { $count ->
    [one] semaine
   *[other] semaines
} après
plan-distance-days-before = { $count } { $count ->
    [one] jour
   *[other] jours
} avant
plan-distance-days-after = { $count } { $count ->
    [one] jour
   *[other] jours
} après
plan-kind-drill = Entraînement
plan-kind-discussion = Discussion
plan-kind-table_top = Exercice sur table
plan-kind-command_post = Exercice d’état-major
plan-kind-field = Exercice de terrain
plan-kind-full_scale = Grandeur nature
plan-role-director = Directeur
plan-role-designer = Concepteur
plan-role-controller = Animateur
plan-role-facilitator = Facilitateur
plan-role-role_player = Figurant
plan-role-observer = Observateur
plan-role-evaluator = Évaluateur
plan-role-safety_officer = Responsable de la sécurité
plan-role-player = Joueur
plan-role-visitor = Visiteur
plan-tier-international = International
plan-tier-national = National
plan-tier-regional = Régional
plan-tier-local = Local
plan-tier-community = Communauté
plan-status-to_do = À faire
plan-status-under_way = En cours
plan-status-done = Fait
plan-status-not_needed = Sans objet
plan-call-start = DÉBUT
plan-call-hold = PAUSE
plan-call-go = REPRISE
plan-call-abort = INTERROMPU
plan-call-end = FINEX
plan-call-real = CAS RÉEL
plan-call-start-means = Le jeu commence.
plan-call-hold-means = Arrêtez-vous là où vous en êtes et attendez.
plan-call-go-means = Le jeu reprend.
plan-call-abort-means = Le jeu est arrêté définitivement. Reprenez votre service normal.
plan-call-end-means = Le jeu est terminé. Restez pour le retour à chaud.
plan-call-real-means = Ce qui suit est réel. Chacun peut le dire, et tout jeu s’arrête.
plan-call-twice = le mot de code { $word } a deux sens
plan-call-twice-mend = donnez à chaque ordre son propre mot
plan-figure-out-of-range = { $figure } est hors limites pour un budget
plan-figure-out-of-range-mend = donnez un nombre de 0 à 999999999999
plan-brief-unsent = aucun incident ne vient de { $name } : cette fiche n’a donc pas de réplique
plan-also-plays = { $name } connaît le chronogramme en tant que { $role }, et joue aussi
plan-also-plays-mend = confiez le poste à quelqu’un qui ignore la suite
plan-task-unknown = aucun guide n’a de tâche { $id }
plan-task-unknown-mend = pour une tâche à vous, ajoutez name = "…"
plan-task-meant = vouliez-vous dire "{ $meant }" ?
plan-not-a-date = { $written } n’est pas une date
plan-not-a-date-mend = écrivez l’année, le mois et le jour : "2027-03-04"
