"""Saving the open chapter beside its translations, as a Word document or a PDF."""

from duiyi.gui.read.chapter_export.dialog import ChapterExportDialog

__all__ = ["ChapterExportDialog"]
