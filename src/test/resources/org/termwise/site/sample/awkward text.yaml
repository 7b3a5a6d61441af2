# Every piece of text holds what some output language would act on.
title: &text '=1+1 <script>alert(1)</script> \input{x} & "50%" ${7*7} $_#'
source: {authors: [*text], title: *text, journal: *text, doi: *text, url: "javascript:alert(1)"}
summary: |
  <script>alert(1)</script> <img src=x onerror=alert(1)>

  [a link](javascript:alert(1)) ![an image](https://example.org/x.png) $</span><script>alert(1)</script>$
model:
  equations: {y: -k*y}
  labels: {y: *text, k: '</text><script>1</script>', t: *text}
parameters: {k: 1}
initial: {y: 1}
sets:
  '../../<b>up</b>': {k: 2}
  '../../<B>UP</B>': {k: 3}
time: {end: 1, step: 0.5}
solvers:
  '=cmd <i>\input{x}</i>': {method: adm, order: 2}
sweeps:
  '<script>/..\input{x}': {vary: k, values: [1, 2]}
published:
  '-2+3 <script>\input{x}':
    columns: [t, y]
    rows: 1 0.5
  Prose: {unchecked: *text}
