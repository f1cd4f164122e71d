//! The secrets in links. Only their hashes are stored.

use sha2::{Digest, Sha256};

use crate::exercise::{Role, Seat};

const BYTES: usize = 20;
/// Crockford's, without those that pass for others.
const CODE_LETTERS: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";

#[derive(Clone)]
pub struct Token(pub String);

impl Token {
    pub fn random() -> Result<Self, getrandom::Error> {
        random_hex(BYTES).map(Self)
    }

    pub fn hash(&self) -> String {
        digest(&[self.0.as_bytes()])
    }

    /// A seat's token follows from the organiser's, who can so be shown the links again although
    /// they are stored nowhere. The salt keeps a player from guessing back to a weak one.
    ///
    /// The phones' token is shown to the whole room by the Wall, so it follows from the salt alone.
    pub(super) fn for_seat(&self, salt: &str, seat: &Seat, issue: i64) -> Self {
        let secret = if seat.role == Role::Phone { "" } else { &self.0 };
        let salt = if issue == 0 { salt.to_owned() } else { format!("{salt}/{issue}") };
        let (role, organisation) =
            (seat.role.name(), seat.organisation.as_deref().unwrap_or_default());
        let parts = [secret, &salt, role, organisation].into_iter().chain(seat.holder.as_deref());
        let mut token = digest(&parts.map(str::as_bytes).collect::<Vec<_>>());
        token.truncate(2 * BYTES);
        Self(token)
    }

    /// 100 bits of it, in letters that can be typed from a card: a laptop cannot scan a QR code.
    pub(super) fn short(&self) -> Self {
        let bytes = hex::decode(&self.0).unwrap_or_default();
        let letter = |byte: &u8| char::from(CODE_LETTERS[usize::from(*byte) % CODE_LETTERS.len()]);
        let groups = bytes.chunks(5).map(|group| group.iter().map(letter).collect::<String>());
        Self(groups.collect::<Vec<_>>().join("-"))
    }
}

/// For a new exercise.
pub fn id_and_salt() -> Result<(String, String), getrandom::Error> {
    Ok((new_id()?, new_salt()?))
}

pub(super) fn new_id() -> Result<String, getrandom::Error> {
    random_hex(6)
}

pub(super) fn new_salt() -> Result<String, getrandom::Error> {
    random_hex(16)
}

fn random_hex(bytes: usize) -> Result<String, getrandom::Error> {
    let mut random = vec![0; bytes];
    getrandom::fill(&mut random)?;
    Ok(hex::encode(random))
}

/// SHA-256 of the parts, each with its length, so that no two lists hash alike.
pub(super) fn digest(parts: &[&[u8]]) -> String {
    let mut hash = Sha256::new();
    for part in parts {
        hash.update((part.len() as u64).to_be_bytes());
        hash.update(part);
    }
    hex::encode(hash.finalize())
}
