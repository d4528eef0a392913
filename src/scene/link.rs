//! A scene in the fragment of an address: `…#scene=PACKED`, with `&present` after it for presentation mode.
//!
//! A browser sends no fragment to the server. But anybody can make a link, so one may not read a file.

use super::document::Scene;
use super::embedded::{pack, unpack};
use crate::error::{Result, require};
use crate::limits;
use crate::notation::count;

const START: &str = "#scene=";
const PRESENT: &str = "present";
/// None of these is a letter of the packed scene.
const PUNCTUATION: [char; 11] = ['.', ',', ';', ':', '!', '?', ')', ']', '>', '"', '\''];

/// How the window shows a linked scene at first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Working,
    Presenting,
}

/// What follows the address of the page.
pub fn fragment(scene: &Scene, mode: Mode) -> Result<String> {
    const REMEDY: &str = "hand it out as a file, or as a figure";
    scene.validate()?;
    require_no_file(scene)?;
    let text = scene.to_toml()?;
    require!(text.len() <= limits::LINKED_BYTES, "this scene is too large for a link; {REMEDY}");
    let packed = pack(&text)?;
    require!(
        packed.len() <= limits::LINK_LENGTH,
        "this scene is too large for a link: it takes {} characters, and the limit is {}; {REMEDY}",
        count(packed.len()),
        count(limits::LINK_LENGTH)
    );
    Ok(if mode == Mode::Presenting { format!("{START}{packed}&{PRESENT}") } else { format!("{START}{packed}") })
}

pub fn is_link(text: &str) -> bool {
    text.contains(START)
}

/// The packed scene, and then the options. What a mail or a sentence around the link has added is taken away.
fn parts(link: &str) -> Vec<String> {
    let (_, fragment) = link.split_once(START).unwrap_or_default();
    // An address bar writes the space at a broken line as %20.
    let mut joined = fragment.replace("%20", "").replace("&amp;", "&");
    joined.retain(|character| !character.is_whitespace());
    joined.trim_end_matches(PUNCTUATION).split('&').map(str::to_owned).collect()
}

pub fn mode(link: &str) -> Mode {
    if parts(link)[1..].iter().any(|option| option == PRESENT) { Mode::Presenting } else { Mode::Working }
}

/// The text of the scene in a link.
pub(super) fn extract(link: &str) -> Result<String> {
    let letters = &parts(link)[0];
    require!(!letters.is_empty(), "it holds no scene");
    limits::check(letters.len() as f64, limits::LINK_LENGTH, "characters")?;
    let text = unpack(letters.as_bytes(), limits::LINKED_BYTES, "link")?;
    require_no_file_in(&text)?;
    Ok(text)
}

/// A text that is no scene reads no file either, and is refused when it is parsed.
fn require_no_file_in(text: &str) -> Result<()> {
    toml::from_str(text).map_or(Ok(()), |scene: Scene| require_no_file(&scene))
}

fn require_no_file(scene: &Scene) -> Result<()> {
    // A sweep can set any key, and TOML can spell one with escapes.
    let sweeps_a_file =
        scene.view.vary.as_ref().is_some_and(|vary| vary.to_lowercase().contains("file") || vary.contains('\\'));
    let names_a_file = scene.mesh.file.is_some() || scene.coefficient.file.is_some() || sweeps_a_file;
    require!(!names_a_file, "the scene names a file, which a link may not do");
    scene.view.compared.iter().filter_map(|other| other.text.as_ref()).try_for_each(|text| require_no_file_in(text))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::uniform;
    use crate::scene::EXAMPLES;
    use std::path::Path;

    fn open(link: &str) -> Result<Scene> {
        Scene::open(Path::new(link), &[])
    }

    fn link_of(text: &str) -> String {
        format!("https://example.org/lab/#scene={}", pack(text).unwrap())
    }

    #[test]
    fn a_link_brings_back_the_scene_and_its_view() {
        for (name, _) in EXAMPLES {
            let scene = crate::study::tests::scene(name, "view.view=solution; view.surface=true");
            let link = format!("https://example.org/?a=b{}", fragment(&scene, Mode::Presenting).unwrap());
            let broken_by_mail = format!("{}\n{}", &link[..60], &link[60..]);
            let opened = open(&broken_by_mail).unwrap();
            assert!(opened == scene && opened.view == scene.view && mode(&link) == Mode::Presenting);
        }
    }

    #[test]
    fn a_link_may_be_taken_from_a_sentence_or_from_html() {
        let link = link_of("title = 'Quoted'");
        let broken = format!("{}%20{}", &link[..40], &link[40..]);
        for quoted in [format!("({link})."), format!("<{link}>\n"), broken] {
            assert_eq!(open(&quoted).unwrap().title, "Quoted", "{quoted}");
        }
        assert!(mode(&format!("\"{link}&amp;present\",")) == Mode::Presenting);
    }

    #[test]
    fn a_link_of_the_first_format_opens() {
        let scene = open(include_str!("../../tests/fixtures/version1-link.txt")).unwrap();
        assert_eq!((scene.title.as_str(), scene.mesh.cells, scene.view.surface), ("Linked", Some(7), true));
    }

    #[test]
    fn a_link_reads_no_file() {
        let texts = [
            "mesh.file = 'Cargo.toml'",
            "coefficient.file = 'Cargo.toml'",
            "view.vary = 'coefficient.file=Cargo.toml'",
            r#"view.vary = 'mesh={"\u0066ile"="Cargo.toml"}'"#,
            r#"view.compared = [{ name = "a", text = "mesh.file = 'Cargo.toml'" }]"#,
        ];
        for text in texts {
            assert!(open(&link_of(text)).unwrap_err().to_string().contains("names a file"), "{text}");
        }
    }

    #[test]
    fn a_damaged_or_oversized_link_gets_a_message() {
        let refusal = |link: &str| open(link).unwrap_err().to_string();
        let whole = link_of(EXAMPLES[3].1);
        for end in "https://example.org/lab/#scene=".len()..whole.len() {
            assert!(refusal(&whole[..end]).starts_with("the link: "), "{end}");
        }
        assert!(refusal(&format!("#scene={}", "A".repeat(40_000))).contains("exceed the limit of 30 000"));
        assert!(refusal(&link_of(&" ".repeat(2 << 20))).contains("exceeds the limit of 1 MB"));
        assert!(refusal(&link_of("mesh.cells = 100000")).contains("DOFs exceed"));
    }

    #[test]
    fn a_scene_that_is_too_large_for_a_link_says_so() {
        let mut scene = Scene::parse("mesh.cells = 20").unwrap();
        scene.coefficient.values = Some(Vec::from_iter((0..7200).map(|cell| 1.0 + uniform(1, cell))).into());
        assert!(fragment(&scene, Mode::Working).unwrap_err().to_string().contains("too large for a link"));
    }
}
