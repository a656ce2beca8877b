"""Where a sheet's FMEA is, and what each of its columns and lines is."""
