"""What the columns of a table mean, whatever the format of its file."""
