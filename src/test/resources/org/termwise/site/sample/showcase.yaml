# Has every kind of page. With no recovery, I = 1/(1 + 9 exp(-t)); the printed table has one slip, at t = 1.
title: Logistic spread
source: {title: Notice sur la loi que la population suit dans son accroissement, authors: [P.-F. Verhulst], year: 1838}
summary: |
  The share $I$ grows at the rate $\beta S I$, and $\displaystyle\left(\frac{I}{S}\right)$ grows exponentially.[^1]

  [^1]: A footnote.
notes: Another text with a footnote.[^1]
model:
  equations:
    S: gamma*I - beta*S*I
    I: beta*S*I - gamma*I
  derived: {N: S + I}
  infected: [I]
  labels: {S: Susceptible, I: Infected, beta: Contact rate, t: Days}
parameters: {beta: 1, gamma: 0}
initial: {S: 0.9, I: 0.1}
sets:
  With recovery: {gamma: 0.25}
time: {end: 2, step: 0.5}
solvers:
  LADM: {method: ladm, order: 3}
  DTM: {method: dtm, order: 6, pade: [3, 3]}
  RK4: {method: rk4, step: 0.25}
sweeps:
  Contact rate: {vary: beta, values: [0.5, 1, 2], show: I, at: 1}
published:
  Table 1:
    of: I
    columns: [t, reference]
    file: table1.csv
  Equation 2:
    solver: LADM
    series: {I: 0.1 + 0.09*t + 0.036*t^2}
