# yaml-language-server: $schema=../study.schema.json
# A study: one model, its values, and the methods to try on it. This file is published as sir/.
# Only title, model.equations, initial and time are required. Indent with spaces, never tabs.

title: An SIR epidemic with births

# The paper that you are rerunning, if there is one:
# source: {authors: [First Author, Second Author], title: Its title, journal: Its journal, year: 2024}

summary: |
  How far can a short series follow an epidemic? This text is **Markdown**, with maths such as $\beta S I / N$.

model:
  equations:                    # state: its derivative. `β S I` works as well as `beta*S*I`
    S: Lambda - beta*S*I/N - mu*S
    I: beta*S*I/N - (gamma + mu)*I
    R: gamma*I - mu*R
  derived:                      # for use in the equations; tabulated and plotted like a state
    N: S + I + R
  infected: [I]                 # turns on the disease-free state and R0
  # caputo: 0.9                 # a fractional order. Then take `abm` for `rk4`, and drop `Restarted DTM`
  labels:
    t: Days
    S: Susceptible
    I: Infected
    R: Recovered
    N: Population
    Lambda: Births per day
    beta: Contact rate
    gamma: Recovery rate
    mu: Death rate

parameters:                     # numbers, or expressions in each other
  beta: 0.4
  gamma: 1/10
  mu: 0.001
  Lambda: 1000*mu

initial: {S: 990, I: 10, R: 0}

sets:                           # the values above are the set `base`; each set changes some of them
  Lockdown: {beta: 0.15}

time: {end: 20, step: 2}        # the rows of the tables

solvers:                        # your label: the method and its options. The reference is always computed
  LADM: {method: ladm, order: 4}
  Restarted DTM: {method: dtm, order: 4, step: 1}
  RK4: {method: rk4, step: 0.5}

sweeps:                         # one input over a range of values
  Contact rate: {vary: beta, values: [0.2, 0.3, 0.4, 0.5], show: I, at: 10}

published:                      # paste a paper's table, and each number gets a verdict
  Table 1:
    notes: A made-up table, with two digits swapped in its last row.
    of: I
    columns: [t, reference, LADM]
    rows: |
      2  17.9702  17.9670
      4  31.9233  31.8254
      6  55.5883  45.9429
