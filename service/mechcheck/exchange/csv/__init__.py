"""CSV files: their encodings, and how they are read and written."""
