//! Enums whose variants are spelled by one fixed word, on the command line and in files alike.

/// Defines the enum with `ALL`, `name`, `Display`, `FromStr` (whose error lists the words) and serde.
macro_rules! words {
    ($(#[$doc:meta])* $name:ident, $what:literal { $($(#[$variant_doc:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $($(#[$variant_doc])* #[serde(rename = $word)] $variant,)*
        }

        impl $name {
            pub const ALL: &'static [$name] = &[$($name::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $($name::$variant => $word,)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;

            fn from_str(word: &str) -> std::result::Result<$name, String> {
                let found = $name::ALL.iter().find(|variant| variant.name().eq_ignore_ascii_case(word));
                found.copied().ok_or_else(|| format!("`{word}` is no {}; choose from {}", $what, [$($word),*].join(", ")))
            }
        }
    };
}

pub(crate) use words;
