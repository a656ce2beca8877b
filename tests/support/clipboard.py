"""One table, with merged and multi-line cells, as each spreadsheet puts it on the clipboard.

LibreOffice's is what Calc 7.4 gave, less its style sheet. The other two follow their programs' markup.
"""

LIBREOFFICE_HTML = """<!DOCTYPE html>
<html><head><meta http-equiv="content-type" content="text/html; charset=utf-8"/><title></title>
<meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/></head>
<body><table cellspacing="0" border="0"><colgroup span="8" width="85"></colgroup>
<tr><td height="17" align="left">Item</td><td align="left">Function</td><td align="left">Failure mode</td>
  <td align="left">Effect</td><td align="left">Severity</td><td align="left">Cause</td>
  <td align="left">Occurrence</td><td align="left">Detection</td></tr>
<tr><td rowspan=3 height="66" align="left">Pen</td><td rowspan=3 align="left">Write evenly</td>
  <td rowspan=2 align="left">Ink dries</td><td rowspan=2 align="left">No line</td>
  <td rowspan=2 align="right" sdval="8" sdnum="1033;">8</td><td align="left">Long storage<br>in the sun</td>
  <td align="right" sdval="6" sdnum="1033;">6</td><td align="right" sdval="9" sdnum="1033;">9</td></tr>
<tr><td align="left">Solvent &lt; 5 %, &quot;dry&quot; mix</td>
  <td align="right" sdval="4" sdnum="1033;">4</td><td align="right" sdval="2" sdnum="1033;">2</td></tr>
<tr><td align="left">Ink floods</td><td align="left">Smears</td>
  <td align="right" sdval="6" sdnum="1033;">6</td><td align="left">Ball undersize</td>
  <td align="right" sdval="6" sdnum="1033;">6</td><td align="right" sdval="2" sdnum="1033;">2</td></tr>
</table></body></html>"""

# Excel wraps its source lines inside a cell's text, and ends with a row of no height.
EXCEL_HTML = """<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head>
<meta name=ProgId content=Excel.Sheet>
<style><!--br {mso-data-placement:same-cell;} .xl65 {white-space:normal;}--></style></head>
<body link="#0563C1"><table border=0 cellpadding=0 cellspacing=0 style='border-collapse:
 collapse;width:384pt'>
<!--StartFragment-->
 <col width=64 span=8 style='width:48pt'>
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
 <![if supportMisalignedColumns]><tr height=0 style='display:none'><td width=64></td></tr><![endif]>
<!--EndFragment-->
</table></body></html>"""

# Google Sheets wraps the text of a merged or overflowing cell in further elements.
SHEETS_HTML = """<meta charset='utf-8'><google-sheets-html-origin>
<style type="text/css"><!--td {border: 1px solid #cccccc;}br {mso-data-placement:same-cell;}--></style>
<table xmlns="http://www.w3.org/1999/xhtml" style="table-layout:fixed" data-sheets-root="1"><tbody>
<tr style="height:21px;"><td>Item</td><td>Function</td><td>Failure Mode</td><td>Effects</td><td>S</td>
<td>Causes</td><td>O</td><td>D</td></tr>
<tr><td rowspan="3" colspan="1"><span><div style="max-height:63px">Pen</div></span></td>
<td rowspan="3" colspan="1"><span><div style="max-height:63px">Write evenly</div></span></td>
<td rowspan="2" colspan="1">Ink dries</td><td rowspan="2" colspan="1">No line</td>
<td rowspan="2" colspan="1" data-sheets-value="{&quot;1&quot;:3,&quot;3&quot;:8}">8</td>
<td style="white-space:normal;">Long storage<br/>in the sun</td><td>6</td><td>9</td></tr>
<tr><td><div style="overflow:hidden"><div style="float:left;">Solvent &lt; 5 %, "dry" mix</div></div></td>
<td>4</td><td>2</td></tr>
<tr><td>Ink floods</td><td>Smears</td><td>6</td><td>Ball undersize</td><td>6</td><td>2</td></tr>
</tbody></table></google-sheets-html-origin>"""

EXCEL_TEXT = (
    "Item\tFunction\tFailure mode\tEffect\tSeverity\tCause\tOccurrence\tDetection\r\n"
    'Pen\tWrite evenly\tInk dries\tNo line\t8\t"Long storage\nin the sun"\t6\t9\r\n'
    '\t\t\t\t\tSolvent < 5 %, "dry" mix\t4\t2\r\n'
    "\t\tInk floods\tSmears\t6\tBall undersize\t6\t2\r\n"
)
SHEETS_TEXT = EXCEL_TEXT.replace("\r\n", "\n").removesuffix("\n")
LIBREOFFICE_TEXT = SHEETS_TEXT.replace('"Long storage\nin the sun"', "Long storage in the sun") + "\n"

# As text and HTML. With no HTML, it is what "paste as plain text" gives.
COPIES = {
    "Excel": (EXCEL_TEXT, EXCEL_HTML),
    "Excel, text": (EXCEL_TEXT, ""),
    "Google Sheets": (SHEETS_TEXT, SHEETS_HTML),
    "Google Sheets, text": (SHEETS_TEXT, ""),
    "LibreOffice": (LIBREOFFICE_TEXT, LIBREOFFICE_HTML),
}
