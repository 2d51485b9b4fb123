//! An id's text. A short one is inline, so that a look-up in a long list follows no pointer.

use std::{
    cmp::Ordering,
    hash::{Hash, Hasher},
    sync::Arc,
};

const INLINE: usize = 21;

/// The group and then the id, with the group's length. The length decides the variant.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Parts {
    Inline { group_len: u8, len: u8, bytes: [u8; INLINE] },
    Shared { group_len: u32, text: Arc<str> },
}

impl Parts {
    pub(super) fn new(group: &str, id: &str) -> Self {
        let (group_len, len) = (group.len(), group.len() + id.len());
        if len > INLINE {
            return Self::Shared { group_len: group_len as u32, text: [group, id].concat().into() };
        }
        let mut bytes = [0; INLINE];
        bytes[..group_len].copy_from_slice(group.as_bytes());
        bytes[group_len..len].copy_from_slice(id.as_bytes());
        Self::Inline { group_len: group_len as u8, len: len as u8, bytes }
    }

    pub(super) fn group(&self) -> &str {
        std::str::from_utf8(self.bytes().0).unwrap_or_default()
    }

    pub(super) fn id(&self) -> &str {
        std::str::from_utf8(self.bytes().1).unwrap_or_default()
    }

    fn bytes(&self) -> (&[u8], &[u8]) {
        match self {
            Self::Inline { group_len, len, bytes } => {
                bytes[..usize::from(*len)].split_at(usize::from(*group_len))
            }
            Self::Shared { group_len, text } => text.as_bytes().split_at(*group_len as usize),
        }
    }
}

impl Hash for Parts {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bytes().hash(state);
    }
}

impl Ord for Parts {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bytes().cmp(&other.bytes())
    }
}

impl PartialOrd for Parts {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
