//! The scenario's files: uploading, downloading, removing, and mending a text by hand.

use askama::Template;
use axum::body::Bytes;
use axum::extract::{Path, Query, State};
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use serde::Deserialize;

use super::change::{Changed, Editor, Sent};
use super::draft::{self, Draft};
use super::folder::{Folder, unlike};
use super::listing::List;
use super::notes::Note;
use super::{encoded, refusal, summary};
use crate::input::text::{self, is_unprintable, quoted};
use crate::input::{Files, Findings, stem};
use crate::language::{Says, figures, say};
use crate::scenario::{MAIN_FILE, id_for};
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, off_thread};

const LONGEST_NAME: usize = 200;
/// A larger text is more than a browser's field can take.
const LARGEST_TEXT: usize = 256 << 10;

#[derive(Deserialize)]
pub struct Named {
    name: Option<String>,
    /// The list whose file it is to be.
    list: Option<String>,
}

#[derive(Deserialize)]
pub struct Edited {
    #[serde(default)]
    text: String,
    #[serde(default)]
    r#do: String,
}

#[derive(Template)]
#[template(path = "setup/files.html", config = "src/askama.toml")]
struct FilesPage<'a> {
    draft: &'a Draft,
    page: &'a str,
    files: Vec<File<'a>>,
}

#[derive(Template)]
#[template(path = "setup/file.html", config = "src/askama.toml")]
struct FilePage<'a> {
    draft: &'a Draft,
    page: String,
    file: File<'a>,
    text: Option<String>,
}

struct File<'a> {
    name: &'a str,
    size: String,
    page: String,
    download: String,
    notes: Vec<Note>,
}

impl<'a> File<'a> {
    fn new(name: &'a str, content: &[u8], draft: &Draft) -> Self {
        let size = match content.len() {
            bytes @ ..1_000_000 => say!("setup-kilobytes", size = bytes.div_ceil(1000)),
            bytes => say!(
                "setup-megabytes",
                size = figures::decimal(format!("{:.1}", bytes as f64 / 1e6))
            ),
        };
        let (page, download) = (page_of(name), format!("download?name={}", encoded(name)));
        Self { name, size, notes: draft.notes_at(&page), page, download }
    }
}

impl Named {
    fn find<'a>(&self, folder: &'a Folder) -> Result<(&'a String, &'a Vec<u8>), Problem> {
        let name = self.name.as_deref().unwrap_or_default();
        folder.contents.get_key_value(name).ok_or_else(|| {
            Problem::new(StatusCode::NOT_FOUND, say!("setup-no-file", name = quoted(name)))
        })
    }
}

pub fn page_of(name: &str) -> String {
    format!("file?name={}", encoded(name))
}

pub async fn list(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, |draft| {
        let files =
            draft.folder.contents.iter().map(|(name, content)| File::new(name, content, draft));
        Ok(FilesPage { draft, page: "files", files: files.collect() }.render()?)
    })
    .await
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
    Query(named): Query<Named>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, move |draft| {
        let (name, content) = named.find(&draft.folder)?;
        let text = (content.len() <= LARGEST_TEXT)
            .then(|| text::read(name, content, &mut Findings::default()));
        let file = File::new(name, content, draft);
        Ok(FilePage { draft, page: page_of(name), file, text: text.flatten() }.render()?)
    })
    .await
}

pub async fn save(editor: Editor, Query(named): Query<Named>, posted: Posted) -> Sent {
    let edited: Edited = posted.json()?;
    editor
        .change(move |folder| {
            let name = named.find(folder)?.0.clone();
            match edited.r#do.as_str() {
                "remove" if name == MAIN_FILE => {
                    Err(refusal(say!("setup-main-file-needed", main_file = MAIN_FILE)))
                }
                "remove" => {
                    folder.contents.remove(&name);
                    Ok(Changed::new(summary::of("file-removed", &[("name", &name)]), "files"))
                }
                _ => {
                    let text = edited.text.replace("\r\n", "\n");
                    let text = format!("{}\n", text.trim_end_matches('\n'));
                    folder.contents.insert(name.clone(), declared_as_utf8(&text).into_bytes());
                    Ok(Changed::new(
                        summary::of("file-changed", &[("name", &name)]),
                        page_of(&name),
                    ))
                }
            }
        })
        .await
}

