//! Where a report goes.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Result, Write};
use std::path::{Path, PathBuf};

const BUFFER_BYTES: usize = 1 << 16;

/// Standard output, or a file.
#[derive(Clone, Debug)]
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

    /// Catches a mistyped path before the work is done for nothing.
    pub fn check(&self) -> Result<()> {
        match self {
            Self::StandardOutput => Ok(()),
            Self::File(path) if path.is_dir() => Err(ErrorKind::IsADirectory.into()),
            Self::File(path) => fs::metadata(folder_of(path)).map(drop),
        }
    }

    /// Writes what `render` gives. A regular file gets all of it, or stays as it was.
    pub fn write(&self, render: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        let written = match self {
            Self::StandardOutput => buffered(io::stdout().lock(), render),
            Self::File(path) if fs::metadata(path).is_ok_and(|target| !target.is_file()) => {
                buffered(File::options().write(true).open(path)?, render)
            }
            Self::File(path) => replace(path, render),
        };
        // A reader that closes the pipe has all that it wants.
        written.or_else(|error| if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })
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
    let draft = tempfile::Builder::new().prefix(".bezout-").make_in(folder_of(&path), |path| File::create_new(path))?;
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
