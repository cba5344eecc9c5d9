"""Sentence and clause alignment."""
