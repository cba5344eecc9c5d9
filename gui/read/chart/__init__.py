"""The chart of a term's renderings, by translator or by chapter."""

from duiyi.gui.read.chart.page import ChartPage

__all__ = ["ChartPage"]
