"""Equivalents from outside parallel text."""
