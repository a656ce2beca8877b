"""Writing short lines straight on to finished pages: what is only known once the parts are joined."""

import re
import string
from typing import Any

# Every part ends in a spare page that holds these characters. So most parts embed the very same subset
# of each font, of which the joined file keeps one; and that subset can spell whatever is stamped.
ALPHABET = string.ascii_letters + string.digits + string.punctuation + " ×·–…•›“”’ fi fl ff ffi ffl"
FONT_NAME = "/Stamp"
GREY = "0.337 0.373 0.431"

_MAPPING = re.compile(rb"<([0-9a-fA-F]{4})> <([0-9a-fA-F]{4})>")


class Stamp:
    def __init__(self, font: Any) -> None:
        """`font` is the dictionary of a font that WeasyPrint embedded with ALPHABET in it."""
        self.font = font
        mappings = font.ToUnicode.read_bytes().partition(b"endcodespacerange")[2]
        self._glyphs = {chr(int(code, 16)): int(glyph, 16) for glyph, code in _MAPPING.findall(mappings)}
        runs = list(font.DescendantFonts[0].W)
        self._widths = {
            int(first) + offset: float(width)
            for first, widths in zip(runs[::2], runs[1::2], strict=True)
            for offset, width in enumerate(widths)
        }

    def text(self, text: str, x: float, y: float, size: float, *, anchor: float = 0) -> str:
        """Drawing operators. `anchor` is how far along the text x lies: 0 at its start, 1 at its end."""
        glyphs = [self._glyphs.get(character, self._glyphs["?"]) for character in text]
        x -= anchor * size * sum(self._widths[glyph] for glyph in glyphs) / 1000
        spelt = "".join(f"{glyph:04x}" for glyph in glyphs)
        return f"q BT {GREY} rg {FONT_NAME} {size:.2f} Tf {x:.2f} {y:.2f} Td <{spelt}> Tj ET Q\n"
