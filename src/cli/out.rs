//! The files that a run leaves.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::terminal::{Done, Failure};
use crate::report::map::Layers;
use crate::report::{self, AfterAction, Scored};

pub fn results(folder: &Path, review: &AfterAction<'_>) -> Done {
    let scored = review.scored;
    stream(&folder.join("result.json"), |file| {
        serde_json::to_writer_pretty(&mut *file, &scored.score)?;
        writeln!(file)
    })?;
    let reports =
        review.files(&report::File::ALL).map_err(|error| Failure::Fault(error.to_string()))?;
    for (file, content) in report::File::ALL.iter().zip(reports) {
        write(&folder.join(file.name()), &content)?;
    }
    let empty = || serde_json::json!({ "type": "FeatureCollection", "features": [] });
    let map = Layers::new(scored).map_or_else(empty, |layers| layers.geojson());
    stream(&folder.join("map.geojson"), |file| Ok(serde_json::to_writer(file, &map)?))?;
    stream(&folder.join("injects-played.xlsx"), |file| {
        file.write_all(&report::workbook::played(&scored.situation).map_err(io::Error::other)?)
    })?;
    alerts(&folder.join("alerts"), scored)
}

fn alerts(folder: &Path, scored: &Scored) -> Done {
    // An earlier run's alerts would pass for this one's.
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = entry.file_name();
        let number = name
            .to_str()
            .and_then(|name| name.strip_prefix("exercise-alert-")?.strip_suffix(".xml"));
        if number.is_some_and(|number| number.parse::<u32>().is_ok()) {
            fs::remove_file(entry.path()).map_err(|error| unwritable(&entry.path(), &error))?;
        }
    }
    for played in scored.situation.state.alerts.iter().filter(|played| played.issued.is_some()) {
        let unmarked =
            || Failure::Fault(format!("alert {} is not marked as an exercise", played.id));
        let xml = played.outgoing_xml().ok_or_else(unmarked)?;
        write(&folder.join(format!("exercise-alert-{}.xml", played.id)), xml.as_bytes())?;
    }
    Ok(())
}

pub fn write(path: &Path, content: &[u8]) -> Done {
    stream(path, |file| file.write_all(content))
}

/// Makes the file, and its folder if need be.
pub fn stream(path: &Path, fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Done {
    let written = path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| {
        let mut file = BufWriter::new(File::create(path)?);
        fill(&mut file)?;
        file.flush()
    });
    written.map_err(|error| unwritable(path, &error))
}

fn unwritable(path: &Path, error: &io::Error) -> Failure {
    let help = "choose a folder that you can write in, and close the file in other programs";
    Failure::Fault(format!("cannot write {}: {error}\n  help: {help}", path.display()))
}
