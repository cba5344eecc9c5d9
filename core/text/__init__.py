"""Sentences, tokens, script folding, romanisation, the dictionary and word segmentation."""
