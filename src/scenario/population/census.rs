//! Polygons of people, counted in a property or in a table that is joined to them.

use std::collections::HashMap;

use rayon::prelude::*;

use super::{NAME, PEOPLE, Population, Spread, Triangle, people_in};
use crate::area::{Area, Bounds, Disc, Position, Shape, tiles};
use crate::input::keys::Key;
use crate::input::layer::Feature;
use crate::input::table::{Column, Opened, Row, Table};
use crate::input::text::quoted;
use crate::input::{Files, Findings};
use crate::language::say;
use crate::scenario::boundaries::joining;
use crate::scenario::keys::PopulationKeys;
use crate::scenario::polygons;

const KEY: Column = Column::new("key", "").required().exact();
/// A thinly peopled polygon is cut into larger neighbourhoods, of at least so many.
const FEWEST: f64 = 25.0;
/// So is one as large as a country.
const MOST_TILES: f64 = 200_000.0;
const MOST_LISTED: usize = 200;

/// Polygons that share a count, as an island shares its municipality's.
struct Counted<'a> {
    row: Row<'a>,
    name: &'a str,
    people: u64,
    shapes: Vec<Shape>,
}

pub fn read(
    keys: &PopulationKeys,
    mut layer: Opened<'_>,
    features: Vec<Feature>,
    files: &Files,
    clip: Option<&Area>,
    findings: &mut Findings,
) -> Option<Population> {
    let features = polygons::enclosing(layer.name, features, findings)?;
    if !keys.table.stated {
        layer.mapping.state(PEOPLE.name, &keys.people);
        let table = layer.of_features(features, &[PEOPLE, NAME], findings)?;
        table.advise_of_loose_fits(&layer.mapping, findings);
        let counted = table.rows().filter_map(|row| {
            Some(Counted {
                row,
                name: row.text(&NAME),
                people: people_in(row, findings)?,
                shapes: polygons::shapes(row.feature()?),
            })
        });
        return Some(spread(counted.collect(), &table, clip));
    }
    if !keys.key.stated {
        let mend = say!("finding-join-unstated-mend");
        findings.error(&keys.table.origin, say!("finding-join-unstated"), mend);
        return None;
    }
    layer.mapping.state(KEY.name, &keys.key);
    let polygons = layer.of_features(features, &[KEY, NAME], findings);
    let census = census(
        keys,
        if keys.table_key.stated { &keys.table_key } else { &keys.key },
        files,
        findings,
    );
    let (polygons, census) = polygons.zip(census)?;
    Some(spread(join(&polygons, &census, findings)?, &polygons, clip))
}

fn census(
    keys: &PopulationKeys,
    key: &Key<String>,
    files: &Files,
    findings: &mut Findings,
) -> Option<Table> {
    let mut file = Opened::by(&keys.table, files, findings)?;
    file.mapping.state(KEY.name, key);
    file.mapping.state(PEOPLE.name, &keys.people);
    file.table(&[KEY, PEOPLE, NAME], findings)
}

