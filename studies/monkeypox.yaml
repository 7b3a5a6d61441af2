title: Monkeypox with quarantine by HPM and ADM
source:
  authors: [S. A. Somma, N. I. Akinwande, T. T. Ashezua, N. Nyor, O. R. Jimoh, A. B. Zhiri]
  title: Approximate solutions for mathematical modelling of monkeypox virus incorporating quarantine class
  journal: Transactions of the Nigerian Association of Mathematical Physics 14, 95-110
  year: 2021

summary: |
  The paper follows monkeypox through people and rodents, with a quarantine class for infected people. It solves the
  seven equations by homotopy perturbation (HPM) and by Adomian decomposition (ADM), and tabulates both beside
  Runge-Kutta-Fehlberg. The parameter table is damaged in our copy, so the values used here are our reading of it.

notes: |
  We worked from a text extraction of the paper, without its figures, so a slip in a printed number can be ours.

  - In our copy the parameter table has no $\tau$, and its values seem shifted by one row. The set `As transcribed`
    keeps them as we found them; its $\tau = 0.4$ is only our starting guess for the fit.
  - The set `base` undoes the shift, and takes $\delta_r$ from that fit. The printed tables are judged with it.
  - The set `Recovered` differs from `base` in one value, which the fit also finds: the contact rate among rodents
    $\alpha_3$ is 0.001, where our copy has 0.01. Compare $R_0$ in the two sets before drawing a conclusion from it.
  - The paper concludes that HPM is more accurate than ADM, but for two of the rodent states. The Accuracy page
    compares the two methods at equal order, where the ranking need not be the same.

model:
  equations:
    S_h: Lambda_h - lambda*S_h - (mu_h + epsilon)*S_h
    I_h: lambda*S_h - (mu_h + delta_h + tau)*I_h
    Q_h: tau*I_h - (mu_h + delta_h + gamma_h)*Q_h
    R_h: epsilon*S_h + gamma_h*Q_h - mu_h*R_h
    S_r: Lambda_r - alpha_3*I_r*S_r/N_r - mu_r*S_r
    I_r: alpha_3*I_r*S_r/N_r - (mu_r + delta_r + gamma_r)*I_r
    R_r: gamma_r*I_r - mu_r*R_r
  derived:
    lambda: alpha_1*I_r/N_r + alpha_2*I_h/N_h
  infected: [I_h, Q_h, I_r]
  notes: |
    The paper defines $N_h$ and $N_r$ as the sums of the human and the rodent states, and also gives each a constant
    value in its parameter table. We take the constants, which fit its printed numbers far better.
  labels:
    S_h: Susceptible humans
    I_h: Infected humans
    Q_h: Quarantined humans
    R_h: Recovered humans
    S_r: Susceptible rodents
    I_r: Infected rodents
    R_r: Recovered rodents
    lambda: Force of infection on humans
    Lambda_h: Human recruitment
    Lambda_r: Rodent recruitment
    alpha_1: Contact rate, rodent to human
    alpha_2: Contact rate, human to human
    alpha_3: Contact rate, rodent to rodent
    mu_h: Human natural death rate
    mu_r: Rodent natural death rate
    delta_h: Human death rate from the disease
    delta_r: Rodent death rate from the disease
    gamma_h: Human recovery rate
    gamma_r: Rodent recovery rate
    tau: Rate of entering quarantine
    epsilon: Effect of the information campaign
    N_h: Human population
    N_r: Rodent population

parameters:
  Lambda_h: 65000
  Lambda_r: 5000
  alpha_1: 0.001
  alpha_2: 0.1
  alpha_3: 0.01
  mu_h: 0.015
  mu_r: 0.01
  delta_h: 0.0001
  delta_r: 0.001
  gamma_h: 0.25
  gamma_r: 0.2
  tau: 0.5
  epsilon: 0.25
  N_h: 100000000
  N_r: 10000
initial: {S_h: 10000, I_h: 500, Q_h: 1000, R_h: 300, S_r: 500, I_r: 200, R_r: 50}
sets:
  As transcribed: {tau: 0.4, epsilon: 0.5, mu_r: 0.25, delta_r: 0.01}
  Recovered: {alpha_3: 0.001}

time: {end: 1, step: 0.1}

solvers:
  RKF45:
    method: rkf45
    tolerance: 1e-12
    notes: |
      The tolerance is our choice, tight enough that no verdict rests on the steps taken.
  HPM: {method: hpm, order: 4}
  ADM: {method: adm, order: 4}

recover:
  Rates behind the Runge-Kutta columns:
    notes: |
      The fit starts from the table as we transcribed it, and frees the five rates that we doubt.
    set: As transcribed
    parameters: [tau, epsilon, mu_r, delta_r, alpha_3]
    from: [Table 3.2, Table 3.3, Table 3.4, Table 3.5, Table 3.6, Table 3.7, Table 3.8]
    solver: RKF45

