// The S-N curves of the editions that give a value, overlaid, and the life on each at a stress range.

import * as address from "./address.js";
import { get, latest } from "./api.js";
import { canvas, logarithmic } from "./chart.js";
import { fill, fold, h, list, refill, svg, table } from "./dom.js";
import * as words from "./words.js";

const DELAY = 150;

function chartOf(drawn) {
  const points = drawn.flatMap(({ curve }) => curve.points);
  const [lives, ranges] = [0, 1].map((index) => points.map((point) => point[index]));
  const [least, most] = [Math.min(...ranges) / 1.25, Math.max(...ranges) * 1.25];
  const [shortest, longest] = [Math.min(...lives), Math.max(...lives)];
  const { range, stress } = drawn[0].curve;
  const line = (pen, { edition, curve }) =>
    svg(
      "g",
      { class: edition.series, "data-edition": edition.id },
      pen.line(curve.points, "line", `${edition.id}, category ${curve.category}`),
      curve.endurance >= shortest && curve.endurance <= longest && pen.dot([curve.endurance, range], "dot"),
    );
  return {
    label: "S-N curves; the table below gives their values",
    across: logarithmic(shortest, longest, "Cycles N"),
    up: logarithmic(least, most, `${stress === "shear" ? "Δτ" : "Δσ"} in MPa`, [1, 2, 5]),
    draw: (pen) => [range > least && range < most && pen.level(range, "marker"), drawn.map((each) => line(pen, each))],
  };
}

function values(drawn) {
  const { range, stress } = drawn[0].curve;
  const limit = (value) => (value === null ? "none" : words.strength(value));
  const life = ({ endurance }) => (endurance === null ? "infinite" : words.cycles(endurance));
  const head = ["Edition", words.symbol(stress), "Fatigue limit", "Cut-off"];
  const rows = drawn.map(({ edition, curve }) => [
    words.editionName(edition),
    ...[curve.delta_sigma_c, curve.fatigue_limit, curve.cut_off].map(limit),
    ...(range === null ? [] : [life(curve)]),
  ]);
  const sources = () => drawn.map(({ edition, curve }) => [
    `${edition.id}: ${curve.title}. ${curve.citation}.`,
    list([...curve.notes, ...curve.rulings]),
  ]);
  return [
    table(range === null ? head : [...head, `Cycles at ${words.number(range, 6)} MPa`], rows),
    h("p", { class: "quiet" }, "Curves for a spectrum, in MPa, after modifiers and with no safety factor. They are not a proof."),
    h("div", { class: "screen-only" }, fold("curves", "Sources and rulings of the curves", list(sources()))),
    h("div", { class: "print-only quiet" }, list(sources())),
  ];
}

export function curves(context) {
  let classified = [];
  const oninput = () => {
    address.write([["range", range.value]]);
    task.start(DELAY);
  };
  const range = h("input", { id: "range", autocomplete: "off", inputmode: "decimal", value: address.read("range"), oninput });
  const control = h("span", { class: "control" }, range, h("span", { class: "unit" }, "MPa"));
  const entry = h("span", { class: "choices screen-only" }, h("label", { for: "range" }, "Life at a range of"), control);
  const chart = canvas();
  const below = h("div");
  const bar = h("div", { class: "bar" }, h("h2", {}, "S-N curves"), entry);
  const element = h("section", { class: "panel", id: "curves", hidden: true }, bar, chart.element, below);

  const task = latest(
    element,
    async (signal) => {
      const asked = [context.target, ...address.facts(), ...(address.read("range") ? [["range", address.read("range")]] : [])];
      const settled = await Promise.allSettled(
        classified.map(async (result) => ({
          edition: context.editions.get(result.edition),
          curve: await get("api/curve", [...asked, ["edition", result.edition]], signal),
        })),
      );
      signal.throwIfAborted();
      const drawn = settled.flatMap((each) => each.value ?? []);
      const refusals = new Set(settled.flatMap((each) => each.reason?.message ?? []));
      chart.show(drawn.length ? chartOf(drawn) : null);
      refill(
        below,
        drawn.length > 0 && values(drawn),
        [...refusals].map((text) => h("p", { class: "caution" }, text)),
        !settled.length && h("p", { class: "quiet" }, "A curve is drawn once an edition gives a value."),
      );
    },
    (error) => {
      chart.show(null);
      fill(below, h("p", { class: "caution" }, error.message));
    },
  );

  function update(results) {
    classified = results.filter((each) => each.status === "classified");
    element.hidden = !results.length;
    if (!element.hidden) task.start();
  }

  return { element, update, hold: task.hold };
}
