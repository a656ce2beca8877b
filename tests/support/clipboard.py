"""Cells as each spreadsheet puts them on the clipboard: pairs of text and HTML, by program.

LibreOffice's were captured from Calc 7.4 on Linux by libreoffice_copies/capture.py. Excel's and Google
Sheets' are built after their programs' markup.
"""

from pathlib import Path


def from_libreoffice(name):
    folder = Path(__file__).with_name("libreoffice_copies")
    return tuple((folder / f"{name}.{suffix}").read_bytes().decode() for suffix in ("txt", "html"))


def excel_html(rows):
    return f"""<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head>
<meta name=ProgId content=Excel.Sheet>
<style><!--br {{mso-data-placement:same-cell;}} .xl65 {{white-space:normal;}}--></style></head>
<body link="#0563C1"><table border=0 cellpadding=0 cellspacing=0 style='border-collapse:
 collapse'>
<!--StartFragment-->
{rows}
<!--EndFragment-->
</table></body></html>"""


def sheets_html(rows):
    return f"""<meta charset='utf-8'><google-sheets-html-origin>
<style type="text/css"><!--td {{border: 1px solid #cccccc;}}br {{mso-data-placement:same-cell;}}--></style>
<table xmlns="http://www.w3.org/1999/xhtml" style="table-layout:fixed" data-sheets-root="1"><tbody>
{rows}
</tbody></table></google-sheets-html-origin>"""


LIBREOFFICE_TEXT, LIBREOFFICE_HTML = from_libreoffice("pen_table")

# Excel wraps its source lines inside a cell's text, and ends with a row of no height.
EXCEL_HTML = excel_html(""" <col width=64 span=8 style='width:48pt'>
 <tr height=20 style='height:15.0pt'><td height=20>Item</td><td>Function</td><td>Potential
  failure mode</td><td>Potential effect(s) of failure</td><td>Sev</td><td>Potential cause(s)</td>
  <td>Occ</td><td>Det</td></tr>
 <tr height=40><td rowspan=3 class=xl65>Pen</td><td rowspan=3>Write
  evenly</td><td rowspan=2>Ink dries</td><td rowspan=2>No <font class="font5">line</font></td>
  <td rowspan=2 align=right>8</td><td class=xl65 style='width:48pt'>Long storage<br>
    in the sun</td><td align=right>6</td><td align=right>9</td></tr>
 <tr height=20><td>Solvent &lt; 5 %, &quot;dry&quot; mix<span style='mso-spacerun:yes'>&nbsp;</span></td>
  <td align=right>4</td><td align=right>2</td></tr>
 <tr height=20><td>Ink floods</td><td>Smears</td><td align=right>6</td><td>Ball undersize</td>
  <td align=right>6</td><td align=right>2</td></tr>
 <![if supportMisalignedColumns]><tr height=0 style='display:none'><td width=64></td></tr><![endif]>""")

# Google Sheets wraps the text of a merged or overflowing cell in further elements.
SHEETS_HTML = sheets_html("""\
<tr style="height:21px;"><td>Item</td><td>Function</td><td>Failure Mode</td><td>Effects</td><td>S</td>
<td>Causes</td><td>O</td><td>D</td></tr>
<tr><td rowspan="3" colspan="1"><span><div style="max-height:63px">Pen</div></span></td>
<td rowspan="3" colspan="1"><span><div style="max-height:63px">Write evenly</div></span></td>
<td rowspan="2" colspan="1">Ink dries</td><td rowspan="2" colspan="1">No line</td>
<td rowspan="2" colspan="1" data-sheets-value="{&quot;1&quot;:3,&quot;3&quot;:8}">8</td>
<td style="white-space:normal;">Long storage<br/>in the sun</td><td>6</td><td>9</td></tr>
<tr><td><div style="overflow:hidden"><div style="float:left;">Solvent &lt; 5 %, "dry" mix</div></div></td>
<td>4</td><td>2</td></tr>
<tr><td>Ink floods</td><td>Smears</td><td>6</td><td>Ball undersize</td><td>6</td><td>2</td></tr>""")

