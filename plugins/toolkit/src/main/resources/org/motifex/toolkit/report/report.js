// Adds sorting, filtering and pages to the tables, which are complete without it. Names reach it only as text.
"use strict";

const PAGE_ROWS = 25;
const NUMBER = /^(-?\d*\.?\d+)(?:e([-+]?\d+))?$/i;
const CONDITION = /^(\w+)(<=|>=|<|>|=)(.+)$/;
const EXAMPLES = ["p_value<1e-6", "ratio>2", "at_least_one<0.05", "score>10"];
const HOLDS = {
  "<": order => order < 0,
  "<=": order => order <= 0,
  "=": order => order === 0,
  ">=": order => order >= 0,
  ">": order => order > 0,
};
const collator = new Intl.Collator("en", { numeric: true });

/** A number, or null. Below 1e-308 a double loses digits and then becomes 0, so the logarithm is kept beside it. */
function parseNumber(text) {
  const parts = NUMBER.exec(text);
  return parts && { value: Number(text), log: Math.log10(Math.abs(parts[1])) + Number(parts[2] ?? 0) };
}

function compareNumbers(a, b) {
  const tiny = Math.max(Math.abs(a.value), Math.abs(b.value)) < 1e-300;
  return (tiny ? a.log - b.log : a.value - b.value) || 0;
}

/** Cells with no number come last in both directions. */
function byColumn(index, numeric, direction) {
  return ({ cells: left }, { cells: right }) => {
    const [a, b] = [left[index], right[index]];
    if (!numeric) {
      return direction * collator.compare(a.text, b.text);
    }
    return a.number && b.number ? direction * compareNumbers(a.number, b.number) : !a.number - !b.number;
  };
}

/** One word of a filter: a condition on a column, such as p_value<1e-6, or else text to find in any cell. */
function parseTerm(term, columns) {
  const [, name, operator, operand] = CONDITION.exec(term) ?? [];
  const index = columns.findIndex(column => column.name === name);
  if (index < 0) {
    return row => row.cells.some(cell => cell.text.includes(term));
  }
  const holds = HOLDS[operator];
  const bound = columns[index].numeric && parseNumber(operand);
  return bound
    ? ({ cells }) => cells[index].number && holds(compareNumbers(cells[index].number, bound))
    : ({ cells }) => holds(collator.compare(cells[index].text, operand));
}

function create(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function enhance(table) {
  const body = table.tBodies[0];
  const columns = Array.from(table.tHead.rows[0].cells, header => ({
    header,
    name: header.textContent.toLowerCase(),
    numeric: header.classList.contains("number"),
  }));
  const rows = Array.from(body.rows, element => ({
    element,
    cells: Array.from(element.cells, ({ textContent }) => ({
      text: textContent.toLowerCase(),
      number: parseNumber(textContent),
    })),
  }));
  let sorted = rows;
  let page = 0;

  const controls = Object.assign(document.createElement("div"), { className: "controls" });
  const example = EXAMPLES.find(term => columns.some(column => column.name === CONDITION.exec(term)[1]));
  const filter = create(controls, "input", {
    type: "search",
    ariaLabel: `Filter ${table.ariaLabel}`,
    placeholder: example ? `Filter: any text, or a condition such as ${example}` : "Filter",
    oninput: () => show(0),
  });
  const status = create(controls, "output", {});
  const previous = create(controls, "button", { textContent: "Previous", onclick: () => show(page - 1) });
  const next = create(controls, "button", { textContent: "Next", onclick: () => show(page + 1) });
  table.parentElement.before(controls);

  function show(wanted) {
    const terms = (filter.value.toLowerCase().match(/\S+/g) ?? []).map(term => parseTerm(term, columns));
    const passing = sorted.filter(row => terms.every(passes => passes(row)));
    const lastPage = Math.max(0, Math.ceil(passing.length / PAGE_ROWS) - 1);
    page = Math.max(0, Math.min(wanted, lastPage));
    const first = page * PAGE_ROWS;
    const shown = passing.slice(first, first + PAGE_ROWS);
    body.replaceChildren(...shown.map(row => row.element));
    const count = number => number.toLocaleString("en");
    status.value = shown.length
      ? `${count(first + 1)}\u2013${count(first + shown.length)} of ${count(passing.length)}`
      : "No row matches";
    // A button that was really disabled would take the keyboard's focus away with it.
    previous.ariaDisabled = page === 0;
    next.ariaDisabled = page === lastPage;
    previous.hidden = next.hidden = rows.length <= PAGE_ROWS;
  }

  function sortBy({ header, numeric }, index) {
    const descending = header.ariaSort === "ascending";
    columns.forEach(column => column.header.removeAttribute("aria-sort"));
    header.ariaSort = descending ? "descending" : "ascending";
    sorted = [...rows].sort(byColumn(index, numeric, descending ? -1 : 1));
    show(0);
  }

  columns.forEach((column, index) => {
    if (!column.header.classList.contains("picture")) {
      create(column.header, "button", { onclick: () => sortBy(column, index) }).append(column.header.firstChild);
    }
  });
  show(0);
}

document.querySelectorAll("table:not(.folded)").forEach(enhance);
