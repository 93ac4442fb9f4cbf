// A calculation sheet for each subject. A release takes one page.
#import "parts.typ": *
#import "equations.typ": side

#let (name-width, clause-width) = (31mm, 25mm)
#let (text-size, smallest-text) = (8.2pt, 5.8pt)
#let marked-text(tone, body) = if tone == "" { body } else {
  let (fill, ink) = tones.at(tone)
  box(fill: fill, outset: (y: 1.6pt), inset: (x: 2pt), text(fill: ink, body))
}
#let elided(words, most) = if words.clusters().len() > most {
  words.clusters().slice(0, most - 22).join() + "…" + words.clusters().slice(-21).join()
} else { words }
#let rule-number(it) = if it.rule > 0 { text(fill: muted)[ R#it.rule] }

#let inputs(rows) = {
  let cells(it) = (
    plain(it.name),
    { let (base, subscript) = it.symbol; emph(base) + sub(typographic: false, subscript) },
    strong(it.value),
    marked-text(it.tone, elided(it.origin, 24)) + rule-number(it),
  )
  let half = calc.ceil(rows.len() / 2)
  table(
    columns: (3.3fr, 0.8fr, 1.9fr, 1.9fr) * 2,
    stroke: (x, _) => (y: rule, left: if x == 4 { rule }),
    table.header(..(("Input", "", "Value", "Origin") * 2).map(head)),
    ..for at in range(half) {
      cells(rows.at(at)) + if at + half < rows.len() { cells(rows.at(at + half)) } else { ([],) * 4 }
    },
  )
}

#let working(it, width) = {
  let sides = it.sides.enumerate().map(((at, part)) => side(part, width, at > 0, it.is_long))
  let (kind, figures, ..rest) = it.result
  let result = (if sides != () { "= " }) + strong(figures + if kind == "number" {
    let (power, unit) = rest
    if power != "" { " × 10" + super(typographic: false, power) }
    if unit != "" { " " + unit }
  })
  (..sides, marked-text(it.tone, box(result))).join([ ])
  let because = text(fill: muted, plain(it.because))
  if it.because != "" { h(1.2em, weak: true) + [ ] + if it.because.len() < 100 { box(because) } else { because } }
}

#let steps(rows, id, width) = table(
  columns: (name-width, 1fr, clause-width),
  align: horizon,
  stroke: (y: rule, x: none),
  table.header(..("Step", [Working for #plain(id)], "Clause").map(head)),
  ..for it in rows {
    (
      if it.is_key { strong(plain(it.name)) } else { text(fill: muted, plain(it.name)) },
      working(it, width - name-width - clause-width - 8pt),
      text(0.92em, plain(elided(it.clause, 44)) + rule-number(it) + if it.basis != "" [ #marked-text("warning", it.basis)]),
    )
  },
)

#let (chart-width, chart-height) = (8em * 3, 5.5em * 3)
#let charts = if data.calculations == none { () } else {
  data.calculations.charts.map(it => picture(it.svg, width: chart-width, height: chart-height, fit: "stretch"))
}

#let chart-with-point((chart, x, y, caption)) = block(breakable: false, {
  let dot = circle(radius: 3pt, fill: rgb("#b3261e"), stroke: white)
  box(charts.at(chart) + place(top + left, dx: x * chart-width - 3pt, dy: y * chart-height - 3pt, dot))
  [\ #data.calculations.charts.at(chart).title: #caption]
})

#let title(it) = block(sticky: true, above: 16pt, below: 6pt, grid(
  columns: (1fr, auto),
  align: horizon,
  [
    #heading(level: 2, numbering: none, outlined: false, bookmarked: true, plain(it.title))
    #label(it.link)
    #plain(it.description)
  ],
  {
    let (fill, ink) = tones.at(it.tone, default: tones.neutral)
    box(fill: fill, inset: (x: 10pt, y: 7pt), text(11pt, fill: ink, weight: "bold", it.zone))
  },
))

#let body(it, size, width) = {
  set text(size)
  set par(leading: 0.5em)
  set table(inset: (x: 3pt, y: 0.33em))
  set block(spacing: 0.75em)
  set table.cell(breakable: it.steps.any(row => row.because.len() > 600))
  show math.equation: set text(0.96em, top-edge: "bounds", bottom-edge: "bounds")
  if it.fields != () {
    block(sticky: true, width: 100%, fill: pale, inset: 5pt, {
      it.fields.map(((name, value)) => {
        let pair = [#text(fill: muted)[#plain(name):] #plain(value)]
        if value.len() < 40 { box(pair) } else { pair }
      }).join(h(1.4em, weak: true) + " ")
    })
  }
  for (words, tone) in it.findings {
    let (fill, ink) = tones.at(tone)
    block(width: 100%, fill: fill, inset: (x: 5pt, y: 0.45em), spacing: 0.4em, text(fill: ink, plain(words)))
  }
  if it.inputs != () { inputs(it.inputs) }
  steps(it.steps, it.id, width)
  if it.points != () { grid(columns: (1fr, 1fr), align: center, ..it.points.map(chart-with-point)) }
}

// The type shrinks until the sheet fits the rest of its page. One that is too long even so runs on.
#let estimated(fullness) = calc.max(smallest-text, text-size / calc.pow(calc.max(fullness, 1), 0.8))
#let fitted(it, width, room) = context {
  let size = estimated(it.fullness)
  let height = measure(body(it, size, width), width: width).height
  while height > room and size > smallest-text {
    size = calc.max(smallest-text, size * calc.min(0.97, calc.pow(room / height, 0.8)))
    height = measure(body(it, size, width), width: width).height
  }
  body(it, if height > room { text-size } else { size }, width)
}

#let calculation-sheets() = if sheets != () {
  let margin = (x: 15mm, top: 20mm, bottom: 17mm)
  let (width, room) = if data.paper == "letter" { (185mm, 225mm) } else { (180mm, 243mm) }
  set page(margin: margin)
  heading[Calculation sheets]
  text(9pt)[
    Each sheet runs from its inputs to its result, with the key steps in bold. R12 is a rule under _Rules applied_.
    Arithmetic is in kelvin and absolute pressure, and results are not rounded up.
  ]
  for (at, it) in sheets.enumerate() {
    if at > 0 and (it.is_release or sheets.at(at - 1).is_release) { pagebreak(weak: true) }
    if it.is_release {
      title(it)
      let taken = calc.quo(it.description.len(), 90) * 5mm + if at == 0 { 22mm } else { 0mm }
      // Measuring doubles the time and the memory, so a long report goes by the estimate and leaves a margin.
      let is-measured = at == 0 or (it.fullness > 0.85 and sheets.len() <= 100)
      if is-measured { fitted(it, width, room - taken) } else { body(it, estimated(it.fullness * 1.12), width) }
    } else {
      block(breakable: it.fullness > 0.5, above: 16pt, title(it) + body(it, text-size, width))
    }
  }
}
