// The families by picture, and what a search finds.

import * as address from "./address.js";
import { get, getOnce } from "./api.js";
import { h, sketch } from "./dom.js";
import { badge } from "./words.js";

const MOST_HITS = 48;

function tile(kind, item, ...lines) {
  const picture = sketch(item.sketch);
  const german = item.title_de ? h("span", { lang: "de" }, item.title_de) : null;
  const words = h("span", { class: "words" }, h("strong", {}, item.title), german, lines);
  return h("li", {}, h("a", { class: "tile", href: address.link([[kind, item.id]]) }, picture, words));
}

function hit(item) {
  if (item.kind === "family") return tile("family", item, h("span", { class: "source" }, "Every edition"));
  const categories = item.categories.length ? h("span", {}, `Categories: ${item.categories.join(", ")}`) : null;
  return tile("record", item, h("span", { class: "source" }, item.citation, " ", badge(item.normative)), categories);
}

function page(title, lead, tiles) {
  const content = [
    h("h1", { tabindex: -1 }, title),
    h("p", { class: "lead", role: "status" }, lead),
    h("ul", { class: "tiles" }, tiles),
  ];
  return { title, content };
}

export async function browse(signal) {
  const text = address.read("q");
  if (text === null) {
    const families = await getOnce("api/families");
    const lead = "Pick the picture that is like your detail. Each edition's category follows from its dimensions.";
    return page("Fatigue detail categories", lead, families.map((family) => tile("family", family)));
  }
  const hits = await get("api/search", { q: text, limit: MOST_HITS }, signal);
  const lead = hits.length
    ? `${hits.length === MOST_HITS ? "The best " : ""}${hits.length} ${hits.length > 1 ? "matches" : "match"}.`
    : ["Nothing matches. Try a shorter name or a number such as 8.4/1, or ", h("a", { href: "./" }, "pick a picture"), "."];
  return page(`Search for “${text}”`, lead, hits.map(hit));
}
