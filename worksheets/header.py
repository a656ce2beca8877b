"""What a worksheet's header is called on pages, in the PDF and in the workbook."""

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
