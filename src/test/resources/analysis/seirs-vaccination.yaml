title: SEIRS with vaccination
model:
  equations:
    S: (1 - p)*Lambda - lambda*S - (nu + mu)*S + omega*R + theta*V
    V: p*Lambda + nu*S - (1 - epsilon)*lambda*V - (theta + mu)*V
    E: lambda*S + (1 - epsilon)*lambda*V - (sigma + mu)*E
    I: sigma*E - (gamma + delta + mu)*I
    R: gamma*I - (omega + mu)*R
  derived: {N: S + V + E + I + R, lambda: beta*I/N}
  infected: [E, I]
parameters: {Lambda: 40, p: 0.3, nu: 0.002, theta: 0.003, epsilon: 0.8, beta: 0.6, sigma: 0.2, gamma: 0.1, delta: 0.002, omega: 0.005, mu: 4e-5}
initial: {S: 999000, V: 0, E: 0, I: 1000, R: 0}
sets:
  Campaign: {nu: 0.2, epsilon: 0.95}
time: {end: 100}
