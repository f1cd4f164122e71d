//! `warnchain serve`

use std::fmt::Display;
use std::net::{Ipv4Addr, SocketAddr};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use tokio::net::{TcpListener, TcpSocket};

use super::log;
use super::terminal::{self, Done, Failure};
use crate::gateway::Settings;
use crate::input::Findings;
use crate::input::text::printable;
use crate::store::Store;
use crate::web::{self, Server, Token};

pub const USUAL_ADDRESS: &str = "127.0.0.1:8080";
pub const TOKEN_VARIABLE: &str = "WARNCHAIN_ADMIN_TOKEN";
const TOKEN_SETTING: &str = "organiser_token_hash";
/// On a network, anyone can guess at a token.
const SHORTEST_TOKEN: usize = 16;
/// Connections that the system keeps waiting, as when a room comes back after a restart.
const BACKLOG: u32 = 4096;

#[derive(clap::Args)]
#[command(
    after_help = "The organiser's token is WARNCHAIN_ADMIN_TOKEN, or else is made at first start."
)]
pub struct Arguments {
    /// The address to listen on; 0.0.0.0:8080 lets the room in
    #[arg(long, value_name = "ADDRESS", default_value = USUAL_ADDRESS)]
    listen: String,
    #[command(flatten)]
    database: super::database::Arguments,
    /// A TOML file that names real inboxes, webhooks, brokers and feeds; without it nothing is sent
    #[arg(long, value_name = "FILE")]
    settings: Option<PathBuf>,
    /// Make and print a new organiser's link, in place of a lost one
    #[arg(long)]
    new_token: bool,
    /// How much to log on standard error, as JSON unless that is a terminal
    #[arg(long, value_name = "LEVEL", env = "WARNCHAIN_LOG", default_value = "info")]
    log: log::Level,
}

pub fn run(arguments: &Arguments) -> Done {
    log::start(arguments.log);
    on_runtime(async {
        let listener = listen(&arguments.listen).await?;
        let is_local = listener.local_addr().map_err(fault)?.ip().is_loopback();
        let given = given_token(is_local, arguments.new_token)?;
        let settings = arguments.settings.as_deref().map(|file| settings(file, &listener));
        let settings = settings.transpose()?.unwrap_or_default();
        let store = Store::open(&arguments.database.address()?).await.map_err(fault)?;
        let origin = origin(&listener)?;
        // Of servers that first start together, one makes the token.
        let turn = store.turn(TOKEN_SETTING, Duration::from_secs(10)).await.map_err(fault)?;
        let stored =
            store.setting(TOKEN_SETTING).await.map_err(fault)?.filter(|_| !arguments.new_token);
        let (hash, link) = match (given, stored) {
            (Some(token), _) => (token.hash(), format!("{origin}/# followed by {TOKEN_VARIABLE}")),
            (None, Some(hash)) => {
                (hash, "the link printed at first start; if it is lost, add --new-token".to_owned())
            }
            (None, None) => {
                let token = Token::random().map_err(fault)?;
                store.set(TOKEN_SETTING, &token.hash()).await.map_err(fault)?;
                (
                    token.hash(),
                    format!(
                        "this link, and keep it, as it is shown only once:\n\n  {origin}/#{}\n",
                        token.0
                    ),
                )
            }
        };
        drop(turn);
        let room = match is_local {
            true => "Only this computer can reach it.",
            false => {
                "The room can reach it: in the link, put this computer's address on their network."
            }
        };
        let exits = exits(&settings);
        let greeting = format!(
            "warnchain is serving at {origin}\n{room}\n{exits}As the organiser, open {link}\nCtrl-C stops it.\n"
        );
        let server =
            Server::new(store.clone(), hash, settings, listener.local_addr().map_err(fault)?);
        let (version, database) = (env!("CARGO_PKG_VERSION"), arguments.database.address()?);
        tracing::info!(version, origin, %database, "serving");
        until_stopped(listener, server, &greeting).await?;
        // A courier may still hold a connection.
        drop(tokio::time::timeout(Duration::from_secs(2), store.close()).await);
        tracing::info!("stopped");
        Ok(())
    })
}

