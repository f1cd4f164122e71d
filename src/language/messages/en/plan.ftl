handbook-cima = CIMA: exercises on early warning systems
handbook-itu = ITU: table-top on emergency telecommunications
handbook-ardex = ARDEX: regional exercise between countries
handbook-sarex = SAREX: search and rescue
handbook-isps = ISPS: port facility security
handbook-cima-basis = The tasks are in our own words, after the CIMA Research Foundation's guidelines. Their dates are assumed: move them as you need.
handbook-itu-basis = The tasks are in our own words, after the table-top guide of ITU and the Emergency Telecommunications Cluster. Their dates are assumed: move them as you need.
handbook-ardex-basis = The tasks are in our own words, after the AHA Centre's handbook. Milestones at 12, 10, 8, 6 and 3 months and the test a week before are its own. The other dates are assumed.
handbook-sarex-basis = The tasks are in our own words, after the guidance of Thailand's Civil Aviation Authority. Their dates are assumed: move them as you need.
handbook-isps-basis = The tasks are in our own words, after APEC's manual for port facilities. Their dates are assumed: move them as you need.
task-team = Name the director and the planning team
task-aim = Agree the aim, the objectives and the scope
task-stakeholders = List the stakeholders at each level, and who tells whom
task-procedures = Gather the plans and procedures that are to be tested
task-budget = Draw up the budget, and find who pays
task-concept = Have the concept note approved
task-hazard = Choose the hazard, and map whom it reaches
task-early-actions = Set down each organisation's early actions for each alert level
task-injects = Finish the inject list, with an inject for every objective and every player
task-forms = Prepare the observers' forms, and give each observer a post
task-invite = Invite the players and the visitors
task-train-staff = Train the controllers and the observers
task-tell-outsiders = Tell those who might take the exercise for real
task-comms-test = Test every means of communication with every player
task-print = Print the pack, and try the laptop on the room's network
task-brief = Brief everybody on the rules, safety and the codewords
task-hold = Hold the exercise
task-hot-wash = Hold the hot wash, and collect the forms
task-cold-debrief = Meet again to go through the findings
task-report = Send out the after-action report
task-improvement = Agree the improvement plan, with owners and dates
task-follow-up = Check which improvement actions are done
task-operators = Bring in the regulator, the network operators and the broadcasters
task-venue = Book the rooms, the screen and the network
task-alerts = Write the CAP alerts, and see how each channel shows them
task-questions = Write the questions for each inject, and form the groups
task-dry-run = Play it through with the facilitators
task-first-meeting = First planning meeting: agree the scenario's outline
task-main-meeting = Main planning meeting: agree the main events and who takes part
task-final-meeting = Final planning meeting: settle the documents
task-entry = Arrange entry and customs for visiting teams
task-next-host = Hand the lessons to the next host
task-units = Confirm the search units, and who covers for them in a real call
task-risks = Assess the risks, name a safety officer and agree the codewords
task-role-players = Cast and brief the role players
task-record = Check the exercise's entry in the record book
task-last-record = Read the last exercise's record, and its open actions
task-approval = Get the consent of the facility's head and of the authority
plan-phase-plan = Plan
plan-phase-design = Design
plan-phase-conduct = Conduct
plan-phase-evaluate = Evaluate
plan-phase-improve = Improve
plan-phase-own = Your own
plan-on-the-day = on the day
plan-distance-months-before = { $count } { $count ->
    [one] month
   *[other] months
} before
plan-distance-months-after = { $count } { $count ->
    [one] month
   *[other] months
} after
plan-distance-weeks-before = { $count } { $count ->
    [one] week
   *[other] weeks
} before
plan-distance-weeks-after = { $count } { $count ->
    [one] week
   *[other] weeks
} after
plan-distance-days-before = { $count } { $count ->
    [one] day
   *[other] days
} before
plan-distance-days-after = { $count } { $count ->
    [one] day
   *[other] days
} after
plan-kind-drill = Drill
plan-kind-discussion = Discussion
plan-kind-table_top = Table-top
plan-kind-command_post = Command post
plan-kind-field = Field
plan-kind-full_scale = Full scale
plan-role-director = Director
plan-role-designer = Designer
plan-role-controller = Controller
plan-role-facilitator = Facilitator
plan-role-role_player = Role player
plan-role-observer = Observer
plan-role-evaluator = Evaluator
plan-role-safety_officer = Safety officer
plan-role-player = Player
plan-role-visitor = Visitor
plan-tier-international = International
plan-tier-national = National
plan-tier-regional = Regional
plan-tier-local = Local
plan-tier-community = Community
plan-status-to_do = To do
plan-status-under_way = Under way
plan-status-done = Done
plan-status-not_needed = Not needed
plan-call-start = START
plan-call-hold = HOLD
plan-call-go = GO
plan-call-abort = ABORT
plan-call-end = ENDEX
plan-call-real = NO DUFF
plan-call-start-means = Play begins.
plan-call-hold-means = Stop where you are, and wait.
plan-call-go-means = Play goes on.
plan-call-abort-means = Play is stopped for good. Go back to your normal duties.
plan-call-end-means = Play is over. Stay for the hot wash.
plan-call-real-means = What follows is real. Anyone may say it, and all play stops.
plan-call-twice = the codeword { $word } stands for two things
plan-call-twice-mend = give each call a word of its own
plan-figure-out-of-range = { $figure } is out of range for a budget
plan-figure-out-of-range-mend = give a figure from 0 to 999999999999
plan-brief-unsent = no inject comes from { $name }, so this brief has no lines to say
plan-also-plays = { $name } knows the inject list as { $role }, and also plays
plan-also-plays-mend = give the seat to someone who does not know what is coming
plan-task-unknown = no handbook has a task { $id }
plan-task-unknown-mend = for a task of your own, add name = "…"
plan-task-meant = did you mean "{ $meant }"?
plan-not-a-date = { $written } is not a date
plan-not-a-date-mend = write year, month and day: "2027-03-04"
