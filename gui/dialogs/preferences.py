"""Preferences. Each takes effect as it is changed."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QSlider, QWidget

from duiyi.gui import preferences
from duiyi.gui.appearance.theme import TYPE_SIZES, Mode, has_chinese_font, theme
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.languages import available_languages
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, column, panel, row
from duiyi.gui.widgets.plain import PlainLabel


class PreferencesDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Preferences"))
        self._session = session
        settings = session.settings
        self.author = QLineEdit(settings.get(preferences.AUTHOR, ""), maxLength=80)
        modes = {
            Mode.SYSTEM.value: self.tr("Follow the system"),
            Mode.LIGHT.value: self.tr("Light"),
            Mode.DARK.value: self.tr("Dark"),
        }
        self.theme = _choice(modes, preferences.mode(settings))
        languages = {"": self.tr("Follow the system")} | available_languages()
        self.language = _choice(languages, settings.get(preferences.LANGUAGE, ""))
        self.type_size = QSlider(Qt.Orientation.Horizontal)
        self.type_size.setRange(TYPE_SIZES[0], TYPE_SIZES[-1])
        self.type_size.setPageStep(2)
        self.type_size.setValue(theme().type_size)
        self._source = PlainLabel("項莊拔劍起舞" if has_chinese_font() else "")
        self._translation = PlainLabel("Xiang Zhuang rose to dance.")
        specimen = panel(
            column(STRETCH, self._source, self._translation, STRETCH, spacing=2, margin=14), "card"
        )
        specimen.setFixedSize(520, 150)
        self.add_close()
        self.set_body(self._form(), 4, row(specimen))
        self._show_specimen()
        self.theme.currentIndexChanged.connect(self._set_theme)
        self.type_size.valueChanged.connect(self._set_type_size)
        self.finished.connect(self._save)

    def _form(self) -> QFormLayout:
        form = QFormLayout()
        form.setHorizontalSpacing(16)
        form.setVerticalSpacing(8)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for label, field, note in (
            (
                self.tr("Your &name"),
                self.author,
                self.tr("The history records it with each decision. Empty means your login name."),
            ),
            (
                self.tr("&Language"),
                self.language,
                self.tr("A new language shows the next time Duiyi starts."),
            ),
            (self.tr("&Theme"), self.theme, ""),
            (self.tr("Type &size"), self.type_size, ""),
        ):
            form.addRow(label, field)
            field.setAccessibleName(label.replace("&", ""))
            if note:
                form.addRow("", PlainLabel(note, "caption"))
        return form

    def _set_theme(self) -> None:
        preferences.set_mode(self._session.settings, Mode(self.theme.currentData()))

    def _set_type_size(self, pixels: int) -> None:
        preferences.set_type_size(self._session.settings, pixels)
        self._show_specimen()

    def _show_specimen(self) -> None:
        self._source.setFont(theme().source_font())
        self._translation.setFont(theme().text_font())

    def _save(self) -> None:
        self._session.set_author(" ".join(self.author.text().split()))
        self._session.settings.set(preferences.LANGUAGE, self.language.currentData())
        self._session.settings.save()


def _choice(names: dict[str, str], current: str) -> QComboBox:
    box = QComboBox()
    for value, name in names.items():
        box.addItem(name, value)
    box.setCurrentIndex(max(box.findData(str(current)), 0))
    return box


def show_preferences_dialog(session: Session, parent: QWidget) -> None:
    PreferencesDialog(session, parent).open()
