"""One HTTP request, bounded in time and size, which can be abandoned at any moment."""

import ssl
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future, wait
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from typing import NamedTuple, TypeVar
from urllib.parse import quote
from urllib.request import getproxies, proxy_bypass

import httpx

from duiyi.core.errors import NetworkError
from duiyi.core.mine.web.addresses import Host, Resolver, is_public, resolve, system_resolver

T = TypeVar("T")
AGENT = "Duiyi"
TICK = 0.1
"""Seconds between looks at whether the user has cancelled: soon enough to feel immediate."""

# Search results lie on hundreds of hosts, and a connection to each would use up file handles.
_OPEN_HOSTS = 8


@dataclass(frozen=True, slots=True)
class Network:
    """How to behave on the network. Times are in seconds.

    `contact` is the user's e-mail or web address, for the User-Agent header. `refresh` ignores the
    cache. `pause` separates requests to one public host. A `transport` replaces all connections.
    """

    contact: str = ""
    refresh: bool = False
    timeout: float = 30.0
    longest_wait: float = 60.0
    pause: float = 0.5
    largest: int = 5_000_000
    redirects: int = 5
    resolver: Resolver = system_resolver
    transport: httpx.BaseTransport | None = None


class Response(NamedTuple):
    status: int
    headers: httpx.Headers
    body: bytes = b""
    charset: str = ""


class Unreachable(NetworkError):
    """The host gave no answer at all."""


class Connections:
    """`tick` is called several times a second during any wait, and may raise to end it."""

    def __init__(self, network: Network, tick: Callable[[], None]) -> None:
        self._network, self._tick = network, tick
        self._clients: dict[bytes, httpx.Client] = {}
        contact = quote(network.contact, safe=" @:/?=&+%,;")
        self._headers = {
            "User-Agent": f"{AGENT}/{version('duiyi')} ({contact or 'terminology research'}) "
            f"httpx/{httpx.__version__}",
            "Accept-Encoding": "gzip",
        }

    def close(self) -> None:
        while self._clients:
            self._clients.popitem()[1].close()

    def hosts(self, url: httpx.URL) -> list[Host]:
        """Empty only where a proxy will look up a name that this computer cannot."""
        hosts = self._watched(lambda _stop: resolve(url, self._network.resolver))
        *labels, last = url.host.rstrip(".").split(".")
        outside = (
            labels and last.isalpha() and last not in ("local", "localhost", "internal", "lan")
        )
        if not hosts and not (outside and self._proxy(url)):
            raise Unreachable(f"the host {url.host} was not found; you may be offline")
        return hosts

    def get(self, url: httpx.URL, hosts: Sequence[Host]) -> Response:
        """Connects to `hosts` and never to the name, which might resolve differently by now."""
        proxy = self._proxy(url) if all(map(is_public, hosts)) else None
        targets = [url] if proxy else [url.copy_with(host=str(host)) for host in hosts[:4]]
        client = self._client(url, proxy)
        return self._watched(lambda stop: self._first_answer(client, url, targets, stop))

    def _first_answer(
        self, client: httpx.Client, url: httpx.URL, targets: list[httpx.URL], stop: threading.Event
    ) -> Response:
        failure: Exception | None = None
        for target in targets:
            if stop.is_set():
                break
            try:
                return self._transfer(client, url, target, stop)
            except (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError) as error:
                failure = error
            except httpx.TimeoutException:
                raise self._too_slow() from None
            except (httpx.HTTPError, httpx.InvalidURL, ValueError) as error:
                raise NetworkError(f"the answer was broken ({error})") from None
        raise Unreachable(f"{url.host} cannot be reached ({str(failure) or 'no answer'})")

    def _transfer(
        self, client: httpx.Client, url: httpx.URL, target: httpx.URL, stop: threading.Event
    ) -> Response:
        headers = {"Host": url.netloc.decode("ascii")}
        named = {} if target is url else {"sni_hostname": url.raw_host.decode("ascii")}
        with client.stream("GET", target, headers=headers, extensions=named) as response:
            if not response.is_success:
                return Response(response.status_code, response.headers)
            # One layer of compression swells a chunk a thousandfold at most; several have no limit.
            if "," in response.headers.get("Content-Encoding", ""):
                raise NetworkError("the answer is compressed more than once")
            body = bytearray()
            for chunk in response.iter_bytes():
                body += chunk
                if len(body) > self._network.largest:
                    raise NetworkError(
                        f"it is over the limit of {self._network.largest / 1e6:g} MB"
                    )
                if stop.is_set():
                    raise self._too_slow()
            charset = response.charset_encoding or ""
            return Response(response.status_code, response.headers, bytes(body), charset)

    def _watched(self, work: Callable[[threading.Event], T]) -> T:
        """Look-ups and reads block, so they run on a thread that we can walk away from."""
        result: Future[T] = Future()
        stop = threading.Event()

        def run() -> None:
            try:
                result.set_result(work(stop))
            except Exception as error:
                result.set_exception(error)

        deadline = time.monotonic() + self._network.timeout
        threading.Thread(target=run, daemon=True).start()
        try:
            while not wait([result], TICK).done:
                self._tick()
                if time.monotonic() > deadline:
                    self.close()
                    raise self._too_slow()
        finally:
            stop.set()
        return result.result()

    def _too_slow(self) -> NetworkError:
        return NetworkError(f"it took more than {self._network.timeout:g} seconds")

    def _proxy(self, url: httpx.URL) -> str | None:
        if self._network.transport is None:
            with suppress(OSError):
                proxies = getproxies()
                proxy = proxies.get(url.scheme) or proxies.get("all")
                if proxy and not proxy_bypass(url.host):
                    return proxy if "://" in proxy else f"http://{proxy}"
        return None

    def _client(self, url: httpx.URL, proxy: str | None) -> httpx.Client:
        # A pool knows only numeric addresses, so two names must not share one.
        key = url.raw_scheme + url.netloc + bytes([bool(proxy)])
        if key not in self._clients:
            if len(self._clients) >= _OPEN_HOSTS:
                self.close()
            try:
                self._clients[key] = httpx.Client(
                    headers=self._headers,
                    timeout=httpx.Timeout(self._network.timeout, connect=self._network.timeout / 4),
                    transport=self._network.transport,
                    proxy=proxy,
                    verify=self._certificates,
                    trust_env=False,
                )
            except (ImportError, ValueError, OSError, httpx.InvalidURL) as error:
                cause = f"this computer's proxy or certificate setting cannot be used ({error})"
                raise Unreachable(cause) from None
        return self._clients[key]

    @cached_property
    def _certificates(self) -> ssl.SSLContext:
        return httpx.create_ssl_context()
