// Axes and lines in SVG, drawn to the width at hand.

import { fill, h, svg } from "./dom.js";
import { editionName, number } from "./words.js";

/** How many looks page.css has for lines. */
export const SERIES = 6;

const MARGIN = { left: 50, right: 18, top: 14, bottom: 44 };
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function linear(low, high, title) {
  const ticks = (room) => {
    const rough = (high - low) / room;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * [1, 2, 5, 10].find((each) => each * power >= rough);
    const first = Math.ceil(low / step - 1e-9);
    const count = Math.min(Math.floor(high / step + 1e-9) - first + 1, room + 1);
    return Array.from({ length: count }, (_, index) => (first + index) * step);
  };
  return { title, ticks, label: (value) => number(value, 6), share: (value) => (value - low) / (high - low) };
}

/** `digits` are the ticks within each decade. With only 1, they are labelled as powers of ten. */
export function logarithmic(low, high, title, digits = [1]) {
  const ticks = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
    ticks.push(...digits.map((digit) => digit * 10 ** power).filter((each) => each >= low && each <= high));
  }
  const power = (value) => `10${[...String(Math.round(Math.log10(value)))].map((digit) => RAISED[digit]).join("")}`;
  const share = (value) => Math.log(value / low) / Math.log(high / low);
  return { title, ticks: () => ticks, label: digits.length > 1 ? number : power, share };
}

function plot(width, { label, across, up, draw }) {
  const height = Math.round(Math.min(340, Math.max(250, width * 0.55)));
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const x = (value) => Number((left + across.share(value) * (right - left)).toFixed(2));
  const y = (value) => Number((bottom - up.share(value) * (bottom - top)).toFixed(2));
  const pen = {
    line: (points, name, title) =>
      svg("polyline", { class: name, points: points.map(([a, b]) => `${x(a)},${y(b)}`).join(" ") }, title && svg("title", {}, title)),
    dot: ([a, b], name) => svg("circle", { class: name, cx: x(a), cy: y(b), r: 3.5 }),
    upright: (at, name) => svg("line", { class: name, x1: x(at), x2: x(at), y1: top, y2: bottom }),
    level: (at, name) => svg("line", { class: name, x1: left, x2: right, y1: y(at), y2: y(at) }),
  };
  const text = (attributes, words) => svg("text", { "text-anchor": "middle", ...attributes }, words);
  return svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    across.ticks(Math.max(4, Math.floor(width / 65))).map((at) => [
      pen.upright(at, "grid"),
      text({ x: x(at), y: bottom + 17 }, across.label(at)),
    ]),
    up.ticks(7).map((at) => [
      pen.level(at, "grid"),
      text({ x: left - 6, y: y(at) + 4, "text-anchor": "end" }, up.label(at)),
    ]),
    svg("rect", { class: "axes", x: left, y: top, width: right - left, height: bottom - top }),
    text({ x: (left + right) / 2, y: height - 6 }, across.title),
    text({ transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)` }, up.title),
    draw(pen),
  );
}

/** A place for a chart. `show` takes its label, its two axes and a function that draws with a pen; or null. */
export function canvas() {
  const element = h("div", { class: "canvas" });
  let chart = null;
  let width = 0;
  const paint = () => fill(element, chart && plot((width = element.clientWidth || 600), chart));
  new ResizeObserver(() => element.clientWidth && element.clientWidth !== width && requestAnimationFrame(paint)).observe(element);
  const show = (next) => {
    chart = next;
    paint();
  };
  return { element, show };
}

export const legend = (editions) => h("ul", { class: "legend" }, editions.map((each) => h("li", {}, editionName(each))));
