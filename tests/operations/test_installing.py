"""In a clean environment outside the checkout."""

import re
import subprocess
import sys

import pypdfium2
import pytest

from tests.running import ROOT, fetch, serving, site_environment


def from_a_wheel(folder):
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--outdir", folder, ROOT], check=True, capture_output=True
    )
    return str(next(folder.glob("*.whl")))


def from_a_git_url(folder):
    """The working tree as a repository of its own, so that what is not yet committed is tried too."""
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@localhost", f"--git-dir={folder}/rcweb.git"]
    subprocess.run([*git, "init", "--quiet", "--bare"], check=True)
    for step in (["add", "--all"], ["commit", "--quiet", "--message", "Snapshot"]):
        subprocess.run([*git, f"--work-tree={ROOT}", *step], check=True, cwd=ROOT)
    return f"git+file://{folder}/rcweb.git"


@pytest.mark.parametrize("source", [from_a_wheel, from_a_git_url])
def test_an_installed_package_serves_a_styled_page_and_a_pdf(tmp_path, source):
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    subprocess.run([tmp_path / "venv/bin/pip", "install", "--quiet", source(tmp_path)], check=True, cwd=tmp_path)
    environment = site_environment("", HOME=str(tmp_path), XDG_DATA_HOME="", PYTHONPATH="")
    with serving(environment, "--workers", "1", command=[tmp_path / "venv/bin/rcweb"], cwd=tmp_path) as site:
        page = fetch(f"{site.url}/calc/bending-design/")[2].decode()
        files = [*re.findall(r'"(/static/[^"]+)"', page), "/static/fonts/LiberationSerif-Regular.woff2"]
        assert len(files) > 4
        assert {fetch(site.url + path)[0] for path in files} == {200}
        note = pypdfium2.PdfDocument(fetch(f"{site.url}/calc/bending-design/note.pdf")[2])
    texts = [each for sheet in note for each in sheet.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_TEXT])]
    assert {"Liberation" in text.get_font().get_base_name() for text in texts} == {True}
    assert (tmp_path / ".local/share/rcweb/rcweb.sqlite3").exists()
