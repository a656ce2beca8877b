"""CSV that a spreadsheet opens as the text it is."""

_STARTS_A_FORMULA = ("=", "+", "-", "@", "\t", "\r", "\n")


def as_text(value: object) -> object:
    """An apostrophe keeps a spreadsheet from running users' text as a formula."""
    return (
        f"'{value}" if isinstance(value, str) and value.lstrip(" ").startswith(_STARTS_A_FORMULA) else value
    )
