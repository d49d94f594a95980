// The look of sheets, keys and feedback. To change it, copy this file into a folder of your own
// and name that folder with --templates.
#import "math.typ": formula
#import "slots.typ": paragraph-slot, plot-slot

#let margin = (left: 20mm, right: 12mm, top: 14mm, bottom: 17mm)
#let text-width = 210mm - margin.left - margin.right
#let padding = (x: 1.4mm, y: 1.35mm)
#let grey = luma(75)
#let shade = luma(238)
#let tones = (plain: none, caution: rgb("fff7db"), fault: rgb("fce3de"))
#let rule = 0.7pt + black
#let hairline = 0.3pt + luma(150)
#let sides = (left: left, center: center, right: right)

// Prose with formulas in it; `room` is the width that it has.
#let prose(parts, room) = parts.map(x => if type(x) == str { x } else { formula(x, room) }).join()

#let item(it, room) = {
  if type(it) == str { return it }
  let body = if "line" in it {
    prose(it.line, room)
  } else if "slot" in it {
    paragraph-slot(it.slot, it.longest)
  } else {
    rect(width: 100%, height: 4.4mm, outset: (y: 0.6mm), stroke: 0.4pt + grey, radius: 0.6mm)
  }
  if it.style == "strong" {
    text(weight: "bold", body)
  } else if it.style == "note" {
    text(size: 8.5pt, fill: grey, body)
  } else {
    body
  }
}

#let title(body) = block(above: 4.5mm, below: 2.4mm, sticky: true, text(11.5pt, weight: "bold", body))

#let ruled-table(it, width) = {
  set text(9.5pt)
  set par(justify: false, leading: 1.3mm, spacing: 1.7mm)
  set table.cell(breakable: false)
  let rooms = it.shares.map(share => width * share / 100)
  let cells = ()
  if it.titles != () {
    let titles = it.titles.map(text.with(size: 8.5pt, weight: "bold"))
    cells.push(table.header(..titles, table.hline(stroke: rule)))
  }
  for row in it.rows {
    if "heading" in row {
      let cell = table.cell(colspan: rooms.len(), align: left, fill: shade, strong(row.heading))
      // As a header, it is never left alone at the foot of a page.
      cells.push(table.header(level: 2, repeat: false, cell))
      continue
    }
    let column = 0
    for cell in row.cells {
      let (items, span, long-word) = cell
      let room = rooms.slice(column, count: span).sum() - 2 * padding.x
      let body = items.map(x => item(x, room)).join(parbreak())
      // In a narrow column, a long word would run into the next one.
      if long-word and room < 26mm { body = text(hyphenate: true, body) }
      let fill = tones.at(row.tone)
      cells.push(if span == 1 and fill == none { body } else { table.cell(colspan: span, fill: fill, body) })
      column += span
    }
  }
  table(
    columns: rooms,
    align: it.aligns.map(side => sides.at(side) + horizon),
    inset: padding,
    stroke: (x: none, y: hairline),
    ..if it.titles != () { (table.hline(stroke: rule),) },
    ..cells,
  )
}

#let standard-table(it) = {
  let count = it.shares.len()
  let first = if it.header == () { 0 } else { 1 }
  let header = it.header.map(parts => prose(parts, text-width))
  title(it.title + if it.source != "" { h(1em) + text(8.5pt, grey, weight: "regular", it.source) })
  set text(8.5pt)
  set par(justify: false, leading: 1mm)
  table(
    columns: it.shares.map(share => share * 1%) * it.groups,
    align: center + horizon,
    inset: (x, y) => if y < first { (x: 0.6mm, y: 1.2mm) } else { (x: 0mm, y: 0.7mm) },
    stroke: (x, y) => if x > 0 and calc.rem(x, count) == 0 { (left: 0.4pt + grey) },
    fill: (x, y) => if y >= first and calc.odd(y - first) { shade },
    table.hline(stroke: rule),
    ..if first > 0 { (table.header(..header * it.groups, table.hline(stroke: rule)),) },
    ..it.cells,
    table.hline(stroke: rule),
  )
}

#let picture(it) = align(center, {
  set par(justify: false)
  if "file" in it { image(it.file, width: it.width * 1mm) } else { plot-slot(it.slot, it.width * 1mm, it.height * 1mm) }
  if it.caption != "" { block(above: 2mm, text(8.5pt, it.caption)) }
})

#let show-block(it, width) = {
  if it.kind == "Heading" {
    title(it.text)
  } else if it.kind == "Paragraph" {
    // Formulas do not stretch, so the spaces between them would have to.
    let plain = type(it.item) == str or it.item.line.len() == 1
    par(justify: plain, item(it.item, width))
  } else if it.kind == "Field" {
    block(below: 2.6mm, { set par(justify: false); item(it.item, width) })
  } else if it.kind == "Notice" {
    let body = it.items.map(x => item(x, width - 6mm)).join(parbreak())
    block(width: 100%, inset: 2.4mm, stroke: 0.6pt, above: 3mm, below: 3mm, body)
  } else if it.kind == "Table" {
    ruled-table(it, width)
  } else if it.kind == "StandardTable" {
    // A table that fits on a page is kept on one.
    let rows = it.cells.len() / it.shares.len() / it.groups
    block(above: 4.5mm, breakable: rows > 55, standard-table(it))
  } else if it.kind == "Pictures" {
    let row = grid(columns: it.pictures.map(x => x.width * 1fr), align: bottom, column-gutter: 4mm, ..it.pictures.map(picture))
    block(above: 4mm, breakable: false, row)
  } else {
    let room = width - it.picture.width * 1mm - 6mm
    let blocks = it.blocks.map(x => show-block(x, room)).join()
    let row = grid(columns: (room, 1fr), column-gutter: 6mm, blocks, picture(it.picture))
    block(above: 4.5mm, breakable: false, row)
  }
}

#let masthead(layout) = {
  set par(justify: false)
  if layout.institution != () {
    block(width: 100%, below: 4mm, align(center, text(9.5pt, layout.institution.join(linebreak()))))
  }
  block(below: 2.4mm, text(8.5pt, grey, tracking: 0.6pt, upper(layout.label)))
  block(below: 3.2mm, text(15pt, weight: "bold", layout.title))
  let facts = layout.facts
  block(width: 100%, stroke: (top: rule, bottom: hairline), inset: (y: 2mm), below: 3.5mm, grid(
    columns: (1fr,) + (30mm,) * (facts.len() - 1),
    column-gutter: 4mm,
    row-gutter: 1.8mm,
    ..facts.map(((label, _)) => text(8.5pt, grey, label)),
    ..facts.map(((_, value)) => text(11pt, item(value, 30mm))),
  ))
}

// `layout.kind` is "sheet", "key" or "feedback".
#let typeset(layout) = {
  set text(font: "Libertinus Serif", size: 10pt, lang: layout.language)
  set par(justify: true, leading: 1.8mm, spacing: 2.6mm)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  set page(paper: "a4", margin: margin, footer: text(8.5pt, grey, grid(
    columns: (1fr, 12mm),
    item(layout.footer, text-width),
    align(right, context counter(page).display()),
  )))
  masthead(layout)
  for it in layout.blocks { show-block(it, text-width) }
}
