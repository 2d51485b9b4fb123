//! One list's rows in order, in chunks, so that a move never shifts the whole list.

use crate::order::ids::Index;

const LARGEST_CHUNK: usize = 256;
const KEPT_IN_A_SPLIT: usize = 192;

/// An entry in a sequence. It is small, so that a search stays in the processor's cache.
#[derive(Clone, Copy)]
pub(super) struct Member {
    /// The start of the key, which decides most comparisons without a visit to the entry.
    pub(super) prefix: u32,
    /// The entry's index, and in the lowest bit whether the item is present.
    packed: u32,
}

impl Member {
    pub(super) fn new(prefix: u32, entry: Index, is_present: bool) -> Self {
        Self { prefix, packed: (entry as u32) << 1 | u32::from(is_present) }
    }

    pub(super) fn entry(self) -> Index {
        (self.packed >> 1) as usize
    }

    fn is_present(self) -> bool {
        self.packed & 1 == 1
    }
}

#[derive(Default)]
struct Chunk {
    members: Vec<Member>,
    /// A copy of the last member, so that the search for a chunk stays in one block of memory.
    last: Option<Member>,
    present: usize,
}

/// A *position* counts all members, and a *rank* only the present ones. No chunk is empty.
#[derive(Default)]
pub(crate) struct Sequence {
    chunks: Vec<Chunk>,
    /// The position of each chunk's first member.
    starts: Vec<u32>,
    len: usize,
    present: usize,
}

fn count_present(members: &[Member]) -> usize {
    members.iter().filter(|member| member.is_present()).count()
}

impl Sequence {
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn present_len(&self) -> usize {
        self.present
    }

    /// The chunk and offset of a position; the end of the list is the end of the last chunk.
    fn locate(&self, position: usize) -> (usize, usize) {
        let position = position.min(self.len);
        let chunk =
            self.starts.partition_point(|&start| start as usize <= position).saturating_sub(1);
        (chunk, position - self.starts.get(chunk).map_or(0, |&start| start as usize))
    }

    pub(crate) fn get(&self, position: usize) -> Option<Index> {
        let (chunk, offset) = self.locate(position);
        Some(self.chunks.get(chunk)?.members.get(offset)?.entry())
    }

    pub(super) fn insert(&mut self, position: usize, member: Member) {
        if self.chunks.is_empty() {
            self.add_chunk(0, 0, Chunk::default());
        }
        let (at, offset) = self.locate(position);
        let chunk = &mut self.chunks[at];
        chunk.members.insert(offset, member);
        self.count(at, member, 1);

        let chunk = &mut self.chunks[at];
        if chunk.members.len() > LARGEST_CHUNK {
            let members = chunk.members.split_off(KEPT_IN_A_SPLIT);
            let half = Chunk { last: chunk.last, present: count_present(&members), members };
            chunk.last = chunk.members.last().copied();
            chunk.present -= half.present;
            self.add_chunk(at + 1, self.starts[at] + KEPT_IN_A_SPLIT as u32, half);
        }
    }

    /// Returns the entry that was there.
    pub(super) fn remove(&mut self, position: usize) -> Option<Index> {
        let (at, offset) = self.locate(position);
        let members = &mut self.chunks.get_mut(at)?.members;
        let member = *members.get(offset)?;
        members.remove(offset);
        self.count(at, member, -1);
        if self.chunks[at].members.is_empty() {
            self.chunks.remove(at);
            self.starts.remove(at);
        }
        Some(member.entry())
    }

    fn add_chunk(&mut self, at: usize, start: u32, chunk: Chunk) {
        self.starts.insert(at, start);
        self.chunks.insert(at, chunk);
    }

    /// Updates the counts after a chunk has gained or lost a member.
    fn count(&mut self, at: usize, member: Member, change: isize) {
        let chunk = &mut self.chunks[at];
        let present = change * isize::from(member.is_present());
        chunk.last = chunk.members.last().copied();
        chunk.present = chunk.present.wrapping_add_signed(present);
        self.present = self.present.wrapping_add_signed(present);
        self.len = self.len.wrapping_add_signed(change);
        for start in &mut self.starts[at + 1..] {
            *start = start.wrapping_add_signed(change as i32);
        }
    }

    /// The first position whose member is not `before`.
    pub(super) fn search(&self, before: impl Fn(&Member) -> bool) -> usize {
        let at = self.chunks.partition_point(|chunk| chunk.last.as_ref().is_some_and(&before));
        self.chunks.get(at).map_or(self.len, |chunk| {
            self.starts[at] as usize + chunk.members.partition_point(&before)
        })
    }

    /// How many present members come before `position`.
    pub(crate) fn rank(&self, position: usize) -> usize {
        if self.present == self.len {
            return position;
        }
        let (at, offset) = self.locate(position);
        let passed: usize = self.chunks[..at].iter().map(|chunk| chunk.present).sum();
        passed + count_present(&self.chunks[at].members[..offset])
    }

    /// The position of the present member at `rank`, or the end.
    pub(crate) fn position_of_rank(&self, mut rank: usize) -> usize {
        if self.present == self.len {
            return rank.min(self.len);
        }
        let mut passed = 0;
        for chunk in &self.chunks {
            if rank < chunk.present {
                let mut present =
                    chunk.members.iter().enumerate().filter(|(_, member)| member.is_present());
                return passed + present.nth(rank).map_or(0, |(offset, _)| offset);
            }
            rank -= chunk.present;
            passed += chunk.members.len();
        }
        passed
    }

    fn members(&self) -> impl Iterator<Item = &Member> {
        self.chunks.iter().flat_map(|chunk| &chunk.members)
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = Index> {
        self.members().map(|member| member.entry())
    }

    pub(crate) fn present_entries(&self) -> impl Iterator<Item = Index> {
        self.members().filter(|member| member.is_present()).map(|member| member.entry())
    }
}
