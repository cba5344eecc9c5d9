"""The SQLite file: its formats, transactions, history with undo, log of edits, and backups.

A person's work is written only through a `Step`, which keeps the patches that reverse it.
"""

from duiyi.core.project.storage import edits, file
from duiyi.core.project.storage.backups import Backup, Backups, list_backups, replace_damaged
from duiyi.core.project.storage.change import EVERYTHING, Change, Topic
from duiyi.core.project.storage.failures import DiskError, ReplacedError
from duiyi.core.project.storage.history import (
    Action,
    Filter,
    History,
    HistoryEntry,
    Verdict,
    login_name,
    now,
)
from duiyi.core.project.storage.link_codec import (
    decode_anchors,
    decode_links,
    encode_anchors,
    encode_links,
    link_table,
)
from duiyi.core.project.storage.rekeying import compact_json, proposals, proposed_spellings
from duiyi.core.project.storage.schema import ANCHORED, FORMAT_VERSION
from duiyi.core.project.storage.settings import AnalysisOptions, Settings
from duiyi.core.project.storage.splice import Splice, find_splice, follow_span
from duiyi.core.project.storage.step import Step
from duiyi.core.project.storage.store import Row, Store
from duiyi.core.project.storage.syncing import syncing_service
from duiyi.core.project.storage.terms import stored_terms
from duiyi.core.project.storage.versions import kept_versions

__all__ = [
    "ANCHORED",
    "EVERYTHING",
    "FORMAT_VERSION",
    "Action",
    "AnalysisOptions",
    "Backup",
    "Backups",
    "Change",
    "DiskError",
    "Filter",
    "History",
    "HistoryEntry",
    "ReplacedError",
    "Row",
    "Settings",
    "Splice",
    "Step",
    "Store",
    "Topic",
    "Verdict",
    "compact_json",
    "decode_anchors",
    "decode_links",
    "edits",
    "encode_anchors",
    "encode_links",
    "file",
    "find_splice",
    "follow_span",
    "kept_versions",
    "link_table",
    "list_backups",
    "login_name",
    "now",
    "proposals",
    "proposed_spellings",
    "replace_damaged",
    "stored_terms",
    "syncing_service",
]
