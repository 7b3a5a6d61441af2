// What the other scripts share, and the page's small comforts. Every page is whole without script.
"use strict";

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The nodes of a number such as "-1.5e-7", with the digits after the first `agreeing` characters set apart. */
function numberNodes(text, agreeing = Infinity) {
  const [mantissa, power] = text.replaceAll("-", "−").split(/e\+?/);
  const nodes = [mantissa.slice(0, agreeing)];
  if (agreeing < mantissa.length) {
    nodes.push(element("mark", {}, mantissa.slice(agreeing)));
  }
  if (power !== undefined) {
    nodes.push(element("span", { className: "power" }, "×10", element("sup", {}, power)));
  }
  return nodes;
}

/** The classes, such as "solver-2", of the solvers that the reader has hidden in every chart and table. */
const hiddenSolvers = new Set();

function solverOf(node) {
  return [...node.classList].find((name) => name.startsWith("solver-"));
}

function addIndexFilter(list) {
  const studies = [...list.children];
  const box = element("input", { type: "search", placeholder: "Filter by title, author or method", ariaLabel: "Filter the studies" });
  const status = element("p", { className: "aside", role: "status" });
  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/);
    for (const study of studies) {
      study.hidden = !words.every((word) => study.textContent.toLowerCase().includes(word));
    }
    const shown = studies.filter((study) => !study.hidden).length;
    status.textContent = shown === studies.length ? "" : `${shown} of ${studies.length} studies`;
  });
  list.before(element("div", { className: "filter" }, box, status));
}

function setTex(span) {
  const displayMode = span.parentElement.classList.contains("display");
  katex.render(span.textContent, span, { output: "mathml", displayMode, throwOnError: false, strict: false, maxSize: 20 });
}

/** Paper cannot be clicked, so every fold is open while the page prints. */
function openFoldsForPrint() {
  const closed = [...document.querySelectorAll("details:not([open])")];
  closed.forEach((fold) => (fold.open = true));
  addEventListener("afterprint", () => closed.forEach((fold) => (fold.open = false)), { once: true });
}

document.querySelectorAll(".studies:has(> li + li)").forEach(addIndexFilter);
document.querySelectorAll(".tex").forEach(setTex);
addEventListener("beforeprint", openFoldsForPrint);
