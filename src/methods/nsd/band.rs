//! A figure with its lower and upper bounds.

/// A price or a spread with its bounds, or the three curves that they are read from.
///
/// The upper spread gives the lower price.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band<T> {
    pub lower: T,
    pub middle: T,
    pub upper: T,
}

/// One of the three parts of a band.
#[derive(Clone, Copy, Debug)]
pub enum Side {
    Lower,
    Middle,
    Upper,
}

impl<T> Band<T> {
    pub fn from_fn(mut part: impl FnMut(Side) -> T) -> Self {
        Self {
            lower: part(Side::Lower),
            middle: part(Side::Middle),
            upper: part(Side::Upper),
        }
    }

    pub fn side(&self, side: Side) -> &T {
        match side {
            Side::Lower => &self.lower,
            Side::Middle => &self.middle,
            Side::Upper => &self.upper,
        }
    }

    pub fn map<U>(&self, mut change: impl FnMut(&T) -> U) -> Band<U> {
        Band::from_fn(|side| change(self.side(side)))
    }
}
