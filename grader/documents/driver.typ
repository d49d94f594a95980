// The entry point of every Typst run. The look of the pages is in templates/document.typ.
#import "document.typ": typeset

#let job = json(bytes(sys.inputs.job))

// The caller cuts a batch into documents at these pages, and drops them.
#let separator = page(
  width: 10pt, height: 10pt, margin: 0pt, header: none, footer: none,
  background: none, foreground: none, counter(page).update(0),
)

#if "layouts" in job {
  for layout in job.layouts {
    typeset(layout)
    separator
  }
} else if "pictures" in job {
  for (file, width) in job.pictures {
    page(width: auto, height: auto, margin: 0pt, image(file, width: width * 1mm))
  }
  separator
} else {
  // A page for each typeface, so that the file embeds every letter that is to be stamped.
  for face in job.faces { page(width: auto, height: auto, text(..face, job.alphabet)) }
}
