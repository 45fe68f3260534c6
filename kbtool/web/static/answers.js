// Each edition's answer: a row of numbers, then a card with all that the number rests on.

import * as address from "./address.js";
import { copyButton, fill, fold, h, list, refill, sketch, table } from "./dom.js";
import { questions } from "./questions.js";
import * as words from "./words.js";

const VERDICTS = { applies: "yes", possible: "maybe", excluded: "no" };

const section = (title, items, name = null) =>
  items.length > 0 && h("section", { class: name }, h("h3", {}, title), list(items));

function score(result, edition, ratio) {
  const value = { classified: () => words.strength(result.delta_sigma_c), needs_input: () => "?" };
  const remark = {
    classified: ["MPa", words.basis(result), ratio ? h("span", { class: "life" }, ` life ×${ratio.toFixed(2)}`) : null],
    needs_input: "needs input",
  };
  return h(
    "li",
    { class: result.status },
    h("span", { class: `edition ${edition.series}` }, h("span", { class: "id" }, edition.id)),
    h("strong", {}, value[result.status]?.() ?? "–"),
    h("span", { class: "remark" }, remark[result.status] ?? result.status.replace("_", " "), " ", words.badge(result.normative)),
  );
}

function value(result) {
  return `${words.symbol(result.stress)} = ${words.strength(result.delta_sigma_c)} MPa${words.basis(result)}`;
}

function citation(result) {
  const mark = result.normative ? "" : ` (${words.NOT_NORMATIVE})`;
  const factors = result.modifiers.map((each) => `, × ${words.number(each.factor)} (${each.citation})`);
  return `${result.citation}${mark}: category ${result.category}${factors.join("")}, ${value(result)}`;
}

function headline(result) {
  if (result.status === "classified") return [value(result), " ", h("small", {}, `category ${result.category}`)];
  if (result.status !== "needs_input") return result.status === "not_covered" ? "Not covered" : "Not catalogued";
  return "Needs input";
}

function possible(result) {
  const options = [...result.candidates.map(words.strength), ...(result.may_be_uncovered ? ["no row at all"] : [])];
  return h("p", {}, `Tabulated values still possible, before modifiers: ${words.listed(options, "or")}.`);
}

/** A record, or another check, which is a record and the facts that set it apart. */
function recordLink(text) {
  const [id, ...settings] = text.split(" ");
  const facts = new Map([...address.facts(), ...settings.map((each) => each.split("="))]);
  return h("a", { href: address.link([["record", id], ...facts]) }, text);
}

function source(result) {
  if (!result.citation) return null;
  const copy = result.status === "classified" && copyButton("Copy citation", () => citation(result), `copy ${result.edition}`);
  return h(
    "div",
    { class: "bar" },
    h(
      "p",
      {},
      h("cite", {}, result.citation),
      h("span", { class: "quiet" }, `${result.title} · `, recordLink(result.record), result.evidence && ` · evidence: ${result.evidence}`),
    ),
    copy,
  );
}

function folds(result) {
  const rows = result.trace.map((entry) => [
    h("span", { class: entry.verdict }, VERDICTS[entry.verdict]),
    entry.record.slice(entry.record.indexOf(":") + 1),
    entry.category,
    words.condition((entry.verdict === "applies" && entry.row ? `${entry.row}: ` : "") + entry.why),
  ]);
  const rulings = result.status !== "classified" && result.rulings.length > 0;
  return [
    rulings && fold(`rulings ${result.edition}`, `Rulings (${result.rulings.length})`, list(result.rulings)),
    rows.length > 0 && fold(`why ${result.edition}`, "Why this answer", table(["Applies", "Record", "Category", "Why"], rows)),
  ];
}

function card(result, context, shown) {
  const edition = context.editions.get(result.edition);
  const classified = result.status === "classified";
  const factor = (each) => `× ${words.number(each.factor)} = ${each.formula}: ${each.title} (${each.citation})`;
  const assumed = Object.entries(result.assumed).map(([name, kind]) => `${name} = ${kind}`);
  const key = `card ${edition.id}`;
  return h(
    "article",
    { class: `panel card ${result.status} ${edition.series}`, "data-edition": edition.id, "data-key": key, tabindex: -1 },
    h(
      "header",
      {},
      h("h2", {}, edition.title, " ", words.badge(result.normative), edition.shipped ? null : h("span", { class: "badge own" }, "your own")),
      h("p", { class: "value" }, headline(result)),
    ),
    source(result),
    result.record && result.sketch !== shown && h("div", { class: "own-sketch" }, sketch(result.sketch, `Sketch of ${result.record}`)),
    result.reason && h("p", {}, words.condition(result.reason)),
    result.status === "needs_input" && [possible(result), questions(result, context)],
    section("Modifiers", result.modifiers.map(factor)),
    classified && section("The same value follows from", result.alternatives.map(recordLink)),
    section("Holds provided that", result.requirements),
    section("Also check", result.also_check.map(recordLink), "caution"),
    section("Notes", [...result.warnings, ...result.notes]),
    classified && section("Rulings", result.rulings),
    assumed.length > 0 && h("p", { class: "quiet" }, `Assumed: ${assumed.join(", ")}.`),
    result.unused.length > 0 && result.citation && h("p", { class: "quiet" }, `Not used here: ${result.unused.join(", ")}.`),
    h("p", { class: "quiet print-only" }, `Catalogue: ${edition.id} ${result.catalogue_version}`),
    folds(result),
  );
}

function footnotes(compared, absent) {
  const formats = Object.entries(compared.safety_formats ?? {}).map(([edition, text]) => `${edition}: ${text}`);
  return [
    formats.length > 1 && fold("formats", "Safety formats", list(formats)),
    absent.length > 0 &&
      fold(
        "absent",
        `Tables not catalogued: ${absent.map((each) => each.edition).join(", ")}`,
        list(absent.map((each) => `${each.edition}: ${each.reason}`)),
      ),
  ];
}

export function answers(context) {
  const scores = h("ul", { class: "scores", id: "scores", "aria-live": "polite", "aria-label": "Each edition's answer" });
  const cards = h("div", { class: "cards" });

  /** `shown` names the large sketch. With an error, no earlier number is left standing. */
  function update(compared, error, shown) {
    if (error) {
      fill(scores, h("li", { class: "error" }, `No answer. ${error}`));
      return fill(cards);
    }
    const absent = compared.results.filter((each) => each.status === "not_catalogued" && !context.record);
    const results = compared.results.filter((each) => !absent.includes(each));
    const ratios = compared.life_ratios?.length > 1 ? compared.life_ratios : [];
    const ratio = (result) => ratios.find((each) => each.edition === result.edition)?.ratio;
    fill(scores, results.map((each) => score(each, context.editions.get(each.edition), ratio(each))));
    refill(
      cards,
      ratios.length > 0 && h("p", { class: "quiet" }, `Life is relative to ${ratios[0].reference}. ${compared.caution}`),
      results.map((each) => card(each, context, shown)),
      footnotes(compared, absent),
    );
  }

  return { element: [scores, cards], update };
}
