"""The form for pairing mainland and Taiwan terms."""

from functools import partial

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QSpinBox

from duiyi.core.mine.regional import LANGUAGE, Direction, Method, Settings, SubModel
from duiyi.gui.mine.fields import ListField, PathField, titled
from duiyi.gui.mine.form import Form, Incomplete, required_path
from duiyi.gui.mine.work import RegionalRequest
from duiyi.gui.session import Session
from duiyi.gui.widgets.choice import Choice


class RegionalForm(Form):
    def __init__(self, session: Session) -> None:
        super().__init__(
            session, "regional", QCoreApplication.translate("Mine", "Pairing regional terms")
        )
        self.mainland, self.taiwan = (
            PathField(session.settings, name, self.tr("A file or a folder"), files=True)
            for name in (self.tr("Mainland corpus"), self.tr("Taiwan corpus"))
        )
        self.direction = Choice(self.tr("Direction"), self._directions(Method.CONTEXTS))
        self.terms = ListField(self.tr("Terms"), "")
        self.targets = ListField(
            self.tr("Allowed equivalents"), self.tr("One a line. If empty, any word may be chosen.")
        )
        self.method = Choice(self.tr("Method"), self._methods())
        self.sub_model = Choice(self.tr("What is compared"), self._sub_models())
        self.iterations = QSpinBox(maximum=20)
        self.iterations.setSpecialValueText(self.tr("As the method suggests"))
        self.iterations.setAccessibleName(self.tr("Iterations"))
        self._arrange()
        self.method.currentIndexChanged.connect(self._follow)
        self.direction.currentIndexChanged.connect(self._follow)
        for field in (self.terms, self.targets):
            field.from_file.clicked.connect(partial(self._take_file, field))
        self.remember(mainland=self.mainland.line, taiwan=self.taiwan.line, method=self.method)
        self.remember(direction=self.direction, terms=self.terms, targets=self.targets)
        self.remember(sub_model=self.sub_model, iterations=self.iterations, encoding=self.encoding)
        self._follow()
        self.set_note(self.tr("Nothing leaves this computer."))
        self.setFocusProxy(self.mainland)

    def request(self) -> RegionalRequest:
        mainland = required_path(self.mainland, self.tr("Choose the mainland corpus."))
        taiwan = required_path(self.taiwan, self.tr("Choose the Taiwan corpus."))
        if mainland == taiwan:
            raise Incomplete(self.tr("The two corpora are the same; choose another."), self.taiwan)
        settings = Settings(
            Method(self.method.value),
            Direction(self.direction.value),
            SubModel(self.sub_model.value),
            self.iterations.value() or None,
        )
        terms, targets = self.terms.items or None, self.targets.items or None
        return RegionalRequest(mainland, taiwan, terms, targets, settings, self.encoding.value)

    def _directions(self, method: str) -> list[tuple[str, str]]:
        directions: list[tuple[str, str]] = [
            (Direction.TO_TAIWAN, self.tr("Mainland to Taiwan")),
            (Direction.TO_MAINLAND, self.tr("Taiwan to mainland")),
        ]
        if method == Method.EM:
            directions.append((Direction.BOTH, self.tr("Both directions combined")))
        return directions

    def _methods(self) -> list[tuple[str, str]]:
        return [
            (Method.CONTEXTS, self.tr("Similar contexts (recommended)")),
            (Method.EM, self.tr("Expectation maximisation (EM)")),
        ]

    def _sub_models(self) -> list[tuple[str, str]]:
        return [
            (SubModel.LW_RW, self.tr("Words on each side")),
            (SubModel.LC_RC, self.tr("Characters on each side")),
            (SubModel.LW_CC_RW, self.tr("Words on each side, and the term")),
            (SubModel.LC_CC_RC, self.tr("Characters on each side, and the term")),
        ]

    def _arrange(self) -> None:
        self._sub_model = titled(self.tr("What is compared"), self.sub_model)
        self.lay_out(
            [
                titled(self.tr("Mainland corpus"), self.mainland),
                titled(self.tr("Taiwan corpus"), self.taiwan),
                titled(self.tr("Direction"), self.direction),
                titled(self.tr("Terms (optional)"), self.terms, beside=[self.terms.from_file]),
                titled(self.tr("Method"), self.method),
                self._sub_model,
            ],
            [
                titled(
                    self.tr("Allowed equivalents"), self.targets, beside=[self.targets.from_file]
                ),
                titled(self.tr("Iterations"), self.iterations),
            ],
        )

    def _follow(self) -> None:
        self.direction.set_options(self._directions(self.method.value))
        self._sub_model.setVisible(self.method.value == Method.EM)
        self.terms.setPlaceholderText(
            self.tr("Taiwan terms, one a line. If empty, Duiyi finds them.")
            if self.direction.value == Direction.TO_MAINLAND
            else self.tr("Mainland terms, one a line. If empty, Duiyi finds them.")
        )

    def _take_file(self, field: ListField, _checked: bool = False) -> None:
        self.load_terms(field, LANGUAGE)
