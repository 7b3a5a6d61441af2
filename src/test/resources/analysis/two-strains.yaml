title: Two strains
model:
  equations:
    S: Lambda - beta_1*S*I_1 - beta_2*S*I_2 - mu*S
    I_1: beta_1*S*I_1 - (gamma_1 + mu)*I_1
    I_2: beta_2*S*I_2 - (gamma_2 + mu)*I_2
    R: gamma_1*I_1 + gamma_2*I_2 - mu*R
  infected: [I_1, I_2]
parameters: {Lambda: 10, mu: 0.01, beta_1: 0.0003, beta_2: 0.0005, gamma_1: 0.1, gamma_2: 0.2}
initial: {S: 990, I_1: 5, I_2: 5, R: 0}
sets:
  Tie: {beta_2: 0.0003, gamma_2: 0.1}
time: {end: 100}
