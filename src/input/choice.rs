//! A key that holds one of some words.

/// Declares a choice among words, which reads itself from a key.
macro_rules! choice {
    ($(#[doc = $doc:literal])* $choice:ident, $unknown:literal { $($variant:ident = $name:literal,)+ }) => {
        $(#[doc = $doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $choice { $($variant,)+ }

        impl $choice {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }
        }

        impl $crate::input::keys::Setting for $choice {
            fn read(
                node: &$crate::input::settings::Node,
                findings: &mut $crate::input::Findings,
            ) -> Option<Self> {
                let written = <String as $crate::input::keys::Setting>::read(node, findings)?;
                let name = written.to_lowercase().replace([' ', '-'], "_");
                let found = Self::ALL.iter().copied().find(|one| one.name() == name);
                if found.is_none() {
                    let message = $crate::language::say!($unknown, name = $crate::input::text::quoted(&written));
                    findings.error(&node.origin, message, $crate::input::suggest(&name, [$($name),+]));
                }
                found
            }

            fn schema() -> serde_json::Value {
                serde_json::json!({ "enum": [$($name),+] })
            }
        }
    };
}
pub(crate) use choice;
