// One family in every edition, or one record: the sketch and the facts beside the answers and the charts.

import * as address from "./address.js";
import { answers } from "./answers.js";
import { byId, get, getOnce, latest } from "./api.js";
import { SERIES } from "./chart.js";
import { curves } from "./curves.js";
import { copyButton, fill, h } from "./dom.js";
import { form } from "./form.js";
import { pictures } from "./pictures.js";
import { recordRows } from "./record.js";
import { steps } from "./steps.js";
import { badge } from "./words.js";

const TYPING_DELAY = 120;

/** What the parts of the view share. */
async function load(signal) {
  const id = address.read("record");
  const record = id ? await get("api/show", { record: id }, signal) : null;
  const name = record ? record.families[0] : address.read("family");
  const own = await get("api/facts", { family: name }, signal);
  const [families, editions, facts, geometries] = await Promise.all([
    getOnce("api/families"),
    getOnce("api/editions"),
    getOnce("api/facts"),
    record ? [] : get("page/geometries", { family: name }, signal),
  ]);
  const withTables = editions.filter((each) => each.records);
  const series = (edition) => `series-${Math.max(withTables.indexOf(edition), 0) % SERIES}`;
  return {
    record,
    family: byId(families).get(name),
    target: record ? ["record", record.id] : ["family", name],
    editions: byId(editions.map((each) => ({ ...each, series: series(each) }))),
    facts: byId([...facts, ...own]),
    offered: own.map((fact) => fact.id),
    geometries,
  };
}

function heading({ record, family }) {
  const { title, title_de: german, description } = record ?? family;
  const everyEdition = () => address.link([["family", family.id], ...address.facts()]);
  const wider = record && h("a", { class: "button", href: everyEdition() }, "Compare every edition");
  const element = h(
    "div",
    { class: "heading" },
    h(
      "div",
      {},
      h("h1", { tabindex: -1 }, title, " ", german ? h("small", { lang: "de" }, german) : null),
      h("p", { class: "lead" }, record && [record.citation, " ", badge(record.normative), h("br")], description),
    ),
    h(
      "nav",
      { class: "screen-only", "aria-label": "This look-up" },
      h("a", { class: "button", href: "./" }, "All details"),
      wider,
      copyButton("Copy link", () => location.href),
      h("button", { type: "button", onclick: () => print() }, "Print"),
    ),
  );
  return { element, title, update: () => wider?.setAttribute("href", everyEdition()) };
}

export async function detail(leaving) {
  const context = await load(leaving);
  const results = h("div", { id: "results" });
  const origin = h("p", { class: "print-only origin" });

  /** Change facts, as pairs. A change of kind lets go of the picked picture, unless the change names one. */
  context.change = (changes, typing = false) => {
    if (leaving.aborted) return;
    const kinds = changes.some(([name]) => context.facts.get(name)?.unit === null);
    address.write(kinds ? [["sketch", null], ...changes] : changes, !typing);
    if (!typing) fields.sync();
    head.update();
    for (const chart of charts) chart.hold();
    lookup.start(typing ? TYPING_DELAY : 0);
  };
  context.focus = (name) => fields.focus(name);

  const head = heading(context);
  const picture = pictures(context);
  const fields = form(context);
  const cards = answers(context);
  const charts = [steps(context), curves(context)];

  function show(compared, error) {
    const found = compared?.results ?? [];
    fields.update(found, error);
    if (error && results.contains(document.activeElement)) fields.focus();
    cards.update(compared, error, picture.update(found));
    for (const chart of charts) chart.update(found);
  }

  const lookup = latest(
    results,
    async (signal) => {
      const asked = [context.target, ...address.facts()];
      if (context.record) show({ results: [await get("api/classify", asked, signal)] });
      else show(await get("api/compare", asked, signal));
    },
    (error) => show(null, error.message),
  );
  leaving.throwIfAborted();
  leaving.addEventListener("abort", () => {
    lookup.cancel();
    for (const chart of charts) chart.hold();
  });
  addEventListener("beforeprint", () => fill(origin, location.href), { signal: leaving });
  lookup.start();

  fill(results, cards.element, context.record && recordRows(context.record));
  const content = [
    head.element,
    h(
      "div",
      { class: "detail" },
      h("div", { class: "inputs" }, picture.element, fields.element),
      results,
      h("div", { class: "charts" }, charts.map((chart) => chart.element)),
    ),
    origin,
  ];
  return { title: head.title, content };
}
