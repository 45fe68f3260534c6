"""The page, driven in Chromium against a server on loopback."""

import os
import re
import shutil
import threading
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

import kbtool
from kbtool.web.server import Server

BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"]
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE = 90_000
STIFFENER = "?family=longitudinal-attachment"
LOOK_UP = f"{STIFFENER}&length=120&weld_leg=6"
MARKUP = "<b id=made>bold</b><img src=x onerror=document.title='ran'>"
SCRIPTED = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20" onload="this.id='ran'">
<script>document.documentElement.id = 'ran'</script><rect width="30" height="20" fill="teal"/></svg>"""


@pytest.fixture(scope="module")
def browser():
    named = os.environ.get("KBTOOL_BROWSER")
    path = next(filter(None, map(shutil.which, [named] if named else BROWSERS)), None)
    if path is None:
        why = f"KBTOOL_BROWSER names {named}, which is no program" if named else "no Chromium is on PATH"
        (pytest.fail if os.environ.get("KBTOOL_REQUIRE_BROWSER") == "1" else pytest.skip)(
            f"The page is not tested: {why}. Install Chromium, or name it in KBTOOL_BROWSER."
        )
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@contextmanager
def serving(kb):
    server = Server(kb, "127.0.0.1", 0)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    try:
        yield server.url
    finally:
        server.stop()
        thread.join(PATIENCE / 1000)


@pytest.fixture(scope="module")
def url(browser, kb):
    with serving(kb) as address:
        yield address


@pytest.fixture(scope="module")
def own_url(browser, tmp_path_factory):
    """A server with a user's edition, which has markup in every text and a script in its sketch."""
    folder = tmp_path_factory.mktemp("own")
    files = {
        "catalogue/sketches/scripted.svg": SCRIPTED,
        "catalogue/own/edition.yaml": f"""
            format: 1
            id: own
            title: {{en: "{MARKUP}"}}
            version: "1.0.0"
            cite_as: "{MARKUP}"
            normative: false
        """,
        "catalogue/own/table.yaml": f"""
            format: 1
            table: Table 1
            title: {{en: Ours}}
            evidence: single-source
            records:
              - id: "1"
                detail: row 1
                title: {{en: "Zebra {MARKUP}"}}
                family: edge-gusset
                sketch: scripted
                requires: [{{text: "{MARKUP}"}}]
                notes: ["{MARKUP}"]
                rows: [{{category: 45}}]
        """,
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text.rstrip() + "\n", encoding="utf-8")
    with serving(kbtool.load(folder)) as address:
        yield address


@pytest.fixture
def page(browser):
    """No test may raise a script error, break the page's policy or reach past the server."""
    context = browser.new_context(
        viewport={"width": 1300, "height": 900}, permissions=["clipboard-read", "clipboard-write"]
    )
    context.set_default_timeout(PATIENCE)
    page = context.new_page()
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "request", lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url)
    )
    page.on(
        "console", lambda message: "Content Security Policy" in message.text and faults.append(message.text)
    )
    yield page
    context.close()
    assert not faults


def settle(page):
    expect(page.locator("h1")).to_be_visible()
    expect(page.locator("[aria-busy=true]:visible")).to_have_count(0)


def visit(page, address):
    page.goto(address)
    settle(page)


def card(page, edition):
    return page.locator(f"article[data-edition='{edition}']")


def expect_scores(page, *values):
    for index, value in enumerate(values):
        expect(page.locator("#scores strong").nth(index)).to_have_text(value)


def test_from_a_picture_to_three_cited_categories(page, url, kb):
    visit(page, url)
    expect(page.locator(".tile")).to_have_count(len(kb.families()))
    page.get_by_role("link", name="Longitudinal attachment").click()
    expect_scores(page, "?", "?", "?")
    expect(page.locator("#picture .frame img")).to_have_js_property("complete", True)
    page.locator("#fact-length").press_sequentially("120")
    expect_scores(page, "56", "71", "?")
    expect(page.locator("#fact-length")).to_be_focused()
    page.locator("#fact-weld_leg").fill("6")
    expect_scores(page, "56", "71", "71")
    expect(card(page, "ec3-2005")).to_contain_text("EN 1993-1-9:2005, Table 8.4, detail 1")
    expect(card(page, "ec3-2005")).to_contain_text("The attachment is thinner than it is high.")
    expect(card(page, "ec3-2005")).not_to_contain_text("not normative")
    expect(card(page, "stuttgart-proposal")).to_contain_text("not normative")
    expect(card(page, "stuttgart-proposal").get_by_role("heading", name="Rulings")).to_be_visible()
    assert page.url == url + LOOK_UP


