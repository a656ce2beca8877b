"""Breaking text into lines with Pango, the library and fonts that WeasyPrint will set them with."""

import re
from itertools import count

from weasyprint.text.ffi import TO_UNITS, ffi, gobject, pango
from weasyprint.text.fonts import FontConfiguration

FONT_FAMILIES = ("Noto Sans", "Noto Sans Symbols2", "Noto Sans CJK SC", "Noto Sans Symbols", "sans-serif")
PIXELS_PER_POINT = 4 / 3
WRAP_WORDS_THEN_CHARACTERS = 2

_INVISIBLE = re.compile(r"[\x00-\x1f\x7f-\x9f\xad]")
_BLANK_LINES = re.compile(r"\n{3,}")


class LineBreaker:
    def __init__(self, fonts: FontConfiguration, size: float, *, bold: bool = False) -> None:
        context = ffi.gc(pango.pango_font_map_create_context(fonts.font_map), gobject.g_object_unref)
        pango.pango_context_set_round_glyph_positions(context, False)
        font = ffi.gc(pango.pango_font_description_new(), pango.pango_font_description_free)
        pango.pango_font_description_set_family(font, ",".join(FONT_FAMILIES).encode())
        pango.pango_font_description_set_weight(font, 700 if bold else 400)
        pango.pango_font_description_set_absolute_size(font, size * PIXELS_PER_POINT * TO_UNITS)
        attributes = ffi.gc(pango.pango_attr_list_new(), pango.pango_attr_list_unref)
        pango.pango_attr_list_insert(attributes, pango.pango_attr_insert_hyphens_new(False))
        self._layout = ffi.gc(pango.pango_layout_new(context), gobject.g_object_unref)
        pango.pango_layout_set_font_description(self._layout, font)
        pango.pango_layout_set_attributes(self._layout, attributes)
        pango.pango_layout_set_wrap(self._layout, WRAP_WORDS_THEN_CHARACTERS)

    def lines(self, text: str, width: float) -> list[str]:
        """`width` is in points."""
        paragraphs = (_INVISIBLE.sub(" ", paragraph).rstrip() for paragraph in text.splitlines())
        encoded = _BLANK_LINES.sub("\n\n", "\n".join(paragraphs)).strip().encode()
        if not encoded:
            return []
        pango.pango_layout_set_width(self._layout, int(width * PIXELS_PER_POINT * TO_UNITS))
        pango.pango_layout_set_text(self._layout, encoded, -1)
        lines = []
        for index in count():
            line = pango.pango_layout_get_line_readonly(self._layout, index)
            if line == ffi.NULL:
                break
            lines.append(encoded[line.start_index : line.start_index + line.length].decode().rstrip())
        return lines
