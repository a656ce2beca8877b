"""How much of a file is read. Past these, it is refused."""

MAX_FILE_BYTES = 100 * 1024**2
MAX_UNZIPPED_BYTES = 600 * 1024**2
MAX_ROWS = 200_000  # filled rows on one sheet
MAX_COLUMNS = 1000
MAX_CELLS = 20_000_000  # the filled rectangle of one sheet
MAX_SHEETS = 500
MAX_MEMORY_BYTES = 3 * 1024**3
MAX_SECONDS = 300

# A cell beyond so many empty rows or columns is a stray, not part of a table.
STRAY_ROW_GAP = 5000
STRAY_COLUMN_GAP = 200

# What the write path takes. They are repeated here because its modules need Django; a test compares them.
MAX_CUSTOM_COLUMNS = 200
MAX_DEPTH = 30
MAX_NARROWED_EFFECTS = 1000

MAX_WARNINGS = 10_000  # listed for one sheet; the rest are only counted
