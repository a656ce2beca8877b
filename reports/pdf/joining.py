"""Joining rendered parts into one file, with its running heads, page numbers, contents and bookmarks."""

import hashlib
import string
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from io import BytesIO
from typing import Any, NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from reports.pdf.paper import PAPERS, SIDE_MARGIN, Paper
from reports.pdf.parts import Part, Section
from reports.pdf.stamping import FONT_NAME, Stamp

FOOT_BASELINE = 19
HEAD_BASELINE = 43  # from the top
STAMP_SIZE = 7.5


class Place(NamedTuple):
    page: int
    x: float
    y: float


def join(
    sections: Sequence[Section], frame: Part, rendered: Mapping[str, bytes], *, title: str, version: str
) -> tuple[bytes, int]:
    """The file, and its number of pages. `frame` is one page that is drawn under every other."""
    with ExitStack() as sources, Pdf.new() as pdf:

        def opened(part: Part) -> Pdf:
            return sources.enter_context(Pdf.open(BytesIO(rendered[part.key])))

        binder = Binder(pdf, PAPERS[frame.paper], opened(frame))
        for section in sections:
            binder.start_section(section.title)
            for part in section.parts:
                binder.add(part, opened(part))
        binder.finish(version)
        pdf.docinfo["/Title"], pdf.docinfo["/Creator"] = title, "Team FMEA"
        pdf.Root.PageMode, pdf.Root.Lang = Name.UseOutlines, "en"
        pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
        file = BytesIO()
        pdf.save(file, min_version="1.7", object_stream_mode=pikepdf.ObjectStreamMode.generate)
        return file.getvalue(), len(binder.pages)


class Binder:
    def __init__(self, pdf: Pdf, paper: Paper, frame: Pdf) -> None:
        self.pdf, self.paper = pdf, paper
        self.pages: list[tuple[pikepdf.Page, str]] = []  # each with its section's title
        self.outline: list[OutlineItem] = []
        self.section_starts: list[int] = []
        self.contents_lines: dict[int, Place] = {}
        self.fonts: dict[bytes, Any] = {}
        self.frame = pdf.copy_foreign(frame.pages[0].as_form_xobject())
        self._share_fonts(self.frame.Resources)
        alphabet_font = next(step.operands[0] for step in pikepdf.parse_content_stream(frame.pages[-1], "Tf"))
        self.stamp = Stamp(self.frame.Resources.Font[str(alphabet_font)])

    def start_section(self, title: str) -> None:
        self.section_starts.append(len(self.pages))
        self.outline.append(OutlineItem(title))
        self.branch = [self.outline[-1]]

    def add(self, part: Part, source: Pdf) -> None:
        first = len(self.pages)
        for page in list(source.pages)[:-1]:  # the last is the spare one
            self.pdf.pages.append(page)
            self.pages.append((self.pdf.pages[-1], self.outline[-1].title))
        resources = self.pages[first][0].Resources  # WeasyPrint gives all pages the same
        self._share_fonts(resources)
        resources.Font[FONT_NAME] = self.stamp.font
        resources.XObject.Frame = self.frame

        places = _places(source, first)
        for bookmark in part.bookmarks:
            entry = OutlineItem(bookmark.title, self._destination(places[bookmark.anchor].page))
            del self.branch[bookmark.depth + 1 :]
            self.branch[-1].children.append(entry)
            self.branch.append(entry)
        for anchor, place in places.items():
            if anchor.startswith("page-of-section-"):
                self.contents_lines[int(anchor.rpartition("-")[2])] = place

    def finish(self, version: str) -> None:
        right, text = self.paper.width - SIDE_MARGIN, self.stamp.text
        for index, (page, section) in enumerate(self.pages):
            drawing = "q /Frame Do Q\n"
            drawing += text(section, right, self.paper.height - HEAD_BASELINE, STAMP_SIZE, anchor=1)
            drawing += text(version, self.paper.width * 0.6, FOOT_BASELINE, STAMP_SIZE, anchor=0.5)
            drawing += text(
                f"Page {index + 1} of {len(self.pages)}", right, FOOT_BASELINE, STAMP_SIZE, anchor=1
            )
            page.contents_add(drawing.encode(), prepend=True)
        self._number_contents()
        for entry, start in zip(self.outline, self.section_starts, strict=True):
            entry.destination = self._destination(start)
        with self.pdf.open_outline() as outline:
            outline.root.extend(self.outline)

    def _number_contents(self) -> None:
        size = self.paper.text_size * 1.1
        for section, (index, x, top) in self.contents_lines.items():
            page, start = self.pages[index][0], self.section_starts[section]
            number = self.stamp.text(str(start + 1), x, top - size * 1.09, size, anchor=1)
            page.contents_add(number.encode(), prepend=True)
            link = Dictionary(
                Type=Name.Annot,
                Subtype=Name.Link,
                Rect=[x - size * 20, top - size * 1.5, x, top],
                Border=[0, 0, 0],
                Dest=self._destination(start),
            )
            page.Annots = Array([*page.get("/Annots", ()), self.pdf.make_indirect(link)])

    def _destination(self, index: int) -> Array:
        return Array([self.pages[index][0].obj, Name.Fit])

    def _share_fonts(self, resources: Any) -> None:
        for name, font in list(resources.Font.items()):
            descendant = font.DescendantFonts[0]
            descriptor = descendant.FontDescriptor
            program = descriptor.get("/FontFile2") or descriptor.FontFile3
            meanings = b"".join(sorted(font.ToUnicode.read_bytes().splitlines()))  # listed in order of use
            digest = hashlib.sha256(program.read_raw_bytes() + meanings).digest()
            if digest not in self.fonts:
                # Printers take two subsets with the same tag for one font.
                tag = "".join(string.ascii_uppercase[byte % 26] for byte in digest[:6])
                tagged = Name(f"/{tag}+{str(font.BaseFont).partition('+')[2]}")
                font.BaseFont = descendant.BaseFont = descriptor.FontName = tagged
                self.fonts[digest] = font
            resources.Font[name] = self.fonts[digest]


def _places(source: Pdf, first_page: int) -> dict[str, Place]:
    """Where each element with an id is: its top left corner."""
    if "/Names" not in source.Root:
        return {}
    numbers = {page.obj.objgen: index for index, page in enumerate(source.pages, first_page)}
    return {
        name: Place(numbers[place[0].objgen], float(place[2]), float(place[3]))
        for name, place in pikepdf.NameTree(source.Root.Names.Dests).items()
    }
