"""A note as a Word file, written from its blocks: styled paragraphs, native equations, tables and pictures."""

from .package import CONTENT_TYPE, write_docx

__all__ = ["CONTENT_TYPE", "write_docx"]
