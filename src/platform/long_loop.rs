//! Long loops that have no `Monitor` to ask.

use super::give_way;

/// Looking at the clock costs about as much as a short step does.
const STEPS_BETWEEN_LOOKS: usize = 32;

/// The `items`, with a [`give_way`] among them now and then. On a desktop that is nothing.
pub fn giving_way<I: IntoIterator>(items: I) -> impl Iterator<Item = I::Item> {
    items.into_iter().enumerate().map(|(step, item)| {
        if step % STEPS_BETWEEN_LOOKS == 0 {
            give_way();
        }
        item
    })
}
