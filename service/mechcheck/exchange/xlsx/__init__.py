"""Excel workbooks: how they are read and written, and the templates to fill in."""
