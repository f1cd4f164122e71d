finding-key-missing = the key "{ $name }" is missing
finding-key-missing-mend = add a line: { $name } = …
finding-text-empty-mend = fill it in, or take the key out
finding-organisations-none = the scenario has no organisation
finding-organisations-none-mend = add a section [[organisation]] with an id and a delay
finding-organisations-offered = the scenario states no organisation, so the inject list's recipients play
finding-organisations-offered-mend = to give them delays and a chain, add a section [[organisation]] for each
finding-no-organisation = there is no organisation { $name }
finding-no-channel = there is no channel { $name }
finding-no-organisation-mend = { $mend }; or add to scenario.toml: [[organisation]] id = "{ $id }" name = { $name }
finding-sites-needed = a siren channel needs its sites
finding-sites-needed-mend = add sites = "sirens.csv", a table with the columns id, lat and lon
finding-state-column = say which it is in { $file }, under [columns]: { $column } = "its heading"
finding-no-column-mend = rename one, or say which it is in { $file }, under [columns]: { $column } = "its heading"
finding-sheet-unread-mend = say which are meant in { $file }: sheet = ["{ $read }", "{ $unread }"]
finding-arrival-missing-mend = give it a property such as "arrives": "H+45min", or name its own in [hazard]: arrives = "…"
finding-nobody-mend = add the people, or take [population] out of the scenario
finding-foreign-key-mend = take it out: it is for { $kinds }
finding-or-state = { $mend }, or state in { $file }: { $line }
finding-date-unclear-mend = write it as { $date }
finding-state-dates = dates = "day-first" or "month-first"
finding-offset-no-unit-mend = write "{ $offset }min" or "{ $offset }h"
finding-write-military = write hours and minutes, as in "0845"
finding-state-unit = unit = "min", if these count from the start
