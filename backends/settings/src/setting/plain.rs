//! Settings for which every value of the field's type is valid.

use core::net::Ipv4Addr;

use monoui::PinLock;

use super::rule::{Field, Rule};
use crate::format::record::{Kind, Value};

macro_rules! plain_setting {
    ($(#[$doc:meta])* $name:ident($field:ty), $encode:expr, $decode:expr) => {
        plain_setting!($(#[$doc])* $name($field), $encode, $decode, |field, value| *field = value);
    };
    ($(#[$doc:meta])* $name:ident($field:ty), $encode:expr, $decode:expr, $assign:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name {
            id: u16,
            default: $field,
        }

        impl $name {
            const ENCODE: fn($field) -> u32 = $encode;
            const DECODE: fn(u32) -> Option<$field> = $decode;
            const ASSIGN: fn(&mut $field, $field) = $assign;

            /// A setting with this id and default.
            pub const fn new(id: u16, default: $field) -> Self {
                Self { id, default }
            }

            /// Its id.
            pub const fn id(&self) -> u16 {
                self.id
            }

            /// Its default.
            pub const fn default(&self) -> $field {
                self.default
            }
        }

        impl Rule for $name {
            fn stored_default(&self) -> Option<Value<'static>> {
                Some(Value::Word(Self::ENCODE(self.default)))
            }

            /// A word is valid if some value is stored as it.
            fn accepts(&self, value: Value) -> bool {
                value.word().is_some_and(|word| Self::DECODE(word).map(Self::ENCODE) == Some(word))
            }
        }

        impl Field<$field> for $name {
            const KIND: Kind = Kind::$name;

            fn get<'f>(&self, field: &'f $field) -> Option<Value<'f>> {
                Some(Value::Word(Self::ENCODE(*field)))
            }

            fn set(&self, field: &mut $field, value: Value) {
                if let Some(value) = value.word().and_then(Self::DECODE) {
                    Self::ASSIGN(field, value);
                }
            }
        }
    };
}

plain_setting!(
    /// On or off.
    Toggle(bool),
    u32::from,
    |word| Some(word != 0)
);

plain_setting!(
    /// A time of day, such as that of an alarm. A running clock would wear the flash out.
    Time(monoui::Time),
    monoui::Time::to_seconds,
    |word| Some(monoui::Time::from_seconds(word))
);

plain_setting!(
    /// An IPv4 address.
    Ipv4(Ipv4Addr),
    Ipv4Addr::to_bits,
    |word| Some(Ipv4Addr::from_bits(word))
);

plain_setting!(
    /// The code of a PIN, which is stored unencrypted. The field keeps its own lock-out.
    Pin(PinLock),
    // A 1 in front keeps the leading zeros.
    |lock| 10_u32.pow(lock.digits().into()) + lock.code(),
    |word| word.checked_ilog10().map(|digits| PinLock::new(word - 10_u32.pow(digits), digits as u8)),
    |field, lock| field.set_code(lock.code(), lock.digits())
);
