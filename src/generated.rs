//! The files that are made from the types. Each test fails if its file is out of date, and
//! `WARNCHAIN_REWRITE=1 cargo test generated` writes them anew.

use std::path::Path;

use serde_json::{Value, json};
use utoipa::ToSchema;

use crate::input::keys::Setting;
use crate::input::{Figure, Mapping};
use crate::{cap, channel, cli, exercise, gateway, scenario, score, web};

const DIALECT: &str = "https://json-schema.org/draft/2020-12/schema";

fn is_current(file: &str, content: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(file);
    if std::env::var_os("WARNCHAIN_REWRITE").is_some() {
        std::fs::write(&path, content).unwrap();
    }
    let stored = std::fs::read_to_string(path).unwrap_or_default().replace("\r\n", "\n");
    assert!(stored == content, "{file} is out of date: WARNCHAIN_REWRITE=1 cargo test generated");
}

fn pretty(value: &impl serde::Serialize) -> String {
    serde_json::to_string_pretty(value).unwrap() + "\n"
}

fn schema_is_current(name: &str, mut schema: Value) {
    schema["$schema"] = DIALECT.into();
    jsonschema::meta::validate(&schema).unwrap();
    let standing_alone = pretty(&schema).replace("#/components/schemas/", "#/$defs/");
    is_current(&format!("schemas/{name}.schema.json"), &standing_alone);
}

fn schema<T: ToSchema>() -> Value {
    let (mut parts, mut schema) = (Vec::new(), json!(T::schema()));
    T::schemas(&mut parts);
    schema["title"] = T::name().into();
    schema["$defs"] = parts.into_iter().map(|(name, part)| (name, json!(part))).collect();
    schema
}

#[test]
fn schemas() {
    let mut scenario = scenario::ScenarioKeys::schema();
    scenario["title"] = scenario::MAIN_FILE.into();
    schema_is_current("scenario", scenario);
    schema_is_current("result", schema::<score::Score>());
    schema_is_current("check", schema::<cli::Checked>());
    schema_is_current("mapping", Mapping::schema());
    schema_is_current("injects", schema::<cli::Reading>());
    schema_is_current("cap-verify", schema::<cap::VerifiedFile>());
    schema_is_current("cap-rules", schema::<cap::Rulebook>());
    schema_is_current("cap-preview", schema::<channel::Preview>());
    schema_is_current("webhook", schema::<gateway::Notice>());
    schema_is_current("server-settings", gateway::settings::keys::SettingsKeys::schema());
    schema_is_current("event", schema::<exercise::Entry>());
    schema_is_current("cap-check", schema::<cap::Reports>());
    schema_is_current("cap-alert", schema::<cap::Alert>());
    schema_is_current("cap-draft", schema::<cap::compose::Draft>());
}

#[test]
fn openapi() {
    is_current("schemas/openapi.json", &pretty(&web::openapi()));
}

#[test]
fn defaults() {
    let table = |title: String, figures: &[Figure]| {
        let row = |figure: &Figure| {
            let Figure { key, value, standing, source } = figure;
            let source = Figure::note(source);
            format!("| `{key}` | `{value}` | {standing} | {source} |\n")
        };
        let rows: String = figures.iter().map(row).collect();
        format!(
            "\n## {title}\n\n| Key | Default | Standing | Source or reason |\n|---|---|---|---|\n{rows}"
        )
    };
    let mut page = "# Defaults\n\n\
        What fills a key that a scenario leaves out. [The model](model.md#how-well-the-defaults-are-known) \
        says what the standings mean.\nThis page is generated from the code.\n"
        .to_owned();
    page += &table("Organisations".into(), &[scenario::ORGANISATION_DELAY]);
    page += &table("Places".into(), &[scenario::DENSITY]);
    page.extend(
        scenario::PRESETS.iter().map(|p| table(format!("Preset `{}`", p.name), &p.defaults)),
    );
    page.extend(
        channel::KINDS.map(|kind| table(format!("Channel `{}`", kind.name), kind.defaults)),
    );
    is_current("docs/defaults.md", &page);
}