published:
  Table 3.2:
    notes: |
      All seven tables are judged with our reading of a parameter table that is damaged in our copy. We run both HPM and
      ADM with components 0 to 4. The set `Recovered` is not the paper’s: we fitted it to the RKF45 columns, as shown
      under Recovery below.
    of: S_h
    columns: [t, RKF45, HPM, ADM]
    rows: |
      0.0  10000.0000  10000.0000  10000.0000
      0.1  16153.0850  16153.0850  16153.1214
      0.2  22145.2435  22145.2426  22145.5026
      0.3  27980.6848  27980.6786  27981.4527
      0.4  33663.5081  33663.4822  33665.0766
      0.5  39197.7055  39197.6268  39200.2773
      0.6  44587.1643  44586.9697  44590.7573
      0.7  49835.6706  49835.2519  49840.0176
      0.8  54946.9112  54946.0984  54951.3562
      0.9  59924.4760  59923.0180  59927.8655
      1.0  64771.8618  64769.4036  64772.4275
  Table 3.3:
    of: I_h
    columns: [t, RKF45, HPM, ADM]
    rows: |
      0.0  500.0000  500.0000  500.0000
      0.1  474.9230  474.9230  474.9230
      0.2  451.1161  451.1162  451.1162
      0.3  428.5149  428.5153  428.5155
      0.4  407.0581  407.0597  407.0601
      0.5  386.6874  386.6923  386.6931
      0.6  367.3478  367.3597  367.3614
      0.7  348.9867  349.0121  349.0151
      0.8  331.5545  331.6036  331.6085
      0.9  315.0040  315.0915  315.0990
      1.0  299.2903  299.4373  299.4480
  Table 3.4:
    of: Q_h
    columns: [t, RKF45, HPM, ADM]
    rows: |
      0.0  1000.0000  1000.0000  1000.0000
      0.1  997.8831   997.8831   997.8828
      0.2  994.6159   994.6158   994.6117
      0.3  990.2896   990.2889   990.2682
      0.4  984.9899   984.9870   984.9216
      0.5  978.7972   978.7886   978.6289
      0.6  971.7872   971.7660   971.4348
      0.7  964.0308   963.9853   963.3719
      0.8  955.5945   955.5066   954.4605
      0.9  946.5408   946.3838   944.7087
      1.0  936.9282   936.6647   934.1122
  Table 3.5:
    of: R_h
    columns: [t, RKF45, HPM, ADM]
    rows: |
      0.0  300.0000    300.0000    300.0000
      0.1  651.5348    651.5348    651.5349
      0.2  1154.1676   1154.1685   1154.1692
      0.3  1803.6770   1803.6835   1803.6874
      0.4  2595.9540   2595.9811   2595.9938
      0.5  3526.9986   3527.0811   3527.1135
      0.6  4592.9177   4593.1217   4593.1920
      0.7  5789.9211   5790.3599   5790.4958
      0.8  7114.3195   7115.1712   7115.4126
      0.9  8562.5224   8564.0497   8564.4518
      1.0  10131.0334  10133.6081  10134.2443
  Table 3.6:
    of: S_r
    columns: [t, RKF45, HPM, ADM]
    rows: |
      0.0  500.0000   500.0000   500.0000
      0.1  999.2489   999.2489   999.2489
      0.2  1497.9978  1497.9978  1497.9984
      0.3  1996.2473  1996.2473  1996.2496
      0.4  2493.9980  2493.9980  2494.0034
      0.5  2991.2503  2991.2503  2991.2610
      0.6  3488.0049  3488.0049  3488.0233
      0.7  3984.2622  3984.2622  3984.2915
      0.8  4480.0228  4480.0228  4480.0666
      0.9  4975.2872  4975.2871  4975.3496
      1.0  5470.0559  5470.0559  5470.1417
  Table 3.7:
    of: I_r
    columns: [t, RKF45, HPM, ADM]
    rows: |
      0.0  200.0000  200.0000  200.0000
      0.1  195.8257  195.8316  195.8256
      0.2  191.7394  191.7624  191.7388
      0.3  187.7394  187.7900  187.7372
      0.4  183.8237  183.9119  183.8184
      0.5  179.9906  180.1254  179.9803
      0.6  176.2383  176.4284  176.2206
      0.7  172.5651  172.8184  172.5372
      0.8  168.9693  169.2933  168.9278
      0.9  165.4492  165.8509  165.3905
      1.0  162.0032  162.4891  161.9232
  Table 3.8:
    of: R_r
    columns: [t, RKF45, HPM, ADM]
    rows: |
      0.0  50.0000  50.0000  50.0000
      0.1  53.9061  53.9062  53.9061
      0.2  57.7258  57.7261  57.7258
      0.3  61.4609  61.4619  61.4608
      0.4  65.1131  65.1155  65.1130
      0.5  68.6842  68.6887  68.6839
      0.6  72.1759  72.1836  72.1753
      0.7  75.5899  75.6019  75.5888
      0.8  78.9279  78.9454  78.9260
      0.9  82.1914  82.2158  82.1883
      1.0  85.3820  85.4147  85.3772
