//! Autosaving, and finding what a process that was killed has left.
//!
//! Each window has a scene file in the recovery folder, and holds a lock on a second file beside it.
//! The system releases that lock however the process ends, so a scene without a lock is an orphan.

use super::document::Document;
use super::engine::{Worker, lock};
use crate::error::{Error, Result};
use crate::io::file;
use crate::scene::Scene;
use eframe::egui::Context;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

/// The seconds between two autosaves.
const INTERVAL: f64 = 1.0;

/// A scene's place in the recovery folder. Dropping it leaves the files there.
pub struct Slot {
    pub scene: PathBuf,
    lock: File,
}

impl Slot {
    fn claim(lock_path: &Path) -> Option<Self> {
        let lock = File::options().write(true).create(true).truncate(false).open(lock_path).ok()?;
        lock.try_lock().ok().map(|()| Self { scene: lock_path.with_extension("toml"), lock })
    }

    fn create(folder: &Path) -> Result<Self> {
        file::create_folder(folder)?;
        let unused = (1..1000)
            .map(|number| folder.join(format!("{number}.lock")))
            .filter(|path| !path.with_extension("toml").exists());
        let mut claimed = unused.filter_map(|path| Self::claim(&path));
        claimed.next().ok_or_else(|| Error::file("write to", folder, "no file can be created and locked there"))
    }

    /// The scenes that no running window owns, the newest last.
    pub fn orphans(folder: &Path) -> Vec<Self> {
        let scenes = folder
            .read_dir()
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path())
            .filter(|path| file::ending(path) == "toml");
        let mut orphans: Vec<Self> = scenes.filter_map(|scene| Self::claim(&scene.with_extension("lock"))).collect();
        orphans.sort_by_key(|slot| slot.scene.metadata().and_then(|about| about.modified()).ok());
        orphans
    }

    pub fn discard(self) {
        // At worst, the scene is offered once more.
        let _ = std::fs::remove_file(&self.scene);
        drop(self.lock);
    }
}

fn discard(slot: &mut Option<Slot>) {
    if let Some(slot) = slot.take() {
        slot.discard();
    }
}

pub struct Autosave {
    /// `None` if the system has no place for it.
    folder: Option<PathBuf>,
    slot: Arc<Mutex<Option<Slot>>>,
    /// The scene that was last handed to the writer, and when.
    written: (Option<Scene>, f64),
    writer: Worker<()>,
    failure: Arc<Mutex<Option<Error>>>,
}

impl Autosave {
    pub fn new(folder: Option<PathBuf>) -> Self {
        let (slot, failure) = Default::default();
        Self { folder, slot, written: (None, f64::NEG_INFINITY), writer: Worker::spawn(usize::MAX, || ()), failure }
    }

    /// Keeps a copy of the document while it has unsaved work, and none otherwise.
    pub fn follow(&mut self, document: &Document, context: &Context) {
        let (wanted, now) =
            (Some(&document.scene).filter(|_| document.has_unsaved_work()), context.input(|input| input.time));
        let Some(folder) = self.folder.clone().filter(|_| wanted != self.written.0.as_ref()) else { return };
        if now < self.written.1 + INTERVAL {
            return context.request_repaint_after_secs(INTERVAL as f32);
        }
        self.written = (wanted.cloned(), now);
        let (scene, slot, failure) = (wanted.cloned(), self.slot.clone(), self.failure.clone());
        self.writer.submit(Duration::MAX, move |(), monitor| {
            let mut slot = lock(&slot);
            let outcome = match scene {
                None => {
                    discard(&mut slot);
                    Ok(())
                }
                Some(_) if monitor.check().is_err() => Ok(()),
                Some(scene) => slot
                    .take()
                    .map_or_else(|| Slot::create(&folder), Ok)
                    .and_then(|own| scene.save(&slot.insert(own).scene)),
            };
            *lock(&failure) = outcome.err();
        });
    }

    /// Takes over the file of a scene that was restored, so that there is no moment without a copy.
    pub fn adopt(&mut self, slot: Slot, scene: &Scene) {
        self.clear();
        (*lock(&self.slot), self.written.0) = (Some(slot), Some(scene.clone()));
    }

    /// For when the user has saved the work or given it up.
    pub fn clear(&mut self) {
        self.writer.cancel();
        discard(&mut lock(&self.slot));
    }

    pub fn failure(&self) -> Option<Error> {
        lock(&self.failure).clone()
    }

    #[cfg(test)]
    pub fn is_idle(&self) -> bool {
        self.writer.is_idle()
    }
}
