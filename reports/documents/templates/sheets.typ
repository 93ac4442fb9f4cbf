// A calculation sheet for each subject.
#import "parts.typ": *

#let cited(number) = data.calculations.rules.at(number - 1)
#let clause(number) = {
  let it = cited(number)
  let (name, most) = (it.document.clusters(), 28)
  if name.len() > most { name = name.slice(0, most - 2) + ("…",) }
  if name != () { name.join() + " " }
  it.clause
}
#let code(words) = text(font: "DejaVu Sans Mono", size: 0.76em, words)
#let status-tones = (assumed: "assumed", overridden: "warning", unknown: "error")

#let inputs(rows) = {
  let cells(row) = {
    let (name, shown, status, number, _, _, _, note, _, owner, sheet) = row
    let origin = if sheet in has-sheet {
      if status == "assumed" [assumed, ] + to-sheet(sheet, context [page #counter(page).at(label(sheet)).first()])
    } else if status == "unknown" { "not given" } else { status }
    (
      [#name#if owner != "" { text(fill: muted)[ of #plain(owner)] }],
      shown,
      toned(status-tones.at(status, default: ""), {
        origin
        if number > 0 and sheet == "" [, R#number]
        if note != "" { text(0.88em)[. #plain(note)] }
      }),
    )
  }
  let half = calc.ceil(rows.len() / 2)
  table(
    columns: (3.1fr, 1.2fr, 1.25fr) * 2,
    table.header(..(("Input", "Value", "Origin") * 2).map(head)),
    ..for at in range(half) {
      cells(rows.at(at)) + if at + half < rows.len() { cells(rows.at(at + half)) } else { ([],) * 3 }
    },
  )
}

#let steps(rows, id) = table(
  columns: (2.15fr, 7.3fr, 1.55fr, 0.6fr, 1.2fr, 1.35fr),
  table.header(..("Quantity", [Working for #plain(id)], "Result", "Rule", "Clause", "Basis").map(head)),
  ..for (name, shown, status, number, matched, formula, filled, _, _) in rows {
    let sums = (formula, filled).filter(it => it != "").map(it => "= " + it)
    if sums != () and sums.join(" ").len() < 72 and regex("[<>=]") not in formula { sums = (sums.join(" "),) }
    let lines = (matched,).filter(it => it != "") + sums.map(code)
    if lines == () and number > 0 { lines = (cited(number).says,) }
    (
      name,
      if status == "assumed" [_Assumed._ ] + lines.join(linebreak()),
      toned(status-tones.at(status, default: ""), strong(shown)),
      ..if number == 0 { ([],) * 3 } else { ([R#number], clause(number), toned(cited(number).tone, cited(number).basis)) },
    )
  },
)

#let (chart-width, chart-height) = (72mm, 49.5mm)
#let charts = if data.calculations == none { () } else {
  data.calculations.charts.map(it => picture(it.svg, width: chart-width, height: chart-height, fit: "stretch"))
}

#let marked((chart, x, y, caption)) = block(breakable: false, {
  let dot = circle(radius: 3pt, fill: rgb("#b3261e"), stroke: white)
  box(charts.at(chart) + place(top + left, dx: x * chart-width - 3pt, dy: y * chart-height - 3pt, dot))
  [\ #data.calculations.charts.at(chart).title: #caption]
})

#let sheet(it, is-first) = {
  if it.kind == "source" and not is-first { pagebreak(weak: true) }
  block(sticky: true, above: 16pt, below: 6pt, grid(
    columns: (1fr, auto),
    align: horizon,
    [
      #heading(level: 2, numbering: none, outlined: false, bookmarked: true)[#upper(it.kind.first())#it.kind.slice(1) #plain(it.id)]
      #label(it.link)
      #plain(it.description)
    ],
    if it.zone != "" {
      let (fill, ink) = tones.at(it.tone)
      box(fill: fill, inset: (x: 10pt, y: 7pt), text(11pt, fill: ink, weight: "bold", it.zone))
    },
  ))
  set text(7.8pt)
  set par(leading: 0.42em)
  set table(inset: (x: 3pt, y: 2.4pt))
  set block(spacing: 7pt)
  set table.cell(breakable: it.inputs.any(row => row.at(7).len() > 300))
  if it.fields != () {
    block(sticky: true, width: 100%, fill: pale, inset: 5pt, text(8.5pt, {
      it.fields.map(((name, value)) => {
        let pair = [#text(fill: muted)[#plain(name):] #plain(value)]
        if value.len() < 40 { box(pair) } else { pair }
      }).join(h(1.4em, weak: true) + " ")
    }))
  }
  for (words, tone) in it.findings { notice(words, tone) }
  if it.inputs != () { inputs(it.inputs) }
  if it.steps != () { steps(it.steps, it.id) }
  if it.points != () { grid(columns: (1fr, 1fr), align: center, ..it.points.map(marked)) }
}

#let calculation-sheets() = if sheets != () {
  set page(margin: (x: 15mm, top: 20mm, bottom: 17mm))
  heading[Calculation sheets]
  [
    Each sheet runs from its inputs to its result. What several releases share is worked once, on the sheet of their
    location. A number such as R12 is that of a rule under _Rules applied_. Results here are not rounded up.
  ]
  for (at, it) in sheets.enumerate() { sheet(it, at == 0) }
}
