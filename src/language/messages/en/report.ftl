report-column-no = No.
report-column-sent = Sent
report-column-inject = Inject
report-column-to = To
report-column-expected = Expected
report-column-outcome = Outcome
report-column-channel = Channel
report-column-time = Time
report-column-message = Message
report-column-alert = Alert
report-column-event = Event
report-column-why-they-were-not-protected = Why they were not protected
report-column-people = People
report-column-share = Share
report-column-at-risk = At risk
report-column-protected = Protected
report-column-acted = Acted
report-column-group = Group
report-column-alerted = Alerted
report-column-informed = Informed
report-column-question = Question
report-column-from = From
report-column-note = Note
report-column-choice = Choice
report-column-votes = Votes
report-column-form = Form
report-column-respondent = Respondent
report-column-role = Role
report-column-answer = Answer
report-column-objective = Objective
report-column-capability = Capability
report-column-target = Target
report-column-found = Found
report-column-thresholds = Thresholds
report-column-measured-rating = Measured rating
report-column-evaluators-rating = Evaluator's rating
report-column-reason = Reason
report-column-rating = Rating
report-column-kind = Kind
report-column-finding = Finding
report-column-analysis = Analysis
report-column-recommendation = Recommendation
report-column-by = By
report-column-entry = Entry
report-column-decision = Decision
report-column-rested-on = Rested on
report-column-called = Called
report-column-organisation = Organisation
report-column-answered-by = Answered by
report-column-after = After
report-column-place = Place
report-column-joined = Joined
report-column-saw-an-alert = Saw an alert
report-column-did-what-it-said = Did what it said
report-column-area-for-improvement = Area for improvement
report-column-element = Element
report-column-action = Action
report-column-priority = Priority
report-column-owner = Owner
report-column-due = Due
report-column-indicator = Indicator
report-column-status = Status
report-column-change = Change
report-column-more-protected = More protected
report-column-step = Step
report-column-at-risk-alerted = At risk: alerted
report-column-at-risk-informed = At risk: informed
report-column-at-risk-acted = At risk: acted
report-column-stage = Stage
report-column-took = Took
report-column-received = Received
report-column-to-acknowledge = To acknowledge
report-column-to-decide = To decide
report-column-to-pass-on = To pass on
report-column-not-passed-to = Not passed to
report-column-issued = Issued
report-column-people-reached = People reached
report-column-corrected-by = Corrected by
report-column-acknowledged = Acknowledged
report-column-on-air = On air
report-column-covered = Covered
report-column-reached = Reached
report-column-reached-first = Reached first
report-column-headline = Headline
report-column-level = Level
report-column-targeted = Targeted
report-column-alerted-by-the-end = Alerted by the end
report-column-not-protected = Not protected
report-column-value = Value
report-column-standing = Standing
report-column-source-or-reason = Source or reason
report-why-no-population = the scenario has no population
report-why-no-hazard = the scenario maps no hazard
report-why-nobody-at-risk = nobody is in the hazard's way
report-why-stopped = the clock stopped before the hazard came
report-why-not-yet = the hazard has not come yet
report-axis-hazard = Hazard { $time }
report-link-on-air = on air { $time }, after { $took }
report-link-acted = acted { $time }, after { $took }
report-link-holding = has had it since { $time }
report-link-not-released = not released
report-link-not-received = not received
report-link-down = { $said }; down
report-inject-not-needed = not needed
report-inject-not-sent = not sent
report-inject-sent = sent
report-workbook-title = EXERCISE: { $title }
report-workbook-injects = inject list
report-luck-protected = Over { $count } { $count ->
    [one] seed
   *[other] seeds
}, the median is { $middle } people protected; the 5th to the 95th percentile is { $low } to { $high }.
report-luck-alerted = Over { $count } { $count ->
    [one] seed
   *[other] seeds
}, the median is { $middle } people alerted; the 5th to the 95th percentile is { $low } to { $high }.
report-column-acted-at = Acted
report-too-low = { $level }, too low to act on
report-expected-first = Expected actions, the first { $count }
report-done-by = by { $names }
report-not-done-by = not by { $names }
report-column-assumption = Assumption
report-objectives = Objectives
report-chain = The chain, with the first alert to reach each
report-channels = Channels
report-alerts = Alerts
report-early-actions = Early actions
report-expected = Expected actions
report-places = Places
report-assumptions = Assumptions
report-done-late = done { $by } late
report-done-early = done { $by } early
report-done = done
report-done-in-time = done in time
report-not-called = not called for
report-called-off = called off
report-not-done-yet = not done yet
report-overdue = OVERDUE
report-by-player = by a player
report-by-staff = by the exercise's staff
report-protected-so-far = { $count } of the { $all } people at risk ({ $share }) are protected so far.
report-protected-in-time = { $count } of the { $all } people at risk ({ $share }) were protected in time.
report-protected-unmeasured = People protected were not measured: the clock stopped before the hazard came. By then { $count } of the { $all } people at risk ({ $share }) had been alerted.
report-protected-when-stopped = { $count } of the { $all } people at risk ({ $share }) were protected when the clock stopped. Another { $others } still had time.
report-organisations-acted = { $acted } of { $all } organisations acted on an alert.
report-everyone-alerted = { $alerted } of { $all } people ({ $share }) were alerted, and { $acted } acted.
report-skill = The warning was issued { $lead } ahead, on average. Of the { $targeted } people it targeted, { $share } were not at risk.
report-step-at-risk = At risk
report-step-targeted-in-time = Targeted in time
report-step-alerted-in-time = Alerted in time
report-step-informed-in-time = Informed in time
report-step-acted-in-time = Acted in time
report-step-protected = Protected
report-step-people = People
report-step-targeted = Targeted
report-step-alerted = Alerted
report-step-informed = Informed
report-step-acted = Acted
report-meaning-at-risk = In the hazard's way
report-meaning-people = Everyone in the scenario
report-meaning-targeted = Inside the area of an issued alert
report-meaning-alerted = Noticed a warning
report-meaning-informed = Knew what to do
report-meaning-acted = Began to do it
report-meaning-protected = Finished before the hazard came
report-curves-at-risk = The { $people } at risk, before the hazard
report-curves-everyone = All { $people } people
report-curves-described = { $title }: the share who had taken each step, over time
report-legend-alert = Alert's area, in its level's colour
report-legend-hazard = Hazard
report-legend-dot = Each dot stands for { $people }.
report-legend-faint = The faint ones are not at risk.
report-map-described = Map. { $title }
report-legend-people = { $count ->
    [one] one person
   *[other] { $count } people
}
report-sign-site = Site
report-sign-site-failed = Failed site
report-sign-unwarned = Unwarned
report-sign-alerted = Alerted
report-sign-acting = Acting
report-sign-safe = Action finished
report-sign-unprotected = Not protected in time
report-map-whole = The whole area
report-map-first = Where the hazard arrives first, at { $time }
report-log-note = The numbers in square brackets throughout this report lead here. Receipts are left out unless they are cited; the workbook has them.
report-log-note-cut = The numbers in square brackets throughout this report lead here. Receipts, and everything after number { $count } are left out unless they are cited; the workbook has them.
report-everybody = everybody
report-inject-from = from { $sender }
report-injects = Injects
report-as-written = As written
report-no-text = It has no text, and no channel carried it.
report-messages = Messages
report-model = Figures about the public are the results of a model, not measurements. They are as good as the delays and shares that the scenario states, and are best used to compare one plan with another. The model counts people protected in time; it says nothing about casualties.
report-defaults = The scenario leaves the values below to their defaults. One that is assumed is a guess, not research. One that is second-hand was seen in a transcription or a news report, not in the original.
report-nothing-yet = Nothing has happened yet.
report-log = Log
report-signal = Signal: { $tone }, for { $seconds } s
report-nothing-sent = Nothing was sent.
report-by-place-worst = By place: the { $count } served worst
report-lost-not_targeted = They were outside the area of every alert.
report-lost-not_covered = They were in an alert's area, but no channel that carried it covered them.
report-lost-not_reached = They were covered by a channel, but noticed nothing.
report-lost-too_late = They were warned too late to finish acting.
report-lost-did_not_act = They were warned in time, but would not have acted.
report-causes = Causes of loss
report-losses-unmeasured = Who was not protected, and why, is not measured: { $why }.
report-no-losses = The hazard has reached nobody who was not protected.
report-losses = The hazard reached { $count } { $count ->
    [one] person
   *[other] people
} who had not finished acting. Each is counted under one cause.
report-not-understood = Of those who did not act, { $count } had no alert in a language that they understand.
report-undecided = The clock stopped before the hazard reached another { $count }, who were not yet protected.
report-by-group = By group
report-by-place = By place
report-groups = Groups
report-column-difference = Change
report-better = { $change }, better
report-worse = { $change }, worse
report-what-if-more = { $count } more { $count ->
    [one] person is
   *[other] people are
} protected: { $after } against { $before }.
report-what-if-fewer = { $count } fewer { $count ->
    [one] person is
   *[other] people are
} protected: { $after } against { $before }.
report-sides = A is the other exercise, { $name }. B is this one. Ratings are the measured ones.
report-take-care = Take care.
report-side-a = A: the other
report-side-b = B: this one
report-what-if-unmeasured = People protected are not measured in this exercise.
report-what-if-same = As many people are protected as before: { $people }.
report-no-change = No figure changes.
report-only-changes = Only the figures that change are shown.
report-as-played = As played
report-changed = Changed
report-column-author = From
report-column-answers = Answers
report-column-mean = Mean
report-forms-returned = { $count } { $count ->
    [one] form
   *[other] forms
} returned.
report-marks = Answers for each mark
report-hot-wash = Hot wash
report-poll = Poll: { $question }
report-polls = Polls
report-answers = Answers
report-nobody-answered = Nobody answered.
report-workbook-has-all = The workbook has all { $count }.
report-credit = EXERCISE · Made with warnchain { $version }, seed { $seed }.
report-coasts = Coastlines and borders, which are approximate, are Natural Earth's.
report-dateline = Scenario time: { $day }, { $from } to { $until } ({ $zone })
report-dateline-days = Scenario time: { $day }, { $from } to { $last }, { $until } ({ $zone })
report-only-until-then = The figures cover only what had happened by then.
report-not-started = The exercise has not started.
report-nothing-measured = Nothing is measured yet.
report-in-play = The exercise is still in play.
report-stood = This is how it stood at { $at }, after { $played } of the { $planned } planned.
report-aborted = The exercise was aborted at { $at }, after { $played } of the { $planned } planned.
report-ended-early = The exercise was ended at { $at }, after { $played } of the { $planned } planned.
report-people = { $count } { $count ->
    [one] person
   *[other] people
}
report-labelled = { $label }: { $text }
report-part-summary = Summary
report-part-recommendations = Recommendations
report-part-exercise = The exercise
report-part-findings = Findings by objective
report-part-result = Who was warned, and when
report-part-minutes = Where the minutes went
report-part-left-out = Who was left out, and why
report-part-records = What people recorded
report-part-feedback = What participants said
report-part-plan = Improvement plan
report-part-injects = Injects as played
report-part-messages = Messages as sent
report-part-chains = The other alerts' way through the chain
report-part-assumptions = What the figures rest on
report-part-log = The log
report-kind = After-action report
report-rating-key = P: performed without challenges. S: performed with some challenges. M: performed with major challenges. U: unable to perform.
report-rated-not = Not rated.
report-rated-p = Rated P, performed without challenges.
report-rated-s = Rated S, performed with some challenges.
report-rated-m = Rated M, performed with major challenges.
report-rated-u = Rated U, unable to perform.
report-scale = Scale
report-objective = Objective { $number }: { $text }
report-measured = measured: { $measured }
report-by-evaluator = by an evaluator
report-other-findings = Other findings
report-findings = Findings
report-brackets = Numbers in square brackets are events in the log, which is the last appendix.
report-overruled = { $by } overruled the measured { $measured } with { $own }:
report-evaluator-rated = { $by } rated it { $own }:
report-overrule-withdrawn = { $by } took the overrule back:
report-recommendation = Recommendation:
report-by-phone = { $count } real { $count ->
    [one] person
   *[other] people
} took part by phone.
report-nobody-played = Nobody took a seat. The organisations were simulated, with the delays that the scenario gives them: { $others }.
report-all-played = People played every organisation: { $players }.
report-some-played = People played { $players }. The others were simulated: { $others }.
report-real-people = These are real people, who tapped on their own phones. They are counted here alone, and change no figure about the simulated public.
report-observations = Observations
report-exchanges = Situation reports and calls
report-decisions = Decisions
report-no-answer = no answer
report-comms-check = Communications check
report-phones = Participants with phones
report-capability-deciding = Decision making
report-capability-levels = Communication between levels
report-capability-issuing = Issuing warnings
report-capability-dissemination = Dissemination
report-fix-indicator = The change is in place, and holds in the next exercise.
report-put-right = Agree how to put this right.
report-to-agree = to agree
report-proposed = A proposed action comes from the fixes, the objectives or the findings. Its owner has not agreed to it yet.
report-gain = In the model this protects { $count } more { $count ->
    [one] person
   *[other] people
}.
report-gain-share = In the model this protects { $count } more { $count ->
    [one] person
   *[other] people
}: { $after } of those at risk, up from { $before }.
report-tried = The exercise was played again with { $count } { $count ->
    [one] change
   *[other] changes
}, one at a time, on the same people with the same luck.
report-none-helped = None protected more people.
report-each-helped = Each protected more people. Gains overlap, so they cannot be added up. Costs are not weighed.
report-some-helped = Of these, { $count } protected more people. Gains overlap, so they cannot be added up. Costs are not weighed.
report-fixes-not-yet = Fixes are tried once the exercise is over.
report-no-advice = The evaluators have recommended nothing.
report-evaluators-found = The evaluators found: { $finding }
report-look-into = Find out why objective { $number } was missed, and exercise it again.
report-miss = Objective: { $objective } Found: { $found }
report-fixes = Fixes
report-every-fix = Every fix that helped
report-untried = No fix was tried, because { $why }.
report-untried-no-warning = No fix was tried: there was no warning for the public to improve on.
report-played-on = Played on { $day }.
report-aim = Aim.
report-situation = Situation.
report-who-took-part = Who took part.
report-failures = Failures
report-no-alert = No alert entered the chain.
report-chain-only = The scenario has no population, so only the chain is measured.
report-in-the-way = Of { $people } in the area, { $count } are in the hazard's way.
report-in-the-area = There are { $people } in the area. The scenario maps no hazard.
report-arrives = The hazard arrives at { $first }.
report-arrives-between = The hazard arrives between { $first } and { $last }.
report-warned-by = The public can be warned by: { $channels }.
report-result = Result
report-no-population = Not measured: the scenario has no population.
report-on-the-map = On the map, at { $time }
report-over-time = Over time
report-by-the-minute = By the minute
report-figure-protected = of those at risk protected
report-figure-alerted-in-time = of those at risk alerted in time
report-figure-alerted = of all people alerted
report-lacking-protected = share of those at risk protected
report-lacking-alerted = share of all people alerted
report-figure-until-on-air = from the first sign until a warning was on air
report-figure-until-alerted = from the first sign until the median person was alerted
report-figure-rated-objectives = rated objectives fully met
report-figure-objectives = objectives fully met
report-chief-not_targeted = The chief cause of loss: not targeted.
report-chief-not_covered = The chief cause of loss: not covered.
report-chief-not_reached = The chief cause of loss: not reached.
report-chief-too_late = The chief cause of loss: too late.
report-chief-did_not_act = The chief cause of loss: did not act.
report-most-not_targeted = Of the { $lost } not protected, { $count } ({ $share }) were outside the area of every alert.
report-most-not_covered = Of the { $lost } not protected, { $count } ({ $share }) were in an alert's area, but no channel that carried it covered them.
report-most-not_reached = Of the { $lost } not protected, { $count } ({ $share }) were covered by a channel, but noticed nothing.
report-most-too_late = Of the { $lost } not protected, { $count } ({ $share }) were warned too late to finish acting.
report-most-did_not_act = Of the { $lost } not protected, { $count } ({ $share }) were warned in time, but would not have acted.
report-false-count = { $count } false { $count ->
    [one] alert
   *[other] alerts
}.
report-false-reached-corrected = { $alert } reached { $people } and was corrected after { $took }.
report-false-reached = { $alert } reached { $people } and was not corrected.
report-false-corrected = { $alert } was corrected after { $took }.
report-false-uncorrected = { $alert } was not corrected.
report-were-on-time = { $count } { $count ->
    [one] was
   *[other] were
} done on time
report-were-late = { $count } { $count ->
    [one] was
   *[other] were
} done late
report-were-undone = { $count } { $count ->
    [one] was
   *[other] were
} not done
report-called-for = Of { $count } { $count ->
    [one] action
   *[other] actions
} called for, { $outcomes }.
report-deadlines = Deadlines.
report-conclusion = The evaluators' conclusion.
report-brief-result = The result
report-brief-why = What we found
report-brief-next = What to do first
report-brief = Exercise brief
report-simulated = The public is simulated: figures about it come from a model and the scenario's assumptions, and are not measurements.
report-met = { $met } of { $all }
report-lead-in = { $label }:
report-worst-places = Most of those not protected were in { $places }.
report-worst-group = { $group } fared worst: { $theirs } were protected, against { $all } of all at risk.
report-left-out = Who was left out.
report-no-way = The warning's way is not measured: no warning for the public went on air.
report-whole-chain = { $alert } through the whole chain
report-bars = Each bar runs from receiving the alert to passing it on, or from release to on air.
report-way = This is the way of { $alert } to the median person, who stands in the middle of those who acted. From the first sign at { $from }, it took { $warning } to alert them, and { $total } until they began to act.
report-way-to-air = From the first sign at { $from }, { $alert } took { $total } to go on air. The public's part is not measured: nobody began to act.
report-critical-path = Critical path
report-handling = Each organisation's time with { $alert }
report-organisations = Organisations
report-not-corrected = not corrected
report-false-alerts = False alerts
report-tone-wail = wail
report-tone-steady = steady
