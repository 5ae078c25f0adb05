"""The files of a lab, where a container sees them, and a user that can read them there."""

import os
import stat
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath

from rbc.compose.errors import ComposeError
from rbc.config.document import Document
from rbc.config.lab_file import LabFile
from rbc.config.shipped import locate

IMAGE_USER = "10001:10001"
_ROOT = PurePosixPath("/lab")


def named_files(lab: Path) -> list[Path]:
    """The lab file, and its line, key and profile files. Shipped ones are in the image already."""
    file = Document(lab, "lab").validate(LabFile)
    references = [("line", file.line), ("key", file.keys), ("profile", file.profile)]
    for entry in file.rbcs.values():
        references += ("line", entry.line or ""), ("profile", entry.profile or "")
    return [lab, *(path for kind, text in references for path in _followed(text, kind, lab))]


def _followed(reference: str, kind: str, beside: Path) -> Iterator[Path]:
    if reference and (path := locate(reference, kind, beside)).stem != reference:
        yield path
        if kind == "profile":
            yield from _followed(str(Document(path, kind).data.get("extends") or ""), kind, path)


def targets_of(files: Iterable[Path]) -> dict[Path, PurePosixPath]:
    """Relative paths keep their places beside one another, and absolute ones stay as they are."""
    places = {file: Path(os.path.abspath(file)) for file in files}  # noqa: PTH100 (keeps links)
    top = os.path.commonpath([at.parent for file, at in places.items() if not file.is_absolute()])
    return {
        file: PurePosixPath(at) if file.is_absolute() else _ROOT / at.relative_to(top).as_posix()
        for file, at in places.items()
    }


def reader_of(files: Iterable[Path]) -> str:
    """A mount keeps a file's owner and mode, so a private file is read as its owner."""
    try:
        states = {file: file.stat() for file in files}
    except OSError as error:
        raise ComposeError(f"{error.filename} cannot be read: {error.strerror}") from None
    private = {file: state for file, state in states.items() if not state.st_mode & stat.S_IROTH}
    if not private:
        return IMAGE_USER
    owner = next(iter(private.values()))
    for file, state in private.items():
        if state.st_uid == 0 or state.st_uid != owner.st_uid:
            raise ComposeError(
                f"{file} could not be read in a container: let all read it (chmod o+r), "
                "or give the lab's private files to one user other than root (chown)"
            )
    return f"{owner.st_uid}:{owner.st_gid}"
