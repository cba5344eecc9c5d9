"""A key that the system or an input method takes never reaches the window."""

from importlib import import_module

import pytest
from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication
from window_driver import activate, visit

from duiyi.gui.actions import Actions
from duiyi.gui.shell.standard_actions import StandardActions
from duiyi.gui.shell.workspace_stack import workspaces

# Input methods take many more keys while a word is being composed, as they should.
WINDOWS = {
    "Windows": "Ctrl+Esc Ctrl+Shift+Esc Alt+Esc Alt+Tab Alt+Space Alt+F4 Ctrl+Shift+0",
    "Microsoft Pinyin": "Ctrl+Shift+F Ctrl+Shift+B Ctrl+. Ctrl+Space Shift+Space",
    "Microsoft Bopomofo and Cangjie": "Ctrl+, Ctrl+. Ctrl+; Ctrl+' Ctrl+[ Ctrl+] Ctrl+? Ctrl+:",
    "Sogou": "Ctrl+Shift+E Ctrl+Shift+K Ctrl+Shift+M Ctrl+Shift+Z",
    "Japanese input methods": "Alt+` Ctrl+Backspace Ctrl+F7 Ctrl+F10 Ctrl+Shift+Space",
}
# Qt's Ctrl is ⌘ here, and its Meta is Control.
MAC = {
    "macOS": "Ctrl+H Ctrl+M Ctrl+Space Ctrl+Tab Ctrl+` Ctrl+? Ctrl+F5 Ctrl+Shift+Q "
    "Ctrl+Shift+3 Ctrl+Shift+4 Ctrl+Shift+5 F11",
}
# Windows reports AltGr as Ctrl+Alt. Meta is its logo key, and what macOS's input methods use.
MODIFIERS = {False: ("Ctrl+Alt+", "Meta+"), True: ("Meta+",)}


def clashes(actions, on_mac):
    reserved = MAC if on_mac else WINDOWS
    owners = {
        QKeySequence(key).toString(): owner
        for owner, keys in reserved.items()
        for key in keys.split()
    }
    assert "" not in owners
    return [
        (action.objectName(), key, owners.get(key))
        for action in actions
        # Qt chooses this one to suit the system that it is really on.
        if action.objectName() != "full-screen"
        for key in (each.toString() for each in action.shortcuts())
        if key in owners or key.startswith(MODIFIERS[on_mac])
    ]


@pytest.mark.parametrize("on_mac", [False, True])
def test_no_action_needs_a_reserved_key(qapp, monkeypatch, on_mac):
    monkeypatch.setattr("duiyi.gui.shell.standard_actions._ON_MAC", on_mac)
    owner = QObject()
    actions = Actions(owner)
    StandardActions().declare(actions)
    for info in workspaces():
        actions.declare(info.name, import_module(f"duiyi.gui.{info.name}.actions").specs())
    # Redo's second key is there for those who are used to it. The menu shows its first.
    spare = [] if on_mac else [("redo", "Ctrl+Shift+Z", "Sogou")]
    assert clashes(actions.findChildren(QAction), on_mac) == spare
    assert actions["redo"].shortcut().toString() == ("Ctrl+Shift+Z" if on_mac else "Ctrl+Y")


@pytest.mark.parametrize("name", ["read", "review", "align", "glossary"])
def test_an_input_method_is_off_where_letters_are_commands(window, name):
    activate(window)
    visit(window, name)
    assert not QApplication.focusWidget().testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
