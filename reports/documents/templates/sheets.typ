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
#let rule-number(row) = if row.rule > 0 { text(fill: muted)[ R#row.rule] }

#let inputs(rows) = {
  let cells(row) = (
    plain(row.name),
    { let (base, subscript) = row.symbol; emph(base) + sub(typographic: false, subscript) },
    strong(row.value),
    marked-text(row.tone, elided(row.origin, 24)) + rule-number(row),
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

#let working(row, width) = {
  let sides = row.sides.enumerate().map(((at, part)) => side(part, width, at > 0, row.is_long))
  let (kind, figures, ..rest) = row.result
  let result = (if sides != () { "= " }) + strong(figures + if kind == "number" {
    let (power, unit) = rest
    if power != "" { " × 10" + super(typographic: false, power) }
    if unit != "" { " " + unit }
  })
  (..sides, marked-text(row.tone, box(result))).join([ ])
  let because = text(fill: muted, plain(row.because))
  if row.because != "" { h(1.2em, weak: true) + [ ] + if row.because.len() < 100 { box(because) } else { because } }
}

#let steps(rows, id, width) = table(
  columns: (name-width, 1fr, clause-width),
  align: horizon,
  stroke: (y: rule, x: none),
  table.header(..("Step", [Working for #plain(id)], "Clause").map(head)),
  ..for row in rows {
    (
      if row.is_key { strong(plain(row.name)) } else { text(fill: muted, plain(row.name)) },
      working(row, width - name-width - clause-width - 8pt),
      text(0.92em, plain(elided(row.clause, 44)) + rule-number(row) + if row.basis != "" [ #marked-text("warning", row.basis)]),
    )
  },
)

#let (chart-width, chart-height) = (8em * 3, 5.5em * 3)
#let charts = if data.calculations == none { () } else {
  data.calculations.charts.map(chart => picture(chart.svg, width: chart-width, height: chart-height, fit: "stretch"))
}

#let chart-with-point((chart, x, y, caption)) = block(breakable: false, {
  let dot = circle(radius: 3pt, fill: rgb("#b3261e"), stroke: white)
  box(charts.at(chart) + place(top + left, dx: x * chart-width - 3pt, dy: y * chart-height - 3pt, dot))
  [\ #data.calculations.charts.at(chart).title: #caption]
})

#let title(sheet) = block(sticky: true, above: 16pt, below: 6pt, grid(
  columns: (1fr, auto),
  align: horizon,
  [
    #heading(level: 2, numbering: none, outlined: false, bookmarked: true, plain(sheet.title))
    #label(sheet.link)
    #plain(sheet.description)
  ],
  {
    let (fill, ink) = tones.at(sheet.tone, default: tones.neutral)
    box(fill: fill, inset: (x: 10pt, y: 7pt), text(11pt, fill: ink, weight: "bold", sheet.zone))
  },
))

#let body(sheet, size, width) = {
  set text(size)
  set par(leading: 0.5em)
  set table(inset: (x: 3pt, y: 0.33em))
  set block(spacing: 0.75em)
  set table.cell(breakable: sheet.steps.any(row => row.because.len() > 600))
  show math.equation: set text(0.96em, top-edge: "bounds", bottom-edge: "bounds")
  if sheet.fields != () {
    block(sticky: true, width: 100%, fill: pale, inset: 5pt, {
      sheet.fields.map(((name, value)) => {
        let pair = [#text(fill: muted)[#plain(name):] #plain(value)]
        if value.len() < 40 { box(pair) } else { pair }
      }).join(h(1.4em, weak: true) + " ")
    })
  }
  for (words, tone) in sheet.findings {
    let (fill, ink) = tones.at(tone)
    block(width: 100%, fill: fill, inset: (x: 5pt, y: 0.45em), spacing: 0.4em, text(fill: ink, plain(words)))
  }
  if sheet.inputs != () { inputs(sheet.inputs) }
  steps(sheet.steps, sheet.id, width)
  if sheet.points != () { grid(columns: (1fr, 1fr), align: center, ..sheet.points.map(chart-with-point)) }
}

// The type shrinks until the sheet fits the rest of its page. One that is too long even so runs on.
#let estimated(fullness) = calc.max(smallest-text, text-size / calc.pow(calc.max(fullness, 1), 0.8))
#let fitted(sheet, width, room) = context {
  let size = estimated(sheet.fullness)
  let height = measure(body(sheet, size, width), width: width).height
  while height > room and size > smallest-text {
    size = calc.max(smallest-text, size * calc.min(0.97, calc.pow(room / height, 0.8)))
    height = measure(body(sheet, size, width), width: width).height
  }
  body(sheet, if height > room { text-size } else { size }, width)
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
  for (at, sheet) in sheets.enumerate() {
    if at > 0 and (sheet.is_release or sheets.at(at - 1).is_release) { pagebreak(weak: true) }
    if sheet.is_release {
      title(sheet)
      let taken = calc.quo(sheet.description.len(), 90) * 5mm + if at == 0 { 22mm } else { 0mm }
      // Measuring doubles the time and the memory, so a long report goes by the estimate and leaves a margin.
      let is-measured = at == 0 or (sheet.fullness > 0.85 and sheets.len() <= 100)
      if is-measured { fitted(sheet, width, room - taken) } else { body(sheet, estimated(sheet.fullness * 1.12), width) }
    } else {
      block(breakable: sheet.fullness > 0.5, above: 16pt, title(sheet) + body(sheet, text-size, width))
    }
  }
}
