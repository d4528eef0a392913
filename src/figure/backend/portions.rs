//! Cutting the items of a drawing into portions of limited size.

use crate::figure::drawing::Item;

/// All `items` in their order. A portion has at most `limit` segments of paths, unless it is a single item.
pub fn portions(items: &[Item], limit: usize) -> Vec<&[Item]> {
    let mut portions = vec![];
    let mut start = 0;
    let mut filled = 0;
    for (place, item) in items.iter().enumerate() {
        let size = segments(item);
        if place > start && filled + size > limit {
            portions.push(&items[start..place]);
            start = place;
            filled = 0;
        }
        filled += size;
    }
    portions.push(&items[start..]);
    portions
}

fn segments(item: &Item) -> usize {
    match item {
        Item::Fill(path, _) | Item::Stroke(path, _) => path.len(),
        Item::Clipped(inside, _) => inside.iter().map(segments).sum(),
        Item::Text(..) | Item::Image(..) | Item::Triangles(_) => 0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::color::Color;
    use tiny_skia::{PathBuilder, Rect};

    #[test]
    fn portions_hold_every_item_and_respect_the_limit() {
        // A rectangle has five segments.
        let rectangle = PathBuilder::from_rect(Rect::from_xywh(0.0, 0.0, 1.0, 1.0).unwrap());
        let items: Vec<Item> = (0..5).map(|_| Item::Fill(rectangle.clone(), Color::WHITE)).collect();
        let lengths = |limit| portions(&items, limit).iter().map(|portion| portion.len()).collect::<Vec<_>>();
        assert_eq!(lengths(usize::MAX), [5]);
        assert_eq!(lengths(14), [2, 2, 1]);
        assert_eq!(lengths(3), [1; 5]);
    }
}