fn join<'a>(
    polygons: &'a Table,
    census: &'a Table,
    findings: &mut Findings,
) -> Option<Vec<Counted<'a>>> {
    let rows = census.entries(findings);
    let mut by_key: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, row) in rows.iter().enumerate().filter(|(_, row)| !row.text(&KEY).is_empty()) {
        by_key.entry(joining(row.text(&KEY))).or_default().push(index);
    }
    let (mut counted, mut lone): (Vec<Counted<'a>>, Vec<Row<'a>>) = (Vec::new(), Vec::new());
    let mut joined: HashMap<usize, usize> = HashMap::new();
    for row in polygons.rows() {
        let shapes = row.feature().map(polygons::shapes).unwrap_or_default();
        let Some([first, others @ ..]) = by_key.get(&joining(row.text(&KEY))).map(Vec::as_slice)
        else {
            lone.push(row);
            continue;
        };
        if let Some(earlier) = joined.get(first) {
            counted[*earlier].shapes.extend(shapes);
            continue;
        }
        for other in others {
            let message = say!(
                "finding-code-twice",
                code = quoted(row.text(&KEY)),
                line = rows[*first].line()
            );
            findings.error(&rows[*other].origin(&KEY), message, say!("finding-code-twice-mend"));
        }
        let name = [row.text(&NAME), rows[*first].text(&NAME), row.text(&KEY)]
            .into_iter()
            .find(|name| !name.is_empty());
        joined.insert(*first, counted.len());
        counted.push(Counted {
            row,
            name: name.unwrap_or_default(),
            people: people_in(rows[*first], findings).unwrap_or(0),
            shapes,
        });
    }
    let unjoined: Vec<Row<'a>> = (0..rows.len())
        .filter(|index| !joined.contains_key(index))
        .map(|index| rows[index])
        .collect();
    if counted.is_empty() {
        let message =
            say!("finding-no-join", rows = listed(&unjoined, 3), polygons = listed(&lone, 3));
        findings.error(&census.origin(), message, say!("finding-no-join-mend"));
        return None;
    }
    if let Some(first) = lone.first() {
        let message = say!("finding-lone-polygons", codes = listed(&lone, MOST_LISTED));
        findings.warn(
            &first.origin(&KEY),
            message,
            say!("finding-lone-polygons-mend", file = census.origin().file),
        );
    }
    if let Some(first) = unjoined.first() {
        let message = say!("finding-lone-rows", codes = listed(&unjoined, MOST_LISTED));
        findings.warn(&first.origin(&KEY), message, say!("finding-lone-rows-mend"));
    }
    Some(counted)
}

fn listed(rows: &[Row<'_>], most: usize) -> String {
    let each = rows
        .iter()
        .take(most)
        .map(|row| format!("{} {}", quoted(row.text(&KEY)), row.text(&NAME)).trim_end().to_owned());
    let more = rows
        .len()
        .checked_sub(most)
        .filter(|more| *more > 0)
        .map(|more| say!("finding-and-more", more));
    each.chain(more).collect::<Vec<_>>().join(", ")
}

fn spread(counted: Vec<Counted<'_>>, table: &Table, clip: Option<&Area>) -> Population {
    let cut = |(shapes, people): (&[Shape], u64)| {
        let wanted = clip.is_none_or(|clip| {
            shapes.iter().any(|shape| clip.over(shape.bounds()).next().is_some())
        });
        if people > 0 && wanted {
            tiles::cut(shapes, (people as f64 / FEWEST).min(MOST_TILES))
        } else {
            Vec::new()
        }
    };
    let each: Vec<_> =
        counted.iter().map(|polygon| (polygon.shapes.as_slice(), polygon.people)).collect();
    let tiled: Vec<Vec<tiles::Tile>> = each.into_par_iter().map(cut).collect();
    let mut population = Population { origin: table.origin(), ..Population::default() };
    for (polygon, tiles) in counted.iter().zip(tiled) {
        let (whole, before) =
            (tiles.iter().map(tiles::Tile::area_m2).sum::<f64>(), population.total);
        let (mut area, mut given) = (0.0, 0);
        for tile in tiles {
            area += tile.area_m2();
            let so_far =
                ((area / whole * polygon.people as f64).round() as u64).min(polygon.people);
            let spread = triangles(&tile);
            if clip.is_none_or(|clip| clip.contains(spread.bounds().centre())) {
                population.add_patch(so_far - given, spread);
            }
            given = so_far;
        }
        let largest = polygon
            .shapes
            .iter()
            .map(Shape::bounds)
            .max_by(|a, b| a.reach_m().total_cmp(&b.reach_m()));
        let centre = largest.map_or(Position { lat: 0.0, lon: 0.0 }, Bounds::centre);
        if clip.is_none() || population.total > before {
            population.add_place(
                polygon.name,
                polygon.row,
                Disc::new(centre, 0.0),
                population.total - before,
            );
        }
    }
    population
}

fn triangles(tile: &tiles::Tile) -> Spread {
    let (whole, mut so_far) = (tile.area_m2(), 0.0);
    let triangle = |&(corners, area_m2): &([Position; 3], f64)| {
        so_far += area_m2 / whole;
        Triangle { corners, so_far }
    };
    Spread::Triangles(tile.triangles.iter().map(triangle).collect())
}
