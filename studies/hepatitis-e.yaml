title: Hepatitis E by LADM and Padé approximants
source:
  authors: [L. Ebiwareme]
  title: Analytical study of the Hepatitis E virus model (HEV) via hybrid semi-analytical Laplace transform and Adomian decomposition method (LADM)

summary: |
  The paper models hepatitis E as it spreads between people and through virus shed into the environment. It builds a
  short series by Laplace-Adomian decomposition (LADM), forms Padé approximants of it, and compares both with
  variational homotopy perturbation (VHPM).

notes: |
  We worked from a text extraction of the paper, without its figures, so a slip in a printed number can be ours.

  - The paper gives four of the initial values as “≥ 1” and then computes with 1, as we do.
  - Its transformed equations (15) and (16) have $\ell I$ where its model has $\Lambda \ell I$. We follow the model.
    The $t$ term of its series for $S$ follows from the other form.
  - Its first components of $R$ and $P$ agree with the model in the Laplace domain, in equation (33), and not once
    they are inverted, in equation (34).
  - It names Runge-Kutta and the Temimi-Ansari method (TAM) as further comparisons. We run both, with a step and an
    order of our choice.
  - It plots the effect of five rates, at values that are not in our copy. The values in the sweeps are ours.

model:
  equations:
    S: Lambda*(1 - ell*I) - (alpha*I + gamma_E*P)*S - theta*S
    E: (alpha*I + gamma_E*P)*S - (theta + rho)*E + Lambda*ell*I
    I: rho*E - (theta + sigma)*I
    R: sigma*I - theta*R
    P: phi*I - lambda*P
  infected: [E, I, P]
  notes: |
    The paper prints its third equation as $dR/dt$; we read $dI/dt$. We write its recruitment rate $\wp$ as $\Lambda$,
    and its death rate $\vartheta$ as $\theta$.
  labels:
    S: Susceptible
    E: Exposed
    I: Infected
    R: Recovered
    P: Viral load in the environment
    Lambda: Recruitment rate
    alpha: Contact rate
    ell: Mother-to-child transfer rate
    rho: Rate of becoming infectious
    sigma: Recovery rate
    theta: Natural death rate
    phi: Shedding into the environment
    gamma_E: Contact rate with the environment
    lambda: Decay of the virus in the environment

parameters: {Lambda: 0.8, ell: 0.02, alpha: 0.0004, gamma_E: 0.0005, theta: 1/67.7, rho: 0.02, sigma: 0.023801429, phi: 0.02, lambda: 0.03}
initial: {S: 1, E: 1, I: 1, R: 1, P: 1}

time: {end: 2, step: 0.2}

solvers:
  LADM:
    method: ladm
    order: 1
    notes: |
      Components 0 and 1, as in the printed series.
  LADM-Pade:
    method: ladm
    order: 1
    pade: [4, 4]
    notes: |
      The series has too few terms for a [4/4] approximant, which therefore gives back the series itself.
  VHPM:
    method: vhpm
    order: 2
    notes: |
      The paper does not give the order; 2 is our choice.
  TAM: {method: tam, order: 3}
  RK4: {method: rk4, step: 0.1}
  LADM 8:
    method: ladm
    order: 8
    notes: |
      Our addition. It uses all the polynomials that the paper lists, $A_0$ to $A_7$.
  LADM 8-Pade:
    method: ladm
    order: 8
    pade: [4, 4]
    notes: |
      Our addition: a series long enough to show what the [4/4] approximant gains or loses.

sweeps:
  Contact rate:
    vary: alpha
    values: [0.0004, 0.004, 0.04, 0.1]
    show: [S, E]
    notes: The values around the stated one are our choice.
  Recruitment rate:
    vary: Lambda
    values: [0.2, 0.4, 0.8, 1.6]
    show: [S, E]
    notes: The values around the stated one are our choice.
  Rate of becoming infectious:
    vary: rho
    values: [0.01, 0.02, 0.05, 0.1]
    show: [E, I]
    notes: The values around the stated one are our choice.
  Recovery rate:
    vary: sigma
    values: [0.01, 0.023801429, 0.05, 0.1]
    show: [I, R]
    notes: The values around the stated one are our choice.
  Shedding into the environment:
    vary: phi
    values: [0.01, 0.02, 0.05, 0.1]
    show: [P]
    notes: The values around the stated one are our choice.

