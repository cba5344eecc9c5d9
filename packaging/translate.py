"""Bring the Chinese interface up to date with gui/, and list what is still untranslated.

python translate.py [FOLDER]  FOLDER holds the catalogues; by default, resources/translations
"""

import re
import subprocess
import sys
import sysconfig
from pathlib import Path

from lxml import etree
from opencc import OpenCC

ROOT = Path(__file__).resolve().parent.parent
CATALOGUES = ROOT / "resources" / "translations"
TAIWAN_USAGE = CATALOGUES / "taiwan_usage.tsv"


def run_qt(tool: str, *arguments: object) -> None:
    program = Path(sysconfig.get_path("scripts"), f"pyside6-{tool}")
    subprocess.run([str(word) for word in (program, "-silent", *arguments)], check=True)


def derive_traditional(simplified: Path, traditional: Path) -> None:
    """Wording listed in TAIWAN_USAGE is replaced, the longest first. OpenCC converts the rest."""
    lines = TAIWAN_USAGE.read_text("utf-8").splitlines()
    usage = dict(line.split("\t") for line in lines if line and not line.startswith("#"))
    listed = re.compile(f"({'|'.join(map(re.escape, sorted(usage, key=len, reverse=True)))})")
    convert = OpenCC("s2twp").convert
    catalogue = etree.parse(simplified)
    catalogue.getroot().set("language", "zh_TW")
    for translation in catalogue.iter("translation"):
        pieces = listed.split(translation.text or "")
        translation.text = "".join(usage.get(piece) or convert(piece) for piece in pieces)
    catalogue.write(traditional, encoding="utf-8", xml_declaration=True)


def untranslated(catalogue: Path) -> list[str]:
    return [
        f"{context.findtext('name')}: {message.findtext('source')}"
        for context in etree.parse(catalogue).iter("context")
        for message in context.iter("message")
        if not message.findtext("translation") or message.find("translation[@type]") is not None
    ]


def main(folder: Path) -> int:
    simplified, traditional = folder / "duiyi_zh_CN.ts", folder / "duiyi_zh_TW.ts"
    options = ("-extensions", "py", "-locations", "none", "-no-obsolete")
    run_qt("lupdate", *options, ROOT / "gui", "-ts", simplified)
    derive_traditional(simplified, traditional)
    run_qt("lrelease", simplified, traditional)
    missing = untranslated(simplified)
    print(*missing, f"Untranslated in {simplified.name}: {len(missing)}", sep="\n")
    return int(bool(missing))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if sys.argv[1:] else CATALOGUES))
