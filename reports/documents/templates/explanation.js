// Opens the calculation sheet of one subject, and puts its full trace together when that is unfolded.
(() => {
  const dialog = document.getElementById("explanation");
  const STATUS_TONES = { assumed: "assumed", overridden: "warning", unknown: "error" };
  let unpacking, data;

  function unpack() {
    const text = atob(document.getElementById("calculations").textContent), bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  }

  function follow(kind, row, route) {
    if (typeof route === "number") return route;
    for (const name of route) {
      const [onward, rows] = data.kinds[kind].references[name];
      [kind, row] = [onward, rows[row]];
    }
    return row;
  }

  // The graph behind a zone, with each value before its parents. Values of other releases become links.
  function gather(kind, row) {
    const nodes = new Map(), finished = [];
    const parentsOf = (fact, at, routes) => routes.map(([parent, route]) => [parent, follow(data.facts[fact][0], at, route)]);
    // A step of bookkeeping is replaced by its parents.
    function unfolded(cells, seen = new Set()) {
      return cells.flatMap(([fact, at]) => {
        if (seen.has(`${fact}:${at}`)) return [];
        seen.add(`${fact}:${at}`);
        const [routes, isFolded] = data.steps[data.facts[fact][2][at]].slice(-2);
        return isFolded ? unfolded(parentsOf(fact, at, routes), seen) : [[fact, at]];
      });
    }
    function visit(fact, at) {
      const key = `${fact}:${at}`;
      if (nodes.has(key)) return nodes.get(key);
      const [factKind, name, stepIndexes] = data.facts[fact];
      const [shown, status, number, matched, formula, filled, note, others, routes] = data.steps[stepIndexes[at]];
      const isOwn = factKind === kind && at === row, owner = isOwn ? "" : data.kinds[factKind].subjects[at].id;
      const isOtherPassage = factKind === "passage" && !isOwn;
      const isElsewhere = isOtherPassage || (!isOwn && ["source", "opening"].includes(factKind) && routes.length > 0);
      const rule = data.rules[number - 1];
      const isInput = isElsewhere || !(formula || matched || others.length || status === "derived");
      const node = {
        name, shown, status, number, rule, matched, formula, filled, note, others, owner, isInput, parents: [],
        fullName: owner ? `${name} of ${owner}` : name,
        elsewhere: isOtherPassage && !routes.length ? ["opening", follow(factKind, at, ["whole_opening"])] : isElsewhere && [factKind, at],
        origin: status === "derived" ? (rule?.clause ?? "") : status === "unknown" && isInput ? "not given" : status,
        tone: STATUS_TONES[status] ?? (status === "derived" ? (rule?.tone ?? "") : "neutral"),
      };
      nodes.set(key, node);
      if (!isElsewhere) {
        node.parents = unfolded(parentsOf(fact, at, routes)).map((cell) => visit(...cell));
      }
      finished.push(node);
      return node;
    }
    const roots = data.kinds[kind].roots[row].map((fact) => visit(fact, row));
    return { roots, nodes: finished.reverse() };
  }

  // The zone and its extent first, and then the reasons nearest to them.
  function nearestFirst(roots) {
    const found = new Set(roots);
    for (const node of found) node.parents.forEach((parent) => found.add(parent));
    return [...found];
  }

  function link(text, act) {
    return make("a", { href: "#", onclick: (event) => (event.preventDefault(), act()) }, text);
  }

  function choose(node) {
    node.row.scrollIntoView({ block: "center" });
    node.row.focus({ preventScroll: true });
  }

  function citationCells(node) {
    const { rule } = node;
    if (!rule) return [make("td"), make("td")];
    return [
      make("td", {}, make("span", {}, rule.clause), make("small", {}, `${rule.document || data.standard}, rule R${node.number}`)),
      make("td", {}, make("span", { className: `basis ${rule.tone}` }, rule.basis)),
    ];
  }

  function working(node) {
    if (node.elsewhere) return [link(`See ${node.owner}`, () => open(...node.elsewhere))];
    const lines = (texts) => texts.map((text) => make("p", {}, text));
    return [
      node.isInput && make("span", {}, node.origin[0].toUpperCase() + node.origin.slice(1)),
      node.note && make("p", {}, node.note),
      node.rule && make("p", { className: "why" }, node.rule.says + (node.rule.check && ` Check: ${node.rule.check}`)),
      node.matched && make("p", {}, node.matched),
      node.others.length && make("details", {}, make("summary", {}, "Other rows"), lines(node.others)),
      ...[node.formula, node.filled].map((text) => text && make("code", {}, `= ${text}`)),
      node.parents.length &&
        make("p", { className: "from why" }, "From ", node.parents.flatMap((parent, at) => [at && ", ", link(parent.fullName, () => choose(parent))])),
    ];
  }

  function stepTable(title, nodes) {
    if (!nodes.length) return [];
    for (const node of nodes) {
      node.row = make(
        "tr",
        { tabIndex: -1 },
        make("th", { scope: "row" }, node.name, node.owner && make("small", {}, ` of ${node.owner}`)),
        make("td", { className: STATUS_TONES[node.status] ?? "" }, make("b", {}, node.shown), node.status === "assumed" && !node.isInput && make("small", {}, "assumed")),
        make("td", {}, working(node)),
        citationCells(node),
      );
    }
    const headings = ["Quantity", "Value", "How it follows", "Clause", "Basis"].map((text) => make("th", { scope: "col" }, text));
    const table = make("table", { className: "steps" }, make("thead", {}, make("tr", {}, headings)), make("tbody", {}, nodes.map((node) => node.row)));
    return [make("h3", {}, title), table];
  }

  function chart([index, left, top, caption]) {
    const { title, source, svg } = data.charts[index];
    const picture = document.importNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement, true);
    const [, , width, height] = picture.getAttribute("viewBox").split(" ");
    picture.append(shape("circle", { cx: left * width, cy: top * height, r: 5.5, fill: "#b3261e", stroke: "#fff", "stroke-width": 1.5 }));
    return make("figure", { className: "chart" }, picture, make("figcaption", {}, `${title}: ${caption}. Lines from the rules for ${source}.`));
  }

  function trace(kind, row) {
    const { roots, nodes } = gather(kind, row), listed = nearestFirst(roots);
    return [
      stepTable("Steps, from the conclusion back", listed.filter((node) => !node.isInput)),
      stepTable("All inputs", listed.filter((node) => node.isInput)),
      make("h3", {}, "Graph"),
      make("p", { className: "note" }, "Each value follows from those joined to it below. Inputs have round corners; orange marks an override or a rule not read in its document. Choose a value to go to its step."),
      make("div", { className: "graph" }, drawGraph(nodes, choose)),
    ].flat();
  }

  // The only use of innerHTML. The rows were serialised from element trees, so their text is escaped.
  function sheet([inputs, steps, onward]) {
    const rows = (numbers) => numbers.map((number) => data.rows[number]).join("");
    const others = new Map(onward.map(([kind, row]) => [data.kinds[kind].subjects[row].title, () => open(kind, row)]));
    return [
      inputs.length && [make("h3", {}, "Inputs"), make("div", { className: "inputs", innerHTML: rows(inputs) })],
      make("h3", {}, "Steps"),
      make("table", { className: "working" }, make("tbody", { innerHTML: rows(steps) })),
      [...others].map(([title, act]) => make("p", {}, link(`See the sheet of ${title[0].toLowerCase()}${title.slice(1)}`, act))),
    ].flat();
  }

  function open(kind, row) {
    const subject = data.kinds[kind].subjects[row], worked = data.sheets[`${kind}:${row}`];
    const close = make("button", { onclick: () => dialog.close() }, "Close");
    const rest = make("details", { className: "trace" }, make("summary", {}, "The full trace"));
    const fillTrace = () => {
      if (rest.children.length === 1) rest.append(...trace(kind, row));
    };
    rest.firstChild.onclick = fillTrace;
    // Where the sheets were left out, the trace takes their place.
    if (!worked) {
      fillTrace();
      rest.open = true;
    }
    dialog.replaceChildren(
      make(
        "div",
        {},
        make(
          "header",
          {},
          make("div", {}, make("h2", { id: "explanation-title" }, subject.title), make("p", {}, subject.description)),
          make("b", { className: `verdict ${subject.tone}` }, subject.zone),
          make("div", { className: "tools" }, make("button", { onclick: () => print() }, "Print"), close),
        ),
        make(
          "article",
          { className: "sheet" },
          make("div", { className: "facts" }, subject.fields.map(([name, text]) => make("span", {}, make("span", {}, `${name}: `), text))),
          subject.findings.map(([text, tone]) => make("p", { className: `notice ${tone}` }, text)),
          worked && sheet(worked),
          subject.points.map(chart),
        ),
        rest,
      ),
    );
    if (!dialog.open) dialog.showModal();
    dialog.scrollTop = 0;
    close.focus({ preventScroll: true });
  }

  document.addEventListener("click", async (event) => {
    const subject = event.target.closest("[data-subject] button")?.closest("tr").dataset.subject;
    if (!subject) return;
    data = await (unpacking ??= unpack());
    const [kind, row] = subject.split(":");
    open(kind, Number(row));
  });
  dialog.addEventListener("click", (event) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const isInside = event.clientX >= left && event.clientX <= right && event.clientY >= top && event.clientY <= bottom;
    if (event.target === dialog && !isInside) dialog.close();
  });
})();
