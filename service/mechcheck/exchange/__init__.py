"""Other programs' files: part lists as people export them, and answers written as files."""
