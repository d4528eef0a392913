//! Times the window's frames at 5000 and at two million triangles.
//!
//! `cargo bench --features bench --bench window`.

use fetilab::{Headless, Scene};

/// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const STEPS: u16 = 31;

fn main() -> fetilab::Result<()> {
    let mut large = Scene::example("random")?;
    large.set("mesh.subdomains", "32")?;
    large.set("mesh.cells", "32")?;
    let mut windows = [Scene::example("random")?, large].map(Headless::new);
    println!("| pointer | frame, 5000 | frame, 2 million | ratio | new picture, 5000 | new picture, 2 million |");
    println!("|---|--:|--:|--:|--:|--:|");
    for (name, button) in [("hovering", None), ("panning", Some(2)), ("painting", Some(0))] {
        let [[small, small_picture], [large, large_picture]] = windows.each_mut().map(|window| {
            let mut times = window.sweep_pointer(button, STEPS);
            [0, 1].map(|kind| {
                times.sort_by(|a, b| a[kind].total_cmp(&b[kind]));
                1e3 * times[times.len() / 2][kind]
            })
        });
        let pictures = if button.is_some() {
            format!("{small_picture:.0} ms | {large_picture:.0} ms")
        } else {
            "– | –".to_owned()
        };
        println!("| {name} | {small:.2} ms | {large:.2} ms | {:.1}× | {pictures} |", large / small);
    }
    Ok(())
}
