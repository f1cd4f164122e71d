//! Fetches the browser libraries that `src/web/package-lock.json` pins, so that the program can
//! carry them and needs no network.

use std::path::Path;
use std::process::Command;
use std::{fs, io};

const MANIFESTS: [&str; 2] = ["package.json", "package-lock.json"];
/// From `node_modules`, to `OUT_DIR`.
const WANTED: &[(&str, &str)] = &[
    ("idiomorph/dist/idiomorph.esm.js", "libraries/idiomorph.mjs"),
    ("idiomorph/LICENSE", "libraries/idiomorph.licence.txt"),
    ("maplibre-gl/dist/maplibre-gl.mjs", "libraries/maplibre-gl.mjs"),
    ("maplibre-gl/dist/maplibre-gl-worker.mjs", "libraries/maplibre-gl-worker.mjs"),
    ("maplibre-gl/dist/maplibre-gl.css", "libraries/maplibre-gl.css"),
    ("maplibre-gl/LICENSE.txt", "libraries/maplibre-gl.licence.txt"),
    ("terra-draw/dist/terra-draw.umd.js", "libraries/terra-draw.js"),
    (
        "terra-draw-maplibre-gl-adapter/dist/terra-draw-maplibre-gl-adapter.umd.js",
        "libraries/terra-draw-adapter.js",
    ),
    ("pmtiles/dist/pmtiles.js", "libraries/pmtiles.js"),
    // These three packages name their author and licence only in their manifests.
    ("terra-draw/package.json", "libraries/terra-draw.licence.txt"),
    ("terra-draw-maplibre-gl-adapter/package.json", "libraries/terra-draw-adapter.licence.txt"),
    ("pmtiles/package.json", "libraries/pmtiles.licence.txt"),
    ("fflate/LICENSE", "libraries/fflate.licence.txt"),
    ("topojson-client/dist/topojson-client.min.js", "libraries/topojson-client.js"),
    ("topojson-client/LICENSE", "libraries/topojson-client.licence.txt"),
    ("world-atlas/countries-50m.json", "libraries/countries-50m.json"),
    ("world-atlas/LICENSE", "libraries/world-atlas.licence.txt"),
    ("world-atlas/countries-10m.json", "countries.json"),
];

pub fn fetch(out: &Path) -> io::Result<()> {
    let (lock, installed) = (fs::read("src/web/package-lock.json")?, out.join("installed.json"));
    if fs::read(&installed).ok().as_ref() != Some(&lock) {
        for manifest in MANIFESTS {
            fs::copy(Path::new("src/web").join(manifest), out.join(manifest))?;
        }
        install(out)?;
        fs::write(installed, lock)?;
    }
    fs::create_dir_all(out.join("libraries"))?;
    for (from, to) in WANTED {
        fs::copy(out.join("node_modules").join(from), out.join(to))?;
    }
    Ok(())
}

fn install(folder: &Path) -> io::Result<()> {
    let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let arguments = ["ci", "--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund"];
    let done = Command::new(npm).args(arguments).current_dir(folder).output().map_err(|error| {
        io::Error::other(format!("npm did not start ({error}). Install Node.js, which brings it"))
    })?;
    if done.status.success() {
        return Ok(());
    }
    let said = String::from_utf8_lossy(&done.stderr).replace('\n', " ");
    Err(io::Error::other(format!("the first build needs the internet. npm said: {said}")))
}
