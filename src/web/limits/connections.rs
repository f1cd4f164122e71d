//! Taking connections: so many at once, and none that says nothing.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use hyper_util::service::TowerToHyperService;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::timeout;

use crate::language::say;
use crate::web::{App, Problem};

/// For a request's head. It is longer than load balancers keep an idle connection.
const LONGEST_SILENCE: Duration = Duration::from_secs(75);
/// For each connection, and the most that a request's head may take.
const BUFFER: usize = 64 << 10;
/// Open files that are kept for the database, deliveries and refusals.
const SPARE_FILES: u64 = 200;
const MOST_REFUSED: usize = 100;
/// For requests under way, once we are told to stop.
const GRACE: Duration = Duration::from_secs(5);

/// Serves until `stop`.
pub async fn listen(app: App, listener: TcpListener, stop: impl Future<Output = ()>) {
    let most = room_for(app.settings.limits.connections);
    let (places, refusals) =
        (Arc::new(Semaphore::new(most)), Arc::new(Semaphore::new(MOST_REFUSED)));
    let service = TowerToHyperService::new(Arc::clone(&app).router());
    let (closing, mut stop) = (GracefulShutdown::new(), pin!(stop));
    loop {
        let accepted = tokio::select! {
            accepted = listener.accept() => accepted,
            () = &mut stop => break,
        };
        let Ok((socket, _)) = accepted else {
            tokio::time::sleep(Duration::from_millis(10)).await;
            continue;
        };
        let Ok(place) = Arc::clone(&places).try_acquire_owned() else {
            app.metrics.turned_away.inc();
            let turn = Arc::clone(&refusals).try_acquire_owned();
            drop(turn.map(|turn| tokio::spawn(timeout(GRACE, refuse(socket, turn)))));
            continue;
        };
        drop(socket.set_nodelay(true));
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(LONGEST_SILENCE).max_buf_size(BUFFER);
        http.max_header_size(BUFFER);
        // A browser keeps six connections that it does not need. In a crowd it gets none to keep.
        http.keep_alive(places.available_permits() >= most / 2);
        let connection =
            closing.watch(http.serve_connection(TokioIo::new(socket), service.clone()));
        let open = app.metrics.connections.clone();
        open.inc();
        tokio::spawn(async move {
            drop((connection.await, place));
            open.dec();
        });
    }
    drop(listener);
    app.streams.end_all();
    drop(timeout(GRACE, closing.shutdown()).await);
}

/// Most systems start a program with leave to open only a few hundred files, and give more if asked.
fn room_for(wanted: usize) -> usize {
    let needed = wanted as u64 + SPARE_FILES;
    let files = rlimit::increase_nofile_limit(needed).unwrap_or(needed).min(needed);
    let connections = files.saturating_sub(SPARE_FILES).max(files / 4).min(wanted as u64) as usize;
    if connections < wanted {
        tracing::info!(connections, "the system's limit on open files allows no more");
    }
    connections
}

async fn refuse(mut socket: TcpStream, _turn: OwnedSemaphorePermit) -> std::io::Result<u64> {
    let body = serde_json::to_string(&Problem::unavailable(say!("refusal-crowded")))?;
    let reply = format!(
        "HTTP/1.1 503 Service Unavailable\r\ncontent-type: application/problem+json\r\n\
         retry-after: 2\r\nconnection: close\r\ncontent-length: {}\r\n\r\n{body}",
        body.len()
    );
    // A client takes a reply that comes before its request for a fault.
    socket.readable().await?;
    socket.write_all(reply.as_bytes()).await?;
    socket.shutdown().await?;
    tokio::io::copy(&mut socket, &mut tokio::io::sink()).await
}
