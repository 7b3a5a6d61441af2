title: SIR model of SARS-CoV-2 by LADM and DTM
source:
  authors: [N. Jeeva, K. M. Dharmalingam, S. E. Fadugba, M. C. Kekana, A. A. Adeniji]
  title: Implementation of Laplace Adomian decomposition and differential transform methods for SARS-CoV-2 model
  year: 2024

summary: |
  The paper adds births, deaths and immigration to the SIR model of SARS-CoV-2. It solves the model by Laplace-Adomian
  decomposition (LADM) and by the differential transform (DTM), compares both with `ode45`, and then varies six rates,
  one at a time.

notes: |
  We worked from a text extraction of the paper, without its figures, so a slip in a printed number can be ours.

  - The paper reports an overall error of at most 0.06% for LADM and 0.007% for DTM, and finds DTM the better of the
    two. We read “overall error” as the mean of a table’s percentage errors. The Accuracy page gives ours.
  - Its `ode45` ran at a relative tolerance of $10^{-6}$. Ours runs tighter, so that no verdict rests on the choice of
    steps.
  - A printed percentage error is judged against the true error of our solver. One that was worked out from rounded
    columns can differ from that although its arithmetic is right, and the Paper check says where this is so.
  - The sets `Figure 9b` and `Figure 9c` hold the rates of the paper’s figures of those names.

model:
  equations:
    S: Lambda + eta - chi*S - b*S*I
    I: b*S*I + gamma - (rho + chi + xi)*I
    R: xi*I - chi*R
  derived:
    N: S + I + R
  infected: [I]
  notes: |
    Immigration enters both $S$ and $I$. The inflow $\gamma$ of infected people means that the disease never leaves
    the population. We add the total $N$ as a check.
  labels:
    S: Susceptible
    I: Infected
    R: Recovered
    N: Total population
    Lambda: Birth rate
    eta: Immigration into S
    gamma: Immigration into I
    chi: Natural death rate
    b: Contact rate
    rho: Death rate from the disease
    xi: Recovery rate

parameters: {Lambda: 0.6, eta: 0.00031, gamma: 0.00097, chi: 0.0062, b: 0.0002, rho: 0.02, xi: 0.003}
initial: {S: 222.002105, I: 0.537176, R: 0.482}
sets:
  Figure 9b: {xi: 0.03, b: 0.2e-4, gamma: 0.97e-4}
  Figure 9c: {xi: 0.3, b: 0.2e-5, gamma: 0.97e-5}

time: {end: 1, step: 0.1}

solvers:
  LADM:
    method: ladm
    order: 2
    notes: |
      Components 0 to 2, which are those that the paper works out.
  DTM: {method: dtm, order: 2}
  ode45:
    method: dopri5
    tolerance: 1e-10
    notes: |
      The Dormand-Prince pair behind `ode45`, at a tighter tolerance than the paper’s.
  LADM 3:
    method: ladm
    order: 3
    notes: |
      Our addition: one more component, which uses the last polynomial that the paper lists, $A_2$.

sweeps:
  Birth rate: {vary: Lambda, values: [0.2, 0.4, 0.6], show: S, at: 0.5}
  Immigration into S: {vary: eta, values: [0.0003, 0.005, 0.01], show: S, at: 0.5}
  Immigration into I: {vary: gamma, values: [0.00097, 0.0097, 0.097], show: I, at: 0.5}
  Contact rate: {vary: b, values: [0.0002, 0.0005, 0.0009], show: I, at: 0.5}
  Death rate: {vary: rho, values: [0.002, 0.02, 0.2], show: I, at: 0.5}
  Recovery rate: {vary: xi, values: [0.003, 0.09, 0.3], show: R, at: 0.5}

