//! What a GeoTIFF's tags say of where it lies.

use std::collections::HashMap;
use std::io::{Read, Seek};

use geo::AffineTransform;
use tiff::decoder::Decoder;
use tiff::tags::Tag;

use crate::input::Fault;
use crate::language::say;

const MODEL_TYPE: u16 = 1024;
const RASTER_TYPE: u16 = 1025;
const GEOGRAPHIC_CRS: u16 = 2048;
const DATUM: u16 = 2050;
const PROJECTED_CRS: u16 = 3072;
const METHOD: u16 = 3075;
const LINEAR_UNIT: u16 = 3076;

const USER_DEFINED: f64 = 32767.0;
const GEOGRAPHIC: f64 = 2.0;
const PIXEL_IS_POINT: f64 = 2.0;
const METRE: f64 = 9001.0;
/// WGS 84, and the European and North American systems that are within a metre or two of it.
const LIKE_WGS84: [f64; 6] = [4326.0, 6326.0, 4258.0, 6258.0, 4269.0, 6269.0];

const METHODS: [(f64, &str); 5] =
    [(1.0, "tmerc"), (8.0, "lcc"), (10.0, "laea"), (11.0, "aea"), (24.0, "sinu")];
const PARAMETERS: [(&[u16], &str); 7] = [
    (&[3078], "lat_1"),
    (&[3079], "lat_2"),
    (&[3080, 3084, 3088], "lon_0"),
    (&[3081, 3085, 3089], "lat_0"),
    (&[3082, 3086], "x_0"),
    (&[3083, 3087], "y_0"),
    (&[3092], "k"),
];

/// From columns and rows to the map's coordinates, and back.
pub fn transforms<R: Read + Seek>(
    decoder: &mut Decoder<R>,
) -> Result<(AffineTransform, AffineTransform), Fault> {
    let mut numbers = |tag: Tag| decoder.get_tag_f64_vec(tag).unwrap_or_default();
    let (matrix, scale) = (numbers(Tag::ModelTransformationTag), numbers(Tag::ModelPixelScaleTag));
    let [a, b, x, d, e, y] = match (&matrix[..], &scale[..], &numbers(Tag::ModelTiepointTag)[..]) {
        (&[a, b, _, x, d, e, _, y, ..], ..) => [a, b, x, d, e, y],
        (_, &[wide, high, ..], &[column, row, _, x, y, _]) => {
            [wide, 0.0, x - column * wide, 0.0, -high, y + row * high]
        }
        _ => [f64::NAN; 6],
    };
    // Such a file ties the middle of its first cell to the map, not the corner.
    let half = if keys(decoder).get(&RASTER_TYPE) == Some(&PIXEL_IS_POINT) { 0.5 } else { 0.0 };
    let to_map = AffineTransform::new(a, b, x - half * (a + b), d, e, y - half * (d + e));
    let to_cells =
        to_map.inverse().filter(|_| [a, b, x, d, e, y].iter().all(|number| number.is_finite()));
    to_cells.map(|to_cells| (to_map, to_cells)).ok_or_else(|| {
        Fault::new(say!("finding-tiff-unplaced"), say!("finding-tiff-unplaced-mend"))
    })
}

/// As an EPSG code, WKT or a PROJ string.
pub fn crs<R: Read + Seek>(decoder: &mut Decoder<R>) -> Result<String, Fault> {
    let (keys, citations) =
        (keys(decoder), decoder.get_tag_ascii_string(Tag::GeoAsciiParamsTag).unwrap_or_default());
    let code = |key: u16| keys.get(&key).copied().filter(|code| (1.0..USER_DEFINED).contains(code));
    let is_wgs84 =
        [GEOGRAPHIC_CRS, DATUM].into_iter().filter_map(code).any(|code| LIKE_WGS84.contains(&code));
    if let Some(code) = code(PROJECTED_CRS) {
        return Ok(format!("EPSG:{code}"));
    }
    // GHS-POP has its Mollweide only here, beside a key that gives the datum as EPSG:4326.
    if let Some(wkt) =
        citations.split('|').find_map(|citation| citation.split_once("ESRI PE String = "))
    {
        return Ok(wkt.1.to_owned());
    }
    if keys.get(&MODEL_TYPE) == Some(&GEOGRAPHIC) {
        if let Some(code) = code(GEOGRAPHIC_CRS) {
            return Ok(format!("EPSG:{code}"));
        }
        if is_wgs84 || citations.contains("WGS") {
            return Ok("EPSG:4326".to_owned());
        }
    }
    let method = METHODS.iter().find(|(number, _)| Some(number) == keys.get(&METHOD));
    if let Some((_, name)) =
        method.filter(|_| is_wgs84 && keys.get(&LINEAR_UNIT).is_none_or(|unit| *unit == METRE))
    {
        let stated = PARAMETERS.iter().filter_map(|(ids, name)| {
            Some(format!(" +{name}={}", ids.iter().find_map(|id| keys.get(id))?))
        });
        return Ok(format!("+proj={name} +datum=WGS84 +units=m{}", stated.collect::<String>()));
    }
    Err(Fault::new(say!("finding-raster-projection"), ""))
}

/// The keys that hold one number.
fn keys<R: Read + Seek>(decoder: &mut Decoder<R>) -> HashMap<u16, f64> {
    let directory = decoder.get_tag_u16_vec(Tag::GeoKeyDirectoryTag).unwrap_or_default();
    let doubles = decoder.get_tag_f64_vec(Tag::GeoDoubleParamsTag).unwrap_or_default();
    let key = |entry: &[u16]| match *entry {
        [key, 0, _, value] => Some((key, f64::from(value))),
        [key, tag, _, at] if tag == Tag::GeoDoubleParamsTag.to_u16() => {
            Some((key, *doubles.get(usize::from(at))?))
        }
        _ => None,
    };
    directory.chunks(4).skip(1).filter_map(key).collect()
}
