// The PDF of any document: title page, contents, sections, and then the calculation sheets.
#import "parts.typ": *
#import "sheets.typ": calculation-sheets

#let (paper, large-paper) = if data.paper == "letter" { ("us-letter", "us-tabloid") } else { ("a4", "a3") }
#let logo(height) = if data.logo != none {
  let (file, aspect) = data.logo
  image(file, height: height * calc.min(1, 4 / aspect))
}
#let clipped(words) = if words.clusters().len() > 70 { words.clusters().slice(0, 69).join() + "…" } else { words }
#let page-number = context [Page #counter(page).display() of #counter(page).final().first()]

#set document(title: data.title, keywords: (data.kind, data.digest).filter(word => word != ""), date: none)
#set text(font: "Libertinus Serif", size: 10pt, fill: ink, lang: "en", region: "gb", hyphenate: false, ligatures: false)
#set table(stroke: rule, inset: (x: 3pt, y: 3.5pt))
#set heading(numbering: "1")
#show heading: set text(fill: accent)
#show heading.where(level: 1): set block(above: 20pt, below: 9pt)
#show heading.where(level: 2): set block(above: 0pt, below: 5pt)
#set page(
  paper: paper,
  margin: (x: 18mm, top: 22mm, bottom: 20mm),
  header: context if counter(page).get().first() > 1 {
    set text(8.5pt, fill: muted)
    block(stroke: (bottom: rule), inset: (bottom: 4pt), grid(
      columns: (1fr, auto),
      gutter: 12pt,
      clipped((data.company, data.title).filter(part => part != "").join(" · ")),
      clipped(if data.reference == "" { data.kind } else { data.reference }),
    ))
  },
  footer: {
    set text(7.5pt, fill: muted)
    grid(
      columns: (1fr, auto),
      gutter: 12pt,
      (data.footer, if data.digest != "" { "Record " + data.digest } else { "" }).filter(part => part != "").join("\n"),
      page-number,
    )
  },
)

#grid(columns: (1fr, auto), align: horizon, text(13pt, weight: "bold", fill: accent, data.company), logo(16mm))
#v(1fr)
#block(width: 100%, stroke: (top: 3pt + accent, bottom: rule), inset: (y: 14pt), {
  text(12pt, fill: muted, tracking: 0.6pt, upper(data.kind))
  v(0pt)
  text(26pt, weight: "bold", fill: accent, plain(data.title))
})
#v(4mm)
#if data.title_block != () { fields(data.title_block) }
#for (words, tone) in data.notices { notice(words, tone) }
#v(2fr)
#table(
  columns: (30mm, 1.2fr, 1.2fr, 0.7fr),
  inset: (x: 5pt, y: 5pt),
  align: horizon,
  fill: (x, _) => if x == 0 { pale },
  table.header(..("", "Name", "Signature", "Date").map(head)),
  ..data.sign_off.map(((role, name)) => (pad(y: 7pt, strong(role)), plain(name), [], [])).flatten(),
)
#pagebreak()
#outline(depth: 1)

#let show-block(item) = {
  if item.type == "heading" { heading(item.text) }
  if item.type == "text" { if item.tone == "" { par(plain(item.text)) } else { notice(item.text, item.tone) } }
  if item.type == "fields" { text(9pt, fields(item.pairs)) }
  if item.type == "counts" { counts(item.tiles) }
  if item.type == "table" { listing(item) }
  if item.type in ("chart", "plot") {
    figure(picture(item.svg, width: if item.type == "plot" { 100% } else { 72% }, alt: item.caption), caption: text(9pt, item.caption))
  }
}

#for run in data.runs {
  if type(run.page) == array {
    // A drawing keeps its own size of sheet, so that its scale is true.
    let (width, height) = run.page.map(length => length * 1mm)
    page(width: width, height: height, margin: 0pt, header: none, footer: none, {
      for item in run.blocks {
        if item.type == "heading" { place(hide(heading(item.text))) } else { picture(item.svg, width: 100%, alt: item.caption) }
      }
      place(bottom + right, dx: -10mm, dy: -4mm, text(7.5pt, fill: muted, page-number))
    })
  } else if run.page == "portrait" {
    run.blocks.map(show-block).join()
  } else {
    let size = if run.page == "large" { large-paper } else { paper }
    page(paper: size, flipped: true, margin: (x: 12mm, top: 22mm, bottom: 20mm), run.blocks.map(show-block).join())
  }
}

#calculation-sheets()
