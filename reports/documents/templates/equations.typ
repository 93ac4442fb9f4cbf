// Draws the layout of a formula. Its texts are shown as they are, never evaluated.
#let drawn(node) = {
  let (kind, ..parts) = node
  if kind == "symbol" {
    let (base, subscript) = parts
    let letter = if base.clusters().len() == 1 { math.italic(base) } else { math.upright(base) }
    if subscript == "" { letter } else { math.attach(letter, b: math.upright(subscript)) }
  } else if kind == "number" {
    let (figures, power, unit) = parts
    figures
    if power != "" { sym.times + math.attach("10", t: power) }
    if unit != "" { sym.space.thin + math.upright(unit) }
  } else if kind == "sign" {
    ("+": $+$, "−": $-$, "×": $times$, "·": $dot$, ",": $,$).at(parts.first())
  } else if kind == "function" {
    math.op(parts.first())
  } else if kind == "words" {
    math.upright(parts.first())
  } else {
    let inner = parts.map(drawn)
    if kind == "row" { inner.join() }
    if kind == "fraction" { math.frac(..inner) }
    if kind == "power" { math.attach(inner.first(), tr: inner.last()) }
    if kind == "root" { math.sqrt(inner.first()) }
    if kind == "brackets" { $(#inner.first())$ }
    if kind == "bars" { math.abs(inner.first()) }
  }
}

// One side of an equation, kept on one line and shrunk to fit. Measuring is slow, so only a long side is measured.
#let side(node, width, joined, is-long) = {
  let body = $display(#if joined { $=$ } #drawn(node))$
  if not is-long { return box(body) }
  context {
    let natural = measure(body).width
    box(if natural > width { text(size: 1em * (width / natural), body) } else { body })
  }
}
