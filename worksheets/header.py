"""What a worksheet's header is called on pages, in the PDF and in the workbook."""

DRAFT_MARK = " (draft, not released)"

HEADER_LABELS = {
    "number": "FMEA number",
    "subject": "Item or process",
    "programme": "Model year or programme",
    "responsibility": "Responsibility",
    "prepared_by": "Prepared by",
    "reviewed_by": "Reviewed by",
    "key_date": "Key date",
    "original_date": "Original date",
    "revision": "Revision",
    "revision_date": "Revision date",
    "core_team": "Core team",
    "scope": "Scope and assumptions",
    "notes": "Notes",
}


def revision_text(name: str, *, released: bool) -> str:
    """Anyone can type a revision into the header, or import one. Only a manager's release makes it one."""
    return name if released or not name.strip() else name.removesuffix(DRAFT_MARK) + DRAFT_MARK
