// The controls of a chart: point at it to read its values, and press an entry of its legend to hide the curve.
"use strict";

/** Turns the legend's entries into switches, and returns them in the order of the curves. */
function addLegendSwitches(figure) {
  return [...figure.querySelectorAll(".legend li")].map((entry) => {
    const sample = entry.querySelector("path");
    const pen = [...sample.classList].slice(1).join(" ");
    const solver = solverOf(sample);
    const button = element("button", { type: "button", title: "Hide or show", ariaPressed: "true" }, ...entry.childNodes);
    const show = (shown) => {
      button.ariaPressed = String(shown);
      for (const path of figure.querySelectorAll(".canvas :is(.curve, .dot)")) {
        if ([...path.classList].slice(1).filter((name) => name !== "off").join(" ") === pen) {
          path.classList.toggle("off", !shown);
        }
      }
    };
    button.addEventListener("click", () => {
      show(button.ariaPressed === "false");
      if (solver) {
        hiddenSolvers.delete(solver) || hiddenSolvers.add(solver);
        dispatchEvent(new Event("solvers-changed"));
      }
    });
    if (solver) {
      addEventListener("solvers-changed", () => show(!hiddenSolvers.has(solver)));
    }
    entry.append(button);
    return button;
  });
}

function readoutRows(switches, values) {
  return switches.flatMap((button, i) => {
    if (button.ariaPressed === "false") {
      return [];
    }
    const value = values[i];
    const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
    const text = value === null ? "—" : plain ? String(value) : value.toExponential();
    return [...button.cloneNode(true).childNodes, element("span", { className: "number" }, ...numberNodes(text))];
  });
}

function addReadout(figure, svg, switches) {
  const box = element("div", { className: "readout", hidden: true });
  const rule = document.createElementNS(svg.namespaceURI, "path");
  rule.classList.add("axis");
  svg.append(rule);
  figure.append(box);

  const point = (event) => {
    const { top, bottom, stops } = JSON.parse(svg.dataset.readout);
    const bounds = svg.getBoundingClientRect();
    const scale = bounds.width / svg.viewBox.baseVal.width;
    const distance = (stop) => Math.abs(bounds.left + stop[0] * scale - event.clientX);
    const [place, x, ...values] = stops.reduce((nearest, stop) => (distance(stop) < distance(nearest) ? stop : nearest));
    rule.setAttribute("d", `M${place},${top}V${bottom}`);
    const axis = svg.querySelector(":scope > .title").textContent;
    box.replaceChildren(element("strong", {}, `${axis} = `, ...numberNodes(String(x))), ...readoutRows(switches, values));
    box.hidden = false;
    // The box goes to the side with more room, so that it never covers the place pointed at.
    const at = bounds.left - figure.getBoundingClientRect().left + place * scale;
    const left = at > figure.clientWidth / 2 ? at - box.offsetWidth - 12 : at + 12;
    box.style.left = Math.max(0, Math.min(left, figure.clientWidth - box.offsetWidth)) + "px";
  };
  svg.addEventListener("pointermove", point);
  svg.addEventListener("pointerdown", point);
  svg.addEventListener("pointerleave", () => {
    box.hidden = true;
    rule.removeAttribute("d");
  });
}

for (const svg of document.querySelectorAll("svg[data-readout]")) {
  const figure = svg.closest("figure");
  addReadout(figure, svg, addLegendSwitches(figure));
}
