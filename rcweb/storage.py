"""The folder that holds the database and the secret key."""

from __future__ import annotations

import os
import secrets
import sys
from pathlib import Path

from calc.resources import IN_CHECKOUT, ROOT


def data_dir() -> Path:
    if named := os.environ.get("RCWEB_DATA"):
        return Path(named).expanduser().resolve()
    if IN_CHECKOUT:
        return ROOT / "data"
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_DATA_HOME"
    return Path(os.environ.get(variable) or Path.home() / ".local" / "share") / "rcweb"


def secret_key(folder: Path) -> str:
    """Made on the first start. Where nothing can be written, commands that store nothing still run."""
    path, fresh = folder / "secret_key", secrets.token_urlsafe(50)
    try:
        if not path.exists():
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            draft = folder / f"secret_key.{os.getpid()}"
            draft.touch(mode=0o600)
            draft.write_text(fresh)
            draft.replace(path)
        return path.read_text().strip() or fresh
    except OSError:
        return fresh