def test_the_address_restores_a_look_up_and_back_returns_to_it(page, url):
    visit(page, f"{url}{LOOK_UP}&material=aluminium&along=weld_leg&range=30")
    expect_scores(page, "–", "25")
    for field, value in [("fact-length", "120"), ("fact-material", "aluminium"), ("along", "weld_leg")]:
        expect(page.locator(f"#{field}")).to_be_visible()
        expect(page.locator(f"#{field}")).to_have_value(value)
    page.get_by_role("button", name="Clear").click()
    expect_scores(page, "?", "?")
    page.go_back()
    expect_scores(page, "–", "25")
    expect(page.locator("#range")).to_have_value("30")


def test_search_leads_to_a_record_and_on_to_every_edition(page, url):
    visit(page, url)
    page.get_by_role("searchbox").fill("FKM 521")
    page.locator(".tile", has_text="no. 521").click()
    page.locator("#fact-length").fill("20cm")
    expect(page.locator("#scores strong")).to_have_text(["63"])
    expect(page.locator("#rows")).to_contain_text("150 < length ≤ 300")
    page.get_by_role("link", name="Compare every edition").click()
    expect_scores(page, "56", "63")


def test_open_questions_are_answered_in_place(page, url):
    visit(page, f"{url}?family=small-attachment")
    eurocode = card(page, "ec3-2005")
    eurocode.get_by_role("button", name="Stud", exact=True).click()
    expect(eurocode).to_contain_text("ΔσC = 80 MPa")
    expect(eurocode).to_be_focused()
    expect(page.locator("#fact-shape")).to_have_value("stud")
    card(page, "fkm-iiw").get_by_label("Answer: Length").fill("19")
    page.keyboard.press("Enter")
    expect(card(page, "fkm-iiw")).to_contain_text("ΔσC = 80 MPa")
    expect(page.locator("#fact-length")).to_have_value("19")


def test_another_crack_site_is_one_click_away(page, url):
    visit(page, f"{url}?family=cruciform-joint&penetration=fillet")
    card(page, "ec3-2005").get_by_role("link", name="ec3-2005:8.5.3").click()
    expect(card(page, "ec3-2005")).to_contain_text("category 36*")


def test_a_geometry_is_picked_by_its_picture(page, url):
    visit(page, f"{url}?family=small-attachment&length=19")
    page.get_by_role("group", name="Geometries").get_by_role("button").nth(1).click()
    expect(page.locator("#picture .frame")).to_have_attribute("href", f"{url}sketches/stud.svg")
    expect(page.locator("#fact-shape")).to_have_value("")
    page.get_by_role("button", name="That holds").click()
    expect(page.locator("#fact-shape")).to_have_value("stud")
    expect_scores(page, "80")


def test_the_charts(page, url):
    visit(page, url + LOOK_UP)
    expect(page.locator("#steps g[data-edition='ec3-2005'] .line title")).to_have_text(
        [re.compile(text) for text in ["≤ 50: 80 MPa", "≤ 80: 71 MPa", "≤ 100: 63 MPa", "100 < .*: 56 MPa"]]
    )
    expect(page.locator("#steps .legend")).to_contain_text("not normative")
    expect(page.locator("#curves g[data-edition] .line")).to_have_count(4)
    page.locator("#range").fill("112")  # twice the category, so an eighth of 2e6 cycles
    expect(page.locator("#curves tr", has_text="ec3-2005")).to_contain_text("250,000")
    page.locator("#along").select_option("weld_leg")
    expect(page.locator("#steps g[data-edition='stuttgart-proposal']")).to_contain_text(
        "weld_leg ≤ 40: 71 MPa"
    )


