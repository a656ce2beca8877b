"""Joining rendered parts into one file, with its running heads, page numbers, contents and bookmarks."""

import hashlib
import string
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from io import BytesIO
from typing import Any, NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from reports.pdf.paper import BOTTOM_MARGIN, PAPERS, SIDE_MARGIN, TOP_MARGIN, Paper
from reports.pdf.parts import Part, Section
from reports.pdf.stamping import FONT_NAME, Stamp

FOOT_BASELINE = 19
HEAD_BASELINE = 43  # from the top
STAMP_SIZE = 7.5
GAP = 2.5  # between parts on one page, in the paper's text size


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
            binder.add_section(section.title, ((part, opened(part)) for part in section.parts))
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
        self.pages: list[tuple[pikepdf.Page, str]] = []  # each with the title of the section at its top
        self.outline: list[OutlineItem] = []
        self.section_starts: list[int] = []
        self.contents_lines: dict[int, Place] = {}
        self.free_below = 0.0  # the height on the last page from which another part may follow
        self.fonts: dict[bytes, Any] = {}
        self.frame = pdf.copy_foreign(frame.pages[0].as_form_xobject())
        self._share_fonts(self.frame.Resources)
        alphabet_font = next(step.operands[0] for step in pikepdf.parse_content_stream(frame.pages[-1], "Tf"))
        self.stamp = Stamp(self.frame.Resources.Font[str(alphabet_font)])

    def add_section(self, title: str, parts: Iterable[tuple[Part, Pdf]]) -> None:
        self.outline.append(OutlineItem(title))
        self.branch = [self.outline[-1]]
        starts = [self._add(part, source) for part, source in parts]
        self.section_starts.append(starts[0])

    def _add(self, part: Part, source: Pdf) -> int:
        """Returns the page that the part starts on. One that marks its `end` may share pages with others."""
        first, pages = len(self.pages), list(source.pages)[:-1]  # the last is the spare one
        places = _places(source, first)
        end = places["end"].y if "end" in places else 0
        drop = self.paper.height - TOP_MARGIN - self.free_below + GAP * self.paper.text_size
        if len(pages) == 1 and end - drop >= BOTTOM_MARGIN:
            self._draw_on_last_page(pages[0], drop)
            first, end = first - 1, end - drop
            places = _places(source, first)
        else:
            self._append(pages)
        self.free_below = end
        self._mark(part, places)
        return first

    def _append(self, pages: Sequence[pikepdf.Page]) -> None:
        for page in pages:
            self.pdf.pages.append(page)
            self.pages.append((self.pdf.pages[-1], self.outline[-1].title))
        resources = self.pages[-1][0].Resources  # WeasyPrint gives all pages the same
        self._share_fonts(resources)
        resources.Font[FONT_NAME] = self.stamp.font
        resources.XObject.Frame = self.frame

    def _draw_on_last_page(self, page: pikepdf.Page, drop: float) -> None:
        host, drawing = self.pages[-1][0], self.pdf.copy_foreign(page.as_form_xobject())
        self._share_fonts(drawing.Resources)
        name = f"/Part{len(host.Resources.XObject)}"
        host.Resources.XObject[name] = drawing
        host.contents_add(b"q\n", prepend=True)
        host.contents_add(f"\nQ q 1 0 0 1 0 {-drop:.2f} cm {name} Do Q\n".encode())

    def _mark(self, part: Part, places: Mapping[str, Place]) -> None:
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
