import pytest
from page_server import as_json, html

from duiyi.core.mine.collecting import Addresses, MediaWiki, SearXNG
from duiyi.core.mine.collecting.collect import collect_pages
from duiyi.core.model import Language

# Only ever given to a mock transport.
PUBLIC = "93.184.216.34"
TITLES = ["白朗峰", "A & B", "Gone", "山"]


def wiki(query):
    assert (query["format"], query["maxlag"]) == ("json", "5")
    if query["action"] == "parse":
        if query["page"] == "Gone":
            return as_json({"error": {"code": "missingtitle", "info": "No such page."}})
        return as_json({"parse": {"text": f"<p>{query['page']}</p>"}})
    offset = int(query.get("sroffset", 0))
    assert not offset or query["continue"] == "-||"
    more = {} if offset else {"continue": {"sroffset": 2, "continue": "-||"}}
    return as_json({"query": {"search": [{"title": t} for t in TITLES[offset:][:2]]}, **more})


def collect(source, *terms, language=Language.CHINESE, **options):
    found = collect_pages(source, terms or ["Mont Blanc"], language, **options)
    return [page.text for page in found.pages], [one.message for one in found.skipped]


def test_a_wiki_is_paged_through_and_each_article_is_fetched_once(site):
    site.routes = {"/w/api.php": wiki}
    texts, [message] = collect(MediaWiki(f"{site.address}/w/api.php"), "Mont Blanc", "Alps")
    assert texts == ["白朗峰", "A & B", "山"]
    assert "/w/index.php?title=Gone" in message and "No such page" in message
    assert sum("action=parse" in request for request in site.requests) == 4
    assert "srsearch=%22Mont+Blanc%22" in site.requests[0]


def test_paging_stops_at_the_number_wanted(site):
    site.routes = {"/api.php": wiki}
    assert collect(MediaWiki(f"{site.address}/api.php", 2)) == (TITLES[:2], [])
    assert len(site.requests) == 3


def test_a_lagging_wiki_is_asked_again(site):
    headers = {"MediaWiki-API-Error": "maxlag", "Retry-After": "0"}
    answers = [as_json({"error": {"code": "maxlag"}}, **headers)]
    site.routes = {"/api.php": lambda query: answers.pop() if answers else wiki(query)}
    assert collect(MediaWiki(f"{site.address}/api.php", 1)) == (TITLES[:1], [])


def test_a_failed_search_is_listed_and_not_cached(site):
    answers = [as_json({"error": {"code": "search-error", "info": "Try\x1b later"}})]
    site.routes = {"/api.php": lambda query: answers.pop() if answers else wiki(query)}
    source = MediaWiki(f"{site.address}/api.php", 1)
    texts, [message] = collect(source, "first", "second")
    assert texts == TITLES[:1] and "“first”" in message and "Try  later" in message
    assert collect(source, "first") == (TITLES[:1], [])


@pytest.mark.parametrize("language", [Language.CHINESE, Language.JAPANESE])
def test_the_default_wiki_is_wikipedia_in_the_language(imaginary, language):
    imaginary.site(f"{language}.wikipedia.org", PUBLIC).routes = {"/w/api.php": wiki}
    found = collect(MediaWiki(pages_per_term=1), language=language, network=imaginary.network)
    assert found == (TITLES[:1], [])


@pytest.mark.parametrize(
    ("kind", "answer", "cause"),
    [
        (MediaWiki, html("home"), "ends in api.php"),
        (MediaWiki, as_json({"query": []}), "ends in api.php"),
        (SearXNG, (403, {}, b""), "settings.yml"),
        (SearXNG, as_json([1]), "does not answer as SearXNG"),
    ],
)
def test_a_wrong_service_is_reported_once(site, kind, answer, cause):
    site.routes = {"/search": answer}
    _, [message] = collect(kind(f"{site.address}/search"), "one", "two")
    assert cause in message and len(site.requests) == 1


def results(*addresses):
    return as_json({"results": [{"url": address} for address in addresses]})


def test_searxng_is_paged_until_nothing_is_new(site):
    def search(query):
        assert (query["q"], query["format"], query["language"]) == ('"Mont Blanc"', "json", "zh")
        return results(
            *(site.address + p for p in (["/a"] if query["pageno"] == "1" else ["/b", "/c"]))
        )

    site.routes = {"/sx/search": search, "/a": html("甲"), "/b": html("乙")}
    site.routes["/robots.txt"] = (200, {}, b"User-agent: *\nDisallow: /c\nDisallow: /sx")
    texts, [message] = collect(SearXNG(f"{site.address}/sx/"))
    assert texts == ["甲", "乙"] and "robots.txt" in message
    assert sum("pageno" in request for request in site.requests) == 3


def test_silent_engines_are_reported(site):
    site.routes = {"/search": as_json({"results": [], "unresponsive_engines": [["a", "timeout"]]})}
    assert "did not answer" in collect(SearXNG(site.address))[1][0]


@pytest.mark.parametrize("service_at", [PUBLIC, "127.0.0.1"])
def test_a_result_cannot_lead_to_a_private_address_even_if_cached(imaginary, service_at):
    service, inner = (
        imaginary.site("s.example", service_at),
        imaginary.site("i.example", "10.0.0.1"),
    )
    inner.routes = {"/cached": html("密")}
    imaginary.site("a.example", PUBLIC).routes = {"/": html("甲")}
    cached = f"{inner.address}/cached"
    assert collect(Addresses((cached,)), network=imaginary.network)[0] == ["密"]
    inner.requests.clear()
    service.routes = {"/search": results(cached, inner.address, "https://a.example/")}
    texts, messages = collect(SearXNG(service.address), network=imaginary.network)
    assert texts == ["甲"] and ["private address" in one for one in messages] == [True, True]
    assert not inner.requests
