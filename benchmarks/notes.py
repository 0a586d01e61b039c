"""Time and memory of notes: one member, the ribbed floor, and assembled notes of about 15, 30 and 150 pages.

    python -m benchmarks.notes [--only NAME ...]

Each file is made in a fresh process, after one small note has warmed it. Times are CPU times, from typed inputs to
bytes; memory is the process's peak. It needs a Unix, and exits with 1 if a target is missed.
"""

import argparse
import json
import resource
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from calc.elements.framework import registry
from calc.elements.framework.problem import Problem
from calc.writers.document import Chapter, NoteFormat, of_chapters, of_reports
from calc.writers.pdf import write_pdf
from calc.writers.title_page import PRESETS
from calc.writers.word import write_docx

FORMAT = NoteFormat(replace(PRESETS["krsu"], student="Иванов И. И.", code="КП.01.ПЗ"), True, "eskd")
CHAPTERS = {"15": 4, "30": 9, "150": 49}
NOTES = ["member", "floor", *CHAPTERS]
# Seconds and megabytes.
TARGETS = {("member", "pdf"): (1, 200), ("floor", "pdf"): (8, 350), ("30", "docx"): (3, 200)}
MOST_GROWTH_PER_PAGE = 1.5


def report(name, **changes):
    return Problem.example(*registry.find(name)).changed(changes).solve().report


def document(note):
    if note in CHAPTERS:
        # The sections differ, so that no two figures are the same picture.
        beams = (report("bending-design", b=str(300 + 2 * index)) for index in range(CHAPTERS[note]))
        return of_chapters("Балки", (Chapter("Балка", beam) for beam in beams), FORMAT)
    return of_reports([report("ribbed-floor" if note == "floor" else "bending-design")], FORMAT)


def measure(note, kind):
    write = write_pdf if kind == "pdf" else write_docx
    write(of_reports([report("bending-limit")], FORMAT))
    started = time.process_time()
    content = write(document(note))
    seconds, peak = time.process_time() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    import pypdfium2

    pages = len(pypdfium2.PdfDocument(content)) if kind == "pdf" else 0
    return seconds, peak / 1024 ** (2 if sys.platform == "darwin" else 1), len(content) / 1024, pages


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=NOTES, default=NOTES)
    parser.add_argument("--child", nargs=2, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.child:
        return print(json.dumps(measure(*options.child)))
    missed, per_page, pages = [], {}, 0
    print(f"{'note':8}{'file':6}{'pages':>6}{'s':>8}{'ms/page':>9}{'MB':>6}{'KB':>7}")
    for note in options.only:
        for kind in ("pdf", "docx"):
            child = subprocess.check_output([sys.executable, __file__, "--child", note, kind])
            seconds, megabytes, size, counted = json.loads(child)
            pages = counted or pages
            per_page[note, kind] = seconds / pages
            print(f"{note:8}{kind:6}{pages:6}{seconds:8.2f}{1000 * seconds / pages:9.0f}{megabytes:6.0f}{size:7.0f}")
            most_seconds, most_megabytes = TARGETS.get((note, kind), (seconds, megabytes))
            if seconds > most_seconds or megabytes > most_megabytes:
                missed.append(f"{note} {kind}: over {most_seconds} s or {most_megabytes} MB")
            if note == "150" and per_page[note, kind] > MOST_GROWTH_PER_PAGE * per_page.get(("15", kind), seconds):
                missed.append(f"{kind}: time grows faster than length")
    sys.exit("\n".join(missed) or 0)


if __name__ == "__main__":
    main()
