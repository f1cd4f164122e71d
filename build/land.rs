//! Indexes the world's countries, so that a map reads only the pieces of land near it.

use std::path::Path;
use std::{fs, io};

use serde::Deserialize;
use serde_json::value::RawValue;
use serde_json::{Value, json};

/// TopoJSON: rings are lists of shared arcs, whose points are steps on a grid.
#[derive(Deserialize)]
struct Topology<'a> {
    objects: Objects,
    #[serde(borrow)]
    arcs: Vec<&'a RawValue>,
    transform: Value,
}

#[derive(Deserialize)]
struct Objects {
    countries: Countries,
}

#[derive(Deserialize)]
struct Countries {
    geometries: Vec<Country>,
}

#[derive(Deserialize)]
#[serde(tag = "type")]
enum Country {
    Polygon { arcs: Vec<Vec<i32>> },
    MultiPolygon { arcs: Vec<Vec<Vec<i32>>> },
}

/// Writes the `Index` of `src/report/map/world.rs`.
pub fn index(out: &Path) -> io::Result<()> {
    let text = fs::read_to_string(out.join("countries.json"))?;
    let world: Topology<'_> = serde_json::from_str(&text)?;
    let (mut arcs, mut walks) = (Vec::new(), Vec::new());
    for arc in world.arcs.iter().map(|arc| arc.get()) {
        let start = arc.as_ptr().addr() - text.as_ptr().addr();
        arcs.push([start, start + arc.len()]);
        let mut points: Vec<[i32; 2]> = serde_json::from_str(arc)?;
        for next in 1..points.len() {
            points[next] = [0, 1].map(|axis| points[next - 1][axis] + points[next][axis]);
        }
        walks.push(points);
    }
    let pieces = world.objects.countries.geometries.iter().flat_map(|country| match country {
        Country::Polygon { arcs } => std::slice::from_ref(arcs),
        Country::MultiPolygon { arcs } => arcs.as_slice(),
    });
    let indexed = |rings: &Vec<Vec<i32>>| {
        let points = rings.iter().flatten().flat_map(|&arc| &walks[arc.max(!arc) as usize]);
        let along = |axis: usize| points.clone().map(move |at| at[axis]);
        json!([[along(0).min(), along(1).min()], [along(0).max(), along(1).max()], rings])
    };
    let pieces: Vec<_> = pieces.map(indexed).collect();
    let index = json!({ "transform": world.transform, "arcs": arcs, "pieces": pieces });
    fs::write(out.join("countries-index.json"), index.to_string())
}
