//! A key's value into the texts of its field, and back.

use toml_edit::{Array, InlineTable, Value as Toml};

use super::fields::Entered;
use super::folder::items;
use crate::input::settings::{Node, Value};
use crate::input::shape::Shape;
use crate::input::text::quoted;
use crate::language::{figures, say};

/// Each form of delay but the fixed one and the curve, with its keys.
const SPREADS: [(&str, &[&str]); 3] = [
    ("range", &["min", "likely", "max"]),
    ("mean", &["mean"]),
    ("weibull", &["scale", "shape", "after"]),
];

/// What the field `name` shows of a value. `is_ticked` says that a list has a box for each item.
pub fn shown(name: &str, shape: &Shape, node: Option<&Node>, is_ticked: bool) -> Entered {
    let mut entered = Entered::default();
    let Some(node) = node else { return entered };
    match (shape, &node.value) {
        (Shape::Share, Value::Number(share)) => entered.add(name, &percent(*share)),
        (Shape::Shares, Value::Table(entries)) => {
            for (id, share) in entries {
                let shown = if let Value::Number(share) = share.value {
                    percent(share)
                } else {
                    text(share)
                };
                entered.add(&format!("{name}.{id}"), shown.trim_end_matches('%'));
            }
        }
        (Shape::Delay, _) => show_delay(name, node, &mut entered),
        (Shape::List(item), _) if is_simple(item) => {
            let texts: Vec<String> = items(Some(node)).iter().map(text).collect();
            match is_ticked {
                true => texts.iter().for_each(|text| entered.add(name, text)),
                false => entered.add(name, &texts.join("\n")),
            }
        }
        _ => entered.add(name, &text(node)),
    }
    entered
}

pub fn is_simple(shape: &Shape) -> bool {
    matches!(shape, Shape::Text | Shape::Choice(_) | Shape::Number | Shape::Duration)
}

/// Nothing for an empty field. A faulty text is kept, for the scenario's reader to find fault with.
pub fn value(name: &str, shape: &Shape, entered: &Entered) -> Result<Option<Toml>, String> {
    match (shape, entered.text(name)) {
        (Shape::Delay, _) => delay(name, entered),
        (Shape::Shares, _) => {
            let shares = entered.parts(name).map(|(id, written)| Ok((id, share(written)?)));
            let table: InlineTable = shares.collect::<Result<_, String>>()?;
            Ok((!table.is_empty()).then(|| table.into()))
        }
        (_, "") => Ok(None),
        (Shape::Share, written) => share(written).map(Some),
        (Shape::List(item), _) if is_simple(item) => {
            let lines = entered.all(name).iter().flat_map(|text| text.lines()).map(str::trim);
            let values = lines.filter(|line| !line.is_empty()).map(|line| simple(item, line));
            Ok(Some(values.collect::<Array>().into()))
        }
        (_, written) => Ok(Some(simple(shape, written))),
    }
}

fn simple(shape: &Shape, written: &str) -> Toml {
    match shape {
        Shape::Text | Shape::Choice(_) | Shape::Duration => written.into(),
        _ => written.parse().unwrap_or_else(|_| written.into()),
    }
}

fn number(number: f64) -> Toml {
    if number.fract() == 0.0 && number.abs() < 1e15 {
        (number as i64).into()
    } else {
        number.into()
    }
}

fn percent(share: f64) -> String {
    ((share * 1e10).round() / 1e8).to_string()
}

fn share(written: &str) -> Result<Toml, String> {
    match written.trim_end_matches('%').trim().replace(',', ".").parse::<f64>() {
        Ok(percent) if (0.0..=100.0).contains(&percent) => {
            Ok(number((percent * 1e8).round() / 1e10))
        }
        _ => Err(say!("setup-not-a-percentage", written = quoted(written))),
    }
}

