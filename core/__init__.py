"""Duiyi's engine: no Qt, no command line, no printing."""
