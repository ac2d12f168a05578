//! Where a report goes.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Result, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::Failure;

const BUFFER_BYTES: usize = 1 << 16;
/// The exit status that shells give to Ctrl-C.
const INTERRUPTED: i32 = 130;

/// The file that is being written, for a signal to remove.
static DRAFT: Mutex<Option<PathBuf>> = Mutex::new(None);

/// Standard output, or a file.
#[derive(Clone, Debug, PartialEq)]
pub enum Destination {
    StandardOutput,
    File(PathBuf),
}

impl Destination {
    /// The destination that `-o` names, if it is given.
    pub fn new(path: Option<PathBuf>) -> Self {
        // `/dev/stdout` may lead to a regular file that the shell has opened, and that must not be replaced.
        let is_file = |path: &PathBuf| path != Path::new("-") && path != Path::new("/dev/stdout");
        path.filter(is_file).map_or(Self::StandardOutput, Self::File)
    }

    pub fn is_terminal(&self) -> bool {
        *self == Self::StandardOutput && io::stdout().is_terminal()
    }

    /// Catches a mistyped path before the work is done for nothing.
    pub fn check_all<'a>(destinations: impl Iterator<Item = &'a Self>) -> std::result::Result<(), Failure> {
        let mut seen = Vec::new();
        for destination in destinations {
            let checked = if seen.contains(&destination) {
                Err(io::Error::other("two outputs go there"))
            } else {
                destination.check()
            };
            checked.map_err(|error| Failure::Output(destination.clone(), error))?;
            seen.push(destination);
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        match self {
            Self::StandardOutput => Ok(()),
            Self::File(path) if path.is_dir() => Err(ErrorKind::IsADirectory.into()),
            Self::File(path) => fs::metadata(folder_of(path)).map(drop),
        }
    }

    /// Writes what `render` gives. A regular file gets all of it, or stays as it was.
    pub fn write(&self, render: impl FnOnce(&mut dyn Write) -> Result<()>) -> std::result::Result<(), Failure> {
        let written = match self {
            Self::StandardOutput => buffered(io::stdout().lock(), render),
            Self::File(path) if fs::metadata(path).is_ok_and(|target| !target.is_file()) => {
                File::options().write(true).open(path).and_then(|file| buffered(file, render))
            }
            Self::File(path) => replace(path, render),
        };
        // A reader that closes the pipe has all that it wants.
        written.or_else(|error| {
            if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(Failure::Output(self.clone(), error)) }
        })
    }
}

impl fmt::Display for Destination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::StandardOutput => f.write_str("standard output"),
            Self::File(path) => path.display().fmt(f),
        }
    }
}

fn buffered(out: impl Write, render: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    render(&mut out)?;
    out.flush()
}

/// Writes beside `path`, then renames. A symbolic link is followed, and an old file's permissions are kept.
fn replace(path: &Path, render: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    // Made as an ordinary file is, since a temporary one would be private to its owner.
    let draft = {
        let mut known = DRAFT.lock().unwrap_or_else(PoisonError::into_inner);
        // It fails only if the handler is already set.
        let _ = ctrlc::set_handler(|| {
            let known = DRAFT.lock().unwrap_or_else(PoisonError::into_inner);
            let _ = known.as_ref().map(fs::remove_file);
            std::process::exit(INTERRUPTED);
        });
        let draft =
            tempfile::Builder::new().prefix(".bezout-").make_in(folder_of(&path), |path| File::create_new(path))?;
        *known = Some(draft.path().to_owned());
        draft
    };
    if let Ok(old) = fs::metadata(&path) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    buffered(draft.as_file(), render)?;
    draft.persist(path)?;
    Ok(())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
