"""Where templates, static files and fonts are: beside the packages in a checkout, inside one in a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
IN_CHECKOUT = not (_PACKAGE / "static").is_dir()
ROOT = _PACKAGE.parent if IN_CHECKOUT else _PACKAGE
STATIC_DIR = ROOT / "static"
TEMPLATES_DIR = ROOT / "templates"
FONTS_DIR = STATIC_DIR / "fonts"
