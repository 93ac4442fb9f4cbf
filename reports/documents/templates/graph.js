// Draws an explanation in layers, with the conclusions on top and each value above its inputs.
"use strict";

function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

// `nodes` lists each value before its parents. A parent that is listed earlier closes a cycle, and gets no edge.
function drawGraph(nodes, choose) {
  const WIDTH = 146, HEIGHT = 46, ACROSS = 156, DOWN = 72, MOST_IN_A_ROW = 7;
  const order = new Map(nodes.map((node, at) => [node, at]));
  const readers = new Map(nodes.map((node) => [node, []]));
  const layers = [], places = new Map();
  for (const node of nodes) {
    let layer = Math.max(-1, ...readers.get(node).map((reader) => places.get(reader).layer)) + 1;
    while ((layers[layer] ??= []).length >= MOST_IN_A_ROW) layer++;
    layers[layer].push(node);
    places.set(node, { layer, y: 10 + layer * DOWN });
    for (const parent of node.parents) if (order.get(parent) > order.get(node)) readers.get(parent).push(node);
  }
  const width = MOST_IN_A_ROW * ACROSS + 10;
  for (const layer of layers) {
    const meanReaderX = (node) => {
      const xs = readers.get(node).map((reader) => places.get(reader).x);
      return xs.length ? xs.reduce((sum, x) => sum + x) / xs.length : width / 2;
    };
    layer.sort((a, b) => meanReaderX(a) - meanReaderX(b));
    const pitch = Math.min(1.5 * ACROSS, (width - 10) / layer.length);
    layer.forEach((node, at) => (places.get(node).x = width / 2 + (at - (layer.length - 1) / 2) * pitch));
  }

  const edges = new Map(nodes.map((node) => [node, []]));
  const height = layers.length * DOWN;
  const svg = shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "The steps as a graph" });
  for (const [parent, children] of readers) {
    for (const reader of children) {
      const from = places.get(parent), to = places.get(reader), end = to.y + HEIGHT;
      const edge = shape("path", { d: `M${from.x} ${from.y}C${from.x} ${from.y - 22} ${to.x} ${end + 22} ${to.x} ${end}` });
      // A value that nearly everything reads would bury the rest in lines.
      if (children.length > 5 && from.layer > to.layer + 1) edge.classList.add("faint");
      edges.get(parent).push(edge);
      edges.get(reader).push(edge);
      svg.append(edge);
    }
  }
  const line = (text, attributes) => {
    const squeezed = text.length > 23 ? { textLength: WIDTH - 8, lengthAdjust: "spacingAndGlyphs" } : {};
    return shape("text", { ...attributes, ...squeezed }, text.length > 34 ? `${text.slice(0, 33)}…` : text);
  };
  for (const node of nodes) {
    const { x, y } = places.get(node);
    const box = shape(
      "g",
      { class: node.tone, transform: `translate(${x} ${y})` },
      shape("title", {}, `${node.fullName} = ${node.shown}`),
      shape("rect", { x: -WIDTH / 2, width: WIDTH, height: HEIGHT, rx: node.isInput ? 12 : 2 }),
      line(node.name, { y: 14 }),
      line(node.shown, { y: 27, class: "value" }),
      line([node.owner, node.origin].filter(Boolean).join(", "), { y: 40, class: "clause" }),
    );
    const light = (isLit) => edges.get(node).forEach((edge) => edge.classList.toggle("lit", isLit));
    Object.assign(box, { onmouseenter: () => light(true), onmouseleave: () => light(false), onclick: () => choose(node) });
    svg.append(box);
  }
  return svg;
}
