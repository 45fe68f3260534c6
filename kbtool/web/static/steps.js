// The step chart: each edition's strength as one dimension varies.

import * as address from "./address.js";
import { get, latest } from "./api.js";
import { canvas, legend, linear } from "./chart.js";
import { fill, fold, h, list, refill, svg, table } from "./dom.js";
import * as words from "./words.js";

const DELAY = 200;

function outcome(step) {
  if (step.status === "needs_input") return `depends on ${words.listed(step.missing)}`;
  if (step.status !== "classified") return step.status.replace("_", " ");
  const ends = new Set([step.points[0], step.points.at(-1)].map((point) => words.strength(point[1])));
  return `${[...ends].join(" to ")} MPa`;
}

function line(pen, { edition, steps }, sweep) {
  const valued = steps.filter((step) => step.points.length);
  const risers = steps.slice(1).flatMap((step, index) => {
    const ends = [steps[index].points.at(-1), step.points[0]];
    return ends.every(Boolean) ? [pen.line(ends, "riser")] : [];
  });
  const ends = valued
    .flatMap((step) => [[step.points[0], step.includes_start], [step.points.at(-1), step.includes_stop]])
    .filter(([[at]]) => at > sweep.start && at < sweep.stop)
    .sort((a, b) => a[1] - b[1]);
  const title = (step) => `${edition.id}, ${words.condition(step.region)}: ${outcome(step)}`;
  return svg(
    "g",
    { class: edition.series, "data-edition": edition.id },
    risers,
    valued.map((step) => pen.line(step.points, "line", title(step))),
    ends.map(([point, included]) => pen.dot(point, included ? "dot" : "dot hollow")),
  );
}

function chartOf(sweep, drawn, fact) {
  const steps = drawn.flatMap((each) => each.steps).filter((step) => step.points.length);
  const highest = Math.max(...steps.flatMap((step) => step.points.map((point) => point[1])));
  const symbol = words.symbol(steps[0].stress);
  return {
    label: `${symbol} against ${fact.title}; the table below lists the steps`,
    across: linear(sweep.start, sweep.stop, words.unit(fact) ? `${fact.id} in ${words.unit(fact)}` : fact.id),
    up: linear(0, highest * 1.12, `${symbol} in MPa`),
    draw: (pen) => [sweep.value !== null && pen.upright(sweep.value, "marker"), drawn.map((each) => line(pen, each, sweep))],
  };
}

function explanation(sweep, lines, drawn) {
  const gaps = lines.flatMap(({ edition, steps }) => {
    const missing = [...new Set(steps.flatMap((step) => step.missing))];
    return missing.length ? [`${edition.id} has no line where it depends on ${words.listed(missing)}.`] : [];
  });
  const rows = lines.flatMap(({ edition, steps }) =>
    steps.map((step) => [words.editionName(edition), words.condition(step.region), outcome(step), step.category]),
  );
  const marker = sweep.value === null ? "" : " The upright line is your value.";
  return [
    drawn.length > 0 && legend(drawn.map((each) => each.edition)),
    h("p", { class: "quiet" }, drawn.length ? `A filled dot belongs to its step.${marker}` : "No edition has a value to draw yet."),
    gaps.length > 0 && h("div", { class: "quiet" }, list(gaps)),
    fold("steps", "The steps as a table", table(["Edition", "Where", "Answer", "Category"], rows)),
  ];
}

export function steps(context) {
  const numbers = context.offered.filter((name) => context.facts.get(name).unit);
  const onchange = () => {
    address.write([["along", choice.value]]);
    task.start();
  };
  const options = numbers.map((name) => h("option", { value: name }, context.facts.get(name).title));
  const choice = h("select", { id: "along", onchange }, options);
  const chart = canvas();
  const below = h("div");
  const title = h("h2", {}, h("label", { for: "along" }, "Category against"));
  const element = h("section", { class: "panel", id: "steps", hidden: true }, h("div", { class: "bar" }, title, choice), chart.element, below);

  let running = null;
  const task = latest(
    element,
    async (signal) => {
      // The server cannot drop a sweep that it has begun, so typing must not pile them up.
      await Promise.allSettled([running]);
      signal.throwIfAborted();
      const sweep = await (running = get("api/sweep", [context.target, ["along", choice.value], ...address.facts()]));
      signal.throwIfAborted();
      const lines = sweep.results
        .filter((each) => each.steps.some((step) => step.status !== "not_catalogued"))
        .map((each) => ({ steps: each.steps, edition: context.editions.get(each.edition) }));
      const drawn = lines.filter((each) => each.steps.some((step) => step.points.length));
      chart.show(drawn.length ? chartOf(sweep, drawn, context.facts.get(sweep.along)) : null);
      refill(below, explanation(sweep, lines, drawn));
    },
    (error) => {
      chart.show(null);
      fill(below, h("p", { class: "quiet" }, error.message));
    },
  );

  /** Unless the address names the dimension, it is the first that an answer uses or asks for. */
  function update(results) {
    element.hidden = !results.length || !numbers.length;
    if (element.hidden) return;
    const answering = results.filter((each) => each.record || each.missing.length);
    const used = (name) => answering.some((each) => each.missing.includes(name) || (name in each.facts && !each.unused.includes(name)));
    choice.value = numbers.find((name) => name === address.read("along")) ?? numbers.find(used) ?? numbers[0];
    task.start(DELAY);
  }

  return { element, update, hold: task.hold };
}
