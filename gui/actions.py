"""The one registry of actions, which feeds menus, shortcuts, buttons and the shortcut sheet."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QComboBox, QWidget

from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.widgets.plain import plain_tooltip

ALWAYS = "always"
WITH_PROJECT = "project"
WRITABLE = "writable"


@dataclass(frozen=True, slots=True)
class ActionSpec:
    """`text` is for menus and `short` for buttons. `separated` starts a new group in the menu."""

    id: str
    text: str
    keys: str | QKeySequence.StandardKey | tuple[str | QKeySequence.StandardKey, ...] = ()
    icon: str = ""
    short: str = ""
    tip: str = ""
    checkable: bool = False
    separated: bool = False
    submenu: str = ""


class Actions(QObject):
    """An action works while its scope (always, with a project, or one workspace) is switched on.

    `setEnabled` on an action is remembered apart from that. Scopes are QActionGroups, so an action
    must not be put in another group.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._actions: dict[str, QAction] = {}
        self._specs: dict[str, list[ActionSpec]] = {}
        self._scopes: dict[str, QActionGroup] = {}
        self._handlers: dict[str, Callable[[], object]] = {}
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._watch_typing)

    def __getitem__(self, action_id: str) -> QAction:
        return self._actions[action_id]

    def declare(self, scope: str, specs: Iterable[ActionSpec]) -> None:
        for spec in specs:
            if spec.id in self._actions:
                raise ValueError(f"The action {spec.id} is declared twice")
            action = self._actions[spec.id] = self._build(spec)
            self._group(scope).addAction(action)
            self._specs.setdefault(scope, []).append(spec)

    def specs(self, scope: str) -> list[ActionSpec]:
        return self._specs.get(scope, [])

    def bind(self, action_id: str, handler: Callable[[], object]) -> QAction:
        """Make `handler` what the action does, in place of any earlier one."""
        self._handlers[action_id] = handler
        return self[action_id]

    def release(self, scope: str) -> None:
        """Forget the handlers and states of a workspace that is going."""
        for spec in self.specs(scope):
            self._handlers.pop(spec.id, None)
            self[spec.id].setEnabled(True)

    def switch(self, scope: str, on: bool) -> None:
        self._group(scope).setEnabled(on)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and _is_typing(event):
            event.accept()
            return True
        return False

    def _watch_typing(self, _old: QWidget | None, new: QWidget | None) -> None:
        takes_text = Qt.WidgetAttribute.WA_InputMethodEnabled
        if new is None or new.inherits("QAbstractItemView"):
            return
        if isinstance(new, QComboBox) or new.testAttribute(takes_text):
            new.installEventFilter(self)

    def _group(self, scope: str) -> QActionGroup:
        if scope not in self._scopes:
            group = self._scopes[scope] = QActionGroup(self)
            group.setExclusionPolicy(QActionGroup.ExclusionPolicy.None_)
            group.setEnabled(scope == ALWAYS)
        return self._scopes[scope]

    def _build(self, spec: ActionSpec) -> QAction:
        action = QAction(spec.text, self)
        action.setObjectName(spec.id)
        action.setCheckable(spec.checkable)
        action.setMenuRole(QAction.MenuRole.NoRole)
        action.setIconVisibleInMenu(False)
        action.setShortcuts(_sequences(spec))
        # Chinese puts the menu's letter in brackets, which Qt leaves in a button's text.
        name = re.sub(r"\s*[(（][A-Z0-9][)）](?=…?$)", "", action.iconText())
        keys = key_text(action)
        # The text may change, as Undo's does; the shortcut sheet wants the plain name.
        action.setProperty("name", name.rstrip("…"))
        tip = spec.tip or name
        action.setToolTip(plain_tooltip(f"{tip} ({keys})" if keys else tip))
        action.setIconText(spec.short or name.rstrip("…"))
        if spec.icon:
            set_icon(action, spec.icon)
        action.triggered.connect(partial(self._run, spec.id))
        return action

    def _run(self, action_id: str, _checked: bool = False) -> None:
        if action_id in self._handlers:
            self._handlers[action_id]()


def key_text(action: QAction) -> str:
    """The action's first shortcut as this platform writes it."""
    return action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)


def _sequences(spec: ActionSpec) -> list[QKeySequence]:
    sequences: list[QKeySequence] = []
    for key in spec.keys if isinstance(spec.keys, tuple) else (spec.keys,):
        bound = [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
        # A sequence given twice would be ambiguous, and Qt would ignore it.
        sequences += [each for each in bound if each not in sequences and not each.isEmpty()]
    return sequences


def _is_typing(event: QEvent) -> bool:
    assert isinstance(event, QKeyEvent)
    modifier = Qt.KeyboardModifier
    commands = modifier.ControlModifier | modifier.AltModifier | modifier.MetaModifier
    return not (event.modifiers() & commands or Qt.Key.Key_F1 <= event.key() <= Qt.Key.Key_F35)
