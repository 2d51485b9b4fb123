//! `collect`, for less wasm.

pub(crate) trait Gather: Iterator + Sized {
    /// The items as a `Vec`. `collect` sizes the vector first, at about 200 bytes for each use.
    fn gather(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> Gather for I {}
