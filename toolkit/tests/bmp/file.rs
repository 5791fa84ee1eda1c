//! Writes BMP files, from the format's description.

pub(crate) const BLACK: u32 = 0;
pub(crate) const WHITE: u32 = 0xFF_FFFF;
pub(crate) const RLE8: u32 = 1;
pub(crate) const RLE4: u32 = 2;
pub(crate) const BITFIELDS: u32 = 3;
pub(crate) const ALPHA_BITFIELDS: u32 = 6;

#[derive(Clone, Debug)]
pub(crate) struct File {
    pub(crate) header: u32,
    pub(crate) width: i32,
    /// Negative for top-down.
    pub(crate) height: i32,
    pub(crate) bits: u16,
    pub(crate) compression: u32,
    pub(crate) declares_length: bool,
    pub(crate) masks: Vec<u32>,
    pub(crate) palette: Vec<u32>,
    pub(crate) data: Vec<u8>,
}

impl File {
    /// Without compression or a palette, and with `values` for ink and paper.
    pub(crate) fn plain(art: &[String], bits: u16, values: [u32; 2], top_down: bool) -> Self {
        let padded = |row: Vec<u32>| pad(pack(&row, bits), 4);
        let height = art.len() as i32;
        Self {
            header: 40,
            width: art[0].len() as i32,
            height: if top_down { -height } else { height },
            bits,
            compression: 0,
            declares_length: true,
            masks: Vec::new(),
            palette: Vec::new(),
            data: rows(art, values, top_down).into_iter().flat_map(padded).collect(),
        }
    }

    /// Rows take turns at being spelled out and being counted.
    pub(crate) fn rle(art: &[String], bits: u16, values: [u32; 2], top_down: bool) -> Self {
        let mut data = Vec::new();
        for (number, row) in rows(art, values, top_down).iter().enumerate() {
            if number % 2 == 0 && row.len() >= 3 {
                data.extend([0, row.len() as u8]);
                data.extend(pad(pack(row, bits), 2));
            } else {
                for run in row.chunk_by(|a, b| a == b) {
                    data.extend([run.len() as u8, pack(&[run[0]; 2], bits)[0]]);
                }
            }
            data.extend([0, 0]);
        }
        data.extend([0, 1]);
        let compression = if bits == 4 { RLE4 } else { RLE8 };
        Self { compression, data, ..Self::plain(art, bits, values, top_down) }
    }

    pub(crate) fn bytes(&self) -> Vec<u8> {
        let mut header: Vec<u8> = self.header().into_iter().flat_map(u32::to_le_bytes).collect();
        let colour_length = if self.header == 12 { 3 } else { 4 };
        for colour in &self.palette {
            header.extend(&colour.to_le_bytes()[..colour_length]);
        }
        let start = 14 + header.len() as u32;
        let places = [start + self.data.len() as u32, 0, start].map(u32::to_le_bytes);
        [b"BM", places.as_flattened(), &header, &self.data].concat()
    }

    fn header(&self) -> Vec<u32> {
        let (width, height) = (self.width as u32, self.height as u32);
        let depth = u32::from(self.bits) << 16 | 1;
        if self.header == 12 {
            return vec![12, height << 16 | width, depth];
        }
        let length = if self.declares_length { self.data.len() as u32 } else { 0 };
        let mut words = vec![self.header, width, height, depth, self.compression, length];
        words.extend([2835, 2835, self.palette.len() as u32, 0]);
        words.truncate(self.header as usize / 4);
        words.extend(&self.masks);
        words.resize(words.len().max(self.header as usize / 4), 0);
        words
    }
}

fn rows(art: &[String], [ink, paper]: [u32; 2], top_down: bool) -> Vec<Vec<u32>> {
    let values =
        |row: &String| row.chars().map(|dot| if dot == '#' { ink } else { paper }).collect();
    if top_down { art.iter().map(values).collect() } else { art.iter().rev().map(values).collect() }
}

fn pack(values: &[u32], bits: u16) -> Vec<u8> {
    let bits = usize::from(bits);
    if bits >= 8 {
        return values.iter().flat_map(|value| value.to_le_bytes()[..bits / 8].to_vec()).collect();
    }
    let byte =
        |values: &[u32]| values.iter().zip(1..).map(|(v, n)| (v << (8 - n * bits)) as u8).sum();
    values.chunks(8 / bits).map(byte).collect()
}

fn pad(mut bytes: Vec<u8>, multiple: usize) -> Vec<u8> {
    bytes.resize(bytes.len().next_multiple_of(multiple), 0);
    bytes
}
