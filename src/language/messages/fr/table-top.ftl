screen-name-table-top = Sur table
table-top-codeword = EXERCICE SUR TABLE
table-top-clock = L’horloge avance à chaque incident.
table-top-usual-question = Que faites-vous maintenant, et qui prévenez-vous ?
table-top-none-left = il ne reste aucun incident à présenter
table-top-not-for-players = une action attendue ne se montre pas aux joueurs : choisissez un autre incident
table-top-so-many-questions = cet incident n’a que { $count } { $count ->
    [one] question
   *[other] questions
}
table-top-write-an-answer = répondez à au moins une question
table-top-not-presented = cet incident n’est pas celui qui est présenté
table-top-already-shown = les réponses ont été affichées : cette discussion est close
table-top-time-left = restantes
table-top-time-up = Temps écoulé
table-top-groups = Groupes
table-top-has-answered = a répondu
table-top-discussing = en discussion
table-top-no-answer = Pas de réponse
table-top-nobody-answered = Aucun groupe n’a répondu.
table-top-previous = Incident précédent
table-top-more-time = Une minute de plus
table-top-show = Afficher les réponses
table-top-on-wall = Sur l’écran de salle :
table-top-all-questions = Toutes les questions
table-top-question = Question { $number }
table-top-next = Incident suivant
table-top-begin = Commencer l’exercice sur table
table-top-was-last = Aucun incident ne suit.
table-top-end = Terminer l’exercice
table-top-staff-only = Pour l’animation et les observateurs seulement
table-top-answers = Réponses
table-top-shown = affichées pour tous
table-top-hidden = pas encore affichées dans la salle
table-top-stop = Cesser de présenter et revenir à l’écran de salle habituel
table-top-over = Les réponses des groupes figurent dans le rapport de retour d’expérience.
table-top-how = Discuter le scénario, incident par incident
table-top-how-wall = Projetez l’<a href="wall" target="_blank">écran de salle</a>.
table-top-how-groups = Donnez à chaque groupe un lien de joueur. Pour plusieurs groupes d’une même organisation, l’organisateur en crée d’autres dans Liens des postes.
table-top-how-present = Présentez un incident. L’horloge avance à son heure et s’arrête ; chaque groupe reçoit ses questions et un compte à rebours.
table-top-how-show = Affichez les réponses côte à côte, discutez-en, puis passez au suivant.
table-top-no-groups = Aucun groupe n’a encore ouvert son lien.
table-top-answered = { $count } { $count ->
    [one] réponse
   *[other] réponses
}
table-top-present = Présenter
table-top-present-this = Présenter : { $title }
table-top-passes-over = L’horloge avance jusqu’à cet incident, sans retour possible. Ceux qui le précèdent sont aussi envoyés. Le présenter ?
table-top-no-injects = Le scénario n’a pas d’incident. Ajoutez-en un sur l’écran Animation.
table-top-send = Envoyer nos réponses
table-top-send-again = Envoyer nos modifications
table-top-sent = envoyées
table-top-unsent = pas encore envoyées
table-top-may-change = Vous pouvez les modifier jusqu’à ce que l’animation les affiche. Aucun autre groupe ne les voit avant.
table-top-story-presented = L’animation soumet « { $title } » à la discussion.
table-top-story-answered = { $who } répond aux questions sur « { $title } ».
table-top-story-shown = L’animation affiche les réponses sur « { $title } ».
sheet-no-discussion-time = { $text } n’est pas une durée de discussion : les 5 minutes habituelles s’appliquent
sheet-no-discussion-time-mend = écrivez une durée, comme « 10min »
inject-label-questions = Questions
inject-help-questions = Pour un exercice sur table : ce qui est demandé à chaque groupe, une question par ligne.
inject-label-discuss = Temps de discussion
inject-help-discuss = Pour un exercice sur table, par exemple 10min. Vide : 5 minutes.
table-top-report-part = Réponses sur table
