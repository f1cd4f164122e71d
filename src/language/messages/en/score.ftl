score-not-measured = not measured
score-loss-not_targeted = Not targeted
score-loss-not_covered = Not covered
score-loss-not_reached = Not reached
score-loss-too_late = Too late
score-loss-did_not_act = Did not act
score-everyone-else = Everyone else
score-stage-alert = From the first sign to alert { $alert }
score-stage-update = From the first sign to the update, alert { $alert }
score-stage-on-air = { $channel }: going on air
score-stage-down = { $name } was down
score-stage-notice = { $channel }: being noticed
score-stage-seek = Finding out what to do
score-stage-decide = Deciding and getting ready
score-section-at-risk = At risk
score-section-losses = Why people were lost
score-section-everyone = Everyone
score-section-warning = The warning
score-section-objectives = Objectives
score-section-deciding = Time to decide on the first alert
score-section-reached = People reached
score-section-groups = Protected, by group
score-until-alerted = First sign to alerted
score-until-action = First sign to action
score-lead-time = Mean lead time
score-false-alarm-ratio = False alarm ratio
score-up = up
score-down = down
score-b-protects-same = B protects as many people as A: { $a }.
score-b-alerts-same = B alerts as many people as A: { $a }.
score-b-protects-more = B protects { $count } more { $count ->
    [one] person
   *[other] people
} than A: { $b } against { $a }.
score-b-protects-fewer = B protects { $count } fewer { $count ->
    [one] person
   *[other] people
} than A: { $b } against { $a }.
score-b-alerts-more = B alerts { $count } more { $count ->
    [one] person
   *[other] people
} than A: { $b } against { $a }.
score-b-alerts-fewer = B alerts { $count } fewer { $count ->
    [one] person
   *[other] people
} than A: { $b } against { $a }.
score-same = same
score-better-and-worse = B is better than A in { $better } of these figures, and worse in { $worse }.
score-caution-people = The populations or the hazards differ, so the counts are not like for like.
score-caution-seeds = The seeds differ, so part of the difference is luck.
score-caution-signs = The warning's times are counted from different first signs.
score-caution-clocks = The clocks stopped at different times.
design-missed = the alerts miss about { $share }% of the people at risk
design-untested-mend = write its id in the objective column of an inject that tests it
design-untested = the objective { $id } has no inject
design-no-objective-mend = correct it, or add a section [[objective]] with that id
design-no-objective = there is no objective { $id }
design-language = no alert is in a language of { $group }
design-language-mend = add an <info> block in one, unless that is what is tested
design-no-inject = { $name } gets no inject
design-no-inject-mend = if a person plays it, address one to it
design-swamped = { $name } is swamped: it gets over { $most_in_a_burst } injects in { $burst } of play, from { $from }
design-swamped-mend = spread them out, unless that is what is tested
design-idle = { $name } is idle for { $gap } of play, from { $from } to { $until }
design-idle-mend = give it an inject in between, or jump the clock
design-unreached-mend = add "{ $id }" to the tells of an organisation that has the alert
design-unreached = no alert can reach { $name }
design-unreleased-mend = add "{ $id }" to the releases of an organisation that has the alert
design-unreleased = no alert can reach the channel { $name }
design-misses-all = this alert misses all the people at risk
design-misses-all-mend = move its area over the hazard, unless it is meant as a false alarm
design-missed-mend = widen an alert's area, unless players are to notice this
fix-follow-plan = Have { $name } pass on and release each alert as the plan says
fix-following-plan = following the plan at { $name }
fix-halve-desk-from = Halve the time that { $name } takes, from { $took } to { $half }
fix-halve-desk = Halve the time that { $name } takes
fix-halving-desk = halving the time at { $name }
fix-next-organisations = the next { $count } organisations
fix-skip-release = Let { $who } release { $released } without waiting for { $skipped }
fix-skip-tell = Let { $who } tell { $told } without waiting for { $skipped }
fix-skip-both = Let { $who } tell { $told } and release { $released } without waiting for { $skipped }
fix-skipping = not waiting for { $name }
fix-halve-issuing = Halve the time that { $name } takes to issue the alert, from { $took } to { $half }
fix-channel = { $name }
fix-failed-sirens = { $count ->
    [one] the siren
   *[other] the { $count } sirens
} that failed
fix-failed-sites = the { $count } { $count ->
    [one] site
   *[other] sites
} of { $name } that failed
fix-mend = Mend { $what }
fix-mending = mending { $what }
fix-keep-working = Keep { $name } working
fix-keeping-working = keeping { $name } working
fix-double-rate = Double the rate of { $name }
fix-doubling-rate = doubling the rate of { $name }
fix-halve-channel = Halve the time from release to on air for { $name }
fix-halving-channel = halving the time from release to on air for { $name }
fix-use = Have { $who } release the alert on { $name }
fix-using = using { $name }
fix-new-cell-broadcast = cell broadcast
fix-new-sms = SMS
fix-new-app = a warning app
fix-new-radio = radio
fix-add-like = Add { $what }, released by { $who }, with the same reach as { $like }
fix-add = Add { $what }, released by { $who }, at its default reach and speed
fix-adding = adding { $what }
fix-widen = Widen the alert's area by { $by }
fix-widening = widening the area by { $by }
fix-translate = Also issue each alert in a language that { $name } understand ({ $tags })
fix-translating = warning in a language that { $name } understand ({ $tags })
fix-put-up = Put up { $count } new { $count ->
    [one] siren
   *[other] sirens
}
fix-put-up-at = Put up { $count } new { $count ->
    [one] siren
   *[other] sirens
} at { $places }
fix-putting-up = putting up { $count } new { $count ->
    [one] siren
   *[other] sirens
}
fix-halving-that = halving that
score-gain = { $doing } protects { $count } more { $count ->
    [one] person
   *[other] people
}.
score-gains = { $doing } protects { $count } more { $count ->
    [one] person
   *[other] people
}; { $other }, { $gain }.
score-longest-wait = The longest wait: { $name } had alert { $alert } for { $time } before acting on it.
score-longest-wait-open = The longest wait: { $name } had alert { $alert } for { $time } and took no step.
score-unmeasured-population = People protected were not measured: there is no population.
score-unmeasured-hazard = People protected were not measured: there is no hazard.
score-unmeasured-clock = People protected were not measured: the clock stopped before the hazard came.
score-nobody-at-risk = Nobody was at risk.
score-all-protected = Everyone at risk was protected.
score-no-fix-helps = None of the fixes tried protects more people.
score-part-of-seconds = { $part } of its { $whole } seconds
score-part-of-minutes = { $part } of its { $whole } minutes
score-part-of-hours = { $part } of its { $whole } hours
score-spent-until-update = The warning spent { $part } between the first sign and the update that reached the median person.
score-spent-until-alert = The warning spent { $part } between the first sign and the alert.
score-spent-down = The warning spent { $part } waiting while { $name } was down.
score-spent-going-on-air = The warning spent { $part } waiting to go on air by { $channel }.
score-spent-unnoticed = The warning spent { $part } on air by { $channel } before it was noticed.
score-spent-by-mouth = The warning spent { $part } passing by word of mouth.
score-spent-at = The warning spent { $part } at the { $name }.
score-spent-at-desk = The warning spent { $part } at the { $name } desk.
score-no-time-lost = The warning lost no time on its way.
score-not-on-air = The warning was issued, but did not go on air.
score-no-warning = No warning was issued to the public.
score-unmeasured = Not measured: { $why }
score-why-evaluator = it is left to the evaluator
score-scale-limit = P up to { $best }, S up to { $some }, M up to { $major }, U above that
score-scale = P from { $best }, S from { $some }, M from { $major }, U below that
score-wanted-false_alarm_ratio = At most { $goal } of those targeted are not at risk
score-wanted-lead_time = A mean lead time of at least { $goal }
score-wanted-time_to_issue = An alert is issued within { $goal } of the first sign
score-wanted-time_to_air = Each alert is on air within { $goal } of its issue
score-wanted-time_to_air-named = Each alert is on air on { $name } within { $goal } of its issue
score-wanted-time_to_acknowledge = Each organisation acknowledges each alert within { $goal }
score-wanted-time_to_acknowledge-named = { $name } acknowledges each alert within { $goal }
score-wanted-time_to_decide = Each organisation acts on each alert within { $goal }
score-wanted-time_to_decide-named = { $name } acts on each alert within { $goal }
score-wanted-time_to_pass_on = Each organisation passes each alert on within { $goal }
score-wanted-time_to_pass_on-named = { $name } passes each alert on within { $goal }
score-wanted-time_to_correct = A false alert is corrected within { $goal } of its issue
score-wanted-early_actions_on_time = { $goal } of early actions are done on time
score-wanted-early_actions_on_time-named = { $goal } of early actions are done on time by { $name }
score-wanted-expected_actions_on_time = { $goal } of expected actions are done on time
score-wanted-expected_actions_on_time-named = { $goal } of expected actions are done on time by { $name }
score-wanted-targeted = { $goal } of { $whom } are targeted
score-wanted-alerted = { $goal } of { $whom } are alerted
score-wanted-informed = { $goal } of { $whom } are informed
score-wanted-acted = { $goal } of { $whom } are acting
score-wanted-protected = { $goal } of { $whom } are protected
score-wanted-within = { $aim } within { $time } of issue
score-whom-at_risk = those at risk
score-whom-targeted = those targeted
score-whom-everyone = all people
score-whom-among = { $whom } among { $group }
score-whom-in = { $whom } in { $place }
score-found-people = { $share } ({ $part } of { $all } people)
score-found-lead = { $lead }, over { $count } people
score-found-on-time = { $share } ({ $part } of { $all } on time)
score-why-no-population = the scenario has no population
score-why-no-hazard = the scenario has no hazard
score-why-no-alert = no alert that the public acts on was issued
score-why-nobody = there is nobody whom it is about
score-why-people-had-time = the clock stopped before people's time was up
score-why-none-in-time = nobody at risk was targeted in time
score-why-none-targeted = nobody was targeted
score-why-no-early-action = no early action fell due
score-why-no-expected-action = no expected action fell due
score-found-undone = Not done after { $time } ({ $case })
score-found-slowest = { $time } at the slowest of { $cases } ({ $case })
score-case-no-alert = no alert
score-case-alert = alert { $id }
score-case-desk = { $name }, alert { $id }
score-why-no-false-alert = there was no false alert
score-why-none-handled = no alert came to be handled
score-why-time-left = the clock stopped before the time was up
survey-asks-purpose = I understood what the exercise was for.
survey-asks-realism = The situation was believable.
survey-asks-role = I knew what was expected of me.
survey-asks-pace = The pace kept me busy without swamping me.
survey-asks-readiness = I am now better prepared for a real warning.
survey-asks-change = What should be different next time?
survey-disagree = Strongly disagree
survey-agree = Strongly agree
survey-title = Participant survey
survey-empty-mend = add a [[form.question]] section with a text
survey-empty = this form has no question
survey-nobody-mend = name who does, such as "observers", or take the key out
survey-nobody = nobody answers this form
survey-no-audience = { $name } cannot answer a form
survey-both-mend = keep one of them, or make two questions
survey-both = this question has choices and a scale
survey-stray-mend = add "{ $needed }" to the question, or take this key out
survey-stray = this key means nothing without "{ $needed }"
survey-scale-mend = write a whole number from 2 to { $longest_scale }: scale = 5
survey-scale = a scale cannot end at { $stated }
survey-one-choice-mend = list two or more: choices = ["Yes", "No"]
survey-one-choice = there is nothing to choose between
survey-twice = the choice { $choice } is listed twice
survey-twice-mend = take one out
target-unknown-measure = unknown measure { $name }
target-unknown-people = unknown set of people { $name }
target-is-a-time = { $measure } is measured as a time
target-is-a-share = { $measure } is measured as a share
target-missing-mend = add a line such as: target = { $example }
target-missing = this measure has no target
target-order-mend = target is the hardest to meet, then some_challenges, then major_challenges
target-order = these thresholds are out of order
target-no-group = there is no group { $id }
target-twins-mend = give each its own, or they share their injects and their evaluation
target-twins = two objectives are called { $id }
target-amount-mend = write one such as { $example }
target-no-measure-mend = add a line such as: measure = "alerted"
target-no-measure = "{ $key }" needs a measure
target-foreign = the measure { $measure } has no key "{ $key }"
target-foreign-mend = take it out
target-foreign-mend-keys = take it out: this measure has { $keys }
assumption-assumed = assumed
assumption-second-hand = second-hand
assumption-density = { $count } people per km²
assumption-terms = { $terms }, { $next }
assumption-term-mean = mean: { $value }
assumption-term-scale = scale: { $value }
assumption-term-shape = shape: { $value }
assumption-term-after = after: { $value }
assumption-term-curve = curve: { $value }
assumption-of-organisation-delay = { $name }: time to act on an alert
assumption-of-population-radius_m = How closely people live in a place of unknown size
assumption-of-public-seek = Time to find out what to do after a bare alarm
assumption-of-public-act_share = Share who act on a warning
assumption-of-public-act_delay = Time to decide and get ready
assumption-of-public-action_takes = Time that the action takes
assumption-of-channel-delay = { $name }: time from release to on air
assumption-of-channel-share = { $name }: share that it can reach by day
assumption-of-channel-night_share = { $name }: share that it can reach by night
assumption-of-channel-notice = { $name }: time to notice it
assumption-of-channel-rate = { $name }: how fast it reaches people
assumption-of-channel-db = { $name }: loudness, in dB
assumption-of-channel-threshold_db = { $name }: least loudness that is heard, in dB
assumption-note-desk = a staffed desk reads the alert and decides
assumption-note-density = the density of a small town
assumption-note-seek = asking, or tuning in
assumption-note-most-act = most act on a clear warning
assumption-note-urgent = an urgent threat
assumption-note-leaving = leaving the area
assumption-note-floods = Sorensen and Mileti 2015, by way of Silva and others 2025
assumption-note-tsunami = the scenario default of Mostafizi's evacuation model
assumption-note-high-ground = walking to high ground
assumption-note-wildfire = WUI-NITY's Roxborough example