published:
  Equation 20:
    notes: |
      A term of a power that our components 0 to 2 do not reach is compared with zero.
    solver: LADM
    series:
      S: 222.002105 - 0.776103051*t - 0.009519500822*t^2 - 0.0001301552435*t^3 - 0.00005532499957*t^4
        - 0.00007962971005*t^5 + 2.510080030e-11*t^6 + 2.774293121e-15*t^7
      I: 0.537176 + 0.00913530136*t + 0.0002148468723*t^2 + 0.00004271085092*t^3 + 0.00005522191855*t^4
        + 0.00007962968773*t^5 - 2.510080030e-11*t^6 - 2.774293121e-15*t^7
      R: 0.482 - 0.001376872*t - 0.00001780500560*t^2 + 0.00001190825128*t^3 + 1.344535416e-8*t^4
        + 2.911503501e-12*t^5
  Equation 27:
    solver: DTM
    series:
      S: 222.002105 - 0.7999538916*t + 0.002320023054*t^2
      I: 0.537176 + 0.00913530136*t - 0.00001056517630*t^2
      R: 0.482 - 0.001376872*t + 0.00001797125524*t^2
  Table 3:
    of: S
    columns: [t, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0    222.0021  222.0021  222.0021  0.0000  0.0000
      0.1  221.9221  221.9243  221.9221  0.0009  0.0000
      0.2  221.8421  221.8465  221.8422  0.0019  0.0000
      0.3  221.7620  221.7684  221.7623  0.0028  0.0001
      0.4  221.6817  221.6901  221.6824  0.0037  0.0003
      0.5  221.6012  221.6116  221.6027  0.0046  0.0006
      0.6  221.5204  221.5329  221.5229  0.0056  0.0011
      0.7  221.4393  221.4540  221.4432  0.0066  0.0017
      0.8  221.3577  221.3750  221.3636  0.0078  0.0026
      0.9  221.2756  221.2952  221.2840  0.0088  0.0037
      1    221.1929  221.2162  221.2044  0.0105  0.0051
  Table 4:
    of: I
    columns: [t, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0    0.5372  0.5371  0.5371  0.0186  0.0186
      0.1  0.5381  0.5380  0.5380  0.0185  0.0185
      0.2  0.5390  0.5390  0.5390  0.0000  0.0000
      0.3  0.5399  0.5399  0.5399  0.0000  0.0000
      0.4  0.5408  0.5408  0.5408  0.0000  0.0000
      0.5  0.5417  0.5418  0.5417  0.0184  0.0000
      0.6  0.5426  0.5427  0.5426  0.0184  0.0000
      0.7  0.5435  0.5437  0.5435  0.0210  0.0000
      0.8  0.5445  0.5446  0.5444  0.0215  0.0183
      0.9  0.5454  0.5456  0.5453  0.0216  0.0183
      1    0.5463  0.5467  0.5463  0.0327  0.0000
  Table 5:
    of: R
    columns: [t, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0    0.4820  0.4820  0.4820  0.0000  0.0000
      0.1  0.4819  0.4818  0.4818  0.0207  0.0207
      0.2  0.4817  0.4817  0.4817  0.0000  0.0000
      0.3  0.4815  0.4815  0.4815  0.0000  0.0000
      0.4  0.4814  0.4814  0.4814  0.0000  0.0000
      0.5  0.4813  0.4813  0.4813  0.0000  0.0000
      0.6  0.4811  0.4811  0.4811  0.0000  0.0000
      0.7  0.4810  0.4810  0.4810  0.0000  0.0000
      0.8  0.4809  0.4808  0.4809  0.0207  0.0000
      0.9  0.4807  0.4807  0.4807  0.0000  0.0000
      1    0.4806  0.4806  0.4806  0.0000  0.0000
  Table 6:
    of: S
    at: 0.5
    columns: [Lambda, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0.2  221.403  221.412  221.403  0.0040  0.0000
      0.4  221.503  221.512  221.503  0.0040  0.0000
      0.6  221.600  221.612  221.603  0.0054  0.0013
  Table 7:
    of: S
    at: 0.5
    columns: [eta, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0.01    221.608  221.616  221.608  0.0036  0.0000
      0.005   221.605  221.614  221.605  0.0040  0.0000
      0.0003  221.600  221.612  221.603  0.0054  0.0013
  Table 8:
    of: I
    at: 0.5
    columns: [gamma, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0.097    0.590  0.590  0.590  0.0000  0.0000
      0.0097   0.546  0.546  0.546  0.0000  0.0000
      0.00097  0.542  0.542  0.542  0.0000  0.0000
  Table 9:
    of: I
    at: 0.5
    columns: [b, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0.0002  0.542  0.542  0.542  0.0000  0.0000
      0.0005  0.560  0.560  0.560  0.0000  0.0000
      0.0009  0.585  0.584  0.585  0.1709  0.0000
  Table 10:
    of: I
    at: 0.5
    columns: [rho, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0.002  0.547  0.547  0.547  0.0000  0.0000
      0.02   0.560  0.560  0.560  0.0000  0.0000
      0.2    0.495  0.496  0.495  0.2020  0.0000
  Table 11:
    of: R
    at: 0.5
    columns: [xi, ode45, LADM, DTM, error%(LADM), error%(DTM)]
    rows: |
      0.003  0.481  0.481  0.481  0.0000  0.0000
      0.09   0.504  0.504  0.504  0.0000  0.0000
      0.3    0.556  0.555  0.556  0.1798  0.0000
  Mean errors:
    unchecked: We did not transcribe the means of the percentage errors. The Accuracy page gives ours.
