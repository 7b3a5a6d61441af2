title: Dengue by LADM, with parameter values that we assumed
source:
  authors: [Z. Ullah]
  title: Analytical solution of the mathematical model of dengue fever by the Laplace Adomian decomposition method
  journal: Communications in Nonlinear Analysis

summary: |
  The paper models dengue in people and mosquitoes, with infections that show no symptoms and immunity that is partly
  lost. It argues that a solution exists, is unique and stays positive, and then approximates it by Laplace-Adomian
  decomposition (LADM). **The paper gives no parameter values. Ours are assumed**, so the numbers here illustrate the
  method and say nothing about the paper’s own.

notes: |
  We worked from a text extraction of the paper, without its figures, so a slip in a printed number can be ours.

  - Every parameter value is our assumption, and so is the span of time. How far the series holds, and whether its
    components shrink as a contraction argument needs, depends on both: neither is a finding about the paper.
  - The initial values of 0.1 are the constant terms of the paper’s series.
  - The paper compares LADM with the classical Runge-Kutta method (RK4), but our copy has no RK4 numbers. The step is
    our choice.

model:
  equations:
    S_h: mu_h*N_h - beta_h*b/N_h*S_h*I_v - mu_h*S_h
    S_hk: -beta_hk*b/N_h*S_hk*I_v - mu_h*S_hk + nu*R_h
    I_h: (1 - psi)*beta_h*b/N_h*S_h*I_v + beta_hk*b/N_h*S_hk*I_v - (mu_h + tau + gamma)*I_h
    I_hA: psi*beta_h*b/N_h*S_h*I_v - (mu_h + gamma)*I_hA
    R_h: gamma*(I_h + I_hA) + tau*I_h - (nu + mu_h)*R_h
    S_v: mu_v*N_v - beta_v*b/N_h*(I_h + I_hA)*S_v - mu_v*S_v
    I_v: beta_v*b/N_h*(I_h + I_hA)*S_v - mu_v*I_v
  derived:
    H: S_h + S_hk + I_h + I_hA + R_h
    M: S_v + I_v
  infected: [I_h, I_hA, I_v]
  notes: |
    We follow the paper’s system (4.1), with $\beta_v$ in both mosquito equations, as its text describes, and with
    $S_{hk}$ in the second equation, as in its system (3.1). It does not define $\psi$, $\tau$ or $\gamma$: their
    meanings are our reading of the equations. We add the totals $H$ and $M$ as a check.
  labels:
    S_h: Susceptible humans
    S_hk: Partly immune humans
    I_h: Infected with symptoms
    I_hA: Infected without symptoms
    R_h: Recovered humans
    S_v: Susceptible mosquitoes
    I_v: Infected mosquitoes
    t: Days
    H: All humans
    M: All mosquitoes
    b: Bites per mosquito per day
    beta_h: Transmission probability to a susceptible human
    beta_hk: Transmission probability to a partly immune human
    beta_v: Transmission probability to a mosquito
    psi: Share of infections without symptoms
    tau: Extra recovery rate of cases with symptoms
    gamma: Recovery rate
    nu: Loss of full immunity
    mu_h: Human birth and death rate
    mu_v: Mosquito birth and death rate
    N_h: Human population
    N_v: Mosquito population

# The paper gives no parameter values. These are assumed, for illustration.
parameters: {N_h: 0.5, N_v: 0.2, b: 0.5, beta_h: 0.75, beta_hk: 0.375, beta_v: 0.5, psi: 0.3, tau: 0.1, gamma: 1/7, nu: 0.01, mu_h: 1/(70*365), mu_v: 1/14}
initial: {S_h: 0.1, S_hk: 0.1, I_h: 0.1, I_hA: 0.1, R_h: 0.1, S_v: 0.1, I_v: 0.1}

time: {end: 10, step: 0.5}

solvers:
  LADM:
    method: ladm
    order: 5
    notes: |
      The paper’s fifth approximation.
  LADM 1:
    method: ladm
    order: 1
    notes: |
      With `LADM 2` to `LADM 4`, the approximations that lead up to the fifth. The charts show them for every state.
  LADM 2: {method: ladm, order: 2}
  LADM 3: {method: ladm, order: 3}
  LADM 4: {method: ladm, order: 4}
  Multistage LADM:
    method: ladm
    order: 5
    step: 0.5
    notes: |
      Our addition: the same series, restarted at every step.
  RK4: {method: rk4, step: 0.1}

published:
  Series of section 6:
    unchecked: The paper gives no parameter values, and our copy of these series has lost its minus signs.
