"""Each dialog's Help opens its page of the bundled manual, whole and with no network."""

import re
from pathlib import Path
from urllib.parse import unquote, urlparse

import pytest
from qgis.core import QgsApplication

from gausskruger.algorithms.manual import page_url
from gausskruger.core.reports.markdown import to_html
from support import ROOT

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]


def file_of(url):
    assert urlparse(url).scheme == "file"
    return Path(unquote(urlparse(url).path))


def test_every_tool_has_a_page_that_speaks_of_it():
    for tool in QgsApplication.processingRegistry().providerById("gausskruger").algorithms():
        page = file_of(tool.helpUrl())
        assert page.name != "README.html", tool.name()
        assert f"<code>{tool.name()}</code>" in page.read_text(encoding="utf-8"), tool.name()


@pytest.mark.parametrize("source", PAGES, ids=lambda path: path.name)
def test_a_page_has_no_markup_left_and_its_links_lead_somewhere(source):
    page = file_of(page_url()).with_name(f"{source.stem}.html")
    text = page.read_text(encoding="utf-8")
    prose = re.sub(r"<(code|pre)>.*?</\1>", "", text, flags=re.DOTALL)
    assert not re.findall(r".{0,20}(?:`|\*\*|\]\(|\|---).{0,20}", prose)
    for link in re.findall(r'(?:href|src)="(?!https?:)([^"]+)"', text):
        path, _, anchor = link.partition("#")
        target = file_of(path) if ":" in path else page.with_name(path or page.name)
        assert target.exists(), link
        assert not anchor or f'id="{anchor}"' in target.read_text(encoding="utf-8"), link


@pytest.mark.parametrize("source", PAGES, ids=lambda path: path.name)
def test_the_files_that_a_page_names_are_there(source):
    folders = "algorithms|bridge|core|examples|i18n|scripts|tests|ui"
    named = re.findall(rf"`((?:{folders})/[\w./-]*)[` ]", source.read_text(encoding="utf-8"))
    assert not [
        n for n in named if not (ROOT / n).exists() and not (ROOT / "algorithms" / n).exists()
    ]


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("## X & Y", '<h2 id="x--y">X &amp; Y</h2>'),
        ("a *b*\n**c** `<*d*>`", "<p>a <em>b</em> <strong>c</strong> <code>&lt;*d*&gt;</code></p>"),
        ("1. a\n   b\n2. c", "<ol><li><p>a b</p></li><li><p>c</p></li></ol>"),
        ("```sh\n# a\n\nb\n```", "<pre># a\n\nb</pre>"),
        ("[`a`](b)", '<p><a href="B"><code>a</code></a></p>'),
    ],
)
def test_markdown_as_commonmark_reads_it(text, html):
    assert to_html(text, str.upper) == html
