//! A client that costs little, since it shares the machine with the server that it measures.

use std::io;

use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;

pub struct Client {
    address: String,
    token: String,
    socket: Option<BufReader<TcpStream>>,
}

struct Head {
    status: u16,
    /// Nothing if the body comes in chunks.
    length: Option<usize>,
    closes: bool,
}

impl Client {
    pub fn new(address: &str, token: &str) -> Self {
        Self { address: address.to_owned(), token: token.to_owned(), socket: None }
    }

    /// As an open page asks for itself.
    pub async fn page(&mut self, path: &str) -> io::Result<Vec<u8>> {
        self.ask("GET", path, "accept-encoding: gzip\r\nwarnchain-refresh: 1\r\n", b"").await
    }

    pub async fn get(&mut self, path: &str) -> io::Result<Vec<u8>> {
        self.ask("GET", path, "", b"").await
    }

    pub async fn post(&mut self, path: &str, key: &str, body: &[u8]) -> io::Result<Vec<u8>> {
        self.ask("POST", path, &format!("idempotency-key: {key}\r\n"), body).await
    }

    /// Then each `chunk` is some whole messages.
    pub async fn follow(&mut self, path: &str) -> io::Result<()> {
        let head = self.send("GET", path, "", b"").await?;
        (head.status == 200).then_some(()).ok_or_else(|| refused(path, head.status, b""))
    }

    pub async fn chunk(&mut self) -> io::Result<Vec<u8>> {
        let (socket, mut line) = (self.socket.as_mut().unwrap(), String::new());
        socket.read_line(&mut line).await?;
        let length = usize::from_str_radix(line.trim(), 16).map_err(io::Error::other)?;
        let mut chunk = vec![0; length + 2];
        socket.read_exact(&mut chunk).await?;
        chunk.truncate(length);
        Ok(chunk)
    }

    async fn ask(
        &mut self,
        verb: &str,
        path: &str,
        more: &str,
        body: &[u8],
    ) -> io::Result<Vec<u8>> {
        let head = self.send(verb, path, more, body).await?;
        let mut reply = vec![0; head.length.unwrap_or(0)];
        self.socket.as_mut().unwrap().read_exact(&mut reply).await?;
        while head.length.is_none()
            && let chunk = self.chunk().await?
            && !chunk.is_empty()
        {
            reply.extend(chunk);
        }
        self.socket.take_if(|_| head.closes);
        if head.status < 300 { Ok(reply) } else { Err(refused(path, head.status, &reply)) }
    }

    async fn send(&mut self, verb: &str, path: &str, more: &str, body: &[u8]) -> io::Result<Head> {
        let Self { address, token, socket } = self;
        if socket.is_none() {
            let fresh = TcpStream::connect(&*address).await?;
            fresh.set_nodelay(true)?;
            *socket = Some(BufReader::with_capacity(4096, fresh));
        }
        let socket = socket.as_mut().unwrap();
        let request = format!(
            "{verb} {path} HTTP/1.1\r\nhost: {address}\r\nauthorization: Bearer {token}\r\n\
             content-length: {}\r\n{more}\r\n",
            body.len()
        );
        socket.write_all(&[request.as_bytes(), body].concat()).await?;
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            if socket.read_line(&mut head).await? == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
        }
        let length =
            head.lines().find_map(|line| line.strip_prefix("content-length: ")?.parse().ok());
        let status = head[9..12].parse().map_err(io::Error::other)?;
        Ok(Head { status, length, closes: head.contains("connection: close") })
    }
}

fn refused(path: &str, status: u16, body: &[u8]) -> io::Error {
    io::Error::other(format!("{path}: {status} {}", String::from_utf8_lossy(body)))
}
