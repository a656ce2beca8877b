"""What the columns that hold text mean."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from worksheets.spreadsheets.layout.headers import Heading
from worksheets.spreadsheets.layout.profiles import Profile
from worksheets.spreadsheets.meanings import REPEATABLE
from worksheets.spreadsheets.titles import Title

SURE, LIKELY, POSSIBLE, LAST_RESORT = 4, 3, 2, 1
ITEM_TOPICS = frozenset(
    {"item", "system", "subsystem", "assembly", "component", "part", "process", "step", "focus"}
)
# Titles that say too little without the group above them.
_VAGUE = frozenset(
    {
        "failure",
        "local",
        "next",
        "end",
        "system",
        "subsystem",
        "current",
        "recommended",
        "taken",
        "prevention",
    }
    | {"detection", "control", "date", "target", "completed", "revised", "initial", "process"}
)

Guess = tuple[str, float]


def assign_text_columns(headings: Sequence[Heading], profiles: Mapping[int, Profile]) -> dict[int, str]:
    """Each meaning goes to the column with the best claim to it."""
    claims = [
        (
            strength - 0.6 * profiles[heading.column].is_empty - 0.2 * heading.is_hidden,
            heading.column,
            meaning,
        )
        for heading in headings
        for meaning, strength in _guesses(heading, profiles[heading.column])
    ]
    claims.sort(key=lambda claim: (-claim[0], claim[1]))
    mode = next((column for _, column, meaning in claims if meaning == "failure_mode"), None)
    meanings = {} if mode is None else {mode: "failure_mode"}
    for strength, column, meaning in claims:
        may_repeat = meaning in REPEATABLE and strength > POSSIBLE
        if column not in meanings and (may_repeat or meaning not in meanings.values()):
            meanings[column] = meaning
    items = sorted(column for column, meaning in meanings.items() if meaning == "item")
    # Right of the failure mode, "Component" is more likely something that the failure touches.
    unclear = {heading.column for heading in headings if heading.title.unknown_words}
    for column in items:
        if mode is not None and column > mode and (column != items[0] or column in unclear):
            del meanings[column]
    return meanings


def _guesses(heading: Heading, profile: Profile) -> list[Guess]:
    title = heading.title
    if not title.is_known and not title.subjects and heading.groups:
        title = heading.groups[0]
    elif title.subjects <= _VAGUE:
        group = [topic for group in heading.groups if "group" not in group.topics for topic in group.topics]
        # A group that only stands beside the column may belong to its neighbour.
        beside = heading.context & {"effect", "impact", "control"} if title.subjects - {"failure"} else set()
        title = title._replace(topics=(*title.topics, *(group or sorted(beside))))
    elif "effect" in heading.context and title.subjects <= ITEM_TOPICS | _VAGUE and heading.groups:
        title = title._replace(topics=(*title.topics, *heading.groups[0].topics))
    doubt = min(title.unknown_words, 5) * 0.15 + (not title.is_known)
    if title.unknown_words > 8:
        return []
    return [
        (meaning, strength - doubt)
        for meaning, strength in _by_topic(title, heading, profile)
        if strength > doubt
    ]


def _by_topic(title: Title, heading: Heading, profile: Profile) -> Iterable[Guess]:
    topics = set(title.topics)
    is_code = profile.holds_numbers or profile.holds_codes or profile.is_empty
    if "id" in topics and "name" not in topics and is_code:
        return _number(topics)
    if topics & {"rationale", "rate", "phase"} and not topics & {"taken", "cause", "mode"}:
        return [("cause", LAST_RESORT)] if title.subjects - {"failure"} == {"rationale"} else []
    if about_progress := list(_progress(topics, heading, profile)):
        return about_progress
    if topics & {"category", "classification"}:
        return _category(title)
    if profile.holds_numbers:
        return _number(topics)
    if about_measures := list(_measure(topics, heading, profile)):
        return about_measures
    if topics & {"severity", "occurrence", "rpn", "criticality", "priority"} and not topics & {
        "effect",
        "cause",
    }:
        return []
    return [*(() if profile.holds_levels else _failure(title, profile)), *_structure(title, profile)]


def _number(topics: set[str]) -> Iterator[Guess]:
    if "part" in topics:
        yield "part_number", SURE
    elif topics & {"step", "component"}:
        yield "item", LAST_RESORT


def _progress(topics: set[str], heading: Heading, profile: Profile) -> Iterator[Guess]:
    is_date = bool(topics & {"date", "due"}) or {"target", "completed"} <= topics
    if "owner" in topics:
        yield "owner_and_due" if is_date else "owner", SURE
    elif "taken" in topics and (topics & {"action", "mitigation"} or not is_date) and "control" not in topics:
        yield "taken", SURE
    elif is_date and topics & {"due", "target"}:
        yield "due", SURE
    elif is_date and topics & {"completed", "taken"}:
        yield "completed", SURE
    elif is_date:
        if "action" in topics | heading.context:
            yield "due", POSSIBLE
        yield "custom", LAST_RESORT
    elif "status" in topics and (profile.holds_statuses or not topics & {"action", "control"}):
        yield "status" if profile.holds_statuses else "custom", SURE
    elif "remarks" in topics and not topics & {"action", "mitigation", "control", "effect", "cause"}:
        yield "remarks", SURE
    elif topics - {"filler"} in ({"action", "revised"}, {"mitigation", "revised"}):
        yield "taken", POSSIBLE
        yield "action", POSSIBLE - 0.1


def _category(title: Title) -> Iterator[Guess]:
    if title.subjects <= {"category", "failure", "mode", "hazard"}:
        yield "category", LIKELY
    elif "classification" in title.subjects and not title.subjects & {
        "severity",
        "hazard",
        "rpn",
        "criticality",
    }:
        yield "classification", LIKELY


def _measure(topics: set[str], heading: Heading, profile: Profile) -> Iterator[Guess]:
    """Controls and actions. "Measure" and "mitigation" are either, by whether they are in place yet."""
    if not topics & {"control", "action", "mitigation", "prevention", "detection", "recommended"}:
        return
    if profile.holds_levels or topics & {"priority", "severity", "rpn"}:
        yield "custom", LAST_RESORT
        return
    kind = "prevention" if "prevention" in topics else "detection" if "detection" in topics else ""
    around = topics if topics & {"current", "recommended"} else topics | heading.context
    is_planned = "recommended" in around or ("revised" in around and "control" not in topics)
    is_action = "action" in topics or ("mitigation" in topics and not kind and "control" not in topics)
    if "current" not in around and "initial" not in around and (is_planned or is_action):
        yield f"{kind}_action" if kind else "action", SURE
    elif {"prevention", "detection"} <= topics or not kind:
        yield "control", SURE
    else:
        yield f"{kind}_control", SURE


def _failure(title: Title, profile: Profile) -> Iterator[Guess]:
    topics = set(title.topics)
    leading = next(
        (topic for topic in title.topics if topic in {"mode", "failure", "cause", "effect", "impact"}), ""
    )
    is_code = profile.holds_codes * 2.5
    if "cause" in topics:
        yield "cause", SURE - is_code - ("effect" in topics)
    elif "mechanism" in topics:
        yield "cause", POSSIBLE
        yield "mechanism", POSSIBLE - 0.1
    if topics & {"effect", "impact"}:
        yield _effect_level(topics), SURE - 0.1 - is_code
    if topics & {"cause", "mechanism", "effect", "impact"}:
        if leading == "mode" or (topics & {"failure", "mode"} and "mechanism" in topics):
            yield "failure_mode", POSSIBLE + 0.2
    elif "mode" in topics:
        yield "failure_mode", SURE + 1 - is_code - bool(topics & {"next", "lower"})
    elif "failure" in topics:
        yield "failure_mode", LIKELY - is_code - 0.5 * bool(topics & ITEM_TOPICS)
    elif "hazard" in topics:
        yield "failure_mode", POSSIBLE - is_code * 0.7
    elif topics - {"filler"} == {"name"}:
        yield "failure_mode", LAST_RESORT


def _effect_level(topics: set[str]) -> str:
    is_end = bool(topics & {"end", "revised"}) or ("system" in topics and "next" not in topics)
    levels = {"local": "local" in topics, "next_level": bool(topics & {"next", "subsystem"}), "end": is_end}
    named = [level for level, is_named in levels.items() if is_named]
    return f"{named[0]}_effect" if len(named) == 1 else "effect"


def _structure(title: Title, profile: Profile) -> Iterator[Guess]:
    topics = set(title.topics)
    if topics & {"mode", "failure", "cause", "effect", "impact", "mechanism", "lower"}:
        return
    leading = next((topic for topic in title.topics if topic in ITEM_TOPICS | {"function"}), "")
    if "function" in topics:
        # "Item / function" names the item, unless another column does.
        if leading not in ("function", "process", "focus") and "next" not in topics:
            yield "item", POSSIBLE
        of_focus = 0.5 * bool(topics & {"focus", "step"})
        is_plain = leading in ("function", "process", "focus")
        yield "function", (SURE if is_plain else POSSIBLE - 0.7) + of_focus - 2 * ("next" in topics)
    elif "requirement" in topics:
        yield "requirement", LIKELY
    elif leading or "next" in topics:
        yield "item", POSSIBLE if profile.holds_codes or title.unknown_words > 1 else SURE
