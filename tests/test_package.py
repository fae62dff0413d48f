"""The plugin as users get it: from the zip or from a clone, in a clean profile."""

import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from qgis.core import QgsVectorLayer

from support import ROOT, gap, vertices

PLUGINS = "profiles/default/python/plugins"
CONTACTS = {"email": "a@example.org", "homepage": "https://example.org/%20"}


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    options = [f"--{key}={value}" for key, value in CONTACTS.items()]
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run(
        [sys.executable, ROOT / "scripts/package", "--folder", folder, *options], check=True
    )
    (path,) = folder.iterdir()
    return path


def test_the_zip_is_fit_for_the_official_repository(package):
    with zipfile.ZipFile(package) as archive:
        names, text = archive.namelist(), archive.read("gausskruger/metadata.txt").decode()
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read_string(text)
    general = metadata["general"]
    assert package.name == f"gausskruger-{general['version']}.zip"
    assert {name.split("/")[0] for name in names} == {"gausskruger"}
    assert {f"gausskruger/{name}" for name in ("LICENSE", general["icon"])} <= set(names)
    assert not [
        n for n in names if any(w in n for w in ("/tests/", "/scripts/", "/.", "__pycache__"))
    ]
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert {key: general[key] for key in CONTACTS} == CONTACTS


def qgis_process(home, *arguments, **variables):
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    variables = {"QGIS_CUSTOM_CONFIG_PATH": str(home), "PATH": "/usr/bin:/bin", **variables}
    done = subprocess.run([program, *arguments], env=os.environ | variables, capture_output=True)
    assert done.returncode == 0, done.stderr.decode(errors="replace")


@pytest.mark.parametrize("folder", ["gausskruger", "gauss-kruger-tools"], ids=["zip", "clone"])
def test_qgis_process_runs_the_main_job(package, folder, tmp_path):
    home = tmp_path / "профиль пользователя"
    plugins, output = home / PLUGINS, home / "СК-42.gpkg"
    if folder == "gausskruger":
        shutil.unpack_archive(package, plugins)
    else:
        shutil.copytree(ROOT, plugins / folder, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    qgis_process(home, "plugins", "enable", folder)
    points = ROOT / "examples/gnss-points.geojson"
    qgis_process(home, "run", "gausskruger:project", "--", f"INPUT={points}", f"OUTPUT={output}")
    layer = QgsVectorLayer(str(output))
    assert layer.crs().authid() == "EPSG:28414"
    assert gap(vertices(layer)[0], (14622808.5512, 6102296.1475)) < 1e-4  # PROJ 9.1.1


def test_text_survives_a_locale_that_is_not_utf8(package, tmp_path):
    shutil.unpack_archive(package, tmp_path / PLUGINS)
    qgis_process(tmp_path, "plugins", "enable", "gausskruger")
    (tmp_path / "a.csv").write_text("Пункт;X;Y\nГорка;6181699,089;7413344,62\n", encoding="cp1251")
    for name, files in (
        ("importcatalogue", {"INPUT": "a.csv", "OUTPUT": "a.gpkg"}),
        ("exportcatalogue", {"INPUT": "a.gpkg", "OUTPUT": "b.csv"}),
        ("orientdatum", {"REPORT": "a.html"}),
    ):
        paths = (f"{key}={tmp_path / file}" for key, file in files.items())
        ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        qgis_process(tmp_path, "run", f"gausskruger:{name}", "--", *paths, **ascii_only)
    assert "Горка,6181699.089" in (tmp_path / "b.csv").read_text(encoding="utf-8")
    assert "ξ = φ − B" in (tmp_path / "a.html").read_text(encoding="utf-8")