fn settings(file: &Path, listener: &TcpListener) -> Result<Settings, Failure> {
    let is_everywhere = listener.local_addr().map_err(fault)?.ip().is_unspecified();
    let (own_address, mut findings) = (origin(listener)?, Findings::default());
    let settings = Settings::read(file, (!is_everywhere).then_some(&own_address), &mut findings);
    terminal::remark(&findings.into_sorted().iter().map(ToString::to_string).collect::<String>());
    settings.ok_or(Failure::Reported)
}

/// A line on each way in which exercises leave the server or come in.
fn exits(settings: &Settings) -> String {
    let sent = settings
        .destinations
        .iter()
        .map(|own| format!("It delivers to {} ({}).", own.id, own.kind()));
    let read = settings.feeds.iter().map(|feed| {
        format!(
            "{} follows a feed at {}.",
            feed.organisation,
            feed.url.host_str().unwrap_or_default()
        )
    });
    let open =
        settings.open_feeds.then(|| "Its feeds are open; Control has their addresses.".into());
    sent.chain(read).chain(open).map(|line| printable(&line) + "\n").collect()
}

fn given_token(is_local: bool, wants_new: bool) -> Result<Option<Token>, Failure> {
    let given = std::env::var(TOKEN_VARIABLE).unwrap_or_default().trim().to_owned();
    let fault = match given.as_str() {
        "" => return Ok(None),
        _ if wants_new => "is set, so --new-token would have no effect".to_owned(),
        given if !given.bytes().all(|byte| byte.is_ascii_graphic()) => {
            "may hold only ASCII letters, digits and punctuation".to_owned()
        }
        given if !is_local && given.len() < SHORTEST_TOKEN => {
            format!("needs {SHORTEST_TOKEN} characters or more on a network")
        }
        _ => return Ok(Some(Token(given))),
    };
    Err(Failure::Usage(format!("{TOKEN_VARIABLE} {fault}")))
}

pub fn on_runtime(work: impl Future<Output = Done>) -> Done {
    let runtime = tokio::runtime::Runtime::new().map_err(fault)?;
    let done = runtime.block_on(work);
    // All that is left is simulations for requests that are gone.
    runtime.shutdown_background();
    done
}

pub async fn listen(address: &str) -> Result<TcpListener, Failure> {
    bind(address).await.map_err(|error| match error.kind() {
        std::io::ErrorKind::InvalidInput => {
            Failure::Usage(format!("--listen takes an address and a port, such as {USUAL_ADDRESS}"))
        }
        _ => Failure::Fault(format!(
            "cannot listen on {address}: {error}\n  help: choose another, as in --listen 127.0.0.1:8081"
        )),
    })
}

async fn bind(address: &str) -> std::io::Result<TcpListener> {
    let mut bound = Err(std::io::ErrorKind::InvalidInput.into());
    for address in tokio::net::lookup_host(address).await? {
        let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() };
        bound = bound.or_else(|_: std::io::Error| {
            let socket = socket?;
            // On Windows it would let another program take the port over.
            socket.set_reuseaddr(cfg!(unix))?;
            socket.bind(address)?;
            socket.listen(BACKLOG)
        });
    }
    bound
}

/// The start of a link that works on this computer.
pub fn origin(listener: &TcpListener) -> Result<String, Failure> {
    let address = listener.local_addr().map_err(fault)?;
    let local = SocketAddr::new(Ipv4Addr::LOCALHOST.into(), address.port());
    Ok(format!("http://{}", if address.ip().is_unspecified() { local } else { address }))
}

/// Prints `greeting` once a signal to stop would be heard.
pub async fn until_stopped(listener: TcpListener, server: Arc<Server>, greeting: &str) -> Done {
    let signal = stop_signal().map_err(fault)?;
    terminal::print(greeting)?;
    web::listen(server, listener, signal).await;
    Ok(())
}

#[cfg(unix)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut interrupt, mut terminate) =
        (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    Ok(async { drop(tokio::signal::ctrl_c().await) })
}

pub fn fault(error: impl Display) -> Failure {
    Failure::Fault(error.to_string())
}
