"""Finds a text file's encoding."""

import codecs
import re

from worksheets.spreadsheets.vocabulary import mentions, terms, words_of

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "äöüßéèêëàâçîïôûùœáíóúñãõìòåøæ"
_CENTRAL = "ąćęłńóśźżčďěňřšťůžýáéíúäöüőű"
# The code pages of the languages that we have words for, likeliest first, with their usual letters.
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "iso8859_2": _CENTRAL,
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
}
_EAST_ASIAN = ("gb18030", "cp950", "cp932", "euc_jp", "cp949")
_SIGNS = "°±µ²³×÷–—‘’“”„«»…•·€£§®™©½¼¾ºª¿¡≤≥\xa0"
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_SAMPLE_BYTES = 20_000


def decode(content: bytes) -> tuple[str | None, str]:
    """The text, or None where the content is not text, and any doubt about it."""
    encoding, sure = _encoding_of(content)
    if encoding is None:
        return None, ""
    doubt = "" if sure else f"The file does not state its encoding, and was read as {encoding}."
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.decode(encoding, "replace")
        doubt = f"Some bytes are not valid {encoding}, and appear as �."
    if len(_CONTROL.findall(text, 0, 2000)) > min(len(text), 2000) / 20:
        return None, ""
    advice = " If any letters look wrong, save it as UTF-8 and import it again."
    return text.rstrip("\x1a\x00"), doubt and doubt + advice


def _encoding_of(content: bytes) -> tuple[str | None, bool]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding, True
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 20 + 3 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be", True
    as_utf8 = content.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if not broken or len(_BEYOND_ASCII.findall(as_utf8)) > 4 * broken:
        return "utf-8", True
    lines = (line for line in content.splitlines() if not line.isascii())
    return _code_page(b"\n".join(lines)[:_SAMPLE_BYTES])


def _code_page(sample: bytes) -> tuple[str | None, bool]:
    """A short file gives a detector too little to go on, so the words of its header count first."""
    readings = {}
    for encoding in (*_ALPHABETS, *_EAST_ASIAN):
        try:
            readings[encoding] = codecs.getincrementaldecoder(encoding)().decode(sample)
        except UnicodeDecodeError:
            continue
    topics = {name: _ideographic_topics(readings[name]) for name in _EAST_ASIAN if name in readings}
    if topics and max(topics.values()) > 2:
        return max(topics, key=topics.__getitem__), True
    merits = {
        name: (_share_usual(readings[name], letters), _accented_terms(readings[name]))
        for name, letters in _ALPHABETS.items()
        if name in readings
    }
    best = max(merits, key=lambda name: (merits[name][0] > 0.8 and merits[name][1], merits[name][0]))
    if merits[best][0] > 0.8:
        return best, merits[best][1] > 1

    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    match = from_bytes(sample).best()
    return (match.encoding if match else "cp1252"), False


def _ideographic_topics(text: str) -> int:
    words = {word for word in words_of(text[:3000]) if not word.isascii()}
    return len({topic for word in words for topic in mentions("titles", word)})


def _accented_terms(text: str) -> int:
    words = {word for word in re.findall(r"\w{4,}", text[:3000]) if not word.isascii()}
    return sum("".join(words_of(word)) in terms("titles") for word in words)


def _share_usual(text: str, letters: str) -> float:
    """How many of the characters beyond ASCII stand where these languages would put them."""
    usual = []
    for match in _BEYOND_ASCII.finditer(text):
        before, character, after = (
            text[max(match.start() - 1, 0)],
            match[0],
            text[match.end() : match.end() + 1],
        )
        if not before.isascii() and not after.isascii():
            usual.append(False)
        elif character.lower() in letters:
            usual.append(not (character.isupper() and before.islower()))
        else:
            usual.append(character in _SIGNS and (character in "’–—\xa0" or not (before + after).isalpha()))
    return sum(usual) / max(len(usual), 1)
