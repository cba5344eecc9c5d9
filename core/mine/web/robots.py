"""robots.txt as RFC 9309 has it. The standard library's reader lacks wildcards and precedence."""

import re
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import quote

_ESCAPE = re.compile("%([0-9A-Fa-f]{2})")
# RFC 9309 lets a crawler stop reading, but not before 500 KiB.
_LARGEST = 512 * 1024


@dataclass(frozen=True, slots=True)
class Robots:
    """`rules` pair a path pattern with whether it allows. `delay` is the Crawl-delay in seconds."""

    rules: tuple[tuple[str, bool], ...] = ()
    delay: float = 0.0

    def allows(self, path: str) -> bool:
        """`path` includes the query. The longest matching rule decides, and Allow wins a tie."""
        path = _normalised(path)
        matching = ((len(rule), allowed) for rule, allowed in self.rules if _matches(rule, path))
        return max(matching, default=(0, True))[1]


def parse_robots(data: bytes, agent: str) -> Robots:
    """The groups that name `agent` or, failing any, those for every robot."""
    groups: dict[str, list[tuple[str, str]]] = {}
    names: set[str] = set()
    in_rules = False
    for line in data[:_LARGEST].decode("utf-8-sig", "replace").splitlines():
        field, _, value = (part.strip() for part in line.partition("#")[0].partition(":"))
        field = field.lower()
        if field == "user-agent":
            name = re.split(r"[/\s]", value.lower())[0]
            names = (set() if in_rules else names) | ({name} & {agent.lower(), "*"})
            groups.setdefault(name, [])
            in_rules = False
        elif field in ("allow", "disallow", "crawl-delay"):
            in_rules = True
            for name in names:
                groups[name].append((field, value))
    rules, delay = [], 0.0
    for field, value in groups.get(agent.lower(), groups.get("*", [])):
        if field == "crawl-delay":
            with suppress(ValueError):
                delay = max(delay, float(value))
        elif value:
            rules.append((_normalised(value), field == "allow"))
    return Robots(tuple(rules), delay)


def _normalised(path: str) -> str:
    def plain(escape: re.Match[str]) -> str:
        character = chr(int(escape[1], 16))
        return character if re.fullmatch("[A-Za-z0-9._~-]", character) else escape[0].upper()

    return _ESCAPE.sub(plain, quote(path, safe="%/:?#[]@!$&'()*+,;="))


def _matches(rule: str, path: str) -> bool:
    # Not a regular expression, which a rule with many stars could keep busy for hours.
    pattern = rule[:-1] if rule.endswith("$") else rule + "*"
    if "*" not in pattern:
        return path == pattern
    first, *middle, last = pattern.split("*")
    if not path.startswith(first):
        return False
    at = len(first)
    for piece in middle:
        at = path.find(piece, at)
        if at < 0:
            return False
        at += len(piece)
    return path[at:].endswith(last)