def test_bad_input_leaves_no_number_standing(page, url):
    visit(page, url + LOOK_UP)
    page.locator("#fact-length").fill("1,200")
    expect(page.get_by_role("alert")).to_contain_text("ambiguous")
    expect(page.locator("#fact-length")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#scores strong, article, .canvas svg:visible")).to_have_count(0)
    page.locator("#fact-length").fill("60")
    expect_scores(page, "71")


def test_a_slow_answer_never_replaces_a_newer_one(page, url):
    visit(page, url + LOOK_UP)
    held = []
    page.route(re.compile(r"compare.*length=40&"), lambda route: held.append(route))
    with page.expect_request(re.compile(r"compare.*length=40&")):
        page.locator("#fact-length").fill("40")
    page.locator("#fact-length").fill("90")
    expect_scores(page, "63")
    held[0].continue_()
    settle(page)
    expect_scores(page, "63")


def test_a_server_that_has_stopped_is_reported(page, url):
    visit(page, url + LOOK_UP)
    page.route("**/api/**", lambda route: route.abort())
    page.locator("#fact-length").fill("40")
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    expect(page.locator("#scores strong")).to_have_count(0)


def test_a_missing_sketch_leaves_the_page_working(page, url):
    page.route("**/sketches/*", lambda route: route.fulfill(status=404))
    visit(page, url + LOOK_UP)
    expect(page.locator("#picture .frame")).to_have_text("No sketch")
    expect_scores(page, "56")


def test_the_citation_and_the_link_are_copied(page, url):
    def copied(button):
        handle = button.element_handle()
        handle.press("Enter")
        expect(page.locator(":focus")).to_have_text("Copied")
        return page.evaluate("navigator.clipboard.readText()")

    visit(page, url + LOOK_UP)
    text = copied(card(page, "ec3-2005").get_by_role("button", name="Copy citation"))
    assert text == "EN 1993-1-9:2005, Table 8.4, detail 1: category 56, ΔσC = 56 MPa"
    assert "(not normative)" in copied(card(page, "stuttgart-proposal").get_by_role("button", name="Copy"))
    assert copied(page.get_by_role("button", name="Copy link")) == url + LOOK_UP


def test_by_keyboard_alone(page, url):
    visit(page, url)
    page.keyboard.press("/")
    page.keyboard.type("8.4/1\n")
    expect(page.locator(".tile").first).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1, name="Longitudinal attachment")).to_be_focused()
    settle(page)
    for _ in range(15):
        if page.evaluate("document.activeElement.id") != "fact-length":
            page.keyboard.press("Tab")
    page.keyboard.type("90")
    expect_scores(page, "63")


@pytest.mark.parametrize("address", ["", "?q=stiffener", f"{LOOK_UP}&range=30", "?family=butt-weld"])
def test_at_phone_width_nothing_runs_off_the_side(page, url, address):
    page.set_viewport_size({"width": 360, "height": 700})
    visit(page, url + address)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    if "range" in address:
        assert page.locator("#curves .table").evaluate("each => each.scrollWidth <= each.clientWidth")
        page.locator("#fact-length").focus()
        expect(page.locator("#scores")).to_be_in_viewport()


def test_in_print_the_record_stays_and_the_controls_go(page, url):
    visit(page, url + LOOK_UP)
    page.emulate_media(media="print")
    expect(page.locator("button:visible, #q:visible, #fact-finish:visible")).to_have_count(0)
    for kept in ["#fact-length", "#picture .frame", "#steps svg", "#curves svg", "footer"]:
        expect(page.locator(kept)).to_be_visible()
    expect(card(page, "ec3-2005").get_by_text("Catalogue: ec3-2005")).to_be_visible()
    assert page.pdf().startswith(b"%PDF")
    expect(page.locator(".origin")).to_have_text(url + LOOK_UP)


@pytest.mark.parametrize(
    "start", ["?q=", "?family=", "?record=", f"{STIFFENER}&length=", f"{STIFFENER}&end=", f"{LOOK_UP}&range="]
)
def test_text_from_the_address_stays_text(page, url, start):
    visit(page, url + start + MARKUP)
    expect(page.locator("main")).to_contain_text("<b id=made>")
    expect(page.locator("#made, img[src=x]")).to_have_count(0)


@pytest.mark.parametrize("address", ["?q=zebra", "?record=own:1", "?family=edge-gusset"])
def test_text_from_a_users_catalogue_stays_text(page, own_url, address):
    visit(page, own_url + address)
    expect(page.locator("main")).to_contain_text(MARKUP)
    expect(page.locator("#made, img[src=x]")).to_have_count(0)


def test_a_users_sketch_is_shown_and_runs_no_script(page, own_url):
    visit(page, f"{own_url}?record=own:1")
    image = page.locator("#picture .frame img")
    expect(image).to_have_attribute("src", "sketches/scripted.svg")
    image.evaluate("each => each.decode()")
    expect(page.locator("#ran")).to_have_count(0)

    alone = page.context.new_page()
    alone.goto(f"{own_url}sketches/scripted.svg")
    assert alone.evaluate("[document.documentElement.localName, document.documentElement.id]") == ["svg", ""]
    # The same file without the server's headers does run, so the check above can fail.
    alone.route("**/bare.svg", lambda route: route.fulfill(body=SCRIPTED, content_type="image/svg+xml"))
    alone.goto(f"{own_url}bare.svg")
    assert alone.evaluate("document.documentElement.id") == "ran"
