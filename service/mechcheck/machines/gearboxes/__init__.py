"""Gear units."""
