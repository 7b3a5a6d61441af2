title: Fractional-order Ebola model by LADM
source:
  authors: [B. C. Agbata, W. Obeng-Denteh, M. M. Shior, F. Asante-Mensa, P. A. Kwabi, H. A. Aal-Rkhais, I. G. Ezugorie, D. F. Agbebagu]
  title: Numerical solution of fractional order mathematical model on the transmission dynamics of Ebola virus disease using the Laplace-Adomian decomposition method
  journal: Scientia Africana 23(4)
  year: 2024
  doi: 10.4314/sa.v23i4.20

summary: |
  The paper models Ebola with vaccination, hospital care and infection from the unburied dead, using a Caputo
  derivative of fractional order. It solves the model by Laplace-Adomian decomposition (LADM) and follows each state
  as the order varies. Its series follow from its model, but with other rates than those of its parameter table as we
  transcribed it.

notes: |
  We worked from a text extraction of the paper, without its figures, so a slip in a printed number can be ours.

  - The paper writes $\beta$ for both the contact rate and the order of the derivative. We call the order $q$, and
    $q = 0.8$ is our choice. We take the $\beta$ that its figures vary to be the order.
  - The initial values are the constant terms of its series.
  - Its recurrence adds $\Lambda$ to every component. We add it once, in component 1.
  - The Series page asks whether the components shrink, as a contraction argument needs, over this study’s whole span
    of time. A failure there says nothing about a shorter span.
  - The set `base` holds the paper’s parameter table, and `Classical` the same at $q = 1$.
  - The set `Recovered` holds rates that give the printed series, rounded from the fit on the Paper check page. The
    series cannot tell $\epsilon_1$, $\epsilon_2$, $\psi_1$, $\psi_2$ and $\psi_4$ apart along one direction, so
    $\psi_1 = 0.001$ is our choice and fixes the other four. `Recovered classical` is the same at $q = 1$.

model:
  caputo: q
  equations:
    S: Lambda - (lambda + alpha_1 + mu)*S
    V: alpha_1*S - (alpha_2 + mu)*V
    E: lambda*S + alpha_2*V - (omega_1 + mu)*E
    I: omega_1*E - (epsilon_1 + psi_1 + omega_2 + mu)*I
    H: omega_2*I - (psi_2 + psi_3 + epsilon_2 + mu)*H
    D: psi_1*I + psi_2*H - psi_4*D
    R: psi_3*H - mu*R
  derived:
    lambda: beta*(I + H + D)/N
  infected: [E, I, H, D]
  notes: |
    We hold $N$ at the sum of the initial values, as the paper’s Adomian polynomials imply. The paper also lists a
    constant $\lambda = 0.001$, which we replace by its formula for the force of infection.
  labels:
    S: Susceptible
    V: Vaccinated
    E: Exposed
    I: Infected
    H: Hospitalised
    D: Dead and unburied
    R: Recovered
    lambda: Force of infection
    q: Order of the Caputo derivative
    Lambda: Recruitment rate
    beta: Contact rate
    alpha_1: Vaccination rate
    alpha_2: Exposure after vaccine failure
    mu: Natural death rate
    omega_1: Rate of becoming infectious
    omega_2: Hospitalisation rate
    epsilon_1: Death from the disease in I
    epsilon_2: Death from the disease in H
    psi_1: Passage from I to D
    psi_2: Passage from H to D
    psi_3: Recovery rate in hospital
    psi_4: Burial rate
    N: Total population

parameters:
  q: 0.8
  Lambda: 0.202
  beta: 0.027
  mu: 0.03
  alpha_1: 0.25
  alpha_2: 0.001
  omega_1: 0.1
  omega_2: 0.80
  epsilon_1: 0.5
  epsilon_2: 0.15
  psi_1: 0.01
  psi_2: 0.02
  psi_3: 0.982
  psi_4: 0.0025
  N: 12650000
initial: {S: 4500000, V: 2500000, E: 2000000, I: 1500000, H: 1000000, D: 200000, R: 950000}
sets:
  Classical: {q: 1}
  Recovered: &recovered
    beta: 0.08
    mu: 0.0087
    alpha_1: 0.167
    alpha_2: 0.7
    omega_1: 0.09091
    omega_2: 0.1
    epsilon_1: 0.002
    epsilon_2: 0.0571
    psi_1: 0.001
    psi_2: 0.3412
    psi_3: 0.00303
    psi_4: 0.002
  Recovered classical:
    <<: *recovered
    q: 1

time: {end: 5, step: 0.25}

solvers:
  LADM:
    method: ladm
    order: 2
    forcing-in: 1
    notes: |
      Components 0 to 2, as in the printed series.
  LADM 12:
    method: ladm
    order: 12
    forcing-in: 1
    notes: |
      Our addition, to show how far more components carry the series.
  ABM:
    method: abm
    step: 0.005
    notes: |
      Our addition: the usual step-by-step method for Caputo equations.

sweeps:
  Order of the derivative: {vary: q, values: [0.6, 0.7, 0.8, 0.9, 1], at: 1}

recover:
  Rates behind the series:
    notes: |
      The fit starts from the paper’s parameter table and frees every rate but the recruitment.
    parameters: [beta, mu, alpha_1, alpha_2, omega_1, omega_2, epsilon_1, epsilon_2, psi_1, psi_2, psi_3, psi_4]
    from: [Equation 21]
    solver: LADM

published:
  Equation 21:
    notes: |
      We judge these coefficients with the paper’s parameter table as we transcribed it. They do not depend on the
      order $q$, so `Recovered` and `Recovered classical` give the same ones. Those two sets are not the paper’s: we
      fitted their rates to this very series, as shown under Recovery below.
    solver: LADM
    series:
      S: 4500000 - 867487.92*t^q/Gamma(q + 1) + 164482*t^(2*q)/Gamma(2*q + 1)
      V: 2500000 - 1020250*t^q/Gamma(q + 1) + 578180.69*t^(2*q)/Gamma(2*q + 1)
      E: 2000000 + 1627618*t^q/Gamma(q + 1) - 888367.08*t^(2*q)/Gamma(2*q + 1)
      I: 1500000 + 14270*t^q/Gamma(q + 1) + 146372.79*t^(2*q)/Gamma(2*q + 1)
      H: 1000000 - 260030*t^q/Gamma(q + 1) + 108047.10*t^(2*q)/Gamma(2*q + 1)
      D: 200000 + 342300*t^q/Gamma(q + 1) - 89392.57*t^(2*q)/Gamma(2*q + 1)
      R: 950000 - 5235*t^q/Gamma(q + 1) - 742.35*t^(2*q)/Gamma(2*q + 1)
  Equation 22:
    notes: |
      The same series at $q = 1$.
    solver: LADM
    set: Classical
    series:
      S: 4500000 - 867487.92*t + 82241.35*t^2
      V: 2500000 - 1020250*t + 289090.35*t^2
      E: 2000000 + 1627618*t - 444183.54*t^2
      I: 1500000 + 14270*t + 73186.39*t^2
      H: 1000000 - 260030*t + 54023.55*t^2
      D: 200000 + 342300*t - 44696.28*t^2
      R: 950000 - 5235*t - 371.17*t^2