fn show_delay(name: &str, node: &Node, entered: &mut Entered) {
    let mut add = |part: &str, text: &str| entered.add(&format!("{name}.{part}"), text);
    let spread = SPREADS.iter().find(|(_, keys)| keys.iter().any(|key| node.get(key).is_some()));
    if let Some(curve) = node.get("curve") {
        let point = |point: &Node| match items(Some(point)) {
            [time, Node { value: Value::Number(share), .. }] => {
                format!("{}: {}%", text(time), percent(*share))
            }
            _ => text(point),
        };
        add("form", "curve");
        add("curve", &items(Some(curve)).iter().map(point).collect::<Vec<_>>().join("\n"));
    } else if let Some((form, keys)) = spread {
        add("form", form);
        keys.iter().for_each(|key| add(key, &node.get(key).map(text).unwrap_or_default()));
    } else {
        add("fixed", &text(node));
    }
}

fn delay(name: &str, entered: &Entered) -> Result<Option<Toml>, String> {
    let part = |part: &str| Some(entered.text(&format!("{name}.{part}"))).filter(|t| !t.is_empty());
    let mut table = InlineTable::new();
    match (part("form"), SPREADS.iter().find(|(form, _)| Some(*form) == part("form"))) {
        (_, Some((_, keys))) => {
            for (key, written) in keys.iter().filter_map(|key| Some((*key, part(key)?))) {
                let shape = if key == "shape" { Shape::Number } else { Shape::Duration };
                table.insert(key, simple(&shape, written));
            }
        }
        (Some("curve"), _) => {
            let point = |line: &str| {
                let form = || say!("setup-not-a-point", line = quoted(line));
                let (time, reached) = line.split_once(':').ok_or_else(form)?;
                Ok(Array::from_iter([time.trim().into(), share(reached.trim())?]))
            };
            let lines = part("curve").unwrap_or_default().lines().filter(|l| !l.trim().is_empty());
            let points: Array = lines.map(point).collect::<Result<_, String>>()?;
            table.extend((!points.is_empty()).then_some(("curve", points)));
        }
        _ => return Ok(part("fixed").map(Toml::from)),
    }
    Ok((!table.is_empty()).then(|| table.into()))
}

/// A value in words, as a list or a default is shown.
pub fn in_words(shape: &Shape, node: &Node) -> String {
    let part = |key: &str| node.get(key).map(text);
    match (shape, &node.value) {
        (Shape::Share, Value::Number(share)) => {
            say!("figure-percent", figure = figures::decimal(percent(*share)))
        }
        (Shape::Shares, Value::Table(entries)) => {
            let each =
                entries.iter().map(|(id, own)| format!("{id} {}", in_words(&Shape::Share, own)));
            each.collect::<Vec<_>>().join(", ")
        }
        (_, Value::Switch(switch)) => say!(if *switch { "setup-yes" } else { "setup-no" }),
        (Shape::Delay, Value::Table(_)) => {
            match (part("mean"), part("min").zip(part("max")), part("scale")) {
                (Some(mean), ..) => say!("setup-on-average", mean),
                (_, Some((min, max)), _) => say!("setup-from-to", min, max),
                (.., Some(scale)) => match part("after") {
                    Some(after) => say!("setup-wait-then-most", after, scale),
                    None => say!("setup-most-within", scale),
                },
                _ => say!("setup-a-curve"),
            }
        }
        _ => text(node),
    }
}

pub fn text(node: &Node) -> String {
    node.text().unwrap_or_else(|| toml(node).to_string())
}

fn toml(node: &Node) -> Toml {
    match &node.value {
        Value::Text(text) => text.into(),
        Value::Number(figure) => number(*figure),
        Value::Switch(switch) => (*switch).into(),
        Value::List(items) => items.iter().map(toml).collect::<Array>().into(),
        Value::Table(entries) => {
            entries.iter().map(|(key, node)| (key, toml(node))).collect::<InlineTable>().into()
        }
    }
}
