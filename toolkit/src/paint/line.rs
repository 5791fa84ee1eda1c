use super::Painter;
use crate::frame::area::REACH;

impl Painter<'_> {
    /// Draws a straight line of dots between two `(x, y)` places, both included.
    pub fn line(&mut self, from: (i32, i32), to: (i32, i32)) {
        let near = |(x, y): (i32, i32)| (x.clamp(-REACH, REACH), y.clamp(-REACH, REACH));
        let ((mut x, mut y), end) = (near(from), near(to));
        if y.max(end.1) < self.clip.y() || y.min(end.1) >= self.clip.bottom() {
            return;
        }
        let (step_x, step_y) = ((end.0 - x).signum(), (end.1 - y).signum());
        let (width, height) = ((end.0 - x).abs(), (end.1 - y).abs());
        let mut error = width - height;
        self.dot(x, y);
        while (x, y) != end {
            let twice = 2 * error;
            if twice > -height {
                (error, x) = (error - height, x + step_x);
            }
            if twice < width {
                (error, y) = (error + width, y + step_y);
            }
            self.dot(x, y);
        }
    }
}
