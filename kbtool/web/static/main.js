// Which view the address names, and moving between views.

import * as address from "./address.js";
import { latest } from "./api.js";
import { browse } from "./browse.js";
import { detail } from "./detail.js";
import { fill, h } from "./dom.js";

const SEARCH_DELAY = 150;

const main = document.getElementById("main");
const box = document.getElementById("q");
let afterwards = null;

function show(title, content) {
  document.title = `${title} · kbtool`;
  fill(main, content);
  afterwards?.();
}

const view = latest(
  main,
  async (signal) => {
    const named = address.read("family") || address.read("record");
    const { title, content } = await (named ? detail(signal) : browse(signal));
    signal.throwIfAborted();
    show(title, content);
  },
  (error) =>
    show("Nothing to show", [
      h("h1", { tabindex: -1 }, "Nothing to show"),
      h("p", { class: "error", role: "alert" }, error.message),
      h("a", { href: "./" }, "All details"),
    ]),
);

function open(then = null, delay = 0) {
  afterwards = then;
  view.start(delay);
}

function arrive(then) {
  box.value = address.read("q") ?? "";
  open(then);
}

function search(then, delay) {
  const searching = address.read("q") !== null;
  const target = address.link(box.value.trim() ? [["q", box.value.trim()]] : []);
  history[searching ? "replaceState" : "pushState"](null, "", target);
  open(then, delay);
}

box.addEventListener("input", () => search(() => scrollTo(0, 0), SEARCH_DELAY));
box.form.addEventListener("submit", (event) => {
  event.preventDefault();
  search(() => main.querySelector(".tile")?.focus(), 0);
});

document.addEventListener("click", (event) => {
  const target = event.target.closest("a[href^='?'], a[href='./']");
  if (!target || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  history.pushState(null, "", target.href);
  arrive(() => {
    scrollTo(0, 0);
    main.querySelector("h1").focus({ preventScroll: true });
  });
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input, select")) return;
  event.preventDefault();
  box.focus();
  box.select();
});

addEventListener("popstate", () => arrive());
arrive();
