title: "Tutorial: an SIS epidemic with a known solution"

summary: |
  Start here. In the SIS model people catch a disease, recover, and can catch it again. The number infected follows a
  logistic curve, so every method can be measured against an exact formula. Watch the plain series run away from the
  curve, and see what a Padé approximant or a restart does for it.

notes: |
  To experiment, download this study from the Data page, change a rate or an `order`, and run `termwise serve` on it.

model:
  equations:
    S: gamma*I - beta*S*I
    I: beta*S*I - gamma*I
  exact:
    S: 1 - K/(1 + (K/I_0 - 1)*exp(-r*t))
    I: K/(1 + (K/I_0 - 1)*exp(-r*t))
  infected: [I]
  labels:
    t: Days
    S: Susceptible share
    I: Infected share
    beta: Contact rate
    gamma: Recovery rate
    I_0: Infected share at the start
    r: Early growth rate
    K: Infected share in the long run

parameters: {beta: 0.8, gamma: 0.2, I_0: 0.1, r: beta - gamma, K: r/beta}
initial: {S: 1 - I_0, I: I_0}

time: {end: 8, step: 0.5}

solvers:
  ADM: {method: adm, order: 6}
  VIM: {method: vim, order: 4}
  DTM-Padé: {method: dtm, order: 6, pade: [3, 3]}
  Multistage DTM: {method: dtm, order: 6, step: 1}
  Euler: {method: euler, step: 0.5}
  RK4: {method: rk4, step: 0.5}

sweeps:
  Contact rate: {vary: beta, values: [0.4, 0.6, 0.8, 1], show: I, at: 2}
