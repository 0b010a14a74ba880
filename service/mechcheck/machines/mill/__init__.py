"""The cold pilger tube mill."""