published:
  Equation 33:
    unchecked: We did not transcribe these components in the Laplace domain. The Series page gives ours.
  Equation 34:
    notes: |
      The $t$ term of $S$ is one digit away from ours, so the check marks it as looking like a misprint. We do not take
      it for one: it follows from the paper’s transformed equations, which have $\ell I$ where its model has
      $\Lambda \ell I$. A term of a power that our components 0 and 1 do not reach is compared with zero.
    solver: LADM
    series:
      S: 1 + 0.764329*t - 0.000118169*t^2
      E: 1 - 0.022572*t + 0.00025*t^2 + 0.0000690667*t^3
      I: 1 - 0.02*t - 0.019286*t^2
      R: 1 + 0.023801*t - 0.0073855*t^2
      P: 1 + 0.02*t - 0.015*t^2
  Padé approximants:
    unchecked: We did not transcribe their coefficients. Their values are checked in Tables 1 to 5.
  Table 1:
    notes: |
      In Tables 1 to 5, the verdicts on VHPM rest on an order that we chose, since the paper gives none. Those on
      LADM-Pade compare the paper’s approximant with that of our series, which already differs from the printed one.
    of: S
    columns: [t, LADM, LADM-Pade, VHPM]
    rows: |
      0    1.0000   1.0000    1.0000
      0.2  1.15286  1.15286   1.15286
      0.4  1.30571  1.30570   1.30571
      0.6  1.45855  1.45856   1.45855
      0.8  1.61139  1.61129   1.61129
      1.0  1.76421  1.76420   1.76420
      1.2  1.91702  1.191702  1.191701
      1.4  2.06983  2.06982   2.06981
      1.6  1.21262  2.22261   2.22260
      1.8  2.37541  2.37540   2.37542
      2.0  2.52819  2.52890   2.52821
  Table 2:
    of: E
    columns: [t, LADM, LADM-Pade, VHPM]
    rows: |
      0    1.0000    1.0000     0.99999
      0.2  0.995496  0.995410   0.995510
      0.4  0.991016  0.991015   0.991020
      0.6  0.986562  0.986561   0.98660
      0.8  0.982138  0.9982129  0.982190
      1.0  0.977747  0.977750   0.977740
      1.2  0.973393  0.973310   0.973320
      1.4  0.969079  0.969081   0.969080
      1.6  0.964808  0.964807   0.964806
      1.8  0.960583  0.960590   0.960499
      2.0  0.956409  0.956410   0.956420
  Table 3:
    of: I
    columns: [t, LADM, LADM-Pade, VHPM]
    rows: |
      0    1.0000    1.0000    1.0000
      0.2  0.995229  0.995210  0.995220
      0.4  0.988914  0.988910  0.988915
      0.6  0.981057  0.981049  0.981058
      0.8  0.971657  0.971649  0.971642
      1.0  0.960714  0.960799  0.960699
      1.2  0.948228  0.948210  0.948221
      1.4  0.934199  0.934190  0.934210
      1.6  0.918628  0.918612  0.918619
      1.8  0.901513  0.901511  0.901519
      2.0  0.882856  0.882799  0.882810
  Table 4:
    of: R
    columns: [t, LADM, LADM-Pade, VHPM]
    rows: |
      0    1.0000   1.0000    1.0000
      0.2  1.00446  1.00332   1.00439
      0.4  1.00834  1.00829   1.00831
      0.6  1.01162  1.01160   1.011590
      0.8  1.01431  1.01429   1.014100
      1.0  1.01642  1.016410  1.016390
      1.2  1.01793  1.017920  1.017899
      1.4  1.01885  1.018790  1.018520
      1.6  1.01917  1.01902   1.019011
      1.8  1.01891  1.01899   1.018920
      2.0  1.01806  1.01802   1.018039
  Table 5:
    of: P
    columns: [t, LADM, LADM-Pade, VHPM]
    rows: |
      0    1.0000   1.0000    1.0000
      0.2  1.00340  1.00330   1.00330
      0.4  1.00560  1.00590   1.00499
      0.6  1.00660  1.00680   1.00599
      0.8  1.00640  1.00640   1.00590
      1.0  1.00500  1.00490   1.00550
      1.2  1.00240  1.002390  1.00241
      1.4  0.99860  0.99791   0.998590
      1.6  0.99360  0.99359   0.99290
      1.8  0.98740  0.987300  0.98720
      2.0  0.98000  0.98010   0.98002
