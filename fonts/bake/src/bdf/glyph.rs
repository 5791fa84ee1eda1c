//! One glyph, from its STARTCHAR to its ENDCHAR. It is flawed where a dot would have to be guessed.

use super::Broken;
use super::header::Header;
use super::lines::{BoundingBox, Line, Lines};
use crate::Drawing;

pub(super) struct Glyph {
    code: Result<i64, Broken>,
    drawing: Result<Drawing, Broken>,
}

impl Glyph {
    /// Fails only if the file ends within the glyph.
    pub(super) fn read<'a>(
        first: Line<'a>,
        lines: &mut Lines<'a>,
        header: &Header<'_>,
    ) -> Result<Self, Broken> {
        let parts = Parts::read(first, lines)?;
        let code = parts.required("ENCODING").and_then(|line| line.number(0));
        Ok(Self { code, drawing: parts.drawing(header) })
    }

    /// `None` for a glyph that is meant to have no code.
    pub(super) fn code(&self) -> Result<Option<u32>, Broken> {
        self.code.clone().map(|code| code.try_into().ok())
    }

    pub(super) fn into_drawing(self) -> Result<Drawing, Broken> {
        self.drawing
    }
}

struct Parts<'a> {
    /// The lines before BITMAP.
    fields: Vec<Line<'a>>,
    bitmap: Option<Line<'a>>,
    rows: Vec<Line<'a>>,
    end: Line<'a>,
}

impl<'a> Parts<'a> {
    fn read(first: Line<'a>, lines: &mut Lines<'a>) -> Result<Self, Broken> {
        let (mut fields, mut bitmap, mut rows) = (vec![first], None, Vec::new());
        loop {
            // Where ENDCHAR is lost, this line belongs to what follows.
            if let Some(end) = lines.peek()
                && matches!(end.keyword(), "STARTCHAR" | "ENDFONT")
            {
                return Ok(Self { fields, bitmap, rows, end });
            }
            let line = lines.next().ok_or_else(|| lines.ends_before("ENDCHAR"))?;
            match line.keyword() {
                "ENDCHAR" => return Ok(Self { fields, bitmap, rows, end: line }),
                _ if bitmap.is_some() => rows.push(line),
                "BITMAP" => bitmap = Some(line),
                _ => fields.push(line),
            }
        }
    }

    fn field(&self, keyword: &str) -> Option<Line<'a>> {
        self.fields.iter().rfind(|line| line.keyword() == keyword).copied()
    }

    fn required(&self, keyword: &str) -> Result<Line<'a>, Broken> {
        let place = self.bitmap.unwrap_or(self.end);
        self.field(keyword).ok_or_else(|| place.broken(format!("the glyph has no {keyword}")))
    }

    fn drawing(&self, header: &Header<'_>) -> Result<Drawing, Broken> {
        let bounds = self.required("BBX")?.bounding_box()?;
        let advance = match self.field("DWIDTH") {
            Some(line) => line.number(0)?,
            None => header.advance().unwrap_or(bounds.width),
        };
        Ok(Drawing::new(advance, self.dots(bounds, header.bits_a_dot())?))
    }

    fn dots(&self, bounds: BoundingBox, bits: usize) -> Result<Vec<(i16, i16)>, Broken> {
        let BoundingBox { width, height, left, bottom } = bounds;
        // The rows of a glyph without width are empty lines, or zeros.
        let height = if width == 0 { 0 } else { height };
        let Some((rows, surplus)) = self.rows.split_at_checked(height.into()) else {
            return Err(self.end.broken(match self.bitmap {
                Some(_) => {
                    format!("the glyph has {} rows, but its BBX says {height}", self.rows.len())
                }
                None => "the glyph has no BITMAP".into(),
            }));
        };
        if let Some(row) = surplus.iter().find(|row| row.text().contains(|digit| digit != '0')) {
            let found = row.text();
            return Err(
                row.broken(format!("expected ENDCHAR after {height} rows, found `{found}`"))
            );
        }
        let mut dots = Vec::new();
        for (&row, y) in rows.iter().zip(-i16::from(bottom) - i16::from(height)..) {
            dots.extend(
                set_columns(row, width, bits)?.map(|x| (i16::from(left) + i16::from(x), y)),
            );
        }
        Ok(dots)
    }
}

/// The columns of a row that have a dot. A shade of grey counts if its highest bit is set.
fn set_columns(row: Line<'_>, width: u8, bits: usize) -> Result<impl Iterator<Item = u8>, Broken> {
    let text = row.text();
    let digits = text.split_whitespace().flat_map(str::chars).map(|digit| digit.to_digit(16));
    let digits: Vec<u32> = (digits.collect::<Option<_>>())
        .ok_or_else(|| row.broken(format!("`{text}` is no row of hexadecimal digits")))?;
    if 4 * digits.len() < bits * usize::from(width) {
        return Err(row.broken(format!("`{text}` is too short for a row of {width} dots")));
    }
    Ok((0..width).filter(move |&x| {
        let bit = usize::from(x) * bits;
        digits[bit / 4] & 8 >> (bit % 4) != 0
    }))
}
