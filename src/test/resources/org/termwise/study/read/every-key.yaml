format: 1
title: Every key
source: {authors: [A, B], title: 'It''s a "paper"', journal: J, year: 2024, doi: 10.1000/182, url: https://example.org}
summary: |
  Some *Markdown*, with $\beta$.
notes: More.
model:
  equations:
    S': -λ S
    dI/dt: "lambda*S - γ I(t)"
  derived: {lambda: "beta*max(I, 0)/N"}
  caputo: {S: q, I: 1}
  exact: {S: exp(-t), I: "mittag_leffler(q, -t^q)"}
  infected: [I]
  new-infections: {I: lambda*S}
  labels: {S: Susceptible, t: Days}
  notes: >
    Folded
    text.
parameters:
  beta: 0.4
  gamma: beta/4
  N: 1×10³
  q: 0.9
initial: {S(0): N - 10, I: 10}
sets:
  Lockdown: {beta: 0.1, I(0): 50}
time: {start: 0, end: 1, step: 0.25}
accuracy: 1e-4
solvers:
  LADM: &series {method: ladm, order: 2, degree: 9, forcing-in: 1, notes: A note}
  Pade: {<<: *series, pade: [1, 1], step: 0.5}
  ode45: {method: ode45, tolerance: 1e-8}
sweeps:
  Range: {vary: q, values: {from: 0.5, to: 1, count: 3}, show: [I], at: 0.5, set: Lockdown, notes: A note}
  List: {vary: I(0), values: [1, 2.5]}
published:
  Table 1:
    of: S
    at: 0.5
    columns: [beta, reference, I@LADM, error%(LADM), skip]
    set: base
    tolerance: 1e-3
    rows: |
      beta & S & I & error & note \\ \hline
      0.2 & 989.01 & $1.05\times10^{1}$ & 0.01\% & a \\
      0.4 & 987.92 & -- & 0.02 & b \\
  Equation 2:
    solver: LADM
    series: {S: 990 - 3.96*t^q/Gamma(q + 1) + ...}
  Figure 3: {unchecked: It has no scale., notes: A note}
recover:
  Rates: {parameters: [beta], from: [Table 1], solver: LADM, set: base, notes: A note}
