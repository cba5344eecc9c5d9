"""Polite fetching: robots.txt, Retry-After, pauses, checked redirects and the cache."""

import re
import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC
from email.utils import parsedate_to_datetime
from ipaddress import ip_address

import httpx

from duiyi.core.errors import NetworkError
from duiyi.core.mine.web import addresses, cache
from duiyi.core.mine.web.addresses import Host, Trust, is_public, trust_all, trust_like
from duiyi.core.mine.web.cache import Reply
from duiyi.core.mine.web.robots import Robots, parse_robots
from duiyi.core.mine.web.transfer import AGENT, TICK, Connections, Network, Response, Unreachable

_REDIRECTS = (301, 302, 303, 307, 308)
# Enough to ride out a hiccup, and few enough that a dead host holds up no run.
_ATTEMPTS = 3
_FAILURES_IN_A_ROW = 3
# What MediaWiki's manual asks a client to wait when it is told no better.
_USUAL_WAIT = 5.0
# A busy wiki answers 200, with an error in the body.
_BUSY_WIKI = re.compile(rb'\s*\{\s*"error":\s*\{[^{}]*"code":\s*"(?:maxlag|ratelimited)"')


class Refused(NetworkError):
    """The server answered with an error."""

    def __init__(self, status: int) -> None:
        super().__init__(f"the server answered {status} {httpx.codes.get_reason_phrase(status)}")
        self.status = status


class Web:
    """One run's requests, made one at a time. Its errors give a cause, and callers add the name."""

    def __init__(self, network: Network, tick: Callable[[], None]) -> None:
        self._network, self._tick = network, tick
        self._connections = Connections(network, tick)
        self._robots: dict[str, Robots | str] = {}
        self._last_request: dict[str, float] = {}
        self._given_up: dict[str, str] = {}
        self._failures: Counter[str] = Counter()

    def close(self) -> None:
        self._connections.close()
        cache.prune()

    def get(self, address: str, trust: Trust = trust_all, api: bool = False) -> Reply:
        """A search service's `api` has rules of its own, and robots.txt is not read for it."""
        self._tick()
        url = addresses.parse(address)
        reply = None if self._network.refresh else cache.recall(str(url))
        if reply:
            addresses.check([ip_address(host) for host in reply.private], trust)
            return reply
        reply, storable = self._follow(url, trust, robots=not api)
        if storable:
            cache.keep(str(url), reply)
        return reply

    def _follow(self, url: httpx.URL, trust: Trust, robots: bool) -> tuple[Reply, bool]:
        for _ in range(self._network.redirects + 1):
            hosts = self._hosts(url)
            addresses.check(hosts, trust)
            private = () if any(map(is_public, hosts)) else tuple(map(str, hosts))
            if not private:
                trust = trust_like(())
            delay = self._permission(url, trust).delay if robots else 0
            response = self._patiently(url, hosts, delay)
            if response.status in _REDIRECTS and "Location" in response.headers:
                url = _redirected(url, response.headers["Location"])
            elif response.status // 100 == 2:
                media_type = response.headers.get("Content-Type", "").partition(";")[0]
                media_type = media_type.strip().lower()
                reply = Reply(str(url), response.body, media_type, response.charset, private)
                return reply, "no-store" not in response.headers.get("Cache-Control", "").lower()
            else:
                raise Refused(response.status)
        raise NetworkError(f"it redirects more than {self._network.redirects} times")

    def _hosts(self, url: httpx.URL) -> list[Host]:
        if _site(url) in self._given_up:
            raise Unreachable(self._given_up[_site(url)])
        return self._connections.hosts(url)

    def _permission(self, url: httpx.URL, trust: Trust) -> Robots:
        site = _site(url)
        if site not in self._robots:
            try:
                reply, _ = self._follow(httpx.URL(f"{site}/robots.txt"), trust, robots=False)
                self._robots[site] = parse_robots(reply.body, AGENT)
            except Unreachable as error:
                self._robots[site] = str(error)
            except NetworkError as error:
                absent = isinstance(error, Refused) and error.status < 500
                cause = f"the site's robots.txt, which must be obeyed, cannot be read: {error}"
                self._robots[site] = Robots() if absent else cause
        rules = self._robots[site]
        if isinstance(rules, str):
            raise NetworkError(rules)
        if not rules.allows(url.raw_path.decode("ascii")):
            raise NetworkError("the site's robots.txt does not allow it")
        if rules.delay > self._network.longest_wait:
            raise NetworkError(f"the site's robots.txt asks for {rules.delay:g} seconds a page")
        return rules

    def _patiently(self, url: httpx.URL, hosts: list[Host], delay: float) -> Response:
        site = _site(url)
        wait = delay = max(delay, self._network.pause if all(map(is_public, hosts)) else 0)
        for _ in range(_ATTEMPTS):
            self._sleep_until(self._last_request.get(site, -wait) + wait)
            response = self._request(url, hosts)
            asked = _wait_asked(response)
            if asked is None:
                return response
            wait = max(asked, delay)
            if wait > self._network.longest_wait:
                break
        # Asking for another page now would break the server's wish just as much.
        self._given_up[site] = f"{url.host} is busy, and asks us to wait {wait:.0f} seconds"
        raise Unreachable(self._given_up[site])

    def _request(self, url: httpx.URL, hosts: list[Host]) -> Response:
        site = _site(url)
        try:
            response = self._connections.get(url, hosts)
        except Unreachable as error:
            self._failures[site] += 1
            if self._failures[site] >= _FAILURES_IN_A_ROW:
                self._given_up[site] = str(error)
            raise
        finally:
            self._last_request[site] = time.monotonic()
        self._failures[site] = 0
        return response

    def _sleep_until(self, moment: float) -> None:
        while (left := moment - time.monotonic()) > 0:
            self._tick()
            time.sleep(min(left, TICK))


def _site(url: httpx.URL) -> str:
    return f"{url.scheme}://{url.netloc.decode('ascii')}"


def _redirected(url: httpx.URL, location: str) -> httpx.URL:
    try:
        return addresses.parse(str(url.join(location)))
    except (httpx.InvalidURL, ValueError, NetworkError) as error:
        raise NetworkError(f"its redirect was not followed: {error}") from None


def _wait_asked(response: Response) -> float | None:
    """In seconds, if the server says that it is busy."""
    value = response.headers.get("Retry-After", "").strip()
    wiki_is_busy = _BUSY_WIKI.match(response.body[:1000])
    if not (response.status == 429 or wiki_is_busy or (response.status == 503 and value)):
        return None
    if value.isdecimal():
        return float(value)
    with suppress(ValueError, OverflowError):
        date = parsedate_to_datetime(value)
        return max(date.replace(tzinfo=date.tzinfo or UTC).timestamp() - time.time(), 0)
    return _USUAL_WAIT
