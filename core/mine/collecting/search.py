"""Finding pages through the MediaWiki Action API and through SearXNG."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from ipaddress import ip_address
from typing import Any, NamedTuple
from urllib.parse import quote

import httpx

from duiyi.core.errors import NetworkError
from duiyi.core.mine.collecting.page import Page
from duiyi.core.mine.collecting.page_reading import HTML, MEDIA_TYPES, can_read, read_page
from duiyi.core.mine.web import Refused, Web, addresses, cache
from duiyi.core.mine.web.addresses import Trust, trust_all, trust_like
from duiyi.core.mine.web.cache import Reply
from duiyi.core.model import Language

# For one term, so that a service whose results never end is not asked for ever.
_MOST_REQUESTS = 20
# The most results that MediaWiki gives an ordinary client at once.
_WIKI_BATCH = 500


class Hit(NamedTuple):
    """A page that has been found, and not yet fetched."""

    origin: str
    fetch: Callable[[], Page]


class WrongService(NetworkError):
    """The address does not offer the service, so no other term is worth trying."""


def fetch_page(web: Web, address: str, trust: Trust = trust_all) -> Page:
    reply = web.get(address, trust)
    ending = "." + httpx.URL(reply.address).path.rpartition(".")[2].lower()
    media_type = reply.media_type
    if media_type in ("", "text/plain", "application/octet-stream"):
        media_type = MEDIA_TYPES.get(ending, media_type or HTML)
    if not can_read(media_type):
        raise NetworkError(f"it is {media_type}, not HTML, Markdown or text")
    return read_page(reply.address, reply.body, media_type, reply.charset)


def search_mediawiki(web: Web, api: str, term: str, wanted: int) -> Iterator[Hit]:
    query = {
        "action": "query",
        "list": "search",
        "srsearch": _phrase(term),
        "srlimit": str(min(wanted, _WIKI_BATCH)),
        "srprop": "",
    }
    continuation: dict[str, str] = {}
    for _ in range(_MOST_REQUESTS):
        answer = _ask_wiki(web, api, query | continuation)
        for result in _records(_part(answer, "query"), "search", "MediaWiki"):
            if isinstance(title := result.get("title"), str):
                path = quote(title.replace(" ", "_"), safe="/:", errors="replace")
                origin = str(httpx.URL(api).join(f"index.php?title={path}"))
                yield Hit(origin, partial(_wiki_page, web, api, title, origin))
        following = {name: str(value) for name, value in _part(answer, "continue").items()}
        if not following or following == continuation:
            return
        continuation = following


def search_searxng(web: Web, address: str, term: str, language: Language) -> Iterator[Hit]:
    url = addresses.parse(address)
    if not url.path.rstrip("/").endswith("/search"):
        url = url.copy_with(path=url.path.rstrip("/") + "/search")
    seen: set[str] = set()
    for number in range(1, _MOST_REQUESTS + 1):
        query = {"q": _phrase(term), "format": "json", "language": language, "pageno": str(number)}
        request = str(url.copy_merge_params(query))
        answer, reply = _ask(web, request, "SearXNG")
        found = (result.get("url") for result in _records(answer, "results", "SearXNG"))
        fresh = [one for one in found if isinstance(one, str) and one not in seen]
        if not fresh:
            if answer.get("unresponsive_engines") and not seen:
                cache.forget(request)
                raise NetworkError("its search engines did not answer")
            return
        seen.update(fresh)
        # Even a service on this computer reports what the public web says.
        trust = trust_like([ip_address(host) for host in reply.private])
        yield from (Hit(one, partial(fetch_page, web, one, trust)) for one in fresh)


def _wiki_page(web: Web, api: str, title: str, origin: str) -> Page:
    query = {"action": "parse", "page": title, "prop": "text", "disableeditsection": "1"}
    text = _part(_ask_wiki(web, api, query), "parse").get("text")
    # A wiki from before formatversion 2 wraps its text.
    text = text.get("*") if isinstance(text, dict) else text
    if not isinstance(text, str):
        raise NetworkError("the wiki sent no text")
    return read_page(origin, text.encode("utf-8", "replace"), HTML)


def _ask_wiki(web: Web, api: str, query: dict[str, str]) -> Mapping[str, Any]:
    query = query | {"format": "json", "formatversion": "2", "maxlag": "5"}
    request = str(addresses.parse(api).copy_merge_params(query))
    answer, _ = _ask(web, request, "MediaWiki")
    if error := _part(answer, "error"):
        cache.forget(request)
        raise NetworkError(f"the wiki says: {error.get('info') or error.get('code')}")
    return answer


def _ask(web: Web, request: str, service: str) -> tuple[Mapping[str, Any], Reply]:
    try:
        reply = web.get(request, api=True)
    except Refused as error:
        if error.status == 403 and service == "SearXNG":
            cause = (
                "it refuses JSON (403); its owner must add json to search.formats in settings.yml"
            )
            raise WrongService(cause) from None
        raise WrongService(str(error)) if error.status in (401, 403, 404) else error from None
    try:
        answer = json.loads(reply.body)
    except (ValueError, RecursionError):
        answer = None
    if not isinstance(answer, dict):
        cache.forget(request)
        raise _not_the_service(service)
    return answer, reply


def _part(answer: Mapping[str, Any], name: str) -> Mapping[str, Any]:
    part = answer.get(name)
    return part if isinstance(part, dict) else {}


def _records(answer: Mapping[str, Any], name: str, service: str) -> list[dict[str, Any]]:
    records = answer.get(name)
    if not isinstance(records, list):
        raise _not_the_service(service)
    return [record for record in records if isinstance(record, dict)]


def _not_the_service(service: str) -> WrongService:
    hint = "; a wiki's address ends in api.php" if service == "MediaWiki" else ""
    return WrongService(f"it does not answer as {service} does{hint}")


def _phrase(term: str) -> str:
    """In quotation marks, where no word is taken for a search operator."""
    return '"{}"'.format(" ".join(term.replace('"', " ").replace("\\", " ").split()))
