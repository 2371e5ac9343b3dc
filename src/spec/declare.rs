//! The macros with which a kind declares its inputs and its answer, once. The reader, the
//! `kinds` command, the reference page and error suggestions all work from the declaration.

use serde::Serialize;

use super::Reader;

/// One key of a kind's inputs or of its answer.
#[derive(Clone, Copy, Debug)]
pub struct Declared {
    /// The name of the field in Rust.
    pub field: &'static str,
    /// What the value is, as in "a polynomial".
    pub form: &'static str,
    /// The values that a choice may take.
    pub choices: &'static [&'static str],
    pub required: bool,
    pub doc: &'static str,
}

impl Declared {
    /// The key as a spec writes it.
    pub fn key(&self) -> String {
        self.field.replace('_', "-")
    }
}

pub trait Inputs: Serialize + Sized {
    const DECLARED: &'static [Declared];

    /// Reads every input, so that the reader hears of every flaw.
    fn read(reader: &mut Reader<'_>) -> Option<Self>;
}

pub trait Outputs: Serialize {
    /// Each key with its description.
    const DECLARED: &'static [(&'static str, &'static str)];
}

/// Declares a struct of inputs. A field's type says how it is read, `Option` makes it optional,
/// and its doc comment is shown to users.
macro_rules! inputs {
    (pub struct $name:ident { $($(#[doc = $doc:literal])+ $field:ident: $type:ty,)* }) => {
        #[derive(Debug, serde::Serialize)]
        pub struct $name {
            $($(#[doc = $doc])+ pub $field: $type,)*
        }

        impl $crate::spec::Inputs for $name {
            const DECLARED: &'static [$crate::spec::Declared] = &[$($crate::spec::Declared {
                field: stringify!($field),
                form: <$type as $crate::spec::Input>::FORM,
                choices: <$type as $crate::spec::Input>::CHOICES,
                required: <$type as $crate::spec::Input>::REQUIRED,
                doc: concat!($($doc),+),
            },)*];

            fn read(_reader: &mut $crate::spec::Reader<'_>) -> Option<Self> {
                $(let $field = _reader.input::<$type>(stringify!($field));)*
                Some(Self { $($field: $field?,)* })
            }
        }
    };
}

/// Declares the struct of an answer. Its fields are the keys of the JSON output.
macro_rules! outputs {
    (pub struct $name:ident { $($(#[doc = $doc:literal])+ $field:ident: $type:ty,)* }) => {
        #[derive(Debug, serde::Serialize)]
        pub struct $name {
            $($(#[doc = $doc])+ pub $field: $type,)*
        }

        impl $crate::spec::Outputs for $name {
            const DECLARED: &'static [(&'static str, &'static str)] =
                &[$((stringify!($field), concat!($($doc),+)),)*];
        }
    };
}

/// Declares an input that is one of a few words, or gives the words of an enum from elsewhere.
macro_rules! choice {
    ($(#[$meta:meta])* pub enum $name:ident { $($variant:ident = $word:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
        pub enum $name {
            $(#[serde(rename = $word)] $variant,)+
        }

        $crate::spec::choice!($name { $($variant = $word),+ });
    };
    ($name:ident { $($variant:ident = $word:literal),+ }) => {
        impl $crate::spec::Input for $name {
            const FORM: &'static str = "a choice";
            const CHOICES: &'static [&'static str] = &[$($word),+];

            fn read(
                node: &$crate::spec::Node,
                _: &$crate::spec::Context,
            ) -> Result<Self, Vec<$crate::flaw::Flaw>> {
                Ok([$(Self::$variant),+][node.choose(Self::CHOICES)?])
            }
        }
    };
}

pub(crate) use {choice, inputs, outputs};
