//! One list's entries in order, in chunks, so that a move never shifts the whole list.

const LARGEST_CHUNK: usize = 256;

#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// The start of the key, which settles most comparisons without a visit to the entry.
    pub(super) prefix: u32,
    /// The slot, and in the lowest bit whether the item is present.
    packed: u32,
}

impl Cell {
    pub(super) fn new(prefix: u32, slot: usize, present: bool) -> Self {
        Self { prefix, packed: (slot as u32) << 1 | u32::from(present) }
    }

    pub(super) fn slot(self) -> usize {
        (self.packed >> 1) as usize
    }

    pub(super) fn present(self) -> bool {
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
pub(super) struct Sequence {
    chunks: Vec<Chunk>,
    /// The position of each chunk's first cell.
    starts: Vec<u32>,
    pub(super) len: usize,
    pub(super) present: usize,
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

    pub(super) fn get(&self, position: usize) -> Option<usize> {
        let (chunk, offset) = self.locate(position);
        Some(self.chunks.get(chunk)?.cells.get(offset)?.slot())
    }

    pub(super) fn insert(&mut self, position: usize, cell: Cell) {
        let (at, offset) = self.locate(position);
        if self.chunks.is_empty() {
            self.chunks.push(Chunk::default());
            self.starts.push(0);
        }
        let chunk = &mut self.chunks[at];
        chunk.cells.insert(offset, cell);
        chunk.last = chunk.cells.last().copied();
        chunk.present += usize::from(cell.present());
        self.present += usize::from(cell.present());
        self.len += 1;
        self.starts[at + 1..].iter_mut().for_each(|start| *start += 1);
        if chunk.cells.len() > LARGEST_CHUNK {
            let cells = chunk.cells.split_off(LARGEST_CHUNK * 3 / 4);
            let present = count_present(&cells);
            chunk.present -= present;
            let last = std::mem::replace(&mut chunk.last, chunk.cells.last().copied());
            self.starts.insert(at + 1, self.starts[at] + chunk.cells.len() as u32);
            self.chunks.insert(at + 1, Chunk { cells, last, present });
        }
    }

    pub(super) fn remove(&mut self, position: usize) {
        if position >= self.len {
            return;
        }
        let (at, offset) = self.locate(position);
        let chunk = &mut self.chunks[at];
        let present = usize::from(chunk.cells.remove(offset).present());
        chunk.last = chunk.cells.last().copied();
        chunk.present -= present;
        self.present -= present;
        self.len -= 1;
        self.starts[at + 1..].iter_mut().for_each(|start| *start -= 1);
        if chunk.cells.is_empty() {
            self.chunks.remove(at);
            self.starts.remove(at);
        }
    }

    /// The first position whose cell is not `before`.
    pub(super) fn search(&self, before: impl Fn(&Cell) -> bool) -> usize {
        let at = self.chunks.partition_point(|chunk| chunk.last.as_ref().is_some_and(&before));
        self.chunks.get(at).map_or(self.len, |chunk| {
            self.starts[at] as usize + chunk.cells.partition_point(&before)
        })
    }

    /// How many present cells come before `position`.
    pub(super) fn rank(&self, position: usize) -> usize {
        if self.present == self.len {
            return position;
        }
        let (at, offset) = self.locate(position);
        let passed: usize = self.chunks[..at].iter().map(|chunk| chunk.present).sum();
        passed + count_present(&self.chunks[at].cells[..offset])
    }

    /// The position of the present cell at `rank`, or the end.
    pub(super) fn position(&self, mut rank: usize) -> usize {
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

    pub(super) fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.chunks.iter().flat_map(|chunk| &chunk.cells)
    }

    pub(super) fn slots(&self) -> impl Iterator<Item = usize> {
        self.cells().map(|cell| cell.slot())
    }

    pub(super) fn present_slots(&self) -> impl Iterator<Item = usize> {
        self.cells().filter(|cell| cell.present()).map(|cell| cell.slot())
    }
}