EXCEL_TEXT = (
    "Item\tFunction\tFailure mode\tEffect\tSeverity\tCause\tOccurrence\tDetection\r\n"
    'Pen\tWrite evenly\tInk dries\tNo line\t8\t"Long storage\nin the sun"\t6\t9\r\n'
    '\t\t\t\t\tSolvent < 5 %, "dry" mix\t4\t2\r\n'
    "\t\tInk floods\tSmears\t6\tBall undersize\t6\t2\r\n"
)
SHEETS_TEXT = EXCEL_TEXT.replace("\r\n", "\n").removesuffix("\n")

# One table with merged and multi-line cells. With no HTML, it is what "paste as plain text" gives.
COPIES = {
    "Excel": (EXCEL_TEXT, EXCEL_HTML),
    "Excel, text": (EXCEL_TEXT, ""),
    "Google Sheets": (SHEETS_TEXT, SHEETS_HTML),
    "Google Sheets, text": (SHEETS_TEXT, ""),
    "LibreOffice": (LIBREOFFICE_TEXT, LIBREOFFICE_HTML),
}

EXCEL_ROWS = "".join(f"\n <tr height=20><td height=20 align=right>{n}</td></tr>" for n in (9, 7, 8, 1))
SHEETS_ROWS = "".join(f'<tr><td style="text-align:right;">{n}</td></tr>' for n in (9, 7, 8, 1))

# 9, 9, 7, 8, 1 down one column.
COLUMN_COPIES = {
    "Excel": (
        "9\r\n9\r\n7\r\n8\r\n1\r\n",
        excel_html(f" <tr height=20><td height=20 align=right width=64>9</td></tr>{EXCEL_ROWS}"),
    ),
    "Google Sheets": (
        "9\n9\n7\n8\n1",
        sheets_html(f'<tr><td style="text-align:right;">9</td></tr>{SHEETS_ROWS}'),
    ),
    "LibreOffice": from_libreoffice("column"),
}

# The same on six lines: the first 9 is merged over two. In the text, the merge is only an empty line.
MERGED_COLUMN_COPIES = {
    "Excel": (
        "9\r\n\r\n9\r\n7\r\n8\r\n1\r\n",
        excel_html(
            " <tr height=20><td rowspan=2 height=40 class=xl65 width=64>9</td></tr>\n"
            f" <tr height=20>\n </tr>{EXCEL_ROWS}"
        ),
    ),
    "Google Sheets": (
        "9\n\n9\n7\n8\n1",
        sheets_html(
            '<tr><td rowspan="2" colspan="1"><span><div style="max-height:42px">9</div></span></td></tr>'
            f'<tr style="height:21px;"></tr>{SHEETS_ROWS}'
        ),
    ),
    "LibreOffice": from_libreoffice("merged_column"),
}

# One cell. LibreOffice does not quote its text, which therefore reads like two rows.
# Google Sheets gives a single cell as a span, with no table.
CELL_TEXT = 'Seal "A" leaks\nwhen cold'
CELL_COPIES = {
    "Excel": (
        '"Seal ""A"" leaks\nwhen cold"\r\n',
        excel_html(" <tr height=40><td class=xl65>Seal &quot;A&quot; leaks<br>\n    when cold</td></tr>"),
    ),
    "Google Sheets": (
        '"Seal ""A"" leaks\nwhen cold"',
        "<meta charset='utf-8'><style type=\"text/css\"><!--br {mso-data-placement:same-cell;}--></style>"
        '<span style="font-size:10pt;" data-sheets-root="1">Seal &quot;A&quot; leaks<br/>when cold</span>',
    ),
    "LibreOffice": from_libreoffice("multi_line_cell"),
}

# One row: a text with ">", a cell with the note "Ask the supplier", 0.05 as a percentage, a date, and =2*3.
FORMATTED_ROW_TEXTS = ["Hose > 5 bar", "Clamp loose", "5%", "03/14/27", "6"]
FORMATTED_ROW_COPIES = {"LibreOffice": from_libreoffice("formatted_row")}
