// The entry point of every Typst run. The look of the pages is in templates/document.typ.
#import "document.typ": typeset

#let job = json(bytes(sys.inputs.job))

// The caller cuts a batch into documents at these pages, and drops them.
#let separator = page(
  width: 10pt, height: 10pt, margin: 0pt, header: none, footer: none,
  background: none, foreground: none, counter(page).update(0),
)

#let fitted(value, width) = context {
  let needed = measure(value).width
  if needed > width { text(size: text.size * (width / needed) * 0.99, value) } else { value }
}

// A field takes one line of its own, whatever it holds.
#let slot(body) = block(width: 100%, spacing: 0pt, breakable: false, layout(size => {
  place(top + left, body(size.width))
  hide("X")
}))

#let filled(fields) = name => context {
  let side = align.alignment.x
  slot(width => box(width: width, align(side, fitted(fields.at(name), width))))
}

// Leaves the field empty, and says where it is and how its text would look.
#let reserved(name) = context {
  let side = repr(align.alignment.x)
  slot(width => context {
    let (page, x, y) = here().position()
    [#metadata((
      name: name, page: page, x: x.pt(), y: y.pt(), width: width.pt(), side: side,
      font: text.font, size: text.size.pt(), weight: text.weight, style: text.style,
      fill: text.fill.to-hex(),
    ))<field>]
  })
}

#let sides = (left: left, center: center, right: right)

#let written(spot, value) = place(dx: spot.x * 1pt, dy: spot.y * 1pt, {
  set text(
    font: spot.font, size: spot.size * 1pt, weight: spot.weight, style: spot.style,
    fill: rgb(spot.fill),
  )
  let width = spot.width * 1pt
  box(width: width, align(sides.at(spot.side, default: left), fitted(value, width)))
})

#if "documents" in job {
  for (layout, fields) in job.documents {
    typeset(layout, filled(fields))
    separator
  }
} else if "layout" in job {
  typeset(job.layout, reserved)
  separator
} else if "picture" in job {
  page(width: auto, height: auto, margin: 0pt, image(job.picture, width: job.width * 1mm))
} else {
  // Only the text of the fields, to be laid over the pages of their shared layout.
  for fields in job.fields {
    for (width, height, spots) in job.pages {
      page(width: width * 1pt, height: height * 1pt, margin: 0pt, {
        for spot in spots { written(spot, fields.at(spot.name)) }
      })
    }
  }
  separator
}
