"""The two places at which a link is about to be split, while the user chooses them."""

from duiyi.core.align.sentences import Alignment, Side


class Cut:
    """One side's place follows the other's until the user has moved both."""

    def __init__(self, alignment: Alignment, number: int, side: Side, offset: int | None) -> None:
        """Without an `offset` it starts at the pause nearest the middle."""
        self.number = number
        self._alignment = alignment
        self._offsets = [0, 0]
        self._moved: set[Side] = set()
        if offset is None:
            fine = alignment.stops(number, side, fine=True)
            middle = (fine[0] + fine[-1]) / 2
            stops = alignment.stops(number, side)[1:-1] or fine
            offset = min(stops, key=lambda stop: abs(stop - middle))
        self.place(side, offset)

    @property
    def point(self) -> tuple[int, int]:
        return self._offsets[0], self._offsets[1]

    def place(self, side: Side, offset: int) -> None:
        """Cut at the gap between words that is nearest to `offset`."""
        stops = self._alignment.stops(self.number, side, fine=True)
        self._move(side, min(stops, key=lambda stop: abs(stop - offset)))

    def step(self, side: Side, step: int, *, fine: bool) -> None:
        stops = self._alignment.stops(self.number, side, fine=fine)[::step]
        beyond = (stop for stop in stops if (stop - self._offsets[side]) * step > 0)
        self._move(side, next(beyond, self._offsets[side]))

    def _move(self, side: Side, offset: int) -> None:
        self._offsets[side] = offset
        self._moved.add(side)
        if side.other not in self._moved:
            self._offsets[side.other] = self._alignment.facing_stop(self.number, side, offset)
