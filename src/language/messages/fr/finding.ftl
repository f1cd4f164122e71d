finding-key-missing = la clé "{ $name }" manque
finding-key-missing-mend = ajoutez une ligne : { $name } = …
finding-text-empty-mend = remplissez-le, ou retirez la clé
finding-organisations-none = le scénario n’a aucune organisation
finding-organisations-none-mend = ajoutez une section [[organisation]] avec id et delay
finding-organisations-offered = le scénario ne déclare aucune organisation : les destinataires du chronogramme jouent donc
finding-organisations-offered-mend = pour leur donner des délais et une chaîne, ajoutez une section [[organisation]] pour chacun
finding-no-organisation = il n’y a pas d’organisation { $name }
finding-no-channel = il n’y a pas de canal { $name }
finding-no-organisation-mend = { $mend } ; ou ajoutez à scenario.toml : [[organisation]] id = "{ $id }" name = { $name }
finding-sites-needed = un canal de sirènes a besoin de ses sites
finding-sites-needed-mend = ajoutez sites = "sirens.csv", un tableau avec les colonnes id, lat et lon
finding-state-column = indiquez laquelle dans { $file }, sous [columns] : { $column } = "son en-tête"
finding-no-column-mend = renommez-en une, ou indiquez laquelle dans { $file }, sous [columns] : { $column } = "son en-tête"
finding-sheet-unread-mend = indiquez lesquelles lire dans { $file } : sheet = ["{ $read }", "{ $unread }"]
finding-arrival-missing-mend = donnez-lui une propriété comme "arrives": "H+45min", ou nommez la sienne dans [hazard] : arrives = "…"
finding-nobody-mend = ajoutez les habitants, ou retirez [population] du scénario
finding-foreign-key-mend = retirez-la : elle sert à { $kinds }
finding-or-state = { $mend }, ou indiquez dans { $file } : { $line }
finding-date-unclear-mend = écrivez { $date }
finding-state-dates = dates = "day-first" ou "month-first"
finding-offset-no-unit-mend = écrivez "{ $offset }min" ou "{ $offset }h"
finding-write-military = écrivez les heures et les minutes, comme "0845"
finding-state-unit = unit = "min", si ces valeurs comptent depuis le début
