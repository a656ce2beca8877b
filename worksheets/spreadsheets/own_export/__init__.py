"""Reads the workbooks that Team FMEA itself exports, whatever people have done to them since."""

from worksheets.spreadsheets.own_export.workbook import read

__all__ = ["read"]
