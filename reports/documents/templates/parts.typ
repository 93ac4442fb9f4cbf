// The pieces from which pages are made. A string from the data is always shown as it is, never evaluated.
#let data = json("data.json")
#let accent = rgb(data.colour)
#let ink = rgb("#1b2430")
#let muted = rgb("#566170")
#let pale = rgb("#f3f5f8")
#let rule = 0.4pt + rgb("#c2cad3")
#let tones = data.tones.pairs().map(((name, pair)) => (name, pair.map(rgb))).to-dict()

#let sheets = if data.calculations == none { () } else { data.calculations.sheets }
#let has-sheet = sheets.map(sheet => (sheet.link, true)).to-dict()
#let to-sheet(name, body) = if name in has-sheet { link(label(name), body) } else { body }

// A word too long for any column may break anywhere.
#let long-word = regex("\S{23,}")
#let plain(words) = if words.len() < 23 or long-word not in words { words } else {
  show long-word: word => word.text.clusters().map(box).join()
  words
}

#let toned(tone, body) = if tone == "" { body } else {
  let (fill, ink) = tones.at(tone)
  table.cell(fill: fill, text(fill: ink, style: if tone == "assumed" { "italic" } else { "normal" }, body))
}

#let head(body, ..more) = table.cell(fill: accent, ..more, text(fill: white, weight: "bold", body))

#let notice(words, tone) = {
  let (fill, ink) = tones.at(tone)
  block(width: 100%, fill: fill, inset: (x: 7pt, y: 5pt), spacing: 6pt, text(fill: ink, plain(words)))
}

#let fields(pairs) = table(
  columns: (30mm, 1fr),
  inset: 5pt,
  fill: (x, _) => if x == 0 { pale },
  ..pairs.map(((name, value)) => (strong(name), plain(value))).flatten(),
)

#let counts(tiles) = grid(
  columns: (1fr,) * tiles.len(),
  gutter: 5pt,
  inset: 7pt,
  align: center,
  ..tiles.map(((name, number, tone)) => {
    let (fill, ink) = tones.at(tone)
    grid.cell(fill: fill, text(fill: ink)[#text(18pt, weight: "bold", number) \ #text(9pt, name)])
  }),
)

#let listing(spec) = {
  if spec.note != "" { block(sticky: true, below: 6pt, text(8.5pt, fill: muted, spec.note)) }
  set text(spec.font_size * 1pt)
  set par(leading: 0.45em)
  // A row is split over two pages only in a table where one might not fit on a page.
  set table.cell(breakable: spec.has_tall_rows)
  block(width: spec.share * 100%, breakable: spec.has_tall_rows or spec.rows.len() > 4, table(
    columns: spec.widths.map(width => width * 1fr),
    align: spec.is_number.map(is-number => if is-number { right } else { left }),
    table.header(
      ..spec.groups.map(((name, span)) => head(name, colspan: span, align: center)),
      ..spec.headings.map(((name, unit)) => head(if unit == "" { plain(name) } else [#plain(name) \ (#unit)])),
    ),
    ..for (row, cells) in spec.rows.enumerate() {
      for (column, words) in cells.enumerate() {
        let body = if column == 0 and spec.links != () { to-sheet(spec.links.at(row), plain(words)) } else { plain(words) }
        (toned(spec.tones.at(column).at(row, default: ""), body),)
      }
    },
  ))
}

#let picture(svg, ..more) = image(bytes(svg), format: "svg", ..more)
