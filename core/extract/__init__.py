"""Term discovery and equivalent extraction."""
