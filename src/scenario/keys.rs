//! Every key of `scenario.toml`.

use super::form::FormKeys;
use super::group::GroupKeys;
use super::objective::ObjectiveKeys;
use super::plan::PlanKeys;
use super::population::Clip;
use super::supposed::WhatIfKeys;
use crate::input::keys::{Item, Rate, Share, section};
use crate::input::{Delay, Time, Unit};

section! {
    pub struct ScenarioKeys {
        /// The version of the scenario format: 1.
        format: f64,
        /// The exercise's name.
        name: String = required,
        /// What the exercise is for, in a sentence.
        aim: String,
        /// H: the local date and time at which it starts, such as "2027-03-04 08:00".
        start: String = required,
        /// The time zone, such as "Europe/Rome".
        zone: String = required,
        /// How long it runs, in scenario time.
        duration: Time = required,
        /// The hours in which night shares hold: "22:00-06:00" if left out, or "none".
        night: String,
        /// The profile that channels follow, such as "US" or "DE". A generic one if left out.
        country: String,
        /// The inject list: a table.
        injects: String,
        /// The inject that is the hazard's first sign, from which the warning's time is counted.
        first_sign: String,
        /// A table of organisations, beside or in place of the sections.
        organisations: String,
        /// A table of whom to call at each organisation. Nothing is ever sent to them.
        contacts: String,
        /// Who takes part, on what terms, at what cost and by when.
        plan: PlanKeys,
        /// What the exercise is to test.
        objective: Vec<Item<ObjectiveKeys>>,
        /// Questionnaires for observers and participants.
        form: Vec<Item<FormKeys>>,
        /// Shapes for CAP geocodes. The first layer also gives the result's districts.
        boundaries: Vec<Item<BoundaryKeys>>,
        /// Who lives where. Without it only the organisations play.
        population: PopulationKeys,
        /// What really happens.
        hazard: HazardKeys,
        /// What the map shows under the exercise.
        map: MapKeys,
        /// How people respond to a warning.
        public: PublicKeys,
        /// Parts of the population that a warning reaches differently.
        group: Vec<Item<GroupKeys>>,
        /// The links of the warning chain.
        organisation: Vec<Item<OrganisationKeys>>,
        /// The ways in which a warning reaches the public.
        channel: Vec<Item<ChannelKeys>>,
        /// Changes to what happened, for use with --set.
        what_if: WhatIfKeys,
    }
}

section! {
    pub struct PopulationKeys {
        /// A table of places, a layer of points or polygons, or a GeoTIFF of people per cell.
        file: String = required,
        /// The radius of a place that has none of its own, in metres.
        radius_m: f64,
        /// The column or property that holds the count.
        people: String,
        /// A census table that holds the count for each polygon.
        table: String,
        /// The polygons' property that the census table is joined by.
        key: String,
        /// The census table's column that it is joined to; the same as key if left out.
        table_key: String,
        /// Leaves out whoever is outside it: a layer of polygons, or { south, west, north, east }.
        clip: Clip,
    }
}

section! {
    pub struct HazardKeys {
        /// Polygons that each say when the hazard arrives, or a GeoTIFF of arrival times.
        file: String = required,
        /// The polygons' property that holds the time, if it is not "arrives".
        arrives: String,
        /// The unit of times that are plain numbers from H, as a raster's are.
        unit: Unit,
        /// A raster's value for "never", where the file itself does not name it.
        no_data: f64,
    }
}

section! {
    pub struct BoundaryKeys {
        /// A layer of polygons.
        file: String = required,
        /// The valueName of the CAP geocodes that it gives shapes to.
        geocode: String,
        /// The property that holds each polygon's code.
        code: String,
        /// The property that holds each polygon's name.
        name: String,
    }
}

section! {
    pub struct MapKeys {
        /// A layer of polygons to draw as land, in place of the world's coastlines.
        land: String = required,
    }
}

section! {
    pub struct PublicKeys {
        /// The set of defaults for the keys left out.
        preset: String,
        /// The least severity that people act on: Minor, Moderate, Severe or Extreme.
        acts_from: String,
        /// From a bare alarm to knowing what to do.
        seek: Delay,
        /// The share of the informed who act.
        act_share: Share,
        /// From knowing what to do to beginning it.
        act_delay: Delay,
        /// From beginning the action to being safe.
        action_takes: Delay,
    }
}

section! {
    pub struct OrganisationKeys {
        /// A short name, of letters, digits, - and _.
        id: String = required,
        /// The name that people see.
        name: String,
        /// From receiving an alert to acknowledging it.
        acknowledge: Delay,
        /// From receiving an alert to passing it on and releasing it.
        delay: Delay,
        /// The organisations that it passes alerts to.
        tells: Vec<Item<String>>,
        /// The channels that it releases alerts on.
        releases: Vec<Item<String>>,
        /// Whether a second person must approve the alerts that its player writes.
        approval: bool,
        /// The organisation that stands in for it: it may approve, and takes over unanswered alerts.
        deputy: String,
        /// How long an alert may go unacknowledged before its deputy takes over.
        escalate_after: Time,
        /// What it must do at each alert level.
        early_action: Vec<Item<EarlyActionKeys>>,
    }
}

section! {
    pub struct EarlyActionKeys {
        /// A short name. Its number in the organisation's list if left out.
        id: String,
        /// The least alert level that calls for it: green, yellow, orange or red.
        level: String = required,
        /// What is to be done.
        action: String = required,
        /// The deadline, from when the organisation receives an alert of that level.
        within: Time = required,
        /// How long a simulated organisation needs for it, after its own delay.
        takes: Delay,
    }
}

section! {
    pub struct ChannelKeys {
        /// A short name, of letters, digits, - and _.
        id: String = required,
        /// The name that people see.
        name: String,
        /// siren, cell-broadcast, radio, tv, social, app, sms, door-knock or word-of-mouth.
        kind: String = required,
        /// From release to on air.
        delay: Delay,
        /// Of those covered, who can ever be reached.
        share: Share,
        /// The share when it goes on air at night.
        night_share: Share,
        /// From on air to noticing.
        notice: Delay,
        /// Whether it tells people what to do.
        informs: bool,
        /// A table or a point layer of sirens, cells or transmitters.
        sites: String,
        /// More sites, as pairs of latitude and longitude.
        extra_sites: Vec<Item<(f64, f64)>>,
        /// The level at 30 m of a siren that has none of its own, in decibels.
        db: f64,
        /// The level at which a siren is no longer heard, in decibels.
        threshold_db: f64,
        /// The range of a site that has none of its own, in metres.
        range_m: f64,
        /// The share of phones that stay silent outside the area.
        geofence_share: Share,
        /// Recipients served in a given time; for word of mouth, how fast news spreads.
        rate: Rate,
        /// For sms, in place of rate: message parts sent in a given time.
        part_rate: Rate,
    }
}
