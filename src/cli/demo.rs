//! `warnchain demo`

use super::log;
use super::serve::{self, USUAL_ADDRESS, fault};
use super::terminal::Done;
use crate::gateway::Settings;
use crate::scenario::example;
use crate::store::Store;
use crate::web::{Server, Token};

/// The example's three quarters of an hour take three minutes.
const SPEED: f64 = 15.0;

#[derive(clap::Args)]
pub struct Arguments {
    /// The address to listen on [default: 127.0.0.1:8080, or any free port]
    #[arg(long, value_name = "ADDRESS")]
    listen: Option<String>,
}

pub fn run(arguments: &Arguments) -> Done {
    log::start(log::Level::Error);
    serve::on_runtime(async {
        let listener =
            match serve::listen(arguments.listen.as_deref().unwrap_or(USUAL_ADDRESS)).await {
                Err(_) if arguments.listen.is_none() => serve::listen("127.0.0.1:0").await?,
                listener => listener?,
            };
        let token = Token::random().map_err(fault)?;
        let server = Server::new(
            Store::in_memory().await.map_err(fault)?,
            token.hash(),
            Settings::default(),
            listener.local_addr().map_err(fault)?,
        );
        let id = server.play(&token, example::DEMO, SPEED).await.map_err(fault)?;
        let greeting = format!(
            "The {} exercise is running at {SPEED} times real speed. Watch it here:\n\n  \
             {}/exercises/{id}#{}\n\nNothing is saved. Ctrl-C stops it.\n",
            example::DEMO,
            serve::origin(&listener)?,
            token.0,
        );
        serve::until_stopped(listener, server, &greeting).await
    })
}
