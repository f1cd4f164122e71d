export-other-kind = this is not an exercise that warnchain exported
export-other-kind-mend = choose the file that ends in .warnchain
export-damaged = this export is damaged, so nothing was imported: { $why }
export-damaged-mend = copy the file again, or export the exercise anew
export-changed = { $file } is not as it was written
export-lacks = it lacks { $file }
export-newer = a newer warnchain made this export, so nothing was imported: it is of version { $version }, and this one reads version { $known }
export-unknown = this export, from warnchain { $made_by }, holds what this one does not know, so nothing was imported ({ $what })
export-newer-mend = import it with the warnchain that made it, or a newer one
export-line = { $file }, line { $line }
carried-title = Actions carried over
carried-area = Carried over from { $source }. { $problem }
carried-lead = Actions left open by earlier exercises: { $all }. The fault came back for { $count } of them.
carried-status = Status when planned
carried-fault = Its fault
carried-came-back = Came back
carried-gone = Did not come back
carried-untested = Not tested this time
plan-progress-proposed = Proposed
plan-progress-agreed = Agreed
plan-progress-under_way = Under way
plan-progress-done = Done
plan-progress-dropped = Dropped
programme-title = Programme
programme-record-book = Record book
programme-as-of = As of { $date }
programme-next = What is due
programme-held = Exercises held
programme-scores = Scores over time
programme-recurring = Faults that came back
programme-actions = Open improvement actions
programme-every = an exercise at least every { $count ->
    [one] month
   *[other] { $count } months
}
programme-every-drill = a drill at least every { $count ->
    [one] month
   *[other] { $count } months
}
programme-every-year = an exercise each calendar year, at most { $count } months apart
programme-rule-handbook = The rule, after { $handbook }: { $terms }.
programme-rule-own = Your rule: { $terms }.
programme-rule-assumed = No rule has been chosen, so this assumes { $terms }.
programme-no-rule = give a number of months from 1 to { $most }, or one of { $handbooks }
programme-exercise-none = No exercise is on record yet, so one is due.
programme-drill-none = No drill is on record yet, so one is due.
programme-exercise-due = The next exercise is due by { $date }, in { $count } { $count ->
    [one] day
   *[other] days
}.
programme-drill-due = The next drill is due by { $date }, in { $count } { $count ->
    [one] day
   *[other] days
}.
programme-exercise-overdue = An exercise was due by { $date }, and is { $count } { $count ->
    [one] day
   *[other] days
} overdue.
programme-drill-overdue = A drill was due by { $date }, and is { $count } { $count ->
    [one] day
   *[other] days
} overdue.
programme-aborted = Aborted, so it does not count as held
programme-simulated = Nobody: all were simulated
programme-exercise = Exercise
programme-lasted = Lasted
programme-played-by = Played by
programme-ratings = Objectives' ratings
programme-met = Objectives met
programme-protected = Protected
programme-faults = Faults
programme-again = Seen before
programme-scores-how = Met means rated P. Protected is the simulated share of those at risk, so it compares only between exercises on one scenario. A fault is a missed objective, an evaluator's area for improvement, or what one of the best fixes would mend.
programme-fault = Missed objective, weakness or fix
programme-times = Times
programme-seen = In the exercises of
programme-recurring-too-few = This shows from the second exercise on.
programme-recurring-none = No fault has come back.
programme-overdue = Overdue
programme-actions-none = No action is open.
