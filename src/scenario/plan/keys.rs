//! The keys of `[plan]`.

use chrono::NaiveDate;

use super::terms::{Format, HandbookId, Part, Priority, Progress, Status, Tier};
use crate::input::keys::{Item, section};

section! {
    pub struct PlanKeys {
        /// Whose checklist and milestones to follow.
        handbook: HandbookId,
        /// The type of exercise.
        kind: Format,
        /// The real day on which it is held, such as "2027-03-04". That of start if left out.
        date: NaiveDate,
        /// Who holds it.
        host: String,
        /// Where it is held.
        venue: String,
        /// Whether the players know of it beforehand. They do if left out.
        announced: bool,
        /// What is played, and what is not.
        scope: String,
        /// What players may know of the story before it begins.
        background: String,
        /// What really happens, and how to run it. For control alone.
        control_notes: String,
        /// Where the exercise differs from real life.
        artificialities: Vec<Item<String>>,
        /// The safety rules.
        safety: Vec<Item<String>>,
        /// The exercise's own word, which follows "EXERCISE" on every card and call.
        codeword: String,
        /// What control says to start play.
        say_start: String,
        /// What control says to hold play.
        say_hold: String,
        /// What control says to go on.
        say_go: String,
        /// What control says to stop play for good.
        say_abort: String,
        /// What control says at the end.
        say_end: String,
        /// What anyone says before telling of a real emergency.
        say_real: String,
        /// The budget's currency.
        currency: String,
        /// Staff, players and visitors.
        person: Vec<Item<PersonKeys>>,
        /// Those with a stake in the exercise, whether or not they play.
        stakeholder: Vec<Item<StakeholderKeys>>,
        /// The day's programme, by the clock if each has a time such as "08:30", and else in order.
        agenda: Vec<Item<AgendaKeys>>,
        /// What it costs.
        budget: Vec<Item<CostKeys>>,
        /// What role players need to know of the senders whom they play.
        brief: Vec<Item<BriefKeys>>,
        /// Owners and states of the handbook's tasks, and tasks of your own.
        task: Vec<Item<TaskKeys>>,
        /// Improvement actions left open by earlier exercises.
        carried: Vec<Item<CarriedKeys>>,
    }
}

section! {
    pub struct PersonKeys {
        /// Their name, or their post.
        name: String = required,
        /// Whom they work for.
        agency: String,
        /// What they do in the exercise.
        roles: Vec<Item<Part>> = required,
        /// The organisation whose desk they play.
        plays: String,
        /// How to reach them on the day.
        contact: String,
    }
}

section! {
    pub struct StakeholderKeys {
        /// Its name.
        name: String = required,
        /// Its territorial level.
        tier: Tier = required,
        /// What it does, or needs from the exercise.
        interest: String,
    }
}

section! {
    pub struct AgendaKeys {
        /// When, in your own words: "08:30", or "The day before".
        when: String = required,
        /// What happens.
        name: String = required,
        /// Who leads it.
        lead: String,
    }
}

section! {
    pub struct CostKeys {
        /// What is paid for.
        name: String = required,
        /// How many. One if left out.
        quantity: f64,
        /// For how many days. One if left out.
        days: f64,
        /// The price of one for one day.
        price: f64 = required,
        /// Who pays.
        sponsor: String,
    }
}

section! {
    pub struct BriefKeys {
        /// The sender, as the inject list names them.
        name: String = required,
        /// Who they are, and how they behave.
        manner: String,
        /// What they tell only when they are asked.
        if_asked: String,
    }
}

section! {
    pub struct TaskKeys {
        /// The id of one of the handbook's tasks, or a new one.
        id: String = required,
        /// What is to be done. The handbook's words if left out.
        name: String,
        /// Who sees to it.
        owner: String,
        /// By when. Counted from the exercise's date if left out.
        due: NaiveDate,
        /// How far it has got.
        status: Status,
    }
}

section! {
    pub struct CarriedKeys {
        /// Names the action in the record book.
        id: String = required,
        /// What was to be done.
        name: String = required,
        /// The exercise that it comes from.
        source: String,
        /// What had gone wrong.
        problem: String,
        /// The capability that it improves.
        capability: String,
        /// How much it matters. Medium if left out.
        priority: Priority,
        /// How to tell that it is done.
        indicator: String,
        /// By which the same fault is known again. Written by warnchain.
        fault: String,
        /// Who sees to it.
        owner: String,
        /// By when.
        due: NaiveDate,
        /// How far it has got.
        status: Progress,
    }
}
