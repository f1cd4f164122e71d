finding-key-missing = falta la clave "{ $name }"
finding-key-missing-mend = agregue una línea: { $name } = …
finding-text-empty-mend = complételo o quite la clave
finding-organisations-none = el escenario no tiene ninguna organización
finding-organisations-none-mend = agregue una sección [[organisation]] con id y delay
finding-organisations-offered = el escenario no declara ninguna organización, así que juegan los destinatarios de la lista de inyectos
finding-organisations-offered-mend = para darles demoras y una cadena, agregue una sección [[organisation]] para cada uno
finding-no-organisation = no existe la organización { $name }
finding-no-channel = no existe el canal { $name }
finding-no-organisation-mend = { $mend }; o agregue a scenario.toml: [[organisation]] id = "{ $id }" name = { $name }
finding-sites-needed = un canal de sirenas necesita sus emplazamientos
finding-sites-needed-mend = agregue sites = "sirens.csv", una tabla con las columnas id, lat y lon
finding-state-column = indique cuál es en { $file }, bajo [columns]: { $column } = "su encabezado"
finding-no-column-mend = cambie el nombre de una, o indique cuál es en { $file }, bajo [columns]: { $column } = "su encabezado"
finding-sheet-unread-mend = indique cuáles leer en { $file }: sheet = ["{ $read }", "{ $unread }"]
finding-arrival-missing-mend = dele una propiedad como "arrives": "H+45min", o nombre la suya en [hazard]: arrives = "…"
finding-nobody-mend = agregue los habitantes o quite [population] del escenario
finding-foreign-key-mend = quítela: es para { $kinds }
finding-or-state = { $mend }, o indique en { $file }: { $line }
finding-date-unclear-mend = escriba { $date }
finding-state-dates = dates = "day-first" o "month-first"
finding-offset-no-unit-mend = escriba "{ $offset }min" o "{ $offset }h"
finding-write-military = escriba horas y minutos, como "0845"
finding-state-unit = unit = "min", si estos valores cuentan desde el inicio
