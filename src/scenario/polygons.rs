//! A layer that must be all polygons.

use crate::area::Shape;
use crate::input::keys::Key;
use crate::input::layer::Feature;
use crate::input::table::Opened;
use crate::input::{Files, Findings, Origin};
use crate::language::say;

pub fn features(layer: &Opened<'_>, findings: &mut Findings) -> Option<Vec<Feature>> {
    let errors = findings.errors();
    let features = layer
        .features(findings)
        .filter(|features| !features.is_empty() || findings.errors() == errors)?;
    enclosing(layer.name, features, findings)
}

/// The features that enclose something. Any other is an error.
pub fn enclosing(
    file: &str,
    features: Vec<Feature>,
    findings: &mut Findings,
) -> Option<Vec<Feature>> {
    let errors = findings.errors();
    let (enclosing, others): (Vec<_>, Vec<_>) =
        features.into_iter().partition(|feature| !shapes(feature).is_empty());
    for feature in others {
        let mend = say!("finding-flat-feature-mend");
        findings.error(&feature.origin, say!("finding-flat-feature"), mend);
    }
    if enclosing.is_empty() && findings.errors() == errors {
        findings.error(
            &Origin::line(file, 1),
            say!("finding-layer-empty"),
            say!("finding-layer-empty-mend"),
        );
    }
    Some(enclosing).filter(|features| !features.is_empty())
}

pub fn shapes(feature: &Feature) -> Vec<Shape> {
    feature.polygons.iter().filter_map(Shape::polygon).collect()
}

/// Every shape in the file that a key names.
pub fn all(file: &Key<String>, files: &Files, findings: &mut Findings) -> Option<Vec<Shape>> {
    Some(features(&Opened::by(file, files, findings)?, findings)?.iter().flat_map(shapes).collect())
}