/// An XML file that was in another encoding must no longer say so.
fn declared_as_utf8(text: &str) -> String {
    let declaration = regex_lite::Regex::new(r#"\A(<\?xml[^>]*encoding=["'])[^"']*"#);
    declaration.map_or(text.into(), |found| found.replace(text, "${1}UTF-8")).into_owned()
}

pub async fn upload(editor: Editor, Query(named): Query<Named>, content: Bytes) -> Sent {
    let name = named.name.unwrap_or_default();
    let is_unfit = |letter: char| is_unprintable(letter) || "/\\:".contains(letter);
    if name.trim() != name
        || name.trim_matches('.').is_empty()
        || name.len() > LONGEST_NAME
        || name.contains(is_unfit)
    {
        return Err(refusal(say!("setup-unfit-name", name = quoted(&name))));
    }
    if content.is_empty() {
        return Err(refusal(say!("setup-empty-file", name)));
    }
    editor
        .change(move |folder| {
            let list = named.list.map(|list| List::named(&list, folder)).transpose()?;
            let name = list.map_or(name.clone(), |list| own_name(folder, list, name));
            let is_new = folder.contents.insert(name.clone(), content.into()).is_none();
            let summary = summary::of(
                if is_new { "file-uploaded" } else { "file-replaced" },
                &[("name", &name)],
            );
            let Some(list) = list else { return Ok(Changed::new(summary, "files")) };
            folder.state(&list.key(), &name)?;
            Ok(match list {
                List::Injects => Changed::new(summary, list.reading_page()),
                _ => Changed::new(summary, list.page()).at(list.reading_page()),
            })
        })
        .await
}

/// Two lists cannot share a file or its mapping, since a change to one would change the other.
fn own_name(folder: &Folder, list: List, name: String) -> String {
    let others = List::all(folder).filter(|other| *other != list);
    let others: Vec<String> = others.filter_map(|other| folder.file_at(&other.key())).collect();
    let is_taken = |wanted: &str| others.iter().any(|other| stem(other) == wanted);
    // A shapefile's companions are found by its name.
    if name.to_lowercase().ends_with(".shp") {
        return name;
    }
    name.replacen(stem(&name), &unlike(stem(&name), is_taken), 1)
}

/// One file, or the zip of them all.
pub async fn download(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
    Query(named): Query<Named>,
) -> Result<Response, Problem> {
    let (revision, folder) = draft::latest(&app, &id).await?;
    if named.name.is_some() {
        let (name, content) = named.find(&folder)?;
        return Ok(attachment(name.rsplit('/').next().unwrap_or(name), content.clone()));
    }
    let zip = off_thread(move || Files::zip(&folder.contents)).await?.map_err(Problem::internal)?;
    Ok(attachment(&format!("{}.zip", id_for(&format!("exercise {}", revision.name))), zip))
}

/// To be saved and never shown, since it may be a user's.
pub fn attachment(name: &str, content: Vec<u8>) -> Response {
    let kind = if name.ends_with(".zip") { "application/zip" } else { "application/octet-stream" };
    let saved = format!("attachment; filename*=UTF-8''{}", encoded(name));
    ([(header::CONTENT_TYPE, kind), (header::CONTENT_DISPOSITION, &saved)], content).into_response()
}

/// One that warnchain wrote. A web page is shown.
pub fn document(name: &str, content: Vec<u8>) -> Response {
    if name.ends_with(".html") { Html(content).into_response() } else { attachment(name, content) }
}
