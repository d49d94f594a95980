// Formulas. A node is a string (upright text) or an array that starts with its kind.
#import "slots.typ": number-slot

#let sign(text) = if text.clusters().len() == 1 [#symbol(text)] else [#text]

#let node(it) = {
  if it == none { return none }
  if type(it) == str { return if it == "′" { math.upright(sym.prime) } else { text(it) } }
  let (kind, ..parts) = it
  if kind == "Letter" {
    sign(parts.first())
  } else if kind == "Operator" {
    let name = parts.first()
    math.class(if name in ("+", "−") { "binary" } else if name == ";" { "punctuation" } else { "relation" }, sign(name))
  } else if kind == "Slot" {
    number-slot(..parts)
  } else if kind == "Run" {
    parts.map(node).join()
  } else if kind == "Fraction" {
    let (top, bottom, stacked) = parts
    math.frac(..(top, bottom).map(x => if stacked { math.display(node(x)) } else { node(x) }))
  } else if kind == "Root" {
    math.root(parts.last(), node(parts.first()))
  } else if kind == "Script" {
    let (base, below, above) = parts.map(node)
    math.attach(base, br: below, tr: above)
  } else {
    let (body, left, right, lone) = parts
    // Brackets round a lone symbol, as in [σ_p], keep their size.
    math.lr(sign(left) + node(body) + sign(right), size: if lone { 1em } else { 100% })
  }
}

// A formula comes in pieces, between which a line may end. A piece that is marked as wide is
// measured, and set smaller if it would not fit in `room`.
#let formula(pieces, room) = pieces.map(((piece, wide)) => {
  let equation = math.equation(math.display(node(piece)))
  if not wide { return box(equation) }
  context {
    let needed = measure(equation).width
    box(if needed > room { text(size: text.size * (room / needed) * 0.98, equation) } else { equation })
  }
}).join(" ")
