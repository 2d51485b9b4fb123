//! One list's entries in order, in chunks, so that a move never shifts the whole list.

const LARGEST_CHUNK: usize = 256;
const KEPT_IN_A_SPLIT: usize = 192;

#[derive(Clone, Copy)]
pub(in crate::order) struct Cell {
    /// The start of the key, which settles most comparisons without a visit to the entry.
    pub(in crate::order) prefix: u32,
    /// The slot, and in the lowest bit whether the item is present.
    packed: u32,
}

impl Cell {
    pub(in crate::order) fn new(prefix: u32, slot: usize, present: bool) -> Self {
        Self { prefix, packed: (slot as u32) << 1 | u32::from(present) }
    }

    pub(in crate::order) fn slot(self) -> usize {
        (self.packed >> 1) as usize
    }

    pub(in crate::order) fn present(self) -> bool {
        self.packed & 1 == 1
    }
}

#[derive(Default)]
struct Chunk {
    cells: Vec<Cell>,
    /// A copy of the last cell, so that the search for a chunk stays in one block of memory.
    last: Option<Cell>,
    present: usize,
}

/// A *position* counts all cells, a *rank* only the present ones. No chunk is empty.
#[derive(Default)]
pub(crate) struct Sequence {
    chunks: Vec<Chunk>,
    /// The position of each chunk's first cell.
    starts: Vec<u32>,
    pub(in crate::order) len: usize,
    pub(in crate::order) present: usize,
}

fn count_present(cells: &[Cell]) -> usize {
    cells.iter().filter(|cell| cell.present()).count()
}

impl Sequence {
    /// The chunk and offset of a position; the end of the list is the end of the last chunk.
    fn locate(&self, position: usize) -> (usize, usize) {
        let position = position.min(self.len);
        let chunk =
            self.starts.partition_point(|&start| start as usize <= position).saturating_sub(1);
        (chunk, position - self.starts.get(chunk).map_or(0, |&start| start as usize))
    }

    pub(in crate::order) fn get(&self, position: usize) -> Option<usize> {
        let (chunk, offset) = self.locate(position);
        Some(self.chunks.get(chunk)?.cells.get(offset)?.slot())
    }

    pub(in crate::order) fn insert(&mut self, position: usize, cell: Cell) {
        if self.chunks.is_empty() {
            self.add_chunk(0, 0, Chunk::default());
        }
        let (at, offset) = self.locate(position);
        let chunk = &mut self.chunks[at];
        chunk.cells.insert(offset, cell);
        self.count(at, cell, 1);

        let chunk = &mut self.chunks[at];
        if chunk.cells.len() > LARGEST_CHUNK {
            let cells = chunk.cells.split_off(KEPT_IN_A_SPLIT);
            let half = Chunk { last: chunk.last, present: count_present(&cells), cells };
            chunk.last = chunk.cells.last().copied();
            chunk.present -= half.present;
            self.add_chunk(at + 1, self.starts[at] + KEPT_IN_A_SPLIT as u32, half);
        }
    }

    /// Returns the slot that was there.
    pub(in crate::order) fn remove(&mut self, position: usize) -> Option<usize> {
        let (at, offset) = self.locate(position);
        let cells = &mut self.chunks.get_mut(at)?.cells;
        let cell = *cells.get(offset)?;
        cells.remove(offset);
        self.count(at, cell, -1);
        if self.chunks[at].cells.is_empty() {
            self.chunks.remove(at);
            self.starts.remove(at);
        }
        Some(cell.slot())
    }

    fn add_chunk(&mut self, at: usize, start: u32, chunk: Chunk) {
        self.starts.insert(at, start);
        self.chunks.insert(at, chunk);
    }

    /// Notes that a chunk has gained or lost a cell.
    fn count(&mut self, at: usize, cell: Cell, change: isize) {
        let chunk = &mut self.chunks[at];
        let present = change * isize::from(cell.present());
        chunk.last = chunk.cells.last().copied();
        chunk.present = chunk.present.wrapping_add_signed(present);
        self.present = self.present.wrapping_add_signed(present);
        self.len = self.len.wrapping_add_signed(change);
        for start in &mut self.starts[at + 1..] {
            *start = start.wrapping_add_signed(change as i32);
        }
    }

    /// The first position whose cell is not `before`.
    pub(in crate::order) fn search(&self, before: impl Fn(&Cell) -> bool) -> usize {
        let at = self.chunks.partition_point(|chunk| chunk.last.as_ref().is_some_and(&before));
        self.chunks.get(at).map_or(self.len, |chunk| {
            self.starts[at] as usize + chunk.cells.partition_point(&before)
        })
    }

    /// How many present cells come before `position`.
    pub(in crate::order) fn rank(&self, position: usize) -> usize {
        if self.present == self.len {
            return position;
        }
        let (at, offset) = self.locate(position);
        let passed: usize = self.chunks[..at].iter().map(|chunk| chunk.present).sum();
        passed + count_present(&self.chunks[at].cells[..offset])
    }

    /// The position of the present cell at `rank`, or the end.
    pub(in crate::order) fn position(&self, mut rank: usize) -> usize {
        if self.present == self.len {
            return rank.min(self.len);
        }
        let mut passed = 0;
        for chunk in &self.chunks {
            if rank < chunk.present {
                let mut present = chunk.cells.iter().enumerate().filter(|(_, cell)| cell.present());
                return passed + present.nth(rank).map_or(0, |(offset, _)| offset);
            }
            rank -= chunk.present;
            passed += chunk.cells.len();
        }
        passed
    }

    pub(in crate::order) fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.chunks.iter().flat_map(|chunk| &chunk.cells)
    }

    pub(in crate::order) fn slots(&self) -> impl Iterator<Item = usize> {
        self.cells().map(|cell| cell.slot())
    }

    pub(in crate::order) fn present_slots(&self) -> impl Iterator<Item = usize> {
        self.cells().filter(|cell| cell.present()).map(|cell| cell.slot())
    }
}
