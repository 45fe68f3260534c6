// The large sketch, and the family's other geometries to pick from.

import * as address from "./address.js";
import { fill, h, refill, sketch } from "./dom.js";
import { badge, kind } from "./words.js";

export function pictures(context) {
  const { record, family, geometries, facts, editions } = context;
  const frame = h("a", { class: "frame", target: "_blank", title: "Open the sketch at full size" });
  const caption = h("figcaption");
  const buttons = geometries.map((each) =>
    h(
      "button",
      { type: "button", title: each.title, "aria-label": each.title, onclick: () => pick(each) },
      sketch(each.sketch),
    ),
  );
  const strip = h("div", { class: "strip screen-only", role: "group", "aria-label": "Geometries" }, buttons);
  const element = h("figure", { class: "panel", id: "picture" }, frame, buttons.length > 1 && strip, caption);
  let shown;

  function pick(geometry) {
    const others = geometries.flatMap((each) => Object.keys({ ...each.sets, ...each.presumes }));
    const kept = ([name, value]) => geometry.presumes[name] === value;
    const dropped = address.facts().filter((pair) => others.includes(pair[0]) && !kept(pair));
    const changes = [...dropped.map(([name]) => [name, null]), ...Object.entries(geometry.sets)];
    context.change([...changes, ["sketch", geometry.sketch]]);
  }

  const described = (pairs) =>
    pairs.map(([name, value]) => `${facts.get(name).title}: ${kind(facts.get(name), value)}`).join("; ");

  /** A picture cannot show how a weld was made or tested, so the user confirms that. */
  function remarks(geometry, results) {
    const set = Object.entries(geometry.sets);
    const open = Object.entries(geometry.presumes).filter(([name]) => address.read(name) === null);
    const reached = results.flatMap((result) => [result.record, ...result.alternatives]);
    const confirm = () => context.change([...open, ["sketch", geometry.sketch]]);
    return [
      set.length > 0 && h("p", {}, `The picture sets ${described(set)}.`),
      open.length > 0 &&
        h(
          "p",
          { class: "screen-only" },
          `Its records are for ${described(open)}. `,
          h("button", { type: "button", "data-key": "confirm", onclick: confirm }, "That holds"),
        ),
      results.length > 0 &&
        !geometry.records.some((each) => reached.includes(each.id)) &&
        h("p", { class: "caution" }, "With these facts, no answer comes from a record with this picture."),
    ];
  }

  function records(geometry) {
    const links = geometry.records.map(({ id, edition, title }) => {
      const href = address.link([["record", id], ...address.facts()]);
      return h("li", {}, h("a", { href }, id), ` ${title} `, badge(editions.get(edition).normative));
    });
    const summary = h("summary", {}, `Records with this picture (${links.length})`);
    return h("details", { class: "screen-only", "data-key": "records" }, summary, h("ul", {}, links));
  }

  /** Show the picked sketch, or else that of the first answer. Returns its name. */
  function update(results) {
    const picked = geometries.find((each) => each.sketch === address.read("sketch"));
    const answered = results.find((each) => each.record)?.sketch;
    const name = picked?.sketch ?? answered ?? (results.length ? null : shown) ?? (record ?? family).sketch;
    const geometry = geometries.find((each) => each.sketch === name);
    if (name !== shown) {
      fill(frame, sketch(name, `Sketch: ${(geometry ?? record ?? family).title}`));
      if (name) frame.href = frame.firstChild.src;
      else frame.removeAttribute("href");
    }
    geometries.forEach((each, index) => buttons[index].setAttribute("aria-pressed", each === geometry));
    const title = geometry && h("p", { class: "title", tabindex: -1 }, geometry.title);
    const words = [buttons.length > 1 && title, picked && remarks(picked, results), geometry && records(geometry)];
    refill(caption, h("div", { "data-key": "caption", tabindex: -1 }, words));
    return (shown = name);
  }

  update([]);
  return { element, update };
}
