// The controls of a table: which columns, how many digits, and only the numbers that differ.
"use strict";

const DEFAULT_DIGITS = 8;
/** A table with more columns than this opens with its values alone. */
const MOST_COLUMNS = 8;

function chooser(title, choices, chosen, apply) {
  const select = element("select", {}, ...choices.map(([value, text]) => new Option(text, value, false, value === chosen)));
  select.addEventListener("change", () => apply(select.value));
  return element("label", {}, title, select);
}

function showColumns(table, view) {
  const groups = [...table.querySelectorAll("[data-view]")];
  for (const group of groups) {
    const name = group.dataset.view;
    for (const cell of table.querySelectorAll("." + name)) {
      cell.hidden = (view !== "all" && view !== name) || hiddenSolvers.has(solverOf(cell));
    }
    const shown = table.querySelectorAll(`thead .${name}:not([hidden])`).length;
    group.hidden = shown === 0;
    group.colSpan = Math.max(1, shown);
  }
  if (table.tFoot) {
    table.tFoot.hidden = view === "values";
  }
}

function viewControl(table) {
  const views = [...table.querySelectorAll("[data-view]")].map((group) => [group.dataset.view, group.textContent]);
  let view = table.tBodies[0].rows[0].cells.length > MOST_COLUMNS ? views[0][0] : "all";
  showColumns(table, view);
  addEventListener("solvers-changed", () => showColumns(table, view));
  return chooser("Show", [...views, ["all", "Values and errors"]], view, (chosen) => showColumns(table, (view = chosen)));
}

// formatValue and agreeing follow org.termwise.site.document.ValueFormat.
function formatValue(table, value, digits) {
  const exponent = Number(table.dataset.exponent);
  if (table.dataset.scientific === "true" || exponent >= digits || Math.abs(value) >= 10 ** (exponent + 4)) {
    return value === 0 ? "0" : value.toExponential(digits - 1);
  }
  return value.toFixed(digits - 1 - exponent).replace(/^-(?=[0.]+$)/, "");
}

function agreeing(text, referenceText, error) {
  const [mantissa, power = "0"] = text.split("e");
  const [referenceMantissa, referencePower = "0"] = referenceText.split("e");
  if (text === referenceText || !Number.isFinite(error)) {
    return Infinity;
  }
  const differing = power === referencePower ? [...mantissa].findIndex((digit, i) => digit !== referenceMantissa[i]) : 0;
  const place = Math.floor(Math.log10(2 * error)) - Number(power);
  const point = (mantissa + ".").indexOf(".");
  return Math.min(mantissa.length - 1, Math.max(differing, place >= 0 ? point - 1 - place : point - place, 0));
}

function showDigits(table, digits) {
  for (const row of table.tBodies[0].rows) {
    const cells = [...row.querySelectorAll("[data-value]")];
    const reference = Number(cells[0]?.dataset.value);
    for (const cell of cells.filter((each) => Number.isFinite(Number(each.dataset.value)))) {
      const value = Number(cell.dataset.value);
      const text = formatValue(table, value, digits);
      const referenceText = formatValue(table, reference, digits);
      cell.replaceChildren(...numberNodes(text, agreeing(text, referenceText, Math.abs(value - reference))));
    }
  }
}

function digitsControl(table) {
  const choices = [4, 6, 8, 10, 12, 15].map((digits) => [digits, digits]);
  return chooser("Digits", choices, DEFAULT_DIGITS, (digits) => showDigits(table, Number(digits)));
}

function differingControl(table) {
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", () => {
    table.classList.toggle("only-differing", box.checked);
    for (const row of table.tBodies[0].rows) {
      row.hidden = box.checked && !row.querySelector(".differs");
    }
  });
  return element("label", {}, box, "Only those that differ");
}

/** Says when part of the table is out of sight, since many systems show no scroll bar until one scrolls. */
function scrollHint(table) {
  const box = table.parentElement;
  const hint = element("span", { className: "more", hidden: true });
  const update = () => {
    const ways = [box.scrollHeight > box.clientHeight + 1 && "rows ↓", box.scrollWidth > box.clientWidth + 1 && "columns →"];
    hint.textContent = "Scroll for more " + ways.filter(Boolean).join(" and ");
    hint.hidden = !ways.some(Boolean);
  };
  // Showing the hint moves the table, which an observer may not do while it is being called.
  const observer = new ResizeObserver(() => requestAnimationFrame(update));
  observer.observe(box);
  observer.observe(table);
  update();
  return hint;
}

function addTableControls(figure) {
  const table = figure.querySelector("table");
  const controls = [
    table.querySelector("[data-view]") && viewControl(table),
    table.querySelector("[data-value]") && digitsControl(table),
    table.querySelector(".differs") && differingControl(table),
    scrollHint(table),
  ];
  const bar = figure.querySelector(".controls") ?? element("div", { className: "controls" });
  bar.append(...controls.filter(Boolean));
  table.parentElement.before(bar);
}

document.querySelectorAll("figure.table").forEach(addTableControls);
