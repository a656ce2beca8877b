"""What a sheet's FMEA says: its header, its scale and its tree."""
