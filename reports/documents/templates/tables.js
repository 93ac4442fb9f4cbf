// Sorts, filters and pages the tables. Without scripts they simply show every row.
"use strict";

// Strings become text nodes, so nothing from a study is ever read as HTML.
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter((child) => child));
  return element;
}

(() => {
  const PAGE = 100, FEWEST_FOR_TOOLS = 11;
  const TONES = ["error", "zone-0", "zone-1", "zone-2", "warning", "neutral", "good"];
  const collator = new Intl.Collator("en", { numeric: true });

  function enhance(listing) {
    const table = listing.querySelector("table"), body = table.tBodies[0];
    const headings = [...table.tHead.lastElementChild.cells];
    const name = table.getAttribute("aria-label");
    const rows = [...body.rows].map((row) => ({ row, texts: [...row.cells].map((cell) => cell.textContent.trim()) }));
    let ordered = rows, kept = rows, page = 0;

    const search = make("input", { type: "search", placeholder: "Search", ariaLabel: `Search ${name}`, oninput: filter });
    const choosers = headings.flatMap((heading, column) => {
      if (!heading.hasAttribute("data-filter")) return [];
      const choices = [...new Set(rows.map(({ texts }) => texts[column]))].filter(Boolean).sort(collator.compare);
      if (choices.length < 2) return [];
      const options = [new Option(`${heading.title}: all`, ""), ...choices.map((choice) => new Option(choice, choice))];
      return [{ column, select: make("select", { ariaLabel: heading.title, onchange: filter }, options) }];
    });
    const count = make("output");
    const turn = (label, by) => make("button", { hidden: rows.length <= PAGE, onclick: () => show(page + by) }, label);
    const back = turn("Previous", -1), forward = turn("Next", 1);
    const tools = make("div", { className: "tools" }, search, choosers.map(({ select }) => select), count, back, forward);

    function show(wanted) {
      page = wanted;
      const shown = kept.slice(page * PAGE, (page + 1) * PAGE);
      fill(shown);
      count.value = (kept.length > PAGE ? `${page * PAGE + 1}–${page * PAGE + shown.length} of ` : "") + total();
      back.disabled = page === 0;
      forward.disabled = (page + 1) * PAGE >= kept.length;
      tools.classList.toggle("whole", kept.length === rows.length);
    }

    function total() {
      return `${kept.length} rows` + (kept.length < rows.length ? `, filtered from ${rows.length}` : "");
    }

    function fill(shown) {
      body.replaceChildren();
      for (const { row } of shown) body.append(row);
    }

    function filter() {
      const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
      const chosen = choosers.filter(({ select }) => select.value);
      kept = ordered.filter(
        (entry) =>
          chosen.every(({ column, select }) => entry.texts[column] === select.value) &&
          words.every((word) => (entry.lowerCase ??= entry.texts.join("\n").toLowerCase()).includes(word)),
      );
      show(0);
    }

    // Zones and findings sort by severity. Among numbers a word, such as "whole room", is the largest.
    function sort(heading, column) {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      for (const other of headings) other.ariaSort = null;
      heading.ariaSort = sign > 0 ? "ascending" : "descending";
      const isNumber = heading.classList.contains("n");
      const keyed = rows.map((entry) => {
        const text = entry.texts[column], classes = entry.row.cells[column].classList;
        const severity = TONES.findIndex((tone) => classes.contains(tone));
        const rank = isNumber ? Number(text) : severity < 0 ? TONES.length : severity;
        return { entry, text, rank: Number.isNaN(rank) ? Number.MAX_VALUE : rank };
      });
      keyed.sort((a, b) => !a.text - !b.text || sign * (a.rank - b.rank || collator.compare(a.text, b.text)));
      ordered = keyed.map(({ entry }) => entry);
      filter();
    }

    if (rows.length > 2) {
      headings.forEach((heading, column) => {
        heading.append(make("button", { onclick: () => sort(heading, column) }, [...heading.childNodes]));
      });
    }
    if (rows.length >= FEWEST_FOR_TOOLS || name === "Sources") listing.before(tools);
    show(0);
    addEventListener("beforeprint", () => {
      if (document.querySelector("dialog[open]")) return;
      fill(kept);
      count.value = total();
    });
    addEventListener("afterprint", () => show(page));
  }

  document.querySelectorAll(".listing").forEach(enhance);
  document.documentElement.classList.remove("loading");
})();
