// Room for texts that differ between documents with the same pages. Each slot is laid out with
// its longest text, unseen, and says where it is and how text looks there.

#let spot(slot, longest, ..more) = {
  let (page, x, y) = here().position()
  let face = json.encode((font: text.font, weight: text.weight, style: text.style), pretty: false)
  let (red, green, blue) = rgb(text.fill).components(alpha: false).map(float)
  [#metadata((
    slot: slot, longest: longest, page: page, x: x.pt(), y: y.pt(), face: face,
    size: text.size.pt(), colour: (red, green, blue), ..more.named(),
  ))<slot>]
}

#let paragraph-slot(slot, longest) = layout(room => {
  let body = block(width: room.width, spacing: 0pt, longest)
  let first = measure[X].height
  let pitch = measure[X \ X].height - first
  let (side, level) = (align.alignment.x, align.alignment.y)
  block(breakable: false, spacing: 0pt, {
    place(top + left, dy: first, context spot(
      slot, longest, side: repr(side), width: room.width.pt(), pitch: pitch.pt(),
      lines: calc.max(1, int(calc.round((measure(body).height - first) / pitch)) + 1),
      centred: level == horizon,
    ))
    hide(body)
  })
})

// Small fractions and exponents are set smaller, so the size is told by where the text ends.
#let number-slot(slot, longest, side) = {
  context {
    let end = query(selector(<slot-end>).after(here())).at(0, default: none)
    let width = if end != none { (end.location().position().x - here().position().x).pt() }
    spot(slot, longest, side: side, width: width)
  }
  hide(text(longest))
  [#metadata(none)<slot-end>]
}

#let plot-slot(slot, width, height) = block(width: width, height: height, place(top + left, context {
  let (page, x, y) = here().position()
  [#metadata((slot: slot, page: page, x: x.pt(), y: y.pt()))<plot>]
}))
